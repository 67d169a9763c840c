"""`issued.json`: the private record of what a class was given. Grading uses nothing else."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import msgspec
import numpy as np

from bank.format.loader import parse_problem
from bank.format.schema import System
from bank.homework.assignment import Assignment, Item
from bank.homework.issue import Homework
from bank.problem import Image, Problem
from bank.variants.sampling import Numbers
from slipmark.connectors.records import Student
from slipmark.course.assignments import parse_assignment
from slipmark.storage.versioned import read_stored
from solvers.errors import SlipmarkError
from solvers.units.registry import unit

ISSUED_FILE = "issued.json"
ISSUED_FORMAT = 1


class OwnProblem(msgspec.Struct, omit_defaults=True):
    text: str
    images: dict[str, bytes] = {}


class IssuedGivens(msgspec.Struct):
    """One problem's givens, with a value for each student in the record's order."""

    system: System
    units: dict[str, str]
    values: dict[str, list[float]]


class Record(msgspec.Struct):
    format: int
    secret: str
    assignment: str
    """The assignment file's text."""
    assignment_file: str
    """Its path from the record's folder, to notice a correction that has not been taken up."""
    problem_files: dict[str, OwnProblem]
    students: list[Student]
    givens: dict[str, IssuedGivens]


@dataclass(frozen=True)
class Issued:
    folder: Path
    record: Record
    homework: Homework

    @property
    def students(self) -> Sequence[Student]:
        return self.record.students


def own_problems(assignment: Assignment) -> dict[str, OwnProblem]:
    def stored(problem: Problem) -> OwnProblem:
        figure = problem.figure
        return OwnProblem(problem.text, {figure.name: figure.content} if isinstance(figure, Image) else {})

    return {item.file: stored(item.problem) for item in assignment.items if item.file}


def read_record(folder: Path) -> Record:
    path = folder / ISSUED_FILE
    if not path.is_file():
        fix = "Give the folder that `slipmark generate` wrote with --out."
        raise SlipmarkError(f"There is no {ISSUED_FILE} here.", fix, file=str(folder))
    return read_stored(path, Record, ISSUED_FORMAT)


def open_issued(folder: Path) -> Issued:
    record, file = read_record(folder), str(folder / ISSUED_FILE)

    def own(name: str, system: System) -> Problem:
        if name not in record.problem_files:
            raise SlipmarkError(f"The problem '{name}' is missing.", "Run `slipmark generate` again.", file=file)
        stored = record.problem_files[name]
        return parse_problem(stored.text, name, system, lambda image: stored.images.get(image, b""))

    return as_issued(folder, record, parse_assignment(record.assignment, f"{file} (its assignment)", own))


def as_issued(folder: Path, record: Record, assignment: Assignment) -> Issued:
    """The assignment with the recorded numbers, in the units that the students saw."""
    items, numbers = [], {}
    for item in assignment.items:
        givens = record.givens.get(item.problem.id, IssuedGivens("si", {}, {}))
        items.append(in_issued_units(item, givens))
        numbers[item.problem.id] = found = issued_numbers(item.problem, givens)
        for name in item.problem.shown:
            if len(found.get(name, ())) != len(record.students):
                cause = f"It has no '{name}' of {item.problem.id} for every student."
                raise SlipmarkError(cause, "Run `slipmark generate` again.", file=str(folder / ISSUED_FILE))
    names = {student.id: student.name for student in record.students}
    return Issued(folder, record, Homework(replace(assignment, items=tuple(items)), names, numbers))


def issued_numbers(problem: Problem, givens: IssuedGivens) -> Numbers:
    return {name: np.array(givens.values[name], dtype=np.float64) for name in problem.shown if name in givens.values}


def in_issued_units(item: Item, givens: IssuedGivens) -> Item:
    problem = item.problem
    units = {name: unit(text) for name, text in givens.units.items() if name in problem.shown}
    for name, issued in units.items():
        if issued.dimension != problem.graph.units[name].dimension:
            cause = f"'{name}' was issued in {issued.text or 'no unit'}, and now has another dimension."
            raise problem.document.error(("givens", name), cause, "Give the new quantity a new name.")
    return replace(item, problem=problem.with_units(units))
