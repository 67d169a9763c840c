"""Whether a typed formula equals another, or a working of the solution, at every sampled point."""

import math
from collections.abc import Iterator

import numpy as np

from bank.formula_parts.keys import FormulaKey
from bank.formula_parts.terms import in_si, stands_for_turns
from bank.problem import Problem
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, Formula, apply, named
from solvers.units.registry import Array

EXACT = 1e-7
"""Relative. Two forms of one formula differ by less than this, through binary arithmetic alone."""
MAX_DECIMAL_ERROR = 0.01
"""Relative. The most that rounded constants, such as 0.333 or 3.14, may move a formula: the usual tolerance."""
MAX_ROUNDED_DECIMALS = 6
"""The most constants that are sought at once. It is far fewer than the points, so they cannot fit by chance."""
_NEWTON_STEPS = 3
_TRIAL_SHIFT = 0.01
"""In a decimal's last place. It is moved this far to find a slope, and the constant is trusted to this much."""
_MAX_SHIFT = MAX_DECIMAL_ERROR + 0.001
"""Relative. The most that one decimal is moved. It is a little over the limit, since 0.33 is 1.01% from a third."""
_TWO_FIGURES = 10
"""A decimal's digits are at least this if it has two figures. One with fewer, such as 0.3, is taken to be exact."""
_EXACT_DECIMALS = 16
"""A decimal that is a whole number of sixteenths, such as 0.25 or 0.375, is taken to be exact and not rounded."""


def agrees(typed: Formula, expected: Array, key: FormulaKey) -> bool:
    """Test a formula in SI against the expected values at the key's points.

    They must be equal. A rounded decimal, such as 0.667, may first be moved to the constant that it stands for.
    """
    with np.errstate(all="ignore"):
        gap = np.atleast_1d(evaluate(typed, key.values) - expected)
        size = np.abs(expected) + np.median(np.abs(expected))
        if not np.isfinite(gap).all() or (np.abs(gap) > MAX_DECIMAL_ERROR * size).any():
            return False
        return bool((np.abs(gap) <= EXACT * size).all()) or _agrees_unrounded(typed, expected, size, key)


def _agrees_unrounded(typed: Formula, expected: Array, size: Array, key: FormulaKey) -> bool:
    """Seek the constants behind the rounded decimals, the student's and the author's, by Gauss and Newton's method."""
    sides = [(side, node) for side, formula in enumerate((typed, key.formula)) for node in _rounded_decimals(formula)]
    if not 0 < len(sides) <= MAX_ROUNDED_DECIMALS:
        return False
    as_written = evaluate(key.formula, key.values)

    def gap(shifts: Array) -> Array:
        """Each decimal is moved by so many of its last place."""
        formulas = [typed, key.formula]
        for (side, node), shift in zip(sides, shifts, strict=True):
            moved = node.but(value=node.value * (1 + shift / _digits(node)))
            formulas[side] = formulas[side].replacing(node, moved)
        mine, theirs = (evaluate(each, key.values) for each in formulas)
        return np.atleast_1d((mine - expected * np.nan_to_num(theirs / as_written, nan=1.0)) / size)

    shifts = np.zeros(len(sides))
    for _ in range(_NEWTON_STEPS):
        now = gap(shifts)
        slopes = np.stack([(gap(shifts + step) - now) / _TRIAL_SHIFT for step in np.eye(len(sides)) * _TRIAL_SHIFT], 1)
        if not np.isfinite(slopes).all():
            return False
        shifts = shifts - np.linalg.lstsq(slopes, now, rcond=1e-6)[0]
    # A decimal may have been cut short, as 0.666 is, but it is raised only by rounding.
    is_rounding = (shifts >= -0.5 - _TRIAL_SHIFT) & (shifts < 1 - _TRIAL_SHIFT)
    is_small = np.abs(shifts) <= [_MAX_SHIFT * _digits(node) for _, node in sides]
    return bool((is_rounding & is_small).all() and (np.abs(gap(shifts)) <= EXACT).all())


def _rounded_decimals(formula: Formula) -> Iterator[Formula]:
    for node in dict.fromkeys(formula.nodes()):
        mantissa = node.text.partition("e")[0]
        if node.operator != "number" or "." not in mantissa:
            continue
        is_exact = _digits(node) < _TWO_FIGURES or float(mantissa) * _EXACT_DECIMALS % 1 == 0
        if not is_exact:
            yield node


def _digits(number: Formula) -> float:
    """A numeral's digits as a whole number: 667 for 0.667."""
    return float(number.text.partition("e")[0].replace(".", ""))


def conventions(typed: Formula, problem: Problem, part: str) -> Iterator[Formula]:
    """Yield the formula in SI under each way of measuring its angles, radians first.

    With θ given in degrees, `exp(μθ)`, `exp(μθπ/180)` and `sin(90 − θ)` all mean what their writers intend.
    """
    units = problem.graph.units
    radians = in_si(typed, problem, part)
    angular = [
        name for name in (*typed.names(), part) if units[name].angle == 1 and not stands_for_turns(problem, name)
    ]
    as_shown = {name: apply("/", named(name), units[name].factor) for name in angular if units[name].factor != 1}
    forms = [radians]
    if as_shown.keys() - {part}:
        forms.append(radians.substitute(as_shown))
    if any(units[name].pretty == "°" for name in as_shown):
        forms.append(_in_degree_mode(radians.substitute(as_shown)))
    yield from forms
    if part in as_shown or units[part].pretty == "%":
        yield from (apply("*", each, units[part].factor) for each in forms)


def _in_degree_mode(formula: Formula) -> Formula:
    """The formula as a calculator that is set to degrees works it out."""
    if formula.unit:
        return formula.but(value=float(formula.text))
    operands = tuple(map(_in_degree_mode, formula.operands))
    if formula.operator in TRIGONOMETRIC:
        return apply(formula.operator, apply("*", operands[0], math.pi / 180))
    formula = formula.but(operands=operands)
    return apply("*", formula, 180 / math.pi) if formula.operator in INVERSE_TRIGONOMETRIC else formula
