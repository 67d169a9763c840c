"""Many students' variants of one problem. Most of marking needs none, so each is made when it is first asked for."""

from functools import cached_property

import numpy as np

from bank.problem import Problem
from bank.variants.keys import key_maker
from bank.variants.sampling import Numbers, to_si
from bank.variants.variant import Variant
from solvers.units.registry import Array


class ClassVariants:
    def __init__(self, problem: Problem, numbers: Numbers, count: int) -> None:
        self.problem, self._numbers, self._count = problem, numbers, count
        self.givens = to_si(problem, numbers, count)
        self.keys = key_maker(problem)(self.givens)
        self._solved: dict[int, Variant] = {}

    def unsolved(self, student: int) -> Variant:
        """Make a student's variant, for a caller that only shows its givens."""
        return Variant(self.problem, {name: each.item(student) for name, each in self._numbers.items()})

    def solved(self, student: int) -> Variant:
        """Give a student's variant with its values and keys, which cost far less when a class's are found together."""
        if student not in self._solved:
            variant = self._solved[student] = self.unsolved(student)
            # This is where the cached properties would keep them.
            vars(variant)["values"] = {name: each.item(student) for name, each in self._values.items()}
            vars(variant)["keys"] = self.keys.take(slice(student, student + 1))
        return self._solved[student]

    @cached_property
    def _values(self) -> dict[str, Array]:
        solved = self.problem.graph.solve(self.givens)
        return {name: np.broadcast_to(each, self._count) for name, each in solved.items() if name}
