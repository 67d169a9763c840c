"""Right workings with the rounded constants that textbooks teach."""

import math
from collections.abc import Sequence

from solvers.formulas.grammar import Formula, apply, named, number, parse
from solvers.graph.angles import Angles
from solvers.graph.solution import Graph
from solvers.graph.workings import FIRST, SAME, Edit, Working, scaled, sites
from solvers.units.registry import Unit, unit

_TEXTBOOK_LN_10 = 2.3
"""Older textbooks write ln x as 2.3 log₁₀ x."""
_TEXTBOOK_GRAVITY = 9.8
_TEXTBOOK_PI = (3.14, 22 / 7)
"""Courses teach these values of g and π, so an answer that uses one is right."""


def textbook_constants(graph: Graph, wanted: Sequence[str]) -> list[Working]:
    """Right workings with 2.3 log₁₀ for ln, π as 3.14 or 22/7, and g as 9.8."""
    names = graph.sources(wanted)
    nodes = list(sites(graph, names))
    angles = Angles(graph, names)
    templates = {
        "exp": apply("^", 10, apply("/", FIRST, _TEXTBOOK_LN_10)),
        "ln": apply("*", _TEXTBOOK_LN_10, apply("log10", FIRST)),
    }
    logarithms = tuple(Edit(name, templates[n.operator], n) for name, n in nodes if n.operator in templates)
    gravity = tuple(
        Edit(name, number(_TEXTBOOK_GRAVITY), n) for name, n in nodes if n.operator == "constant" and n.text == "g"
    )
    workings = [logarithms, gravity]
    for pi in _TEXTBOOK_PI:
        share = pi / math.pi
        working = (
            *(Edit(name, number(pi), n) for name, n in nodes if n == parse("pi")),
            *(scaled(name, share) for name in graph.givens if graph.units[name].equals(unit("rpm"))),
            *angles.edits(apply("*", SAME, share)),
        )
        workings += [working, working + logarithms + gravity]
    return [working for working in dict.fromkeys(workings) if working]


def textbook_zeros(graph: Graph, wanted: Sequence[str]) -> list[Working]:
    """Right workings with absolute zero at −273 °C or −460 °F.

    In the first, a temperature is handed in on the absolute scale. In the second it is converted back.
    """
    names = graph.sources(wanted)
    nodes = list(sites(graph, names))
    if any(unit(column.unit).offset for _, node in nodes for column in node.columns):
        # The table's temperatures would not move with the others, and their differences would come out wrong.
        return []
    units = graph.units
    absolute = [Edit(name, _shift(units[name], 1)) for name in names if name in graph.givens and units[name].offset]
    written = [(name, node) for name, node in nodes if node.operator == "number" and unit(node.unit).offset]
    absolute += [Edit(name, _shift(unit(node.unit), 1), node) for name, node in written]
    asked = [name for name in wanted if units[name].offset]
    back = [Edit(name, _shift(units[name], -1)) for name in asked]
    # Later steps go on from the absolute value, not from the one that was handed in.
    back += [Edit(name, _shift(units[each], 1), node) for name, node in nodes for each in asked if node == named(each)]
    return [working for working in dict.fromkeys((tuple(absolute), (*absolute, *back))) if working]


def _shift(scale: Unit, sign: int) -> Formula:
    """The change in a temperature when its scale's zero is taken to be a whole number of degrees from absolute zero."""
    rounded = round(scale.offset / scale.factor) * scale.factor
    return apply("+", SAME, sign * (rounded - scale.offset))
