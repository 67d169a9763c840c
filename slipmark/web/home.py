"""A student's first page in a course: what is open, what is due, their marks, and what to practise."""

from datetime import datetime
from math import inf
from typing import Any, NamedTuple

from flask import Blueprint, render_template

from bank.homework.assignment import Assignment
from grader.results import StudentResult
from slipmark.connectors.records import Student
from slipmark.course.term.coursework import Coursework
from slipmark.course.term.gradebook import term_gradebook
from slipmark.web.site import now, person, require_student, term
from slipmark.web.suggestions import suggestions

pages = Blueprint("home", __name__)
pages.before_request(require_student)


class AssignmentRow(NamedTuple):
    name: str
    assignment: Assignment
    result: StudentResult
    due: datetime | None
    is_extended: bool
    takes_work: bool
    has_comment: bool
    has_reply: bool


@pages.get("")
def assignments() -> str:
    return render_template("home.html", **home_context(Student(person().id, person().name)))


def home_context(student: Student) -> dict[str, Any]:
    """Gather what a student's first page shows, for them or for staff. It has nothing of unopened work."""
    book = term_gradebook(term(), now(), [student])
    [own] = book.rows
    works = [term().works[column.name] for column in book.columns]
    rows = [_row(each, student.id) for each in works if student.id in each.issued.homework.names]
    return {
        "student": student,
        "current": sorted(
            (row for row in rows if row.takes_work), key=lambda row: row.due.timestamp() if row.due else inf
        ),
        "closed": [row for row in rows if not row.takes_work],
        "total": book.total_so_far(own, term().course.drop_lowest),
        "percent_if_missed": own.percent if any(book.is_waiting(own, each) for each in book.columns) else None,
        "weights": {column.name: column.weight for column in book.columns},
        "suggested": suggestions(student.id),
    }


def _row(work: Coursework, student: str) -> AssignmentRow:
    live = work.live()
    assignment, adjustments = live.issued.homework.assignment, live.adjustments(student)
    result, due = live.scores([student])[student]
    last_messages = {each.problem: each for each in work.messages(student)}
    return AssignmentRow(
        name=work.name,
        assignment=assignment,
        result=result,
        due=due,
        is_extended=due != assignment.schedule.due,
        takes_work=live.schedule(student).takes_work(student, now()),
        has_comment=bool(adjustments.comment or any(adjustments.comments.values())),
        has_reply=any(each.author for each in last_messages.values()),
    )
