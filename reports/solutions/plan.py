"""Every calculation of a solution, with its units. Students whose decisions went the same way share one plan."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from reports.solutions.decisions import Decided, Fact
from reports.solutions.outline import Outline
from reports.solutions.working_units import choose_units, quantities
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.grammar import COMPARISONS, INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, Formula, apply, named
from solvers.units.customary import customary
from solvers.units.dimensions import si_unit
from solvers.units.registry import ONE, Unit, unit

DEGREE, RADIAN = unit("deg"), unit("rad")


class Slot(NamedTuple):
    """A place in a formula where a quantity's number goes."""

    leaf: Formula
    unit: Unit


@dataclass(frozen=True, eq=False)
class Template:
    """A formula that is ready for a student's numbers."""

    formula: Formula
    in_symbols: Formula
    with_slots: Formula
    """The formula, with each quantity replaced by the name of its slot: `0`, `1` and so on."""
    slots: tuple[Slot, ...]
    result: Unit

    @cached_property
    def has_root(self) -> bool:
        return any(node.operator == "root" for node in self.formula.nodes())

    @cached_property
    def is_plain_sum(self) -> bool:
        """Whether it only adds or subtracts two quantities."""
        return self.formula.operator in ("+", "-") and not any(each.operands for each in self.formula.operands)


class Plan:
    def __init__(self, outline: Outline, decided: tuple[Decided, ...], draft: "Plan | None" = None) -> None:
        """A `draft` of the same plan tells which units of the givens some step will need anyway."""
        self.outline, self.graph = outline, outline.problem.graph
        self._foreseen: dict[str, list[Unit]] = {name: draft.units[name] for name in self.graph.givens if draft}
        self.decided = dict(zip(outline.steps, decided, strict=True))
        self.units: dict[str, list[Unit]] = {name: [self.graph.units[name]] for name in self.graph.givens}
        """The units in which each given and step is printed."""
        self.templates: dict[str, Template] = {}
        self.facts: dict[str, list[tuple[Fact, Template, Template]]] = {}
        self.equations: dict[str, list[Template]] = {}
        """The equations of each set, under the name of its first unknown."""
        self.laws: dict[str, Formula] = {}
        self.uses_radians = False
        """Whether some sine, cosine or tangent, or an inverse of one, has to be taken in radians."""
        for name in outline.steps:
            if name in self.units:
                continue
            if self.graph.steps[name].equations:
                self._plan_equations(name)
            else:
                self._plan_step(name)

    def _plan_step(self, name: str) -> None:
        step, decided, shown = self.graph.steps[name], self.decided[name], self._shown_unit(name)
        if name not in self.outline.in_numbers:
            self.units[name] = [shown]
            if law := step.law_tree:
                self.laws[name] = self.in_symbols(law, {})
            return
        stated = [fact for fact in decided.facts if not fact.others and fact.left.text not in self.outline.codes]
        stated += [Fact(each.at, "", each.entries[0]) for each in decided.readings]
        self.facts[name] = [(fact, *self._plan_comparison(fact)) for fact in stated]

        has_own_unit = bool(step.unit) or name in self.outline.problem.parts
        formula = _without_stacked_fractions(_without_radian(decided.formula))
        _, units, result = choose_units(
            formula, self._printed(formula), shown, self.outline.customary, must=has_own_unit
        )
        in_degrees = shown.factor == DEGREE.factor and self._is_angle(formula)
        if name in self.outline.angles:
            result = DEGREE if in_degrees else RADIAN
        self.templates[name] = self._template(formula, dict(units), result, in_degrees)
        self.units[name] = [result]
        if has_own_unit:
            self._print(name, shown)
        if law := step.law_tree:
            self.laws[name] = self.in_symbols(law, dict(units) | {named(name): result})

    def _shown_unit(self, name: str) -> Unit:
        """A shared solver names metric units for its steps, which a problem in inches has no use for."""
        shown, problem = self.graph.units[name], self.outline.problem
        is_foreign = self.outline.customary and problem.solver and name not in problem.parts and not shown.customary
        return customary(shown) if is_foreign else shown

    def _plan_comparison(self, fact: Fact) -> tuple[Template, Template]:
        both = apply("max", fact.left, fact.right)
        printed = self._printed(both)
        dimension = dimension_of(both, self.graph.dimensions)
        own = (units[0] for units in printed.values() if units[0].dimension == dimension and any(dimension))
        _, units, result = choose_units(
            both, printed, next(own, si_unit(dimension)), self.outline.customary, must=False
        )
        in_degrees = self._compares_angles(both.operands)
        left, right = (
            self._template(side, dict(units), DEGREE if in_degrees else result, in_degrees) for side in both.operands
        )
        return left, right

    def _plan_equations(self, first: str) -> None:
        step = self.graph.steps[first]
        assert step.equations
        unknowns, trees = self.graph.solved_with(first), step.equations.trees(step.tables)
        self.units |= {name: [self.graph.units[name]] for name in unknowns}
        together = Formula("and", tuple(trees))
        units = dict(choose_units(together, self._printed(together), ONE, self.outline.customary, must=False).units)
        self.equations[first] = [self._template(tree, units, ONE, False, unknowns) for tree in trees]
        for name in unknowns:
            self.units[name] = [self._unit_of(named(name), units)]
            self._print(name, self.graph.units[name])

    def _printed(self, formula: Formula) -> dict[Formula, list[Unit]]:
        found = {}
        for leaf in quantities(formula):
            if leaf.operator == "name":
                own, shown = self.graph.units[leaf.text], [*self.units[leaf.text], *self._foreseen.get(leaf.text, ())]
                found[leaf] = sorted(dict.fromkeys(shown), key=lambda each: each != own)
            elif leaf.unit:
                found[leaf] = [unit(leaf.unit)]
            else:
                found[leaf] = [unit(text) for text in (("ft/s^2", "in/s^2") if self.outline.customary else ("m/s^2",))]
        return found

    def _print(self, name: str, of: Unit) -> None:
        if not any(of.equals(each) for each in self.units[name]):
            self.units[name].append(of)

    def _unit_of(self, leaf: Formula, units: dict[Formula, Unit]) -> Unit:
        return units.get(leaf, RADIAN if leaf.text in self.outline.angles else ONE)

    def in_symbols(self, formula: Formula, units: dict[Formula, Unit]) -> Formula:
        """Give each speed the symbol for the unit that it is used in. A law is in radians unless its step is not."""
        return formula.substitute(
            {name: self.outline.name_in(name, units.get(named(name), RADIAN)) for name in formula.names()}
        )

    def _template(
        self, formula: Formula, units: dict[Formula, Unit], result: Unit, in_degrees: bool, unknowns: Iterable[str] = ()
    ) -> Template:
        slots: list[Slot] = []
        known = set(quantities(formula)) - set(map(named, unknowns))

        def fill(node: Formula, degrees: bool) -> Formula:
            if node.operands:
                marks = self._degree_marks(node, degrees, has_unknowns=bool(unknowns))
                return node.but(operands=tuple(map(fill, node.operands, marks)))
            if node not in known and (node.operator == "name" or not degrees):
                return self.in_symbols(node, units) if node.text in unknowns else node
            slots.append(Slot(node, DEGREE if degrees else self._unit_of(node, units)))
            if node.operator == "name":
                self._print(node.text, slots[-1].unit)
            return named(str(len(slots) - 1))

        with_slots = fill(formula, in_degrees)
        return Template(formula, self.in_symbols(formula, units), with_slots, tuple(slots), result)

    def _degree_marks(self, node: Formula, degrees: bool, has_unknowns: bool) -> list[bool]:
        """Say which operands are written in degrees. A factor of an angle is a plain number, as is a tangent."""
        if node.operator in TRIGONOMETRIC:
            degrees = self._is_angle(node.operands[0])
        elif node.operator in COMPARISONS:
            degrees = not has_unknowns and self._compares_angles(node.operands)
        self.uses_radians |= not degrees and node.operator in (*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)
        return [
            degrees and node.operator not in INVERSE_TRIGONOMETRIC and self._is_angle(each) for each in node.operands
        ]

    def _compares_angles(self, sides: tuple[Formula, ...]) -> bool:
        return all(map(self._is_angle, sides)) and any(side.unit or side.names() for side in sides)

    def _is_angle(self, formula: Formula) -> bool:
        """Whether it is a sum of multiples of angles, which can all be written in degrees."""
        operator, operands = formula.operator, formula.operands
        if operator == "name":
            return formula.text in self.outline.angles
        if not operands:
            return formula.text == "pi" or formula.is_number(0) or unit(formula.unit).is_angle
        if operator in ("+", "-", "min", "max", "abs", "negate"):
            return all(map(self._is_angle, operands))
        if operator in ("*", "/"):
            left, right = map(self._is_angle, operands)
            return (left and not right) or (right and not left and operator == "*")
        return operator in INVERSE_TRIGONOMETRIC


@lru_cache(maxsize=1024)
def plan_for(outline: Outline, decided: tuple[Decided, ...]) -> Plan:
    return Plan(outline, decided, draft=Plan(outline, decided))


def _without_stacked_fractions(formula: Formula) -> Formula:
    """Write F/(πd²/4) as 4F/(πd²), and 1/2 × m as m/2."""
    formula = formula.but(operands=tuple(map(_without_stacked_fractions, formula.operands)))
    if formula.operator == "*":
        for factor, other in (formula.operands, formula.operands[::-1]):
            if factor.operator == "/" and factor.operands[0].is_number(1):
                return apply("/", other, factor.operands[1])
    if formula.operator == "/" and formula.operands[1].operator == "/":
        top, (divisor, count) = formula.operands[0], formula.operands[1].operands
        if count.operator == "number" and not count.unit:
            return apply("/", apply("*", count, top), divisor)
    return formula


def _without_radian(formula: Formula) -> Formula:
    """Drop a last factor of `1 rad`, which is there only for the check of dimensions."""
    last = formula.operands[-1] if formula.operator == "*" else formula
    return formula.operands[0] if formula.operator == "*" and last.unit == "rad" and last.value == 1 else formula
