"""Comparing a class's numbers with the key: which are right, and which follow from earlier wrong ones."""

import numpy as np
from msgspec import Struct, structs
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.candidates import candidate_mistakes
from bank.variants.keys import Keys, key_maker, near
from bank.variants.physical import Mask
from bank.variants.sampling import Numbers, take
from grader.answers.types import aligned
from grader.diagnosis.slips import scalings
from solvers.graph.workings import ROUNDING_RANK
from solvers.units.registry import Array

PLAUSIBLE_FACTOR = 10
"""An unexplained number is followed through only if it has the key's sign and is within this factor of it."""


def on_any(matches: Mask) -> Mask:
    """Parts × 1 × students: whether any of the workings matches."""
    return np.asarray(matches.any(axis=1, keepdims=True))


class Work(Struct, frozen=True):
    """Students' numbers beside their keys. Arrays are parts × 1 × students unless they say otherwise."""

    givens: Numbers
    keys: Keys
    answers: Array
    """In the parts' units; NaN where there is no number."""
    precision: Array
    """Half a unit in the last figure that was typed, relative to the answer."""
    settled: Array
    """1 or 0 where the type of answer has already found it right or wrong; otherwise NaN."""

    def take(self, students: slice | NDArray[np.intp]) -> "Work":
        arrays = (self.answers[..., students], self.precision[..., students], self.settled[..., students])
        return Work(take(self.givens, students), self.keys.take(students), *arrays)

    def within_tolerance(self) -> Mask:
        keys = self.keys
        within = on_any(near(self.answers, keys.accepted, keys.tolerance, keys.floor))
        return np.where(np.isnan(self.settled), within, self.settled == 1)


class Comparison(Struct, frozen=True):
    correct: Mask
    follows: Mask
    """Wrong, but what the student's own earlier wrong answers lead to."""
    fresh: Mask
    """Wrong for a reason of its own."""
    carried: Mask
    """The answers that later steps are taken to go on from."""
    expected: Array
    """What each part should be, given the answers carried into it."""

    def take(self, students: slice | NDArray[np.intp]) -> "Comparison":
        return Comparison(*(each[..., students] for each in structs.astuple(self)))


def compare(problem: Problem, work: Work, mistaken: Array) -> Comparison:
    """`mistaken` holds the answers of each single mistake, as parts × mistakes × students."""
    keys, answers = work.keys, work.answers
    accepted = key_maker(problem).accepted
    by_value = np.isnan(work.settled)
    correct = work.within_tolerance() | by_value & _honestly_rounded(problem, work, mistaken)

    def carry_correct(at: int, value: Array) -> Array:
        correct[at] |= by_value[at] & near(answers[at], value, keys.tolerance[at], keys.floor[at]).any(axis=0)
        return np.where(correct[at], answers[at], value)

    from_correct = accepted(work.givens, carry_correct)
    wrong = ~np.isnan(answers) & ~correct
    choices = np.array([bool(part.options) for part in problem.parts.values()])[:, None, None]
    carried = correct | wrong & ~choices & _worth_following(problem, work, mistaken)
    from_all = accepted(work.givens, lambda at, value: np.where(carried[at], answers[at], value))
    turned = np.stack([aligned(part, from_all[at], answers[at]) for at, part in enumerate(problem.parts.values())])
    leads_there = near(answers, turned, keys.allowance, keys.floor) & ~near(from_all, from_correct, 0)
    follows = wrong & (choices | (answers != 0)) & on_any(leads_there)
    return Comparison(correct, follows, wrong & ~follows, carried, from_all[:, :1])


def _honestly_rounded(problem: Problem, work: Work, mistaken: Array) -> Mask:
    """Within the widened allowance, and no nearer to a mistake that the student's other answers leave open."""
    keys, answers = work.keys, work.answers
    allowed = on_any(near(answers, keys.accepted, keys.allowance, keys.floor))
    doubtful = np.flatnonzero((allowed & ~work.within_tolerance()).any(axis=(0, 1)))
    work, mistaken = work.take(doubtful), mistaken[..., doubtful]
    with np.errstate(all="ignore"):
        off_key = np.fmin.reduce(np.abs(work.answers - work.keys.accepted), axis=1, keepdims=True)
        nearer = np.abs(work.answers - mistaken) < off_key
    distinct = ~near(mistaken, work.keys.value, work.keys.tolerance, work.keys.floor)
    ruled_out = (work.within_tolerance() & distinct & ~nearer).any(axis=0)
    rivals = nearer & distinct & ~ruled_out & (candidate_mistakes(problem).singles.rank < ROUNDING_RANK)
    allowed[..., doubtful] &= ~on_any(rivals)
    return allowed


def _worth_following(problem: Problem, work: Work, mistaken: Array) -> Mask:
    """A number of about the right size, or one that a known mistake gives. A zero buys nothing."""
    keys = work.keys
    with np.errstate(all="ignore"):
        ratio = work.answers / keys.value
        decades = np.log10(np.abs(ratio))
        plausible = (ratio > 0) & (np.abs(decades) <= np.log10(PLAUSIBLE_FACTOR) + 1e-9)
        slipped = np.abs(decades - np.round(decades)) <= np.log10(1 + keys.allowance)
    slipped &= np.where(ratio > 0, np.abs(decades) < 12.5, np.abs(decades) < 0.5)
    for at, part in enumerate(problem.parts.values()):
        for factor, _ in scalings(problem, part):
            slipped[at] |= near(ratio[at], np.array(factor), keys.allowance[at])
    explained = on_any(near(work.answers, mistaken, keys.allowance))
    worth: Mask = (plausible | slipped | explained) & (work.answers != 0)
    return worth
