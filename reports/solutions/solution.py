"""A variant's worked solution, in no particular format.

It reads as a textbook's does: the data, and then for each step its reason, the law, the solved formula and the numbers.
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby

from msgspec.structs import replace

from bank.problem import Part, Problem
from bank.symbols import is_lettered
from bank.variants.variant import Variant
from reports.solutions.answers import (
    also_accepted,
    formula_answer,
    least_figures,
    lettered_options,
    printed_key,
    printed_value,
    sign_word,
)
from reports.solutions.decisions import CONDITIONS, Decided, TableReading, decide
from reports.solutions.equations import balance, balance_in_numbers, calculation_lines, compared_side, value_lines
from reports.solutions.lines import Datum, Equation, Line, Maths, Prose, Sentence, Solution, Table, WorkedStep
from reports.solutions.outline import Outline, outline_of
from reports.solutions.plan import Template, plan_for
from reports.solutions.substitution import Substitution, in_numbers
from reports.typesetting.latex import text_latex
from reports.wording import capitalised, part_letters
from solvers.formulas.grammar import named
from solvers.graph.steps import listed, words

_RELATIONS = {"<": " is less than ", ">": " is greater than ", "==": " is equal to "}


def worked_solution(variant: Variant) -> Solution:
    return _Writer(variant).solution()


class _Writer:
    def __init__(self, variant: Variant) -> None:
        self.variant, self.problem, self.graph = variant, variant.problem, variant.problem.graph
        self.outline = outline_of(self.problem)
        self.plan = plan_for(self.outline, tuple(map(self._decided, self.outline.steps)))
        least = {
            name: least_figures(part, part.unit.from_si(variant.values[name]))
            for name, part in self.problem.parts.items()
        }
        self.working = Substitution(variant, self.plan, least)
        self.letters, self.also = part_letters(self.problem), also_accepted(variant)

    def solution(self) -> Solution:
        note = "An angle without a degree sign is in radians." if self.plan.uses_radians else ""
        return Solution(tuple(self._data()), tuple(map(self._step, self.outline.groups)), note)

    def _decided(self, name: str) -> Decided:
        step = self.graph.steps[name]
        if name in self.outline.has_decision and not step.equations:
            return decide(step.tree, self.variant.values)
        return Decided(step.tree)

    def _data(self) -> Iterator[Datum]:
        for stem, group in groupby(
            map(self._datum, self.outline.data), lambda each: self.outline.series.get(each.name)
        ):
            data = list(group)
            if stem and len(data) > 1 and all(len(each.equations) == 1 for each in data):
                names = tuple(each.name for each in data)
                yield Datum(names[0], words(stem), tuple(each.equations[0] for each in data), names)
            else:
                yield from data

    def _datum(self, name: str) -> Datum:
        return _datum(self.outline, name, self._calculation(name) if name in self.graph.steps else self._value(name))

    def _value(self, name: str) -> tuple[Equation, ...]:
        return value_lines(self.plan, name, self.working.results(name))

    def _calculation(self, name: str) -> tuple[Line, ...]:
        inputs = self.working.inputs(self.plan.templates[name])
        return calculation_lines(self.plan, name, inputs, self.working.results(name))

    def _compared(self, left: Template, right: Template) -> Iterator[Maths | Equation]:
        for side, value in zip((left, right), self.working.compared(left, right), strict=True):
            yield compared_side(self.outline, side, self.working.inputs(side), value)

    def _step(self, names: tuple[str, ...]) -> WorkedStep:
        name, step = names[0], self.graph.steps[names[0]]
        letters = tuple(self.letters[each] for each in names if each in self.letters)
        if name in self.outline.cells:
            return WorkedStep(names, capitalised(self.outline.cells[name][0]), step.reason, tuple(self._table(names)))
        label = _heading(self.outline, names)
        if step.equations:
            return WorkedStep(names, label, "", tuple(self._simultaneous(names)), letters)
        lines = tuple(self._lines(name))
        main = next((each for each in lines if isinstance(each, Equation) and each.formula and each.results), None)
        return WorkedStep(names, label, step.reason, lines, letters, main)

    def _lines(self, name: str) -> Iterator[Line]:
        step, part = self.graph.steps[name], self.problem.parts.get(name)
        if step.law:
            yield balance(self.outline, self.plan.laws[name])
        if part and part.in_terms_of:
            yield self._derivation(part)
        elif name not in self.outline.in_numbers:
            yield Equation(self.outline.maths(named(name)), self._in_radians(name))
        if name not in self.outline.in_numbers:
            return
        if name in self.outline.has_decision or step.cases:
            yield from self._decisions(name)
        if part and part.options:
            key = printed_key(self.variant, name)
            choice = key.capitalize() if part.yes_or_no else f"({key}) {lettered_options(self.variant, part)[key]}"
            yield Sentence((Prose(choice, is_answer=True),))
            return
        if step.tree.operator in CONDITIONS:
            yield Sentence(("So this is true." if self.variant.values[name] else "So this is false.",))
        yield from self._calculation(name)
        yield from self._comments(name)

    def _comments(self, name: str) -> Iterator[Sentence]:
        """Say what an answer's sign means, and what else is accepted."""
        part = self.problem.parts.get(name)
        value = part.unit.from_si(self.variant.values[name]) if part else 0
        if part and (word := sign_word(part, value)):
            yield Sentence((f"The {'positive' if value > 0 else 'negative'} sign means {word}.",))
        if part and part.wraps and value < 0:
            turned = part.unit.from_si(self.variant.values[name] % math.tau)
            yield Sentence((f"This is the same direction as {printed_value(part, turned, self.variant)}.",))
        yield from self.also.get(name, ())

    def _derivation(self, part: Part) -> Equation:
        answer = formula_answer(self.variant, part)
        first = self._in_radians(part.name)
        symbol = self.outline.maths(named(part.name))
        return Equation(symbol, first if first.latex != answer.latex else None, results=(answer,), answer=answer)

    def _in_radians(self, name: str) -> Maths:
        return self.outline.maths(self.plan.in_symbols(self.plan.decided[name].formula, {}))

    def _decisions(self, name: str) -> Iterator[Sentence]:
        """State the facts that decide a step, and then the author's reason for this outcome."""
        decided, cases = self.plan.decided[name], self.graph.steps[name].cases
        reason = cases[decided.case] if decided.case < len(cases) else ""
        tables = {self.outline.codes.get(side.text) for fact in decided.facts for side in (fact.left, fact.right)}
        for table in self.problem.rows:
            if table in tables and not reason:
                yield Sentence((f"Here the {words(table)} is {self.variant.shown(table)}.",))
        readings = iter(decided.readings)
        for fact, left, right in self.plan.facts[name]:
            if fact.relation:
                first, second = self._compared(left, right)
                yield Sentence(("Here ", first, _RELATIONS[fact.relation], second, "."))
            else:
                yield _table_reading(next(readings), next(self._compared(left, right)))
        for fact in decided.facts:
            if fact.others:
                pieces = [piece for each in fact.others for piece in (self.outline.maths(each), ", ")]
                extreme = "greatest" if fact.relation == "max" else "least"
                yield Sentence(("Of ", *pieces, f"the {extreme} is ", self.outline.maths(fact.left), "."))
        if reason:
            yield Sentence((Prose(reason),))

    def _simultaneous(self, names: tuple[str, ...]) -> Iterator[Line]:
        equations, templates = self.graph.steps[names[0]].equations, self.plan.equations[names[0]]
        reasons = equations.reasons if equations else ()
        for at, template in enumerate(templates):
            if at < len(reasons) and reasons[at]:
                yield Sentence((Prose(reasons[at]),))
            yield balance(self.outline, template.in_symbols)
        has_numbers = names[0] in self.outline.in_numbers
        if has_numbers:
            yield Sentence(("Put in the numbers:",))
            for template in templates:
                yield balance_in_numbers(self.outline, in_numbers(template, self.working.inputs(template)))
        yield Sentence(("Solve these together:" if len(templates) > 1 else "Solve this:",))
        for name in names:
            part = self.problem.parts.get(name)
            if part and part.in_terms_of:
                answer = formula_answer(self.variant, part)
                yield Equation(self.outline.maths(named(name)), results=(answer,), answer=answer)
            if has_numbers:
                yield from self._value(name)
                yield from self._comments(name)

    def _table(self, names: tuple[str, ...]) -> Iterator[Line]:
        """Give each column's law and formula once, and then every cell's numbers."""
        rows: dict[str, dict[str, Equation]] = {}
        columns: dict[str, list[Line]] = {}
        for name in names:
            (_, row, column), step = self.outline.cells[name], self.graph.steps[name]
            equation = next(each for each in self._calculation(name) if isinstance(each, Equation))
            rows.setdefault(row, {})[column] = replace(equation, formula=None)
            if column not in columns:
                columns[column] = [Sentence((Prose(step.reason),))] if step.reason and name != names[0] else []
                if step.law:
                    columns[column].append(balance(self.outline, self.plan.laws[name]))
            # The second row shows the pattern best, as a running total has nothing to add to in the first.
            if equation.formula and sum(column in cells for cells in rows.values()) == 2:
                columns[column] += [Sentence(("For example, ", Equation(equation.symbol, equation.formula), "."))]
        for lines in columns.values():
            yield from lines
        cells = tuple((capitalised(row), tuple(map(found.get, columns))) for row, found in rows.items())
        yield Table(("", *map(capitalised, columns)), cells)


@lru_cache(maxsize=4096)
def _datum(outline: Outline, name: str, lines: tuple[Line, ...]) -> Datum:
    first, *others = (each for each in lines if isinstance(each, Equation))
    if first.formula and first.formula.latex == rf"\frac{{2{first.symbol.latex}}}{{2}}":
        first = replace(first, formula=None)  # θ = 2θ/2 would say nothing.
    label = outline.problem.graph.label(name)
    needs_no_label = outline.symbols[name] == text_latex(label) or _is_only_a_symbol(outline.problem, name)
    return Datum(name, "" if needs_no_label else label, (replace(first, numbers=None), *others))


@lru_cache(maxsize=4096)
def _heading(outline: Outline, names: tuple[str, ...]) -> str:
    problem = outline.problem
    labels = [
        outline.maths(named(name)).text if _is_only_a_symbol(problem, name) else problem.graph.label(name)
        for name in names
    ]
    return listed(labels) if _is_only_a_symbol(problem, names[0]) else capitalised(listed(labels))


def _is_only_a_symbol(problem: Problem, name: str) -> bool:
    """Whether it has no words of its own, as `v`, `mu` and `F_AB` have none."""
    own = problem.graph.steps[name].label if name in problem.graph.steps else problem.givens[name].label
    return is_lettered(name) and not own


def _table_reading(reading: TableReading, at: Maths | Equation) -> Sentence:
    first, *others = (Maths(each, {}) for each in reading.entries)
    if others:
        return Sentence(("In the table, ", at, " lies between ", first, " and ", others[0], ". Interpolate:"))
    if reading.function == "next_size":
        return Sentence(("The smallest size in the table that is at least ", at, " is ", first, "."))
    return Sentence(("For ", at, ", read the table’s row for ", first, "."))
