"""The marking policy: what each verdict earns, and how answers are read."""

from typing import Literal

from msgspec import Struct

from solvers.mistakes.catalogue import Mistake

UNEXPLAINED_FOLLOW_THROUGH = "unexplained_follow_through"
"""The credit for following through from a number with no known cause. It defaults to that for `follow_through`."""
DEFAULT_CREDIT = {
    "correct": 1.0, "follow_through": 1.0, UNEXPLAINED_FOLLOW_THROUGH: 1.0, "slip": 0.5, "concept": 0.25,
    "incorrect": 0.0, "wrong_unit": 0.0, "unreadable": 0.0, "blank": 0.0,
}  # fmt: skip


class Policy(Struct, frozen=True):
    credit: dict[str, float] = {}
    """What differs from the default, by status, by class of mistake, or by a mistake's id."""
    decimal_mark: Literal[".", ","] | None = None

    def for_status(self, status: str) -> float:
        return self.credit.get(status, DEFAULT_CREDIT[status])

    def for_follow_through(self, *, explained: bool) -> float:
        usual = self.for_status("follow_through")
        return usual if explained else self.credit.get(UNEXPLAINED_FOLLOW_THROUGH, usual)

    def for_mistake(self, mistake: Mistake) -> float:
        for name in (mistake.id, mistake.category, "diagnosed"):
            if name in self.credit:
                return self.credit[name]
        return DEFAULT_CREDIT[mistake.category]
