"""Checking a problem for faults before it is issued."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from msgspec.structs import replace

from bank.lint.asking import asking_findings
from bank.lint.examples import example_findings
from bank.lint.findings import Finding, ProblemReport, Survey, failure
from bank.lint.idle import idle_findings
from bank.lint.laws import law_findings
from bank.lint.statement import image_findings, kind_findings, statement_findings, symbol_findings
from bank.lint.survey import mistake_findings, survey, survey_findings, sweep_for_lint
from bank.lint.traps import trap_findings
from bank.problem import Problem
from bank.variants.drawing import Sweep, no_issuable_draw
from bank.variants.keys import key_values
from bank.variants.sampling import take
from bank.variants.variant import Variant

_DRAWN_VARIANTS = 4
_LEVELS = ("error", "warning", "note")


@dataclass
class Display:
    """What showed when a problem's figure was drawn and its mathematics typeset."""

    printed: set[str] = field(default_factory=set)
    """The givens whose values the figure prints."""
    used: set[str] = field(default_factory=set)
    """The givens and steps that the figure is drawn from."""
    findings: list[Finding] = field(default_factory=list)


DisplayCheck = Callable[[Sequence[Variant]], Display]
"""Draws the figure and typesets the mathematics. It is passed in, because `bank` cannot import `reports`."""


def lint_problem(forms: Sequence[Problem], check_display: DisplayCheck, *, whole: bool = True) -> ProblemReport:
    """Check one problem in each of its systems of units. It is not `whole` if an assignment has picked its parts."""
    findings = list(example_findings(forms[0])) if whole and forms[0].system == "si" else []
    surveys: list[Survey] = []
    for problem in forms:
        found = sweep_for_lint(problem)
        display = check_display(_some_variants(problem, found))
        fresh = [*_written_findings(problem, display, whole), *display.findings]
        if found.issuable.any():
            keys = key_values(problem, take(found.numbers, found.issuable), int(found.issuable.sum()))
            surveys.append(survey(problem, found, keys))
            fresh += [*survey_findings(problem, surveys[-1]), *asking_findings(problem, keys)]
        else:
            fresh.append(failure("no-draw", no_issuable_draw(problem, found.reasons)))
        units = "" if problem is forms[0] else "In US units: "
        findings += [replace(each, cause=units + each.cause) for each in dict.fromkeys(fresh) if each not in findings]
    findings.sort(key=lambda each: (_LEVELS.index(each.level), each.line or 0))
    return ProblemReport(forms[0].document.file, forms[0].id, findings, surveys)


def _written_findings(problem: Problem, display: Display, whole: bool) -> Iterator[Finding]:
    yield from statement_findings(problem, display.printed)
    yield from symbol_findings(problem)
    yield from trap_findings(problem)
    yield from kind_findings(problem)
    yield from image_findings(problem)
    yield from law_findings(problem)
    if whole:
        yield from idle_findings(problem, display.used)
        yield from mistake_findings(problem)


def _some_variants(problem: Problem, found: Sweep) -> list[Variant]:
    rows = np.flatnonzero(found.issuable)[:_DRAWN_VARIANTS]
    return [Variant(problem, {name: each[row].item() for name, each in found.numbers.items()}) for row in rows]
