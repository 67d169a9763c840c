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
    (
        *("in", "inch", "ft", "foot", "feet", "mi", "mph", "lb", "lbf", "kip", "slug", "psi", "ksi", "hp", "Btu"),
        *("lbm", "psia", "psig", "psf", "ksf", "Msi", "plf", "klf", "pcf", "pci", "fpm", "ipm", "ips", "gpm", "gph"),
        *("gpd", "mgd", "cfm", "cfs", "cfh", "lbmol", "inwc", "ftwc", "Btuh", "MBH", "MMBtu"),
    )
)
"""These decide which mistakes screen a draw, so adding a name that already loads could change a seed's numbers."""
OFFSETS = {"degC": 273.15, "degF": 459.67 * 5 / 9}
TRADE_UNITS: dict[str, tuple[float, str]] = {
    # Angle, length, time and speed
    "arcmin": (1 / 60, "deg"), "arcsec": (1 / 3600, "deg"), "rps": (1, "rev/s"), "rph": (1, "rev/h"),
    "yd": (3, "ft"), "thou": (1e-3, "in"), "au": (149_597_870_700, "m"), "day": (24, "h"), "kph": (1, "km/h"),
    "mps": (1, "m/s"), "fps": (1, "ft/s"), "fpm": (1, "ft/min"), "ips": (1, "in/s"), "ipm": (1, "in/min"),
    "ipr": (1, "in/rev"), "knot": (1.852, "km/h"),
    # Volume and flow. The gallon is the US gallon.
    "cc": (1, "cm^3"), "gal": (231, "in^3"), "gpm": (1, "gal/min"), "gph": (1, "gal/h"), "gpd": (1, "gal/day"),
    "mgd": (1e6, "gal/day"), "lpm": (1, "L/min"), "lps": (1, "L/s"), "lph": (1, "L/h"), "cfm": (1, "ft^3/min"),
    "cfs": (1, "ft^3/s"), "cfh": (1, "ft^3/h"), "cumec": (1, "m^3/s"), "molar": (1, "mol/L"),
    # Mass, force, and force on a length or in a volume
    "lbm": (1, "lb"), "oz": (1 / 16, "lb"), "short_ton": (2000, "lb"), "lbmol": (453.59237, "mol"),
    "ozf": (1 / 16, "lbf"), "gf": (1e-3, "kgf"), "tf": (1e3, "kgf"), "ton_force": (2000, "lbf"), "dyn": (1e-5, "N"),
    "plf": (1, "lbf/ft"), "klf": (1, "kip/ft"), "pli": (1, "lbf/in"), "kli": (1, "kip/in"), "pcf": (1, "lbf/ft^3"),
    "pci": (1, "lbf/in^3"),
    # Pressure. Water is at 1000 kg/m³, and mercury at 0 °C.
    "psf": (1, "lbf/ft^2"), "ksf": (1, "kip/ft^2"), "Msi": (1e6, "psi"), "atm": (101325, "Pa"),
    "torr": (101325 / 760, "Pa"), "mmHg": (133.322387415, "Pa"), "inHg": (25.4, "mmHg"), "mmwc": (9.80665, "Pa"),
    "cmwc": (10, "mmwc"), "mwc": (1000, "mmwc"), "inwc": (25.4, "mmwc"), "ftwc": (12, "inwc"),
    "psia": (1, "psi"), "psig": (1, "psi"), "bara": (1, "bar"), "barg": (1, "bar"), "kPaa": (1, "kPa"),
    "kPag": (1, "kPa"), "MPaa": (1, "MPa"), "MPag": (1, "MPa"),
    # Energy and power
    "cal": (4.184, "J"), "eV": (1.602176634e-19, "J"), "MMBtu": (1e6, "Btu"), "Btuh": (1, "Btu/h"),
    "MBH": (1e3, "Btu/h"), "TR": (12_000, "Btu/h"), "metric_horsepower": (735.49875, "W"), "VA": (1, "W"),
    "var": (1, "W"), "hbar": (6.62607015e-34 / math.tau, "J*s"),
    # Electricity, magnetism and light
    "S": (1, "A/V"), "Wb": (1, "V*s"), "T": (1, "V*s/m^2"), "gauss": (1e-4, "T"), "mG": (1e-7, "T"),
    "kG": (0.1, "T"), "Ah": (3600, "C"),
    "sr": (1, "rad^2"), "lm": (1, "cd*sr"), "lx": (1, "lm/m^2"),
    # Pure numbers
    "ppm": (1e-4, "%"), "ppb": (1e-7, "%"), "permille": (0.1, "%"), "microstrain": (1e-4, "%"),
    "dB": (1, ""), "dBA": (1, ""), "dBm": (1, ""), "dBW": (1, ""), "dBV": (1, ""), "dBi": (1, ""),
}  # fmt: skip
"""Less common units. Pint lacks many, and would misread some: to it, `cfm` is a centifermi."""
TRADE_SPELLINGS = {
    "l": "L", "M": "molar",
    "mil": "thou", "mils": "thou", "AU": "au", "G": "gauss", "Torr": "torr",
    "kmph": "kph", "kmh": "kph", "amps": "A", "rads": "rad", "R": "degR", "°R": "degR", "°K": "K", "bhp": "hp",
    "PS": "metric_horsepower", "cps": "Hz", "sfm": "fpm", "CFM": "cfm", "GPM": "gpm", "RPM": "rpm", "MGD": "mgd",
    "VAR": "var", "VAr": "var", "kVAR": "kvar", "kVAr": "kvar", "MVAR": "Mvar", "MVAr": "Mvar", "με": "microstrain",
    "µε": "microstrain", "Ns": "N*s", "Nms": "N*m*s", "Pas": "Pa*s", "mPas": "mPa*s", "MNm": "MN*m", "ftlb": "ft*lbf",
    "ftlbf": "ft*lbf", "inlb": "in*lbf", "inlbf": "in*lbf",
}  # fmt: skip
"""Other names that authors write."""
PINT_MEANINGS = {
    "ideal_gas_R": "R", "angular_mil": "mil", "angular_mils": "mils", "absorbance_AU": "AU", "absorbed_rads": "rads",
}  # fmt: skip
"""A spelling for Pint's own meaning of each of these names. It is printed as that name.

`G` and `PS` need none: no variant could be drawn with Pint's Gaussian gauss, and nobody measures in petasiemens.
"""
SI_PREFIXES = {
    "y": 1e-24, "z": 1e-21, "a": 1e-18, "f": 1e-15, **PREFIXES, "d": 0.1, "da": 10.0, "h": 100.0, "T": 1e12, "P": 1e15,
    "E": 1e18, "Z": 1e21, "Y": 1e24,
}  # fmt: skip
SI_PREFIXED = (*PREFIXED, "K", "mol", "cd", "S", "Wb", "T", "eV", "bar", "cal", "VA", "var", "Ah", "lm", "lx", "l")
"""The units that take every SI prefix."""
LEVELS = frozenset(("dB", "dBA", "dBm", "dBW", "dBV", "dBi"))
"""Logarithms. A formula gets the number as it stands, and none converts to any other unit."""
GAUGE_PRESSURES = {"psig": "psia", "barg": "bara", "kPag": "kPaa", "MPag": "MPaa"}
"""Each gauge unit with its absolute twin. No atmosphere is ever added: that is a step of the solution."""
LOOKALIKES = str.maketrans({"\u2126": "Ω", "\u212a": "K", "\u212b": "Å", "℃": "°C", "℉": "°F", "º": "°", "⋅": "·"})
PRINTED = {
    "deg": "°", "degC": "°C", "degF": "°F", "delta_degC": "°C", "delta_degF": "°F", "um": "µm", "us": "µs",
    "uF": "µF", "uA": "µA", "uH": "µH", "ohm": "Ω", "kohm": "kΩ", "Mohm": "MΩ", "percent": "%",
    "mohm": "mΩ", "uV": "µV", "uT": "µT", "uC": "µC", "uW": "µW", "degR": "°R", "microstrain": "µε",
    **PINT_MEANINGS,
}  # fmt: skip
