"""Putting a variant's numbers into its formulas, with enough figures that a calculator gives each printed result."""

import math
from collections.abc import Mapping

from bank.variants.variant import Variant
from reports.solutions.numerals import FIGURES, MAX_FIGURES, numeral
from reports.solutions.plan import DEGREE, Plan, Slot, Template
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import Formula, named
from solvers.units.registry import Unit

_EXACT_FIGURES = 7
"""A given that this many figures hold exactly is never rounded."""
_EQUATION_FIGURES = 6
"""Solving equations together can magnify rounding, so what goes into them keeps this many figures."""
_EXACT = 1e-12


class Substitution:
    """One variant's numbers. A quantity has the same figures on every line where it appears in the same unit."""

    def __init__(self, variant: Variant, plan: Plan, least_figures: Mapping[str, int]) -> None:
        self.values, self.plan = variant.values, plan
        self._quantities: dict[tuple[Formula, str, float, int], Formula] = {}
        self.figures = {named(name): figures for name, figures in least_figures.items()}
        # From the last step back, as the figures that a step is needed to decide those of its inputs.
        for name in reversed(plan.outline.steps):
            if name in plan.templates:
                self._sharpen(plan.templates[name], self.values[name], self._figures(named(name)), plan.units[name])
            for template in plan.equations.get(name, ()):
                for slot in template.slots:
                    self._need(slot.leaf, _EQUATION_FIGURES)
            for _, left, right in plan.facts.get(name, ()):
                for side in (left, right):
                    self._sharpen(side, self._value(side.formula), self._figures_apart(left, right), [side.result])

    def quantity(self, leaf: Formula, of: Unit) -> Formula:
        """Return a name, a constant or a written number as it is printed, with its unit."""
        key = (leaf, of.text, of.factor, self._figures(leaf))
        if key not in self._quantities:
            self._quantities[key] = self._printed(leaf, of)
        return self._quantities[key]

    def _printed(self, leaf: Formula, of: Unit) -> Formula:
        value = of.from_si(self.values[leaf.text] if leaf.operator == "name" else leaf.value)
        figures = self._figures(leaf)
        if leaf.operator == "name" and self.plan.graph.units[leaf.text].offset and not of.offset:
            figures += 1  # Absolute zero takes one up.
        is_datum = leaf.text not in self.plan.graph.steps or leaf.text in self.plan.outline.data
        if is_datum and math.isclose(float(f"{value:.{_EXACT_FIGURES}g}"), value, rel_tol=_EXACT):
            figures = max(figures, _EXACT_FIGURES)
        return numeral(value, figures, of)

    def numbers(self, template: Template) -> Formula:
        """Return a formula in numbers. They are bare, but for a degree sign."""
        return template.with_slots.substitute({str(at): self._bare(slot) for at, slot in enumerate(template.slots)})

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

    def _bare(self, slot: Slot) -> Formula:
        shown = self.quantity(*slot)
        if slot.unit is DEGREE or shown.operator != "number":
            return shown
        return Formula("number", text=shown.text, value=float(shown.text))

    def _value(self, formula: Formula) -> float:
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
        allowed = min(_slack(each.from_si(exact), figures) * each.factor for each in units)
        # A reader checks a plain sum by eye, so even its last figure must agree.
        is_sum = template.formula.operator in ("+", "-") and not any(
            each.operands for each in template.formula.operands
        )
        printed = numeral(template.result.from_si(exact), figures).value
        while True:
            typed = float(evaluate(self.numbers(template), {}))
            looks_wrong = is_sum and template.result is not DEGREE and numeral(typed, figures).value != printed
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


def _slack(value: float, figures: int) -> float:
    """Return about one in the last figure. It is more near 9.999, or each step would need more than the next."""
    if not value or not math.isfinite(value):
        return 1e-9
    return max(10.0 ** (math.floor(math.log10(abs(value))) + 1 - figures), 1.5 * abs(value) / 10.0**figures)
