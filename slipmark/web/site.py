"""What the views share: what is being served, who is asking, and when their request arrived."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from flask import current_app, g
from werkzeug.exceptions import Forbidden, NotFound

from slipmark.course.term.coursework import Coursework
from slipmark.course.term.people import Person
from slipmark.course.term.served import Served
from slipmark.course.term.term import Term
from slipmark.web.guards import Limits
from slipmark.web.links import Links

if TYPE_CHECKING:
    from slipmark.connectors.lti.connection import Connection
    from slipmark.connectors.lti.passback import Passback

Clock = Callable[[], datetime]

SYSTEM_CLOCK = partial(datetime.now, UTC)
UNKNOWN_LINK = (
    "This link is not valid. Check that you copied all of it. If it has been replaced, ask your instructor for the "
    "new one."
)
NO_SUCH_ASSIGNMENT = "There is no such assignment."


class Lms(NamedTuple):
    connection: "Connection"
    passback: "Passback"


@dataclass(frozen=True)
class Site:
    served: Served | None
    """None on a server for practice alone."""
    links: Links | None
    clock: Clock
    lms: Lms | None = None
    """None unless a course is served and the `lti` extra is installed."""
    limits: Limits = field(default_factory=Limits)


def site() -> Site:
    found: Site = current_app.extensions["slipmark"]
    return found


def served() -> Served:
    if (found := site().served) is None:
        raise NotFound(UNKNOWN_LINK)
    return found


def links() -> Links:
    if (found := site().links) is None:
        raise NotFound(UNKNOWN_LINK)
    return found


def term() -> Term:
    """Return the course. The pages that need one exist only on a course's server."""
    found = served()
    assert isinstance(found, Term)
    return found


def now() -> datetime:
    """Return the time at which this request arrived, however long it then waited."""
    found: datetime = g.now
    return found


def person() -> Person:
    """Return whose link this request used."""
    found: Person | None = g.person
    if found is None:
        raise NotFound(UNKNOWN_LINK)
    return found


def work() -> Coursework:
    """Return the assignment that this request's address names."""
    if (found := served().works.get(g.assignment)) is None:
        raise NotFound(NO_SUCH_ASSIGNMENT)
    return found


def is_staff() -> bool:
    """Say whether this request came with the link of a member of staff."""
    return bool(g.get("person") and g.person.is_staff)


def is_instructor() -> bool:
    return is_staff() and person().role == "instructor"


def require_student() -> None:
    if person().is_staff:
        raise NotFound(UNKNOWN_LINK)


def require_staff() -> None:
    if not person().is_staff:
        raise NotFound(UNKNOWN_LINK)


def require_instructor() -> None:
    require_staff()
    if person().role != "instructor":
        raise Forbidden("Only an instructor can do that. An assistant can help and mark, but not change the course.")
