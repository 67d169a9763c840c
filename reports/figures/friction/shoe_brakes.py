"""Drum brakes with long hinged shoes, to scale. Each shoe is laid out on the right, and mirrored for the left."""

from cmath import rect
from dataclasses import dataclass
from math import pi, radians

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import bar, spring
from reports.figures.free_body import CLOCKWISE
from reports.figures.friction.drums import LINING, drum, drum_rotation, drum_size, force_label
from reports.figures.kit import GREY, Sketch, arc_points, reused

_INNER_RADIUS = 128
_OUTER_RADIUS = 108
_LINING = 7
TWIN_TILT = radians(24)
"""How far round from the vertical the pins of two leading shoes are drawn. No answer depends on it."""
_TOE = 46
"""How far to the side of the centre line the force meets an internal shoe, in px."""


@dataclass(frozen=True)
class Shoe:
    """The layout of one shoe, with lengths in px.

    `tilt` is the angle from the downward vertical to the hinge pin. `start` and `end` are the angles from the pin to
    the two ends of the lining.
    """

    radius: float
    distance: float
    arm: float
    tilt: float
    start: float
    end: float

    def angle(self, from_pin: float = 0) -> float:
        return self.tilt - pi / 2 + from_pin

    @property
    def pin(self) -> complex:
        return rect(self.distance, self.angle())

    @property
    def force_level(self) -> complex:
        return (self.pin.imag + self.arm) * 1j

    def arc(self, radius: float) -> list[complex]:
        return arc_points(0, radius, self.angle(self.start), self.angle(self.end))


PLAIN_SHOE = Shoe(_INNER_RADIUS, 100, 180, radians(20), radians(12), radians(124))
"""A typical shoe, for a problem that gives no sizes."""


def shoe_of(scene: Scene, radius: float, tilt: float) -> Shoe:
    scale = radius / scene.radius("drum")
    lengths = (scene["pin_distance"] * scale, scene["force_arm"] * scale)
    return Shoe(radius, *lengths, tilt, scene["lining_start_angle"], scene["lining_end_angle"])


def mirrored_to(side: int, *points: complex) -> list[complex]:
    return [complex(side * point.real, point.imag) for point in points]


def _rim(sketch: Sketch) -> None:
    sketch.circle(0, _INNER_RADIUS + 6, fill="#eee")
    sketch.circle(0, _INNER_RADIUS, fill="#fff")
    sketch.pin(0)


@reused
def internal_shoe(sketch: Sketch, shoe: Shoe, side: int, *, inverted: bool = False) -> complex:
    """Draw a lined shoe from its pin to its free end (the toe), and return the toe. Inverted, its pin is at the top."""
    toe, back = shoe.force_level + _TOE, shoe.radius - _LINING
    first, last = shoe.angle(max(shoe.start, 0.25)), max(shoe.angle(shoe.end), 0.6)
    span = shoe.angle(shoe.start), shoe.angle(shoe.end)
    pin, *web, toe = _placed(side, inverted, shoe.pin, *arc_points(0, back - 13, first, min(last, 0.85)), toe)
    _layer(sketch, side, inverted, back, back - 12, span, GREY)
    bar(sketch, pin, *web, toe, half_width=6)
    _layer(sketch, side, inverted, shoe.radius, back, span, LINING)
    sketch.pin(pin)
    return toe


def _placed(side: int, inverted: bool, *points: complex) -> list[complex]:
    return mirrored_to(side, *([point.conjugate() for point in points] if inverted else points))


@reused
def _layer(
    sketch: Sketch, side: int, inverted: bool, outer: float, inner: float, span: tuple[float, float], fill: str
) -> None:
    """Draw an internal shoe's lining, or the rim behind it. Far more students share these than share a whole shoe."""
    outline = *arc_points(0, outer, *span), *reversed(arc_points(0, inner, *span))
    sketch.polygon(*_placed(side, inverted, *outline), fill=fill)


def _pushed_shoe(sketch: Sketch, shoe: Shoe, side: int, text: str) -> None:
    toe = internal_shoe(sketch, shoe, side)
    sketch.arrow(toe - 42 * side, toe - 7 * side)
    sketch.label(text, shoe.force_level - 4j, -1j)


@reused
def external_shoe(sketch: Sketch, shoe: Shoe, side: int) -> complex:
    """Draw a lined shoe on its lever, and return the lever's top end."""
    face, upright = shoe.radius + _LINING, shoe.radius + _LINING + 13
    top, knee = shoe.force_level + upright, complex(max(upright, shoe.pin.real), shoe.pin.imag * 0.62)
    sketch.polygon(*mirrored_to(side, *shoe.arc(face), *reversed(shoe.arc(face + 10))))
    sketch.polygon(*mirrored_to(side, *shoe.arc(shoe.radius), *reversed(shoe.arc(face))), fill=LINING)
    bar(sketch, *mirrored_to(side, shoe.pin, knee, top), half_width=5)
    return mirrored_to(side, top)[0]


def external_tilt(scene: Scene) -> float:
    """Return the pins' angle from the vertical. Where it is not given, each lining is centred on the horizontal."""
    centred = (pi - scene["lining_start_angle"] - scene["lining_end_angle"]) / 2
    return scene["force_angle"] if "force_angle" in scene else max(centred, 0.2)


def _lining_angles(sketch: Sketch, scene: Scene, shoe: Shoe, near: float, far: float) -> None:
    for angle, reach in ((0, shoe.distance), (shoe.start, shoe.radius), (shoe.end, shoe.radius)):
        sketch.line(0, rect(reach, shoe.angle(angle)), pen="thin")
    sketch.rotation(0, near, shoe.angle(), shoe.angle(shoe.end))
    sketch.label(scene.label("lining_end_angle"), rect(near, shoe.angle(shoe.end * 0.7)), 1)
    if shoe.start > 0.15:
        sketch.rotation(0, far, shoe.angle(), shoe.angle(shoe.start))
    sketch.label(scene.label("lining_start_angle"), rect(far, shoe.angle(shoe.start)), rect(1, 0.5))


def _arm(sketch: Sketch, scene: Scene, shoe: Shoe, side: int, out: float) -> None:
    """Dimension the force's arm about the pin, `out` px from the centre line."""
    pin, toe, foot, head = mirrored_to(
        side, shoe.pin + 6, shoe.force_level + _TOE + 8, out + shoe.pin.imag * 1j, out + shoe.force_level
    )
    sketch.line(pin, foot + 4 * side, pen="thin")
    sketch.line(toe, head + 4 * side, pen="thin")
    sketch.dimension(foot, head, 0, "")
    sketch.label(scene.label("force_arm"), head + 2j + 16 * side, 1j)


def _pin_place(sketch: Sketch, scene: Scene, shoe: Shoe, tilt_radius: float) -> None:
    """Dimension the pin's distance from the centre and its angle from the vertical, on the left shoe."""
    (pin,) = mirrored_to(-1, shoe.pin)
    sketch.dimension(0, pin * (1 - 4 / abs(pin)), 0, "")
    sketch.label(scene.label("pin_distance"), pin * 24 / abs(pin) - 2, -1)
    if "force_angle" in scene:
        sketch.line(0, -1j * (tilt_radius + 6), pen="centre")
        sketch.angle(0, tilt_radius, -pi / 2 - shoe.tilt, -pi / 2, scene.label("force_angle"))


def _single(scene: Scene, sense: int) -> Drawing:
    sketch, shoe = Sketch(), shoe_of(scene, _INNER_RADIUS, 0)
    _rim(sketch)
    _pushed_shoe(sketch, shoe, 1, force_label(scene, "actuating_force"))
    _lining_angles(sketch, scene, shoe, 22, 54)
    sketch.dimension(0, shoe.pin, -20, scene.label("pin_distance"))
    _arm(sketch, scene, shoe, 1, _INNER_RADIUS + 24)
    sketch.callout(rect(_INNER_RADIUS, 2.7), 0j + rect(_INNER_RADIUS - 34, 2.7), scene.label("drum_radius"))
    layout = "A shoe lines the right side of a drum. It is hinged below the centre, and pushed right at its top."
    return sketch.finish(f"{layout} {drum_rotation(sketch, _INNER_RADIUS + 17, 2.3, sense)}")


@figure
def internal(scene: Scene) -> Drawing:
    return _single(scene, 0)


@figure
def leading(scene: Scene) -> Drawing:
    """An internal shoe leads when the drum moves from its toe towards its pin."""
    return _single(scene, CLOCKWISE)


_PAIR = "Two shoes line the left and right of a drum. Each is hinged at its foot, and their tops are pushed apart."


def _pair(shoe: Shoe, text: str) -> Sketch:
    sketch = Sketch()
    _rim(sketch)
    _pushed_shoe(sketch, shoe, 1, text)
    _pushed_shoe(sketch, shoe, -1, "")
    return sketch


@figure
def internal_pair(scene: Scene) -> Drawing:
    shoe = shoe_of(scene, _INNER_RADIUS, scene["force_angle"])
    sketch = _pair(shoe, force_label(scene, "actuating_force"))
    _lining_angles(sketch, scene, shoe, 20, 50)
    _pin_place(sketch, scene, shoe, 74)
    _arm(sketch, scene, shoe, 1, _INNER_RADIUS + 24)
    sketch.callout(rect(_INNER_RADIUS, pi / 2), rect(_INNER_RADIUS - 12, pi / 2), "")
    sketch.label(f"inside {scene.label('drum_radius')}", (_INNER_RADIUS + 8) * 1j, 1j)
    return sketch.finish(f"{_PAIR} {drum_rotation(sketch, _INNER_RADIUS + 17, 2.5, CLOCKWISE)}")


@figure
def twin_leading(scene: Scene) -> Drawing:
    """The left shoe is the right one, turned through half a turn."""
    sketch, shoe = Sketch(), shoe_of(scene, _INNER_RADIUS, TWIN_TILT)
    _rim(sketch)
    for side in (1, -1):
        toe = internal_shoe(sketch, shoe, side, inverted=side < 0)
        sketch.arrow(toe - 48 * side, toe - 7 * side)
        sketch.label(scene.symbol("actuating_force"), toe - 48 * side, -side)
    _lining_angles(sketch, scene, shoe, 20, 50)
    sketch.dimension(0, -shoe.pin * (1 - 4 / shoe.distance), 0, "")
    sketch.label(scene.label("pin_distance"), -shoe.pin * 0.1 - 4, -1)
    _arm(sketch, scene, shoe, 1, _INNER_RADIUS + 24)
    sketch.label(f"inside {scene.label('drum_radius')}", (_INNER_RADIUS + 8) * 1j, 1j)
    layout = (
        "Two shoes line a drum. The right one is hinged at its foot and pushed outwards at its top. The left one is "
        "hinged at its top and pushed outwards at its foot."
    )
    return sketch.finish(f"{layout} {drum_rotation(sketch, _INNER_RADIUS + 17, 2.5, CLOCKWISE)}")


@figure
def plain_pair(scene: Scene) -> Drawing:
    sketch = _pair(PLAIN_SHOE, force_label(scene, "actuating_force"))
    return sketch.finish(f"{_PAIR} {drum_rotation(sketch, _INNER_RADIUS + 17, pi / 2, round(scene['sense']))}")


@figure
def external_pair(scene: Scene) -> Drawing:
    sketch, shoe = Sketch(), shoe_of(scene, _OUTER_RADIUS, external_tilt(scene))
    drum(sketch, shoe.radius)
    for side in (-1, 1):
        top = external_shoe(sketch, shoe, side)
        sketch.fulcrum(*mirrored_to(side, shoe.pin))
    spring(sketch, -top.conjugate(), top, coils=10)
    sketch.pin(top)
    sketch.pin(-top.conjugate())
    sketch.label(scene.label("spring_force"), shoe.force_level + 6j, 1j)
    _lining_angles(sketch, scene, shoe, 12, 44)
    _pin_place(sketch, scene, shoe, shoe.distance - 16)
    _arm(sketch, scene, shoe, 1, top.real + 26)
    drum_size(sketch, scene, shoe.radius, pi / 2, reach=10)
    layout = "Two shoes grip the left and right of a drum. Each is on a lever hinged below it; a spring joins the tops."
    return sketch.finish(f"{layout} {drum_rotation(sketch, shoe.radius - 16, 2.1, CLOCKWISE)}")
