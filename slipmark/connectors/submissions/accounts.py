"""Keeping one student from replacing another's work in an LMS's download.

A name cannot tell two students of one name apart, and each file says for itself whose it is. But the LMS files each
account's work under a number, and an account is one student.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.notices import Notice
from slipmark.connectors.lms.moodle_worksheet import Worksheet
from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.origins import Origin

_ADVICE = (
    "To settle it, name Moodle's grading worksheet beside the zip, or use Canvas's export as the roster. "
    "Otherwise unpack the zip, and correct the `student:` line of the wrong file."
)


class Claim(NamedTuple):
    """A submission from a numbered account, which says that it is `submission.student`'s."""

    submission: Submission
    origin: Origin

    @property
    def strength(self) -> int:
        """2 if the LMS's own records say whose it is, 1 if only the name agrees, and otherwise 0."""
        if self.origin.owners:
            return 2
        return 1 if self.origin.namesakes else 0


def undisputed(claims: Sequence[Claim], worksheet: Worksheet | None) -> Iterator[Submission | Notice]:
    """Yield each submission of one download, or in its place a notice that it cannot be trusted."""
    by_student, students_of = defaultdict(list), defaultdict(set)
    for each in claims:
        by_student[each.submission.student].append(each)
        students_of[each.origin.account].add(each.submission.student)
    listed = {each.student for each in worksheet.participants.values()} if worksheet else set()
    for claim in claims:
        student, account = claim.submission.student, claim.origin.account
        from_elsewhere = [each for each in by_student[student] if each.origin.account != account]
        rivals = [each for each in from_elsewhere if each.strength >= claim.strength]
        if claim.origin.owners:
            cause = ""
        elif claim.origin.participant and student in listed:
            cause = "but Moodle's worksheet gives that student another participant number"
        elif rivals:
            cause = f"and so does {rivals[0].submission.file}, which came from another account"
        elif claim.origin.namesakes and len(students_of[account]) > 1:
            cause = "but the same account also handed in as another student"
        else:
            cause = ""
        if cause:
            message = f"It says that it is {student}'s, {cause}, so it was not graded. {_ADVICE}"
            yield Notice("conflicting-student", message, claim.submission.file, claim.submission.row, student)
        else:
            yield claim.submission
