"""Trying many workings on many students, and working out again only what each working changes."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from solvers.formulas.evaluation import Branches, Values, branch_values, evaluate, value_of
from solvers.formulas.grammar import Formula, named
from solvers.graph.solution import Graph
from solvers.graph.workings import Working, edits_by_target, rewrite, row_index
from solvers.units.registry import Array

Indices = NDArray[np.intp]
_Rows = slice | Indices
_Changes = Mapping[str, Sequence[tuple[Formula, _Rows]]]
"""For each quantity, its edited formulas, each with the rows of the result that it is for."""


def handed_in(part: str) -> str:
    """Name the answer that is written down for a step. An edit of it changes that answer and no later step."""
    return f"{part} as handed in"


class Start(Struct, frozen=True):
    """The unedited solution for some students, in SI."""

    worked: Values
    """Each given, and what each step's formula gives."""
    own: Values
    """The students' own values of some steps, which later steps go on from. NaN is no value."""

    def take(self, students: Indices) -> "Start":
        return Start(_Taken(self.worked, students), {name: each[students] for name, each in self.own.items()})

    def knowing(self, name: str, value: Array) -> "Start":
        """Add a value that the workings use and the solution does not."""
        worked = _Over(self.worked)
        worked[name] = value
        return Start(worked, self.own)

    def carried(self, name: str, worked: Array) -> Array:
        """The value that later steps go on from."""
        own = self.own.get(name)
        if own is None:
            return worked
        missing = np.isnan(own)
        return np.where(missing, worked, own) if missing.any() else own


class Trials:
    """Numbered workings of one solution."""

    def __init__(self, graph: Graph, parts: Sequence[str], workings: Sequence[Working] | Mapping[int, Working]) -> None:
        self._graph, self._workings = graph, workings
        steps = [name for name in graph.sources(parts, every_way=True) if name in graph.steps]
        self._formulas = {name: named(name) for name in graph.givens} | {name: graph.steps[name].tree for name in steps}
        self._uses = {name: graph.uses.get(name, []) for name in self._formulas}
        self._answers = {handed_in(part): named(part) for part in parts}
        self._edited: dict[int, list[tuple[str, Formula]]] = {}
        self._sources: dict[tuple[str, bool], frozenset[str]] = {}
        self._rewritten: dict[tuple[str, Working], Formula] = {}

    def start(self, givens: Values, own: Values, students: int) -> Start:
        """Work the solution as it stands, going on from the students' own values where they have any."""
        worked, carried = dict(givens), dict(givens)
        start = Start(worked, own)
        for name, formula in self._formulas.items():
            if name not in givens:
                worked[name] = np.broadcast_to(evaluate(formula, carried), students)
                carried[name] = start.carried(name, worked[name])
        return start

    def sources(self, part: str, *, every_way: bool = False) -> frozenset[str]:
        """Find a part and all that it is worked out from, as `Graph.sources` does, but only once."""
        if (part, every_way) not in self._sources:
            self._sources[part, every_way] = frozenset(self._graph.sources([part], every_way=every_way))
        return self._sources[part, every_way]

    def feeding(self, part: str, answered: Collection[str]) -> set[str]:
        """Find where an edit can change a part, when the work goes on from the student's values of `answered`."""
        found = {part, handed_in(part)}
        for name in reversed(list(self._graph.steps)):
            if name in found:
                found.update(each for each in self._graph.uses_every_way[name] if each not in answered)
        return found.union(*(self._graph.solved_with(name) for name in found))

    def each_on_all(self, workings: Sequence[int], start: Start, students: int, part: str) -> Array:
        """Find one answer under every working, as an array of workings × students."""
        shared: dict[str, dict[int, tuple[Formula, list[int]]]] = defaultdict(dict)
        for row, working in enumerate(workings):
            for name, formula in self._edits(working):
                shared[name].setdefault(id(formula), (formula, []))[1].append(row)
        changes = {name: [(each, row_index(at)) for each, at in found.values()] for name, found in shared.items()}
        return self._answer(changes, start, (len(workings), students), part)

    def pairs_on_all(self, ones: Sequence[int], others: Sequence[int], start: Start, students: int, part: str) -> Array:
        """Find one answer under each of `ones` joined with each of `others`, as an array of ones × others × students.

        No step may be edited both by one of `ones` and by one of `others`.
        """
        width, changes = len(others), defaultdict(list)
        places = [(working, slice(at * width, (at + 1) * width)) for at, working in enumerate(ones)]
        places += [(working, slice(at, None, width)) for at, working in enumerate(others)]
        for working, rows in places:
            for name, formula in self._edits(working):
                changes[name].append((formula, rows))
        return self._answer(changes, start, (len(ones) * width, students), part).reshape(len(ones), width, students)

    def _answer(self, changes: _Changes, start: Start, shape: tuple[int, int], part: str) -> Array:
        needed = {*self.sources(part, every_way=True), handed_in(part)}
        return np.broadcast_to(self._work(changes, start, shape, needed)[handed_in(part)], shape)

    def one_each(self, workings: Indices, start: Start, wanted: Sequence[str] = ()) -> Values:
        """Work each student's solution with their own working, given in rising order. Give every step and answer."""
        changes = defaultdict(list)
        firsts = np.flatnonzero(np.diff(workings, prepend=-1) != 0).tolist()
        for working, first, end in zip(workings[firsts].tolist(), firsts, [*firsts[1:], len(workings)], strict=False):
            for name, formula in self._edits(working):
                changes[name].append((formula, slice(first, end)))
        needed = {name for part in wanted for name in (*self.sources(part, every_way=True), handed_in(part))}
        return self._work(changes, start, workings.shape, needed or {*self._formulas, *self._answers})

    def _edits(self, working: int) -> list[tuple[str, Formula]]:
        """Each formula that a working changes. They are written out on first use, since most are never needed."""
        if working not in self._edited:
            found = []
            for name, edits in edits_by_target(self._graph, self._workings[working]).items():
                formula = self._formulas.get(name) or self._answers.get(name)
                if formula is not None:
                    key = name, edits
                    if (edited := self._rewritten.get(key)) is None:
                        edited = self._rewritten[key] = rewrite(formula, edits)
                    found.append((name, edited))
            self._edited[working] = found
        return self._edited[working]

    @np.errstate(all="ignore")
    def _work(self, changes: _Changes, start: Start, shape: tuple[int, ...], needed: set[str]) -> Values:
        worked = _Over(start.worked)
        carried = _Over(start.worked)
        carried.update({name: start.carried(name, start.worked[name]) for name in start.own})
        changed: set[str] = set()
        for name, formula in self._formulas.items():
            stale = not changed.isdisjoint(self._uses[name])
            if name in needed and (stale or name in changes):
                value = np.asarray(value_of(formula, carried, {})) if stale else worked[name]
                edited = changes.get(name, ())
                shares_branches = len(edited) > 1 and len(shape) > 1 and not stale
                known = branch_values(formula, carried) if shares_branches else {}
                worked[name] = _with_changes(value, edited, carried, known, shape)
                carried[name] = start.carried(name, worked[name])
                if carried[name] is not start.own.get(name):
                    changed.add(name)
        for name, formula in self._answers.items():
            if name in needed:
                worked[name] = _with_changes(worked[formula.text], changes.get(name, ()), worked, {}, shape)
        return worked


def _with_changes(
    value: Array, changes: Sequence[tuple[Formula, _Rows]], values: Values, known: Branches, shape: tuple[int, ...]
) -> Array:
    if not changes:
        return value
    result, selected = np.empty(shape), _Selected(values, len(shape))
    result[...] = value
    for formula, rows in changes:
        selected.rows = rows
        result[rows] = value_of(formula, selected, known)
    return result


class _Over(dict[str, Array]):
    """Values that stand in front of others."""

    def __init__(self, behind: Values) -> None:
        self._behind = behind

    def __missing__(self, name: str) -> Array:
        return self._behind[name]


class _Taken(dict[str, Array]):
    """Some students' values, picked out when they are first needed."""

    def __init__(self, values: Values, students: Indices) -> None:
        self._values, self._students = values, students

    def __missing__(self, name: str) -> Array:
        self[name] = self._values[name][self._students]
        return self[name]


class _Selected(dict[str, Array]):
    """Some rows of the values that differ by row, and the whole of those that every row shares."""

    def __init__(self, values: Values, dimensions: int) -> None:
        self._values, self._dimensions = values, dimensions
        self.rows: _Rows = slice(None)

    def __missing__(self, name: str) -> Array:
        value = self._values[name]
        return value[self.rows] if value.ndim == self._dimensions else value
