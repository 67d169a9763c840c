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
from slipmark.web.site import UNKNOWN_LINK, holder, submissions
from solvers.errors import SlipmarkError

pages = Blueprint("instructor", __name__, url_prefix=f"{INSTRUCTOR_PATH}/<token>")


@pages.before_request
def _require_instructor() -> None:
    if holder() != INSTRUCTOR:
        raise NotFound(UNKNOWN_LINK)


@pages.errorhandler(SlipmarkError)
def _show_fault(error: SlipmarkError) -> ResponseReturnValue:
    """Show the instructor an error in one of their own files, such as the overrides, so that they can fix it."""
    return render_template("error.html", title="A file needs mending", message=str(error)), 500


@pages.get("")
def students() -> str:
    issued = submissions().issued
    assignment = issued.homework.assignment
    return render_template(
        "students.html",
        assignment=assignment,
        results=submissions().results(issued),
        used=Counter((each.student, each.problem) for each in submissions().store.attempts()),
        is_open=is_open(assignment.schedule, submissions().clock()),
    )


@pages.get("/class")
def summary() -> Response:
    issued = submissions().issued
    homework, results = issued.homework, submissions().results(issued)
    links = {each: url_for(".student", id=each) for each in homework.names}
    return allowing_styles(class_page(homework, results, summarise(homework, results), links))


@pages.get("/student")
def student() -> str:
    """Show one student's attempts. The id is in the query and not the path, as it may contain a slash."""
    homework, chosen = submissions().issued.homework, _student(request.args.get("id", ""))
    return render_template(
        "student.html",
        assignment=homework.assignment,
        student=chosen,
        name=homework.names[chosen],
        standings=submissions().standings(homework, chosen),
        link=submissions().links.of(chosen),
    )


@pages.get("/grades.csv")
def grades() -> Response:
    return _download("grades.csv", grades_csv(submissions().results(submissions().issued)))


@pages.get(f"/{LINKS_FILE}")
def links() -> Response:
    return _download(LINKS_FILE, submissions().links.table(submissions().issued))


@pages.post("/student/link")
def replace_student_link() -> ResponseReturnValue:
    chosen = _student(request.args.get("id", ""))
    submissions().replace_link(chosen)
    return redirect(url_for(".student", id=chosen, replaced=1), 303)


@pages.post("/link")
def replace_own_link() -> ResponseReturnValue:
    submissions().replace_link(INSTRUCTOR)
    return redirect(url_for(".students", token=submissions().store.tokens([INSTRUCTOR])[INSTRUCTOR], replaced=1), 303)


def _student(chosen: str) -> str:
    if chosen not in submissions().issued.homework.names:
        raise NotFound("There is no such student.")
    return chosen


def _download(name: str, text: str) -> Response:
    return Response(text, mimetype="text/csv", headers={"Content-Disposition": f'attachment; filename="{name}"'})
