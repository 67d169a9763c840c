"""For instructors: change an assignment's dates or its files, and review the effect before taking it up."""

import hashlib
from pathlib import Path

from flask import Blueprint, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from bank.format.documents import read_source
from slipmark.course.issuing.plan import IssueOptions
from slipmark.course.term import corrections
from slipmark.course.term.editing import editable_files
from slipmark.course.term.log import CourseChange
from slipmark.web.guards import allow_large_body
from slipmark.web.site import now, require_instructor, term, work
from slipmark.web.staff.forms import author, editor
from slipmark.web.times import box_value, typed_time
from solvers.errors import SlipmarkError

pages = Blueprint("corrections", __name__)


@pages.before_request
def _require_instructor_and_assignment() -> None:
    require_instructor()
    work()


@pages.get("/edit")
def form() -> str:
    return _form()


@pages.post("/dates")
def set_dates() -> ResponseReturnValue:
    # A date that was not touched keeps its own spelling in the file, and any seconds that the box cannot show.
    dates = {
        name: typed_time(name)
        for name, shown in _dates().items()
        if name in request.form and request.form[name] != shown
    }
    try:
        if dates:
            editor().set_dates(g.assignment, dates)
    except SlipmarkError as error:
        return _form(f"{error.cause} {error.fix}"), 422
    if term().awaits_review(g.assignment):
        return redirect(url_for(".review"), 303)
    return redirect(url_for("assignment.students", changed=1), 303)


@pages.post("/edit")
def save_file() -> ResponseReturnValue:
    allow_large_body()
    paths, at = editable_files(term(), g.assignment), request.form.get("file", -1, type=int)
    if not 0 <= at < len(paths):
        raise NotFound("This assignment has no such file.")
    path, text = paths[at], request.form.get("text", "").replace("\r\n", "\n")
    try:
        if request.form.get("version") != _version(path):
            cause = f"{path.name} was changed by someone else while you were editing it."
            raise SlipmarkError(cause, "Your text is below. Saving it again replaces theirs.")
        editor().edit_assignment(g.assignment, path, text, f"Edited {path.name}")
    except SlipmarkError as error:
        return _form(str(error), {path: text}), 422
    return redirect(url_for(".review"), 303)


@pages.get("/review")
def review() -> str:
    options = _options()
    correction = corrections.review(term(), g.assignment, options)
    return render_template(
        "staff/review.html",
        assignment=work().issued.homework.assignment,
        correction=correction,
        options=options,
        renames=[f"{old}={new}" for old, new in options.renames.items()],
        is_edited=term().awaits_review(g.assignment),
    )


@pages.post("/review")
def take_up() -> ResponseReturnValue:
    plan = corrections.take_up(term(), g.assignment, _options(), request.form.get("fingerprint", ""))
    if plan.issued.record != plan.earlier:
        summary = " ".join(["Took up a correction.", *(each.message for each in plan.changes)])
        term().store.log.add(CourseChange(summary, assignment=g.assignment), author(), now())
    work().live()
    return redirect(url_for("assignment.students", changed=1), 303)


def _options() -> IssueOptions:
    pairs = (each.partition("=") for each in request.values.getlist("rename"))
    return IssueOptions(renames={old: new for old, _, new in pairs}, reissue=request.values.getlist("reissue"))


def _dates() -> dict[str, str]:
    schedule = work().issued.homework.assignment.schedule
    return {"opens": box_value(schedule.opens, schedule.zone), "due": box_value(schedule.due, schedule.zone)}


def _version(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()[:16]


def _form(error: str = "", unsaved: dict[Path, str] | None = None) -> str:
    paths = editable_files(term(), g.assignment)
    return render_template(
        "staff/edit.html",
        assignment=work().issued.homework.assignment,
        dates={name: request.form.get(name, shown) for name, shown in _dates().items()},
        files=[(path, (unsaved or {}).get(path) or read_source(path), _version(path)) for path in paths],
        unsaved=unsaved or {},
        awaits_review=term().awaits_review(g.assignment),
        error=error,
    )
