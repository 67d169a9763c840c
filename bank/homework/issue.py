"""An assignment as issued to a class: everyone's numbers."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from bank.homework.assignment import Assignment, Item
from bank.variants.keys import key_values
from bank.variants.sampling import Numbers
from bank.variants.variant import Variant
from solvers.errors import unknown
from solvers.units.registry import Array


@dataclass(frozen=True)
class Homework:
    assignment: Assignment
    names: Mapping[str, str]
    """Each student's name by id, in the order of the arrays."""
    numbers: Mapping[str, Numbers]
    """By problem id."""

    @cached_property
    def rows(self) -> dict[str, int]:
        """Each student's place in the arrays."""
        return {student: row for row, student in enumerate(self.names)}

    def variant(self, item: Item, student: str) -> Variant:
        if student not in self.rows:
            raise unknown("student", student, self.names)
        row = self.rows[student]
        return Variant(item.problem, {name: each[row].item() for name, each in self.numbers[item.problem.id].items()})

    def key_values(self, item: Item) -> Array:
        """Parts × students, in the parts' units."""
        return key_values(item.problem, self.numbers[item.problem.id], len(self.names))
