"""Honest hand working: how far three-figure rounding can move an answer."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce

import numpy as np

from solvers.formulas.evaluation import HAND_FIGURES, Values
from solvers.formulas.grammar import TRANSCENDENTAL, Formula, apply, number
from solvers.formulas.linear import linear_form, negated, product, unknowns_in
from solvers.formulas.tables import Column
from solvers.graph.angles import Angles
from solvers.graph.solution import Graph
from solvers.graph.workings import FIRST, ROUNDING_RANK, SAME, Batch, Edit, Hypothesis, Working, sites
from solvers.mistakes.catalogue import GENERIC
from solvers.units.registry import DIMENSIONLESS, ONE, Array, Unit

DEVIATIONS = 3.0
"""The rounding error is this many standard deviations of the summed rounding errors, or their worst case if less."""
EXTRA_ROUNDINGS = 2
"""A student who works in another order rounds about so many values that the solution does not have."""
_TYPICAL_ROUNDING = 0.0023
"""The root mean square of half a unit in the third figure, relative, over log-uniform numbers."""
_REACH = 3
"""Each value is moved this many times too far, so that a count which several roundings could flip shows up."""
_EDGE_MARGIN = 0.015
"""How far a value must lie from where a count or a condition changes, whatever its own third figure is worth."""
_WIDEST_COUNT_MARGIN = 0.2
"""The margin of a count is at most this, in whole units. A share of a large count would reject every draw."""
_HASTY_FIGURES = 2
"""Rounding to so few figures is the mistake `early-rounding`."""
_CAREFUL_ROUNDING = 30.0
"""Students are asked for three figures, so they round to three this many times as often as to two."""


class Rounding:
    """Estimates how far three-figure working can move the answers, by moving each written value in turn."""

    def __init__(self, graph: Graph, wanted: Sequence[str]) -> None:
        nudged = [working for sign in (1, -1) for working in _nudges(graph, wanted, sign)]
        compounded = [working for _, working in _rounded_bases(graph, wanted)]
        self._nudged_from = 1 + len(compounded)
        self._batch = Batch(graph, wanted, [(), *compounded, *nudged])
        self._reads_tables = any(node.columns for _, node in sites(graph, graph.sources(wanted)))

    def error(self, givens: Values) -> Array:
        """How far rounding may move each wanted value, in SI, as an array of wanted × students."""
        values = self._batch.run(givens)
        if self._reads_tables:
            # A value that is moved off its row, or out of the table, has no reading. No student would go on from it.
            values = np.where(np.isnan(values), values[:, :1], values)
        compounded, nudged = np.split(np.abs(values - values[:, :1]), [self._nudged_from], axis=1)
        up, down = np.split(nudged / _REACH, 2, axis=1)
        moves = np.fmax(up, down)
        worst, squares = moves.sum(axis=1), (moves**2).sum(axis=1)
        extra = np.where(worst > 0, _TYPICAL_ROUNDING * np.abs(values[:, 0]), 0.0)
        # An error that is uniform within ±a has the variance a²/3.
        deviation = np.sqrt((squares + EXTRA_ROUNDINGS * extra**2) / 3)
        error: Array = np.minimum(worst + EXTRA_ROUNDINGS * extra, DEVIATIONS * deviation) + compounded.max(axis=1)
        return error


def _nudges(graph: Graph, wanted: Sequence[str], sign: int) -> Iterator[Working]:
    """Yield one working for each value that is written down, counted or compared, with that value moved a little."""
    yield from (working for _, working in _roundings(graph, wanted, "nudge", sign * _REACH / 2))
    for name, node in sites(graph, graph.sources(wanted), bound=False):
        if node.operator in ("ceil", "floor"):
            share = apply("min", _EDGE_MARGIN, apply("/", _WIDEST_COUNT_MARGIN, apply("abs", SAME)))
            yield (Edit(name, apply("stretch", SAME, apply("*", share, sign)), node.operands[0]),)
        elif node.operator == "next_size" and node.operands[0].text not in graph.givens:
            margin = _size_margin(node.columns[1])
            yield (Edit(name, node.but(operands=(apply("stretch", FIRST, sign * margin),)), node),)
        elif node.operator in ("<", "<=", ">", ">=") and not any(graph.units[each].offset for each in node.names()):
            stretched = apply("stretch", SAME, sign * _EDGE_MARGIN)
            worked = (side for side in node.operands if side.names() and side.text not in graph.givens)
            yield from ((Edit(name, stretched, side),) for side in worked)


def _size_margin(sizes: Column) -> float:
    """How far, relative to it, a value must lie from a standard size. Sizes that are close together leave less room."""
    rising = np.unique(sizes.in_si)
    gaps = np.diff(rising) / np.maximum(np.abs(rising[1:]), np.abs(rising[:-1]))
    return min(_EDGE_MARGIN, _WIDEST_COUNT_MARGIN * float(gaps.min()))


def _roundings(graph: Graph, wanted: Sequence[str], operator: str, amount: float) -> Iterator[tuple[str, Working]]:
    """Each value that a student writes down, with the working that rounds it."""

    def template(shown: Unit) -> Formula:
        changed = apply(operator, apply("/", apply("-", SAME, shown.offset), shown.factor), amount)
        rounded = apply("+", apply("*", changed, shown.factor), shown.offset)
        if shown.angle and operator == "nudge":
            # An angle may be written down in degrees or in radians, and three figures of either must do.
            return apply("max" if amount > 0 else "min", rounded, in_si)
        return rounded

    names = graph.sources(wanted)
    angles = Angles(graph, names)
    in_si = apply(operator, SAME, amount)
    for name in names:
        shown = graph.units[name]
        if name in graph.steps and not graph.standard_sizes(graph.steps[name].tree):
            yield f"the {graph.label(name)}", (Edit(name, in_si if shown == ONE else template(shown)),)
        if shown.angle and shown.dimension == DIMENSIONLESS:
            if name in graph.givens and (working := angles.edits(in_si, name)):
                yield f"the {graph.label(name)} in radians", working
        elif name in graph.givens and (shown.angle or shown.text in ("km/h", "mph")):
            yield f"the converted {graph.label(name)}", (Edit(name, in_si),)
    for name, node in sites(graph, names, bound=False):
        written = node.operands if node.operator in ("+", "-", "exp", "ln", "log10", "^") else ()
        if _is_compound_power(node):
            written = written[1:]  # Its base is left to `_rounded_bases`.
        if node.operator in TRANSCENDENTAL:
            written = (*written, node)
        for each in written:
            if unknowns_in(each):
                if rounded := _with_rounded_coefficients(each, in_si):
                    yield "a coefficient of the equations", (Edit(name, rounded, each),)
                continue
            fresh = each.operands and each.names() and each != graph.steps[name].tree
            if fresh and not angles.is_angle(each) and (each is node or each.operator not in TRANSCENDENTAL):
                yield f"a term of the {graph.label(name)}", (Edit(name, in_si, each),)


def _with_rounded_coefficients(term: Formula, rounding: Formula) -> Formula | None:
    """Round the coefficients in one term of an equation. None if it is a sum, or if they need no working out."""
    form = linear_form(term) or {}
    unsigned = (negated(each) if each.operator == "negate" else each for each in form.values())
    if term.operator in ("+", "-") or not any(each.operands for each in unsigned):
        return None
    unknowns = {node.text: node for node in term.nodes() if node.operator == "unknown"}
    terms = [
        product(rounding.substitute({SAME.text: each}), unknowns.get(name, number(1))) for name, each in form.items()
    ]
    return reduce(lambda left, right: apply("+", left, right), terms)


def has_exponent(graph: Graph, names: Iterable[str]) -> bool:
    """Whether any of these steps has a power whose exponent is worked out, such as e^(μθ)."""
    nodes = (node for name in names if name in graph.steps for node in graph.steps[name].tree.nodes())
    return any(node.operator == "exp" or _is_compound_power(node) for node in nodes)


def _is_compound_power(node: Formula) -> bool:
    """Whether it is a power whose exponent varies, as in compound interest."""
    return node.operator == "^" and bool(node.operands[1].names())


def _rounded_bases(graph: Graph, wanted: Sequence[str]) -> Iterator[tuple[str, Working]]:
    """The base of a compound power, such as 1.068¹⁴, and its terms, each written to three figures.

    Use the actual three-figure rounding. A worst-case bound, raised to the power, would reject every draw.
    """
    rounded = apply("round", SAME, HAND_FIGURES)
    for name, node in sites(graph, graph.sources(wanted), bound=False):
        base = node.operands[0] if _is_compound_power(node) else SAME
        exact = base.operator in ("+", "-") and all(each.text not in graph.steps for each in base.nodes())
        if base.operands and not exact:
            whole = (Edit(name, rounded, base),)
            terms = tuple(Edit(name, rounded, each) for each in base.operands if each.operands)
            for working in filter(None, dict.fromkeys((whole, terms, whole + terms))):
                yield f"the base of the power in the {graph.label(name)}", working


def early_roundings(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    advice = "Keep at least three significant figures in every step and in the answer."
    each = list(_roundings(graph, wanted, "round", _HASTY_FIGURES))
    steps = tuple(edit for _, working in each for edit in working if edit.node is None)
    for what, working in (*each, ("every step", steps)):
        yield Hypothesis(GENERIC["early-rounding"], working, f"round {what} to two figures", advice, ROUNDING_RANK)
    advice = "A power multiplies the error in its base, so keep the base in the calculator."
    for what, working in _rounded_bases(graph, wanted):
        if_you = f"round {what} to three figures"
        yield Hypothesis(GENERIC["early-rounding"], working, if_you, advice, ROUNDING_RANK, weight=_CAREFUL_ROUNDING)
