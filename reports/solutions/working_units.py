"""The one system of units in which a worked solution does its arithmetic: m, kg, N and s, or in, lbf and s."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from solvers.errors import ProblemError
from solvers.formulas.dimensions import si_unit
from solvers.formulas.grammar import Formula, apply, number, parse
from solvers.units.registry import DIMENSIONLESS, Unit, unit

_ANGULAR = {"rpm": "2 * pi * x / 60", "deg": "x * pi / 180", "rev": "2 * pi * x"}
_ENERGY = re.compile(r"J|Wh|Btu|cal")
_WHOLE_DIGITS = 6


def is_customary(units: Iterable[Unit]) -> bool:
    """Whether to work in inches and pounds. Nobody does so with volts."""
    measured = [each for each in units if any(each.dimension[:2])]
    electrical = any(any(each.dimension[4:]) for each in measured)
    return not electrical and 2 * sum(each.customary for each in measured) > len(measured)


@lru_cache(maxsize=1024)
def working_unit(shown: Unit, customary: bool) -> Unit:
    """The coherent unit for a quantity. It is `shown` itself if that needs no conversion."""
    found = _inch_pound(shown) if customary and any(shown.dimension[:2] + shown.dimension[3:]) else _metric(shown)
    return shown if math.isclose(found.factor, shown.factor) and not shown.offset else found


def _metric(shown: Unit) -> Unit:
    """Each name is converted in place, so that kJ/(kg·K) becomes J/(kg·K) and not m²/(s²·K)."""
    try:
        found = unit(re.sub(r"°?[^\W\d⁰¹²³⁴-⁹]+|[°%]", lambda name: _metric_name(unit(name[0])), shown.text))
    except ProblemError:
        return si_unit(shown.dimension)
    return found if found.dimension == shown.dimension and found.factor == 1 else si_unit(shown.dimension)


def _metric_name(single: Unit) -> str:
    if single.angle == 1:
        return "rad" if single.dimension == DIMENSIONLESS else "rad/s"
    if single.text.endswith("Hz"):
        return "Hz"
    return "J" if _ENERGY.search(single.text) else si_unit(single.dimension).text


def _inch_pound(shown: Unit) -> Unit:
    if shown.dimension == unit("psi").dimension:
        return unit("psi")
    length, mass, time, temperature = shown.dimension[:4]
    powers = {"lbf": mass, "in": length - mass, "s": time + 2 * mass, "degR": temperature}
    factor = math.prod((5 / 9 if name == "degR" else unit(name).factor) ** float(by) for name, by in powers.items())
    top, bottom = (
        [name if abs(by) == 1 else f"{name}^{abs(float(by)):g}" for name, by in powers.items() if by * side > 0]
        for side in (1, -1)
    )
    below = f"/({'*'.join(bottom)})" if len(bottom) > 1 else "".join(f"/{each}" for each in bottom)
    return Unit((("*".join(top) or "1") + below).replace("degR", "°R"), factor, shown.dimension)


def conversion(written: Formula, shown: Unit, working: Unit) -> Formula | None:
    """The arithmetic that takes a number to its working unit, unless it only moves the decimal point."""
    ratio = shown.factor / working.factor
    if shown.offset:
        moved = apply("+", written, numeral(shown.offset / shown.factor, 6))
        return moved if math.isclose(ratio, 1) else apply("*", moved, numeral(ratio, 6))
    for name, formula in _ANGULAR.items():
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
