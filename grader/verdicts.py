"""Turning one student's comparison and findings into marks, charging each mistake once."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from bank.homework.policy import Policy
from bank.problem import Part
from bank.variants.variant import Variant
from grader import feedback
from grader.answers.numbers import Reading
from grader.diagnosis.explanations import Explanation, Finding
from grader.results import PartResult, Status

_OPENINGS = {"wrong_unit": "Wrong unit.", "unreadable": "Could not be read.", "blank": "No answer."}


def unmarked(typed: str, reading: Reading, policy: Policy) -> PartResult:
    """The result for an answer that holds no number to compare."""
    status: Status = "blank" if reading.status == "ok" else reading.status
    text = _OPENINGS[status] if status == "blank" else feedback.one_line(f"{_OPENINGS[status]} {reading.message}")
    return PartResult(status, policy.for_status(status), text, [], typed)


def correct(typed: str, reading: Reading, part: Part, variant: Variant, policy: Policy) -> PartResult:
    text = feedback.verdict("Correct.", part, reading, variant)
    return PartResult("correct", policy.for_status("correct"), text, [], typed, reading.value)


@dataclass
class Sheet:
    """One student's wrong numbers, marked in the order of working."""

    variant: Variant
    policy: Policy
    findings: Sequence[Finding]
    results: dict[str, PartResult]
    """Those marked so far. The right ones are here from the start."""
    charged: dict[str, str] = field(default_factory=dict)
    """The part on which each mistake was charged."""

    def mark(self, at: int, part: Part, typed: str, reading: Reading, key: float, follows: bool) -> None:
        explanations = next((each.explanations for each in self.findings if each.parts >> at & 1), None)
        step, ids = "", [[each.mistake.id for each in explanation] for explanation in explanations or ()]
        status: Status = "follow_through"
        credit = self.policy.for_status(status)
        earlier = [name for name in feedback.way_to(self.variant.problem, part.name)[:-1] if name in self.results]
        if follows:
            wrong = [name for name in earlier if self.results[name].status in ("diagnosed", "incorrect")]
            wrong = wrong or [name for name, each in self.results.items() if each.status != "correct"][-1:]
            cause = feedback.followed(self.variant.problem, wrong)
            ids = next((self.results[name].explanations for name in wrong if self.results[name].explanations), [])
        elif not explanations:
            status, credit = "incorrect", self.policy.for_status("incorrect")
            right = [name for name in earlier if self.results[name].status == "correct"]
            last_right = right[-1] if right and right[-1] == earlier[-1] else ""
            cause = feedback.unexplained(part, reading.value or 0.0, key, last_right, self.variant)
        elif source := self._already_charged(at, explanations):
            cause = feedback.repeated(self.variant.problem, source)
        else:
            status, step = "diagnosed", feedback.faulty_step(self.variant.problem, part.name, explanations[0])
            # On a tie the student gets the benefit of the doubt.
            credit = max(self._credit(at, each) for each in explanations)
            cause = feedback.diagnosed(explanations, self.variant)
            for name in (self._charge(at, each, one) for one in explanations for each in range(len(one))):
                self.charged.setdefault(name, part.name)
        opening = "Follows from an earlier error." if status == "follow_through" else "Not right."
        lines = [feedback.verdict(opening, part, reading, self.variant), cause]
        if status != "follow_through":
            lines.append(feedback.pointer(step or part.name, self.variant))
        self.results[part.name] = PartResult(status, credit, "\n".join(lines), ids, typed, reading.value, step)

    def _charge(self, at: int, index: int, explanation: Explanation) -> str:
        """What is charged once: a mistake in the working wherever it shows, a slip on an answer where it is made."""
        hypothesis = explanation[index]
        if hypothesis.working:
            return hypothesis.mistake.id
        return f"{hypothesis.mistake.id} {next(each.parts for each in self.findings if each.parts >> at & 1)}"

    def _new(self, at: int, explanation: Explanation) -> list[int]:
        return [each for each in range(len(explanation)) if self._charge(at, each, explanation) not in self.charged]

    def _already_charged(self, at: int, explanations: Sequence[Explanation]) -> str:
        old = (self.charged[self._charge(at, 0, each)] for each in explanations if not self._new(at, each))
        return next(old, "")

    def _credit(self, at: int, explanation: Explanation) -> float:
        return min(self.policy.for_mistake(explanation[each].mistake) for each in self._new(at, explanation))
