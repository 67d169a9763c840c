"""Givens that are left unconverted, or are converted with the wrong factor."""

import math
import re
from collections.abc import Iterator, Sequence

from solvers.formulas.grammar import apply
from solvers.graph.solution import Graph
from solvers.graph.workings import EDIT_RANK, SAME, Edit, Hypothesis, Working, scaled
from solvers.mistakes.catalogue import GENERIC
from solvers.mistakes.edits import UNUSUAL, USUAL
from solvers.mistakes.givens import each_and_all, times
from solvers.mistakes.working_units import METRES, WorkingUnits, likely_working_units
from solvers.units.registry import DIMENSIONLESS, Unit, unit

COMMON = 3 * USUAL
"""The weight of a well-known wrong constant, beside a conversion that is out by any power of ten."""
CARRY_THE_UNITS = "Keep to one set of units, and carry them through each step."
WATTS_FOR_FOOT_POUNDS = unit("hp").factor / 550
"""A horsepower is 746 W, and 550 ft·lbf/s."""
ICE_POINT = 273.15
_PER_MINUTE = re.compile(r"/\s*min|^(gpm|cfm)$")
_LONGEST_NAME = len("W/(m^2*K)")
"""A unit with a longer text is a string of base units, which nobody writes."""
_PREFIXES = (1e3, 1e-3)


def unconverted_givens(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield the givens of each unit, put in as they stand by a student who works in some other unit."""
    systems, seen = likely_working_units(graph, wanted), set()
    for system in systems:
        factors: dict[str, float] = {}
        for shown, givens in _by_unit(graph, wanted).items():
            taken_for = system.unit_of(shown.dimension)
            if shown.angle or shown.offset or not taken_for or math.isclose(taken_for.factor, shown.factor):
                continue
            factor = taken_for.factor / shown.factor
            factors |= dict.fromkeys(givens, factor)
            if (shown, factor) not in seen:
                seen.add((shown, factor))
                yield from each_and_all(
                    graph, "unit-prefix", givens, times(factor), *_left_in(shown, taken_for, system)
                )
        if system is systems[0]:
            yield from _nothing_converted(graph, wanted, factors)


def _left_in(shown: Unit, taken_for: Unit, system: WorkingUnits) -> tuple[str, str]:
    """What the student did, and the advice."""
    if not taken_for.text:
        return "use {} without dividing by 100", f"Convert {shown.pretty} to a fraction before you put it in."
    if_you = f"use {{}} as if [it|they] were in {unit_words(taken_for)}"
    # Outside SI the answer may well be asked in the given's own unit, so converting it may not be the cure.
    converts = f"Convert {shown.pretty} to {unit_words(taken_for)} before you put it in."
    return if_you, converts if system is METRES else CARRY_THE_UNITS


def _nothing_converted(graph: Graph, wanted: Sequence[str], factors: dict[str, float]) -> Iterator[Hypothesis]:
    """Givens in different units are one mistake only if they meet in one answer, or in answers that share a given."""

    def change(name: str) -> Working:
        return (scaled(name, factors[name]),)

    by_part = [tuple(name for name in graph.sources([part]) if name in factors) for part in wanted]
    joined = (dict.fromkeys(name for other in by_part if set(one) & set(other) for name in other) for one in by_part)
    for givens in dict.fromkeys((*by_part, *map(tuple, joined))):
        if len({graph.units[name] for name in givens}) > 1:
            if_you = "put in {} without converting them"
            yield next(each_and_all(graph, "unit-prefix", givens, change, if_you, CARRY_THE_UNITS))


def _by_unit(graph: Graph, wanted: Sequence[str]) -> dict[Unit, list[str]]:
    found: dict[Unit, list[str]] = {}
    for name in graph.sources(wanted):
        if name in graph.givens:
            found.setdefault(graph.units[name], []).append(name)
    return found


def wrong_conversions(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield the givens of each unit converted with a wrong factor."""
    for shown, givens in _by_unit(graph, wanted).items():
        advice = f"Check your conversion from {shown.pretty}."
        for factor, if_you in _wrong_factors(shown):
            # A slip by a whole prefix cannot be told from one that is missed elsewhere in the formula.
            mistake = "unit-prefix" if factor in _PREFIXES else "wrong-conversion"
            for each in each_and_all(graph, mistake, givens, times(factor), if_you, advice):
                yield each.but(rank=EDIT_RANK, weight=UNUSUAL if factor in _PREFIXES else USUAL)
        if _PER_MINUTE.search(shown.text) and not shown.angle:
            if_you, advice = "leave {} per minute", "Divide by 60 for a rate per second."
            for each in each_and_all(graph, "missing-60", givens, times(60), if_you, advice):
                yield each.but(rank=EDIT_RANK)
        if shown.equals(unit("rpm")):
            # The solution has no step for this conversion, so no edit of a formula can leave its factors out.
            for factor, lost, weight in ((2, "2", USUAL), (math.pi, "π", UNUSUAL)):
                if_you, advice = f"leave out the {lost} in converting {{}} to rad/s", "One turn is 2π radians."
                for each in each_and_all(graph, "factor-dropped", givens, times(1 / factor), if_you, advice):
                    yield each.but(rank=EDIT_RANK, weight=weight)
        if shown.equals(unit("degF")):
            # The formula then takes the sum for a temperature in degrees Rankine.
            short = shown.offset - ICE_POINT * shown.factor
            edits = tuple(Edit(name, apply("-", SAME, short)) for name in givens)
            advice = "Add 459.67 to °F. The 273.15 is for °C."
            yield Hypothesis(
                GENERIC["wrong-conversion"], edits, "add 273 to a temperature in °F", advice, EDIT_RANK, weight=COMMON
            )


def _wrong_factors(shown: Unit) -> Iterator[tuple[float, str]]:
    """What a wrong conversion multiplies a value in this unit by, and what the student did."""
    if shown.equals(unit("rad/s")):
        yield unit("rpm").factor, "convert {} as if [it|they] were in rpm"
    if math.isclose(shown.factor, 1) or shown.offset:
        return
    if shown.equals(unit("hp")):
        yield WATTS_FOR_FOOT_POUNDS, "convert {} with the 746 that gives watts"
        yield 1 / WATTS_FOR_FOOT_POUNDS, "convert {} with the 550 that gives ft·lbf/s"
        yield unit("kW").factor / shown.factor, "take {} for kilowatts"
        factors = [60, 1 / 60]
    elif shown.angle:
        factors = [2, 1 / 60] if shown.dimension != DIMENSIONLESS else [2, 0.5]
    elif shown.customary:
        has_a_length = shown.dimension[0] != shown.dimension[1] and shown.dimension != unit("kg").dimension
        factors = [12, 1 / 12] if has_a_length else []
    elif math.isclose(decades := math.log10(shown.factor), round(decades)):
        factors = [10, 0.1, 100, 0.01, *_PREFIXES]
    else:
        factors = [60, 1 / 60]
    for factor in factors:
        if not math.isclose(factor * shown.factor, 1):
            yield factor, f"convert {{}} with a factor that is {out_by(factor)}"
    if not shown.customary:
        yield shown.factor**-2, "convert {} the wrong way round"


def unit_words(needed: Unit) -> str:
    """Name a unit of working in a sentence."""
    if len(needed.text) > _LONGEST_NAME:
        return "SI units"
    return {"in": "inches", "": "a fraction"}.get(needed.text, needed.pretty)


def out_by(factor: float) -> str:
    """Say how far out a factor makes something: `1,000 times too large`."""
    return f"{max(factor, 1 / factor):,.0f} times too {'large' if factor > 1 else 'small'}"
