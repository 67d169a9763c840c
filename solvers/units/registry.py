"""Units as authors write them: `N*m`, `kg*m^2`, `W/(m*K)`.

Pint is the authority, but it is slow to start. The common units are tabled here and tested against it,
and any other name loads it. It is only ever handed a single name.
"""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from solvers.errors import ProblemError

Array = NDArray[np.float64]
Amount = TypeVar("Amount", float, Array)
Dimension = tuple[Fraction, ...]
"""The powers of metre, kilogram, second, kelvin, ampere, mole and candela."""

BASE_UNITS = ("m", "kg", "s", "K", "A", "mol", "cd")
DIMENSIONLESS: Dimension = (Fraction(0),) * len(BASE_UNITS)
MAX_UNIT_LENGTH = 80
MAX_UNIT_POWER = 12


@dataclass(frozen=True)
class Unit:
    """A value `x` in this unit is `x * factor + offset` in SI."""

    text: str
    factor: float = 1.0
    dimension: Dimension = DIMENSIONLESS
    offset: float = 0.0
    angle: int = 0
    """The power of the radian. Formulas ignore it; it tells rad/s from Hz."""

    def to_si(self, value: Amount) -> Amount:
        return value * self.factor + self.offset

    def from_si(self, value: Amount) -> Amount:
        return (value - self.offset) / self.factor

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        """The product with `other` to a power, without a text. In a product, degC is a difference."""
        dimension = tuple(a + b * power for a, b in zip(self.dimension, other.dimension, strict=True))
        return Unit("", self.factor * other.factor**power, dimension, angle=self.angle + other.angle * power)

    def equals(self, other: "Unit") -> bool:
        """Whether they are one unit, however each is spelt."""
        alike = (self.dimension, self.angle, not self.offset) == (other.dimension, other.angle, not other.offset)
        return alike and math.isclose(self.factor, other.factor)

    @property
    def customary(self) -> bool:
        """Whether it is a US customary unit, or is built from one."""
        return not _CUSTOMARY.isdisjoint(re.findall(_NAME, self.text))

    @property
    def pretty(self) -> str:
        """As a textbook prints it: `N·m`, `kg·m²`, `°C`."""
        return _pretty(self.text)


ONE = Unit("")
PREFIXES = {
    "p": 1e-12, "n": 1e-9, "u": 1e-6, "µ": 1e-6, "μ": 1e-6, "m": 1e-3, "c": 1e-2, "k": 1e3, "M": 1e6, "G": 1e9,
}  # fmt: skip
PREFIXED = ("m", "g", "s", "N", "Pa", "J", "W", "Wh", "Hz", "rad", "L", "A", "V", "ohm", "Ω", "F", "H", "C")
DEFINITIONS: dict[str, tuple[float, str]] = {
    "g": (1e-3, "kg"),
    "t": (1e3, "kg"),
    "tonne": (1e3, "kg"),
    "min": (60, "s"),
    "h": (3600, "s"),
    "L": (1e-3, "m^3"),
    "N": (1, "kg*m/s^2"),
    "kgf": (9.80665, "N"),
    "Pa": (1, "N/m^2"),
    "bar": (1e5, "Pa"),
    "J": (1, "N*m"),
    "W": (1, "J/s"),
    "Wh": (3600, "J"),
    "Hz": (1, "1/s"),
    "deg": (math.pi / 180, "rad"),
    "rev": (2 * math.pi, "rad"),
    "turn": (2 * math.pi, "rad"),
    "rpm": (1, "rev/min"),
    "%": (0.01, ""),
    "in": (0.0254, "m"),
    "ft": (12, "in"),
    "mi": (5280, "ft"),
    "mph": (1, "mi/h"),
    "lb": (0.45359237, "kg"),
    "lbf": (9.80665, "lb*m/s^2"),
    "kip": (1e3, "lbf"),
    "slug": (1, "lbf*s^2/ft"),
    "psi": (1, "lbf/in^2"),
    "ksi": (1e3, "psi"),
    "hp": (550, "lbf*ft/s"),
    "Btu": (1055.056, "J"),
    "degC": (1, "K"),
    "degF": (5 / 9, "K"),
    "delta_degC": (1, "K"),
    "delta_degF": (5 / 9, "K"),
    "C": (1, "A*s"),
    "V": (1, "W/A"),
    "ohm": (1, "V/A"),
    "F": (1, "C/V"),
    "H": (1, "V*s/A"),
}
_SPELLINGS = {
    "Nm": "N*m", "kNm": "kN*m", "Nmm": "N*mm", "Ω": "ohm", "°": "deg", "°C": "degC", "°F": "degF",
    "turns": "turn", "revs": "rev", "percent": "%", "hour": "h", "inch": "in", "foot": "ft", "feet": "ft",
}  # fmt: skip
_CUSTOMARY = frozenset(
    ("in", "inch", "ft", "foot", "feet", "mi", "mph", "lb", "lbf", "kip", "slug", "psi", "ksi", "hp", "Btu")
)
_OFFSETS = {"degC": 273.15, "degF": 459.67 * 5 / 9}
_PINT_DIMENSIONS = ("length", "mass", "time", "temperature", "current", "substance", "luminosity")
_NAME = r"°?[^\W\d⁰¹²³⁴-⁹]+|[°%]"
_TOKEN = re.compile(rf"\s*(?:({_NAME}|[()1])(?:(?<!\()(?:\s*(?:\^|\*\*)\s*)?(-?\d+))?|([*/·.-]))")
_SUPERSCRIPTS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_PRINTED = {
    "deg": "°", "degC": "°C", "degF": "°F", "delta_degC": "°C", "delta_degF": "°F", "um": "µm", "us": "µs",
    "uF": "µF", "uA": "µA", "uH": "µH", "ohm": "Ω", "kohm": "kΩ", "Mohm": "MΩ", "percent": "%",
}  # fmt: skip


@lru_cache(maxsize=4096)
def unit(text: str) -> Unit:
    """The unit that an author's text names. The empty text is a pure number."""
    text = text.strip()
    if not text:
        return ONE
    if single := re.fullmatch(_NAME, text) and len(text) <= MAX_UNIT_LENGTH and named(text):
        return single
    plain = re.sub(r"\^\((-?\d+)\)", r"^\1", text.translate(str.maketrans(_SUPERSCRIPTS, "-0123456789")))
    if len(text) > MAX_UNIT_LENGTH or _TOKEN.sub("", plain):
        raise _not_a_unit(text)
    return replace(_product(_TOKEN.findall(plain), text), text=text)


def _product(tokens: list[tuple[str, str, str]], text: str) -> Unit:
    outer: list[tuple[Unit, int]] = []
    product, sign, wanting = ONE, 1, True
    for name, power, operator in tokens:
        if (wanting and (operator or name == ")")) or abs(int(power or 1)) > MAX_UNIT_POWER:
            raise _not_a_unit(text)
        wanting = bool(operator) or name == "("
        if operator:
            sign = -1 if operator == "/" else 1
        elif name == "(":
            outer.append((product, sign))
            product, sign = ONE, 1
        else:
            factor = ONE if name == "1" else None if name == ")" else named(name)
            if name == ")" and outer:
                factor, (product, sign) = product, outer.pop()
            if factor is None or not 1e-24 < factor.factor < 1e24:
                raise _not_a_unit(text)
            product, sign = product.times(factor, sign * int(power or 1)), 1
    if outer or wanting or not 0 < product.factor < math.inf:
        raise _not_a_unit(text)
    return product


def _not_a_unit(text: str) -> ProblemError:
    return ProblemError(f"'{text[:MAX_UNIT_LENGTH]}' is not a unit.", "Write it like mm, N*m or W/(m^2*K).")


def named(name: str) -> Unit | None:
    """The unit with this one name, from the table or else from Pint."""
    return tabled(name) or from_pint(name)


@lru_cache(maxsize=4096)
def tabled(name: str) -> Unit | None:
    """The unit with this one name, if it is known without Pint."""
    if name in BASE_UNITS:
        return Unit(name, dimension=tuple(Fraction(name == base) for base in BASE_UNITS))
    if name == "rad":
        return Unit(name, angle=1)
    if name in _SPELLINGS:
        return replace(unit(_SPELLINGS[name]), text=name)
    if name in DEFINITIONS:
        scale, meaning = DEFINITIONS[name]
    elif name[:1] in PREFIXES and name[1:] in PREFIXED:
        scale, meaning = PREFIXES[name[0]], name[1:]
    else:
        return None
    base = unit(meaning)
    return Unit(name, scale * base.factor, base.dimension, _OFFSETS.get(name, 0.0), base.angle)


@lru_cache(maxsize=4096)
def from_pint(name: str) -> Unit | None:
    """The unit that Pint knows by this one name. Logarithmic units, such as dB, are not supported."""
    if not name.isidentifier():
        return None
    registry = _registry()
    try:
        zero, one, two = (registry.Quantity(x, registry.get_name(name)).to_base_units() for x in (0.0, 1.0, 2.0))
    except Exception:  # Pint's errors for an unknown name have no common base but this.
        return None
    factor = float(one.magnitude - zero.magnitude)
    powers = dict(one.dimensionality)
    dimension = tuple(Fraction(powers.pop(f"[{each}]", 0)).limit_denominator(12) for each in _PINT_DIMENSIONS)
    if powers or factor <= 0 or not math.isclose(two.magnitude - one.magnitude, factor):
        return None
    return Unit(name, factor, dimension, float(zero.magnitude), int(dict(one.unit_items()).get("radian", 0)))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=4096)
def _pretty(text: str) -> str:
    raised = str.maketrans("-0123456789", _SUPERSCRIPTS)
    text = re.sub(r"(?:\^|\*\*)(-?\d+)", lambda power: power[1].translate(raised), text)
    return re.sub(_NAME, lambda name: _PRINTED.get(name[0], name[0]), text).replace("*", "·")


def convert(value: float, source: Unit, target: Unit) -> float:
    """A value in another unit of the same dimension. Against a speed of rotation, 1 Hz is a turn a second."""
    turns = 1.0
    if source.text.endswith("Hz") and target.angle == 1:
        turns = 2 * math.pi
    elif target.text.endswith("Hz") and source.angle == 1:
        turns = 1 / (2 * math.pi)
    return target.from_si(source.to_si(value) * turns)
