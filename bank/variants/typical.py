"""A fixed sample of a problem's draws, from which its screen is set up."""

import numpy as np

from bank.problem import Problem
from bank.variants.physical import Mask, is_possible
from bank.variants.sampling import Numbers, attempts, sample, seeds_for, take, to_si
from solvers.formulas.residue import raw_arithmetic

SAMPLE_SIZE = 200
"""Enough to judge what is usual. The screen depends on the sample, so a change would give seeds other numbers."""
FEW_TRIES, MANY_TRIES = 1000, 30_000
"""The draws that the sample is taken from. The many are tried only if the few leave less than half a sample."""


def typical_givens(problem: Problem) -> tuple[bool, Numbers]:
    """Decide whether draws are screened in raw arithmetic, and sample the givens, in SI.

    Raw arithmetic decides which way an exact tie in a `require` falls, and so which numbers a seed gets. That must
    never change, so it is used for every problem that could be issued with it: one that has a possible draw, and
    neither tables nor equations. Keys are never worked out in it.
    """
    is_plain = not any(step.tables or step.equations for step in problem.graph.steps.values())
    for raw in (True, False) if is_plain else (False,):
        for count in (FEW_TRIES, MANY_TRIES):
            with raw_arithmetic(raw):
                givens, possible = possible_draws(problem, count)
            if possible.sum() >= SAMPLE_SIZE / 2:
                break
        if possible.any():
            return raw, take(givens, np.flatnonzero(possible)[:SAMPLE_SIZE])
    return False, take(givens, slice(SAMPLE_SIZE))


def possible_draws(problem: Problem, count: int) -> tuple[Numbers, Mask]:
    """Draw givens, in SI, and find those that are physical and meet `require`."""
    givens = to_si(problem, sample(problem, attempts(seeds_for("", [""], problem.id), 0, count)), count)
    return givens, is_possible(problem, givens, count)
