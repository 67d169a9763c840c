"""A student's total for the term: a weighted mean of their assignments, less the lowest."""

from collections.abc import Mapping
from typing import NamedTuple

SHARE_DECIMALS = 9
"""Shares that agree to this many places are a tie, so that rounding error never decides which one is dropped."""


class WeightedShare(NamedTuple):
    share: float
    """The score over the assignment's maximum."""
    weight: float


class Total(NamedTuple):
    percent: float | None
    """None while no assignment counts."""
    dropped: frozenset[str]


def term_total(counted: Mapping[str, WeightedShare], drop_lowest: int) -> Total:
    """Drop the assignments with the lowest shares, and take the weighted mean of the rest.

    Of equal shares the heavier is dropped, which favours the student. An assignment of weight 0 takes no part, and
    so cannot use up a drop. The last one is never dropped.

    >>> term_total({"a": WeightedShare(0.5, 1), "b": WeightedShare(1, 1), "c": WeightedShare(0.75, 3)}, 1)
    Total(percent=81.25, dropped=frozenset({'a'}))
    """
    weighted = [name for name, each in counted.items() if each.weight > 0]
    if not weighted:
        return Total(None, frozenset())
    lowest_first = sorted(
        weighted, key=lambda name: (round(counted[name].share, SHARE_DECIMALS), -counted[name].weight)
    )
    drops = min(drop_lowest, len(weighted) - 1)
    kept = [counted[name] for name in lowest_first[drops:]]
    mean = sum(each.share * each.weight for each in kept) / sum(each.weight for each in kept)
    return Total(100 * mean, frozenset(lowest_first[:drops]))
