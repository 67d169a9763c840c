"""The whole course, for all staff: what needs attention, the gradebook, a student's first page, and the log."""

from collections.abc import Callable
from math import ceil, inf
from typing import Any

from flask import Blueprint, Response, render_template, request

from bank.homework.schedule import time_zone
from slipmark.connectors.lms.gradebooks import SYSTEMS
from slipmark.connectors.tables.roles import words
from slipmark.course.term.gradebook import GRADEBOOK_FORMATS, Gradebook, Row, term_gradebook
from slipmark.course.term.people import Person
from slipmark.web.home import home_context
from slipmark.web.site import links, now, person, require_staff, term
from slipmark.web.staff.assignment import student_addresses
from slipmark.web.staff.forms import chosen_student, download
from slipmark.web.staff.history import LogRow, log_rows, waiting

LOG_PAGE_LENGTH = 200

pages = Blueprint("course", __name__)
pages.before_request(require_staff)


@pages.get("")
def home() -> str:
    if term().faults:
        # The fault may have been in a problem's file, which nothing watches.
        term().take_up_files()
    works = term().works
    return render_template(
        "staff/home.html",
        works=works,
        class_size=len(term().students),
        started={name: len({each.student for each in work.live().all_hand_ins()}) for name, work in works.items()},
        to_review=[name for name in works if term().awaits_review(name)],
        faults=term().faults,
        waiting=waiting(works.values()),
    )


@pages.get("/gradebook")
def gradebook() -> str:
    book = _gradebook()
    search, section, sort = (request.args.get(name, "").strip() for name in ("q", "section", "sort"))
    rows = [row for row in book.rows if section in ("", row.section) and _matches(row, search)]
    rows.sort(key=_sort_key(sort.removeprefix("-"), book), reverse=sort.startswith("-"))
    return render_template(
        "staff/gradebook.html",
        book=book,
        rows=rows,
        sections=sorted({row.section for row in book.rows} - {""}),
        search=search,
        section=section,
        sort=sort or "name",
        address_of=student_addresses(".student"),
        systems=SYSTEMS,
    )


@pages.get(f"/gradebook/<any({', '.join(GRADEBOOK_FORMATS)}):form>.csv")
def gradebook_file(form: str) -> Response:
    return download("gradebook.csv" if form == "csv" else f"{form}.csv", _gradebook().file(form)[0])


@pages.get(f"/gradebook/<any({', '.join(SYSTEMS)}):system>")
def import_notes(system: str) -> str:
    return render_template("staff/import_notes.html", system=system, notices=_gradebook().file(system)[1])


@pages.get("/student")
def student() -> str:
    chosen = chosen_student()
    link = links().of(Person("student", chosen.id)) if person().role == "instructor" else ""
    return render_template("staff/student_home.html", link=link, **home_context(chosen))


@pages.get("/log")
def log() -> str:
    course = term().course
    zone = time_zone(course.time_zone) if course.time_zone else None
    rows = [LogRow(entry, None, "", "", zone) for entry in reversed(term().store.log.entries())]
    rows += [row for work in term().works.values() for row in log_rows(work)]
    rows.sort(key=lambda row: row.entry.time, reverse=True)
    last = max(ceil(len(rows) / LOG_PAGE_LENGTH), 1)
    page = min(max(request.args.get("page", 1, type=int), 1), last)
    shown = rows[(page - 1) * LOG_PAGE_LENGTH : page * LOG_PAGE_LENGTH]
    return render_template("staff/log.html", title=course.title, rows=shown, page=page, pages=last)


def _gradebook() -> Gradebook:
    for work in term().works.values():
        work.checked()
    return term_gradebook(term(), now())


def _matches(row: Row, search: str) -> bool:
    """Look for every word in the student's name, id, login and email, whatever their case and accents."""
    if not search:
        return True
    student = row.student
    text = words(f"{student.name} {student.id} {student.login} {student.email}")
    return all(word in text for word in words(search[:200]).split())


def _sort_key(sort: str, book: Gradebook) -> Callable[[Row], Any]:
    """`sort` is `name`, `id`, `section`, `total`, or `in:` and an assignment's name. No score sorts below zero."""
    assignment = sort.removeprefix("in:")

    def number(value: float | None) -> float:
        return -inf if value is None else value

    if sort.startswith("in:") and any(column.name == assignment for column in book.columns):
        return lambda row: number(row.cells[assignment].score)
    keys: dict[str, Callable[[Row], Any]] = {
        # Padded, so that id 9 comes before id 10.
        "id": lambda row: row.student.id.rjust(20),
        "section": lambda row: row.section,
        "total": lambda row: number(row.percent),
    }
    return keys.get(sort, lambda row: words(row.student.name or row.student.id))
