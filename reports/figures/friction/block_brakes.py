"""Block brakes and the door-stop. Arms are to scale, and the thickness of blocks and levers is not."""

from cmath import rect
from math import cos, pi, sin

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import bar, hatched, spring
from reports.figures.free_body import CLOCKWISE
from reports.figures.friction.drums import LINING, drum, drum_rotation, drum_size, force_label
from reports.figures.kit import Sketch, arc_points

_BLOCK = 18
"""From the drum's surface to the middle of a lever, in px."""


def _block(sketch: Sketch, scene: Scene, radius: float, middle: float, back: float = _BLOCK) -> float:
    """Draw a block with a flat back, centred on the angle `middle`. Return half the angle that it covers."""
    half = scene["contact_angle"] / 2 if "contact_angle" in scene else min(14 / radius, 0.6)
    corners = (rect(1, middle) * complex(radius + back, side * radius * sin(half)) for side in (1, -1))
    sketch.polygon(*arc_points(0, radius, middle - half, middle + half), *corners, fill=LINING)
    return half


def _contact_angle(sketch: Sketch, scene: Scene, radius: float, middle: float) -> None:
    half = scene["contact_angle"] / 2
    sketch.line(rect(radius, middle - half), 0, rect(radius, middle + half), pen="thin")
    sketch.angle(0, radius * 0.55, middle - half, middle + half, "")
    sketch.label(scene.label("contact_angle"), -4 * rect(1, middle), -rect(1, middle))


def _hinged(scene: Scene, height: float, sense: int, where: str) -> Drawing:
    """Draw a block on top of the drum, on a lever whose fulcrum is to the left and `height` above the contact."""
    size, reach, length = scene.radius("drum"), scene["normal_arm"], scene["force_arm"]
    scale = min(310 / max(length, reach + size), 72 / size, 220 / (max(height, 0) + 2 * size))
    sketch, radius = Sketch(), size * scale
    fulcrum = complex(-reach * scale, radius + height * scale)
    corner = complex(fulcrum.real, radius + _BLOCK)
    hand = corner + length * scale
    drum(sketch, radius)
    _block(sketch, scene, radius, pi / 2)
    bar(sketch, fulcrum, corner, complex(max(hand.real, 14), hand.imag))
    sketch.fulcrum(fulcrum, -1)
    sketch.line(complex(fulcrum.real + 8, radius), complex(radius + 10, radius), pen="centre")
    sketch.force(hand + 4j, -1j, "")
    sketch.label(force_label(scene, "lever_force"), hand + 30j + 3, 1)
    top = max(fulcrum.imag, corner.imag)
    start, over = complex(fulcrum.real, top), top * 1j
    sketch.line(radius * 1j, over + 8j, pen="thin")
    sketch.line(hand + 46j, complex(hand.real, top + 50), pen="thin")
    sketch.dimension(start, over, 26, "")
    roomy = abs(over - start) > 90
    sketch.label(scene.label("normal_arm"), (start / 2 + over / 2 if roomy else over + 4) + 26j, 1j if roomy else 1)
    sketch.dimension(start, complex(hand.real, top), 56, scene.label("force_arm"))
    if height:
        level = complex(fulcrum.real, radius)
        sketch.dimension(level, fulcrum, 38 if height > 0 else -38, "")
        sketch.label(scene.label("friction_arm"), min(level, fulcrum, key=lambda end: end.imag) - 38 - 16j, -1j)
    if "contact_angle" in scene:
        _contact_angle(sketch, scene, radius, pi / 2)
    drum_size(sketch, scene, radius, -0.5)
    layout = f"A lever presses a block on to the top of a drum. Its fulcrum is to the left, {where} the contact"
    turns = drum_rotation(sketch, radius + 11, -pi / 2, sense)
    return sketch.finish(f"{layout}, and a hand pushes down at the right. {turns}")


def _sense(scene: Scene) -> int:
    return round(scene["sense"]) if "sense" in scene else 0


@figure
def energising(scene: Scene) -> Drawing:
    """The fulcrum is below the contact and the drum's surface moves away from it, so friction helps the hand."""
    return _hinged(scene, -scene["friction_arm"], CLOCKWISE, "below")


@figure
def line_through_fulcrum(scene: Scene) -> Drawing:
    return _hinged(scene, 0, _sense(scene), "level with")


@figure
def line_above_fulcrum(scene: Scene) -> Drawing:
    return _hinged(scene, -scene["friction_arm"], _sense(scene), "below")


@figure
def line_below_fulcrum(scene: Scene) -> Drawing:
    return _hinged(scene, scene["friction_arm"], _sense(scene), "above")


@figure
def double(scene: Scene) -> Drawing:
    sketch, scale = Sketch(), min(250 / scene["force_arm"], 88 / scene.radius("drum"))
    radius = scene.radius("drum") * scale
    fulcrum = complex(radius - scene["friction_arm"] * scale, -scene["normal_arm"] * scale)
    corner = complex(radius + _BLOCK, fulcrum.imag)
    top = corner + scene["force_arm"] * scale * 1j
    drum(sketch, radius)
    for side in (1, -1):
        _block(sketch, scene, radius, 0 if side > 0 else pi)
        lever = [complex(side * point.real, point.imag) for point in (fulcrum, corner, top)]
        bar(sketch, *lever)
        sketch.fulcrum(lever[0])
    spring(sketch, -top.conjugate(), top, coils=9)
    sketch.pin(top)
    sketch.pin(-top.conjugate())
    sketch.label(scene.label("lever_force"), (top.imag + 6) * 1j, 1j)
    sketch.line(0, corner.real + 8, pen="centre")
    sketch.line(radius, complex(radius, fulcrum.imag - 8), pen="centre")
    sketch.dimension(corner, corner.real, -22, scene.label("normal_arm"))
    sketch.dimension(-corner.conjugate(), -top.conjugate(), 22, scene.label("force_arm"))
    sketch.dimension(fulcrum, complex(radius, fulcrum.imag), -38, scene.label("friction_arm"))
    _contact_angle(sketch, scene, radius, 0)
    sketch.callout(rect(radius, -2.1), rect(radius - 16, -2.1), "")
    sketch.label(scene.label("drum_radius"), rect(radius - 16, -2.1) + 12, 1j)
    layout = "Two upright levers, hinged below a drum and joined above it by a spring, press a block on each side."
    return sketch.finish(f"{layout} {drum_rotation(sketch, radius - 12, 2.1, CLOCKWISE)}")


@figure
def pushed(scene: Scene) -> Drawing:
    sketch, radius = Sketch(), 80
    drum(sketch, radius)
    _block(sketch, scene, radius, pi / 2)
    _contact_angle(sketch, scene, radius, pi / 2)
    sketch.force((radius + _BLOCK) * 1j, -1j, scene.label("normal_force"))
    sketch.callout(complex(40, radius + 6), complex(radius + 10, radius + 30), f"width {scene.label('face_width')}")
    drum_size(sketch, scene, radius, -0.3)
    turns = drum_rotation(sketch, radius + 12, -2.4, CLOCKWISE, scene.label("speed"))
    return sketch.finish(f"A wide block is pushed straight down on to the top of a drum. {turns}")


@figure
def pivoted(scene: Scene) -> Drawing:
    """The pivots are drawn at a fixed distance, because the true distance is an answer."""
    sketch, radius, pivot, half = Sketch(), 80, 108, scene["contact_angle"] / 2
    drum(sketch, radius)
    for side, middle in ((1, 0), (-1, pi)):
        arc = arc_points(0, radius + 7, middle - half, middle + half)
        back = [point for point in reversed(arc) if side * point.real < (radius + 7) * cos(0.6)]
        lug = (side * complex(pivot + 7, 7), side * complex(pivot + 7, -7))
        sketch.polygon(*arc, *back[: len(back) // 2], *lug, *back[len(back) // 2 :])
        sketch.sector(0, radius, radius + 7, middle - half, middle + half, fill=LINING)
        sketch.pin(side * pivot)
        sketch.force(side * (pivot + 8), -side, scene.label("radial_reaction"))
    _contact_angle(sketch, scene, radius, 0)
    sketch.dimension(0, pivot, -radius - 22, scene.label("pivot_distance"))
    drum_size(sketch, scene, radius, pi / 2)
    sketch.label("pivots not to scale", complex(-radius, -radius - 30))
    layout = "Two curved shoes press on the left and right of a drum, each pivoted on its centre line outside the drum."
    return sketch.finish(f"{layout} {drum_rotation(sketch, radius - 14, 2.1, 0)}")


@figure
def door_stop(scene: Scene) -> Drawing:
    reach, height, length = scene["normal_arm"], scene["friction_arm"], scene["force_arm"]
    sketch, scale = Sketch(), min(170 / max(reach, length), 150 / height)
    hinge, pad, half = (
        height * scale * 1j,
        reach * scale,
        min(scene.get("pad_length", reach / 5), 1.5 * reach) * scale / 2,
    )
    pressed = hinge + length * scale
    hatched(sketch, -50 + 14j, -18 + 14j, hinge - 18 + 80j, hinge - 50 + 80j)
    sketch.label("door", hinge - 52 + 60j, -1)
    sketch.ground(-70 + 0j, pad + half + 30 + 0j)
    sketch.polygon(hinge, hinge - 18 + 11j, hinge - 18 - 11j, fill="#fff")
    bar(sketch, hinge, pressed, complex(pad, 12), half_width=5)
    sketch.rectangle(pad - half, pad + half + 10j, fill=LINING)
    sketch.pin(hinge)
    sketch.force(pressed + 5j, -1j, "")
    force = scene.label("lever_force") if "lever_force" in scene else scene.family_symbol("force_pad_leading", "F")
    sketch.label(force, pressed + 26j + 3, 1)
    sketch.dimension(hinge, pressed, 58, scene.label("force_arm"))
    sketch.line(hinge - 8j, 0, pen="centre")
    sketch.dimension(0, pad, -24, scene.label("normal_arm"))
    sketch.dimension(-50 + 0j, hinge - 50, 16, scene.label("friction_arm"))
    if "pad_length" in scene:
        sketch.callout(pad + half + 6j, pad + half + 20 + 24j, scene.label("pad_length"))
    for way, level, text in ((1, 30, "pad leads"), (-1, 0, "pad trails")):
        middle = hinge + max(pad, pressed.real) + 40 + level * 1j - 24j
        sketch.line(middle - 16, middle + 16, pen="thin")
        sketch.arrowhead(middle + 18 * way, way)
        sketch.label(text, middle + 20, 1)
    layout = "An arm hinged to a door reaches out to the right and down to a pad on the floor, and is pushed down."
    return sketch.finish(f"{layout} The pad leads when the door moves right, and trails when it moves left.")
