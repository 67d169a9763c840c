"""Linear equations solved in symbols, for a part whose answer is a formula."""

from collections.abc import Sequence

from solvers.errors import ProblemError
from solvers.formulas.grammar import Formula, apply, number
from solvers.formulas.linear import CONSTANT, linear_form, negated, product, unknowns_in

MAX_UNKNOWNS = 6
"""The work grows as the factorial of this, and nobody could type the result for more."""

_Term = Formula | None
"""None is zero."""


def solved_in_symbols(equations: Formula) -> Formula:
    """Turn a `solve` node into an ordinary formula, by Cramer's rule."""
    unknowns = unknowns_in(equations)
    if len(unknowns) > MAX_UNKNOWNS:
        raise ProblemError(f"A formula can come from at most {MAX_UNKNOWNS} equations.", "Ask for a number.")
    forms = [linear_form(each) or {} for each in equations.operands]
    replaced = [CONSTANT if name == equations.text else name for name in unknowns]
    top, bottom = (
        _determinant([[form.get(name) for name in names] for form in forms]) for names in (replaced, unknowns)
    )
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
