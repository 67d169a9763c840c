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
        self._variants: dict[int, Variant] = {}

    def unsolved(self, student: int) -> Variant:
        """Give a student's variant to a caller that needs only its givens."""
        if student not in self._variants:
            numbers = {name: each.item(student) for name, each in self._numbers.items()}
            self._variants[student] = Variant(self.problem, numbers)
        return self._variants[student]

    def solved(self, student: int) -> Variant:
        """Give a student's variant with its values and keys, which cost far less when a class's are found together."""
        variant = self.unsolved(student)
        # This is where its cached properties keep them.
        cached = vars(variant)
        if "keys" not in cached:
            cached["values"] = {name: each.item(student) for name, each in self._values.items()}
            cached["keys"] = self.keys.take(slice(student, student + 1))
        return variant

    @cached_property
    def _values(self) -> dict[str, Array]:
        solved = self.problem.graph.solve(self.givens)
        return {name: np.broadcast_to(each, self._count) for name, each in solved.items() if name}
