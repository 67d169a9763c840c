"""The lines of mathematics in a worked solution: a value in each of its units, a calculation, or a comparison."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from bank.variants.variant import Variant
from reports.solutions.decisions import Fact
from reports.solutions.lines import Equation, Line, Maths, Sentence
from reports.solutions.numerals import FIGURES, conversion_factor, conversion_formula, numeral
from reports.solutions.outline import Outline
from reports.solutions.plan import Template
from reports.solutions.substitution import Substitution
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import Formula, apply, named, number
from solvers.units.registry import Unit

_GIVEN_FIGURES = 12
_SPARE_FIGURES = 2
"""A value that is only passed through on one line has so many more figures, so that it adds no rounding."""
_RELATIONS = {"<": " is less than ", ">": " is greater than ", "==": " is equal to "}
_ROUNDINGS = {"ceil": "Round up to a whole number:", "floor": "Round down to a whole number:"}


class Equations:
    """Writes one variant's lines."""

    def __init__(self, variant: Variant, working: Substitution) -> None:
        self.variant, self.working = variant, working
        self.plan, self.outline = working.plan, working.plan.outline

    def given(self, name: str) -> list[Equation]:
        shown = self.plan.units[name][0]
        written = numeral(self.variant.numbers[name], _GIVEN_FIGURES, shown)
        return self._in_every_unit(name, Equation(self.outline.maths(named(name)), results=(self._maths(written),)))

    def value(self, name: str) -> list[Equation]:
        """Write a step's value alone, in each of its units."""
        return self._in_every_unit(name, Equation(self._symbol(name), results=(self._result(name),)))

    def calculation(self, name: str) -> list[Line]:
        """Write a step as its formula, its numbers and its value."""
        template = self.plan.templates[name]
        formula, numbers = template.in_symbols, self.working.numbers(template)
        if formula.operator == "root":
            unknown = {formula.operands[1].text: self._symbol(name).formula}
            solving = self._solving(formula.operands[0].substitute(unknown), numbers.operands[0].substitute(unknown))
            return [*solving, *self.value(name)]
        lines: list[Line] = []
        for root, filled in list(zip(_roots(formula), _roots(numbers), strict=True)):
            found = numeral(float(evaluate(filled, {})), FIGURES + _SPARE_FIGURES)
            lines += self._solving(root.operands[0], filled.operands[0])
            lines.append(Equation(self.outline.maths(root.operands[1]), results=(self._maths(found),)))
            formula, numbers = formula.replacing(root, root.operands[1]), numbers.replacing(filled, found)
        if formula.operator in _ROUNDINGS and formula.operands[0].operands:
            return [*lines, *self._rounding(formula, numbers), *self.value(name)]
        # The entries of a table have no symbols, and a formula of plain numbers would only be printed twice.
        has_symbols = formula.operator != "number" and not self.plan.decided[name].readings
        is_own_symbol = self.outline.maths(formula).latex == self._symbol(name).latex
        shows_numbers = _is_arithmetic(numbers, self._result(name).formula) and (numbers != formula or not has_symbols)
        equation = Equation(
            self._symbol(name),
            self.outline.maths(formula) if has_symbols and not is_own_symbol else None,
            self._maths(numbers) if shows_numbers else None,
            (self._result(name),),
        )
        return [*lines, *self._in_every_unit(name, equation)]

    def balance(self, equation: Formula, *, in_numbers: bool = False) -> Equation:
        """Write `left = right`."""
        left, right = map(self._maths if in_numbers else self.outline.maths, equation.operands)
        return Equation(left, numbers=right) if in_numbers else Equation(left, right)

    def comparison(self, fact: Fact, left: Template, right: Template) -> tuple[str | Maths | Equation, ...]:
        first, second = self.sides(left, right)
        return first, _RELATIONS[fact.relation], second

    def sides(self, left: Template, right: Template) -> Iterator[Maths | Equation]:
        """Write each side of a comparison with its value."""
        for side, value in zip((left, right), self.working.compared(left, right), strict=True):
            if side.formula.operator == "number":
                yield self._maths(value)
            else:
                numbers = self.working.numbers(side)
                filled = self._maths(numbers) if _is_arithmetic(numbers, value) and numbers != side.formula else None
                yield Equation(self.outline.maths(side.in_symbols), None, filled, (self._maths(value),))

    def _rounding(self, formula: Formula, numbers: Formula) -> list[Line]:
        """Write the value before it is rounded, and say which way it goes. `floor(x + 0.5)` goes to the nearest."""
        words, (inner,), (filled,) = _ROUNDINGS[formula.operator], formula.operands, numbers.operands
        if formula.operator == "floor" and inner.operator == "+" and inner.operands[1].is_number(0.5):
            words, inner, filled = "Round to the nearest whole number:", inner.operands[0], filled.operands[0]
        unrounded = self._maths(_unrounded(float(evaluate(filled, {}))))
        working = self._maths(filled) if filled.operands else None
        return [Equation(self.outline.maths(inner), None, working, (unrounded,)), Sentence((words,))]

    def _solving(self, body: Formula, numbers: Formula) -> list[Line]:
        first, second = (each if each.operator == "-" else apply("-", each, number(0)) for each in (body, numbers))
        return [self.balance(first), self.balance(second, in_numbers=True), Sentence(("Solve this by trial:",))]

    def _maths(self, formula: Formula) -> Maths:
        return _in_numbers(self.outline, formula)

    def _symbol(self, name: str) -> Maths:
        return self.outline.maths(self.outline.name_in(name, self.plan.units[name][0]))

    def _result(self, name: str) -> Maths:
        return self._maths(self.working.quantity(named(name), self.plan.units[name][0]))

    def _in_every_unit(self, name: str, first: Equation) -> list[Equation]:
        """Carry an equation on into each other unit that is needed. A speed's other symbol starts a new one."""
        source, *targets = self.plan.units[name]
        equations, last = [first], first.results[-1].formula
        for target in targets:
            result = self._maths(self.working.quantity(named(name), target))
            template, before = conversion_formula(source, target), equations[-1]
            bare = Formula("number", text=last.text, value=last.value)
            stays_zero = bare.text == result.formula.text == "0"
            numbers = self._maths(template.substitute({"x": bare})) if template and not stays_zero else None
            remark = "" if template else conversion_factor(source, target)
            symbol = self.outline.maths(self.outline.name_in(name, target))
            if symbol is before.symbol:
                results = (*before.results, *filter(None, [numbers]), result)
                equations[-1] = replace(
                    before, results=results, remark="; ".join(filter(None, (before.remark, remark)))
                )
            else:
                formula = self.outline.maths(template.substitute({"x": before.symbol.formula})) if template else None
                equations.append(Equation(symbol, formula, numbers, (result,), remark=remark))
            source, last = target, result.formula
        part = self.variant.problem.parts.get(name)
        return self._boxed(equations, part.unit, self.plan.units[name]) if part and not part.in_terms_of else equations

    def _boxed(self, equations: list[Equation], asked: Unit, units: Sequence[Unit]) -> list[Equation]:
        text = next(each.text for each in units if each.equals(asked))
        return [
            replace(each, answer=next((side for side in each.results if _is_value_in(side.formula, text)), None))
            for each in equations
        ]


@lru_cache(maxsize=8192)
def _in_numbers(outline: Outline, formula: Formula) -> Maths:
    """Keep recent formulas, so that students who have the same numbers in one share its typesetting."""
    return Maths(formula, outline.symbols)


def _is_arithmetic(numbers: Formula, result: Formula) -> bool:
    """Whether a formula in numbers says more than its result does. −175 does not, but −(−175) does."""
    if numbers.operator == "negate" and not numbers.operands[0].operands:
        return f"-{numbers.operands[0].text}" != result.text
    return bool(numbers.operands)


def _is_value_in(side: Formula, unit_text: str) -> bool:
    return not side.operands and side.unit == unit_text


def _roots(formula: Formula) -> Iterator[Formula]:
    return (node for node in formula.nodes() if node.operator == "root")


def _unrounded(value: float) -> Formula:
    """Return a count before it is rounded, with enough figures that 4.0003 does not look like 4."""
    tries = (numeral(value, figures) for figures in range(FIGURES, _GIVEN_FIGURES))
    return next((each for each in tries if each.value != round(each.value)), numeral(value, FIGURES))
