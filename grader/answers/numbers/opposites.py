"""Pairs of opposite words that give a number its sign, with their synonyms and short forms."""

import re
from collections.abc import Iterable
from typing import NamedTuple


class Side(NamedTuple):
    words: tuple[str, ...]
    short: tuple[str, ...] = ()
    """Forms that count only after a number, and only if they are not its unit: `C`, `comp`, `↓`."""
    clues: tuple[str, ...] = ()
    """Further words by which a question hints at this side. They cast doubt on its opposite, and give no sign."""


class Opposites(NamedTuple):
    positive: Side
    negative: Side

    def reversed(self) -> "Opposites":
        return Opposites(self.negative, self.positive)


def _side(words: str, short: str = "", clues: str = "") -> Side:
    return Side(tuple(words.split(", ")), tuple(short.split()), tuple(clues.split()))


AXIAL = Opposites(
    _side("tension, tensile, tensional", "T ten tens tie pull", "pulls pulled stretched hangs tie cable rope"),
    _side(
        "compression, compressive, compressional, compressed",
        "C com comp compr strut push",
        "compresses strut column prop thrust",
    ),
)
TURNING = Opposites(
    _side("anticlockwise, anti clockwise, counterclockwise, counter clockwise", "ccw acw c.c.w a.c.w ↺ ⟲ ↶"),
    _side("clockwise, clock wise", "cw c.w ↻ ⟳ ↷"),
)
VERTICAL = Opposites(_side("up, upward, upwards", "↑ ⬆ U"), _side("down, downward, downwards", "↓ ⬇ D dn"))
HORIZONTAL = Opposites(
    _side("right, rightward, rightwards", "→ ➡ -> R"), _side("left, leftward, leftwards", "← ⬅ <- L")
)
CHANGE = Opposites(
    _side("increase, increases, increasing, rise, rises, gain, gained, higher", "inc incr"),
    _side("decrease, decreases, decreasing, drop, drops, fall, falls, loss, lost, reduction", "dec decr lower"),
)
EXTENSION = Opposites(
    _side("extension, elongation, lengthening, stretch, expansion, longer, extends, lengthens", "ext"),
    _side("contraction, shortening, shrinkage, shorter, contracts, shortens", "compression compressed"),
)
PHASE = Opposites(
    _side("leading, lead, leads", "", "capacitor capacitors capacitive capacitance synchronous"),
    _side("lagging, lag, lags", "", "inductor inductors inductive inductance coil choke motor motors"),
)
FAMILIES = (
    AXIAL, TURNING, VERTICAL, HORIZONTAL, CHANGE, EXTENSION,
    Opposites(_side("sagging, sag", "S"), _side("hogging, hog", "H")),
    Opposites(_side("forward, forwards, ahead", "fwd"), _side("backward, backwards, back, reverse", "rev")),
    Opposites(_side("north, northward, northwards", "N"), _side("south, southward, southwards", "S")),
    Opposites(_side("east, eastward, eastwards", "E"), _side("west, westward, westwards", "W")),
    Opposites(_side("above, over"), _side("below, under")),
    PHASE,
    Opposites(_side("inductive", "ind"), _side("capacitive", "cap")),
    Opposites(_side("acceleration, accelerating", "accel"), _side("deceleration, decelerating, retardation", "decel")),
    Opposites(_side("repulsion, repulsive, repel"), _side("attraction, attractive, attract")),
    Opposites(_side("outward, outwards, out, away", "⊙"), _side("inward, inwards, into, towards, toward", "in ⊗")),
    Opposites(
        _side("absorbed, absorbing, absorbs, added, input, received", "in gained"),
        _side("released, rejected, removed, output, given off", "out lost"),
    ),
)  # fmt: skip
"""The side that is usually positive comes first."""


def pattern(words: Iterable[str]) -> str:
    """Build a pattern for any of these words, whole. The "clockwise" of "anti-clockwise" is not whole."""
    forms = (re.escape(word).replace(r"\ ", "[ -]?") for word in sorted(words, key=len, reverse=True))
    return rf"(?<!anti[ -])(?<!counter[ -])(?:(?<![^\W\d_])|(?=\W))(?:{'|'.join(forms)})(?![^\W\d])"


def declared_opposites(positive: str, negative: str) -> Opposites:
    """Add the usual synonyms to an author's own words. If only one is given, its usual opposite is the other."""
    positive, negative = (" ".join(each.casefold().split()) for each in (positive, negative))
    known = _family(positive, negative) or Opposites(Side(()), Side(()))
    return Opposites(_with_own(known.positive, positive, negative), _with_own(known.negative, negative, positive))


def _family(positive: str, negative: str) -> Opposites | None:
    def fit(side: Side, phrase: str) -> int:
        if phrase in (each.casefold() for each in (*side.words, *side.short) if len(each) > 1 or side in AXIAL):
            return 2
        return int(bool(re.search(pattern(side.words), phrase)))

    def score(family: Opposites) -> int:
        # "Heat lost by the gas" and "heat lost by the water" share a word, which then tells nothing.
        crossed = fit(family.positive, negative) or fit(family.negative, positive)
        return 0 if crossed else fit(family.positive, positive) + fit(family.negative, negative)

    best = max((each for family in FAMILIES for each in (family, family.reversed())), key=score)
    return best if score(best) else None


def _with_own(side: Side, own: str, other: str) -> Side:
    """Add the author's phrase, and its first word and initial where those tell it from the other phrase."""
    if not own:
        return side
    first, others = own.split()[0], other.split()
    short = [] if first in others or first in ("to", "the", "in") else [first]
    if short and not other.startswith(first[0]):
        short.append(first[0].upper())
    if len(own) <= 2:
        return side._replace(short=(own.upper(), *side.short))
    return side._replace(words=(own, *side.words), short=(*side.short, *short))
