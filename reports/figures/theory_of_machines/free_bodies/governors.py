"""A governor's ball, sleeve and bell crank. The centrifugal force is drawn as a load, so each body is at rest."""

from cmath import rect
from collections.abc import Iterator
from math import asin, cos, pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.fittings import bar
from reports.figures.free_body import FreeBody
from reports.figures.kit import GREY
from reports.figures.theory_of_machines import governors
from reports.figures.theory_of_machines.governors import BALL
from solvers.formulas.grammar import GRAVITY

_CENTRIFUGAL = r"m{}\omega^2{}r"


@diagrams_for(governors.watt)
def watt_arm(scene: Scene) -> Iterator[Diagram]:
    """The ball's mass cancels, so the loads are those on 1 kg."""
    scale, angle = 130 / scene["arm_length"], scene["arm_angle"]
    ball = rect(130, angle - pi / 2)
    body = FreeBody(scale)
    body.line(0, ball.imag * 1j, ball, pen="centre")
    body.line(0, ball)
    body.circle(ball, BALL, fill=GREY)
    body.pull(ball, -1j, GRAVITY, "m{}g", length=56)
    body.pull(ball, 1, scene["speed"] ** 2 * ball.real / scale, _CENTRIFUGAL, length=56)
    body.label("h", ball.imag * 0.5j, -1)
    body.label("r", complex(ball.real / 2 - 5, ball.imag), -1j)
    body.pin_reaction(0, above=True)
    body.axes(ball.real + 50 + 0j)
    yield body.diagram("One arm and its ball. Take moments about the pivot.", "speed")


@diagrams_for(governors.porter)
def porter_ball_and_sleeve(scene: Scene) -> Iterator[Diagram]:
    radius, arm = scene["min_radius"], scene["arm_length"]
    upper, lower = asin(radius / arm), asin((radius - scene.get("sleeve_pin_offset", 0)) / arm)
    ball_weight, sleeve_weight = GRAVITY * scene["ball_mass"], GRAVITY * scene["sleeve_mass"]
    lower_mark = r"\beta" if "sleeve_pin_offset" in scene else r"\alpha"
    lower_tension = sleeve_weight / 2 / cos(lower)
    yield _sleeve(lower, lower_mark, sleeve_weight).diagram("The sleeve.", "sleeve_share", "min_speed")

    ball = FreeBody()
    ball.line(0, 66j, pen="centre")
    ball.pull(0, rect(1, pi / 2 + upper), (ball_weight + sleeve_weight / 2) / cos(upper), "T_u", length=76)
    ball.pull(0, rect(1, -pi / 2 - lower), lower_tension, "T_l", length=76)
    ball.pull(0, -1j, ball_weight, "m{}g", length=70)
    ball.pull(0, 1, scene["ball_mass"] * scene["min_speed"] ** 2 * radius, _CENTRIFUGAL, length=66)
    ball.circle(0, BALL, fill=GREY)
    ball.rotation(0, 42, pi / 2, pi / 2 + upper, r"\alpha")
    ball.rotation(0, 42, -pi / 2, -pi / 2 - lower, lower_mark)
    ball.axes(70 - 70j)
    yield ball.diagram("The right-hand ball.", "min_controlling_force", "min_speed")

    if "sleeve_friction" in scene:
        friction = scene["sleeve_friction"]
        falling = _sleeve(lower, lower_mark, sleeve_weight, friction)
        yield falling.diagram("The sleeve as it falls. Friction reverses when it rises.", "min_speed_with_friction")


def _sleeve(angle: float, mark: str, weight: float, friction: float = 0) -> FreeBody:
    body = FreeBody()
    body.rectangle(-22 + 9j, 22 - 9j)
    for side in (1, -1):
        body.pull(14 * side, rect(1, pi / 2 - side * angle), (weight - friction) / 2 / cos(angle), "T_l", length=72)
        body.pin(14 * side)
    body.line(14 + 9j, 14 + 66j, pen="centre")
    body.rotation(14, 44, pi / 2, pi / 2 - angle, mark)
    body.pull(-9j, -1j, weight, "M{}g")
    if friction:
        body.pull(-3 + 9j, 1j, friction, "F", friction=True)
    body.axes(60 - 50j)
    return body


@diagrams_for(governors.hartnell)
def bell_crank(scene: Scene) -> Iterator[Diagram]:
    upright, level = governors.bell_crank_arms(scene)
    body = FreeBody(upright / scene["ball_arm_length"])
    bar(body, -level, 0, upright * 1j)
    body.circle(upright * 1j, BALL, fill=GREY)
    body.pull(upright * 1j, 1, scene["min_centrifugal_force"], "F", length=58)
    body.push(-level + 4j, -1j, scene["min_spring_force"] / 2, "S/2")
    body.label(scene.symbol("ball_arm_length"), -4 + upright * 0.5j, -1)
    body.label(scene.symbol("sleeve_arm_length"), -level / 2 - 4j, -1j)
    body.pin_reaction(0, right=True)
    body.axes(60 - 50j)
    yield body.diagram("The right-hand bell crank. Take moments about its pivot.", "min_spring_force")
