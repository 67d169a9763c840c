"""Writing a formula as people do. This decides the order, signs and brackets, and writes them as plain text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import ClassVar

from msgspec import Struct

from bank.plaintext import plain_maths
from bank.symbols import usual_symbol
from solvers.formulas.grammar import COMPARISONS, PRECEDENCE, TRIGONOMETRIC, Formula, number
from solvers.units.registry import Unit

CLAUSE, SUM, PRODUCT, POWER, ATOM = 0, PRECEDENCE["+"], PRECEDENCE["*"], PRECEDENCE["^"], 9
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_MOST_TERMS_OVER_A_BAR = 6
"""A longer sum stands beside its fraction, where it can run on to the next line."""


class Written(Struct, frozen=True, gc=False):
    """The text of part of a formula, and the precedence of its outermost operator."""

    text: str
    binding: int = ATOM


def symbol_of(name: str, symbols: Mapping[str, str]) -> str:
    """A name's LaTeX. The variable of a root or an integral has no entry in `symbols`."""
    return symbols.get(name) or usual_symbol(name)


@lru_cache(maxsize=4096)
def symbol_binding(symbol: str) -> int:
    """Return a symbol's precedence. An author's symbol may itself be a formula, such as `T_1 - T_2`."""
    outer = re.sub(r"\{[^{}]*\}|[_^].", "", symbol)
    if re.search(r"[-+/]|frac", outer):
        return SUM
    return POWER if re.search(r"[\^']|^\\text\{[^}]* |^\\Delta\s*\S", symbol) else ATOM


class Notation:
    """Plain text: `μ × W/(2 × sin(α))`. A subclass changes how each piece looks."""

    signs: ClassVar[Mapping[str, str]] = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "pi": "π"}

    def __init__(self, symbols: Mapping[str, str]) -> None:
        self.symbols = symbols

    def write(self, formula: Formula) -> Written:
        operator, operands = formula.operator, formula.operands
        if operator == "name":
            symbol = symbol_of(formula.text, self.symbols)
            return Written(self.symbol(symbol), symbol_binding(symbol))
        if operator == "constant":
            return Written(self.sign(formula.text))
        if operator == "number":
            return self._number(formula)
        if operator in ("*", "/"):
            return self._quotient(formula)
        if operator in ("+", "-", "and", "or", *COMPARISONS):
            return self._pair(operator, *operands)
        if operator == "negate":
            return Written(self.sign("-") + self.within(operands[0], PRODUCT), SUM)
        if operator == "not":
            return Written(f"{self.sign('not')} {self.within(operands[0], ATOM)}", PRECEDENCE["not"])
        if operator == "^" and operands[0].operator in TRIGONOMETRIC and operands[1].text in ("2", "3"):
            name, written = operands[0].operator, self.write(operands[0]).text
            return Written(written.replace(name, self.power(name, operands[1]), 1), POWER)
        if operator == "^":
            return Written(self.power(self.within(operands[0], ATOM), operands[1]), POWER)
        if operator == "exp":
            return Written(self.power("e", operands[0]), POWER)
        if operator == "if":
            return self.cases(list(branches(formula)))
        if operator == "root":
            return self.root(*(self.within(each, SUM) for each in operands))
        if operator == "integral":
            return self.integral(self.within(operands[0], PRODUCT), *(self.write(each).text for each in operands[1:]))
        return self.function(operator, operands)

    def within(self, formula: Formula, binding: int) -> str:
        return self._enclosed(self.write(formula), binding)

    def _enclosed(self, written: Written, binding: int) -> str:
        """Put the text in brackets if its precedence is lower than `binding`."""
        return written.text if written.binding >= binding else self.brackets(written.text)

    def _number(self, formula: Formula) -> Written:
        digits, _, exponent = formula.text.lower().partition("e")
        text = self.number(digits, str(int(exponent)) if exponent else "", _unit_label(formula.unit))
        return Written(text, SUM if digits[0] == "-" else PRODUCT if exponent or formula.unit else ATOM)

    def _pair(self, operator: str, left: Formula, right: Formula) -> Written:
        binding = PRECEDENCE[operator]
        second = self.write(right)
        grouped = second.binding < binding or (second.binding == binding and operator not in ("+", "and", "or"))
        signed = binding == SUM and second.text.startswith(self.sign("-"))
        first = self.within(left, binding + (operator in COMPARISONS))
        return Written(
            f"{first} {self.sign(operator)} {self.brackets(second.text) if grouped or signed else second.text}", binding
        )

    def _quotient(self, formula: Formula) -> Written:
        top, bottom = _sides(formula)
        if top[0].operator != "negate":
            return self._over(top, bottom)
        return Written(self.sign("-") + self._enclosed(self._over([*top[0].operands, *top[1:]], bottom), PRODUCT), SUM)

    def _over(self, top: list[Formula], bottom: list[Formula]) -> Written:
        if not bottom:
            return self.product(top)
        if long_sum := next((each for each in top if _terms(each) > _MOST_TERMS_OVER_A_BAR), None):
            share = self._over([each for each in top if each is not long_sum], bottom)
            return Written(f"{share.text} {self.sign('×')} {self.within(long_sum, PRODUCT)}", PRODUCT)
        # Among numbers, a 1 is some quantity's value, and a reader would miss it.
        if not top or any(each.names() for each in top):
            top = [each for each in top if not each.is_number(1)] or [number(1)]
        return self.fraction(self.product(top), self.product(bottom))

    def product(self, factors: Sequence[Formula]) -> Written:
        if len(factors) == 1:
            return self.write(factors[0])
        texts = [self.within(each, PRODUCT) for each in factors]
        joints = map(self.times, factors, factors[1:], texts, texts[1:])
        return Written(texts[0] + "".join(map(str.__add__, joints, texts[1:])), PRODUCT)

    def sign(self, operator: str) -> str:
        return self.signs.get(operator, operator)

    def symbol(self, latex: str) -> str:
        return plain_maths(latex).replace("Δ ", "Δ")

    def number(self, digits: str, exponent: str, label: str) -> str:
        text = digits.replace("-", "−") + (f"×10{exponent.translate(_RAISED)}" if exponent else "")
        return text + label if label in ("", "°", "%") else f"{text} {label}"

    def brackets(self, text: str) -> str:
        return f"({text})"

    def times(self, left: Formula, right: Formula, before: str, after: str) -> str:
        return "" if before.isdigit() and re.fullmatch("[α-ω][₀-₉]?", after) else " × "

    def fraction(self, top: Written, bottom: Written) -> Written:
        return Written(f"{self._enclosed(top, PRODUCT)} / {self._enclosed(bottom, POWER)}", PRODUCT)

    def power(self, base: str, exponent: Formula) -> str:
        raised = self.within(exponent, ATOM)
        return base + raised.translate(_RAISED) if re.fullmatch("[0-9]+", raised) else f"{base}^{raised}"

    def function(self, name: str, operands: Sequence[Formula]) -> Written:
        inner = ", ".join(self.write(each).text for each in operands)
        return Written(f"|{inner}|" if name == "abs" else f"{'√' if name == 'sqrt' else name}({inner})")

    def cases(self, cases: Sequence[tuple[Formula | None, Formula]]) -> Written:
        texts = (
            f"{self.within(value, SUM)} if {self.write(test).text}" if test else f"otherwise {self.within(value, SUM)}"
            for test, value in cases
        )
        return Written(", ".join(texts), CLAUSE)

    def root(self, body: str, variable: str, low: str, high: str) -> Written:
        return Written(f"the {variable} in [{low}, {high}] that solves ({body} = 0)", CLAUSE)

    def integral(self, body: str, variable: str, low: str, high: str) -> Written:
        return Written(f"∫ {body} d{variable} from {low} to {high}", CLAUSE)


@lru_cache(maxsize=1024)
def _unit_label(unit: str) -> str:
    # After a number, 1/s would read as more digits.
    return re.sub(r"^1/([^\W\d²³]+)$", r"\1⁻¹", Unit(unit).pretty)


def branches(formula: Formula) -> Iterator[tuple[Formula | None, Formula]]:
    """Each condition of a chain of `if`s with its value, and last the value if none holds."""
    while formula.operator == "if":
        test, value, formula = formula.operands
        yield test, value
    yield None, formula


def _terms(formula: Formula) -> int:
    return sum(map(_terms, formula.operands)) if formula.operator in ("+", "-") else 1


def _sides(formula: Formula) -> tuple[list[Formula], list[Formula]]:
    """The factors above and below one fraction bar. A divisor that is a fraction itself stays whole."""
    if formula.operator not in ("*", "/"):
        return [formula], []
    (top, bottom), (above, below) = map(_sides, formula.operands)
    if formula.operator == "*":
        return top + above, bottom + below
    return top, bottom + ([formula.operands[1]] if below else above)
