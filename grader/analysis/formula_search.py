"""The wrong formulas that are tried on a class's unexplained answers to one part: one edit, or two.

The edits are those of diagnosis, and a few wider ones. One student's number could never tell so many apart, but several
students' numbers, each from other givens, can.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import combinations, product

import numpy as np

from bank.problem import Problem
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.grammar import BINDING, TRIGONOMETRIC, Formula, apply, named, number
from solvers.graph.solution import Graph
from solvers.graph.trials import Trials
from solvers.graph.workings import FIRST, SAME, SECOND, SUBJECT_RANK, Edit, Working, compatible
from solvers.mistakes.edits import PI, RARE, UNUSUAL
from solvers.mistakes.formulas import subject_mistakes
from solvers.mistakes.generic import Editor, with_lettered_kinds
from solvers.units.registry import DIMENSIONLESS, Array, Dimension

MAX_SINGLES = 2000
MAX_PAIRED = 130
"""Only so many edits, the likeliest, are tried two at a time."""
MAX_PAIRED_IN_ONE_STEP = 45
"""Two edits of one formula cost far more, since each such pair is a formula of its own."""
MAX_PRODUCTS = 40
MAX_OTHERS = 12
"""The most quantities that are tried as a stray factor of one step, or as a stray term of one quantity."""

_CONSTANTS = (number(3), number(4), apply("/", 3, 2), apply("/", 4, 3), apply("sqrt", 2), apply("*", 2, PI))
_WEIGHT_OF_WIDER = 2 * RARE


class Search:
    """The workings for one part. The first has no edit, then come the `singles` with one, and then the pairs."""

    def __init__(self, problem: Problem, part: str) -> None:
        graph = problem.graph
        steps = own_steps(problem, part)
        weighted = dict(sorted(_edits(problem, part, steps), key=lambda each: each[1]))
        singles = sorted(weighted, key=lambda each: -weighted[each])[:MAX_SINGLES]
        self.singles = 1 + len(singles)
        self.workings: list[Working] = [(), *singles]
        targets = [frozenset(edit.target for edit in each) for each in self.workings]
        paired = range(1, min(self.singles, 1 + MAX_PAIRED))

        self._alike: dict[frozenset[str], list[int]] = defaultdict(list)
        """The singles, and the pairs that meet in one formula, by the steps that they edit."""
        for row, edited in enumerate(targets):
            self._alike[edited].append(row)
        self._paired = {edited: [row for row in rows if row in paired] for edited, rows in self._alike.items()}
        """Those singles that are also tried in pairs."""
        self._pair_rows = np.zeros((paired.stop, paired.stop), np.intp)
        """The row of each pair of singles that edit different steps, above the diagonal."""
        for first, second in combinations(paired, 2):
            one, other = self.workings[first], self.workings[second]
            if targets[first].isdisjoint(targets[second]):
                self._pair_rows[first, second] = len(self.workings)
            elif second <= MAX_PAIRED_IN_ONE_STEP and _fit_together(one, other):
                self._alike[targets[first] | targets[second]].append(len(self.workings))
            else:
                continue
            self.workings.append(one + other)
        self._trials, self._part = Trials(graph, list(problem.parts), self.workings), part

    def run(self, rows: list[int], givens: Mapping[str, Array], own: Mapping[str, Array], count: int) -> Array:
        """Find the answers in SI, as workings × students, going on from the students' own other answers."""
        return self._trials.each_on_all(rows, self._trials.start(givens, own, count), count, self._part)

    def run_all(self, givens: Mapping[str, Array], own: Mapping[str, Array], count: int) -> Array:
        """Do the same for every working. Those that edit the same steps go together, so that they share the rest."""
        trials, start = self._trials, self._trials.start(givens, own, count)
        found, pair_rows = np.empty((len(self.workings), count)), self._pair_rows + self._pair_rows.T
        for rows in self._alike.values():
            found[rows] = trials.each_on_all(rows, start, count, self._part)
        for (edited, ones), (also_edited, others) in combinations(self._paired.items(), 2):
            if ones and others and edited.isdisjoint(also_edited):
                found[pair_rows[np.ix_(ones, others)]] = trials.pairs_on_all(ones, others, start, count, self._part)
        return found


def _fit_together(one: Working, other: Working) -> bool:
    """Whether two workings that edit the same formula can both be made."""
    shared = [(a, b) for a in one for b in other if a.target == b.target]
    return all(a.node is None or a.node != b.node for a, b in shared) and compatible(one, other)


@lru_cache(maxsize=64)
def search(problem: Problem, part: str) -> Search:
    return Search(problem, part)


def own_steps(problem: Problem, part: str) -> list[str]:
    """List the steps that lead to a part from the givens and the other parts. Equations are not looked into."""
    graph, found = problem.graph, {part}
    for name in reversed(list(graph.steps)):
        if name in found and not graph.steps[name].equations:
            uses = (each for each in graph.steps[name].tree.names() if each in graph.steps)
            found.update(each for each in uses if each not in problem.parts and not graph.steps[each].equations)
    return [name for name in graph.steps if name in found]


def _edits(problem: Problem, part: str, steps: list[str]) -> Iterator[tuple[Working, float]]:
    graph, parts = with_lettered_kinds(problem.graph), [name for name, p in problem.parts.items() if not p.options]
    plain = [name for name in steps if not graph.steps[name].equations]
    editor = Editor(graph, parts)
    for each in (*subject_mistakes(graph, [part]), *(each for step in plain for each in editor.of_step(step))):
        if working := tuple(edit for edit in each.working if edit.target in plain):
            yield working, 2.0 if each.rank == SUBJECT_RANK else each.weight
    known = [name for name in graph.sources(parts) if name not in problem.parts or name in parts]
    for step in steps:
        before = [name for name in known if graph.sources([name]).count(step) == 0]
        # The givens, and the quantities nearest to this step, come first.
        others = [name for name in before if name in graph.givens] + [
            name for name in before[::-1] if name in graph.steps
        ]
        yield from ((each, _WEIGHT_OF_WIDER) for each in _wider(graph, step, others))
        yield from ((each, RARE / 2) for each in _products(graph, step, others))
    for given in graph.givens:
        users = [step for step in plain if given in graph.steps[step].tree.names()]
        for operator in ("*", "/") if users and not graph.units[given].offset else ():
            yield tuple(Edit(step, apply(operator, named(given), 2), named(given)) for step in users), UNUSUAL


def _wider(graph: Graph, step: str, others: list[str]) -> Iterator[Working]:
    """Yield the edits that are too many to try on one student: any quantity as a stray factor or term."""
    tree, dimensions = graph.steps[step].tree, graph.dimensions
    angles = [name for name in others if _is_angle(graph, name)][:2]
    strays = [*_CONSTANTS, *(apply(function, named(name)) for name in angles for function in TRIGONOMETRIC)]
    strays += [_as_a_number(graph, name) for name in others[:MAX_OTHERS] if not graph.units[name].offset]
    yield from ((Edit(step, apply(operator, SAME, stray)),) for stray in strays for operator in ("*", "/"))

    def alike(dimension: Dimension, but: str) -> list[Formula]:
        return [named(name) for name in others if dimensions[name] == dimension and name != but][:MAX_OTHERS]

    for other in alike(dimensions[step], step):
        yield (Edit(step, other),)
        yield from ((Edit(step, apply(operator, SAME, other)),) for operator in ("+", "-"))
    if any(node.operator in (*BINDING, "solve") for node in tree.nodes()):
        return
    for node in (each for each in tree.nodes() if each.operator in ("+", "-")):
        for factor, operator in product(_CONSTANTS[:2], "*/"):
            yield (Edit(step, apply(node.operator, apply(operator, FIRST, factor), SECOND), node),)
            yield (Edit(step, apply(node.operator, FIRST, apply(operator, SECOND, factor)), node),)
    for name in tree.names():
        node = named(name)
        templates = [apply(sign, node, other) for other in alike(dimensions[name], name) for sign in ("+", "-")]
        if _is_angle(graph, name):
            templates += [apply("-", turn, node) for turn in (apply("*", 2, PI), PI, apply("/", PI, 2))]
        elif dimensions[name] == DIMENSIONLESS:
            templates += [apply("+", node, 1), apply("-", node, 1), apply("-", 1, node)]
        yield from ((Edit(step, template, node),) for template in templates)


def _products(graph: Graph, step: str, others: list[str]) -> Iterator[Working]:
    """Yield each product or quotient of two quantities in the place of a step, or of a name in it, where it fits."""
    tree, dimensions = graph.steps[step].tree, graph.dimensions
    by_dimension: dict[Dimension, list[Formula]] = defaultdict(list)
    for one, other in combinations(map(named, others[: 2 * MAX_OTHERS]), 2):
        for each in (apply("*", one, other), apply("/", one, other), apply("/", other, one)):
            by_dimension[dimension_of(each, dimensions)].append(each)
    yield from ((Edit(step, each),) for each in by_dimension[dimensions[step]][:MAX_PRODUCTS])
    if any(node.operator in (*BINDING, "solve") for node in tree.nodes()):
        return
    for name in (each for each in tree.names() if dimensions[each] != DIMENSIONLESS):
        yield from ((Edit(step, each, named(name)),) for each in by_dimension[dimensions[name]][:MAX_PRODUCTS])


def _is_angle(graph: Graph, name: str) -> bool:
    return bool(graph.units[name].angle) and graph.units[name].dimension == DIMENSIONLESS


def _as_a_number(graph: Graph, name: str) -> Formula:
    """A stray factor upsets the dimensions, so it is tried as it is printed. A fitted constant covers other units."""
    factor = graph.units[name].factor
    if math.isclose(factor, 1):
        return named(name)
    return apply("*", named(name), Formula("number", value=1 / factor))
