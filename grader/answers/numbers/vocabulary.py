"""Everything that one typed word could mean as a unit."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache

from msgspec import Struct

from solvers.units import registry as units
from solvers.units import spellings
from solvers.units.definitions import BASE_UNITS, DEFINITIONS, TRADE_UNITS

MAX_RUN_TOGETHER = 4
"""The most units that one word is split into. The longest in real use, such as `lbfins`, have three or four."""
RUN_TOGETHER, WRONG_CASE = 1, 10
"""The cost of joining two units, and of ignoring case. The cheapest meaning of the right dimension is taken.

A wrong case costs more than any number of joins, so a spelling that is valid as typed comes first.
"""


class Atom(Struct, frozen=True, order=True):
    """A single unit: a prefix's scale, and a name that an author could use."""

    scale: float
    name: str


class Meaning(Struct, frozen=True, order=True):
    cost: int
    atoms: tuple[Atom, ...]


def size(atom: Atom) -> units.Unit:
    """The unit that an atom stands for."""
    base = units.unit(atom.name)
    return units.Unit(atom.name, atom.scale * base.factor, base.dimension, base.offset, base.angle)


@cache
def _index() -> tuple[dict[str, list[Atom]], dict[str, list[Atom]]]:
    """The atoms by their exact spelling, and by their lower case."""
    exact = defaultdict(list)
    for name in (*BASE_UNITS, "rad", *DEFINITIONS, *TRADE_UNITS):
        exact[name].append(Atom(1.0, name))
    for name, symbols in spellings.SYMBOLS.items():
        for symbol in symbols.split():
            exact[symbol].append(Atom(1.0, name))
    for symbol, prefixes in spellings.USUAL_PREFIXES.items():
        for prefix in prefixes.replace("u", "u μ").split():
            exact[prefix + symbol].append(Atom(spellings.PREFIX_SCALES[prefix], exact[symbol][0].name))
    folded: dict[str, list[Atom]] = defaultdict(list)
    for spelling, atoms in exact.items():
        if spelling not in spellings.EXACT_CASE_ONLY:
            folded[spelling.lower()] += atoms
    return dict(exact), dict(folded)


@cache
def _words() -> dict[str, list[tuple[str, bool]]]:
    """For each word and its plural, the units that it names, and whether it is long enough to follow a `k` or a `μ`."""
    found = defaultdict(list)
    for name, words in spellings.WORDS.items():
        for word in words.lower().split():
            for form in (word, word + "s") if len(word) > 1 else (word,):
                found[form].append((name, len(word) > 2))
    return dict(found)


def _spelt_out(word: str) -> Iterator[Atom]:
    """Yield each unit that a word in lower case spells out: `newtons`, `knewton`, `kilonewton` or `kilon`."""
    yield from (Atom(1.0, name) for name, _ in _words().get(word, ()))
    for prefix, prefix_name in spellings.PREFIX_NAMES.items():
        names = []
        if word.startswith(prefix_name):
            rest = word.removeprefix(prefix_name)
            names += [name for name, _ in _words().get(rest, ()) if name in spellings.USUAL_PREFIXES]
            symbols = (each for each in spellings.USUAL_PREFIXES if each != "M" and each.lower() == rest)
            names += [{"sec": "s", "Ω": "ohm"}.get(each, each) for each in symbols]
        if prefix in "kuμ" and word.startswith(prefix):
            names += [
                name for name, is_long in _words().get(word[1:], ()) if is_long and name in spellings.USUAL_PREFIXES
            ]
        yield from (Atom(spellings.PREFIX_SCALES[prefix], name) for name in names)


def single(word: str) -> dict[Atom, int]:
    """Each single unit that the word could name, with its cost."""
    exact, folded = _index()
    found = dict.fromkeys(exact.get(word, ()), 0)
    for atom in folded.get(word.lower(), ()):
        # A capital N or P is a newton or a pascal: Nm is never a nanometre.
        if not (word[0] in "NP" and atom.scale <= 1e-9 and atom.name in ("m", "s", "A")):
            found.setdefault(atom, WRONG_CASE)
    for atom in _spelt_out(word.lower()):
        found.setdefault(atom, 0)
    return found


@lru_cache(maxsize=4096)
def meanings(word: str, inverted: bool = False) -> tuple[Meaning, ...]:
    """Everything that a word could mean, as one unit or as several run together, cheapest first.

    A word that is a unit is seldom also several: lbs is not lb·s, unless `inverted` by a power as in rads⁻¹.
    """
    whole = single(word) and not inverted and word not in spellings.ALSO_PRODUCTS
    return tuple(sorted(_splits(word, 1 if whole else MAX_RUN_TOGETHER)))


def _splits(word: str, most: int) -> Iterator[Meaning]:
    for atom, cost in single(word).items():
        yield Meaning(cost, (atom,))
    for cut in range(1, len(word) if most > 1 else 0):
        # Before a unit that takes it as a prefix, a K is kilo and not kelvin.
        heads = {} if word[:cut] in "kK" and word != "Km" and single(word[: cut + 1]) else single(word[:cut])
        for tail in _splits(word[cut:], most - 1) if heads else ():
            for atom, cost in heads.items():
                # Nobody writes m·m as mm, and reading it so would pass a length as an area. M there is mega.
                names = [each.name for each in (atom, *tail.atoms)]
                if atom.name not in names[1:] and "molar" not in names:
                    yield Meaning(cost + tail.cost + RUN_TOGETHER, (atom, *tail.atoms))


def with_rare_prefix(word: str) -> Atom | None:
    """The unit that a word is exactly as typed, if its prefix is a valid one that is seldom used: `nT`, `fm`, `Mm`."""
    found = units.split_prefix(word)
    if not found or word in _index()[0]:
        return None
    scale, name = found
    return Atom(scale, "L" if name == "l" else name)


def mega_twin(atom: Atom) -> Atom | None:
    """The unit with M where this one has m, if both are in use."""
    twinned = math.isclose(atom.scale, 1e-3) and "M" in spellings.USUAL_PREFIXES.get(atom.name, "")
    return Atom(1e6, atom.name) if twinned and atom.name != "g" else None
