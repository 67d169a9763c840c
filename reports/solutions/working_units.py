"""The arithmetic that takes a number into its working unit, and how a worked solution prints a number."""

import math

from solvers.formulas.grammar import Formula, apply, number, parse
from solvers.units.registry import Unit, unit
from solvers.units.systems import TO_RADIANS

_WHOLE_DIGITS = 6


def conversion(written: Formula, shown: Unit, working: Unit) -> Formula | None:
    """The arithmetic that takes a number to its working unit, unless it only moves the decimal point."""
    ratio = shown.factor / working.factor
    if shown.offset:
        moved = apply("+", written, numeral(shown.offset / shown.factor, 6))
        return moved if math.isclose(ratio, 1) else apply("*", moved, numeral(ratio, 6))
    for name, formula in TO_RADIANS.items():
        if shown.angle == 1 and math.isclose(ratio, unit(name).factor):
            return parse(formula).substitute({"x": written})
    if math.isclose(ratio, 10 ** round(math.log10(ratio))):
        return None
    times, over = numeral(ratio, 6), numeral(1 / ratio, 6)
    return (
        apply("*", written, times) if (len(times.text), -ratio) <= (len(over.text), -1) else apply("/", written, over)
    )


def numeral(value: float, figures: int, of: Unit | None = None) -> Formula:
    """A number as it is printed, with the value in SI of just those digits. Only a rounded one keeps its last zeros."""
    if not math.isfinite(value):
        return Formula("constant", text="undefined", value=value)
    rounded = f"{value:.{figures - 1}e}"
    power = int(rounded.partition("e")[2])
    exponent = 0 if -3 <= power < _WHOLE_DIGITS else power // 3 * 3
    digits = f"{float(rounded) / 10.0**exponent + 0.0:.{max(figures - 1 - power + exponent, 0)}f}"
    suffix = f"e{exponent}" if exponent else ""
    if "." in digits and math.isclose(float(digits + suffix), value, rel_tol=1e-12):
        digits = digits.rstrip("0").rstrip(".")
    shown = float(digits + suffix)
    if of is None:
        return number(shown)._replace(text=digits + suffix)
    return Formula("number", text=digits + suffix, value=of.to_si(shown), unit=of.text)
