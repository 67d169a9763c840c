"""The grading worksheet of a Moodle Assignment: who each participant is, and when they handed in.

Moodle's zip names each file by a participant number that is good for one assignment only. The worksheet ties that
number to an email address. Its columns are those of `mod/assign/gradingtable.php`.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from grader.notices import Notice
from slipmark.connectors.limits import MAX_TABLE_BYTES, read_file
from slipmark.connectors.matching import Directory
from slipmark.connectors.tables.reading import WORKBOOK_MARKS, Spreadsheet, read_tables
from slipmark.connectors.tables.roles import KEYS, recognise, role_of, squeezed
from solvers.errors import SlipmarkError

MARKED_FILE = "moodle-worksheet-marked.csv"
"""What `grade` calls the worksheet when it writes it back."""
IDENTIFIER, GRADE, MAXIMUM = "identifier", "grade", "maximumgrade"
"""Titles, as `squeezed` gives them."""
REQUIRED_TITLES = {IDENTIFIER: "Identifier", GRADE: "Grade", "lastmodifiedgrade": "Last modified (grade)"}
"""Moodle refuses a worksheet without these, spelled just so."""

_HEAD_BYTES = 65_536
_MAX_WORKBOOK_BYTES = 2_000_000
"""A workbook must be read whole to see its titles. A larger one is not tried as a worksheet."""
_PARTICIPANT = re.compile(r"([^\W\d]\D{0,40}?) ?([0-9]{1,18})")
_EXTENSION = re.compile(r"Extension granted until: (.+?)(?: -|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Participant:
    number: str
    student: str
    """Empty if the row's email address, ID number and username are nobody's on the roster."""
    row: int
    cells: list[str]
    titled: dict[str, str]
    """The same cells, by squeezed title."""

    @property
    def name(self) -> str:
        """Empty where submissions are anonymous."""
        return self.titled.get("fullname", "")

    @property
    def time(self) -> str:
        """When the submission was last changed, on the clock of whoever downloaded the worksheet."""
        return self.titled.get("lastmodifiedsubmission", "").strip("-")

    @property
    def online_text(self) -> str:
        return self.titled.get("onlinetext", "")

    @property
    def own_due_time(self) -> str:
        """An extension, or else the due date of a user or group override."""
        extension = _EXTENSION.search(self._status)
        return extension[1] if extension else self.titled.get("duedate", "").strip("-")

    @property
    def is_late(self) -> bool:
        """Whether Moodle calls it late by a minute or more. To Slipmark, a due time lasts to the end of its minute."""
        return bool(re.search(r"\b(min|hour|day|year)s?( \d+ secs?)? late\b", self._status, re.IGNORECASE))

    @property
    def is_draft(self) -> bool:
        return self._status.casefold().startswith("draft")

    @property
    def is_locked(self) -> bool:
        return squeezed(self.titled.get("gradecanbechanged", "")) == "no"

    @property
    def _status(self) -> str:
        return self.titled.get("status", "")


@dataclass(frozen=True)
class Worksheet:
    path: Path
    header: list[str]
    participants: dict[str, Participant]
    """By number, in the order of the rows."""

    def behind(self, number: str, name: str) -> Participant | None:
        """Find the participant that a name in the zip stands for.

        The names must agree too, because a group's submission has the group's number in the same place.
        """
        participant = self.participants.get(number)
        if participant is None:
            return None
        anonymous = participant.titled[IDENTIFIER].removesuffix(number)
        in_zip, in_worksheet = squeezed(name), squeezed(participant.name)
        return participant if in_worksheet in in_zip or in_zip == squeezed(anonymous) else None


def find_worksheet(paths: Iterable[Path], directory: Directory) -> tuple[Worksheet | None, list[Notice]]:
    """Read whichever of these files is a worksheet. Give only the instructor's: a student could write one too."""
    found = {path.resolve(): (path, table) for path in paths if (table := _worksheet_table(path))}
    if len(found) > 1:
        names = " and ".join(str(path) for path, _ in found.values())
        raise SlipmarkError(f"There is more than one Moodle grading worksheet: {names}.", "Name only the latest.")
    if not found:
        return None, []
    [(path, table)] = found.values()
    notices = list(table.faults)
    participants = {each.number: each for each in _participants(table, directory, notices)}
    return Worksheet(path, table.header, participants), notices


def why_not_read(table: Spreadsheet) -> str:
    """Explain a table that is shaped like a worksheet, but was not taken as one. Empty for any other table."""
    if _has_titles(table):
        return "It is a Moodle grading worksheet. To use its times, name it by itself, beside the zip."
    labels = {match and match[1] for match in (_PARTICIPANT.fullmatch(cells[0]) for _, cells in table.rows)}
    # The two “Last modified” titles end in brackets in the other languages too.
    if len(labels) == 1 and None not in labels and sum(title.endswith((")", "）")) for title in table.header) >= 2:
        return (
            "It looks like a Moodle grading worksheet that is not in English, so its times were not used. "
            "Set your language in Moodle to English, both to download it and to upload it."
        )
    return ""


def _worksheet_table(path: Path) -> Spreadsheet | None:
    """Read the file if it is a worksheet. Its faults, if it is not, are reported when it is read for answers."""
    try:
        with path.open("rb") as stream:
            head = stream.read(_HEAD_BYTES)
        if head.startswith(WORKBOOK_MARKS):
            raw = read_file(path, _MAX_WORKBOOK_BYTES)
        elif IDENTIFIER.encode() in head.replace(b"\0", b"").lower():
            raw = read_file(path, MAX_TABLE_BYTES)
        else:
            return None
        return next(filter(_has_titles, read_tables(raw, str(path), _recognise)[0]), None)
    except (OSError, SlipmarkError):
        return None


def _recognise(title: str) -> int:
    return 2 if squeezed(title) in REQUIRED_TITLES else recognise(title)


def _has_titles(table: Spreadsheet) -> bool:
    return REQUIRED_TITLES.keys() <= set(map(squeezed, table.header))


def _participants(table: Spreadsheet, directory: Directory, notices: list[Notice]) -> Iterator[Participant]:
    titles = [squeezed(title) for title in table.header]
    keys = [at for at, title in enumerate(table.header) if role_of(title) in KEYS]
    rows: dict[str, int] = {}
    for row, cells in table.rows:
        titled = dict(zip(titles, cells, strict=True))
        identifier = _PARTICIPANT.fullmatch(titled[IDENTIFIER])
        if identifier and identifier[2] not in rows:
            rows[identifier[2]] = row
            student = directory.one(cells[at] for at in keys if cells[at])
            yield Participant(identifier[2], student or "", row, cells, titled)
        else:
            cause = f"is also on row {rows[identifier[2]]}" if identifier else "is not like “Participant 12”"
            message = f"“{titled[IDENTIFIER][:40]}” {cause}, so this row was left out."
            notices.append(Notice("unreadable-row", message, table.file, row))
