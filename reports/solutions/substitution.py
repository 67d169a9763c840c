"""Putting a variant's numbers into its formulas, with enough figures that a calculator gives each printed result."""

import math
from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from bank.variants.variant import Variant
from reports.solutions.numerals import FIGURES, MAX_FIGURES, numeral
from reports.solutions.outline import Outline
from reports.solutions.plan import DEGREE, Plan, Slot, Template
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import Formula, named
from solvers.units.registry import Unit

GIVEN_FIGURES = 12
_EXACT_FIGURES = 7
"""A given that this many figures hold exactly is never rounded."""
_EQUATION_FIGURES = 6
"""Solving equations together can magnify rounding, so what goes into them keeps this many figures."""
_EXACT = 1e-12

Numerals = tuple[Formula, ...]
"""Some quantities as they are printed, with their units."""


class Substitution:
    """One variant's numbers. A quantity has the same figures on every line where it appears in the same unit."""

    def __init__(self, variant: Variant, plan: Plan, least_figures: Mapping[str, int]) -> None:
        self.values, self.plan, self._givens = variant.values, plan, variant.numbers
        self.figures = {_leaf(name): figures for name, figures in least_figures.items()}
        # From the last step back, as the figures that a step is needed to decide those of its inputs.
        for name in reversed(plan.outline.steps):
            if name in plan.templates:
                self._sharpen(plan.templates[name], self.values[name], self._figures(_leaf(name)), plan.units[name])
            for template in plan.equations.get(name, ()):
                for slot in template.slots:
                    self._need(slot.leaf, _EQUATION_FIGURES)
            for _, left, right in plan.facts.get(name, ()):
                for side in (left, right):
                    self._sharpen(side, self._value(side.formula), self._figures_apart(left, right), [side.result])

    def quantity(self, leaf: Formula, of: Unit) -> Formula:
        """Return a name, a constant or a written number as it is printed, with its unit."""
        value = self.values[leaf.text] if leaf.operator == "name" else leaf.value
        return _printed(self.plan.outline, leaf, value, of, self.figures.get(leaf, FIGURES))

    def inputs(self, template: Template) -> Numerals:
        """Return what goes into each of a formula's slots."""
        return tuple([self.quantity(leaf, of) for leaf, of in template.slots])

    def results(self, name: str) -> Numerals:
        """Return a given or a step in each of the plan's units. In its own unit, a given is as the statement has it."""
        leaf, units = _leaf(name), self.plan.units[name]
        if name in self.plan.graph.steps:
            return tuple([self.quantity(leaf, of) for of in units])
        return numeral(self._givens[name], GIVEN_FIGURES, units[0]), *[self.quantity(leaf, of) for of in units[1:]]

    def compared(self, left: Template, right: Template) -> tuple[Formula, Formula]:
        """Return the values of the two sides of a comparison, with enough figures to tell them apart."""
        figures = self._figures_apart(left, right)
        first, second = (
            numeral(side.result.from_si(self._value(side.formula)), figures, side.result)
            if side.formula.operands
            else self.quantity(side.formula, side.result)
            for side in (left, right)
        )
        return first, second

    def _value(self, formula: Formula) -> float:
        if formula.operator == "name":
            return self.values[formula.text]
        return float(evaluate(formula, self.values))  # type: ignore[arg-type]

    def _figures(self, leaf: Formula) -> int:
        return self.figures.get(leaf, FIGURES)

    def _need(self, leaf: Formula, figures: int) -> None:
        self.figures[leaf] = max(self._figures(leaf), figures)

    def _figures_apart(self, left: Template, right: Template) -> int:
        first, second = (side.result.from_si(self._value(side.formula)) for side in (left, right))
        tries = range(FIGURES, MAX_FIGURES)
        return next((each for each in tries if f"{first:.{each}g}" != f"{second:.{each}g}"), FIGURES)

    def _sharpen(self, template: Template, exact: float, figures: int, units: list[Unit]) -> None:
        """Give the most rounded of a formula's inputs another figure, until they give its result in every unit."""
        if not template.formula.operands:
            self._need(template.formula, figures)
            return
        allowed = min([_slack(each.from_si(exact), figures) * each.factor for each in units])
        # A reader checks a plain sum by eye, so even its last figure must agree.
        is_read_by_eye = template.is_plain_sum and template.result is not DEGREE
        printed = numeral(template.result.from_si(exact), figures).value if is_read_by_eye else None
        while True:
            typed = _on_a_calculator(template, self.inputs(template))
            looks_wrong = is_read_by_eye and numeral(typed, figures).value != printed
            if template.result is not DEGREE:
                typed = template.result.to_si(typed)
            if not (looks_wrong or abs(typed - exact) > allowed):
                return
            worst = max(template.slots, key=self._rounding_error, default=None)
            if worst is None or self._rounding_error(worst) <= _EXACT:
                return
            self.figures[worst.leaf] = self._figures(worst.leaf) + 1

    def _rounding_error(self, slot: Slot) -> float:
        exact = self._value(slot.leaf)
        if not exact or not math.isfinite(exact) or self._figures(slot.leaf) >= MAX_FIGURES:
            return 0.0
        return abs(self.quantity(*slot).value / exact - 1)


_leaf = lru_cache(maxsize=4096)(named)


@lru_cache(maxsize=16384)
def _printed(outline: Outline, leaf: Formula, in_si: float, of: Unit, figures: int) -> Formula:
    graph, value = outline.problem.graph, of.from_si(in_si)
    if leaf.operator == "name" and graph.units[leaf.text].offset and not of.offset:
        figures += 1  # Absolute zero takes one up.
    is_datum = leaf.text not in graph.steps or leaf.text in outline.data
    if is_datum and math.isclose(float(f"{value:.{_EXACT_FIGURES}g}"), value, rel_tol=_EXACT):
        figures = max(figures, _EXACT_FIGURES)
    return numeral(value, figures, of)


def in_numbers(template: Template, inputs: Numerals) -> Formula:
    """Return a formula in numbers. They are bare, but for a degree sign."""
    bare = map(_bare, template.slots, inputs)
    return template.with_slots.substitute({str(at): each for at, each in enumerate(bare)})


def _bare(slot: Slot, shown: Formula) -> Formula:
    if slot.unit is DEGREE or shown.operator != "number":
        return shown
    return Formula("number", (), shown.text, float(shown.text))


@lru_cache(maxsize=8192)
def _on_a_calculator(template: Template, inputs: Numerals) -> float:
    """Work a formula out from its printed numbers."""
    bare = map(_bare, template.slots, inputs)
    return float(evaluate(template.with_slots, {str(at): np.float64(each.value) for at, each in enumerate(bare)}))  # type: ignore[misc]


def _slack(value: float, figures: int) -> float:
    """Return about one in the last figure. It is more near 9.999, or each step would need more than the next."""
    if not value or not math.isfinite(value):
        return 1e-9
    return max(10.0 ** (math.floor(math.log10(abs(value))) + 1 - figures), 1.5 * abs(value) / 10.0**figures)
