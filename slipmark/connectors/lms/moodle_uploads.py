"""What goes back to a Moodle Assignment: the grading worksheet with its marks, and a zip of feedback files.

The rules are those of Moodle's two importers, in `mod/assign/feedback/offline` and `mod/assign/feedback/file`.
"""

import re
from collections.abc import Mapping

from grader.notices import Notice
from grader.results import ClassResults
from reports.exports.spreadsheets import csv_text
from reports.wording import score_text
from slipmark.connectors.lms.moodle_worksheet import (
    GRADE,
    MARKED_FILE,
    MAXIMUM,
    REQUIRED_TITLES,
    Participant,
    Worksheet,
)
from slipmark.connectors.tables.roles import squeezed
from slipmark.storage.files import zipped

FEEDBACK_FILE = "moodle-feedback.zip"
FEEDBACK_MEMBER = re.compile(r"[^_/]*_\d+_assignsubmission_file_feedback\.\w+")

_COMMENTS = "feedbackcomments"
_MAXIMUM = re.compile(r"\d{1,9}(?:[.,](\d{1,5}))?(?:[eE]\+?0?\d)?")
_LEAST_DECIMALS = 2


def marked_worksheet(worksheet: Worksheet, results: ClassResults) -> tuple[bytes, list[Notice]]:
    """Fill in each grade, scaled to the worksheet's maximum. Moodle passes over a blank one."""
    scores = {each.id: each.score for each in results.students if each.score is not None}
    participants = worksheet.participants.values()
    titles = [squeezed(title) for title in worksheet.header]
    # An empty comment would erase one that was written in Moodle after the download.
    has_comments = any(each.titled.get(_COMMENTS) for each in participants)
    kept = [at for at, title in enumerate(titles) if title and (title != _COMMENTS or has_comments)]
    rows, notices = [[REQUIRED_TITLES.get(titles[at], worksheet.header[at]) for at in kept]], []
    for each in participants:
        grade, remark = _grade(each, scores[each.student], results.max_score) if each.student in scores else ("", "")
        if remark:
            notices.append(Notice("gradebook", remark, MARKED_FILE, student=each.student))
        rows.append([grade if titles[at] == GRADE else each.cells[at] for at in kept])
    listed = {each.student for each in participants}
    message = "Left out: no row of Moodle's worksheet is known to be this student's. Enter this score by hand."
    notices += [Notice("gradebook", message, MARKED_FILE, student=each) for each in scores if each not in listed]
    return csv_text(rows).encode("utf-8-sig", "replace"), notices


def has_maximum(worksheet: Worksheet) -> bool:
    """Whether the assignment is graded in points. One that uses a scale has no such column."""
    return MAXIMUM in map(squeezed, worksheet.header)


def _grade(participant: Participant, score: float, max_score: float) -> tuple[str, str]:
    """The cell, and any remark on it. Moodle reads a decimal point in every language."""
    written = _MAXIMUM.fullmatch(participant.titled[MAXIMUM])
    maximum = float(written[0].replace(",", ".")) if written else 0.0
    if not (written and maximum):
        return "", f"Left blank: the maximum grade “{participant.titled[MAXIMUM][:20]}” is not a number above zero."
    decimals = max(len(written[1] or ""), _LEAST_DECIMALS)
    grade = round(score / max_score * maximum, decimals)
    remark = "The grade is locked or overridden in Moodle, which will not change it." if participant.is_locked else ""
    if grade > maximum:
        remark = f"{score_text(score)} is above full marks, which Moodle would pass over, so {maximum:g} was written."
    return f"{min(grade, maximum):.{decimals}f}", remark


def feedback_zip(worksheet: Worksheet, feedback: Mapping[str, Mapping[str, bytes]]) -> bytes:
    """Pack each student's feedback, which is given by student and then by ending.

    Moodle splits a name at its underscores, to find the participant's number and then a plugin that it knows. The rest
    is the name that the student sees. It ignores a name that starts with a dot or a tilde.
    """
    files = {}
    for each in worksheet.participants.values():
        name = " ".join(re.findall(r"[^\W_]+", each.name))[:50] or "Participant"
        for ending, content in feedback.get(each.student, {}).items():
            files[f"{name}_{each.number}_assignsubmission_file_feedback.{ending}"] = content
    return zipped(files)
