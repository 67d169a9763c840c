"""From probabilities to findings: which causes are named, and which wrong answers come from one working."""

from collections.abc import Callable
from typing import Any

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.keys import of_students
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
"""A cause is named only when the mistakes that give the answer are together this probable, against an unknown one."""
SECOND_CAUSE = 0.15
"""A second cause is offered if its probability is at least this share of the first's."""
SAME_NUMBER = 0.03
"""This share is enough if it gives the very same number, since only our priors then tell the two apart.
Any share is enough if that number is twice or half the right one, which a great many mistakes give."""
SUBJECT_SHARE = 0.5
"""An edit yields this share of its probability to a subject's mistake that makes the same change."""
CONSISTENT_SHARE = 0.1
"""Causes that agree with all the right answers will do if they have this share of the known mistakes' probability."""
TIE = 1 / 3
"""With this share it is as good as the first, so the student earns the better of their credits."""
ROUTE_WINDOW = 0.006
"""Relative. Beyond its own last figure, an answer may be this far from what another route gives."""
_SAME_FORMULA_VALUE = 1e-6
"""Relative. A typed formula is not rounded, so only a working that gives its value this closely can be that formula."""
_NEARLY_TWO = 0.01
"""Relative. A factor that is this near to two is two, apart from rounding."""
_MOST_CAUSES = 2

Explanation = tuple[Hypothesis, ...]
"""One mistake, or two that are made together."""
Confirm = Callable[[int, int, Working], bool]
"""Given a student, a part that takes a formula and a working, whether the working is that student's formula.

A slip in handing in has the empty working.
"""


class Cause(Struct, frozen=True, gc=False):
    mistakes: Explanation
    gives: tuple[bool, ...]
    """For each part, whether this same working gives the student's wrong answer there."""
    tied: bool
    """Whether it is the likeliest cause, or nearly as likely."""


class Findings(Struct, frozen=True, gc=False):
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
        chances = posteriors(papers, known, unknown)
        _name_causes(space.known, papers, known, chances, found)
        _note_routes(space.unknown, papers, unknown, found)
    return found


def _confirmed(family: Family, papers: Papers, rows: Predictions, confirm: Confirm) -> Predictions:
    """A working counts for a typed formula only if it is that formula, and not just equal to it for these givens."""
    for at, part in enumerate(papers.parts):
        if part.in_terms_of:
            equal = np.abs(rows.miss[:, at]) < _SAME_FORMULA_VALUE
            for row in np.flatnonzero(equal.any(axis=0)).tolist():
                candidate = rows.candidate[row]
                working = () if family.rank[candidate] == ANSWER_RANK else family.candidates[candidate].working
                equal[:, row] &= confirm(int(rows.student[row]), at, working)
            rows.miss[:, at] = np.where(equal, 0, FAR)
    return rows


def _name_causes(family: Family, papers: Papers, rows: Predictions, chances: Array, found: list[Findings]) -> None:
    """Add to `found` the causes of each answer for which a known mistake is probable enough."""
    gives_answer, known = gives(papers, rows), by_student(papers, rows, chances)
    chances = _without_contradicted(papers, rows, chances * gives_answer)
    offerable = by_student(papers, rows, chances)
    # An unknown mistake has the probability that the known ones leave.
    sure = (offerable > 0) & (offerable >= THRESHOLD * (offerable + 1 - known))
    sure &= ~_repeats_a_guess(papers, rows, chances, sure)
    # An answer that lost its allowance for lying nearer to a mistake than to the key is always told which.
    named = (sure | papers.too_near_a_mistake) & papers.fresh & papers.counted
    chances = chances * of_students(named, rows.student)
    for at in range(len(papers.parts)):
        chosen = np.flatnonzero(chances[at] > 0)
        offered, tied = _offered(family, rows.take(chosen), chances[at, chosen], at, papers.off[at])
        offered = chosen[offered]
        facts = (rows.student[offered], rows.candidate[offered], gives_answer[:, offered].T, tied)
        for student, candidate, parts, is_tied in zip(*(each.tolist() for each in facts), strict=True):
            cause = Cause(family.candidates[candidate].mistakes, tuple(parts), is_tied)
            found[student].causes.setdefault(at, []).append(cause)


def _repeats_a_guess(papers: Papers, rows: Predictions, chances: Array, sure: Mask) -> Mask:
    """Parts × students: whether an answer is one of several equal numbers that no cause gives from the givens.

    Some edit turns nearly any formula into one of its inputs, so one number in every box would earn partial credit.
    Two equal numbers after an earlier error are left alone, since one real mistake often gives such a pair.
    """
    from_givens = np.abs(rows.miss[FROM_GIVENS]) <= of_students(papers.reach, rows.student)
    is_grounded = sure & (by_student(papers, rows, chances * from_givens) > 0)
    guesses = np.where(papers.wrong & papers.fresh & ~is_grounded, papers.answers, np.nan)
    copies = (guesses[:, None] == guesses).sum(axis=1)
    is_first_error = guesses == guesses[papers.first_wrong, np.arange(papers.count)]
    return np.asarray(copies >= np.where(is_first_error, 2, 3))


def _without_contradicted(papers: Papers, rows: Predictions, chances: Array) -> Array:
    """Pass over a mistake that would have changed one of the student's right answers, if another cause will do."""
    far = rows.changed.all(axis=0) & (np.abs(rows.miss).min(axis=0) > of_students(papers.reach, rows.student))
    is_right = of_students(papers.evidence & ~papers.wrong, rows.student)
    contradicted = (far & is_right).any(axis=0)
    consistent = chances * ~contradicted
    will_do = by_student(papers, rows, consistent) >= CONSISTENT_SHARE * by_student(papers, rows, chances)
    return np.where(of_students(will_do, rows.student), consistent, chances)


def _offered(family: Family, rows: Predictions, chances: Array, at: int, off: Array) -> tuple[Indices, Mask]:
    """Choose each student's likeliest cause of one part, and the next if it is not far behind.

    `off` is the logarithm of the factor by which each student's answer is out. Give the row that speaks for each
    cause, and whether it ties with the first.
    """
    chances = _by_cause(family, rows, _gathered(chances, _sufficient_member(family, rows, at)), at)
    rank, miss = family.rank[rows.candidate], rows.miss[FROM_OWN_ANSWERS, at]
    order = np.lexsort((rank, -chances, rows.student))
    # In that order, each row's `first` is its student's likeliest row, and its `place` is 0 for that one.
    starts = np.searchsorted(rows.student[order], rows.student[order])
    first, place = order[starts], np.arange(len(order)) - starts
    shares = chances[order] / chances[first]
    # The ways of misreading a given are so common that an edit with the same effect is seldom the truth.
    same_number = (np.abs(miss[order] - miss[first]) <= UNCHANGED) & (rank[first] != GIVEN_RANK)
    is_twofold = np.abs(off[rows.student[order]] - np.log(2)) < _NEARLY_TWO
    least_share = np.where(same_number, np.where(is_twofold, 0, SAME_NUMBER), SECOND_CAUSE)
    offered = (place < _MOST_CAUSES) & (shares > least_share)
    # To restate a subject's mistake as an edit does not make it a lesser one.
    restates = (rank[first] == SUBJECT_RANK) & (rank[order] >= FORMULA_RANK) & same_number
    return order[offered], ((shares >= TIE) & ~restates)[offered]


def _by_cause(family: Family, rows: Predictions, chances: Array, at: int) -> Array:
    """Gather the probability of each of a student's causes in the one row that speaks for it."""
    student, each_itself = rows.student, np.arange(len(chances))
    rank, cause = family.rank[rows.candidate], family.cause[rows.candidate]
    # A unit error that only makes a term vanish does not speak for the dropped term.
    precedence = np.where(rows.vanishes[at], np.inf, family.precedence[rows.candidate])
    is_pair, shows_formula = family.is_pair[rows.candidate], family.shows_formula[rows.candidate]
    is_edit = (rank >= FORMULA_RANK) & ~is_pair

    # Several rows may make the same change to the solution. Find the plainest of them for each.
    plainest = _best_of_group(groups=(student, rows.signature, is_pair), keys=(precedence, -chances))

    # An edit keeps its own row beside a subject's mistake, and only gives it a share of its probability.
    restates_subject = is_edit & (precedence[plainest] == SUBJECT_RANK)
    given_up = np.where(restates_subject, SUBJECT_SHARE * chances, 0)
    chances = chances - given_up + _gathered(given_up, plainest)

    # Any other edit counts as the plainest row's cause, if that row has precedence over edits.
    is_absorbed = is_edit & (precedence[plainest] < np.inf) & ~restates_subject
    counts_as = np.where(is_absorbed, plainest, each_itself)
    chance_of_change = _gathered(chances, counts_as)[counts_as]

    # Of the rows with one cause, the likeliest change speaks, and in its clearest words.
    has_other_id = cause != cause[counts_as]
    clearest = (-chance_of_change, has_other_id, rank >= FORMULA_RANK, ~shows_formula, -chances)
    return _gathered(chances, _best_of_group(groups=(student, cause[counts_as]), keys=clearest))


def _gathered(chances: Array, into: Indices) -> Array:
    """Move each row's probability to another row."""
    return np.asarray(np.bincount(into, chances, len(chances)), dtype=np.float64)


def _sufficient_member(family: Family, rows: Predictions, at: int) -> Indices:
    """For a pair, find the row of one of its mistakes if that alone gives this part's number. Other rows stay."""
    found, width = np.arange(len(rows.student)), rows.student.max(initial=0) + 1
    # The rows are in order of candidate and then of student, so this one number can be searched for.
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
    # Parts × parts: whether the second is worked out from the first. The arrays after this are parts × rows.
    feeds = np.array([[part.name in each for each in sources] for part in papers.parts])
    uses_first = of_students(feeds.T, first)

    # A right answer on the way shows that the student has put the error behind them.
    is_right = of_students(papers.counted & ~papers.wrong, student)
    right_despite_error = unknown.changed[FROM_GIVENS] & is_right & uses_first
    recovered = np.array([right_despite_error[feeding].any(axis=0) for feeding in feeds.T])

    window = ROUTE_WINDOW + of_students(papers.precision, student) + papers.precision[first, student]
    by_way = unknown.changed & (np.abs(unknown.miss) <= np.minimum(window, of_students(papers.reach, student)))
    fits = (by_way[FROM_GIVENS] & ~recovered) | by_way[FROM_OWN_ANSWERS]

    # The row's factor must have been chosen to fit the first wrong answer, and not this one.
    is_predicted = unknown.free[first, np.arange(len(student))] & ~unknown.free
    # Two parts that have only a given in common are no route to each other.
    is_in_a_step = np.array([each.working[0].target in graph.steps for each in family.candidates])
    is_route = is_in_a_step[unknown.candidate] | uses_first
    is_formula = np.array([[bool(part.in_terms_of)] for part in papers.parts])
    needs_a_cause = of_students(papers.fresh & papers.wrong & ~is_formula, student)

    for at, row in np.argwhere(needs_a_cause & fits & is_predicted & is_route).tolist():
        found[student[row]].follows[at] = int(first[row])
