"""One quantity that is taken for another: in one place, in a whole formula, or in every step."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations

from solvers.formulas.grammar import BINDING, Formula, named
from solvers.graph.solution import Graph
from solvers.graph.workings import EDIT_RANK, Edit, Hypothesis
from solvers.mistakes.catalogue import GENERIC
from solvers.mistakes.edits import UNUSUAL, USUAL
from solvers.units.registry import DIMENSIONLESS, Dimension

MAX_LOOKALIKES = 12
"""The most quantities that are tried in the place of one, which bounds the work on a problem with a long table."""
SIBLING = 3 * USUAL
"""The weight of taking two siblings as equal. It saves a whole step of work, so it is commoner than a wrong symbol."""
TO_HAND = 2.0
"""A given is this much likelier to stand for another given, and so is any value for one that is worked out from it."""
ONE_PLACE = 0.5
"""The weight of a wrong quantity in one of two places, beside the same wrong quantity in both."""

_WRONG_QUANTITY = GENERIC["wrong-quantity"]


class Lookalikes:
    """The quantities that can be mixed up in the solution that leads to some wanted steps."""

    def __init__(self, graph: Graph, wanted: Sequence[str]) -> None:
        self._graph, self._wanted = graph, wanted
        names = graph.sources(wanted)
        self._sources = {name: set(graph.sources([name])) for name in names}
        # A given that the solution does not use can still be used by mistake.
        self._alike: dict[tuple[Dimension, bool], list[str]] = defaultdict(list)
        for name in dict.fromkeys((*graph.givens, *names)):
            self._alike[self._sort(name)].append(name)

    def known_at(self, name: str, step: str) -> bool:
        """Whether a quantity can be worked out without this step."""
        return self._sources.get(name, set()).isdisjoint(self._graph.solved_with(step))

    def in_formula(self, step: str) -> Iterator[Hypothesis]:
        """Yield another quantity in the place of each that a formula uses, and then each two of them exchanged."""
        used = self._graph.steps[step].tree.names()
        for name in used:
            for other, weight in self._stand_ins(name, step):
                # Few students write one symbol twice where the formula has two.
                weight *= UNUSUAL if other in used else 1
                yield _out_of_place(Edit(step, named(other), named(name)), other, name, weight)
        for one, other in combinations(used, 2):
            if self._sort(one) == self._sort(other) and len(self._alike[self._sort(one)]) <= MAX_LOOKALIKES:
                yield _exchanged(one, other, [step])

    def in_one_place(self, step: str) -> Iterator[Hypothesis]:
        """Where a formula uses a quantity twice, put another in just one of its places: (a − b)/a for (a − b)/b."""
        tree = self._graph.steps[step].tree
        nodes = Counter(tree.nodes())
        if self._graph.steps[step].equations or any(node.operator in BINDING for node in nodes):
            return
        for name in (each for each in tree.names() if nodes[named(each)] == 2):
            for other, weight in self._stand_ins(name, step):
                for changed in _replaced_once(tree, named(name), named(other)):
                    yield _out_of_place(Edit(step, changed, tree), other, name, weight * ONE_PLACE)

    def taken_as_equal(self, step: str) -> Iterator[Hypothesis]:
        """An answer is not worked out at all, but is taken to equal its sibling: one shoe's pressure for the other's.

        A step that is not asked for needs no such edit, since it only shows in the formulas that use it.
        """
        for other in self._alike[self._sort(step)] if step in self._wanted else ():
            if _are_siblings(step, other) and self.known_at(other, step):
                if_you = f"take the {self._graph.label(step)} to equal the {self._graph.label(other)}"
                working, advice = (Edit(step, named(other)),), "Each has to be worked out for itself."
                yield Hypothesis(_WRONG_QUANTITY, working, if_you, advice, EDIT_RANK, weight=SIBLING)

    def exchanged_throughout(self, steps: Sequence[str]) -> Iterator[Hypothesis]:
        """Yield each two quantities taken for each other in every step."""
        for names in self._alike.values():
            used = [name for name in names if name in self._sources]
            for one, other in combinations(used if len(used) <= MAX_LOOKALIKES else (), 2):
                users = [step for step in steps if not {one, other}.isdisjoint(self._graph.uses[step])]
                users = [step for step in users if self.known_at(one, step) and self.known_at(other, step)]
                if len(users) > 1 and (one in self._graph.givens) == (other in self._graph.givens):
                    yield _exchanged(one, other, users)

    def _stand_ins(self, name: str, step: str) -> list[tuple[str, float]]:
        """List the quantities that could be put in the place of this one, with their weights, the likeliest first."""
        givens, found = self._graph.givens, []
        for other in self._alike[self._sort(name)]:
            if other != name and self.known_at(other, step):
                to_hand = other in self._sources.get(name, ()) or (other in givens and name in givens)
                found.append((other, _likeness(other, name) * (TO_HAND if to_hand else 1)))
        return sorted(found, key=lambda each: -each[1])[:MAX_LOOKALIKES]

    def _sort(self, name: str) -> tuple[Dimension, bool]:
        """Quantities of one sort can be taken for each other. An angle is of another sort than a coefficient."""
        dimension = self._graph.dimensions[name]
        return dimension, dimension == DIMENSIONLESS and bool(self._graph.units[name].angle)


def _out_of_place(edit: Edit, wrong: str, right: str, weight: float) -> Hypothesis:
    note, about = "{} stands where another quantity belongs.", (named(wrong), named(right))
    return Hypothesis(_WRONG_QUANTITY, (edit,), "", note, EDIT_RANK, weight=weight, about=about)


def _exchanged(one: str, other: str, steps: Sequence[str]) -> Hypothesis:
    places = ((one, other), (other, one))
    working = tuple(Edit(step, named(new), named(old)) for step in steps for old, new in places)
    about, note = (named(one), named(other)), "{} and {} have changed places."
    return Hypothesis(_WRONG_QUANTITY, working, "", note, EDIT_RANK, weight=_likeness(one, other), about=about)


def _replaced_once(formula: Formula, old: Formula, new: Formula) -> Iterator[Formula]:
    """Yield a formula with `new` in each one of the places of `old`."""
    if formula == old:
        yield new
    for at, operand in enumerate(formula.operands):
        for changed in _replaced_once(operand, old, new):
            yield formula.with_operands((*formula.operands[:at], changed, *formula.operands[at + 1 :]))


@lru_cache(maxsize=4096)
def _likeness(one: str, other: str) -> float:
    """Quantities with a word in common, such as two radii, are mixed up more often."""
    words = [set(re.split(r"[_\d]+", name.lower())) - {""} for name in (one, other)]
    return USUAL if words[0] & words[1] else UNUSUAL


def _are_siblings(one: str, other: str) -> bool:
    """Whether two names differ in just one of their words, as `leading_pressure` and `trailing_pressure` do."""
    words, others = one.split("_"), other.split("_")
    return len(words) == len(others) > 1 and sum(a != b for a, b in zip(words, others, strict=True)) == 1
