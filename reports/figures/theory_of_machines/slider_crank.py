"""The slider-crank. It is laid out along +x from the crankshaft, and then turned to lie along its line of stroke."""

from cmath import phase, rect
from math import asin, cos, pi, sin, tau

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import Sketch

LEVEL, UPRIGHT = 1 + 0j, 1j
"""The direction from the crankshaft to the piston."""


def _mechanism(scene: Scene, way: complex, length: float) -> Sketch:
    scale = length / (scene["crank_radius"] + scene["rod_length"])
    radius, rod, angle = scale * scene["crank_radius"], scale * scene["rod_length"], scene["crank_angle"] % tau
    lean = asin(radius * sin(angle) / rod)
    pin, piston = way * rect(radius, angle), way * (radius * cos(angle) + rod * cos(lean))
    axis, above = phase(way), 1 if sin(angle) >= 0 else -1
    sketch = Sketch()
    sketch.line(-way * (radius + 10), piston + way * 24, pen="centre")
    sketch.circle(0, radius, pen="centre")
    sketch.ground(piston + way * (74 + 19j), piston + way * (-36 + 19j))
    sketch.ground(piston + way * (-36 - 19j), piston + way * (74 - 19j))
    sketch.rectangle(piston - way * (20 + 17j), piston + way * (20 + 17j))
    sketch.fulcrum(0, -1j if way == UPRIGHT else -1j * above)
    sketch.lever(0, pin)
    sketch.lever(pin, piston)
    for joint in (0j, pin, piston):
        sketch.pin(joint)
    sketch.rotation(0, 0.55 * radius, axis, axis + angle, "")
    sketch.callout(
        rect(0.55 * radius, axis + min(angle / 2, 0.4)), way * (radius + 30 - 34j), scene.label("crank_angle")
    )
    sketch.callout(0.6 * pin, 0.6 * pin + rect(radius, axis + angle + above * 1.1), scene.label("crank_radius"))
    sketch.dimension(pin, piston, 34 * above, scene.label("rod_length"))
    start = axis - above * 2.0 - 0.3 if way == LEVEL else -pi / 2 - 0.3
    sketch.rotation(0, radius + 12, start, start + 0.6, scene.label("crank_speed"))
    if "net_pressure" in scene:
        sketch.force(piston + way * 22, -way, "")
        sketch.label(scene.label("net_pressure"), piston + (58 + 28j if way == LEVEL else 76j), 1j)
        sketch.label(scene.label("bore"), piston + way * (24 - 28j), -1j * way)
    return sketch


@figure
def horizontal(scene: Scene) -> Drawing:
    return _mechanism(scene, LEVEL, 250).finish(
        "A crank turns anticlockwise, and a connecting rod joins it to a piston on its right. The crank's angle is "
        "measured from the line to the piston."
    )


@figure
def vertical(scene: Scene) -> Drawing:
    return _mechanism(scene, UPRIGHT, 250).finish(
        "A crank turns anticlockwise, and a connecting rod joins it to a piston above it. The crank's angle is "
        "measured from the upward vertical."
    )
