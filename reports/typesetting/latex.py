"""Formulas and quantities as LaTeX, without dollars."""

import re
from collections.abc import Mapping, Sequence
from typing import ClassVar

from reports.typesetting.notation import ATOM, CLAUSE, POWER, PRODUCT, Notation, Written
from solvers.formulas.grammar import Formula
from solvers.units.quantities import plain_number
from solvers.units.registry import Unit

_FENCES = {"abs": ("|", "|"), "ceil": (r"\lceil ", r"\rceil "), "floor": (r"\lfloor ", r"\rfloor ")}
_FUNCTIONS = {
    "asin": r"\sin^{-1}", "acos": r"\cos^{-1}", "atan": r"\tan^{-1}", "atan2": r"\operatorname{atan2}",
    "log10": r"\log_{10}",
}  # fmt: skip
_TALL = re.compile(r"\\(?:frac|int|begin)")
_IN_WORDS = re.compile(r"(?<![_{])\\text\{(?!d\})")
_OPEN_ENDED = re.compile(r"\\(?:sin|cos|tan|ln)(?:\^\{.\})? ")
# These would end or change the text that they stand in, and each renderer escapes them differently.
_LOOKALIKES = str.maketrans(
    {"{": "(", "}": ")", "\\": "∖", "$": "＄", "%": "％", "#": "＃", "&": "＆", "^": "ˆ", "_": " "}
)


def formula_latex(formula: Formula, symbols: Mapping[str, str]) -> str:
    return Latex(symbols).write(formula).text


def quantity_latex(value: float, of: Unit, figures: int = 12) -> str:
    """Write a value, which must already be in the unit `of`, with that unit."""
    return formula_latex(Formula("number", text=plain_number(value, figures), unit=of.text), {})


def text_latex(text: str) -> str:
    """Wrap any text so that it can safely appear inside mathematics."""
    return rf"\text{{{text.translate(_LOOKALIKES)}}}"


class Latex(Notation):
    signs: ClassVar[Mapping[str, str]] = {
        "<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne", "pi": r"\pi", "undefined": r"\text{undefined}",
        "×": r"\times", "and": r"\text{ and }", "or": r"\text{ or }", "not": r"\text{not }",
    }  # fmt: skip

    def symbol(self, latex: str) -> str:
        return latex

    def number(self, digits: str, exponent: str, label: str) -> str:
        text = rf"{digits} \times 10^{{{exponent}}}" if exponent else digits
        if label in ("", "%", "°"):
            return text + {"": "", "%": r"\%", "°": r"\text{°}"}[label]
        return rf"{text}\,{text_latex(label)}"

    def brackets(self, text: str) -> str:
        return rf"\left({text}\right)" if _TALL.search(text) else f"({text})"

    def times(self, left: Formula, right: Formula, before: str, after: str) -> str:
        """Choose the sign between two factors: none between symbols, but × by numbers, words or `sin α`."""
        numeric = right.operator != "constant" and not right.names() and right.operands
        open_ended = left.unit or _OPEN_ENDED.match(before)
        starts_with_number = re.match(r"(\(-)?[\d.]", after)
        if starts_with_number or numeric or open_ended or _IN_WORDS.search(before + after):
            return r" \times "
        if right.operator == "constant" and not left.names() and not before.isdigit():
            return r" \times "
        return r"\," if left.names() else " "

    def fraction(self, top: Written, bottom: Written) -> Written:
        return Written(rf"\frac{{{top.text}}}{{{bottom.text}}}", PRODUCT)

    def power(self, base: str, exponent: Formula) -> str:
        return f"{base}^{{{_Exponent(self.symbols).write(exponent).text}}}"

    def function(self, name: str, operands: Sequence[Formula]) -> Written:
        inner = ", ".join(self.write(each).text for each in operands)
        if name == "sqrt":
            return Written(rf"\sqrt{{{inner}}}", POWER)
        if name in _FENCES:
            left, right = _FENCES[name]
            return Written(rf"\left{left}{inner}\right{right}".rstrip())
        command = _FUNCTIONS.get(name, f"\\{name}")
        if name in ("sin", "cos", "tan", "ln") and self._needs_no_brackets(operands[0], inner):
            return Written(f"{command} {inner}", POWER)
        return Written(command + self.brackets(inner), POWER)

    def _needs_no_brackets(self, operand: Formula, text: str) -> bool:
        """`sin α` and `sin 30°` need no brackets."""
        if operand.operator == "number":
            return operand.unit == "deg" and not re.search("[-e]", operand.text)
        return operand.operator == "name" and self.write(operand).binding == ATOM and not _IN_WORDS.search(text)

    def cases(self, cases: Sequence[tuple[Formula | None, Formula]]) -> Written:
        rows = (
            self.write(value).text + (rf" & \text{{if }} {self.write(test).text}" if test else r" & \text{otherwise}")
            for test, value in cases
        )
        return Written(r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}", CLAUSE)

    def root(self, body: str, variable: str, low: str, high: str) -> Written:
        equation = self.brackets(f"{body} = 0")
        return Written(
            rf"\text{{the }} {variable} \text{{ in }} [{low}, {high}] \text{{ that solves }} {equation}", CLAUSE
        )

    def integral(self, body: str, variable: str, low: str, high: str) -> Written:
        return Written(rf"\int_{{{low}}}^{{{high}}} {body} \,\text{{d}}{variable}", PRODUCT)


class _Exponent(Latex):
    """A stacked fraction is too small to read in an exponent."""

    def fraction(self, top: Written, bottom: Written) -> Written:
        return Notation.fraction(self, top, bottom)
