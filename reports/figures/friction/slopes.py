"""A crate on a ramp, and a journal in its bearing. The angles that are asked for are not drawn to scale."""

from cmath import rect
from math import pi, sin

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import Sketch

_SLOPE = 0.42


def _ramp(sketch: Sketch, scene: Scene, foot: complex, pull_angle: float, pull: str) -> complex:
    """Draw a ramp with its crate, and return the point at which the rope is tied."""
    along = rect(1, _SLOPE)
    top = foot + 170 * along
    sketch.polygon(foot, top, complex(top.real, foot.imag), fill="#eee")
    sketch.polygon(*(foot + along * corner for corner in (75, 119, 119 + 32j, 75 + 32j)))
    sketch.rotation(foot, 42, 0, _SLOPE, scene.symbol("slope_angle", r"\alpha"))
    centre, hook, way = foot + along * (97 + 16j), foot + along * (119 + 16j), rect(1, _SLOPE + pull_angle)
    sketch.line(hook, hook + 56 * way)
    sketch.arrowhead(hook + 64 * way, way, 12)
    sketch.label(pull, hook + 64 * way, 1j)
    sketch.line(centre, centre - 66j)
    sketch.arrowhead(centre - 74j, -1j, 12)
    sketch.label(scene.label("load"), centre - 74j, -1j)
    return hook


@figure
def incline(scene: Scene) -> Drawing:
    """The crate held on the smooth ramp, and hauled up the rough one."""
    sketch, angle = Sketch(), scene["holding_angle"]
    hook = _ramp(sketch, scene, 0, angle, scene.label("holding_force"))
    sketch.line(hook, hook + rect(58, _SLOPE), pen="hidden")
    sketch.arc(hook, 42, _SLOPE, _SLOPE + angle, pen="thin")
    sketch.label(scene.label("holding_angle"), hook + rect(50, _SLOPE + angle / 2) + 4j, 1)
    _ramp(sketch, scene, 215, 0, scene.symbol("effort", "P"))
    sketch.label("smooth, at rest", 78 - 56j)
    sketch.label("rough, moving up", 293 - 56j)
    sketch.label("slope not to scale", 185 - 80j)
    return sketch.finish(
        "Two ramps of the same slope. On the smooth one a rope holds a crate, pulling at an angle above the surface. "
        "On the rough one the pull is parallel to the surface."
    )


@figure
def journal(scene: Scene) -> Drawing:
    """Turning clockwise, the journal rolls up the right of its bearing until it slips."""
    radius, clearance, lean = 66, 10, 0.36
    outward = rect(1, lean - pi / 2)
    bearing, contact = -clearance * outward, radius * outward
    sketch = Sketch()
    sketch.circle(bearing, radius + clearance + 14, fill="#ccc")
    sketch.circle(bearing, radius + clearance, fill="#fff")
    sketch.circle(0, radius, fill="#eee")
    sketch.circle(0, radius * sin(lean), pen="hidden")
    sketch.line(contact, contact.real + 26j, pen="centre")
    sketch.force(contact, 1j, "reaction")
    sketch.line(106j, 8j)
    sketch.arrowhead(0, -1j, 12)
    sketch.label(scene.label("load"), 106j, 1j)
    sketch.rotation(0, 50, 3.8, 2.2)
    sketch.callout(rect(radius * sin(lean), 0.5), rect(104, 0.5), "friction circle")
    sketch.callout(rect(radius, -0.3), rect(104, -0.3), scene.label("journal_diameter"))
    sketch.label("not to scale", -80 - 100j)
    return sketch.finish(
        "A journal turns clockwise in a loose bearing, and touches it a little to the right of the bottom. The load "
        "acts down through the journal's axis. The upward reaction is tangent to a small friction circle about it."
    )


@figure
def block_on_plank(scene: Scene) -> Drawing:
    sketch, slope = Sketch(), scene["slope_angle"]
    along = rect(1, slope)
    sketch.ground(-20 - 8j, 250 - 8j)
    sketch.polygon(*(along * corner for corner in (0, 230, 230 - 7j, -7j)), fill="#eee")
    sketch.polygon(*(along * corner for corner in (140, 192, 192 + 36j, 140 + 36j)))
    sketch.pin(-4j)
    sketch.angle(-8j, 120, 0, slope, scene.label("slope_angle"))
    sketch.label(scene.label("load"), along * (166 + 40j), along * 1j)
    return sketch.finish("A block lies on a plank. The plank is hinged to the floor at its left end, and is tilted.")
