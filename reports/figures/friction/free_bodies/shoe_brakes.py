"""Free bodies of long hinged shoes, to scale. The x axis lies along the line through the drum's centre and the pin."""

from cmath import phase, rect
from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import cos, pi, sin

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, CLOCKWISE, FORCE_INK, FRICTION_INK, FreeBody, rotation_word
from reports.figures.friction import shoe_brakes
from reports.figures.friction.free_bodies.contact import SLICES, slice_middles
from reports.figures.friction.shoe_brakes import PLAIN_SHOE, Shoe, external_tilt, mirrored_to, shoe_of

_LEFT, _RIGHT = -1, 1
_INNER_RADIUS, _OUTER_RADIUS = 120, 92
_MOMENT_STEPS = ("normal_moment", "friction_moment", "normal_arm", "friction_arm")


@dataclass(frozen=True)
class _Case:
    """One shoe of a brake under one rotation. `load` is the force on a radian of lining where sin θ is 1."""

    side: int
    sense: int
    load: float
    force: float
    force_text: str
    external: bool = False
    reactions: str = ""
    """How the names of the pin's reactions begin, if the solution finds them."""

    @property
    def is_energising(self) -> bool:
        moves_from_pin_to_toe = self.side == self.sense
        return moves_from_pin_to_toe == self.external

    @property
    def caption(self) -> str:
        side, turning = "left" if self.side == _LEFT else "right", rotation_word(self.sense)
        effect = "on to the drum: it is self-energising" if self.is_energising else "off the drum: it is de-energising"
        return f"The {side} shoe, with the drum turning {turning}. Friction turns this shoe about its pin {effect}."


def _lining_loads(body: FreeBody, shoe: Shoe, case: _Case, mu: float) -> None:
    """Count and draw the drum's pressure on the lining, and its friction."""
    towards_shoe = 1 if case.external else -1

    def radial(angle: float) -> complex:
        way = rect(1, shoe.angle(angle))
        return complex(case.side * way.real, way.imag)

    for angle in slice_middles(shoe.start, shoe.end):
        normal, outward = case.load * sin(angle) * (shoe.end - shoe.start) / SLICES, radial(angle)
        body.add(shoe.radius * outward, normal * towards_shoe * outward)
        body.add(shoe.radius * outward, mu * normal * case.sense * 1j * outward, friction=True)
    span, gap = shoe.end - shoe.start, shoe.radius - 13 * towards_shoe
    for angle in slice_middles(shoe.start, shoe.end, max(round(span * 4), 3)):
        tail = gap - towards_shoe * (5 + 25 * sin(angle))
        body.arrow(tail * radial(angle), gap * radial(angle), FORCE_INK, "light")
    for angle in slice_middles(shoe.start, shoe.end, max(round(span * 2), 1)):
        middle, way = (shoe.radius - 7 * towards_shoe) * radial(angle), case.sense * 1j * radial(angle)
        body.arrow(middle - 17 * way, middle + 17 * way, FRICTION_INK, "light")
    if case.external:
        body.label("pressure", (gap - 26) * radial(shoe.end - 0.1), -case.side, FORCE_INK)
        body.label("friction", gap * radial(shoe.end) + 16j, -case.side, FRICTION_INK)
    else:
        body.label("pressure", (gap + 28) * radial(shoe.start + span * 0.25), case.side, FORCE_INK)
        body.label("friction", (shoe.radius + 10) * radial(shoe.end + 0.08), case.side, FRICTION_INK)


def _lining_angle(body: FreeBody, scene: Scene, shoe: Shoe, side: int) -> None:
    """Mark the angle from the x axis to one point of the lining, on which the pressure there depends."""
    angle = min((shoe.start + shoe.end) / 2, 1.0)
    start, end = (phase(each) for each in mirrored_to(side, rect(1, shoe.angle()), rect(1, shoe.angle(angle))))
    body.line(0, rect(shoe.radius - 28, end), pen="thin")
    body.rotation(0, 66, start, start + side * angle, scene.family_symbol("lining_end_angle", r"\theta"))


def _shoe_body(scene: Scene, shoe: Shoe, case: _Case, mu: float, scale: float) -> FreeBody:
    body, side = FreeBody(scale), case.side
    if case.external:
        toe = shoe_brakes.external_shoe(body, shoe, side)
        body.pull(toe, -side, case.force, case.force_text)
    else:
        toe = shoe_brakes.internal_shoe(body, shoe, side)
        body.push(toe - 7 * side, side, case.force, case.force_text)
    _lining_loads(body, shoe, case, mu)
    pin, x, y = mirrored_to(side, shoe.pin, rect(1, shoe.angle()), rect(1, shoe.angle(pi / 2)))
    body.line(0, pin, pen="centre")
    body.pin(0)
    body.pin(pin)
    if case.external:
        x = -x
    names = (f"{case.reactions}_pin_x", f"{case.reactions}_pin_y")
    sizes = [-(body.resultant() / way).real for way in (x, y)]
    if names[0] in scene:
        sizes = [scene[name] for name in names]
    x_text, y_text = scene.symbol(names[0], "R_x"), scene.symbol(names[1], "R_y")
    if case.external:
        body.push(pin - 4 * x, x, sizes[0], x_text, side=side)
    else:
        body.pull(pin + 4 * x, x, sizes[0], x_text, side=side)
    body.push(pin - 4 * y, y, sizes[1], y_text)
    body.axes(-side * 60 - 70j if case.external else 0, x, y)
    middle = pi / 2 + side * pi / 2
    body.rotation(0, 44, middle - case.sense * 0.6, middle + case.sense * 0.6, "drum")
    if not case.external:
        _lining_angle(body, scene, shoe, side)
    if "force_arm" in scene:
        out = side * (shoe.radius + (50 if case.external else 96))
        for level in (pin + 50 * side, toe + 10 * side):
            body.line(level, complex(out + 4 * side, level.imag), pen="thin")
        body.dimension(complex(out, pin.imag), complex(out, toe.imag), 0, "")
        body.label(scene.symbol("force_arm"), complex(out, (pin.imag + toe.imag) / 2), side)
        body.label(scene.symbol("pin_distance"), pin * 0.7, -side)
    return body


def _diagram(scene: Scene, tilt: float, case: _Case, *before: str) -> Diagram:
    radius = _OUTER_RADIUS if case.external else _INNER_RADIUS
    shoe, scale = shoe_of(scene, radius, tilt), radius / scene.radius("drum")
    return _shoe_body(scene, shoe, case, scene["friction_coefficient"], scale).diagram(case.caption, *before)


def _case(scene: Scene, side: int, sense: int, load: str, force: str) -> _Case:
    return _Case(side, sense, scene[load], scene[force], scene.label(force), reactions=load.removesuffix("_load"))


@diagrams_for(shoe_brakes.internal)
def either_way(scene: Scene) -> Iterator[Diagram]:
    yield _diagram(scene, 0, _case(scene, _RIGHT, CLOCKWISE, "shoe_load", "leading_force"), *_MOMENT_STEPS)
    yield _diagram(scene, 0, _case(scene, _RIGHT, ANTICLOCKWISE, "shoe_load", "trailing_force"), "trailing_force")


@diagrams_for(shoe_brakes.leading)
def leading(scene: Scene) -> Iterator[Diagram]:
    case = _case(scene, _RIGHT, CLOCKWISE, "leading_load", "actuating_force")
    yield _diagram(scene, 0, case, "leading_torque", *_MOMENT_STEPS)


@diagrams_for(shoe_brakes.internal_pair)
def internal_pair(scene: Scene) -> Iterator[Diagram]:
    tilt = scene["force_angle"]
    yield _diagram(scene, tilt, _case(scene, _RIGHT, CLOCKWISE, "leading_load", "actuating_force"), *_MOMENT_STEPS)
    yield _diagram(scene, tilt, _case(scene, _LEFT, CLOCKWISE, "trailing_load", "actuating_force"), "trailing_pressure")


@diagrams_for(shoe_brakes.twin_leading)
def twin_leading(scene: Scene) -> Iterator[Diagram]:
    for sense, load, before in (
        (CLOCKWISE, "leading_load", _MOMENT_STEPS),
        (ANTICLOCKWISE, "trailing_load", ("trailing_pressure",)),
    ):
        yield _diagram(scene, shoe_brakes.TWIN_TILT, _case(scene, _RIGHT, sense, load, "actuating_force"), *before)


@diagrams_for(shoe_brakes.external_pair)
def external_pair(scene: Scene) -> Iterator[Diagram]:
    for side, load, before in (
        (_LEFT, "energising_load", _MOMENT_STEPS),
        (_RIGHT, "deenergising_load", ("deenergising_pressure",)),
    ):
        case = replace(_case(scene, side, CLOCKWISE, load, "spring_force"), external=True)
        yield _diagram(scene, external_tilt(scene), case, *before)


@diagrams_for(shoe_brakes.plain_pair)
def plain_pair(scene: Scene) -> Iterator[Diagram]:
    # The problem gives no numbers, so a typical shoe stands in, with the force that holds it in balance.
    shoe, mu, sense = PLAIN_SHOE, 0.3, round(scene["sense"])
    start, end = shoe.start, shoe.end
    normal_moment = shoe.distance * ((end - start) / 2 - (sin(2 * end) - sin(2 * start)) / 4)
    friction_moment = mu * (
        shoe.radius * (cos(start) - cos(end)) - shoe.distance * (sin(end) ** 2 - sin(start) ** 2) / 2
    )
    for side in (_LEFT, _RIGHT):
        force = (normal_moment + side * sense * friction_moment) / shoe.arm
        case = _Case(side, sense, 1, force, scene.symbol("actuating_force", "F"))
        yield _shoe_body(scene, shoe, case, mu, 1).diagram(case.caption, "leader", "wear")
