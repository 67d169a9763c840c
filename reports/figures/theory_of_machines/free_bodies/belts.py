"""A driving pulley with the belt that is on it, and a belt or a rope in its groove."""

from cmath import rect
from collections.abc import Iterator
from math import pi, sin

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, FreeBody
from reports.figures.theory_of_machines import belts

_NET_TENSIONS = " The net tensions are shown: the centrifugal tension only keeps the moving mass on its curve."


def _driving_pulley(scene: Scene, facing: float = pi) -> Diagram:
    """The radius cancels from the balance, so the pulley is taken to have a radius of one metre."""
    tight_name = scene.pick("net_tight_tension", "tight_tension")
    tight, slack = scene[tight_name], scene[tight_name] / scene["tension_ratio"]
    body = FreeBody(belts.RADIUS)
    tight_end, slack_end = belts.wrapped_pulley(body, scene.get("wrap_angle", pi), 14, facing)
    body.pull(*tight_end, tight, scene.symbol(tight_name), length=62)
    body.pull(*slack_end, slack, scene.symbol(tight_name.replace("tight", "slack"), "T_2"), length=38)
    body.couple(0, 30, facing + pi, ANTICLOCKWISE, tight - slack, "M")
    reaction = -body.resultant()
    body.pull(0, reaction, abs(reaction), "R_b", side=1j)
    body.axes(belts.RADIUS + 70 - 24j)
    caption = "The driving pulley. The shaft's torque M balances the difference between the two tensions."
    if tight_name.startswith("net"):
        caption += _NET_TENSIONS
    before = ("effective_pull", "power_per_belt", "power_per_rope", "power", "greatest_power")
    return body.diagram(caption, *before)


def _in_groove(scene: Scene, *, rope: bool) -> Diagram:
    """A unit force pulls a short piece into the groove."""
    drawn, true = belts.drawn_half_angle(scene), scene["groove_angle"] / 2
    body = FreeBody()
    middle, contact = belts.wedge(body, 0, drawn, rope=rope)
    normal = 1 / (2 * sin(true))
    body.push(contact, rect(1, pi - drawn), normal, "R_N", true_way=rect(1, pi - true))
    body.push(-contact.conjugate(), rect(1, drawn), normal, "R_N", true_way=rect(1, true))
    body.push(middle + (20j if rope else 14j), -1j, 1, "Q")
    for side in (-1, 1):
        body.line(0, rect(abs(contact), pi / 2 + side * drawn), pen="hidden")
    body.label(r"2\beta", 0, -1j)
    body.axes(middle + 100)
    caption = (
        "A short piece, in section. Its tension pulls it into the groove with the force Q. "
        "The two walls together push with Q/sin β, and friction acts on both, along the groove."
    )
    return body.diagram(caption, "tension_ratio")


@diagrams_for(belts.open_drive)
def small_pulley(scene: Scene) -> Iterator[Diagram]:
    yield _driving_pulley(scene, facing=0)


@diagrams_for(belts.crossed, belts.flat_pulley)
def flat(scene: Scene) -> Iterator[Diagram]:
    yield _driving_pulley(scene)


@diagrams_for(belts.v_pulley)
def v_belt(scene: Scene) -> Iterator[Diagram]:
    yield _in_groove(scene, rope=False)
    yield _driving_pulley(scene)


@diagrams_for(belts.rope_pulley)
def rope(scene: Scene) -> Iterator[Diagram]:
    yield _in_groove(scene, rope=True)
    yield _driving_pulley(scene)
