"""What clutches and thrust bearings share: a shaft seen from the side, and the ring on which they rub."""

from math import cos, pi, sin

from reports.figures import Scene
from reports.figures.fittings import hatched
from reports.figures.kit import Sheet

LINING = "#888"
SHAFT_RADIUS = 7


def shaft(sheet: Sheet, start: float, end: float) -> None:
    sheet.rectangle(start - SHAFT_RADIUS * 1j, end + SHAFT_RADIUS * 1j, pen="light", fill="#fff")


def spin(sheet: Sheet, at: complex, text: str, radius: float = 18, across: complex = 1j) -> None:
    """An arrow that curls round a shaft, labelled on the side `across` from its axis."""
    turns = [pi * (step / 12 - 0.75) for step in range(19)]
    points = [at + across * radius * complex(sin(turn), 0.35 * cos(turn)) for turn in turns]
    sheet.line(*points, pen="light")
    way = points[-1] - points[-2]
    sheet.head(points[-1] + 5 * way / abs(way), way)
    sheet.label(text, at + across * (radius + 2), across)


def mirrored(sheet: Sheet, *points: complex, slant: float = pi / 4) -> None:
    """A turned piece in section, above the horizontal axis and again below it."""
    hatched(sheet, *points, slant=slant)
    hatched(sheet, *(point.conjugate() for point in points), slant=slant)


def corners(corner: complex, opposite: complex) -> tuple[complex, ...]:
    return corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)


def bore(scene: Scene) -> float:
    """The ring's inner radius as a share of its outer, kept to what can be drawn."""
    # Where the share is itself the answer, a typical one stands in for it.
    share = 0.6 if "bore_fraction" in scene else scene.radius("inner") / scene.radius("outer")
    return min(max(share, 0.3), 0.85)


def size_of(scene: Scene, edge: str) -> str:
    """The name of the `inner` or `outer` edge's size, as the problem states it or asks for it."""
    return scene.pick(f"{edge}_diameter", f"{edge}_radius")


def face(sheet: Sheet, scene: Scene, centre: complex, outer: float) -> None:
    """The rubbing ring seen along the axis, with its outer size above and its inner size below."""
    inner = outer * bore(scene)
    sheet.circle(centre, outer, fill="#bbb")
    sheet.circle(centre, inner, fill="#fff")
    sheet.line(centre - outer - 5, centre + outer + 5, pen="centre")
    sheet.line(centre - (outer + 5) * 1j, centre + (outer + 5) * 1j, pen="centre")
    for edge, radius, side in (("outer", outer, 1), ("inner", inner, -1)):
        name = size_of(scene, edge)
        start = centre - radius if name.endswith("diameter") else centre
        sheet.dimension(start, centre + radius, side * (outer + 12), scene.label(name))
