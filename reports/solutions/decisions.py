"""Taking the decisions out of a formula.

A teacher does not write `if`, `min` or `lookup`. They say what is true here, and go on with plain arithmetic. So a
formula becomes the facts that hold for one variant, and the arithmetic that is left.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from reports.solutions.numerals import numeral
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import BINDING, COMPARISONS, Formula, apply, number
from solvers.formulas.tables import rows_read
from solvers.units.registry import unit

EXTREMES = ("min", "max")
CONDITIONS = ("and", "or", "not", *COMPARISONS)
_MOST_COMPARED = 3
"""A longer list is not compared pair by pair: the solution only says which is the greatest or the least."""
_TABLE_FIGURES = 12


class Fact(NamedTuple):
    """`left` is less than, equal to or greater than `right`; or is the `min` or the `max` of the `others`."""

    left: Formula
    relation: str
    right: Formula
    others: tuple[Formula, ...] = ()


class TableReading(NamedTuple):
    """A table's function, the formula at which it is read, and the entries that it finds in that column."""

    function: str
    at: Formula
    entries: tuple[Formula, ...]


class Decided(NamedTuple):
    formula: Formula
    """The arithmetic that is left. A condition leaves 1 or 0."""
    facts: tuple[Fact, ...] = ()
    readings: tuple[TableReading, ...] = ()
    case: int = 0
    """Which outcome of the formula's first decision applies, as an index of `Step.cases`."""


def decide(formula: Formula, values: Mapping[str, float]) -> Decided:
    """Make every decision in a formula, with a variant's values in SI."""
    decider = _Decider(values)
    left = decider.arithmetic(formula)
    first = next((node for node in formula.nodes() if _is_decision(node)), None)
    return Decided(left, tuple(decider.facts.values()), tuple(decider.readings), decider.case(first) if first else 0)


def has_decision(formula: Formula) -> bool:
    return any(_is_decision(node) or node.columns for node in formula.nodes())


def outcomes(formula: Formula) -> int:
    """Count a decision's outcomes, with those of the decisions directly inside it."""
    if formula.operator in CONDITIONS:
        return 2
    return sum(map(outcomes, _alternatives(formula))) or 1


def _is_decision(formula: Formula) -> bool:
    return formula.operator in ("if", *EXTREMES, *CONDITIONS)


def _alternatives(formula: Formula) -> tuple[Formula, ...]:
    if formula.operator == "if":
        return formula.operands[1:]
    return formula.operands if formula.operator in EXTREMES else ()


class _Decider:
    def __init__(self, values: Mapping[str, float]) -> None:
        self._values = values
        self.facts: dict[frozenset[Formula], Fact] = {}
        """By the things compared, so that `a < b` and `a > b` in one chain give one fact."""
        self.readings: list[TableReading] = []

    def arithmetic(self, formula: Formula) -> Formula:
        operator = formula.operator
        if not formula.operands or operator in BINDING:
            return formula
        if operator == "if":
            self._explain(formula.operands[0])
            return self.arithmetic(_alternatives(formula)[self._chosen(formula)])
        if operator in CONDITIONS:
            self._explain(formula)
            return number(self._value(formula))
        formula = formula.but(operands=tuple(map(self.arithmetic, formula.operands)))
        if operator in EXTREMES:
            return self._extreme(formula)
        return self._read(formula) if formula.columns else formula

    def case(self, formula: Formula) -> int:
        if formula.operator in CONDITIONS:
            return 0 if self._value(formula) else 1
        if not (alternatives := _alternatives(formula)):
            return 0
        chosen = self._chosen(formula)
        return sum(map(outcomes, alternatives[:chosen])) + self.case(alternatives[chosen])

    def _value(self, formula: Formula) -> float:
        return float(evaluate(formula, self._values))  # type: ignore[arg-type]

    def _chosen(self, formula: Formula) -> int:
        if formula.operator == "if":
            return 0 if self._value(formula.operands[0]) else 1
        values = [self._value(each) for each in formula.operands]
        return values.index(min(values) if formula.operator == "min" else max(values))

    def _extreme(self, formula: Formula) -> Formula:
        chosen = formula.operands[self._chosen(formula)]
        if len(formula.operands) > _MOST_COMPARED:
            self.facts[frozenset((formula,))] = Fact(chosen, formula.operator, chosen, formula.operands)
        else:
            for other in formula.operands:
                if other != chosen:
                    self._compare(chosen, other)
        return chosen

    def _explain(self, test: Formula) -> None:
        if test.operator in COMPARISONS:
            self._compare(*map(self.arithmetic, test.operands))
        elif test.operator in CONDITIONS:
            for operand in self._deciding(test):
                self._explain(operand)

    def _deciding(self, test: Formula) -> Iterator[Formula]:
        """Yield the operands that settle a condition. One false operand settles `and`, and one true settles `or`."""
        holds = bool(self._value(test))
        if test.operator == ("or" if holds else "and"):
            yield next((each for each in test.operands if bool(self._value(each)) == holds), test.operands[0])
        else:
            yield from test.operands

    def _compare(self, left: Formula, right: Formula) -> None:
        if right.names() and not left.names():
            left, right = right, left
        if not left.names() and left.operator == right.operator == "number":
            return
        first, second = self._value(left), self._value(right)
        relation = "==" if math.isclose(first, second) else "<" if first < second else ">"
        self.facts.setdefault(frozenset((left, right)), Fact(left, relation, right))

    def _read(self, formula: Formula) -> Formula:
        """Replace a table's function with its entry, or with the interpolation between two entries."""
        (wanted, known), at = formula.columns, formula.operands[0]
        rows = rows_read(formula.operator, known, self._value(at))
        found, entries = (
            [numeral(column.values[row], _TABLE_FIGURES, unit(column.unit)) for row in rows]
            for column in (wanted, known)
        )
        self.readings.append(TableReading(formula.operator, at, tuple(entries)))
        if len(rows) == 1:
            return found[0]
        share = apply("/", apply("-", at, entries[0]), apply("-", entries[1], entries[0]))
        return apply("+", found[0], apply("*", share, apply("-", found[1], found[0])))
