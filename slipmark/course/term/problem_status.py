"""What one student may do with one problem at one moment, and what becomes of answers that they send."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Literal, NamedTuple

from bank.homework.assignment import Item
from bank.homework.schedule import Schedule
from bank.variants.variant import Variant
from grader.answers.types import read_part, same_value
from grader.results import Result
from slipmark.course.ledger.hand_ins import HandIn, RefusedReason
from slipmark.course.ledger.progress import ProblemProgress

ClosedReason = Literal["past-due", "used-up", "solution-seen"]
SubmitOutcome = Literal["stored", "repeated", "blank", "unreadable", "overtaken", "part-used-up"] | ClosedReason


class SentAnswers(NamedTuple):
    """Answers that a student has sent from a problem's page."""

    student: str
    problem: str
    answers: Mapping[str, str]
    arrived: datetime
    attempt: int
    """The number that the page gave this hand-in. It shows which earlier ones the student had seen."""
    keep_right: bool = False
    """Whether to ignore a new answer to a part that is already right."""


class Decision(NamedTuple):
    outcome: SubmitOutcome
    to_store: HandIn | None = None


@dataclass(frozen=True)
class ProblemStatus:
    progress: ProblemProgress
    now: datetime
    refused: Sequence[HandIn]
    """Hand-ins that were kept but do not count, oldest first."""
    solution_seen: datetime | None
    last_due: datetime | None
    """The latest due time in the class, extensions included."""

    @property
    def item(self) -> Item:
        return self.progress.item

    @property
    def student(self) -> str:
        return self.progress.student

    @cached_property
    def schedule(self) -> Schedule:
        return self.progress.schedule

    @cached_property
    def variant(self) -> Variant:
        return self.progress.homework.variant(self.item, self.student)

    @property
    def attempts(self) -> int:
        """How many hand-ins were taken."""
        return len(self.progress.hand_ins)

    @property
    def standing(self) -> Mapping[str, str]:
        """Each part's latest answer."""
        turns = self.progress.replay.turns
        return turns[-1].standing if turns else dict.fromkeys(self.item.problem.parts, "")

    @property
    def latest_marks(self) -> Result | None:
        """The grader's marks for the standing answers. They may not be the ones that count."""
        return self.progress.marks[-1] if self.attempts else None

    @cached_property
    def right_parts(self) -> frozenset[str]:
        parts = self.latest_marks.parts if self.latest_marks else {}
        return frozenset(name for name, part in parts.items() if part.status == "correct")

    @cached_property
    def open_parts(self) -> list[str]:
        """The parts that are not yet right and still have an attempt."""
        replay = self.progress.replay
        return [name for name in self.item.problem.parts if name not in self.right_parts and replay.left(name) != 0]

    @property
    def late_work(self) -> list[HandIn]:
        return [each for each in self.refused if each.refused == "late"]

    @property
    def unreadable(self) -> HandIn | None:
        """The last hand-in, if none of its new answers could be read."""
        last = max((*self.refused, *self.progress.hand_ins), key=lambda each: each.number, default=None)
        return last if last and last.refused == "unreadable" else None

    @property
    def unread_parts(self) -> list[str]:
        """The parts of the last hand-in that was taken whose answers could not be read."""
        turns = self.progress.replay.turns
        return [name for name, outcome in turns[-1].outcomes.items() if outcome == "unreadable"] if turns else []

    @property
    def closed(self) -> ClosedReason | None:
        """Why nothing more is taken."""
        if all(self.progress.replay.left(name) == 0 for name in self.item.problem.parts):
            return "used-up"
        if self.solution_seen:
            return "solution-seen"
        return None if self.schedule.takes_work(self.student, self.now) else "past-due"

    @property
    def offers_solution(self) -> bool:
        """With `after_due`, a solution waits for every classmate's extension, as it could be passed on."""
        if self.schedule.solutions == "after_due":
            return self.last_due is not None and self.now > self.last_due
        return self.schedule.solutions == "always"

    @property
    def shows_solution(self) -> bool:
        """With `after_due` the student has to ask for it, because that ends their work on the problem."""
        return self.offers_solution and (self.schedule.solutions == "always" or self.solution_seen is not None)

    def decide(self, sent: SentAnswers) -> Decision:
        """Decide what to store of these answers. Nothing new is marked, so a refusal gives no mark away."""
        answers = self._changes(sent)
        if not answers:
            return Decision("repeated" if any(sent.answers.values()) else "blank")
        if self.solution_seen:
            return Decision("solution-seen")
        outcomes = self.progress.replay.outcomes(answers)
        answers = {name: text for name, text in answers.items() if outcomes[name] not in ("used-up", "blank")}
        if not answers:
            if "used-up" not in outcomes.values():
                return Decision("blank")
            return Decision("used-up" if self.closed == "used-up" else "part-used-up")
        if not self.schedule.takes_work(self.student, self.now):
            is_kept = bool(self.late_work) and self.late_work[-1].answers == answers
            return Decision("past-due", None if is_kept else self._hand_in(sent, answers, "late"))
        if all(outcomes[name] == "unreadable" for name in answers):
            return Decision("unreadable", self._hand_in(sent, answers, "unreadable"))
        unseen = self.progress.hand_ins[sent.attempt - 1 :]
        replaces_unseen = any(name in hand_in.answers for hand_in in unseen for name in answers)
        if replaces_unseen or not 1 <= sent.attempt <= self.attempts + 1:
            return Decision("overtaken")
        return Decision("stored", self._hand_in(sent, answers, ""))

    def _changes(self, sent: SentAnswers) -> dict[str, str]:
        """Leave out the answers that are empty, that already stand, or that would spoil a right one."""
        kept = self.right_parts if sent.keep_right else frozenset()
        given = {name: text for name, text in sent.answers.items() if text and name in self.standing}
        return {name: text for name, text in given.items() if name not in kept and not self.already_stands(name, text)}

    def already_stands(self, name: str, text: str) -> bool:
        """Say whether this text has the value of the part's latest answer."""
        if not (standing := self.standing[name]):
            return False
        mark = self.progress.homework.assignment.policy.decimal_mark
        new, old = (read_part(self.variant, name, each, mark) for each in (text, standing))
        return (text == standing and new.status != "unreadable") or same_value(self.variant, name, new, old)

    def _hand_in(self, sent: SentAnswers, answers: dict[str, str], refused: RefusedReason) -> HandIn:
        # A clock that is set back must not put a student's hand-ins out of order.
        time = max([sent.arrived, *(each.time for each in self.progress.hand_ins if each.time)])
        title = self.progress.homework.assignment.title
        return HandIn(title, self.student, self.item.id, answers, time, "web", refused)
