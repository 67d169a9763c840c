"""Caliper disc brakes."""

from cmath import rect
from math import pi, tau

from reports.figures import Drawing, Scene, figure
from reports.figures.friction.drums import LINING, drum
from reports.figures.kit import Sketch

_OUTER = 92
_EDGE = 225
"""Where the edge view stands, in px to the right of the face view's centre."""


def _edge_view(sketch: Sketch, inner: float, way: int, force: str) -> None:
    """Draw two pads with their pistons: above the axis if `way` is 1, and below it if -1."""
    middle = way * (inner + _OUTER) / 2 * 1j + _EDGE
    for side in (1, -1):
        sketch.rectangle(complex(_EDGE + 4 * side, way * inner), complex(_EDGE + 12 * side, way * _OUTER), fill=LINING)
        sketch.rectangle(middle + 12 * side - 11j, middle + 28 * side + 11j)
        sketch.force(middle + 28 * side, -side, force)


@figure
def caliper(scene: Scene) -> Drawing:
    sketch, half = Sketch(), scene["pad_angle"] / 2
    inner = _OUTER * scene["inner_radius"] / scene["outer_radius"]
    calipers = min(max(round(scene["pad_count"]) // 2, 1), 8) if "pad_count" in scene else 1
    drum(sketch, _OUTER + 5)
    for middle in (pi / 2 + tau * at / calipers for at in range(calipers)):
        sketch.sector(0, inner, _OUTER, middle - half, middle + half, fill=LINING)
    sketch.line(rect(_OUTER + 22, pi / 2 - half), 0, rect(_OUTER + 22, pi / 2 + half), pen="thin")
    sketch.angle(0, _OUTER + 16, pi / 2 - half, pi / 2 + half, scene.label("pad_angle"))
    for name, radius, side in (("inner_radius", inner, -1), ("outer_radius", _OUTER, 1)):
        tip = rect(radius, pi / 2 - side * half * 0.6)
        sketch.line(0, tip, pen="thin")
        sketch.arrowhead(tip, tip)
        sketch.label(scene.label(name), 8 * side + 0j, side)
    sketch.rectangle(complex(_EDGE - 4, -_OUTER - 5), complex(_EDGE + 4, _OUTER + 5), fill="#f4f4f4")
    sketch.line(_EDGE - 36, _EDGE + 36, pen="centre")
    for way in (1, -1)[:calipers]:
        _edge_view(sketch, inner, way, scene.symbol("pad_force", "F"))
    piston = complex(_EDGE + 22, (inner + _OUTER) / 2 + 11)
    sketch.callout(piston, complex(_EDGE + 22, _OUTER + 16), f"piston {scene.label('cylinder_diameter')}")
    face = "Seen along its axis, a disc is partly covered by a pad shaped as a sector of a ring."
    return sketch.finish(f"{face} Seen from its edge, it lies between opposed pads, each pushed by its own piston.")
