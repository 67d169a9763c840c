"""A student's own pages. Who the student is comes from the link, and from nothing else."""

import logging
from collections.abc import Mapping
from typing import Any

from flask import Blueprint, Response, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Forbidden, NotFound

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from slipmark.course.ledger.attempts import StoreError
from slipmark.course.ledger.standing import Standing
from slipmark.web.answers import posted_answers, previews, reading_response
from slipmark.web.links import STUDENT_PATH
from slipmark.web.site import UNKNOWN_LINK, holder, site, submissions

_STATUS = {"blank": 422, "unreadable": 422, "overtaken": 409, "too-fast": 429, "not-stored": 503}
_log = logging.getLogger(__name__)

pages = Blueprint("homework", __name__, url_prefix=f"{STUDENT_PATH}/<token>")


@pages.get("")
def overview() -> str:
    homework = _homework()
    return render_template("overview.html", standings=submissions().standings(homework, holder()), **_context(homework))


@pages.get("/<name>")
def problem(name: str) -> str:
    standing = _standing(name)
    if standing.unreadable and not standing.closure:
        return _page(standing, "unreadable", standing.unreadable.answers)
    return _page(standing, "repeated" if "repeated" in request.args else "")


@pages.post("/<name>")
def hand_in(name: str) -> ResponseReturnValue:
    standing = _standing(name)
    answers = posted_answers(standing.item.problem)
    if "preview" in request.form:
        return _page(standing, "preview", answers)
    number = request.form.get("attempt", 0, type=int)
    outcome = _submit(standing, number, answers)
    if outcome not in ("stored", "repeated"):
        return _page(_standing(name), outcome, answers), _STATUS.get(outcome, 403)
    # The second half of a double click carries the number of the first, and needs no remark.
    repeated = 1 if outcome == "repeated" and number > len(standing.attempts) else None
    return redirect(url_for(".problem", name=name, repeated=repeated, _anchor="answers"), 303)


@pages.post("/<name>/reading")
def reading(name: str) -> Response:
    homework = _homework()
    return reading_response(_item(homework, name).problem, homework.assignment.policy)


@pages.post("/<name>/solution")
def solution(name: str) -> ResponseReturnValue:
    standing = _standing(name)
    if not standing.offers_solution:
        raise Forbidden("The solution is not available to you yet.")
    if not standing.shows_solution:
        submissions().store.see_solution(standing.student, name, standing.now)
    return redirect(url_for(".problem", name=name, _anchor="solution"), 303)


def _submit(standing: Standing, number: int, answers: Mapping[str, str]) -> str:
    if not site().limits.link_hand_ins.allows(g.token):
        return "too-fast"
    try:
        return submissions().hand_in(standing, number, answers)
    except StoreError as error:
        _log.error("An attempt was not stored. %s", error)
        return "not-stored"


def _homework() -> Homework:
    homework = submissions().issued.homework
    if holder() not in homework.names:
        raise NotFound(UNKNOWN_LINK)
    return homework


def _item(homework: Homework, name: str) -> Item:
    for item in homework.assignment.items:
        if item.problem.id == name:
            return item
    raise NotFound("This assignment has no such problem.")


def _standing(name: str) -> Standing:
    homework = _homework()
    return submissions().standings(homework, holder(), _item(homework, name))[0]


def _context(homework: Homework) -> dict[str, Any]:
    assignment, student = homework.assignment, holder()
    return {"assignment": assignment, "student": student, "name": homework.names[student]}


def _page(standing: Standing, outcome: str, draft: Mapping[str, str] | None = None) -> str:
    """Render a problem's page. `draft` holds answers that were not stored; they refill the form, unmarked."""
    assignment = standing.homework.assignment
    return render_template(
        "problem.html",
        standing=standing,
        number=[item.problem.id for item in assignment.items].index(standing.item.problem.id) + 1,
        outcome=outcome,
        draft=draft,
        previews=previews(standing.item.problem, draft, assignment.policy) if draft else {},
        **_context(standing.homework),
    )
