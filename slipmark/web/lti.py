"""The addresses that an LMS uses. A launch ends at the person's own link, so no cookie is needed in its frame."""

from contextlib import suppress
from typing import TYPE_CHECKING

from flask import Blueprint, Response, g, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Forbidden, NotFound

from slipmark.connectors.lti import NEEDS_EXTRA, has_lti_extra
from slipmark.connectors.lti.records import LtiError, origin_of
from slipmark.course.term.log import CourseChange
from slipmark.course.term.people import Person
from slipmark.course.term.served import Served
from slipmark.course.term.term import Term
from slipmark.web.guards import CONTENT_POLICY
from slipmark.web.site import Clock, Lms, links, now, site, term

if TYPE_CHECKING:
    from slipmark.connectors.lti.connection import Registered
    from slipmark.connectors.lti.launches import Launch

_COOKIE_SECONDS = 600
_TRY_AGAIN = "Open it again from your course in the LMS."

pages = Blueprint("lti", __name__)


def open_lms(served: Served | None, clock: Clock) -> Lms | None:
    if not (isinstance(served, Term) and has_lti_extra()):
        return None
    from slipmark.connectors.lti.connection import Connection
    from slipmark.connectors.lti.passback import Passback

    connection = Connection(served)
    return Lms(connection, Passback(connection, clock))


def lms() -> Lms:
    if (found := site().lms) is None:
        raise NotFound(NEEDS_EXTRA)
    return found


def framing_origins() -> list[str]:
    """List who may show this response in a frame."""
    found = site().lms
    registered = found.connection.lms if found else None
    return registered.platform.origins if registered else list(g.get("registering_origins", ()))


@pages.errorhandler(LtiError)
def _refused(error: LtiError) -> ResponseReturnValue:
    title = "Not registered" if request.endpoint == "lti.register" else "Slipmark cannot be opened from this link"
    return render_template("error.html", title=title, message=f"{error.cause} {error.fix or _TRY_AGAIN}"), 403


@pages.get("/jwks")
def keys() -> Response:
    return jsonify(lms().connection.key.key_set())


@pages.get("/register")
def register() -> Response:
    connection = lms().connection
    from slipmark.connectors.lti import registering

    if not connection.is_invited(request.args.get("token", "")):
        raise Forbidden("This address has been used or has expired. The instructor's LMS page has the current one.")
    if not (configuration := request.args.get("openid_configuration")):
        raise LtiError("This address is not for a browser.", "Paste it into the LMS, where it asks for a tool's URL.")
    page_origin = _origin_or_nothing(request.referrer)
    g.registering_origins = filter(None, (origin_of(configuration), page_origin))
    token = request.args.get("registration_token", "")
    try:
        platform = registering.register(configuration, token, links().base_url, term().course.title, page_origin)
    except LtiError as error:
        raise LtiError(error.cause, error.fix or "Paste the address into the LMS again.") from None
    connection.register(platform)
    term().store.log.add(CourseChange(f"Registered the LMS {platform.issuer}"), "The LMS's administrator", now())
    # An LMS that opened this in a new window waits for a message from it.
    return Response(render_template("lti/registered.html"), headers={"Cross-Origin-Opener-Policy": "unsafe-none"})


@pages.route("/login", methods=["GET", "POST"])
def login() -> ResponseReturnValue:
    address, state = _registered().logins.start(request.values, _launch_url())
    response = redirect(address, 303)
    cookie = _cookie_name(state)
    response.set_cookie(
        cookie,
        "1",
        _COOKIE_SECONDS,
        path=url_for(".launch"),
        secure=True,
        httponly=True,
        samesite="None",
        partitioned=True,
    )
    return response


@pages.post("/launch")
def launch() -> ResponseReturnValue:
    registered, state = _registered(), request.form.get("state", "")
    if "id_token" not in request.form and (error := request.form.get("error")):
        raise LtiError(f"The LMS did not sign you in ({error[:80]}).")
    # Otherwise a student's own page could sign a visitor in as that student, and collect the visitor's work.
    # The cookie is for an LMS whose referrer policy hides its origin.
    is_from_lms = request.origin is None or request.origin in registered.platform.origins
    if not is_from_lms and _cookie_name(state) not in request.cookies:
        raise LtiError("It was not sent by a page of the registered LMS.")
    checked = registered.logins.finish(state, request.form.get("id_token", ""))
    person = lms().connection.admit(checked)
    links().keep_files_current()
    if person.is_staff:
        lms().passback.wake()
    if checked.picking:
        return _picker(registered, checked)
    return redirect(_first_page(person, checked.assignment), 303)


def _first_page(person: Person, assignment: str) -> str:
    [token] = term().tokens([person])
    work = term().works.get(assignment)
    if work is None or not (person.is_staff or work.has_opened(now())):
        return url_for("course.home" if person.is_staff else "home.assignments", token=token)
    page = "assignment.students" if person.is_staff else "homework.overview"
    return url_for(page, token=token, assignment=assignment)


def _picker(registered: "Registered", checked: "Launch") -> Response:
    """Each choice is a form that goes straight back to the LMS, signed already."""
    return_url = str((checked.picking or {}).get("deep_link_return_url", ""))
    if (origin := origin_of(return_url)) not in registered.platform.origins:
        raise LtiError(f"{origin} is not a registered address.", "Add it to the other addresses on the LMS page.")
    choices = []
    for name, work in term().works.items():
        each = work.issued.homework.assignment
        choices.append(
            (each, registered.services.link_message(checked, _launch_url(), name, each.title, each.max_score))
        )
    page = render_template("lti/picker.html", choices=choices, return_url=return_url)
    policy = CONTENT_POLICY.replace("form-action 'self'", f"form-action {' '.join(registered.platform.origins)}")
    return Response(page, headers={"Content-Security-Policy": policy})


def _registered() -> "Registered":
    if (found := lms().connection.lms) is None:
        raise LtiError("No LMS is registered with this course.", "The instructor can register one on the LMS page.")
    return found


def _launch_url() -> str:
    return f"{links().base_url}/lti/launch"


def _cookie_name(state: str) -> str:
    return f"slipmark-login-{state}"


def _origin_or_nothing(address: str | None) -> str:
    with suppress(LtiError):
        return origin_of(address or "")
    return ""
