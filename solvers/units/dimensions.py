"""The name of each dimension, and its SI unit."""

from functools import cache

from solvers.units.definitions import BASE_UNITS
from solvers.units.registry import Dimension, Unit, unit

_NAMED = {
    "m": "a length", "m^2": "an area", "m^3": "a volume", "kg": "a mass", "s": "a time", "K": "a temperature",
    "N": "a force", "N*m": "a torque or energy", "Pa": "a pressure", "W": "a power", "m/s": "a speed",
    "m/s^2": "an acceleration", "1/s": "a rate or speed of rotation", "kg*m^2": "a moment of inertia",
    "N/m": "a force per length", "A": "a current", "V": "a voltage", "ohm": "a resistance", "F": "a capacitance",
    "C": "a charge", "H": "an inductance", "W/m": "a power per length", "K/W": "a thermal resistance",
    "m*K/W": "a thermal resistance per length", "W/(m^2*K)": "a heat-transfer coefficient", "": "a pure number",
}  # fmt: skip


@cache
def _named_units() -> dict[Dimension, Unit]:
    return {unit(text).dimension: unit(text) for text in _NAMED}


def si_unit(dimension: Dimension) -> Unit:
    """The coherent SI unit of a dimension, by its usual name if it has one."""
    if dimension in _named_units():
        return _named_units()[dimension]
    powers = [(base, power) for base, power in zip(BASE_UNITS, dimension, strict=True) if power]
    text = "*".join(base if power == 1 else f"{base}^{float(power):g}" for base, power in powers)
    return Unit(text, dimension=dimension)


def describe(dimension: Dimension) -> str:
    """The dimension in words, such as `a force`."""
    text = si_unit(dimension).text
    return _NAMED.get(text) or f"a quantity in {text}"
