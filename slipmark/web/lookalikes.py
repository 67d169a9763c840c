"""Which of the bank's problems would give away an assignment's answers, if students could practise them."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Literal

from bank.problem import Part, Problem
from solvers.formulas.grammar import Formula

Likeness = Literal["same", "related", "different"]
"""`same` is closed to practice. `related` gives answers away only if a student can enter their own givens."""


def likeness(practised: Problem, assigned: Iterable[Problem]) -> Likeness:
    found = {_likeness(practised, each) for each in assigned}
    return "same" if "same" in found else "related" if "related" in found else "different"


def _likeness(practised: Problem, assigned: Problem) -> Likeness:
    answered = [_solves(practised, assigned, part) for part in assigned.parts.values()]
    same_id = practised.id.casefold() == assigned.id.casefold()
    same_statement = practised.statement.split() == assigned.statement.split()
    same_solver = bool(assigned.solver) and practised.solver == assigned.solver
    if all(answered) or same_id or same_statement or same_solver:
        return "same"
    same_givens = set(practised.graph.givens) == set(assigned.graph.givens)
    same_machine = not _machines(practised).isdisjoint(_machines(assigned))
    return "related" if any(answered) or same_givens or same_machine else "different"


def _solves(practised: Problem, assigned: Problem, part: Part) -> bool:
    """Say whether the practice problem works out this assigned part.

    A choice is compared by its wording, since its formula may be only the number of an option.
    """
    if part.options:
        return any(each.ask.split() == part.ask.split() for each in practised.parts.values())
    return _formula_hashes(assigned)[part.name] in {_formula_hashes(practised)[name] for name in practised.graph.steps}


def _machines(problem: Problem) -> set[str]:
    """Name the machines that a problem is about. One machine's solvers rearrange the same few equations."""
    return {each.partition(".")[0] for each in (problem.solver, problem.figure) if each and isinstance(each, str)}


@lru_cache(maxsize=512)
def _formula_hashes(problem: Problem) -> dict[str, int]:
    """Hash each quantity's formula, written out in terms of the givens' dimensions.

    The hash stays the same when a copy of the problem has other names, units or ranges, or merged or split steps.
    """
    graph = problem.graph
    shapes = {name: hash((graph.units[name].dimension, graph.units[name].angle)) for name in graph.givens}
    products: dict[str, dict[int, int]] = {}
    for name, step in graph.steps.items():
        products[name] = _factors(step.tree, shapes, products)
        shapes[name] = _product(products[name])
    return shapes


def _factors(formula: Formula, shapes: Mapping[str, int], products: Mapping[str, dict[int, int]]) -> dict[int, int]:
    """Count a product's factors by hash, in any order. A factor in the denominator has its hash negated."""
    counts: dict[int, int] = {}
    for factor, power in formula.factors():
        if factor.operator == "name":
            inner = products.get(factor.text, {abs(shapes.get(factor.text, 1)): 1})
        else:
            operands = [_product(_factors(each, shapes, products)) for each in factor.operands]
            ordered = sorted(operands) if factor.operator == "+" else operands
            inner = {abs(hash((factor.operator, factor.value, *ordered))): 1}
        for shape, count in inner.items():
            counts[shape * power] = counts.get(shape * power, 0) + count
    return counts


def _product(counts: Mapping[int, int]) -> int:
    return hash(frozenset(counts.items()))
