"""For instructors: upload a roster, see who it adds and drops, and then take it up."""

import hashlib
from pathlib import Path, PurePath

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from slipmark.connectors.rosters import read_roster
from slipmark.course.issuing.enrolment import MIXED_NAMES
from slipmark.storage.files import write_file
from slipmark.web.guards import allow_large_body
from slipmark.web.site import require_instructor, term
from slipmark.web.staff.forms import editor
from solvers.errors import SlipmarkError

UPLOAD_FILE = "roster-upload"
"""In the course's private folder, between the upload and its confirmation."""

pages = Blueprint("roster", __name__)
pages.before_request(require_instructor)


@pages.get("/roster")
def form() -> str:
    return _form()


@pages.post("/roster")
def upload() -> ResponseReturnValue:
    """Keep the file and show what it would do. With `on_disk`, the file is the course's own, edited on the server."""
    allow_large_body()
    if "on_disk" in request.form:
        name, content = term().course.roster.name, term().course.roster.read_bytes()
    elif file := request.files.get("roster"):
        name, content = file.filename or "The file", file.read()
    else:
        return _form("Choose a file first."), 422
    write_file(_upload_path(), content, private=True)
    try:
        term().read_class(_upload_path())
    except SlipmarkError as error:
        _upload_path().unlink()
        error.file = name[:100]
        return _form(str(error)), 422
    return redirect(url_for(".preview", file=_digest(), suffix=PurePath(name).suffix.lower()[:8]), 303)


@pages.get("/roster/preview")
def preview() -> ResponseReturnValue:
    if not _is_uploaded():
        return _form("That upload is no longer here. Upload the file again."), 404
    students, before = term().read_class(_upload_path()), term().students
    plans = term().plan_class(students, same_students=True)
    refusals = list(dict.fromkeys(each.cause for plan in plans for each in plan.refusals))
    mixed_names = [each for plan in plans for each in plan.changes if each.kind == MIXED_NAMES]
    old, new = {each.id: each for each in before}, {each.id: each for each in students}
    former = {} if refusals else {was: now for plan in plans for was, now in plan.issued.former_students.items()}
    renamed = {was: now for was, now in former.items() if was in old and was not in new and now in new}
    return render_template(
        "staff/roster_preview.html",
        count=len(students),
        refusals=refusals,
        notices=[*read_roster(_upload_path())[1], *mixed_names[:1]],
        renamed=[(old[was], new[now]) for was, now in renamed.items()],
        joining=[each for each in students if each.id not in old and each.id not in renamed.values()],
        leaving=[each for each in before if each.id not in new and each.id not in renamed],
    )


@pages.post("/roster/confirm")
def confirm() -> ResponseReturnValue:
    with term().changing():
        if not _is_uploaded():
            return _form("That upload has been taken up or replaced. Upload the file again if you need to."), 409
        # The preview listed the students whose ids change, and this confirms it.
        editor().replace_roster(_upload_path(), request.args.get("suffix", ""), same_students=True)
        _upload_path().unlink()
    return redirect(url_for(".form", done=1), 303)


def _form(error: str = "") -> str:
    return render_template(
        "staff/roster.html", count=len(term().students), fault=term().faults.get("roster"), error=error
    )


def _upload_path() -> Path:
    return term().folder / UPLOAD_FILE


def _digest() -> str:
    return hashlib.sha256(_upload_path().read_bytes()).hexdigest()[:16]


def _is_uploaded() -> bool:
    """Say whether the file that the address names is still the one that is waiting."""
    return _upload_path().exists() and request.args.get("file") == _digest()
