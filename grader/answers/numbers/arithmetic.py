"""The number at the start of an answer, worked out if it is arithmetic. Nothing is ever executed.

sum     = product {("+" | "-") product}
product = signed {["*" | "/"] signed}
signed  = ["+" | "-"] atom ["^" signed]
atom    = mixed number | numeral [exponent] | constant | function atom | "(" sum ")"
"""

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from grader.answers.numbers.numerals import NUMERAL, decimal, significant
from grader.answers.reading import MAX_EXPONENT, MAX_NESTING, Unreadable, two_readings

_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt, "√": math.sqrt, "cbrt": math.cbrt, "∛": math.cbrt, "exp": math.exp, "ln": math.log,
    "log10": math.log10,
}  # fmt: skip
_MULTIPLES = {"hundred": 1e2, "thousand": 1e3, "lakh": 1e5, "million": 1e6, "crore": 1e7, "billion": 1e9}
_NAME = rf"(?:{'|'.join(_FUNCTIONS)}|pi)(?![a-wyz])|[√∛]|e(?= ?\^)"
_OPERAND = rf" ?(?:[-+(] ?)*(?:[.,]?\d|{_NAME})"
_NOT_PER_UNIT = rf"(?!\(? ?1 ?/(?!{_OPERAND}))"
_EXPONENT = r" ?e ?([-+]?) ?(\d+)|d([-+]?)(\d+)| ?[x×*·] ?10(?: ?\^ ?|(?=-\d))(\( ?)?([-+]?) ?(\d+)(?(6) ?\))"


def _token(pattern: str) -> re.Pattern[str]:
    return re.compile(f" ?(?:{pattern})", re.IGNORECASE | re.ASCII)


_PLUS = _token(rf"([-+])(?={_OPERAND})")
_TIMES = _token(rf"([*/x×·]){_NOT_PER_UNIT}(?={_OPERAND})")
_BESIDE = _token(rf"(?={_NAME}|{_NOT_PER_UNIT}\({_OPERAND}|(?<=pi )\d(?! ?/ ?[a-z]))")
_POWER, _OPEN, _CLOSE, _NAMED = _token(r"\^"), _token(r"\("), _token(r"\)"), _token(f"({_NAME})")
_MIXED = _token(r"""(\d+)(?: | and |-(?=\d+/\d+ ?(?:in|")))([1-9]\d?) ?/ ?(\d+)(?![\d^]|[.,]\d)""")
_NUMBER = _token(rf"({NUMERAL})(?:(?:{_EXPONENT})(?![\d^]|[.,]\d))?")
_MULTIPLE = _token(rf"({'|'.join(_MULTIPLES)})s?\b")
_PLAIN = r"\d+(?:[.,]\d+)?"
# Valid arithmetic that is at least as likely to be something else.
_DOUBTFUL = (
    (r"(-?\d+)·(\d+)", r"\1.\2", r"\1 × \2"),
    (rf"(-?{_PLAIN}) ?[x×] ?10([1-9])", r"\1 × 10^\2", r"\1 * 10\2"),
    (r"0[xX](\d+)", r"0 × \1", r"hexadecimal \1"),
    (r"10-(\d)", r"10^-\1", r"10 minus \1"),
    (rf"(-?{_PLAIN}) ?[eE]\^\(?([-+]?\d+)\)?", r"\1e\2", r"\1 * exp(\2)"),
    (rf"(?i)(-?{_PLAIN}) ?exp ?([-+]?\d+)", r"\1e\2", r"\1 * exp(\2)"),
    (rf"(-?{_PLAIN}) ?\(({_PLAIN})\)", r"\1", r"\1 × \2"),
    (r"(\d+)-(\d+/\d+)", r"\1 \2", r"\1 minus \2"),
)
_RANGE = re.compile(rf"({_PLAIN}) ?- ?({_PLAIN})")


class Number(NamedTuple):
    value: float
    digits: str
    """Its significant digits, unless it is arithmetic."""
    rest: str
    """The text after it."""


def leading_number(text: str, decimal_mark: str | None) -> Number:
    """The longest arithmetic that the text starts with."""
    parser = _Parser(text, decimal_mark)
    try:
        value = parser.sum()
    except ZeroDivisionError:
        raise Unreadable("It divides by zero.") from None
    except OverflowError:
        value = math.inf
    except ValueError:
        raise Unreadable("Its arithmetic has no real value.") from None
    if not math.isfinite(value):
        raise Unreadable("The number is too large.")
    written = text[: parser.at].strip()
    plain = _NUMBER.fullmatch(written.strip("() ").lstrip("-+"))
    if not plain and not _MIXED.match(text):
        _refuse_doubtful(written, value)
    return Number(value, parser.digits if plain else "", text[parser.at :].strip())


def _refuse_doubtful(written: str, value: float) -> None:
    for pattern, first, second in _DOUBTFUL:
        if found := re.fullmatch(pattern, written):
            raise two_readings(written, found.expand(first), found.expand(second))
    if value <= 0 and (ends := _RANGE.fullmatch(written)):
        raise two_readings(written, f"from {ends[1]} to {ends[2]}", f"{value:g}")


class _Parser:
    def __init__(self, text: str, decimal_mark: str | None) -> None:
        self.text, self.decimal_mark = text, decimal_mark
        self.at = self.depth = 0
        self.digits = ""

    def take(self, token: re.Pattern[str]) -> re.Match[str] | None:
        found = token.match(self.text, self.at)
        if found:
            self.at = found.end()
        return found

    def sum(self) -> float:
        value = self.product()
        while sign := self.take(_PLUS):
            value += self.product() * (-1 if sign[1] == "-" else 1)
        return value

    def product(self) -> float:
        value, dividing = self.signed(), False
        while True:
            if operator := self.take(_TIMES):
                dividing = operator[1] == "/"
            elif not self.take(_BESIDE):
                return value
            elif dividing:
                raise Unreadable("It is not clear how much is under the '/': add brackets, as in 60/(2*pi).")
            value = value / self.signed() if dividing else value * self.signed()

    def signed(self) -> float:
        self.descend()
        sign = self.take(_PLUS)
        value = self.atom()
        if self.take(_POWER):
            exponent = self.signed()
            _limit(exponent)
            value = math.pow(value, exponent)
        if multiple := self.take(_MULTIPLE):
            value *= _MULTIPLES.get(multiple[1].lower(), math.nan)
        self.depth -= 1
        return -value if sign and sign[1] == "-" else value

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise Unreadable(f"It is nested more than {MAX_NESTING} deep.")

    def atom(self) -> float:
        if mixed := self.take(_MIXED):
            if int(mixed[2]) >= int(mixed[3]):
                raise Unreadable(f"'{mixed[0].strip()}' looks like two numbers.")
            return int(mixed[1]) + int(mixed[2]) / int(mixed[3])
        if number := self.take(_NUMBER):
            return self.number(number)
        if name := self.take(_NAMED):
            return self.named(name[1].lower())
        if not self.take(_OPEN):
            raise Unreadable("A number is missing." if self.at else "It does not start with a number.")
        value = self.sum()
        if not self.take(_CLOSE):
            raise Unreadable("A bracket is not closed, or holds more than a number.")
        return value

    def number(self, found: re.Match[str]) -> float:
        exponent = "".join(filter(None, found.group(2, 3, 4, 5, 7, 8)))
        _limit(float(exponent or 0))
        # In scientific notation a point after the first digit is a decimal point in any country.
        mark = "." if exponent and re.fullmatch(r"\d\.\d+", found[1]) else self.decimal_mark
        number = decimal(found[1], mark)
        self.digits = significant(number)
        return float(f"{number}e{exponent or 0}")

    def named(self, name: str) -> float:
        if name not in _FUNCTIONS:
            return math.e if name == "e" else math.pi
        self.descend()
        value = _FUNCTIONS[name](self.atom())
        self.depth -= 1
        return value


def _limit(exponent: float) -> None:
    if abs(exponent) > MAX_EXPONENT:
        raise Unreadable(f"An exponent is beyond {MAX_EXPONENT}.")
