"""What lint has to say about a problem."""

from typing import Literal

from msgspec import Struct

from bank.format.documents import Place
from bank.format.schema import System
from bank.problem import Problem
from solvers.errors import SlipmarkError

Level = Literal["error", "warning", "note"]


class Finding(Struct, frozen=True):
    """An error makes a problem unfit to issue; a warning is probably a fault; a note is only worth knowing."""

    level: Level
    code: str
    cause: str
    fix: str = ""
    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.level}: {self.cause} {self.fix}".strip()


class AnswerRange(Struct, frozen=True, omit_defaults=True):
    """A number's least and greatest key, or the share of draws on which each option of a choice is right."""

    unit: str = ""
    least: float | None = None
    greatest: float | None = None
    options: dict[str, float] = {}
    formula: str = ""
    """The key, where the answer is a formula."""


class Survey(Struct, frozen=True):
    """What a sweep of one problem's draws found, in one system of units."""

    units: System
    draws: int
    issuable: float
    """The share of the draws."""
    refused: dict[str, float]
    """The share of the draws that fail, by their first reason."""
    variants: int
    """An estimate of how many different sets of numbers can be issued."""
    answers: dict[str, AnswerRange]
    mistakes: list[str]
    waived: list[str]
    """Those that may pass for the key, by the author's word or because hardly any draw could show them."""
    alike: list[tuple[str, str]]
    """Pairs of mistakes that give the same answers on most draws."""


class ProblemReport(Struct, frozen=True):
    file: str
    id: str
    """Empty for an assignment, and for a file that does not load."""
    findings: list[Finding]
    surveys: list[Survey] = []

    def count(self, level: Level) -> int:
        return sum(each.level == level for each in self.findings)


def finding(problem: Problem, level: Level, code: str, place: Place, cause: str, fix: str = "") -> Finding:
    return Finding(level, code, cause, fix, problem.document.file, problem.document.line(*place))


def failure(code: str, error: SlipmarkError, file: str = "") -> Finding:
    return Finding("error", code, error.cause, error.fix, error.file or file, error.line)


def own_steps(problem: Problem) -> list[str]:
    """The steps and unknowns that the file writes out itself."""
    return [name for name in problem.graph.steps if problem.place_of(name)[0] in ("steps", "equations")]
