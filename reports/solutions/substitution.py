"""Putting a variant's numbers into its formulas, with enough figures that a calculator gives each printed result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from bank.problem import Problem
from bank.variants.variant import Variant
from reports.solutions.working_units import numeral
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import BINDING, COMPARISONS, INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, Formula, named
from solvers.graph.angles import Angles
from solvers.units.registry import Unit, unit
from solvers.units.systems import is_customary, working_unit

FIGURES = 4
MAX_FIGURES = 11
_EXACT_FIGURES = 7
"""A given that this many figures hold exactly is never rounded."""
DEGREE, RADIAN = unit("deg"), unit("rad")


class Substitution:
    """A quantity is a leaf of a formula: a name, `g`, or a number with a unit."""

    def __init__(self, variant: Variant, steps: Sequence[str], least_figures: Mapping[str, int]) -> None:
        self.variant, self.graph = variant, variant.problem.graph
        self.customary, self.angles = _conventions(variant.problem)
        self.figures = {named(name): figures for name, figures in least_figures.items()}
        self.in_working_unit: set[str] = set()
        """The names that some step needs in their working unit."""
        self.in_degrees: set[str] = set()
        self.in_radians = False
        """Whether some sine, cosine or tangent, or an inverse of one, has to be taken in radians."""
        self._errors: dict[Formula, float] = {}
        # From the last step back, as the figures that a step is needed to decide those of its inputs.
        for name in reversed(steps):
            self._sharpen(name)

    def unit_of(self, name: str) -> Unit:
        """The working unit."""
        shown = self.graph.units[name]
        return RADIAN if name in self.angles and not shown.text else working_unit(shown, self.customary)

    def quantity(self, name: str, of: Unit) -> Formula:
        """A given or a step as it is printed, with its unit."""
        value = of.from_si(self.variant.values[name])
        return numeral(value, self._figures(named(name), value), of)

    def works_in_degrees(self, name: str) -> bool:
        return self.graph.units[name].factor == DEGREE.factor and self._is_angle(self.graph.steps[name].tree)

    def step(self, name: str) -> Formula:
        """A step's formula in numbers. Of an `if`, only the branch that applies is left."""
        return self.numbers(self.graph.steps[name].tree, self.works_in_degrees(name))

    def conditions(self, formula: Formula) -> Iterator[tuple[Formula, bool]]:
        """The conditions that are tested on the way to a formula's value, and whether each holds."""
        if formula.operator == "if":
            holds = self._holds(formula.operands[0])
            yield formula.operands[0], holds
            yield from self.conditions(formula.operands[2 - holds])
        elif formula.operator not in BINDING:
            for operand in formula.operands:
                yield from self.conditions(operand)

    def numbers(self, formula: Formula, degrees: bool = False, variable: str = "") -> Formula:
        operator, operands = formula.operator, formula.operands
        if not operands:
            return formula if formula == named(variable) else self._leaf(formula, degrees)
        if operator == "if" and not variable:
            return self.numbers(operands[2 - self._holds(operands[0])], degrees)
        if operator in BINDING:
            variable = operands[1].text
        if operator in TRIGONOMETRIC:
            degrees = self._is_angle(operands[0])
        elif operator in COMPARISONS:
            degrees = all(map(self._is_angle, operands)) and any(each.text in self.angles for each in operands)
        self.in_radians |= not degrees and operator in (*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)
        # A factor or a divisor of an angle is a plain number, and so is the argument of an arctangent.
        marks = [degrees and operator not in INVERSE_TRIGONOMETRIC and self._is_angle(each) for each in operands]
        filled = (self.numbers(each, mark, variable) for each, mark in zip(operands, marks, strict=True))
        return Formula(operator, tuple(filled))

    def _is_angle(self, formula: Formula) -> bool:
        """Whether it is a sum of multiples of angles, which can all be written in degrees."""
        operator, operands = formula.operator, formula.operands
        if operator == "name":
            return formula.text in self.angles
        if not operands:
            return formula.text == "pi" or formula.is_number(0) or _measures_angle(unit(formula.unit))
        if operator in ("+", "-", "min", "max", "abs", "negate", "if"):
            return all(map(self._is_angle, operands[operator == "if" :]))
        if operator in ("*", "/"):
            left, right = map(self._is_angle, operands)
            return (left and not right) or (right and not left and operator == "*")
        return operator in INVERSE_TRIGONOMETRIC

    def _holds(self, test: Formula) -> bool:
        return self._value(test) != 0

    def _value(self, formula: Formula) -> float:
        return float(evaluate(formula, self.variant.values))  # type: ignore[arg-type]

    def _leaf(self, leaf: Formula, degrees: bool) -> Formula:
        if leaf.operator == "name":
            (self.in_degrees if degrees else self.in_working_unit).add(leaf.text)
            exact, working = self.variant.values[leaf.text], self.unit_of(leaf.text)
        elif leaf.unit or leaf.text == "g" or degrees:
            exact, working = leaf.value, working_unit(unit("m/s^2" if leaf.text == "g" else leaf.unit), self.customary)
        else:
            return leaf
        value = (DEGREE if degrees else working).from_si(exact)
        figures = self._figures(leaf, value)
        shown = numeral(value, figures, DEGREE if degrees else None)
        if value and figures < MAX_FIGURES and shown.operator == "number":
            self._errors[leaf] = max(abs(float(shown.text) / value - 1), self._errors.get(leaf, 0))
        return shown

    def _figures(self, leaf: Formula, value: float) -> int:
        figures = self.figures.get(leaf, FIGURES)
        if leaf.operator == "name" and self.graph.units[leaf.text].offset:
            figures += 1  # Absolute zero takes one up.
        if leaf.text not in self.graph.steps and math.isclose(
            float(f"{value:.{_EXACT_FIGURES}g}"), value, rel_tol=1e-12
        ):
            return max(figures, _EXACT_FIGURES)
        return figures

    def _sharpen(self, name: str) -> None:
        """Give the most rounded of a step's inputs another figure, until they reproduce its result."""
        while not self._reproduces(name) and max(self._errors.values(), default=0) > 1e-12:
            worst = max(self._errors, key=self._errors.__getitem__)
            self.figures[worst] = self.figures.get(worst, FIGURES) + 1

    def _reproduces(self, name: str) -> bool:
        self._errors = {}
        tests = [(self.numbers(test), holds) for test, holds in self.conditions(self.graph.steps[name].tree)]
        working = RADIAN if self.works_in_degrees(name) else self.unit_of(name)
        typed, exact = working.to_si(self._value(self.step(name))), self.variant.values[name]
        allowed = min(
            _slack(each.from_si(exact), self.figures.get(named(name), FIGURES)) * each.factor
            for each in (self.unit_of(name), self.graph.units[name])
        )
        return not abs(typed - exact) > allowed and all(self._holds(test) == holds for test, holds in tests)


def _slack(value: float, figures: int) -> float:
    """About one in the last figure. A little more near 9.999, or each step would need more figures than the next."""
    if not value or not math.isfinite(value):
        return 1e-9
    return max(10.0 ** (math.floor(math.log10(abs(value))) + 1 - figures), 1.5 * abs(value) / 10.0**figures)


def _measures_angle(shown: Unit) -> bool:
    return shown.angle == 1 and not any(shown.dimension)


@lru_cache(maxsize=256)
def _conventions(problem: Problem) -> tuple[bool, frozenset[str]]:
    """Whether a problem is worked in inches and pounds, and which of its quantities are angles."""
    graph = problem.graph
    angles = Angles(graph, ())
    unitless = (name for name, step in graph.steps.items() if not step.unit and name not in problem.parts)
    found = {name for name in unitless if angles.is_angle(named(name)) and not graph.units[name].text}
    found.update(name for name, each in graph.units.items() if _measures_angle(each))
    return is_customary(graph.units[name] for name in (*graph.givens, *problem.parts)), frozenset(found)
