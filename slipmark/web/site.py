"""What the views share: the server's state, and the holder of the link that a request came by."""

from dataclasses import dataclass, field

from flask import current_app, g
from werkzeug.exceptions import NotFound

from slipmark.web.guards import Limits
from slipmark.web.submissions import Desk

UNKNOWN_LINK = (
    "This link is not valid. Check that you copied all of it. If it has been replaced, ask your instructor for the "
    "new one."
)


@dataclass(frozen=True)
class Site:
    desk: Desk | None
    """None on a server for practice alone."""
    limits: Limits = field(default_factory=Limits)


def site() -> Site:
    found: Site = current_app.extensions["slipmark"]
    return found


def desk() -> Desk:
    if (found := site().desk) is None:
        raise NotFound(UNKNOWN_LINK)
    return found


def holder() -> str:
    """Who the link in this request's address belongs to."""
    found: str | None = g.holder
    if found is None:
        raise NotFound(UNKNOWN_LINK)
    return found
