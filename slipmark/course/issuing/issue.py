"""Issuing an assignment to a class. Numbers that were issued once are never drawn again."""

import os
import secrets
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from bank.homework.assignment import Assignment, Item
from bank.problem import Problem
from bank.variants.drawing import draw
from bank.variants.physical import unphysical
from bank.variants.sampling import Numbers, sample, seeds_for, to_si
from grader.notices import Notice
from slipmark.connectors.records import Student
from slipmark.course.issuing.record import (
    ISSUED_FILE,
    ISSUED_FORMAT,
    Issued,
    IssuedGivens,
    Record,
    as_issued,
    in_issued_units,
    issued_numbers,
    own_problems,
    read_record,
)
from slipmark.progress import Progress, quietly
from solvers.errors import SlipmarkError, unknown


def issue(
    assignment: Assignment,
    source: Path,
    roster: Sequence[Student],
    folder: Path,
    secret: str | None = None,
    progress: Progress = quietly,
) -> tuple[Issued, list[Notice]]:
    """Draw what is new, and keep what the folder's record already holds. Nothing is written."""
    earlier = read_record(folder) if (folder / ISSUED_FILE).exists() else None
    if earlier and secret and secret != earlier.secret:
        cause = "This work was issued with another secret."
        raise SlipmarkError(cause, "Leave the secret out, or use a new folder.", file=str(folder / ISSUED_FILE))
    secret = earlier.secret if earlier else secret or secrets.token_hex(16)
    students = {student.id: student for student in (*(earlier.students if earlier else ()), *roster)}
    for student in assignment.schedule.extensions:
        if student not in students:
            error = unknown("student", student, students)
            raise SlipmarkError(f"{error.cause} The assignment gives them an extension.", error.fix, file=str(source))
    listed = {student.id for student in roster}
    message = "No longer on the roster. The issued numbers are kept."
    notices = [Notice("left-roster", message, student=each) for each in students if each not in listed]
    givens = dict(earlier.givens) if earlier else {}
    for item in progress(assignment.items, "Drawing numbers"):
        givens[item.problem.id] = _givens(item, givens.get(item.problem.id), secret, list(students), notices)
    try:
        relative = Path(os.path.relpath(source, folder)).as_posix()
    except ValueError:  # On another drive.
        relative = ""
    files = own_problems(assignment)
    record = Record(ISSUED_FORMAT, secret, assignment.text, relative, files, list(students.values()), givens)
    return as_issued(folder, record, assignment), notices


def _givens(
    item: Item, earlier: IssuedGivens | None, secret: str, students: Sequence[str], notices: list[Notice]
) -> IssuedGivens:
    earlier = earlier or IssuedGivens(item.problem.system, {}, {})
    problem = in_issued_units(item, earlier).problem
    if earlier.system != problem.system:
        cause = f"The problem '{problem.id}' was issued with `units: {earlier.system}`."
        raise SlipmarkError(cause, "Keep those units, or issue the work afresh in a new folder.")
    kept = issued_numbers(problem, earlier)
    count = max(map(len, kept.values()), default=0)
    if count:
        kept = _completed(problem, kept, secret, students[:count], notices)
    new = draw(problem, secret, students[count:], kept)
    values = {name: [*np.asarray(kept.get(name, ())).tolist(), *new[name].tolist()] for name in problem.shown}
    units = {name: problem.graph.units[name].text for name in problem.shown}
    return IssuedGivens(problem.system, earlier.units | units, earlier.values | values)


def _completed(problem: Problem, kept: Numbers, secret: str, students: Sequence[str], notices: list[Notice]) -> Numbers:
    """The issued numbers, with values for any given that a correction has added."""
    whole = {name: values for name, values in kept.items() if len(values) == len(students)}
    numbers = sample(problem, seeds_for(secret, students, problem.id), whole)
    for name in problem.shown:
        if name not in whole:
            numbers[name][: len(kept.get(name, ()))] = kept.get(name, ())
            message = f"{problem.id} has a new given, '{name}': hand out its worksheets again."
            notices.append(Notice("new-given", message))
    for reason, failing in unphysical(problem, problem.graph.solve(to_si(problem, numbers, len(students)))):
        if failing.any():
            student = students[int(failing.argmax())]
            cause = f"With the numbers already issued to student {student}, {reason}."
            raise problem.document.error(("steps",), cause, "Correct the problem, or give it a new id to draw afresh.")
    return numbers
