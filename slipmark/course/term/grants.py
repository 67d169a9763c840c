"""From the staff's log to the adjustments that scoring takes. `grade` and the server both use this."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import replace
from datetime import datetime

from msgspec import structs

from bank.homework.schedule import Schedule
from slipmark.course.issuing.record import Issued
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.term.activity import ACTIVITY_FILE, Activity
from slipmark.course.term.log import AssignmentMark, CourseChange, Extension, ExtraAttempt, Grant, LogEntry, PartMark


def stored_grants(issued: Issued) -> dict[str, Adjustments]:
    """Read what staff have granted on the server, by student."""
    if not (issued.folder / ACTIVITY_FILE).exists():
        return {}
    with closing(Activity(issued.folder)) as activity:
        return granted(issued, activity.log.entries())


def granted(issued: Issued, entries: Iterable[LogEntry]) -> dict[str, Adjustments]:
    """Add up the grants that are in force. Attempts add; the latest extension, mark and comment hold."""
    found: dict[str, Adjustments] = {}
    for grant in _in_force(issued, entries):
        found[grant.student] = _with(found.get(grant.student, NO_ADJUSTMENTS), grant)
    return found


def with_late_work_taken(
    schedule: Schedule, hand_ins: Iterable[HandIn], adjustments: Mapping[str, Adjustments]
) -> list[HandIn]:
    """Count the work that was refused as late, wherever an extension or a new due time now covers it."""

    def is_covered(each: HandIn) -> bool:
        own = adjustments.get(each.student, NO_ADJUSTMENTS).schedule_for(schedule, each.student)
        return each.time is not None and own.takes_work(each.student, each.time)

    return [
        structs.replace(each, refused="") if each.refused == "late" and is_covered(each) else each for each in hand_ins
    ]


def with_present_names(issued: Issued, grant: Grant) -> Grant:
    """Follow any renaming of the student, the problem or the part since the grant was made."""
    grant = structs.replace(grant, student=issued.student_now(grant.student))
    if isinstance(grant, PartMark):
        problem, _, part = issued.column_now(f"{grant.problem}.{grant.part}").partition(".")
        return structs.replace(grant, problem=problem, part=part)
    if isinstance(grant, ExtraAttempt):
        return structs.replace(grant, problem=issued.problem_now(grant.problem))
    return grant


def _in_force(issued: Issued, entries: Iterable[LogEntry]) -> Iterator[Grant]:
    for entry in entries:
        if entry.undone_time or isinstance(entry.action, CourseChange):
            continue
        grant = with_present_names(issued, entry.action)
        # What was granted on a problem lapses when the problem is drawn afresh, as the student's answers do.
        reissued = issued.reissued.get(grant.problem) if isinstance(grant, PartMark | ExtraAttempt) else None
        has_lapsed = reissued is not None and entry.time < reissued
        if grant.student in issued.homework.names and not has_lapsed:
            yield grant


def _with(earlier: Adjustments, grant: Grant) -> Adjustments:
    match grant:
        case Extension():
            until = max(grant.until, earlier.extension or grant.until, key=datetime.timestamp)
            return replace(earlier, extension=until)
        case ExtraAttempt():
            count = earlier.extra_attempts.get(grant.problem, 0) + 1
            return Adjustments(extra_attempts={grant.problem: count}).over(earlier)
        case PartMark():
            column = f"{grant.problem}.{grant.part}"
            credits = {} if grant.credit is None else {column: grant.credit}
            comments = {column: grant.comment} if grant.comment else {}
            return Adjustments(credits=credits, comments=comments).over(earlier)
        case AssignmentMark():
            return Adjustments(score=grant.score, comment=grant.comment).over(earlier)
