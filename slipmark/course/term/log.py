"""The log of what staff did. Nothing is ever removed from it: an undone action stays, and says who undid it."""

from datetime import datetime
from typing import NamedTuple

import msgspec

from slipmark.course.ledger.hand_ins import HandIn
from slipmark.storage.database import Database, stamp

LOG_TABLE = (
    "CREATE TABLE IF NOT EXISTS log"
    " (id INTEGER PRIMARY KEY, time TEXT NOT NULL, author TEXT NOT NULL, action TEXT NOT NULL,"
    " undone_time TEXT, undone_by TEXT)"
)


class _Action(msgspec.Struct, frozen=True, omit_defaults=True):
    pass


class Extension(_Action, frozen=True, tag="extension"):
    student: str
    until: datetime


class Acceptance(_Action, frozen=True, tag="acceptance"):
    """One hand-in that was refused as late counts, with no penalty."""

    student: str
    problem: str
    hand_in: int
    """Its number in the store."""
    sent: datetime


class ExtraAttempt(_Action, frozen=True, tag="attempt"):
    """One more attempt at every part of a problem."""

    student: str
    problem: str


class PartMark(_Action, frozen=True, tag="part"):
    """A part's credit, from 0 to 1, or a comment on it, or both."""

    student: str
    problem: str
    part: str
    credit: float | None = None
    comment: str = ""


class AssignmentMark(_Action, frozen=True, tag="assignment"):
    """A whole assignment's score, in points, or a comment on it, or both."""

    student: str
    score: float | None = None
    comment: str = ""


class Upload(_Action, frozen=True, tag="upload"):
    """Answers that staff handed in from a file, for any number of students."""

    file: str
    hand_ins: tuple[HandIn, ...]


class FileEdit(msgspec.Struct, frozen=True):
    path: str
    """From the course file's folder."""
    before: bytes
    after: bytes


class CourseChange(_Action, frozen=True, tag="change"):
    """Something that concerns no one student's marks. It can be undone if it has `edits` to reverse."""

    summary: str
    edits: tuple[FileEdit, ...] = ()
    assignment: str = ""
    """The name of the assignment whose file was edited, if one was."""
    is_roster: bool = False


Grant = Extension | Acceptance | ExtraAttempt | PartMark | AssignmentMark
"""What staff can do for one student."""
Action = Grant | Upload | CourseChange

_DECODER = msgspec.json.Decoder(Action)


class LogEntry(NamedTuple):
    id: int
    time: datetime
    author: str
    action: Action
    undone_time: datetime | None
    undone_by: str | None

    @property
    def can_be_undone(self) -> bool:
        reversible = bool(self.action.edits) if isinstance(self.action, CourseChange) else True
        return reversible and self.undone_time is None


class Log:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, action: Action, author: str, time: datetime) -> None:
        row = stamp(time), author, msgspec.json.encode(action).decode()
        with self._database.transaction() as connection:
            connection.execute("INSERT INTO log (time, author, action) VALUES (?, ?, ?)", row)

    def mark_undone(self, entry: int, author: str, time: datetime) -> None:
        with self._database.transaction() as connection:
            query = "UPDATE log SET undone_time = ?, undone_by = ? WHERE id = ? AND undone_time IS NULL"
            connection.execute(query, (stamp(time), author, entry))

    def version(self) -> tuple[int, int]:
        """Return a value that changes whenever the log does, in this process or another."""
        [(entries, undone)] = self._database.rows("SELECT count(*), count(undone_time) FROM log")
        return entries, undone

    def entries(self) -> list[LogEntry]:
        """Return every entry, oldest first."""
        return [_entry(*row) for row in self._database.rows("SELECT * FROM log ORDER BY id")]

    def entry(self, number: int) -> LogEntry | None:
        rows = self._database.rows("SELECT * FROM log WHERE id = ?", number)
        return _entry(*rows[0]) if rows else None


def _entry(number: int, time: str, author: str, action: str, undone: str | None, undone_by: str | None) -> LogEntry:
    undone_time = datetime.fromisoformat(undone) if undone else None
    return LogEntry(number, datetime.fromisoformat(time), author, _DECODER.decode(action), undone_time, undone_by)
