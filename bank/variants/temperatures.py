"""Rounding in temperatures that a student works out in °C or °F.

Three figures of 288 K are ten times coarser than three figures of 15.0 °C. Judged in kelvin, no answer near room
temperature could be issued.
"""

import numpy as np
from msgspec.structs import replace

from bank.problem import DEFAULT_MAX_TOLERANCE, Problem
from bank.variants.sampling import take
from bank.variants.typical import FEW_TRIES, MANY_TRIES, possible_draws
from solvers.formulas.evaluation import Values
from solvers.formulas.tables import Table
from solvers.graph.rounding import Rounding
from solvers.graph.solution import Graph
from solvers.units.registry import Array, Unit, unit


class RoundingOnScale:
    """Estimates rounding with each temperature counted from its own scale's zero, where that gives the same answer.

    It does not in a gas law, for example. There a student must work in kelvin, and the estimate does too.
    """

    def __init__(self, graph: Graph, wanted: list[str]) -> None:
        self._graph, self._wanted = graph, wanted
        steps = {name: step.but(tables=tuple(map(_in_degrees, step.tables))) for name, step in graph.steps.items()}
        self._shifted = replace(graph, steps=steps, units={name: _degree(each) for name, each in graph.units.items()})
        self._absolute, self._on_scale = Rounding(graph, wanted), Rounding(self._shifted, wanted)

    def error(self, givens: Values) -> Array:
        units = self._graph.units
        shifted = {name: value - units[name].offset if name in units else value for name, value in givens.items()}
        right, found = self._graph.solve(givens), self._shifted.solve(shifted)
        errors = self._absolute.error(givens)
        for at, (name, error) in enumerate(zip(self._wanted, self._on_scale.error(shifted), strict=True)):
            if units[name].offset:
                errors[at] = np.where(np.isclose(found[name] + units[name].offset, right[name]), error, errors[at])
            else:
                is_same = np.isclose(found[name], right[name], atol=0)
                errors[at] = np.where(is_same, np.fmin(error, errors[at]), errors[at])
        return errors


def _degree(shown: Unit) -> Unit:
    """The unit with the same size and no zero of its own."""
    return unit("K" if shown.factor == 1 else "degR") if shown.offset else shown


def _in_degrees(table: Table) -> Table:
    return replace(table, columns=tuple(replace(each, unit=_degree(unit(each.unit)).text) for each in table.columns))


def rounding_for(problem: Problem) -> Rounding | RoundingOnScale:
    """Choose the estimate. A seed's numbers must never change, so a problem that can be issued in kelvin stays so."""
    graph, parts = problem.graph, list(problem.parts)
    has_scale = any(each.offset for each in graph.units.values())
    if has_scale and any(step.tables or step.equations for step in graph.steps.values()):
        return RoundingOnScale(graph, parts)
    absolute = Rounding(graph, parts)
    asks_temperature = any(part.unit.offset for part in problem.parts.values())
    if asks_temperature and not any(_has_steady_draw(problem, absolute, tries) for tries in (FEW_TRIES, MANY_TRIES)):
        return RoundingOnScale(graph, parts)
    return absolute


def _has_steady_draw(problem: Problem, rounding: Rounding, tries: int) -> bool:
    """Whether rounding leaves every temperature that is asked for within its limit, on any of so many draws."""
    givens, possible = possible_draws(problem, tries)
    rows, limit = np.flatnonzero(possible), max(problem.max_tolerance, DEFAULT_MAX_TOLERANCE)
    for start in range(0, len(rows), FEW_TRIES):
        some = take(givens, rows[start : start + FEW_TRIES])
        values = problem.graph.solve(some)
        with np.errstate(all="ignore"):
            errors = rounding.error(some)
        steady = [
            error / part.unit.factor <= np.maximum(limit * np.abs(part.unit.from_si(values[part.name])), part.absolute)
            for part, error in zip(problem.parts.values(), errors, strict=True)
            if part.unit.offset
        ]
        if np.all(steady, axis=0).any():
            return True
    return False
