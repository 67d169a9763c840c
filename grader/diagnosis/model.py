"""The probability model: how likely it is that each candidate is what made an answer wrong.

A candidate scores its prior times the likelihood of every answered part. So a right answer counts against a mistake
that would have changed it, and two wrong answers that one mistake gives count strongly for it. The rivals are unknown
mistakes, which fit any number but only weakly. All densities are over the logarithm of the answer.
"""

import numpy as np

from grader.diagnosis.papers import Papers
from grader.diagnosis.predictions import Predictions
from solvers.units.registry import Array

LOOSE = 0.2
"""The chance that a student works to fewer figures than they type."""
TIGHT_SPREAD = 0.25
"""Otherwise their rounding has this share of the part's rounding error, which is nearly its worst case."""
LOOSE_SPREAD = 0.2
"""A loose student's has this share of the part's reach."""
STRAY = 0.05
"""The chance that any other part is wrong for some reason of its own."""
LAPSE = 0.4
"""The odds that a mistake is made in some parts and not in others, against its being made throughout."""
VANISHING = 0.05
"""A huge factor that only makes a term vanish is this much less likely than its prior says."""
UNKNOWN_SPREAD = 1.1
NEAR_MISS, NEAR_MISS_SPREAD = 0.05, 0.05
WRONG_SIGN = 0.1
"""An unknown mistake is typically out by a factor of 3. These shares of them are out by 5%, or have the wrong sign."""

_LEAST_ROUNDING, _MOST_ROUNDING = 0.004, 0.05
"""Relative. A part's rounding error is kept within these, since a mistaken working rounds otherwise than the key's."""
_EXTRA_FIGURE = 10
"""Someone who types more than three figures is taken to work to one more, and so with this many times less error."""
_LEAST_LOOSE_REACH = 0.01
"""Relative. A loose student rounds this much even on a part whose answer is exact."""
_FORMULA_SPREAD = 1e-6
"""A typed formula is not rounded."""
_COUNT_SPREAD = 0.25
"""In whole units: a quarter of the gap between counts."""
_SIZE_SPREAD = 0.025
"""A quarter of the usual gap between standard sizes."""
_THREE_FIGURES = 0.5 / 1000
"""A number whose precision is finer than this has more than three figures."""
_BELL_PEAK = 0.38
"""The density of Student's t at zero, with five degrees of freedom."""


def posteriors(papers: Papers, known: Predictions, unknown: Predictions) -> Array:
    """Give an array of parts × known rows: the probability that this row is what made this part wrong."""
    spreads, any_number = _spreads(papers), _unknown_density(papers)
    right = _densities(papers.right_miss, *spreads).max(axis=0)

    def scores(rows: Predictions) -> Array:
        def of_rows(values: Array) -> Array:
            return values.take(rows.student, axis=-1)

        # Each part may be worked from the givens or from the earlier answers, whichever fits better.
        by_way = _densities(rows.miss, *map(of_rows, spreads))
        fit = np.where(rows.free, of_rows(any_number), by_way.max(axis=0))
        own_fit = np.where(rows.free, fit, (by_way * rows.changed).max(axis=0))
        stray, counted = STRAY * of_rows(any_number), papers.evidence.take(rows.student, axis=-1)
        throughout = _product_of_others(np.where(counted, fit + stray, 1))
        here_and_there = _product_of_others(np.where(counted, (fit + of_rows(right)) / 2 + stray, 1))
        prior = rows.prior * np.where(rows.vanishes, VANISHING, 1)
        return np.asarray(prior * own_fit * (throughout + LAPSE * here_and_there))

    known_scores = scores(known)
    totals = by_student(papers, known, known_scores) + by_student(papers, unknown, scores(unknown))
    return np.asarray(np.nan_to_num(known_scores / totals.take(known.student, axis=-1)))


def by_student(papers: Papers, rows: Predictions, values: Array) -> Array:
    """Add up an array of parts × rows to one of parts × students."""
    return np.stack([np.bincount(rows.student, each, papers.count) for each in values])


def _product_of_others(factors: Array) -> Array:
    """For each part, multiply the factors of all the other parts. Only ratios between one student's rows matter."""
    return np.asarray(factors.prod(axis=0) / factors)


def _densities(miss: Array, tight: Array, loose: Array) -> Array:
    """Find the likelihood of each answer, given how far a prediction misses it."""
    return np.asarray((1 - LOOSE) * _bell(miss, tight) + LOOSE * _bell(miss, loose))


def _bell(miss: Array, spread: Array) -> Array:
    """Student's t with five degrees of freedom, whose tails allow for the odd clumsy rounding."""
    base = 1 + np.square(miss / spread) / 5
    return np.asarray(_BELL_PEAK / (spread * base * base * base))


def _spreads(papers: Papers) -> tuple[Array, Array]:
    """Find how far honest arithmetic moves each answer, for a tight worker and for a loose one."""
    last_figure = papers.precision / 2
    working = np.clip(np.nan_to_num(papers.rounding_error * papers.magnified), _LEAST_ROUNDING, _MOST_ROUNDING)
    working = np.where(papers.precision < _THREE_FIGURES, working / _EXTRA_FIGURE, working)
    tight = np.hypot(last_figure, TIGHT_SPREAD * working)
    loose = np.hypot(last_figure, LOOSE_SPREAD * np.maximum(papers.reach, _LEAST_LOOSE_REACH))
    for at, part in enumerate(papers.parts):
        if part.in_terms_of:
            tight[at] = loose[at] = _FORMULA_SPREAD
        elif part.standard:
            tight[at] = loose[at] = _SIZE_SPREAD
        elif part.whole:
            is_whole = papers.answers[at] % 1 == 0
            tight[at, is_whole] = loose[at, is_whole] = _COUNT_SPREAD / np.abs(papers.answers[at, is_whole])
    return tight, loose


def _unknown_density(papers: Papers) -> Array:
    """Find the likelihood of each answer under a mistake that we have no hypothesis for."""

    def cauchy(spread: float) -> Array:
        return np.asarray(spread / np.pi / (spread**2 + papers.off**2))

    same_sign = (1 - NEAR_MISS) * cauchy(UNKNOWN_SPREAD) + NEAR_MISS * cauchy(NEAR_MISS_SPREAD)
    return np.where(papers.wrong_sign, WRONG_SIGN * cauchy(UNKNOWN_SPREAD), same_sign)
