"""Free-body diagrams of shafts, each with its bending moment drawn below it."""

from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, FreeBody
from reports.figures.machine_design import shaft_design
from reports.figures.machine_design.bars import round_bar
from reports.figures.machine_design.shaft_design import SHAFT_LENGTH, SHAFT_RADIUS, span_on_paper

_TOP, _BOTTOM = SHAFT_RADIUS * 1j, -SHAFT_RADIUS * 1j
_BASE, _PEAK = -150j, 48j


def _moment_diagram(body: FreeBody, peak_at: float, end: float, text: str) -> None:
    body.polygon(_BASE, _BASE + peak_at + _PEAK, _BASE + end, pen="light")
    body.line(_BASE + peak_at, _BASE + peak_at + _PEAK, pen="hidden")
    body.label(text, _BASE + peak_at + _PEAK, 1j)


def _centrally_loaded(scene: Scene, span: float, load: str, moment: str) -> FreeBody:
    body = FreeBody(span / scene["span"])
    round_bar(body, 0, SHAFT_LENGTH, SHAFT_RADIUS)
    body.push(span / 2 + _TOP, -1j, scene[load], scene.label(load))
    for x in (0, span):
        body.push(x + _BOTTOM, 1j, scene[load] / 2, f"{scene.symbol(load)}/2")
    _moment_diagram(body, span / 2, span, scene.symbol(moment))
    body.axes(SHAFT_LENGTH + 30 + _BASE)
    return body


def _name_sections(body: FreeBody, span: float) -> None:
    for x, name in ((0, "A"), (span / 2, "C"), (span, "B"), (SHAFT_LENGTH, "E")):
        body.label(name, x + _BASE, -1j)


@diagrams_for(shaft_design.central_load)
def loaded_shaft(scene: Scene) -> Iterator[Diagram]:
    body = _centrally_loaded(scene, SHAFT_LENGTH, "central_load", "bending_moment")
    yield body.diagram("The transverse forces on the shaft, and its bending moment.", "bending_moment")


@diagrams_for(shaft_design.two_pulleys)
def pulley(scene: Scene) -> Iterator[Diagram]:
    radius = 46
    body = FreeBody(radius / scene.radius("midspan_pulley"), ("z", "y"))
    body.circle(0, radius, fill="#ddd")
    body.circle(0, SHAFT_RADIUS, fill="#fff")
    body.pull(radius, -1j, scene["tight_side_tension"], scene.label("tight_side_tension"), length=62)
    body.pull(-radius, -1j, scene["slack_side_tension"], scene.label("slack_side_tension"))
    body.pull(_TOP, 1j, scene["midspan_load"], scene.symbol("midspan_load"), length=62)
    body.couple(0, 18, -pi / 2, ANTICLOCKWISE, scene["torque"], scene.symbol("torque"))
    body.axes(90)
    yield body.diagram("Pulley C. The shaft holds it with a force and a torque.", "torque")


@diagrams_for(shaft_design.two_pulleys)
def two_planes(scene: Scene) -> Iterator[Diagram]:
    span = span_on_paper(scene)
    body = _centrally_loaded(scene, span, "midspan_load", "vertical_moment")
    _name_sections(body, span)
    yield body.diagram("The shaft in the vertical plane, and its bending moment.", "vertical_moment")

    body = FreeBody(span / scene["span"], ("x", "z"))
    round_bar(body, 0, SHAFT_LENGTH, SHAFT_RADIUS)
    load = scene["overhung_load"]
    far_reaction = load * scene["overhang"] / scene["span"]
    body.push(SHAFT_LENGTH + _TOP, -1j, load, scene.symbol("overhung_load"))
    body.push(_TOP, -1j, far_reaction, "R_A")
    body.push(span + _BOTTOM, 1j, load + far_reaction, "R_B")
    _moment_diagram(body, span, SHAFT_LENGTH, scene.symbol("bearing_moment"))
    halfway = _BASE + (span + _PEAK) / 2
    body.line(_BASE + span / 2, halfway, pen="hidden")
    body.label(scene.symbol("horizontal_moment"), halfway + 4j, 1j)
    _name_sections(body, span)
    body.axes(SHAFT_LENGTH + 30 + _BASE)
    caption = "The shaft in the horizontal plane, and the size of its bending moment."
    yield body.diagram(caption, "bearing_moment", "horizontal_moment")
