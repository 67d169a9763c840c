"""The two consistent systems of units that arithmetic is done in: m, kg, N and s, or in, lbf and s."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from solvers.errors import ProblemError
from solvers.units.dimensions import si_unit
from solvers.units.registry import DIMENSIONLESS, UNIT_NAME, Unit, unit

TO_RADIANS = {"rpm": "2 * pi * x / 60", "deg": "x * pi / 180", "rev": "2 * pi * x"}
"""How a textbook writes the conversion of a value `x` in each unit of angle."""
_ENERGY = re.compile(r"J|Wh|Btu|cal")


def is_customary(units: Iterable[Unit]) -> bool:
    """Whether to work in inches and pounds. Nobody does so with volts."""
    measured = [each for each in units if any(each.dimension[:2])]
    electrical = any(any(each.dimension[4:]) for each in measured)
    return not electrical and 2 * sum(each.customary for each in measured) > len(measured)


@lru_cache(maxsize=1024)
def working_unit(shown: Unit, customary: bool) -> Unit:
    """The coherent unit for a quantity. It is `shown` itself if that needs no conversion."""
    found = _inch_pound(shown) if customary and any(shown.dimension[:2] + shown.dimension[3:]) else _metric(shown)
    return shown if math.isclose(found.factor, shown.factor) and not shown.offset else found


def _metric(shown: Unit) -> Unit:
    """Each name is converted in place, so that kJ/(kg·K) becomes J/(kg·K) and not m²/(s²·K)."""
    try:
        found = unit(re.sub(UNIT_NAME, lambda name: _metric_name(unit(name[0])), shown.text))
    except ProblemError:
        return si_unit(shown.dimension)
    return found if found.dimension == shown.dimension and found.factor == 1 else si_unit(shown.dimension)


def _metric_name(single: Unit) -> str:
    if single.angle == 1:
        return "rad" if single.dimension == DIMENSIONLESS else "rad/s"
    if single.text.endswith("Hz"):
        return "Hz"
    return "J" if _ENERGY.search(single.text) else si_unit(single.dimension).text


def _inch_pound(shown: Unit) -> Unit:
    if shown.dimension == unit("psi").dimension:
        return unit("psi")
    length, mass, time, temperature = shown.dimension[:4]
    powers = {"lbf": mass, "in": length - mass, "s": time + 2 * mass, "degR": temperature}
    factor = math.prod((5 / 9 if name == "degR" else unit(name).factor) ** float(by) for name, by in powers.items())
    top, bottom = (
        [name if abs(by) == 1 else f"{name}^{abs(float(by)):g}" for name, by in powers.items() if by * side > 0]
        for side in (1, -1)
    )
    below = f"/({'*'.join(bottom)})" if len(bottom) > 1 else "".join(f"/{each}" for each in bottom)
    return Unit((("*".join(top) or "1") + below).replace("degR", "°R"), factor, shown.dimension)
