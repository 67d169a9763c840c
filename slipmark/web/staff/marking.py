"""One student's work, for all staff: see it as they do, reply, and grant an extension, an attempt or a mark."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Forbidden, NotFound

from bank.homework.schedule import deadline
from reports.wording import time_text
from slipmark.course.term.activity import Message
from slipmark.course.term.log import Acceptance, AssignmentMark, CourseChange, Extension, ExtraAttempt, Grant, PartMark
from slipmark.course.term.people import Person
from slipmark.course.term.term import Term
from slipmark.web.homework import overview_context
from slipmark.web.problem_page import posted_message, render_problem, status_of
from slipmark.web.site import links, now, person, require_staff, served, work
from slipmark.web.staff.forms import author, chosen_student, posted_entry, posted_points
from slipmark.web.staff.history import log_rows
from slipmark.web.times import box_value, typed_time
from solvers.errors import SlipmarkError

pages = Blueprint("marking", __name__)
pages.before_request(require_staff)


@pages.get("/student")
def student() -> str:
    chosen, live = chosen_student().id, work().checked()
    schedule = live.schedule(chosen)
    # A course shows the link on the student's own first page, as it is the same for every assignment.
    shows_link = person().role == "instructor" and not isinstance(served(), Term)
    return render_template(
        "staff/student.html",
        rows=log_rows(work(), chosen),
        link=links().of(Person("student", chosen)) if shows_link else "",
        due_value=box_value(schedule.due_for(chosen), schedule.zone),
        has_opened=work().has_opened(now()),
        **overview_context(work(), chosen),
    )


@pages.get("/problems/<name>")
def problem(name: str) -> str:
    chosen = chosen_student().id
    work().checked()
    rows = [row for row in log_rows(work(), chosen) if getattr(row.entry.action, "problem", name) == name]
    return render_problem("staff/problem.html", status_of(chosen, name), rows=rows)


@pages.post("/student/extension")
def extend() -> ResponseReturnValue:
    chosen = chosen_student().id
    schedule = work().live().schedule(chosen)
    if (due := schedule.due_for(chosen)) is None:
        raise SlipmarkError("This assignment has no due time to extend.")
    until = deadline(typed_time("until"), schedule.zone)
    if until.timestamp() <= due.timestamp():
        cause = f"This student already has until {time_text(due, schedule.zone)}."
        raise SlipmarkError(cause, "Give a later time. To shorten an extension, undo it first.")
    return _grant(Extension(chosen, until))


@pages.post("/student/mark")
def mark_assignment() -> ResponseReturnValue:
    score = posted_points("points", work().issued.homework.assignment.max_score)
    comment = posted_message("comment")
    _require_something(score, comment)
    return _grant(AssignmentMark(chosen_student().id, score, comment))


@pages.post("/problems/<name>/mark")
def mark_part(name: str) -> ResponseReturnValue:
    status, part = status_of(chosen_student().id, name), request.form.get("part", "")
    if part not in status.item.problem.parts:
        raise NotFound("This problem has no such part.")
    worth = status.item.part_points(part)
    points, comment = posted_points("points", worth), posted_message("comment")
    _require_something(points, comment)
    credit = None if points is None else points / worth if worth else 0.0
    return _grant(PartMark(status.student, name, part, credit, comment), name)


@pages.post("/problems/<name>/attempt")
def give_attempt(name: str) -> ResponseReturnValue:
    status = status_of(chosen_student().id, name)
    if status.schedule.attempts is None:
        raise SlipmarkError("This assignment has no limit on attempts.")
    # The form says how many the page knew of, so that a double click gives one attempt and not two.
    given = status.progress.adjustments.extra_attempts.get(name, 0)
    if request.form.get("given", given, type=int) != given:
        return _back(status.student, name)
    return _grant(ExtraAttempt(status.student, name), name)


@pages.post("/problems/<name>/accept")
def accept_late_work(name: str) -> ResponseReturnValue:
    """Count one hand-in that was refused as late, and no other."""
    status, number = status_of(chosen_student().id, name), request.form.get("hand_in", 0, type=int)
    for each in status.late_work:
        if each.number == number and each.time:
            return _grant(Acceptance(status.student, name, number, each.time), name)
    return _back(status.student, name)


@pages.post("/problems/<name>/reply")
def reply(name: str) -> ResponseReturnValue:
    status, text = status_of(chosen_student().id, name), posted_message("text")
    if not text:
        raise SlipmarkError("The reply is empty.")
    work().activity.add_message(Message(status.student, name, now(), person().label, status.attempts, text))
    return redirect(url_for(".problem", name=name, id=status.student, _anchor="queries"), 303)


@pages.post("/undo")
def undo() -> ResponseReturnValue:
    row = next((row for row in log_rows(work()) if row.entry.id == posted_entry()), None)
    if row is None or isinstance(row.entry.action, CourseChange):
        raise NotFound("The log has no such entry.")
    if row.entry.can_be_undone and not row.may_undo:
        raise Forbidden("An assistant can undo only what they did themselves.")
    work().activity.log.mark_undone(row.entry.id, author(), now())
    if row.student not in work().live().issued.homework.names:
        return redirect(url_for("assignment.log"), 303)
    return redirect(url_for(".student", id=row.student, _anchor="log"), 303)


def _require_something(points: float | None, comment: str) -> None:
    if points is None and not comment:
        raise SlipmarkError("Both boxes were empty.", "Give the points, a comment, or both.")


def _grant(grant: Grant, problem: str = "") -> ResponseReturnValue:
    work().activity.log.add(grant, author(), now())
    work().live()
    return _back(grant.student, problem)


def _back(chosen: str, problem: str) -> ResponseReturnValue:
    if problem:
        return redirect(url_for(".problem", name=problem, id=chosen, _anchor="answers"), 303)
    return redirect(url_for(".student", id=chosen), 303)
