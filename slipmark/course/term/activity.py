"""`activity.sqlite`: the staff's log, and the students' drafts, queries and traces, for one assignment."""

from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from slipmark.course.term.log import LOG_TABLE, Log
from slipmark.storage.database import Database, stamp

ACTIVITY_FILE = "activity.sqlite"
ACTIVITY_FORMAT = 2

_SCHEMA = (
    LOG_TABLE,
    "CREATE TABLE IF NOT EXISTS drafts"
    " (student TEXT, problem TEXT, part TEXT, time TEXT, text TEXT, PRIMARY KEY (student, problem, part))",
    "CREATE TABLE IF NOT EXISTS messages"
    " (id INTEGER PRIMARY KEY, student TEXT, problem TEXT, time TEXT, author TEXT, attempt INTEGER, text TEXT)",
    "CREATE TABLE IF NOT EXISTS trace_replies (student TEXT, problem TEXT, part TEXT, hand_in INTEGER,"
    " place INTEGER, step TEXT, time TEXT, text TEXT, PRIMARY KEY (student, problem, part, hand_in, place))",
)


class Draft(NamedTuple):
    """What stands in one answer box, and when it was typed."""

    text: str
    time: datetime


class Message(NamedTuple):
    """A student's query about a problem's mark, or a reply to it."""

    student: str
    problem: str
    time: datetime
    author: str
    """The member of staff who replied. Empty for the student's own message."""
    attempt: int
    """How many attempts at the problem the student had handed in by then."""
    text: str


class TracedAnswer(NamedTuple):
    """An answer that used an attempt. Each has one trace."""

    student: str
    problem: str
    part: str
    hand_in: int
    """The number of the hand-in that first gave it."""


class Activity:
    def __init__(self, folder: Path) -> None:
        self._database = Database(folder / ACTIVITY_FILE, ACTIVITY_FORMAT, _SCHEMA)
        self.log = Log(self._database)

    def close(self) -> None:
        self._database.close()

    def save_drafts(self, student: str, problem: str, drafts: Mapping[str, Draft]) -> None:
        """Save each part's draft, unless a newer one has come from another device meanwhile."""
        rows = [(student, problem, part, stamp(draft.time), draft.text) for part, draft in drafts.items()]
        with self._database.transaction(durable=False) as connection:
            connection.executemany(
                "INSERT INTO drafts VALUES (?, ?, ?, ?, ?) ON CONFLICT (student, problem, part)"
                " DO UPDATE SET time = excluded.time, text = excluded.text WHERE excluded.time >= drafts.time",
                rows,
            )

    def drafts(self, student: str, problem: str) -> dict[str, Draft]:
        query = "SELECT part, text, time FROM drafts WHERE student = ? AND problem = ?"
        rows = self._database.rows(query, student, problem)
        return {part: Draft(text, datetime.fromisoformat(time)) for part, text, time in rows}

    def add_reply(self, answer: TracedAnswer, place: int, step: str, text: str, time: datetime) -> None:
        """Store the reply that comes after `place` others, unless another tab has already sent that one."""
        row = *answer, place, step, stamp(time), text
        with self._database.transaction() as connection:
            connection.execute("INSERT OR IGNORE INTO trace_replies VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row)

    def replies(self, answer: TracedAnswer) -> dict[str, str]:
        """Return what the student has said of each step, oldest first."""
        chosen = "student = ? AND problem = ? AND part = ? AND hand_in = ?"
        return dict(self._database.rows(f"SELECT step, text FROM trace_replies WHERE {chosen} ORDER BY place", *answer))

    def add_message(self, message: Message) -> None:
        row = message.student, message.problem, stamp(message.time), message.author, message.attempt, message.text
        with self._database.transaction() as connection:
            connection.execute("INSERT INTO messages VALUES (NULL, ?, ?, ?, ?, ?, ?)", row)

    def messages(self, *students: str) -> list[Message]:
        """Return these students' messages, or everyone's if none is named, oldest first."""
        chosen = f"WHERE student IN ({', '.join('?' for _ in students)})" if students else ""
        rows = self._database.rows(f"SELECT * FROM messages {chosen} ORDER BY id", *students)
        return [
            Message(student, problem, datetime.fromisoformat(time), author, attempt, text)
            for _, student, problem, time, author, attempt, text in rows
        ]
