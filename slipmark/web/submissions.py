"""Take in students' answers to one folder of issued work, and keep its store and its links."""

import logging
import threading
from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import Literal

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.problem import Problem
from grader.marking import read_part
from grader.results import ClassResults
from slipmark.course.grading.grade import class_results, load_overrides
from slipmark.course.issuing.record import ISSUED_FILE, Issued, open_issued
from slipmark.course.ledger.attempts import Attempt, Outcome, Store
from slipmark.course.ledger.standing import Closure, Standing, is_open
from slipmark.web.links import Links
from slipmark.web.lookalikes import Likeness, likeness
from solvers.errors import SlipmarkError

SubmitOutcome = Outcome | Closure | Literal["unreadable", "blank"]
Clock = Callable[[], datetime]

_log = logging.getLogger(__name__)
_NOW = partial(datetime.now, UTC)


class Submissions:
    def __init__(self, folder: Path, base_url: str, clock: Clock = _NOW) -> None:
        self.clock = clock
        self._folder = folder
        self._lock = threading.Lock()
        self._version = self._record_version()
        self._issued = open_issued(folder)
        self.store = Store(self._issued)
        self.links = Links(self.store, base_url)
        self.links.write(self._issued)

    @property
    def issued(self) -> Issued:
        """Return the issued work, reading it again if `generate` has replaced it.

        If the new record cannot be read, the previous one stays in use.
        """
        with self._lock:
            if (version := self._record_version()) != self._version:
                self._version = version
                try:
                    issued = open_issued(self._folder)
                    self.store.belong_to(issued)
                    self._issued = issued
                    self.links.write(issued)
                except SlipmarkError as error:
                    _log.warning("%s", error)
            return self._issued

    def standings(self, homework: Homework, student: str, *items: Item) -> list[Standing]:
        now, attempts, seen = self.clock(), self.store.attempts(student), self.store.solutions_seen(student)
        unreadable = {each.problem: each for each in self.store.unreadable(student)}

        def standing(item: Item) -> Standing:
            name = item.problem.id
            own = [each for each in attempts if each.problem == name]
            return Standing(homework, item, student, now, own, unreadable.get(name), seen.get(name))

        return [standing(item) for item in items or homework.assignment.items]

    def hand_in(self, standing: Standing, number: int, answers: Mapping[str, str]) -> SubmitOutcome:
        """Store the answers as an attempt, or say why not. A refusal reveals no mark, as nothing is marked here."""
        attempt = Attempt(standing.student, standing.item.problem.id, number, standing.now, answers)
        if standing.closure:
            return "repeated" if standing.attempts and standing.attempts[-1].answers == answers else standing.closure
        policy = standing.homework.assignment.policy
        statuses = {read_part(standing.variant, part, text, policy).status for part, text in answers.items()}
        if "unreadable" in statuses:
            self.store.keep_unreadable(attempt)
            return "unreadable"
        return "blank" if statuses <= {"blank"} else self.store.add(attempt, standing.schedule.attempts)

    def replace_link(self, holder: str) -> None:
        issued = self.issued
        with self._lock:
            self.store.replace_token(holder)
            self.links.write(issued)

    def results(self, issued: Issued) -> ClassResults:
        """Mark the stored attempts as `slipmark grade` would if it were given no submission files."""
        return class_results(issued, (), self.store.attempts() + self.store.unreadable(), load_overrides(issued))

    def likeness(self, problem: Problem) -> Likeness:
        """Say how similar a problem is to the assigned problems that some student may still hand in."""
        assignment = self.issued.homework.assignment
        items = assignment.items if is_open(assignment.schedule, self.clock()) else ()
        return likeness(problem, [item.problem for item in items])

    def _record_version(self) -> tuple[int, int, int] | None:
        try:
            status = (self._folder / ISSUED_FILE).stat()
        except OSError:
            return None
        return status.st_ino, status.st_mtime_ns, status.st_size
