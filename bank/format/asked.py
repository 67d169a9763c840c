"""What a part learns from the step that answers it: that it is a direction, a standard size or a formula."""

from msgspec.structs import replace

from bank.format.schema import PartEntry
from bank.problem import Part
from solvers.errors import ProblemError, suggestion
from solvers.formulas.evaluation import tidy
from solvers.formulas.grammar import Formula
from solvers.graph.solution import Graph

STANDARD_FIGURES = 5
"""A size is marked exactly only if it can be typed in so many figures: 80 mm can, but not as 3.149606… in."""


def completed(part: Part, entry: PartEntry, graph: Graph) -> Part:
    if part.options:
        return part
    if part.in_terms_of:
        known = [name for name in graph.units if name != part.name]
        for name in part.in_terms_of:
            if name not in known:
                raise ProblemError(
                    f"`in_terms_of` has '{name}', which is no other given or step.", suggestion(name, known)
                )
        return replace(part, unit=graph.units[part.name])
    tree = graph.steps[part.name].tree
    wraps = part.wraps if entry.wraps is not None else part.unit.is_angle and _is_direction(tree, graph)
    return replace(part, wraps=wraps, standard=entry.tolerance is None and _is_standard_size(tree, part, graph))


def _is_direction(formula: Formula, graph: Graph) -> bool:
    """Whether it is an `atan2`, perhaps turned through some angle or measured the other way."""
    if formula.operator == "name" and formula.text in graph.steps:
        return _is_direction(graph.steps[formula.text].tree, graph)
    if formula.operator in ("+", "-", "negate"):
        return any(_is_direction(each, graph) for each in formula.operands)
    if formula.operator == "if":
        return any(_is_direction(each, graph) for each in formula.operands[1:])
    return formula.operator == "atan2"


def _is_standard_size(formula: Formula, part: Part, graph: Graph) -> bool:
    sizes = [tidy(size) for column in graph.standard_sizes(formula) for size in part.unit.from_si(column.in_si)]
    return bool(sizes) and all(each == float(f"{each:.{STANDARD_FIGURES}g}") for each in sizes)
