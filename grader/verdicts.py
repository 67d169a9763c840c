"""Turning one student's comparison and findings into marks, charging each mistake once."""

from collections.abc import Sequence

from msgspec import Struct

from bank.homework.policy import Policy
from bank.problem import Part
from bank.variants.variant import Variant
from grader import feedback
from grader.answers.numbers import Reading
from grader.diagnosis.findings import Cause, Findings
from grader.results import WRONG_DIMENSION, PartResult, Status
from solvers.mistakes.catalogue import Mistake

_OPENINGS = {"wrong_unit": "Wrong unit.", "unreadable": "Could not be read.", "blank": "No answer."}


def unmarked(typed: str, reading: Reading, policy: Policy) -> PartResult:
    """The result for an answer that holds no number to compare."""
    status: Status = "blank" if reading.status == "ok" else reading.status
    opening = WRONG_DIMENSION if status == "wrong_unit" and reading.formula else _OPENINGS[status]
    text = opening if status == "blank" else feedback.one_line(f"{opening} {reading.message}")
    return PartResult(status, policy.for_status(status), text, [], typed)


class ClassPart:
    """One part's results for a class. Students whose results are equal share one, to save memory."""

    def __init__(self, part: Part, policy: Policy) -> None:
        self._part, self._credit = part, policy.for_status("correct")
        self._is_number = not (part.options or part.in_terms_of)
        self._right: dict[tuple[str, float | None, str], PartResult] = {}
        self._wrong: dict[str, PartResult] = {}
        self._explanations: dict[tuple[tuple[str, ...], ...], list[list[str]]] = {(): []}

    def correct(self, typed: str, reading: Reading, variant: Variant) -> PartResult:
        key = typed, reading.value, reading.message
        result = self._right.get(key)
        if result is None:
            text = feedback.verdict("Correct.", self._part, reading, variant)
            result = PartResult("correct", self._credit, text, self._explanations[()], typed, reading.value)
            # A choice or a formula may be shown back differently to each student.
            if self._is_number:
                self._right[key] = result
        return result

    def shared(self, result: PartResult) -> PartResult:
        """Give an earlier student's result in place of this finished one, if the two are equal."""
        earlier = self._wrong.setdefault(result.feedback, result)
        if earlier is not result and earlier == result:
            return earlier
        ids = result.explanations
        result.explanations = self._explanations.setdefault(tuple(map(tuple, ids)), ids)
        return result


class MarkedPaper(Struct):
    """One student's wrong numbers, marked in the order of working."""

    variant: Variant
    policy: Policy
    findings: Findings
    results: dict[str, PartResult]
    """Those marked so far. The right ones are here from the start."""
    charged: dict[int, tuple[str, set[str]]] = {}
    """By its index, the name of each diagnosed part, and the mistakes that were named there."""
    unexplained: set[str] = set()
    """The parts that are wrong for no known cause, and those that follow from them."""

    def mark(self, at: int, part: Part, typed: str, reading: Reading, key: float, follows: bool) -> None:
        problem, causes = self.variant.problem, self.findings.causes.get(at, [])
        ids = [[each.mistake.id for each in cause.mistakes] for cause in causes]
        status: Status = "follow_through"
        step = ""
        if follows:
            credit, text, ids = self._followed(part, self._wrong_among(self._earlier(part)))
        elif self.charged and (repeated := self._repeated(at, causes)):
            source, ids = repeated
            credit, text = self.policy.for_follow_through(explained=True), feedback.repeated(problem, source)
        elif at in self.findings.follows:
            credit, text, ids = self._followed(part, [list(problem.parts)[self.findings.follows[at]]], by_route=True)
        elif causes:
            status, step = "diagnosed", feedback.faulty_step(problem, part.name, causes[0].mistakes)
            # On a tie the student gets the benefit of the doubt.
            credit = max(min(map(self.policy.for_mistake, self._uncharged(cause))) for cause in causes if cause.tied)
            text = feedback.diagnosed([cause.mistakes for cause in causes], part, self.variant)
            self.charged[at] = part.name, {name for each in ids for name in each}
        else:
            status, credit = "incorrect", self.policy.for_status("incorrect")
            earlier = self._earlier(part)
            last_right = earlier[-1] if earlier and self.results[earlier[-1]].status == "correct" else ""
            text = feedback.unexplained(part, reading, key, last_right, self.variant)
            self.unexplained.add(part.name)
        opening = "Follows from an earlier error." if status == "follow_through" else "Not right."
        lines = [feedback.verdict(opening, part, reading, self.variant), text]
        if status != "follow_through":
            lines.append(feedback.pointer(step or part.name, self.variant))
        self.results[part.name] = PartResult(status, credit, "\n".join(lines), ids, typed, reading.value, step)

    def _earlier(self, part: Part) -> list[str]:
        """List the marked parts that this one is worked out from."""
        return [name for name in feedback.way_to(self.variant.problem, part.name)[:-1] if name in self.results]

    def _wrong_among(self, earlier: Sequence[str]) -> list[str]:
        """Find the wrong answers that a part follows from. Another route may use a part that its formula does not."""
        wrong = [name for name in earlier if self.results[name].status in ("diagnosed", "incorrect")]
        wrong = wrong or [name for name in earlier if self.results[name].status != "correct"]
        return wrong or [name for name, each in self.results.items() if each.status != "correct"][-1:]

    def _followed(
        self, part: Part, sources: Sequence[str], by_route: bool = False
    ) -> tuple[float, str, list[list[str]]]:
        """Give the credit, the words and the causes of an answer that follows from these wrong ones."""
        explained = self.unexplained.isdisjoint(sources)
        if not explained:
            self.unexplained.add(part.name)
        ids = next((self.results[name].explanations for name in sources if self.results[name].explanations), [])
        words = feedback.agrees_with if by_route else feedback.followed
        return self.policy.for_follow_through(explained=explained), words(self.variant.problem, sources), ids

    def _repeated(self, at: int, causes: Sequence[Cause]) -> tuple[str, list[list[str]]] | None:
        """Find an earlier part where one working, which gives both numbers, was already charged in full."""
        for earlier, (name, _) in self.charged.items():
            same = [cause for cause in causes if cause.gives[earlier] and not self._uncharged(cause)]
            if same or any(cause.gives[at] for cause in self.findings.causes[earlier]):
                return name, self.results[name].explanations
        return None

    def _uncharged(self, cause: Cause) -> list[Mistake]:
        paid = {name for at, (_, names) in self.charged.items() if cause.gives[at] for name in names}
        return [each.mistake for each in cause.mistakes if each.mistake.id not in paid]
