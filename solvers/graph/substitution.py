"""Back substitution: finding an unknown by putting earlier answers into some of the equations.

With right answers each of these workings gives the key. With a wrong one they give what earns follow-through.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import chain, combinations, islice

from solvers.formulas.grammar import Formula, named
from solvers.formulas.linear import unknowns_in
from solvers.graph.solution import Graph
from solvers.graph.workings import Edit, Working

FEW_EQUATIONS = 3
"""With earlier answers in hand, a student solves at most so many equations together for the next."""
MAX_WAYS = 16
"""For each unknown. Every further way is one more number that earns follow-through by chance."""


def back_substitutions(graph: Graph, wanted: Sequence[str]) -> Iterator[Working]:
    for name in wanted:
        together = graph.solved_with(name)
        earlier = [each for each in together[: together.index(name)] if each in wanted]
        if earlier:
            equations = graph.steps[name].tree
            from_all = _subsets(equations, earlier, range(1, FEW_EQUATIONS + 1))
            # These leave out one equation, so one of them leaves out the equation in which a mistake was made.
            from_first = _subsets(equations, earlier[:1], [len(together) - 1])
            ways = dict.fromkeys(chain(from_all, from_first))
            yield from ((Edit(name, way),) for way in islice(ways, MAX_WAYS))


def _subsets(equations: Formula, known: Collection[str], sizes: Sequence[int]) -> Iterator[Formula]:
    """Yield the smallest sets of the equations that fix the wanted unknown, once the `known` ones are put in."""
    residuals = [_with_known(each, known) for each in equations.operands]
    unknowns = [set(unknowns_in(each)) for each in residuals]
    found: list[set[int]] = []
    for chosen in (each for size in sizes for each in combinations(range(len(residuals)), size)):
        left = set().union(*(unknowns[at] for at in chosen))
        is_square = len(left) == len(chosen) and all(unknowns[at] for at in chosen)
        if is_square and equations.text in left and not any(smaller <= set(chosen) for smaller in found):
            found.append(set(chosen))
            yield equations.but(operands=tuple(residuals[at] for at in chosen))


def _with_known(formula: Formula, known: Collection[str]) -> Formula:
    if formula.operator == "unknown" and formula.text in known:
        return named(formula.text)
    return formula.but(operands=tuple(_with_known(each, known) for each in formula.operands))
