"""The LMS page: what has not reached its gradebook, and for instructors, the connection and who is who."""

from collections import defaultdict

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from msgspec import structs

from slipmark.connectors.lti import NEEDS_EXTRA
from slipmark.connectors.lti.records import LtiError, Platform, origin_of
from slipmark.course.term.log import CourseChange
from slipmark.course.term.people import Person
from slipmark.web.lti import lms
from slipmark.web.site import is_instructor, links, now, require_instructor, require_staff, site, term
from slipmark.web.staff.forms import author

_PLATFORM_FIELDS = ("issuer", "client_id", "login_url", "token_url", "keys_url")

pages = Blueprint("lms", __name__)


@pages.before_request
def _require_role() -> None:
    if request.endpoint in ("lms.status", "lms.send_again"):
        require_staff()
    else:
        require_instructor()


def lms_needs_attention() -> bool:
    found = site().lms
    return found is not None and found.passback.is_held_up()


@pages.get("/lms")
def status() -> str:
    if site().lms is None:
        return render_template("error.html", title="LMS", message=NEEDS_EXTRA)
    connection, passback = lms()
    platform = connection.lms.platform if connection.lms else None
    accounts = sorted(connection.accounts.all().values(), key=lambda each: each.member.label.casefold())
    tied = {each.student for each in accounts}
    unsent = defaultdict(list)
    for each in passback.unsent() if connection.course else ():
        unsent[each.assignment, each.reason].append(each.student)
    return render_template(
        "staff/lms.html",
        base_url=links().base_url,
        platform=platform,
        invitation=connection.invitation() if is_instructor() and not platform else "",
        public_key=connection.key.public_pem if is_instructor() else "",
        connected=connection.course,
        offers=connection.offers,
        class_size=len(term().students),
        works=term().works,
        student_called=term().student,
        columns=connection.store.columns().values(),
        sent=connection.store.sent_counts(),
        listing_fault=passback.listing_fault,
        unsent=unsent,
        waiting=[each for each in accounts if not each.student],
        tied=[each for each in accounts if each.student],
        without_account=[each for each in term().students if each.id not in tied],
    )


@pages.post("/lms/registration")
def register() -> ResponseReturnValue:
    issuer, client_id, login_url, token_url, keys_url = (
        request.form.get(each, "").strip() for each in _PLATFORM_FIELDS
    )
    others = tuple(map(origin_of, request.form.get("other_origins", "").replace(",", " ").split()))
    platform = Platform(issuer, client_id, login_url, token_url, keys_url, others)
    lms().connection.register(structs.replace(platform, audience=request.form.get("audience", "").strip()))
    return _done(f"Set the addresses of the LMS {issuer}")


@pages.post("/lms/disconnect")
def disconnect() -> ResponseReturnValue:
    if request.form.get("sure") != "yes":
        raise LtiError("Tick the box to disconnect the LMS.")
    lms().connection.disconnect()
    return _done("Disconnected the LMS")


@pages.post("/lms/course")
def connect() -> ResponseReturnValue:
    course = lms().connection.connect(request.form.get("deployment", ""), request.form.get("course", ""))
    return _done(f"Connected the LMS's course {course.title or course.id}")


@pages.post("/lms/class")
def fetch_class() -> ResponseReturnValue:
    before = {each.id for each in term().students}
    lms().connection.fetch_class()
    after = {each.id for each in term().students}
    joined, left = len(after - before), len(before - after)
    return _done(f"Fetched the class from the LMS: {joined} joined and {left} left", joined=joined, left=left)


@pages.post("/lms/tie")
def tie() -> ResponseReturnValue:
    student = request.form.get("student", "").strip()
    if bool(student) == ("new" in request.form):
        raise LtiError("Either give the student's id on the roster, or leave it empty and enrol them as new.")
    account = lms().connection.accounts.tie(request.form.get("user", ""), student)
    return _done(f"Tied the LMS account of {account.member.label} to {account.student}")


@pages.post("/lms/untie")
def untie() -> ResponseReturnValue:
    account = lms().connection.accounts.untie(request.form.get("user", ""))
    # Whoever has that account has seen the student's link.
    links().replace(Person("student", account.student))
    return _done(f"Untied the LMS account of {account.member.label} from {account.student}, and replaced their link")


@pages.post("/lms/send")
def send_again() -> ResponseReturnValue:
    lms().connection.store.try_again(even_sent="all" in request.form)
    lms().passback.wake()
    return redirect(url_for(".status", sending=1), 303)


def _done(summary: str, **shown: int) -> ResponseReturnValue:
    term().store.log.add(CourseChange(summary), author(), now())
    lms().passback.wake()
    return redirect(url_for(".status", saved=1, joined=shown.get("joined"), left=shown.get("left")), 303)
