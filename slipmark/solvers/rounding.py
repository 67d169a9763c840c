"""Honest hand working: how far three-figure rounding and textbook constants can move an answer."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from slipmark.solvers.angles import Angles
from slipmark.solvers.catalogue import CATALOGUE
from slipmark.solvers.evaluation import Values
from slipmark.solvers.formulas import TRANSCENDENTAL, Formula, apply, number
from slipmark.solvers.graph import Graph
from slipmark.solvers.units import DIMENSIONLESS, ONE, Array, Unit
from slipmark.solvers.workings import (
    FIRST,
    ROUNDING_RANK,
    SAME,
    Batch,
    Edit,
    Hypothesis,
    Working,
    scaled,
    sites,
)

DEVIATIONS = 3.0
"""The spread is this many standard deviations of the summed rounding errors, or their worst case if less."""
UNSEEN_ROUNDINGS = 2
"""A student's own order of steps has intermediate results that the solution does not."""
_TYPICAL_ROUNDING = 0.0023
"""The root mean square of half a unit in the third figure, relative, over log-uniform numbers."""
_REACH = 3
"""Each value is moved this many times too far, so that a count which several roundings could flip shows up."""


class Rounding:
    def __init__(self, graph: Graph, wanted: Sequence[str]) -> None:
        nudged = [_roundings(graph, wanted, "nudge", sign * _REACH / 2) for sign in (1, -1)]
        self._batch = Batch(graph, wanted, [(), *(working for each in nudged for _, working in each)])

    def spread(self, givens: Values) -> Array:
        """How far rounding may move each wanted value, in SI, as an array of wanted × students."""
        values = self._batch.run(givens)
        up, down = np.split(np.abs(values[:, 1:] - values[:, :1]) / _REACH, 2, axis=1)
        moves = np.fmax(up, down)
        worst, squares = moves.sum(axis=1), (moves**2).sum(axis=1)
        unseen = np.where(worst > 0, _TYPICAL_ROUNDING * np.abs(values[:, 0]), 0.0)
        deviation = np.sqrt((squares + UNSEEN_ROUNDINGS * unseen**2) / 3)
        spread: Array = np.minimum(worst + UNSEEN_ROUNDINGS * unseen, DEVIATIONS * deviation)
        return spread


def _roundings(graph: Graph, wanted: Sequence[str], operator: str, amount: float) -> Iterator[tuple[str, Working]]:
    """Each value that a student writes down, with the working that rounds it."""

    def template(shown: Unit) -> Formula:
        changed = apply(operator, apply("/", apply("-", SAME, shown.offset), shown.factor), amount)
        return apply("+", apply("*", changed, shown.factor), shown.offset)

    names = graph.sources(wanted)
    angles = Angles(graph, names)
    in_si = apply(operator, SAME, amount)
    for name in names:
        shown = graph.units[name]
        if name in graph.steps:
            yield f"the {graph.label(name)}", (Edit(name, in_si if shown == ONE else template(shown)),)
        if shown.angle and shown.dimension == DIMENSIONLESS:
            if name in graph.givens and (working := angles.edits(in_si, name)):
                yield f"the {graph.label(name)} in radians", working
        elif name in graph.givens and (shown.angle or shown.text in ("km/h", "mph")):
            yield f"the converted {graph.label(name)}", (Edit(name, in_si),)
    for name, node in sites(graph, names, bound=False):
        written = node.operands if node.operator in ("+", "-", "exp", "ln", "log10", "^") else ()
        if node.operator == "^" and node.operands[1].names():
            # The base of a compound growth, such as 1.068¹⁴, stays in the calculator: three figures would ruin it.
            written = written[1:]
        for each in (*written, *([node] if node.operator in TRANSCENDENTAL else [])):
            fresh = each.operands and each.names() and each != graph.steps[name].tree
            if fresh and not angles.is_angle(each) and (each is node or each.operator not in TRANSCENDENTAL):
                yield f"a term of the {graph.label(name)}", (Edit(name, in_si, each),)


def early_roundings(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    advice = "Keep at least three significant figures in every step and in the answer."
    each = list(_roundings(graph, wanted, "round", 2))
    steps = tuple(edit for _, working in each for edit in working if edit.node is None)
    for what, working in (*each, ("every step", steps)):
        yield Hypothesis(CATALOGUE["early-rounding"], working, f"round {what} to two figures", advice, ROUNDING_RANK)


def textbook_constants(graph: Graph, wanted: Sequence[str]) -> list[Working]:
    """Right workings with 2.3 log₁₀ for ln, π as 3.14 or 22/7, and g as 9.8."""
    names = graph.sources(wanted)
    nodes = list(sites(graph, names))
    angles = Angles(graph, names)
    templates = {
        "exp": apply("^", 10, apply("/", FIRST, 2.3)),
        "ln": apply("*", 2.3, apply("log10", FIRST)),
    }
    logarithms = tuple(Edit(name, templates[n.operator], n) for name, n in nodes if n.operator in templates)
    gravity = tuple(Edit(name, number(9.8), n) for name, n in nodes if n.operator == "constant" and n.text == "g")
    workings = [logarithms, gravity]
    for pi in (3.14, 22 / 7):
        share = pi / math.pi
        working = (
            *(Edit(name, number(pi), n) for name, n in nodes if n.operator == "constant" and n.text == "pi"),
            *(scaled(name, share) for name in graph.givens if graph.units[name].text == "rpm"),
            *angles.edits(apply("*", SAME, share)),
        )
        workings += [working, working + logarithms + gravity]
    return [working for working in dict.fromkeys(workings) if working]
