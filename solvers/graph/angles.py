"""Where a solution uses an angle as a number of radians, rather than inside a sine, cosine or tangent."""

from collections.abc import Sequence
from functools import cached_property

from solvers.formulas.grammar import COMPARISONS, INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, Formula, apply, named
from solvers.graph.solution import Graph
from solvers.graph.workings import SAME, Edit, sites
from solvers.units.registry import unit


class Angles:
    def __init__(self, graph: Graph, names: Sequence[str]) -> None:
        self._graph = graph
        self._names = names
        self._angles = {name for name in graph.givens if graph.units[name].is_angle}
        for name, step in graph.steps.items():
            if graph.units[name].is_angle or self.is_angle(step.tree):
                self._angles.add(name)

    def is_angle(self, formula: Formula) -> bool:
        """Whether a student could hold this value in degrees without harm."""
        operator, operands = formula.operator, formula.operands
        if operator == "name":
            return formula.text in self._angles
        if operator == "number":
            return unit(formula.unit).is_angle
        if operator in ("+", "-", "min", "max", "abs", "negate"):
            angles = [self.is_angle(each) for each in operands]
            return any(angles) and all(a or not each.names() for a, each in zip(angles, operands, strict=True))
        if operator in ("*", "/"):
            variable = [(each, power) for each, power in formula.factors() if each.operator != "number" or each.unit]
            return len(variable) == 1 and variable[0][1] == 1 and self.is_angle(variable[0][0])
        return operator in INVERSE_TRIGONOMETRIC

    @cached_property
    def as_radians(self) -> list[tuple[str, Formula, int]]:
        """Each step, node and operand's position at which an angle has to be in radians."""
        found = []
        for name, node in sites(self._graph, self._names):
            if node.operator in (*TRIGONOMETRIC, *COMPARISONS, "if", "root") or self.is_angle(node):
                continue
            angles = [at for at, each in enumerate(node.operands) if self.is_angle(each)]
            if node.operator == "integral" or (node.operator == "/" and len(angles) == 2):
                continue
            found += [(name, node, at) for at in angles]
        return found

    def edits(self, template: Formula, given: str | None = None) -> tuple[Edit, ...]:
        """Apply a template to every angle that has to be in radians, or to those that come from one given."""
        changed: dict[tuple[str, Formula], list[Formula]] = {}
        for name, node, at in self.as_radians:
            if given is None or given in self._graph.sources(node.operands[at].names()):
                holes = changed.setdefault((name, node), [named(f"_{i}") for i in range(len(node.operands))])
                holes[at] = template.substitute({SAME.text: holes[at]})
        return tuple(Edit(name, apply(node.operator, *holes), node) for (name, node), holes in changed.items())


def needs_a_calculator(graph: Graph, names: Sequence[str]) -> bool:
    """Whether any of these steps has a function whose value depends on the calculator's angle mode."""
    return any(node.operator in (*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC) for _, node in sites(graph, names))
