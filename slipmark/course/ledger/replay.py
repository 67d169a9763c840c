"""Replaying one student's hand-ins of one problem: which answers stand after each, and which attempts it used.

Answers are read here, and never compared with the key.
"""

from collections import defaultdict
from typing import Literal, NamedTuple

from bank.homework.assignment import Assignment
from bank.problem import Part
from bank.variants.variant import Variant
from grader.answers.reading import Reading
from grader.answers.types import read_part, same_value
from slipmark.course.ledger.hand_ins import HandIn

Outcome = Literal["new", "repeated", "unreadable", "used-up", "blank"]
"""What became of one part's answer. Only a `new` one uses an attempt."""


class Turn(NamedTuple):
    """One hand-in, and the state of the problem after it."""

    hand_in: HandIn
    outcomes: dict[str, Outcome]
    """By part."""
    standing: dict[str, str]
    """Each part's latest answer that was taken."""
    firsts: dict[str, str]
    """Each part's first answer that was taken."""


def attempts_allowed(part: Part, limit: int | None, extra: int = 0) -> int | None:
    """Return how many attempts a part has, or None for no limit.

    A choice has fewer attempts than options, or trying each in turn would earn full marks. Staff may add more.
    """
    if limit is None:
        return None
    return max((min(limit, len(part.options) - 1) if part.options else limit) + extra, 0)


class Replay:
    def __init__(self, assignment: Assignment, variant: Variant, extra_attempts: int = 0) -> None:
        self._decimal_mark = assignment.policy.decimal_mark
        self._variant = variant
        self.allowed = {
            name: attempts_allowed(part, assignment.schedule.attempts, extra_attempts)
            for name, part in variant.problem.parts.items()
        }
        self.turns: list[Turn] = []
        self._tried: dict[str, list[tuple[str, Reading]]] = defaultdict(list)

    def used(self, part: str) -> int:
        return len(self._tried[part])

    def left(self, part: str) -> int | None:
        allowed = self.allowed[part]
        return None if allowed is None else max(allowed - self.used(part), 0)

    def outcomes(self, answers: dict[str, str]) -> dict[str, Outcome]:
        """Say what would become of each part's answer if these were handed in next."""
        return {part: self._outcome(part, answers.get(part, ""), limited=True)[0] for part in self.allowed}

    def take(self, hand_in: HandIn) -> None:
        last = self.turns[-1] if self.turns else None
        standing = dict(last.standing) if last else dict.fromkeys(self.allowed, "")
        firsts = dict(last.firsts) if last else dict.fromkeys(self.allowed, "")
        outcomes: dict[str, Outcome] = {}
        for part in self.allowed:
            text = hand_in.answers.get(part, "")
            outcome, reading = self._outcome(part, text, limited=not hand_in.format_1)
            outcomes[part] = outcome
            if outcome == "new":
                self._tried[part].append((text, reading))
                standing[part], firsts[part] = text, self._tried[part][0][0]
            elif outcome == "repeated":
                standing[part] = self._earlier(part, text, reading) or text
            elif outcome == "unreadable" and not self._tried[part]:
                # It displaces no answer, so it is shown, with the reason that it could not be read.
                standing[part] = firsts[part] = text
        self.turns.append(Turn(hand_in, outcomes, standing, firsts))

    def _outcome(self, part: str, text: str, *, limited: bool) -> tuple[Outcome, Reading]:
        reading = read_part(self._variant, part, text, self._decimal_mark)
        if reading.status == "blank":
            return "blank", reading
        if reading.status == "unreadable":
            return "unreadable", reading
        if self._earlier(part, text, reading):
            return "repeated", reading
        return ("used-up" if limited and self.left(part) == 0 else "new"), reading

    def _earlier(self, part: str, text: str, reading: Reading) -> str:
        """Return the earlier answer that has the same value, as it was typed.

        That text stands, since the figures typed can change a diagnosis, and a repeat must not be a free try.
        """
        for earlier_text, earlier in self._tried[part]:
            both_read = reading.status == earlier.status == "ok"
            if text.split() == earlier_text.split() or (
                both_read and same_value(self._variant, part, reading, earlier)
            ):
                return earlier_text
        return ""
