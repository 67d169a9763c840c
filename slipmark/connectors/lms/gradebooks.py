"""The file that each LMS imports grades from, with the identity columns of the roster that came from it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.notices import Notice
from reports.exports.spreadsheets import csv_text
from slipmark.connectors.records import Student
from slipmark.connectors.rosters import GRADE_COLUMNS
from slipmark.connectors.tables.roles import is_canvas, role_of, squeezed
from solvers.errors import unknown

SYSTEMS = ("canvas", "moodle", "blackboard", "brightspace")

Rows = list[list[str | float | None]]

_CANVAS_OPTIONAL = ("SIS User ID", "SIS Login ID", "Integration ID", "Root Account")
_CANVAS_TOTALS = re.compile(r"(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)")


class GradeColumn(NamedTuple):
    title: str
    max_score: float


Scores = Sequence[float | None]
"""One student's score in each column."""


@dataclass
class _Export:
    system: str
    columns: Sequence[GradeColumn]
    students: list[Student]
    scores: list[tuple[Student, Scores]]
    notices: list[Notice] = field(default_factory=list)

    def note(self, message: str, student: str = "") -> None:
        self.notices.append(Notice("gradebook", message, f"{self.system}.csv", student=student))

    def in_roster(self, column: GradeColumn) -> re.Match[str] | None:
        """Find the roster's own column of the same title, which carries the system's id for it."""
        titles = dict.fromkeys(title for each in {each.grade_columns for each in self.students} for title in each)
        matches = filter(None, map(GRADE_COLUMNS[self.system].fullmatch, sorted(titles)))
        found = [each for each in matches if each["title"].casefold().split() == column.title.casefold().split()]
        if len(found) > 1:
            self.note(
                f"The roster has {len(found)} columns called “{column.title}”. Put the right one's title in this file."
            )
            return None
        points = found[0].groupdict().get("points") if found else None
        if points and float(points.replace(",", ".")) != column.max_score:
            self.note(
                f"These scores are out of {column.max_score:g}, but the column is out of {points}. Change it first."
            )
        return found[0] if found else None

    def state_maximum(self, columns: Sequence[GradeColumn], advice: str = "") -> None:
        """Say what the scores are out of, where the roster does not show whether the system agrees."""
        if columns and self.scores:
            maxima = ", ".join(f"“{column.title}” is out of {column.max_score:g}" for column in columns)
            self.note(
                f"{maxima}. {self.system.title()} does not scale scores, so set that maximum first. {advice}".strip()
            )

    def identified(self, key: Callable[[Student], str], what: str) -> list[tuple[Student, Scores]]:
        for student, _ in self.scores:
            if not key(student):
                self.note(f"Left out: the roster gives no {what}. Enter this score by hand.", student.id)
        return [(student, score) for student, score in self.scores if key(student)]


def gradebook(
    system: str, title: str, max_score: float, scores: Sequence[tuple[Student, float | None]]
) -> tuple[bytes, list[Notice]]:
    """Write the file for one assignment."""
    return gradebook_of(system, [GradeColumn(title, max_score)], [(student, [score]) for student, score in scores])


def gradebook_of(
    system: str, columns: Sequence[GradeColumn], scores: Sequence[tuple[Student, Scores]]
) -> tuple[bytes, list[Notice]]:
    """Write the file for several columns.

    A student with no score at all gets no row: a zero would be false, and a blank can erase a grade that is there.
    """
    if system not in SYSTEMS:
        raise unknown("gradebook format", system, SYSTEMS)
    graded = [(student, own) for student, own in scores if any(score is not None for score in own)]
    export = _Export(system, columns, [student for student, _ in scores], graded)
    writers = {"canvas": _canvas, "moodle": _moodle, "blackboard": _blackboard, "brightspace": _brightspace}
    blackboard = system == "blackboard"
    text = csv_text(writers[system](export), quote_all=blackboard)
    return text.encode("utf-8-sig" if blackboard else "utf-8", "replace"), export.notices


def _given(student: Student, title: str) -> str | None:
    """The roster's cell under this title, or None if it had no such column."""
    return next((text for each, text in student.identity.items() if squeezed(each) == squeezed(title)), None)


def _number(student: Student) -> str:
    """The institution's id, unless `id` is only the login or the address standing in for it."""
    stands_in = student.id in (student.login, student.email)
    listed = any(role_of(title) == "id" and text.lstrip("#") == student.id for title, text in student.identity.items())
    return student.id if listed or not stands_in else ""


def _canvas(export: _Export) -> Rows:
    """Canvas takes the identity columns by position, and they must end in Section."""
    exported = [each for each in export.students if is_canvas(list(each.identity))]
    if exported:
        names = ["LastName", "FirstName"] if _given(exported[0], "LastName") is not None else ["Student"]
        optional = [title for title in _CANVAS_OPTIONAL if _given(exported[0], title) is not None]
    else:
        names, optional = ["Student"], list(_CANVAS_OPTIONAL[:2])
        export.note("The roster is not Canvas's export, so Canvas must match on SIS id or login. Check its preview.")
    header = [*names, "ID", *optional, "Section"]
    titles = [found[0] if (found := export.in_roster(column)) else column.title for column in export.columns]
    for title, _ in export.columns:
        if _CANVAS_TOTALS.search(title):
            export.note(f"Canvas ignores a column titled like its totals, as “{title}” is. Retitle the assignment.")
    rows: Rows = [[*header, *titles]]
    rows.append(["    Points Possible", *[""] * (len(header) - 1), *(column.max_score for column in export.columns)])
    for student, scores in export.scores:
        own = {"Student": student.name, "SIS User ID": _number(student), "SIS Login ID": student.login or student.email}
        native = is_canvas(list(student.identity))
        rows.append([*((_given(student, title) if native else own.get(title)) for title in header), *scores])
    return rows


def _moodle(export: _Export) -> Rows:
    """One user that Moodle cannot find aborts the import, so a column with gaps is not offered if another has none."""
    keys: dict[str, Callable[[Student], str]] = {
        "ID number": _number,
        "Username": lambda student: student.login,
        "Email address": lambda student: student.email,
    }
    counts = {title: sum(bool(key(student)) for student, _ in export.scores) for title, key in keys.items()}
    best = max(reversed(counts), key=counts.__getitem__)
    scores = export.identified(keys[best], best.lower())
    titles = [
        title for title, key in keys.items() if title == best or (scores and all(key(each) for each, _ in scores))
    ]
    advice = "An Assignment's is 100 by default. Grade with its grading worksheet to get scaled marks."
    export.state_maximum(export.columns, advice)
    rows: Rows = [[*(keys[title](student) for title in titles), *own] for student, own in scores]
    return [[*titles, *(column.title for column in export.columns)], *rows]


def _blackboard(export: _Export) -> Rows:
    titles = [_blackboard_title(export, column) for column in export.columns]
    if any(student.login for student in export.students):
        scores = export.identified(lambda student: student.login, "username")
    else:
        scores = export.scores
        export.note("The roster has no usernames, so its ids stand in for them.")
    native = next((each for each in export.students if _from_blackboard(each)), None)
    header = list(native.identity) if native else ["Username"]
    login = next(each for each in header if not native or native.identity[each] == native.login)
    rows: Rows = [[*header, *titles]]
    for student, own in scores:
        identity = student.identity | {login: student.login or student.id}
        rows.append([*map(identity.get, header), *own])
    return rows


def _blackboard_title(export: _Export, column: GradeColumn) -> str:
    if found := export.in_roster(column):
        return found[0]
    export.note(
        f"The roster has no Blackboard column “{column.title}”, so uploading makes a text column worth no points. "
        "Create the column, download the Grade Center, and run `slipmark generate` again with it as the roster."
    )
    return column.title


def _from_blackboard(student: Student) -> bool:
    marked = _given(student, "Username") is not None and _given(student, "Student ID") is not None
    numbered = any(map(GRADE_COLUMNS["blackboard"].fullmatch, student.grade_columns))
    return bool(student.login) and student.login in student.identity.values() and (marked or numbered)


def _brightspace(export: _Export) -> Rows:
    """Names and addresses are left out, as Brightspace asks. Its own `#` before a key is kept."""
    keys: dict[str, Callable[[Student], str]] = {"OrgDefinedId": _number, "Username": lambda student: student.login}
    scores = export.identified(lambda student: _number(student) or student.login, "id or username")
    titles = [title for title, key in keys.items() if any(map(key, export.students))] or list(keys)
    matches = [(column, export.in_roster(column)) for column in export.columns]
    names = [found["title"] if found else column.title for column, found in matches]
    if scores:
        export.state_maximum([column for column, found in matches if not (found and found["points"])])
    rows: Rows = [[*titles, *(f"{name} Points Grade" for name in names), "End-of-Line Indicator"]]
    for student, own in scores:
        rows.append([*(_given(student, title) or keys[title](student) for title in titles), *own, "#"])
    return rows
