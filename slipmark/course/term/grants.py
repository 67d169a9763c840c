"""From the staff's log to the adjustments that scoring takes. `grade` and the server both use this."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from heapq import merge

from msgspec import structs

from bank.homework.schedule import Schedule
from slipmark.course.issuing.record import Issued
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments, UploadedHandIn
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.renaming import still_current, with_current_names
from slipmark.course.term.activity import ACTIVITY_FILE, Activity
from slipmark.course.term.log import (
    Acceptance,
    AssignmentMark,
    Extension,
    ExtraAttempt,
    Grant,
    LogEntry,
    PartMark,
    Upload,
)


def stored_grants(issued: Issued) -> dict[str, Adjustments]:
    """Read what staff have granted on the server, by student."""
    if not (issued.folder / ACTIVITY_FILE).exists():
        return {}
    with closing(Activity(issued.folder)) as activity:
        return granted(issued, activity.log.entries())


def granted(issued: Issued, entries: Sequence[LogEntry]) -> dict[str, Adjustments]:
    """Add up the grants that are in force. Attempts and uploads add; the latest extension, mark and comment hold."""
    found = {student: Adjustments(uploads=tuple(own)) for student, own in _uploads(issued, entries).items()}
    for grant in _in_force(issued, entries):
        found[grant.student] = _with(found.get(grant.student, NO_ADJUSTMENTS), grant)
    return found


def ledger_of(schedule: Schedule, stored: Iterable[HandIn], adjustments: Mapping[str, Adjustments]) -> list[HandIn]:
    """List the stored hand-ins as staff have left them, with those that staff uploaded, in the order of arrival.

    Work that was refused as late counts if it has been accepted, or if an extension or a new due time now covers it.
    """

    def settled(each: HandIn) -> HandIn:
        if each.refused != "late" or each.time is None:
            return each
        own = adjustments.get(each.student, NO_ADJUSTMENTS)
        if each.number in own.accepted:
            return structs.replace(each, refused="", excused=True)
        is_covered = own.schedule_for(schedule, each.student).takes_work(each.student, each.time)
        return structs.replace(each, refused="") if is_covered else each

    def arrival(each: tuple[datetime | None, HandIn]) -> float:
        return each[0].timestamp() if each[0] else 0.0

    sent = ((each.time, settled(each)) for each in stored)
    uploads = sorted((each for own in adjustments.values() for each in own.uploads), key=arrival)
    return [hand_in for _, hand_in in merge(sent, uploads, key=arrival)]


def with_present_names(issued: Issued, grant: Grant) -> Grant:
    """Follow any renaming of the student, the problem or the part since the grant was made."""
    grant = structs.replace(grant, student=issued.student_now(grant.student))
    if isinstance(grant, PartMark):
        problem, _, part = issued.column_now(f"{grant.problem}.{grant.part}").partition(".")
        return structs.replace(grant, problem=problem, part=part)
    if isinstance(grant, ExtraAttempt | Acceptance):
        return structs.replace(grant, problem=issued.problem_now(grant.problem))
    return grant


def _uploads(issued: Issued, entries: Iterable[LogEntry]) -> dict[str, list[UploadedHandIn]]:
    """Gather the uploaded work that is in force, by student, under the names of today."""
    found = defaultdict(list)
    uploaded = (
        (entry, each) for entry in entries if isinstance(entry.action, Upload) for each in entry.action.hand_ins
    )
    # Undone ones are counted too, so that a hand-in keeps its number.
    for count, (entry, stored) in enumerate(uploaded, 1):
        hand_in = with_current_names(issued, structs.replace(stored, number=-count))
        if not entry.undone_time and still_current(issued, hand_in.problem, entry.time):
            found[hand_in.student].append(UploadedHandIn(entry.time, hand_in))
    return found


def _in_force(issued: Issued, entries: Iterable[LogEntry]) -> Iterator[Grant]:
    for entry in entries:
        if entry.undone_time or not isinstance(entry.action, Grant):
            continue
        grant = with_present_names(issued, entry.action)
        # What was granted on a problem lapses when the problem is drawn afresh, as the student's answers do.
        has_lapsed = isinstance(grant, PartMark | ExtraAttempt) and not still_current(issued, grant.problem, entry.time)
        if grant.student in issued.homework.names and not has_lapsed:
            yield grant


def _with(earlier: Adjustments, grant: Grant) -> Adjustments:
    match grant:
        case Extension():
            until = max(grant.until, earlier.extension or grant.until, key=datetime.timestamp)
            return replace(earlier, extension=until)
        case Acceptance():
            return replace(earlier, accepted=earlier.accepted | {grant.hand_in})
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
