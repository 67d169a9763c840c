"""Free-body diagrams. Every load is drawn and added up in one call, so a diagram that does not balance is refused."""

from cmath import rect
from math import pi

from reports.figures import Diagram, Load, UndrawableError
from reports.figures.kit import ARROW, Sketch, arc_points

ANTICLOCKWISE, CLOCKWISE = 1, -1
FORCE_INK = "#17508c"
FRICTION_INK = "#b0400f"
_BALANCE_TOLERANCE = 0.002
"""The share of the loads that may be left over. It allows for adding up a spread load in slices."""


class UnbalancedError(UndrawableError):
    """The loads on a free body do not balance, so the diagram does not describe this problem's solution."""


def rotation_word(sense: int) -> str:
    return "clockwise" if sense == CLOCKWISE else "anticlockwise"


class FreeBody(Sketch):
    """A sketch of one body with the loads on it.

    `scale` is in px for each metre. With no scale the body is a particle, and only its forces must balance.
    Each force has a direction `way` and a `size` in newtons. A negative size acts against its arrow.
    Where the drawing is not to scale, `true_at` (in metres) and `true_way` say how the force really acts.
    """

    def __init__(self, scale: float | None = None, axis_names: tuple[str, str] = ("x", "y")) -> None:
        super().__init__()
        self._scale = scale
        self._axis_names = axis_names
        self._loads: list[Load] = []

    def add(self, at: complex, force: complex, *, friction: bool = False) -> None:
        """Count a force without drawing it, such as one slice of a spread load."""
        self._loads.append(Load(at / (self._scale or 1), force, 0, friction))

    def push(
        self,
        at: complex,
        way: complex,
        size: float,
        text: str,
        *,
        side: complex = 0,
        true_at: complex | None = None,
        true_way: complex | None = None,
    ) -> None:
        """Draw a force whose arrow ends on the body. The label is at its tail, or on the given side of it."""
        way /= abs(way)
        self.arrow(at - ARROW * way, at, FORCE_INK)
        self.label(text, at - (0.7 if side else 1) * ARROW * way, side or -way, FORCE_INK)
        self._count(at, size * (true_way or way), true_at, friction=False)

    def pull(
        self,
        at: complex,
        way: complex,
        size: float,
        text: str,
        *,
        side: complex = 0,
        true_at: complex | None = None,
        true_way: complex | None = None,
        friction: bool = False,
        length: float = ARROW,
    ) -> None:
        """Draw a force whose arrow starts on the body. The label is at its tip, or on the given side of it."""
        way /= abs(way)
        ink = FRICTION_INK if friction else FORCE_INK
        self.arrow(at, at + length * way, ink)
        self.label(text, at + (length - 10 if side else length) * way, side or way, ink)
        self._count(at, size * (true_way or way), true_at, friction=friction)

    def couple(
        self,
        centre: complex,
        radius: float,
        middle: float,
        sense: int,
        size: float,
        text: str,
        *,
        friction: bool = False,
    ) -> None:
        """Draw a torque or a moment of `size` N·m, as a curved arrow centred on the angle `middle`."""
        ink, half = FRICTION_INK if friction else FORCE_INK, min(36 / radius, 1.1)
        points = arc_points(centre, radius, middle - sense * half, middle + sense * half)
        self.line(*points, ink=ink)
        way = rect(1, middle + sense * (half + pi / 2 + 4 / radius))
        self.arrowhead(points[-1] + 9 * way, way, 12, ink)
        self.label(text, centre + rect(radius + 2, middle), rect(1, middle), ink)
        self._loads.append(Load(0, 0, sense * size, friction))

    def resultant(self) -> complex:
        """Return the sum of the forces so far."""
        return sum((load.force for load in self._loads), 0j)

    def pin_reaction(self, at: complex, *, above: bool = False, right: bool = False) -> None:
        """Draw a pin, with the two components that balance the forces so far. Call this after the other forces.

        The components point along +x and +y. They are drawn on the left of the pin and below it, unless told otherwise.
        """
        reaction, true_at = -self.resultant(), at / (self._scale or 1)
        x_text, y_text = (f"R_{name}" for name in self._axis_names)
        self.pin(at)
        if right:
            self.pull(at + 4, 1, reaction.real, x_text, side=1j, true_at=true_at)
        else:
            self.push(at - 4, 1, reaction.real, x_text, side=1j, true_at=true_at)
        if above:
            self.pull(at + 4j, 1j, reaction.imag, y_text, side=-1, true_at=true_at)
        else:
            self.push(at - 4j, 1j, reaction.imag, y_text, side=-1, true_at=true_at)

    def axes(self, origin: complex, x: complex = 1, y: complex = 1j) -> None:
        """Draw a small pair of axes along two unit vectors."""
        for way, name in zip((x, y), self._axis_names, strict=True):
            self.line(origin, origin + 26 * way, pen="thin")
            self.arrowhead(origin + 30 * way, way, 7)
            self.label(name, origin + 30 * way, way)

    def diagram(self, caption: str, *before: str) -> Diagram:
        """Check the balance and finish the diagram. It goes before the first of these steps that a solution has."""
        forces = [load.force for load in self._loads]
        forces_balance = abs(sum(forces)) <= _BALANCE_TOLERANCE * sum(map(abs, forces))
        moments_balance = not self._scale or self._moments_balance()
        if not (forces_balance and moments_balance):
            what = "moments" if forces_balance else "forces"
            raise UnbalancedError(f"The {what} do not balance in the diagram '{caption}'", "Check each direction.")
        return Diagram(self.finish(f"Free-body diagram. {caption}"), caption, before, tuple(self._loads))

    def _moments_balance(self) -> bool:
        moments = [(load.at.conjugate() * load.force).imag + load.couple for load in self._loads]
        left_over = abs(sum(moments))
        if left_over <= _BALANCE_TOLERANCE * sum(map(abs, moments)):
            return True
        # Forces that all pass through the origin have only rounding errors for moments.
        largest = max(abs(load.at) * abs(load.force) + abs(load.couple) for load in self._loads)
        return left_over <= _BALANCE_TOLERANCE * largest / 100

    def _count(self, at: complex, force: complex, true_at: complex | None, *, friction: bool) -> None:
        self._loads.append(Load(at / (self._scale or 1) if true_at is None else true_at, force, 0, friction))
