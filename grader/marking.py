"""Marking: a pure function of the problem, the issued givens, the typed text and the policy.

One student and a whole class take the same path: read, compare, diagnose, then give the verdicts.
"""

from collections.abc import Mapping, Sequence
from itertools import repeat

import numpy as np
from msgspec import Struct, structs

from bank.homework.policy import Policy
from bank.problem import Problem
from bank.variants.class_variants import ClassVariants
from bank.variants.sampling import take
from bank.variants.variant import Variant
from grader.answers import types
from grader.answers.directions import MAX_TURNS, full_turn
from grader.answers.reading import Reading
from grader.comparison import Comparison, Work, compare
from grader.diagnosis.findings import Findings, diagnose
from grader.feedback import with_givens
from grader.lines import may_hold_a_line
from grader.marked_parts import MarkedParts, Verdict, packed, verdict_of
from grader.outcomes import Outcome, part_outcomes
from grader.results import PartResult, Result
from grader.verdicts import paper_verdicts
from solvers.errors import unknown
from solvers.formulas.evaluation import HAND_FIGURES
from solvers.graph.workings import Working
from solvers.units.registry import Array

STUDENTS_AT_ONCE = 10_000
"""Each of some hundreds of workings has a fixed cost, so diagnosis is quickest on many students at once."""
_MAX_PRECISION = 0.01
"""Relative. A number with few figures is taken to be this precise, or it would match many mistakes by chance."""
_MAX_DIGITS = 17
"""A float holds no more."""
_DEFAULT_POLICY = Policy()

_Readings = Sequence[Sequence[Reading]]
"""By part, and then by student."""


def mark_variant(variant: Variant, answers: Mapping[str, str], policy: Policy = _DEFAULT_POLICY) -> Result:
    """Mark one student's answers. The result is plain data, which is the caller's own."""
    problem = variant.problem
    for name in answers:
        if name not in problem.parts:
            raise unknown(f"part of {problem.id} called", name, problem.parts)
    numbers = {name: np.array([value]) for name, value in variant.numbers.items()}
    [result] = mark(problem, numbers, [[answers.get(name, "") for name in problem.parts]], policy)
    return Result(result.score, dict(result.parts))


def mark(
    problem: Problem, numbers: Mapping[str, Array], typed: Sequence[Sequence[str]], policy: Policy
) -> list[Result]:
    """Give each student's result, from their givens as shown and their text for each part."""
    results = []
    for first in range(0, len(typed), STUDENTS_AT_ONCE):
        chunk = slice(first, first + STUDENTS_AT_ONCE)
        results += _mark_some(ClassVariants(problem, take(numbers, chunk), len(typed[chunk])), typed[chunk], policy)
    return results


def score_of(problem: Problem, marks: Sequence[PartResult | Verdict]) -> float:
    """Weigh the parts' credits, in the problem's order, by their points."""
    earned = [each.credit * part.points for each, part in zip(marks, problem.parts.values(), strict=True)]
    return sum(earned) / problem.points


def _mark_some(variants: ClassVariants, typed: Sequence[Sequence[str]], policy: Policy) -> list[Result]:
    problem, names = variants.problem, tuple(variants.problem.parts)
    readings = [
        types.settled_readings(variants, part, texts, policy.decimal_mark)
        for part, texts in zip(problem.parts.values(), zip(*typed, strict=True), strict=True)
    ]
    values = np.array([[np.nan if each.value is None else each.value for each in row] for row in readings])
    shared = _SharedVerdicts(problem, policy)
    papers = [shared[each] for each in _outcomes(variants, readings, _work(variants, readings, values))]
    marked = list(map(MarkedParts, repeat(names), [paper.verdicts for paper in papers], typed, packed(values)))
    # The marks are settled. Some feedback still needs the student's own givens, or their line of working.
    for student, paper in enumerate(papers):
        if paper.has_placeholders:
            marked[student].verdicts = shared.filled(paper.verdicts, variants.unsolved(student))
        for at in paper.charged:
            if may_hold_a_line(typed[student][at]):
                _read_line(variants.solved(student), marked[student], at, _by_part(problem, readings, student), policy)
    return list(map(Result, [paper.score for paper in papers], marked))


class _Paper(Struct, frozen=True, gc=False):
    """The marks of every student who has certain outcomes."""

    score: float
    verdicts: tuple[Verdict, ...]
    has_placeholders: bool
    charged: tuple[int, ...]
    """The indices of the parts that are wrong for a reason of their own."""


class _SharedVerdicts(dict[tuple[Outcome, ...], _Paper]):
    """Works out the verdicts once for each set of outcomes, and keeps one copy of those that are equal."""

    def __init__(self, problem: Problem, policy: Policy) -> None:
        self._problem, self._policy = problem, policy
        self._verdicts: dict[Verdict, Verdict] = {}

    def __missing__(self, outcomes: tuple[Outcome, ...]) -> _Paper:
        verdicts = self._shared(paper_verdicts(self._problem, self._policy, outcomes))
        has_placeholders = any("{{" in each.advice for each in verdicts)
        charged = tuple([at for at, each in enumerate(verdicts) if each.status in ("incorrect", "diagnosed")])
        paper = self[outcomes] = _Paper(score_of(self._problem, verdicts), verdicts, has_placeholders, charged)
        return paper

    def filled(self, verdicts: Sequence[Verdict], variant: Variant) -> tuple[Verdict, ...]:
        """Put a student's own givens in the advice."""
        return self._shared(
            [
                structs.replace(each, advice=with_givens(each.advice, variant)) if each.advice else each
                for each in verdicts
            ]
        )

    def _shared(self, verdicts: Sequence[Verdict]) -> tuple[Verdict, ...]:
        return tuple(map(self._verdicts.setdefault, verdicts, verdicts))


def _outcomes(variants: ClassVariants, readings: _Readings, work: Work) -> list[tuple[Outcome, ...]]:
    """Compare and diagnose. Give each student's outcome on each part."""
    correct, follows = work.within_tolerance(), np.zeros(work.answers.shape, dtype=bool)
    findings: dict[int, Findings] = {}
    doubtful = np.flatnonzero((~np.isnan(work.answers) & ~correct).any(axis=(0, 1)))
    if len(doubtful):
        comparison = compare(variants.problem, work.take(doubtful))
        _check_formulas_follow(variants, readings, doubtful.tolist(), comparison)
        correct[..., doubtful], follows[..., doubtful] = comparison.correct, comparison.follows
        fresh = np.flatnonzero(comparison.fresh.any(axis=(0, 1)))
        if students := doubtful[fresh].tolist():
            found = _diagnose(variants, readings, students, work.take(doubtful[fresh]), comparison.take(fresh))
            findings = dict(zip(students, found, strict=True))
    by_part = [
        part_outcomes(variants, at, row, correct[at, 0].tolist(), follows[at, 0].tolist(), findings)
        for at, row in enumerate(readings)
    ]
    return list(zip(*by_part, strict=True))


def _by_part(problem: Problem, readings: _Readings, student: int) -> dict[str, Reading]:
    return {name: row[student] for name, row in zip(problem.parts, readings, strict=True)}


def _read_line(variant: Variant, marked: MarkedParts, at: int, readings: Mapping[str, Reading], policy: Policy) -> None:
    """Add to the feedback what a wrong calculator line shows. The mark is settled by now, and stays as it is."""
    from grader.lines.notes import line_notes, with_notes

    name = marked.names[at]
    if notes := line_notes(variant, name, marked.typed[at], readings, policy.decimal_mark):
        result = marked[name]
        result.feedback = with_notes(result.feedback, notes)
        marked.verdicts = (*marked.verdicts[:at], verdict_of(result), *marked.verdicts[at + 1 :])


def _work(variants: ClassVariants, readings: _Readings, values: Array) -> Work:
    digits = np.array([_significant(row) for row in readings])
    precision = np.minimum(0.5 / np.maximum(digits, 1), _MAX_PRECISION)
    settled = np.array([[np.nan if each.right is None else each.right for each in row] for row in readings])
    keys, answers = variants.keys, values[:, None].copy()
    for at, part in enumerate(variants.problem.parts.values()):
        # Later steps go on from a direction as the solution would write it: −45°, and not 315°.
        turned = types.aligned(part, answers[at], keys.value[at])
        answers[at] = np.where(np.abs(turned - answers[at]) < (MAX_TURNS + 0.5) * full_turn(part), turned, answers[at])
    return Work(variants.givens, keys, answers, precision[:, None], settled[:, None])


def _significant(readings: Sequence[Reading]) -> list[float]:
    """Drop the zeros that may only hold a place: 2150 has three figures, 215. With no digits, a number is exact."""
    first, later = slice(HAND_FIGURES), slice(HAND_FIGURES, _MAX_DIGITS)
    return [float(each.digits[first] + each.digits[later].rstrip("0") or "inf") for each in readings]


def _check_formulas_follow(
    variants: ClassVariants, readings: _Readings, students: Sequence[int], comparison: Comparison
) -> None:
    """Refuse follow-through to a formula that has the value which follows, but only for these givens."""
    problem = variants.problem
    for at, part in enumerate(problem.parts.values()):
        for place in np.flatnonzero(comparison.follows[at]).tolist() if part.in_terms_of else ():
            student = students[place]
            if not types.follows(variants.solved(student), part.name, _by_part(problem, readings, student)):
                comparison.follows[at, 0, place], comparison.fresh[at, 0, place] = False, True


def _diagnose(
    variants: ClassVariants, readings: _Readings, students: Sequence[int], work: Work, comparison: Comparison
) -> list[Findings]:
    names = list(variants.problem.parts)

    def confirm(place: int, at: int, working: Working) -> bool:
        student = students[place]
        return types.confirms(variants.solved(student), names[at], readings[at][student], working)

    return diagnose(variants.problem, work, comparison, confirm)
