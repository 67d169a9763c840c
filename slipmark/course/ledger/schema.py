"""The file `attempts.sqlite`: its tables, opening it, and bringing an earlier format up to date."""

import sqlite3
from pathlib import Path

from slipmark.storage.database import Database
from slipmark.storage.files import write_file

ATTEMPTS_FILE = "attempts.sqlite"
ATTEMPTS_FORMAT = 2
FORMAT_1_COPY = "attempts.format-1.sqlite"

_HAND_INS_TABLE = (
    "CREATE TABLE IF NOT EXISTS hand_ins"
    " (number INTEGER PRIMARY KEY, assignment TEXT NOT NULL, student TEXT NOT NULL, problem TEXT NOT NULL,"
    " answers TEXT NOT NULL, time TEXT NOT NULL, source TEXT NOT NULL, refused TEXT NOT NULL,"
    " format_1 INTEGER NOT NULL)"
)
_SCHEMA = (
    "CREATE TABLE IF NOT EXISTS issue (fingerprint TEXT NOT NULL)",
    "CREATE TABLE IF NOT EXISTS links (holder TEXT PRIMARY KEY, token TEXT NOT NULL UNIQUE)",
    "CREATE TABLE IF NOT EXISTS solutions_seen (student TEXT, problem TEXT, time TEXT, PRIMARY KEY (student, problem))",
    _HAND_INS_TABLE,
    "CREATE INDEX IF NOT EXISTS hand_ins_by_student ON hand_ins (student)",
)
_FROM_FORMAT_1 = """
    INSERT INTO hand_ins (assignment, student, problem, answers, time, source, refused, format_1)
    SELECT ?, student, problem, answers, time, 'web', refused, 1 FROM (
        SELECT student, problem, answers, time, number, '' AS refused FROM attempts
        UNION ALL SELECT student, problem, answers, time, NULL, 'unreadable' FROM unreadable
    ) ORDER BY time, number
"""


def open_attempts(path: Path, title: str, *, in_memory: bool = False) -> Database:
    """Open the file in today's format, making it if need be. With `in_memory`, open a copy and leave it as it is."""

    def migrate(connection: sqlite3.Connection, stored_format: int) -> None:
        if stored_format != 1:
            return
        if not in_memory:
            write_file(path.with_name(FORMAT_1_COPY), connection.serialize(), private=True)
        connection.execute(_HAND_INS_TABLE)
        connection.execute(_FROM_FORMAT_1, (title,))
        connection.execute("DROP TABLE attempts")
        connection.execute("DROP TABLE unreadable")

    # With no write-ahead log, the one file holds every acknowledged hand-in.
    return Database(path, ATTEMPTS_FORMAT, _SCHEMA, migrate=migrate, write_ahead=False, in_memory=in_memory)
