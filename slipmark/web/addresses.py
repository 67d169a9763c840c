"""Links within the pages that a student and the staff both see. Each leads to the viewer's own version."""

from flask import g, url_for

from slipmark.web.site import is_staff


def assignment_address(student: str, name: str = "") -> str:
    """Give the address of a student's page for the named assignment, or else for this request's."""
    assignment = name or g.assignment or None
    if is_staff():
        return url_for("marking.student", assignment=assignment, id=student)
    return url_for("homework.overview", assignment=assignment)


def problem_address(student: str, problem: str) -> str:
    if is_staff():
        return url_for("marking.problem", name=problem, id=student)
    return url_for("homework.problem", name=problem)
