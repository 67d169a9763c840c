"""Cone clutches in section. The cone enters its cup from the right."""

from cmath import rect
from math import cos, radians, sin, tan

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import Sketch
from reports.figures.shafts import shaft, shaft_rotation

_MEAN = 70
_WIDTH = 46
_TYPICAL_ANGLE = radians(15)
"""Drawn where the angle is an answer, so that it cannot be measured."""
LAYOUT = "A cone is pushed along its axis into a matching cup, and bears on it over a narrow sloping face."


def cone_in_cup(sketch: Sketch, scene: Scene, left: float = -120) -> tuple[complex, complex]:
    """Draw the cone in its cup at x = 0, with the angle and the axial force. Return the face's small and large ends."""
    is_stated = scene.is_given("semi_angle") or scene.is_given("cone_angle")
    angle = min(max(scene["semi_angle"], radians(5)), radians(40)) if is_stated else _TYPICAL_ANGLE
    small, large = (_MEAN * 1j + rect(_WIDTH / 2, angle) * way for way in (-1, 1))
    back = small - 10 * complex(1, tan(angle))
    shaft(sketch, left, back.real - 9)
    shaft(sketch, large.real, 95)
    cup = (back - 9 + (9 - 9 * tan(angle)) * 1j, large + 9j, large, back)
    hatched(sketch, *cup, *(point.conjugate() for point in reversed(cup)))
    sketch.polygon(small, large, large.conjugate(), small.conjugate())
    sketch.line(left - 7, 98, pen="centre")
    _angle(sketch, scene, back, angle)
    force = scene.pick(*(name for name in ("running_force", "axial_force", "engaging_force") if name in scene))
    sketch.force(100, -1, "")
    sketch.label(scene.label(force), 106 + 14j, 1)
    return small, large


def _angle(sketch: Sketch, scene: Scene, back: complex, angle: float) -> None:
    """Extend the face towards the apex, and mark the semi-angle or the included angle, whichever is given."""
    included = "cone_angle" in scene
    apex, far = back.real - back.imag / tan(angle), back.imag / sin(angle) - 34
    for way in (angle, -angle) if included else (angle,):
        sketch.line(apex + rect(far + 34, way), apex + rect(far - 8, way), pen="thin")
    sketch.angle(apex, far, -angle if included else 0, angle, "")
    text = scene.label("cone_angle" if included else "semi_angle")
    sketch.label(text, complex(apex + far * cos(angle * 0.8), far * sin(angle * 0.8)), -1)


def radial_dimension(sketch: Sketch, scene: Scene, name: str, point: complex, x: float, leader: float = 0) -> None:
    """Dimension the diameter or the radius of a point on the face, with the dimension line at `x`."""
    other = point.conjugate() if name.endswith("diameter") else complex(point.real)
    for each in (point, other):
        if each.imag:
            sketch.line(each, complex(x + 4, each.imag), pen="thin")
    sketch.dimension(complex(x, other.imag), complex(x, point.imag), 0, "")
    beside = complex(x, point.imag * 0.68)
    if leader:
        sketch.line(beside, beside + leader, pen="thin")
    sketch.label(scene.label(name), beside + leader, 1)


@figure
def clutch(scene: Scene) -> Drawing:
    sketch = Sketch()
    small, large = cone_in_cup(sketch, scene)
    if "speed" in scene:
        shaft_rotation(sketch, -108, "", across=-1j)
        sketch.label(scene.label("speed"), -88 - 34j, -1)
    if "axial_length" in scene:
        radial_dimension(sketch, scene, "large_diameter", large, 84)
        radial_dimension(sketch, scene, "small_diameter", small.conjugate(), 50, leader=42)
        sketch.dimension(complex(small.real, large.imag), large, 26, scene.label("axial_length"))
        sketch.line(small, complex(small.real, large.imag + 8), pen="thin")
    elif "face_width" in scene:
        sketch.dimension(small, large, 26, scene.label("face_width"))
        radial_dimension(sketch, scene, scene.pick("mean_diameter", "mean_radius"), _MEAN * 1j, 84)
    if "radial_width" in scene:
        radial_dimension(sketch, scene, "outer_radius", large.conjugate(), 38)
        radial_dimension(sketch, scene, "inner_radius", small, 38)
    sketch.label("not to scale", -_MEAN * 1j - 44j)
    marked = "included angle, from side to side," if "cone_angle" in scene else "angle between the face and the axis"
    return sketch.finish(f"Section of a cone clutch. {LAYOUT} The {marked} is marked.")
