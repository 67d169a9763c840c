"""Which draws have a physical solution, and which meet the problem's `require`."""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from bank.problem import Drawn, Problem
from solvers.formulas.evaluation import Values, evaluate
from solvers.graph.steps import Step
from solvers.units.registry import DIMENSIONLESS

Mask = NDArray[np.bool_]
Fault = tuple[str, Mask]
"""A reason, as a clause, and the draws that it rules out."""

_WHOLE_WITHIN = 1e-6
"""A count this near to a whole number differs from it only through binary arithmetic."""
_SIZES = frozenset(("diameter", "radius", "mass", "area", "volume", "length", "width", "thickness", "inertia"))
_COUNTS = frozenset(("count", "discs", "starts", "pairs", "teeth"))
_CHANGES = frozenset(("change", "difference", "delta", "error", "rate"))
_POSITION_ANGLE = r"(?:\w+_)?(?:crank|phase|direction|position)(?:_angle)?|angle_(?:[a-z]|\d+)"
"""An angle that is measured from a datum, unlike an angle of wrap or of a cone."""


def unphysical(problem: Problem, values: Values) -> Iterator[Fault]:
    """Yield the faults in the order of working, so that a draw's first fault is the cause of its others."""
    graph = problem.graph
    for name in graph.givens:
        yield from _given_faults(problem, name, values)
    for name in graph.sources(problem.parts):
        if step := graph.steps.get(name):
            yield from _step_faults(problem, step, values)
            if not step.signed:
                yield f"the {problem.graph.label(name)} comes out zero or negative", values[name] <= 0
            elif not problem.solver and _is_size(name):
                yield f"the {problem.graph.label(name)} comes out negative", values[name] < 0
    for name, part in problem.parts.items():
        if part.whole:
            shown = part.unit.from_si(np.nan_to_num(values[name], posinf=0, neginf=0))
            yield (
                f"the {problem.graph.label(name)} is not a whole number",
                np.abs(shown - np.round(shown)) > _WHOLE_WITHIN,
            )


def unsolvable(problem: Problem, values: Values) -> Iterator[Fault]:
    """Yield only those faults that leave a part with no key."""
    for name in problem.graph.sources(problem.parts):
        if step := problem.graph.steps.get(name):
            yield from _step_faults(problem, step, values)


def _step_faults(problem: Problem, step: Step, values: Values) -> Iterator[Fault]:
    for need in step.needs:
        yield need.otherwise, evaluate(step.parse(need.condition), values) == 0
    label, valueless = problem.graph.label(step.name), ~np.isfinite(values[step.name])
    for node in step.tree.nodes():
        if node.columns and set(node.names()) <= values.keys():
            where = "in no row of" if node.operator == "lookup" else "outside"
            unread = valueless & np.isnan(evaluate(node, values))
            yield f"the value that is looked up for the {label} is {where} the table '{node.columns[0].table}'", unread
    cause = "the equations have no single solution" if step.equations else f"the {label} has no finite value"
    yield cause, valueless


def _given_faults(problem: Problem, name: str, values: Values) -> Iterator[Fault]:
    source, shown, value = problem.givens[name].source, problem.graph.units[name], values[name]
    drawn = source.values if isinstance(source, Drawn) else ()
    is_signed = problem.givens[name].signed or min(drawn, default=0) < 0
    yield f"the {problem.graph.label(name)} has no finite value", ~np.isfinite(value)
    if shown.offset:
        yield f"the {problem.graph.label(name)} is below absolute zero", value < 0
    elif not is_signed and (_is_size(name) or "friction" in name or _is_magnitude(problem, name)):
        yield f"the {problem.graph.label(name)} is negative", value < 0
    counts = shown.dimension == DIMENSIONLESS and not _COUNTS.isdisjoint(name.split("_"))
    if counts and all(each.is_integer() for each in drawn):
        yield f"the {problem.graph.label(name)} is not a whole number", value != np.round(value)


def _is_magnitude(problem: Problem, name: str) -> bool:
    """Whether a reference solver needs this given to be positive.

    It does, unless it is an angle that gives a position, or the problem draws negative values for some given of the
    same dimension.
    """
    if problem.graph.units[name].angle and re.fullmatch(_POSITION_ANGLE, name):
        return False
    dimension = problem.graph.units[name].dimension
    sources = [each.source for each in problem.givens.values() if isinstance(each.source, Drawn)]
    signed = any(min(each.values) < 0 for each in sources if each.unit.dimension == dimension)
    return bool(problem.solver) and isinstance(problem.givens[name].source, Drawn) and not signed


def _is_size(name: str) -> bool:
    named = name.lower().split("_")
    return not _SIZES.isdisjoint(named) and _CHANGES.isdisjoint(named)


def is_possible(problem: Problem, givens: Values, count: int) -> Mask:
    """Say which of `count` draws of the givens, in SI, are physical and meet `require`."""
    values = problem.graph.solve(givens)
    possible = np.ones(count, dtype=bool)
    for _, failing in (*unphysical(problem, values), *unmet(problem, values)):
        possible &= ~failing
    return possible


def unmet(problem: Problem, values: Values) -> Iterator[Fault]:
    for condition in problem.require:
        yield f"`{condition}` does not hold", evaluate(problem.parse(condition), values) != 1
