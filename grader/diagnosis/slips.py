"""Slips on the answer itself: its sign, its decimal point, its digits, its unit or its place on the sheet."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, permutations

from bank.problem import Part, Problem
from solvers.formulas.grammar import Formula, apply, named
from solvers.formulas.miscopying import SWAPS
from solvers.graph.angles import needs_a_calculator
from solvers.graph.trials import handed_in
from solvers.graph.workings import ANSWER_RANK, SAME, Edit, Hypothesis, in_shown_unit
from solvers.mistakes.catalogue import GENERIC
from solvers.mistakes.conversions import WATTS_FOR_FOOT_POUNDS, out_by
from solvers.mistakes.edits import RARE, UNUSUAL, USUAL
from solvers.units.mixups import UNIT_FAMILIES
from solvers.units.registry import DIMENSIONLESS, unit

MAX_DECADES = 12
"""Two prefixes that are both missed, as in mm⁴, put an answer this many powers of ten out."""
MAX_ROUNDING_LOSS = 0.1
"""A round number that is further than this from the right one is a guess, and not that number rounded."""

_ANGULAR_MIXUPS = (
    ("rpm", "rad/s", "rpm-as-rad-per-s"), ("rad/s", "rpm", "rpm-as-rad-per-s"), ("rpm", "rev/s", "missing-60"),
    ("deg", "rad", "calculator-mode"), ("rad", "deg", "degrees-as-radians"), ("rev", "rad", "missing-2pi"),
)  # fmt: skip
"""The unit that is asked, the one that the answer is left in, and the mistake."""


def answer_slips(problem: Problem, parts: Sequence[Part]) -> Iterator[Hypothesis]:
    """Yield the slips that can be made in handing in these parts, which are all numbers."""
    if len(parts) > 1:
        yield _reversed_sign(parts)
    for part in parts:
        yield _reversed_sign([part])
        yield from _other_answers(problem, part)
        if not part.exact:
            yield from (_slip([part], *each) for each in _MISCOPIES)
    by_unit = defaultdict(list)
    for part in parts:
        if not part.whole:
            by_unit[part.unit, problem.graph.kinds[part.name]].append(part)
    for alike in by_unit.values():
        # The same conversion that is missed in several answers is one slip.
        wrong_units = list(
            _wrong_units(alike[0], problem.graph.kinds[alike[0].name], _has_trigonometry(problem, alike))
        )
        for group in [alike] + [[part] for part in alike if len(alike) > 1]:
            yield from (_slip(group, *each) for each in wrong_units)
        misplaced = list(_misplaced_points(alike[0]))
        yield from (_slip([part], *each) for part in alike for each in misplaced)
    yield from (_swapped(problem, *pair) for pair in combinations(parts, 2))


_Slip = tuple[Formula, str, str, str, float]
"""What is done to the number, then the mistake's id, what the student did, the advice and the weight."""


def _slip(parts: Sequence[Part], change: Formula, mistake: str, if_you: str, advice: str, weight: float) -> Hypothesis:
    working = tuple([Edit(handed_in(part.name), in_shown_unit(change, part.unit)) for part in parts])
    return Hypothesis(GENERIC[mistake], working, if_you, advice, ANSWER_RANK, weight=weight)


def _reversed_sign(parts: Sequence[Part]) -> Hypothesis:
    advice = "Check which direction the question takes as positive."
    return _slip(parts, apply("negate", SAME), "sign", "reverse the sign", advice, USUAL)


def _has_trigonometry(problem: Problem, parts: Sequence[Part]) -> bool:
    """Whether these answers are angles that come by way of a sine or the like, so that a calculator's mode matters."""
    graph = problem.graph
    return parts[0].unit.is_angle and needs_a_calculator(graph, graph.sources(part.name for part in parts))


def _wrong_units(part: Part, kind: str, has_trigonometry: bool) -> Iterator[_Slip]:
    shown = part.unit
    if kind == "radius":
        yield apply("*", SAME, 2), "diameter-as-radius", "give the diameter for the radius", "Halve it.", USUAL
    if kind == "diameter":
        yield apply("/", SAME, 2), "radius-as-diameter", "give the radius for the diameter", "Double it.", USUAL
    plain = ((*pair, "unit-prefix") for family in UNIT_FAMILIES for pair in permutations(family, 2))
    advice = f"It is asked in {shown.pretty}: convert it, or type its unit after the number."
    factors = []
    for asked, other, mistake in (*_ANGULAR_MIXUPS, *plain):
        # Nobody leaves a torque or an energy in watt-hours.
        if math.isclose(unit(asked).factor, shown.factor) and unit(asked).equals(shown) and not other.endswith("Wh"):
            factors.append(shown.factor / unit(other).factor)
            left_in = "inches" if other == "in" else unit(other).pretty
            if mistake == "calculator-mode" and not has_trigonometry:
                mistake = "unit-prefix"
            yield apply("*", SAME, factors[-1]), mistake, f"leave the answer in {left_in}", advice, USUAL
    if shown.equals(unit("hp")):
        if_you, advice_on_hp = "divide ft·lbf/s by 746", "A horsepower is 550 ft·lbf/s, or 746 W."
        yield apply("/", SAME, WATTS_FOR_FOOT_POUNDS), "wrong-conversion", if_you, advice_on_hp, USUAL
        yield apply("*", SAME, WATTS_FOR_FOOT_POUNDS), "wrong-conversion", "divide watts by 550", advice_on_hp, UNUSUAL
    if shown.offset:
        change = apply("+", SAME, shown.offset / shown.factor)
        yield change, "unit-prefix", "leave the answer as an absolute temperature", advice, USUAL
    if shown.pretty == "%":
        if_you = "give a fraction where a percentage is asked"
        yield apply("/", SAME, 100), "unit-prefix", if_you, "Multiply by 100.", USUAL
    for factor in (12, 1 / 12) if shown.customary else ():
        if not any(math.isclose(factor, each) for each in factors):
            if_you = f"slip by the factor of 12 between inches and feet: it is {out_by(factor)}"
            yield apply("*", SAME, factor), "unit-prefix", if_you, "Carry the units through each step.", USUAL
    advice = f"The answer is asked in {shown.pretty}. Follow the prefixes (milli, kilo, mega) through."
    for decades in range(-MAX_DECADES, MAX_DECADES + 1, 3) if shown.dimension != DIMENSIONLESS else ():
        if decades:
            if_you = f"miss a conversion of units: the digits are right, but it is {out_by(10.0**decades)}"
            yield (
                apply("*", SAME, 10.0**decades),
                "unit-prefix",
                if_you,
                advice,
                USUAL if abs(decades) == 3 else UNUSUAL,
            )


def _misplaced_points(part: Part) -> Iterator[_Slip]:
    advice = "Estimate the size of the answer first, and check each power of ten."
    for decades in range(-MAX_DECADES, MAX_DECADES + 1):
        is_prefix = decades % 3 == 0 and part.unit.dimension != DIMENSIONLESS
        is_fraction = decades == -2 and part.unit.pretty == "%"
        if decades and not is_prefix and not is_fraction:
            if_you = f"misplace the decimal point: the digits are right, but it is {out_by(10.0**decades)}"
            yield apply("*", SAME, 10.0**decades), "power-of-ten", if_you, advice, USUAL if abs(decades) < 3 else RARE


def _miscopies() -> Iterator[_Slip]:
    if_you, advice = "swap two neighbouring digits in copying it", "Compare it with your calculator."
    for figures in (3, 4):
        for way in SWAPS[: figures - 1]:
            change = apply("miscopy", apply("round", SAME, figures), way)
            yield change, "digits-swapped", if_you, advice, USUAL
    advice = "Give at least three significant figures."
    for figures in (1, 2):
        rounded = apply("round", SAME, figures)
        is_near = apply("<", apply("abs", apply("-", apply("/", rounded, SAME), 1)), MAX_ROUNDING_LOSS)
        change = apply("if", is_near, rounded, math.nan)
        yield change, "early-rounding", "round the answer too far", advice, USUAL
    # Taking five off the third figure before rounding leaves the first two as they were.
    cut, rounded = apply("round", apply("nudge", SAME, -5), 2), apply("round", SAME, 2)
    change = apply("if", apply("<", cut, rounded), cut, math.nan)
    yield change, "rounded-down", "cut the answer short instead of rounding it", advice, USUAL


_MISCOPIES = tuple(_miscopies())


def _other_answers(problem: Problem, part: Part) -> Iterator[Hypothesis]:
    """Another quantity of the solution, in the part's unit if it can be, or else as the bare number."""
    graph = problem.graph
    on_the_way = graph.sources([part.name])
    advice = f"The question asks for the {graph.label(part.name)}."
    for other in graph.sources(name for name, each in problem.parts.items() if not each.options):
        shown = graph.units[other]
        if other == part.name:
            continue
        if shown.dimension == part.unit.dimension:
            value, weight = named(other), USUAL if other in graph.steps else UNUSUAL
        elif other in graph.steps and other in on_the_way and not shown.offset and not part.unit.offset:
            value, weight = apply("*", named(other), part.unit.factor / shown.factor), UNUSUAL
        else:
            continue
        working, if_you = (Edit(handed_in(part.name), value),), f"hand in the {graph.label(other)} instead"
        yield Hypothesis(GENERIC["other-answer"], working, if_you, advice, ANSWER_RANK, weight=weight)


def _swapped(problem: Problem, one: Part, other: Part) -> Hypothesis:
    """Two answers in each other's places, as the same quantities if they can be, or else as bare numbers."""
    alike = one.unit.dimension == other.unit.dimension

    def holding(box: Part, value: Part) -> Edit:
        number = apply("/", apply("-", named(value.name), value.unit.offset), value.unit.factor)
        bare = apply("+", apply("*", number, box.unit.factor), box.unit.offset)
        return Edit(handed_in(box.name), named(value.name) if alike else bare)

    label = problem.graph.label
    if_you = f"enter the {label(one.name)} and the {label(other.name)} in each other's places"
    advice = "Check which answer belongs to which question."
    working = (holding(one, other), holding(other, one))
    return Hypothesis(
        GENERIC["parts-swapped"], working, if_you, advice, ANSWER_RANK, weight=USUAL if alike else UNUSUAL
    )
