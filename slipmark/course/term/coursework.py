"""One issued assignment while it is served: its record, its hand-ins, what staff granted, and the marks."""

import logging
import threading
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from datetime import datetime
from itertools import product
from pathlib import Path

from bank.homework.assignment import Item
from grader.results import ClassResults
from slipmark.course.grading.class_results import class_results_of
from slipmark.course.grading.overrides import OVERRIDES_FILE, load_overrides
from slipmark.course.issuing.record import ISSUED_FILE, Issued, open_issued
from slipmark.course.issuing.schema import ProblemSource, Record
from slipmark.course.ledger.adjustments import Adjustments, combined
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.renaming import still_current
from slipmark.course.ledger.store import Store
from slipmark.course.term.activity import Activity, Draft, Message
from slipmark.course.term.batching import Batcher
from slipmark.course.term.grants import granted
from slipmark.course.term.marks import LiveMarks, StudentMarks
from slipmark.course.term.problem_status import ProblemStatus, SentAnswers, SubmitOutcome
from slipmark.storage.files import file_stamp
from solvers.errors import SlipmarkError

MarksListener = Callable[["Coursework", Collection[str]], None]
"""Takes an assignment and the students whose marks in it may have changed. It must return at once."""

_log = logging.getLogger(__name__)


class Coursework:
    def __init__(self, folder: Path, name: str = "", listeners: Sequence[MarksListener] = ()) -> None:
        self.folder, self.name = folder, name
        self._listeners = listeners
        self._lock = threading.RLock()
        self._record_stamp = file_stamp(folder / ISSUED_FILE)
        self._live = LiveMarks(open_issued(folder))
        self._adjustments_stamp: object = None
        self._overrides: Mapping[str, Adjustments] = {}
        self._adjustments: Mapping[str, Adjustments] = {}
        self.overrides_fault: SlipmarkError | None = None
        """Why `overrides.yaml` cannot be used. What was last read from it stays in force for students."""
        self._batcher = Batcher(self._take_all)
        self.store = Store(self._live.issued)
        try:
            self.activity = Activity(folder)
        except SlipmarkError:
            self.store.close()
            raise

    def close(self) -> None:
        self.store.close()
        self.activity.close()

    @property
    def issued(self) -> Issued:
        """The record, read again if it has been replaced. If the new one cannot be used, the last stays in force."""
        if file_stamp(self.folder / ISSUED_FILE) != self._record_stamp:
            with self._lock:
                self._reload_record()
        return self._live.issued

    def live(self) -> LiveMarks:
        """Return the marks, after catching up with whatever any thread or process has stored."""
        with self._lock:
            self._reload_record()
            self._reload_adjustments()
            live = self._live
            changed = live.update(self.store.hand_ins(after=live.last_number), self._adjustments)
        self._tell_listeners(changed)
        return live

    def has_opened(self, now: datetime) -> bool:
        opens = self.issued.homework.assignment.schedule.opens
        return opens is None or now >= opens

    def is_finished(self, now: datetime) -> bool:
        """Say whether nobody can hand in any more. Work that has yet to open is not finished."""
        live = self.live()
        return not any(live.schedule(each).takes_work(each, now) for each in live.one_of_each_due_time())

    def marks(self, students: Collection[str]) -> dict[str, StudentMarks]:
        return self.live().scores(students)

    def results(self) -> ClassResults:
        """Give the marks that `slipmark grade` would give now, with no submission files."""
        live = self.checked()
        homework = live.issued.homework
        scores = [each.result for each in live.scores(homework.names).values()]
        return class_results_of(homework, scores, live.all_hand_ins(), self._adjustments)

    def checked(self) -> LiveMarks:
        """Return the marks for staff, who must not be given any that leave out their overrides."""
        live = self.live()
        if self.overrides_fault:
            raise self.overrides_fault.with_traceback(None)
        return live

    def marks_under(self, issued: Issued) -> LiveMarks:
        """Return the marks as they would be under another record, such as a correction that is not yet taken up."""
        store = Store(issued, in_memory=True)
        try:
            trial = LiveMarks(issued)
            grants = granted(issued, self.activity.log.entries())
            trial.update(store.hand_ins(), combined(load_overrides(issued), grants))
        finally:
            store.close()
        return trial

    def statuses(self, student: str, now: datetime, problem: str | None = None) -> list[ProblemStatus]:
        """Say where a student stands on each of their problems, or on the one that is named."""
        live = self.live()
        live.mark_expected()
        return self._statuses(live, student, now, problem)

    def hand_in(self, sent: SentAnswers) -> SubmitOutcome:
        """Take answers, or say why not. What is taken is on the disk when this returns."""
        return self._batcher.run(sent)

    def see_solution(self, student: str, problem: str, now: datetime) -> None:
        with self._lock:
            self.store.see_solution(student, problem, now)

    def messages(self, student: str | None = None) -> list[Message]:
        """List one student's queries and their replies, or everyone's, under the names of today."""
        issued = self.issued
        stored = self.activity.messages(*issued.student_ids(student)) if student else self.activity.messages()
        return [
            each._replace(student=issued.student_now(each.student), problem=issued.problem_now(each.problem))
            for each in stored
        ]

    def drafts(self, student: str, problem: str) -> list[tuple[str, Draft]]:
        """List what a student has typed on a problem's present numbers, with each part's name of today."""
        issued = self.issued
        return [
            (issued.part_now(name, part), draft)
            for each, name in product(issued.student_ids(student), issued.problem_ids(problem))
            for part, draft in self.activity.drafts(each, name).items()
            if still_current(issued, problem, draft.time)
        ]

    def _statuses(self, live: LiveMarks, student: str, now: datetime, problem: str | None) -> list[ProblemStatus]:
        homework = live.issued.homework
        if student not in homework.names:
            return []
        seen = self.store.solutions_seen(student)
        dues = (live.schedule(each).due_for(each) for each in live.one_of_each_due_time())
        last_due = max(filter(None, dues), key=datetime.timestamp, default=None)

        def status(item: Item) -> ProblemStatus:
            refused = [each for each in live.hand_ins(student) if each.refused and each.problem == item.id]
            return ProblemStatus(live.progress(student, item), now, refused, seen.get(item.id), last_due)

        return [status(item) for item in homework.items_for(student) if problem in (None, item.id)]

    def _take_all(self, batch: Sequence[SentAnswers]) -> list[SubmitOutcome | Exception]:
        """Decide on each submission, and store them with as few writes as can be."""
        outcomes: list[SubmitOutcome | Exception] = []
        with self._lock:
            for group in _without_repeats(batch):
                live, taken = self.live(), list[HandIn]()
                decided = [self._decide(live, sent, taken) for sent in group]
                try:
                    if taken:
                        self.store.add(taken)
                except SlipmarkError as error:
                    outcomes += [error] * len(group)
                else:
                    outcomes += decided
                    self.live().expect_pages_for(taken)
        return outcomes

    def _decide(self, live: LiveMarks, sent: SentAnswers, taken: list[HandIn]) -> SubmitOutcome | Exception:
        """A failure is returned and not raised, so that one bad submission cannot stop the others in its batch."""
        try:
            [status] = self._statuses(live, sent.student, sent.arrived, sent.problem)
            decision = status.decide(sent)
        except Exception as error:
            return error
        if decision.to_store:
            taken.append(decision.to_store)
        return decision.outcome

    def _reload_record(self) -> None:
        if (stamp := file_stamp(self.folder / ISSUED_FILE)) == self._record_stamp:
            return
        try:
            issued = open_issued(self.folder)
            self.store.belong_to(issued)
        except SlipmarkError as error:
            _log.warning("%s", error)
        else:
            # When only the class has changed, everyone's answers still earn what they did.
            cache = self._live.cache if _marks_alike(self._live.issued, issued) else None
            self._live, self._adjustments_stamp = LiveMarks(issued, cache), None
            self._tell_listeners(issued.homework.names)
        self._record_stamp = stamp

    def _reload_adjustments(self) -> None:
        stamp = file_stamp(self.folder / OVERRIDES_FILE), self.activity.log.version()
        if stamp == self._adjustments_stamp:
            return
        issued = self._live.issued
        try:
            self._overrides, self.overrides_fault = load_overrides(issued), None
        except SlipmarkError as error:
            self.overrides_fault = error
        self._adjustments = combined(self._overrides, granted(issued, self.activity.log.entries()))
        self._adjustments_stamp = stamp

    def _tell_listeners(self, students: Collection[str]) -> None:
        if students:
            for listener in self._listeners:
                listener(self, students)


def _without_repeats(batch: Sequence[SentAnswers]) -> Iterator[list[SentAnswers]]:
    """Split a batch wherever a student's problem comes up again, as the second has to be judged after the first."""
    group: dict[tuple[str, str], SentAnswers] = {}
    for sent in batch:
        if (sent.student, sent.problem) in group:
            yield list(group.values())
            group = {}
        group[sent.student, sent.problem] = sent
    yield list(group.values())


def _marks_alike(before: Issued, after: Issued) -> bool:
    """Say whether two records have the same problems and policy, and the same numbers for each student they share."""
    old, new = before.record, after.record
    old_ids, new_ids = [each.id for each in old.students], [each.id for each in new.students]
    students_only_added = new_ids[: len(old_ids)] == old_ids
    same_assignment = (old.secret, old.assignment) == (new.secret, new.assignment)
    return same_assignment and students_only_added and _sources_and_salts(old) == _sources_and_salts(new)


def _sources_and_salts(record: Record) -> dict[str, tuple[ProblemSource | None, str]]:
    return {name: (each.source, each.salt) for name, each in record.problems.items()}
