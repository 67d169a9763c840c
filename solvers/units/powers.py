"""The powers in a unit's text: `m^2`, `m²`, `m^0.5`, `m^(1/3)` and `√m`."""

import re
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from fractions import Fraction

Power: TypeAlias = "int | Fraction"

SUPERSCRIPTS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
FRACTION = r"-?\d{0,2}\.\d{1,9}|-?\d{1,2}/\d{1,2}(?!\d)"
"""A power that is not whole. It counts only after `^`."""
MAX_DENOMINATOR = 12

_ROOT = r"[\s*·.-]*(/?)\s*(?:√|sqrt)\s*(?:\(\s*([^\W\d]+)\s*\)|([^\W\d]+))"
_WRITTEN = rf"\s*(?:\^|\*\*)\s*(?:\(({FRACTION}|-?\d+)\)|({FRACTION}|-?\d+))"
_SIX_FIGURES = 1e-5


def power_of(text: str) -> "Power | None":
    """Read `2`, `0.5` or `1/3`. A decimal must be a simple fraction to six figures, so that dimensions are exact."""
    if "." not in text and "/" not in text:
        return int(text)
    from fractions import Fraction

    try:
        written = Fraction(text)
    except ZeroDivisionError:
        return None
    power = written.limit_denominator(MAX_DENOMINATOR)
    return power if abs(power - written) < _SIX_FIGURES else None


def roots_as_powers(text: str) -> str:
    """Rewrite each square root.

    >>> roots_as_powers("MPa√m"), roots_as_powers("V/sqrt(Hz)")
    ('MPa*m^0.5', 'V/Hz^0.5')
    """
    if "√" not in text and "sqrt" not in text:
        return text
    return re.sub(_ROOT, lambda root: f"{root[1] or '*'}{root[2] or root[3]}^0.5", text).removeprefix("*")


def with_carets(text: str) -> str:
    """Write every power after a `^`, with no brackets or spaces. A superscript becomes a plain digit."""
    text = text.translate(str.maketrans(SUPERSCRIPTS, "-0123456789"))
    return re.sub(_WRITTEN, lambda power: f"^{power[1] or power[2]}", text) if "^" in text or "**" in text else text


def printed_powers(text: str) -> str:
    """Raise each whole power, and write a half as a root.

    >>> printed_powers("kg*m ** 2"), printed_powers("MPa*m^(1/2)"), printed_powers("s/m^0.333333")
    ('kg*m²', 'MPa*√m', 's/m^(1/3)')
    """
    return re.sub(rf"([^\W\d]*){_WRITTEN}", _printed_power, text) if "^" in text or "**" in text else text


def _printed_power(match: re.Match[str]) -> str:
    name, power = match[1], power_of(match[2] or match[3])
    if power is None:
        return match[0]
    if power.denominator == 1:
        return name + str(power).translate(str.maketrans("-0123456789", SUPERSCRIPTS))
    return f"√{name}" if name and power * 2 == 1 else f"{name}^({power})"
