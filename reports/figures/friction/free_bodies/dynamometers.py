"""Free bodies of the arms, ropes and pinions of dynamometers."""

from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, CLOCKWISE, FRICTION_INK, FreeBody
from reports.figures.friction import dynamometers

_LEVER = 300
"""The length of a lever as drawn, in px."""
_PRONY_ARM = 260


def _prony_brake(scene: Scene, sense: int) -> FreeBody:
    """Draw the blocks and their arm, with the friction torque of a pulley that turns in this sense."""
    body = FreeBody(_PRONY_ARM / scene["arm_length"])
    body.rectangle(-72 - 72j, 72 + 72j)
    body.rectangle(-72 + 72j, _PRONY_ARM + 6 + 80j)
    body.circle(0, 62, fill="#fff")
    body.couple(0, 52, pi / 4, sense, scene["torque"], "", friction=True)
    body.label(scene.symbol("torque"), 22 + 22j, 0, FRICTION_INK)
    body.line(8j, 88j, pen="centre")
    body.axes(_PRONY_ARM - 40 - 66j)
    return body


@diagrams_for(dynamometers.prony)
def prony_arm(scene: Scene) -> Iterator[Diagram]:
    body = _prony_brake(scene, CLOCKWISE)
    body.push(_PRONY_ARM + 72j, 1j, scene["scale_force"], scene.label("scale_force"))
    body.pin_reaction(0)
    body.dimension(80j, _PRONY_ARM + 80j, 18, scene.label("arm_length"))
    caption = "The brake and its arm. The pulley's friction drags it clockwise, and the scale holds it still."
    yield body.diagram(caption, "torque")


@diagrams_for(dynamometers.prony_with_weight)
def weighted_prony_arm(scene: Scene) -> Iterator[Diagram]:
    body = _prony_brake(scene, ANTICLOCKWISE)
    for force, arm, offset in (("brake_weight", "brake_weight_arm", 18), ("hung_weight", "arm_length", 54)):
        at = _PRONY_ARM * scene[arm] / scene["arm_length"]
        body.pull(at + 76j, -1j, scene[force], scene.label(force), side=1, length=54)
        body.dimension(80j, at + 80j, offset, scene.label(arm))
    body.pin_reaction(0)
    caption = "The brake and its arm. The pulley's friction drags it anticlockwise, and the two weights hold it still."
    yield body.diagram(caption, "torque")


@diagrams_for(dynamometers.rope)
def rope(scene: Scene) -> Iterator[Diagram]:
    radius = 76
    body = FreeBody(radius / scene["brake_radius"])
    body.circle(0, radius, pen="band")
    body.line(-radius - 40j, -radius + 40j, pen="band")
    body.pull(-radius + 40j, 1j, scene["spring_reading"], scene.label("spring_reading"))
    body.pull(-radius - 40j, -1j, scene["dead_load"], scene.label("dead_load"))
    body.couple(0, radius + 12, 0.3, CLOCKWISE, scene["torque"], scene.label("torque"), friction=True)
    body.pin_reaction(0)
    body.dimension(3 + 3j, radius * (0.7 + 0.7j), 0, scene.symbol("brake_radius"))
    body.axes(radius + 24 - 90j)
    caption = "The rope. The wheel's friction drags it clockwise. Both pulls act at the rope's centre line."
    yield body.diagram(caption, "net_pull", "torque")


def _weighted_lever(scene: Scene, left_arm: str, weight: str) -> tuple[FreeBody, float]:
    """Draw a level lever with a weight on the right of its pivot. Return it, and the left arm's length in px."""
    scale = _LEVER / (scene[left_arm] + scene["weight_arm"])
    body, left, right = FreeBody(scale), scene[left_arm] * scale, scene["weight_arm"] * scale
    body.lever(-left, right)
    body.pull(right - 5j, -1j, scene[weight], scene.label(weight))
    body.dimension(-left, 0, 62, scene.symbol(left_arm))
    body.dimension(0, right, 62, scene.label("weight_arm"))
    body.axes(right + 30 + 14j)
    return body, left


def _pivot(body: FreeBody) -> None:
    body.pull(5j, 1j, -body.resultant().imag, "pivot", side=1)
    body.pin(0)


@diagrams_for(dynamometers.epicyclic)
def epicyclic(scene: Scene) -> Iterator[Diagram]:
    body, left = _weighted_lever(scene, "pinion_centre_distance", "balance_weight")
    body.pull(-left - 5j, -1j, scene["pin_force"], scene.label("pin_force"))
    _pivot(body)
    yield body.diagram("The lever. The pinion pushes its pin down. Take moments about the pivot.", "pin_force")

    body, radius = FreeBody(1), 56
    body.circle(0, radius, fill="#eee")
    for side, gear in ((-1, "ring gear"), (1, "driving gear")):
        body.pull(side * radius, -1j, scene["tooth_force"], scene.label("tooth_force"), length=60)
        body.label(gear, side * (radius + 2) + 8j, side)
    body.pull(3j, 1j, scene["pin_force"], scene.label("pin_force"), length=84)
    body.pin(0)
    body.axes(-radius - 70 + 44j)
    caption = "The pinion. It turns freely on its pin, so the two tooth forces are equal, and the pin carries both."
    yield body.diagram(caption, "tooth_force")


@diagrams_for(dynamometers.belt)
def belt(scene: Scene) -> Iterator[Diagram]:
    # The first test fixes only the difference between the tensions, so any slack tension will do for it.
    slack = scene["slack_tension"]
    tests = (
        (
            "balance_weight",
            slack + scene["tension_difference"],
            "Only the difference between the tensions has a moment.",
        ),
        ("slipping_weight", scene["max_tension"], "The belt is now about to slip."),
    )
    for weight, tight, words in tests:
        body, arm = _weighted_lever(scene, "idler_arm", weight)
        for side, size, name in ((-1, tight, "max_tension"), (1, slack, "slack_tension")):
            body.pull(side * arm - 5j, -1j, 2 * size, f"2{scene.symbol(name)}")
            body.pin(side * arm)
        _pivot(body)
        yield body.diagram(f"The lever. Two strands pull each idler down, the tight ones on the left. {words}", weight)
