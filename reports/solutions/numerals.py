"""How a worked solution prints a number, and how it shows a change of unit."""

import math
from functools import lru_cache

from solvers.formulas.grammar import Formula, apply, parse
from solvers.units.quantities import printed
from solvers.units.registry import Unit, unit
from solvers.units.systems import FROM_RADIANS, TO_RADIANS

FIGURES = 4
"""One more than students are asked to keep, so that the solution's own rounding never shows in their third figure."""
MAX_FIGURES = 11
_WHOLE_DIGITS = 6
"""A number with more digits than this before its point is written with a power of ten."""
_FACTOR_FIGURES = 6
_HALF_UP = 1 + 1e-14
"""A last 5 rounds up, in every unit, whichever side of it the binary number happens to fall."""


def numeral(value: float, figures: int, of: Unit | None = None) -> Formula:
    """Return a number as it is printed, whose value is that of just those digits.

    A rounded number keeps its last zeros, as in 2.500. An exact one drops them.
    """
    if not math.isfinite(value):
        return Formula("constant", text="undefined", value=value)
    text = _digits(value, figures)
    if of is None:
        return Formula("number", (), text, float(text))
    return Formula("number", (), text, of.to_si(float(text)), of.text)


@lru_cache(maxsize=4096)
def _digits(value: float, figures: int) -> str:
    rounded = f"{value * _HALF_UP:.{figures - 1}e}"
    power = int(rounded.partition("e")[2])
    exponent = 0 if -3 <= power < _WHOLE_DIGITS else power // 3 * 3
    digits = f"{float(rounded) / 10.0**exponent + 0.0:.{max(figures - 1 - power + exponent, 0)}f}"
    suffix = f"e{exponent}" if exponent else ""
    if "." in digits and math.isclose(float(digits + suffix), value, rel_tol=1e-12):
        digits = digits.rstrip("0").rstrip(".")
    return digits + suffix


@lru_cache(maxsize=1024)
def conversion_formula(source: Unit, target: Unit) -> Formula | None:
    """Return the arithmetic in `x` that a textbook writes out: for angles, speeds of rotation and temperatures."""
    ratio = source.factor / target.factor
    if source.offset or target.offset:
        moved = parse("x")
        if source.offset:
            moved = apply("+", moved, numeral(source.offset / source.factor, _FACTOR_FIGURES))
        if not math.isclose(ratio, 1):
            moved = apply("*" if ratio > 1 else "/", moved, numeral(max(ratio, 1 / ratio), _FACTOR_FIGURES))
        return apply("-", moved, numeral(target.offset / target.factor, _FACTOR_FIGURES)) if target.offset else moved
    if source.angle == 1 or target.angle == 1:
        for name, formula in TO_RADIANS.items():
            if math.isclose(ratio, unit(name).factor):
                return parse(formula)
        for name, formula in FROM_RADIANS.items():
            if math.isclose(1 / ratio, unit(name).factor):
                return parse(formula)
    return None


@lru_cache(maxsize=1024)
def conversion_factor(source: Unit, target: Unit) -> str:
    """Return a reminder such as `1 Btu = 9338.03 in·lbf`, or nothing if only the decimal point moves."""
    small, large = sorted((source, target), key=lambda each: each.factor)
    ratio = large.factor / small.factor
    if math.isclose(ratio, 10 ** round(math.log10(ratio))):
        return ""
    return f"{printed(1, large)} = {printed(ratio, small, _FACTOR_FIGURES)}"
