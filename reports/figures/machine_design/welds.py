"""Fillet-welded joints, seen square to the plates. A weld is a dark strip."""

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import Sketch

ANGLE_WIDTH, ANGLE_LENGTH = 90, 240
"""The drawn angle, in px. Its heel is on the x axis."""
HEEL_WELD, TOE_WELD = 140, 90
"""The welds' lengths are answers, so they are not to scale."""
_LIGHT, _WELD = "#f2f2f2", "#555"


def _weld(sketch: Sketch, start: complex, length: float, side: complex) -> None:
    sketch.rectangle(start, start + length + 6 * side, pen="thin", fill=_WELD)


def welded_angle(sketch: Sketch, scene: Scene) -> complex:
    """Draw the angle and its welds, and return the point where the load acts."""
    sketch.rectangle(0, complex(ANGLE_LENGTH, ANGLE_WIDTH), fill=_LIGHT)
    sketch.rectangle(0, ANGLE_LENGTH + 8j, fill="#bbb")
    _weld(sketch, 0, HEEL_WELD, -1j)
    _weld(sketch, ANGLE_WIDTH * 1j, TOE_WELD, 1j)
    height = ANGLE_WIDTH * scene["centroid_distance"] / scene["connected_leg_width"]
    sketch.line(height * 1j, complex(ANGLE_LENGTH, height), pen="centre")
    return complex(ANGLE_LENGTH, height)


@figure
def angle(scene: Scene) -> Drawing:
    sketch, top = Sketch(), ANGLE_WIDTH * 1j
    sketch.polygon(-20 - 18j, 165 - 18j, 165 + top + 18j, -20 + top + 18j, pen="light")
    load = welded_angle(sketch, scene)
    sketch.arrow(load, load + 70)
    sketch.label(scene.label("load"), load + 56 + 2j, 1j)
    sketch.dimension(0, top, 36, scene.label("connected_leg_width"))
    sketch.dimension(load.real, load, -16, scene.label("centroid_distance"))
    sketch.dimension(0, HEEL_WELD, -32, scene.symbol("heel_weld_length"))
    sketch.dimension(top, top + TOE_WELD, 32, scene.symbol("toe_weld_length"))
    sketch.label("heel", 205, -1j)
    sketch.label("toe", 205 + top, 1j)
    sketch.callout(140 + top + 10j, 160 + top + 36j, "gusset")
    return sketch.finish(
        "An angle lies on a gusset plate, with a weld along its heel and another along its toe. "
        "The load pulls along the angle, nearer to the heel."
    )


def _weld_end(scene: Scene) -> tuple[complex, float]:
    """Return the top weld's end on the load's side, measured from the centroid, and the load's arm. Both are in px."""
    half = scene["weld_length"] / 2
    scale = min(260 / (half + max(scene["eccentricity"], half)), 130 / scene["weld_spacing"])
    return scale * complex(half, scene["weld_spacing"] / 2), scale * scene["eccentricity"]


def welded_plate(sketch: Sketch, scene: Scene) -> tuple[complex, complex]:
    """Draw the plate about the welds' centroid. Return the top weld's right end, and where the load acts."""
    end, arm = _weld_end(scene)
    sketch.rectangle(-end, complex(max(arm, end.real) + 12, end.imag), fill=_LIGHT)
    _weld(sketch, -end.conjugate(), 2 * end.real, 1j)
    _weld(sketch, -end, 2 * end.real, -1j)
    sketch.line(-6, 6, pen="thin")
    sketch.line(-6j, 6j, pen="thin")
    sketch.label("G", -2, -1)
    return end, complex(arm, end.imag)


@figure
def pair(scene: Scene) -> Drawing:
    sketch, (end, _) = Sketch(), _weld_end(scene)
    sketch.rectangle(-end - 16 - 20j, end + 20j, pen="light")
    end, load = welded_plate(sketch, scene)
    sketch.force(load, -1j, scene.label("load"))
    sketch.line(0, end.imag * 1j + 8j, pen="centre")
    sketch.dimension(end.imag * 1j, load, 32, scene.label("eccentricity"))
    sketch.dimension(-end, end.conjugate(), -34, scene.label("weld_length"))
    sketch.dimension(-end, -end.conjugate(), 32, scene.label("weld_spacing"))
    return sketch.finish(
        "A plate is welded to a column along its top and bottom edges. A load acts downwards, out to the right."
    )
