"""The US customary unit that stands in for each metric one."""

from solvers.units.registry import Unit, unit

_COUNTERPARTS = {
    "mm": "in", "cm": "in", "m": "ft", "km": "mi", "mm^2": "in^2", "m^2": "in^2", "mm^3": "in^3", "m^3": "in^3",
    "mm^4": "in^4", "m^4": "in^4", "N": "lbf", "kN": "lbf", "N*m": "lbf*in", "N*mm": "lbf*in", "kN*m": "lbf*ft",
    "Pa": "psi", "kPa": "psi", "MPa": "psi", "N/mm^2": "psi", "GPa": "ksi", "W": "hp", "kW": "hp", "MW": "hp",
    "J": "ft*lbf", "kJ": "ft*lbf", "kg": "lb", "kg*m^2": "lbf*in*s^2", "m/s": "ft/s", "km/h": "mph",
    "m/s^2": "ft/s^2", "N/m": "lbf/in", "N/mm": "lbf/in", "kN/m": "lbf/in", "degC": "degF",
    "delta_degC": "delta_degF",
}  # fmt: skip


def customary(metric: Unit) -> Unit:
    """The counterpart of a unit, or the unit itself if it has none or needs none."""
    return unit(_COUNTERPARTS[metric.text]) if metric.text in _COUNTERPARTS else metric
