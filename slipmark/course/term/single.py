"""One folder of issued work, served by itself. It has one instructor, and keeps its links with its hand-ins."""

from collections.abc import Sequence
from pathlib import Path

from slipmark.connectors.records import Student
from slipmark.course.ledger.store import INSTRUCTOR
from slipmark.course.term.coursework import Coursework
from slipmark.course.term.people import Person
from slipmark.course.term.served import Served

_INSTRUCTOR = Person("instructor", INSTRUCTOR, "Instructor")


class SingleAssignment(Served):
    def __init__(self, folder: Path) -> None:
        self.folder, self.listeners = folder, []
        self.work = Coursework(folder, listeners=self.listeners)
        self.works = {self.work.name: self.work}

    @property
    def students(self) -> Sequence[Student]:
        return self.work.issued.students

    @property
    def staff(self) -> Sequence[Person]:
        return [_INSTRUCTOR]

    def refresh(self) -> None:
        """The record is the only file, and the coursework watches that itself."""

    def tokens(self, people: Sequence[Person]) -> list[str]:
        return list(self.work.store.tokens([person.id for person in people]).values())

    def holder(self, token: str) -> Person | None:
        names = self.work.issued.homework.names
        holder = self.work.store.holder(token)
        if holder == INSTRUCTOR:
            return _INSTRUCTOR
        return Person("student", holder, names[holder]) if holder and holder in names else None

    def replace_token(self, person: Person) -> None:
        self.work.store.replace_token(person.id)
