"""For instructors: the course's settings, its staff, and undoing a change to the course."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from slipmark.web.site import links, person, require_instructor, term
from slipmark.web.staff.forms import editor, posted_entry
from solvers.errors import SlipmarkError

WEIGHT_FIELD = "weight."

pages = Blueprint("settings", __name__)
pages.before_request(require_instructor)


@pages.get("/settings")
def form() -> str:
    return _form()


@pages.post("/settings")
def save() -> ResponseReturnValue:
    course = term().course
    present = {"drop_lowest": str(course.drop_lowest), "practice": "yes" if course.practice else "no"}
    posted = {name: request.form.get(name, "").strip() or value for name, value in present.items()}
    weights = {name: request.form.get(WEIGHT_FIELD + name, "").strip() for name in course.assignments}
    editor().set_course(
        {name: value for name, value in posted.items() if value != present[name]},
        {name: value for name, value in weights.items() if value},
    )
    return redirect(url_for(".form", saved=1), 303)


@pages.post("/settings/staff")
def add_staff() -> str:
    email, name = (" ".join(request.form.get(each, "").split()) for each in ("email", "name"))
    editor().add_staff(email, name, "instructor" if request.form.get("role") == "instructor" else "assistant")
    # The link is new, as this page shows it, and someone who was on the staff before may have left with their old one.
    for each in term().staff:
        if each.id == email.lower():
            links().replace(each)
    return _form(added=email.lower())


@pages.post("/settings/staff/remove")
def remove_staff() -> ResponseReturnValue:
    if (email := request.args.get("id", "")) == person().id:
        raise SlipmarkError("You cannot remove yourself.", "Ask another instructor.")
    editor().remove_staff(email)
    return redirect(url_for(".form", _anchor="staff"), 303)


@pages.post("/undo")
def undo() -> ResponseReturnValue:
    if (entry := term().store.log.entry(posted_entry())) is None:
        raise NotFound("The log has no such entry.")
    if entry.undone_time is None:
        editor().undo(entry)
    name = getattr(entry.action, "assignment", "")
    if name in term().works and term().awaits_review(name):
        return redirect(url_for("corrections.review", assignment=name), 303)
    return redirect(url_for("course.log"), 303)


def _form(added: str = "") -> str:
    """An instructor's link is shown to another only once, when they are added."""
    staff = [(each, links().of(each) if each.role == "assistant" or each.id == added else "") for each in term().staff]
    return render_template(
        "staff/settings.html",
        works=term().works,
        staff=staff,
        added=added,
        own_id=person().id,
        weight_field=WEIGHT_FIELD,
    )
