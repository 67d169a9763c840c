"""Where one student stands on one problem, in the detail that their own page shows."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.homework.schedule import Schedule
from grader.results import Result
from slipmark.course.ledger.adjustments import NO_ADJUSTMENTS, Adjustments
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.marks import MarkCache, mark_papers
from slipmark.course.ledger.replay import Replay
from slipmark.course.ledger.scoring import ProblemScore, replayed, score_problem


@dataclass(frozen=True)
class ProblemProgress:
    """Nothing is read until `replay` is asked for, and nothing is marked until `marks` or `score` is."""

    homework: Homework
    item: Item
    student: str
    hand_ins: tuple[HandIn, ...]
    """Those that were taken."""
    adjustments: Adjustments
    cache: MarkCache | None

    @property
    def schedule(self) -> Schedule:
        """With this student's extension."""
        return self.adjustments.schedule_for(self.homework.assignment.schedule, self.student)

    @cached_property
    def replay(self) -> Replay:
        """Each hand-in's turn, the attempts used and left on each part, and what another hand-in would do."""
        return replayed(self.homework, self.item, self.student, self.hand_ins, self.adjustments)

    @cached_property
    def marks(self) -> list[Result]:
        """The grader's marks for the answers that stood after each turn."""
        papers = [(self.student, tuple(turn.standing.values())) for turn in self.replay.turns]
        return mark_papers(self.homework, self.item, papers, self.cache)

    @cached_property
    def score(self) -> ProblemScore:
        """The state that counts, with overrides and comments."""
        work, adjustments = {self.student: self.hand_ins}, {self.student: self.adjustments}
        return score_problem(self.homework, self.item, work, adjustments, self.cache)[self.student]

    @property
    def points(self) -> float:
        """What the problem adds to the student's score."""
        penalty = self.adjustments.penalty
        return self.item.points * (self.score.earned if penalty is None else self.score.result.score * (1 - penalty))


def problem_progress(
    homework: Homework,
    item: Item,
    student: str,
    hand_ins: Iterable[HandIn],
    adjustments: Adjustments = NO_ADJUSTMENTS,
    cache: MarkCache | None = None,
) -> ProblemProgress:
    """`hand_ins` may hold other problems' and other students' too."""
    own = (each for each in hand_ins if (each.student, each.problem) == (student, item.problem.id))
    return ProblemProgress(homework, item, student, tuple(each for each in own if not each.refused), adjustments, cache)
