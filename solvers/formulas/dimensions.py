"""The dimension check: carrying dimensions through a formula."""

from collections.abc import Mapping

from solvers.errors import ProblemError
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import BINDING, COMPARISONS, Formula
from solvers.units.dimensions import describe
from solvers.units.registry import DIMENSIONLESS, Dimension, unit

_MAX_EXPONENT = 100
"""No law of engineering raises a dimension to a higher power."""
_MAX_DENOMINATOR = 1000
"""An exponent is read as a fraction, so that the cube of x^(1/3) has exactly the dimension of x."""
_VERBS = {"+": "adds", "-": "subtracts"}
_FIX = "Look for a missing or extra factor, and give each constant its unit, as in `5 kN`."


def dimension_of(formula: Formula, known: Mapping[str, Dimension]) -> Dimension:
    operator, operands = formula.operator, formula.operands
    if operator == "name":
        return known[formula.text]
    if not operands:
        return unit("m/s^2" if formula.text == "g" else formula.unit).dimension
    if operator == "solve":
        return next(
            unit(node.unit).dimension
            for node in formula.nodes()
            if node.operator == "unknown" and node.text == formula.text
        )
    if formula.columns:
        return _reading(formula, known)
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
        return _raised(inner[0], 0.5)
    if operator == "^" and inner[0] != DIMENSIONLESS and inner[1] == DIMENSIONLESS:
        return _raised(inner[0], _exponent(operands[1], inner[0]))
    must_be_pure = inner[1:] if operator == "^" else inner
    for each in must_be_pure:
        if each != DIMENSIONLESS:
            where = "An exponent" if operator == "^" else f"The argument of {operator}"
            raise ProblemError(f"{where} must be a pure number, but is {describe(each)}.", _FIX)
    return DIMENSIONLESS


def _reading(formula: Formula, known: Mapping[str, Dimension]) -> Dimension:
    wanted, searched = formula.columns
    found, needed = dimension_of(formula.operands[0], known), unit(searched.unit).dimension
    if found != needed and not formula.operands[0].is_number(0):
        cause = f"It looks for {describe(found)} in the column {searched.reference}, which holds {describe(needed)}."
        raise ProblemError(cause, "Write the column that is read first, then the column in which the value is found.")
    return unit(wanted.unit).dimension


def _product(left: Dimension, right: Dimension, power: int) -> Dimension:
    return tuple(a + b * power if b else a for a, b in zip(left, right, strict=True))


def _exponent(formula: Formula, base: Dimension) -> float:
    if formula.names() or not abs(value := float(evaluate(formula, {}))) < _MAX_EXPONENT:
        cause = f"It raises {describe(base)} to a power that is not a small, fixed number."
        raise ProblemError(cause, "Divide by a reference value first, so that the base is a pure number.")
    return value


def _raised(base: Dimension, exponent: float) -> Dimension:
    powers = [each * exponent for each in base]
    if all(each.is_integer() for each in powers):
        return tuple(map(int, powers))
    from fractions import Fraction

    return tuple(each * Fraction(exponent).limit_denominator(_MAX_DENOMINATOR) for each in base)


def _shared(operator: str, operands: tuple[Formula, ...], known: Mapping[str, Dimension]) -> Dimension:
    """The one dimension of operands that must agree. A bare zero agrees with anything."""
    found = [dimension_of(each, known) for each in operands if not each.is_number(0)] or [DIMENSIONLESS]
    for other in found[1:]:
        if other != found[0]:
            verb = _VERBS.get(operator, "compares")
            raise ProblemError(f"It {verb} {describe(found[0])} and {describe(other)}: the dimensions differ.", _FIX)
    return found[0]
