"""An angle that is a direction, so that 315° and −45° are one answer."""

import math

from msgspec.structs import replace

from bank.problem import Part
from bank.variants.variant import Variant
from grader.answers.quantities import SAME_WITHIN, QuantityAnswer, half_last_place, reaches_key
from grader.answers.reading import Reading

MAX_ROUNDING = math.radians(0.5)
"""What three figures in degrees can be out by. Three figures in another unit are allowed no more."""
MAX_TURNS = 2
"""A number of more turns than this is no way to give a direction. It would hit the key only by chance."""


def full_turn(part: Part) -> float:
    """One turn, in the part's unit."""
    return math.tau / part.unit.factor


class DirectionAnswer(QuantityAnswer):
    def same(self, variant: Variant, name: str, first: Reading, second: Reading) -> bool:
        turn = full_turn(variant.problem.parts[name])
        one, other = first.value or 0.0, second.value or 0.0
        if max(abs(one), abs(other)) > turn:
            # One of them may be wrong for its many turns, and the other must then be a new answer.
            return super().same(variant, name, first, second)
        return abs(math.remainder(one - other, turn)) <= SAME_WITHIN * turn

    def settle(self, variant: Variant, name: str, reading: Reading) -> Reading:
        """Accept the key plus or minus whole turns. 358° is right for −2.34°, since it is that to three figures."""
        part, value = variant.problem.parts[name], reading.value or 0.0
        turn = full_turn(part)
        apart = abs(value - part.unit.from_si(variant.values[name]))
        if not turn / 2 < apart < (MAX_TURNS + 0.5) * turn:
            return reading
        rounding = half_last_place(reading) * abs(value / (reading.number or 1.0))
        rounding = min(rounding, MAX_ROUNDING / part.unit.factor)
        return replace(reading, right=True) if reaches_key(variant, name, value, rounding, turn) else reading
