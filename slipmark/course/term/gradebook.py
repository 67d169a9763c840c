"""The term's marks: every student's score in every assignment that has opened, and their total."""

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from grader.notices import Notice
from reports.exports.spreadsheets import csv_text
from slipmark.connectors.lms.gradebooks import SYSTEMS, GradeColumn, gradebook_of
from slipmark.connectors.records import Student
from slipmark.connectors.tables.roles import squeezed
from slipmark.course.issuing.misreadings import misreadings
from slipmark.course.own_files import issued_files
from slipmark.course.term.term import Term
from slipmark.course.term.totals import Total, WeightedShare, term_total
from slipmark.storage.files import write_file
from solvers.errors import SlipmarkError

GRADEBOOK_FORMATS = ("csv", *SYSTEMS)
TOTAL_TITLE = "Term total"
TOTAL_DECIMALS = 2

_SECTION_TITLES = ("section", "sections", "group", "groups")


class AssignmentColumn(NamedTuple):
    name: str
    title: str
    max_score: float
    weight: float
    has_due_time: bool = True


class Cell(NamedTuple):
    score: float | None
    """None if the student has handed in nothing."""
    late: bool
    counts: bool
    """Whether it is in the total yet. Missing work is in it, as a zero, unless its due time is still to come."""

    @property
    def counted_score(self) -> float | None:
        return (self.score or 0.0) if self.counts else None


class Row(NamedTuple):
    student: Student
    section: str
    cells: dict[str, Cell]
    """By assignment name."""
    percent: float | None
    dropped: frozenset[str]


@dataclass(frozen=True)
class Gradebook:
    columns: list[AssignmentColumn]
    rows: list[Row]

    def is_waiting(self, row: Row, column: AssignmentColumn) -> bool:
        """Whether work is a zero only because it has no due time. The student can still hand it in."""
        cell = row.cells[column.name]
        return cell.counts and cell.score is None and not column.has_due_time

    def total_so_far(self, row: Row, drop_lowest: int) -> Total:
        """Give the total without the work that is waiting."""
        return _total(row.cells, [each for each in self.columns if not self.is_waiting(row, each)], drop_lowest)

    def notices(self) -> list[Notice]:
        titles = [each.title for each in self.columns if any(self.is_waiting(row, each) for row in self.rows)]
        if not titles:
            return []
        has = "it has" if len(titles) == 1 else "they have"
        message = (
            f"Missing work is already a zero in {'; '.join(titles)}, as {has} no due time. "
            "To leave it out for now, set a due time or an opening time that is still to come."
        )
        return [Notice("no-due-time", message)]

    def file(self, form: str) -> tuple[bytes, list[Notice]]:
        """Write the marks as a plain table, or as the file that one of the LMSs imports."""
        repeats = Counter([TOTAL_TITLE, *(column.title for column in self.columns)])
        titles = [each.title if repeats[each.title] == 1 else f"{each.title} ({each.name})" for each in self.columns]
        scores = [[*(cell.counted_score for cell in row.cells.values()), row.percent] for row in self.rows]
        if form != "csv":
            columns = [GradeColumn(title, each.max_score) for title, each in zip(titles, self.columns, strict=True)]
            by_student = [(row.student, own) for row, own in zip(self.rows, scores, strict=True)]
            content, notices = gradebook_of(form, [*columns, GradeColumn(TOTAL_TITLE, 100)], by_student)
            return content, self.notices() + notices
        table: list[Sequence[str | float | None]] = [["id", "name", "section", *titles, "total", "dropped"]]
        for row, own in zip(self.rows, scores, strict=True):
            dropped = [title for title, each in zip(titles, self.columns, strict=True) if each.name in row.dropped]
            table.append([row.student.id, row.student.name, row.section, *own, "; ".join(dropped)])
        return csv_text(table).encode("utf-8", "replace"), self.notices()


def term_gradebook(term: Term, now: datetime, students: Sequence[Student] | None = None) -> Gradebook:
    """Gather the marks as they stand at `now`, for the whole class or for some students."""
    course, students = term.course, term.students if students is None else students
    columns, cells = [], dict[str, dict[str, Cell]]()
    for name, work in term.works.items():
        if name not in course.assignments or not work.has_opened(now):
            continue
        assignment = work.issued.homework.assignment
        weight, has_due_time = course.assignments[name].weight, assignment.schedule.due is not None
        columns.append(AssignmentColumn(name, assignment.title, assignment.max_score, weight, has_due_time))
        marks = work.marks([student.id for student in students])
        cells[name] = {}
        for student_id, each in marks.items():
            has_time = each.due is not None and now <= each.due
            counts = each.result.score is not None or not has_time
            cells[name][student_id] = Cell(each.result.score, each.result.late, counts)
    rows = []
    for student in students:
        own = {name: column.get(student.id, Cell(None, False, False)) for name, column in cells.items()}
        total = _total(own, columns, course.drop_lowest)
        percent = None if total.percent is None else round(total.percent, TOTAL_DECIMALS)
        rows.append(Row(student, section_of(student), own, percent, total.dropped))
    return Gradebook(columns, rows)


def _total(cells: Mapping[str, Cell], columns: Sequence[AssignmentColumn], drop_lowest: int) -> Total:
    shares = {
        column.name: WeightedShare((cells[column.name].score or 0) / column.max_score, column.weight)
        for column in columns
        if cells[column.name].counts
    }
    return term_total(shares, drop_lowest)


def write_gradebook(path: Path, out: Path, form: str) -> tuple[Gradebook, list[Notice]]:
    """Write the marks of the course in a course file, as they stand. Nothing is issued, and no edit is taken up."""
    with closing(Term(path)) as term:
        course = term.course
        inputs = [path, course.roster, *(each.source for each in course.assignments.values())]
        if out.resolve().is_relative_to(course.data.resolve()):
            raise SlipmarkError("This folder holds the course's own data.", "Write the file elsewhere.", file=str(out))
        notices = []
        for name, listed in course.assignments.items():
            if name not in term.works:
                notices.append(Notice("not-issued", "It has not been served yet, and is left out.", str(listed.source)))
                continue
            term.works[name].checked()
            inputs += issued_files(listed.source, term.works[name].issued.record)
            notices += misreadings(term.works[name].issued)
            if term.awaits_review(name):
                message = "It has edits that have not been taken up. These marks are for the work as it was issued."
                notices.append(Notice("source-changed", message, str(listed.source)))
        book = term_gradebook(term, datetime.now(UTC), term.students or term.read_class(course.roster))
    content, remarks = book.file(form)
    write_file(out, content, private=True, inputs=inputs)
    return book, notices + remarks


def section_of(student: Student) -> str:
    by_title = {squeezed(title): text.strip() for title, text in student.identity.items()}
    return next((by_title[title] for title in _SECTION_TITLES if by_title.get(title)), "")
