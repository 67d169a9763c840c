"""A formula as one line of text, which reads back in only one way."""

from collections.abc import Mapping, Sequence

from bank.formula_parts.terms import Term
from solvers.formulas.grammar import PRECEDENCE, Formula

_ATOM = max(PRECEDENCE.values()) + 1
_PRINTED_SIGNS = {"*": "·", "-": "−", "pi": "π", "sqrt": "√", "raised": "⁰¹²³⁴⁵⁶⁷⁸⁹"}


def typed_formula(formula: Formula, terms: Sequence[Term]) -> str:
    """Write it in ASCII, as a student could type it: `mu*W*(D + d)/4`."""
    return _write(formula, {term.name: term.typed for term in terms}, {"°": " deg"})


def printed_formula(formula: Formula, terms: Sequence[Term]) -> str:
    """Write it for reading: `μ·W·(D + d)/4`."""
    return _write(formula, {term.name: term.printed for term in terms}, _PRINTED_SIGNS)


def _write(formula: Formula, symbols: Mapping[str, str], signs: Mapping[str, str]) -> str:
    def within(operand: Formula, binding: int) -> str:
        text = _write(operand, symbols, signs)
        is_signed = operand.operator == "negate" and operand is not formula.operands[0]
        return f"({text})" if is_signed or PRECEDENCE.get(operand.operator, _ATOM) < binding else text

    operator, operands = formula.operator, formula.operands
    sign = signs.get(operator, operator)
    if operator == "name":
        return symbols[formula.text]
    if not operands:
        return signs.get(formula.text, formula.text) + (signs.get("°", "°") if formula.unit else "")
    if operator == "negate":
        return signs.get("-", "-") + within(operands[0], PRECEDENCE["*"])
    if operator == "^" and "raised" in signs and operands[1].text.isdecimal() and not operands[1].unit:
        return within(operands[0], _ATOM) + operands[1].text.translate(str.maketrans("0123456789", signs["raised"]))
    if operator == "^":
        return f"{within(operands[0], _ATOM)}^{within(operands[1], _ATOM)}"
    if operator not in PRECEDENCE:
        return f"{sign}({', '.join(_write(each, symbols, signs) for each in operands)})"
    binding = PRECEDENCE[operator]
    left, right = within(operands[0], binding), within(operands[1], binding + 1 if operator in "-/" else binding)
    if operator == "*" and operands[0].operator == "/":
        left = f"({left})"
    return f"{left} {sign} {right}" if operator in "+-" else f"{left}{sign}{right}"
