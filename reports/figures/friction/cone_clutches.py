"""Cone clutches in section. The cone enters its cup from the right."""

from cmath import rect
from math import cos, radians, sin, tan

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import Sheet
from reports.figures.shafts import shaft, spin

_MEAN = 70
_WIDTH = 46
LAYOUT = "A cone is pushed along its axis into a matching cup, and bears on it over a narrow sloping face."


def cone_in_cup(sheet: Sheet, scene: Scene, left: float = -120) -> tuple[complex, complex]:
    """Draw them about x = 0, with the angle and the axial force. Returns the face's small and large ends."""
    angle = min(max(scene["semi_angle"], radians(5)), radians(40))
    small, large = (_MEAN * 1j + rect(_WIDTH / 2, angle) * way for way in (-1, 1))
    back = small - 10 * complex(1, tan(angle))
    shaft(sheet, left, back.real - 9)
    shaft(sheet, large.real, 95)
    cup = (back - 9 + (9 - 9 * tan(angle)) * 1j, large + 9j, large, back)
    hatched(sheet, *cup, *(point.conjugate() for point in reversed(cup)))
    sheet.polygon(small, large, large.conjugate(), small.conjugate())
    sheet.line(left - 7, 98, pen="centre")
    _angle(sheet, scene, back, angle)
    force = scene.pick(*(name for name in ("running_force", "axial_force", "engaging_force") if name in scene))
    sheet.force(100, -1, "")
    sheet.label(scene.label(force), 106 + 14j, 1)
    return small, large


def _angle(sheet: Sheet, scene: Scene, back: complex, angle: float) -> None:
    """The face produced toward its apex, and the angle to the axis or across to the other side."""
    included = "cone_angle" in scene
    apex, far = back.real - back.imag / tan(angle), back.imag / sin(angle) - 34
    for way in (angle, -angle) if included else (angle,):
        sheet.line(apex + rect(far + 34, way), apex + rect(far - 8, way), pen="thin")
    sheet.angle(apex, far, -angle if included else 0, angle, "")
    text = scene.label("cone_angle" if included else "semi_angle")
    sheet.label(text, complex(apex + far * cos(angle * 0.8), far * sin(angle * 0.8)), -1)


def across(sheet: Sheet, scene: Scene, name: str, point: complex, x: float, leader: float = 0) -> None:
    """The diameter through a point of the face, or its radius, dimensioned at `x`."""
    other = point.conjugate() if name.endswith("diameter") else complex(point.real)
    for each in (point, other):
        if each.imag:
            sheet.line(each, complex(x + 4, each.imag), pen="thin")
    sheet.dimension(complex(x, other.imag), complex(x, point.imag), 0, "")
    beside = complex(x, point.imag * 0.68)
    if leader:
        sheet.line(beside, beside + leader, pen="thin")
    sheet.label(scene.label(name), beside + leader, 1)


@figure
def clutch(scene: Scene) -> Drawing:
    sheet = Sheet()
    small, large = cone_in_cup(sheet, scene)
    if "speed" in scene:
        spin(sheet, -108, scene.label("speed"), across=-1j)
    if "axial_length" in scene:
        across(sheet, scene, "large_diameter", large, 84)
        across(sheet, scene, "small_diameter", small.conjugate(), 50, leader=42)
        sheet.dimension(complex(small.real, large.imag), large, 26, scene.label("axial_length"))
        sheet.line(small, complex(small.real, large.imag + 8), pen="thin")
    elif "face_width" in scene:
        sheet.dimension(small, large, 26, scene.label("face_width"))
        across(sheet, scene, scene.pick("mean_diameter", "mean_radius"), _MEAN * 1j, 84)
    if "radial_width" in scene:
        across(sheet, scene, "outer_radius", large.conjugate(), 38)
        across(sheet, scene, "inner_radius", small, 38)
    sheet.label("not to scale", -_MEAN * 1j - 44j)
    marked = "included angle, from side to side," if "cone_angle" in scene else "angle between the face and the axis"
    return sheet.finish(f"Section of a cone clutch. {LAYOUT} The {marked} is marked.")
