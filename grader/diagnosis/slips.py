"""Slips on the answer itself: its sign, its decimal point, its digits, its unit or its place on the sheet."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from bank.problem import Part, Problem
from grader.answers.numbers import Reading
from solvers.graph.workings import Hypothesis
from solvers.mistakes.catalogue import GENERIC
from solvers.units.mixups import UNIT_FAMILIES
from solvers.units.registry import DIMENSIONLESS, unit

ANSWER_RANK = 4
MAX_DECADES = 12
SWAP_WINDOW = 0.0006
"""Swapped digits are claimed only when swapping them back gives the right number to about its last figure."""

_ANGULAR_MIXUPS = (
    ("rpm", "rad/s", "rpm-as-rad-per-s"), ("rad/s", "rpm", "rpm-as-rad-per-s"), ("rpm", "rev/s", "missing-60"),
    ("deg", "rad", "calculator-mode"), ("rad", "deg", "degrees-as-radians"), ("rev", "rad", "missing-2pi"),
)  # fmt: skip
"""The unit that is asked, the one that the answer is left in, and the mistake."""


class Attempt(NamedTuple):
    """One wrong number, beside the values that it should have been."""

    reading: Reading
    value: float
    targets: tuple[float, ...]
    """The key, and what follows from the student's earlier answers if that differs."""
    allowance: float


def _slip(mistake: str, if_you: str, advice: str) -> Hypothesis:
    return Hypothesis(GENERIC[mistake], (), if_you, advice, ANSWER_RANK)


_SIGN = _slip("sign", "reverse the sign", "Check which direction the question takes as positive.")
_FEET = _slip("unit-prefix", "miss the factor of 12 between inches and feet", "Carry the units through each step.")
_DIGITS = _slip("digits-swapped", "swap two neighbouring digits in copying it", "Compare it with your calculator.")
_ONE_FIGURE = _slip("early-rounding", "round the answer too far", "Give at least three significant figures.")
_CUT = _slip("rounded-down", "cut the answer short instead of rounding it", "Give three significant figures.")


def slips(problem: Problem, part: Part, attempt: Attempt) -> Iterator[Hypothesis]:
    if part.options or not attempt.value:
        return
    for target in filter(None, attempt.targets):
        ratio = attempt.value / target
        if abs(ratio + 1) <= attempt.allowance:
            yield _SIGN
        if not 0 < ratio < math.inf or part.whole:
            continue
        window = min(attempt.allowance, 0.006)
        yield from (slip for factor, slip in scalings(problem, part) if abs(ratio / factor - 1) <= window)
        decades = round(math.log10(ratio))
        if 0 < abs(decades) <= MAX_DECADES and abs(ratio / 10.0**decades - 1) <= attempt.allowance:
            yield _decades(part, decades)
        elif 0.1 < ratio < 10:
            yield from _miscopied(attempt.reading.digits, ratio)


@lru_cache(maxsize=1024)
def _decades(part: Part, decades: int) -> Hypothesis:
    size = f"{10 ** abs(decades):,} times too {'large' if decades > 0 else 'small'}"
    if part.unit.pretty == "%" and decades == -2:
        return _slip("unit-prefix", "give a fraction where a percentage is asked", "Multiply by 100.")
    if decades % 3 == 0 and part.unit.dimension != DIMENSIONLESS:
        advice = f"The answer is asked in {part.unit.pretty}. Follow the prefixes (milli, kilo, mega) through."
        return _slip("unit-prefix", f"miss a conversion of units: the digits are right, but it is {size}", advice)
    advice = "Estimate the size of the answer first, and check each power of ten."
    return _slip("power-of-ten", f"misplace the decimal point: the digits are right, but it is {size}", advice)


@lru_cache(maxsize=1024)
def scalings(problem: Problem, part: Part) -> tuple[tuple[float, Hypothesis], ...]:
    """The factors by which the right quantity is out when it is handed in as something else."""
    shown, kind, name = part.unit, problem.graph.kinds[part.name], problem.graph.label(part.name)
    found = []
    if kind == "radius":
        found.append((2.0, _slip("diameter-as-radius", f"give the diameter for the {name}", "Halve it.")))
    if kind == "diameter":
        found.append((0.5, _slip("radius-as-diameter", f"give the radius for the {name}", "Double it.")))
    plain = ((*pair, "unit-prefix") for family in UNIT_FAMILIES for pair in permutations(family, 2))
    advice = f"The {name} is asked in {shown.pretty}: convert it, or type its unit after the number."
    for asked, other, mistake in (*_ANGULAR_MIXUPS, *plain):
        # Nobody leaves a torque or an energy in watt-hours.
        if unit(asked).equals(shown) and not other.endswith("Wh"):
            slip = _slip(mistake, f"leave the answer in {unit(other).pretty}", advice)
            found.append((shown.factor / unit(other).factor, slip))
    if shown.customary:
        found += [(factor, _FEET) for factor in (12, 1 / 12) if not any(math.isclose(factor, f) for f, _ in found)]
    return tuple(found)


def _miscopied(digits: str, ratio: float) -> Iterator[Hypothesis]:
    """The digits as typed, against the right value scaled to the same decimal places."""
    if not digits or len(digits) > 15:
        return
    right = int(digits) / ratio
    for at in range(min(len(digits) - 1, 3) if len(digits) > 2 else 0):
        swapped = int(digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :])
        if abs(swapped - right) <= max(0.5 + 1e-9, SWAP_WINDOW * right):
            yield _DIGITS
    figures = digits.rstrip("0")
    if len(figures) <= 2 and abs(ratio - 1) < 0.1:
        right = int(figures) / ratio
        if abs(int(figures) - right) <= 0.5:
            yield _ONE_FIGURE
        elif int(figures) == int(right) and len(figures) == 2:
            yield _CUT


def swapped_parts(problem: Problem, attempts: dict[int, Attempt]) -> Iterator[tuple[int, int, Hypothesis]]:
    """Pairs of wrong parts that each hold the other's answer, as a bare number or as the same quantity."""
    parts, label = list(problem.parts.values()), problem.graph.label

    def holds(at: int, other: int) -> bool:
        mine, theirs = parts[at].unit, parts[other].unit
        values = [attempts[at].value]
        if mine.dimension == theirs.dimension:
            values.append(theirs.from_si(mine.to_si(values[0])))
        key = attempts[other].targets[0]
        return any(abs(value - key) <= attempts[other].allowance * abs(key) for value in values)

    numeric = [at for at in attempts if not parts[at].options and attempts[at].value]
    for first in numeric:
        for second in numeric:
            if first < second and holds(first, second) and holds(second, first):
                if_you = (
                    f"enter the {label(parts[first].name)} and the {label(parts[second].name)} in each other's places"
                )
                yield (
                    first,
                    second,
                    _slip("parts-swapped", if_you, "Check which answer belongs to which question."),
                )
