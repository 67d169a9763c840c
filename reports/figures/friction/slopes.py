"""A crate on a ramp, and a journal in its bearing. The angles that are asked for are not drawn to scale."""

from cmath import rect
from math import pi, sin

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import Sheet

_SLOPE = 0.42


def _ramp(sheet: Sheet, foot: complex, pull_angle: float, pull: str, load: str) -> complex:
    """A ramp with its crate, and the point at which the rope is tied."""
    along = rect(1, _SLOPE)
    top = foot + 170 * along
    sheet.polygon(foot, top, complex(top.real, foot.imag), fill="#eee")
    sheet.polygon(*(foot + along * corner for corner in (75, 119, 119 + 32j, 75 + 32j)))
    sheet.rotation(foot, 42, 0, _SLOPE, r"\alpha")
    centre, hook, way = foot + along * (97 + 16j), foot + along * (119 + 16j), rect(1, _SLOPE + pull_angle)
    sheet.line(hook, hook + 56 * way)
    sheet.head(hook + 64 * way, way, 12)
    sheet.label(pull, hook + 64 * way, 1j)
    sheet.line(centre, centre - 66j)
    sheet.head(centre - 74j, -1j, 12)
    sheet.label(load, centre - 74j, -1j)
    return hook


@figure
def incline(scene: Scene) -> Drawing:
    """The crate held on the smooth ramp, and hauled up the rough one."""
    sheet, angle = Sheet(), scene["holding_angle"]
    hook = _ramp(sheet, 0, angle, scene.label("holding_force"), scene.label("load"))
    sheet.line(hook, hook + rect(58, _SLOPE), pen="hidden")
    sheet.arc(hook, 42, _SLOPE, _SLOPE + angle, pen="thin")
    sheet.label(scene.label("holding_angle"), hook + rect(50, _SLOPE + angle / 2) + 4j, 1)
    _ramp(sheet, 215, 0, "P", scene.label("load"))
    sheet.label("smooth, at rest", 78 - 52j)
    sheet.label("rough, moving up", 293 - 52j)
    sheet.label("slope not to scale", 185 - 74j)
    return sheet.finish(
        "Two ramps of the same slope. On the smooth one a rope holds a crate, pulling at an angle above the surface. "
        "On the rough one the pull is parallel to the surface."
    )


@figure
def journal(scene: Scene) -> Drawing:
    """Turning clockwise, the journal rolls up the right of its bearing until it slips."""
    radius, clearance, lean = 66, 10, 0.36
    outward = rect(1, lean - pi / 2)
    bearing, contact = -clearance * outward, radius * outward
    sheet = Sheet()
    sheet.circle(bearing, radius + clearance + 14, fill="#ccc")
    sheet.circle(bearing, radius + clearance, fill="#fff")
    sheet.circle(0, radius, fill="#eee")
    sheet.circle(0, radius * sin(lean), pen="hidden")
    sheet.line(contact, contact.real + 26j, pen="centre")
    sheet.force(contact, 1j, "reaction")
    sheet.line(106j, 8j)
    sheet.head(0, -1j, 12)
    sheet.label(scene.label("load"), 106j, 1j)
    sheet.rotation(0, 50, 3.8, 2.2)
    sheet.callout(rect(radius * sin(lean), 0.5), rect(104, 0.5), "friction circle")
    sheet.callout(rect(radius, -0.3), rect(104, -0.3), scene.label("journal_diameter"))
    sheet.label("not to scale", -80 - 100j)
    return sheet.finish(
        "A journal turns clockwise in a loose bearing, and touches it a little to the right of the bottom. The load "
        "acts down through the journal's axis. The upward reaction is tangent to a small friction circle about it."
    )
