"""Sums and products as flat lists, so that the order and the brackets that an author chose cannot matter."""

from collections.abc import Sequence

from solvers.formulas.grammar import Formula, apply, number

Signed = tuple[Formula, int]
"""A term with its sign, or a factor with its power: 1 or -1."""

SUMS = ("+", "-", "negate")
PRODUCTS = ("*", "/")


def terms(formula: Formula, sign: int = 1) -> list[Signed]:
    """List the terms of a sum. Anything else is a sum of one term."""
    if formula.operator == "negate":
        return terms(formula.operands[0], -sign)
    if formula.operator in SUMS:
        left, right = formula.operands
        return terms(left, sign) + terms(right, sign if formula.operator == "+" else -sign)
    return [(formula, sign)]


def total(items: Sequence[Signed]) -> Formula:
    if not items:
        return number(0)
    (result, sign), *rest = items
    if sign < 0:
        result = Formula("negate", (result,))
    for term, sign in rest:
        result = Formula("+" if sign > 0 else "-", (result, term))
    return result


def product(items: Sequence[Signed]) -> Formula:
    result = None
    for factor, power in items:
        if power > 0:
            result = factor if result is None else Formula("*", (result, factor))
    if result is None:
        result = number(1)
    for factor, power in items:
        if power < 0:
            result = Formula("/", (result, factor))
    return result


def without(items: Sequence[Signed], *places: int) -> list[Signed]:
    return [item for at, item in enumerate(items) if at not in places]


def inverted(items: Sequence[Signed]) -> list[Signed]:
    """Reverse every sign of a sum, or turn a product upside down."""
    return [(each, -sign) for each, sign in items]


def rescaled(formula: Formula, factor: float) -> Formula:
    """Multiply by a factor that only stands for the units of working. It has no text, so feedback never shows it."""
    return formula if factor == 1 else apply("*", formula, Formula("number", value=factor))


def is_rescaling(formula: Formula) -> bool:
    return formula.operator == "number" and not formula.text
