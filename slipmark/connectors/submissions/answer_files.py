"""A student's `answers.yaml`: as it was issued, as an editor left it, or as someone wrote it by hand."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from bank.format.documents import MAX_DOCUMENT_BYTES, Document
from slipmark.connectors.limits import read_file
from slipmark.connectors.submissions.answer_lines import AnswerLine, answer_lines
from slipmark.connectors.submissions.titles import both
from slipmark.connectors.tables.decoding import decode
from slipmark.connectors.tables.roles import KEYS, role_of, squeezed
from solvers.errors import SlipmarkError

ANSWERS_FORMAT = 2
"""Format 2 adds `asked` and `copy_of`."""

_SETTINGS = ("format", "assignment", "asked", "decimalmark", "tolerance", "maxtolerance")
_SECTIONS = ("givens", "answers")
_ABOUT_PROBLEM = {"file": "file", "units": "units", "copyof": "copy_of"}
"""The field of `ProblemAnswers` that each key sets."""


@dataclass
class ProblemAnswers:
    file: str = ""
    units: str = ""
    copy_of: str = ""
    """The problem's own id, where the assignment sets it under another."""
    givens: dict[str, str] = field(default_factory=dict)
    answers: dict[str, str] = field(default_factory=dict)
    """By part. A part that was left blank is empty text."""
    lines: dict[str, int] = field(default_factory=dict)
    """The line of each answer."""


@dataclass
class AnswersFile:
    assignment: str = ""
    student: str = ""
    decimal_mark: str = ""
    tolerance: str = ""
    max_tolerance: str = ""
    """Like the givens, both serve the student's own check, and grading ignores them."""
    asked: list[str] = field(default_factory=list)
    """Every `PROBLEM.PART` that was set, so that the student's own check notices one that was deleted."""
    problems: dict[str, ProblemAnswers] = field(default_factory=dict)
    identifiers: list[str] = field(default_factory=list)
    """Every id, login and email address that the file gives. `student` is the first."""
    loose: list[AnswerLine] = field(default_factory=list)
    """Lines that belong to no problem, or that have no key."""


def read_answers_file(path: Path) -> AnswersFile:
    """For a student's own check, which stops at a line that grading would have to leave out."""
    file = str(path)
    sheet = parse_answers(decode(read_file(path, MAX_DOCUMENT_BYTES), file)[0], file)
    if sheet.loose:
        line = sheet.loose[0]
        cause = f"“{(line.key or line.value)[:40]}” is not under a problem, or not of the form `part: answer`."
        raise SlipmarkError(cause, "Move it, or start the line with # to make it a note.", file=file, line=line.number)
    if not sheet.problems:
        raise SlipmarkError("It holds no problems.", "Start from the answers.yaml that was issued.", file=file, line=1)
    return sheet


def parse_answers(text: str, file: str) -> AnswersFile:
    lines = answer_lines(text, file)
    reader = _Reader(file)
    for line, following in zip(lines, [*lines[1:], AnswerLine(0, -1, "", "")], strict=False):
        reader.take(line, following)
    return reader.sheet


class _Reader:
    """Follows the keys, and trusts the indentation only where they leave a doubt: tabs and editors disturb it."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.sheet = AnswersFile()
        self.problem: ProblemAnswers | None = None
        self.problem_indent = 0
        self.section = ""
        self.section_indent = 0

    def take(self, line: AnswerLine, following: AnswerLine) -> None:
        key = squeezed(line.key)
        outside = self.problem is None or line.indent <= self.problem_indent
        opens = not line.value and following.indent > line.indent and key != "student"
        if not line.key:
            self.sheet.loose.append(line)
        elif line.value and (key == "problem" or (key == "id" and line.listed)):
            self._open(line.value, line.indent - 1)
        elif (outside or key == "student") and not opens and self._setting(key, line):
            pass
        elif not line.value and key in (*_SECTIONS, "problems", "parts"):
            self.section, self.section_indent = ("" if self.problem is None else key), line.indent
        elif "." in line.key.strip("."):
            name, _, part = line.key.partition(".")
            self._answer(self.sheet.problems.setdefault(name, ProblemAnswers()), part, line)
        elif not line.value and self._is_heading(line, following, outside):
            self._open(line.key, line.indent)
        elif self.problem is None:
            if line.value:
                self.sheet.loose.append(line)
        elif key in _ABOUT_PROBLEM and (not self.section or line.indent <= self.section_indent):
            setattr(self.problem, _ABOUT_PROBLEM[key], line.value)
        elif self.section == "givens":
            self.problem.givens[line.key] = line.value
        else:
            self._answer(self.problem, line.key, line)

    def _open(self, name: str, indent: int) -> None:
        self.problem = self.sheet.problems.setdefault(name, ProblemAnswers())
        self.problem_indent, self.section = indent, ""

    def _is_heading(self, line: AnswerLine, following: AnswerLine, outside: bool) -> bool:
        """Whether a key with no value opens a problem. Otherwise it is a part that was left blank."""
        next_key = squeezed(following.key)
        if self.problem is None or (outside and "-" in line.key):
            return following.indent > line.indent or next_key in (*_SECTIONS, *_ABOUT_PROBLEM) or "-" in line.key
        if next_key in (*_SECTIONS, *_ABOUT_PROBLEM) and following.indent > line.indent:
            return True
        if next_key == "givens" and self.problem.givens:
            return True
        # Text that is pasted into a web page can lose all of its indentation.
        if next_key in ("file", "copyof", "units") and self.section == "answers" and following.indent == 0:
            return line.indent == 0 and self.section_indent == 0 and bool(self.problem.givens)
        level = line.indent == self.problem_indent if self.section else outside
        return level and following.indent > line.indent and not (self.section and "_" in line.key)

    def _setting(self, key: str, line: AnswerLine) -> bool:
        role = role_of(line.key)
        if key == "format":
            version = line.value.removesuffix(".0")
            document = Document(self.file, {"format": version or None}, {("format",): line.number})
            document.require_format(ANSWERS_FORMAT)
        elif key == "assignment":
            self.sheet.assignment = line.value
        elif key == "asked":
            self.sheet.asked = re.findall(r"[\w-]+\.\w+", line.value)
        elif key == "decimalmark":
            self.sheet.decimal_mark = line.value
        elif key == "tolerance":
            self.sheet.tolerance = line.value
        elif key == "maxtolerance":
            self.sheet.max_tolerance = line.value
        elif role in (*KEYS, "student") and line.value:
            self.sheet.identifiers.append(line.value)
            self.sheet.student = self.sheet.identifiers[0]
        return key in _SETTINGS or role in (*KEYS, "student", "name", "date")

    @staticmethod
    def _answer(problem: ProblemAnswers, part: str, line: AnswerLine) -> None:
        if not problem.answers.get(part):
            problem.lines[part] = line.number
        problem.answers[part] = both(problem.answers.get(part, ""), line.value)
