"""Downloading and replacing links. A link lets its holder act as that person, so only instructors see others'."""

from flask import Blueprint, Response, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from slipmark.course.term.log import CourseChange
from slipmark.course.term.people import Person
from slipmark.course.term.term import Term
from slipmark.web.links import LINKS_FILE
from slipmark.web.site import links, now, person, require_instructor, require_staff, served, work
from slipmark.web.staff.forms import author, chosen_student, download

pages = Blueprint("people", __name__)
pages.before_request(require_staff)


@pages.get(f"/{LINKS_FILE}")
def student_links() -> Response:
    require_instructor()
    return download(LINKS_FILE, links().table())


@pages.post("/student/link")
def replace_student_link() -> ResponseReturnValue:
    require_instructor()
    student = chosen_student()
    _replace(Person("student", student.id, student.name))
    page = "course.student" if isinstance(served(), Term) else "marking.student"
    return redirect(url_for(page, id=student.id, replaced=1), 303)


@pages.post("/assistant/link")
def replace_assistant_link() -> ResponseReturnValue:
    require_instructor()
    for each in served().staff:
        if each.role == "assistant" and each.id == request.args.get("id"):
            _replace(each)
            return redirect(url_for("settings.form", replaced=1, _anchor="staff"), 303)
    raise NotFound("There is no such assistant.")


@pages.post("/link")
def replace_own_link() -> ResponseReturnValue:
    _replace(person())
    page = "course.home" if isinstance(served(), Term) else "assignment.students"
    return redirect(url_for(page, token=served().tokens([person()])[0], replaced=1), 303)


def _replace(holder: Person) -> None:
    links().replace(holder)
    whole = served()
    log = whole.store.log if isinstance(whole, Term) else work().activity.log
    log.add(CourseChange(f"Replaced the link of {holder.label}"), author(), now())
