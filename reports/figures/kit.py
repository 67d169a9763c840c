"""The drawing kit. Points are complex numbers in px, y is up, and angles are in radians.

Shapes are painted in order. Labels come last, and move clear of strokes and of each other.
docs/writing-solvers.md shows how to draw a figure with it.
"""

from cmath import phase, rect
from collections.abc import Callable
from functools import lru_cache, wraps
from math import pi, tau
from typing import Any, Concatenate, ParamSpec, TypeVar

from reports.figures.drawing import Drawing, Label
from reports.figures.layout import BLACK as BLACK
from reports.figures.layout import MAX_INK, Stroke, stroke, within_limit

GREY = "#ddd"
ARROW = 44
"""The length of a force's arrow, in px."""
_MAX_ARC = 5 * tau

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
_Shape = Callable[Concatenate["Sketch", _Arguments], _Result]


def arc_points(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    return list(_arc_points(centre, radius, start, end))


@lru_cache(maxsize=2048)
def _arc_points(centre: complex, radius: float, start: float, end: float) -> tuple[complex, ...]:
    count = int(within_limit(abs(end - start), _MAX_ARC) * min(3 + abs(radius) / 4, 14)) + 2
    return tuple([centre + rect(radius, start + (end - start) * step / count) for step in range(count + 1)])


def reused(shape: _Shape[_Arguments, _Result]) -> _Shape[_Arguments, _Result]:
    """Draw a shape once for each set of arguments, and copy it into later sketches.

    The shape must depend on nothing but its arguments, which must be hashable.
    """

    @lru_cache(maxsize=4096, typed=True)
    def alone(*arguments: Any, **named: Any) -> tuple["Sketch", _Result]:
        sketch = Sketch()
        return sketch, shape(sketch, *arguments, **named)

    @wraps(shape)
    def copied(sketch: "Sketch", /, *arguments: Any, **named: Any) -> _Result:
        drawn, result = alone(*arguments, **named)
        sketch._ink = within_limit(sketch._ink + drawn._ink, MAX_INK)
        sketch._strokes += drawn._strokes
        sketch._labels += drawn._labels
        return result

    return copied


class Sketch:
    """The drawing surface: shapes and labels are added to it, and `finish` turns it into a Drawing."""

    def __init__(self) -> None:
        self._strokes: list[Stroke] = []
        self._ink = 0.0
        self._labels: list[Label] = []

    def line(self, *points: complex, pen: str = "heavy", fill: str = "none", ink: str = BLACK) -> None:
        if points:
            drawn = stroke(points, pen, fill, ink)
            self._ink = within_limit(self._ink + drawn.length, MAX_INK)
            self._strokes.append(drawn)

    def polygon(self, *points: complex, pen: str = "heavy", fill: str = GREY) -> None:
        self.line(*points, *points[:2], pen=pen, fill=fill)

    @reused
    def rectangle(self, corner: complex, opposite: complex, pen: str = "heavy", fill: str = GREY) -> None:
        across = (opposite - corner).real
        self.polygon(corner, corner + across, opposite, opposite - across, pen=pen, fill=fill)

    @reused
    def circle(self, centre: complex, radius: float, pen: str = "heavy", fill: str = "none") -> None:
        self.line(*arc_points(centre, radius, 0, tau), pen=pen, fill=fill)

    @reused
    def arc(self, centre: complex, radius: float, start: float, end: float, pen: str = "heavy") -> None:
        self.line(*arc_points(centre, radius, start, end), pen=pen)

    @reused
    def sector(self, centre: complex, inner: float, outer: float, start: float, end: float, fill: str = GREY) -> None:
        self.polygon(*arc_points(centre, outer, start, end), *arc_points(centre, inner, end, start), fill=fill)

    @reused
    def pin(self, at: complex) -> None:
        self.circle(at, 3, fill="#fff")

    @reused
    def ground(self, start: complex, end: complex) -> None:
        """Draw a fixed surface. The hatching is on your right as you go from start to end."""
        self.line(start, end)
        way = rect(1, phase(end - start))
        for far in range(5, int(abs(end - start)) + 1, 5):
            self.line(start + way * far, start + way * (far - 5 - 6j), pen="thin")

    @reused
    def fulcrum(self, at: complex, toward: complex = -1j) -> None:
        self.polygon(at, at + toward * (18 - 9j), at + toward * (18 + 9j), fill="#fff")
        self.ground(at + toward * (18 - 15j), at + toward * (18 + 15j))
        self.pin(at)

    @reused
    def lever(self, start: complex, end: complex) -> None:
        way = phase(end - start) + pi / 2
        self.polygon(*arc_points(start, 5, way, way + pi), *arc_points(end, 5, way - pi, way))

    @reused
    def arrowhead(self, tip: complex, way: complex, size: float = 8, ink: str = BLACK) -> None:
        back = rect(size, phase(-way))
        self.polygon(tip, tip + back * (1 + 0.27j), tip + back * (1 - 0.27j), pen="none", fill=ink)

    @reused
    def arrow(self, tail: complex, tip: complex, ink: str = BLACK, pen: str = "heavy") -> None:
        length = abs(tip - tail)
        if length < 1:
            return
        size = min(12 if pen == "heavy" else 9, length)
        self.line(tail, tip - (tip - tail) / length * size * 0.7, pen=pen, ink=ink)
        self.arrowhead(tip, tip - tail, size, ink)

    def label(self, text: str, at: complex, side: complex = 0, ink: str = BLACK) -> None:
        """Put text beside a point. `side` is a unit vector from the point towards the text."""
        if text:
            self._labels.append(Label(text, at, side, ink))

    @reused
    def force(self, tip: complex, way: complex, text: str) -> None:
        way /= abs(way)
        self.arrow(tip - ARROW * way, tip)
        self.label(text, tip - ARROW * way, -way)

    @reused
    def rotation(self, centre: complex, radius: float, start: float, end: float, text: str = "") -> None:
        points = arc_points(centre, radius, start, end)
        self.line(*points, pen="thin")
        self.arrowhead(points[-1], points[-1] - points[-3], 9)
        outward = rect(1, (start + end) / 2)
        self.label(text, centre + radius * outward, outward)

    @reused
    def angle(self, centre: complex, radius: float, start: float, end: float, text: str) -> None:
        self.rotation(centre, radius, start, end, text)
        points = arc_points(centre, radius, start, end)
        self.arrowhead(points[0], points[0] - points[2], 9)

    @reused
    def dimension(self, start: complex, end: complex, offset: float, text: str) -> None:
        """Dimension a length. The line is `offset` px to your left as you go from start to end."""
        way = rect(1, phase(end - start))
        side = way * (1j if offset >= 0 else -1j)
        short = abs(end - start) < 24
        for point, outward in ((start, -way), (end, way)):
            if offset:
                self.line(point + side * 7, point + side * (abs(offset) + 4), pen="thin")
            self.arrowhead(point + side * abs(offset), -outward if short else outward)
        shift, spare = side * abs(offset), way * 14 if short else 0
        self.line(start + shift - spare, end + shift + spare, pen="thin")
        self.label(text, (start + end) / 2 + shift, side)

    @reused
    def callout(self, tip: complex, to: complex, text: str) -> None:
        self.line(tip, to, pen="thin")
        self.arrowhead(tip, tip - to)
        self.label(text, to, rect(1, phase(to - tip)))

    def finish(self, alt: str) -> Drawing:
        return Drawing(tuple(self._strokes), tuple(self._labels), alt)
