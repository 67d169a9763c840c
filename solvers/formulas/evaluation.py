"""Evaluating a formula over arrays, in SI. What has no value comes out as NaN or infinity, never as an error."""

from collections import ChainMap
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from solvers.formulas.grammar import Formula, number
from solvers.formulas.linear import CONSTANT, linear_form, solve, unknowns_in
from solvers.formulas.miscopying import miscopied
from solvers.formulas.residue import (
    CANCELLED,
    LAST_BITS,
    equal,
    less,
    raw_arithmetic,
    sum_without_residue,
    within_one,
    without_residue,
)
from solvers.formulas.tables import READINGS
from solvers.units.registry import Array

Values = Mapping[str, Array]
Branches = Mapping[int, Array]
"""The values of some of a formula's nodes, by the `id` of each. They hold only while that formula is kept."""

HAND_FIGURES = 3
"""The significant figures that a student who works by hand is expected to keep."""
FULL_FIGURES = 12
"""The significant figures that we trust. Binary arithmetic leaves its residue in the few after them."""

_SUMS = ("+", "-")
_UPWARDS = 1 + 10.0**-FULL_FIGURES
"""A decimal that is stored just too small, as 0.285 is, must still round upwards."""
_EXACT_WITHIN = 1e-6
"""In units of the third figure. A value this near to its rounded form loses nothing by being rounded."""
_BISECTIONS = 52
"""One for each bit of a float's fraction."""
_PANELS = 48
"""With three Gauss points in each, a smooth integrand is right to far more figures than any tolerance needs."""
_GAUSS_POINTS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
_WHOLE_SLACK = 1e-9
"""A count that is 6.000000000000001 only through binary arithmetic must not be rounded up to 7."""


def tidy(value: float) -> float:
    """Drop the residue of binary arithmetic, so that 0.1 + 0.2 is 0.3."""
    return float(f"{value:.{FULL_FIGURES}g}")


def last_place(value: Array, figures: int) -> Array:
    """One unit in the last of so many significant figures."""
    exponent: Array = np.floor(np.log10(np.abs(value) * _UPWARDS + 1e-300)) + 1 - figures
    return 10.0**exponent


def round_figures(value: Array, figures: int) -> Array:
    place = last_place(value, figures)
    return np.round(value * _UPWARDS / place) * place


def _nudge(value: Array, places: Array) -> Array:
    """Move a value by so many units in its third figure, unless three figures hold it exactly."""
    place = last_place(value, HAND_FIGURES)
    scaled = value / place
    return value + np.where(np.abs(scaled - np.round(scaled)) < _EXACT_WITHIN, 0.0, places * place)


def _stretch(value: Array, share: Array) -> Array:
    """Move a value by a share of itself, unless three figures hold it exactly."""
    return np.where(_nudge(value, np.ones(())) == value, value, value * (1 + share))


def _condition(function: Callable[..., Any]) -> Callable[..., Any]:
    """Make a test give 1 or 0, or NaN where one of its operands is NaN."""
    return lambda *operands: np.where(np.isnan(sum(operands)), np.nan, function(*operands))


def _circular(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """Make the sine of 180° and the cosine of 90° exactly zero, although no float is exactly π."""
    return lambda angle: without_residue(function(angle), abs(angle), LAST_BITS)


def _logarithm(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """Make the logarithm of a ratio of two equal values exactly zero."""
    return lambda value: without_residue(function(value), 1.0, LAST_BITS)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "*": np.multiply, "/": np.divide, "^": np.power, "negate": np.negative,
    "sqrt": np.sqrt, "exp": np.exp, "ln": _logarithm(np.log), "log10": _logarithm(np.log10), "abs": np.abs,
    "sin": _circular(np.sin), "cos": _circular(np.cos), "tan": _circular(np.tan),
    "sinh": np.sinh, "cosh": np.cosh, "tanh": np.tanh, "atan": np.arctan, "atan2": np.arctan2,
    "asin": lambda value: np.arcsin(within_one(value)),
    "acos": lambda value: np.arccos(within_one(value)),
    "<": _condition(less), "<=": _condition(lambda a, b: np.logical_not(less(b, a))),
    ">": _condition(lambda a, b: less(b, a)), ">=": _condition(lambda a, b: np.logical_not(less(a, b))),
    "==": _condition(equal), "!=": _condition(lambda a, b: np.logical_not(equal(a, b))),
    "and": _condition(np.logical_and), "or": _condition(np.logical_or), "not": _condition(np.logical_not),
    "min": lambda *operands: reduce(np.minimum, operands),
    "max": lambda *operands: reduce(np.maximum, operands),
    "ceil": lambda value: np.ceil(value - _WHOLE_SLACK),
    "floor": lambda value: np.floor(value + _WHOLE_SLACK),
    "if": lambda test, yes, no: np.where(np.isnan(test), np.nan, np.where(test != 0, yes, no)),
    # The grammar has no words for these; they model a student's rounding and miscopying.
    "nudge": _nudge, "stretch": _stretch, "round": round_figures, "miscopy": miscopied,
}  # fmt: skip


def evaluate(formula: Formula, values: Values) -> Array:
    with np.errstate(all="ignore"):
        return np.asarray(value_of(formula, values, {}), dtype=np.float64)


def branch_values(formula: Formula, values: Values) -> Branches:
    """Evaluate each branch of a formula once, for all the edited formulas that share it."""
    found: dict[int, Array] = {}
    # The branches of a root, an integral or an equation hold unknowns, so they have no values of their own.
    if formula.operator in _OPERATIONS or formula.operator in _SUMS:
        for each in formula.operands:
            found.update(branch_values(each, values))
    if formula.operands:
        found[id(formula)] = value_of(formula, values, found)
    return found


def value_of(formula: Formula, values: Values, known: Branches) -> Any:
    """Evaluate a formula, apart from its `known` branches. The caller silences NumPy's warnings."""
    operator, operands = formula.operator, formula.operands
    if operator == "name":
        return values[formula.text]
    if not operands:
        return np.float64(np.nan if operator == "unknown" else formula.value)
    if id(formula) in known:
        return known[id(formula)]
    if operator in _SUMS:
        terms: list[Array] = []
        return sum_without_residue(_sum(formula, values, known, terms), terms)
    if operator in _OPERATIONS:
        if len(operands) == 2:  # Most nodes are these, and a list would double their cost.
            return _OPERATIONS[operator](value_of(operands[0], values, known), value_of(operands[1], values, known))
        return _OPERATIONS[operator](*[value_of(each, values, known) for each in operands])
    if formula.columns:
        wanted, known_column = formula.columns
        return READINGS[operator](wanted, known_column, value_of(operands[0], values, known))
    if operator == "solve":
        return _solved(formula, values)
    body, variable, low, high = operands
    fixed = {name: values[name] for name in formula.names()}
    method = _root if operator == "root" else _integral
    return method(
        lambda at: value_of(body, ChainMap({variable.text: at}, fixed), {}),
        value_of(low, values, known),
        value_of(high, values, known),
    )


def _sum(formula: Formula, values: Values, known: Branches, terms: list[Array]) -> Any:
    """Find a sum, and add each of its terms to `terms`."""
    if formula.operator not in _SUMS:
        terms.append(value_of(formula, values, known))
        return terms[-1]
    left, right = _sum(formula.operands[0], values, known, terms), _sum(formula.operands[1], values, known, terms)
    return left + right if formula.operator == "+" else left - right


def _solved(equations: Formula, values: Values) -> Any:
    unknowns = unknowns_in(equations)
    forms = [form for each in equations.operands if (form := linear_form(each))]
    if equations.text not in unknowns or not len(unknowns) == len(forms) == len(equations.operands):
        # Only a mistake leads here, by losing an unknown or by making an equation that is not linear.
        return np.float64(np.nan)
    rows = [[value_of(form.get(name, number(0)), values, {}) for name in (*unknowns, CONSTANT)] for form in forms]
    return solve(rows)[..., unknowns.index(equations.text)]


def _root(function: Callable[[Any], Any], low: Any, high: Any) -> Any:
    at_low, at_high = function(low), function(high)
    span = high - low
    # If small sums were made zero, the search would stop short of the root.
    with raw_arithmetic():
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            beyond = np.sign(function(middle)) * np.sign(at_low) > 0
            low, high = np.where(beyond, middle, low), np.where(beyond, high, middle)
    # A pole changes sign too, but there the function grows instead of vanishing.
    found = (at_low * at_high <= 0) & (np.abs(function(low)) <= np.maximum(np.abs(at_low), np.abs(at_high)))
    return np.where(found, without_residue(low, abs(span), LAST_BITS), np.nan)


def _integral(function: Callable[[Any], Any], low: Any, high: Any) -> Any:
    width = (high - low) / _PANELS
    points = ((panel + place, weight) for panel in range(_PANELS) for place, weight in _GAUSS_POINTS)
    total, size = np.float64(0), np.float64(0)
    for place, weight in points:
        term = weight * function(low + width * place)
        total, size = total + term, size + np.abs(term)
    return width * without_residue(np.asarray(total), size, CANCELLED)
