"""Mistakes derived from the formulas: a wrong logarithm, a lost square, a ratio upside down."""

import math
from collections.abc import Callable, Iterator, Sequence

from msgspec import Struct

from solvers.formulas.dimensions import dimension_of
from solvers.formulas.grammar import TRIGONOMETRIC, Formula, apply, number, parse
from solvers.graph.solution import Graph
from solvers.graph.steps import Pitfall, listed
from solvers.graph.workings import FIRST, FORMULA_RANK, SAME, SECOND, SUBJECT_RANK, Edit, Hypothesis, sites
from solvers.mistakes.catalogue import GENERIC
from solvers.units.registry import DIMENSIONLESS, unit

_DEGREE = math.pi / 180
_MAX_LISTED = 4
_CHECK_UNITS = "Check the units: a lost square shows there."
_IN_FULL = "Write the formula out again in full."
_FUNCTION_WORDS = {"sin": "sine", "cos": "cosine"}
_WHICH_FORM = "Check whether your formula is the one for the radius or the one for the diameter."


class _Rule(Struct, frozen=True):
    mistake: str
    change: Callable[[Formula, Graph], Formula | None]
    """The template for a node, or None if the mistake cannot be made there."""
    if_you: str
    advice: str
    singly: bool = True
    """Whether it can be made in one place and not in another. A calculator's mode cannot."""


def _by_operator(**templates: Formula) -> Callable[[Formula, Graph], Formula | None]:
    return lambda node, _: templates.get(node.operator)


def _square(node: Formula, graph: Graph) -> Formula | None:
    squared = node.operator == "^" and node.operands[1].is_number(2)
    doubled = node.operator == "*" and node.operands[0] == node.operands[1]
    return FIRST if (squared or doubled) and node.names() else None


def _square_as_shown(node: Formula, graph: Graph) -> Formula | None:
    """A lost square upsets the dimensions, so its result depends on whether lengths went in as metres or as given."""
    shown = graph.units.get(node.operands[0].text) if _square(node, graph) else None
    is_length = shown and shown.dimension == unit("m").dimension and shown.factor != 1
    return apply("*", FIRST, shown.factor) if shown and is_length else None


def _root(node: Formula, graph: Graph) -> Formula | None:
    halving = node.operator == "^" and (node.operands[1].is_number(0.5) or node.operands[1] == parse("1/2"))
    return FIRST if node.operator == "sqrt" or halving else None


def _halves(node: Formula) -> bool:
    """As in `x / 2`, `0.5 * x` and `x / (2 * g)`. The 2 of 2π is no half."""
    if node.operator == "/":
        below = [each for each, power in node.operands[1].factors() if power == 1]
        return any(each.is_number(2) for each in below) and parse("pi") not in below
    return node.operator == "*" and any(each.is_number(0.5) for each in node.operands)


def _is_diameter(node: Formula, graph: Graph) -> bool:
    if node.operator in ("+", "-"):
        return all(_is_diameter(each, graph) for each in node.operands)
    return node.operator == "name" and graph.kinds.get(node.text) == "diameter"


def _halves_diameter(node: Formula, graph: Graph) -> bool:
    return _halves(node) and any(_is_diameter(each, graph) for each, power in node.factors() if power == 1)


def _half(node: Formula, graph: Graph) -> Formula | None:
    return apply("*", SAME, 2) if _halves(node) and not _halves_diameter(node, graph) else None


def _radius(node: Formula, graph: Graph) -> Formula | None:
    """A radius is written `d / 2`, or hides in `2 * torque / d`."""
    if node.operator == "/" and _is_diameter(node.operands[1], graph):
        doubled = any(each.is_number(2) and power == 1 for each, power in node.operands[0].factors())
        return apply("/", SAME, 2) if doubled else None
    return apply("*", SAME, 2) if _halves_diameter(node, graph) else None


def _raised_diameter(factor: float) -> Callable[[Formula, Graph], Formula | None]:
    """For a formula that has two forms, such as πd⁴/32 and πr⁴/2."""

    def change(node: Formula, graph: Graph) -> Formula | None:
        raised = node.operator == "^" and graph.kinds.get(node.operands[0].text) == "diameter"
        return apply("^", apply("*", FIRST, factor), SECOND) if raised else None

    return change


def _ratio(node: Formula, graph: Graph) -> Formula | None:
    if node.operator != "/" or not all(each.names() for each in node.operands):
        return None
    if not set(node.names()) <= graph.units.keys():
        return None
    # In `a * b / c` the ratio may be `b / c`, or the whole quotient.
    dimensions = graph.dimensions
    top, bottom = node.operands
    below = dimension_of(bottom, dimensions)
    if dimension_of(top, dimensions) == below:
        return apply("/", SECOND, FIRST)
    if top.operator == "*" and below != DIMENSIONLESS and dimension_of(top.operands[1], dimensions) == below:
        return apply("*", SAME, apply("^", apply("/", SECOND, top.operands[1]), 2))
    return None


def _gravity(node: Formula, graph: Graph) -> Formula | None:
    return number(1) if node.operator == "constant" and node.text == "g" else None


def _two_pi(node: Formula, graph: Graph) -> Formula | None:
    return number(1) if node in (parse("2 * pi"), parse("pi * 2")) else None


def _in_mode(factor: float) -> Callable[[Formula, Graph], Formula | None]:
    return _by_operator(**{name: apply(name, apply("*", FIRST, factor)) for name in TRIGONOMETRIC})


_RULES = (
    _Rule(
        "log10-for-ln",
        _by_operator(exp=apply("^", 10, FIRST), ln=apply("log10", FIRST)),
        "work in base 10 (log₁₀ or 10ˣ) for {step}, where the base is e",
        "Use ln and eˣ, or keep the factor 2.3: ln x = 2.3 log₁₀ x.",
    ),
    _Rule(
        "extra-2.3",
        _by_operator(exp=apply("exp", apply("/", FIRST, 2.3)), ln=apply("*", SAME, 2.3)),
        "use the factor 2.3 together with ln or eˣ for {step}",
        "The 2.3 only turns log₁₀ into ln. With ln and eˣ, leave it out.",
    ),
    _Rule(
        "ln-for-log10",
        _by_operator(log10=apply("ln", FIRST)),
        "use ln for {step}, where the logarithm is to base 10",
        "Use the log key, not the ln key.",
    ),
    _Rule(
        "calculator-mode",
        _in_mode(1 / _DEGREE),
        "enter degrees with the calculator set to radians, for {step}",
        "Set the calculator to the unit that your angle is in.",
        singly=False,
    ),
    _Rule(
        "calculator-mode",
        _in_mode(_DEGREE),
        "enter radians with the calculator set to degrees, for {step}",
        "Set the calculator to the unit that your angle is in.",
        singly=False,
    ),
    _Rule(
        "sin-cos-swapped",
        _by_operator(sin=apply("cos", FIRST), cos=apply("sin", FIRST)),
        "swap sine and cosine in {step}",
        "Sketch the triangle: the side opposite the angle goes with the sine.",
    ),
    _Rule(
        "diameter-as-radius",
        _radius,
        "do not halve the diameter in working out {step}",
        "Halve a diameter before it goes where a radius belongs.",
    ),
    _Rule(
        "diameter-as-radius",
        _raised_diameter(2),
        "put the diameter into a formula for {step} that is written for the radius",
        _WHICH_FORM,
        singly=False,
    ),
    _Rule(
        "radius-as-diameter",
        _raised_diameter(0.5),
        "put the radius into a formula for {step} that is written for the diameter",
        _WHICH_FORM,
        singly=False,
    ),
    _Rule(
        "mass-as-weight",
        _gravity,
        "leave g out of {step}",
        "Mass and weight differ by the factor g: the weight is mg.",
    ),
    _Rule("missing-2pi", _two_pi, "leave the 2π out of {step}", "A whole turn or cycle is 2π radians."),
    _Rule("square-dropped", _square, "leave out a square in {step}", _CHECK_UNITS),
    _Rule("square-dropped", _square_as_shown, "leave out a square in {step}", _CHECK_UNITS, singly=False),
    _Rule("root-dropped", _root, "leave out the square root in {step}", "Take the root before you go on."),
    _Rule(
        "half-dropped",
        _half,
        "leave out the factor ½ in {step}",
        _IN_FULL,
    ),
    _Rule(
        "ratio-inverted",
        _ratio,
        "swap the top and the bottom of a fraction in working out {step}",
        "Ask first whether that ratio should be more or less than 1.",
    ),
    _Rule(
        "rounded-down",
        _by_operator(ceil=apply("floor", FIRST)),
        "round {step} down",
        "The lower number falls short of what is needed, so round up.",
    ),
)


def formula_mistakes(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    """Each rule, applied everywhere at once, then to each step, then to each node."""
    nodes = list(sites(graph, graph.sources(wanted)))
    for rule in _RULES:
        edits = tuple(Edit(name, change, node) for name, node in nodes if (change := rule.change(node, graph)))
        groups = [edits]
        if rule.singly:
            groups += [tuple(each for each in edits if each.target == edit.target) for edit in edits]
            groups += [(edit,) for edit in edits]
        for group in filter(None, dict.fromkeys(groups)):
            steps = [f"the {graph.label(name)}" for name in dict.fromkeys(edit.target for edit in group)]
            if_you = rule.if_you.format(
                step=listed(steps) if len(steps) <= _MAX_LISTED else f"all {len(steps)} steps where it arises"
            )
            yield Hypothesis(GENERIC[rule.mistake], group, if_you, rule.advice, FORMULA_RANK, group != edits)
    yield from _dropped_factors(graph, nodes)


def _dropped_factors(graph: Graph, nodes: Sequence[tuple[str, Formula]]) -> Iterator[Hypothesis]:
    """A pure number that is left out of one product. The units cannot show it."""
    products = [(name, node) for name, node in nodes if node.operator in ("*", "/")]
    for name, factor in dict.fromkeys((name, each) for name, node in products for each in node.operands):
        coefficient = factor.text in graph.givens and not graph.units[factor.text].text
        once = list(graph.steps[name].tree.nodes()).count(factor) == 1
        if once and (coefficient or factor.operator in _FUNCTION_WORDS):
            what = f"the {graph.label(factor.text)}" if coefficient else f"the {_FUNCTION_WORDS[factor.operator]}"
            if_you = f"leave {what} out in working out the {graph.label(name)}"
            working = (Edit(name, number(1), factor),)
            yield Hypothesis(GENERIC["factor-dropped"], working, if_you, _IN_FULL, FORMULA_RANK, partial=True)


def subject_mistakes(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield a hypothesis for each way of making a subject's mistake. Way n uses each step's nth pitfall, or its first.

    A mistake that shows in several steps is also yielded for each step alone, where its pitfall allows that.
    """
    found: dict[str, dict[str, list[Pitfall]]] = {}
    for name in graph.sources(wanted):
        for pitfall in graph.steps[name].pitfalls if name in graph.steps else ():
            found.setdefault(pitfall.mistake.id, {}).setdefault(name, []).append(pitfall)
    for steps in found.values():
        for way in range(max(map(len, steps.values()))):
            chosen = {name: each[way if way < len(each) else 0] for name, each in steps.items()}
            speaker = next(each[way] for each in steps.values() if way < len(each))
            yield _from_pitfalls(graph, chosen, speaker, partial=False)
        if len(steps) > 1:
            singles = ((name, pitfall) for name, each in steps.items() for pitfall in each if pitfall.alone)
            yield from (_from_pitfalls(graph, {name: pitfall}, pitfall, partial=True) for name, pitfall in singles)


def _from_pitfalls(graph: Graph, chosen: dict[str, Pitfall], speaker: Pitfall, *, partial: bool) -> Hypothesis:
    formulas = {name: graph.steps[name].parse(each.formula) for name, each in chosen.items()}
    working = tuple(Edit(name, formula.substitute({name: SAME})) for name, formula in formulas.items())
    return Hypothesis(speaker.mistake, working, speaker.if_you, speaker.advice, SUBJECT_RANK, partial)
