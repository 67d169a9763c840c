"""What the staff's pages share in reading a form and in answering it."""

import math
from urllib.parse import quote

from flask import Response, request
from werkzeug.exceptions import NotFound

from slipmark.connectors.records import Student
from slipmark.course.term.editing import CourseEditor
from slipmark.web.site import now, person, served, term
from solvers.errors import SlipmarkError


def chosen_student() -> Student:
    """Return the student whom the address names. The id is in the query and not the path, as it may hold a slash."""
    wanted = request.args.get("id", "")
    for student in served().students:
        if student.id == wanted:
            return student
    raise NotFound("There is no such student.")


def author() -> str:
    """Name the member of staff for the log, where two people of one name must not be confused."""
    name, email = person().name, person().id
    return f"{name} ({email})" if name and email else person().label


def editor() -> CourseEditor:
    return CourseEditor(term(), author(), now())


def posted_points(field: str, most: float) -> float | None:
    """Read a number of points. An empty box gives None."""
    if not (text := request.form.get(field, "").strip()):
        return None
    try:
        points = float(text.replace(",", "."))
    except ValueError:
        points = math.nan
    # The page shows a maximum of ⅔ as 0.67, and that must be accepted as full marks.
    if points == round(most, 2):
        return most
    if not 0 <= points <= most:
        raise SlipmarkError(f"“{text[:40]}” is not a number of points from 0 to {round(most, 2):g}.")
    return points


def posted_entry() -> int:
    """Read the number of an entry in a log. Anything else gives 0, which no entry has."""
    text = request.form.get("entry", "")
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else 0


def download(name: str, content: str | bytes) -> Response:
    return Response(
        content, mimetype="text/csv", headers={"Content-Disposition": f'attachment; filename="{quote(name)}"'}
    )
