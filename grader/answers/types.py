"""The one way into every type of answer: numbers, directions, choices and formulas.

Few problems ask for a formula, so that reader is imported only for those that do.
"""

from collections.abc import Mapping, Sequence
from typing import Protocol

import numpy as np

from bank.problem import Part, Problem
from bank.variants.class_variants import ClassVariants
from bank.variants.variant import Variant
from grader.answers.choices import ChoiceAnswer
from grader.answers.directions import DirectionAnswer, full_turn
from grader.answers.quantities import QuantityAnswer, plain_readings
from grader.answers.reading import Reading
from solvers.graph.workings import Working
from solvers.units.registry import Array


class AnswerType(Protocol):
    """What a type of answer must do. Every method but `read` is given only readings whose status is ok."""

    def read(self, variant: Variant, name: str, text: str, decimal_mark: str | None) -> Reading:
        """Read the text for a part, without looking at this student's key. No text raises."""

    def read_as(self, variant: Variant, name: str, reading: Reading) -> str:
        """Write the answer as it was understood."""

    def same(self, variant: Variant, name: str, first: Reading, second: Reading) -> bool:
        """Whether two answers have the same value, however each was written."""

    def settle(self, variant: Variant, name: str, reading: Reading) -> Reading:
        """Set `right` where comparing the value with the key would not give the verdict. The result has a value."""


_QUANTITY, _DIRECTION, _CHOICE = QuantityAnswer(), DirectionAnswer(), ChoiceAnswer()


def answer_type(part: Part) -> AnswerType:
    if part.options:
        return _CHOICE
    if part.in_terms_of:
        from grader.answers.formulas.answers import FormulaAnswer

        return FormulaAnswer()
    return _DIRECTION if part.wraps else _QUANTITY


def read_part(variant: Variant, name: str, text: str, decimal_mark: str | None = None) -> Reading:
    """Read what a student typed for a part."""
    return answer_type(variant.problem.parts[name]).read(variant, name, text, decimal_mark)


def read_typed(problem: Problem, name: str, text: str, decimal_mark: str | None = None) -> Reading:
    """Read an answer without a student's givens. A choice needs them for its letters, so it reads as blank."""
    return (
        Reading("blank") if problem.parts[name].options else read_part(Variant(problem, {}), name, text, decimal_mark)
    )


def read_as(variant: Variant, name: str, reading: Reading) -> str:
    """Write an answer as it was understood: `235.6 N·m`, `B` or `μ·W·(D + d)/4`."""
    return answer_type(variant.problem.parts[name]).read_as(variant, name, reading)


def same_value(variant: Variant, name: str, first: Reading, second: Reading) -> bool:
    """Whether two answers were both read, and have the same value."""
    both_read = first.status == second.status == "ok"
    return both_read and answer_type(variant.problem.parts[name]).same(variant, name, first, second)


def settle(variant: Variant, name: str, reading: Reading) -> Reading:
    """Prepare a reading for marking. Where the result's `right` is not None, that is the verdict."""
    if reading.status != "ok":
        return reading
    return answer_type(variant.problem.parts[name]).settle(variant, name, reading)


def settled_readings(
    variants: ClassVariants, part: Part, texts: Sequence[str], decimal_mark: str | None
) -> list[Reading]:
    """Read and settle what each student typed for one part."""
    is_quantity = answer_type(part) is _QUANTITY
    plain = plain_readings(variants.problem, part.name, texts, decimal_mark) if is_quantity else {}

    def own_reading(student: int) -> Reading:
        variant = variants.unsolved(student) if part.options else variants.solved(student)
        return settle(variant, part.name, read_part(variant, part.name, texts[student], decimal_mark))

    return [plain.get(text) or own_reading(student) for student, text in enumerate(texts)]


def aligned(part: Part, predicted: Array, answer: Array | float) -> Array:
    """Move a direction's predicted values by whole turns, to lie nearest the answer. Both are in the part's unit."""
    if not part.wraps:
        return predicted
    with np.errstate(invalid="ignore"):
        turns = np.nan_to_num(np.round((answer - predicted) / full_turn(part)))
    return np.asarray(predicted + turns * full_turn(part))


def confirms(variant: Variant, name: str, reading: Reading, working: Working) -> bool:
    """Whether a working that gives the answer's value can be its cause. A slip has the empty working.

    A formula must match at every sampled point.
    """
    if reading.formula is None:
        return True
    from grader.answers.formulas.causes import comes_from

    return comes_from(variant, name, reading.formula, working)


def follows(variant: Variant, name: str, readings: Mapping[str, Reading]) -> bool:
    """Whether an answer whose value follows from the earlier ones does follow. A formula must, at every point."""
    from grader.answers.formulas.causes import follows_from

    formulas = {part: each.formula for part, each in readings.items() if each.formula and each.right is False}
    return readings[name].formula is None or (name in formulas and follows_from(variant, name, formulas))


def noun(part: Part) -> str:
    """What feedback calls the answer."""
    return "formula" if part.in_terms_of else "number"


def shortfall(variant: Variant, name: str, reading: Reading) -> str:
    """Say what is true of a wrong formula that no mistake explains. It may be empty, and is for any other answer."""
    from grader.answers.formulas.causes import how_it_differs

    return how_it_differs(variant, name, reading.formula) if reading.formula else ""
