"""A formula as the answer: reading it, and settling whether it is the key's."""

import math
from functools import lru_cache

import numpy as np
from msgspec.structs import replace

from bank.formula_parts.keys import FormulaKey, formula_key
from bank.formula_parts.terms import in_si, terms_of
from bank.formula_parts.writing import printed_formula
from bank.problem import Problem
from bank.variants.keys import key_maker
from bank.variants.variant import Variant
from grader.answers.formulas.sampling import EXACT, agrees, conventions
from grader.answers.formulas.statements import meanings
from grader.answers.reading import Reading, Unreadable
from solvers.errors import ProblemError
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import CONSTANTS, Formula, named
from solvers.graph.steps import listed
from solvers.graph.workings import Batch
from solvers.units.dimensions import describe
from solvers.units.registry import DIMENSIONLESS, Array, unit

MAX_DOUBTS = 4
"""The most different meanings that get the benefit of the doubt. With more, one answer could be many guesses."""
_OTHER_UNITS = (1.1, 1.3, 1.7, 1.9, 2.3, 2.9, 3.1)
"""A factor for each base unit. No product of their powers is 1, so no wrong dimension can cancel."""


class FormulaAnswer:
    def read(self, variant: Variant, name: str, text: str, decimal_mark: str | None) -> Reading:
        return _read(variant.problem, name, text.strip())

    def read_as(self, variant: Variant, name: str, reading: Reading) -> str:
        return printed_formula(reading.formula, terms_of(variant.problem, name)) if reading.formula else ""

    def same(self, variant: Variant, name: str, first: Reading, second: Reading) -> bool:
        key = formula_key(variant.problem, name, variant.numbers)
        firsts, seconds = _all_formulas(first), _all_formulas(second)
        return len(firsts) == len(seconds) and all(
            _equal(evaluate(one, key.values), evaluate(other, key.values))
            for one, other in zip(firsts, seconds, strict=True)
        )

    def settle(self, variant: Variant, name: str, reading: Reading) -> Reading:
        """Give the verdict, and the formula's value for this student. Of several meanings, a right one is taken."""
        problem, shown = variant.problem, variant.problem.parts[name].unit
        key = formula_key(problem, name, variant.numbers)
        own = {each: np.array(value) for each, value in variant.values.items()}
        for formula in _all_formulas(reading):
            for typed in conventions(formula, problem, name):
                if any(agrees(typed, each, key) for each in _accepted(problem, name, key)):
                    return Reading("ok", shown.from_si(evaluate(typed, own).item()), formula=formula, right=True)
        value = shown.from_si(evaluate(in_si(_all_formulas(reading)[0], problem, name), own).item())
        # A formula with no value for these givens counts as zero, which no later part can follow from.
        return replace(reading, value=value if math.isfinite(value) else 0.0, right=False)


def _all_formulas(reading: Reading) -> tuple[Formula, ...]:
    return (reading.formula, *reading.other_formulas) if reading.formula else ()


@lru_cache(maxsize=256)
def _accepted(problem: Problem, name: str, key: FormulaKey) -> list[Array]:
    """The key's values at its points, and those of each other accepted route."""
    return list(Batch(problem.graph, [name], [(), *key_maker(problem).routes]).run(key.givens)[0])


def _equal(first: Array, second: Array) -> bool:
    return bool(np.allclose(first, second, rtol=EXACT, atol=0, equal_nan=True))


def _distinct(formulas: list[Formula], key: FormulaKey) -> list[Formula]:
    """Keep the first of each group of formulas that are equal."""
    kept: dict[Formula, Array] = {}
    for formula in formulas:
        values = evaluate(formula, key.values)
        if not any(_equal(values, each) for each in kept.values()):
            kept[formula] = values
    return list(kept)


@lru_cache(maxsize=4096)
def _read(problem: Problem, name: str, text: str) -> Reading:
    if not text:
        return Reading("blank", message="Nothing was typed.")
    terms = terms_of(problem, name)
    how = f"Write a formula in {listed([term.printed for term in terms])}."
    try:
        found = meanings(problem, name, text)
    except Unreadable as refusal:
        return Reading("unreadable", message=f"{refusal} {how}")
    key = formula_key(problem, name)
    if key.formula.names() and not any(each.names() for each in found):
        return Reading("unreadable", message=f"It is a number, and a formula is asked. {how}")
    fitting = _distinct([each for each in found if not _dimension_fault(each, problem, name)], key)
    if not fitting:
        message = f"Read as {printed_formula(found[0], terms)}. {_dimension_fault(found[0], problem, name)}"
        return Reading("wrong_unit", message=message, formula=found[0])
    if len(fitting) > MAX_DOUBTS:
        return Reading("unreadable", message="It could be read in too many ways. Add brackets to make it clear.")
    first, *others = fitting
    remark = f"It could also mean {printed_formula(others[0], terms)}: brackets would make it clear." if others else ""
    return Reading("ok", message=remark, formula=first, other_formulas=tuple(others))


def _dimension_fault(formula: Formula, problem: Problem, name: str) -> str:
    """Say why a formula cannot have the part's dimension, if it cannot."""
    wanted = problem.parts[name].unit
    try:
        found = dimension_of(formula, problem.graph.dimensions)
    except ProblemError as error:
        return "" if _scales_like(formula, problem, name) else f"Its dimension is wrong. {error.cause}"
    if found == wanted.dimension:
        return ""
    asked = "a pure number" if wanted.dimension == DIMENSIONLESS else f"measured in {wanted.pretty}"
    return f"Its dimension is wrong: it is {describe(found)}, and the answer is {asked}."


def _scales_like(formula: Formula, problem: Problem, name: str) -> bool:
    """Whether a change of units changes the formula as it does the answer.

    `ln(D) - ln(d)` passes this test, though each logarithm by itself is of a length.
    """
    values = {**formula_key(problem, name).values, "g": np.array(CONSTANTS["g"])}
    dimensions = {**problem.graph.dimensions, "g": unit("m/s^2").dimension}
    formula = formula.replacing(Formula("constant", text="g", value=CONSTANTS["g"]), named("g"))

    def factor(each: str) -> float:
        return math.prod(map(math.pow, _OTHER_UNITS, dimensions[each]))

    rescaled = evaluate(formula, {each: values[each] * factor(each) for each in formula.names()})
    return bool(np.allclose(rescaled, evaluate(formula, values) * factor(name), rtol=EXACT, atol=0))
