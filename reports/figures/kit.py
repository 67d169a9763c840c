"""The drawing kit. Points are complex numbers in px, y is up, and angles are in radians.

Shapes are painted in order. Labels come last, and move clear of strokes and of each other.
docs/drawing-figures.md shows how to draw a figure with it.
"""

from cmath import phase, rect
from collections.abc import Iterator
from html import escape
from itertools import pairwise, product
from math import floor, pi, tau

from reports.figures import Drawing
from reports.figures.lettering import SIZE, typeset

GREY = "#ddd"
BLACK = "#000"
ARROW = 44
"""The length of a force's arrow, in px."""
_PENS = {"band": 3.2, "heavy": 1.7, "light": 1.1, "thin": 0.7, "centre": 0.6, "hidden": 0.9, "none": 0}
_DASHES = {"centre": "10 3 2 3", "hidden": "5 3"}
_CELL = 3
_MAX_ARC = 5 * tau
_MAX_INK = 200_000
"""The length of all strokes together, in px: about twenty times that of a busy figure."""
_LABEL_SHIFTS = [
    0j,
    *(rect(far, turn * tau / 12) for far in (4, 8, 14, 22, 32, 46, 62, 80, 100, 125) for turn in range(12)),
]


def _within_limit(size: float, most: float) -> float:
    if not size <= most:
        raise OverflowError("the figure is out of all proportion")
    return size


def arc_points(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    count = int(_within_limit(abs(end - start), _MAX_ARC) * min(3 + abs(radius) / 4, 14)) + 2
    return [centre + rect(radius, start + (end - start) * step / count) for step in range(count + 1)]


def _cells(centre: complex, width: float) -> Iterator[tuple[int, int]]:
    columns = range(int((centre.real - width / 2) // _CELL), int((centre.real + width / 2) // _CELL) + 1)
    rows = range(int((centre.imag - 9) // _CELL), int((centre.imag + 7) // _CELL) + 1)
    return product(columns, rows)


class Sketch:
    """The drawing surface: shapes and labels are added to it, and `finish` turns it into a Drawing."""

    def __init__(self) -> None:
        self._shapes: list[str] = []
        self._inked: set[tuple[int, int]] = set()
        self._ink = 0.0
        self._labels: list[tuple[str, complex, complex, str]] = []

    def line(self, *points: complex, pen: str = "heavy", fill: str = "none", ink: str = BLACK) -> None:
        path = " ".join([f"{point.real:.1f},{-point.imag:.1f}" for point in points])
        dash = f' stroke-dasharray="{_DASHES[pen]}"' if pen in _DASHES else ""
        stroke = "" if ink == BLACK else f' stroke="{ink}"'
        self._shapes.append(f'<polyline points="{path}" fill="{fill}" stroke-width="{_PENS[pen]}"{dash}{stroke}/>')
        # Record the grid cells that the stroke crosses, so that labels can avoid them. Every second cell is
        # enough, because a label is six cells high.
        along = [point / _CELL for point in points]
        for start, end in pairwise(along[:]):
            length = abs(end - start)
            self._ink = _within_limit(self._ink + length * _CELL + 1, _MAX_INK)
            if length > 2:
                count = int(length / 2) + 1
                stride = (end - start) / count
                along += [start + stride * step for step in range(1, count)]
        self._inked.update([(floor(point.real), floor(point.imag)) for point in along])

    def polygon(self, *points: complex, pen: str = "heavy", fill: str = GREY) -> None:
        self.line(*points, *points[:2], pen=pen, fill=fill)

    def rectangle(self, corner: complex, opposite: complex, pen: str = "heavy", fill: str = GREY) -> None:
        across = (opposite - corner).real
        self.polygon(corner, corner + across, opposite, opposite - across, pen=pen, fill=fill)

    def circle(self, centre: complex, radius: float, pen: str = "heavy", fill: str = "none") -> None:
        self.line(*arc_points(centre, radius, 0, tau), pen=pen, fill=fill)

    def arc(self, centre: complex, radius: float, start: float, end: float, pen: str = "heavy") -> None:
        self.line(*arc_points(centre, radius, start, end), pen=pen)

    def sector(self, centre: complex, inner: float, outer: float, start: float, end: float, fill: str = GREY) -> None:
        self.polygon(*arc_points(centre, outer, start, end), *arc_points(centre, inner, end, start), fill=fill)

    def pin(self, at: complex) -> None:
        self.circle(at, 3, fill="#fff")

    def ground(self, start: complex, end: complex) -> None:
        """Draw a fixed surface. The hatching is on your right as you go from start to end."""
        self.line(start, end)
        way = rect(1, phase(end - start))
        for far in range(5, int(abs(end - start)) + 1, 5):
            self.line(start + way * far, start + way * (far - 5 - 6j), pen="thin")

    def fulcrum(self, at: complex, toward: complex = -1j) -> None:
        self.polygon(at, at + toward * (18 - 9j), at + toward * (18 + 9j), fill="#fff")
        self.ground(at + toward * (18 - 15j), at + toward * (18 + 15j))
        self.pin(at)

    def lever(self, start: complex, end: complex) -> None:
        way = phase(end - start) + pi / 2
        self.polygon(*arc_points(start, 5, way, way + pi), *arc_points(end, 5, way - pi, way))

    def arrowhead(self, tip: complex, way: complex, size: float = 8, ink: str = BLACK) -> None:
        back = rect(size, phase(-way))
        self.polygon(tip, tip + back * (1 + 0.27j), tip + back * (1 - 0.27j), pen="none", fill=ink)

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
            self._labels.append((text, at, side, ink))

    def force(self, tip: complex, way: complex, text: str) -> None:
        way /= abs(way)
        self.arrow(tip - ARROW * way, tip)
        self.label(text, tip - ARROW * way, -way)

    def rotation(self, centre: complex, radius: float, start: float, end: float, text: str = "") -> None:
        points = arc_points(centre, radius, start, end)
        self.line(*points, pen="thin")
        self.arrowhead(points[-1], points[-1] - points[-3], 9)
        outward = rect(1, (start + end) / 2)
        self.label(text, centre + radius * outward, outward)

    def angle(self, centre: complex, radius: float, start: float, end: float, text: str) -> None:
        self.rotation(centre, radius, start, end, text)
        points = arc_points(centre, radius, start, end)
        self.arrowhead(points[0], points[0] - points[2], 9)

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

    def callout(self, tip: complex, to: complex, text: str) -> None:
        self.line(tip, to, pen="thin")
        self.arrowhead(tip, tip - to)
        self.label(text, to, rect(1, phase(to - tip)))

    def _place(self, text: str, at: complex, side: complex, ink: str) -> bool:
        spans, width = typeset(text)
        wanted = at + complex(side.real * (width / 2 + 4), side.imag * 14)
        move = next((each for each in _LABEL_SHIFTS if self._inked.isdisjoint(_cells(wanted + each, width))), None)
        spot = wanted + (move or 0)
        if move and abs(move) > 24:
            gap = at - spot
            self.line(at, spot + gap / max(abs(gap.real) / (width / 2), abs(gap.imag) / 9, 1), pen="thin")
        self._inked.update(_cells(spot, width))
        place = f'x="{spot.real:.1f}" y="{5 - spot.imag:.1f}"'
        self._shapes.append(f'<text {place} stroke="none" fill="{ink}">{spans}</text>')
        return move is not None

    def finish(self, alt: str) -> Drawing:
        overlaps = tuple(label[0] for label in self._labels if not self._place(*label))
        xs, ys = [x * _CELL for x, _ in self._inked], [-y * _CELL for _, y in self._inked]
        width, height = max(xs) - min(xs) + 14, max(ys) - min(ys) + 14
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{min(xs) - 6} {min(ys) - 8} {width} {height}" '
            f'width="{width}" height="{height}" role="img" stroke="#000" stroke-linejoin="round" font-size="{SIZE}" '
            'font-family="Libertinus Serif, Times New Roman, serif" text-anchor="middle" xml:space="preserve">'
            f"<title>{escape(alt)}</title>{''.join(self._shapes)}</svg>"
        )
        return Drawing(svg, alt, overlaps)
