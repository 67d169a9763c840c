"""The Flask application: which pages there are, and what every request goes through."""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

from flask import Flask, Response, current_app, g, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import FileSystemLoader, StrictUndefined
from werkzeug.exceptions import HTTPException, NotFound

from bank.browsing import heading
from bank.plaintext import plain_text
from reports.pages.handouts import TEMPLATES, prepare
from reports.pages.styles import STYLESHEET
from reports.wording import counted
from slipmark.course.term.served import Served
from slipmark.course.term.term import Term
from slipmark.web import answers, home, homework, lti, practice, problem_page
from slipmark.web.addresses import assignment_address, problem_address
from slipmark.web.arrival import time_waited
from slipmark.web.guards import MAX_BODY_BYTES, add_headers, refuse_cross_site
from slipmark.web.links import INSTRUCTOR_PATH, STAFF_PATH, STUDENT_PATH, Links
from slipmark.web.site import SYSTEM_CLOCK, Clock, Site, is_instructor, is_staff, site
from slipmark.web.staff import (
    assignment,
    corrections,
    course,
    lms,
    marking,
    new_assignment,
    people,
    roster,
    settings,
    uploads,
)
from slipmark.web.staff.history import describe
from slipmark.web.times import exact_time, short_time
from solvers.errors import SlipmarkError

_FOLDER = Path(__file__).parent
_ASSETS = {
    "slipmark.css": (STYLESHEET, "text/css"),
    "web.css": (_FOLDER / "static" / "web.css", "text/css"),
    "registered.js": (_FOLDER / "static" / "registered.js", "text/javascript"),
    "web.js": (_FOLDER / "static" / "web.js", "text/javascript"),
}
_TITLES = {
    403: "Not available",
    404: "Not found",
    413: "Too much was sent",
    422: "Nothing was changed",
    429: "Too fast",
    500: "Something went wrong",
}
_FAULT = "The fault is the server's. If you were handing in, open your link again to see whether it is listed."


def create_app(served: Served | None = None, base_url: str = "", clock: Clock = SYSTEM_CLOCK) -> Flask:
    """Build the application. It always has the practice pages, and has homework too if something is `served`."""
    app = Flask(__name__, static_folder=None)
    links = Links(served, base_url) if served else None
    if links:
        links.keep_files_current()
    app.extensions["slipmark"] = Site(served, links, clock, lti.open_lms(served, clock))
    app.config["MAX_CONTENT_LENGTH"] = MAX_BODY_BYTES
    app.url_map.strict_slashes = app.url_map.merge_slashes = False
    app.jinja_options = {"undefined": StrictUndefined, "loader": FileSystemLoader([_FOLDER / "templates", TEMPLATES])}
    prepare(app.jinja_env).globals.update(
        FIELD=answers.FIELD,
        GIVEN_FIELD=practice.GIVEN_FIELD,
        MAX_MESSAGE_LENGTH=problem_page.MAX_MESSAGE_LENGTH,
        allows_practice=lambda: served is None or served.allows_practice,
        asset=_asset_address,
        assignment_address=assignment_address,
        choices=answers.choices,
        counted=counted,
        course=lambda: served.course if isinstance(served, Term) else None,
        describe=describe,
        diagnosis=answers.diagnosis,
        is_instructor=is_instructor,
        is_staff=is_staff,
        lms_needs_attention=lms.lms_needs_attention,
        plain_text=plain_text,
        problem_address=problem_address,
        without_options=answers.without_options,
    )
    app.jinja_env.filters.update(exact_time=exact_time, heading=heading, short_time=short_time)
    app.url_value_preprocessor(_take_address_values)
    app.url_defaults(_give_address_values)
    app.before_request(_identify_and_limit)
    app.before_request(lambda: refuse_cross_site(base_url))
    app.after_request(lambda response: add_headers(response, lti.framing_origins()))
    app.register_error_handler(HTTPException, _error_page)
    app.register_error_handler(SlipmarkError, _fault_page)
    app.add_url_rule("/static/<name>", "asset", _asset)
    _add_pages(app, isinstance(served, Term))
    return app


def _add_pages(app: Flask, is_course: bool) -> None:
    """One assignment's pages are the same in both kinds of server. A course puts its name in their addresses."""
    students = f"{STUDENT_PATH}/<token>"
    staff = f"{STAFF_PATH if is_course else INSTRUCTOR_PATH}/<token>"
    staff_assignment = f"{staff}/assignments/<assignment>" if is_course else staff
    places = [
        (practice.pages, ""),
        (homework.pages, f"{students}/<assignment>" if is_course else students),
        (people.pages, staff),
        (assignment.pages, staff_assignment),
        (marking.pages, staff_assignment),
        (uploads.pages, staff_assignment),
    ]
    if is_course:
        places += [(home.pages, students), (corrections.pages, staff_assignment)]
        places += [(module.pages, staff) for module in (course, lms, new_assignment, roster, settings)]
        places.append((lti.pages, "/lti"))
    for pages, prefix in places:
        app.register_blueprint(pages, url_prefix=prefix)


def _take_address_values(endpoint: str | None, values: dict[str, Any] | None) -> None:
    g.token = values.pop("token", "") if values else ""
    g.assignment = values.pop("assignment", "") if values else ""


def _give_address_values(endpoint: str, values: dict[str, Any]) -> None:
    """Carry this request's token and assignment into links to pages that take them. Public pages take neither."""
    for name in ("token", "assignment"):
        if name not in values and current_app.url_map.is_endpoint_expecting(endpoint, name):
            values[name] = g.get(name)


def _identify_and_limit() -> None:
    found = site()
    g.now, g.person = found.clock() - time_waited(), None
    if request.endpoint in ("asset", "practice.figure"):
        return
    if found.served and found.links:
        found.served.refresh()
        found.links.keep_files_current()
        g.person = found.served.holder(g.token) if g.token else None
    found.limits.spend(g.token if g.person else None)


def _error_page(error: HTTPException) -> ResponseReturnValue:
    status = error.code or 500
    message = _FAULT if status == 500 else error.description
    page = render_template("error.html", title=_TITLES.get(status, error.name), message=message)
    return page, status, error.get_headers()


def _fault_page(error: SlipmarkError) -> ResponseReturnValue:
    """Tell staff what is wrong with their input or their files. Nobody else may see the course's files quoted."""
    if not is_staff():
        current_app.logger.error("%s", error)
        return render_template("error.html", title=_TITLES[500], message=_FAULT), 500
    if request.method == "POST":
        return render_template("error.html", title=_TITLES[422], message=str(error)), 422
    return render_template("error.html", title="A file needs mending", message=str(error)), 500


def _asset(name: str) -> Response:
    if name not in _ASSETS:
        raise NotFound
    return Response(_content(name), mimetype=_ASSETS[name][1], headers={"Cache-Control": "max-age=31536000"})


def _asset_address(name: str) -> str:
    """Put a hash of the file in its address, so that a browser can cache it until it changes."""
    return f"{request.script_root}/static/{name}?v={_version(name)}"


@cache
def _version(name: str) -> str:
    return hashlib.sha256(_content(name)).hexdigest()[:8]


@cache
def _content(name: str) -> bytes:
    return _ASSETS[name][0].read_bytes()
