"""`course.sqlite`: what a course keeps besides its assignments. That is the class list, the links and the log."""

import secrets
from collections.abc import Mapping, Sequence

import msgspec

from slipmark.connectors.records import Student
from slipmark.course.term.course_file import Course
from slipmark.course.term.log import LOG_TABLE, Log
from slipmark.course.term.people import Person
from slipmark.storage.database import Database
from solvers.errors import SlipmarkError

COURSE_STORE_FILE = "course.sqlite"
COURSE_STORE_FORMAT = 1

_TOKEN_BYTES = 16
_SCHEMA = (
    LOG_TABLE,
    "CREATE TABLE IF NOT EXISTS facts (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    # A student's id can be an email address too, so the id alone does not say who holds a link.
    "CREATE TABLE IF NOT EXISTS links (staff INTEGER, id TEXT, token TEXT NOT NULL UNIQUE, PRIMARY KEY (staff, id))",
)


class CourseStore:
    def __init__(self, course: Course) -> None:
        course.data.mkdir(mode=0o700, exist_ok=True)
        self._database = Database(course.data / COURSE_STORE_FILE, COURSE_STORE_FORMAT, _SCHEMA)
        self.log = Log(self._database)
        owner = self._fact("course_file")
        if owner and owner != course.path.name:
            other = course.path.parent / owner
            if other.exists() and not other.samefile(course.path):
                self.close()
                cause = f"This folder holds the data of the course in {owner}."
                raise SlipmarkError(cause, "Keep each course in a folder of its own.", file=str(course.data))
        if owner != course.path.name:
            with self._database.transaction() as connection:
                connection.execute("INSERT OR REPLACE INTO facts VALUES ('course_file', ?)", (course.path.name,))

    def close(self) -> None:
        self._database.close()

    def students(self) -> list[Student]:
        """Return the class as it was last taken up. The roster file may have changed since."""
        return msgspec.json.decode(self._fact("students") or "[]", type=list[Student])

    def set_students(self, students: Sequence[Student], renames: Mapping[str, str]) -> None:
        """Replace the class. A student whose id changes keeps their link."""
        with self._database.transaction() as connection:
            listed = msgspec.json.encode(students).decode()
            connection.execute("INSERT OR REPLACE INTO facts VALUES ('students', ?)", (listed,))
            query = "UPDATE OR IGNORE links SET id = ? WHERE staff = 0 AND id = ?"
            connection.executemany(query, [(new, old) for old, new in renames.items()])

    def joined(self) -> list[Student]:
        """List those who were enrolled one at a time, and have never been on the roster."""
        return msgspec.json.decode(self._fact("joined") or "[]", type=list[Student])

    def set_joined(self, students: Sequence[Student]) -> None:
        with self._database.transaction() as connection:
            listed = msgspec.json.encode(students).decode()
            connection.execute("INSERT OR REPLACE INTO facts VALUES ('joined', ?)", (listed,))

    def tokens(self, people: Sequence[Person]) -> list[str]:
        """Return the secret part of each person's link, making it if they have none yet."""
        holders = [(person.is_staff, person.id) for person in people]
        known = self._tokens()
        if missing := [(*holder, secrets.token_hex(_TOKEN_BYTES)) for holder in holders if holder not in known]:
            with self._database.transaction() as connection:
                connection.executemany("INSERT OR IGNORE INTO links VALUES (?, ?, ?)", missing)
            known = self._tokens()
        return [known[holder] for holder in holders]

    def replace_token(self, person: Person) -> None:
        with self._database.transaction() as connection:
            row = person.is_staff, person.id, secrets.token_hex(_TOKEN_BYTES)
            connection.execute("INSERT OR REPLACE INTO links VALUES (?, ?, ?)", row)

    def holder(self, token: str) -> tuple[bool, str] | None:
        """Return whether a token is a member of staff's, and its holder's id."""
        rows = self._database.rows("SELECT staff, id FROM links WHERE token = ?", token) if token.isascii() else []
        return (bool(rows[0][0]), rows[0][1]) if rows else None

    def _tokens(self) -> dict[tuple[bool, str], str]:
        return {(bool(staff), holder): token for staff, holder, token in self._database.rows("SELECT * FROM links")}

    def _fact(self, name: str) -> str:
        rows = self._database.rows("SELECT value FROM facts WHERE name = ?", name)
        return str(rows[0][0]) if rows else ""
