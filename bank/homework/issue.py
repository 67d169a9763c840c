"""An assignment as issued to a class: everyone's numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from bank.homework.assignment import Assignment, Item
from bank.problem import Problem
from bank.variants.keys import key_values
from bank.variants.physical import Mask
from bank.variants.sampling import Numbers, take
from bank.variants.variant import Variant, solved_variants
from solvers.errors import unknown
from solvers.units.registry import Array

_SOLVED_TOGETHER = 64


@dataclass(frozen=True)
class Homework:
    assignment: Assignment
    names: Mapping[str, str]
    """Each student's name by id, in the order of the arrays."""
    numbers: Mapping[str, Numbers]
    """By item id. Every student has numbers for every item, even one that they did not get from its pool."""
    picks: Mapping[str, Mask] = field(default_factory=dict)
    """Which students got each item that is in a pool, by item id."""
    versions: Mapping[str, str] = field(default_factory=dict)
    """Each student's letter by id, if the work was issued in lettered versions."""

    @cached_property
    def rows(self) -> dict[str, int]:
        """Each student's place in the arrays."""
        return {student: row for row, student in enumerate(self.names)}

    def items_for(self, student: str) -> tuple[Item, ...]:
        """The problems that this student was set, in the assignment's order."""
        if not self.picks:
            return self.assignment.items
        return tuple(item for item in self.assignment.items if self.has(item, student))

    def has(self, item: Item, student: str) -> bool:
        return item.id not in self.picks or bool(self.picks[item.id][self._row(student)])

    def holders(self, item: Item) -> Mask:
        """Whether each student was set this item, in the order of the arrays."""
        return self.picks[item.id] if item.id in self.picks else np.ones(len(self.names), dtype=bool)

    def variant(self, item: Item, student: str) -> Variant:
        row = self._row(student)
        return Variant(item.problem, {name: each[row].item() for name, each in self.numbers[item.id].items()})

    def solved_variant(self, item: Item, student: str) -> Variant:
        """The same as `variant`, but quicker for one who goes through the class in order and needs the `values`."""
        block, place = divmod(self._row(student), _SOLVED_TOGETHER)
        known, variants = self._solved.get(item.problem, (None, []))
        if known != block:
            rows = range(len(self.names))[block * _SOLVED_TOGETHER :][:_SOLVED_TOGETHER]
            numbers = take(self.numbers[item.id], slice(rows.start, rows.stop))
            variants = solved_variants(item.problem, numbers, len(rows))
            self._solved[item.problem] = block, variants
        return variants[place]

    @cached_property
    def _solved(self) -> dict[Problem, tuple[int, list[Variant]]]:
        """The block of students that was last solved for each problem."""
        return {}

    def key_values(self, item: Item) -> Array:
        """Parts × students, in the parts' units."""
        return key_values(item.problem, self.numbers[item.id], len(self.names))

    def _row(self, student: str) -> int:
        if student not in self.rows:
            raise unknown("student", student, self.names)
        return self.rows[student]
