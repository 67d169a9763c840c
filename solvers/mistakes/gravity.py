"""Mistakes with g: a force that is taken for a mass, and a value of g that does not suit the units."""

from collections.abc import Iterator, Sequence

from solvers.formulas.grammar import GRAVITY, Formula, number
from solvers.graph.solution import Graph
from solvers.graph.workings import EDIT_RANK, ROUNDING_RANK, Hypothesis, Working, scaled, sites
from solvers.mistakes.catalogue import GENERIC
from solvers.mistakes.conversions import COMMON
from solvers.mistakes.givens import each_and_all, times
from solvers.mistakes.working_units import FEET, INCHES, likely_working_units
from solvers.units.registry import Unit, unit

_G = Formula("constant", text="g", value=GRAVITY)
_G_IN_FEET = number(32.2)


def g_beside(shown: Unit) -> Formula:
    """Give what a student takes for g beside a value in this unit: 9.81, or 32.2 beside pounds."""
    return _G_IN_FEET if shown.customary else _G


def gravity_mistakes(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    names = graph.sources(wanted)
    forces = [name for name in names if name in graph.givens and graph.units[name].dimension == unit("N").dimension]
    if forces:
        change = times(g_beside(graph.units[forces[0]]).value)
        if_you, advice = "multiply {} by g", "Only a mass is multiplied by g. A force goes in as it stands."
        for each in each_and_all(graph, "mass-as-weight", forces, change, if_you, advice):
            yield each.but(rank=EDIT_RANK)

    steps_with_g = [name for name, node in sites(graph, names) if node == _G]
    if not steps_with_g:
        return

    def with_g_times(factor: float) -> Working:
        return tuple(scaled(name, factor, _G) for name in steps_with_g)

    systems, advice = likely_working_units(graph, wanted), "Give g in the same units as the other quantities."
    if FEET in systems:
        if_you = "take g as 9.81 with lengths in feet"
        yield Hypothesis(
            GENERIC["wrong-conversion"], with_g_times(unit("ft").factor), if_you, advice, EDIT_RANK, weight=COMMON
        )
    if INCHES in systems:
        if_you = "take g as 32.2 with lengths in inches"
        yield Hypothesis(GENERIC["unit-prefix"], with_g_times(1 / 12), if_you, advice, EDIT_RANK, weight=COMMON)
    advice = f"Use {GRAVITY} m/s²."
    yield Hypothesis(GENERIC["early-rounding"], with_g_times(10 / GRAVITY), "take g as 10 m/s²", advice, ROUNDING_RANK)
