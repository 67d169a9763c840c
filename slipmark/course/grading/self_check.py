"""A student's check of their own `answers.yaml`, from the givens that it repeats."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from bank.format.loader import bank_files, load_problem
from bank.format.parts import relative_tolerance
from bank.format.schema import System
from bank.homework.policy import Policy
from bank.problem import Problem
from bank.variants.variant import Variant
from grader.marking import mark_variant
from grader.results import Result
from slipmark.api import variant_of
from slipmark.connectors.submissions.answer_files import AnswersFile, ProblemAnswers, read_answers_file
from solvers.errors import SlipmarkError, unknown

_START_AGAIN = "Start again from the file that you were issued."


class Checked(NamedTuple):
    problem: str
    variant: Variant | None
    """None, as is the result, for an instructor's problem whose file is not at hand."""
    result: Result | None
    lines: dict[str, int]
    deleted: bool = False
    """The problem was set, but is no longer in the file."""


def check_sheet(path: Path) -> list[Checked]:
    sheet = read_answers_file(path)
    try:
        checked = list(_checked(path, sheet))
    except SlipmarkError as error:
        error.file = error.file or str(path)
        raise
    if not any(each.result or each.deleted for each in checked):
        cause = "None of its problems can be checked here: your instructor keeps their files."
        raise SlipmarkError(cause, "Hand it in to have it graded.", file=str(path))
    return checked


def _checked(path: Path, sheet: AnswersFile) -> Iterator[Checked]:
    policy = Policy(decimal_mark="," if sheet.decimal_mark == "," else "." if sheet.decimal_mark else None)
    tolerances = [relative_tolerance(each) if each else None for each in (sheet.tolerance, sheet.max_tolerance)]
    asked = _asked(sheet)
    for name, entry in sheet.problems.items():
        problem = _problem(path, name, entry)
        if problem is None:
            yield Checked(name, None, None, {})
            continue
        if missing := [given for given in problem.shown if given not in entry.givens]:
            raise SlipmarkError(f"{name} lacks its given '{missing[0]}'.", _START_AGAIN)
        # A part whose line was deleted is still set, and counts as blank.
        parts = [*asked.get(name, ()), *entry.answers]
        problem = replace(problem, id=name).with_tolerance(*tolerances)
        variant = variant_of(problem.asking(parts) if parts else problem, entry.givens)
        yield Checked(name, variant, mark_variant(variant, entry.answers, policy), dict(entry.lines))
    yield from (Checked(name, None, None, {}, deleted=True) for name in asked if name not in sheet.problems)


def _asked(sheet: AnswersFile) -> dict[str, list[str]]:
    """The parts that were set, by problem. A file of format 1 does not list them."""
    asked: dict[str, list[str]] = {}
    for problem, _, part in (column.partition(".") for column in sheet.asked):
        asked.setdefault(problem, []).append(part)
    return asked


def _problem(path: Path, name: str, entry: ProblemAnswers) -> Problem | None:
    system: System = "us" if entry.units == "us" else "si"
    if entry.file:
        return _own_problem(path, name, entry.file, system)
    if (entry.copy_of or name) not in bank_files():
        raise unknown("problem", entry.copy_of or name, bank_files())
    return load_problem(entry.copy_of or name, system)


def _own_problem(path: Path, name: str, file: str, system: System) -> Problem | None:
    """From a file beside the sheet, or from the record if the sheet still lies in the instructor's folder."""
    beside = path.parent / PureWindowsPath(file).name
    if beside.is_file():
        return load_problem(beside, system)
    from slipmark.course.issuing.record import ISSUED_FILE, open_issued

    folder = path.resolve().parent.parent.parent
    items = open_issued(folder).homework.assignment.items if (folder / ISSUED_FILE).is_file() else ()
    return next((item.problem for item in items if item.problem.id == name), None)
