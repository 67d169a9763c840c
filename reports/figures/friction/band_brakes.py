"""Band brakes. The band wraps anticlockwise from the drum's right, where its first end drops straight down.

The wrap is true and every arm is square to its end of the band, but a lever's lengths are chosen to be legible.
"""

from cmath import rect
from math import cos, pi, radians, sin

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import weight
from reports.figures.friction.drums import CLOCKWISE, LINING, bar, drum, drum_size, force_label, turning
from reports.figures.kit import Sheet, arc_points

_RADIUS = 96
_LEAST_ARM = 26
_HANDLE = 130
_WRAPS = {"simple": (180.1, 290), "differential": (190, 255), "two-way": (225, 275)}
"""In degrees, the wraps for which each kind of lever can be drawn clear of the drum."""
_SHARES = {"simple": 0.0, "differential": 0.42, "two-way": -1.0}
"""The second end's arm as a share of the first's. It is positive where that end helps the hand."""


def _fulcrum(wrap: float, share: float) -> complex:
    """Where the arms have this share, and are as long as they can be with the lever well below the drum."""

    def at(arm: float) -> complex:
        return complex(_RADIUS - arm, (_RADIUS - share * arm - (_RADIUS - arm) * cos(wrap)) / sin(wrap))

    if share < 0:
        return at(36)
    arm = float(_LEAST_ARM)
    while abs(further := at(arm + 0.05)) > _RADIUS + 20 and (further.real > 0 or further.imag < -_RADIUS - 26):
        arm += 0.05
    return at(arm)


def _wrap_mark(sheet: Sheet, wrap: float, text: str) -> None:
    sheet.line(_RADIUS, 0, rect(_RADIUS, wrap), pen="thin")
    sheet.angle(0, 17, 0, wrap, text)


def _band_and_lever(sheet: Sheet, scene: Scene, kind: str, wrap: float, first_arm: str, second_arm: str = "") -> float:
    """Draw the band and its lever, and return the wrap as drawn."""
    least, most = map(radians, _WRAPS[kind])
    drawn, share = min(max(wrap, least), most), _SHARES[kind]
    fulcrum, outward = _fulcrum(drawn, share), rect(1, drawn)
    first = complex(_RADIUS, fulcrum.imag)
    second, hand = fulcrum + share * abs(first - fulcrum) * outward, first + _HANDLE
    bar(sheet, second, fulcrum, hand)
    sheet.line(first, *arc_points(0, _RADIUS, 0, drawn), second, pen="band")
    sheet.fulcrum(fulcrum, rect(1, drawn / 2 + pi + 0.12) if share > 0 else -1j)
    sheet.pin(first)
    sheet.pin(second)
    sheet.force(hand + 4j, -1j, force_label(scene, "lever_force"))
    if second_arm:
        sheet.dimension(fulcrum, second, -15 if share > 0 else 24, "")
        beside = second - 15j * outward + 14 * outward if share > 0 else (fulcrum + second) / 2 - 28j * outward
        sheet.label(scene.label(second_arm), beside, -1)
    sheet.dimension(fulcrum, first, -46, "")
    sheet.label(scene.label(first_arm), first - 46j + 12, 1)
    sheet.dimension(fulcrum, hand, -68, scene.label("force_arm"))
    exact = abs(drawn - wrap) < 0.01
    sheet.label("lever not to scale" if exact else "not to scale", complex(-_RADIUS + 20, fulcrum.imag - 82))
    return drawn


def _brake(scene: Scene, kind: str, *arms: str) -> Sheet:
    sheet = Sheet()
    drum(sheet, _RADIUS - 2)
    _wrap_mark(sheet, _band_and_lever(sheet, scene, kind, scene["wrap_angle"], *arms), scene.label("wrap_angle"))
    drum_size(sheet, scene, _RADIUS - 3, 0.7)
    return sheet


def _band_size(sheet: Sheet, scene: Scene, name: str, word: str) -> None:
    sheet.callout(rect(_RADIUS + 2, 0.25), rect(_RADIUS + 24, 0.25), f"{word} {scene.label(name)}")


_OVER = "A band wraps over a drum, and its ends run down to a lever that a hand pushes down at the right."
_SIMPLE = f"{_OVER} The left end is anchored at the fulcrum, and the right end meets the lever squarely."
_DIFFERENTIAL = f"{_OVER} The left end is on a short arm to one side of the fulcrum, the right on a long arm opposite."


@figure
def simple(scene: Scene) -> Drawing:
    sheet = _brake(scene, "simple", "band_arm")
    return sheet.finish(f"{_SIMPLE} {turning(sheet, _RADIUS + 13, 2.3, 0)}")


@figure
def thick(scene: Scene) -> Drawing:
    sheet = _brake(scene, "simple", "band_arm")
    _band_size(sheet, scene, "band_thickness", "thickness")
    return sheet.finish(f"{_SIMPLE} {turning(sheet, _RADIUS + 13, 2.3, CLOCKWISE)}")


@figure
def differential(scene: Scene) -> Drawing:
    sheet = _brake(scene, "differential", "slack_arm", "tight_arm")
    _band_size(sheet, scene, "band_width", "width")
    return sheet.finish(f"{_DIFFERENTIAL} {turning(sheet, _RADIUS + 13, 2.3, CLOCKWISE)}")


@figure
def two_way(scene: Scene) -> Drawing:
    sheet = _brake(scene, "two-way", "band_end_arm", "band_end_arm")
    layout = "The lever is cranked, so that both ends pull against the hand on equal arms."
    return sheet.finish(f"{_OVER} {layout} {turning(sheet, _RADIUS + 13, 2.3, 0)}")


@figure
def hoist(scene: Scene) -> Drawing:
    sheet = _brake(scene, "differential", "long_arm", "short_arm")
    barrel = _RADIUS * min(scene.radius("barrel") / scene.radius("drum"), 0.9)
    sheet.circle(0, barrel, pen="hidden")
    sheet.callout(rect(barrel, 1.3), rect(_RADIUS + 22, 1.3), f"barrel {scene.label('barrel_diameter')}")
    # The rope leads off over a pulley, which keeps the load clear of the lever.
    pulley = complex(-_RADIUS - 36, barrel - 9)
    sheet.line(barrel * 1j, pulley + 9j, pen="light")
    sheet.circle(pulley, 9, pen="light")
    sheet.fulcrum(pulley, 1j)
    weight(sheet, pulley - 9, "W", drop=50, side=-1)
    return sheet.finish(f"{_DIFFERENTIAL} A rope from a barrel on the same shaft carries the load, wound either way.")


@figure
def band_and_block(scene: Scene) -> Drawing:
    sheet, count, face = Sheet(), round(scene["block_count"]), _RADIUS - 11
    drum(sheet, face)
    wrap = _band_and_lever(sheet, scene, "differential", count * scene["block_angle"], "slack_arm", "tight_arm")
    shown = min(max(count, 1), 60)
    pitch = wrap / shown
    for at in range(shown):
        sheet.sector(0, face, _RADIUS - 2, (at + 0.06) * pitch, (at + 0.94) * pitch, fill=LINING)
    sheet.line(_RADIUS + 30, 0, rect(_RADIUS + 30, pitch), pen="thin")
    sheet.angle(0, _RADIUS + 22, 0, pitch, scene.label("block_angle"))
    sheet.callout(rect(_RADIUS, 0.9), rect(_RADIUS + 24, 0.9), f"{scene.label('block_count')} blocks")
    sheet.callout(rect(face, 2.6), rect(face - 40, 2.6), scene.label("drum_diameter"))
    blocks = "A row of equal blocks lies between the band and the drum."
    return sheet.finish(f"{_DIFFERENTIAL} {blocks} {turning(sheet, _RADIUS + 13, 2.3, CLOCKWISE)}")


@figure
def pulled_directly(scene: Scene) -> Drawing:
    sheet, wrap = Sheet(), min(scene["wrap_angle"], radians(285))
    way = 1j * rect(1, wrap)
    anchor, pulled = rect(_RADIUS, wrap) + 56 * way, complex(_RADIUS, -60)
    drum(sheet, _RADIUS - 2)
    sheet.line(pulled, *arc_points(0, _RADIUS, 0, wrap), anchor, pen="band")
    sheet.fulcrum(anchor, way)
    sheet.force(pulled - 44j, -1j, "")
    sheet.label(scene.label("slack_tension"), pulled - 30j + 4, 1)
    _wrap_mark(sheet, wrap, scene.label("wrap_angle"))
    drum_size(sheet, scene, _RADIUS - 3, 0.7)
    _band_size(sheet, scene, "band_width", "width")
    layout = "A band wraps over a drum. Its left end is anchored, and its right end is pulled straight down."
    return sheet.finish(f"{layout} {turning(sheet, _RADIUS + 13, 2.3, CLOCKWISE)}")


@figure
def hanging_ends(scene: Scene) -> Drawing:
    sheet, radius = Sheet(), 64
    drum(sheet, radius - 2)
    sheet.line(radius - 84j, *arc_points(0, radius, 0, pi), -radius - 84j, pen="band")
    for side, name in ((-1, "left end"), (1, "right end")):
        sheet.fulcrum(side * radius - 84j)
        sheet.label(name, side * (radius + 4) - 68j, side)
    layout = "A band passes over a drum, and its ends are held below it, on the left and on the right."
    return sheet.finish(f"{layout} {turning(sheet, 38, pi / 2, round(scene['sense']))}")
