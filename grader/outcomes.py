"""What reading, comparison and diagnosis found in each answer: all that its verdict depends on."""

from collections.abc import Mapping, Sequence
from typing import Literal

from msgspec import Struct

from bank.problem import Part
from bank.variants.class_variants import ClassVariants
from grader import feedback
from grader.answers import types
from grader.answers.reading import Reading
from grader.diagnosis.findings import Cause, Findings


class Outcome(Struct, frozen=True, gc=False, cache_hash=True):
    """It holds no number, so that many students have equal ones."""

    kind: Literal["right", "follows", "wrong", "wrong_unit", "unreadable", "blank"]
    """An answer `follows` if it is what the student's own earlier wrong answers lead to."""
    message: str = ""
    """The reading's."""
    read_as: str = ""
    """A choice or a formula as it was understood. It is empty for a number."""
    causes: tuple[Cause, ...] = ()
    """The likeliest first."""
    agrees_with: int | None = None
    """The index of an earlier wrong part from which it follows by some other route than the solution's."""
    clue: str = ""
    """What is true and useful about a wrong answer that has no known cause. It may hold placeholders."""
    is_formula: bool = False
    """Whether an answer of the wrong dimension is a formula, which has no unit."""


_PLAINLY_RIGHT = Outcome("right")
_NO_FINDINGS = Findings({}, {})


def part_outcomes(
    variants: ClassVariants,
    at: int,
    readings: Sequence[Reading],
    correct: Sequence[bool],
    follows: Sequence[bool],
    findings: Mapping[int, Findings],
) -> list[Outcome]:
    """Give each student's outcome on one part. `findings` is by student, for those who were diagnosed."""
    part = list(variants.problem.parts.values())[at]
    keys, is_number = variants.keys.value[at, 0].tolist(), part.takes_a_number

    def outcome(student: int, reading: Reading) -> Outcome:
        if reading.status != "ok":
            return Outcome(reading.status, reading.message, is_formula=bool(reading.formula))
        read_as = "" if is_number else types.read_as(variants.unsolved(student), part.name, reading)
        if correct[student] or follows[student]:
            return Outcome("right" if correct[student] else "follows", reading.message, read_as)
        found = findings.get(student, _NO_FINDINGS)
        causes, agrees_with = tuple(found.causes.get(at, ())), found.follows.get(at)
        clue = "" if causes else _clue(variants, student, part, reading, keys[student])
        return Outcome("wrong", reading.message, read_as, causes, agrees_with, clue)

    return [
        _PLAINLY_RIGHT if correct[student] and is_number and not reading.message else outcome(student, reading)
        for student, reading in enumerate(readings)
    ]


def _clue(variants: ClassVariants, student: int, part: Part, reading: Reading, key: float) -> str:
    if part.options:
        return feedback.wrong_option(part, int(reading.value or 0))
    if part.in_terms_of:
        return types.shortfall(variants.solved(student), part.name, reading)
    return feedback.wrong_number(variants.problem, part, reading.value or 0.0, key)
