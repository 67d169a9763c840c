"""What every reader of submissions shares: the class, the assignment's parts, and the notices so far."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, tzinfo
from typing import NamedTuple

from grader.notices import Notice
from slipmark.connectors.lms.moodle_worksheet import Worksheet
from slipmark.connectors.matching import Directory
from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.origins import Origin
from slipmark.connectors.submissions.titles import Titles
from slipmark.connectors.tables.times import AmbiguousDateError, DateOrder, read_time
from solvers.errors import SlipmarkError


class Times(NamedTuple):
    read: datetime | None
    other: datetime | None = None
    """With the day and the month exchanged, if the date could be read either way."""


@dataclass
class Intake:
    directory: Directory
    titles: Titles
    zone: tzinfo | None
    date_order: DateOrder | None
    decimal_mark: str | None
    assignment_titles: Sequence[str]
    """The assignment's title, and those that it had before. Empty if no file's title is to be checked."""
    worksheet: Worksheet | None = None
    participants_seen: set[str] = field(default_factory=set)
    """The numbers of those in the worksheet who have a file in a download."""
    notices: list[Notice] = field(default_factory=list)
    ambiguous_dates: list[Notice] = field(default_factory=list)
    """Held back until it is known whether they matter."""

    def note(
        self, kind: str, message: str, file: str, row: int | None = None, student: str = "", column: str = ""
    ) -> None:
        self.notices.append(Notice(kind, message, file, row, student, column))

    def student(self, texts: Sequence[str], origin: Origin, file: str, row: int | None) -> str | None:
        """Whose work this is, from what it says and where it lies. If they disagree it is nobody's, with a notice."""
        student = self.directory.one(texts)
        placed = origin.owners or origin.namesakes
        if student and (not placed or student in placed):
            return student
        named = set().union(*map(self.directory.find, texts))
        if named and placed and named.isdisjoint(placed):
            message = (
                f"It says that it is {' or '.join(sorted(named)[:5])}'s, but its folder or file name says "
                f"{' or '.join(sorted(placed)[:5])}'s, so it was not graded. Correct whichever is wrong."
            )
            self.note("conflicting-student", message, file, row)
            return None
        if len(origin.owners) == 1 and (not named or len(texts) == 1):
            (owner,) = origin.owners
            if texts and not named:
                message = f"“{texts[0][:80]}” is not on the roster. The folder or file name says whose it is."
                self.note("student-from-path", message, file, row, owner)
            return owner
        self.note(*self.directory.why_not(texts), file, row)
        return None

    def time(self, text: str, order: DateOrder | None, file: str, row: int | None, student: str) -> Times:
        """Read a time. `order` is what the file's other dates suggest, for a date that could be read either way."""
        try:
            return Times(read_time(text, self.zone, self.date_order) if text else None)
        except AmbiguousDateError as error:
            order = order or "dmy"
            basis = "day first" if order == "dmy" else "month first"
            message = f"{error.cause} Such dates were read {basis}, as with --dates {order}."
            self.ambiguous_dates.append(Notice("ambiguous-date", message, file, row, student))
            return self._both_ways(text, order, file, row, student)
        except SlipmarkError as error:
            self.note("unreadable-time", f"{error} The answers are graded without it.", file, row, student)
        return Times(None)

    def _both_ways(self, text: str, order: DateOrder, file: str, row: int | None, student: str) -> Times:
        try:
            return Times(
                read_time(text, self.zone, order), read_time(text, self.zone, "mdy" if order == "dmy" else "dmy")
            )
        except SlipmarkError as error:
            self.note("unreadable-time", f"{error} The answers are graded without it.", file, row, student)
            return Times(None)


def submission(
    student: str, answers: dict[str, str], file: str, row: int | None, lines: dict[str, int], times: Times
) -> Submission:
    """A time with no zone can put repeats in order, but cannot be compared with a deadline."""
    if times.read and not times.read.tzinfo:
        return Submission(student, answers, file, row, lines, local_time=times.read, other_time=times.other)
    return Submission(student, answers, file, row, lines, times.read, other_time=times.other)
