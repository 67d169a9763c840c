"""The values of the givens at which two formulas are compared. They are the same for every student."""

import random
from collections.abc import Collection, Mapping

import numpy as np

from bank.problem import Problem
from bank.variants.physical import is_possible
from bank.variants.sampling import Numbers, attempts, sample, seeds_for, take, to_si
from solvers.units.registry import Array

POINTS = 24
"""Different formulas agree at one point only by chance. Many points are for those that differ in part of the range."""
SPREADS = (0.4, 0.1, 0.02)
"""How far each given is moved from a draw, as a share of itself. The widest that leaves enough physical points is used.

Moving the givens tells a symbol from a number even if that given is fixed, and D from 2d even if D is drawn so.
"""
COUNT_SPREAD = 3
"""A count stays whole, and is raised by up to this much."""
_DRAWS = 1000


def typical_givens(problem: Problem, fixed: Mapping[str, float] | None = None) -> Numbers:
    """Draw givens, in SI, that are physical and meet `require`. If there are none, any draws will do."""
    seeds = attempts(seeds_for("", [""], problem.id), 0, _DRAWS)
    givens = to_si(problem, sample(problem, seeds, fixed), _DRAWS)
    valid = is_possible(problem, givens, _count(givens))
    return take(givens, valid) if valid.any() else givens


def scattered(problem: Problem, typical: Numbers, varied: Collection[str]) -> Numbers:
    """Move each of the varied givens by itself, and return the physical points first."""
    rows = np.resize(np.arange(_count(typical)), _DRAWS)
    for spread in SPREADS:
        points = take(typical, rows)
        points |= {name: _moved(problem, name, points[name], spread) for name in varied}
        valid = is_possible(problem, points, _DRAWS)
        if valid.sum() >= POINTS:
            break
    return take(points, np.argsort(~valid, kind="stable"))


def _moved(problem: Problem, name: str, values: Array, spread: float) -> Array:
    # Python promises that `random()` gives the same numbers for a seed in every version.
    generator = random.Random(name)
    shares = np.array([generator.random() for _ in values])
    is_count = not problem.graph.units[name].text and (values == np.round(values)).all()
    if is_count and spread == SPREADS[0]:
        return np.asarray(values + np.floor(shares * (COUNT_SPREAD + 1)))
    return np.asarray(np.where(values == 0, spread * shares, values * (1 + spread * (2 * shares - 1))))


def _count(givens: Numbers) -> int:
    return len(next(iter(givens.values())))
