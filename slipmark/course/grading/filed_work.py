"""Work that came in files, as hand-ins for the ledger."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from bank.homework.issue import Homework
from grader.notices import Notice
from reports.wording import counted
from slipmark.connectors.lms.moodle_worksheet import Worksheet, find_worksheet
from slipmark.connectors.matching import Directory
from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.origins import instructors_tables
from slipmark.connectors.submissions.reading import read_submissions
from slipmark.connectors.tables.times import DateOrder
from slipmark.course.grading.moodle_round_trip import with_students_of
from slipmark.course.issuing.record import Issued
from slipmark.course.ledger.adjustments import Adjustments
from slipmark.course.ledger.hand_ins import HandIn, Source
from slipmark.course.ledger.scoring import score_students
from solvers.errors import SlipmarkError
from solvers.graph.steps import listed


class FiledWork(NamedTuple):
    hand_ins: list[HandIn]
    notices: list[Notice]
    other_reading: list[HandIn]
    """The hand-ins of each student who has a date such as 06/03/2027, with its day and month exchanged."""
    worksheet: Worksheet | None = None
    """Moodle's grading worksheet, if it was among the files."""


def read_filed_work(
    issued: Issued, paths: Sequence[Path], column_map: Mapping[str, str], date_order: DateOrder | None
) -> FiledWork:
    assignment = issued.homework.assignment
    directory = Directory(issued.record.students)
    worksheet, worksheet_notices = find_worksheet(instructors_tables(paths, directory), directory)
    items = {item.column(part): item for item in assignment.items for part in item.problem.parts}

    def was_set(column: str, student: str) -> bool:
        return student in issued.homework.rows and issued.homework.has(items[column], student)

    submissions, notices = read_submissions(
        paths,
        issued.record.students,
        assignment.columns,
        title=assignment.title,
        former_titles=issued.record.former_titles,
        former_columns=issued.former_columns,
        column_map=column_map,
        units={i.column(name): part.unit.text for i in assignment.items for name, part in i.problem.parts.items()},
        zone=assignment.schedule.zone,
        date_order=date_order,
        decimal_mark=assignment.policy.decimal_mark,
        worksheet=worksheet,
        was_set=was_set,
    )
    notices += worksheet_notices
    notices += [notice for each in submissions for notice in other_givens(issued, each)]
    doubtful = {each.student for each in submissions if each.other_time}
    exchanged = [each.with_other_time() for each in submissions if each.student in doubtful]
    worksheet = with_students_of(worksheet, submissions) if worksheet else None
    return FiledWork(hand_ins_of(issued, submissions), notices, hand_ins_of(issued, exchanged), worksheet)


def hand_ins_of(issued: Issued, submissions: Sequence[Submission], source: Source = "file") -> list[HandIn]:
    """Split each submission into a hand-in for each problem that it answers."""
    homework, format_1 = issued.homework, issued.from_format_1
    title = homework.assignment.title
    columns = {
        item.id: [(part, item.column(part)) for part in item.problem.parts] for item in homework.assignment.items
    }
    hand_ins = []
    for student, own in _by_student(submissions).items():
        answered = [
            (each, problem, answers)
            for each in own
            for problem, parts in columns.items()
            if (answers := {part: text for part, column in parts if (text := each.answers.get(column))})
        ]
        if not answered and student in homework.rows:
            # A row of blanks scores zero, where no row at all is missing work.
            answered = [(own[0], homework.items_for(student)[0].id, {})]
        hand_ins += [
            HandIn(
                title, student, problem, answers, each.time, source, "", format_1, 0, each.file, each.row, each.lines
            )
            for each, problem, answers in answered
        ]
    return hand_ins


def _by_student(submissions: Sequence[Submission]) -> dict[str, list[Submission]]:
    """Group them in the order read. Times with no zone cannot go in the ledger, so they set the order here."""
    by_student = defaultdict(list)
    for each in submissions:
        by_student[each.student].append(each)
    for own in by_student.values():
        if all(each.local_time for each in own):
            own.sort(key=lambda each: each.local_time or datetime.min)
    return by_student


def other_givens(issued: Issued, submission: Submission) -> Iterator[Notice]:
    """Point out an answers file whose givens are not those in the record, since its answers will all look wrong."""
    student = submission.student
    for problem, givens in (submission.givens or {}).items() if student in issued.homework.rows else ():
        if names := issued.givens_differ(student, issued.problem_now(problem), givens):
            message = (
                f"Its givens for {problem} are not those that this student was issued: {listed(names)} "
                "differ. It may be an older or another student's file, or the givens were edited. "
                "It was graded on the issued givens."
            )
            yield Notice("other-givens", message, submission.file, student=student)


def require_date_order(
    homework: Homework, filed: FiledWork, stored: Sequence[HandIn], adjustments: Mapping[str, Adjustments]
) -> None:
    """Stop if anyone's score depends on which half of a date is the month. A classmate's row must not decide that."""
    students = [each for each in dict.fromkeys(each.student for each in filed.other_reading) if each in homework.rows]
    if not students:
        return
    one, other = (
        score_students(homework, [*stored, *hand_ins], adjustments, students=students)
        for hand_ins in (filed.hand_ins, filed.other_reading)
    )
    if differing := [first for first, second in zip(one, other, strict=True) if first.score != second.score]:
        first = differing[0]
        example = next((each.message for each in filed.notices if each.kind == "ambiguous-date"), "")
        cause = f"The order of day and month decides {counted(len(differing), 'score')}, such as {first.id}'s."
        fix = f"{example} Nothing was graded: add --dates dmy (day first) or --dates mdy (month first)."
        raise SlipmarkError(cause, fix, file=first.file, line=first.row)
