"""The residue of binary arithmetic: telling an exact zero, or an exact tie, from a small number.

In binary, 0.6 − 0.5 − 0.1 is −3 × 10⁻¹⁷, and 0.1 + 0.2 is more than 0.3. A key must come out as it does on paper.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import reduce

import numpy as np

from solvers.units.registry import Array

CANCELLED = 1e-11
"""A sum under this share of its largest term is zero. A float holds 16 figures, and earlier steps may have lost 4."""
LAST_BITS = 1e-14
"""The same share for the result of one function, such as cos 90°, where only the last bits can be wrong."""
EQUAL_WITHIN = 1e-9
"""Relative. Two values this near differ only through binary arithmetic."""

_raw = ContextVar("raw arithmetic", default=False)


@contextmanager
def raw_arithmetic(raw: bool = True) -> Iterator[None]:
    """Leave the residue in. This is for the choice of draws, which must never change, and for searches."""
    before = _raw.set(raw)
    try:
        yield
    finally:
        _raw.reset(before)


def without_residue(value: Array, size: Array | float, share: float) -> Array:
    """Make a value zero where it is less than `share` of `size`, which is not negative."""
    if _raw.get():
        return value
    is_residue = abs(value) < share * size
    return np.where(is_residue, 0.0, value) if np.count_nonzero(is_residue) else value


def sum_without_residue(total: Array, terms: Sequence[Array]) -> Array:
    """Make a sum zero where it is less than `CANCELLED` of its largest term.

    That is rare, and needs a second term of nearly that size. So the test can leave out the term with most elements.
    """
    if _raw.get():
        return total
    size, share = abs(total), 2 * len(terms) * CANCELLED
    for term in sorted(terms, key=np.size)[:-1]:
        if np.count_nonzero(size < abs(term) * share):
            return without_residue(total, reduce(np.maximum, map(abs, terms)), CANCELLED)
    return total


def equal(left: Array, right: Array) -> Array:
    return np.asarray(np.isclose(left, right, rtol=EQUAL_WITHIN, atol=0))


def less(left: Array, right: Array) -> Array:
    """Test whether one value is less than another, by more than the residue."""
    if _raw.get():
        return np.less(left, right)
    return np.greater(right - left, EQUAL_WITHIN * np.minimum(np.abs(left), np.abs(right)))


def within_one(value: Array) -> Array:
    """Bring a sine or a cosine that the residue has pushed past ±1 back to it."""
    return value if _raw.get() else np.where(np.abs(np.abs(value) - 1) < LAST_BITS, np.sign(value), value)
