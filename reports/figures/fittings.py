"""Standard parts for any figure: hatched sections, springs, weights and a plot's axes."""

from cmath import phase, rect
from collections.abc import Sequence
from itertools import pairwise
from math import ceil, floor, pi

from reports.figures.kit import GREY, Sketch, reused

_HATCH_PITCH = 5


@reused
def hatched(sketch: Sketch, *points: complex, slant: float = pi / 4) -> None:
    """Draw a hatched polygon. Give neighbouring pieces opposite slants."""
    sketch.polygon(*points, fill="#fff")
    turn = rect(1, slant)
    turned = [point / turn for point in (*points, points[0])]
    heights = [point.imag / _HATCH_PITCH for point in turned]
    for height in (level * _HATCH_PITCH for level in range(ceil(min(heights)), floor(max(heights)) + 1)):
        edges = [(a, b) for a, b in pairwise(turned) if (a.imag <= height) != (b.imag <= height)]
        crossings = sorted(a.real + (b - a).real * (height - a.imag) / (b - a).imag for a, b in edges)
        for enter, leave in zip(crossings[::2], crossings[1::2], strict=True):
            sketch.line(complex(enter, height) * turn, complex(leave, height) * turn, pen="thin")


@reused
def bar(sketch: Sketch, *points: complex, half_width: float = 4) -> None:
    """Draw a rigid bent bar along these points, with mitred corners."""
    points = tuple(point for at, point in enumerate(points) if not at or abs(point - points[at - 1]) > 0.5)
    ways = [(end - start) / abs(end - start) for start, end in pairwise(points)]
    points = (points[0] - ways[0] * half_width, *points[1:-1], points[-1] + ways[-1] * half_width)
    sides = [
        half_width * 1j * (before + after) / max(1 + (before / after).real, 0.3)
        for before, after in zip((ways[0], *ways), (*ways, ways[-1]), strict=True)
    ]
    edges = [(point + side, point - side) for point, side in zip(points, sides, strict=True)]
    sketch.polygon(*(left for left, _ in edges), *(right for _, right in reversed(edges)), fill=GREY)


@reused
def spring(sketch: Sketch, start: complex, end: complex, coils: int = 5, width: float = 10) -> None:
    span, across = end - start, rect(width / 2, phase(end - start) + pi / 2)
    peaks = (start + span * (0.12 + 0.76 * (at + 0.5) / (2 * coils)) + across * (-1) ** at for at in range(2 * coils))
    sketch.line(start, start + span * 0.12, *peaks, end - span * 0.12, end, pen="light")


@reused
def weight(sketch: Sketch, hook: complex, text: str, drop: float = 24, side: complex = 1) -> None:
    """Draw a weight that hangs `drop` below its hook, labelled on one side."""
    top = hook - drop * 1j
    sketch.line(hook, top, pen="light")
    sketch.rectangle(top - 14, top + 14 - 24j)
    sketch.label(text, top - 12j + 14 * side, side)


def plot(
    sketch: Sketch,
    curve: Sequence[complex],
    level: float,
    ticks: Sequence[tuple[float, str]],
    titles: tuple[str, str],
) -> None:
    """Draw a graph, shaded between the curve and a dashed line at `level`. Sizes are in px; titles are x, then y."""
    right, heights = curve[-1].real, [0, level, *(point.imag for point in curve)]
    bottom, top = min(heights), max(heights) + 22
    sketch.polygon(complex(curve[0].real, level), *curve, complex(right, level), pen="none", fill=GREY)
    sketch.line(level * 1j, complex(right, level), pen="hidden")
    sketch.line(*curve)
    for start, end in ((0j, right + 22 + 0j), (bottom * 1j, top * 1j)):
        sketch.line(start, end, pen="light")
        sketch.arrowhead(end, end - start)
    for x, text in ticks:
        sketch.line(x + 2j, x - 4j, pen="thin")
        sketch.label(text, complex(x, bottom - 4), -1j)
    sketch.label(titles[0], complex(right / 2, bottom - (26 if ticks else 4)), -1j)
    sketch.label(titles[1], top * 1j, 1j)
