"""The answers that each candidate predicts, for the students whose wrong numbers it comes near."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.keys import chunks, of_students
from bank.variants.physical import Mask
from grader.answers.types import aligned
from grader.diagnosis.hypotheses import UNKNOWN_FACTOR, Family
from grader.diagnosis.papers import Papers
from solvers.formulas.evaluation import Values
from solvers.formulas.residue import raw_arithmetic
from solvers.graph.trials import Indices, Start, handed_in
from solvers.graph.workings import EDIT_RANK
from solvers.units.registry import Array

UNCHANGED = 1e-9
"""Relative. Two predictions that are this near differ only through binary arithmetic."""
VANISHED = 0.01
"""Relative. If a huge factor, applied once more, moves an answer by less than this, it only made a term vanish."""
SOLVED = 1e-5
"""Relative. The factor of an unknown mistake must give the student's answer this closely."""
MAX_SOLVING_STEPS = 8
_FIRST_FACTOR = 1.02
"""The search for that factor starts from 1 and from this."""

FROM_GIVENS, FROM_OWN_ANSWERS = range(2)
"""The two ways of working, which are the first axis of a prediction."""


class Predictions(NamedTuple):
    """Rows, each of one candidate for one student. The last axis of every array is the rows."""

    candidate: Indices
    student: Indices
    miss: Array
    """Ways × parts: how far the prediction is from the answer, relative to the answer."""
    changed: Mask
    """Ways × parts: whether the prediction differs from that of the right solution."""
    prior: Array
    free: Mask
    """Parts: where the row stands for an unknown mistake that was chosen to fit, so that fitting says nothing."""
    vanishes: Mask
    """Parts: where the candidate's huge factor does no more than make a term vanish."""
    signature: NDArray[np.float32]
    """The same for two candidates that give every step the same value."""

    def take(self, rows: Indices) -> "Predictions":
        return Predictions(*(each.take(rows, axis=-1) for each in self))  # type: ignore[arg-type]


class _Search(NamedTuple):
    """Some candidates to try on some students' answers to one part."""

    way: int
    students: Mask
    reaching: Indices
    """The candidates that can change the part."""
    allowed: Mask
    """For every candidate, whether it is tried in this search."""


def predict_known(family: Family, papers: Papers) -> Predictions:
    """Try every candidate on each fresh answer, and work out in full those that come near one."""
    found = [np.zeros(0, dtype=np.intp)]
    for at in range(len(papers.parts)):
        for candidates, students in _near_hits(family, papers, at):
            found.append(candidates * papers.count + students)
    candidate, student = np.divmod(_distinct(np.concatenate(found)), papers.count)
    rows = _predict(family, papers, candidate, student, [start.take(student) for start in papers.starts])
    shown_once = (gives(papers, rows) & of_students(papers.wrong, student)).sum(axis=0) < 2
    rows = rows.take(np.flatnonzero(~(family.needs_two_answers[candidate] & shown_once)))
    return rows._replace(vanishes=_vanishing(family, papers, rows))


def predict_unknown(family: Family, papers: Papers) -> Predictions:
    """Put a factor at each place where one gives the first wrong answer. Any answer may also be wrong by itself."""
    sites = [each.working[0].target for each in family.candidates]
    factors = np.full((len(sites), papers.count), np.nan)
    free = np.zeros((len(papers.parts), *factors.shape), dtype=bool)
    for at, part in enumerate(papers.parts):
        if part.options:
            continue
        sources = family.trials.sources(part.name)
        upstream = np.array([row for row, site in enumerate(sites) if site in sources], dtype=np.intp)
        students = np.flatnonzero(papers.first_wrong == at)
        candidate, student = np.repeat(upstream, len(students)), np.tile(students, len(upstream))
        factors[candidate, student] = _solved_factors(family, papers, at, candidate, student)
        free[at, candidate, student] = True
        alone, students = sites.index(handed_in(part.name)), papers.fresh[at] & papers.counted[at]
        factors[alone, students], free[at, alone, students] = 1.0, True
    cells = np.flatnonzero(np.isfinite(factors))
    candidate, student = np.divmod(cells, papers.count)
    starts = [start.take(student).knowing(UNKNOWN_FACTOR, factors.take(cells)) for start in papers.starts]
    rows = _predict(family, papers, candidate, student, starts)
    return rows._replace(free=free.reshape(len(free), -1).take(cells, axis=-1))


def gives(papers: Papers, rows: Predictions) -> Mask:
    """Parts × rows: whether the candidate changes the part, and to the student's answer."""
    return np.asarray((rows.changed & (np.abs(rows.miss) <= of_students(papers.reach, rows.student))).any(axis=0))


def _distinct(numbers: Indices) -> Indices:
    """Sort numbers and drop the repeats. `np.unique` would import `numpy.ma`, which slows a cold start."""
    numbers = np.sort(numbers)
    return numbers[np.diff(numbers, prepend=-1) > 0]


def _near_hits(family: Family, papers: Papers, at: int) -> Iterator[tuple[Indices, Indices]]:
    """Yield candidates, and the students whose answer to this part they come near."""
    part, wrong = papers.parts[at], papers.fresh[at] & papers.counted[at]
    complete = (papers.carried | papers.is_choice).all(axis=0)

    def past_answers(students: Mask) -> Indices:
        """Going on from the students' own answers, a mistake further back than those cannot change this part."""
        answered = (
            each.name for each, carried in zip(papers.parts, papers.carried, strict=True) if carried[students].all()
        )
        return family.reaching(part.name, frozenset(answered)) if students.any() else np.zeros(0, dtype=np.intp)

    from_start = family.reaching(part.name, frozenset())
    follows_another = len(family.trials.sources(part.name).intersection(family.problem.parts)) > 1
    starts_again = wrong if follows_another else np.zeros_like(wrong)
    goes_on = ~family.is_pair & ~family.looks_ahead
    is_catalogued = ~family.is_pair & (family.rank < EDIT_RANK) & ~family.shows_formula
    searches = (
        _Search(FROM_OWN_ANSWERS, wrong & complete, past_answers(wrong & complete), goes_on),
        _Search(FROM_OWN_ANSWERS, wrong & ~complete, past_answers(wrong & ~complete), goes_on),
        _Search(FROM_GIVENS, wrong, from_start, family.looks_ahead),
        _Search(FROM_GIVENS, starts_again, from_start, is_catalogued),
        # A pair has to give two wrong answers, so it is enough to look for it at the earlier one.
        _Search(FROM_GIVENS, wrong & (papers.last_wrong != at), from_start, family.is_pair),
    )
    for each in searches:
        if each.students.any():
            candidates = each.reaching[each.allowed[each.reaching]]
            yield from _hits(family, papers, at, each.way, candidates, np.flatnonzero(each.students))


def _hits(
    family: Family, papers: Papers, at: int, way: int, candidates: Indices, students: Indices
) -> Iterator[tuple[Indices, Indices]]:
    """Try these candidates on these students' answers to one part, in one way of working."""
    part = papers.parts[at]
    start, answers = papers.starts[way].take(students), papers.answers[at, students]
    reach = np.abs(answers) * papers.reach[at, students]
    right = answers * (1 + papers.right_miss[way, at, students])
    # Nearly all values are far off, and two comparisons in SI rule those out. A direction can be whole turns away.
    margin = np.inf if part.wraps else 2 * reach
    low, high = part.unit.to_si(answers - margin), part.unit.to_si(answers + margin)
    for chunk in chunks(len(candidates), len(students)):
        some = candidates[chunk]
        # Whatever comes near is worked out again in full, so the residue of binary arithmetic can stay in here.
        with raw_arithmetic():
            in_si = family.trials.each_on_all(some.tolist(), start, len(students), part.name)
        rows, columns = np.divmod(np.flatnonzero((in_si >= low) & (in_si <= high)), len(students))
        values = aligned(part, part.unit.from_si(in_si[rows, columns]), answers[columns])
        is_near = np.abs(values - answers[columns]) <= reach[columns]
        hits = is_near & ~(np.abs(values - right[columns]) <= UNCHANGED * np.abs(right[columns]))
        yield some[rows[hits]], students[columns[hits]]


def _predict(
    family: Family, papers: Papers, candidate: Indices, student: Indices, starts: Sequence[Start]
) -> Predictions:
    worked = [family.trials.one_each(candidate, start) for start in starts]
    miss = np.stack([papers.misses(values, student) for values in worked])
    changed = ~(np.abs(miss - of_students(papers.right_miss, student)) <= UNCHANGED * np.abs(1 + miss))
    # A later quantity that is worked from the student's own answer can equal that answer, whatever it is: x and |x|.
    ahead = np.flatnonzero(family.looks_ahead[candidate])
    for each in (miss, changed):
        each[FROM_OWN_ANSWERS][:, ahead] = each[FROM_GIVENS][:, ahead]
    nowhere = np.zeros(miss.shape[1:], dtype=bool)
    signature = _signature(family.problem, worked[FROM_GIVENS], len(student))
    return Predictions(candidate, student, miss, changed, family.prior[candidate], nowhere, nowhere, signature)


def _signature(problem: Problem, values: Values, rows: int) -> NDArray[np.float32]:
    """Mix the values of all the steps into one number. Each has a weight of its own, so that changes cannot cancel."""
    mixed = np.zeros(rows)
    steps = (name for name in problem.graph.sources(problem.parts) if name in problem.graph.steps)
    for at, name in enumerate(steps, 2):
        value = values[handed_in(name) if name in problem.parts else name]
        # At this scale arcsinh is a logarithm that keeps the sign, so small and large steps count alike.
        mixed += at**0.5 * np.arcsinh(value * 1e15)
    return mixed.astype(np.float32)


def _vanishing(family: Family, papers: Papers, rows: Predictions) -> Mask:
    """Parts × rows: whether the candidate gives the answer only by making a term too small to matter."""
    is_huge, upsets_dimensions = np.zeros((2, len(family.candidates)), dtype=bool)
    for each in _distinct(rows.candidate).tolist():
        is_huge[each] = family.has_huge_factor(each)
        # A bracket is lost in keying, where nobody sees the dimensions.
        written = (one for one in family.candidates[each].mistakes if one.mistake.id != "bracket-lost")
        upsets_dimensions[each] = any(one.upsets_dimensions for one in written)
    chosen = np.flatnonzero(is_huge[rows.candidate])
    student = rows.student[chosen]
    again = family.exaggerated.one_each(rows.candidate[chosen], papers.starts[FROM_GIVENS].take(student))
    once = rows.miss[FROM_GIVENS][:, chosen]
    # An edit that upsets the dimensions has no factor to apply again, and one in an exponent overflows if it is.
    # So it is also enough that a dropped term gives the same answer.
    dropping = np.flatnonzero(family.drops_a_term[rows.candidate])
    parts, at = np.nonzero(gives(papers, rows.take(dropping)))
    term_dropped = np.zeros(papers.wrong.shape, dtype=bool)
    term_dropped[parts, rows.student[dropping[at]]] = True
    vanishes: Mask = of_students(term_dropped, rows.student) & (upsets_dimensions | is_huge)[rows.candidate]
    vanishes[:, chosen] |= np.abs(papers.misses(again, student) - once) < VANISHED * np.abs(1 + once)
    return vanishes


def _solved_factors(family: Family, papers: Papers, at: int, candidate: Indices, student: Indices) -> Array:
    """Find the factor at each candidate's place that gives the student's answer to a part, or NaN.

    This is the secant method. It works on logarithms while the signs allow, which solves a power law in one step.
    """
    part = papers.parts[at]
    solved, open_rows = np.full(len(student), np.nan), np.arange(len(student))
    before, factor = np.ones(len(student)), np.full(len(student), _FIRST_FACTOR)
    ratio_before = 1 + papers.right_miss[FROM_GIVENS, at][student]
    for _ in range(MAX_SOLVING_STEPS):
        if not len(open_rows):
            break
        students = student[open_rows]
        start = papers.starts[FROM_GIVENS].take(students).knowing(UNKNOWN_FACTOR, factor)
        value = family.trials.one_each(candidate[open_rows], start, [part.name])[handed_in(part.name)]
        ratio = part.unit.from_si(value) / papers.answers[at][students]
        done = np.abs(ratio - 1) < SOLVED
        solved[open_rows[done]] = factor[done]
        left = np.flatnonzero(~done)
        following = _next_factor(before[left], ratio_before[left], factor[left], ratio[left])
        has_next = np.isfinite(following)
        kept = left[has_next]
        open_rows, before, ratio_before, factor = open_rows[kept], factor[kept], ratio[kept], following[has_next]
    return solved


def _next_factor(before: Array, ratio_before: Array, factor: Array, ratio: Array) -> Array:
    """Take one step from the last two factors. A ratio is what a factor gives, over the student's answer."""
    by_power = factor * np.exp(-np.log(ratio) * np.log(factor / before) / np.log(ratio / ratio_before))
    by_line = factor - (ratio - 1) * (factor - before) / (ratio - ratio_before)
    return np.where((ratio > 0) & np.isfinite(by_power), by_power, by_line)
