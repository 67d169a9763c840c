"""`attempts.sqlite`: all that the server has to remember, beside the issued work.

It holds what was typed and when, and no marks, so that a corrected problem or schedule applies to every attempt.
"""

import hashlib
import os
import secrets
import sqlite3
import threading
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from typing import Any, Literal, NamedTuple

import msgspec

from slipmark.course.issuing.record import ISSUED_FILE, Issued
from solvers.errors import SlipmarkError

ATTEMPTS_FILE = "attempts.sqlite"
ATTEMPTS_FORMAT = 1
INSTRUCTOR = ""
"""The holder of the instructor's link. No student's id is empty."""

Outcome = Literal["stored", "repeated", "overtaken", "used-up", "solution-seen"]

_TOKEN_BYTES = 16
_TABLES = (
    "issue (fingerprint TEXT NOT NULL)",
    "links (holder TEXT PRIMARY KEY, token TEXT NOT NULL UNIQUE)",
    "attempts (student TEXT, problem TEXT, number INTEGER, time TEXT, answers TEXT,"
    " PRIMARY KEY (student, problem, number))",
    "unreadable (student TEXT, problem TEXT, time TEXT, answers TEXT, PRIMARY KEY (student, problem))",
    "solutions_seen (student TEXT, problem TEXT, time TEXT, PRIMARY KEY (student, problem))",
)


class StoreError(SlipmarkError):
    """The attempts cannot be read or written."""


class Attempt(NamedTuple):
    student: str
    problem: str
    number: int
    """From 1, for each student and problem; 0 for a hand-in that could not be read, and so was not counted."""
    time: datetime
    answers: Mapping[str, str]
    """By part, as typed."""


class Store:
    """Safe to share between threads, and with other processes. A change is on the disk when its method returns."""

    def __init__(self, issued: Issued) -> None:
        self.path = issued.folder / ATTEMPTS_FILE
        self._lock = threading.Lock()
        if not self.path.exists():
            # SQLite would make the file readable by all. Its journal takes this file's mode.
            os.close(os.open(self.path, os.O_WRONLY | os.O_CREAT, 0o600))
        with self._errors():
            self._database = sqlite3.connect(self.path, timeout=15, isolation_level=None, check_same_thread=False)
        try:
            self._prepare()
            self.belong_to(issued)
        except SlipmarkError:
            self.close()
            raise

    def close(self) -> None:
        with self._lock:
            self._database.close()

    def belong_to(self, issued: Issued) -> None:
        """Work that is issued afresh has other numbers, against which the stored answers would all be wrong."""
        fingerprint = hashlib.sha256(issued.record.secret.encode("utf-8", "replace")).hexdigest()
        if self._rows("SELECT fingerprint FROM issue") == [(fingerprint,)]:
            return
        with self._transaction() as database:
            if database.execute("SELECT 1 FROM attempts LIMIT 1").fetchall():
                cause = f"These attempts answer other numbers than those in {ISSUED_FILE}, which was issued afresh."
                fix = f"Restore the earlier {ISSUED_FILE}, or move this file away to start again."
                raise StoreError(cause, fix, file=str(self.path))
            database.execute("DELETE FROM issue")
            database.execute("INSERT INTO issue VALUES (?)", (fingerprint,))

    def add(self, attempt: Attempt, limit: int | None) -> Outcome:
        """Store an attempt if its number is the next one, and within the limit.

        The number comes from the page that the student saw, so a second tab cannot spend an attempt unawares.
        """
        whose = attempt.student, attempt.problem
        with self._transaction() as database:
            query = "SELECT * FROM attempts WHERE student = ? AND problem = ? ORDER BY number DESC LIMIT 1"
            last = next(map(_attempt, database.execute(query, whose).fetchall()), None)
            used = last.number if last else 0
            if last and last.answers == attempt.answers:
                outcome: Outcome = "repeated"
            elif database.execute("SELECT 1 FROM solutions_seen WHERE student = ? AND problem = ?", whose).fetchall():
                return "solution-seen"
            elif limit is not None and used >= limit:
                return "used-up"
            elif attempt.number != used + 1:
                return "overtaken"
            else:
                # A clock that is set back must not put the attempts out of order.
                time = max(attempt.time, last.time) if last else attempt.time
                row = (*whose, attempt.number, _stamp(time), _json(attempt.answers))
                database.execute("INSERT INTO attempts VALUES (?, ?, ?, ?, ?)", row)
                outcome = "stored"
            database.execute("DELETE FROM unreadable WHERE student = ? AND problem = ?", whose)
        return outcome

    def attempts(self, student: str | None = None) -> list[Attempt]:
        """One student's, or everyone's, with each problem's in order."""
        return self._attempts("SELECT * FROM attempts", student)

    def keep_unreadable(self, attempt: Attempt) -> None:
        """Remember a hand-in that was not counted, until the student's next, for the instructor to see."""
        row = attempt.student, attempt.problem, _stamp(attempt.time), _json(attempt.answers)
        with self._transaction() as database:
            database.execute("INSERT OR REPLACE INTO unreadable VALUES (?, ?, ?, ?)", row)

    def unreadable(self, student: str | None = None) -> list[Attempt]:
        return self._attempts("SELECT student, problem, 0, time, answers FROM unreadable", student)

    def see_solution(self, student: str, problem: str, time: datetime) -> None:
        with self._transaction() as database:
            database.execute("INSERT OR IGNORE INTO solutions_seen VALUES (?, ?, ?)", (student, problem, _stamp(time)))

    def solutions_seen(self, student: str) -> dict[str, datetime]:
        """When the student first opened each problem's solution."""
        rows = self._rows("SELECT problem, time FROM solutions_seen WHERE student = ?", student)
        return {problem: datetime.fromisoformat(time) for problem, time in rows}

    def tokens(self, holders: list[str]) -> dict[str, str]:
        """The secret part of each holder's link. It is made when first asked for."""
        with self._transaction() as database:
            rows = [(holder, secrets.token_hex(_TOKEN_BYTES)) for holder in holders]
            database.executemany("INSERT OR IGNORE INTO links VALUES (?, ?)", rows)
            found = dict(database.execute("SELECT holder, token FROM links"))
        return {holder: found[holder] for holder in holders}

    def replace_token(self, holder: str) -> None:
        with self._transaction() as database:
            database.execute("UPDATE links SET token = ? WHERE holder = ?", (secrets.token_hex(_TOKEN_BYTES), holder))

    def holder(self, token: str) -> str | None:
        rows = self._rows("SELECT holder FROM links WHERE token = ?", token) if token.isascii() else []
        return rows[0][0] if rows else None

    def _prepare(self) -> None:
        # With the rollback journal, unlike the write-ahead log, the one file holds every acknowledged attempt.
        self._rows("PRAGMA synchronous = EXTRA")
        self._rows("PRAGMA fullfsync = ON")
        [(version,)] = self._rows("PRAGMA user_version")
        if version > ATTEMPTS_FORMAT:
            cause = f"This file has format {version}, and this release reads up to format {ATTEMPTS_FORMAT}."
            raise StoreError(cause, "Upgrade Slipmark.", file=str(self.path))
        if not version:
            with self._transaction() as database:
                for table in _TABLES:
                    database.execute(f"CREATE TABLE IF NOT EXISTS {table}")
                database.execute(f"PRAGMA user_version = {ATTEMPTS_FORMAT}")

    def _attempts(self, query: str, student: str | None) -> list[Attempt]:
        where, values = ("", ()) if student is None else ("WHERE student = ?", (student,))
        rows = self._rows(f"{query} {where} ORDER BY 1, 2, 3", *values)
        with self._errors():
            return [_attempt(row) for row in rows]

    def _rows(self, query: str, *values: str) -> list[Any]:
        with self._lock, self._errors():
            return self._database.execute(query, values).fetchall()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with self._lock, self._errors(), self._database as database:
            database.execute("BEGIN IMMEDIATE")
            yield database

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.OperationalError as error:
            fix = "Check the folder's free space and permissions, and that no other program holds the file."
            raise StoreError(f"Cannot use the attempts: {error}.", fix, file=str(self.path)) from None
        except (sqlite3.DatabaseError, msgspec.MsgspecError) as error:
            raise StoreError(f"The file is damaged: {error}.", "Restore a backup.", file=str(self.path)) from None


def stored_attempts(issued: Issued) -> list[Attempt] | None:
    """All that was handed in on the web, counted or not; None if this work was never served."""
    if not (issued.folder / ATTEMPTS_FILE).exists():
        return None
    with closing(Store(issued)) as store:
        return store.attempts() + store.unreadable()


def _attempt(row: tuple[str, str, int, str, str]) -> Attempt:
    student, problem, number, time, answers = row
    typed = msgspec.json.decode(answers, type=dict[str, str])
    return Attempt(student, problem, number, msgspec.convert(time, datetime), typed)


def _stamp(time: datetime) -> str:
    return time.astimezone(UTC).isoformat(timespec="microseconds")


def _json(answers: Mapping[str, str]) -> str:
    return msgspec.json.encode(answers).decode()
