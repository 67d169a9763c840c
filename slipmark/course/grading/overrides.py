"""The instructor's own marks and comments. They live in a file of their own, and so survive every regrade."""

from pathlib import Path

from bank.format.documents import Document, parse_document, read_source
from bank.format.parts import share
from bank.format.schema import Entry
from slipmark.course.issuing.record import Issued
from slipmark.course.ledger.adjustments import Adjustments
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


def load_overrides(issued: Issued, path: Path | None = None) -> dict[str, Adjustments]:
    """Read the file that is named, or else the one in the issued folder if there is one."""
    usual = issued.folder / OVERRIDES_FILE
    if path is None and not usual.exists():
        return {}
    document = parse_document(read_source(path or usual), str(path or usual))
    document.require_format(OVERRIDES_FORMAT)
    known = {student.id for student in issued.record.students}
    found: dict[str, Adjustments] = {}
    for written, entry in document.convert(OverridesFile).students.items():
        student = issued.student_now(written)
        with document.at("students", written):
            if student not in known:
                raise unknown("student", written, issued.homework.names)
            if student in found:
                raise SlipmarkError(f"The student '{student}' is here twice, under two ids.", "Join the two entries.")
            if student in issued.homework.rows:
                found[student] = _adjustments(issued, document, written, entry)
    return found


def _adjustments(issued: Issued, document: Document, written: str, entry: StudentOverride) -> Adjustments:
    items = issued.homework.items_for(issued.student_now(written))
    columns = [item.column(part) for item in items for part in item.problem.parts]
    ever_set = {f"{name}.{part}" for name, problem in issued.record.problems.items() for part in problem.part_units}
    withdrawn = ever_set - set(issued.homework.assignment.columns)
    credits, comments = {}, {}
    for name, part in entry.parts.items():
        override, column = PartOverride(part) if isinstance(part, str) else part, issued.column_now(name)
        with document.at("students", written, "parts", name):
            if column in withdrawn:
                continue
            if column not in columns:
                raise unknown("part", name, columns)
            if override.credit:
                credits[column] = share(override.credit)
            if override.comment:
                comments[column] = override.comment
    if entry.score is not None and entry.score < 0:
        raise SlipmarkError("A score cannot be negative.", "Give it in points.")
    penalty = share(entry.penalty) if entry.penalty else None
    return Adjustments(credits=credits, comments=comments, comment=entry.comment, penalty=penalty, score=entry.score)
