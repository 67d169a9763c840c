"""The mistakes that any subject can show. An id here never changes: results, policies and scripts refer to it."""

from typing import Literal

from msgspec import Struct

MistakeClass = Literal["slip", "concept"]


class Mistake(Struct, frozen=True):
    id: str
    category: MistakeClass
    summary: str
    """What the student did, to follow "The student…"."""


def mistake_table(category: MistakeClass, summaries: dict[str, str]) -> dict[str, Mistake]:
    return {name: Mistake(name, category, summary) for name, summary in summaries.items()}


GENERIC = mistake_table(
    "slip",
    {
        "diameter-as-radius": "did not halve a diameter",
        "radius-as-diameter": "halved a radius, or used a radius where a diameter belongs",
        "log10-for-ln": "used log₁₀ or 10ˣ for ln or eˣ",
        "ln-for-log10": "used ln for log₁₀",
        "extra-2.3": "used the factor 2.3 together with ln",
        "rpm-as-rad-per-s": "used a speed in rpm as if it were in rad/s",
        "missing-2pi": "left out the 2π between turns and radians",
        "missing-60": "left out the 60 between minutes and seconds",
        "degrees-as-radians": "put degrees where radians belong",
        "calculator-mode": "had the calculator in the wrong angle mode",
        "unit-prefix": "left a unit such as mm, kW, MPa or inches unconverted",
        "celsius-as-kelvin": "used °C or °F where an absolute temperature belongs",
        "square-dropped": "left out a square",
        "root-dropped": "left out a square root",
        "half-dropped": "left out a factor of ½",
        "factor-dropped": "left out a factor: a quantity, a constant, π or a sine",
        "factor-extra": "used a factor twice, or put in a stray 2, ½, π, g or sine",
        "term-dropped": "left a term out of a sum",
        "term-sign": "added a term that should be subtracted, or the reverse",
        "times-for-divide": "multiplied instead of dividing, or the reverse",
        "bracket-lost": "lost a bracket, as in a/b×c for a/(b×c)",
        "power-of-sum": "took a power or a root term by term, as in (a − b)² for a² − b²",
        "wrong-power": "used the wrong power, such as a square root for a cube root",
        "wrong-quantity": "used another given or an earlier value in the place of the right one",
        "wrong-function": "used the wrong function, such as tan for atan or min for max",
        "other-answer": "handed in another quantity than the one that is asked",
        "given-miscopied": "misread a digit of a given",
        "wrong-conversion": "converted a unit with the wrong factor, such as 746 for 550",
        "sign": "gave the right size with the wrong sign",
        "power-of-ten": "misplaced the decimal point",
        "digits-swapped": "swapped two neighbouring digits",
        "parts-swapped": "entered two answers in each other's places",
        "early-rounding": "rounded to fewer than three figures",
        "rounded-down": "rounded down where the answer must be rounded up",
        "wrong-row": "read a table in the wrong row",
        "wrong-column": "read a table in the wrong column",
    },
) | mistake_table(
    "concept",
    {
        "mass-as-weight": "confused a mass with its weight",
        "sin-cos-swapped": "swapped a sine and a cosine",
        "ratio-inverted": "turned a ratio upside down",
        "not-interpolated": "took a table's row as it stands, where the value lies between two rows",
    },
)
"""Derived from any solution, with nothing written by its author."""

ALGEBRAIC = frozenset({
    "term-dropped", "term-sign", "factor-dropped", "factor-extra", "times-for-divide", "wrong-power", "wrong-quantity",
})  # fmt: skip
"""The mistakes that say only how a formula changed. A subject's mistake can often be restated as one of them."""
