"""Formulas as trees. Text becomes a tree only through this grammar, so a formula can never reach Python."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

from msgspec import Struct, structs

from solvers.errors import ProblemError, suggestion
from solvers.formulas.tables import READINGS, Column, Table
from solvers.units.quantities import NUMBER
from solvers.units.registry import unit

MAX_FORMULA_LENGTH = 2000
MAX_FORMULA_DEPTH = 60

GRAVITY = 9.81
"""In m/s². Textbooks use this, not the standard 9.80665."""
CONSTANTS = {"pi": math.pi, "g": GRAVITY}
TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan", "atan2")
TRANSCENDENTAL = ("exp", "ln", "log10", "sinh", "cosh", "tanh", *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)
BINDING = ("root", "integral")
"""Both are written `f(formula, variable, from, to)`."""
FUNCTIONS: dict[str, int | None] = {
    **dict.fromkeys((*TRANSCENDENTAL, "sqrt", "abs", "ceil", "floor"), 1),
    **dict.fromkeys(BINDING, 4),
    **{"atan2": 2, "if": 3, "min": None, "max": None},
}
"""How many arguments each takes; None is two or more."""
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PRECEDENCE = {
    "or": 1, "and": 2, "not": 3, **dict.fromkeys(COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6, "negate": 7, "^": 8,
}  # fmt: skip
NAME = r"[^\W\d_]\w*"
_KEYWORDS = ("and", "or", "not")
RESERVED = frozenset((*CONSTANTS, *_KEYWORDS, "if"))

_READING_FORMS = {
    "interpolate": "interpolate(table.y, table.x, at)",
    "lookup": "lookup(table.y, table.x, at)",
    "next_size": "next_size(table.x, at_least)",
}
_SPELLINGS = {
    "**": "^", "×": "*", "·": "*", "−": "-", "–": "-", "⋅": "*", "÷": "/", "≤": "<=", "≥": ">=", "π": "pi",
    "arcsin": "asin", "arccos": "acos", "arctan": "atan",
}  # fmt: skip
_UNIT_POWER = r"-?\d+(?:\.\d+)?|\(-?\d/\d\)"
_UNIT_NAME = rf"(?:°?[^\W\d_][^\W\d]*(?!\w)|[°%](?!\s*[\w(]))(?:(?:\^|\*\*)(?:{_UNIT_POWER}))?"
_UNIT = rf"(?!(?:and|or)\b){_UNIT_NAME}(?:[*/·](?:{_UNIT_NAME}|\({_UNIT_NAME}(?:[*/·]{_UNIT_NAME})*\)))*"
_TOKEN = re.compile(rf"\s*(?:(?P<number>{NUMBER})(?:\s*(?P<unit>{_UNIT}))?|{NAME}|\*\*|[<>=!]=|\S)")
_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")


class Formula(Struct, frozen=True, order=True, cache_hash=True, gc=False):
    """One node. The operator is `number`, `name`, `constant`, a sign such as `+`, or a function's name."""

    operator: str
    operands: tuple["Formula", ...] = ()
    text: str = ""
    """A name, or a number as it was written."""
    value: float = 0.0
    """A number's or constant's value in SI."""
    unit: str = ""
    columns: tuple[Column, ...] = ()
    """For a reading from a table: the column that is read, and the one in which its only operand is found."""

    def nodes(self) -> Iterator["Formula"]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += node.operands[::-1]

    def names(self) -> list[str]:
        """The givens and steps that it uses, in order of first use."""
        if self.operator == "name":
            return [self.text]
        found = []
        for operand in self.operands:
            if operand.operator != "number":
                for name in operand.names():
                    if name not in found:
                        found.append(name)
        if self.operator in BINDING:
            found.remove(self.operands[1].text)
        return found

    def replacing(self, old: "Formula", new: "Formula") -> "Formula":
        """Put `new` in the place of every node that equals `old`."""
        if self == old:
            return new
        return self.with_operands([each.replacing(old, new) for each in self.operands])

    def substitute(self, replacements: Mapping[str, "Formula"]) -> "Formula":
        if self.operator == "name":
            return replacements.get(self.text, self)
        return self.with_operands([each.substitute(replacements) for each in self.operands]) if self.operands else self

    def but(self, **changes: Any) -> "Formula":
        return structs.replace(self, **changes)

    def with_operands(self, operands: Sequence["Formula"]) -> "Formula":
        return Formula(self.operator, tuple(operands), self.text, self.value, self.unit, self.columns)

    def factors(self, power: int = 1) -> Iterator[tuple["Formula", int]]:
        """The factors of a product or quotient, each with the power 1 or -1."""
        if self.operator in ("*", "/"):
            yield from self.operands[0].factors(power)
            yield from self.operands[1].factors(power if self.operator == "*" else -power)
        else:
            yield self, power

    def is_number(self, value: float) -> bool:
        return self.operator == "number" and not self.unit and self.value == value


def number(value: float) -> Formula:
    return Formula("number", (), f"{value:g}", value)


def named(name: str) -> Formula:
    return Formula("name", text=name)


def apply(operator: str, *operands: Formula | float) -> Formula:
    return Formula(operator, tuple([each if isinstance(each, Formula) else number(each) for each in operands]))


@lru_cache(maxsize=4096)
def parse(text: str, tables: tuple[Table, ...] = ()) -> Formula:
    if len(text) > MAX_FORMULA_LENGTH:
        raise ProblemError(f"The formula is over {MAX_FORMULA_LENGTH} characters long.", "Split it into steps.")
    parser = _Parser(text, tables)
    formula = parser.expression(0)
    parser.expect("")
    level, depth = [formula], 0
    while level := [operand for node in level for operand in node.operands]:
        depth += 1
    if depth > MAX_FORMULA_DEPTH:
        raise _too_deep()
    return formula


def is_equation(text: str) -> bool:
    return bool(_EQUALS.search(text))


def parse_equation(text: str, tables: tuple[Table, ...] = ()) -> Formula:
    """Read `left = right` as the comparison `left == right`."""
    sides = _EQUALS.split(text)
    if len(sides) != 2 or ";" in text:
        cause = f"`{' '.join(text.split())[:120]}` is not one equation."
        raise ProblemError(cause, "Write it with one equals sign, as in `force = mass * acceleration`.")
    return apply("==", *(parse(side, tables) for side in sides))


def _too_deep() -> ProblemError:
    return ProblemError(f"The formula is nested more than {MAX_FORMULA_DEPTH} deep.", "Split it into steps.")


class _Parser:
    """Precedence climbing over the tokens of one formula."""

    def __init__(self, text: str, tables: tuple[Table, ...]) -> None:
        self.tables = {table.name: table for table in tables}
        self.text = " ".join(text.split())
        self.tokens = list(_TOKEN.finditer(self.text))[::-1]
        self.depth = 0

    def peek(self) -> str:
        token = self.tokens[-1][0].strip() if self.tokens else ""
        return _SPELLINGS.get(token, token)

    def accept(self, token: str) -> bool:
        found = self.peek() == token
        if found and self.tokens:
            self.tokens.pop()
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.unexpected()

    def unexpected(self) -> ProblemError:
        token = self.peek()
        if not token:
            return self.error("It ends too soon.", "Check its brackets and its last sign.")
        if token[0].isalnum() or token == "(":
            return self.error(f"A sign is missing before '{token}'.", "Write * for every product.")
        fix = "A formula holds only numbers, names, + - * / ^, comparisons and functions such as sqrt(x)."
        return self.error(f"'{token}' is not allowed there.", fix)

    def error(self, cause: str, fix: str) -> ProblemError:
        return ProblemError(f"Cannot read the formula `{self.text[:120]}`. {cause}", fix)

    def expression(self, floor: int) -> Formula:
        self.depth += 1
        if self.depth > MAX_FORMULA_DEPTH:
            raise _too_deep()
        left, compared = self.operand(), None
        while (sign := self.peek()) not in ("not", "negate") and PRECEDENCE.get(sign, 0) > floor:
            self.tokens.pop()
            # Powers group from the right: a^b^c is a^(b^c).
            right = self.expression(PRECEDENCE[sign] - 1 if sign == "^" else PRECEDENCE[sign])
            if compared is not None and sign in COMPARISONS:
                # a < b < c is a < b and b < c.
                left = apply("and", left, apply(sign, compared, right))
            else:
                left = apply(sign, left, right)
            compared = right if sign in COMPARISONS else None
        self.depth -= 1
        return left

    def operand(self) -> Formula:
        token = self.peek()
        if self.tokens and self.tokens[-1]["number"]:
            return self.quantity(self.tokens.pop())
        if token in ("-", "+", "not"):
            self.tokens.pop()
            operator = "not" if token == "not" else "negate"
            inner = self.expression(PRECEDENCE[operator])
            return inner if token == "+" else apply(operator, inner)
        if self.accept("("):
            inner = self.expression(0)
            self.expect(")")
            return inner
        if not re.fullmatch(NAME, token) or token in _KEYWORDS:
            raise self.unexpected()
        self.tokens.pop()
        if self.accept("("):
            return self.reading(token) if token in READINGS else self.call(token)
        if token in self.tables and self.peek() == ".":
            raise self.error(
                "A column is not one value.", f"Read it with one of: {', '.join(_READING_FORMS.values())}."
            )
        return Formula("constant", text=token, value=CONSTANTS[token]) if token in CONSTANTS else named(token)

    def quantity(self, token: re.Match[str]) -> Formula:
        written = token["unit"] or ""
        fix = "Write * for every product, with spaces around a sign that follows a unit."
        if _SPELLINGS.get(written, written) == "pi":
            raise self.error("A sign is missing before 'pi'.", fix)
        try:
            value = unit(written).to_si(float(token["number"]))
        except ProblemError:
            raise self.error(f"'{written}' follows a number, but is not a unit.", fix) from None
        if not math.isfinite(value):
            raise self.error(f"{token['number'][:20]} is too large.", "Check its exponent.")
        return Formula("number", text=token["number"], value=value, unit=written)

    def reading(self, function: str) -> Formula:
        wanted = self.column(function)
        known = wanted if function == "next_size" else self.column(function)
        at = self.expression(0)
        self.expect(")")
        if known.table != wanted.table:
            raise self.error(f"{function} is given columns of two tables.", "Take both from one table.")
        steps = [after - before for before, after in pairwise(known.values)]
        if function == "interpolate" and not (min(steps) > 0 or max(steps) < 0):
            cause = f"The column {known.reference} does not rise or fall all the way, so two readings could fit."
            raise self.error(cause, "Check its entries and the order of the rows.")
        if function == "next_size" and not any(steps):
            raise self.error(f"The column {known.reference} holds only one size.", "Check its entries.")
        if function == "lookup" and len(set(known.values)) < len(known.values):
            raise self.error(f"The column {known.reference} holds one value twice.", "Remove one of those rows.")
        return Formula(function, (at,), columns=(wanted, known))

    def column(self, function: str) -> Column:
        """Read `table.column` and the comma after it."""
        table, point, name, comma = (self.take() for _ in range(4))
        if (point, comma) != (".", ","):
            raise self.error(f"{function} needs a table's column there.", f"Write {_READING_FORMS[function]}.")
        if table not in self.tables:
            raise self.error(f"There is no table '{table}'.", suggestion(table, self.tables) or "Add it to `tables`.")
        columns = {each.name: each for each in self.tables[table].columns if each.values}
        if name not in columns:
            raise self.error(f"The table '{table}' has no column of numbers '{name}'.", suggestion(name, columns))
        return columns[name]

    def take(self) -> str:
        return self.tokens.pop()[0].strip() if self.tokens else ""

    def call(self, function: str) -> Formula:
        if function not in FUNCTIONS:
            fix = "Write ln or log10." if function == "log" else suggestion(function, [*FUNCTIONS, *READINGS])
            raise self.error(f"There is no function '{function}'.", fix)
        operands = [self.expression(0)]
        while self.accept(","):
            operands.append(self.expression(0))
        self.expect(")")
        wanted = FUNCTIONS[function]
        if len(operands) != (wanted or max(len(operands), 2)):
            cause = f"{function} takes {wanted or 'two or more'} argument(s), not {len(operands)}."
            raise self.error(cause, "Check its commas; a decimal mark is a point.")
        if function in BINDING:
            if operands[1].operator != "name":
                raise self.error("The second argument is not a name.", f"Write {function}(formula, x, from, to).")
            if any(operands[1].text in each.names() for each in operands[2:]):
                raise self.error("The variable is in its own limits.", "Give the limits from givens and steps.")
            if any(node.operator in BINDING for each in operands for node in each.nodes()):
                raise self.error("One root or integral holds another.", "Give each a step of its own.")
        return Formula(function, tuple(operands))
