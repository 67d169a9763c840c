"""The lines of mathematics in a worked solution: a value in each of its units, a calculation, or a comparison.

Nothing here sees a variant, only numbers as they are printed. So students who have the same numbers on a line share it.
"""

from collections.abc import Iterator
from functools import lru_cache

from msgspec.structs import replace

from reports.solutions.lines import Equation, Line, Maths, Sentence
from reports.solutions.numerals import FIGURES, conversion_factor, conversion_formula, numeral
from reports.solutions.outline import Outline
from reports.solutions.plan import Plan, Template
from reports.solutions.substitution import GIVEN_FIGURES, Numerals, in_numbers
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import Formula, apply, number

_SPARE_FIGURES = 2
"""A value that is only passed through on one line has so many more figures, so that it adds no rounding."""
_ROUNDINGS = {"ceil": "Round up to a whole number:", "floor": "Round down to a whole number:"}


@lru_cache(maxsize=4096)
def value_lines(plan: Plan, name: str, results: Numerals) -> tuple[Equation, ...]:
    """Write the value of a given or a step alone. `results` has it in each of the plan's units."""
    return _in_every_unit(plan, name, None, None, results)


@lru_cache(maxsize=8192)
def calculation_lines(plan: Plan, name: str, inputs: Numerals, results: Numerals) -> tuple[Line, ...]:
    """Write a step as its formula, its numbers and its value."""
    outline, template, symbol = plan.outline, plan.templates[name], _symbol(plan, name)
    formula, numbers = template.in_symbols, in_numbers(template, inputs)
    if formula.operator == "root":
        unknown = {formula.operands[1].text: symbol.formula}
        body, filled = (each.operands[0].substitute(unknown) for each in (formula, numbers))
        return *_solving(outline, body, filled), *value_lines(plan, name, results)
    lines: list[Line] = []
    roots = list(zip(_roots(formula), _roots(numbers), strict=True)) if template.has_root else []
    for root, filled in roots:
        found = numeral(float(evaluate(filled, {})), FIGURES + _SPARE_FIGURES)
        lines += _solving(outline, root.operands[0], filled.operands[0])
        lines.append(Equation(outline.maths(root.operands[1]), results=(_maths(outline, found),)))
        formula, numbers = formula.replacing(root, root.operands[1]), numbers.replacing(filled, found)
    if formula.operator in _ROUNDINGS and formula.operands[0].operands:
        return *lines, *_rounding(outline, formula, numbers), *value_lines(plan, name, results)
    # The entries of a table have no symbols, and a formula of plain numbers would only be printed twice.
    has_symbols = formula.operator != "number" and not plan.decided[name].readings
    shows_numbers = _is_arithmetic(numbers, results[0]) and (numbers != formula or not has_symbols)
    in_symbols = outline.maths(formula)
    shown = in_symbols if has_symbols and in_symbols.latex != symbol.latex else None
    return *lines, *_in_every_unit(plan, name, shown, _maths(outline, numbers) if shows_numbers else None, results)


def balance(outline: Outline, equation: Formula) -> Equation:
    """Write `left = right` in symbols."""
    left, right = equation.operands
    return Equation(outline.maths(left), outline.maths(right))


def balance_in_numbers(outline: Outline, equation: Formula) -> Equation:
    left, right = equation.operands
    return Equation(_maths(outline, left), numbers=_maths(outline, right))


@lru_cache(maxsize=2048)
def compared_side(outline: Outline, side: Template, inputs: Numerals, value: Formula) -> Maths | Equation:
    """Write one side of a comparison with its value."""
    if side.formula.operator == "number":
        return _maths(outline, value)
    numbers = in_numbers(side, inputs)
    filled = _maths(outline, numbers) if _is_arithmetic(numbers, value) and numbers != side.formula else None
    return Equation(outline.maths(side.in_symbols), None, filled, (_maths(outline, value),))


def _rounding(outline: Outline, formula: Formula, numbers: Formula) -> list[Line]:
    """Write the value before it is rounded, and say which way it goes. `floor(x + 0.5)` goes to the nearest."""
    words, (inner,), (filled,) = _ROUNDINGS[formula.operator], formula.operands, numbers.operands
    if formula.operator == "floor" and inner.operator == "+" and inner.operands[1].is_number(0.5):
        words, inner, filled = "Round to the nearest whole number:", inner.operands[0], filled.operands[0]
    unrounded = _maths(outline, _unrounded(float(evaluate(filled, {}))))
    working = _maths(outline, filled) if filled.operands else None
    return [Equation(outline.maths(inner), None, working, (unrounded,)), Sentence((words,))]


def _solving(outline: Outline, body: Formula, numbers: Formula) -> list[Line]:
    first, second = (each if each.operator == "-" else apply("-", each, number(0)) for each in (body, numbers))
    return [balance(outline, first), balance_in_numbers(outline, second), Sentence(("Solve this by trial:",))]


def _maths(outline: Outline, numbers: Formula) -> Maths:
    """Unlike `Outline.maths`, this keeps nothing: there is no end to formulas in numbers."""
    return Maths(numbers, outline.symbols)


@lru_cache(maxsize=4096)
def _symbol(plan: Plan, name: str, unit_at: int = 0) -> Maths:
    return plan.outline.maths(plan.outline.name_in(name, plan.units[name][unit_at]))


def _in_every_unit(
    plan: Plan, name: str, formula: Maths | None, numbers: Maths | None, results: Numerals
) -> tuple[Equation, ...]:
    """Write an equation, and carry it on into each other unit. A speed's other symbol starts a new one."""
    outline, units = plan.outline, plan.units[name]
    equations = [Equation(_symbol(plan, name), formula, numbers, (_maths(outline, results[0]),))]
    for at in range(1, len(units)):
        result, symbol, before = _maths(outline, results[at]), _symbol(plan, name, at), equations[-1]
        template = conversion_formula(units[at - 1], units[at])
        bare = Formula("number", text=results[at - 1].text, value=results[at - 1].value)
        stays_zero = bare.text == result.formula.text == "0"
        numbers = _maths(outline, template.substitute({"x": bare})) if template and not stays_zero else None
        remark = "" if template else conversion_factor(units[at - 1], units[at])
        if symbol is before.symbol:
            remarks = "; ".join(filter(None, (before.remark, remark)))
            equations[-1] = replace(before, results=(*before.results, *filter(None, [numbers]), result), remark=remarks)
        else:
            formula = outline.maths(template.substitute({"x": before.symbol.formula})) if template else None
            equations.append(Equation(symbol, formula, numbers, (result,), remark=remark))
    part = outline.problem.parts.get(name)
    if not part or part.in_terms_of:
        return tuple(equations)
    asked = next(each.text for each in units if each.equals(part.unit))
    return tuple([_boxed(each, asked) for each in equations])


def _boxed(equation: Equation, unit_text: str) -> Equation:
    """Mark the value in this unit as the answer."""
    values = (side for side in equation.results if not side.formula.operands and side.formula.unit == unit_text)
    return replace(equation, answer=next(values, None))


def _is_arithmetic(numbers: Formula, result: Formula) -> bool:
    """Whether a formula in numbers says more than its result does. −175 does not, but −(−175) does."""
    if numbers.operator == "negate" and not numbers.operands[0].operands:
        return f"-{numbers.operands[0].text}" != result.text
    return bool(numbers.operands)


def _roots(formula: Formula) -> Iterator[Formula]:
    return (node for node in formula.nodes() if node.operator == "root")


def _unrounded(value: float) -> Formula:
    """Return a count before it is rounded, with enough figures that 4.0003 does not look like 4."""
    tries = (numeral(value, figures) for figures in range(FIGURES, GIVEN_FIGURES))
    return next((each for each in tries if each.value != round(each.value)), numeral(value, FIGURES))
