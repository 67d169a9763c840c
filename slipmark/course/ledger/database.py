"""The file `attempts.sqlite`: its tables, opening it, and bringing an earlier format up to date."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import msgspec

from slipmark.storage.files import write_file
from solvers.errors import SlipmarkError

ATTEMPTS_FILE = "attempts.sqlite"
ATTEMPTS_FORMAT = 2
FORMAT_1_COPY = "attempts.format-1.sqlite"

_LOCK_WAIT_SECONDS = 15
_TABLES = (
    "issue (fingerprint TEXT NOT NULL)",
    "links (holder TEXT PRIMARY KEY, token TEXT NOT NULL UNIQUE)",
    "solutions_seen (student TEXT, problem TEXT, time TEXT, PRIMARY KEY (student, problem))",
    "hand_ins (number INTEGER PRIMARY KEY, assignment TEXT NOT NULL, student TEXT NOT NULL, problem TEXT NOT NULL,"
    " answers TEXT NOT NULL, time TEXT NOT NULL, source TEXT NOT NULL, refused TEXT NOT NULL,"
    " format_1 INTEGER NOT NULL)",
)
_FROM_FORMAT_1 = """
    INSERT INTO hand_ins (assignment, student, problem, answers, time, source, refused, format_1)
    SELECT ?, student, problem, answers, time, 'web', refused, 1 FROM (
        SELECT student, problem, answers, time, number, '' AS refused FROM attempts
        UNION ALL SELECT student, problem, answers, time, NULL, 'unreadable' FROM unreadable
    ) ORDER BY time, number
"""


class StoreError(SlipmarkError):
    """The hand-ins cannot be read or written."""


@contextmanager
def store_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.OperationalError, OSError) as error:
        fix = "Check the folder's free space and permissions, and that no other program holds the file."
        raise StoreError(f"Cannot use the attempts: {error}.", fix, file=str(path)) from None
    except (sqlite3.DatabaseError, msgspec.MsgspecError) as error:
        raise StoreError(f"The file is damaged: {error}.", "Restore a backup.", file=str(path)) from None


def open_database(path: Path, title: str, *, in_memory: bool = False) -> sqlite3.Connection:
    """Open the file in today's format, making it if need be. With `in_memory`, open a copy and leave it as it is."""
    with store_errors(path):
        if not path.exists():
            # SQLite would make the file readable by all. Its journal takes this file's mode.
            os.close(os.open(path, os.O_WRONLY | os.O_CREAT, 0o600))
        database = sqlite3.connect(path, timeout=_LOCK_WAIT_SECONDS, isolation_level=None, check_same_thread=False)
        try:
            if in_memory:
                with closing(database) as on_disk:
                    database = sqlite3.connect(":memory:", isolation_level=None)
                    on_disk.backup(database)
            # With the rollback journal, unlike the write-ahead log, the one file holds every acknowledged hand-in.
            database.execute("PRAGMA synchronous = EXTRA")
            database.execute("PRAGMA fullfsync = ON")
            if _format(database, path) < ATTEMPTS_FORMAT:
                _upgrade(database, path, title, keep_copy=not in_memory)
        except BaseException:
            database.close()
            raise
    return database


def _format(database: sqlite3.Connection, path: Path) -> int:
    version: int = database.execute("PRAGMA user_version").fetchone()[0]
    if version > ATTEMPTS_FORMAT:
        cause = f"This file has format {version}, and this release reads up to format {ATTEMPTS_FORMAT}."
        raise StoreError(cause, "Upgrade Slipmark.", file=str(path))
    return version


def _upgrade(database: sqlite3.Connection, path: Path, title: str, *, keep_copy: bool) -> None:
    """One transaction, so a process that is killed part-way leaves the earlier format whole."""
    with database:
        database.execute("BEGIN IMMEDIATE")
        is_format_1 = _format(database, path) == 1
        if is_format_1 and keep_copy:
            write_file(path.with_name(FORMAT_1_COPY), database.serialize(), private=True)
        for table in _TABLES:
            database.execute(f"CREATE TABLE IF NOT EXISTS {table}")
        database.execute("CREATE INDEX IF NOT EXISTS hand_ins_by_student ON hand_ins (student)")
        if is_format_1:
            database.execute(_FROM_FORMAT_1, (title,))
            database.execute("DROP TABLE attempts")
            database.execute("DROP TABLE unreadable")
        database.execute(f"PRAGMA user_version = {ATTEMPTS_FORMAT}")
