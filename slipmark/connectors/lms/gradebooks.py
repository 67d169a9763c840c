"""The file that each LMS imports grades from, with the identity columns of the roster that came from it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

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


@dataclass
class _Export:
    system: str
    title: str
    max_score: float
    students: list[Student]
    scores: list[tuple[Student, float]]
    notices: list[Notice] = field(default_factory=list)

    def note(self, message: str, student: str = "") -> None:
        self.notices.append(Notice("gradebook", message, f"{self.system}.csv", student=student))

    def column(self) -> re.Match[str] | None:
        """The roster's own column for this assignment."""
        titles = dict.fromkeys(title for each in {each.grade_columns for each in self.students} for title in each)
        matches = filter(None, map(GRADE_COLUMNS[self.system].fullmatch, sorted(titles)))
        found = [each for each in matches if each["title"].casefold().split() == self.title.casefold().split()]
        if len(found) > 1:
            self.note(
                f"The roster has {len(found)} columns called “{self.title}”. Put the right one's title in this file."
            )
            return None
        points = found[0].groupdict().get("points") if found else None
        if points and float(points.replace(",", ".")) != self.max_score:
            self.note(
                f"These scores are out of {self.max_score:g}, but the column is out of {points}. Change it first."
            )
        return found[0] if found else None

    def identified(self, key: Callable[[Student], str], what: str) -> list[tuple[Student, float]]:
        for student, _ in self.scores:
            if not key(student):
                self.note(f"Left out: the roster gives no {what}. Enter this score by hand.", student.id)
        return [(student, score) for student, score in self.scores if key(student)]


def gradebook(
    system: str, title: str, max_score: float, scores: Sequence[tuple[Student, float | None]]
) -> tuple[bytes, list[Notice]]:
    """A student with no score gets no row: a zero would be false, and a blank can erase a grade that is there."""
    if system not in SYSTEMS:
        raise unknown("gradebook format", system, SYSTEMS)
    graded = [(student, score) for student, score in scores if score is not None]
    export = _Export(system, title, max_score, [student for student, _ in scores], graded)
    rows = {"canvas": _canvas, "moodle": _moodle, "blackboard": _blackboard, "brightspace": _brightspace}[system](
        export
    )
    blackboard = system == "blackboard"
    return csv_text(rows, quote_all=blackboard).encode(
        "utf-8-sig" if blackboard else "utf-8", "replace"
    ), export.notices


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
    column = export.column()
    if _CANVAS_TOTALS.search(export.title):
        export.note(f"Canvas ignores a column titled like its totals, as “{export.title}” is. Retitle the assignment.")
    rows: Rows = [[*header, column[0] if column else export.title]]
    rows.append(["    Points Possible", *[""] * (len(header) - 1), export.max_score])
    for student, score in export.scores:
        own = {"Student": student.name, "SIS User ID": _number(student), "SIS Login ID": student.login or student.email}
        native = is_canvas(list(student.identity))
        rows.append([*((_given(student, title) if native else own.get(title)) for title in header), score])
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
    rows: Rows = [[*(keys[title](student) for title in titles), score] for student, score in scores]
    return [[*titles, export.title], *rows]


def _blackboard(export: _Export) -> Rows:
    column = export.column()
    if not column:
        export.note(
            f"The roster has no Blackboard column “{export.title}”, so uploading makes a text column worth no points. "
            "Create the column, download the Grade Center, and run `slipmark generate` again with it as the roster."
        )
    if any(student.login for student in export.students):
        scores = export.identified(lambda student: student.login, "username")
    else:
        scores = export.scores
        export.note("The roster has no usernames, so its ids stand in for them.")
    native = next((each for each in export.students if _from_blackboard(each)), None)
    header = list(native.identity) if native else ["Username"]
    login = next(each for each in header if not native or native.identity[each] == native.login)
    rows: Rows = [[*header, column[0] if column else export.title]]
    for student, score in scores:
        identity = student.identity | {login: student.login or student.id}
        rows.append([*map(identity.get, header), score])
    return rows


def _from_blackboard(student: Student) -> bool:
    marked = _given(student, "Username") is not None and _given(student, "Student ID") is not None
    numbered = any(map(GRADE_COLUMNS["blackboard"].fullmatch, student.grade_columns))
    return bool(student.login) and student.login in student.identity.values() and (marked or numbered)


def _brightspace(export: _Export) -> Rows:
    """Names and addresses are left out, as Brightspace asks. Its own `#` before a key is kept."""
    keys: dict[str, Callable[[Student], str]] = {"OrgDefinedId": _number, "Username": lambda student: student.login}
    scores = export.identified(lambda student: _number(student) or student.login, "id or username")
    titles = [title for title, key in keys.items() if any(map(key, export.students))] or list(keys)
    column = export.column()
    rows: Rows = [[*titles, f"{column['title'] if column else export.title} Points Grade", "End-of-Line Indicator"]]
    for student, score in scores:
        rows.append([*(_given(student, title) or keys[title](student) for title in titles), score, "#"])
    return rows
