"""Block brakes and the door-stop. Arms are to scale, and the thickness of blocks and levers is not."""

from cmath import rect
from math import cos, pi, sin

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched, spring
from reports.figures.friction.drums import CLOCKWISE, LINING, bar, drum, drum_size, force_label, turning
from reports.figures.kit import Sheet, arc_points

_BLOCK = 18
"""From the drum's surface to the middle of a lever, in px."""


def _block(sheet: Sheet, scene: Scene, radius: float, middle: float, back: float = _BLOCK) -> float:
    """A block with a flat back, centred on an angle. Returns its half-angle."""
    half = scene["contact_angle"] / 2 if "contact_angle" in scene else min(14 / radius, 0.6)
    corners = (rect(1, middle) * complex(radius + back, side * radius * sin(half)) for side in (1, -1))
    sheet.polygon(*arc_points(0, radius, middle - half, middle + half), *corners, fill=LINING)
    return half


def _contact_angle(sheet: Sheet, scene: Scene, radius: float, middle: float) -> None:
    half = scene["contact_angle"] / 2
    sheet.line(rect(radius, middle - half), 0, rect(radius, middle + half), pen="thin")
    sheet.angle(0, radius * 0.55, middle - half, middle + half, "")
    sheet.label(scene.label("contact_angle"), -4 * rect(1, middle), -rect(1, middle))


def _hinged(scene: Scene, height: float, sense: int, where: str) -> Drawing:
    """A block on top of the drum, on a lever whose fulcrum is to the left and `height` above the contact."""
    size, reach, length = scene.radius("drum"), scene["normal_arm"], scene["force_arm"]
    scale = min(310 / max(length, reach + size), 72 / size, 220 / (max(height, 0) + 2 * size))
    sheet, radius = Sheet(), size * scale
    fulcrum = complex(-reach * scale, radius + height * scale)
    corner = complex(fulcrum.real, radius + _BLOCK)
    hand = corner + length * scale
    drum(sheet, radius)
    _block(sheet, scene, radius, pi / 2)
    bar(sheet, fulcrum, corner, complex(max(hand.real, 14), hand.imag))
    sheet.fulcrum(fulcrum, -1)
    sheet.line(complex(fulcrum.real + 8, radius), complex(radius + 10, radius), pen="centre")
    sheet.force(hand + 4j, -1j, "")
    sheet.label(force_label(scene, "lever_force"), hand + 30j + 3, 1)
    top = max(fulcrum.imag, corner.imag)
    start, over = complex(fulcrum.real, top), top * 1j
    sheet.line(radius * 1j, over + 8j, pen="thin")
    sheet.line(hand + 46j, complex(hand.real, top + 50), pen="thin")
    sheet.dimension(start, over, 26, "")
    roomy = abs(over - start) > 90
    sheet.label(scene.label("normal_arm"), (start / 2 + over / 2 if roomy else over + 4) + 26j, 1j if roomy else 1)
    sheet.dimension(start, complex(hand.real, top), 56, scene.label("force_arm"))
    if height:
        level = complex(fulcrum.real, radius)
        sheet.dimension(level, fulcrum, 38 if height > 0 else -38, "")
        sheet.label(scene.label("friction_arm"), min(level, fulcrum, key=lambda end: end.imag) - 38 - 16j, -1j)
    if "contact_angle" in scene:
        _contact_angle(sheet, scene, radius, pi / 2)
    drum_size(sheet, scene, radius, -0.5)
    layout = f"A lever presses a block on to the top of a drum. Its fulcrum is to the left, {where} the contact"
    turns = turning(sheet, radius + 11, -pi / 2, sense)
    return sheet.finish(f"{layout}, and a hand pushes down at the right. {turns}")


def _sense(scene: Scene) -> int:
    return round(scene["sense"]) if "sense" in scene else 0


@figure
def energising(scene: Scene) -> Drawing:
    """With the fulcrum below the friction line, friction helps when the surface moves away from it."""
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
    sheet, scale = Sheet(), min(250 / scene["force_arm"], 88 / scene.radius("drum"))
    radius = scene.radius("drum") * scale
    fulcrum = complex(radius - scene["friction_arm"] * scale, -scene["normal_arm"] * scale)
    corner = complex(radius + _BLOCK, fulcrum.imag)
    top = corner + scene["force_arm"] * scale * 1j
    drum(sheet, radius)
    for side in (1, -1):
        _block(sheet, scene, radius, 0 if side > 0 else pi)
        lever = [complex(side * point.real, point.imag) for point in (fulcrum, corner, top)]
        bar(sheet, *lever)
        sheet.fulcrum(lever[0])
    spring(sheet, -top.conjugate(), top, coils=9)
    sheet.pin(top)
    sheet.pin(-top.conjugate())
    sheet.label(scene.label("lever_force"), (top.imag + 6) * 1j, 1j)
    sheet.line(0, corner.real + 8, pen="centre")
    sheet.line(radius, complex(radius, fulcrum.imag - 8), pen="centre")
    sheet.dimension(corner, corner.real, -22, scene.label("normal_arm"))
    sheet.dimension(-corner.conjugate(), -top.conjugate(), 22, scene.label("force_arm"))
    sheet.dimension(fulcrum, complex(radius, fulcrum.imag), -38, scene.label("friction_arm"))
    _contact_angle(sheet, scene, radius, 0)
    sheet.callout(rect(radius, -2.1), rect(radius - 16, -2.1), "")
    sheet.label(scene.label("drum_radius"), rect(radius - 16, -2.1) + 12, 1j)
    layout = "Two upright levers, hinged below a drum and joined above it by a spring, press a block on each side."
    return sheet.finish(f"{layout} {turning(sheet, radius - 12, 2.1, CLOCKWISE)}")


@figure
def pushed(scene: Scene) -> Drawing:
    sheet, radius = Sheet(), 80
    drum(sheet, radius)
    _block(sheet, scene, radius, pi / 2)
    _contact_angle(sheet, scene, radius, pi / 2)
    sheet.force((radius + _BLOCK) * 1j, -1j, scene.label("normal_force"))
    sheet.callout(complex(40, radius + 6), complex(radius + 10, radius + 30), f"width {scene.label('face_width')}")
    drum_size(sheet, scene, radius, -0.3)
    turns = turning(sheet, radius + 12, -2.4, CLOCKWISE, scene.label("speed"))
    return sheet.finish(f"A wide block is pushed straight down on to the top of a drum. {turns}")


@figure
def pivoted(scene: Scene) -> Drawing:
    """The pivots are drawn at a fixed distance, since their true place is an answer."""
    sheet, radius, pivot, half = Sheet(), 80, 108, scene["contact_angle"] / 2
    drum(sheet, radius)
    for side, middle in ((1, 0), (-1, pi)):
        arc = arc_points(0, radius + 7, middle - half, middle + half)
        back = [point for point in reversed(arc) if side * point.real < (radius + 7) * cos(0.6)]
        lug = (side * complex(pivot + 7, 7), side * complex(pivot + 7, -7))
        sheet.polygon(*arc, *back[: len(back) // 2], *lug, *back[len(back) // 2 :])
        sheet.sector(0, radius, radius + 7, middle - half, middle + half, fill=LINING)
        sheet.pin(side * pivot)
        sheet.force(side * (pivot + 8), -side, scene.label("radial_reaction"))
    _contact_angle(sheet, scene, radius, 0)
    sheet.dimension(0, pivot, -radius - 22, scene.label("pivot_distance"))
    drum_size(sheet, scene, radius, pi / 2)
    sheet.label("pivots not to scale", complex(-radius, -radius - 30))
    layout = "Two curved shoes press on the left and right of a drum, each pivoted on its centre line outside the drum."
    return sheet.finish(f"{layout} {turning(sheet, radius - 14, 2.1, 0)}")


@figure
def door_stop(scene: Scene) -> Drawing:
    reach, height, length = scene["normal_arm"], scene["friction_arm"], scene["force_arm"]
    sheet, scale = Sheet(), min(170 / max(reach, length), 150 / height)
    hinge, pad, half = height * scale * 1j, reach * scale, min(scene["pad_length"], 1.5 * reach) * scale / 2
    pressed = hinge + length * scale
    hatched(sheet, -50 + 14j, -18 + 14j, hinge - 18 + 80j, hinge - 50 + 80j)
    sheet.label("door", hinge - 52 + 60j, -1)
    sheet.ground(-70 + 0j, pad + half + 30 + 0j)
    sheet.polygon(hinge, hinge - 18 + 11j, hinge - 18 - 11j, fill="#fff")
    bar(sheet, hinge, pressed, complex(pad, 12), half_width=5)
    sheet.rectangle(pad - half, pad + half + 10j, fill=LINING)
    sheet.pin(hinge)
    sheet.force(pressed + 5j, -1j, "")
    sheet.label("F", pressed + 26j + 3, 1)
    sheet.dimension(hinge, pressed, 58, scene.label("force_arm"))
    sheet.line(hinge - 8j, 0, pen="centre")
    sheet.dimension(0, pad, -24, scene.label("normal_arm"))
    sheet.dimension(-50 + 0j, hinge - 50, 16, scene.label("friction_arm"))
    sheet.callout(pad + half + 6j, pad + half + 20 + 24j, scene.label("pad_length"))
    for way, level, text in ((1, 30, "pad leads"), (-1, 0, "pad trails")):
        middle = hinge + max(pad, pressed.real) + 40 + level * 1j - 24j
        sheet.line(middle - 16, middle + 16, pen="thin")
        sheet.head(middle + 18 * way, way)
        sheet.label(text, middle + 20, 1)
    layout = "An arm hinged to a door reaches out to the right and down to a pad on the floor, and is pushed down."
    return sheet.finish(f"{layout} The pad leads when the door moves right, and trails when it moves left.")
