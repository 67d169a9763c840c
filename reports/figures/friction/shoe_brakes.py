"""Drum brakes with long hinged shoes, to scale. Each shoe is laid out on the right, and mirrored for the left."""

from cmath import rect
from dataclasses import dataclass
from math import pi, radians

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import spring
from reports.figures.friction.drums import CLOCKWISE, LINING, bar, drum, drum_size, force_label, turning
from reports.figures.kit import Sheet, arc_points

_INNER_RADIUS = 128
_OUTER_RADIUS = 108
_LINING = 7
_TOE = 46
"""How far to the side of the centre line the force meets an internal shoe, in px."""


@dataclass(frozen=True)
class _Shoe:
    """Lengths in px. `tilt` is from the downward vertical to the pin, and the lining's angles run on from there."""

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


def _shoe(scene: Scene, radius: float, tilt: float) -> _Shoe:
    scale = radius / scene.radius("drum")
    lengths = (scene["pin_distance"] * scale, scene["force_arm"] * scale)
    return _Shoe(radius, *lengths, tilt, scene["lining_start_angle"], scene["lining_end_angle"])


def _on(side: int, *points: complex) -> list[complex]:
    return [complex(side * point.real, point.imag) for point in points]


def _rim(sheet: Sheet) -> None:
    sheet.circle(0, _INNER_RADIUS + 6, fill="#eee")
    sheet.circle(0, _INNER_RADIUS, fill="#fff")
    sheet.pin(0)


def _internal_shoe(sheet: Sheet, shoe: _Shoe, side: int, text: str) -> None:
    """A web from the pin to the toe, under a lining; the force pushes the toe outwards."""
    toe, back = shoe.force_level + _TOE, shoe.radius - _LINING
    first, last = shoe.angle(max(shoe.start, 0.25)), max(shoe.angle(shoe.end), 0.6)
    sheet.polygon(*_on(side, *shoe.arc(back), *reversed(shoe.arc(back - 12))))
    bar(sheet, *_on(side, shoe.pin, *arc_points(0, back - 13, first, min(last, 0.85)), toe), half_width=6)
    sheet.polygon(*_on(side, *shoe.arc(shoe.radius), *reversed(shoe.arc(back))), fill=LINING)
    sheet.pin(*_on(side, shoe.pin))
    tail, tip = _on(side, toe - 42, toe - 7)
    sheet.line(tail, tip - 8 * side)
    sheet.head(tip, side, 12)
    sheet.label(text, shoe.force_level - 4j, -1j)


def _lining_angles(sheet: Sheet, scene: Scene, shoe: _Shoe, near: float, far: float) -> None:
    for angle, reach in ((0, shoe.distance), (shoe.start, shoe.radius), (shoe.end, shoe.radius)):
        sheet.line(0, rect(reach, shoe.angle(angle)), pen="thin")
    sheet.rotation(0, near, shoe.angle(), shoe.angle(shoe.end))
    sheet.label(scene.label("lining_end_angle"), rect(near, shoe.angle(shoe.end * 0.7)), 1)
    if shoe.start > 0.15:
        sheet.rotation(0, far, shoe.angle(), shoe.angle(shoe.start))
    sheet.label(scene.label("lining_start_angle"), rect(far, shoe.angle(shoe.start)), rect(1, 0.5))


def _arm(sheet: Sheet, scene: Scene, shoe: _Shoe, side: int, out: float) -> None:
    """The force's arm about the pin, drawn `out` from the centre line."""
    pin, toe, foot, head = _on(
        side, shoe.pin + 6, shoe.force_level + _TOE + 8, out + shoe.pin.imag * 1j, out + shoe.force_level
    )
    sheet.line(pin, foot + 4 * side, pen="thin")
    sheet.line(toe, head + 4 * side, pen="thin")
    sheet.dimension(foot, head, 0, "")
    sheet.label(scene.label("force_arm"), head + 2j + 16 * side, 1j)


def _pin_place(sheet: Sheet, scene: Scene, shoe: _Shoe, tilt_radius: float) -> None:
    """The pin's distance and its tilt, on the left shoe."""
    (pin,) = _on(-1, shoe.pin)
    sheet.dimension(0, pin * (1 - 4 / abs(pin)), 0, "")
    sheet.label(scene.label("pin_distance"), pin * 24 / abs(pin) - 2, -1)
    if "force_angle" in scene:
        sheet.line(0, -1j * (tilt_radius + 6), pen="centre")
        sheet.angle(0, tilt_radius, -pi / 2 - shoe.tilt, -pi / 2, scene.label("force_angle"))


def _single(scene: Scene, sense: int) -> Drawing:
    sheet, shoe = Sheet(), _shoe(scene, _INNER_RADIUS, 0)
    _rim(sheet)
    _internal_shoe(sheet, shoe, 1, "F")
    _lining_angles(sheet, scene, shoe, 22, 54)
    sheet.dimension(0, shoe.pin, -20, scene.label("pin_distance"))
    _arm(sheet, scene, shoe, 1, _INNER_RADIUS + 24)
    sheet.callout(rect(_INNER_RADIUS, 2.7), 0j + rect(_INNER_RADIUS - 34, 2.7), scene.label("drum_radius"))
    layout = "A shoe lines the right side of a drum. It is hinged below the centre, and pushed right at its top."
    return sheet.finish(f"{layout} {turning(sheet, _INNER_RADIUS + 17, 2.3, sense)}")


@figure
def internal(scene: Scene) -> Drawing:
    return _single(scene, 0)


@figure
def leading(scene: Scene) -> Drawing:
    """An internal shoe leads when the drum moves from its toe towards its pin."""
    return _single(scene, CLOCKWISE)


_PAIR = "Two shoes line the left and right of a drum. Each is hinged at its foot, and their tops are pushed apart."


def _pair(shoe: _Shoe, text: str) -> Sheet:
    sheet = Sheet()
    _rim(sheet)
    _internal_shoe(sheet, shoe, 1, text)
    _internal_shoe(sheet, shoe, -1, "")
    return sheet


@figure
def internal_pair(scene: Scene) -> Drawing:
    shoe = _shoe(scene, _INNER_RADIUS, scene["force_angle"])
    sheet = _pair(shoe, force_label(scene, "actuating_force"))
    _lining_angles(sheet, scene, shoe, 20, 50)
    _pin_place(sheet, scene, shoe, 74)
    _arm(sheet, scene, shoe, 1, _INNER_RADIUS + 24)
    sheet.callout(rect(_INNER_RADIUS, pi / 2), rect(_INNER_RADIUS - 12, pi / 2), "")
    sheet.label(f"inside {scene.label('drum_radius')}", (_INNER_RADIUS + 8) * 1j, 1j)
    return sheet.finish(f"{_PAIR} {turning(sheet, _INNER_RADIUS + 17, 2.5, CLOCKWISE)}")


@figure
def plain_pair(scene: Scene) -> Drawing:
    sheet = _pair(_Shoe(_INNER_RADIUS, 100, 180, radians(20), radians(12), radians(124)), "F")
    return sheet.finish(f"{_PAIR} {turning(sheet, _INNER_RADIUS + 17, pi / 2, round(scene['sense']))}")


@figure
def external_pair(scene: Scene) -> Drawing:
    """Where the pins' tilt is not given, each lining is centred on the horizontal."""
    centred = (pi - scene["lining_start_angle"] - scene["lining_end_angle"]) / 2
    tilt = scene["force_angle"] if "force_angle" in scene else max(centred, 0.2)
    sheet, shoe = Sheet(), _shoe(scene, _OUTER_RADIUS, tilt)
    face, upright = shoe.radius + _LINING, shoe.radius + _LINING + 13
    top, knee = shoe.force_level + upright, complex(max(upright, shoe.pin.real), shoe.pin.imag * 0.62)
    drum(sheet, shoe.radius)
    for side in (1, -1):
        sheet.polygon(*_on(side, *shoe.arc(face), *reversed(shoe.arc(face + 10))))
        sheet.polygon(*_on(side, *shoe.arc(shoe.radius), *reversed(shoe.arc(face))), fill=LINING)
        bar(sheet, *_on(side, shoe.pin, knee, top), half_width=5)
        sheet.fulcrum(*_on(side, shoe.pin))
    spring(sheet, -top.conjugate(), top, coils=10)
    sheet.pin(top)
    sheet.pin(-top.conjugate())
    sheet.label(scene.label("spring_force"), shoe.force_level + 6j, 1j)
    _lining_angles(sheet, scene, shoe, 12, 44)
    _pin_place(sheet, scene, shoe, shoe.distance - 16)
    _arm(sheet, scene, shoe, 1, upright + 26)
    drum_size(sheet, scene, shoe.radius, pi / 2, reach=10)
    layout = "Two shoes grip the left and right of a drum. Each is on a lever hinged below it; a spring joins the tops."
    return sheet.finish(f"{layout} {turning(sheet, shoe.radius - 16, 2.1, CLOCKWISE)}")
