"""When an assignment is due, what lateness costs, and when its solutions appear."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta, tzinfo
from typing import Literal

from solvers.errors import SlipmarkError, suggestion

Repeats = Literal["latest", "first", "best"]
Solutions = Literal["never", "after_due", "always"]

_WHOLE_PENALTY = 1 - 1e-9
"""Ten days at 10% must count as 100%, whatever binary arithmetic makes of the sum."""
_DEADLINE = re.compile(
    r"[12]\d{3}-\d\d-\d\d(?:[T ](?P<clock>\d\d:\d\d)(?P<seconds>:\d\d)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?)?"
)


@dataclass(frozen=True)
class Schedule:
    due: datetime | None = None
    """The last instant that is on time."""
    zone: tzinfo | None = None
    extensions: Mapping[str, datetime] = field(default_factory=dict)
    late_penalty: float | None = None
    """The share that late work loses of what it gains. With no penalty of either kind, the web takes no late work."""
    daily_penalty: float | None = None
    """A further share for each day, or part of a day."""
    attempts: int | None = None
    repeats: Repeats = "latest"
    solutions: Solutions = "never"
    opens: datetime | None = None
    """The first instant at which students may see it."""

    def due_for(self, student: str) -> datetime | None:
        """The later of the due time and the student's extension, which may date from an earlier due time."""
        extension = self.extensions.get(student)
        return max(self.due, extension, key=datetime.timestamp) if self.due and extension else self.due

    def is_late(self, student: str, time: datetime | None) -> bool:
        if time is None:
            return False
        due = self.due_for(student)
        return due is not None and time.astimezone(UTC) > due.astimezone(UTC)

    def penalty(self, student: str, time: datetime | None, *, format_1: bool = False) -> float:
        """Return the share that is lost of what is gained at this time.

        Days are counted by the wall clock, so 19:30 is within a day of 20:00 even when the clocks go back between.
        Format 1 counted periods of 24 hours, and its work gets whichever count is lower.
        """
        due = self.due_for(student)
        if due is None or time is None or not self.is_late(student, time):
            return 0.0
        zone = self.zone or due.tzinfo
        lateness = time.astimezone(zone).replace(tzinfo=None) - due.astimezone(zone).replace(tzinfo=None)
        if format_1:
            lateness = min(lateness, time.astimezone(UTC) - due.astimezone(UTC))
        days = max(math.ceil(lateness / timedelta(days=1)), 1)
        return min((self.late_penalty or 0) + days * (self.daily_penalty or 0), 1.0)

    def takes_work(self, student: str, now: datetime) -> bool:
        """Whether the web takes a hand-in. It takes late work only under a penalty, and until that leaves nothing."""
        has_penalty = self.late_penalty is not None or self.daily_penalty is not None
        return not self.is_late(student, now) or (has_penalty and self.penalty(student, now) < _WHOLE_PENALTY)


def time_zone(name: str) -> tzinfo:
    from zoneinfo import ZoneInfo, available_timezones

    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        fix = suggestion(name, sorted(available_timezones()))
        raise SlipmarkError(f"There is no time zone '{name}'; they are named like Europe/London.", fix) from None


def deadline(text: str, zone: tzinfo | None) -> datetime:
    """A deadline lasts to the end of the day, minute or second that is written."""
    written = _DEADLINE.fullmatch(text)
    try:
        time = datetime.fromisoformat(text if written else "")
    except ValueError:
        fix = "Write the year first, as in 2027-03-04 17:00."
        raise SlipmarkError(f"'{text}' is not a date, or could be read in two ways.", fix) from None
    if not time.tzinfo and not zone:
        raise SlipmarkError(f"'{text}' has no time zone.", "Add a line such as `time_zone: Europe/London`.")
    if written and written["seconds"]:
        span = timedelta(seconds=1)
    elif written and written["clock"]:
        span = timedelta(minutes=1)
    else:
        span = timedelta(days=1)
    return time.replace(tzinfo=time.tzinfo or zone) + span - timedelta(microseconds=1)
