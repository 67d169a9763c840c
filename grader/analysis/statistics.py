"""How a class did: its scores, each part's outcomes, and the mistakes that it made most."""

from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np
from msgspec import Struct

from bank.homework.issue import Homework
from grader.analysis.class_table import STATUSES, ClassTable, class_table
from grader.analysis.clusters import Cluster, find_clusters
from grader.analysis.copying import Match, find_matches
from grader.analysis.shared_formulas import SharedFormula, find_shared_formulas
from grader.marked_parts import Explanations
from grader.notices import Notice
from grader.results import ClassResults, Status
from solvers.library import CATALOGUE
from solvers.mistakes.catalogue import ALGEBRAIC, GENERIC, Mistake, MistakeClass
from solvers.units.registry import Array

BANDS = 10
FEWEST_TO_CORRELATE = 10
"""A correlation among fewer students is mostly noise."""
FEWEST_TO_DOUBT = 8
"""With fewer answers than this, nearly all can be wrong although the key is right."""
DOUBTFUL_SHARE = 0.85
"""Doubt a part's key if more than this share of its answers are wrong, not counting follow-through as wrong."""

_DECIMALS = 4


class Scores(Struct, frozen=True):
    """In points, after any penalty."""

    mean: float
    median: float
    deviation: float
    """That of the class itself, with n as its divisor."""
    least: float
    greatest: float
    bands: list[int]
    """How many students are in each tenth of the full score. A band includes its lower end, and the last one both."""


class PartSummary(Struct, frozen=True):
    column: str
    outcomes: dict[Status, int]
    difficulty: float | None
    """The share of the part's credit that the class lost: one minus the facility index."""
    discrimination: float | None
    """Pearson's correlation of its credit with the points on the other problems; None where that cannot be told.

    The rest of its own problem is left out, because one mistake runs through several parts. An assignment of one
    problem uses the other parts.
    """


class MistakeCount(Struct, frozen=True):
    id: str
    category: MistakeClass
    summary: str
    students: int
    """How many made it, whichever way any tie is read."""
    tied: int
    """How many more have an answer that this mistake and another explain equally well."""
    columns: dict[str, int]
    """How many of all those were charged for it on each part."""
    example: str
    """What one of them was told."""


class ClassSummary(Struct, frozen=True):
    graded: int
    missing: int
    late: int
    scores: Scores | None
    parts: list[PartSummary]
    mistakes: list[MistakeCount]
    clusters: list[Cluster]
    matches: list[Match]
    notices: list[Notice]
    """The doubted keys, the clusters and the matches, for the instructor only."""
    formulas: list[SharedFormula] = []


def summarise(homework: Homework, results: ClassResults) -> ClassSummary:
    table = class_table(homework, results)
    scores = np.array([each.score for each in results.students if each.score is not None])
    parts, clusters, matches = list(_parts(table)), find_clusters(table), find_matches(table)
    formulas = find_shared_formulas(table)
    groups: list[Cluster | SharedFormula] = [*clusters, *formulas]
    notices = [*_doubted_keys(parts, groups), *(each.notice() for each in groups)]
    return ClassSummary(
        graded=len(scores),
        missing=len(results.students) - len(scores),
        late=sum(each.late for each in results.students),
        scores=_scores(scores, results.max_score) if len(scores) else None,
        parts=parts,
        mistakes=_mistakes(table),
        clusters=clusters,
        matches=matches,
        notices=notices + [each.notice() for each in matches],
        formulas=formulas,
    )


def _rounded(value: float | np.floating) -> float:
    return round(float(value), _DECIMALS) + 0.0


def _scores(scores: Array, full: float) -> Scores:
    bands = np.clip(scores / full * BANDS + 1e-9, 0, BANDS - 1).astype(np.intp)
    figures = (scores.mean(), np.median(scores), scores.std(), scores.min(), scores.max())
    mean, median, deviation, least, greatest = map(_rounded, figures)
    return Scores(mean, median, deviation, least, greatest, np.bincount(bands, minlength=BANDS).tolist())


def _parts(table: ClassTable) -> Iterator[PartSummary]:
    points = np.array([item.part_points(part) for item in table.items for part in item.problem.parts])
    earned = table.credits * points[:, None]
    total = earned.sum(axis=0)
    by_problem = [earned[table.problems == at].sum(axis=0) for at in range(len(table.items))]
    for at, column in enumerate(table.columns):
        # One mistake affects several parts of a problem, so a part is correlated with the other problems only.
        rest = total - (by_problem[table.problems[at]] if len(table.items) > 1 else earned[at])
        was_set = table.was_set[at]
        credits, counts = table.credits[at, was_set], np.bincount(table.statuses[at, was_set], minlength=len(STATUSES))
        outcomes = dict(zip(STATUSES, counts.tolist(), strict=True))
        difficulty = _rounded(1 - credits.mean()) if len(credits) else None
        yield PartSummary(column, outcomes, difficulty, _correlation(credits, rest[was_set]))


def _correlation(first: Array, second: Array) -> float | None:
    if len(first) < FEWEST_TO_CORRELATE or min(first.std(), second.std()) < 1e-9:
        return None
    return _rounded(np.mean((first - first.mean()) * (second - second.mean())) / (first.std() * second.std()))


def _mistakes(table: ClassTable) -> list[MistakeCount]:
    """Each student counts once for a mistake, however many parts it cost them."""
    sure: dict[str, set[int]] = defaultdict(set)
    possible: dict[str, set[int]] = defaultdict(set)
    columns: dict[str, Counter[str]] = defaultdict(Counter)
    examples: dict[tuple[str, str], str] = {}
    for at, diagnosed in enumerate(table.has("diagnosed")):
        column, groups = table.columns[at], defaultdict(list)
        charged = np.flatnonzero(diagnosed).tolist()
        for student, verdict in zip(charged, table.verdicts(at, charged), strict=True):
            groups[_rivals(verdict.explanations)].append(student)
        for explanations, students in sorted(groups.items(), key=lambda group: sum(map(len, group[0]))):
            for name in {name for each in explanations for name in each}:
                possible[name].update(students)
                sure[name].update(students if all(name in each for each in explanations) else ())
                columns[name][column] += len(students)
                examples.setdefault((name, column), "".join(table.result(at, students[0]).hints[1:2]))
    known, counts = _known_mistakes(table), []
    for name, among in possible.items():
        mistake, where = known.get(name, Mistake(name, "concept", name)), dict(columns[name].most_common())
        example, tied = examples[name, next(iter(where))], len(among - sure[name])
        counts.append(MistakeCount(name, mistake.category, mistake.summary, len(sure[name]), tied, where, example))
    return sorted(counts, key=lambda each: (-each.students - each.tied / 2, -each.students, each.id))


def _rivals(causes: Explanations) -> Explanations:
    """Leave out a second cause that only restates a subject's mistake, as a dropped term does friction left out."""
    is_restated = len(causes) == 2 and GENERIC.keys().isdisjoint(causes[0]) and ALGEBRAIC.issuperset(causes[1])
    return causes[:1] if is_restated else causes


def _known_mistakes(table: ClassTable) -> dict[str, Mistake]:
    steps = [step for item in table.items for step in item.problem.graph.steps.values()]
    return CATALOGUE | {each.mistake.id: each.mistake for step in steps for each in step.pitfalls}


def _doubted_keys(parts: list[PartSummary], clusters: list[Cluster | SharedFormula]) -> Iterator[Notice]:
    """Doubt the key of each part that nearly everyone got wrong.

    Clusters miss a wrong key that is off by a varying ratio, or by exactly what a known mistake would give.
    """
    doubted = {each.column for each in clusters if each.key_in_doubt}
    for part in parts:
        wrong = part.outcomes["diagnosed"] + part.outcomes["incorrect"]
        answered = wrong + part.outcomes["correct"] + part.outcomes["follow_through"]
        if answered >= FEWEST_TO_DOUBT and wrong > DOUBTFUL_SHARE * answered and part.column not in doubted:
            message = f"{wrong:,} of {answered:,} answers are marked wrong. Check the key and the wording of this part."
            yield Notice("key-in-doubt", message, column=part.column)
