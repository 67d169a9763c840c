"""Grading again: what changed since the last results, and the promise never to lower a mark."""

from collections.abc import Iterator
from typing import NamedTuple

from bank.homework.assignment import Assignment
from grader.results import ClassResults, PartResult, StudentResult
from slipmark.course.grading.marking import rescore
from slipmark.course.grading.overrides import Overrides


class Change(NamedTuple):
    student: str
    column: str
    """`PROBLEM.PART`, with credits from 0 to 1; or `score`, in points."""
    before: float | None
    after: float | None
    reason: str

    def __str__(self) -> str:
        before, after = ("none" if each is None else f"{each:g}" for each in (self.before, self.after))
        return f"{self.student}: {self.column}: {before} → {after}: {self.reason}"


def regrade(
    assignment: Assignment,
    previous: ClassResults,
    results: ClassResults,
    overrides: Overrides | None,
    never_lower: bool,
) -> list[Change]:
    """List each changed mark. With `never_lower`, put back those that fell, unless the instructor set them."""
    earlier = {student.id: student for student in previous.students}
    changes: list[Change] = []
    for student in results.students:
        if (old := earlier.get(student.id)) and (old.score is not None) and old != student:
            changes += _regrade_student(assignment, old, student, overrides, never_lower)
    return changes


def _regrade_student(
    assignment: Assignment, old: StudentResult, student: StudentResult, overrides: Overrides | None, never_lower: bool
) -> Iterator[Change]:
    set_whole = overrides is not None and overrides.sets(student.id)
    set_parts = changed = False
    for column, before, part in _parts(old, student):
        is_set = overrides is not None and overrides.sets(student.id, column)
        if part.credit == before.credit and part.status == before.status:
            continue
        set_parts, changed = set_parts or is_set, True
        reason = "set by the instructor" if is_set else _reason(before, part)
        if never_lower and not is_set and part.credit < before.credit:
            reason = f"kept; it would have fallen to {part.credit:g}: {reason}"
            part.marked_credit, part.credit = part.credit, before.credit
        yield Change(student.id, column, before.credit, part.credit, reason)
    if never_lower and changed and not set_whole:
        rescore(assignment, student)
    reason = "set by the instructor" if set_whole else _score_reason(old, student, changed)
    lower = student.score is None or student.score < (old.score or 0)
    if never_lower and lower and not (set_whole or set_parts):
        yield Change(student.id, "score", old.score, old.score, f"kept; it would have fallen: {reason}")
        student.score, student.status = old.score, "graded"
    elif student.score != old.score:
        yield Change(student.id, "score", old.score, student.score, reason)


def _parts(old: StudentResult, student: StudentResult) -> Iterator[tuple[str, PartResult, PartResult]]:
    for problem, result in student.problems.items():
        earlier = old.problems[problem].parts if problem in old.problems else {}
        yield from (
            (f"{problem}.{name}", earlier[name], part) for name, part in result.parts.items() if name in earlier
        )


def _reason(before: PartResult, part: PartResult) -> str:
    def verdict(each: PartResult) -> str:
        named = each.explanations if each.status == "diagnosed" else []
        return each.status + (f" ({' or '.join(' + '.join(ids) for ids in named)})" if named else "")

    if before.typed != part.typed:
        return f"the answer is now “{part.typed[:60]}”, which is {verdict(part)}"
    if verdict(before) != verdict(part):
        return f"was {verdict(before)}, is now {verdict(part)}"
    if before.marked_credit is not None:
        return "the earlier mark was set by the instructor or kept from before"
    return f"the credit for {verdict(part)} changed"


def _score_reason(old: StudentResult, student: StudentResult, parts_changed: bool) -> str:
    if student.score is None:
        return "no submission was found this time"
    if old.penalty != student.penalty:
        return f"the late penalty went from {old.penalty:.0%} to {student.penalty:.0%}"
    return "the marks of its parts changed" if parts_changed else "the points, the parts or an override changed"
