"""A variant's worked solution, in no particular format."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from bank.problem import Part, Problem
from bank.variants.variant import LETTERS, Variant, key_text, option_order
from reports.solutions.substitution import DEGREE, FIGURES, MAX_FIGURES, Substitution
from reports.solutions.working_units import conversion, numeral
from reports.typesetting.latex import formula_latex, text_latex
from reports.typesetting.notation import Notation
from reports.wording import part_letters
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import COMPARISONS, Formula, named
from solvers.graph.steps import words
from solvers.units.quantities import printed


@dataclass(frozen=True)
class Maths:
    """A symbol, a formula or a quantity."""

    formula: Formula
    symbols: Mapping[str, str]

    @property
    def latex(self) -> str:
        return formula_latex(self.formula, self.symbols)

    @property
    def text(self) -> str:
        return Notation(self.symbols).write(self.formula).text


@dataclass(frozen=True)
class Equation:
    """`symbol = formula = numbers = result`. What would only repeat its neighbour is left out."""

    symbol: Maths
    formula: Maths | None
    """In symbols; for a given, its value as the statement has it."""
    numbers: Maths | None
    results: tuple[Maths, ...]
    """The value in the working unit, then in the step's own if that is another."""

    @property
    def sides(self) -> list[Maths]:
        """All that follows the symbol, each after an equals sign."""
        return [each for each in (self.formula, self.numbers, *self.results) if each]

    @property
    def latex(self) -> str:
        return " = ".join(each.latex for each in (self.symbol, *self.sides))


@dataclass(frozen=True)
class WorkedGiven:
    name: str
    label: str
    """Plain text; empty where the symbol is the same words."""
    equation: Equation


@dataclass(frozen=True)
class Condition:
    forms: tuple[Maths, ...]
    """In symbols, with the numbers put in, and with each side worked out."""
    holds: bool


@dataclass(frozen=True)
class WorkedStep:
    name: str
    label: str
    """Plain text."""
    reason: str
    """A problem's prose, with its placeholders still to fill."""
    conditions: tuple[Condition, ...]
    """What decides a choice, or which case of a formula applies."""
    equation: Equation | None
    """None for a choice."""
    part: str = ""
    """The letter of the part that it answers."""
    choice: str = ""
    """The right option as prose: `Yes`, or `(B) The band slips`."""
    also: tuple[str, ...] = ()
    """Other right values, as plain text."""


@dataclass(frozen=True)
class Solution:
    givens: tuple[WorkedGiven, ...]
    steps: tuple[WorkedStep, ...]
    note: str = ""
    """Plain text on the units of the working, where a reader could not guess them."""


def lettered_options(variant: Variant, part: Part) -> dict[str, str]:
    """A choice's options as prose, by letter, in this student's order. Yes or no has none."""
    order = [] if part.yes_or_no else option_order(part, variant.numbers)
    return {letter: part.options[at].text for letter, at in zip(LETTERS, order, strict=False)}


def printed_key(variant: Variant, name: str) -> str:
    """A part's answer as plain text: `235.6 N·m`, `yes` or `B`."""
    part = variant.problem.parts[name]
    return printed_value(part, part.unit.from_si(variant.values[name]), variant)


def printed_value(part: Part, value: float, variant: Variant) -> str:
    """A value in the part's unit, or the index of one of its options."""
    if part.options:
        return key_text(part, value, variant.numbers)
    return Maths(numeral(value, _least_figures(part), part.unit), {}).text


def worked_solution(variant: Variant) -> Solution:
    problem = variant.problem
    givens, steps, symbols = _outline(problem)
    least = {name: _least_figures(part) for name, part in problem.parts.items()}
    working = Substitution(variant, steps, least)
    return Solution(
        tuple(_given(name, working, symbols) for name in givens),
        tuple(_step(name, working, symbols) for name in steps),
        _note(working, [*givens, *steps]),
    )


def _least_figures(part: Part) -> int:
    """Enough that the printed answer would itself be marked right."""
    if part.whole or part.relative == 0:
        return MAX_FIGURES if part.whole else FIGURES + 3
    return next((each for each in range(FIGURES, MAX_FIGURES) if 10 ** (1 - each) <= (part.relative or 1)), MAX_FIGURES)


@lru_cache(maxsize=256)
def _outline(problem: Problem) -> tuple[list[str], list[str], dict[str, str]]:
    """The givens and steps that the parts need, and their symbols. No symbol stands for two of them."""
    needed = problem.graph.sources(problem.parts)
    symbols: dict[str, str] = {}
    for name in needed:
        symbol = problem.symbol(name)
        symbols[name] = text_latex(words(name)) if symbol in symbols.values() else symbol
    givens = [name for name in needed if name in problem.givens and not problem.givens[name].shuffles]
    return givens, [name for name in needed if name in problem.graph.steps], symbols


def _given(name: str, working: Substitution, symbols: Mapping[str, str]) -> WorkedGiven:
    shown, coherent = working.graph.units[name], working.unit_of(name)
    written = numeral(working.variant.numbers[name], 12)
    arithmetic, results = None, []
    if name in working.in_working_unit and coherent != shown:
        arithmetic = conversion(written, shown, coherent)
        results.append(working.quantity(name, coherent))
    if name in working.in_degrees and shown.factor != DEGREE.factor:
        results.append(working.quantity(name, DEGREE))
    equation = Equation(
        Maths(named(name), symbols),
        Maths(written._replace(unit=shown.text), symbols),
        Maths(arithmetic, symbols) if arithmetic else None,
        tuple(Maths(each, symbols) for each in results),
    )
    return WorkedGiven(name, "" if symbols[name] == text_latex(words(name)) else words(name), equation)


def _step(name: str, working: Substitution, symbols: Mapping[str, str]) -> WorkedStep:
    variant = working.variant
    step, part = working.graph.steps[name], variant.problem.parts.get(name)
    label, letter = working.graph.label(name), part_letters(variant.problem).get(name, "")
    label = label[:1].upper() + label[1:]
    conditions = tuple(
        Condition(tuple(Maths(each, symbols) for each in _forms(test, holds, working)), holds)
        for test, holds in working.conditions(step.tree)
    )
    if part and part.options:
        key = printed_key(variant, name)
        choice = key.capitalize() if part.yes_or_no else f"({key}) {lettered_options(variant, part)[key]}"
        return WorkedStep(name, label, step.reason, conditions, None, letter, choice)
    numbers = working.step(name)
    equation = Equation(
        Maths(named(name), symbols),
        Maths(step.tree, symbols) if step.tree.operator != "number" else None,
        Maths(numbers, symbols) if numbers.operands and numbers != step.tree else None,
        tuple(Maths(each, symbols) for each in _results(name, working)),
    )
    others = variant.key[name].also if part and _has_routes(variant.problem, name) else ()
    also = dict.fromkeys(printed(each, working.graph.units[name], FIGURES) for each in others)
    return WorkedStep(name, label, step.reason, conditions, equation, letter, also=tuple(also))


@lru_cache(maxsize=1024)
def _has_routes(problem: Problem, name: str) -> bool:
    graph = problem.graph
    return any(graph.steps[each].routes for each in graph.sources([name]) if each in graph.steps)


def _results(name: str, working: Substitution) -> Iterator[Formula]:
    shown, coherent = working.graph.units[name], working.unit_of(name)
    if working.works_in_degrees(name):
        units = [shown, coherent] if name in working.in_working_unit else [shown]
    else:
        units = [coherent, shown] if shown.text else [coherent]
    if name in working.in_degrees and shown.factor != DEGREE.factor:
        units.append(DEGREE)
    return (working.quantity(name, each) for each in dict.fromkeys(units))


def _forms(test: Formula, holds: bool, working: Substitution) -> list[Formula]:
    numbers = working.numbers(test)
    tries = (_worked_out(numbers, figures) for figures in range(FIGURES, MAX_FIGURES))
    return list(dict.fromkeys([test, numbers, next((t for t in tries if bool(evaluate(t, {})) == holds), numbers)]))


def _worked_out(test: Formula, figures: int) -> Formula:
    """A condition in numbers, with each side of each comparison reduced to one."""
    if test.operator in ("and", "or", "not"):
        return test._replace(operands=tuple(_worked_out(each, figures) for each in test.operands))
    if test.operator not in COMPARISONS:
        return test
    degrees = any(not each.operands and each.unit for each in test.operands)
    sides = []
    for side in test.operands:
        value = float(evaluate(side, {}))
        reduced = numeral(DEGREE.from_si(value), figures, DEGREE) if degrees else numeral(value, figures)
        sides.append(reduced if side.operands else side)
    return test._replace(operands=tuple(sides))


def _note(working: Substitution, names: list[str]) -> str:
    notes = []
    if working.customary:
        notes.append("The working is in inches, pounds-force and seconds.")
        if any(working.unit_of(name).text == "lbf*s^2/in" for name in names):
            notes.append("A mass in lbf·s²/in is its weight in lbf over 386.1 in/s².")
    if working.in_radians:
        notes.append("An angle without a degree sign is in radians.")
    return " ".join(notes)
