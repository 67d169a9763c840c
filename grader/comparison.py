"""Comparing a class's numbers with the key: which are right, and which follow from earlier wrong ones."""

import numpy as np
from msgspec import Struct, structs
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.candidates import candidate_mistakes
from bank.variants.keys import Keys, key_maker, near, of_students
from bank.variants.physical import Mask
from bank.variants.sampling import Numbers, take
from grader.answers.types import aligned
from solvers.units.registry import Array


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
        arrays = (of_students(each, students) for each in (self.answers, self.precision, self.settled))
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
    too_near_a_mistake: Mask
    """Within the widened allowance, but refused it for being nearer to a mistake than to the key."""

    def take(self, students: slice | NDArray[np.intp]) -> "Comparison":
        return Comparison(*(of_students(each, students) for each in structs.astuple(self)))


def compare(problem: Problem, work: Work) -> Comparison:
    keys, answers = work.keys, work.answers
    accepted = key_maker(problem).accepted
    by_value = np.isnan(work.settled)
    is_formula = np.array([bool(part.in_terms_of) for part in problem.parts.values()])[:, None, None]
    correct = work.within_tolerance()
    allowed = by_value & on_any(near(answers, keys.accepted, keys.allowance, keys.floor)) & ~correct
    correct |= allowed & ~_nearer_to_a_mistake(problem, work, allowed, keys.accepted)

    def carry_correct(at: int, value: Array) -> Array:
        correct[at] |= by_value[at] & near(answers[at], value, keys.tolerance[at], keys.floor[at]).any(axis=0)
        return np.where(correct[at] & ~is_formula[at], answers[at], value)

    from_correct = accepted(work.givens, carry_correct)
    # The rounding of the student's own right answers can add to that of the steps after them.
    drifted = by_value & on_any(near(answers, from_correct, keys.allowance, keys.floor)) & ~correct & ~allowed
    correct |= drifted & ~_nearer_to_a_mistake(problem, work, drifted, from_correct)
    wrong = ~np.isnan(answers) & ~correct
    choices = np.array([bool(part.options) for part in problem.parts.values()])[:, None, None]
    # A zero is never carried, since it would make every later answer trivial. A right formula holds no number to carry.
    carried = (correct & ~is_formula) | (wrong & ~choices & (answers != 0))
    from_all = accepted(work.givens, lambda at, value: np.where(carried[at], answers[at], value))
    turned = np.stack([aligned(part, from_all[at], answers[at]) for at, part in enumerate(problem.parts.values())])
    moved_by_an_error = ~near(from_all, from_correct, 0)
    leads_there = near(answers, turned, keys.allowance, keys.floor) & moved_by_an_error
    follows = wrong & (choices | (answers != 0)) & on_any(leads_there)
    return Comparison(correct, follows, wrong & ~follows, allowed & wrong)


def _nearer_to_a_mistake(problem: Problem, work: Work, doubtful: Mask, right: Array) -> Mask:
    """Find the doubtful answers that are nearer to a mistake than to the key, unless another answer rules it out."""
    found = np.zeros(doubtful.shape, dtype=bool)
    students = np.flatnonzero(doubtful.any(axis=(0, 1)))
    if len(students):
        work = work.take(students)
        mistaken = candidate_mistakes(problem).answers_on_every_route(work.givens)
        with np.errstate(all="ignore"):
            off_key = np.fmin.reduce(np.abs(work.answers - right[..., students]), axis=1, keepdims=True)
            nearer = np.abs(work.answers - mistaken) < off_key
        distinct = ~near(mistaken, work.keys.value, work.keys.tolerance, work.keys.floor)
        ruled_out = (work.within_tolerance() & distinct & ~nearer).any(axis=0)
        found[..., students] = on_any(nearer & distinct & ~ruled_out)
    return found
