"""Checking a worked solution as a student would: by typing what is printed into a calculator."""

import math
import re

import pytest

from reports.figures.illustration import solution_diagrams
from reports.solutions.lines import Equation, Sentence, Table
from reports.solutions.solution import worked_solution
from reports.terminal.problems import solution_text
from reports.typesetting.mathml import mathml
from tests.reports.calculator import assert_equation_holds, calculator, in_si, quantity

RELATIONS = {" is less than ": float.__lt__, " is greater than ": float.__gt__, " is equal to ": math.isclose}


def equations_in(line):
    if isinstance(line, Table):
        return [cell for _, cells in line.rows for cell in cells if cell]
    return [each for each in getattr(line, "pieces", [line]) if isinstance(each, Equation)]


def assert_step_holds(step):
    equations = [each for line in step.lines for each in equations_in(line)]
    solved = {each.symbol.latex: quantity(each.results[0].latex) for each in equations if each.results}
    for equation in equations:
        assert all(mathml(each.latex).startswith("<math") for each in (equation.symbol, *equation.sides))
        if equation.numbers and not equation.results:
            unknowns = {symbol: found[0] for symbol, found in solved.items() if found}
            left, right = (calculator(side.latex, unknowns) for side in (equation.symbol, equation.numbers))
            assert left == pytest.approx(right, rel=5e-3, abs=5e-3), equation.text
        elif equation.results and quantity(equation.results[-1].latex):
            assert_equation_holds(equation)
    for line in step.lines:
        is_comparison = isinstance(line, Sentence) and len(line.pieces) == 5 and isinstance(line.pieces[2], str)
        if is_comparison and (holds := RELATIONS.get(line.pieces[2])):
            assert holds(*(in_si(side.latex.split(" = ")[-1]) for side in line.pieces[1:4:2]))


def assert_sound(variant):
    solution = worked_solution(variant)
    for datum in solution.data:
        for equation in datum.equations:
            assert_equation_holds(equation)
    for step in solution.steps:
        assert_step_holds(step)
        answers = [each.answer.latex for line in step.lines for each in equations_in(line) if each.answer]
        parts = [variant.problem.parts[name] for name in step.names if name in variant.problem.parts]
        if not any(part.in_terms_of or part.options for part in parts):
            keys = [
                (part.unit.from_si(variant.values[part.name]), part.unit.pretty.replace("1/s", "s⁻¹")) for part in parts
            ]
            assert list(map(quantity, answers)) == [(pytest.approx(key, rel=5.1e-4), text) for key, text in keys]
    assert set(solution_diagrams(variant)) <= {name for step in solution.steps for name in step.names}
    assert sum(len(step.parts) for step in solution.steps) == len(variant.problem.parts)
    assert not re.search(
        r"\b(min|max|root|interpolate|lookup|next_size)\(|\bTest |otherwise [\d−]", solution_text(variant)
    )


def working(variant):
    """The solution as the terminal has it, on one line, after checking it on the calculator."""
    assert_sound(variant)
    return " ".join(solution_text(variant).split())
