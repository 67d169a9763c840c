"""The instructor's own marks and comments. They live in a file of their own, and so survive every regrade."""

from pathlib import Path

from bank.format.documents import parse_document, read_source
from bank.format.parts import share
from bank.format.schema import Entry
from bank.homework.assignment import Assignment
from grader.results import ClassResults, StudentResult
from slipmark.course.grading.marking import rescore
from solvers.errors import SlipmarkError, unknown

OVERRIDES_FILE = "overrides.yaml"
OVERRIDES_FORMAT = 1


class PartOverride(Entry, frozen=True):
    credit: str = ""
    comment: str = ""


class StudentOverride(Entry, frozen=True):
    parts: dict[str, str | PartOverride] = {}
    comment: str = ""
    penalty: str = ""
    score: float | None = None


class OverridesFile(Entry, frozen=True):
    format: int
    students: dict[str, StudentOverride] = {}


class Overrides:
    def __init__(self, path: Path, assignment: Assignment) -> None:
        self._document = parse_document(read_source(path), str(path))
        self._document.require_format(OVERRIDES_FORMAT)
        self._students = self._document.convert(OverridesFile).students
        self._assignment = assignment

    def apply(self, results: ClassResults) -> None:
        by_id = {student.id: student for student in results.students}
        for name, entry in self._students.items():
            with self._document.at("students", name):
                if name not in by_id:
                    raise unknown("student", name, by_id)
                self._apply(by_id[name], entry)

    def _apply(self, student: StudentResult, entry: StudentOverride) -> None:
        student.comment = entry.comment
        for column, written in entry.parts.items():
            override = PartOverride(written) if isinstance(written, str) else written
            with self._document.at("students", student.id, "parts", column):
                if column not in self._assignment.columns:
                    raise unknown("part", column, self._assignment.columns)
                credit = share(override.credit) if override.credit else None
            problem, _, name = column.partition(".")
            if student.problems:
                part = student.problems[problem].parts[name]
                part.comment = override.comment
                if credit is not None:
                    part.marked_credit, part.credit = part.credit, credit
        if student.problems:
            student.penalty = share(entry.penalty) if entry.penalty else student.penalty
            rescore(self._assignment, student)
        if entry.score is not None:
            if entry.score < 0:
                raise SlipmarkError("A score cannot be negative.", "Give it in points.")
            student.score, student.status = entry.score, "graded"

    def sets(self, student: str, column: str = "") -> bool:
        """Whether the instructor has set this part's credit; with no column, the student's score or penalty."""
        entry = self._students.get(student, StudentOverride())
        if not column:
            return entry.score is not None or bool(entry.penalty)
        part = entry.parts.get(column, "")
        return bool(part if isinstance(part, str) else part.credit)
