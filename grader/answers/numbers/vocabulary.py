"""The words and symbols that students use for units, and everything that one word could mean."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from solvers.units import registry as units

MAX_RUN_TOGETHER = 4
RUN_TOGETHER, WRONG_CASE = 1, 10
"""What each liberty costs. Of the meanings that have the right dimension, the cheapest is taken."""


class Atom(NamedTuple):
    """A single unit: a prefix's scale, and a name in `BEYOND_THE_TABLE` or one that an author could use."""

    scale: float
    name: str


class Meaning(NamedTuple):
    cost: int
    atoms: tuple[Atom, ...]


BEYOND_THE_TABLE = {
    "arcmin": (1 / 60, "deg"), "arcsec": (1 / 3600, "deg"), "rps": (1, "rev/s"), "kph": (1, "km/h"),
    "mps": (1, "m/s"), "fps": (1, "ft/s"), "fpm": (1, "ft/min"), "ips": (1, "in/s"), "knot": (1.852, "km/h"),
    "yd": (3, "ft"), "thou": (1e-3, "in"), "day": (24, "h"), "cc": (1, "cm^3"), "gal": (231, "in^3"),
    "gpm": (231, "in^3/min"), "lpm": (1, "L/min"), "lps": (1, "L/s"), "cfm": (1, "ft^3/min"),
    "cfs": (1, "ft^3/s"), "oz": (1 / 16, "lb"), "ozf": (1 / 16, "lbf"), "gf": (1e-3, "kgf"), "tf": (1e3, "kgf"),
    "short_ton": (2000, "lb"), "ton_force": (2000, "lbf"), "psf": (1, "lbf/ft^2"), "atm": (101325, "Pa"),
    "torr": (101325 / 760, "Pa"), "mmHg": (133.322387415, "Pa"), "cal": (4.184, "J"), "degR": (5 / 9, "K"),
    "metric_horsepower": (735.49875, "W"), "S": (1, "A/V"), "Wb": (1, "V*s"), "T": (1, "V*s/m^2"),
    "eV": (1.602176634e-19, "J"), "ppm": (1e-4, "%"), "permille": (0.1, "%"), "dyn": (1e-5, "N"),
}  # fmt: skip
_PREFIXES = {
    "p": "pico", "n": "nano", "u": "micro", "μ": "micro", "m": "milli", "c": "centi", "d": "deci", "da": "deca",
    "h": "hecto", "k": "kilo", "M": "mega", "G": "giga",
}  # fmt: skip
PREFIX_WORDS = "|".join(_PREFIXES.values())
_SCALES = {**units.PREFIXES, "d": 0.1, "da": 10.0, "h": 100.0}
# Only the prefixes in real use, so that MM is a millimetre and never a megametre.
_PREFIXED = {
    "m": "p n u m c d k", "g": "u m k M", "s": "p n u m", "sec": "u m", "N": "u m da k M G", "Pa": "m h k M G",
    "J": "u m k M G", "W": "u m k M G", "Wh": "k M G", "Hz": "k M G", "rad": "u m k", "L": "u m c d k",
    "A": "p n u m k", "V": "u m k M", "ohm": "u m k M G", "Ω": "u m k M G", "F": "p n u m", "H": "n u m",
    "C": "p n u m", "S": "u m", "T": "u m", "Wb": "u m", "mol": "u m k", "bar": "m k", "cal": "k", "eV": "k M G",
    "psi": "k M", "lbf": "k",
}  # fmt: skip
# Other spellings of each unit, in any case and with or without a plural s.
_WORDS = {
    "m": "metre meter mtr", "g": "gram gramme gm", "kg": "kg kilo", "km": "km", "cm": "cm", "mm": "mm",
    "um": "micron", "s": "second sec", "min": "minute min", "h": "hour hr", "day": "day", "N": "newton nt",
    "Pa": "pascal", "J": "joule", "W": "watt", "Hz": "hertz cps", "rad": "radian rad",
    "deg": "degree deg °", "rev": "revolution rev turn rotation rot cycle", "rpm": "rpm cpm", "%": "percent pct",
    "L": "litre liter ltr lit", "A": "ampere amp", "V": "volt vdc vac vrms", "ohm": "ohm Ω", "F": "farad",
    "H": "henry henries", "C": "coulomb", "S": "siemens mho", "T": "tesla", "Wb": "weber", "mol": "mole",
    "K": "kelvin degk", "degC": "celsius celcius centigrade oc", "degF": "fahrenheit farenheit",
    "degR": "rankine", "t": "tonne ton", "short_ton": "ton", "ton_force": "ton", "tf": "ton",
    "in": 'inch inches "', "ft": "foot feet '", "yd": "yard yd", "mi": "mile", "thou": "mil",
    "lb": "pound lb lbm", "lbf": "pound lb lbf", "oz": "ounce", "ozf": "ounce oz", "kip": "kip klb",
    "slug": "slug", "hp": "horsepower bhp", "Btu": "btu", "cal": "calorie", "bar": "bar", "atm": "atmosphere",
    "gal": "gallon", "kph": "kmph kmh", "knot": "knot", "arcmin": "arcminute '", "arcsec": 'arcsecond "',
    "dyn": "dyne", "uF": "mfd", "psi": "psia psig", "kgf": "kp kilopond",
    "permille": "‰", "Mohm": "megohm", "kohm": "kilohm",
}  # fmt: skip
# Symbols with a second meaning, or another spelling, in this case only.
_SYMBOLS = {
    "degC": "C", "degF": "F oF", "degR": "R", "rev": "r U tr", "L": "l", "metric_horsepower": "PS CV", "s": "sec",
    "ohm": "Ω",
}  # fmt: skip
_EXACT_CASE_ONLY = frozenset(("R", "r", "U", "tr", "S", "T", "MV"))
_ALSO_PRODUCTS = frozenset(("ms", "Ms", "MS", "mN", "mC", "mF", "nm", "ns", "Km"))


def size(atom: Atom) -> units.Unit:
    """The unit that an atom stands for."""
    scale, text = BEYOND_THE_TABLE.get(atom.name, (1, atom.name))
    base = units.unit(text)
    return units.Unit(atom.name, atom.scale * scale * base.factor, base.dimension, base.offset, base.angle)


@cache
def _spellings() -> tuple[dict[str, list[Atom]], dict[str, list[tuple[str, Atom]]]]:
    """The atoms by their exact spelling, and by their lower case with the proper spelling ("" for a word)."""
    exact = defaultdict(list)
    for name in (*units.BASE_UNITS, "rad", *units.DEFINITIONS, *BEYOND_THE_TABLE):
        exact[name].append(Atom(1.0, name))
    for name, symbols in _SYMBOLS.items():
        for symbol in symbols.split():
            exact[symbol].append(Atom(1.0, name))
    for symbol, prefixes in _PREFIXED.items():
        for prefix in prefixes.replace("u", "u μ").split():
            exact[prefix + symbol].append(Atom(_SCALES[prefix], exact[symbol][0].name))
    folded: dict[str, list[tuple[str, Atom]]] = defaultdict(list)
    for spelling, atoms in exact.items():
        if spelling not in _EXACT_CASE_ONLY:
            folded[spelling.lower()] += [(spelling, atom) for atom in atoms]
    for word, atom in _words():
        folded[word].append(("", atom))
    return dict(exact), dict(folded)


def _words() -> Iterator[tuple[str, Atom]]:
    for name, words in _WORDS.items():
        for word in words.lower().split():
            for form in (word, word + "s") if len(word) > 1 else (word,):
                yield form, Atom(1.0, name)
                for prefix in _PREFIXES if name in _PREFIXED else ():
                    yield _PREFIXES[prefix] + form, Atom(_SCALES[prefix], name)
                    if prefix in "kuμ" and len(word) > 2:
                        yield prefix + form, Atom(_SCALES[prefix], name)
    for symbol in _PREFIXED:
        for prefix, word in _PREFIXES.items():
            yield word + symbol.lower(), Atom(_SCALES[prefix], {"sec": "s", "Ω": "ohm"}.get(symbol, symbol))


def single(word: str) -> dict[Atom, int]:
    """Each single unit that the word could name, with its cost."""
    exact, folded = _spellings()
    found = dict.fromkeys(exact.get(word, ()), 0)
    for spelling, atom in folded.get(word.lower(), ()):
        # A capital N or P is a newton or a pascal: Nm is never a nanometre.
        if not (word[0] in "NP" and atom.scale <= 1e-9 and atom.name in ("m", "s", "A") and spelling):
            found.setdefault(atom, WRONG_CASE if spelling else 0)
    return found


@lru_cache(maxsize=4096)
def meanings(word: str, inverted: bool = False) -> tuple[Meaning, ...]:
    """Everything that a word could mean, as one unit or as several run together, cheapest first.

    A word that is a unit is seldom also several: lbs is not lb·s, unless `inverted` by a power as in rads⁻¹.
    """
    whole = single(word) and not inverted and word not in _ALSO_PRODUCTS
    return tuple(sorted(_splits(word, 1 if whole else MAX_RUN_TOGETHER)))


def _splits(word: str, most: int) -> Iterator[Meaning]:
    for atom, cost in single(word).items():
        yield Meaning(cost, (atom,))
    for cut in range(1, len(word) if most > 1 else 0):
        # Before a unit that takes it as a prefix, a K is kilo and not kelvin.
        heads = {} if word[:cut] in "kK" and word != "Km" and single(word[: cut + 1]) else single(word[:cut])
        for tail in _splits(word[cut:], most - 1) if heads else ():
            for atom, cost in heads.items():
                # Nobody writes m·m as mm, and reading it so would pass a length as an area.
                if not any(atom.name == each.name for each in tail.atoms):
                    yield Meaning(cost + tail.cost + RUN_TOGETHER, (atom, *tail.atoms))


def mega_twin(atom: Atom) -> Atom | None:
    """The unit with M where this one has m, if both are in use."""
    twinned = math.isclose(atom.scale, 1e-3) and "M" in _PREFIXED.get(atom.name, "")
    return Atom(1e6, atom.name) if twinned and atom.name != "g" else None
