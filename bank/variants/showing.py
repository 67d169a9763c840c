"""The text that stands for a placeholder, and the draws on which two options would read alike."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache

import numpy as np

from bank.problem import Part, Problem
from bank.variants.physical import Fault
from solvers.formulas.evaluation import Values
from solvers.graph.steps import PLACEHOLDER
from solvers.units.quantities import printed


def shown_text(problem: Problem, numbers: Mapping[str, float], name: str) -> str:
    """Write a given as it is printed, or the label of the row that was drawn."""
    units = problem.graph.units
    if name not in problem.rows:
        return _printed_given(problem, name, numbers[name])
    linked = problem.linked(name)
    for row, label in enumerate(problem.rows[name]):
        if all(
            math.isclose(units[n].to_si(numbers[n]), each.unit.to_si(each.values[row])) for n, each in linked.items()
        ):
            return label
    return "unspecified"


@lru_cache(maxsize=4096)
def _printed_given(problem: Problem, name: str, value: float) -> str:
    return printed(value, problem.graph.units[name])


def alike_options(problem: Problem, givens: Values) -> Iterator[Fault]:
    """Yield, for each choice whose options hold placeholders, the draws on which two of them have one text."""
    for part in problem.parts.values():
        placeholders = dict.fromkeys(name for each in part.options for name in PLACEHOLDER.findall(each.text))
        names = [each for name in placeholders for each in (problem.linked(name) if name in problem.rows else [name])]
        if names:
            drawn = np.stack([problem.graph.units[name].from_si(givens[name]) for name in names], axis=1)
            different, which = np.unique(drawn, axis=0, return_inverse=True)
            alike = [_has_twins(problem, part, dict(zip(names, row, strict=True))) for row in different.tolist()]
            yield f"two options of '{part.name}' read the same", np.array(alike)[which.ravel()]


def _has_twins(problem: Problem, part: Part, numbers: Mapping[str, float]) -> bool:
    texts = (PLACEHOLDER.sub(lambda name: shown_text(problem, numbers, name[1]), each.text) for each in part.options)
    return len({"".join(text.replace("$", "").replace("−", "-").split()) for text in texts}) < len(part.options)
