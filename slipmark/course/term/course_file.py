"""The course file: its fields, and loading it."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from bank.format.documents import Document, parse_document, read_source
from bank.format.schema import Entry
from bank.homework.schedule import time_zone
from slipmark.storage.files import portable_path
from solvers.errors import SlipmarkError

COURSE_FORMAT = 1
DATA_FOLDER = "course-data"

StaffRole = Literal["instructor", "assistant"]

_NAME = re.compile(r"\w[\w-]{0,79}")


class StaffEntry(Entry, frozen=True):
    """A member of staff. An assistant can help and mark, but cannot change the course."""

    email: str
    role: StaffRole
    name: str = ""


class AssignmentEntry(Entry, frozen=True):
    """An assignment's file, its weight in the term's total, and its name in addresses and in `course-data`."""

    file: str
    weight: float = 1
    name: str = ""


class CourseFile(Entry, frozen=True):
    """A Slipmark course."""

    format: int
    title: str
    roster: str
    staff: list[StaffEntry] = []
    assignments: list[str | AssignmentEntry] = []
    time_zone: str = ""
    drop_lowest: int = 0
    practice: bool = True


@dataclass(frozen=True)
class ListedAssignment:
    name: str
    source: Path
    folder: Path
    """Where it is issued."""
    weight: float


@dataclass(frozen=True)
class Course:
    path: Path
    title: str
    roster: Path
    time_zone: str
    staff: dict[str, StaffEntry]
    """By email address, in lower case."""
    assignments: dict[str, ListedAssignment]
    """By name, in the file's order."""
    drop_lowest: int
    practice: bool

    @property
    def data(self) -> Path:
        return self.path.parent / DATA_FOLDER

    @property
    def own_problems(self) -> Path:
        """Where the staff's pages keep and find the instructor's own problems."""
        return self.path.parent / "problems"


def load_course(path: Path) -> Course:
    if path.is_dir():
        fix = "Name the course file, such as course.yaml. For the marks of issued work, use `slipmark grade`."
        raise SlipmarkError("This is a folder, and not a course file.", fix, file=str(path))
    return parse_course(read_source(path), path)


def parse_course(text: str, path: Path) -> Course:
    document = parse_document(text, str(path))
    if isinstance(document.data, dict) and "problems" in document.data:
        fix = "List it under `assignments` in a course file, or issue it with `slipmark generate`."
        raise document.error((), "This is an assignment, and not a course.", fix)
    if isinstance(document.data, dict) and "parts" in document.data:
        fix = "List it under `problems` in an assignment, or try it with `slipmark practice`."
        raise document.error((), "This is a problem, and not a course.", fix)
    document.require_format(COURSE_FORMAT)
    entry = document.convert(CourseFile)
    if entry.time_zone:
        with document.at("time_zone"):
            time_zone(entry.time_zone)
    if not entry.roster:
        raise document.error(("roster",), "The course names no roster.", "Write `roster: roster.csv`.")
    if entry.drop_lowest < 0:
        raise document.error(("drop_lowest",), "`drop_lowest` cannot be negative.", "Leave it out to drop nothing.")
    return Course(
        path=path,
        title=entry.title,
        roster=path.parent / portable_path(entry.roster),
        time_zone=entry.time_zone,
        staff=_staff(document, entry),
        assignments=_assignments(document, entry, path.parent),
        drop_lowest=entry.drop_lowest,
        practice=entry.practice,
    )


def name_for(text: str) -> str:
    """Turn a path or a title into a name that is safe in an address and as a folder: `week1/hw` gives `week1-hw`."""
    return "-".join(re.findall(r"\w+", text))[:80] or "assignment"


def _staff(document: Document, entry: CourseFile) -> dict[str, StaffEntry]:
    staff: dict[str, StaffEntry] = {}
    for at, member in enumerate(entry.staff):
        email = member.email.lower()
        if not re.fullmatch(r"[^@\s]+@[^@\s]+", email):
            cause = f"'{member.email[:80]}' is not an email address."
            raise document.error(("staff", at), cause, "Write it like teacher@example.edu.")
        if email in staff:
            raise document.error(("staff", at), f"{member.email} is listed twice.", "Give each person one role.")
        staff[email] = member
    return staff


def _assignments(document: Document, entry: CourseFile, folder: Path) -> dict[str, ListedAssignment]:
    listed: dict[str, ListedAssignment] = {}
    for at, written in enumerate(entry.assignments):
        each, place = AssignmentEntry(written) if isinstance(written, str) else written, ("assignments", at)
        file = portable_path(each.file)
        if not file.name:
            raise document.error(place, "An assignment needs a file.", "Give its path from the course file's folder.")
        if each.weight < 0:
            raise document.error(place, "A weight cannot be negative.", "Use 0 for work that does not count.")
        name = each.name or name_for(str(file.with_suffix("")))
        if not _NAME.fullmatch(name):
            raise document.error(place, f"'{name[:80]}' cannot be a name.", "Use letters, digits and hyphens.")
        # Some file systems ignore case, and the name is a folder's.
        if name.casefold() in map(str.casefold, listed):
            fix = "Remove one, or give it a name of its own: {file: …, name: …}."
            raise document.error(place, f"Two assignments are called '{name}'.", fix)
        listed[name] = ListedAssignment(name, folder / file, folder / DATA_FOLDER / name, each.weight)
    return listed
