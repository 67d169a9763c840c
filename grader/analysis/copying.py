"""Work that matches a classmate's key and not the student's own. It is for the instructor, and changes no mark.

Honest wrong working is a right solution with other numbers, so it can land on a classmate's key in every part of
a problem at once. A problem's parts therefore count as one event, whose chance is counted among real keys.
"""

import math
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.drawing import sweep
from bank.variants.physical import Mask
from bank.variants.sampling import attempts, sample, seeds_for, to_si
from grader.analysis.class_table import ClassTable
from grader.notices import Notice
from solvers.units.registry import Array

CLOSENESS = 0.01
"""An answer matches a key within this share of it, which allows for a copy that was rounded to three figures."""
FEWEST_PARTS = 3
"""In a class of any size, one or two wrong numbers often land on somebody's key."""
CHANCE = 0.01
"""Report a match only if the chance of one as strong in an honest class of this size is below this."""
FRESH_DRAWS = 200_000
"""How many extra keys to draw to measure a small chance. The class's own keys are too few for that."""

_BEYOND_DOUBT = 1e-6
"""A chance below this is reported as one in a million, so it need not be measured more closely."""
_LEAST_CHANCE_A_PART = 0.005
"""The lowest likely chance that one wrong number matches one key. It sets how many parts are worth searching."""
_CROWD = 256
"""Ignore two answers that match the keys of more classmates than this. It keeps the search linear in class size."""
_FEW = 4
"""If two answers match the keys of more classmates than this, a third answer must match as well."""
_SCREENED_DRAWS = 500
"""How many of the fresh draws are screened, to estimate the share of them that could be issued."""
_STUDENTS_AT_ONCE, _PAIRS_AT_ONCE = 5_000, 4_000
"""These limit the memory in use."""

# Numbers are compared as logarithms, clipped to ±_LARGEST_LOG. The offsets keep different kinds of value apart.
_LARGEST_LOG = 100
_NEGATIVE = 250
"""Added to the logarithm of a negative number."""
_NO_KEY = 400
"""Stands for a missing number."""
_CELL_SPAN = 1000
"""Wider than all of those, so that a cell's number and a logarithm combine into one value to sort by."""

Indices = NDArray[np.intp]


class Match(Struct, frozen=True):
    student: str
    classmate: str
    columns: list[str]
    chance: float
    """An upper estimate of the chance that an honest class of this size holds so strong a match."""

    def notice(self) -> Notice:
        problems = ", ".join(dict.fromkeys(each.partition(".")[0] for each in self.columns))
        odds = "a million" if self.chance < _BEYOND_DOUBT else f"{10 ** math.floor(-math.log10(self.chance)):,}"
        message = (
            f"{len(self.columns)} answers ({problems}) match the key of {self.classmate}, and not this student's own. "
            f"Fewer than one in {odds} honest classes of this size would show that. "
            "It may be copying, or the wrong worksheet. No mark was changed."
        )
        return Notice("classmate-key", message, student=self.student)


def find_matches(table: ClassTable) -> list[Match]:
    """For each student, the classmate whose key their work matches beyond chance, if there is one."""
    wrong = _wrong_numbers(table)
    has_enough_wrong = wrong.sum(axis=0) >= FEWEST_PARTS
    comparisons = int(has_enough_wrong.sum()) * (len(table.classmates) - 1)
    if not comparisons:
        return []
    matcher = _KeyMatcher(table, wrong, comparisons)
    best: dict[int, Match] = {}
    for student, classmate, matching in matcher.pairs():
        chance = matcher.chance(student, matching)
        if chance < (best[student].chance if student in best else CHANCE):
            columns = [table.columns[at] for at in np.flatnonzero(matching)]
            best[student] = Match(table.students[student], table.classmates[classmate], columns, float(f"{chance:.2g}"))
    return [best[student] for student in sorted(best)]


def _wrong_numbers(table: ClassTable) -> Mask:
    """Find the wrong numbers in every problem where the student has a number that no mistake explains.

    Counts and choices are left out, because they match a classmate's too easily.
    """
    measured = table.measured & (table.values != 0)
    unexplained = _by_problem(table, table.has("incorrect") & measured)
    wrong: Mask = table.has("incorrect", "follow_through", "diagnosed") & measured & unexplained[table.problems]
    return wrong


def _by_problem(table: ClassTable, parts: Mask) -> Mask:
    return np.array([parts[table.problems == at].any(axis=0) for at in range(len(table.items))])


def _logs(values: Array) -> Array:
    """A scale on which closeness is a distance, and negative numbers lie far from positive ones."""
    with np.errstate(all="ignore"):
        logs = np.clip(np.log(np.abs(values)), -_LARGEST_LOG, _LARGEST_LOG) + _NEGATIVE * (values < 0)
    return np.where(np.isnan(logs), _NO_KEY, logs)


class _KeyMatcher:
    """Finds the classmates whose keys match a student's wrong answers, and the chance of each match."""

    def __init__(self, table: ClassTable, wrong: Mask, comparisons: int) -> None:
        self._table, self._comparisons = table, comparisons
        # Skip students with so few wrong answers that even a match on all of them could be chance.
        needed = math.log(CHANCE / comparisons)
        self._fewest_parts = max(math.ceil(needed / math.log(_LEAST_CHANCE_A_PART)), FEWEST_PARTS)
        self._fewest_problems = math.ceil(needed / -math.log(FRESH_DRAWS))
        self._wrong = wrong & self._enough(wrong)
        # Each student's numbers lie together in memory, since whole papers are compared.
        self._answers, self._keys = np.empty(wrong.shape, order="F"), np.empty(table.keys.shape, order="F")
        for part, is_wrong in enumerate(self._wrong):
            self._answers[part] = np.where(is_wrong, _logs(table.values[part]), np.nan)
            self._keys[part] = _logs(table.keys[part])
        self._order = cache(lambda part: np.argsort(self._keys[part], kind="stable"))
        self._cells = cache(lambda part: np.floor(self._keys[part] / (2 * CLOSENESS)).astype(np.int16))
        self._sorted = cache(lambda part: self._keys[part, self._order(part)])
        self._fresh = cache(lambda at: _fresh_keys(table.items[at].problem))

    def _enough(self, parts: Mask) -> Mask:
        problems = _by_problem(self._table, parts).sum(axis=0)
        enough: Mask = (parts.sum(axis=0) >= self._fewest_parts) & (problems >= self._fewest_problems)
        return enough

    def pairs(self) -> Iterator[tuple[int, int, Mask]]:
        """Each student and classmate whose match may be beyond chance, with the parts that match."""
        size, found = len(self._table.classmates), [np.zeros(0, np.intp)]
        for all_students, all_classmates in self._likely_pairs():
            for start in range(0, len(all_students), _PAIRS_AT_ONCE):
                some = slice(start, start + _PAIRS_AT_ONCE)
                students, classmates = self._strong(all_students[some], all_classmates[some])
                found.append(students * size + classmates)
        for pair in np.unique(np.concatenate(found)).tolist():
            student, classmate = divmod(pair, size)
            yield student, classmate, np.abs(self._answers[:, student] - self._keys[:, classmate]) <= CLOSENESS

    def _strong(self, students: Indices, classmates: Indices) -> tuple[Indices, Indices]:
        """Keep the pairs whose chance is worth working out. The others grow with the square of the class."""
        gaps = self._answers.T[students] - self._keys.T[classmates]
        matching = (np.abs(gaps, out=gaps) <= CLOSENESS).T
        kept = np.flatnonzero(matching.sum(axis=0) >= self._fewest_parts)
        kept = kept[self._enough(matching[:, kept]) & (self._table.places[students[kept]] != classmates[kept])]
        if len(kept):
            # Twice the limit, so that rounding in the bound can never drop a match.
            kept = kept[self._least_chance(students[kept], matching[:, kept]) < 2 * CHANCE]
        return students[kept], classmates[kept]

    def _least_chance(self, students: Indices, matching: Mask) -> Array:
        """Bound `chance` from below for many matches at once, counting only where one part of a problem matches."""
        problems, size = self._table.problems, len(self._table.classmates)
        least = self._comparisons * _ways_to_match(problems, self._wrong[:, students], matching)
        matched = _counts_by_problem(problems, matching)
        shares = np.where(matched > 0, 1 / max(size, FRESH_DRAWS), 1.0)
        for part, problem in enumerate(problems.tolist()):
            lone = np.flatnonzero(matching[part] & (matched[problem] == 1))
            if len(lone):
                answers = self._answers[part, students[lone]]
                start, end = np.searchsorted(self._sorted(part), (answers - CLOSENESS, answers + CLOSENESS))
                shares[problem, lone] = np.maximum(shares[problem, lone], (end - start - 1) / size)
        return np.asarray(least * shares.prod(axis=0))

    def _likely_pairs(self) -> Iterator[tuple[Indices, Indices]]:
        """Yield students, and classmates whose keys match two of their wrong answers in a row.

        Where many classmates match those two answers, only those who also match a third are kept.
        """
        following = _next_wrong(self._wrong, range(len(self._wrong)))
        previous = _next_wrong(self._wrong, range(len(self._wrong))[::-1])
        for first, is_wrong in enumerate(self._wrong):
            seconds = np.where(is_wrong, following[first], -1)
            for second in np.unique(seconds[seconds >= 0]).tolist():
                index, group = self._index(first, second), np.flatnonzero(seconds == second)
                for start in range(0, len(group), _STUDENTS_AT_ONCE):
                    asking = group[start : start + _STUDENTS_AT_ONCE]
                    asked, classmates = self._look_up(asking, first, second, *index)
                    student = asking[asked]
                    third = following[second].take(student)
                    third = np.where(third >= 0, third, previous[first].take(student))
                    fits = np.abs(self._answers[third, student] - self._keys[third, classmates]) <= CLOSENESS
                    kept = fits | (np.bincount(asked)[asked] <= _FEW)
                    yield student[kept], classmates[kept]

    def _index(self, first: int, second: int) -> tuple[Indices, Array]:
        """Sort the class into cells by the key of one part, and in each by another's. Give the values sorted by too."""
        cells = self._cells(first).take(self._order(second))
        by_cell = np.argsort(cells, kind="stable")
        index = cells.take(by_cell) * float(_CELL_SPAN) + self._sorted(second).take(by_cell)
        return self._order(second).take(by_cell), index

    def _look_up(
        self, students: Indices, first: int, second: int, order: Indices, index: Array
    ) -> tuple[Indices, Indices]:
        """Find the classmates whose keys match these students' answers to the two parts of an index."""
        lower = np.floor((self._answers[first, students] - CLOSENESS) / (2 * CLOSENESS))
        sought = (np.stack([lower, lower + 1], axis=1) * _CELL_SPAN + self._answers[second, students, None]).ravel()
        starts = np.searchsorted(index, sought - CLOSENESS)
        counts = np.searchsorted(index, sought + CLOSENESS) - starts
        counts[counts > _CROWD] = 0
        asked = np.repeat(np.arange(len(sought)) // 2, counts)
        classmates = order[np.arange(len(asked)) + np.repeat(starts - np.cumsum(counts) + counts, counts)]
        close = np.abs(self._answers[first, students[asked]] - self._keys[first, classmates]) <= CLOSENESS
        return asked[close], classmates[close]

    def chance(self, student: int, matching: Mask) -> float:
        """Estimate how many matches this strong an honest class would have. Problems are drawn independently."""
        problems, answers, size = self._table.problems, self._answers[:, student], len(self._table.classmates)
        matched = {at: matching & (problems == at) for at in np.unique(problems[matching]).tolist()}
        ways = self._comparisons * _ways_to_match(problems, self._wrong[:, [student]], matching[:, None]).item()
        counts = {at: self._in_class(np.flatnonzero(parts), answers[parts]) for at, parts in matched.items()}
        # The class's own keys put each problem's chance between these; fresh draws narrow it only where that matters.
        least = {at: max((count - 1) / size, 1 / FRESH_DRAWS) for at, count in counts.items()}
        most = {at: (count + 1) / size for at, count in counts.items()}
        for at, parts in matched.items():
            if ways * math.prod(least.values()) >= CHANCE or ways * math.prod(most.values()) < _BEYOND_DOUBT:
                break
            keys, issuable = self._fresh(at)
            count = _count(keys[parts[problems == at]], answers[parts])
            least[at] = most[at] = max(least[at], min((count + 1) / issuable, 1))
        return ways * math.prod(most.values())

    def _in_class(self, parts: Indices, answers: Array) -> int:
        start, end = np.searchsorted(self._sorted(parts[0]), (answers[0] - CLOSENESS, answers[0] + CLOSENESS))
        return _count(self._keys[np.ix_(parts, self._order(parts[0])[start:end])], answers)


def _next_wrong(wrong: Mask, order: range) -> NDArray[np.int16]:
    """For each part and student, find the next part in this order that is wrong, or -1 if none is."""
    found = np.full(wrong.shape, -1, dtype=np.int16)
    for later, part in pairwise(reversed(order)):
        found[part] = np.where(wrong[later], later, found[later])
    return found


def _ways_to_match(problems: Indices, wrong: Mask, matching: Mask) -> Array:
    """Count the ways to choose, from each student's wrong problems and parts, at least as many as matched."""
    wrongs, matches = _counts_by_problem(problems, wrong), _counts_by_problem(problems, matching)
    at_least = _choices(max(len(wrongs), int(wrongs.max())))
    within = np.where(matches > 0, at_least[matches, wrongs], 1.0).prod(axis=0)
    return np.asarray(at_least[(matches > 0).sum(axis=0), (wrongs > 0).sum(axis=0)] * within)


def _counts_by_problem(problems: Indices, parts: Mask) -> Indices:
    """Count the chosen parts of each problem, for each student."""
    return np.add.reduceat(parts, np.flatnonzero(np.diff(problems, prepend=-1)), dtype=np.intp)


@cache
def _choices(most: int) -> Array:
    """Make the table whose entry [k, n] is the number of ways to choose at least k things from n."""
    sizes = range(most + 1)
    return np.array([[float(sum(math.comb(n, each) for each in range(k, n + 1))) for n in sizes] for k in sizes])


def _count(keys: Array, answers: Array) -> int:
    """How many keys match all of the answers."""
    return int((np.abs(keys - answers[:, None]) <= CLOSENESS).all(axis=0).sum())


def _fresh_keys(problem: Problem) -> tuple[Array, float]:
    """Draw new keys, and estimate how many of them could be issued.

    The keys of draws that could not be issued are kept too. That overstates the chance of a match, which is safe.
    """
    seeds = attempts(seeds_for("chance", [""], problem.id), 0, FRESH_DRAWS)
    values = problem.graph.solve(to_si(problem, sample(problem, seeds), FRESH_DRAWS))
    keys = [np.broadcast_to(part.unit.from_si(values[name]), FRESH_DRAWS) for name, part in problem.parts.items()]
    issuable_share = float(sweep(problem, seeds[:_SCREENED_DRAWS]).issuable.mean())
    return _logs(np.array(keys)), max(issuable_share, 1 / _SCREENED_DRAWS) * FRESH_DRAWS
