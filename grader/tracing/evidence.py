"""A student's values beside the solution: which are right, which follow from earlier ones, and which are wrong."""

from collections.abc import Collection, Mapping
from functools import cached_property

import numpy as np

from bank.variants.keys import key_maker
from bank.variants.variant import Variant
from grader.answers.types import aligned
from grader.tracing.records import Verdict
from grader.tracing.replies import Stated
from solvers.units.registry import Array

LOOSE, TIGHT = 0.01, 0.003
"""Relative. The least that a value may be out by: as a rule, and when only small differences are left to blame."""
ROUNDING_MARGIN = 1.25
"""The estimate of three-figure rounding is widened by this, since to blame a right step is worse than to miss one."""
MAX_ROUNDING = 0.5
"""Relative. The small difference of two large values can be this far out in honest working."""


class Evidence:
    """All that a student has stated. `variant` has every step as a part, and values are in those parts' units."""

    def __init__(
        self, variant: Variant, stated: Mapping[str, Stated], correct: Collection[str], least: float = LOOSE
    ) -> None:
        self.variant, self.stated, self.least = variant, stated, least
        self.correct = correct
        """The parts that were marked correct."""
        self.parts = variant.problem.parts
        self._index = {name: at for at, name in enumerate(self.parts)}

    def but(self, stated: Mapping[str, Stated], least: float | None = None) -> "Evidence":
        return Evidence(self.variant, stated, self.correct, least or self.least)

    def verdict(self, name: str) -> Verdict:
        if name in self.correct or self.is_key(name, self.stated[name]):
            return "right"
        return "follows" if self.follows(name) else "wrong"

    def is_key(self, name: str, stated: Stated) -> bool:
        """Say whether a value is right by any accepted route, allowing for three-figure working."""
        return self._matches(name, stated, self.variant.keys.accepted[self._index[name], :, 0])

    def follows(self, name: str) -> bool:
        """Say whether a value is what the student's own earlier values lead to."""
        return self._matches(name, self.stated[name], self._from_own[self._index[name], :, 0])

    def miss(self, name: str) -> float:
        """Find how far a value is from what the student's own earlier values lead to."""
        return float(np.fmin.reduce(np.abs(self._from_own[self._index[name], :, 0] - self.stated[name].value)))

    def window(self, name: str, value: float, rounding: float = 0.0) -> float:
        """Find how far from a value honest working can end up."""
        if self.parts[name].exact:
            return 1e-6 * abs(value)
        keys, at = self.variant.keys, self._index[name]
        error = min(float(np.nan_to_num(keys.rounding_error[at].item())) * ROUNDING_MARGIN, MAX_ROUNDING)
        least = min(self.least, keys.tolerance[at].item()) if self.least == TIGHT else self.least
        of_working = error * max(abs(value), abs(keys.value[at].item()))
        return float(max(least * abs(value), of_working + rounding, keys.floor[at].item()))

    def carries(self, name: str) -> bool:
        """Say whether later steps go on from the student's value of this one. An option is no value."""
        return name in self.stated and not self.parts[name].options

    def inputs(self, name: str) -> list[str]:
        graph = self.variant.problem.graph
        return [each for each in graph.steps[name].tree.names() if each in graph.steps]

    def behind(self, name: str, through: Collection[str] = ()) -> list[str]:
        """List the steps that lead to this one, back to and with the stated values. It passes `through` some."""
        found = set(self.inputs(name))
        for each in reversed(list(self.parts)):
            if each in found and (not self.carries(each) or each in through):
                found.update(self.inputs(each))
        return [each for each in self.parts if each in found]

    @cached_property
    def _from_own(self) -> Array:
        names = list(self.parts)

        def carry(at: int, value: Array) -> Array:
            return np.full_like(value, self.stated[names[at]].value) if self.carries(names[at]) else value

        return key_maker(self.variant.problem).accepted(self.variant.in_si, carry)

    def _matches(self, name: str, stated: Stated, values: Array) -> bool:
        finite = aligned(self.parts[name], values[np.isfinite(values)], stated.value).tolist()
        return any(abs(stated.value - each) <= self.window(name, each, stated.rounding) for each in finite)
