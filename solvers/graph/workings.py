"""Other ways of working a solution, right or wrong, and their evaluation side by side."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import repeat
from operator import is_
from typing import Any

import numpy as np
from msgspec import Struct, structs
from numpy.typing import NDArray

from solvers.formulas.evaluation import Values, value_of
from solvers.formulas.grammar import BINDING, Formula, apply, named
from solvers.graph.solution import Graph
from solvers.mistakes.catalogue import Mistake
from solvers.units.registry import Array, Unit

# In an edit's template these stand for the node that is edited, and for its operands.
SAME, FIRST, SECOND = named("_"), named("_0"), named("_1")

Carry = Callable[[str, Array], Array]
"""Given a step's name and value, the value that later steps go on with."""


class Edit(Struct, frozen=True, cache_hash=True, gc=False):
    """One change to a given or a step: to one node of its formula, or with no node to the whole of it."""

    target: str
    template: Formula
    node: Formula | None = None

    @property
    def replaces(self) -> bool:
        """Whether it discards the step's own formula."""
        # Most templates work directly on the value, and need no search.
        return self.node is None and SAME not in self.template.operands and SAME.text not in self.template.names()


Working = tuple[Edit, ...]
"""The solution with these changes. The empty working is the key's."""


class Hypothesis(Struct, frozen=True, eq=False):
    """One mistake, made in one way."""

    mistake: Mistake
    working: Working
    if_you: str
    """Completes "Your number is what you get if you…". Without it, feedback shows the edited formula instead."""
    advice: str
    rank: int
    """Where it comes from. A lower rank is more specific."""
    partial: bool = False
    """Whether it is made in only some of the places where it could be."""
    weight: float = 1.0
    """How likely it is, beside the other ways of making a mistake of its kind."""
    about: tuple[Formula, ...] = ()
    """What each `{}` in its words stands for."""
    worked_in: str = ""
    """The units of working, such as "in N and mm", if its number depends on them."""
    upsets_dimensions: bool = False
    """Whether a check of the units would show it up."""

    def but(self, **changes: Any) -> "Hypothesis":
        return structs.replace(self, **changes)


SUBJECT_RANK, GIVEN_RANK, FORMULA_RANK, EDIT_RANK, ROUNDING_RANK, ANSWER_RANK = range(6)
"""A subject's mistake, a given misread, a formula miscopied, a generic edit, rounding, and a slip in handing in."""


def in_shown_unit(template: Formula, shown: Unit) -> Formula:
    """Make a template work on a value as it is written in a unit, and not in SI."""
    if shown.factor == 1 and not shown.offset:
        return template
    written = apply("-", SAME, shown.offset) if shown.offset else SAME
    changed = template.substitute({SAME.text: apply("/", written, shown.factor)})
    in_si = apply("*", changed, shown.factor)
    return apply("+", in_si, shown.offset) if shown.offset else in_si


def scaled(target: str, factor: float, node: Formula | None = None) -> Edit:
    return Edit(target, apply("*", SAME, factor), node)


def compatible(first: Working, second: Working) -> bool:
    """Two workings cannot both replace one formula. They can both scale one given: a diameter left in mm."""
    return not any(a.target == b.target and a.replaces and b.replaces for a in first for b in second)


def sites(graph: Graph, names: Sequence[str], *, bound: bool = True) -> Iterator[tuple[str, Formula]]:
    """Each distinct node of these steps' formulas; without `bound`, none from a root or an integral."""
    for name in names:
        # Unknowns share their equations, so the first of them stands for all.
        step = graph.steps.get(name)
        if not step or (step.equations and name != next(each for each in graph.solved_with(name) if each in names)):
            continue
        if bound or not any(node.operator in BINDING for node in step.distinct_nodes):
            yield from zip(repeat(name), step.distinct_nodes)


def edits_by_target(graph: Graph, working: Working) -> dict[str, Working]:
    """Group edits by the given or step that they change. An edit inside equations changes all of their unknowns."""
    if len(working) == 1 and (working[0].node is None or len(graph.solved_with(working[0].target)) == 1):
        return {working[0].target: working}
    found: dict[str, Working] = {}
    for edit in working:
        targets = (edit.target,) if edit.node is None else graph.solved_with(edit.target)
        for target in targets:
            own = edit if target == edit.target else Edit(target, edit.template, edit.node)
            earlier = found.get(target, ())
            if len(targets) == 1 or own not in earlier:
                found[target] = (*earlier, own)
    return found


def rewrite(formula: Formula, edits: Sequence[Edit]) -> Formula:
    """A formula under several edits at once: a replacement first, then its nodes, then what wraps it."""
    inner, wrapping = [], []
    for edit in edits:
        if edit.node is not None:
            inner.append(edit)
        elif edit.replaces:
            formula = edit.template
        else:
            wrapping.append(edit)
    if inner:
        formula = _rewrite_nodes(formula, inner, [edit.node for edit in inner])
    for edit in wrapping:
        formula = edit.template.substitute({SAME.text: formula})
    return formula


def _rewrite_nodes(node: Formula, edits: Sequence[Edit], edited: Sequence[Formula | None]) -> Formula:
    """Edit some nodes. A branch that has none of them stays the same object, so that its value can be used again."""
    operands = [
        each if _nodes_in(each).isdisjoint(edited) else _rewrite_nodes(each, edits, edited) for each in node.operands
    ]
    result = unedited = node if all(map(is_, operands, node.operands)) else node.with_operands(operands)
    for edit in edits:
        if edit.node == node:
            # An earlier edit of this node may have changed its operands, and this one goes on from there.
            kept = result.operator == node.operator and unedited not in result.operands
            holes = {f"_{at}": each for at, each in enumerate(result.operands if kept else operands)}
            result = edit.template.substitute({SAME.text: result, **holes})
    return result


@lru_cache(maxsize=4096)
def _nodes_in(formula: Formula) -> frozenset[Formula]:
    return frozenset(formula.nodes())


class Batch:
    """Many workings of one graph, evaluated together over arrays of workings × students."""

    def __init__(self, graph: Graph, wanted: Sequence[str], workings: Sequence[Working]) -> None:
        self.wanted = wanted
        self.size = len(workings)
        rows: dict[str, dict[Working, list[int]]] = defaultdict(lambda: defaultdict(list))
        for row, working in enumerate(workings):
            for target, edits in edits_by_target(graph, working).items():
                rows[target][edits].append(row)
        self._plan = []
        for name in graph.sources(wanted, every_way=True):
            formula = graph.steps[name].tree if name in graph.steps else named(name)
            others = [(rewrite(formula, edits), row_index(at)) for edits, at in rows[name].items()]
            self._plan.append((name, formula, [(other, other.names(), at) for other, at in others]))

    @np.errstate(all="ignore")
    def run(self, givens: Values, carry: Carry | None = None) -> Array:
        """The wanted values in SI, as an array of wanted × workings × students."""
        shape = (self.size, max(map(len, givens.values()), default=1))
        values, found = dict(givens), {}
        for name, formula, others in self._plan:
            value = np.asarray(value_of(formula, values, {}), dtype=np.float64)
            if others:
                unedited, value = value, np.empty(shape)
                value[...] = unedited
            for other, uses, rows in others:
                inputs = {each: values[each][rows] if values[each].ndim == 2 else values[each] for each in uses}
                value[rows] = value_of(other, inputs, {})
            if name in self.wanted:
                found[name] = value = value if value.shape == shape else np.broadcast_to(value, shape)
                value = carry(name, value) if carry else value
            values[name] = value
        return np.array([found[name] for name in self.wanted])


def row_index(rows: list[int]) -> slice | NDArray[np.intp]:
    """Make an index for some rows of an array. A slice is far quicker, and most edits have one row."""
    return slice(rows[0], rows[0] + 1) if len(rows) == 1 else np.array(rows)
