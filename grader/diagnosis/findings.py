"""From probabilities to findings: which causes are named, and which wrong answers come from one working."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.physical import Mask
from grader.comparison import Comparison, Work
from grader.diagnosis.hypotheses import Family, hypotheses
from grader.diagnosis.model import by_student, posteriors
from grader.diagnosis.papers import FAR, Papers
from grader.diagnosis.predictions import (
    FROM_GIVENS,
    FROM_OWN_ANSWERS,
    UNCHANGED,
    Predictions,
    gives,
    predict_known,
    predict_unknown,
)
from solvers.graph.trials import Indices
from solvers.graph.workings import ANSWER_RANK, FORMULA_RANK, GIVEN_RANK, SUBJECT_RANK, Hypothesis, Working
from solvers.units.registry import Array

THRESHOLD = 0.9
"""A cause is named only when the known mistakes together are this probable."""
THRESHOLD_OF_OFFERED = 0.85
"""Without those that are passed over, the rest must still be this probable against an unknown mistake."""
SECOND_CAUSE = 0.15
"""A second cause is offered if its probability is at least this share of the first's."""
SAME_NUMBER = 0.03
"""This share is enough if it gives the very same number, since only our priors then tell the two apart."""
SUBJECT_SHARE = 0.5
"""An edit yields this share of its probability to a subject's mistake that makes the same change."""
CONSISTENT_SHARE = 0.1
"""Causes that agree with all the right answers will do if they have this share of the known mistakes' probability."""
TIE = 1 / 3
"""With this share it is as good as the first, so the student earns the better of their credits."""
ROUTE_WINDOW = 0.006
"""Relative. Beyond its own last figure, an answer may be this far from what another route gives."""

Explanation = tuple[Hypothesis, ...]
"""One mistake, or two that are made together."""
Confirm = Callable[[int, int, Working], bool]
"""Given a student, a part that takes a formula and a working, whether the working is that student's formula.

A slip in handing in has the empty working.
"""


class Cause(NamedTuple):
    mistakes: Explanation
    gives: list[bool]
    """For each part, whether this same working gives the student's wrong answer there."""
    tied: bool
    """Whether it is the likeliest cause, or nearly as likely."""


class Findings(NamedTuple):
    """What was found in one student's paper, by the index of each part."""

    causes: dict[int, list[Cause]]
    """The likeliest first."""
    follows: dict[int, int]
    """The earlier wrong part from which a part follows by some other route than the solution's."""


def diagnose(problem: Problem, work: Work, comparison: Comparison, confirm: Confirm) -> list[Findings]:
    """Look for the cause of each answer that is wrong for a reason of its own."""
    space = hypotheses(problem)
    if all(part.options for part in problem.parts.values()):
        return [Findings({}, {}) for _ in range(work.answers.shape[-1])]
    with np.errstate(all="ignore"):
        papers = Papers(problem, space.unknown.trials, work, comparison)
        found = [Findings({}, {}) for _ in range(papers.count)]
        unknown = predict_unknown(space.unknown, papers)
        known = _confirmed(space.known, papers, predict_known(space.known, papers), confirm)
        chances, _ = posteriors(papers, [known, unknown])
        _name_causes(space.known, papers, known, chances, found)
        _note_routes(space.unknown, papers, unknown, found)
    return found


def _confirmed(family: Family, papers: Papers, rows: Predictions, confirm: Confirm) -> Predictions:
    """A working counts for a typed formula only if it is that formula, and not just equal to it for these givens."""
    for at, part in enumerate(papers.parts):
        if part.in_terms_of:
            equal = np.abs(rows.miss[:, at]) < 1e-6
            for row in np.flatnonzero(equal.any(axis=0)).tolist():
                candidate = rows.candidate[row]
                working = () if family.rank[candidate] == ANSWER_RANK else family.candidates[candidate].working
                equal[:, row] &= confirm(int(rows.student[row]), at, working)
            rows.miss[:, at] = np.where(equal, 0, FAR)
    return rows


def _name_causes(family: Family, papers: Papers, rows: Predictions, chances: Array, found: list[Findings]) -> None:
    given, known = gives(papers, rows), by_student(papers, rows, chances)
    chances = _without_contradicted(papers, rows, chances * given)
    left = by_student(papers, rows, chances)
    sure = (known >= THRESHOLD) & (left >= THRESHOLD_OF_OFFERED * (left + 1 - known))
    # An answer that lost its allowance for lying nearer to a mistake than to the key is always told which.
    named = (sure | papers.too_near_a_mistake) & papers.fresh & papers.counted
    chances = chances * named[:, rows.student]
    for at in range(len(papers.parts)):
        chosen = np.flatnonzero(chances[at] > 0)
        offered, tied = _offered(family, rows.take(chosen), chances[at, chosen], at)
        offered = chosen[offered]
        facts = (rows.student[offered], rows.candidate[offered], given[:, offered].T, tied)
        for student, candidate, parts, is_tied in zip(*(each.tolist() for each in facts), strict=True):
            cause = Cause(family.candidates[candidate].mistakes, parts, is_tied)
            found[student].causes.setdefault(at, []).append(cause)


def _without_contradicted(papers: Papers, rows: Predictions, chances: Array) -> Array:
    """Pass over a mistake that would have changed one of the student's right answers, if another cause will do."""
    far = rows.changed.all(axis=0) & (np.abs(rows.miss).min(axis=0) > papers.reach[:, rows.student])
    consistent = chances * ~(far & (papers.evidence & ~papers.wrong)[:, rows.student]).any(axis=0)
    will_do = by_student(papers, rows, consistent) >= CONSISTENT_SHARE * by_student(papers, rows, chances)
    return np.where(will_do[:, rows.student], consistent, chances)


def _offered(family: Family, rows: Predictions, chances: Array, at: int) -> tuple[Indices, Mask]:
    """Choose each student's likeliest cause of one part, and the next if it is not far behind.

    Give the row that speaks for each, and whether it ties with the first.
    """
    chances = _by_cause(family, rows, _gathered(chances, _sufficient_member(family, rows, at)))
    rank, miss = family.rank[rows.candidate], rows.miss[FROM_OWN_ANSWERS, at]
    order = np.lexsort((rank, -chances, rows.student))
    starts = np.searchsorted(rows.student[order], rows.student[order])
    first, place = order[starts], np.arange(len(order)) - starts
    shares = chances[order] / chances[first]
    # The ways of misreading a given are so common that an edit with the same effect is seldom the truth.
    same_number = (np.abs(miss[order] - miss[first]) <= UNCHANGED) & (rank[first] != GIVEN_RANK)
    offered = (place < 2) & (shares >= np.where(same_number, SAME_NUMBER, SECOND_CAUSE))
    # To restate a subject's mistake as an edit does not make it a lesser one.
    restates = (rank[first] == SUBJECT_RANK) & (rank[order] >= FORMULA_RANK) & same_number
    return order[offered], ((shares >= TIE) & ~restates)[offered]


def _by_cause(family: Family, rows: Predictions, chances: Array) -> Array:
    """Gather the probability of each of a student's causes in the one row that speaks for it."""
    student, everyone = rows.student, np.arange(len(chances))
    rank, cause, precedence = (each[rows.candidate] for each in (family.rank, family.cause, family.precedence))
    is_pair, shows_formula = family.is_pair[rows.candidate], family.shows_formula[rows.candidate]
    # Of rows that make the same change, the plainest takes in the edits. A subject's mistake only comes before them.
    twin = _best_of_group((student, rows.signature, is_pair), (precedence, -chances))
    is_edit = (rank >= FORMULA_RANK) & ~is_pair
    to_subject = is_edit & (precedence[twin] == SUBJECT_RANK)
    moved = np.where(to_subject, SUBJECT_SHARE * chances, 0)
    chances = chances - moved + _gathered(moved, twin)
    twin = np.where(is_edit & (precedence[twin] < np.inf) & ~to_subject, twin, everyone)
    of_change = _gathered(chances, twin)[twin]
    # Of the rows with one id, the likeliest change speaks, and in its clearest words.
    clearest = (-of_change, cause != cause[twin], rank >= FORMULA_RANK, ~shows_formula, -chances)
    return _gathered(chances, _best_of_group((student, cause[twin]), clearest))


def _gathered(chances: Array, into: Indices) -> Array:
    """Move each row's probability to another row."""
    return np.asarray(np.bincount(into, chances, len(chances)), dtype=np.float64)


def _sufficient_member(family: Family, rows: Predictions, at: int) -> Indices:
    """For a pair, find the row of one of its mistakes if that alone gives this part's number. Other rows stay."""
    found, width = np.arange(len(rows.student)), rows.student.max(initial=0) + 1
    keys, miss = rows.candidate * width + rows.student, rows.miss[FROM_OWN_ANSWERS, at]
    for members in family.members:
        wanted = members[rows.candidate] * width + rows.student
        alone = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
        found = np.where((keys[alone] == wanted) & (np.abs(miss[alone] - miss) <= UNCHANGED), alone, found)
    return found


def _best_of_group(groups: tuple[NDArray[Any], ...], keys: tuple[NDArray[Any], ...]) -> Indices:
    """For each row, find the row with the least `keys` among those that share its `groups`."""
    order = np.lexsort((*groups, *keys)[::-1])
    starts = np.arange(len(order)) == 0
    for each in groups:
        starts[1:] |= each[order][1:] != each[order][:-1]
    best = np.empty_like(order)
    best[order] = order[starts][np.cumsum(starts) - 1]
    return best


def _note_routes(family: Family, papers: Papers, unknown: Predictions, found: list[Findings]) -> None:
    """Note the answers that come from the same unknown mistake as the first wrong one.

    A student who goes on from that answer by another route, such as F = T/R, hands in such a number.
    """
    student, graph = unknown.student, papers.problem.graph
    first = papers.first_wrong[student]
    sources = [family.trials.sources(part.name) for part in papers.parts]
    feeds = np.array([[part.name in each for each in sources] for part in papers.parts])
    is_formula = np.array([[bool(part.in_terms_of)] for part in papers.parts])
    window = ROUTE_WINDOW + papers.precision[:, student] + papers.precision[first, student]
    fits = unknown.changed & (np.abs(unknown.miss) <= np.minimum(window, papers.reach[:, student]))
    # A right answer that comes later has put the error behind it.
    recovered = (unknown.changed[FROM_GIVENS] & (papers.counted & ~papers.wrong)[:, student] & feeds[first].T).T @ feeds
    follows = (fits[FROM_GIVENS] & ~recovered.T | fits[FROM_OWN_ANSWERS]) & (papers.fresh & papers.wrong & ~is_formula)[
        :, student
    ]
    # Two parts that have only a given in common are no route to each other.
    is_step = np.array([each.working[0].target in graph.steps for each in family.candidates])
    follows &= (
        (is_step[unknown.candidate] | feeds[first].T) & ~unknown.free & unknown.free[first, np.arange(len(student))]
    )
    for at, row in zip(*(each.tolist() for each in np.nonzero(follows)), strict=True):
        found[student[row]].follows[at] = int(first[row])
