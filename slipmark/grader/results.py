"""The result of marking. Every report and export is drawn from these records."""

from typing import Literal

from msgspec import Struct

Status = Literal["correct", "follow_through", "diagnosed", "incorrect", "wrong_unit", "unreadable", "blank"]


class PartResult(Struct, omit_defaults=True, gc=False):
    status: Status
    credit: float
    """From 0 to 1."""
    feedback: str
    """Plain text that never holds the key. Each line goes further: the verdict, the mistake, the step."""
    explanations: list[list[str]]
    """Lists of mistake ids, best first; several on a tie. A follow-through has those of its cause."""
    typed: str = ""
    value: float | None = None
    """The answer as it was read, in the part's unit."""
    step: str = ""
    """The step of the solution where the working went wrong, if that is known."""

    @property
    def hints(self) -> list[str]:
        """The feedback in stages, to reveal one at a time."""
        return self.feedback.split("\n")


class Result(Struct, gc=False):
    """One student's marks on one problem."""

    score: float
    """From 0 to 1: the parts' credits, weighted by their points."""
    parts: dict[str, PartResult]
