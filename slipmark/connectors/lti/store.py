"""`lti.sqlite`: the tool's private key, the registration, who is who, and the queue of marks."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple, TypeVar

import msgspec

from slipmark.connectors.lti.records import Account, LmsColumn, Mark
from slipmark.storage.database import Database

LTI_FILE = "lti.sqlite"
LTI_FORMAT = 1

_SCHEMA = (
    "CREATE TABLE IF NOT EXISTS facts (name TEXT PRIMARY KEY, value BLOB NOT NULL)",
    "CREATE TABLE IF NOT EXISTS accounts (user TEXT PRIMARY KEY, account BLOB NOT NULL)",
    """CREATE TABLE IF NOT EXISTS marks (
        column_url TEXT, user TEXT, mark BLOB NOT NULL,
        is_sent INTEGER NOT NULL DEFAULT 0, submitted_as_sent TEXT NOT NULL DEFAULT '',
        tries INTEGER NOT NULL DEFAULT 0, last_try REAL NOT NULL DEFAULT 0, fault TEXT NOT NULL DEFAULT '',
        PRIMARY KEY (column_url, user))""",
)

T = TypeVar("T")


class QueuedMark(NamedTuple):
    column_url: str
    user: str
    mark: Mark
    submitted_as_sent: str
    """The time of the last hand-in that the LMS was told of."""
    tries: int
    last_try: float
    fault: str


class LtiStore:
    def __init__(self, folder: Path) -> None:
        self._database = Database(folder / LTI_FILE, LTI_FORMAT, _SCHEMA)

    def close(self) -> None:
        self._database.close()

    def fact(self, name: str, kind: type[T]) -> T | None:
        rows = self._database.rows("SELECT value FROM facts WHERE name = ?", name)
        return msgspec.json.decode(rows[0][0], type=kind) if rows else None

    def set_facts(self, **facts: object) -> None:
        """Store these together. None removes one."""
        with self._database.transaction() as connection:
            for name, value in facts.items():
                connection.execute("DELETE FROM facts WHERE name = ?", (name,))
                if value is not None:
                    connection.execute("INSERT INTO facts VALUES (?, ?)", (name, msgspec.json.encode(value)))

    def forget_lms(self) -> None:
        """Keep only the tool's key. Another LMS's users may well have the same ids."""
        with self._database.transaction() as connection:
            connection.execute("DELETE FROM facts WHERE name != 'private_key'")
            connection.execute("DELETE FROM accounts")
            connection.execute("DELETE FROM marks")

    def accounts(self) -> dict[str, Account]:
        rows = self._database.rows("SELECT user, account FROM accounts")
        return {user: msgspec.json.decode(account, type=Account) for user, account in rows}

    def set_accounts(self, accounts: Iterable[Account]) -> None:
        if rows := [(each.member.user, msgspec.json.encode(each)) for each in accounts]:
            with self._database.transaction() as connection:
                connection.executemany("INSERT OR REPLACE INTO accounts VALUES (?, ?)", rows)

    def remove_accounts(self, users: Iterable[str]) -> None:
        with self._database.transaction() as connection:
            connection.executemany("DELETE FROM accounts WHERE user = ?", [(user,) for user in users])

    def columns(self) -> dict[str, LmsColumn]:
        return self.fact("columns", dict[str, LmsColumn]) or {}

    def queue(self, column_url: str, marks: Mapping[str, Mark]) -> None:
        """Queue each user's mark that differs from their last. An empty one is queued only to replace another."""
        rows = self._database.rows("SELECT user, mark FROM marks WHERE column_url = ?", column_url)
        known = {user: msgspec.json.decode(mark, type=Mark) for user, mark in rows}
        changed = [(user, mark) for user, mark in marks.items() if mark != known.get(user, Mark())]
        if changed:
            with self._database.transaction() as connection:
                connection.executemany(
                    "INSERT INTO marks (column_url, user, mark) VALUES (?, ?, ?) "
                    "ON CONFLICT (column_url, user) DO UPDATE SET mark = excluded.mark, is_sent = 0, tries = 0",
                    [(column_url, user, msgspec.json.encode(mark)) for user, mark in changed],
                )

    def unsent(self) -> list[QueuedMark]:
        """List the queue, with marks that keep failing last."""
        rows = self._database.rows(
            "SELECT column_url, user, mark, submitted_as_sent, tries, last_try, fault FROM marks "
            "WHERE NOT is_sent ORDER BY tries, last_try"
        )
        return [QueuedMark(url, user, msgspec.json.decode(mark, type=Mark), *rest) for url, user, mark, *rest in rows]

    def sent_counts(self) -> dict[str, int]:
        """Count the marks that each column has taken."""
        query = "SELECT column_url, count(*) FROM marks WHERE is_sent AND mark != ? GROUP BY column_url"
        return dict(self._database.rows(query, msgspec.json.encode(Mark())))

    def note_sent(self, queued: QueuedMark, time: float) -> None:
        # If a power cut loses this, the mark is only sent twice.
        with self._database.transaction(durable=False) as connection:
            connection.execute(
                "UPDATE marks SET is_sent = 1, submitted_as_sent = ?, tries = 0, last_try = ?, fault = '' "
                "WHERE column_url = ? AND user = ?",
                (queued.mark.submitted, time, queued.column_url, queued.user),
            )

    def note_failed(self, queued: Iterable[QueuedMark], time: float, fault: str) -> None:
        with self._database.transaction(durable=False) as connection:
            connection.executemany(
                "UPDATE marks SET tries = tries + 1, last_try = ?, fault = ? WHERE column_url = ? AND user = ?",
                [(time, fault, each.column_url, each.user) for each in queued],
            )

    def try_again(self, *, even_sent: bool) -> None:
        """Make every unsent mark due now, or else every mark. An emptied cell may have been filled by hand since."""
        with self._database.transaction() as connection:
            connection.execute("UPDATE marks SET tries = 0")
            if even_sent:
                connection.execute("UPDATE marks SET is_sent = 0 WHERE mark != ?", (msgspec.json.encode(Mark()),))
