"""A step as one formula, with the steps before it written in."""

from collections.abc import Collection, Sequence

from solvers.errors import ProblemError
from solvers.formulas.grammar import Formula, apply, number
from solvers.formulas.linear import CONSTANT, linear_form, negated, product, unknowns_in
from solvers.graph.solution import Graph

MAX_NODES = 400
"""Nobody could type a longer formula as an answer."""
MAX_UNKNOWNS = 4
"""Cramer's rule for more would be longer than that."""

_Term = Formula | None
"""None is zero."""


def expanded(graph: Graph, name: str, keep: Collection[str] = ()) -> Formula:
    """Write a step in terms of the givens, and of the steps in `keep`. Equations are solved by Cramer's rule."""
    written: dict[str, Formula] = {}

    def write(step: str) -> Formula:
        if step not in written:
            tree = graph.steps[step].tree
            tree = _solution(tree) if tree.operator == "solve" else tree
            earlier = {each: write(each) for each in tree.names() if each in graph.steps and each not in keep}
            written[step] = tree.substitute(earlier)
            if sum(1 for _ in written[step].nodes()) > MAX_NODES:
                raise _too_long()
        return written[step]

    return write(name)


def _too_long() -> ProblemError:
    return ProblemError("The formula is too long to ask for.", "Add some of the steps to `in_terms_of`.")


def _solution(equations: Formula) -> Formula:
    unknowns = unknowns_in(equations)
    if len(unknowns) > MAX_UNKNOWNS:
        raise _too_long()
    forms = [linear_form(each) or {} for each in equations.operands]
    replaced = [CONSTANT if name == equations.text else name for name in unknowns]
    top, bottom = (_determinant([[form.get(name) for name in names] for form in forms]) for names in (replaced, unknowns))
    if bottom is None:
        raise ProblemError("The equations have no single solution.", "Check that none repeats another.")
    if top is None:
        return number(0)
    # The constants stand on the left of the equations, so the quotient has the opposite sign.
    top, bottom = (top, negated(bottom)) if bottom.operator == "negate" else (_opposite(top), bottom)
    return top if bottom.is_number(1) else apply("/", top, bottom)


def _determinant(rows: Sequence[Sequence[_Term]]) -> _Term:
    if not rows:
        return number(1)
    total = None
    for at, entry in enumerate(rows[0]):
        minor = _determinant([[*row[:at], *row[at + 1 :]] for row in rows[1:]])
        if entry is not None and minor is not None:
            term = product(entry, minor)
            total = _plus(total, negated(term) if at % 2 else term)
    return total


def _plus(left: _Term, right: Formula) -> Formula:
    """Add, so that a minus sign is left in front only if it belongs to the whole sum."""
    if left is None:
        return right
    if left.operator == right.operator == "negate":
        return negated(apply("+", negated(left), negated(right)))
    if left.operator == "negate":
        return apply("-", right, negated(left))
    return apply("-", left, negated(right)) if right.operator == "negate" else apply("+", left, right)


def _opposite(formula: Formula) -> Formula:
    return apply("-", *reversed(formula.operands)) if formula.operator == "-" else negated(formula)
