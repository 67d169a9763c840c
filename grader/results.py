"""The result of marking. Every report and export is drawn from these records."""

from collections.abc import Mapping
from typing import Literal

from msgspec import Struct

from grader.notices import Notice

RESULTS_FORMAT = 1

Status = Literal["correct", "follow_through", "diagnosed", "incorrect", "wrong_unit", "unreadable", "blank"]
WRONG_DIMENSION = "Wrong dimension."
"""How the feedback opens where the status is `wrong_unit` and the answer is a formula, which has no unit."""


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
    marked_credit: float | None = None
    """The grader's own credit, where an override or a promise not to lower marks has replaced it."""
    comment: str = ""
    """The instructor's."""

    @property
    def hints(self) -> list[str]:
        """The feedback in stages, to reveal one at a time."""
        return self.feedback.split("\n")


class Result(Struct, gc=False):
    """One student's marks on one problem."""

    score: float
    """From 0 to 1: the parts' credits, weighted by their points."""
    parts: Mapping[str, PartResult]


class StudentResult(Struct, gc=False):
    id: str
    name: str
    status: Literal["graded", "missing"]
    score: float | None
    """In points, after any penalty. None for a student who handed in nothing."""
    max_score: float
    problems: dict[str, Result] = {}
    """By problem id. Empty for a student who handed in nothing."""
    late: bool = False
    penalty: float = 0.0
    """The share of the score that lateness cost."""
    submitted: str = ""
    """When, in ISO 8601, if that is known."""
    file: str = ""
    row: int | None = None
    lines: dict[str, int] = {}
    """The line of each answer by column, where it is not `row`."""
    comment: str = ""


class ProblemPoints(Struct):
    title: str
    points: float
    parts: dict[str, float]


class ClassResults(Struct):
    """What `results.json` holds."""

    format: int
    title: str
    max_score: float
    problems: dict[str, ProblemPoints]
    notices: list[Notice]
    students: list[StudentResult]
