"""Where one student stands on one problem, and what the schedule lets them do next."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property, lru_cache
from typing import Literal

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.homework.policy import Policy
from bank.homework.schedule import Schedule
from bank.problem import Problem
from bank.variants.variant import Variant
from grader.marking import mark_variant
from grader.results import Result
from slipmark.course.ledger.attempts import Attempt
from slipmark.course.ledger.combining import Marked, counting

Closure = Literal["past-due", "used-up", "solution-seen"]


def takes_work(schedule: Schedule, student: str, now: datetime) -> bool:
    """Late work is taken only if it has a penalty, and until that leaves nothing."""
    penalised = schedule.late_penalty is not None or schedule.daily_penalty is not None
    return not schedule.is_late(student, now) or (penalised and schedule.penalty(student, now) < 1 - 1e-9)


def is_open(schedule: Schedule, now: datetime) -> bool:
    """Whether anyone at all may still hand in. The empty id has no extension."""
    return any(takes_work(schedule, student, now) for student in ("", *schedule.extensions))


@dataclass(frozen=True)
class Standing:
    homework: Homework
    item: Item
    student: str
    now: datetime
    attempts: Sequence[Attempt]
    unreadable: Attempt | None
    """The last hand-in, if it could not be read."""
    solution_seen: datetime | None

    @property
    def schedule(self) -> Schedule:
        return self.homework.assignment.schedule

    @cached_property
    def variant(self) -> Variant:
        return self.homework.variant(self.item, self.student)

    @property
    def left(self) -> int | None:
        """How many attempts remain, if there is a limit."""
        return None if self.schedule.attempts is None else max(self.schedule.attempts - len(self.attempts), 0)

    @property
    def closure(self) -> Closure | None:
        """Why nothing more can be handed in."""
        if self.left == 0:
            return "used-up"
        if not takes_work(self.schedule, self.student, self.now):
            return "past-due"
        return "solution-seen" if self.solution_seen else None

    @property
    def offers_solution(self) -> bool:
        return self.schedule.shows_solutions(self.student, self.now)

    @property
    def shows_solution(self) -> bool:
        """With `after_due` the student has to ask, as that ends their work on the problem whatever comes later."""
        return self.offers_solution and (self.schedule.solutions == "always" or self.solution_seen is not None)

    @cached_property
    def marked(self) -> list[Marked]:
        problem, policy = self.item.problem, self.homework.assignment.policy
        numbers, credit = tuple(self.variant.numbers.items()), tuple(policy.credit.items())
        typed = [tuple(each.answers.get(part, "") for part in problem.parts) for each in self.attempts]
        results = [_result(problem, numbers, each, credit, policy.decimal_mark) for each in typed]
        return [Marked(each.number, each.time, result) for each, result in zip(self.attempts, results, strict=True)]

    @property
    def counted(self) -> Marked | None:
        return counting(self.schedule, self.student, self.marked) if self.attempts else None

    @property
    def earned(self) -> float:
        return self.points(counted) if (counted := self.counted) else 0.0

    def points(self, marked: Marked) -> float:
        """What an attempt earns, after any penalty."""
        return self.item.points * marked.result.score * (1 - self.schedule.penalty(self.student, marked.time))


@lru_cache(maxsize=20_000)
def _result(
    problem: Problem,
    numbers: tuple[tuple[str, float], ...],
    typed: tuple[str, ...],
    credit: tuple[tuple[str, float], ...],
    decimal_mark: Literal[".", ","] | None,
) -> Result:
    """Every page shows the earlier attempts again, so their marks are kept, under all that they depend on."""
    answers = dict(zip(problem.parts, typed, strict=True))
    return mark_variant(Variant(problem, dict(numbers)), answers, Policy(dict(credit), decimal_mark))
