"""What a trace of homework must not ask or say, because it would check a marked part for free."""

from collections.abc import Collection, Iterator
from functools import lru_cache

import numpy as np

from bank.problem import Problem
from bank.variants.candidates import candidate_mistakes
from bank.variants.variant import Variant
from solvers.formulas.evaluation import Values
from solvers.formulas.grammar import Formula
from solvers.graph.solution import Graph
from solvers.units.registry import Array

SAME_VALUE = 0.02
"""Relative. A value this near to a key would be told right or wrong together with it."""
MAX_TRIVIAL_FACTOR = 12
_DRAWS = 24
_NUDGE = 1e-6
_PARALLEL = 1e-9
"""Two gradients point the same way if the cosine between them is this near to ±1."""


def withheld_steps(variant: Variant, correct: Collection[str]) -> set[str]:
    """Find the marked parts, the steps that stand for one, and the steps that use one which is not yet right."""
    problem, graph = variant.problem, variant.problem.graph
    numeric = _numeric_parts(problem)
    unsettled = {name for name in problem.parts if name not in correct}
    stand_ins = _stand_ins(problem) | _moving_with(graph, variant.in_si, numeric)
    unsettled |= {name for name, part in stand_ins if part not in correct and name not in problem.parts}
    found = {*problem.parts, *(name for name, _ in stand_ins)}
    for name in graph.steps:
        uses_unsettled = not unsettled.isdisjoint(set(graph.sources([name])) - {name})
        if uses_unsettled or any(_is_multiple(variant, name, part) for part in numeric):
            found.add(name)
    return found


def is_near_a_key(variant: Variant, value: float) -> bool:
    """Say whether a value in SI is a key, or one halved or doubled, whatever its sign."""
    keys = (abs(variant.values[name]) for name in _numeric_parts(variant.problem))
    return any(abs(abs(value) - key * factor) <= SAME_VALUE * key * factor for key in keys for factor in (0.5, 1, 2))


def _numeric_parts(problem: Problem) -> list[str]:
    return [name for name, part in problem.parts.items() if not part.options]


def _is_multiple(variant: Variant, step: str, part: str) -> bool:
    """Say whether, on these givens, a step has a part's value or differs from it by a small whole factor."""
    units = variant.problem.graph.units
    small, large = sorted(abs(variant.values[name]) for name in (step, part))
    if units[step].dimension != units[part].dimension or not small:
        return units[step].dimension == units[part].dimension and not large
    ratio = large / small
    return ratio <= 1 + SAME_VALUE or (ratio < MAX_TRIVIAL_FACTOR + 0.5 and abs(ratio - round(ratio)) < 1e-9)


@lru_cache(maxsize=256)
def _stand_ins(problem: Problem) -> frozenset[tuple[str, str]]:
    """Pair each part with the steps that fix it alone, such as its half, its square, or the count before rounding."""
    graph, parts = problem.graph, _numeric_parts(problem)
    found = {(name, part) for part in parts for name in _sole_inputs(graph, graph.steps[part].tree)}
    sample = {name: values[:_DRAWS] for name, values in candidate_mistakes(problem).sample.items()}
    return frozenset(found) | _moving_with(graph, sample, parts)


def _sole_inputs(graph: Graph, formula: Formula) -> Iterator[str]:
    """Yield each step from which a formula, or one of its cases, follows with no other quantity."""
    if formula.operator in ("if", "min", "max"):
        for case in formula.operands[1:] if formula.operator == "if" else formula.operands:
            yield from _sole_inputs(graph, case)
        return
    varying = [name for name in formula.names() if any(each in graph.givens for each in graph.sources([name]))]
    if len(varying) == 1 and varying[0] in graph.steps:
        yield varying[0]
        yield from _sole_inputs(graph, graph.steps[varying[0]].tree)
    elif formula.operator in ("abs", "negate", "ceil", "floor", "next_size"):
        yield from _sole_inputs(graph, formula.operands[0])


def _moving_with(graph: Graph, givens: Values, parts: Collection[str]) -> frozenset[tuple[str, str]]:
    """Pair each part with the steps that are a function of it on some draw: those whose gradient is parallel."""
    count = len(givens)
    nudges = 1 + _NUDGE * np.eye(count + 1, count, k=-1)
    with np.errstate(all="ignore"):
        values = graph.solve({name: each * nudges[:, at, None] for at, (name, each) in enumerate(givens.items())})
        shape = np.broadcast_shapes((count + 1, 1), *(each.shape for each in values.values()))
        directions = {name: _direction(np.broadcast_to(values[name], shape)) for name in graph.steps}
        return frozenset(
            (name, part)
            for part in parts
            for name, direction in directions.items()
            if (np.abs((direction * directions[part]).sum(axis=0)) > 1 - _PARALLEL).any()
        )


def _direction(values: Array) -> Array:
    moves = values[1:] - values[0]
    return np.asarray(moves / np.linalg.norm(moves, axis=0))
