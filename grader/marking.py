"""Marking: a pure function of the problem, the issued givens, the typed text and the policy.

One student and a whole class take the same path: read, compare, diagnose, then give the verdicts.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from bank.homework.policy import Policy
from bank.problem import Problem
from bank.variants.candidates import candidate_mistakes
from bank.variants.keys import chunks, key_maker
from bank.variants.sampling import take, to_si
from bank.variants.variant import Variant
from grader import verdicts
from grader.answers import types
from grader.answers.reading import Reading
from grader.comparison import Comparison, Work, compare
from grader.diagnosis.evidence import gather
from grader.diagnosis.explanations import Finding, explain, explain_with_pairs, members
from grader.diagnosis.slips import Attempt
from grader.results import PartResult, Result
from solvers.errors import unknown
from solvers.units.registry import Array

_MAX_PRECISION = 0.01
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
    """Each student's result, from their givens as shown and their text for each part."""
    results = []
    for chunk in chunks(len(typed), 100):
        results += _mark_some(problem, take(numbers, chunk), typed[chunk], policy)
    return results


def score_of(problem: Problem, parts: Mapping[str, PartResult]) -> float:
    return sum([parts[name].credit * part.points for name, part in problem.parts.items()]) / problem.points


def read_part(variant: Variant, name: str, text: str, policy: Policy = _DEFAULT_POLICY) -> Reading:
    return types.read_part(variant, name, text, policy.decimal_mark)


def _mark_some(
    problem: Problem, numbers: Mapping[str, Array], typed: Sequence[Sequence[str]], policy: Policy
) -> list[Result]:
    columns = {name: values.tolist() for name, values in numbers.items()}
    variants = [Variant(problem, {name: each[at] for name, each in columns.items()}) for at in range(len(typed))]
    readings = [
        [
            types.settle(variant, name, read_part(variant, name, text, policy))
            for name, text in zip(problem.parts, texts, strict=True)
        ]
        for variant, texts in zip(variants, typed, strict=True)
    ]
    work = _work(problem, to_si(problem, numbers, len(typed)), readings)
    correct, follows = work.within_tolerance(), np.zeros(work.answers.shape, dtype=bool)
    findings: dict[int, list[Finding]] = {}
    doubtful = np.flatnonzero((~np.isnan(work.answers) & ~correct).any(axis=(0, 1)))
    if len(doubtful):
        comparison, found = _diagnose(problem, work.take(doubtful), [readings[at] for at in doubtful])
        found = [_confirmed(variants[at], readings[at], each) for at, each in zip(doubtful, found, strict=True)]
        correct[..., doubtful], follows[..., doubtful] = comparison.correct, comparison.follows
        findings = dict(zip(doubtful.tolist(), found, strict=True))
    rows = zip(*(each[:, 0].T.tolist() for each in (correct, follows, work.keys.value)), strict=True)
    parts = list(problem.parts.values())
    working_order = sorted(range(len(parts)), key=lambda at: list(problem.graph.steps).index(parts[at].name))
    results = []
    for student, (right, followed, keys) in enumerate(rows):
        variant, texts, read = variants[student], typed[student], readings[student]
        marked, wrong = {}, []
        for at in working_order:
            if right[at]:
                marked[parts[at].name] = verdicts.correct(texts[at], read[at], parts[at], variant, policy)
            elif read[at].status == "ok":
                wrong.append(at)
        if wrong:
            sheet = verdicts.Sheet(variant, policy, findings[student], marked)
            for at in wrong:
                sheet.mark(at, parts[at], texts[at], read[at], keys[at], followed[at])
        by_part = {
            part.name: marked.get(part.name) or verdicts.unmarked(texts[at], read[at], policy)
            for at, part in enumerate(parts)
        }
        results.append(Result(score_of(problem, by_part), by_part))
    return results


def _work(problem: Problem, givens: dict[str, Array], readings: Sequence[Sequence[Reading]]) -> Work:
    answers = np.array([[np.nan if each.value is None else each.value for each in row] for row in readings])
    digits = np.array([[float(each.digits[:17] or "inf") for each in row] for row in readings])
    precision = np.minimum(0.5 / np.maximum(digits, 1), _MAX_PRECISION)
    settled = np.array([[np.nan if each.right is None else each.right for each in row] for row in readings])
    keys, answers, settled = key_maker(problem)(givens), answers.T[:, None], settled.T[:, None]
    for at, part in enumerate(problem.parts.values()):
        # Later steps go on from a right direction as the solution writes it: −45°, and not 315°.
        answers[at] = np.where(settled[at] == 1, types.aligned(part, answers[at], keys.value[at]), answers[at])
    return Work(givens, keys, answers, precision.T[:, None], settled)


def _confirmed(variant: Variant, readings: Sequence[Reading], findings: list[Finding]) -> list[Finding]:
    """Keep the explanations that give a typed formula itself, and not only its value."""
    names, kept = list(variant.problem.parts), []
    for parts, explanations in findings:
        for at in members(parts):
            explanations = [
                each
                for each in explanations
                if not (working := sum((one.working for one in each), ()))
                or types.confirms(variant, names[at], readings[at], working)
            ]
        if explanations:
            kept.append(Finding(parts, explanations))
    return kept


def _diagnose(
    problem: Problem, work: Work, readings: Sequence[Sequence[Reading]]
) -> tuple[Comparison, list[list[Finding]]]:
    singles = candidate_mistakes(problem).singles
    mistaken = singles.answers(work.givens)
    comparison = compare(problem, work, mistaken)
    evidence = gather(problem, singles, mistaken, work, comparison, pairs=False)
    attempts = _attempts(work, comparison, readings)
    findings = [explain(problem, each, evidence.get(at, ())) if each else [] for at, each in enumerate(attempts)]
    several = (comparison.fresh | comparison.follows).sum(axis=(0, 1)) > 1
    explained = [sum(finding.parts.bit_count() for finding in each) for each in findings]
    unsolved = np.flatnonzero(several & (explained < comparison.fresh.sum(axis=(0, 1))))
    if len(unsolved) and (pairs := candidate_mistakes(problem).pairs).mistakes:
        for chunk in chunks(len(unsolved), pairs.answers.size):
            students = unsolved[chunk]
            some = work.take(students)
            evidence = gather(problem, pairs, pairs.answers(some.givens), some, comparison.take(students), pairs=True)
            for at, found in evidence.items():
                student = students[at]
                findings[student] = explain_with_pairs(attempts[student], findings[student], found)
    return comparison, findings


def _attempts(work: Work, comparison: Comparison, readings: Sequence[Sequence[Reading]]) -> list[dict[int, Attempt]]:
    """For each student, the parts that are wrong for a reason of their own."""
    attempts: list[dict[int, Attempt]] = [{} for _ in readings]
    where = np.nonzero(comparison.fresh)
    facts = (each[where].tolist() for each in (work.answers, work.keys.value, comparison.expected, work.keys.allowance))
    for at, student, value, key, expected, allowance in zip(where[0].tolist(), where[2].tolist(), *facts, strict=True):
        targets = (key, expected) if abs(expected - key) > 1e-9 * abs(key) else (key,)
        attempts[student][at] = Attempt(readings[student][at], value, targets, allowance)
    return attempts
