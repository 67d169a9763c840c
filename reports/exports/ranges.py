"""The grader's verdicts on one part as ranges of numbers, which is all that another system's quiz can hold.

The grader itself is asked about each number, given as the only answer, since a quiz marks each part by itself.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from bank.homework.policy import Policy
from bank.variants.candidates import candidate_mistakes
from bank.variants.variant import Variant
from grader.marking import mark
from grader.results import PartResult

MISTAKE_WINDOW = 0.006
"""Relative. The widest that a mistake's range is on either side."""
CHANCE = 0.04
"""The share of the numbers within a factor of ten of the key that mistakes' ranges may cover between them."""

_STEPS = 10
_PASSES = 2
"""The end of an accepted range is found to one part in `_STEPS ** _PASSES` of the rounding allowance."""
_UNIT_FACTORS = (2, 10, 12, 60, 100, 1e3, 1e6, 1e9, math.tau, 60 / math.tau, 180 / math.pi)
_SLIPS = (-1, *_UNIT_FACTORS, *(1 / each for each in _UNIT_FACTORS))
"""Factors on the key that are put to the grader, which names those that can be slips in this part."""
_SAME = 1e-4
"""Relative. Mistakes that give numbers this close share a range."""


class Range(NamedTuple):
    """In the part's unit."""

    low: float
    high: float


class NamedMistake(NamedTuple):
    low: float
    high: float
    result: PartResult


@dataclass
class _Edge:
    """One end of an accepted range, which lies between a number that is right and a limit."""

    variant: Variant
    part: str
    right: float
    limit: float


def marked_alone(answers: Sequence[tuple[Variant, str, str]], policy: Policy) -> list[PartResult]:
    """Mark each variant, part and text as the only answer given. One call for many is much the quickest.

    Here and below, the variants are all of one problem.
    """
    if not answers:
        return []
    first = answers[0][0]
    numbers = {given: np.array([variant.numbers[given] for variant, _, _ in answers]) for given in first.numbers}
    typed = [[text if each == name else "" for each in first.problem.parts] for _, name, text in answers]
    results = mark(first.problem, numbers, typed, Policy(policy.credit, "."))
    return [result.parts[name] for (_, name, _), result in zip(answers, results, strict=True)]


def accepted_ranges(variants: Sequence[Variant]) -> list[dict[str, list[Range]]]:
    """Give each numeric part of each variant a range round each of its right values, the key's first.

    It always holds the tolerance. It goes on into the rounding allowance, but stops short of a mistake that lies there.
    """
    edges = [_edges(variant) for variant in variants]
    for _ in range(_PASSES):
        _narrow([each for own in edges for each in own if each.right != each.limit])
    return [_between(own) for own in edges]


def _edges(variant: Variant) -> list[_Edge]:
    """List the low end and then the high end of each range."""
    keys, parts = variant.keys, variant.problem.parts
    edges = []
    for at, (name, part) in enumerate(parts.items()):
        shares = (keys.tolerance[at].item(), keys.allowance[at].item() + keys.constant_error[at].item())
        for value in () if part.options else (keys.value[at].item(), *variant.key[name].also):
            sure, widest = (max(abs(value) * share, keys.floor[at].item()) for share in shares)
            edges += [_Edge(variant, name, value + side * sure, value + side * widest) for side in (-1, 1)]
    return edges


def _between(edges: Sequence[_Edge]) -> dict[str, list[Range]]:
    ranges: dict[str, list[Range]] = {}
    for low, high in zip(edges[::2], edges[1::2], strict=True):
        part = low.variant.problem.parts[low.part]
        turn = math.tau / part.unit.factor
        shifts = (0, turn, -turn) if part.wraps else (0,)
        ranges.setdefault(low.part, []).extend(Range(low.right + shift, high.right + shift) for shift in shifts)
    return ranges


def _narrow(edges: Sequence[_Edge]) -> None:
    """Walk from each right number towards its limit, and stop at the first number that is not right."""
    steps = [(edge, value) for edge in edges for value in np.linspace(edge.right, edge.limit, _STEPS + 1)[1:].tolist()]
    results = marked_alone([(edge.variant, edge.part, f"{value:.10g}") for edge, value in steps], Policy())
    stopped = None
    for (edge, value), result in zip(steps, results, strict=True):
        if edge is stopped:
            continue
        if result.status == "correct":
            edge.right = value
        else:
            edge.limit, stopped = value, edge


def named_mistakes(
    variants: Sequence[Variant], accepted: Sequence[Mapping[str, Sequence[Range]]], policy: Policy
) -> list[dict[str, list[NamedMistake]]]:
    """Give a range to every catalogued mistake and common slip that the grader names. No two ranges overlap."""
    tried = [(at, *each) for at, variant in enumerate(variants) for each in _worth_trying(variant, accepted[at])]
    results = marked_alone([(variants[at], name, f"{value:.10g}") for at, name, value in tried], policy)
    named: defaultdict[tuple[int, str], list[tuple[float, PartResult]]] = defaultdict(list)
    for (at, name, value), result in zip(tried, results, strict=True):
        if result.status == "diagnosed":
            named[at, name].append((value, result))
    return [
        {name: _with_ranges(variant, name, named[at, name], ranges) for name, ranges in accepted[at].items()}
        for at, variant in enumerate(variants)
    ]


def _worth_trying(variant: Variant, accepted: Mapping[str, Sequence[Range]]) -> list[tuple[str, float]]:
    """List each numeric part with each of its wrong values."""
    mistaken = candidate_mistakes(variant.problem).answers(variant.in_si)[:, :, 0].tolist()
    return [
        (name, value)
        for name, values in zip(variant.problem.parts, mistaken, strict=True)
        if name in accepted
        for value in _wrong_values(variant.key[name].value, values, accepted[name])
    ]


def _with_ranges(
    variant: Variant, name: str, named: Sequence[tuple[float, PartResult]], accepted: Sequence[Range]
) -> list[NamedMistake]:
    key, is_exact = variant.key[name].value, variant.problem.parts[name].exact
    crowd = sum(0.1 <= value / key <= 10 for value, _ in named) if key else 0
    window = min(MISTAKE_WINDOW, CHANCE * math.log(10) / max(crowd, 1))
    found = []
    for at, (value, result) in enumerate(named):
        low, high = Range(value, value) if is_exact else _as_typed(value, window)
        # Neighbours meet half way.
        if at:
            low = max(low, (named[at - 1][0] + value) / 2)
        if at + 1 < len(named):
            high = min(high, (named[at + 1][0] + value) / 2)
        low = max([low, *(each.high for each in accepted if each.high < value)])
        high = min([high, *(each.low for each in accepted if each.low > value)])
        found.append(NamedMistake(low, high, result))
    return found


def _wrong_values(key: float, mistaken: Sequence[float], accepted: Sequence[Range]) -> list[float]:
    """List, in rising order, the distinct wrong numbers that mistakes and slips give."""
    values: list[float] = []
    for value in sorted(filter(math.isfinite, (*mistaken, *(key * slip for slip in _SLIPS)))):
        is_right = any(each.low <= value <= each.high for each in accepted)
        is_repeat = bool(values) and math.isclose(value, values[-1], rel_tol=_SAME)
        if not (is_right or is_repeat):
            values.append(value)
    return values


def _as_typed(value: float, window: float) -> Range:
    """A range round a value that also holds it when it is written to three figures."""
    rounded, reach, margin = float(f"{value:.3g}"), abs(value) * window, abs(value) * _SAME
    return Range(min(value - reach, rounded - margin), max(value + reach, rounded + margin))
