"""Finding the calculator line in an answer, as a tree whose leaves are the numbers that were typed.

The answer has already been read and marked. A line is believed only if it gives the value that was read, and that
also settles whether its angles are in degrees.
"""

import math
import re
from collections.abc import Callable, Mapping
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from grader.answers.numbers.characters import plain_text
from grader.answers.numbers.numerals import decimal
from grader.answers.reading import Reading, Unreadable
from solvers.errors import ProblemError
from solvers.formulas.grammar import PRECEDENCE, Formula, parse

MAX_NUMBERS = 60
AGREEMENT = 0.01
"""How far a line may be from the result that is written after it."""

_IN_RADIANS: dict[str, Callable[..., Any]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power, "negate": np.negative,
    "sqrt": np.sqrt, "exp": np.exp, "ln": np.log, "log10": np.log10, "abs": np.abs,
    "sin": np.sin, "cos": np.cos, "tan": np.tan, "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan,
}  # fmt: skip
_IN_DEGREES: dict[str, Callable[..., Any]] = _IN_RADIANS | {
    "sin": lambda x: np.sin(np.radians(x)), "cos": lambda x: np.cos(np.radians(x)),
    "tan": lambda x: np.tan(np.radians(x)), "asin": lambda x: np.degrees(np.arcsin(x)),
    "acos": lambda x: np.degrees(np.arccos(x)), "atan": lambda x: np.degrees(np.arctan(x)),
}  # fmt: skip
_FUNCTIONS = r"(?:arc|a)?(?:sin|cos|tan)|sqrt|exp|ln|log10|abs"
_NUMERAL = r"(?:\d+(?:[.,]\d+)*|\.\d+)(?:e[-+]?\d{1,2}(?!\d))?"
_TOKEN = re.compile(rf" ?(?:({_NUMERAL})(?: ?(?:°|deg\b))?|({_FUNCTIONS}|pi|[-+*/^()]))")
_SPELLINGS = (
    (r"(?<=[\d)i]) ?[x×·] ?(?=[-\d.(√]|pi|[a-z]{2,5} ?[(\d]|e\^)", "*"),
    (r"√", "sqrt"),
    (r"(?<![a-z])e ?\^", "exp"),
    (r"(sin|cos|tan) ?\^ ?\(?-1\)?", r"a\1"),
    (r"log(?!10)", "log10"),
    (r"(?<![\d./^])22/7(?![\d.^])", "pi"),
    (rf"({_FUNCTIONS}) ?({_NUMERAL})", r"\1(\2)"),
)


class Line(NamedTuple):
    tree: Formula
    """Each typed number is a name of its own."""
    texts: Mapping[str, str]
    numbers: Mapping[str, float]
    in_degrees: bool = False
    scale: float = 1.0
    """What turns its value into the part's unit."""

    def operation(self, operator: str) -> Callable[..., Any]:
        return (_IN_DEGREES if self.in_degrees else _IN_RADIANS)[operator]

    def value(self, leaves: Mapping[str, Any], node: Formula | None = None) -> Any:
        """Work out the line, or one node of it, with these values for its numbers."""
        node = node or self.tree
        if not node.operands:
            return leaves[node.text] if node.operator == "name" else np.float64(node.value)
        return self.operation(node.operator)(*(self.value(leaves, each) for each in node.operands))

    def quote(self, node: Formula) -> str:
        """Write a part of the line with the student's own numbers."""
        if not node.operands:
            return self.texts.get(node.text, node.text)
        if node.operator not in PRECEDENCE:
            return f"{node.operator}({self.quote(node.operands[0])})"

        def within(operand: Formula, binding: int) -> str:
            text = self.quote(operand)
            return f"({text})" if PRECEDENCE.get(operand.operator, binding) < binding else text

        binding = PRECEDENCE[node.operator]
        if node.operator == "negate":
            return f"-{within(node.operands[0], binding)}"
        left, right = node.operands
        return f"{within(left, binding + (node.operator == '^'))}{node.operator}{within(right, binding + 1)}"


def find_line(typed: str, reading: Reading, decimal_mark: str | None) -> Line | None:
    """Find the fullest line in an answer such as `T = 1500*0.15 = 225 N·m`."""
    if not reading.value or not reading.number:
        return None
    lines = [line for link in plain_text(typed).lower().split("=") if (line := _parsed(link.strip(), decimal_mark))]
    for line in sorted(lines, key=lambda each: -len(each.numbers)):
        for result in (reading.number, reading.value):
            for in_degrees in (True, False):
                way = line._replace(in_degrees=in_degrees, scale=reading.value / result)
                if abs(way.value(line.numbers) / result - 1) < AGREEMENT:
                    return way
    return None


def _parsed(text: str, decimal_mark: str | None) -> Line | None:
    for pattern, spelling in _SPELLINGS:
        text = re.sub(pattern, spelling, text)
    tokens, texts, at = [""], {}, 0
    names = (f"n{each}" for each in count())
    while found := _TOKEN.match(text, at):
        token, at = found[2] or next(names), found.end()
        if found[1]:
            texts[token] = found[1]
        follows_a_value = tokens[-1] in (")", "pi") or tokens[-1] in texts
        tokens += ["*", token] if follows_a_value and token not in "+-*/^)" else [token]
    # Only a unit may follow. A unit's own digits are powers.
    if not 1 < len(texts) <= MAX_NUMBERS or re.search(r"(?<![\^a-z])(?<!\^-)\d", text[at:]):
        return None
    try:
        tree = parse(" ".join(tokens))
        numbers = {name: _number(each, decimal_mark) for name, each in texts.items()}
    except (ProblemError, Unreadable, ValueError):
        return None
    is_scientific = re.fullmatch(r"-?[\d.,]+ ?\* ?10 ?\^ ?\(?-?\d+\)?", text[:at].strip())
    return None if is_scientific or not all(map(math.isfinite, numbers.values())) else Line(tree, texts, numbers)


def _number(text: str, decimal_mark: str | None) -> float:
    numeral, _, exponent = text.partition("e")
    return np.float64(f"{decimal(numeral, decimal_mark)}e{exponent or 0}")
