"""Whether a typed formula equals another, or a working of the solution, at every sampled point."""

import math
from collections.abc import Iterator

import numpy as np

from bank.formula_parts.keys import FormulaKey
from bank.formula_parts.terms import counts_turns, in_si
from bank.problem import Problem
from solvers.formulas.evaluation import Values, evaluate
from solvers.formulas.grammar import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, Formula, apply, named
from solvers.units.registry import Array

EXACT = 1e-7
"""Relative. Two forms of one formula differ by less than this, through binary arithmetic alone."""
MAX_DECIMAL_ERROR = 0.01
"""Relative. The most that rounded constants, such as 0.333 or 3.14, may move a formula: the usual tolerance."""
_EXACT_DECIMALS = 16
"""A decimal that is a whole number of sixteenths, such as 0.25 or 0.375, is taken to be exact and not rounded."""


def agrees(typed: Formula, expected: Array, key: FormulaKey) -> bool:
    """Test a formula in SI against the expected values at the key's points."""
    with np.errstate(all="ignore"):
        gap = evaluate(typed, key.values) - expected
        size = np.abs(expected)
        rounding = _decimal_error(typed, key.values) + _decimal_error(key.formula, key.values)
        allowed = EXACT * (size + np.median(size)) + np.fmin(rounding, MAX_DECIMAL_ERROR) * size
        return bool(np.all((np.abs(gap) <= allowed) & np.isfinite(expected)))


def _decimal_error(formula: Formula, values: Values) -> Array:
    """How far the formula moves, relative to itself, if each rounded decimal is out by half of its last place."""
    error = np.zeros(())
    for node in dict.fromkeys(formula.nodes()):
        digits = node.text.partition("e")[0]
        figures = digits.replace(".", "").lstrip("0")
        if node.operator == "number" and "." in digits and len(figures) > 1 and float(digits) * _EXACT_DECIMALS % 1:
            moved = replaced(formula, node, node._replace(value=node.value * (1 + 0.5 / float(figures))))
            error = error + np.abs(evaluate(moved, values) / evaluate(formula, values) - 1)
    return np.nan_to_num(error)


def replaced(formula: Formula, old: Formula, new: Formula) -> Formula:
    if formula == old:
        return new
    return formula._replace(operands=tuple(replaced(each, old, new) for each in formula.operands))


def conventions(typed: Formula, problem: Problem, part: str) -> Iterator[Formula]:
    """Yield the formula in SI under each way of measuring its angles, radians first.

    With θ given in degrees, `exp(μθ)`, `exp(μθπ/180)` and `sin(90 − θ)` all mean what their writers intend.
    """
    units = problem.graph.units
    radians = in_si(typed, problem, part)
    angular = [name for name in (*typed.names(), part) if units[name].angle == 1 and not counts_turns(problem, name)]
    as_shown = {name: apply("/", named(name), units[name].factor) for name in angular if units[name].factor != 1}
    forms = [radians]
    if as_shown.keys() - {part}:
        forms.append(radians.substitute(as_shown))
    if any(units[name].pretty == "°" for name in as_shown):
        forms.append(_in_degree_mode(radians.substitute(as_shown)))
    yield from forms
    if part in as_shown:
        yield from (apply("*", each, units[part].factor) for each in forms)


def _in_degree_mode(formula: Formula) -> Formula:
    """The formula as a calculator that is set to degrees works it out."""
    if formula.unit:
        return formula._replace(value=float(formula.text))
    operands = tuple(map(_in_degree_mode, formula.operands))
    if formula.operator in TRIGONOMETRIC:
        return apply(formula.operator, apply("*", operands[0], math.pi / 180))
    formula = formula._replace(operands=operands)
    return apply("*", formula, 180 / math.pi) if formula.operator in INVERSE_TRIGONOMETRIC else formula
