"""A formula as one line of text, which reads back in only one way."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from msgspec import Struct

from solvers.formulas.grammar import PRECEDENCE, Formula

if TYPE_CHECKING:
    from bank.formula_parts.terms import FormulaTerm

_ATOM = max(PRECEDENCE.values()) + 1
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class _Style(Struct, frozen=True):
    signs: Mapping[str, str]
    """Those that differ from the grammar's own."""
    degrees: str
    raises_whole_powers: bool


_TYPED = _Style({}, " deg", raises_whole_powers=False)
_PRINTED = _Style({"*": "·", "-": "−", "pi": "π", "sqrt": "√"}, "°", raises_whole_powers=True)


def typed_formula(formula: Formula, terms: Sequence["FormulaTerm"]) -> str:
    """Write it in ASCII, as a student could type it: `mu*W*(D + d)/4`."""
    return typed_with(formula, {term.name: term.typed for term in terms})


def typed_with(formula: Formula, symbols: Mapping[str, str]) -> str:
    """Write it in ASCII, with this text for each name."""
    return _write(formula, symbols, _TYPED)


def printed_formula(formula: Formula, terms: Sequence["FormulaTerm"]) -> str:
    """Write it for reading: `μ·W·(D + d)/4`."""
    return printed_with(formula, {term.name: term.printed for term in terms})


def printed_with(formula: Formula, symbols: Mapping[str, str]) -> str:
    """Write it for reading, with this text for each name."""
    return _write(formula, symbols, _PRINTED)


def _write(formula: Formula, symbols: Mapping[str, str], style: _Style) -> str:
    def within(operand: Formula, binding: int) -> str:
        text = _write(operand, symbols, style)
        is_signed = operand.operator == "negate" and operand is not formula.operands[0]
        return f"({text})" if is_signed or PRECEDENCE.get(operand.operator, _ATOM) < binding else text

    operator, operands = formula.operator, formula.operands
    sign = style.signs.get(operator, operator)
    if operator == "name":
        return symbols[formula.text]
    if not operands:
        return style.signs.get(formula.text, formula.text) + (style.degrees if formula.unit else "")
    if operator == "negate":
        return style.signs.get("-", "-") + within(operands[0], PRECEDENCE["*"])
    if operator == "^":
        base, power = operands
        is_whole = power.text.isdecimal() and not power.unit
        if is_whole and style.raises_whole_powers:
            return within(base, _ATOM) + power.text.translate(_RAISED)
        return f"{within(base, _ATOM)}^{within(power, _ATOM)}"
    if operator not in PRECEDENCE:
        return f"{sign}({', '.join(_write(each, symbols, style) for each in operands)})"
    binding = PRECEDENCE[operator]
    left, right = within(operands[0], binding), within(operands[1], binding + 1 if operator in "-/" else binding)
    if operator == "*" and operands[0].operator == "/":
        left = f"({left})"
    return f"{left} {sign} {right}" if operator in "+-" else f"{left}{sign}{right}"
