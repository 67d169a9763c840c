"""A private SQLite file that threads can share, and whose faults are reported in plain words."""

import os
import sqlite3
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import msgspec

from solvers.errors import SlipmarkError

BUSY_SECONDS = 15
"""How long to wait for a lock that another process holds."""

Migration = Callable[[sqlite3.Connection, int], None]
"""Takes a database and its earlier format, and moves the data to today's tables."""


class DatabaseError(SlipmarkError):
    """The file cannot be read or written."""


class Database:
    def __init__(
        self,
        path: Path,
        version: int,
        schema: Sequence[str],
        *,
        migrate: Migration | None = None,
        write_ahead: bool = True,
        in_memory: bool = False,
    ) -> None:
        """Open the file. If it is new or has an earlier format, run `migrate` and then the `schema` statements.

        Only with a `write_ahead` log is it safe to make a change that is not durable. Without one, the file by itself
        holds every change. With `in_memory`, open a copy and leave the file as it is.
        """
        self.path = path
        self._lock = threading.RLock()
        with self.plain_errors():
            self._connection = _connect(path, in_memory)
        try:
            self._prepare(version, schema, migrate, write_ahead)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    def rows(self, query: str, *values: object) -> list[Any]:
        with self._lock, self.plain_errors():
            return self._connection.execute(query, values).fetchall()

    @contextmanager
    def transaction(self, *, durable: bool = True) -> Iterator[sqlite3.Connection]:
        """Make changes all together. Every one outlives the process, and a `durable` one outlives a power cut too."""
        with self._lock, self.plain_errors():
            self._connection.execute(f"PRAGMA synchronous = {'EXTRA' if durable else 'NORMAL'}")
            with self._connection as connection:
                connection.execute("BEGIN IMMEDIATE")
                yield connection

    @contextmanager
    def plain_errors(self) -> Iterator[None]:
        """Raise a `DatabaseError` for a fault in using the file, or in decoding what it holds."""
        try:
            yield
        except (sqlite3.OperationalError, OSError) as error:
            fix = "Check the folder's free space and permissions, and that no other program holds the file."
            raise DatabaseError(f"Cannot use the file: {error}.", fix, file=str(self.path)) from None
        except (sqlite3.DatabaseError, msgspec.MsgspecError) as error:
            raise DatabaseError(f"The file is damaged: {error}.", "Restore a backup.", file=str(self.path)) from None

    def _prepare(self, version: int, schema: Sequence[str], migrate: Migration | None, write_ahead: bool) -> None:
        is_current = self._stored_format(version) == version
        if write_ahead:
            self.rows("PRAGMA journal_mode = WAL")
        self.rows("PRAGMA fullfsync = ON")
        if is_current:
            return
        # One transaction, so a process that is killed part-way leaves the earlier format whole.
        with self.transaction() as connection:
            if migrate:
                # The format is read again, as another process may have migrated the file meanwhile.
                migrate(connection, self._stored_format(version))
            for statement in schema:
                connection.execute(statement)
            connection.execute(f"PRAGMA user_version = {version}")

    def _stored_format(self, newest: int) -> int:
        """Return the file's format, which is 0 for a new file. Refuse one that a later release wrote."""
        [(found,)] = self.rows("PRAGMA user_version")
        if found > newest:
            cause = f"This file has format {found}, and this release reads up to format {newest}."
            raise DatabaseError(cause, "Upgrade Slipmark.", file=str(self.path))
        return int(found)


def _connect(path: Path, in_memory: bool) -> sqlite3.Connection:
    if not path.exists():
        # SQLite would make the file readable by all. The files that it keeps beside this one take its mode.
        os.close(os.open(path, os.O_WRONLY | os.O_CREAT, 0o600))
    on_disk = sqlite3.connect(path, BUSY_SECONDS, isolation_level=None, check_same_thread=False)
    if not in_memory:
        return on_disk
    with closing(on_disk):
        copy = sqlite3.connect(":memory:", isolation_level=None)
        on_disk.backup(copy)
    return copy


def stamp(time: datetime) -> str:
    """Write a time so that the order of the texts is the order of the times."""
    return time.astimezone(UTC).isoformat(timespec="microseconds")
