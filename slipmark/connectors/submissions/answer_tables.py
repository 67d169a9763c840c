"""Submissions from a table: wide, with a column a part, or long, with a row an answer."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from slipmark.connectors.lms.moodle_worksheet import why_not_read
from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.answer_columns import Columns, columns_of
from slipmark.connectors.submissions.context import Intake, Times, submission
from slipmark.connectors.submissions.decimal_commas import with_decimal_commas
from slipmark.connectors.submissions.origins import Origin
from slipmark.connectors.submissions.titles import both, with_unit
from slipmark.connectors.tables.reading import Spreadsheet
from slipmark.connectors.tables.times import date_order_of

_MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_DATE_CELL = re.compile(
    r"\0(?=[^\0 ]{0,4}[-/:])"  # most answers fail here at once
    rf"(?:(?:18|19|20)\d\d-\d\d-\d\d(?: [\d:]+)?|\d\d?/\d\d?/20\d\d"
    rf"|\d\d?-{_MONTH}(?:-\d+)?|{_MONTH}-\d\d|\d+:\d\d:\d\d)\0"
)
_NO_ANSWERS = 'Put PROBLEM.PART in each question\'s title, or map the titles with --map "Title=PROBLEM.PART".'


class _Row(NamedTuple):
    number: int
    cells: list[str]
    student: str
    time: Times


class _Answer(NamedTuple):
    text: str
    row: _Row


def table_submissions(table: Spreadsheet, origin: Origin, intake: Intake) -> list[Submission]:
    columns = columns_of(table, intake.titles)
    if not (columns.parts or columns.is_long):
        shown = ", ".join(f"“{title[:60]}”" for title in table.header[:12] if title)
        message = f"None of its columns is a part of this assignment: {shown}. {_NO_ANSWERS}"
        intake.note("no-answers", why_not_read(table) or message, table.file, table.header_row)
        return []
    if not (columns.keys or origin.owners):
        message = 'It has no column of ids, logins or email addresses. Title one `id`, or use --map "Title=id".'
        intake.note("unreadable-file", message, table.file, table.header_row)
        return []
    for at in columns.unknown:
        title = table.header[at]
        name = f"The column “{title[:80]}”" if title else f"Column {at + 1}, which has no title,"
        message = f"{name} is not a part of this assignment, and was not graded. {intake.titles.advice(title)}"
        intake.note("unknown-column", message, table.file, table.header_row, column=title[:200])
    intake.notices += table.faults
    if not (table.rows or table.faults):
        intake.note("no-answers", "It has titles, but no rows.", table.file, table.header_row)
    rows = _rows(table, columns, origin, intake)
    submissions = list((_long if columns.is_long else _wide)(table, columns, rows, intake))
    if table.delimiter == ";" and not intake.decimal_mark:
        submissions, count = with_decimal_commas(submissions)
        if count:
            message = (
                f"The file's other numbers have decimal commas, so {count} such as 6,553 were read as 6.553. "
                "To settle it, give the assignment a `decimal_mark`."
            )
            intake.note("decimal-comma", message, table.file)
    return submissions


def _rows(table: Spreadsheet, columns: Columns, origin: Origin, intake: Intake) -> Iterator[_Row]:
    keys, known = columns.keys, intake.directory.students
    timed = bool(columns.roles.keys() & {"time", "date", "edited"})
    order = date_order_of(columns.time(cells) for _, cells in table.rows) if timed else None
    placed = origin.owners or origin.namesakes
    # A class's table that happens to lie in a folder called `2` is not student 2's own.
    if placed and not origin.from_lms and not _has_one_student(table, keys):
        origin, placed = Origin(), frozenset()
    for number, cells in table.rows:
        texts = [cells[at] for at in keys if cells[at]]
        exact = len(texts) == 1 and texts[0] in known and not placed
        if student := texts[0] if exact else intake.student(texts, origin, table.file, number):
            # The LMS's time outranks one that the student could have typed.
            text = origin.time or (columns.time(cells) if timed else "")
            yield _Row(number, cells, student, intake.time(text, order, table.file, number, student))


def _has_one_student(table: Spreadsheet, keys: list[int]) -> bool:
    return len({tuple(cells[at] for at in keys) for _, cells in table.rows}) == 1


def _wide(table: Spreadsheet, columns: Columns, rows: Iterator[_Row], intake: Intake) -> Iterator[Submission]:
    places, parts = list(columns.parts), list(columns.parts.values())
    for part in {part for part in parts if parts.count(part) > 1}:
        message = "Several columns are this part. Where a row's answers differ, the answer is unreadable."
        intake.note("repeated-column", message, table.file, table.header_row, column=part)
    units = [intake.titles.unit(table.header[at], part) for at, part in columns.parts.items()]
    for part, unit in zip(parts, units, strict=True):
        if unit:
            message = f"Its title asks for {unit}, so its bare numbers are read in {unit}, not in the part's own unit."
            intake.note("unit-from-title", message, table.file, table.header_row, column=part)
    for row in rows:
        texts = list(map(row.cells.__getitem__, places))
        texts = list(map(with_unit, texts, units)) if any(units) else texts
        if _DATE_CELL.search("\0".join(("", *texts, ""))):
            texts = [_undated(text, part, table.file, row, intake) for part, text in zip(parts, texts, strict=True)]
        answers = dict(zip(parts, texts, strict=True))
        if len(answers) < len(parts):
            answers = {}
            for part, text in zip(parts, texts, strict=True):
                answers[part] = both(answers.get(part, ""), text)
        yield submission(row.student, answers, table.file, row.number, {}, row.time)


def _undated(text: str, part: str, file: str, row: _Row, intake: Intake) -> str:
    """A spreadsheet turns 1/2 or 3.4 into a date, which as arithmetic would be a number that nobody typed."""
    if not _DATE_CELL.fullmatch(f"\0{text}\0"):
        return text
    message = f"A spreadsheet has turned this answer into the date or time {text}. Retype it in a cell set to text."
    intake.note("date-for-answer", message, file, row.number, row.student, part)
    return f"#DATE? {text}"


def _long(table: Spreadsheet, columns: Columns, rows: Iterator[_Row], intake: Intake) -> Iterator[Submission]:
    students: dict[str, dict[str, list[_Answer]]] = {}
    parts: dict[str, str] = {}
    for row in rows:
        problem, name = columns.cell(row.cells, "problem"), columns.cell(row.cells, "part")
        title = ".".join(filter(None, (problem, name)))
        if title not in parts:
            parts[title] = intake.titles.mapped(title) or intake.titles.column(title)
        text, part = columns.cell(row.cells, "answer"), parts[title]
        if part in intake.titles.columns:
            text = _undated(text, part, table.file, row, intake)
            text = with_unit(text, columns.cell(row.cells, "unit"))
            students.setdefault(row.student, {}).setdefault(part, []).append(_Answer(text, row))
        elif part != "ignore":
            message = f"“{title[:80]}” is not a part of this assignment, so “{text[:80]}” was not graded."
            intake.note("unknown-column", message, table.file, row.number, row.student, title[:200])
    for student, answers in students.items():
        yield from _attempts(student, answers, table.file)


def _attempts(student: str, answers: dict[str, list[_Answer]], file: str) -> Iterator[Submission]:
    """Group a student's rows into submissions, by their time.

    If a part has several rows with one time, submission n of that time takes the part's nth row.
    """
    groups: dict[tuple[Times, float | None, int], dict[str, _Answer]] = {}
    for part, tries in answers.items():
        seen: Counter[tuple[Times, float | None]] = Counter()
        for answer in tries:
            times = answer.row.time
            # Two times in one zone are equal by the clock, even in the hour that the clock repeats.
            when = (times, times.read.timestamp() if times.read and times.read.tzinfo else None)
            groups.setdefault((*when, seen[when]), {})[part] = answer
            seen[when] += 1
    for group in sorted(groups.values(), key=lambda each: min(answer.row.number for answer in each.values())):
        lines = {part: each.row.number for part, each in group.items()}
        texts = {part: each.text for part, each in group.items()}
        yield submission(student, texts, file, min(lines.values()), lines, next(iter(group.values())).row.time)
