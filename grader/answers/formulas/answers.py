"""A formula as the answer: reading it, and settling whether it is the key's."""

import math
import re
from functools import lru_cache
from itertools import islice

import numpy as np
from msgspec.structs import replace

from bank.formula_parts.keys import FormulaKey, formula_key
from bank.formula_parts.linear_text import linear
from bank.formula_parts.terms import in_si, terms_of
from bank.formula_parts.writing import printed_formula
from bank.problem import Problem
from bank.variants.keys import key_maker
from bank.variants.variant import Variant
from grader.answers.formulas.parsing import parses
from grader.answers.formulas.sampling import EXACT, agrees, conventions, replaced
from grader.answers.formulas.tokens import splittings
from grader.answers.numbers.answers import read_unsigned
from grader.answers.reading import MAX_ANSWER_LENGTH, Reading, Unreadable
from solvers.errors import ProblemError
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import CONSTANTS, Formula, named
from solvers.graph.steps import listed
from solvers.graph.workings import Batch, Working
from solvers.units.dimensions import describe
from solvers.units.registry import Array, unit

MAX_SPLITTINGS = 16
MAX_PARSES = 64
"""The most ways to split one text into symbols, and to group each. They bound the time that one answer can take."""
_OTHER_UNITS = (1.1, 1.3, 1.7, 1.9, 2.3, 2.9, 3.1)
"""A factor for each base unit. No product of their powers is 1, so no wrong dimension can cancel."""
_LEAD_IN = re.compile(r"(?i)^(?:ans(?:wer)?\b[.:]?|\([a-h]\)(?= )(?=.*=))\s*")


class FormulaAnswer:
    def read(self, variant: Variant, name: str, text: str, decimal_mark: str | None) -> Reading:
        return _read(variant.problem, name, text.strip())

    def read_as(self, variant: Variant, name: str, reading: Reading) -> str:
        return printed_formula(reading.formula, terms_of(variant.problem, name)) if reading.formula else ""

    def same(self, variant: Variant, name: str, first: Reading, second: Reading) -> bool:
        key = formula_key(variant.problem, name, variant.numbers)
        firsts, seconds = _meanings(first), _meanings(second)
        return len(firsts) == len(seconds) and all(
            _equal(one, other, key) for one, other in zip(firsts, seconds, strict=True)
        )

    def settle(self, variant: Variant, name: str, reading: Reading) -> Reading:
        """Give the verdict, and the formula's value for this student. Of several meanings, a right one is taken."""
        problem, shown = variant.problem, variant.problem.parts[name].unit
        key = formula_key(problem, name, variant.numbers)
        own = {each: np.array(value) for each, value in variant.values.items()}
        for formula in _meanings(reading):
            for typed in conventions(formula, problem, name):
                if any(agrees(typed, each, key) for each in _accepted(problem, name, key)):
                    return Reading("ok", shown.from_si(evaluate(typed, own).item()), formula=formula, right=True)
        value = shown.from_si(evaluate(in_si(_meanings(reading)[0], problem, name), own).item())
        # A formula with no value for these givens counts as zero, which no later part can follow from.
        return replace(reading, value=value if math.isfinite(value) else 0.0, right=False)


def comes_from(variant: Variant, name: str, formula: Formula, working: Working) -> bool:
    """Whether the solution, with these changes, is the same formula as the typed one."""
    problem = variant.problem
    key = formula_key(problem, name, variant.numbers)
    expected = Batch(problem.graph, [name], [working]).run(key.givens)[0, 0]
    return agrees(in_si(formula, problem, name), expected, key)


def _meanings(reading: Reading) -> tuple[Formula, ...]:
    return (reading.formula, *reading.other_formulas) if reading.formula else ()


@lru_cache(maxsize=256)
def _accepted(problem: Problem, name: str, key: FormulaKey) -> list[Array]:
    """The key's values at its points, and those of each other accepted route."""
    return list(Batch(problem.graph, [name], [(), *key_maker(problem).routes]).run(key.givens)[0])


def _equal(first: Formula, second: Formula, key: FormulaKey) -> bool:
    values = evaluate(first, key.values), evaluate(second, key.values)
    return bool(np.allclose(*values, rtol=EXACT, atol=0, equal_nan=True))


@lru_cache(maxsize=4096)
def _read(problem: Problem, name: str, text: str) -> Reading:
    if not text:
        return Reading("blank", message="Nothing was typed.")
    terms = terms_of(problem, name)
    how = f"Write a formula in {listed([term.printed for term in terms])}."
    try:
        found = _formulas(problem, name, text)
    except Unreadable as refusal:
        return Reading("unreadable", message=f"{refusal} {how}")
    key = formula_key(problem, name)
    if key.formula.names() and not any(each.names() for each in found):
        return Reading("unreadable", message=f"It is a number, and a formula is asked. {how}")
    fitting: list[Formula] = []
    for formula in found:
        if not _dimension_fault(formula, problem, name) and not any(_equal(formula, each, key) for each in fitting):
            fitting.append(formula)
    if not fitting:
        message = f"Read as {printed_formula(found[0], terms)}. {_dimension_fault(found[0], problem, name)}"
        return Reading("wrong_unit", message=message, formula=found[0])
    first, *others = fitting
    remark = f"It could also mean {printed_formula(others[0], terms)}: brackets would make it clear." if others else ""
    return Reading("ok", message=remark, formula=first, other_formulas=tuple(others))


def _formulas(problem: Problem, name: str, text: str) -> list[Formula]:
    """List everything that the text could mean. In `T = μWr = 120 N·m`, the answer is the last formula."""
    if len(text) > MAX_ANSWER_LENGTH:
        raise Unreadable(f"It is longer than {MAX_ANSWER_LENGTH} characters.")
    *before, answer = _LEAD_IN.sub("", linear(text)).split("=")
    if before and _is_only_a_value(answer.strip(), problem, name):
        answer = before.pop()
    if re.search(r"[<>≤≥!\u0338]", "".join((*before, answer))):
        raise Unreadable("It is an inequality.")
    if any(re.search(r";|\b(?:or|and)\b|,[^()]*$", link) for link in before[1:]):
        raise Unreadable("It gives more than one answer.")
    if "min" not in answer and "max" not in answer and "atan2" not in answer:
        answer = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", answer)
    if not (answer := answer.strip(" ,;").removesuffix(".").strip()):
        raise Unreadable("Something is missing at the end.")
    found: list[Formula] = []
    refusals = []
    for tokens in islice(splittings(answer, terms_of(problem, name)), MAX_SPLITTINGS):
        try:
            found += islice(parses(tokens), MAX_PARSES)
        except Unreadable as refusal:
            refusals.append(refusal)
    if not found:
        raise refusals[0]
    return list(dict.fromkeys(found))


def _is_only_a_value(text: str, problem: Problem, name: str) -> bool:
    """Whether it is a plain number in the part's unit. `2 m` is a formula if m is one of the part's symbols."""
    if not read_unsigned(text, problem.parts[name].unit.text, None).digits:
        return False
    try:
        return not any(token.kind == "term" for token in next(splittings(text, terms_of(problem, name))))
    except Unreadable:
        return True


def _dimension_fault(formula: Formula, problem: Problem, name: str) -> str:
    """Say why a formula cannot have the part's dimension, if it cannot."""
    wanted = problem.parts[name].unit.dimension
    try:
        found = dimension_of(formula, problem.graph.dimensions)
    except ProblemError as error:
        return "" if _scales_like(formula, problem, name) else f"Its dimension is wrong. {error.cause}"
    if found == wanted:
        return ""
    return f"Its dimension is wrong: it is {describe(found)}, and the answer is {describe(wanted)}."


def _scales_like(formula: Formula, problem: Problem, name: str) -> bool:
    """Whether a change of units changes the formula as it does the answer.

    `ln(D) - ln(d)` passes this test, though each logarithm by itself is of a length.
    """
    values = {**formula_key(problem, name).values, "g": np.array(CONSTANTS["g"])}
    dimensions = {**problem.graph.dimensions, "g": unit("m/s^2").dimension}
    formula = replaced(formula, Formula("constant", text="g", value=CONSTANTS["g"]), named("g"))

    def factor(each: str) -> float:
        return math.prod(map(math.pow, _OTHER_UNITS, dimensions[each]))

    rescaled = evaluate(formula, {each: values[each] * factor(each) for each in formula.names()})
    return bool(np.allclose(rescaled, evaluate(formula, values) * factor(name), rtol=EXACT, atol=0))
