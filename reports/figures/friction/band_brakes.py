"""Band brakes. The band wraps anticlockwise from the drum's right, where its first end drops straight down.

The wrap angle is to scale, and each arm is at right angles to its end of the band. The lever is not to scale.
"""

from cmath import rect
from functools import lru_cache
from math import cos, pi, radians, sin

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import bar, weight
from reports.figures.free_body import CLOCKWISE
from reports.figures.friction.drums import LINING, drum, drum_rotation, drum_size, force_label
from reports.figures.kit import Sketch, arc_points

_RADIUS = 96
_MIN_ARM = 26
_HANDLE = 130
_WRAPS = {"simple": (180.1, 290), "differential": (190, 255), "two-way": (225, 275)}
"""In degrees, the wraps for which each kind of lever can be drawn clear of the drum."""
_ARM_RATIOS = {"simple": 0.0, "differential": 0.42, "two-way": -1.0}
"""The second end's arm divided by the first end's. It is positive where the second end's pull helps the hand."""


@lru_cache(maxsize=256)
def _fulcrum(wrap: float, ratio: float) -> complex:
    """Place the fulcrum so that the arms have this ratio, and are as long as possible with the lever below the drum."""

    def at(arm: float) -> complex:
        return complex(_RADIUS - arm, (_RADIUS - ratio * arm - (_RADIUS - arm) * cos(wrap)) / sin(wrap))

    if ratio < 0:
        return at(36)
    arm = float(_MIN_ARM)
    while abs(further := at(arm + 0.05)) > _RADIUS + 20 and (further.real > 0 or further.imag < -_RADIUS - 26):
        arm += 0.05
    return at(arm)


def _wrap_mark(sketch: Sketch, wrap: float, text: str) -> None:
    sketch.line(_RADIUS, 0, rect(_RADIUS, wrap), pen="thin")
    sketch.angle(0, 17, 0, wrap, text)


def _band_and_lever(
    sketch: Sketch, scene: Scene, kind: str, wrap: float, first_arm: str, second_arm: str = ""
) -> float:
    """Draw the band and its lever, and return the wrap as drawn."""
    least, most = map(radians, _WRAPS[kind])
    drawn, ratio = min(max(wrap, least), most), _ARM_RATIOS[kind]
    fulcrum, outward = _fulcrum(drawn, ratio), rect(1, drawn)
    first = complex(_RADIUS, fulcrum.imag)
    second, hand = fulcrum + ratio * abs(first - fulcrum) * outward, first + _HANDLE
    bar(sketch, second, fulcrum, hand)
    sketch.line(first, *arc_points(0, _RADIUS, 0, drawn), second, pen="band")
    sketch.fulcrum(fulcrum, rect(1, drawn / 2 + pi + 0.12) if ratio > 0 else -1j)
    sketch.pin(first)
    sketch.pin(second)
    sketch.force(hand + 4j, -1j, force_label(scene, "lever_force"))
    if second_arm:
        sketch.dimension(fulcrum, second, -15 if ratio > 0 else 24, "")
        beside = second - 15j * outward + 14 * outward if ratio > 0 else (fulcrum + second) / 2 - 28j * outward
        sketch.label(scene.label(second_arm), beside, -1)
    sketch.dimension(fulcrum, first, -46, "")
    sketch.label(scene.label(first_arm), first - 46j + 12, 1)
    sketch.dimension(fulcrum, hand, -68, scene.label("force_arm"))
    exact = abs(drawn - wrap) < 0.01
    sketch.label("lever not to scale" if exact else "not to scale", complex(-_RADIUS + 20, fulcrum.imag - 82))
    return drawn


def _brake(scene: Scene, kind: str, *arms: str) -> Sketch:
    sketch = Sketch()
    drum(sketch, _RADIUS - 2)
    _wrap_mark(sketch, _band_and_lever(sketch, scene, kind, scene["wrap_angle"], *arms), scene.label("wrap_angle"))
    drum_size(sketch, scene, _RADIUS - 3, 0.7)
    return sketch


def _band_size(sketch: Sketch, scene: Scene, name: str, word: str) -> None:
    sketch.callout(rect(_RADIUS + 2, 0.25), rect(_RADIUS + 24, 0.25), f"{word} {scene.label(name)}")


_OVER = "A band wraps over a drum, and its ends run down to a lever that a hand pushes down at the right."
_SIMPLE = f"{_OVER} The left end is anchored at the fulcrum, and the right end meets the lever squarely."
_DIFFERENTIAL = f"{_OVER} The left end is on a short arm to one side of the fulcrum, the right on a long arm opposite."


@figure
def simple(scene: Scene) -> Drawing:
    sketch = _brake(scene, "simple", "band_arm")
    return sketch.finish(f"{_SIMPLE} {drum_rotation(sketch, _RADIUS + 13, 2.3, 0)}")


@figure
def thick(scene: Scene) -> Drawing:
    sketch = _brake(scene, "simple", "band_arm")
    _band_size(sketch, scene, "band_thickness", "thickness")
    return sketch.finish(f"{_SIMPLE} {drum_rotation(sketch, _RADIUS + 13, 2.3, CLOCKWISE)}")


@figure
def differential(scene: Scene) -> Drawing:
    sketch = _brake(scene, "differential", "slack_arm", "tight_arm")
    _band_size(sketch, scene, "band_width", "width")
    return sketch.finish(f"{_DIFFERENTIAL} {drum_rotation(sketch, _RADIUS + 13, 2.3, CLOCKWISE)}")


@figure
def two_way(scene: Scene) -> Drawing:
    sketch = _brake(scene, "two-way", "band_end_arm", "band_end_arm")
    layout = "The lever is cranked, so that both ends pull against the hand on equal arms."
    return sketch.finish(f"{_OVER} {layout} {drum_rotation(sketch, _RADIUS + 13, 2.3, 0)}")


@figure
def hoist(scene: Scene) -> Drawing:
    sketch = _brake(scene, "differential", "long_arm", "short_arm")
    barrel = _RADIUS * min(scene.radius("barrel") / scene.radius("drum"), 0.9)
    sketch.circle(0, barrel, pen="hidden")
    sketch.callout(rect(barrel, 1.3), rect(_RADIUS + 22, 1.3), f"barrel {scene.label('barrel_diameter')}")
    # The rope leads off over a pulley, which keeps the load clear of the lever.
    pulley = complex(-_RADIUS - 36, barrel - 9)
    sketch.line(barrel * 1j, pulley + 9j, pen="light")
    sketch.circle(pulley, 9, pen="light")
    sketch.fulcrum(pulley, 1j)
    weight(sketch, pulley - 9, scene.family_symbol("load_tight_on_short_arm", "W"), drop=50, side=-1)
    return sketch.finish(f"{_DIFFERENTIAL} A rope from a barrel on the same shaft carries the load, wound either way.")


@figure
def band_and_block(scene: Scene) -> Drawing:
    sketch, count, face = Sketch(), round(scene["block_count"]), _RADIUS - 11
    drum(sketch, face)
    wrap = _band_and_lever(sketch, scene, "differential", count * scene["block_angle"], "slack_arm", "tight_arm")
    shown = min(max(count, 1), 60)
    pitch = wrap / shown
    for at in range(shown):
        sketch.sector(0, face, _RADIUS - 2, (at + 0.06) * pitch, (at + 0.94) * pitch, fill=LINING)
    sketch.line(_RADIUS + 30, 0, rect(_RADIUS + 30, pitch), pen="thin")
    sketch.angle(0, _RADIUS + 22, 0, pitch, scene.label("block_angle"))
    sketch.callout(rect(_RADIUS, 0.9), rect(_RADIUS + 24, 0.9), f"{scene.label('block_count')} blocks")
    sketch.callout(rect(face, 2.6), rect(face - 40, 2.6), scene.label("drum_diameter"))
    blocks = "A row of equal blocks lies between the band and the drum."
    return sketch.finish(f"{_DIFFERENTIAL} {blocks} {drum_rotation(sketch, _RADIUS + 13, 2.3, CLOCKWISE)}")


@figure
def pulled_directly(scene: Scene) -> Drawing:
    sketch, wrap = Sketch(), min(scene["wrap_angle"], radians(285))
    way = 1j * rect(1, wrap)
    anchor, pulled = rect(_RADIUS, wrap) + 56 * way, complex(_RADIUS, -60)
    drum(sketch, _RADIUS - 2)
    sketch.line(pulled, *arc_points(0, _RADIUS, 0, wrap), anchor, pen="band")
    sketch.fulcrum(anchor, way)
    sketch.force(pulled - 44j, -1j, "")
    sketch.label(scene.label("slack_tension"), pulled - 30j + 4, 1)
    _wrap_mark(sketch, wrap, scene.label("wrap_angle"))
    drum_size(sketch, scene, _RADIUS - 3, 0.7)
    _band_size(sketch, scene, "band_width", "width")
    layout = "A band wraps over a drum. Its left end is anchored, and its right end is pulled straight down."
    return sketch.finish(f"{layout} {drum_rotation(sketch, _RADIUS + 13, 2.3, CLOCKWISE)}")


@figure
def hanging_ends(scene: Scene) -> Drawing:
    sketch, radius = Sketch(), 64
    drum(sketch, radius - 2)
    sketch.line(radius - 84j, *arc_points(0, radius, 0, pi), -radius - 84j, pen="band")
    for side, name in ((-1, "left end"), (1, "right end")):
        sketch.fulcrum(side * radius - 84j)
        sketch.label(name, side * (radius + 4) - 68j, side)
    layout = "A band passes over a drum, and its ends are held below it, on the left and on the right."
    return sketch.finish(f"{layout} {drum_rotation(sketch, 38, pi / 2, round(scene['sense']))}")


@figure
def lettered_ends(scene: Scene) -> Drawing:
    """A simple band brake whose rotation is given, and whose ends are called A and B."""
    sketch = _brake(scene, "simple", "band_arm")
    outward = rect(1, scene["wrap_angle"])
    sketch.label("A", outward * (_RADIUS + 4 + 12j), outward)
    sketch.label("B", _RADIUS + 2 - 50j, 1)
    rotation = drum_rotation(sketch, _RADIUS + 13, 2.3, round(scene["sense"]), "rotation")
    return sketch.finish(f"{_SIMPLE} The left end is A, and the right end is B. {rotation}")


@figure
def with_short_piece(scene: Scene) -> Drawing:
    """A band of typical wrap, with the piece from which its law is derived."""
    sketch, start, end, half = Sketch(), -0.3, pi + 0.3, 0.16
    drum(sketch, _RADIUS - 2)
    sketch.arc(0, _RADIUS, start, end, pen="band")
    for angle, way, text in ((end, 1j, scene.symbol("tight_tension")), (start, -1j, "T_2")):
        tip = rect(1, angle) * (_RADIUS + 64 * way)
        sketch.arrow(rect(_RADIUS, angle), tip)
        sketch.label(text, tip, -1j)
    sketch.line(rect(_RADIUS, start), 0, rect(_RADIUS, end), pen="thin")
    sketch.angle(0, 24, start, end, "")
    sketch.label(scene.label("wrap_angle"), rect(26, 2.5), rect(1, 2.5))
    sketch.sector(0, _RADIUS - 2, _RADIUS + 5, pi / 2 - half, pi / 2 + half, fill=LINING)
    sketch.line(rect(_RADIUS, pi / 2 - half), 0, rect(_RADIUS, pi / 2 + half), pen="thin")
    sketch.label(scene.label("small_angle"), 72j)
    sketch.label("short piece", (_RADIUS + 6) * 1j, 1j)
    sketch.dimension(0, rect(_RADIUS - 2, 0.5), 0, "")
    sketch.label(scene.label("drum_radius"), rect(64, 0.5), 1j)
    layout = "A band wraps over a drum, with its tight end on the left. A short piece at the top is marked."
    return sketch.finish(f"{layout} {drum_rotation(sketch, _RADIUS + 13, 2.5, CLOCKWISE)}")
