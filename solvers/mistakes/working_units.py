"""The sets of units that a student may work in.

A mistake that upsets the dimensions, such as a lost factor of length, gives a different number in each of them.
"""

from collections.abc import Sequence

from msgspec import Struct

from solvers.graph.solution import Graph
from solvers.units.dimensions import si_unit
from solvers.units.registry import Dimension, Unit, unit


class WorkingUnits(Struct, frozen=True):
    words: str
    """How feedback says that the student worked in them."""
    length: str
    force: str
    usual: tuple[str, ...] = ()
    """Its units that have a usual name. SI has a name for every dimension."""

    def size(self, dimension: Dimension) -> float:
        """The size in SI of its unit of this dimension."""
        length_power, force_power = float(dimension[0] - dimension[1]), float(dimension[1])
        return float(f"{unit(self.length).factor ** length_power * unit(self.force).factor ** force_power:.9g}")

    def unit_of(self, dimension: Dimension) -> Unit | None:
        if not self.usual or not any(dimension[:2]):
            return si_unit(dimension)
        return next((unit(text) for text in self.usual if unit(text).dimension == dimension), None)


METRES = WorkingUnits("in SI units", "m", "N")
MILLIMETRES = WorkingUnits("in N and mm", "mm", "N", ("mm", "mm^2", "mm^3", "mm^4", "N*mm", "N/mm", "N/mm^2"))
INCHES = WorkingUnits(
    "in lbf and inches", "in", "lbf", ("in", "in^2", "in^3", "in^4", "lbf", "lbf*in", "lbf/in", "psi", "lbf*in/s")
)
FEET = WorkingUnits(
    "in lbf and feet", "ft", "lbf", ("ft", "ft^2", "ft^3", "lbf", "lbf*ft", "lbf/ft", "ft/s", "lbf*ft/s")
)


def likely_working_units(graph: Graph, wanted: Sequence[str]) -> list[WorkingUnits]:
    """Choose by the units that the student sees: those of the givens and the answers, and not of the other steps."""
    seen = [graph.units[name] for name in graph.sources(wanted) if name in graph.givens or name in wanted]
    mechanical = [each for each in seen if any(each.dimension[:2])]
    customary = [each.text for each in mechanical if each.customary]
    metric = [each.text for each in mechanical if not each.customary]
    found = []
    if metric or not customary:
        found.append(METRES)
    if any("mm" in text for text in metric):
        found.append(MILLIMETRES)
    if any("in" in text.replace("min", "") or "si" in text for text in customary):
        found.append(INCHES)
    if any(word in text for text in customary for word in ("ft", "foot", "feet", "mph", "hp")) or not found:
        found.append(FEET)
    return found
