"""The dimension check: carrying dimensions through a formula."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cache

from solvers.errors import ProblemError
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import BINDING, COMPARISONS, Formula
from solvers.units.registry import BASE_UNITS, DIMENSIONLESS, Dimension, Unit, unit

_NAMED = {
    "m": "a length", "m^2": "an area", "m^3": "a volume", "kg": "a mass", "s": "a time", "K": "a temperature",
    "N": "a force", "N*m": "a torque or energy", "Pa": "a pressure", "W": "a power", "m/s": "a speed",
    "m/s^2": "an acceleration", "1/s": "a rate or speed of rotation", "kg*m^2": "a moment of inertia",
    "N/m": "a stiffness", "A": "a current", "V": "a voltage", "ohm": "a resistance", "F": "a capacitance",
    "C": "a charge", "H": "an inductance", "W/m": "a power per length", "K/W": "a thermal resistance",
    "m*K/W": "a thermal resistance per length", "W/(m^2*K)": "a heat-transfer coefficient", "": "a pure number",
}  # fmt: skip
_MAX_EXPONENT = 100
"""No law of engineering raises a dimension to a higher power."""
_MAX_DENOMINATOR = 1000
"""An exponent is read as a fraction, so that the cube of x^(1/3) has exactly the dimension of x."""
_VERBS = {"+": "adds", "-": "subtracts"}
_FIX = "Look for a missing or extra factor, and give each constant its unit, as in `5 kN`."


@cache
def _named_units() -> dict[Dimension, Unit]:
    return {unit(text).dimension: unit(text) for text in _NAMED}


def si_unit(dimension: Dimension) -> Unit:
    """The coherent SI unit of a dimension, by its usual name if it has one."""
    if dimension in _named_units():
        return _named_units()[dimension]
    powers = [(base, power) for base, power in zip(BASE_UNITS, dimension, strict=True) if power]
    text = "*".join(base if power == 1 else f"{base}^{float(power):g}" for base, power in powers)
    return Unit(text, dimension=dimension)


def describe(dimension: Dimension) -> str:
    text = si_unit(dimension).text
    return _NAMED.get(text) or f"a quantity in {text}"


def dimension_of(formula: Formula, known: Mapping[str, Dimension]) -> Dimension:
    operator, operands = formula.operator, formula.operands
    if operator == "name":
        return known[formula.text]
    if not operands:
        return unit("m/s^2" if formula.text == "g" else formula.unit).dimension
    if operator in BINDING:
        span = _shared(operator, operands[2:], known)
        body = dimension_of(operands[0], {**known, operands[1].text: span})
        return span if operator == "root" else _product(body, span, 1)
    if operator in ("+", "-", "min", "max", "abs", "negate"):
        return _shared(operator, operands, known)
    if operator in (*COMPARISONS, "atan2"):
        _shared(operator, operands, known)
        return DIMENSIONLESS
    inner = [dimension_of(each, known) for each in operands]
    if operator == "if":
        return _shared(operator, operands[1:], known)
    if operator in ("*", "/"):
        return _product(inner[0], inner[1], 1 if operator == "*" else -1)
    if operator == "sqrt":
        return _product(DIMENSIONLESS, inner[0], Fraction(1, 2))
    if operator == "^" and inner[0] != DIMENSIONLESS and inner[1] == DIMENSIONLESS:
        return _product(DIMENSIONLESS, inner[0], _exponent(operands[1], inner[0]))
    must_be_pure = inner[1:] if operator == "^" else inner
    for each in must_be_pure:
        if each != DIMENSIONLESS:
            where = "An exponent" if operator == "^" else f"The argument of {operator}"
            raise ProblemError(f"{where} must be a pure number, but is {describe(each)}.", _FIX)
    return DIMENSIONLESS


def _product(left: Dimension, right: Dimension, power: Fraction | int) -> Dimension:
    return tuple(a + b * power if b else a for a, b in zip(left, right, strict=True))


def _exponent(formula: Formula, base: Dimension) -> Fraction:
    if formula.names() or not abs(value := float(evaluate(formula, {}))) < _MAX_EXPONENT:
        cause = f"It raises {describe(base)} to a power that is not a small, fixed number."
        raise ProblemError(cause, "Divide by a reference value first, so that the base is a pure number.")
    return Fraction(value).limit_denominator(_MAX_DENOMINATOR)


def _shared(operator: str, operands: tuple[Formula, ...], known: Mapping[str, Dimension]) -> Dimension:
    """The one dimension of operands that must agree. A bare zero agrees with anything."""
    found = [dimension_of(each, known) for each in operands if not each.is_number(0)] or [DIMENSIONLESS]
    for other in found[1:]:
        if other != found[0]:
            verb = _VERBS.get(operator, "compares")
            raise ProblemError(f"It {verb} {describe(found[0])} and {describe(other)}: the dimensions differ.", _FIX)
    return found[0]
