"""Who is in the class, from a plain table or from an LMS's export as it comes."""

import re
from collections.abc import Iterator
from pathlib import Path

from grader.notices import Notice
from slipmark.connectors.limits import MAX_TABLE_BYTES, read_file
from slipmark.connectors.records import Student
from slipmark.connectors.tables.reading import Spreadsheet, read_tables
from slipmark.connectors.tables.roles import KEYS, columns_by_role, recognise, squeezed
from solvers.errors import SlipmarkError

MAX_ID_LENGTH = 200
GRADE_COLUMNS = {
    "canvas": re.compile(r"(?P<title>.+) \(\d+\)"),
    "blackboard": re.compile(r"(?P<title>.+?)(?: \[[^\[\d]*(?P<points>\d+(?:[.,]\d+)?)?[^\[]*\])? ?\|\d+"),
    "brightspace": re.compile(r"(?P<title>.+) Points Grade(?: <(?:[^<]*?MaxPoints:(?P<points>\d+(?:\.\d+)?))?[^<]*>)?"),
}
"""How each system titles an assignment's column."""

_IDENTITY_ROLES = (*KEYS, "canvas", "student", "name", "first", "last")
_IDENTITY_TITLES = ("section", "sections", "group", "groups", "integrationid", "rootaccount")
_STAFF = re.compile(r"teacher|instructor|ta|teachingassistant|noneditingteacher|designer|observer|grader|manager")
_FOOTER = re.compile(r"(total|count|average|mean)\b[\s:\d]*(students|rows)?|(generated|exported|printed) .*|# .*", re.I)


def read_roster(path: Path, *, may_be_empty: bool = False) -> tuple[list[Student], list[Notice]]:
    tables, notices = read_tables(read_file(path, MAX_TABLE_BYTES), str(path), recognise)
    if not tables:
        raise SlipmarkError("The roster is empty.", "Give it the columns id,name and a row a student.", file=str(path))
    table = max(tables, key=lambda each: (bool(_Layout(each).keys), bool(each.rows)))
    message = f"Only one sheet is read as the roster: {table.file}."
    notices += [Notice("skipped-sheet", message, each.file) for each in tables if each is not table]
    students = _students(table, notices)
    if not students and not may_be_empty:
        raise SlipmarkError("The roster has no students.", "Add a row for each, under the titles.", file=table.file)
    return students, [*notices, *_moodle_advice(table)]


def _moodle_advice(table: Spreadsheet) -> Iterator[Notice]:
    """Moodle's participants file has no column that tells staff from students."""
    titles = set(map(squeezed, table.header))
    if {"firstname", "lastname", "emailaddress", "groups"} <= titles and titles.isdisjoint(("role", "roles")):
        ids = "" if "idnumber" in titles else ", and has no ID numbers"
        message = (
            f"This looks like Moodle's participants file, which lists staff as if they were students{ids}. "
            "The gradebook's export (Grades > Export) is the better roster."
        )
        yield Notice("participants-file", message, table.file)


def _students(table: Spreadsheet, notices: list[Notice]) -> list[Student]:
    layout = _Layout(table)
    if not layout.keys:
        titles = ", ".join(f"“{title[:30]}”" for title in table.header[:8] if title)
        cause = f"The roster has no column of ids, logins or email addresses. Its titles are {titles}."
        raise SlipmarkError(cause, "Title one column `id`.", file=table.file, line=table.header_row)
    if table.faults:
        fault = table.faults[0]
        raise SlipmarkError(fault.message.replace(", and was left out", ""), file=fault.file, line=fault.row)
    students, rows = [], dict[str, int]()
    for row, cells in table.rows:
        if layout.is_canvas_heading(cells):
            continue
        student = layout.student(cells)
        if reason := layout.reason_to_leave_out(student, cells):
            notices.append(Notice("left-out", f"{reason}, and was left out.", table.file, row))
            continue
        _check_id(student, rows, table.file, row)
        rows[student.id] = row
        students.append(student)
    return students


def _check_id(student: Student, rows: dict[str, int], file: str, row: int) -> None:
    if not student.id:
        cause, fix = f"{student.name or 'This row'} has no id.", "Give one, or remove the row."
    elif student.id in rows:
        cause, fix = f"Duplicate id '{student.id}': it is also on row {rows[student.id]}.", "Give each student one row."
    elif len(student.id) > MAX_ID_LENGTH or re.search(r"[\x00-\x1f]", student.id):
        cause, fix = f"An id is one line of at most {MAX_ID_LENGTH} characters.", "Check the row's quotation marks."
    elif re.fullmatch(r"\d[.,]\d+[eE]\+\d+", student.id):
        cause, fix = f"A spreadsheet has rounded this id to {student.id}.", "Export the roster again, with ids as text."
    else:
        return
    raise SlipmarkError(cause, fix, file=file, line=row)


def _is_grade_column(title: str) -> bool:
    return any(pattern.fullmatch(title[:300]) for pattern in GRADE_COLUMNS.values())


class _Layout:
    """Which columns of a roster hold what."""

    def __init__(self, table: Spreadsheet) -> None:
        header = self.header = table.header
        graded = [at for at, title in enumerate(header) if _is_grade_column(title)]
        roles = self.roles = columns_by_role(["" if at in graded else title for at, title in enumerate(header)])
        if "login" not in roles and graded and graded[0] >= 4 and "|" in header[graded[0]]:
            # Blackboard translates its titles, but keeps their order.
            roles.update(last=[0], first=[1], login=[2], id=[3])
        if "email" not in roles:
            roles["email"] = [at for at in range(len(header)) if self._holds_addresses(table, at)][:1]
        self.keys = [role for role in (*KEYS, "canvas") if roles.get(role)]
        if not self.keys and "student" in roles:
            self.keys = ["student"]
        # Brightspace writes `#` before each id and login.
        self.ids_start_with_hash = any(squeezed(title) in ("endoflineindicator", "orgdefinedid") for title in header)
        kept = {at for role in _IDENTITY_ROLES for at in roles.get(role, ())}
        kept |= {at for at, title in enumerate(header) if squeezed(title) in _IDENTITY_TITLES}
        plain = {squeezed(header[at]) for at in kept} <= {"id", "name"}
        self.identity = [] if plain else sorted(kept)
        self.grade_columns = tuple(header[at] for at in graded)

    def _holds_addresses(self, table: Spreadsheet, at: int) -> bool:
        """Moodle translates its titles, so its one sure column may be known only by its content."""
        if any(self.roles.get(role) for role in KEYS) or "@" in self.header[at]:
            return False
        return bool(table.rows) and all(re.fullmatch(r"[^@\s]+@[^@\s]+", cells[at]) for _, cells in table.rows)

    def cell(self, cells: list[str], role: str) -> str:
        if not (places := self.roles.get(role)):
            return ""
        text = cells[places[0]]
        if self.ids_start_with_hash and role in KEYS:
            text = text.removeprefix("#")
        return text.strip("\u200b\ufeff ")

    def student(self, cells: list[str]) -> Student:
        name = " ".join(filter(None, (self.cell(cells, "first"), self.cell(cells, "last"))))
        whole = self.cell(cells, "name") or (self.cell(cells, "student") if self.keys != ["student"] else "")
        if "canvas" in self.roles:
            whole = " ".join(reversed(whole.split(", ", 1)))
        elif self.roles.keys() & {"first", "last"} == {"first"} and self.cell(cells, "first") not in whole:
            whole = f"{name} {whole}"
        both = "first" in self.roles and "last" in self.roles
        return Student(
            id=next(filter(None, (self.cell(cells, role) for role in self.keys)), ""),
            name=" ".join(((name or whole) if both else (whole or name)).split()),
            login=self.cell(cells, "login"),
            email=self.cell(cells, "email"),
            identity={self.header[at]: cells[at] for at in self.identity},
            grade_columns=self.grade_columns,
        )

    def is_canvas_heading(self, cells: list[str]) -> bool:
        """The rows for posting policy and points possible, which name nobody."""
        return "canvas" in self.roles and not any(self.cell(cells, role) for role in self.keys)

    def reason_to_leave_out(self, student: Student, cells: list[str]) -> str:
        unlisted = "canvas" in self.roles and not self.cell(cells, "id")
        if unlisted and (student.name == "Test Student" or re.fullmatch("[0-9a-f]{40}", student.login)):
            return f"“{student.name}” is Canvas's test student"
        if student.login.endswith("_previewuser"):
            return f"“{student.name}” is Blackboard's preview user"
        if _STAFF.fullmatch(squeezed(role := self.cell(cells, "role"))):
            return f"“{student.name or student.id}” has the role {role}"
        first, *rest = filter(None, cells)
        is_footer = _FOOTER.fullmatch(first) and not any(map(str.isalpha, "".join(rest)))
        if is_footer or not (student.id or student.name):
            return f"“{first[:40]}” is not a student"
        return ""
