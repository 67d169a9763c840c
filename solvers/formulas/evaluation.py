"""Evaluating a formula over arrays, in SI. What has no value comes out as NaN or infinity, never as an error."""

from collections import ChainMap
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from solvers.formulas.grammar import Formula
from solvers.units.registry import Array

Values = Mapping[str, Array]

_BISECTIONS = 52
_PANELS = 48
_GAUSS_POINTS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
_WHOLE_SLACK = 1e-9
"""A count that is 6.000000000000001 only through binary arithmetic must not be rounded up to 7."""


def last_place(value: Array, figures: int) -> Array:
    """One unit in the last of so many significant figures."""
    return 10.0 ** (np.floor(np.log10(np.abs(value) * (1 + 1e-12) + 1e-300)) + 1 - figures)


def round_figures(value: Array, figures: int) -> Array:
    place = last_place(value, figures)
    return np.round(value * (1 + 1e-12) / place) * place


def _nudge(value: Array, places: Array) -> Array:
    """Move a value by so many units in its third figure, unless three figures hold it exactly."""
    place = last_place(value, 3)
    scaled = value / place
    return value + np.where(np.abs(scaled - np.round(scaled)) < 1e-6, 0.0, places * place)


def _stretch(value: Array, share: Array) -> Array:
    """Move a value by a share of itself, unless three figures hold it exactly."""
    return np.where(_nudge(value, np.ones(())) == value, value, value * (1 + share))


def _test(function: Callable[..., Any]) -> Callable[..., Any]:
    """A condition is 1 or 0, and has no value where an operand has none."""
    return lambda *operands: np.where(np.isnan(sum(operands)), np.nan, function(*operands))


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power, "negate": np.negative,
    "sqrt": np.sqrt, "exp": np.exp, "ln": np.log, "log10": np.log10, "abs": np.abs,
    "sin": np.sin, "cos": np.cos, "tan": np.tan, "sinh": np.sinh, "cosh": np.cosh, "tanh": np.tanh,
    "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "atan2": np.arctan2,
    "<": _test(np.less), "<=": _test(np.less_equal), ">": _test(np.greater), ">=": _test(np.greater_equal),
    "==": _test(lambda a, b: np.isclose(a, b, rtol=1e-9, atol=0)),
    "!=": _test(lambda a, b: ~np.isclose(a, b, rtol=1e-9, atol=0)),
    "and": _test(np.logical_and), "or": _test(np.logical_or), "not": _test(np.logical_not),
    "min": lambda *operands: reduce(np.minimum, operands),
    "max": lambda *operands: reduce(np.maximum, operands),
    "ceil": lambda value: np.ceil(value - _WHOLE_SLACK),
    "floor": lambda value: np.floor(value + _WHOLE_SLACK),
    "if": lambda test, yes, no: np.where(np.isnan(test), np.nan, np.where(test != 0, yes, no)),
    # The grammar has no words for these; they model a student's rounding.
    "nudge": _nudge, "stretch": _stretch, "round": round_figures,
}  # fmt: skip


def evaluate(formula: Formula, values: Values) -> Array:
    with np.errstate(all="ignore"):
        return np.asarray(_evaluate(formula, values), dtype=np.float64)


def _evaluate(formula: Formula, values: Values) -> Any:
    operator, operands = formula.operator, formula.operands
    if not operands:
        return values[formula.text] if operator == "name" else np.float64(formula.value)
    if operator in _OPERATIONS:
        return _OPERATIONS[operator](*[_evaluate(each, values) for each in operands])
    body, variable, low, high = operands
    known = {name: values[name] for name in formula.names()}
    method = _root if operator == "root" else _integral
    return method(
        lambda at: _evaluate(body, ChainMap({variable.text: at}, known)),
        _evaluate(low, values),
        _evaluate(high, values),
    )


def _root(function: Callable[[Any], Any], low: Any, high: Any) -> Any:
    at_low, at_high = function(low), function(high)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        beyond = np.sign(function(middle)) * np.sign(at_low) > 0
        low, high = np.where(beyond, middle, low), np.where(beyond, high, middle)
    # A pole changes sign too, but there the function grows instead of vanishing.
    found = (at_low * at_high <= 0) & (np.abs(function(low)) <= np.maximum(np.abs(at_low), np.abs(at_high)))
    return np.where(found, low, np.nan)


def _integral(function: Callable[[Any], Any], low: Any, high: Any) -> Any:
    width = (high - low) / _PANELS
    points = ((panel + place, weight) for panel in range(_PANELS) for place, weight in _GAUSS_POINTS)
    return width * sum(weight * function(low + width * place) for place, weight in points)
