"""What the figures of band, block and shoe brakes share. The drum's centre is at the origin."""

from cmath import rect
from itertools import pairwise

from reports.figures import Scene
from reports.figures.kit import GREY, Sheet

CLOCKWISE, ANTICLOCKWISE = -1, 1
LINING = "#999"


def drum(sheet: Sheet, radius: float) -> None:
    sheet.circle(0, radius, fill="#f4f4f4")
    sheet.pin(0)


def drum_size(sheet: Sheet, scene: Scene, radius: float, angle: float, reach: float = 24) -> None:
    """Point at the rim from outside, with the radius or the diameter, whichever is given."""
    text = scene.label(scene.pick("drum_diameter", "drum_radius"))
    sheet.callout(rect(radius, angle), rect(radius + reach, angle), text)


def turning(sheet: Sheet, radius: float, middle: float, sense: int, text: str = "") -> str:
    """An arrow for the way that the drum turns, and a sentence that says so. A sense of 0 is either way."""
    half = min(26 / radius, 1)
    if not sense:
        sheet.angle(0, radius, middle - half, middle + half, text)
        return "The drum can turn either way."
    sheet.rotation(0, radius, middle - sense * half, middle + sense * half, text)
    return f"The drum turns {'clockwise' if sense == CLOCKWISE else 'anticlockwise'}."


def bar(sheet: Sheet, *points: complex, half_width: float = 4) -> None:
    """A rigid bent bar along these points, with mitred corners."""
    points = tuple(point for at, point in enumerate(points) if not at or abs(point - points[at - 1]) > 0.5)
    ways = [(end - start) / abs(end - start) for start, end in pairwise(points)]
    points = (points[0] - ways[0] * half_width, *points[1:-1], points[-1] + ways[-1] * half_width)
    sides = [
        half_width * 1j * (before + after) / max(1 + (before / after).real, 0.3)
        for before, after in zip((ways[0], *ways), (*ways, ways[-1]), strict=True)
    ]
    edges = [(point + side, point - side) for point, side in zip(points, sides, strict=True)]
    sheet.polygon(*(left for left, _ in edges), *(right for _, right in reversed(edges)), fill=GREY)


def force_label(scene: Scene, name: str) -> str:
    """An applied force with its value if that is given, and otherwise just its symbol."""
    return scene.label(name) if name in scene else "F"
