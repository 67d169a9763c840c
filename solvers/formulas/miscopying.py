"""The ways in which a number is copied wrongly: two neighbouring digits swapped, or one digit that is one out."""

import numpy as np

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
    digits = np.round(size / last_place)
    position = int(way) if way in SWAPS else (int(way) - len(SWAPS)) // 2
    place = 10.0 ** (FIGURES - 1 - position)
    digit = _digit(digits, place)
    if way in SWAPS:
        last_touched = place / 10
        change = (_digit(digits, last_touched) - digit) * (place - last_touched)
    else:
        last_touched = place
        change = (np.clip(digit + (-1 if int(way) % 2 else 1), 0, 9) - digit) * place
    # The zeros of 450 are written down, but those that would follow 0.45 are not.
    before_the_point = last_touched * last_place > 0.5
    written = before_the_point | (np.floor(digits / (10 * last_touched)) * 10 * last_touched != digits)
    possible = written & (change != 0) & (digits + change >= 10 ** (FIGURES - 1))
    return np.where(possible, value + np.sign(value) * change * last_place, np.nan)


def _digit(digits: Array, place: float) -> Array:
    digit: Array = np.floor(digits / place) - 10 * np.floor(digits / (10 * place))
    return digit
