"""What `grade` does with Moodle's grading worksheet, apart from reading the work: extensions, checks and uploads."""

import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

from bank.homework.schedule import Schedule
from grader.notices import Notice
from reports.wording import counted
from slipmark.connectors.lms.moodle_uploads import (
    FEEDBACK_FILE,
    FEEDBACK_MEMBER,
    feedback_zip,
    has_maximum,
    marked_worksheet,
)
from slipmark.connectors.lms.moodle_worksheet import MARKED_FILE, Participant, Worksheet
from slipmark.connectors.records import Submission
from slipmark.connectors.sources import ZIP_FAULTS
from slipmark.connectors.tables.times import read_time
from slipmark.course.grading.reporting import Files, Report
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments
from slipmark.storage.files import Content
from solvers.errors import SlipmarkError

_REST_OF_MINUTE = timedelta(minutes=1, microseconds=-1)
_NAMED_STUDENTS = 5


def with_students_of(worksheet: Worksheet, submissions: Sequence[Submission]) -> Worksheet:
    """Where the roster has no email addresses, a participant is the student whose work they handed in."""
    students: dict[str, set[str]] = {}
    for each in submissions:
        students.setdefault(each.participant, set()).add(each.student)
    participants = dict(worksheet.participants)
    for number, participant in worksheet.participants.items():
        if not participant.student and len(own := students.get(number, set())) == 1:
            participants[number] = replace(participant, student=min(own))
    return replace(worksheet, participants=participants)


def with_extensions(
    adjustments: Mapping[str, Adjustments], worksheet: Worksheet, schedule: Schedule
) -> tuple[dict[str, Adjustments], list[Notice]]:
    """Add the extensions that were granted in Moodle, and point out where it still disagrees about lateness."""
    extended, notices = dict(adjustments), []
    late_only_here, late_only_there = [], []
    for each in worksheet.participants.values():
        if not each.student:
            continue
        adjusted = extended.get(each.student, NO_ADJUSTMENTS)
        due = adjusted.schedule_for(schedule, each.student).due_for(each.student)
        granted = _time(each.own_due_time, schedule)
        if due and granted and granted > due:
            adjusted = extended[each.student] = replace(adjusted, extension=granted + _REST_OF_MINUTE)
            notices.append(_notice(worksheet, each, "extension", f"Moodle's extension to {each.own_due_time} holds."))
        elif due and each.own_due_time and not granted:
            message = f"The extension to “{each.own_due_time[:80]}” cannot be read. Add it to the assignment."
            notices.append(_notice(worksheet, each, "unreadable-time", message))
        if handed_in := _time(each.time, schedule):
            is_late = adjusted.schedule_for(schedule, each.student).is_late(each.student, handed_in)
            if is_late and not each.is_late:
                late_only_here.append(each.student)
            elif each.is_late and not is_late and each.student not in schedule.extensions:
                late_only_there.append(each.student)
    notices += _disagreement(worksheet, late_only_here, "late by the assignment, but not in Moodle")
    notices += _disagreement(worksheet, late_only_there, "late in Moodle, but on time by the assignment")
    return extended, notices


def _time(text: str, schedule: Schedule) -> datetime | None:
    try:
        return read_time(text, schedule.zone, None) if text else None
    except SlipmarkError:
        return None


def _notice(worksheet: Worksheet, participant: Participant, kind: str, message: str) -> Notice:
    return Notice(kind, message, str(worksheet.path), participant.row, participant.student)


def _disagreement(worksheet: Worksheet, students: Sequence[str], how: str) -> Iterator[Notice]:
    if students:
        named = ", ".join(students[:_NAMED_STUDENTS]) + (" and others" if students[_NAMED_STUDENTS:] else "")
        message = (
            f"The work of {counted(len(students), 'student')} is {how}: {named}. The assignment decides. "
            "Check its `due`, and that its `time_zone` is the one in your Moodle profile."
        )
        yield Notice("lateness-differs", message, str(worksheet.path))


def uploads(report: Report, worksheet: Worksheet, written: Mapping[str, Content]) -> Files:
    """Make the two files for Moodle. `written` holds the feedback that this run wrote, by its path in the results."""
    if has_maximum(worksheet):
        content, notices = marked_worksheet(worksheet, report.results)
        report.notices += notices
        yield MARKED_FILE, content
    else:
        message = "No marks were written back, since it has no maximum grade. In Moodle, set the grade type to Point."
        report.notices.append(Notice("gradebook", message, str(worksheet.path)))
    feedback: dict[str, dict[str, bytes]] = {}
    for student in (each.id for each in report.results.students if each.score is not None):
        for ending in ("html", "pdf"):
            page = written.get(f"feedback/{report.file_names[student]}.{ending}")
            if isinstance(page, str | bytes):
                feedback.setdefault(student, {})[ending] = page.encode() if isinstance(page, str) else page
    yield FEEDBACK_FILE, feedback_zip(worksheet, feedback)


def earlier_uploads(out: Path) -> list[Path]:
    """The files that an earlier run made for Moodle, which hold that run's marks."""
    found = [out / MARKED_FILE] if (out / MARKED_FILE).is_file() else []
    try:
        with zipfile.ZipFile(out / FEEDBACK_FILE) as archive:
            is_ours = all(map(FEEDBACK_MEMBER.fullmatch, archive.namelist()))
    except ZIP_FAULTS:
        return found
    return [*found, out / FEEDBACK_FILE] if is_ours else found


def removed_notices(paths: Sequence[Path]) -> Iterator[Notice]:
    message = "It held the earlier marks, and was removed. Name Moodle's worksheet again, for its times and a new file."
    return (Notice("stale-file", message, str(path)) for path in paths)
