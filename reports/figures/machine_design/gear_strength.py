"""Spur and helical gears, for problems on tooth forces and strength."""

from cmath import rect
from math import pi, tan, tau

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import GREY, Sketch
from reports.figures.shafts import shaft_rotation

_LIGHT = "#f2f2f2"
_TOOTH = ((-0.33, -1.25), (-0.3, -0.4), (-0.24, 0.1), (-0.11, 1), (0.11, 1), (0.24, 0.1), (0.3, -0.4), (0.33, -1.25))
"""The corners of a tooth: round the gear in pitches, and out from the pitch circle in modules."""
_MOST_TEETH = 160


def toothed_wheel(sketch: Sketch, centre: complex, radius: float, teeth: int, first: float, fill: str = GREY) -> None:
    """Draw a spur gear and its pitch circle. `first` is the direction of one tooth."""
    module, pitch = 2 * radius / teeth, tau / teeth
    outline = [
        centre + rect(radius + out * module, first + (tooth + along) * pitch)
        for tooth in range(teeth)
        for along, out in _TOOTH
    ]
    sketch.polygon(*outline, pen="light", fill=fill)
    sketch.circle(centre, radius, pen="centre")
    sketch.pin(centre)


@figure
def spur_pair(scene: Scene) -> Drawing:
    pinion_teeth = min(round(scene["pinion_teeth"]), _MOST_TEETH)
    gear_teeth = min(round(scene.get("gear_teeth", 2 * pinion_teeth)), _MOST_TEETH)
    sketch, span = Sketch(), 150
    pinion = span * pinion_teeth / (pinion_teeth + gear_teeth)
    toothed_wheel(sketch, 0, pinion, pinion_teeth, 0)
    toothed_wheel(sketch, span, span - pinion, gear_teeth, pi + pi / gear_teeth, _LIGHT)
    sketch.rotation(0, pinion + 16, pi + 0.6, pi - 0.6, scene.label("pinion_speed"))
    sketch.label("pinion", -10 + (pinion + 8) * 1j, 1j)
    sketch.label("gear", span + 8j, 1j)
    return sketch.finish("A small spur pinion turns clockwise, and drives a larger gear.")


@figure
def helical_pinion(scene: Scene) -> Drawing:
    sketch, half_face, radius = Sketch(), 36, 70
    helix = min(scene["helix_angle"], 1.0)
    rise = half_face * tan(helix)
    sketch.rectangle(-90 - 10j, 70 + 10j, pen="light", fill="#fff")
    sketch.rectangle(complex(-half_face, -radius), complex(half_face, radius))
    for middle in range(-132, 133, 12):
        # Each tooth is a slanted line, cut off at the top and the bottom of the pinion.
        low, high = max(middle - rise, -radius), min(middle + rise, radius)
        if rise and low < high:
            sketch.line(*(complex((y - middle) / rise * half_face, y) for y in (low, high)), pen="thin")
    sketch.line(-98, 140, pen="centre")
    sketch.line(0, rect(140, helix), pen="light")
    sketch.angle(0, 120, 0, helix, scene.label("helix_angle"))
    shaft_rotation(sketch, -66, scene.symbol("pinion_speed"), radius=22)
    sketch.dimension(complex(-half_face, -radius), complex(-half_face, radius), 76, scene.symbol("pitch_diameter"))
    return sketch.finish("Seen from the side, the teeth of a helical pinion slant at the helix angle to its axis.")
