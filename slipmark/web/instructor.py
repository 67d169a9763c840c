"""The instructor's pages: the class as it stands, each student's attempts, and the links."""

from collections import Counter

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from grader.analysis.statistics import summarise
from reports.pages.class_page import class_page
from slipmark.course.grading.reporting import grades_csv
from slipmark.course.ledger.attempts import INSTRUCTOR
from slipmark.course.ledger.standing import is_open
from slipmark.web.guards import allowing_styles
from slipmark.web.links import INSTRUCTOR_PATH, LINKS_FILE
from slipmark.web.site import UNKNOWN_LINK, desk, holder
from solvers.errors import SlipmarkError

pages = Blueprint("instructor", __name__, url_prefix=f"{INSTRUCTOR_PATH}/<token>")


@pages.before_request
def _require_instructor() -> None:
    if holder() != INSTRUCTOR:
        raise NotFound(UNKNOWN_LINK)


@pages.errorhandler(SlipmarkError)
def _show_fault(error: SlipmarkError) -> ResponseReturnValue:
    """A fault in the overrides, say, is the instructor's to see and mend."""
    return render_template("error.html", title="A file needs mending", message=str(error)), 500


@pages.get("")
def students() -> str:
    issued = desk().issued
    assignment = issued.homework.assignment
    return render_template(
        "students.html",
        assignment=assignment,
        results=desk().results(issued),
        used=Counter((each.student, each.problem) for each in desk().store.attempts()),
        is_open=is_open(assignment.schedule, desk().clock()),
    )


@pages.get("/class")
def summary() -> Response:
    issued = desk().issued
    homework, results = issued.homework, desk().results(issued)
    links = {each: url_for(".student", id=each) for each in homework.names}
    return allowing_styles(class_page(homework, results, summarise(homework, results), links))


@pages.get("/student")
def student() -> str:
    """The id is in the query, as it may hold a slash."""
    homework, chosen = desk().issued.homework, _student(request.args.get("id", ""))
    return render_template(
        "student.html",
        assignment=homework.assignment,
        student=chosen,
        name=homework.names[chosen],
        standings=desk().standings(homework, chosen),
        link=desk().links.of(chosen),
    )


@pages.get("/grades.csv")
def grades() -> Response:
    return _download("grades.csv", grades_csv(desk().results(desk().issued)))


@pages.get(f"/{LINKS_FILE}")
def links() -> Response:
    return _download(LINKS_FILE, desk().links.table(desk().issued))


@pages.post("/student/link")
def replace_student_link() -> ResponseReturnValue:
    chosen = _student(request.args.get("id", ""))
    desk().replace_link(chosen)
    return redirect(url_for(".student", id=chosen, replaced=1), 303)


@pages.post("/link")
def replace_own_link() -> ResponseReturnValue:
    desk().replace_link(INSTRUCTOR)
    return redirect(url_for(".students", token=desk().store.tokens([INSTRUCTOR])[INSTRUCTOR], replaced=1), 303)


def _student(chosen: str) -> str:
    if chosen not in desk().issued.homework.names:
        raise NotFound("There is no such student.")
    return chosen


def _download(name: str, text: str) -> Response:
    return Response(text, mimetype="text/csv", headers={"Content-Disposition": f'attachment; filename="{name}"'})
