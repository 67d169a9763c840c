"""Taking up an edit to an assignment that is already issued, after seeing what it does to the marks."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import msgspec

from bank.format.documents import parse_document, read_source
from grader.results import StudentResult
from slipmark.course.issuing.generate import apply_plan
from slipmark.course.issuing.plan import IssueOptions, IssuePlan
from slipmark.course.term.marks import LiveMarks
from slipmark.course.term.term import Term
from slipmark.course.term.totals import SHARE_DECIMALS
from solvers.errors import SlipmarkError

DATE_FIELDS = ("opens", "due")


class ScoreChange(NamedTuple):
    before: StudentResult
    after: StudentResult

    @property
    def gain(self) -> float:
        """The change as a share of full marks, since a correction may change those too."""
        before, after = ((each.score or 0) / each.max_score for each in self)
        return round(after - before, SHARE_DECIMALS)


@dataclass(frozen=True)
class Correction:
    plan: IssuePlan
    changes: list[ScoreChange]
    """The students whose score or maximum would change, with the greatest loss first. Empty if the plan is refused."""

    @property
    def fingerprint(self) -> str:
        return _fingerprint(self.plan)


def review(term: Term, name: str, options: IssueOptions | None = None) -> Correction:
    """Mark everyone's work under an assignment's files as they now are. Nothing is written."""
    plan, work = term.plan_assignment(name, options), term.works[name]
    if plan.refusals:
        return Correction(plan, [])
    return Correction(plan, _changes(work.checked(), work.marks_under(plan.issued)))


def take_up(term: Term, name: str, options: IssueOptions, fingerprint: str) -> IssuePlan:
    """Take up the correction that was reviewed, and no other."""
    with term.changing():
        plan = term.plan_assignment(name, options)
        if _fingerprint(plan) != fingerprint:
            raise SlipmarkError("The files have changed since you reviewed them.", "Review them again.")
        apply_plan(plan)
    return plan


def take_up_if_harmless(term: Term, name: str) -> bool:
    """Take up an assignment's edits if none is refused and no mark changes. Say whether that was so."""
    with term.changing():
        correction = review(term, name)
        is_harmless = not correction.plan.refusals and not correction.changes
        if is_harmless:
            apply_plan(correction.plan)
    return is_harmless


def only_dates_differ(term: Term, name: str) -> bool:
    """Say whether an assignment's files differ from what was issued in nothing but `opens` and `due`."""
    source, issued = term.course.assignments[name].source, term.works[name].issued
    if any(not path.samefile(source) for path in issued.edited_sources()):
        return False
    return _without_dates(read_source(source)) == _without_dates(issued.record.assignment)


def _without_dates(text: str) -> object:
    data = parse_document(text, "").data
    return {key: value for key, value in data.items() if key not in DATE_FIELDS} if isinstance(data, Mapping) else data


def _changes(before: LiveMarks, after: LiveMarks) -> list[ScoreChange]:
    students = before.issued.homework.names
    old, new = before.scores(students), after.scores(students)
    changes = [ScoreChange(old[each].result, new[each].result) for each in old if each in new]
    return sorted(filter(_is_real, changes), key=lambda change: change.gain)


def _is_real(change: ScoreChange) -> bool:
    before, after = change
    return before.score != after.score or (before.score is not None and before.max_score != after.max_score)


def _fingerprint(plan: IssuePlan) -> str:
    record = plan.issued.record
    texts = record.assignment, record.time_zone, {name: each.source for name, each in record.problems.items()}
    return hashlib.sha256(msgspec.json.encode(texts)).hexdigest()[:16]
