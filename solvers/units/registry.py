"""Units as authors write them: `N*m`, `kg*m^2`, `W/(m*K)`.

Pint is the authority, but it is slow to start. The common units are tabled in `definitions` and tested against it,
and any other name loads it. It is only ever handed a single name.
"""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, cached_property, lru_cache
from typing import Any, TypeVar

import numpy as np
from msgspec import Struct
from msgspec.structs import replace
from numpy.typing import NDArray

from solvers.errors import ProblemError
from solvers.units import definitions
from solvers.units.definitions import BASE_UNITS as BASE_UNITS
from solvers.units.definitions import CUSTOMARY, DEFINITIONS, OFFSETS, PREFIXES, PRINTED, SPELLINGS
from solvers.units.definitions import PREFIXED as PREFIXED
from solvers.units.powers import FRACTION, Power, power_of, printed_powers, roots_as_powers, with_carets

Array = NDArray[np.float64]
Amount = TypeVar("Amount", float, Array)
Dimension = tuple[Power, ...]
"""The powers of metre, kilogram, second, kelvin, ampere, mole and candela. Fractions are slow, and seldom needed."""

DIMENSIONLESS: Dimension = (0,) * len(BASE_UNITS)
MAX_UNIT_LENGTH = 80
MAX_UNIT_POWER = 12
CURRENCY = r"(?:US|[AC])?\$|[£€¥₹]|(?<![^\W\d])(?i:USD|EUR|GBP|INR|CAD|AUD|Rs\b\.?|dollars?|euros?|rupees?)(?![^\W\d])"
MONEY_FIX = "Money has no unit here. Write the plain number, and name the currency in the statement and the ask."


class Unit(Struct, frozen=True, dict=True):
    """A value `x` in this unit is `x * factor + offset` in SI."""

    text: str
    factor: float = 1.0
    dimension: Dimension = DIMENSIONLESS
    offset: float = 0.0
    angle: int = 0
    """The power of the radian. Formulas ignore it; it tells rad/s from Hz."""

    def __hash__(self) -> int:
        # The text nearly always tells units apart, and is quicker to hash than a dimension.
        return hash((self.text, self.factor))

    def to_si(self, value: Amount) -> Amount:
        return value * self.factor + self.offset

    def from_si(self, value: Amount) -> Amount:
        return (value - self.offset) / self.factor

    def times(self, other: "Unit", power: Power = 1) -> "Unit":
        """The product with `other` to a power, without a text. In a product, degC is a difference."""
        dimension = tuple(a + b * power if b else a for a, b in zip(self.dimension, other.dimension, strict=True))
        return Unit("", self.factor * other.factor**power, dimension, angle=self.angle + int(other.angle * power))

    def equals(self, other: "Unit") -> bool:
        """Whether they are one unit, however each is spelt."""
        alike = (self.dimension, self.angle, not self.offset) == (other.dimension, other.angle, not other.offset)
        return alike and math.isclose(self.factor, other.factor)

    @property
    def is_angle(self) -> bool:
        """Whether it measures a plain angle, as deg does and rad/s does not."""
        return self.angle == 1 and self.dimension == DIMENSIONLESS

    @property
    def customary(self) -> bool:
        """Whether it is a US customary unit, or is built from one."""
        return not CUSTOMARY.isdisjoint(re.findall(UNIT_NAME, self.text))

    @property
    def holds_a_number(self) -> bool:
        """Whether its text has a number other than the 1 of `1/s`, as `100 mm` has. That number counts as 1."""
        tokens = _TOKEN.finditer(with_carets(self.text)) if "1" in self.text else ()
        return any(each[1] == "1" and not re.match(r"\s*[/*)]|$", each.string[each.end(1) :]) for each in tokens)

    @cached_property
    def pretty(self) -> str:
        """As a textbook prints it: `N·m`, `kg·m²`, `°C`."""
        return _pretty(self.text)


ONE = Unit("")
_ANY_UNIT_PREFIXES = ("", "nano", "micro", "milli", "centi", "kilo", "mega", "giga")
_TAKE_ANY_PREFIX = (
    "liter", "becquerel", "gray", "sievert", "katal", "molar", "curie", "byte", "bit", "poise", "metric_ton",
    "british_thermal_unit",
)  # fmt: skip
_PINT_DIMENSIONS = ("length", "mass", "time", "temperature", "current", "substance", "luminosity")
UNIT_NAME = r"°?[^\W\d⁰¹²³⁴-⁹]+|[°%]"
_TOKEN = re.compile(rf"\s*(?:({UNIT_NAME}|[()1])(?:(?<!\()\^?((?<=\^)(?:{FRACTION})|-?\d+))?|([*/·.-]))")
_COUNTS_TURNS = r".?Hz|(?:kilo|mega)?hertz|cps|1/min|min\^-1|min⁻¹"
_REFUSES_NUMBERS = ContextVar("refuses_numbers", default=False)


@contextmanager
def refusing_numbers_in_units() -> Iterator[None]:
    """Refuse `1 100 mm` and `2 1/16 in`, which would be 1 mm and 2 in. Only work that is issued may keep them."""
    token = _REFUSES_NUMBERS.set(True)
    try:
        yield
    finally:
        _REFUSES_NUMBERS.reset(token)


def unit(text: str) -> Unit:
    """The unit that an author's text names. The empty text is a pure number."""
    found = _unit(text)
    if "1" in text and _REFUSES_NUMBERS.get() and found.holds_a_number:
        fix = "A unit holds no number. Write 1100 mm for 1 100 mm, and 2.0625 in for 2 1/16 in."
        raise ProblemError(f"'{found.text}' is not a unit.", fix)
    return found


@lru_cache(maxsize=4096)
def _unit(text: str) -> Unit:
    text = roots_as_powers(text.strip().translate(definitions.LOOKALIKES))
    if not text:
        return ONE
    if (water := re.sub(r"(?<=[a-z])_?H[2₂]O", "wc", text)) != text:
        return replace(_unit(water), text=text)
    if single := re.fullmatch(UNIT_NAME, text) and len(text) <= MAX_UNIT_LENGTH and named(text):
        return single
    if len(text) > MAX_UNIT_LENGTH or _TOKEN.sub("", plain := with_carets(text)):
        raise _not_a_unit(text)
    return replace(_product(_TOKEN.findall(plain), text), text=text)


def _product(tokens: list[tuple[str, str, str]], text: str) -> Unit:
    outer: list[tuple[Unit, int]] = []
    product, sign, wanting = ONE, 1, True
    for name, written_power, operator in tokens:
        power = power_of(written_power or "1")
        if (wanting and (operator or name == ")")) or power is None or abs(float(power)) > MAX_UNIT_POWER:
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
            product, sign = product.times(factor, sign * power), 1
    if outer or wanting or not 0 < product.factor < math.inf:
        raise _not_a_unit(text)
    return product


def _not_a_unit(text: str) -> ProblemError:
    fix = MONEY_FIX if re.search(CURRENCY, text) else "Write it like mm, N*m or W/(m^2*K)."
    return ProblemError(f"'{text[:MAX_UNIT_LENGTH]}' is not a unit.", fix)


def named(name: str) -> Unit | None:
    """The unit with this one name, from the table or else from Pint."""
    if former := name in definitions.PINT_MEANINGS and from_pint(definitions.PINT_MEANINGS[name]):
        return replace(former, text=name)
    return without_pint(name) or from_pint(name)


def without_pint(name: str) -> Unit | None:
    """The unit with this one name, if Slipmark's own tables have it."""
    return tabled(name) or trade_unit(name) or with_si_prefix(name)


def trade_unit(name: str) -> Unit | None:
    if name in definitions.TRADE_SPELLINGS:
        return replace(unit(definitions.TRADE_SPELLINGS[name]), text=name)
    return _scaled(name, *definitions.TRADE_UNITS[name]) if name in definitions.TRADE_UNITS else None


def with_si_prefix(name: str) -> Unit | None:
    """The unit that this name is if it is any SI prefix on a metric unit, such as `nT` or `kvar`."""
    found = split_prefix(name)
    return _scaled(name, *found) if found else None


def split_prefix(name: str) -> tuple[float, str] | None:
    for length in (1, 2):
        if name[:length] in definitions.SI_PREFIXES and name[length:] in definitions.SI_PREFIXED:
            return definitions.SI_PREFIXES[name[:length]], name[length:]
    return None


def _scaled(name: str, scale: float, meaning: str) -> Unit:
    base = unit(meaning)
    return Unit(name, scale * base.factor, base.dimension, OFFSETS.get(name, 0.0), base.angle)


@lru_cache(maxsize=4096)
def tabled(name: str) -> Unit | None:
    """The unit with this one name, if it is one of the commonest."""
    if name in BASE_UNITS:
        return Unit(name, dimension=tuple(int(name == base) for base in BASE_UNITS))
    if name == "rad":
        return Unit(name, angle=1)
    if name in SPELLINGS:
        return replace(unit(SPELLINGS[name]), text=name)
    if name in DEFINITIONS:
        return _scaled(name, *DEFINITIONS[name])
    if name[:1] in PREFIXES and name[1:] in PREFIXED:
        return _scaled(name, PREFIXES[name[0]], name[1:])
    return None


@lru_cache(maxsize=4096)
def from_pint(name: str) -> Unit | None:
    """The unit that Pint knows by this one name. Its logarithmic units are left out."""
    from fractions import Fraction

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


@lru_cache(maxsize=4096)
def accidental_reading(name: str) -> str:
    """Give Pint's reading of a name if that is a rare prefix on a unit that seldom takes one. It is empty otherwise.

    To Pint, `ftoz` is a femto troy ounce and `pa` a picoyear.
    """
    if not from_pint(name):
        return ""
    prefix, base, _ = _registry().parse_unit_name(name)[0]
    is_usual = prefix in _ANY_UNIT_PREFIXES or name.startswith(prefix) or base in _TAKE_ANY_PREFIX
    return "" if is_usual else f"{prefix} {base}".replace("_", " ")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=4096)
def _pretty(text: str) -> str:
    return re.sub(UNIT_NAME, lambda name: PRINTED.get(name[0], name[0]), printed_powers(text)).replace("*", "·")


def convert(value: float, source: Unit, target: Unit) -> float:
    """A value in another unit of its dimension. Against a speed of rotation, 1 Hz or 60 /min is a turn a second."""
    turns = 1.0
    if target.angle == 1 and re.fullmatch(_COUNTS_TURNS, source.text):
        turns = 2 * math.pi
    elif source.angle == 1 and re.fullmatch(_COUNTS_TURNS, target.text):
        turns = 1 / (2 * math.pi)
    return target.from_si(source.to_si(value) * turns)
