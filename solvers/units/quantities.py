"""A number with its unit, as text: written by an author, or shown to a reader."""

import math
import re

from solvers.errors import ProblemError
from solvers.units.powers import SUPERSCRIPTS
from solvers.units.registry import CURRENCY, MONEY_FIX, Unit, unit

NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_QUANTITY = re.compile(rf"\s*([+-]?{NUMBER})(?![0-9.,])\s*(.*)", re.DOTALL)
_RAISED = str.maketrans("-0123456789", SUPERSCRIPTS)


def parse_quantity(text: str) -> tuple[float, Unit]:
    """The number and unit of plain text such as `450 mm`. Students' answers go to the grader's reader."""
    match = _QUANTITY.fullmatch(text[:200])
    if not match or not math.isfinite(float(match[1])):
        fix = MONEY_FIX if re.search(CURRENCY, text) else "Write it like 450 mm, or 0.25."
        raise ProblemError(f"'{text[:80]}' is not a number with a unit.", fix)
    return float(match[1]), unit(match[2])


def plain_number(value: float, figures: int = 12) -> str:
    """A number that any program reads back: `450`, `0.25`, `4.7e-09`."""
    text = "%.*g" % (figures, value + 0.0)  # noqa: UP031 (twice as quick as a nested format, and used on every answer)
    return f"{float(text):.12g}" if "e" in text else text


def plain(value: float, of: Unit, figures: int = 12) -> str:
    """Number, space, plain unit: `235.619 N*m`."""
    return f"{plain_number(value, figures)} {of.text}".rstrip()


def printed(value: float, of: Unit, figures: int = 12) -> str:
    """As a textbook prints it: `235.6 N·m`, `−30°`, `4.7 × 10⁻⁹ F`."""
    return printed_number(value, figures) + printed_unit(of)


def printed_number(value: float, figures: int) -> str:
    number = plain_number(value, figures)
    if value < 0:
        number = number.replace("-", "−", 1)
    if "e" in number:
        digits, _, power = number.partition("e")
        number = f"{digits} × 10{str(int(power)).translate(_RAISED)}"
    return number


def printed_unit(of: Unit) -> str:
    """Write what follows the number, with any space before it."""
    return of.pretty if of.pretty in ("", "°", "%") else f" {of.pretty}"
