"""Which mistakes a student's numbers bear out.

The more mistakes crowd around a part, the closer a single number has to be: the windows are sized so that a
random number falls in one of them only by a set chance. Numbers that agree independently need no such care.
"""

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from slipmark.bank.key import near
from slipmark.bank.physical import Mask
from slipmark.bank.problem import Problem
from slipmark.bank.suspects import Candidates
from slipmark.grader.comparison import Comparison, Work
from slipmark.solvers.units import Array
from slipmark.solvers.workings import ROUNDING_RANK, SUBJECT_RANK, Hypothesis

SINGLE_CHANCE = 0.04
PAIR_CHANCE = 0.015
"""The share of the numbers within a factor of ten of the key that the windows may cover."""
ROUNDING_WINDOW = 0.001
"""Early rounding is claimed only when it gives the very number."""
LOOSE_WINDOW = 0.015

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


def gather(
    problem: Problem,
    candidates: Candidates,
    mistaken: Array,
    work: Work,
    comparison: Comparison,
    *,
    pairs: bool,
) -> dict[int, list[Evidence]]:
    """The evidence for each student who has any. `mistaken` is the candidates' answers from the givens alone."""
    answers, keys = work.answers, work.keys
    # A mistake may also be made part-way, by a student who goes on from their own earlier answers.
    partway = candidates.answers(work.givens, lambda at, v: np.where(comparison.carried[at], answers[at], v))
    exact = np.array([part.exact for part in problem.parts.values()])[:, None, None]
    reach = np.where(exact, 0, np.maximum(keys.allowance, LOOSE_WINDOW))
    with np.errstate(all="ignore"):
        errors = [np.abs(answers / values - 1) for values in (mistaken, partway)]
    for error, values in zip(errors, (mistaken, partway), strict=True):
        for at in np.flatnonzero([bool(part.options) for part in problem.parts.values()]):
            error[at] = np.abs(answers[at] - values[at])
    fits = (errors[0] <= reach + 1e-9) | (errors[1] <= reach + 1e-9)
    wrong_fits = fits & (comparison.fresh | comparison.follows)
    hit = (fits & comparison.fresh).any(axis=0) & (wrong_fits.sum(axis=0) >= (2 if pairs else 1))
    rows, students = np.nonzero(hit)
    if not len(rows):
        return {}

    def at_hits(array: Array | Mask) -> Array:
        return np.broadcast_to(array, mistaken.shape)[:, rows, students].astype(np.float64)

    changed = (
        ~near(at_hits(mistaken), at_hits(keys.value), 0),
        ~near(at_hits(partway), at_hits(comparison.expected), 0),
    )
    error = np.fmin(*(np.where(c, at_hits(e), np.inf) for c, e in zip(changed, errors, strict=True)))
    loose = (error <= at_hits(reach) + 1e-9) & (at_hits(wrong_fits) > 0)
    against = ((at_hits(comparison.correct | comparison.follows) > 0) & (at_hits(fits) == 0)).sum(axis=0)
    lookers = np.flatnonzero(hit.any(axis=0))
    back = np.searchsorted(lookers, students)
    counted = candidates.rank[:, 0] < ROUNDING_RANK
    crowd = _crowding(mistaken[:, counted][..., lookers], keys.value[..., lookers], answers[..., lookers], pairs)[
        :, back
    ]
    window = (PAIR_CHANCE if pairs else SINGLE_CHANCE) * _TWO_DECADES / (2 * crowd) / np.where(against, 2, 1)
    window = np.where(counted[rows], np.minimum(window, at_hits(keys.allowance)), ROUNDING_WINDOW)
    if not pairs:
        window = np.maximum(window, at_hits(work.precision) + ROUNDING_WINDOW * counted[rows])
        # The widened allowance was refused to these answers because they are nearer to a mistake.
        refused = near(at_hits(answers), at_hits(keys.value), at_hits(keys.allowance))
        nearer = np.abs(at_hits(answers) - at_hits(mistaken)) < np.abs(at_hits(answers) - at_hits(keys.value))
        loose |= (forced := refused & nearer & counted[rows] & (at_hits(comparison.fresh) > 0))
        window = np.where(forced, np.inf, window)
    close = loose & (error <= window + 1e-9) & _tells(problem, candidates, rows, at_hits(answers), at_hits(keys.value))
    bits = 1 << np.arange(len(problem.parts))[:, None]
    columns = (
        (loose * bits).sum(axis=0),
        (close * bits).sum(axis=0),
        against,
        np.where(loose, error, 0).max(axis=0),
    )
    found = defaultdict(list)
    for student, row, *facts in zip(*(each.tolist() for each in (students, rows, *columns)), strict=True):
        found[student].append(Evidence(candidates.mistakes[row], *facts))
    return found


def _crowding(mistaken: Array, key: Array, answers: Array, pairs: bool) -> Array:
    """Parts × students: how many mistaken values lie within tenfold of the key, or of an answer beyond that."""
    with np.errstate(all="ignore"):
        centre = np.where(np.abs(np.log(answers / key)) <= _TWO_DECADES / 2, key, answers)
        logs = np.log(mistaken / centre)
        around = (np.abs(logs) < _TWO_DECADES / 2 + 1e-6) & ~near(mistaken, key, 0.01)
        logs = np.sort(np.where(around, logs, np.nan), axis=1)
        crowd: Array = 1.0 + (np.diff(logs, axis=1) > (1e-5 if pairs else 0.003)).sum(axis=1)
    return crowd


def _tells(problem: Problem, candidates: Candidates, rows: NDArray[np.intp], answers: Array, key: Array) -> Mask:
    """Whether a match on this part alone means anything. A choice never does, and a count one out rarely."""
    tells = np.ones(answers.shape, dtype=bool)
    for at, part in enumerate(problem.parts.values()):
        if part.options:
            tells[at] = False
        elif part.whole:
            mistakes = [candidates.mistakes[row][0] for row in rows]
            pointed = [each.rank == SUBJECT_RANK or each.mistake.id == "rounded-down" for each in mistakes]
            tells[at] = np.array(pointed) | (np.abs(answers[at] - key[at]) > 1)
    return tells
