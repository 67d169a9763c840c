"""Which columns of a table of submissions hold the student, the time and the answers."""

import re
from dataclasses import dataclass, field

from slipmark.connectors.submissions.titles import MAPPED_ROLES, Titles
from slipmark.connectors.tables.reading import Spreadsheet
from slipmark.connectors.tables.roles import KEYS, columns_by_role, squeezed
from slipmark.connectors.tables.times import is_date

_QUIZ_SUFFIX = re.compile(r"(.+) \[[^\[\]]+\]", re.DOTALL)
_QUIZ_PREFIX = re.compile(r"\w+ [-–] (.+)", re.DOTALL)
_LONG_ROLES = ("problem", "part", "answer", "unit")


@dataclass
class Columns:
    roles: dict[str, list[int]] = field(default_factory=dict)
    parts: dict[int, str] = field(default_factory=dict)
    unknown: list[int] = field(default_factory=list)

    @property
    def keys(self) -> list[int]:
        return [at for role in (*KEYS, "student") for at in self.roles.get(role, ())]

    @property
    def is_long(self) -> bool:
        return not self.parts and "answer" in self.roles and bool(self.roles.keys() & {"problem", "part"})

    def cell(self, cells: list[str], role: str) -> str:
        return cells[self.roles[role][0]] if role in self.roles else ""

    def time(self, cells: list[str]) -> str:
        """An edit after handing in is the later hand-in. A date and a time of day may have a column each."""
        time, date = self.cell(cells, "edited") or self.cell(cells, "time"), self.cell(cells, "date")
        return f"{date} {time}".strip() if date and not is_date(time) else time


def columns_of(table: Spreadsheet, titles: Titles) -> Columns:
    header = table.header
    roles = {at: role for role, places in columns_by_role(header).items() for at in places}
    if _is_microsoft_form(table):
        roles |= {0: "other", 1: "other", 2: "time", 3: "email"}
    elif {"starttime", "completiontime"} <= set(map(squeezed, header)):
        roles |= {at: "other" for at, title in enumerate(header) if squeezed(title) == "id"}
    long = "answer" in roles.values() and not {"problem", "part"}.isdisjoint(roles.values())
    columns, present = Columns(), set(header)
    for at in dict.fromkeys([*roles, *range(len(header))]):
        title, role = header[at], roles.get(at, "")
        mapped = titles.mapped(title)
        if mapped in MAPPED_ROLES:
            columns.roles.setdefault(mapped, []).insert(0, at)
        elif not mapped and _is_quiz_column(title, present):
            continue
        elif part := mapped or ("" if _keeps_role(table, at, role, long) else titles.column(title)):
            columns.parts[at] = part
        elif role and (long or role not in _LONG_ROLES):
            columns.roles.setdefault(role, []).append(at)
        elif at == 0 and is_date(_first_value(table, at)):
            # Google Forms translates the title of its first column.
            columns.roles.setdefault("time", []).append(at)
        elif re.fullmatch(r"[^@\s]+@[^@\s]+\.\w+", _first_value(table, at)) and "email" not in columns.roles:
            columns.roles["email"] = [at]
        elif _first_value(table, at):
            columns.unknown.append(at)
    columns.parts = dict(sorted(columns.parts.items()))
    return columns


def _is_microsoft_form(table: Spreadsheet) -> bool:
    """Its `ID` counts the responses, and must not be taken for a student's. The other titles are translated."""
    titles = [squeezed(title) for title in table.header]
    if len(titles) < 4 or titles[0] != "id":
        return False
    timed = is_date(_first_value(table, 1)) and is_date(_first_value(table, 2))
    return timed and bool(re.search("@|^anonym", _first_value(table, 3), re.IGNORECASE))


def _is_quiz_column(title: str, present: set[str]) -> bool:
    """The points and feedback that a quiz puts beside each question, under the question's own title."""
    matches = (pattern.fullmatch(title) for pattern in (_QUIZ_SUFFIX, _QUIZ_PREFIX))
    return any(match and match[1].strip() in present for match in matches)


def _keeps_role(table: Spreadsheet, at: int, role: str, long: bool) -> bool:
    """A part may well be called `time` or `value`. Then the cells show which is meant."""
    if "." in table.header[at]:
        return False
    return role in KEYS or (long and role in _LONG_ROLES) or bool(role and is_date(_first_value(table, at)))


def _first_value(table: Spreadsheet, at: int) -> str:
    return next((cells[at] for _, cells in table.rows if cells[at]), "")
