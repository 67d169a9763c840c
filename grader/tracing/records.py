"""What a trace gives back. `slipmark check` starts here, so it imports nothing heavy."""

from typing import Literal

from msgspec import Struct

from bank.problem import Problem
from grader.results import Result

NOT_WORKED_OUT = "I did not work that out"

Verdict = Literal["right", "follows", "wrong", "skipped"]
"""A value `follows` if it is wrong only because an earlier one is."""


class Question(Struct, frozen=True):
    step: str
    ask: str
    unit: str
    """The unit of a bare number. Any other may be typed."""
    remark: str = ""
    """Why the last reply to this question could not be used."""


class Reply(Struct, frozen=True):
    step: str
    label: str
    typed: str
    verdict: Verdict
    feedback: str


class Trace(Struct, frozen=True):
    """How far the search for one wrong answer's slip has come."""

    part: str | None
    """The wrong answer that is traced. None if there is none."""
    feedback: str
    """Plain text that never holds a key."""
    question: Question | None = None
    """None when there is nothing more to ask."""
    step: str | None = None
    """The step at fault, once it is known."""
    explanations: list[list[str]] = []
    """Lists of mistake ids, best first."""
    suspects: list[str] = []
    """The steps that could still be at fault."""
    replies: list[Reply] = []


def uncertain_parts(problem: Problem, result: Result) -> list[str]:
    """List the wrong answers that have no cause, or two. A choice counts only if it hangs on a worked value."""
    graph = problem.graph
    return [
        name
        for name, marks in result.parts.items()
        if marks.status in ("incorrect", "diagnosed") and len(marks.explanations) != 1
        if not problem.parts[name].options or any(each in graph.steps for each in graph.steps[name].tree.names())
    ]
