"""Finding the student that an id, a login or an email address names. A near match is never taken."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from slipmark.connectors.records import Student
from slipmark.connectors.tables.roles import is_canvas, squeezed, words
from slipmark.storage.files import file_names
from solvers.errors import nearest

Index = dict[str, set[str]]

_HINT_BUDGET = 30_000
"""The most roster entries to search in all for "did you mean" hints, so that many unknown ids stay quick."""
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
_WHOLE_NUMBER = re.compile(r"0*([0-9]+?)(?:[.,]0{1,2})?")


class Directory:
    """Finds students by what a submission calls them. Each index is built when it is first needed."""

    def __init__(self, students: Sequence[Student]) -> None:
        self.students = {student.id: student for student in students}
        self._hints = 0

    def find(self, text: str) -> set[str]:
        """Everyone whom the text could name. It is a match only if there is just one."""
        if found := self.spelled(text):
            return found
        bare = _folded(text).lstrip("#'")
        return self._by_key.get(bare) or self._by_number.get(_number(bare), set())

    def spelled(self, text: str) -> set[str]:
        """Like `find`, but `1` does not match `001`. It is for file names, whose zeros no spreadsheet has dropped."""
        return {text} if text in self.students else self._by_key.get(_folded(text), set())

    def with_canvas_id(self, number: str) -> set[str]:
        return self._by_canvas_id.get(number, set())

    def with_folder(self, name: str) -> set[str]:
        return self._by_folder.get(name) or self.spelled(name)

    def called(self, name: str) -> set[str]:
        """Find students by name. This only detects a file in someone else's folder, and never decides whose it is."""
        return self._by_name.get(squeezed(name), set())

    def why_not(self, texts: Sequence[str]) -> tuple[str, str]:
        """The kind and message of the notice for a row or file that these texts do not tie to one student."""
        shown = " and ".join(f"“{text[:80]}”" for text in texts)
        if not texts:
            return "unknown-student", "It names no student, and was not graded. Add an id, login or email address."
        if found := sorted(set().union(*map(self.find, texts))):
            message = f"{shown} could be {' or '.join(found[:5])}, so it was not graded. Give the one exact id."
            return "ambiguous-student", message
        message = f"The roster has nobody with the id, login or email {shown}, so it was not graded."
        return "unknown-student", f"{message} {self._nearest(texts[0])}".rstrip()

    def _nearest(self, text: str) -> str:
        """Suggest a similar id. Each hint searches the whole roster, so only the first few unknown ids get one."""
        self._hints += 1
        if self._hints * len(self.students) > _HINT_BUDGET and self._hints > 1:
            return ""
        return nearest(text, (key for each in self.students.values() for key in (each.id, each.login, each.email)))

    def one(self, texts: Iterable[str]) -> str | None:
        """The student that all the known texts agree on."""
        known = [found for found in map(self.find, texts) if found]
        agreed = known[0].intersection(*known[1:]) if known else ()
        return next(iter(agreed)) if len(agreed) == 1 else None

    def _index(self, keys: Callable[[Student], Iterable[str]]) -> Index:
        index: Index = {}
        for student in self.students.values():
            for key in filter(None, keys(student)):
                index.setdefault(key, set()).add(student.id)
        return index

    @cached_property
    def _by_key(self) -> Index:
        """What a student used to be called still finds them, unless somebody is called that now."""
        former = self._index(lambda each: map(_folded, each.former_ids))
        return former | self._index(lambda each: map(_folded, filter(None, (each.id, each.login, each.email))))

    @cached_property
    def _by_number(self) -> Index:
        former = self._index(lambda each: map(_number, each.former_ids))
        return former | self._index(lambda each: map(_number, (each.id, each.login)))

    @cached_property
    def _by_canvas_id(self) -> Index:
        return self._index(lambda each: [canvas_id(each)])

    @cached_property
    def _by_folder(self) -> Index:
        former = self._index(lambda each: file_names(each.former_ids).values())
        return former | {name: {student} for student, name in file_names(self.students).items()}

    @cached_property
    def _by_name(self) -> Index:
        def orders(student: Student) -> list[str]:
            names = words(student.name).split()
            return ["".join(names[at:] + names[:at]) for at in range(len(names))]

        return self._index(orders)


def canvas_id(student: Student) -> str:
    """Canvas's own number for a student, if the roster came from there."""
    if not is_canvas(list(student.identity)):
        return ""
    return next(text for title, text in student.identity.items() if squeezed(title) == "id")


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_INVISIBLE).strip().casefold()


def _number(text: str) -> str:
    match = _WHOLE_NUMBER.fullmatch(text) if len(text) < 40 else None
    return match[1] if match else ""
