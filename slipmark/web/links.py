"""The personal links to issued work, and the private files that list them."""

from dataclasses import dataclass

from reports.exports.spreadsheets import csv_text
from slipmark.course.issuing.record import Issued
from slipmark.course.ledger.attempts import INSTRUCTOR, Store
from slipmark.storage.files import output

LINKS_FILE = "links.csv"
INSTRUCTOR_LINK_FILE = "instructor-link.txt"
STUDENT_PATH = "/homework"
INSTRUCTOR_PATH = "/instructor"


@dataclass(frozen=True)
class Links:
    store: Store
    base_url: str
    """Where students reach the server, with no slash at its end."""

    def of(self, holder: str) -> str:
        return self._link(holder, self.store.tokens([holder])[holder])

    def table(self, issued: Issued) -> str:
        """The students' links as CSV, for a mail merge."""
        tokens = self.store.tokens([student.id for student in issued.students])
        rows = [(each.id, each.name, each.email, self._link(each.id, tokens[each.id])) for each in issued.students]
        return csv_text([("id", "name", "email", "link"), *rows])

    def write(self, issued: Issued) -> None:
        with output() as files:
            files.write(issued.folder / LINKS_FILE, self.table(issued), private=True)
            files.write(issued.folder / INSTRUCTOR_LINK_FILE, f"{self.of(INSTRUCTOR)}\n", private=True)

    def _link(self, holder: str, token: str) -> str:
        return f"{self.base_url}{INSTRUCTOR_PATH if holder == INSTRUCTOR else STUDENT_PATH}/{token}"
