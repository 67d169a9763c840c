"""Parts that clutches and thrust bearings share: a shaft seen from the side, and the ring-shaped friction surface."""

from math import cos, pi, sin

from reports.figures import Scene
from reports.figures.fittings import hatched
from reports.figures.kit import Sketch, reused

LINING = "#888"
SHAFT_RADIUS = 7


@reused
def shaft(sketch: Sketch, start: float, end: float) -> None:
    sketch.rectangle(start - SHAFT_RADIUS * 1j, end + SHAFT_RADIUS * 1j, pen="light", fill="#fff")


@reused
def shaft_rotation(
    sketch: Sketch, at: complex, text: str, radius: float = 18, across: complex = 1j, *, both_ways: bool = False
) -> None:
    """Draw an arrow that curls round a shaft. `across` is the direction from the axis to the label."""
    turns = [pi * (step / 12 - 0.75) for step in range(19)]
    points = [at + across * radius * complex(sin(turn), 0.35 * cos(turn)) for turn in turns]
    sketch.line(*points, pen="light")
    ends = [(points[-1], points[-1] - points[-2]), (points[0], points[0] - points[1])]
    for end, way in ends if both_ways else ends[:1]:
        sketch.arrowhead(end + 5 * way / abs(way), way)
    sketch.label(text, at + across * (radius + 2), across)


@reused
def turned_section(sketch: Sketch, *points: complex, slant: float = pi / 4) -> None:
    """Draw a round part in section: this outline above the horizontal axis, and its mirror image below."""
    hatched(sketch, *points, slant=slant)
    hatched(sketch, *(point.conjugate() for point in points), slant=slant)


def corners(corner: complex, opposite: complex) -> tuple[complex, ...]:
    return corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)


def radius_ratio(scene: Scene) -> float:
    """Return the ring's inner radius divided by its outer radius, limited to what can be drawn clearly."""
    sizes_are_given = all(scene.is_given(edge_size_name(scene, edge)) for edge in ("inner", "outer"))
    if sizes_are_given:
        ratio = scene.radius("inner") / scene.radius("outer")
    elif scene.is_given("radius_ratio"):
        ratio = 1 / scene["radius_ratio"]
    else:
        # The ratio would give an answer away, so a typical one is drawn.
        ratio = 0.6
    return min(max(ratio, 0.3), 0.85)


def edge_size_name(scene: Scene, edge: str) -> str:
    """Return the name of the `inner` or `outer` diameter or radius, whichever the problem uses."""
    return scene.pick(f"{edge}_diameter", f"{edge}_radius")


def ring_face(sketch: Sketch, scene: Scene, centre: complex, outer: float) -> None:
    """Draw the friction ring seen along its axis, with its outer size above and its inner size below."""
    inner = outer * radius_ratio(scene)
    sketch.circle(centre, outer, fill="#bbb")
    sketch.circle(centre, inner, fill="#fff")
    sketch.line(centre - outer - 5, centre + outer + 5, pen="centre")
    sketch.line(centre - (outer + 5) * 1j, centre + (outer + 5) * 1j, pen="centre")
    for edge, radius, side in (("outer", outer, 1), ("inner", inner, -1)):
        name = edge_size_name(scene, edge)
        start = centre - radius if name.endswith("diameter") else centre
        sketch.dimension(start, centre + radius, side * (outer + 12), scene.label(name))
