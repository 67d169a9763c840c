"""Free bodies of block brakes and the door-stop. Friction on a block acts the way that the drum's surface moves."""

from cmath import phase, rect
from collections.abc import Iterator
from dataclasses import dataclass
from math import cos, pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.fittings import bar
from reports.figures.free_body import ANTICLOCKWISE, CLOCKWISE, FORCE_INK, FRICTION_INK, FreeBody, rotation_word
from reports.figures.friction import block_brakes
from reports.figures.friction.drums import LINING
from reports.figures.friction.free_bodies.contact import SLICES, Contact, contact, slice_middles
from reports.figures.kit import arc_points

_BLOCK = 22
"""From the contact to the middle of the lever, in px."""
_AXES = ("X", "Y")
"""Capitals, because the normal force's arm is usually called x."""
_GHOST_RADIUS = 84
"""The radius of the dashed arc that stands for the drum, in px."""


@dataclass(frozen=True)
class _Layout:
    """`height` is the fulcrum's distance beyond the contact, away from the drum, in metres.

    `along` points from the fulcrum towards the hand, and `away` from the drum's centre to the contact.
    """

    height: float
    along: complex = 1
    away: complex = 1j

    def point(self, along: float, away: float) -> complex:
        return along * self.along + away * self.away

    def surface_motion(self, sense: int) -> complex:
        return sense * 1j * self.away

    def is_energising(self, sense: int) -> bool:
        moves_from_fulcrum = (self.surface_motion(sense) / self.along).real > 0
        return moves_from_fulcrum == (self.height < 0)


def _lever(scene: Scene, layout: _Layout, sense: int, block: Contact, hand_force: float, hand_text: str) -> FreeBody:
    """Draw a lever with its block. The contact is at the origin."""
    reach, length = scene["normal_arm"], scene["force_arm"]
    upright = layout.along != 1
    scale = min((215 if upright else 310) / max(length, reach), 130 / max(abs(layout.height), 1e-9))
    body, point = FreeBody(scale, _AXES), layout.point
    back, forward, height = -reach * scale, (length - reach) * scale, layout.height * scale
    fulcrum, hand = point(back, height), point(forward, _BLOCK)
    _ghost_drum(body, layout.away, sense)
    body.polygon(point(-13, 0), point(13, 0), point(13, _BLOCK), point(-13, _BLOCK), fill=LINING)
    bar(body, fulcrum, point(back, _BLOCK), point(max(forward, 13), _BLOCK))
    body.push(hand + 4 * layout.away, -layout.away, hand_force, hand_text, side=layout.along)
    body.push(0, layout.away, block.normal, block.normal_text)
    body.pull(0, layout.surface_motion(sense), block.friction, block.friction_text, side=-layout.away, friction=True)
    above = height > _BLOCK
    body.pin_reaction(fulcrum, above=above, right=layout.away == -1)

    # A dimension's offset is to the left of its direction, which is away from the drum unless the lever is mirrored.
    outward = (layout.away / layout.along).imag
    top = max(height, _BLOCK)
    near = 58 if above else 28
    body.line(point(0, _BLOCK + 8), point(0, top + 8), pen="thin")
    body.line(point(forward, _BLOCK + 52), point(forward, top + near + 28), pen="thin")
    if upright:
        body.dimension(point(back, top), point(0, top), outward * near, scene.symbol("normal_arm"))
        body.dimension(point(back, top), point(forward, top), outward * (near + 34), scene.symbol("force_arm"))
    else:
        body.dimension(point(back, top), point(0, top), near, "")
        body.label(scene.label("normal_arm"), point(6, top + near), 1)
        body.dimension(point(back, top), point(forward, top), near + 28, scene.label("force_arm"))
    if height:
        body.line(point(back - 70, 0), point(-16, 0), pen="centre")
        body.line(point(back - 70, height), point(back - 52, height), pen="thin")
        body.dimension(point(back - 64, 0), point(back - 64, height), 0, "")
        body.label(scene.symbol("friction_arm"), point(back - 64, height / 2), -layout.along)
    body.axes(point(forward, -20) - 12 if upright and layout.away == -1 else point(max(forward - 20, 90), -74))
    return body


def _ghost_drum(body: FreeBody, away: complex, sense: int) -> None:
    """Draw part of the drum dashed, since it is not part of the body, with an arrow for its rotation."""
    centre, middle = -_GHOST_RADIUS * away, phase(away)
    body.arc(centre, _GHOST_RADIUS, middle - 0.62, middle + 0.62, pen="hidden")
    body.rotation(centre - 40 * away, 44, middle - sense * 0.6, middle + sense * 0.6)
    body.label("drum", centre - 2 * away, -away)


def _effect(layout: _Layout, sense: int) -> str:
    """Say in words what friction does to the lever."""
    if not layout.height:
        return "The line of friction passes through the fulcrum, so friction has no moment."
    if layout.is_energising(sense):
        return "Friction turns the lever on to the drum, so it helps to apply the brake."
    return "Friction turns the lever off the drum, so it works against the applied force."


def _one_lever(scene: Scene, layout: _Layout) -> Iterator[Diagram]:
    for sense in (CLOCKWISE, ANTICLOCKWISE):
        caption = f"The lever and its block, with the drum turning {rotation_word(sense)}. {_effect(layout, sense)}"
        effect = "energising" if layout.is_energising(sense) else "deenergising"
        hand, normal = f"force_{rotation_word(sense)}", f"normal_force_{effect}"
        if hand in scene:
            body = _lever(scene, layout, sense, contact(scene, "normal_force"), scene[hand], scene.label(hand))
            yield body.diagram(caption, hand)
        elif normal in scene:
            body = _lever(
                scene, layout, sense, contact(scene, normal), scene["lever_force"], scene.label("lever_force")
            )
            yield body.diagram(caption, normal)
        elif "behaviour" in scene and scene["sense"] == sense:
            # The problem gives no forces, so this is the lever under a normal force of any size.
            block = contact(scene, "normal_force", size=1)
            arm = scene["normal_arm"] - sense * block.friction * layout.height
            body = _lever(scene, layout, sense, block, arm / scene["force_arm"], scene.symbol("lever_force", "F"))
            locked = " Here friction alone holds the block on, and the hand force comes out negative."
            yield body.diagram(caption + locked if arm <= 0 else caption, "behaviour")
        elif "lever_force" in scene and "normal_force" in scene and sense == CLOCKWISE:
            block = contact(scene, "normal_force")
            body = _lever(scene, layout, sense, block, scene["lever_force"], scene.label("lever_force"))
            yield body.diagram(caption, "normal_force" if scene.is_given("lever_force") else "lever_force")


@diagrams_for(block_brakes.energising, block_brakes.line_above_fulcrum)
def fulcrum_below_contact(scene: Scene) -> Iterator[Diagram]:
    return _one_lever(scene, _Layout(-scene["friction_arm"]))


@diagrams_for(block_brakes.line_below_fulcrum)
def fulcrum_above_contact(scene: Scene) -> Iterator[Diagram]:
    return _one_lever(scene, _Layout(scene["friction_arm"]))


@diagrams_for(block_brakes.line_through_fulcrum)
def fulcrum_level_with_contact(scene: Scene) -> Iterator[Diagram]:
    return _one_lever(scene, _Layout(0))


@diagrams_for(block_brakes.double)
def two_levers(scene: Scene) -> Iterator[Diagram]:
    for side, away, step in (("left", -1, "normal_force_energising"), ("right", 1, "normal_force_deenergising")):
        layout = _Layout(-scene["friction_arm"], 1j, away)
        body = _lever(scene, layout, CLOCKWISE, contact(scene, step), scene["lever_force"], scene.label("lever_force"))
        yield body.diagram(f"The {side} lever, with the drum turning clockwise. {_effect(layout, CLOCKWISE)}", step)


@diagrams_for(block_brakes.pushed)
def drum(scene: Scene) -> Iterator[Diagram]:
    radius, block = 70, contact(scene, "normal_force")
    body = FreeBody(radius / scene.radius("drum"))
    body.circle(0, radius, fill="#f4f4f4")
    body.push(radius * 1j, -1j, block.normal, block.normal_text)
    body.pull(radius * 1j, -1, block.friction, block.friction_text, friction=True, length=56)
    body.couple(0, radius + 14, 0, CLOCKWISE, scene["braking_torque"], scene.label("braking_torque"))
    body.pin_reaction(0)
    body.dimension(4j, radius * 1j, 0, "")
    body.label(scene.symbol("drum_radius"), radius * 0.5j, 1)
    body.axes(-radius - 50 - radius * 1j)
    caption = (
        "The drum, turning clockwise at a steady speed. The moment of friction balances the torque that drives it."
    )
    yield body.diagram(caption, "normal_force")


@diagrams_for(block_brakes.pivoted)
def pivoted_shoe(scene: Scene) -> Iterator[Diagram]:
    radius, half, mu = 128, scene["contact_angle"] / 2, scene["friction_coefficient"]
    body = FreeBody(scale := radius / scene.radius("drum"))
    pivot = scene["pivot_distance"] * scale
    body.polygon(rect(radius + 4, half * 0.6), rect(radius + 4, -half * 0.6), pivot + 8 - 7j, pivot + 8 + 7j)
    body.sector(0, radius, radius + 6, -half, half, fill=LINING)
    peak = scene["max_pressure"] * scene["face_width"] * scene.radius("drum") * 2 * half / SLICES
    for angle in slice_middles(-half, half):
        body.add(rect(radius, angle), rect(peak * cos(angle), angle))
        body.add(rect(radius, angle), rect(mu * peak * cos(angle), angle - pi / 2), friction=True)
    for angle in slice_middles(-half, half, 7):
        body.arrow(rect(radius - 14 - 34 * cos(angle), angle), rect(radius - 12, angle), FORCE_INK, "light")
    for angle in slice_middles(-half, half, 4):
        points = arc_points(0, radius - 6, angle + 0.14, angle - 0.14)
        body.arrow(points[0], points[-1], FRICTION_INK, "light")
    body.label("pressure", rect(radius - 40, -half * 0.8) - 6j, -0.6 - 0.8j, FORCE_INK)
    body.label("friction", rect(radius - 6, half), -1, FRICTION_INK)
    body.pin(pivot)
    body.push(pivot + 9, -1, scene["radial_reaction"], scene.label("radial_reaction"))
    body.pull(pivot + 4j, 1j, scene["tangential_reaction"], scene.label("tangential_reaction"), length=60)
    body.axes(pivot + 44 - 96j)
    body.pin(0)
    body.rotation(0, 24, 3.2, 0.9, "drum")
    body.line(-8j, -(radius + 14) * 1j, pen="thin")
    body.line(pivot - 12j, pivot - (radius + 14) * 1j, pen="thin")
    body.dimension(-(radius + 10) * 1j, pivot - (radius + 10) * 1j, 0, scene.symbol("pivot_distance"))
    caption = (
        "The right shoe, with the drum turning clockwise. The pivot's two reactions balance the pressure and the "
        "friction. The pivot is placed where friction has no moment."
    )
    yield body.diagram(caption, "pivot_distance", "radial_reaction")


def _door_stop_arm(scene: Scene, motion: int, force: str, normal: str) -> FreeBody:
    """Draw the arm with every force but the hinge's. `motion` is 1 if the door moves right, and -1 if it moves left."""
    reach, height, length = scene["normal_arm"], scene["friction_arm"], scene["force_arm"]
    scale, floor = _door_stop_scale(scene), contact(scene, normal)
    hinge, pad = height * scale * 1j, complex(reach * scale)
    pressed = hinge + length * scale
    body = FreeBody(scale, _AXES)
    bar(body, hinge, pressed, pad + 14j, half_width=5)
    body.rectangle(pad - 16, pad + 16 + 10j, fill=LINING)
    body.push(pressed + 5j, -1j, scene[force], scene.label(force), side=1)
    body.push(pad, 1j, floor.normal, floor.normal_text, side=motion)
    body.pull(pad, -motion, floor.friction, floor.friction_text, side=-1j, friction=True, length=58)
    body.dimension(hinge, pressed, 60, scene.label("force_arm"))
    body.line(hinge - 52j, -52j, pen="thin")
    body.dimension(-46j, pad - 46j, -14, scene.label("normal_arm"))
    body.line(-34 + 0j, pad - 64, pen="centre")
    body.dimension(-26 + 0j, hinge - 26, 0, "")
    body.label(scene.label("friction_arm"), -26 + hinge * 0.3, -1)
    middle = hinge + max(pad.real, pressed.real) + 56 - 40j
    body.arrow(middle - 18 * motion, middle + 18 * motion, pen="thin")
    body.label("motion", middle, 1j)
    body.axes(pad + 84 - 50j)
    return body


def _door_stop_scale(scene: Scene) -> float:
    return min(170 / max(scene["normal_arm"], scene["force_arm"]), 130 / scene["friction_arm"])


@diagrams_for(block_brakes.door_stop)
def door_stop(scene: Scene) -> Iterator[Diagram]:
    hinge = scene["friction_arm"] * _door_stop_scale(scene) * 1j
    for case, motion, words in (
        ("leading", 1, "The door moves right, so friction acts to the left and turns the arm on to the floor."),
        ("trailing", -1, "The door moves left, so friction acts to the right and turns the arm off the floor."),
    ):
        if (step := f"force_pad_{case}") in scene:
            body = _door_stop_arm(scene, motion, step, "normal_force")
            body.pin_reaction(hinge)
            yield body.diagram(f"The arm and its pad. {words}", step)
        elif (step := f"normal_force_{case}") in scene:
            body = _door_stop_arm(scene, motion, "lever_force", step)
            body.pin(hinge)
            for name, way, side in ((f"hinge_horizontal_{case}", 1, 1j), (f"hinge_vertical_{case}", 1j, 1)):
                body.push(hinge - 4 * way, way, scene[name], scene.symbol(name), side=side)
            yield body.diagram(f"The arm, with the hinge's forces drawn as positive. {words}", step)
