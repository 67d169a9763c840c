"""The words and symbols that students type for the units in `definitions`."""

from solvers.units.definitions import PREFIXES

PREFIX_NAMES = {
    "p": "pico", "n": "nano", "u": "micro", "μ": "micro", "m": "milli", "c": "centi", "d": "deci", "da": "deca",
    "h": "hecto", "k": "kilo", "M": "mega", "G": "giga",
}  # fmt: skip
PREFIX_WORDS = "|".join(PREFIX_NAMES.values())
PREFIX_SCALES = {**PREFIXES, "d": 0.1, "da": 10.0, "h": 100.0}
# Only the prefixes in real use, so that MM is a millimetre and never a megametre.
USUAL_PREFIXES = {
    "m": "p n u m c d k", "g": "u m k M", "s": "p n u m", "sec": "u m", "N": "u m da k M G", "Pa": "m h k M G",
    "J": "u m k M G", "W": "u m k M G", "Wh": "k M G", "Hz": "k M G", "rad": "u m k", "L": "u m c d k",
    "A": "p n u m k", "V": "u m k M", "ohm": "u m k M G", "Ω": "u m k M G", "F": "p n u m", "H": "n u m",
    "C": "p n u m", "S": "u m", "T": "u m", "Wb": "u m", "mol": "u m k", "bar": "m k", "cal": "k", "eV": "k M G",
    "VA": "k M", "var": "k M", "Ah": "m", "t": "k M G", "M": "p n u m",
    "psi": "m k M", "lbf": "k",
}  # fmt: skip
# Other spellings of each unit, in any case and with or without a plural s.
WORDS = {
    "m": "metre meter mtr", "g": "gram gramme gm", "kg": "kg kilo", "km": "km", "cm": "cm", "mm": "mm",
    "um": "micron", "s": "second sec", "min": "minute min", "h": "hour hr", "day": "day", "N": "newton nt",
    "Pa": "pascal", "J": "joule", "W": "watt", "Hz": "hertz cps", "rad": "radian rad",
    "deg": "degree deg °", "rev": "revolution rev turn rotation rot cycle", "rpm": "rpm cpm", "%": "percent pct",
    "L": "litre liter ltr lit", "A": "ampere amp arms", "V": "volt vdc vac vrms", "ohm": "ohm Ω", "F": "farad",
    "H": "henry henries", "C": "coulomb", "S": "siemens mho", "T": "tesla", "Wb": "weber", "mol": "mole",
    "K": "kelvin degk", "degC": "celsius celcius centigrade oc", "degF": "fahrenheit farenheit",
    "degR": "rankine", "t": "tonne ton", "short_ton": "ton", "ton_force": "ton", "tf": "ton",
    "in": 'inch inches "', "ft": "foot feet '", "yd": "yard yd", "mi": "mile", "thou": "mil",
    "lb": "pound lb lbm", "lbf": "pound lb lbf", "oz": "ounce", "ozf": "ounce oz", "kip": "kip klb",
    "slug": "slug", "hp": "horsepower bhp", "Btu": "btu", "cal": "calorie", "bar": "bar", "atm": "atmosphere",
    "gal": "gallon", "kph": "kmph kmh", "knot": "knot", "arcmin": "arcminute '", "arcsec": 'arcsecond "',
    "dyn": "dyne", "uF": "mfd", "kgf": "kp kilopond",
    "permille": "‰", "gauss": "gauss", "lm": "lumen", "lx": "lux", "dB": "decibel",
    "var": "var", "microstrain": "με ue", "lb/ft^3": "pcf", "Mohm": "megohm", "kohm": "kilohm",
}  # fmt: skip
# Symbols with a second meaning, or another spelling, in this case only.
SYMBOLS = {
    "degC": "C", "degF": "F oF", "degR": "R", "rev": "r U tr", "L": "l", "metric_horsepower": "PS CV", "s": "sec",
    "ohm": "Ω", "gauss": "G", "au": "AU", "molar": "M",
}  # fmt: skip
_MOLAR = ("M", "mM", "uM", "μM", "nM", "pM")
EXACT_CASE_ONLY = frozenset(("R", "r", "U", "tr", "S", "T", "MV", "G", "mG", "kG", "TR", "Mt", "Gt", *_MOLAR))
# Each is one unit, and also two run together: ms is a millisecond, and ms⁻¹ a metre a second.
ALSO_PRODUCTS = frozenset(("ms", "Ms", "MS", "mN", "mC", "mF", "nm", "ns", "Km"))
# Older and workshop forms, read only where the part asks for that dimension.
SHORTHAND = {"c/s": "Hz", "m.m": "mm", "c.m": "cm", "o": "deg"}
# Units of angle that must be written out. Only the radian may be left unsaid.
NOT_RADIANS = frozenset(
    ("rph", "deg", "°", "degree", "rev", "revs", "turn", "turns", "revolution", "rpm", "rps", "arcmin")
)
