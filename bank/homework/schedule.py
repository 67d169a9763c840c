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


@dataclass(frozen=True)
class Schedule:
    due: datetime | None = None
    """The last instant that is on time."""
    zone: tzinfo | None = None
    extensions: Mapping[str, datetime] = field(default_factory=dict)
    late_penalty: float | None = None
    """The share of the score that late work loses. With no penalty of either kind, the web app takes no late work."""
    daily_penalty: float | None = None
    """A further share for each day, or part of a day."""
    attempts: int | None = None
    repeats: Repeats = "latest"
    solutions: Solutions = "never"
    opens: datetime | None = None
    """The first instant at which students may see it."""

    def due_for(self, student: str) -> datetime | None:
        return self.extensions.get(student, self.due)

    def is_late(self, student: str, time: datetime | None) -> bool:
        due = self.due_for(student)
        return due is not None and time is not None and time.astimezone(UTC) > due.astimezone(UTC)

    def penalty(self, student: str, time: datetime | None) -> float:
        due = self.due_for(student)
        if due is None or time is None or not self.is_late(student, time):
            return 0.0
        days = math.ceil((time.astimezone(UTC) - due.astimezone(UTC)) / timedelta(days=1))
        return min((self.late_penalty or 0) + days * (self.daily_penalty or 0), 1.0)

    def shows_solutions(self, student: str, now: datetime) -> bool:
        return self.solutions == "always" or (self.solutions == "after_due" and self.is_late(student, now))


def time_zone(name: str) -> tzinfo:
    from zoneinfo import ZoneInfo, available_timezones

    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        fix = suggestion(name, sorted(available_timezones()))
        raise SlipmarkError(f"There is no time zone '{name}'; they are named like Europe/London.", fix) from None


def deadline(text: str, zone: tzinfo | None) -> datetime:
    """A deadline lasts to the end of the day, minute or second that is written."""
    written = re.fullmatch(r"[12]\d{3}-\d\d-\d\d(?:[T ](\d\d:\d\d)(:\d\d)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?)?", text)
    try:
        time = datetime.fromisoformat(text if written else "")
    except ValueError:
        fix = "Write the year first, as in 2027-03-04 17:00."
        raise SlipmarkError(f"'{text}' is not a date, or could be read in two ways.", fix) from None
    if not time.tzinfo and not zone:
        raise SlipmarkError(f"'{text}' has no time zone.", "Add a line such as `time_zone: Europe/London`.")
    span = timedelta(seconds=1 if written and written[2] else 60 if written and written[1] else 86_400)
    return time.replace(tzinfo=time.tzinfo or zone) + span - timedelta(microseconds=1)
