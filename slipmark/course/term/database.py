"""A private SQLite file that threads can share, and whose faults are reported in plain words."""

import os
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from solvers.errors import SlipmarkError

_BUSY_SECONDS = 15


class DatabaseError(SlipmarkError):
    """The file cannot be read or written."""


class Database:
    def __init__(self, path: Path, version: int, schema: Sequence[str]) -> None:
        """Open the file, creating it with the `schema` statements if it is new."""
        self.path = path
        self._lock = threading.RLock()
        if not path.exists():
            # SQLite would make the file readable by all. The files that it keeps beside this one take its mode.
            os.close(os.open(path, os.O_WRONLY | os.O_CREAT, 0o600))
        with self._errors():
            self._connection = sqlite3.connect(path, _BUSY_SECONDS, isolation_level=None, check_same_thread=False)
        try:
            self._prepare(version, schema)
        except SlipmarkError:
            self.close()
            raise

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    def rows(self, query: str, *values: object) -> list[Any]:
        with self._lock, self._errors():
            return self._connection.execute(query, values).fetchall()

    @contextmanager
    def transaction(self, *, durable: bool = True) -> Iterator[sqlite3.Connection]:
        """Make changes all together. Every one outlives the process, and a `durable` one outlives a power cut too."""
        with self._lock, self._errors():
            self._connection.execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
            with self._connection as connection:
                connection.execute("BEGIN IMMEDIATE")
                yield connection

    def _prepare(self, version: int, schema: Sequence[str]) -> None:
        [(found,)] = self.rows("PRAGMA user_version")
        if found > version:
            cause = f"This file has format {found}, and this release reads up to format {version}."
            raise DatabaseError(cause, "Upgrade Slipmark.", file=str(self.path))
        # Only with a write-ahead log is it safe not to wait for the disk, and drafts are too frequent to wait.
        self.rows("PRAGMA journal_mode = WAL")
        self.rows("PRAGMA fullfsync = ON")
        if found < version:
            with self.transaction() as connection:
                for statement in schema:
                    connection.execute(statement)
                connection.execute(f"PRAGMA user_version = {version}")

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.OperationalError as error:
            fix = "Check the folder's free space and permissions, and that no other program holds the file."
            raise DatabaseError(f"Cannot use the file: {error}.", fix, file=str(self.path)) from None
        except sqlite3.DatabaseError as error:
            raise DatabaseError(f"The file is damaged: {error}.", "Restore a backup.", file=str(self.path)) from None


def stamp(time: datetime) -> str:
    """Write a time so that the order of the texts is the order of the times."""
    return time.astimezone(UTC).isoformat(timespec="microseconds")
