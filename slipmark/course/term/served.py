"""What a server serves: a whole course, or one folder of issued work. The pages are the same for both."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from pathlib import Path

from slipmark.connectors.records import Student
from slipmark.course.term.coursework import Coursework, MarksListener
from slipmark.course.term.people import Person


class Served(ABC):
    works: Mapping[str, Coursework]
    """The assignments by name, in order. It is replaced whole and never changed, so any thread may read it."""
    folder: Path
    """Where the private files go."""
    listeners: list[MarksListener]
    """Each is told whenever marks may have changed, in any assignment and for any reason."""

    @property
    @abstractmethod
    def students(self) -> Sequence[Student]:
        """Everyone who is enrolled. It is the same object until the class changes."""

    @property
    @abstractmethod
    def staff(self) -> Sequence[Person]: ...

    @property
    def allows_practice(self) -> bool:
        return True

    @abstractmethod
    def refresh(self) -> None:
        """Notice any file that has changed. If it cannot be used, what was last read from it stays in force."""

    @abstractmethod
    def tokens(self, people: Sequence[Person]) -> list[str]:
        """Return the secret part of each person's link, making it if they have none yet."""

    @abstractmethod
    def holder(self, token: str) -> Person | None:
        """Return whose link this is. The link of someone who has left the course is nobody's."""

    @abstractmethod
    def replace_token(self, person: Person) -> None: ...

    def close(self) -> None:
        for work in self.works.values():
            work.close()
