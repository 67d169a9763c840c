"""The ways in which a number is copied wrongly: two neighbouring digits swapped, or one digit that is one out."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from solvers.units.registry import Array

FIGURES = 4
"""Digits beyond these change an answer too little for anyone to notice."""
SWAPS = range(3)
"""These ways swap the first and second digits, the second and third, and the third and fourth."""
MISREADINGS = range(3, 9)
"""These ways take one off the first digit, add one to it, and then do the same to the second and the third."""


def miscopied(value: Array, way: float) -> Array:
    """Return a value as it is after one way of miscopying, or NaN where that way cannot happen to it.

    >>> [float(miscopied(np.array(425.0), way)) for way in (0, 1, 2, 3, 6)]
    [245.0, 452.0, nan, 325.0, 435.0]
    """
    size = np.abs(value) * (1 + 1e-12)
    last_place = 10.0 ** (np.floor(np.log10(size)) + 1 - FIGURES)
    digits = np.round(size / last_place).astype(np.intp)
    last_touched, changes, among_figures = _changes(int(way))
    # The zeros of 450 are written down, but those that would follow 0.45 are not.
    written = (last_touched * last_place > 0.5) | among_figures.take(digits, mode="clip")
    return np.where(written, value + np.sign(value) * changes.take(digits, mode="clip") * last_place, np.nan)


@cache
def _changes(way: int) -> tuple[float, Array, NDArray[np.bool_]]:
    """Find the last place that a way touches, and make two tables to look up by a number's digits.

    The first has what the way adds to the digits, or NaN. The second says whether that place comes before the
    trailing zeros.
    """
    digits = np.arange(10**FIGURES + 1.0)
    position = way if way in SWAPS else (way - len(SWAPS)) // 2
    place = 10.0 ** (FIGURES - 1 - position)
    digit = _digit(digits, place)
    if way in SWAPS:
        last_touched = place / 10
        change = (_digit(digits, last_touched) - digit) * (place - last_touched)
    else:
        last_touched = place
        change = (np.clip(digit + (-1 if way % 2 else 1), 0, 9) - digit) * place
    possible = (change != 0) & (np.minimum(digits, digits + change) >= 10 ** (FIGURES - 1))
    among_figures = np.floor(digits / (10 * last_touched)) * 10 * last_touched != digits
    return last_touched, np.where(possible, change, np.nan), among_figures


def _digit(digits: Array, place: float) -> Array:
    digit: Array = np.floor(digits / place) - 10 * np.floor(digits / (10 * place))
    return digit
