"""Units that are left unconverted, or are converted with the wrong factor."""

import math
from collections.abc import Iterator, Sequence

from solvers.formulas.grammar import apply
from solvers.graph.solution import Graph
from solvers.graph.workings import EDIT_RANK, SAME, Edit, Hypothesis, Working, scaled
from solvers.mistakes.catalogue import GENERIC
from solvers.mistakes.edits import UNUSUAL, USUAL
from solvers.mistakes.givens import each_and_all, times
from solvers.mistakes.working_units import FEET, INCHES, METRES, WorkingUnits, likely_working_units
from solvers.units.registry import DIMENSIONLESS, Unit, unit

_CARRY_THE_UNITS = "Keep to one set of units, and carry them through each step."
_WATTS_FOR_FOOT_POUNDS = unit("hp").factor / 550
"""A horsepower is 746 W, and 550 ft·lbf/s."""
_ICE_POINT = 273.15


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
    if_you = f"use {{}} as if [it|they] were in {'inches' if taken_for.text == 'in' else taken_for.pretty}"
    # Outside SI the answer may well be asked in the given's own unit, so converting it may not be the cure.
    converts = f"Convert {shown.pretty} to {taken_for.pretty} before you put it in."
    return if_you, converts if system is METRES else _CARRY_THE_UNITS


def _nothing_converted(graph: Graph, wanted: Sequence[str], factors: dict[str, float]) -> Iterator[Hypothesis]:
    """Givens in different units are one mistake only if they meet in one answer."""

    def change(name: str) -> Working:
        return (scaled(name, factors[name]),)

    for givens in dict.fromkeys(tuple(name for name in graph.sources([part]) if name in factors) for part in wanted):
        if len({graph.units[name] for name in givens}) > 1:
            if_you = "put in {} without converting them"
            yield next(each_and_all(graph, "unit-prefix", givens, change, if_you, _CARRY_THE_UNITS))


def _by_unit(graph: Graph, wanted: Sequence[str]) -> dict[Unit, list[str]]:
    found: dict[Unit, list[str]] = {}
    for name in graph.sources(wanted):
        if name in graph.givens:
            found.setdefault(graph.units[name], []).append(name)
    return found


def wrong_conversions(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield the givens of each unit converted with a wrong factor, and each step that is left in a wrong unit."""
    for shown, givens in _by_unit(graph, wanted).items():
        advice = f"Check your conversion from {shown.pretty}."
        for factor, if_you in _wrong_factors(shown):
            for each in each_and_all(graph, "wrong-conversion", givens, times(factor), if_you, advice):
                yield each.but(rank=EDIT_RANK)
        if shown.equals(unit("rpm")):
            # The solution has no step for this conversion, so no edit of a formula can leave its factors out.
            for factor, lost, weight in ((2, "2", USUAL), (math.pi, "π", UNUSUAL)):
                if_you, advice = f"leave out the {lost} in converting {{}} to rad/s", "One turn is 2π radians."
                for each in each_and_all(graph, "factor-dropped", givens, times(1 / factor), if_you, advice):
                    yield each.but(rank=EDIT_RANK, weight=weight)
        if shown.text.startswith("delta_"):
            for name in givens:
                working = (Edit(name, apply("+", SAME, _ICE_POINT)),)
                if_you = f"convert the {graph.label(name)} ({{{{ {name} }}}}) to an absolute temperature"
                advice = "It is a difference of temperatures, so the zero of the scale does not come into it."
                yield Hypothesis(GENERIC["wrong-conversion"], working, if_you, advice, EDIT_RANK)
    customary = {INCHES, FEET} & set(likely_working_units(graph, wanted))
    for name in graph.sources(wanted):
        if name in graph.steps and graph.units[name].dimension != DIMENSIONLESS and not graph.units[name].offset:
            for factor in (12, 1 / 12) if customary else (1e3, 1e-3):
                if_you = f"miss a conversion of units, so that the {graph.label(name)} is {out_by(factor)}"
                working = (scaled(name, factor),)
                weight = UNUSUAL if name in wanted else USUAL
                yield Hypothesis(GENERIC["unit-prefix"], working, if_you, _CARRY_THE_UNITS, EDIT_RANK, weight=weight)


def _wrong_factors(shown: Unit) -> Iterator[tuple[float, str]]:
    """What a wrong conversion multiplies a value in this unit by, and what the student did."""
    if math.isclose(shown.factor, 1) or shown.offset:
        return
    if shown.equals(unit("hp")):
        yield _WATTS_FOR_FOOT_POUNDS, "convert {} with the 746 that gives watts"
        yield 1 / _WATTS_FOR_FOOT_POUNDS, "convert {} with the 550 that gives ft·lbf/s"
        factors = [60, 1 / 60]
    elif shown.angle:
        factors = [2, 1 / 60] if shown.dimension != DIMENSIONLESS else [2, 0.5]
    elif shown.customary:
        has_a_length = shown.dimension[0] != shown.dimension[1] and shown.dimension != unit("kg").dimension
        factors = [12, 1 / 12] if has_a_length else []
    elif math.isclose(decades := math.log10(shown.factor), round(decades)):
        factors = [10, 0.1, 100, 0.01, 1e3, 1e-3]
    else:
        factors = [60, 1 / 60]
    for factor in factors:
        if not math.isclose(factor * shown.factor, 1):
            yield factor, f"convert {{}} with a factor that is {out_by(factor)}"
    if not shown.customary:
        yield shown.factor**-2, "convert {} the wrong way round"


def out_by(factor: float) -> str:
    """Say how far out a factor makes something: `1,000 times too large`."""
    return f"{max(factor, 1 / factor):,.0f} times too {'large' if factor > 1 else 'small'}"
