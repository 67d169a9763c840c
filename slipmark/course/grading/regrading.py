"""Grading again: what changed since the last results, and why."""

import csv
import io
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from bank.homework.issue import Homework
from grader.results import ClassResults, PartResult, StudentResult
from reports.exports.spreadsheets import csv_text
from slipmark.connectors.tables.decoding import decode
from slipmark.course.grading.never_lower import least_score
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments

CHANGES_FILE = "changes.csv"

_BY_HAND = "set by the instructor"


class MarkChange(NamedTuple):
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
    homework: Homework,
    previous: ClassResults,
    results: ClassResults,
    adjustments: Mapping[str, Adjustments],
    never_lower: bool = False,
) -> list[MarkChange]:
    """List each changed mark. With `never_lower`, put back each whole score that fell."""
    earlier = {student.id: student for student in previous.students}
    changes: list[MarkChange] = []
    for student in results.students:
        old, adjusted = earlier.get(student.id), adjustments.get(student.id, NO_ADJUSTMENTS)
        if old is None or old.score is None or old == student:
            continue
        of_parts = list(_part_changes(old, student, adjusted))
        changes += of_parts
        reason = _score_reason(old, student, adjusted, parts_changed=bool(of_parts))
        least = least_score(homework, old, student, adjusted) if never_lower else None
        if least is not None and (student.score is None or student.score < least):
            student.score, student.status = least, "graded"
            changes.append(MarkChange(student.id, "score", old.score, least, f"kept; it would have fallen: {reason}"))
        elif student.score != old.score:
            changes.append(MarkChange(student.id, "score", old.score, student.score, reason))
    return changes


def changes_table(path: Path, changes: Sequence[MarkChange]) -> str:
    """Add to the record of changes that is at `path`. A mark that is kept run after run is listed once."""
    earlier = decode(path.read_bytes(), str(path))[0] if path.exists() else ""
    earlier = earlier.rstrip("\r\n") + "\r\n" if earlier else csv_text([("id", "part", "before", "after", "reason")])
    last_listed = {tuple(row[:2]): row[2:4] for row in _rows(earlier)}
    rows = _rows(csv_text(changes))
    return earlier + csv_text(
        change for change, row in zip(changes, rows, strict=True) if last_listed.get(tuple(row[:2])) != row[2:4]
    )


def _rows(text: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""))


def _part_changes(old: StudentResult, student: StudentResult, adjusted: Adjustments) -> Iterator[MarkChange]:
    for problem, result in student.problems.items():
        earlier = old.problems[problem].parts if problem in old.problems else {}
        for name, part in result.parts.items():
            before, column = earlier.get(name), f"{problem}.{name}"
            if before is None or (part.credit, part.status) == (before.credit, before.status):
                if before and before.marked_credit is None and _is_kept(part, column, adjusted):
                    yield MarkChange(student.id, column, before.credit, part.credit, _kept_reason(before, part))
            elif column in adjusted.credits:
                yield MarkChange(student.id, column, before.credit, part.credit, _BY_HAND)
            elif _is_kept(part, column, adjusted):
                yield MarkChange(student.id, column, before.credit, part.credit, _kept_reason(before, part))
            else:
                yield MarkChange(student.id, column, before.credit, part.credit, _reason(before, part))


def _is_kept(part: PartResult, column: str, adjusted: Adjustments) -> bool:
    return part.marked_credit is not None and column not in adjusted.credits


def _kept_reason(before: PartResult, part: PartResult) -> str:
    return f"kept; it would have fallen to {part.marked_credit:g}: {_reason(before, part)}"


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


def _score_reason(old: StudentResult, student: StudentResult, adjusted: Adjustments, *, parts_changed: bool) -> str:
    if adjusted.score is not None or (adjusted.penalty is not None and old.penalty != student.penalty):
        return _BY_HAND
    if student.score is None:
        return "no submission was found this time"
    if parts_changed:
        return "the marks of its parts changed"
    if f"{old.penalty:.0%}" != f"{student.penalty:.0%}":
        return f"the late penalty went from {old.penalty:.0%} to {student.penalty:.0%}"
    return "the points, the parts or an override changed"
