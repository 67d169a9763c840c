"""Unexplained formulas that several students gave: either a mistake that we lack, or a wrong key."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from msgspec import Struct

from bank.formula_parts.keys import formula_key
from bank.formula_parts.terms import terms_of
from bank.formula_parts.writing import printed_formula
from bank.problem import Problem
from grader.analysis.class_table import ClassTable
from grader.analysis.clusters import FEWEST_STUDENTS, puts_key_in_doubt
from grader.answers.types import read_typed
from grader.notices import Notice
from solvers.formulas.evaluation import evaluate


class SharedFormula(Struct, frozen=True):
    column: str
    formula: str
    """As the first of them wrote it."""
    students: list[str]
    correct: int
    """How many got the key."""
    key_in_doubt: bool

    def notice(self) -> Notice:
        found = f"{len(self.students):,} students gave a form of {self.formula}"
        if self.key_in_doubt:
            message = f"{found}, and {self.correct:,} gave the key. The key may be wrong: work this part by hand."
            return Notice("key-in-doubt", message, column=self.column)
        return Notice("shared-formula", f"{found}, and no known mistake explains it.", column=self.column)


def find_shared_formulas(table: ClassTable) -> list[SharedFormula]:
    """Find the groups of unexplained formulas that are equal however they are written, the largest first."""
    found = (each for at, part in enumerate(table.parts) if part.in_terms_of for each in _groups(table, at))
    return sorted(found, key=lambda each: -len(each.students))


def _groups(table: ClassTable, at: int) -> Iterator[SharedFormula]:
    problem, name = table.items[table.problems[at]].problem, table.parts[at].name
    groups: dict[tuple[str, ...], list[tuple[str, str]]] = defaultdict(list)
    for student in np.flatnonzero(table.has("incorrect")[at]).tolist():
        values, printed = _sampled(problem, name, table.result(at, student).typed)
        groups[values].append((table.students[student], printed))
    correct, answered = int(table.has("correct")[at].sum()), int((~np.isnan(table.values[at])).sum())
    for values, members in groups.items():
        if values and len(members) >= FEWEST_STUDENTS:
            doubt = puts_key_in_doubt(len(members), correct, answered)
            yield SharedFormula(table.columns[at], members[0][1], [each for each, _ in members], correct, doubt)


def _sampled(problem: Problem, name: str, typed: str) -> tuple[tuple[str, ...], str]:
    """A formula's rounded values at the key's points, and its text. One that lacks a value has neither."""
    formula = read_typed(problem, name, typed).formula
    if formula is None or not np.isfinite(values := evaluate(formula, formula_key(problem, name).values)).all():
        return (), ""
    return tuple(f"{each:.6g}" for each in np.atleast_1d(values)), printed_formula(formula, terms_of(problem, name))
