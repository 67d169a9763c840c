"""Work that reached staff on paper or in files, and that they add to a served assignment's ledger."""

import re
import tempfile
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from msgspec import structs

from grader.notices import Notice
from grader.results import StudentResult
from reports.exports.spreadsheets import csv_text
from slipmark.connectors.tables.times import DateOrder
from slipmark.course.grading.filed_work import FiledWork, read_filed_work, require_date_order
from slipmark.course.issuing.record import Issued
from slipmark.course.term.coursework import Coursework
from slipmark.course.term.log import Upload
from solvers.errors import SlipmarkError

_LONGEST_NAME = 60


class UploadReport(NamedTuple):
    scores: list[tuple[StudentResult, StudentResult]]
    """Before and after, for each student in the file. Empty if it held no answers."""
    notices: list[Notice]


def blank_table(issued: Issued) -> str:
    """Write a table to fill in, with a row for each student and a column for each part."""
    columns = issued.homework.assignment.columns
    rows = [[student, name, *[""] * len(columns)] for student, name in issued.homework.names.items()]
    return csv_text([["id", "name", *columns], *rows])


def upload_answers(
    work: Coursework, name: str, content: bytes, date_order: DateOrder | None, author: str, now: datetime
) -> UploadReport:
    """Read a table, an answers file or a zip as `grade` does, and log its hand-ins as one action that can be undone."""
    live = work.checked()
    homework, name = live.issued.homework, _plain_name(name)
    filed = _read(work, name, content, date_order)
    # A row that was left empty is no work here. It would turn a student who still has time into a zero.
    hand_ins = tuple(each for each in filed.hand_ins if each.answers)
    students = [each for each in dict.fromkeys(each.student for each in hand_ins) if each in homework.names]
    if not students:
        return UploadReport([], filed.notices)
    adjustments = {each: live.adjustments(each) for each in students}
    try:
        require_date_order(homework, filed, live.all_hand_ins(), adjustments)
    except SlipmarkError as error:
        raise SlipmarkError(error.cause, "Choose how its dates are written, and upload it again.", file=name) from None
    before, upload = live.scores(students), Upload(name, hand_ins)
    in_force = [each.action for each in work.activity.log.entries() if not each.undone_time]
    if upload not in in_force:
        work.activity.log.add(upload, author, now)
    after = work.marks(students)
    remarks = [each for each in work.results().notices if each.student in students and name in each.file]
    return UploadReport([(before[each].result, after[each].result) for each in after], [*filed.notices, *remarks])


def _read(work: Coursework, name: str, content: bytes, date_order: DateOrder | None) -> FiledWork:
    """Read the file under its own name, which may identify a student. No path of the server's stays in the result."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content)
        filed = read_filed_work(work.issued, [path], {}, date_order)

    def short(file: str) -> str:
        return file.replace(str(path), name)

    return filed._replace(
        hand_ins=[structs.replace(each, file=short(each.file)) for each in filed.hand_ins],
        notices=[structs.replace(each, file=short(each.file), message=short(each.message)) for each in filed.notices],
    )


def _plain_name(name: str) -> str:
    """Make a browser's file name safe to write, keeping its end, which tells its type."""
    last = re.split(r"[/\\]", name)[-1]
    return re.sub(r"[^\w.@+ -]", "_", last)[-_LONGEST_NAME:].strip(". ") or "answers"
