"""What a typed number may stand for, and how that would change if the givens did.

Each quantity is an array over *points*. The first point is the student's own variant. In each of the next, one variable
is moved a little, and in the last few they all are. Two formulas that agree at every point are taken to be the same.
"""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bank.problem import Problem
from bank.variants.keys import key_maker
from bank.variants.variant import Variant
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import BINDING, TRANSCENDENTAL, TRIGONOMETRIC, Formula, apply, named
from solvers.graph.workings import Working, edits_by_target, rewrite
from solvers.mistakes.working_units import likely_working_units
from solvers.units.registry import DIMENSIONLESS, Array, Dimension, Unit, unit

MOVE = 0.04
"""Relative. It is small, so that a moved variant still has a solution."""
MIXED_POINTS = 2
MAX_ROUTES = 6
ROUNDED_WITHIN = 0.01
UNMOVED = 1e-9

_STEPPED = ("ceil", "floor", "lookup", "next_size")
_PREFIXES = (1e-3, 1e3, 1e6, 1e9)


class Quantity(NamedTuple):
    name: str
    """That of a given or a step. It is empty for a value on the way, such as a sine or a radius that no step names."""
    dimension: Dimension
    forms: Array
    """Units × points: its value in each unit that a student may use. The first is SI."""
    uses: set[str]
    """The variables that it depends on."""
    is_exact: bool
    """The student copies it, from the statement or from their own answer, and does not work it out."""
    as_stated: float
    """The student's own answer as a share of its value. For any other quantity it is 1."""


class Points:
    """One part's solution at every point, going on from the student's `own` answers, which are in SI."""

    def __init__(self, variant: Variant, part: str, own: Mapping[str, float]) -> None:
        self.variant, self.part, self._own = variant, part, own
        problem = variant.problem
        self._graph = graph = problem.graph
        self._names = graph.sources(problem.parts, every_way=True)
        givens = {name: value.item() for name, value in variant.in_si.items() if name in graph.givens}
        stepped = [name for name in self._names if name in graph.steps and graph.steps[name].tree.operator in _STEPPED]
        self.variables = [name for name, value in givens.items() if not _goes_unwritten(value, graph.units[name])]
        self.variables += stepped
        """What is moved. A count or a standard size is moved by itself, since a line holds only its value."""
        size = len(self.variables)
        mixed = np.sin(np.outer(np.arange(1, size + 1) ** 2, np.arange(1, MIXED_POINTS + 1)))
        moves = 1 + MOVE * np.hstack([np.zeros((size, 1)), np.eye(size), mixed])
        self._moves, self._still = dict(zip(self.variables, moves, strict=True)), np.ones(moves.shape[1])
        self._givens = {name: value * self._moves.get(name, self._still) for name, value in givens.items()}
        self.values = self._solved(())
        way = set(graph.sources([part], every_way=True))
        routes = [each for each in key_maker(problem).routes if any(edit.target in way for edit in each)]
        keys = [self.values[part], *(self._solved(each)[part] for each in routes[:MAX_ROUTES])]
        usable = [each for each in keys if np.isfinite(each).all()]
        self.keys = problem.parts[part].unit.from_si(np.array(usable).reshape(-1, len(self._still)))
        """Accepted routes × points, in the part's unit."""
        self.quantities = list(self._quantities())

    def depends_on(self, values: Array, least: float = UNMOVED) -> set[str]:
        moved = np.abs(values[1 : len(self.variables) + 1] - values[0]) > least * abs(values[0])
        return {name for name, is_moved in zip(self.variables, moved.tolist(), strict=True) if is_moved}

    def _solved(self, route: Working) -> dict[str, Array]:
        values, edits = dict(self._givens), edits_by_target(self._graph, route)
        for name in self._names:
            if name in self._graph.steps:
                tree = self._graph.steps[name].tree
                tree = rewrite(tree, edits[name]) if name in edits else tree
                value = evaluate(_as_taken(tree, values), values) * self._moves.get(name, self._still)
                share = self._own.get(name, value[0]) / value[0]
                # An answer that is only rounded stays exact, so that a line from the givens has the key's shape too.
                values[name] = value * share if abs(share - 1) > ROUNDED_WITHIN else value
        return values

    def _quantities(self) -> Iterator[Quantity]:
        for name, formula, shown, sizes in _sources(self.variant.problem, self.part):
            value = evaluate(formula, self.values) * self._still
            if np.isfinite(value).all() and value[0]:
                forms = value / sizes[:, None]
                forms = np.vstack([forms, shown.from_si(value)]) if shown.offset else forms
                is_exact = name in self._givens or name in self._own
                as_stated = self._own.get(name, value[0]) / value[0]
                yield Quantity(name, shown.dimension, forms, self.depends_on(value), is_exact, as_stated)


def _goes_unwritten(value: float, shown: Unit) -> bool:
    """Whether a right line may well leave a given out: a length of 1 m, or the 180° in e^(μπ)."""
    is_angle = bool(shown.angle) and shown.dimension == DIMENSIONLESS
    return value in (0, 1) or shown.from_si(value) == 1 or (is_angle and abs(math.sin(2 * value)) < UNMOVED)


def _as_taken(node: Formula, values: Mapping[str, Array]) -> Formula:
    """Keep only the cases that apply to this student, and fix what changes in jumps."""
    if not node.operands or node.operator in (*BINDING, "solve"):
        return node
    if node.operator in _STEPPED:
        return Formula("number", value=evaluate(node, values).flat[0])
    if node.operator in ("if", "min", "max"):
        own = [evaluate(each, values).flat[0] for each in node.operands]
        taken = {"if": 1 if own[0] else 2, "min": np.argmin(own), "max": np.argmax(own)}[node.operator]
        return _as_taken(node.operands[int(taken)], values)
    return node.but(operands=tuple(_as_taken(each, values) for each in node.operands))


@lru_cache(maxsize=256)
def _sources(problem: Problem, part: str) -> list[tuple[str, Formula, Unit, Array]]:
    """List each quantity's name, formula and unit, with the sizes in SI of the units that it may be typed in."""
    graph = problem.graph
    dimensions, systems = graph.dimensions, likely_working_units(graph, list(problem.parts))
    steps = [name for name in graph.sources(problem.parts, every_way=True) if name in graph.steps]
    choices = {name for name, each in problem.parts.items() if each.options}
    names = [name for name in graph.givens if not problem.givens[name].shuffles]
    names += [name for name in steps if name not in choices and part not in graph.sources([name])]
    found = {named(name): graph.units[name] for name in names}
    for name in names:
        shown = graph.units[name]
        is_angle = bool(shown.angle) and shown.dimension == DIMENSIONLESS
        if name in graph.givens and (is_angle or graph.kinds[name] == "diameter"):
            found[apply("/", named(name), 2)] = shown
        if graph.kinds[name] == "radius":
            found[apply("*", named(name), 2)] = shown
        if graph.kinds[name] in ("radius", "diameter"):
            share = math.pi / (4 if graph.kinds[name] == "diameter" else 1)
            found[apply("*", apply("^", named(name), 2), share)] = unit("m^2")
        if is_angle:
            found |= {apply(function, named(name)): unit("") for function in TRIGONOMETRIC}
    for name in graph.sources([part]):
        tree = graph.steps[name].tree if name in graph.steps else named(name)
        if not any(node.operator in (*BINDING, "solve") for node in tree.nodes()):
            inner = [node for node in tree.nodes() if node is not tree and node.names()]
            for node in (each for each in inner if each.operator in ("+", "-", "^", "sqrt", *TRANSCENDENTAL)):
                found.setdefault(node, Unit("", dimension=dimension_of(node, dimensions)))

    def sizes(shown: Unit) -> Array:
        each = [1.0, 1.0 if shown.offset else shown.factor]
        if any(shown.dimension[:2]):
            each += [*(system.size(shown.dimension) for system in systems), *_PREFIXES]
        elif shown.dimension == unit("rpm").dimension:
            each += [unit("rpm").factor, math.tau]
        elif shown.angle:
            each += [unit("deg").factor, math.tau]
        return np.array(list(dict.fromkeys(float(f"{size:.14g}") for size in each)))

    return [(node.text if node.operator == "name" else "", node, shown, sizes(shown)) for node, shown in found.items()]
