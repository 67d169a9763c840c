"""Involute gears in mesh. The pitch point is at the origin."""

from cmath import rect
from math import acos, cos, pi, sin, tan, tau

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import GREY, Sketch

CENTRES = 150
"""The distance between the centres of two whole gears, in px."""
_FLANK_POINTS = 4
_MOST_TEETH = 150


def _involute(angle: float) -> float:
    return tan(angle) - angle


def toothed_outline(
    centre: complex, radius: float, teeth: int, pressure_angle: float, tooth_at: float
) -> list[complex]:
    """Return the outline of a gear with involute teeth of standard height. One tooth points at the angle `tooth_at`."""
    module, base = 2 * radius / teeth, radius * cos(pressure_angle)
    root, tip = radius - 1.25 * module, radius + module
    radii = [root + (tip - root) * step / (_FLANK_POINTS - 1) for step in range(_FLANK_POINTS)]
    at_base = pi / (2 * teeth) + _involute(pressure_angle)
    flank = [(each, max(at_base - _involute(acos(base / max(each, base))), 0)) for each in radii]
    tooth = [*((each, -half) for each, half in flank), *reversed(flank)]
    return [centre + rect(each, tooth_at + at * tau / teeth + half) for at in range(teeth) for each, half in tooth]


@figure
def mesh(scene: Scene) -> Drawing:
    teeth = [min(round(scene[name]), _MOST_TEETH) for name in ("pinion_teeth", "wheel_teeth")]
    pinion, wheel = (CENTRES * count / sum(teeth) for count in teeth)
    angle, sketch = scene["pressure_angle"], Sketch()
    for centre, radius, count, tooth_at, fill in (
        (-pinion, pinion, teeth[0], 0, GREY),
        (wheel, wheel, teeth[1], pi + pi / teeth[1], "#f4f4f4"),
    ):
        sketch.polygon(*toothed_outline(centre, radius, count, angle, tooth_at), pen="light", fill=fill)
        sketch.circle(centre, radius, pen="centre")
        sketch.pin(centre)
    reach, action = max(pinion, wheel) + 26, rect(1, pi / 2 - angle)
    sketch.line(-0.6j * reach, 1j * (reach + 6), pen="thin")
    sketch.line(-0.6 * reach * action, (reach + 22) * action, pen="light")
    sketch.angle(0, reach, pi / 2 - angle, pi / 2, "")
    sketch.label(scene.label("pressure_angle"), 1j * (reach + 2), -1)
    sketch.label("line of action", (reach + 16) * action, 1)
    sketch.rotation(-pinion, pinion + 20, pi - 0.5, pi + 0.5, scene.symbol("pinion_speed", "driver"))
    sketch.label(scene.label("pinion_teeth"), -pinion - 1j * (pinion + 10), -1j)
    sketch.label(scene.label("wheel_teeth"), wheel + 6j, 1j)
    return sketch.finish(
        "A pinion, on the left, turns anticlockwise and drives a wheel. "
        "The line of action passes through the pitch point, at the pressure angle to the common tangent."
    )


@figure
def interference(scene: Scene) -> Drawing:
    return contact_geometry(scene, at_limit=True).finish(
        "The line of action touches the pinion's base circle at M. The wheel's tip circle just reaches M."
    )


def contact_geometry(scene: Scene, *, at_limit: bool) -> Sketch:
    """The triangles that give the path of contact. The proportions are typical ones, with the angle widened."""
    pinion, wheel, angle = 150, 185, 0.55
    sketch, along = Sketch(), rect(1, angle)
    first, second = -1j * pinion, 1j * wheel
    near, far = -pinion * sin(angle) * along, wheel * sin(angle) * along
    for centre, radius, end, facing in ((first, pinion, near, pi / 2), (second, wheel, far, -pi / 2)):
        sketch.arc(centre, radius, facing - 0.8, facing + 0.8, pen="centre")
        if centre == first or not at_limit:
            sketch.arc(centre, radius * cos(angle), facing + 0.3, facing + 1.05, pen="hidden")
            sketch.line(centre, end, pen="thin")
            inward, back = 8 * (centre - end) / abs(centre - end), -8 * end / abs(end)
            sketch.line(end + inward, end + inward + back, end + back, pen="thin")
    sketch.line(first, second, pen="centre")
    sketch.line(near, far, pen="light")
    sketch.angle(first, 48, pi / 2, pi / 2 + angle, scene.symbol("pressure_angle"))
    start = near if at_limit else 0.66 * near
    sketch.arc(second, abs(start - second), -pi / 2 - 0.6, -pi / 2 + 0.5, pen="light")
    sketch.line(second, start, pen="thin")
    wheel_tip = second + rect(abs(start - second), -pi / 2 + 0.46)
    sketch.callout(wheel_tip, wheel_tip + 34, "wheel's tip")
    sketch.label("base circle", first + rect(pinion * cos(angle), pi / 2 + 1.05), -1j)
    sketch.label("pitch circle", first + rect(pinion, pi / 2 - 0.8), -1j)
    points = {"O_1": (first, 1), "O_2": (second, 1j), "M": (near, -1 + 0.4j), "P": (0, -0.9 + 1.2j)}
    if not at_limit:
        end = 0.58 * far
        sketch.arc(first, abs(end - first), pi / 2 - 0.45, pi / 2 + 0.6, pen="light")
        pinion_tip = first + rect(abs(end - first), pi / 2 + 0.22)
        sketch.callout(pinion_tip, pinion_tip - 26 + 46j, "pinion's tip")
        sketch.line(first, end, pen="thin")
        sketch.line(start, end, pen="band")
        points |= {"N": (far, 1 - 0.5j), "K": (start, 0.3 - 1j), "L": (end, 0.3 + 1j)}
    for name, (at, side) in points.items():
        sketch.pin(at)
        sketch.label(name, at, side)
    return sketch
