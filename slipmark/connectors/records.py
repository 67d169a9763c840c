"""What comes in from a class: who is in it, and what they handed in."""

from datetime import datetime

import msgspec


class Student(msgspec.Struct, frozen=True, omit_defaults=True):
    id: str
    name: str = ""
    login: str = ""
    email: str = ""
    identity: dict[str, str] = {}
    """The roster's own identity columns, verbatim, for writing grades back to the system that it came from."""
    grade_columns: tuple[str, ...] = ()
    """The titles of that roster's assignment columns, which carry the system's own ids."""
    former_ids: tuple[str, ...] = ()
    """Ids that this student had before `generate --rename`. They still work in submissions."""


class Submission(msgspec.Struct, frozen=True):
    """One student's answers, as typed."""

    student: str
    answers: dict[str, str]
    """By column name, `PROBLEM.PART`. A part that is absent is blank."""
    file: str = ""
    row: int | None = None
    lines: dict[str, int] = {}
    """The line or row of each answer, where it is not `row`."""
    time: datetime | None = None
    """When it was handed in, with its zone, if that is known."""
    local_time: datetime | None = None
    """The time on the clock, when its zone is not known. It orders repeats, and is never used for lateness."""
    other_time: datetime | None = None
    """The time with its day and month exchanged, if its date could be read either way."""
    givens: dict[str, dict[str, str]] | None = None
    """The givens that an answers file repeats, by problem. They are never used for marking."""
    participant: str = ""
    """The number in Moodle's worksheet of whoever handed it in."""

    def with_other_time(self) -> "Submission":
        if self.other_time is None:
            return self
        if self.other_time.tzinfo:
            return msgspec.structs.replace(self, time=self.other_time)
        return msgspec.structs.replace(self, local_time=self.other_time)
