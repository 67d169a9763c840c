"""Keeping the LMS's gradebook the same as the course's marks, from a thread of its own.

Each round works out what every cell should hold and queues those that differ from the last. So no change is missed,
whatever made it and even if the server was stopped at the time.
"""

import logging
import threading
import time
from collections.abc import Callable, Mapping
from datetime import datetime
from typing import NamedTuple

from slipmark.connectors.lti.calls import UnavailableError
from slipmark.connectors.lti.connection import Connection, Registered
from slipmark.connectors.lti.records import LmsColumn, LmsCourse, LtiError, Mark
from slipmark.connectors.lti.store import QueuedMark
from slipmark.course.term.coursework import Coursework
from solvers.errors import SlipmarkError

ROUND_SECONDS = 5
"""An edit to a file tells nobody, so rounds also happen unasked."""
FIRST_RETRY_SECONDS = 5
LAST_RETRY_SECONDS = 600
LISTING_SECONDS = 300
"""How often to look for new columns while there is nothing to send."""
MARKS_AT_ONCE = 50

_log = logging.getLogger(__name__)


class Unsent(NamedTuple):
    """Something that the LMS's gradebook lacks. With no student, it is a whole assignment's marks."""

    assignment: str
    student: str
    reason: str


class Passback:
    def __init__(self, connection: Connection, clock: Callable[[], datetime]) -> None:
        self._connection, self._store, self._term = connection, connection.store, connection.term
        self._clock = clock
        self.listing_fault = ""
        """Why the gradebook's columns could not be listed, the last time."""
        self._next_listing = 0.0
        self._queued_for: dict[str, object] = {}
        self._wanted = threading.Event()
        self._term.listeners.append(lambda work, students: self._wanted.set())

    def start(self) -> None:
        threading.Thread(target=self._run, name="marks to the LMS", daemon=True).start()

    def wake(self) -> None:
        """Look for columns and marks now, as something has changed."""
        self._next_listing = 0.0
        self._wanted.set()

    def run_round(self) -> None:
        lms, course = self._connection.lms, self._connection.course
        if lms is None or course is None:
            return
        due = self._due()
        if due or self._now() >= self._next_listing:
            # An activity may have been given another assignment since, and its column must not get this one's marks.
            if not self._list_columns(lms, course):
                self._store.note_failed(due, self._now(), self.listing_fault)
                return
            self._send(lms, self._due())

    def unsent(self) -> list[Unsent]:
        """List what the LMS lacks, and why. It calls nothing and changes nothing."""
        students, columns = self._students(), self._store.columns()
        queue = {(each.column_url, each.user): each for each in self._store.unsent()}
        tied, found = set(students.values()), []
        for name, work in self._term.works.items():
            marked = [student for student, mark in _marks(work).items() if mark.score is not None]
            if reason := self._why_held(work, columns):
                found += [Unsent(name, "", reason)] if marked else []
                continue
            reason = "No account in the LMS is tied to this student. Fetch the class, or have them open the link there."
            found += [Unsent(name, student, reason) for student in marked if student not in tied]
        for (url, user), each in queue.items():
            if url in columns and user in students:
                reason = each.fault or "It is about to be sent."
                found.append(Unsent(columns[url].assignment, students[user] or f"LMS user {user}", reason))
        return found

    def is_held_up(self) -> bool:
        """Say whether a mark has failed to be sent, or a student cannot get in."""
        students, columns = self._students(), self._store.columns()
        failed = (each for each in self._store.unsent() if each.fault)
        return "" in students.values() or any(each.column_url in columns and each.user in students for each in failed)

    def _run(self) -> None:
        while True:
            self._wanted.clear()
            try:
                self.run_round()
            except Exception:
                _log.exception("Marks could not be sent to the LMS. They will be tried again.")
            # Hand-ins at a deadline are gathered into one round a second.
            time.sleep(1)
            self._wanted.wait(ROUND_SECONDS - 1)

    def _now(self) -> float:
        return self._clock().timestamp()

    def _students(self) -> dict[str, str]:
        """Give each user's student, or "" if they are untied. A student who has left keeps their marks in the LMS."""
        accounts = self._connection.accounts.all().items()
        return {user: each.student for user, each in accounts if not each.student or self._term.student(each.student)}

    def _why_held(self, work: Coursework, columns: Mapping[str, LmsColumn]) -> str:
        if work.overrides_fault:
            return f"Its overrides cannot be read. {work.overrides_fault}"
        if not work.has_opened(self._clock()):
            return "It has not opened yet."
        if all(each.assignment != work.name for each in columns.values()):
            return "The LMS has no column for it. Add it there as an activity with a grade, and open it once."
        return ""

    def _due(self) -> list[QueuedMark]:
        """Bring the queue up to date, and return the marks whose time has come."""
        with self._connection.lock:
            students, columns = self._students(), self._store.columns()
        self._queued_for = {url: each for url, each in self._queued_for.items() if url in columns}
        in_force = {url for url, column in columns.items() if self._queue(column, students)}
        now = self._now()
        return [
            each
            for each in self._store.unsent()
            if each.column_url in in_force and each.user in students and now >= each.last_try + _wait(each.tries)
        ]

    def _queue(self, column: LmsColumn, students: dict[str, str]) -> bool:
        """Queue what has changed in one column, and say whether its marks may be sent."""
        if (work := self._term.works.get(column.assignment)) is None:
            return False
        live = work.live()
        if work.overrides_fault:
            return False
        is_open = work.has_opened(self._clock())
        inputs = self._connection.lms, live, live.version, is_open, students
        if self._queued_for.get(column.url) != inputs:
            marks = _marks(work) if is_open else {}
            self._store.queue(column.url, {user: marks.get(student, Mark()) for user, student in students.items()})
            self._queued_for[column.url] = inputs
        return True

    def _list_columns(self, lms: Registered, course: LmsCourse) -> bool:
        """Say whether marks can be sent. If the LMS only refuses the list, the columns that launches named still do."""
        self._next_listing, before = self._now() + LISTING_SECONDS, self._store.columns()
        try:
            listed = lms.services.columns(course)
        except LtiError as error:
            self.listing_fault = str(error)
            return not isinstance(error, UnavailableError)
        self.listing_fault = ""
        if listed is not None:
            self._connection.take_up_columns(course, listed, before)
        return True

    def _send(self, lms: Registered, due: list[QueuedMark]) -> None:
        for at, queued in enumerate(due):
            if at == MARKS_AT_ONCE or self._connection.lms is not lms:
                self._wanted.set()
                return
            now = self._now()
            try:
                lms.services.send(queued, now)
            except UnavailableError as error:
                self._store.note_failed(due[at:], self._now(), str(error))
                return
            except SlipmarkError as error:
                self._store.note_failed([queued], now, str(error))
            else:
                self._store.note_sent(queued, now)


def _marks(work: Coursework) -> dict[str, Mark]:
    results = (each.result for each in work.marks(work.issued.homework.names).values())
    return {each.id: Mark(each.score, each.max_score, each.submitted) for each in results if each.score is not None}


def _wait(tries: int) -> float:
    """Give the seconds between tries. Moodle refuses a mark in the same second as the last."""
    return min(FIRST_RETRY_SECONDS << min(tries - 1, 16), LAST_RETRY_SECONDS) if tries else 1
