"""Equations that are linear in their unknowns: finding their coefficients, and solving them together.

A set of equations is the node `solve`. Each of its operands is one equation's left side less its right side, its text
names the unknown whose value it stands for, and every unknown in it is a leaf with the operator `unknown`.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from solvers.formulas.grammar import Formula, apply, number
from solvers.units.registry import Array

CONSTANT = ""
"""The key of the term that holds no unknown."""

_SINGULAR = 1e-11
"""With each row and column scaled to 1, a smaller determinant is a zero with the residue of binary arithmetic."""
_RESIDUE = 1e-12
"""An unknown that is less than this share of the largest, on that same scale, is an exact zero."""


def unknowns_in(formula: Formula) -> list[str]:
    return list(dict.fromkeys(node.text for node in formula.nodes() if node.operator == "unknown"))


@lru_cache(maxsize=4096)
def linear_form(formula: Formula) -> Mapping[str, Formula] | None:
    """Find each unknown's coefficient, and under `CONSTANT` the rest. None if the formula is not linear in them."""
    operator, operands = formula.operator, formula.operands
    if operator == "unknown":
        return {formula.text: number(1)}
    if not unknowns_in(formula):
        return {CONSTANT: formula}
    forms = [form for each in operands if (form := linear_form(each)) is not None]
    if len(forms) < len(operands):
        return None
    is_known = [form.keys() == {CONSTANT} for form in forms]
    if operator == "negate":
        return {name: negated(each) for name, each in forms[0].items()}
    if operator in ("+", "-"):
        return _sum(operator, *forms)
    if operator == "*" and is_known[0]:
        return {name: product(operands[0], each) for name, each in forms[1].items()}
    if operator == "*" and is_known[1]:
        return {name: product(each, operands[1]) for name, each in forms[0].items()}
    if operator == "/" and is_known[1]:
        return {name: apply("/", each, operands[1]) for name, each in forms[0].items()}
    if operator == "if" and is_known[0]:
        _, yes, no = forms
        return {name: apply("if", operands[0], yes.get(name, 0), no.get(name, 0)) for name in {**yes, **no}}
    return None


def negated(formula: Formula) -> Formula:
    return formula.operands[0] if formula.operator == "negate" else apply("negate", formula)


def product(left: Formula, right: Formula) -> Formula:
    """Multiply, leaving out a factor of 1 and bringing a minus sign to the front."""
    if left.operator == "negate":
        return negated(product(left.operands[0], right))
    if right.operator == "negate":
        return negated(product(left, right.operands[0]))
    if left.is_number(1):
        return right
    return left if right.is_number(1) else apply("*", left, right)


def _sum(sign: str, left: Mapping[str, Formula], right: Mapping[str, Formula]) -> dict[str, Formula]:
    total = dict(left)
    for name, each in right.items():
        if name in left:
            total[name] = apply(sign, left[name], each)
        else:
            total[name] = each if sign == "+" else negated(each)
    return total


def solve(rows: Sequence[Sequence[Array]]) -> Array:
    """Solve equations of the form a·x + c = 0, each given as its coefficients and then its constant.

    The entries are arrays that broadcast together. The unknowns are on the result's last axis, and are NaN where the
    equations have no single solution.
    """
    size = len(rows)
    entries = np.stack(np.broadcast_arrays(*(entry for row in rows for entry in row)), axis=-1)
    table = entries.reshape(*entries.shape[:-1], size, size + 1)
    # In SI a stiffness and a compliance differ by 10¹⁸, so only a scaled matrix shows whether it is singular.
    table = table / np.abs(table[..., :-1]).max(axis=-1, keepdims=True)
    scales = np.abs(table[..., :-1]).max(axis=-2)
    matrix, constants = table[..., :-1] / scales[..., None, :], table[..., -1:]
    solvable = np.isfinite(matrix).all(axis=(-2, -1)) & (np.abs(np.linalg.det(np.nan_to_num(matrix))) > _SINGULAR)
    found = np.linalg.solve(np.where(solvable[..., None, None], matrix, np.eye(size)), -constants)[..., 0]
    found = np.where(np.abs(found) <= _RESIDUE * np.abs(found).max(axis=-1, keepdims=True), 0.0, found)
    return np.where(solvable[..., None] & np.isfinite(constants).all(axis=-2), found / scales, np.nan)
