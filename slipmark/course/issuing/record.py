"""Opening `issued.json`: the private record of what a class was given. Grading uses nothing else."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path
from string import ascii_uppercase

import numpy as np

from bank.format.documents import read_source
from bank.format.schema import System
from bank.homework.assignment import Assignment, Item
from bank.homework.issue import Homework
from bank.problem import Problem
from slipmark.connectors.records import Student
from slipmark.course.assignments import parse_assignment
from slipmark.course.issuing.frozen import as_issued, load_source
from slipmark.course.issuing.schema import ISSUED_FILE, ISSUED_FORMAT, Record
from slipmark.course.own_files import own_problems
from slipmark.storage.versioned import damaged, read_versions
from solvers.errors import SlipmarkError
from solvers.units.quantities import parse_quantity, plain
from solvers.units.registry import Unit

__all__ = [
    "ISSUED_FILE",
    "VERSION_LETTERS",
    "Issued",
    "from_record",
    "open_issued",
    "read_record",
    "recorded_assignment",
]

VERSION_LETTERS = ascii_uppercase

_SAME_GIVEN = 1e-5
"""Two values of a given are the same if they agree to this share, since an answers file rounds the longest."""


@dataclass(frozen=True)
class Issued:
    folder: Path
    record: Record
    homework: Homework
    """Of the students who are on the roster."""

    @cached_property
    def students(self) -> Sequence[Student]:
        """Those who are on the roster. `record.students` has everyone who ever was."""
        return [each for each in self.record.students if each.id in self.homework.names]

    @cached_property
    def dropped(self) -> Sequence[Student]:
        return [each for each in self.record.students if each.id not in self.homework.names]

    @cached_property
    def former_students(self) -> dict[str, str]:
        """Each student's present id, by each one that they had before."""
        return _former_students(self.record)

    @cached_property
    def former_columns(self) -> dict[str, str]:
        """Each part's present `PROBLEM.PART`, by each one that it had before."""
        former: dict[str, str] = {}
        for item in self.homework.assignment.items:
            ids = self.problem_ids(item.id)
            parts = {name: name for name in item.problem.parts} | self.record.problems[item.id].former_parts
            for old, new in parts.items():
                if new in item.problem.parts:
                    former |= {f"{each}.{old}": item.column(new) for each in ids}
        return {old: new for old, new in former.items() if old != new}

    @cached_property
    def reissued(self) -> dict[str, datetime]:
        """When each problem was last drawn afresh, by id. What was handed in before then answered other numbers."""
        return {name: each.reissued for name, each in self.record.problems.items() if each.reissued}

    @property
    def assignment_file(self) -> Path:
        return self.folder / self.record.assignment_file

    @property
    def from_format_1(self) -> bool:
        """Whether the work was first issued by a release that wrote format 1."""
        return self.record.first_format == 1

    def student_now(self, student: str) -> str:
        return self.former_students.get(student, student)

    def problem_now(self, problem: str) -> str:
        return self.record.former_problems.get(problem, problem)

    def column_now(self, column: str) -> str:
        return self.former_columns.get(column, column)

    def part_now(self, problem: str, part: str) -> str:
        return self.column_now(f"{problem}.{part}").partition(".")[2]

    def student_ids(self, student: str) -> list[str]:
        """List a student's present id, and then those that they had before."""
        return [student, *(old for old, new in self.former_students.items() if new == student)]

    def problem_ids(self, problem: str) -> list[str]:
        """List a problem's present id, and then those that it had before."""
        return [problem, *(old for old, new in self.record.former_problems.items() if new == problem)]

    def givens_differ(self, student: str, problem: str, givens: Mapping[str, str]) -> list[str]:
        """Which of the givens that an answers file repeats are not the ones that this student was issued."""
        item = self._items.get(self.problem_now(problem))
        row = self.homework.rows.get(self.student_now(student))
        if item is None or row is None:
            return []
        numbers, former = self.homework.numbers[item.id], self.record.problems[item.id].former_givens
        differing = []
        for written, text in givens.items():
            name = former.get(written, written)
            # The number of an order of options changes when an option is added, though the order does not.
            if name in numbers and not item.problem.givens[name].shuffles:
                shown = item.problem.graph.units[name]
                if not _is_same(text, numbers[name][row].item(), shown):
                    differing.append(written)
        return differing

    def edited_sources(self) -> list[Path]:
        """The assignment's and the problems' files that have been edited since `generate` last ran."""
        texts = {self.assignment_file: self.record.assignment}
        for file, problem in own_problems(self.assignment_file, self.record):
            if problem.source and not problem.withdrawn:
                texts[file] = problem.source.text
        return [path for path, text in texts.items() if _has_other_text(path, text)]

    @cached_property
    def _items(self) -> dict[str, Item]:
        return {item.id: item for item in self.homework.assignment.items}


def _is_same(text: str, value: float, shown: Unit) -> bool:
    if text == plain(value, shown):
        return True
    try:
        number, written = parse_quantity(text)
    except SlipmarkError:
        return True  # A line that has been spoiled is no sign of other numbers.
    written = written if written.text else shown
    return math.isclose(written.to_si(number), shown.to_si(value), rel_tol=_SAME_GIVEN)


def _has_other_text(path: Path, text: str) -> bool:
    try:
        return read_source(path) != text
    except SlipmarkError:
        return False


def _former_students(record: Record) -> dict[str, str]:
    former = {old: student.id for student in record.students for old in student.former_ids}
    for student in record.students if former else ():
        former.pop(student.id, None)
    return former


def read_record(folder: Path) -> Record:
    """Read a record of any format. One of format 1 is upgraded in memory only."""
    from slipmark.course.issuing.format_1 import OldRecord, upgraded

    path = folder / ISSUED_FILE
    if not path.is_file():
        fix = "Give the folder that `slipmark generate` wrote with --out."
        raise SlipmarkError(f"There is no {ISSUED_FILE} here.", fix, file=str(folder))
    schemas: dict[int, type[OldRecord | Record]] = {1: OldRecord, ISSUED_FORMAT: Record}
    record = read_versions(path, schemas)
    return upgraded(record, str(path)) if isinstance(record, OldRecord) else record


def open_issued(folder: Path) -> Issued:
    return from_record(folder, read_record(folder))


def from_record(folder: Path, record: Record) -> Issued:
    file, dropped = str(folder / ISSUED_FILE), set(record.dropped)
    assignment = recorded_assignment(record, file)
    rows = np.flatnonzero([student.id not in dropped for student in record.students])
    items, numbers, picks = [], {}, {}
    for item in assignment.items:
        issued = record.problems.get(item.id)
        if issued is None or issued.count != len(record.students):
            raise damaged(f"it lacks the numbers of {item.id}", file)
        items.append(replace(item, problem=as_issued(item.problem, issued)))
        numbers[item.id] = {name: values[rows] for name, values in issued.numbers(item.problem.shown, file).items()}
        if issued.holders is not None:
            picks[item.id] = issued.held()[rows]
    names = {student.id: student.name for student in record.students if student.id not in dropped}
    versions = {}
    if record.versions:
        versions = {each: VERSION_LETTERS[row % record.versions] for each, row in zip(names, rows, strict=True)}
    former = _former_students(record)
    extensions = {former.get(student, student): time for student, time in assignment.schedule.extensions.items()}
    assignment = replace(assignment, items=tuple(items), schedule=replace(assignment.schedule, extensions=extensions))
    return Issued(folder, record, Homework(assignment, names, numbers, picks, versions))


def recorded_assignment(record: Record, file: str) -> Assignment:
    """The assignment, with its problems loaded from the record and not from their files or the bank."""
    sources = {each.reference: each.source for each in record.problems.values() if not each.withdrawn}

    def load(reference: str, system: System) -> Problem:
        if not (source := sources.get(reference)):
            raise damaged(f"it lacks the problem '{reference}'", file)
        return load_source(source, reference, system)

    return parse_assignment(record.assignment, f"{file} (its assignment)", load, load, record.time_zone)
