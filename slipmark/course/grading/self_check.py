"""A student's check of their own `answers.yaml`, from the givens that it repeats."""

from collections.abc import Iterator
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
from slipmark.connectors.submissions.answer_files import AnswersFile, read_answers_file
from solvers.errors import SlipmarkError, unknown


class Checked(NamedTuple):
    problem: str
    variant: Variant | None
    """None, as is the result, for an instructor's problem whose file is not at hand."""
    result: Result | None
    lines: dict[str, int]


def check_sheet(path: Path) -> list[Checked]:
    sheet = read_answers_file(path)
    try:
        checked = list(_checked(path, sheet))
    except SlipmarkError as error:
        error.file = error.file or str(path)
        raise
    if not any(each.result for each in checked):
        cause = "None of its problems can be checked here: your instructor keeps their files."
        raise SlipmarkError(cause, "Hand it in to have it graded.", file=str(path))
    return checked


def _checked(path: Path, sheet: AnswersFile) -> Iterator[Checked]:
    policy = Policy(decimal_mark="," if sheet.decimal_mark == "," else "." if sheet.decimal_mark else None)
    tolerances = [relative_tolerance(each) if each else None for each in (sheet.tolerance, sheet.max_tolerance)]
    for name, entry in sheet.problems.items():
        system: System = "us" if entry.units == "us" else "si"
        if entry.file:
            problem = _own_problem(path, name, entry.file, system)
        elif name in bank_files():
            problem = load_problem(name, system)
        else:
            raise unknown("problem", name, bank_files())
        if problem is None:
            yield Checked(name, None, None, {})
            continue
        if missing := [given for given in problem.shown if given not in entry.givens]:
            raise SlipmarkError(f"{name} lacks its given '{missing[0]}'.", "Start again from the file you were issued.")
        problem = problem.with_tolerance(*tolerances)
        variant = variant_of(problem.asking(list(entry.answers)) if entry.answers else problem, entry.givens)
        yield Checked(name, variant, mark_variant(variant, entry.answers, policy), dict(entry.lines))


def _own_problem(path: Path, name: str, file: str, system: System) -> Problem | None:
    """From a file beside the sheet, or from the record if the sheet still lies in the instructor's folder."""
    beside = path.parent / PureWindowsPath(file).name
    if beside.is_file():
        return load_problem(beside, system)
    from slipmark.course.issuing.record import ISSUED_FILE, open_issued

    folder = path.resolve().parent.parent.parent
    items = open_issued(folder).homework.assignment.items if (folder / ISSUED_FILE).is_file() else ()
    return next((item.problem for item in items if item.problem.id == name), None)
