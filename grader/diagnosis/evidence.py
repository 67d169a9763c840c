"""Which mistakes a student's numbers bear out.

The more mistakes crowd around a part, the closer a single number has to be: the windows are sized so that a
random number falls in one of them only by a set chance. Numbers that agree independently need no such care.
"""

import math
from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.candidates import Candidates
from bank.variants.keys import column, near
from bank.variants.physical import Mask
from grader.comparison import Comparison, Work
from solvers.graph.workings import FORMULA_RANK, ROUNDING_RANK, SUBJECT_RANK, Hypothesis
from solvers.units.registry import Array

SINGLE_CHANCE = 0.04
LIKELY_PAIR_CHANCE = 0.012
PAIR_CHANCE = 0.003
"""The share of the numbers within a factor of ten of the key that the windows may cover."""
ROUNDING_WINDOW = 0.001
"""Early rounding is claimed only when it gives the very number."""
REFUTED_WINDOW = 0.0005
"""So is a miscopied formula, by a student who has just handed in that formula's right result."""
LOOSE_WINDOW = 0.015

_SLACK = 1e-9
_TWO_DECADES = 2 * math.log(10)


class Evidence(NamedTuple):
    """What speaks for and against one candidate. Sets of parts are bit masks."""

    mistakes: tuple[Hypothesis, ...]
    loose: int
    """The wrong parts that it gives, within the allowance."""
    close: int
    """Those that it gives closely enough to stand alone."""
    against: int
    """How many right or followed-through parts it would have changed."""
    error: float


class _Hits(Struct, frozen=True):
    """The pairs of a candidate and a student that are worth a closer look."""

    rows: NDArray[np.intp]
    students: NDArray[np.intp]

    def of(self, array: NDArray[Any]) -> NDArray[Any]:
        """Parts × hits, from parts × candidates × students or from parts × 1 × students."""
        return array[:, self.rows if array.shape[1] > 1 else 0, self.students]


def gather(
    problem: Problem, candidates: Candidates, mistaken: Array, work: Work, comparison: Comparison, *, pairs: bool
) -> dict[int, list[Evidence]]:
    """The evidence for each student who has any. `mistaken` is the candidates' answers from the givens alone."""
    answers, keys = work.answers, work.keys
    # A mistake may also be made part-way, by a student who goes on from their own earlier answers.
    partway = candidates.answers(work.givens, lambda at, value: np.where(comparison.carried[at], answers[at], value))
    exact = column([part.exact for part in problem.parts.values()])
    reach = np.where(exact, 0, np.maximum(keys.allowance, LOOSE_WINDOW)) + _SLACK
    errors = [_errors(problem, answers, values) for values in (mistaken, partway)]
    fits = (errors[0] <= reach) | (errors[1] <= reach)
    wrong_fits = fits & (comparison.fresh | comparison.follows)
    fewest = 2 if pairs else 1
    hits = _Hits(*np.nonzero((fits & comparison.fresh).any(axis=0) & (wrong_fits.sum(axis=0) >= fewest)))
    if not len(hits.rows):
        return {}
    # A part that a candidate leaves as it was says nothing for it.
    unchanged = (near(hits.of(a), hits.of(b), 0) for a, b in ((mistaken, keys.value), (partway, comparison.expected)))
    throughout, later = (np.where(same, np.inf, hits.of(each)) for same, each in zip(unchanged, errors, strict=True))
    against = (hits.of(comparison.correct | comparison.follows) & ~hits.of(fits)).sum(axis=0)
    refuted = (against > 0) & (candidates.rank[hits.rows, 0] == FORMULA_RANK) & (throughout > REFUTED_WINDOW)
    error = np.fmin(np.where(refuted, np.inf, throughout), later)
    loose = (error <= hits.of(reach)) & hits.of(wrong_fits)
    if pairs:
        close = loose & (error <= _pair_windows(candidates, mistaken, work, hits) + _SLACK)
    else:
        rivals = _rivals(candidates, mistaken, work, hits) & hits.of(comparison.fresh)
        close = loose & (error <= _single_windows(candidates, mistaken, work, hits, against) + _SLACK) | rivals
        loose |= rivals
    close &= _tells(problem, candidates, work, hits)
    bits = 1 << np.arange(len(problem.parts))[:, None]
    facts = ((loose * bits).sum(axis=0), (close * bits).sum(axis=0), against, np.where(loose, error, 0).max(axis=0))
    found = defaultdict(list)
    for student, row, *rest in zip(*(each.tolist() for each in (hits.students, hits.rows, *facts)), strict=True):
        found[student].append(Evidence(candidates.mistakes[row], *rest))
    return found


def _errors(problem: Problem, answers: Array, values: Array) -> Array:
    """Relative for a number; for a choice, zero if it is the same option."""
    with np.errstate(all="ignore"):
        errors: Array = np.abs(answers / values - 1)
    for at in np.flatnonzero([bool(part.options) for part in problem.parts.values()]):
        errors[at] = np.abs(answers[at] - values[at])
    return errors


def _rivals(candidates: Candidates, mistaken: Array, work: Work, hits: _Hits) -> Mask:
    """Where an answer lies within the widened allowance, but was refused it for being nearer to this mistake."""
    answers, key = hits.of(work.answers), hits.of(work.keys.value)
    nearer = np.abs(answers - hits.of(mistaken)) < np.abs(answers - key)
    counted = candidates.rank[hits.rows, 0] < ROUNDING_RANK
    rivals: Mask = near(answers, key, hits.of(work.keys.allowance)) & nearer & counted
    return rivals


def _single_windows(candidates: Candidates, mistaken: Array, work: Work, hits: _Hits, against: Array) -> Array:
    counted = candidates.rank[:, 0] < ROUNDING_RANK
    shared = _windows(SINGLE_CHANCE, mistaken[:, counted], work, hits, apart=0.003) / np.where(against, 2, 1)
    least = hits.of(work.precision) + ROUNDING_WINDOW * counted[hits.rows]
    windows: Array = np.maximum(np.where(counted[hits.rows], shared, ROUNDING_WINDOW), least)
    return windows


def _pair_windows(candidates: Candidates, mistaken: Array, work: Work, hits: _Hits) -> Array:
    likely = _windows(LIKELY_PAIR_CHANCE, mistaken[:, candidates.likely], work, hits, apart=1e-5)
    others = _windows(PAIR_CHANCE, mistaken[:, ~candidates.likely], work, hits, apart=1e-5)
    return np.where(candidates.likely[hits.rows], likely, others)


def _windows(chance: float, mistaken: Array, work: Work, hits: _Hits, apart: float) -> Array:
    """Share a chance among the mistaken values within tenfold of the key, or of an answer beyond that."""
    students = np.flatnonzero(np.bincount(hits.students))
    mistaken, key, answers = (each[..., students] for each in (mistaken, work.keys.value, work.answers))
    with np.errstate(all="ignore"):
        centre = np.where(np.abs(np.log(answers / key)) <= _TWO_DECADES / 2, key, answers)
        logs = np.log(mistaken / centre)
        around = (np.abs(logs) < _TWO_DECADES / 2 + 1e-6) & ~near(mistaken, key, 0.01)
        crowd = 1 + (np.diff(np.sort(np.where(around, logs, np.nan), axis=1), axis=1) > apart).sum(axis=1)
    shared = chance * _TWO_DECADES / (2 * crowd[:, np.searchsorted(students, hits.students)])
    windows: Array = np.minimum(shared, hits.of(work.keys.allowance))
    return windows


def _tells(problem: Problem, candidates: Candidates, work: Work, hits: _Hits) -> Mask:
    """Whether a match on this part alone means anything. A choice never does, and a count one out rarely."""
    tells = np.ones((len(problem.parts), len(hits.rows)), dtype=bool)
    for at, part in enumerate(problem.parts.values()):
        if part.options:
            tells[at] = False
        elif part.whole:
            mistakes = [candidates.mistakes[row][0] for row in hits.rows]
            pointed = [each.rank == SUBJECT_RANK or each.mistake.id == "rounded-down" for each in mistakes]
            tells[at] = np.array(pointed) | (np.abs(hits.of(work.answers - work.keys.value)[at]) > 1)
    return tells
