"""The log, and what is waiting for staff, as their pages list them."""

from collections.abc import Iterable, Iterator
from datetime import datetime, tzinfo
from typing import Literal, NamedTuple

from bank.homework.assignment import Item
from reports.wording import counted, part_letters, percent_text, points_text
from slipmark.course.term.coursework import Coursework
from slipmark.course.term.grants import with_present_names
from slipmark.course.term.log import (
    Acceptance,
    Action,
    AssignmentMark,
    CourseChange,
    Extension,
    ExtraAttempt,
    Grant,
    LogEntry,
    PartMark,
    Upload,
)
from slipmark.web.site import person
from slipmark.web.staff.forms import author
from slipmark.web.times import short_time


class LogRow(NamedTuple):
    entry: LogEntry
    work: Coursework | None
    """The assignment whose log holds it. None for the course's own."""
    student: str
    name: str
    zone: tzinfo | None

    @property
    def may_undo(self) -> bool:
        """An assistant may undo only what they did themselves."""
        is_own = self.work is not None and self.entry.author.endswith((author(), f"({person().id})"))
        return self.entry.can_be_undone and (person().role == "instructor" or is_own)


class Waiting(NamedTuple):
    kind: Literal["query", "late"]
    work: Coursework
    student: str
    name: str
    item: Item
    time: datetime
    text: str


def log_rows(work: Coursework, student: str | None = None) -> list[LogRow]:
    """List an assignment's log, or the entries about one student, newest first."""
    issued, rows = work.issued, []
    for entry in reversed(work.activity.log.entries()):
        about = ""
        if isinstance(entry.action, Grant):
            grant = with_present_names(issued, entry.action)
            entry, about = entry._replace(action=grant), grant.student
        if student in (None, about):
            name = issued.homework.names.get(about) or about
            rows.append(LogRow(entry, work, about, name, issued.homework.assignment.schedule.zone))
    return rows


def describe(action: Action, work: Coursework | None) -> str:
    """Say in a few words what was done. A comment's own text is shown separately."""
    assignment = work.issued.homework.assignment if work else None
    items = {item.id: item for item in assignment.items} if assignment else {}
    zone = assignment.schedule.zone if assignment else None
    match action:
        case Extension():
            return f"Extended to {short_time(action.until, zone)}"
        case Acceptance():
            return f"Accepted work sent on {short_time(action.sent, zone)}"
        case Upload():
            students = counted(len({each.student for each in action.hand_ins}), "student")
            return (
                f"Uploaded the answers of {students}{f' to {assignment.title}' if assignment else ''}, in {action.file}"
            )
        case ExtraAttempt():
            item = items.get(action.problem)
            return f"Gave another attempt at {item.problem.title if item else action.problem}"
        case PartMark():
            return _describe_part_mark(action, items.get(action.problem))
        case AssignmentMark():
            return "Commented" if action.score is None else f"Set the score to {points_text(action.score)}"
        case CourseChange():
            return action.summary


def waiting(works: Iterable[Coursework]) -> list[Waiting]:
    """List the queries that have no reply and the late work that has not been accepted, oldest first."""
    return sorted((each for work in works for each in _waiting_in(work)), key=lambda each: each.time)


def _describe_part_mark(mark: PartMark, item: Item | None) -> str:
    if item and mark.part in item.problem.parts:
        place = f"{item.problem.title} ({part_letters(item.problem)[mark.part]})"
        worth = points_text((mark.credit or 0) * item.part_points(mark.part))
    else:
        place, worth = f"{mark.problem}.{mark.part}", percent_text(mark.credit or 0)
    return f"Commented on {place}" if mark.credit is None else f"Set {place} to {worth}"


def _waiting_in(work: Coursework) -> Iterator[Waiting]:
    live = work.live()
    names = live.issued.homework.names
    items = {item.id: item for item in live.issued.homework.assignment.items}
    last_messages = {(each.student, each.problem): each for each in work.messages()}
    late = {(each.student, each.problem): each for each in live.all_hand_ins() if each.refused == "late"}
    for (student, problem), message in last_messages.items():
        if not message.author and student in names and problem in items:
            yield Waiting("query", work, student, names[student], items[problem], message.time, message.text)
    for (student, problem), hand_in in late.items():
        # A reply after it is how staff turn it down.
        last = last_messages.get((student, problem))
        if hand_in.time and problem in items and not (last and last.author and last.time >= hand_in.time):
            yield Waiting("late", work, student, names[student], items[problem], hand_in.time, "")
