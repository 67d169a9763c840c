"""A student's pages for one assignment. Who the student is comes from the link, and from nothing else."""

import logging
from collections.abc import Mapping
from contextlib import suppress
from datetime import timedelta
from typing import Any

from flask import Blueprint, Response, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest, Forbidden, NotFound

from bank.homework.assignment import Item
from reports.wording import time_text
from slipmark.course.term.activity import Draft, Message
from slipmark.course.term.coursework import Coursework
from slipmark.course.term.problem_status import SentAnswers
from slipmark.course.term.term import Term
from slipmark.web.answers import FIELD, checked_answer, reading_response
from slipmark.web.problem_page import NO_SUCH_PROBLEM, draw_stamp, posted_message, render_problem, status_of
from slipmark.web.site import NO_SUCH_ASSIGNMENT, now, person, require_student, served, site, work
from slipmark.web.suggestions import suggestions
from slipmark.web.tracing import homework_tracing, take_reply
from solvers.errors import SlipmarkError

_STATUS = {"blank": 422, "unreadable": 422, "overtaken": 409, "too-fast": 429, "not-stored": 503}
_OLDEST_DRAFT_MS = 365 * 24 * 3600 * 1000
_log = logging.getLogger(__name__)

pages = Blueprint("homework", __name__)


@pages.before_request
def _require_open_work() -> None:
    require_student()
    if work().has_opened(now()):
        # A page may have been open, or bookmarked, since before its problem was renamed.
        if request.view_args and "name" in request.view_args:
            request.view_args["name"] = work().issued.problem_now(request.view_args["name"])
        return
    if isinstance(served(), Term):
        # The same answer as for a name that does not exist, so that not even the name leaks.
        raise NotFound(NO_SUCH_ASSIGNMENT)
    schedule = work().issued.homework.assignment.schedule
    raise Forbidden(f"This homework opens on {time_text(schedule.opens or now(), schedule.zone)}.")


@pages.context_processor
def _tracing() -> dict[str, Any]:
    return {"homework_tracing": homework_tracing}


@pages.get("")
def overview() -> str:
    student = person().id
    # A course suggests practice on the student's first page instead.
    suggested = [] if isinstance(served(), Term) else suggestions(student)
    return render_template("overview.html", suggested=suggested, **overview_context(work(), student))


@pages.get("/<name>")
def problem(name: str) -> str:
    status = status_of(person().id, name)
    outcome = "unreadable" if status.unreadable and not status.closed else ""
    return render_problem("problem.html", status, "repeated" if "repeated" in request.args else outcome)


@pages.post("/<name>")
def hand_in(name: str) -> ResponseReturnValue:
    """Hand in every part that has an answer, or only the one whose own button was pressed."""
    student, typed = person().id, _typed(_item(name))
    if _answers_old_numbers(name):
        return render_problem("problem.html", status_of(student, name), "new-numbers"), 409
    if "preview" in request.form:
        _save_drafts(name, typed)
        return render_problem("problem.html", status_of(student, name), "preview", typed)
    only = work().issued.part_now(name, request.form["part"]) if "part" in request.form else None
    answers = {part: text for part, text in typed.items() if only in (None, part)}
    number = request.form.get("attempt", 0, type=int)
    outcome = _submit(SentAnswers(student, name, answers, now(), number, "keep_right" in request.form))
    if outcome not in ("stored", "repeated"):
        _save_drafts(name, typed)
        return render_problem("problem.html", status_of(student, name), outcome, typed), _STATUS.get(outcome, 403)
    _save_drafts(name, {part: text for part, text in typed.items() if part not in answers})
    # The second half of a double click carries the number of the first, and needs no remark.
    is_remarked = outcome == "repeated" and number > status_of(student, name).attempts
    return redirect(url_for(".problem", name=name, repeated=1 if is_remarked else None, _anchor="answers"), 303)


@pages.post("/<name>/reading")
def reading(name: str) -> Response:
    return reading_response(_item(name).problem, work().issued.homework.assignment.policy)


@pages.post("/<name>/draft")
def draft(name: str) -> ResponseReturnValue:
    """Save what is in the boxes. The script gives each text's age, as it may be sending it again after a failure."""
    if _answers_old_numbers(name):
        return "", 204
    drafts = {}
    for part, text in _typed(_item(name)).items():
        age = min(max(request.form.get(f"age.{FIELD}{part}", 0, type=int), 0), _OLDEST_DRAFT_MS)
        drafts[part] = Draft(text, now() - timedelta(milliseconds=age))
    work().activity.save_drafts(person().id, name, drafts)
    return "", 204


@pages.post("/<name>/query")
def query(name: str) -> ResponseReturnValue:
    status, text = status_of(person().id, name), posted_message("text")
    if not text:
        raise BadRequest("The query is empty. Go back, and say what you would like to have looked at.")
    site().limits.link_queries.spend(g.token)
    earlier = [each for each in work().messages(status.student) if each.problem == name]
    is_double_click = bool(earlier) and (earlier[-1].author, earlier[-1].text) == ("", text)
    if not is_double_click:
        work().activity.add_message(Message(status.student, name, now(), "", status.attempts, text))
    return redirect(url_for(".problem", name=name, _anchor="queries"), 303)


@pages.post("/<name>/trace")
def trace(name: str) -> ResponseReturnValue:
    """Take the reply to a question of "Find my slip"."""
    status = status_of(person().id, name)
    if unread := take_reply(status):
        return render_problem("problem.html", status, unread_reply=unread), 422
    return redirect(url_for(".problem", name=name, trace=request.form.get("trace"), _anchor="trace"), 303)


@pages.post("/<name>/solution")
def solution(name: str) -> ResponseReturnValue:
    status = status_of(person().id, name)
    if not status.offers_solution:
        raise Forbidden("The solution is not available to you yet.")
    if not status.shows_solution:
        work().see_solution(status.student, name, now())
    return redirect(url_for(".problem", name=name, _anchor="solution"), 303)


def overview_context(coursework: Coursework, student: str) -> dict[str, Any]:
    """Gather what a student's page for an assignment shows, for them or for staff."""
    statuses = coursework.statuses(student, now())
    if not statuses:
        raise NotFound(NO_SUCH_ASSIGNMENT)
    homework = statuses[0].progress.homework
    return {
        "assignment": homework.assignment,
        "student": student,
        "name": homework.names[student],
        "statuses": statuses,
        "marks": coursework.marks([student])[student],
        "adjustments": statuses[0].progress.adjustments,
        "last_messages": {each.problem: each for each in coursework.messages(student)},
    }


def _item(name: str) -> Item:
    homework = work().issued.homework
    if person().id in homework.names:
        for item in homework.items_for(person().id):
            if item.id == name:
                return item
    raise NotFound(NO_SUCH_PROBLEM)


def _typed(item: Item) -> dict[str, str]:
    """Read the boxes that the form had. A part that is closed has none."""
    typed = {
        work().issued.part_now(item.id, field.removeprefix(FIELD)): checked_answer(text)
        for field, text in request.form.items()
        if field.startswith(FIELD)
    }
    return {part: typed[part] for part in item.problem.parts if part in typed}


def _answers_old_numbers(problem: str) -> bool:
    """Say whether the page was loaded before its problem was drawn afresh."""
    drawn = draw_stamp(problem)
    return request.values.get("drawn", drawn) != drawn


def _submit(sent: SentAnswers) -> str:
    if not site().limits.link_hand_ins.allows(g.token):
        return "too-fast"
    try:
        return work().hand_in(sent)
    except SlipmarkError as error:
        _log.error("A hand-in was not stored. %s", error)
        return "not-stored"


def _save_drafts(problem: str, typed: Mapping[str, str]) -> None:
    if typed:
        # A failure here must not hide what became of the hand-in itself.
        with suppress(SlipmarkError):
            work().activity.save_drafts(
                person().id, problem, {part: Draft(text, now()) for part, text in typed.items()}
            )
