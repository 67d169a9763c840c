"""Turning the outcomes of one student's answers into marks, charging each mistake once.

Nothing here sees a student's numbers or givens, so students with equal outcomes have equal verdicts.
"""

from collections.abc import Sequence
from functools import lru_cache

from bank.homework.policy import Policy
from bank.problem import Part, Problem
from grader import feedback
from grader.diagnosis.findings import Cause
from grader.diagnosis.papers import working_order
from grader.marked_parts import Explanations, Verdict
from grader.outcomes import Outcome
from grader.results import WRONG_DIMENSION, Status
from solvers.mistakes.catalogue import Mistake
from solvers.units.quantities import printed_unit

_OPENINGS: dict[Status, str] = {
    "correct": "Correct.", "follow_through": "Follows from an earlier error.", "diagnosed": "Not right.",
    "incorrect": "Not right.", "wrong_unit": "Wrong unit.", "unreadable": "Could not be read.", "blank": "No answer.",
}  # fmt: skip


def paper_verdicts(problem: Problem, policy: Policy, outcomes: Sequence[Outcome]) -> list[Verdict]:
    """Give each part's verdict. Its advice may hold placeholders, for the student's own givens."""
    paper, in_order = _MarkedPaper(problem, policy), _in_working_order(problem)
    for at, part in in_order:
        if outcomes[at].kind == "right":
            paper.verdicts[part.name] = _verdict(part, outcomes[at], "correct", policy.for_status("correct"))
    for at, part in in_order:
        if outcomes[at].kind in ("follows", "wrong"):
            paper.mark(at, part, outcomes[at])
    return [paper.verdicts.get(name) or _unmarked(outcomes[at], policy) for at, name in enumerate(problem.parts)]


@lru_cache(maxsize=256)
def _in_working_order(problem: Problem) -> list[tuple[int, Part]]:
    parts = list(problem.parts.values())
    return [(at, parts[at]) for at in working_order(problem)]


def _unmarked(outcome: Outcome, policy: Policy) -> Verdict:
    """Give the verdict on an answer that holds no number to compare."""
    status = outcome.kind
    assert status in ("wrong_unit", "unreadable", "blank"), "every answer that was read has been marked"
    opening = WRONG_DIMENSION if status == "wrong_unit" and outcome.is_formula else _OPENINGS[status]
    text = opening if status == "blank" else feedback.one_line(f"{opening} {outcome.message}")
    return Verdict(status, policy.for_status(status), text)


def _verdict(
    part: Part,
    outcome: Outcome,
    status: Status,
    credit: float,
    advice: str = "",
    ids: Explanations = (),
    step: str = "",
) -> Verdict:
    """Make a verdict whose first line gives the status, and how the answer was read."""
    opening = f"{_OPENINGS[status]} Read as {outcome.read_as}"
    unit = printed_unit(part.unit) if part.takes_a_number else ""
    remark = f" {feedback.one_line(outcome.message)}" if outcome.message else ""
    return Verdict(status, credit, opening, part.takes_a_number, f"{unit}.{remark}", advice, ids, step)


class _MarkedPaper:
    """One student's wrong answers, marked in the order of working."""

    def __init__(self, problem: Problem, policy: Policy) -> None:
        self.problem, self.policy = problem, policy
        self.verdicts: dict[str, Verdict] = {}
        """Those marked so far. The right ones are here from the start."""
        self.charged: dict[int, tuple[str, Sequence[Cause]]] = {}
        """By its index, the name of each diagnosed part, and the causes that were named there."""
        self.unexplained: set[str] = set()
        """The parts that are wrong for no known cause, and those that follow from them."""

    def mark(self, at: int, part: Part, outcome: Outcome) -> None:
        problem, causes = self.problem, outcome.causes
        status: Status = "follow_through"
        step = ""
        if outcome.kind == "follows":
            credit, text, ids = self._followed(part, self._wrong_among(self._earlier(part)))
        elif self.charged and (source := self._repeated(at, causes)):
            ids = self.verdicts[source].explanations
            credit, text = self.policy.for_follow_through(explained=True), feedback.repeated(problem, source)
        elif outcome.agrees_with is not None:
            credit, text, ids = self._followed(part, [list(problem.parts)[outcome.agrees_with]], by_route=True)
        elif causes:
            status, step = "diagnosed", feedback.faulty_step(problem, part.name, causes[0].mistakes)
            # On a tie the student gets the benefit of the doubt.
            credit = max(min(map(self.policy.for_mistake, self._uncharged(cause))) for cause in causes if cause.tied)
            text = feedback.diagnosed(problem, part.name, tuple([cause.mistakes for cause in causes]))
            ids = tuple([tuple([each.mistake.id for each in cause.mistakes]) for cause in causes])
            self.charged[at] = part.name, causes
        else:
            status, credit, ids = "incorrect", self.policy.for_status("incorrect"), ()
            earlier = self._earlier(part)
            last_right = earlier[-1] if earlier and self.verdicts[earlier[-1]].status == "correct" else ""
            text = feedback.unexplained(problem, part, outcome.clue, last_right)
            self.unexplained.add(part.name)
        if status != "follow_through":
            text += f"\n{feedback.unfilled_pointer(problem, step or part.name)}"
        self.verdicts[part.name] = _verdict(part, outcome, status, credit, f"\n{text}", ids, step)

    def _earlier(self, part: Part) -> list[str]:
        """List the marked parts that this one is worked out from."""
        return [name for name in feedback.way_to(self.problem, part.name)[:-1] if name in self.verdicts]

    def _wrong_among(self, earlier: Sequence[str]) -> list[str]:
        """Find the wrong answers that a part follows from. Another route may use a part that its formula does not."""
        wrong = [name for name in earlier if self.verdicts[name].status in ("diagnosed", "incorrect")]
        wrong = wrong or [name for name in earlier if self.verdicts[name].status != "correct"]
        return wrong or [name for name, each in self.verdicts.items() if each.status != "correct"][-1:]

    def _followed(self, part: Part, sources: Sequence[str], by_route: bool = False) -> tuple[float, str, Explanations]:
        """Give the credit, the words and the causes of an answer that follows from these wrong ones."""
        explained = self.unexplained.isdisjoint(sources)
        if not explained:
            self.unexplained.add(part.name)
        ids = next((self.verdicts[name].explanations for name in sources if self.verdicts[name].explanations), ())
        words = feedback.agrees_with if by_route else feedback.followed
        return self.policy.for_follow_through(explained=explained), words(self.problem, sources), ids

    def _repeated(self, at: int, causes: Sequence[Cause]) -> str:
        """Find an earlier part where one working, which gives both numbers, was already charged in full."""
        for earlier, (name, earlier_causes) in self.charged.items():
            same = [cause for cause in causes if cause.gives[earlier] and not self._uncharged(cause)]
            if same or any(cause.gives[at] for cause in earlier_causes):
                return name
        return ""

    def _uncharged(self, cause: Cause) -> list[Mistake]:
        paid: set[str] = set()
        for at, (name, _) in self.charged.items():
            if cause.gives[at]:
                paid.update(*self.verdicts[name].explanations)
        return [each.mistake for each in cause.mistakes if each.mistake.id not in paid]
