"""New mistakes from a class: one wrong formula that gives several students' unexplained answers.

Students have different givens, so such a match is strong evidence. It is reported only if the number of matches as
good that chance alone would give, over all the formulas and parts that were tried, is under `CHANCE`.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from bank.homework.issue import Homework
from bank.problem import Problem
from bank.variants.sampling import take, to_si
from grader.analysis.class_table import ClassTable, class_table
from grader.analysis.clusters import FEWEST_STUDENTS, puts_key_in_doubt
from grader.analysis.formula_search import own_steps, search
from grader.analysis.proposals import Proposal, Rewrite, propose, rewritten
from grader.diagnosis.papers import working_order
from grader.notices import Notice
from grader.results import ClassResults
from solvers.units.registry import Array

CHANCE = 0.001
EXPECTED_CHANCE = 0.05
"""The limit in a later part, for students who are already known to share a mistake."""
LEAST_MISMATCH, MOST_MISMATCH = 0.001, 0.01
"""Relative. No match counts as closer than three figures allow, and none is further than rounded working takes it."""
SAMPLE = 100
"""The most answers to a part that are searched. A formula that is found is then tried on all of them."""
MAX_A_PART = 3
MAX_REMEMBERED = 256

_NEIGHBOURHOOD, _OWN_WIDTH, _FEW_NEIGHBOURS = 0.15, 0.02, 5
"""In the logarithm of answer over key: where other answers are counted. So few of them mean nothing."""
_PLAINER_WITHIN = math.log(1000)
"""A simpler formula is preferred to a more complex one, unless the complex one's evidence is this much stronger."""

Indices = NDArray[np.intp]


class Discovery(Struct, frozen=True):
    column: str
    students: list[str]
    proposal: Proposal
    correct: int
    """How many got the key."""
    key_in_doubt: bool

    def notice(self, ratio: float | None = None) -> Notice:
        """`ratio` is that of these answers to their keys, if they share one."""
        gave = "" if ratio is None else f"gave {ratio:.3g} times their key, and "
        found = f"{len(self.students):,} students {gave}appear to have worked {self.proposal.wrong}"
        if self.key_in_doubt:
            message = f"{found}, and {self.correct:,} gave the key. The key may be wrong: work this part by hand."
            return Notice("key-in-doubt", message, column=self.column)
        return Notice("new-mistake", f"{found}, which no known mistake covers.", column=self.column)


class Fit(NamedTuple):
    log_chance: float
    working: int
    constant: float
    """What the working's answer is multiplied by."""
    members: Indices


class _Answers(NamedTuple):
    """Some students' answers to one part, in SI."""

    givens: Mapping[str, Array]
    own: Mapping[str, Array]
    values: Array

    def take(self, students: Indices) -> "_Answers":
        own = {name: each[students] for name, each in self.own.items()}
        return _Answers({name: each[students] for name, each in self.givens.items()}, own, self.values[students])


_remembered: dict[tuple[Problem, str, float, bytes], list[Fit]] = {}
"""A server asks again after each hand-in, when the unexplained answers to most parts are as they were."""


def discover(homework: Homework, results: ClassResults) -> list[Discovery]:
    """Find the formulas that several students share, the most widely shared first."""
    table = class_table(homework, results)
    with np.errstate(all="ignore"):
        found = [each for at in range(len(table.items)) for each in _Problem(homework, table, at).discoveries()]
    return sorted(found, key=lambda each: -len(each.students))


class _Problem:
    """A class's answers to one problem. Arrays are its parts × students."""

    def __init__(self, homework: Homework, table: ClassTable, place: int) -> None:
        self._item, self._table, rows = table.items[place], table, table.problems == place
        self._problem, self._numbers = self._item.problem, homework.numbers[self._item.id]
        self._parts, self._values = list(self._problem.parts.values()), table.values[rows]
        is_number = table.measured[rows] & (self._values != 0)
        self._unexplained = table.has("incorrect")[rows] & is_number
        self._wrong = table.has("incorrect", "diagnosed", "follow_through")[rows] & is_number
        self._correct = table.has("correct")[rows].sum(axis=1).tolist()

    def discoveries(self) -> Iterator[Discovery]:
        order, taken, names = working_order(self._problem), np.zeros(len(self._table.students), bool), set[str]()
        for place, at in enumerate(order):
            # A student's later unexplained answers are no new evidence: one mistake may be behind them all.
            students = np.flatnonzero(self._unexplained[at] & ~taken)
            taken |= self._unexplained[at]
            for members, first in self._shared(at, students):
                proposal = propose(self._item, self._throughout(first, members, order[place + 1 :]), names)
                names.add(proposal.id)
                doubt = puts_key_in_doubt(len(members), self._correct[at], int((~np.isnan(self._values[at])).sum()))
                ids = [self._table.students[each] for each in members]
                yield Discovery(self._item.column(self._parts[at].name), ids, proposal, self._correct[at], doubt)

    def _throughout(self, first: Rewrite, members: Indices, later: list[int]) -> list[Rewrite]:
        """Add what the same students did in later parts. Without that, the mistake would not fit their whole papers."""
        found = [first]
        for at in later:
            students = members[self._wrong[at, members]]
            if 2 * len(students) > len(members):
                is_covered = any(each.step in own_steps(self._problem, self._parts[at].name) for each in found)
                shared = () if is_covered else self._shared(at, students, is_expected=True)
                found += [each for some, each in shared if 2 * len(some) > len(members)]
        return found

    def _shared(self, at: int, students: Indices, *, is_expected: bool = False) -> Iterator[tuple[Indices, Rewrite]]:
        if len(students) < FEWEST_STUDENTS:
            return
        problem, name = self._problem, self._parts[at].name
        rows = zip(self._parts, self._values[:, students], strict=True)
        values = {part.name: part.unit.to_si(np.where(row == 0, np.nan, row)) for part, row in rows if not part.options}
        own = {each: values[each] for each in problem.graph.sources([name]) if each in values and each != name}
        givens = to_si(problem, take(self._numbers, self._table.places[students]), len(students))
        limit = math.log(EXPECTED_CHANCE if is_expected else CHANCE / len(self._parts))
        for fit in _fits_for_all(problem, name, _Answers(givens, own, values[name]), limit):
            working = search(problem, name).workings[fit.working]
            yield students[fit.members], rewritten(problem, name, working, fit.constant)


def _fits_for_all(problem: Problem, part: str, answers: _Answers, limit: float) -> Iterator[Fit]:
    """Search a sample, then find every student whom each formula fits."""
    count, formulas = len(answers.values), search(problem, part)
    keys = formulas.run([0], answers.givens, {}, count)[0]
    # Students with the same key, as in lettered versions, can agree without sharing a formula: they count as one.
    pairs = np.log(np.abs([keys, answers.values])) / [[LEAST_MISMATCH], [MOST_MISMATCH]]
    distinct = np.sort(np.unique(np.round(pairs), axis=1, return_index=True)[1])
    # An answer that follows from the student's earlier ones needs no other formula.
    left = np.abs(answers.values / formulas.run([0], answers.givens, answers.own, count)[0] - 1) > MOST_MISMATCH
    distinct = distinct[left[distinct]]
    sample = answers.take(distinct[np.linspace(0, len(distinct) - 1, min(SAMPLE, len(distinct))).astype(np.intp)])
    seen = (
        problem,
        part,
        limit,
        np.concatenate([*sample.givens.values(), *sample.own.values(), sample.values]).tobytes(),
    )
    if (fits := _remembered.get(seen)) is None:
        if len(_remembered) > MAX_REMEMBERED:
            _remembered.clear()
        fits = _remembered[seen] = list(_fits(problem, part, sample, limit))
    for fit in fits:
        predicted = fit.constant * formulas.run([fit.working], answers.givens, answers.own, count)[0]
        members = left & (np.abs(np.log(answers.values / predicted)) <= MOST_MISMATCH)
        left &= ~members
        if members.sum() >= FEWEST_STUDENTS:
            yield fit._replace(members=np.flatnonzero(members))


def _fits(problem: Problem, part: str, answers: _Answers, limit: float) -> Iterator[Fit]:
    """Yield each fit that is too good for chance. Its students are set aside before the next is sought."""
    formulas, count = search(problem, part), len(answers.values)
    if count < FEWEST_STUDENTS:
        return
    ratios = formulas.run_all(answers.givens, answers.own, count)
    np.divide(answers.values, ratios, out=ratios)
    density, singles = _density(np.log(np.abs(ratios[0]))), formulas.singles
    is_near = (ratios > 1 - 2 * MOST_MISMATCH) & (ratios < 1 + 2 * MOST_MISMATCH)
    hopeful = np.flatnonzero(np.count_nonzero(is_near, axis=1) >= FEWEST_STUDENTS)
    left = np.arange(count)
    for _ in range(MAX_A_PART):
        some, dense = ratios[:singles, left], density[left]
        plainest_first = [
            _with_a_constant(some[:1], dense),
            _as_they_stand(ratios[:singles], hopeful[hopeful < singles], left, dense),
            _with_a_constant(some, dense),
            _as_they_stand(ratios, hopeful, left, dense),
        ]
        found = [each for each in plainest_first if each and each.log_chance < limit]
        if not found:
            return
        best = min(each.log_chance for each in found)
        fit = next(each for each in found if each.log_chance < best + _PLAINER_WITHIN)
        yield fit
        left = left[~(np.abs(np.log(ratios[fit.working, left] / fit.constant)) <= MOST_MISMATCH)]


def _density(logs: Array) -> Array:
    """Estimate how thickly wrong answers lie around each one, per unit of the logarithm of answer over key."""
    usual = np.maximum(0.2, 0.3 / (0.15 + np.abs(np.nan_to_num(logs))))
    apart = np.abs(logs[:, None] - logs)
    neighbours = ((apart > _OWN_WIDTH) & (apart < _NEIGHBOURHOOD)).sum(axis=1) - _FEW_NEIGHBOURS
    # Loose rounding piles answers up just outside the allowance.
    near_misses = (
        (np.abs(logs) < _NEIGHBOURHOOD / 2) * np.mean(np.abs(logs) < _NEIGHBOURHOOD / 2) / (_NEIGHBOURHOOD / 3)
    )
    seen = 2 * neighbours / (len(logs) * 2 * (_NEIGHBOURHOOD - _OWN_WIDTH))
    density: Array = np.maximum.reduce([usual, seen, near_misses])
    return density


def _log_ways(count: int, chosen: int) -> float:
    return math.log(math.comb(count, chosen))


def _as_they_stand(ratios: Array, hopeful: Indices, students: Indices, density: Array) -> Fit | None:
    """Find the formula, and which of these students it fits, that chance is least likely to give.

    Only the `hopeful` formulas come near enough answers to be worth a look.
    """
    misses = np.abs(np.log(ratios[np.ix_(hopeful, students)]))
    misses[np.isnan(misses)] = np.inf
    rows = np.flatnonzero((misses <= MOST_MISMATCH).sum(axis=1) >= FEWEST_STUDENTS)
    if not len(rows):
        return None
    order, count = np.argsort(misses[rows], axis=1, kind="stable"), len(density)
    worst, sizes = np.take_along_axis(misses[rows], order, axis=1), np.arange(1, count + 1)
    chances = sizes * np.log(2 * np.maximum(worst, LEAST_MISMATCH)) + np.cumsum(np.log(density)[order], axis=1)
    chances += [_log_ways(count, size) for size in sizes.tolist()]
    chances[(worst > MOST_MISMATCH) | (sizes < FEWEST_STUDENTS)] = np.inf
    row, last = np.unravel_index(chances.round(6).argmin(), chances.shape)
    return Fit(chances[row, last] + math.log(len(ratios)), int(hopeful[rows[row]]), 1.0, order[row, : last + 1])


def _with_a_constant(ratios: Array, density: Array) -> Fit | None:
    """Do the same with a fitted factor on each formula, which uses up one match."""
    # An offset far beyond any real ratio keeps the two signs apart.
    logs = np.log(np.abs(ratios)) + np.where(ratios < 0, 1e4, 0)
    order, count, best = np.argsort(logs, axis=1, kind="stable"), len(density), None
    logs, rows = np.take_along_axis(logs, order, axis=1), np.arange(len(ratios))
    totals = np.cumsum(np.pad(np.log(density)[order], ((0, 0), (1, 0))), axis=1)
    for size in range(FEWEST_STUDENTS, count + 1):
        worst = (logs[rows, size - 1 :] - logs[rows, : count - size + 1]) / 2
        is_tight = worst <= MOST_MISMATCH
        if not is_tight.any():
            break
        places, firsts = np.nonzero(is_tight)
        tight_rows = rows[places]
        mean_density = (totals[tight_rows, firsts + size] - totals[tight_rows, firsts]) / size
        each = np.log(2 * np.maximum(worst[places, firsts], LEAST_MISMATCH)) + mean_density
        chances = (size - 1) * each + _log_ways(count, size) + math.log(size * len(ratios))
        least = chances.round(6).argmin()
        if best is None or chances[least] < best.log_chance:
            best = Fit(chances[least], int(tight_rows[least]), 1.0, order[tight_rows[least], firsts[least] :][:size])
        rows = rows[is_tight.any(axis=1)]
    return best and best._replace(constant=float(f"{np.median(ratios[best.working, best.members]):.4g}"))
