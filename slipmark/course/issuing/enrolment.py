"""Comparing a roster with the students in the record. A student keeps their place, and so their numbers, for good."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from msgspec import structs

from bank.variants.physical import Mask
from grader.notices import Notice
from slipmark.connectors.matching import Directory, canvas_id
from slipmark.connectors.records import Student
from slipmark.course.issuing.record import VERSION_LETTERS
from slipmark.course.issuing.review import MOST_STUDENTS_NAMED, Refusal, Review, students_text
from slipmark.course.issuing.schema import Record

MIXED_NAMES = "mixed-names"

_MOST_PAIRS_SHOWN = 3


@dataclass(frozen=True)
class Cohort:
    """Everyone who is to be in the record, in its order, and what their numbers are drawn from."""

    students: list[Student]
    enrolled: Mask
    """Whether each is on the roster."""
    returning: bool
    """Whether anyone who had left is back."""
    secret: str
    versions: int

    @cached_property
    def drawn_for(self) -> list[str]:
        """The name that each student's numbers are drawn for: their id, or their version's letter."""
        if self.versions:
            return [VERSION_LETTERS[row % self.versions] for row in range(len(self.students))]
        return [student.id for student in self.students]

    @property
    def dropped(self) -> list[str]:
        return [self.students[row].id for row in np.flatnonzero(~self.enrolled)]

    def any_enrolled(self, chosen: Mask) -> bool:
        return bool((chosen & self.enrolled[: len(chosen)]).any())

    def text(self, chosen: Mask) -> str:
        """Name those on the roster whom a mask chooses. It may stop short of the newest students."""
        rows = np.flatnonzero(chosen & self.enrolled[: len(chosen)])
        return students_text([self.students[row].id for row in rows], int(self.enrolled.sum()))


def version_students(count: int) -> list[Student]:
    return [Student(letter, f"Version {letter}") for letter in VERSION_LETTERS[:count]]


def enrolment(earlier: Record | None, roster: Sequence[Student], review: Review) -> tuple[list[Student], Mask, bool]:
    """The record's students with the roster taken up, whether each is on it, and whether anyone has come back."""
    if earlier is None:
        return list(roster), np.ones(len(roster), dtype=bool), False
    listed = {student.id: student for student in roster}
    known, were_dropped = {student.id for student in earlier.students}, set(earlier.dropped)
    absent = {student.id: student for student in earlier.students if student.id not in listed}
    joining = {student.id: student for student in roster if student.id not in known}
    renames = _renames(earlier, absent, joining, review)
    _check_holders(earlier.students, listed, review)
    students = []
    for student in earlier.students:
        now = listed.get(renames.get(student.id, student.id))
        students.append(_updated(student, now) if now else student)
    for name in renames.values():
        del joining[name]
    leaving = [name for name in absent if name not in renames and name not in were_dropped]
    returning = [name for name in earlier.dropped if renames.get(name, name) in listed]
    _report(leaving, list(joining), returning, renames, review)
    students += joining.values()
    return students, np.array([student.id in listed for student in students], dtype=bool), bool(returning)


def _check_holders(earlier: Sequence[Student], listed: Mapping[str, Student], review: Review) -> None:
    """Notice ids that have passed to other people, as when rows are numbered afresh or one column is sorted.

    Work, marks and links go with the id. An email address proves the mix-up, but a name may only be a placeholder.
    """
    if moved := _taken_from_classmates(earlier, listed, lambda each: each.email.casefold()):
        cause = f"These ids now have a classmate's email address, who would get their work and marks: {moved}."
        fix = "Give everyone their earlier id. If the earlier roster was wrong, leave those addresses out for one run."
        review.refusals.append(Refusal(f"{cause} {fix}"))
    elif moved := _taken_from_classmates(earlier, listed, lambda each: each.name):
        message = f"Warning: these ids now have a classmate's name, and work and marks go with the id: {moved}."
        review.note(MIXED_NAMES, f"{message} If the rows were sorted or numbered afresh, put the ids back.")


def _taken_from_classmates(
    earlier: Sequence[Student], listed: Mapping[str, Student], detail: Callable[[Student], str]
) -> str:
    """Name the ids whose detail was one other student's, who no longer has it. Empty if there are none."""
    counts = Counter(map(detail, earlier))
    owners = {detail(each): each.id for each in earlier if detail(each) and counts[detail(each)] == 1}
    found = []
    for before in (each for each in earlier if each.id in listed):
        now = detail(listed[before.id])
        owner = owners.get(now, before.id)
        if owner != before.id and (owner not in listed or detail(listed[owner]) != now):
            found.append(f"{before.id} has that of {owner}")
    more = f" and {len(found) - _MOST_PAIRS_SHOWN:,} more" if len(found) > _MOST_PAIRS_SHOWN else ""
    return ", ".join(found[:_MOST_PAIRS_SHOWN]) + more


def _updated(before: Student, now: Student) -> Student:
    """The student as the roster now has them. Work may already have been handed in under what they were called."""
    if before == now:
        return now
    changed = [name for name in (before.login, before.email) if name not in ("", now.login, now.email)]
    former = dict.fromkeys(name for name in (*before.former_ids, before.id, *changed) if name != now.id)
    return structs.replace(now, former_ids=tuple(former))


def _renames(
    earlier: Record, absent: dict[str, Student], joining: dict[str, Student], review: Review
) -> dict[str, str]:
    former = {old: student.id for student in earlier.students for old in student.former_ids}
    renames = review.renames(absent, joining, former)
    taken = set(renames.values())
    unexplained = [student for student in joining.values() if student.id not in taken]
    for student in unexplained:
        if student.id in former and former[student.id] not in absent:
            cause = f"'{student.id}' is an earlier id of {former[student.id]}, who is also on the roster."
            review.refusals.append(Refusal(f"{cause} Remove one of the two rows, or give the new student another id."))
    left = {name: student for name, student in absent.items() if name not in renames}
    pairs = _lookalikes(earlier, left, unexplained) if left and unexplained and not review.options.new_students else []
    olds, news = Counter(old for old, _ in pairs), Counter(new for _, new in pairs)
    certain = {old: new for old, new in pairs if olds[old] == news[new] == 1}
    for old, new in pairs:
        if old not in certain:
            cause = f"The new id '{new}' may be {old}, but it is not the only match. Say which with --rename OLD=NEW."
            review.refusals.append(Refusal(cause))
    if review.options.same_students:
        return renames | certain
    if certain:
        shown = ", ".join(f"'{new}' for '{old}'" for old, new in list(certain.items())[:_MOST_PAIRS_SHOWN])
        more = f" and {len(certain) - _MOST_PAIRS_SHOWN:,} more" if len(certain) > _MOST_PAIRS_SHOWN else ""
        cause = (
            f"The roster has new ids for students who look the same ({shown}{more}), and they would get new numbers. "
            "If they are different people, list both for one run."
        )
        review.refusals.append(Refusal(cause, certain, same_students=len(certain) > _MOST_PAIRS_SHOWN))
    return renames


def _lookalikes(earlier: Record, absent: dict[str, Student], joining: Sequence[Student]) -> list[tuple[str, str]]:
    """Pair an id that has left with a new one, if they share a number, a login, an email, an LMS's id or a name."""
    directory, pairs = Directory(earlier.students), []
    names = Counter(student.name for student in joining)
    for student in joining:
        found = directory.find(student.id) & absent.keys()
        others = [directory.find(text) for text in (student.login, student.email) if text]
        others.append(directory.with_canvas_id(canvas_id(student)))
        # A value that several students share is a placeholder, and says nothing.
        found.update(*(each & absent.keys() for each in others if len(each) == 1))
        if not found and student.name and names[student.name] == 1:
            namesakes = directory.called(student.name)
            found = namesakes & absent.keys() if len(namesakes) == 1 else set()
        pairs += [(old, student.id) for old in sorted(found)]
    return pairs


def _report(leaving: list[str], new: list[str], back: list[str], renames: dict[str, str], review: Review) -> None:
    if renames:
        review.note("student-renamed", f"New ids, with the same numbers: {students_text(list(renames.values()), 0)}.")
    if new:
        review.note("new-students", f"New on the roster: {students_text(new, 0)}.")
    if back:
        review.note("back-on-roster", f"Back on the roster, with the same numbers: {students_text(back, 0)}.")
    kept = "They are left out from now on, and their numbers and work are kept."
    if len(leaving) > MOST_STUDENTS_NAMED:
        review.note("left-roster", f"No longer on the roster: {students_text(leaving, 0)}. {kept}")
    else:
        review.changes += [Notice("left-roster", f"No longer on the roster. {kept}", student=each) for each in leaving]
