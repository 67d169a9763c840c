"""What the server remembers of one assignment: its hand-ins, its links, and who has opened a solution.

It holds what was typed and when, and no marks, so that a corrected problem or schedule applies to every hand-in.
"""

import hashlib
import secrets
from collections.abc import Sequence
from contextlib import closing
from datetime import datetime
from typing import Any

import msgspec

from slipmark.course.issuing.record import ISSUED_FILE, Issued
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.renaming import still_current, with_current_names
from slipmark.course.ledger.schema import ATTEMPTS_FILE, open_attempts
from slipmark.storage.database import DatabaseError, stamp

INSTRUCTOR = ""
"""The holder of the instructor's link. No student's id is empty."""

_TOKEN_BYTES = 16
_FIELDS = "assignment, student, problem, answers, time, source, refused, format_1"


class Store:
    """Safe to share between threads, and with other processes. A change is on the disk when its method returns.

    It gives students, problems and parts their names of today, whatever they were called when it stored them.
    """

    def __init__(self, issued: Issued, *, in_memory: bool = False) -> None:
        self.path = issued.folder / ATTEMPTS_FILE
        self._issued = issued
        self._database = open_attempts(self.path, issued.homework.assignment.title, in_memory=in_memory)
        try:
            self.belong_to(issued)
        except DatabaseError:
            self.close()
            raise

    def close(self) -> None:
        self._database.close()

    def belong_to(self, issued: Issued) -> None:
        """Take up a new record. Work issued afresh is refused: every stored answer would be wrong on its numbers."""
        fingerprint = hashlib.sha256(issued.record.secret.encode("utf-8", "replace")).hexdigest()
        if self._database.rows("SELECT fingerprint FROM issue") != [(fingerprint,)]:
            with self._database.transaction() as connection:
                if connection.execute("SELECT 1 FROM hand_ins LIMIT 1").fetchall():
                    cause = f"These attempts answer other numbers than those in {ISSUED_FILE}, which was issued afresh."
                    fix = f"Restore the earlier {ISSUED_FILE}, or move this file away to start again."
                    raise DatabaseError(cause, fix, file=str(self.path))
                connection.execute("DELETE FROM issue")
                connection.execute("INSERT INTO issue VALUES (?)", (fingerprint,))
        self._issued = issued

    def add(self, hand_ins: Sequence[HandIn]) -> None:
        """Store hand-ins, all or none. Scoring decides what each is worth, so a race cannot beat a limit."""
        rows = []
        for each in hand_ins:
            assert each.time, "the server stamps every hand-in as it arrives"
            answers, time = msgspec.json.encode(each.answers).decode(), stamp(each.time)
            rows.append(
                (each.assignment, each.student, each.problem, answers, time, each.source, each.refused, each.format_1)
            )
        with self._database.transaction() as connection:
            connection.executemany(f"INSERT INTO hand_ins ({_FIELDS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)", rows)

    def hand_ins(self, student: str | None = None, *, after: int = 0) -> list[HandIn]:
        """One student's, or everyone's, with a `number` above `after`, in the order stored. Refused ones are included.

        Those that answer numbers which `generate --reissue` has since replaced are left out.
        """
        query = f"SELECT {_FIELDS}, number FROM hand_ins WHERE number > ?"
        ids = [] if student is None else self._issued.student_ids(student)
        if ids:
            query += f" AND student IN ({', '.join('?' * len(ids))})"
        rows = self._database.rows(f"{query} ORDER BY number", after, *ids)
        with self._database.plain_errors():
            return [each for each in map(self._hand_in, rows) if still_current(self._issued, each.problem, each.time)]

    def see_solution(self, student: str, problem: str, time: datetime) -> None:
        if problem not in self.solutions_seen(student):
            with self._database.transaction() as connection:
                row = (student, problem, stamp(time))
                connection.execute("INSERT OR REPLACE INTO solutions_seen VALUES (?, ?, ?)", row)

    def solutions_seen(self, student: str) -> dict[str, datetime]:
        """When the student first opened each problem's solution."""
        query = "SELECT problem, time FROM solutions_seen WHERE student = ?"
        rows = [row for each in self._issued.student_ids(student) for row in self._database.rows(query, each)]
        seen = [(self._issued.problem_now(problem), datetime.fromisoformat(time)) for problem, time in rows]
        return {problem: time for problem, time in seen if still_current(self._issued, problem, time)}

    def tokens(self, holders: list[str]) -> dict[str, str]:
        """The secret part of each holder's link. It is made when first asked for."""
        with self._database.transaction() as connection:
            found = {
                self._issued.student_now(holder): token for holder, token in connection.execute("SELECT * FROM links")
            }
            made = {holder: secrets.token_hex(_TOKEN_BYTES) for holder in holders if holder not in found}
            connection.executemany("INSERT INTO links VALUES (?, ?)", made.items())
        return {holder: found.get(holder) or made[holder] for holder in holders}

    def replace_token(self, holder: str) -> None:
        with self._database.transaction() as connection:
            for each in self._issued.student_ids(holder):
                connection.execute("DELETE FROM links WHERE holder = ?", (each,))
            connection.execute("INSERT INTO links VALUES (?, ?)", (holder, secrets.token_hex(_TOKEN_BYTES)))

    def holder(self, token: str) -> str | None:
        rows = self._database.rows("SELECT holder FROM links WHERE token = ?", token) if token.isascii() else []
        return self._issued.student_now(rows[0][0]) if rows else None

    def _hand_in(self, row: Any) -> HandIn:
        assignment, student, problem, typed, stamped, source, refused, format_1, number = row
        answers, time = msgspec.json.decode(typed, type=dict[str, str]), msgspec.convert(stamped, datetime)
        stored = HandIn(
            assignment, student, problem, answers, time, source, refused, bool(format_1), number, ATTEMPTS_FILE
        )
        return with_current_names(self._issued, stored)


def stored_hand_ins(issued: Issued) -> list[HandIn] | None:
    """Read all that was handed in on the web, without changing the file. None if this work was never served."""
    if not (issued.folder / ATTEMPTS_FILE).exists():
        return None
    with closing(Store(issued, in_memory=True)) as store:
        return store.hand_ins()
