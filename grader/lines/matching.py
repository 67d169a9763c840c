"""Matching each number of a line to a given, a step, an earlier answer or a constant."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from grader.lines.parsing import Line
from grader.lines.quantities import MOVE, Points, Quantity
from solvers.formulas.evaluation import HAND_FIGURES
from solvers.units.registry import Array

WORKED_WITHIN = 0.006
"""A value that was worked out to three figures is this near to the exact one."""
EXACT_WITHIN = 1e-9
MAX_COMBINATIONS = 4096
MAX_MATCHINGS = 4
CLOSE = 0.5
"""A matching rivals the best if its powers of the givens are, in all, at most this much further from the key's."""

_PLAIN_CONSTANTS = (0, 0.25, 0.5, 0.75, 1.5, 2, 3, 4, 8, 12, 16, 32, 60, 64, 90, 180, 360, 550, 3600, 33000)
_ROUNDED_CONSTANTS = (
    math.pi, math.tau, math.pi / 2, math.pi / 4, math.pi / 180, 180 / math.pi, math.pi / 30, 30 / math.pi, 9.81,
    math.log(10), math.e, 2**0.5, 0.5**0.5, 3**0.5, 1 / 3, 2 / 3, 4 / 3, 273.15, 459.67, 32.174, 386.09,
)  # fmt: skip
_WITH_A_PREFIX = (2, 4, 60)
"""These are often merged with a conversion, as in D/2000."""
_LARGEST_USUAL = 1000
"""A larger round number is as likely to be a value that was rounded to three figures."""
_CONSTANT_WITHIN = 0.0012


class NumberMeaning(NamedTuple):
    values: Array
    """At each point, in the unit in which it was typed."""
    quantity: Quantity | None = None
    """None for a constant, and for a number that is not recognised."""
    is_known: bool = True


Matching = dict[str, NumberMeaning]
"""One meaning for each number of a line."""


def meanings(line: Line, points: Points) -> dict[str, list[NumberMeaning]]:
    """List all that each number may stand for. There is always at least one entry."""
    graph, still = points.variant.problem.graph, np.ones(points.keys.shape[1])
    nodes = (node for step in graph.steps.values() for node in step.tree.nodes())
    own = [each for node in nodes if node.operator == "number" and node.text for each in (node.value, float(node.text))]
    by_value = {}
    for typed in set(line.numbers.values()):
        constant = _constant(typed, own)
        found = [] if constant is None else [NumberMeaning(constant * still)]
        for each in _quantities(typed, points, only_exactly=constant is not None and typed <= _LARGEST_USUAL):
            if not any(np.abs(each.values / other.values - 1).max() < EXACT_WITHIN for other in found):
                found.append(each)
        by_value[typed] = found or [NumberMeaning(typed * still, is_known=False)]
    return {name: by_value[typed] for name, typed in line.numbers.items()}


def nearest_matchings(
    line: Line, options: dict[str, list[NumberMeaning]], points: Points
) -> tuple[list[Matching], list[Matching]]:
    """Find the matching whose dependence on the givens is nearest the key's, with its rivals; and the next few."""
    # Where there are too many ways, equal numbers are taken to mean the same.
    is_few = math.prod(map(len, options.values())) <= MAX_COMBINATIONS
    groups = {name: name if is_few else str(typed) for name, typed in line.numbers.items()}
    counts = {group: len(options[name]) for name, group in groups.items()}
    if math.prod(counts.values()) > MAX_COMBINATIONS:
        return [], []
    picks = dict(zip(counts, np.array(list(product(*map(range, counts.values())))).T, strict=True))
    leaves = {name: np.array([each.values for each in options[name]])[picks[groups[name]]] for name in options}
    ratios = line.value(leaves)[:, None] / points.keys[None]
    moved = ratios[..., 1 : len(points.variables) + 1] / ratios[..., :1]
    distance = np.nan_to_num(np.abs(np.log(moved)).sum(axis=2).min(axis=1) / MOVE, nan=np.inf)
    order = np.argsort(distance.round(6), kind="stable")[:MAX_MATCHINGS]
    near = int((np.isfinite(distance[order]) & (distance[order] <= distance[order[0]] + CLOSE)).sum())
    found = [{name: options[name][picks[groups[name]][at]] for name in options} for at in order]
    return found[:near], found[near:]


def _constant(typed: float, own: list[float]) -> float | None:
    if typed in _PLAIN_CONSTANTS or typed in own or is_power_of_ten(typed, EXACT_WITHIN):
        return typed
    if any(typed == each * prefix for each in _WITH_A_PREFIX for prefix in (1e3, 1e6)):
        return typed
    return next((each for each in _ROUNDED_CONSTANTS if abs(typed / each - 1) < _CONSTANT_WITHIN), None)


def is_power_of_ten(value: float, within: float) -> bool:
    return 0 < value < math.inf and abs(value / 10.0 ** round(math.log10(value)) - 1) < within


def _quantities(typed: float, points: Points, *, only_exactly: bool) -> Iterator[NumberMeaning]:
    """Yield the quantities that have this value in some unit. An exact match rules out those that are only near."""
    exact, near = [], []
    for quantity in points.quantities:
        for form, own in zip(quantity.forms, quantity.forms[:, 0].tolist(), strict=True):
            gap = min(abs(typed / abs(each) - 1) for each in (own, own * quantity.as_stated)) if own else math.inf
            if gap < WORKED_WITHIN:
                meaning = NumberMeaning(form * math.copysign(1, own), quantity)
                if gap < EXACT_WITHIN:
                    exact.append(meaning)
                elif not quantity.is_exact or quantity.as_stated != 1 or _rounds_to(abs(own), typed):
                    near.append(meaning)
    yield from exact if exact or only_exactly else near


def _rounds_to(value: float, typed: float) -> bool:
    return any(math.isclose(float(f"{value:.{figures}g}"), typed) for figures in range(HAND_FIGURES, 9))
