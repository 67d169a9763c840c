"""The table of units: the size of each, its prefixes, and how it is printed. Tests check it against Pint."""

import math

BASE_UNITS = ("m", "kg", "s", "K", "A", "mol", "cd")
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
    "degR": (5 / 9, "K"),
    "delta_degC": (1, "K"),
    "delta_degF": (5 / 9, "K"),
    "C": (1, "A*s"),
    "V": (1, "W/A"),
    "ohm": (1, "V/A"),
    "F": (1, "C/V"),
    "H": (1, "V*s/A"),
}
SPELLINGS = {
    "Nm": "N*m", "kNm": "kN*m", "Nmm": "N*mm", "Ω": "ohm", "°": "deg", "°C": "degC", "°F": "degF",
    "turns": "turn", "revs": "rev", "percent": "%", "hour": "h", "inch": "in", "foot": "ft", "feet": "ft",
}  # fmt: skip
CUSTOMARY = frozenset(
    ("in", "inch", "ft", "foot", "feet", "mi", "mph", "lb", "lbf", "kip", "slug", "psi", "ksi", "hp", "Btu")
)
OFFSETS = {"degC": 273.15, "degF": 459.67 * 5 / 9}
BEYOND_THE_TABLE = {
    "arcmin": (1 / 60, "deg"), "arcsec": (1 / 3600, "deg"), "rps": (1, "rev/s"), "kph": (1, "km/h"),
    "mps": (1, "m/s"), "fps": (1, "ft/s"), "fpm": (1, "ft/min"), "ips": (1, "in/s"), "knot": (1.852, "km/h"),
    "yd": (3, "ft"), "thou": (1e-3, "in"), "day": (24, "h"), "cc": (1, "cm^3"), "gal": (231, "in^3"),
    "gpm": (231, "in^3/min"), "lpm": (1, "L/min"), "lps": (1, "L/s"), "cfm": (1, "ft^3/min"),
    "cfs": (1, "ft^3/s"), "oz": (1 / 16, "lb"), "ozf": (1 / 16, "lbf"), "gf": (1e-3, "kgf"), "tf": (1e3, "kgf"),
    "short_ton": (2000, "lb"), "ton_force": (2000, "lbf"), "psf": (1, "lbf/ft^2"), "atm": (101325, "Pa"),
    "torr": (101325 / 760, "Pa"), "mmHg": (133.322387415, "Pa"), "cal": (4.184, "J"),
    "metric_horsepower": (735.49875, "W"), "S": (1, "A/V"), "Wb": (1, "V*s"), "T": (1, "V*s/m^2"),
    "eV": (1.602176634e-19, "J"), "ppm": (1e-4, "%"), "permille": (0.1, "%"), "dyn": (1e-5, "N"),
}  # fmt: skip
PRINTED = {
    "deg": "°", "degC": "°C", "degF": "°F", "delta_degC": "°C", "delta_degF": "°F", "um": "µm", "us": "µs",
    "uF": "µF", "uA": "µA", "uH": "µH", "ohm": "Ω", "kohm": "kΩ", "Mohm": "MΩ", "percent": "%",
}  # fmt: skip
