"""The public Python API. `slipmark` re-exports all of it."""

import os
from collections.abc import Mapping

from bank.format.index import bank_index
from bank.format.loader import load_problem
from bank.format.schema import System
from bank.problem import Problem
from bank.variants.variant import Variant, given_unit, row_givens, seeded_variant, variant_with
from grader.answers.numbers import read_answer
from grader.marking import mark_variant
from grader.results import PartResult, Result
from grader.tracing.records import Trace
from solvers.errors import GivensError, ProblemError, SlipmarkError
from solvers.units.quantities import parse_quantity
from solvers.units.registry import Unit, refusing_numbers_in_units

__all__ = [
    "PartResult",
    "Result",
    "Trace",
    "Variant",
    "check",
    "problems",
    "read_answer",
    "trace",
    "variant",
    "variant_of",
]


def problems() -> list[str]:
    """The ids of the problems in the bank."""
    return list(bank_index())


def variant(
    problem: str | os.PathLike[str],
    seed: int | str | None = None,
    *,
    givens: Mapping[str, str | float] | None = None,
    units: System = "si",
) -> Variant:
    """A problem with numbers: drawn from a seed, or given.

    `problem` is an id in the bank or the path of a problem file. `givens` may be in or out of the problem's
    ranges; any that are left out come from the seed, which is 0 by default. One of a problem's `rows` is
    chosen by its label.
    """
    if units not in ("si", "us"):
        raise SlipmarkError(f"There is no system of units '{units}'.", "Choose from: si, us.")
    loaded = load_problem(problem, units)
    return variant_of(loaded, givens or {}, seed or 0)


def variant_of(problem: Problem, givens: Mapping[str, str | float], seed: int | str = 0) -> Variant:
    if not givens:
        return seeded_variant(problem, seed)
    values: dict[str, tuple[float, Unit]] = {}
    for name, text in givens.items():
        if name in problem.rows:
            values = row_givens(problem, name, str(text)) | values
        else:
            values[name] = _read_given(problem, name, str(text))
    return variant_with(problem, values, seed)


def _read_given(problem: Problem, name: str, text: str) -> tuple[float, Unit]:
    """A given in the unit that it was written in, if that is plain; otherwise read as an answer would be."""
    wanted = given_unit(problem, name)
    try:
        with refusing_numbers_in_units():
            value, written = parse_quantity(text)
        if not written.text or (written.dimension == wanted.dimension and written.angle == wanted.angle):
            return value, written if written.text else wanted
    except ProblemError:
        pass
    reading = read_answer(text, wanted.text)
    if reading.value is None:
        raise GivensError(f"Cannot use '{text[:60]}' for the given '{name}'.", reading.message or "Give it a value.")
    return reading.value, wanted


def check(variant: Variant, answers: Mapping[str, str | float | None]) -> Result:
    """Mark typed answers, by part name. A part that is missing is blank."""
    return mark_variant(variant, _as_text(answers))


def trace(
    variant: Variant,
    answers: Mapping[str, str | float | None],
    steps: Mapping[str, str | float | None] | None = None,
    *,
    part: str | None = None,
    homework: bool = False,
) -> Trace:
    """Look for the step behind a wrong answer. Call it again with each reply added to `steps`, until it asks no more.

    A reply of None, or an empty one, is "I did not work that out". `part` chooses among several wrong answers. With
    `homework`, nothing is asked or said that would check a marked part.
    """
    from grader.tracing import search

    return search.trace(variant, check(variant, answers), _as_text(steps or {}), part, homework=homework)


def _as_text(values: Mapping[str, str | float | None]) -> dict[str, str]:
    return {name: "" if value is None else str(value) for name, value in values.items()}
