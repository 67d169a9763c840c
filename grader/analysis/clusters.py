"""Unexplained answers that share a ratio to their keys: either a mistake that we lack, or a wrong key."""

import math
from collections.abc import Iterator

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from grader.analysis.class_table import ClassTable
from grader.answers.types import aligned
from grader.notices import Notice
from solvers.units.registry import Array

FEWEST_STUDENTS = 3
"""Two students share a ratio too often by chance, or by working together."""
CHANCE = 0.01
"""Report a cluster only if the chance that scattered answers form one anywhere in the assignment is below this."""

_WIDTHS = (0.006, 0.02)
"""A cluster's width in the logarithm of the ratio: for answers rounded at the end, and rounded along the way."""
_MEMBER_DISTANCE = 0.75 * _WIDTHS[-1]
"""An answer this close to a cluster's centre belongs to it. It is over half a width, to take in the stragglers."""
_NEIGHBOURS = 8
"""The fewest answers beside a window from which the density there is estimated."""
_REACH = 1.0
"""The density is also estimated over this distance on each side, which is a factor of e in the ratio."""
_NEAR_MISS = 0.1
"""Answers within about 10% of the key may be no more than loose rounding."""
_FAMILIAR_WITHIN = 0.004
"""A ratio is named as a familiar factor if it is this close, which is about the rounding of three figures."""
_FAMILIAR = {
    "2": 2, "3": 3, "4": 4, "8": 8, "3/2": 1.5, "4/3": 4 / 3, "√2": 2**0.5, "√3": 3**0.5, "π": math.pi,
    "2π": math.tau, "g": 9.81, "12": 12, "60": 60, "180/π": 180 / math.pi,
}  # fmt: skip


class Cluster(Struct, frozen=True):
    column: str
    ratio: float
    """The median of answer over key."""
    students: list[str]
    correct: int
    """How many got the key."""
    key_in_doubt: bool
    """More students agree on this ratio than agree with the key, and they are a third of those who answered."""

    @property
    def likeness(self) -> str:
        """A familiar factor that the ratio is close to, if there is one."""
        inverses = {
            f"1/{name}" if "/" not in name else "/".join(name.split("/")[::-1]): 1 / each
            for name, each in _FAMILIAR.items()
        }
        sign = "−" if self.ratio < 0 else ""
        for name, factor in (_FAMILIAR | inverses).items():
            if abs(abs(self.ratio) / factor - 1) < _FAMILIAR_WITHIN:
                return sign + name.replace("1/2π", "1/(2π)")
        return ""

    def notice(self) -> Notice:
        ratio = f"{self.ratio:.3g}"
        like = f" (about {self.likeness})" if self.likeness not in ("", ratio) else ""
        found = f"{len(self.students):,} students gave {ratio} times their key{like}"
        if self.key_in_doubt:
            message = f"{found}, and {self.correct:,} gave the key. The key may be wrong: work this part by hand."
            return Notice("key-in-doubt", message, column=self.column)
        message = f"{found}, and no known mistake explains it. Look at the working of one of them."
        return Notice("shared-ratio", message, column=self.column)


def find_clusters(table: ClassTable) -> list[Cluster]:
    """Find the groups of unexplained answers that share a ratio to their keys, the largest first."""
    ratios = np.empty(table.values.shape)
    for at, part in enumerate(table.parts):
        keys = table.keys[at, table.places]
        with np.errstate(all="ignore"):
            # A direction of 270° and one of −90° are the same answer, so they must have the same ratio.
            ratios[at] = aligned(part, table.values[at], keys) / keys
    unexplained = table.has("incorrect") & table.measured & np.isfinite(ratios) & (ratios != 0)
    correct, answered = table.has("correct").sum(axis=1), (~np.isnan(table.values)).sum(axis=1)
    limit = CHANCE / max(len(_WIDTHS) * int(unexplained.sum()), 1)
    clusters = []
    for at, column in enumerate(table.columns):
        for sign in (1, -1):
            among = np.flatnonzero(unexplained[at] & (sign * ratios[at] > 0))
            for group in _groups(np.log(sign * ratios[at, among]), limit):
                members = np.sort(among[group])
                ratio = float(f"{np.median(ratios[at, members]):.4g}")
                doubt = puts_key_in_doubt(len(members), int(correct[at]), int(answered[at]))
                clusters.append(Cluster(column, ratio, [table.students[m] for m in members], int(correct[at]), doubt))
    return sorted(clusters, key=lambda each: -len(each.students))


def puts_key_in_doubt(agreeing: int, correct: int, answered: int) -> bool:
    return agreeing > correct and 3 * agreeing >= answered


def _groups(logs: Array, limit: float) -> Iterator[NDArray[np.intp]]:
    """Yield the indices of each group that is too dense for chance. A group is removed before the next is sought."""
    left = np.argsort(logs, kind="stable")
    while len(left) >= FEWEST_STUDENTS:
        ordered = logs[left]
        chance, centre = min(_densest(ordered, width) for width in _WIDTHS)
        if chance > math.log(limit):
            return
        distance = np.abs(ordered - centre)
        yield left[distance <= _MEMBER_DISTANCE]
        left = left[distance > _MEMBER_DISTANCE]


def _densest(logs: Array, width: float) -> tuple[float, float]:
    """The logarithm of the chance of the least likely window, and its centre."""
    starts, ends = np.arange(len(logs)), np.searchsorted(logs, logs + width, side="right")
    others = ends - starts - 1
    expected = width * _background(logs, ends, width)
    # The Poisson tail is at most its first term over 1 − λ/(k + 1).
    factorials = np.concatenate(([0], np.cumsum(np.log(np.arange(1, len(logs) + 1)))))
    with np.errstate(all="ignore"):
        tail = others * np.log(expected) - expected - factorials[others] - np.log1p(-expected / (others + 1))
    chances = np.where((others + 1 >= FEWEST_STUDENTS) & (others > expected), tail, 0)
    best = int(chances.argmin())
    return float(chances[best]), float(logs[best] + logs[ends[best] - 1]) / 2


def _background(logs: Array, ends: NDArray[np.intp], width: float) -> Array:
    """The density of answers around each window, taken on whichever side it is higher."""
    starts, last = np.arange(len(logs)), len(logs) - 1
    count = np.maximum(ends - starts, _NEIGHBOURS)
    below = np.where(starts >= count, logs - logs[np.maximum(starts - count, 0)], np.inf)
    above = np.where(ends + count - 1 <= last, logs[np.minimum(ends + count - 1, last)] - logs - width, np.inf)
    beside = count / np.maximum(np.minimum(below, above), 1e-9)
    around = (np.searchsorted(logs, logs + _REACH) - np.searchsorted(logs, logs - _REACH)) / _REACH
    # Loose rounding piles answers up just outside the allowance, but it does so on both sides of the key.
    near = np.flatnonzero((np.abs(logs) < _NEAR_MISS) & (np.abs(logs + width / 2) > 0.75 * width))
    opposite = -logs[near]
    mirrored = (np.searchsorted(logs, opposite + width / 2) - np.searchsorted(logs, opposite - 1.5 * width)) / width
    background: Array = np.maximum(beside, around)
    background[near] = np.maximum(background[near], mirrored)
    return background
