"""What the views share: the server's state, and the holder of the link that a request came by."""

from dataclasses import dataclass, field

from flask import current_app, g
from werkzeug.exceptions import NotFound

from slipmark.web.guards import Limits
from slipmark.web.submissions import Submissions

UNKNOWN_LINK = (
    "This link is not valid. Check that you copied all of it. If it has been replaced, ask your instructor for the "
    "new one."
)


@dataclass(frozen=True)
class Site:
    submissions: Submissions | None
    """None on a server for practice alone."""
    limits: Limits = field(default_factory=Limits)


def site() -> Site:
    found: Site = current_app.extensions["slipmark"]
    return found


def submissions() -> Submissions:
    if (found := site().submissions) is None:
        raise NotFound(UNKNOWN_LINK)
    return found


def holder() -> str:
    """Return the id of the person whose link this request used."""
    found: str | None = g.holder
    if found is None:
        raise NotFound(UNKNOWN_LINK)
    return found
