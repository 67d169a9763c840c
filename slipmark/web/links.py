"""The personal links, and the private files that list them. A link is the only login, and needs no cookie."""

import threading
from collections.abc import Sequence

from reports.exports.spreadsheets import csv_text
from slipmark.course.term.people import Person
from slipmark.course.term.served import Served
from slipmark.course.term.term import Term
from slipmark.storage.files import output

LINKS_FILE = "links.csv"
INSTRUCTOR_LINK_FILE = "instructor-link.txt"
STUDENT_PATH = "/homework"
INSTRUCTOR_PATH = "/instructor"
"""For one folder of issued work."""
STAFF_PATH = "/staff"
"""For a course."""


class Links:
    def __init__(self, served: Served, base_url: str) -> None:
        """`base_url` is where people reach the server, with no slash at its end."""
        self._served, self.base_url = served, base_url
        self._is_course = isinstance(served, Term)
        self._lock = threading.Lock()
        self._listed: tuple[object, Sequence[Person]] = (None, ())

    def of(self, person: Person) -> str:
        return self._links([person])[0]

    def replace(self, person: Person) -> None:
        with self._lock:
            self._served.replace_token(person)
            self._write()

    def table(self, *, with_staff: bool = False) -> str:
        """List the students' links as CSV, for a mail merge. A course's table also gives each person's role."""
        people = [(Person("student", each.id, each.name), each.email) for each in self._served.students]
        if with_staff:
            people += [(each, each.id) for each in self._served.staff]
        links = self._links([person for person, _ in people])
        rows = [(each.id, each.name, email, link, each.role) for (each, email), link in zip(people, links, strict=True)]
        table = [("id", "name", "email", "link", "role"), *rows]
        return csv_text(table if self._is_course else [row[:-1] for row in table])

    def keep_files_current(self) -> None:
        """Write the files of links if anyone has joined or left since they were last written."""
        students, staff = self._served.students, self._served.staff
        if students is not self._listed[0] or staff != self._listed[1]:
            with self._lock:
                # Noted first, so that a file which cannot be written fails one request and not every one.
                self._listed = students, staff
                self._write()

    def _write(self) -> None:
        folder = self._served.folder
        with output() as files:
            files.write(folder / LINKS_FILE, self.table(with_staff=self._is_course), private=True)
            if not self._is_course:
                files.write(folder / INSTRUCTOR_LINK_FILE, f"{self.of(self._served.staff[0])}\n", private=True)

    def _links(self, people: Sequence[Person]) -> list[str]:
        staff_path = STAFF_PATH if self._is_course else INSTRUCTOR_PATH
        return [
            f"{self.base_url}{staff_path if person.is_staff else STUDENT_PATH}/{token}"
            for person, token in zip(people, self._served.tokens(people), strict=True)
        ]
