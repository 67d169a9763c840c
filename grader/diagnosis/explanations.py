"""Choosing among the evidence: the fewest mistakes that explain the most parts."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from bank.problem import Problem
from grader.diagnosis.evidence import Evidence
from grader.diagnosis.slips import ANSWER_RANK, Attempt, slips, swapped_parts
from solvers.graph.workings import ROUNDING_RANK, Hypothesis

MAX_TIES = 4

_CLOSENESS_GRADE = 0.002
"""Ties are ordered by how closely they fit, in steps of this much, and then by how specific they are."""
_PAIR_WINDOW = 0.01

Explanation = tuple[Hypothesis, ...]


class Finding(NamedTuple):
    parts: int
    """A bit mask of the wrong parts that it accounts for."""
    explanations: list[Explanation]
    """Best first; several on a tie."""


def members(parts: int) -> list[int]:
    return [at for at in range(parts.bit_length()) if parts >> at & 1]


def explain(problem: Problem, attempts: dict[int, Attempt], singles: Sequence[Evidence]) -> list[Finding]:
    """Account for the parts in `attempts` with one mistake at a time."""
    fresh = sum(1 << at for at in attempts)
    numeric = sum(1 << at for at, part in enumerate(problem.parts.values()) if not part.exact)
    options = []
    for each in singles:
        borne_out = (each.loose & fresh & numeric).bit_count() >= 2 and each.mistakes[0].rank < ROUNDING_RANK
        parts = (each.loose if borne_out or each.close & fresh else 0) & fresh
        options.append(each._replace(loose=each.close & fresh if each.mistakes[0].rank == ROUNDING_RANK else parts))
    options += _slips(problem, attempts)
    findings = []
    while options := [each for each in options if each.loose & fresh]:
        findings.append(_best(options, fresh))
        fresh &= ~findings[-1].parts
    return findings


def _slips(problem: Problem, attempts: dict[int, Attempt]) -> Iterator[Evidence]:
    parts = list(problem.parts.values())
    found: dict[tuple[object, ...], tuple[Hypothesis, int]] = {}
    for at, attempt in attempts.items():
        for slip in slips(problem, parts[at], attempt):
            # The same conversion missed in several answers is one slip.
            same = (slip.mistake.id, slip.if_you if slip.mistake.id == "unit-prefix" else at)
            first, mask = found.get(same, (slip, 0))
            found[same] = first, mask | 1 << at
    if len(attempts) > 1:
        for at, other, slip in swapped_parts(problem, attempts):
            found[at, other] = slip, 1 << at | 1 << other
    return (Evidence((slip,), mask, mask, 0, 0.0) for slip, mask in found.values())


def _best(options: Sequence[Evidence], open_parts: int) -> Finding:
    def merit(each: Evidence) -> tuple[int, int, bool]:
        return -(each.loose & open_parts).bit_count(), each.against, _rank(each) == ROUNDING_RANK

    def order(each: Evidence) -> tuple[object, ...]:
        return merit(each), _rank(each) == ANSWER_RANK, each.error // _CLOSENESS_GRADE, _rank(each)

    best, *rest = sorted(options, key=order)
    parts = best.loose & open_parts
    tied = {_ids(best): best.mistakes}
    for each in rest:
        level = merit(each) == merit(best) and each.loose & open_parts == parts
        if level and not _restates(each, tied, parts):
            tied.setdefault(_ids(each), each.mistakes)
    return Finding(parts, list(tied.values())[:MAX_TIES])


def _rank(evidence: Evidence) -> int:
    return max(each.rank for each in evidence.mistakes)


def _ids(evidence: Evidence) -> frozenset[str]:
    return frozenset(each.mistake.id for each in evidence.mistakes)


def _restates(evidence: Evidence, tied: Iterable[frozenset[str]], parts: int) -> bool:
    """Whether a slip on the answer only describes what a more specific mistake already accounts for."""
    slip = evidence.mistakes[0]
    unconverted = slip.mistake.id == "power-of-ten" and any("unit-prefix" in ids for ids in tied)
    return slip.rank == ANSWER_RANK and (parts.bit_count() > 1 or unconverted)


def explain_with_pairs(
    attempts: dict[int, Attempt], findings: list[Finding], pairs: Sequence[Evidence]
) -> list[Finding]:
    """Add two mistakes together for parts that are still open, if two or more parts bear them out."""
    fresh = sum(1 << at for at in attempts)
    open_parts = fresh & ~sum(each.parts for each in findings)
    known = {each.mistake.id: finding.parts for finding in findings for (each,) in finding.explanations}
    options = []
    for each in pairs:
        if each.against or not each.loose & open_parts or each.loose.bit_count() < 2:
            continue
        anchored = any(known.get(name, 0) & each.loose for name in _ids(each))
        independent = _independent([attempts[at] for at in members(each.loose & fresh)])
        if each.close & open_parts or ((anchored or independent) and each.error <= _PAIR_WINDOW):
            options.append(each)
    if not options:
        return findings
    # Parts that one mistake explained still count in favour of a pair that gives them too.
    most = max((each.loose & fresh).bit_count() for each in options)
    found = _best([each for each in options if (each.loose & fresh).bit_count() == most], fresh)
    kept = []
    for finding in findings:
        inside = [one for one in finding.explanations if any(_within(one, pair) for pair in found.explanations)]
        if inside or finding.parts & ~found.parts:
            kept.append(Finding(finding.parts, inside or finding.explanations))
    return [*kept, Finding(found.parts & ~sum(each.parts for each in kept), found.explanations)]


def _within(single: Explanation, pair: Explanation) -> bool:
    return single[0].mistake in (each.mistake for each in pair)


def _independent(attempts: Sequence[Attempt]) -> bool:
    """Whether two answers are wrong by factors that one unknown slip would not give both of."""
    ratios = [each.value / each.targets[0] for each in attempts if each.targets[0]]
    logs = [abs(math.log(abs(ratio))) for ratio in ratios if 0 < abs(ratio) < math.inf]
    return any(
        all(abs(a * power - b) > 0.03 and abs(b * power - a) > 0.03 for power in (1, 1 / 2, 1 / 3, 2 / 3))
        for a, b in combinations(logs, 2)
    )
