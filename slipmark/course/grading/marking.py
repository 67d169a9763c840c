"""Grading a class's submissions against the issued work."""

from collections.abc import Iterator, Mapping, Sequence

import msgspec
import numpy as np

from bank.homework.assignment import Assignment
from bank.homework.issue import Homework
from bank.variants.sampling import take
from grader.marking import mark, score_of
from grader.notices import Notice
from grader.results import RESULTS_FORMAT, ClassResults, ProblemPoints, Result, StudentResult
from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.repeats import choose
from slipmark.progress import Progress, quietly

SCORE_DECIMALS = 4


class LateInPart(StudentResult, gc=False):
    """The result of a student whose problems were handed in at different times, and so bear different penalties."""

    penalties: dict[str, float] = msgspec.field(default_factory=dict)
    """By problem id. `penalty` is then what they come to, as a share of the whole score."""


def grade_class(homework: Homework, submissions: Sequence[Submission], progress: Progress = quietly) -> ClassResults:
    """A result for every student, in the order of issue. Of repeated submissions, the assignment's rule picks one."""
    assignment = homework.assignment

    def scores(repeated: Sequence[Submission]) -> list[float]:
        return [each.score or 0 for each in grade_submissions(homework, repeated)]

    chosen, notices = choose(submissions, assignment.schedule.repeats, scores)
    graded = {each.id: each for each in grade_submissions(homework, list(chosen.values()), progress)}
    students = [
        graded.get(student) or StudentResult(student, name, "missing", None, assignment.max_score)
        for student, name in homework.names.items()
    ]
    notices += unreadable_answers(students)
    untimed = [each for each in graded.values() if not each.submitted]
    if assignment.schedule.due and untimed:
        message = f"{len(untimed)} submission(s) carry no time, and count as on time."
        notices.append(Notice("no-time", message, untimed[0].file if len(untimed) == 1 else ""))
    points = {
        item.problem.id: ProblemPoints(
            item.problem.title, item.points, {part: item.part_points(part) for part in item.problem.parts}
        )
        for item in assignment.items
    }
    return ClassResults(RESULTS_FORMAT, assignment.title, assignment.max_score, points, notices, students)


def grade_submissions(
    homework: Homework, submissions: Sequence[Submission], progress: Progress = quietly
) -> list[StudentResult]:
    """A result for each submission, in order."""
    assignment, schedule = homework.assignment, homework.assignment.schedule
    rows = np.array([homework.rows[each.student] for each in submissions], dtype=np.intp)
    marked: list[dict[str, Result]] = [{} for _ in submissions]
    for item in progress(assignment.items, "Marking"):
        problem = item.problem
        columns = [item.column(part) for part in problem.parts]
        typed = [[each.answers.get(column, "") for column in columns] for each in submissions]
        results = mark(problem, take(homework.numbers[problem.id], rows), typed, assignment.policy)
        for problems, result in zip(marked, results, strict=True):
            problems[problem.id] = result
    graded = []
    for each, problems in zip(submissions, marked, strict=True):
        penalty = schedule.penalty(each.student, each.time)
        graded.append(
            StudentResult(
                id=each.student,
                name=homework.names[each.student],
                status="graded",
                score=_total(assignment, problems, penalty),
                max_score=assignment.max_score,
                problems=problems,
                late=schedule.is_late(each.student, each.time),
                penalty=penalty,
                submitted=each.time.isoformat() if each.time else "",
                file=each.file,
                row=each.row,
                lines=each.lines,
            )
        )
    return graded


def rescore(assignment: Assignment, student: StudentResult) -> None:
    """Add up a student's score again, after credits or the penalty were changed."""
    for item in assignment.items:
        result = student.problems[item.problem.id]
        result.score = score_of(item.problem, result.parts)
    if isinstance(student, LateInPart):
        earned = {item.problem.id: item.points * student.problems[item.problem.id].score for item in assignment.items}
        lost = sum(earned[problem] * penalty for problem, penalty in student.penalties.items())
        student.penalty = lost / sum(earned.values()) if lost else 0.0
    student.score = _total(assignment, student.problems, student.penalty)


def _total(assignment: Assignment, problems: Mapping[str, Result], penalty: float) -> float:
    earned = sum(item.points * problems[item.problem.id].score for item in assignment.items)
    return round(earned * (1 - penalty), SCORE_DECIMALS)


def unreadable_answers(students: Sequence[StudentResult]) -> Iterator[Notice]:
    for student in students:
        for problem, result in student.problems.items():
            for name, part in result.parts.items():
                if part.status == "unreadable":
                    column = f"{problem}.{name}"
                    row = student.lines.get(column, student.row)
                    message = f"Typed “{part.typed[:80]}”. {part.feedback}"
                    yield Notice("unreadable-answer", message, student.file, row, student.id, column)
