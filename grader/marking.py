"""Marking: a pure function of the problem, the issued givens, the typed text and the policy.

One student and a whole class take the same path: read, compare, diagnose, then give the verdicts.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from bank.homework.policy import Policy
from bank.problem import Problem
from bank.variants.keys import key_maker
from bank.variants.sampling import take, to_si
from bank.variants.variant import Variant
from grader import verdicts
from grader.answers import types
from grader.answers.directions import MAX_TURNS, full_turn
from grader.answers.reading import Reading
from grader.comparison import Comparison, Work, compare
from grader.diagnosis.findings import Findings, diagnose
from grader.diagnosis.papers import working_order
from grader.lines import may_hold_a_line
from grader.results import PartResult, Result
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


def mark_variant(variant: Variant, answers: Mapping[str, str], policy: Policy = _DEFAULT_POLICY) -> Result:
    problem = variant.problem
    for name in answers:
        if name not in problem.parts:
            raise unknown(f"part of {problem.id} called", name, problem.parts)
    numbers = {name: np.array([value]) for name, value in variant.numbers.items()}
    return mark(problem, numbers, [[answers.get(name, "") for name in problem.parts]], policy)[0]


def mark(
    problem: Problem, numbers: Mapping[str, Array], typed: Sequence[Sequence[str]], policy: Policy
) -> list[Result]:
    """Each student's result, from their givens as shown and their text for each part.

    Students may share a `PartResult`, so copy one before changing it.
    """
    results = []
    class_parts = [verdicts.ClassPart(part, policy) for part in problem.parts.values()]
    for first in range(0, len(typed), STUDENTS_AT_ONCE):
        chunk = slice(first, first + STUDENTS_AT_ONCE)
        results += _mark_some(problem, take(numbers, chunk), typed[chunk], policy, class_parts)
    return results


def score_of(problem: Problem, parts: Mapping[str, PartResult]) -> float:
    return sum([parts[name].credit * part.points for name, part in problem.parts.items()]) / problem.points


def _mark_some(
    problem: Problem,
    numbers: Mapping[str, Array],
    typed: Sequence[Sequence[str]],
    policy: Policy,
    class_parts: Sequence[verdicts.ClassPart],
) -> list[Result]:
    columns = {name: values.tolist() for name, values in numbers.items()}
    variants = [Variant(problem, {name: each[at] for name, each in columns.items()}) for at in range(len(typed))]
    parts = list(problem.parts.values())
    read_by_part = [
        types.settled_readings(variants, part, texts, policy.decimal_mark)
        for part, texts in zip(parts, zip(*typed, strict=True), strict=True)
    ]
    readings = list(zip(*read_by_part, strict=True))
    work = _work(problem, to_si(problem, numbers, len(typed)), read_by_part)
    correct, follows = work.within_tolerance(), np.zeros(work.answers.shape, dtype=bool)
    findings: dict[int, Findings] = {}
    doubtful = np.flatnonzero((~np.isnan(work.answers) & ~correct).any(axis=(0, 1)))
    if len(doubtful):
        comparison = compare(problem, work.take(doubtful))
        _check_formulas_follow(comparison, [variants[at] for at in doubtful], [readings[at] for at in doubtful])
        correct[..., doubtful], follows[..., doubtful] = comparison.correct, comparison.follows
        fresh = np.flatnonzero(comparison.fresh.any(axis=(0, 1)))
        if students := doubtful[fresh].tolist():
            some = [variants[at] for at in students], [readings[at] for at in students]
            found = _diagnose(problem, work.take(doubtful[fresh]), comparison.take(fresh), *some)
            findings = dict(zip(students, found, strict=True))
    rows = zip(*(each[:, 0].T.tolist() for each in (correct, follows, work.keys.value)), strict=True)
    in_order = working_order(problem)
    results = []
    for student, (right, followed, keys) in enumerate(rows):
        variant, texts, read = variants[student], typed[student], readings[student]
        marked, wrong = {}, []
        for at in in_order:
            if right[at]:
                marked[parts[at].name] = class_parts[at].correct(texts[at], read[at], variant)
            elif read[at].status == "ok":
                wrong.append(at)
        if wrong:
            paper = verdicts.MarkedPaper(variant, policy, findings.get(student) or Findings({}, {}), marked)
            for at in wrong:
                paper.mark(at, parts[at], texts[at], read[at], keys[at], followed[at])
            _read_lines(variant, marked, read, policy)
            for at in wrong:
                marked[parts[at].name] = class_parts[at].shared(marked[parts[at].name])
        by_part = {
            part.name: marked.get(part.name) or verdicts.unmarked(texts[at], read[at], policy)
            for at, part in enumerate(parts)
        }
        results.append(Result(score_of(problem, by_part), by_part))
    return results


def _read_lines(variant: Variant, marked: dict[str, PartResult], readings: Sequence[Reading], policy: Policy) -> None:
    """Add to the feedback what each wrong calculator line shows. The marks are settled by now, and stay as they are."""
    for name, result in marked.items():
        if result.status in ("incorrect", "diagnosed") and may_hold_a_line(result.typed):
            from grader.lines.notes import line_notes, with_notes

            by_part = dict(zip(variant.problem.parts, readings, strict=True))
            notes = line_notes(variant, name, result.typed, by_part, policy.decimal_mark)
            result.feedback = with_notes(result.feedback, notes)


def _work(problem: Problem, givens: dict[str, Array], by_part: Sequence[Sequence[Reading]]) -> Work:
    answers = np.array([[np.nan if each.value is None else each.value for each in row] for row in by_part])
    digits = np.array([[_significant(each.digits) for each in row] for row in by_part])
    precision = np.minimum(0.5 / np.maximum(digits, 1), _MAX_PRECISION)
    settled = np.array([[np.nan if each.right is None else each.right for each in row] for row in by_part])
    keys, answers, settled = key_maker(problem)(givens), answers[:, None], settled[:, None]
    for at, part in enumerate(problem.parts.values()):
        # Later steps go on from a direction as the solution would write it: −45°, and not 315°.
        turned = types.aligned(part, answers[at], keys.value[at])
        answers[at] = np.where(np.abs(turned - answers[at]) < (MAX_TURNS + 0.5) * full_turn(part), turned, answers[at])
    return Work(givens, keys, answers, precision[:, None], settled)


@lru_cache(maxsize=16_384)
def _significant(digits: str) -> float:
    """Drop the zeros that may only hold a place: 2150 has three figures, 215. With no digits, a number is exact."""
    return float(digits[:HAND_FIGURES] + digits[HAND_FIGURES:_MAX_DIGITS].rstrip("0") or "inf")


def _check_formulas_follow(
    comparison: Comparison, variants: Sequence[Variant], readings: Sequence[Sequence[Reading]]
) -> None:
    """Refuse follow-through to a formula that has the value which follows, but only for these givens."""
    parts = variants[0].problem.parts
    for at, part in enumerate(parts.values()):
        for student in np.flatnonzero(comparison.follows[at]).tolist() if part.in_terms_of else ():
            if not types.follows(variants[student], part.name, dict(zip(parts, readings[student], strict=True))):
                comparison.follows[at, 0, student], comparison.fresh[at, 0, student] = False, True


def _diagnose(
    problem: Problem,
    work: Work,
    comparison: Comparison,
    variants: Sequence[Variant],
    readings: Sequence[Sequence[Reading]],
) -> list[Findings]:
    names = list(problem.parts)

    def confirm(student: int, at: int, working: Working) -> bool:
        return types.confirms(variants[student], names[at], readings[student][at], working)

    return diagnose(problem, work, comparison, confirm)
