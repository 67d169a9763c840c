"""Values that a student works out rightly, and then carries on in the wrong unit."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from solvers.formulas.grammar import Formula, apply, named
from solvers.graph.solution import Graph
from solvers.graph.steps import listed
from solvers.graph.workings import EDIT_RANK, SAME, Edit, Hypothesis, scaled, sites
from solvers.mistakes.catalogue import GENERIC
from solvers.mistakes.conversions import CARRY_THE_UNITS, COMMON, ICE_POINT, out_by, unit_words
from solvers.mistakes.edits import UNUSUAL, USUAL
from solvers.mistakes.working_units import FEET, INCHES, likely_working_units
from solvers.units.registry import DIMENSIONLESS, Unit, unit

_ANGULAR = (
    ("deg", "degrees-as-radians", "degrees", "radians"),
    ("rev", "missing-2pi", "turns", "radians"),
    ("rpm", "rpm-as-rad-per-s", "rpm", "rad/s"),
    ("rev/s", "missing-2pi", "turns a second", "rad/s"),
)
"""The unit that an angle or its rate is left in, the mistake, and words for that unit and for the right one."""


def unconverted_steps(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    steps = [name for name in graph.sources(wanted) if name in graph.steps and not graph.units[name].offset]
    yield from _missed_conversions(graph, wanted, steps)
    yield from _differences_made_absolute(graph, wanted)
    used = [name for name in steps if any(name in graph.uses[each] for each in steps)]
    yield from _answers_as_shown(graph, wanted, [name for name in used if name in wanted])
    for name in used:
        shown = graph.units[name]
        for text, mistake, left_in, needed in _ANGULAR if shown.angle == 1 else ():
            if unit(text).dimension == shown.dimension:
                yield _carried_on(graph, wanted, [name], 1 / unit(text).factor, mistake, left_in, needed)


def _missed_conversions(graph: Graph, wanted: Sequence[str], steps: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield each step with one conversion missed somewhere inside it."""
    customary = {INCHES, FEET} & set(likely_working_units(graph, wanted))
    for name in steps:
        if graph.units[name].dimension != DIMENSIONLESS:
            for factor in (12, 1 / 12) if customary else (1e3, 1e-3):
                if_you = f"miss a conversion of units, so that the {graph.label(name)} is {out_by(factor)}"
                working = (scaled(name, factor),)
                weight = UNUSUAL if name in wanted else USUAL
                yield Hypothesis(GENERIC["unit-prefix"], working, if_you, CARRY_THE_UNITS, EDIT_RANK, weight=weight)


def _differences_made_absolute(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield 273, or 460 for °F, added to each difference of temperatures, whether it has a name or not."""

    def is_level(node: Formula) -> bool:
        return node.operator == "name" and node.text in graph.units and bool(graph.units[node.text].offset)

    def is_difference(name: str) -> bool:
        shown = graph.units[name]
        beside_levels = name in graph.steps and any(graph.units[each].offset for each in graph.sources([name]))
        return shown.text.startswith("delta_") or (shown.text == "K" and beside_levels)

    names = graph.sources(wanted)
    zero = max((graph.units[name].offset for name in names), default=0) or ICE_POINT
    template = apply("+", SAME, zero)
    advice = "The zero of the scale does not come into a difference of temperatures."
    found = [(Edit(name, template), f"the {graph.label(name)}") for name in names if is_difference(name)]
    for name, node in sites(graph, names, bound=False):
        if node.operator == "-" and all(map(is_level, node.operands)) and node != graph.steps[name].tree:
            found.append((Edit(name, template, node), f"a difference in the {graph.label(name)}"))
    for edit, what in found:
        if_you = f"convert {what} to an absolute temperature"
        yield Hypothesis(GENERIC["wrong-conversion"], (edit,), if_you, advice, EDIT_RANK, weight=COMMON)


def _answers_as_shown(graph: Graph, wanted: Sequence[str], answers: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield the answers of each unit, put into later formulas just as they were handed in."""
    by_unit: dict[Unit, list[str]] = defaultdict(list)
    for name in answers:
        by_unit[graph.units[name]].append(name)
    for shown, names in by_unit.items():
        systems = () if shown.angle else likely_working_units(graph, wanted)
        for needed in dict.fromkeys(system.unit_of(shown.dimension) for system in systems):
            if needed and not math.isclose(factor := needed.factor / shown.factor, 1):
                yield _carried_on(graph, wanted, names, factor, "unit-prefix", shown.pretty, unit_words(needed))


def _carried_on(
    graph: Graph, wanted: Sequence[str], names: Sequence[str], factor: float, mistake: str, left_in: str, needed: str
) -> Hypothesis:
    """Multiply some steps by a factor wherever they are used, and leave their own values right."""
    users = [step for step in graph.sources(wanted) if step in graph.steps]
    working = tuple(scaled(step, factor, named(name)) for step in users for name in names if name in graph.uses[step])
    if_you = f"go on with {listed([f'the {graph.label(name)}' for name in names])} in {left_in}"
    advice = f"Convert {left_in} to {needed} before the next step."
    return Hypothesis(GENERIC[mistake], working, if_you, advice, EDIT_RANK)
