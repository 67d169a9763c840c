"""The units that arithmetic is done in: those that engineers keep, and two coherent systems to fall back on."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from solvers.errors import ProblemError
from solvers.units.dimensions import si_unit
from solvers.units.registry import DIMENSIONLESS, UNIT_NAME, Unit, unit

TO_RADIANS = {"rpm": "2 * pi * x / 60", "deg": "x * pi / 180", "rev": "2 * pi * x"}
"""How a textbook writes the conversion of a value `x` in each unit of angle."""
FROM_RADIANS = {"rpm": "60 * x / (2 * pi)", "deg": "x * 180 / pi", "rev": "x / (2 * pi)"}
_ENERGY = re.compile(r"J|Wh|Btu|cal")
_ENERGIES = ("J", "kJ", "ft*lbf", "in*lbf", "Btu")
_TORQUES = ("N*m", "N*mm", "kN*m", "lbf*in", "lbf*ft", "kip*in", "kip*ft")
_USUAL = (
    "m", "mm", "in", "ft", "m^2", "mm^2", "in^2", "ft^2", "m^3", "mm^3", "in^3", "ft^3", "m^4", "mm^4", "in^4",
    "N", "kN", "lbf", "kip", "Pa", "MPa", "kPa", "psi", "ksi", "lbf/ft^2", "N/m", "N/mm", "lbf/in", "lbf/ft",
    "W", "kW", "ft*lbf/s", "in*lbf/s", "Btu/s", "m/s", "ft/s", "in/s", "m/s^2", "ft/s^2", "in/s^2",
    "kg", "lb", "slug", "kg*m^2", "slug*ft^2", "kg/m^3", "slug/ft^3", "m^3/s", "ft^3/s", "kg/s", "lb/s",
)  # fmt: skip
_LENGTHS = ("m", "mm", "cm", "km", "in", "ft")
_LENGTH_INSIDE = {
    "Pa": "m", "kPa": "m", "J": "m", "kJ": "m", "W": "m", "kW": "m", "MPa": "mm", "GPa": "mm", "psi": "in", "ksi": "in",
    "slug": "ft",
}  # fmt: skip


def is_customary(units: Iterable[Unit]) -> bool:
    """Whether to work in inches and pounds. Nobody does so with volts."""
    measured = [each for each in units if any(each.dimension[:2])]
    electrical = any(any(each.dimension[4:]) for each in measured)
    return not electrical and 2 * sum(each.customary for each in measured) > len(measured)


@lru_cache(maxsize=1024)
def working_unit(shown: Unit, customary: bool) -> Unit:
    """The coherent unit for a quantity. It is `shown` itself if that needs no conversion."""
    found = _inch_pound(shown) if customary and any(shown.dimension[:2] + shown.dimension[3:]) else _metric(shown)
    return shown if math.isclose(found.factor, shown.factor) and not shown.offset else found


def _metric(shown: Unit) -> Unit:
    """Each name is converted in place, so that kJ/(kg·K) becomes J/(kg·K) and not m²/(s²·K)."""
    try:
        found = unit(re.sub(UNIT_NAME, lambda name: _metric_name(unit(name[0])), shown.text))
    except ProblemError:
        return si_unit(shown.dimension)
    return found if found.dimension == shown.dimension and found.factor == 1 else si_unit(shown.dimension)


def _metric_name(single: Unit) -> str:
    if single.angle == 1:
        return "rad" if single.dimension == DIMENSIONLESS else "rad/s"
    if single.text.endswith("Hz"):
        return "Hz"
    return "J" if _ENERGY.search(single.text) else si_unit(single.dimension).text


def _inch_pound(shown: Unit) -> Unit:
    if shown.dimension == unit("psi").dimension:
        return unit("psi")
    length, mass, time, temperature = shown.dimension[:4]
    powers = {"lbf": mass, "in": length - mass, "s": time + 2 * mass, "degR": temperature}
    factor = math.prod((5 / 9 if name == "degR" else unit(name).factor) ** float(by) for name, by in powers.items())
    top, bottom = (
        [name if abs(by) == 1 else f"{name}^{abs(float(by)):g}" for name, by in powers.items() if by * side > 0]
        for side in (1, -1)
    )
    below = f"/({'*'.join(bottom)})" if len(bottom) > 1 else "".join(f"/{each}" for each in bottom)
    return Unit((("*".join(top) or "1") + below).replace("degR", "°R"), factor, shown.dimension)


def usual_units(shown: Unit) -> list[Unit]:
    """Return the units in which an engineer might hold this quantity, the likeliest first.

    An energy is never renamed as a torque, nor a frequency as a speed of rotation.
    """
    if shown.dimension == unit("J").dimension:
        return [unit(text) for text in (_ENERGIES if _ENERGY.search(shown.text) else _TORQUES)]
    if shown.angle or not any(shown.dimension[:2]):
        return []
    return [each for each in map(unit, _USUAL) if each.dimension == shown.dimension]


@lru_cache(maxsize=1024)
def lengths_in(shown: Unit) -> frozenset[str]:
    """Return the units of length that a unit is built on: mm for N·mm, and also for MPa, which is N/mm²."""
    names = (_LENGTH_INSIDE.get(name, name) for name in re.findall(UNIT_NAME, shown.text))
    return frozenset(name for name in names if name in _LENGTHS)
