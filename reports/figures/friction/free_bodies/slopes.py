"""Free bodies of a crate on a ramp, and of a journal in its bearing."""

from cmath import rect
from collections.abc import Iterator
from math import cos, pi, sin

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FreeBody
from reports.figures.friction import slopes
from reports.figures.friction.free_bodies.contact import contact

HALF_LENGTH, HEIGHT = 26, 36
"""The size of a block on a slope, in px. The middle of its base is at the origin."""


def block_on_slope(slope: float, slope_text: str) -> FreeBody:
    """Draw a block on a dashed slope that rises to the right, with the slope's angle marked."""
    body, along = FreeBody(), rect(1, slope)
    foot = -150 * along
    body.line(foot + 84, foot, 80 * along, pen="hidden")
    body.rotation(foot, 62, 0, slope)
    body.label(slope_text, foot + rect(64, slope / 2) if slope > 0.3 else foot + 62, 1 if slope > 0.3 else -1j)
    corners = (-HALF_LENGTH, HALF_LENGTH, complex(HALF_LENGTH, HEIGHT), complex(-HALF_LENGTH, HEIGHT))
    body.polygon(*(along * corner for corner in corners))
    return body


def _crate(scene: Scene) -> tuple[FreeBody, complex]:
    """Draw the crate with its weight, and return it with the unit vector up the ramp."""
    slope = scene["slope_angle"]
    body, along = block_on_slope(slope, scene.symbol("slope_angle")), rect(1, slope)
    centre = along * HEIGHT * 0.5j
    body.pull(centre, -1j, scene["load"], scene.label("load"), length=84)
    body.axes(-110 + 40j, along, along * 1j)
    return body, along


@diagrams_for(slopes.incline)
def crate(scene: Scene) -> Iterator[Diagram]:
    body, along = _crate(scene)
    hook, angle, pull = along * complex(HALF_LENGTH, HEIGHT / 2), scene["holding_angle"], scene["holding_force"]
    smooth = contact(scene, "", size=scene["load"] * cos(scene["slope_angle"]) - pull * sin(angle))
    body.pull(hook, along * rect(1, angle), pull, scene.label("holding_force"), length=70)
    body.line(hook, hook + 66 * along, pen="centre")
    body.arc(hook, 46, scene["slope_angle"], scene["slope_angle"] + angle, pen="thin")
    body.label(scene.symbol("holding_angle"), hook + along * rect(54, angle / 2), along)
    body.push(0, along * 1j, smooth.normal, f"{smooth.normal_text}'", side=1)
    yield body.diagram("The crate at rest on the smooth ramp. Resolve along the ramp.", "slope_angle")

    body, along = _crate(scene)
    rough = contact(scene, "normal_force")
    body.pull(hook, along, scene["effort"], scene.label("effort"), length=60)
    body.push(0, along * 1j, rough.normal, rough.normal_text, side=1)
    body.pull(-HALF_LENGTH * along, -along, rough.friction, rough.friction_text, side=along * 1j, friction=True)
    caption = "The crate moving up the rough ramp. Friction opposes the motion, so it acts down the ramp."
    yield body.diagram(caption, "normal_force", "effort")


@diagrams_for(slopes.block_on_plank)
def resting_block(scene: Scene) -> Iterator[Diagram]:
    body, along = _crate(scene)
    body.push(0, along * 1j, scene["normal_force"], scene.symbol("normal_force"), side=1)
    friction = scene["friction_force"], scene.symbol("friction_force")
    body.pull(HALF_LENGTH * along, along, *friction, side=along * 1j, friction=True)
    caption = "The block at rest. It tends to slide down, so friction acts up the plank."
    yield body.diagram(caption, "normal_force", "friction_force")


@diagrams_for(slopes.journal)
def journal(scene: Scene) -> Iterator[Diagram]:
    radius, lean, load = 84, 0.42, scene["load"]
    touch, offset = rect(radius, lean - pi / 2), radius * sin(lean)
    body = FreeBody(1)
    body.circle(0, radius, fill="#eee")
    body.circle(0, offset, pen="hidden")
    body.line(offset + 30j, touch, pen="centre")
    body.line(0, touch * 1.5, pen="centre")
    body.rotation(touch, 36, pi / 2, pi / 2 + lean)
    body.label(scene.symbol("friction_angle"), touch + 26j, 1)
    body.push(4j, -1j, load, "", true_at=0)
    body.label(scene.label("load"), 48j, 1j)
    true_touch = rect(scene.radius("journal"), scene["friction_angle"] - pi / 2)
    body.push(touch, 1j, load, "reaction", true_at=true_touch)
    body.couple(0, radius + 14, 2.6, CLOCKWISE, scene["friction_torque"], scene.label("friction_torque"))
    body.pin(0)
    body.dimension(3, offset, 0, "")
    body.label(scene.symbol("friction_circle_radius"), offset + 2, 1)
    body.label(scene.symbol("journal_radius"), touch * 0.62, -1)
    body.axes(radius + 30 - radius * 1j)
    caption = (
        "The journal, driven clockwise. Friction tilts the reaction away from the radius by the friction angle "
        "(drawn enlarged). The load and the reaction form a couple, which balances the driving torque."
    )
    yield body.diagram(caption, "friction_circle_radius")
