"""Diagrams for the solutions on fatigue."""

from collections.abc import Iterator
from math import log, pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import FORCE_INK, FreeBody
from reports.figures.kit import Sketch, arc_points
from reports.figures.machine_design import fatigue
from reports.figures.machine_design.bars import dot, graph_axes
from reports.figures.machine_design.fatigue import PLATE_HALF_WIDTH, SN_KNEE, SN_START, hole_radius, sn_graph

_WIDTH, _HEIGHT = 300, 130


@diagrams_for(fatigue.notched_plate)
def half_plate(scene: Scene) -> Iterator[Diagram]:
    body, half, hole = FreeBody(), PLATE_HALF_WIDTH, hole_radius(scene)
    body.polygon(-100 - half * 1j, -100 + half * 1j, half * 1j, *arc_points(0, hole, pi / 2, 1.5 * pi), -half * 1j)
    force, symbol = scene["force_amplitude"], scene.symbol("force_amplitude")
    body.pull(-100, -1, force, symbol)
    for side in (1j, -1j):
        body.pull(side * (half + hole) / 2, 1, force / 2, f"{symbol}/2")
    caption = "Half of the plate, cut through the hole. The two strips beside the hole carry the whole force."
    yield body.diagram(caption, "net_area")


def _mark_life(sketch: Sketch, scene: Scene, stress: str, life: str, side: int = 1) -> None:
    top = scene["short_life_strength"]
    at = SN_START + (SN_KNEE - SN_START) * log(top / scene[stress]) / log(top / scene["endurance_limit"])
    sketch.line(at.imag * 1j, at, at.real, pen="thin", ink=FORCE_INK)
    dot(sketch, at)
    sketch.label(scene.symbol(stress), at + 6 + 2j, 1j, FORCE_INK)
    sketch.label(scene.symbol(life), at.real + 16j, side, FORCE_INK)


@diagrams_for(fatigue.sn_line)
def one_life(scene: Scene) -> Iterator[Diagram]:
    sketch = sn_graph(scene)
    _mark_life(sketch, scene, "stress_amplitude", "life_cycles")
    caption = "The S-N line, on log-log axes. Go across from the stress to the line, and then down to the life."
    yield Diagram(sketch.finish(caption), caption, ("life_cycles",))


@diagrams_for(fatigue.duty_cycle)
def two_lives(scene: Scene) -> Iterator[Diagram]:
    sketch = sn_graph(scene)
    for level, side in (("high", -1), ("middle", 1)):
        _mark_life(sketch, scene, f"{level}_stress", f"{level}_stress_life_cycles", side)
    caption = "The S-N line, on log-log axes. Each stress above the endurance limit has a life of its own."
    yield Diagram(sketch.finish(caption), caption, ("high_stress_life_cycles",))


def _failure_lines(scene: Scene, mark: str = "") -> Sketch:
    """The Goodman and Soderberg lines, on axes of mean stress and amplitude."""
    sketch, limit = Sketch(), _HEIGHT * 1j
    yielding = _WIDTH * scene["yield_strength"] / scene["ultimate_strength"]
    graph_axes(sketch, 0j, complex(_WIDTH + 30, _HEIGHT + 26), rf"\sigma_m{mark}", rf"\sigma_a{mark}")
    sketch.label(scene.symbol("endurance_limit"), limit - 2, -1)
    sketch.line(limit, _WIDTH)
    sketch.line(limit, yielding, pen="light")
    sketch.label(scene.symbol("ultimate_strength"), _WIDTH - 2j, -1j)
    sketch.label(scene.symbol("yield_strength"), yielding - 2j, -1j)
    sketch.callout(0.15 * limit + 0.85 * _WIDTH, 0.85 * _WIDTH + 44 + 50j, "Goodman")
    sketch.callout(0.12 * limit + 0.88 * yielding, 0.88 * yielding - 30 - 14j, "Soderberg")
    return sketch


@diagrams_for(fatigue.fluctuating_bar)
def load_line(scene: Scene) -> Iterator[Diagram]:
    sketch = _failure_lines(scene)
    mean = _WIDTH * scene["mean_stress"] / scene["ultimate_strength"]
    working = complex(mean, _HEIGHT * scene["stress_amplitude"] / scene["endurance_limit"])
    sketch.line(0, working * max(scene["goodman_safety_factor"], 1), pen="hidden", ink=FORCE_INK)
    dot(sketch, working)
    caption = (
        "The dot is the working stress. An overload moves it along the dashed line. "
        "A factor of safety is the number of times that it can grow before it meets a failure line."
    )
    yield Diagram(sketch.finish(caption), caption, ("goodman_safety_factor",))


@diagrams_for(fatigue.shoulder)
def three_criteria(scene: Scene) -> Iterator[Diagram]:
    sketch = _failure_lines(scene, "'")
    parabola = [complex(_WIDTH * at / 30, _HEIGHT * (1 - (at / 30) ** 2)) for at in range(31)]
    sketch.line(*parabola, pen="light")
    sketch.callout(parabola[15], parabola[15] + 24 + 24j, "Gerber")
    caption = "The three criteria. A line that lies farther from the origin allows more stress, and so a thinner shaft."
    yield Diagram(sketch.finish(caption), caption, ("goodman_diameter",))
