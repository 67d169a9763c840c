"""Which part of the assignment a column's title, or a key in an answers file, stands for."""

import re
from collections.abc import Iterable, Mapping, Sequence

from grader.answers.numbers import read_answer
from slipmark.connectors.tables.roles import KEYS, recognise, squeezed
from solvers.errors import SlipmarkError, suggestion
from solvers.units.registry import tabled

MAPPED_ROLES = (*KEYS, "time", "ignore")
"""What a title can be mapped to, besides a part."""

_DOTTED = re.compile(r"(?<![\w-])(?=([\w-]+\.\w+))")
_NOTE = re.compile(r"(?<=.)[(\[](?:in )?((?:[^()\[\]]|\([^()]*\)){1,30})[)\]]|\bin ([^\s()\[\],:?]{1,30})")


class Titles:
    def __init__(
        self,
        columns: Sequence[str],
        column_map: Mapping[str, str],
        units: Mapping[str, str] = {},
        former: Mapping[str, str] = {},
    ) -> None:
        """`former` gives today's column for each name that a column had before."""
        self._units = units
        self.columns = {column: column for column in columns}
        self._names = {old: new for old, new in former.items() if new in self.columns} | self.columns
        self._folded = _unique((name.casefold(), column) for name, column in self._names.items())
        self._squeezed = _unique((squeezed(name), column) for name, column in self._names.items())
        self._parts = _unique((squeezed(name.partition(".")[2]), column) for name, column in self._names.items())
        self._parts |= _unique((squeezed(column.partition(".")[2]), column) for column in columns)
        self._map = {_plain(title): (title, self._target(title, target)) for title, target in column_map.items()}
        self._used: set[str] = set()

    def _target(self, title: str, target: str) -> str:
        role = target.strip().lower()
        if found := (role if role in MAPPED_ROLES else self.column(target)):
            return found
        cause = f"“{title}” is mapped to '{target}', which is not a part of this assignment."
        raise SlipmarkError(cause, suggestion(target, [*self.columns, *MAPPED_ROLES]))

    def mapped(self, title: str) -> str:
        """The part or the role that the instructor gave this title."""
        if not self._map or (key := _plain(title)) not in self._map:
            return ""
        self._used.add(key)
        return self._map[key][1]

    def unused(self) -> list[str]:
        return [title for key, (title, _) in self._map.items() if key not in self._used]

    def column(self, title: str) -> str:
        """The one `PROBLEM.PART` that the title holds, or else the one part that it is the name of."""
        if title in self._names:
            return self._names[title]
        named = {self._names.get(each) or self._folded.get(each.casefold()) for each in _DOTTED.findall(title[:2000])}
        if found := [column for column in named if column]:
            return "" if found[1:] else found[0]
        keys = (squeezed(title), squeezed(_NOTE.sub(lambda note: "" if _unit_in(note) else note[0], title[:2000])))
        return next(filter(None, (self._squeezed.get(key) or self._parts.get(key) for key in keys)), "")

    def unit(self, title: str, column: str) -> str:
        """The unit that a title asks for, as in `Torque (kN m)`, if the part is asked in another."""
        if column not in self._units or title == column:
            return ""
        notes = filter(None, map(_unit_in, _NOTE.finditer(title[:2000])))
        sizes = {size: each for each in notes if (size := read_answer(f"1 {each}", self._units[column]).value)}
        return next(iter(sizes.values())) if len(sizes) == 1 and 1 not in sizes else ""

    def recognise(self, title: str) -> int:
        return 2 if _plain(title) in self._map or self.column(title) else recognise(title)

    def advice(self, title: str) -> str:
        part = squeezed(title)
        shared = [column for column in self.columns if squeezed(column.partition(".")[2]) == part]
        return f"It could be {' or '.join(shared)}." if shared[1:] else suggestion(title, self.columns)


def both(first: str, second: str) -> str:
    """Two different answers to one part are kept together, for the marker to refuse: picking one would be a guess."""
    return f"{first} or {second}"[:2000] if first and second and first != second else first or second


def with_unit(text: str, unit: str) -> str:
    """An answer in the unit that stands beside it or above it. A unit that the student typed outranks that."""
    return f"{text} {unit}" if unit and text and not _has_unit(text) else text


def _unit_in(note: re.Match[str]) -> str:
    text = (note[1] or note[2]).strip()
    # A lone letter is more often a question's label or a symbol: `(a)` is no year, and `(T)` no tonne.
    return text if (text[1:] or tabled(text)) and _has_unit(f"1 {text}") else ""


def _has_unit(text: str) -> bool:
    """No unit suits both a pure number and a mass."""
    return any(read_answer(text, each).status == "wrong_unit" for each in ("", "kg"))


def _plain(title: str) -> str:
    return " ".join(title.casefold().split())


def _unique(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    found: dict[str, str] = {}
    for key, column in pairs:
        found[key] = column if found.get(key, column) == column else ""
    return found
