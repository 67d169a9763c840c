"""One assignment's hand-ins and marks, held in memory so that a page never marks the whole class again."""

import threading
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from bank.homework.assignment import Item
from bank.homework.schedule import Schedule
from grader.results import StudentResult
from slipmark.course.issuing.record import Issued
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.marks import MarkCache, mark_papers
from slipmark.course.ledger.progress import ProblemProgress, problem_progress
from slipmark.course.ledger.scoring import score_students
from slipmark.course.term.grants import ledger_of

STUDENTS_AT_ONCE = 100
"""Marking is faster in batches, but a student's own page may have to wait for one to finish."""


class StudentMarks(NamedTuple):
    result: StudentResult
    due: datetime | None
    """With any extension."""


class _Inputs(NamedTuple):
    """All that one student's marks depend on. It is replaced whole, so a cache can tell by identity if it is stale."""

    hand_ins: tuple[HandIn, ...] = ()
    adjustments: Adjustments = NO_ADJUSTMENTS


_NOTHING = _Inputs()


class LiveMarks:
    """The marks under one issue of the record. One thread at a time may update it, while any number read."""

    def __init__(self, issued: Issued, cache: MarkCache | None = None) -> None:
        self.issued = issued
        self.cache: MarkCache = cache or {}
        self.last_number = 0
        """The store's number for the newest hand-in that is held here."""
        self.version = 0
        """It rises with every change."""
        self._stored: dict[str, list[HandIn]] = defaultdict(list)
        self._adjustments: Mapping[str, Adjustments] = {}
        self._inputs: dict[str, _Inputs] = {}
        self._scores: dict[str, tuple[_Inputs, StudentMarks]] = {}
        self._progress: dict[tuple[str, str], ProblemProgress] = {}
        self._awaiting_marks: list[HandIn] = []
        self._marking = threading.Lock()

    def update(self, hand_ins: Sequence[HandIn], adjustments: Mapping[str, Adjustments]) -> set[str]:
        """Take in new hand-ins and the adjustments as they now are. Return the students whom that affects."""
        changed = {each.student for each in hand_ins}
        if adjustments is not self._adjustments:
            students = adjustments.keys() | self._adjustments.keys()
            changed |= {each for each in students if adjustments.get(each) != self._adjustments.get(each)}
            self._adjustments = adjustments
        for hand_in in hand_ins:
            self._stored[hand_in.student].append(hand_in)
            self.last_number = hand_in.number
        schedule = self.issued.homework.assignment.schedule
        for student in changed:
            own = adjustments.get(student, NO_ADJUSTMENTS)
            self._inputs[student] = _Inputs(tuple(ledger_of(schedule, self._stored[student], {student: own})), own)
        if changed:
            self.version += 1
        return changed & self.issued.homework.names.keys()

    def hand_ins(self, student: str) -> Sequence[HandIn]:
        """List a student's hand-ins in the order stored, with those that were refused."""
        return self._inputs.get(student, _NOTHING).hand_ins

    def all_hand_ins(self) -> list[HandIn]:
        return [each for student in self.issued.homework.names for each in self.hand_ins(student)]

    def adjustments(self, student: str) -> Adjustments:
        return self._inputs.get(student, _NOTHING).adjustments

    def schedule(self, student: str) -> Schedule:
        return self.adjustments(student).schedule_for(self.issued.homework.assignment.schedule, student)

    def one_of_each_due_time(self) -> list[str]:
        """List the enrolled students who have an extension, after an empty id that stands for all the others."""
        homework = self.issued.homework
        granted = [student for student, each in self._adjustments.items() if each.extension]
        extended = (*homework.assignment.schedule.extensions, *granted)
        return ["", *(each for each in extended if each in homework.names)]

    def progress(self, student: str, item: Item) -> ProblemProgress:
        inputs = self._inputs.get(student, _NOTHING)
        fresh = problem_progress(self.issued.homework, item, student, inputs.hand_ins, inputs.adjustments, self.cache)
        known = self._progress.get((student, item.id))
        if known and (known.hand_ins, known.adjustments) == (fresh.hand_ins, fresh.adjustments):
            return known
        self._progress[student, item.id] = fresh
        return fresh

    def expect_pages_for(self, hand_ins: Iterable[HandIn]) -> None:
        """Note work whose marks its students are about to ask for."""
        self._awaiting_marks.extend(hand_ins)

    def mark_expected(self) -> None:
        """Mark all such work together. At a deadline that is many times faster than marking it page by page."""
        with self._marking:
            by_problem = defaultdict(set)
            while self._awaiting_marks:
                hand_in = self._awaiting_marks.pop()
                by_problem[hand_in.problem].add(hand_in.student)
            for item in self.issued.homework.assignment.items:
                replays = {student: self.progress(student, item).replay for student in by_problem[item.id]}
                papers = [(each, tuple(turn.standing.values())) for each in replays for turn in replays[each].turns]
                mark_papers(self.issued.homework, item, papers, self.cache)

    def stale(self, students: Iterable[str]) -> list[str]:
        """List those whose score has to be worked out before it can be shown."""
        scores, inputs = self._scores, self._inputs
        return [each for each in students if each not in scores or scores[each][0] is not inputs.get(each, _NOTHING)]

    def scores(self, students: Collection[str]) -> dict[str, StudentMarks]:
        """Return the score of each of these students who is enrolled."""
        enrolled = [each for each in students if each in self.issued.homework.names]
        stale = self.stale(enrolled)
        for start in range(0, len(stale), STUDENTS_AT_ONCE):
            with self._marking:
                self._score(self.stale(stale[start : start + STUDENTS_AT_ONCE]))
        return {each: self._scores[each][1] for each in enrolled}

    def _score(self, students: Sequence[str]) -> None:
        homework = self.issued.homework
        inputs = {each: self._inputs.get(each, _NOTHING) for each in students}
        hand_ins = [hand_in for each in inputs.values() for hand_in in each.hand_ins]
        adjustments = {student: each.adjustments for student, each in inputs.items()}
        for result in score_students(homework, hand_ins, adjustments, students=students, cache=self.cache):
            due = adjustments[result.id].schedule_for(homework.assignment.schedule, result.id).due_for(result.id)
            self._scores[result.id] = inputs[result.id], StudentMarks(result, due)
