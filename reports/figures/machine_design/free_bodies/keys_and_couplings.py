"""Free-body diagrams for keys, splines and couplings."""

from cmath import rect
from collections.abc import Iterator
from math import pi, tau

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FreeBody
from reports.figures.machine_design import keys_and_couplings
from reports.figures.machine_design.keys_and_couplings import (
    RADIUS,
    key_half_sizes,
    keyed_shaft,
    spline_root,
    splined_shaft,
)


@diagrams_for(keys_and_couplings.key)
def shaft_and_key(scene: Scene) -> Iterator[Diagram]:
    radius, force, symbol = scene.radius("shaft"), scene["key_force"], scene.symbol("key_force")
    body = FreeBody(RADIUS / radius)
    across, up = key_half_sizes(scene)
    surface = keyed_shaft(body, scene)
    body.push(complex(across, surface + up / 2), -1, force, symbol, true_at=radius * 1j)
    body.push(-4, 1, force, symbol, side=1j)
    body.pin(0)
    body.couple(0, 30, -0.3, CLOCKWISE, scene["torque"], scene.symbol("torque"))
    body.axes(RADIUS + 24 - RADIUS * 1j)
    caption = "The shaft and its key. The hub pushes back on the upper half of the key, and holds the shaft in place."
    yield body.diagram(caption, "key_force")


@diagrams_for(keys_and_couplings.splines)
def splined(scene: Scene) -> Iterator[Diagram]:
    middle, count = (RADIUS + spline_root(scene)) / 2, round(scene["spline_count"])
    body = FreeBody(middle / scene["mean_radius"])
    half = splined_shaft(body, scene)
    for at in range(count):
        outward = rect(1, pi / 2 + tau * at / count)
        text = "" if at else scene.symbol("flank_force")
        body.push(outward * (middle - half * 1j), outward * 1j, scene["flank_force"], text)
    body.couple(0, 22, pi / 2, CLOCKWISE, scene["torque"], scene.symbol("torque"))
    body.axes(RADIUS + 40 - RADIUS * 1j)
    yield body.diagram("The shaft. The hub pushes back on one flank of every spline.", "flank_force")


@diagrams_for(keys_and_couplings.flange_coupling)
def flange(scene: Scene) -> Iterator[Diagram]:
    circle, count = 70, round(scene["bolt_count"])
    body = FreeBody(circle / scene.radius("bolt_circle"))
    body.circle(0, circle + 18, fill="#ddd")
    body.circle(0, circle * scene["hub_diameter"] / scene["bolt_circle_diameter"], pen="light")
    body.circle(0, circle, pen="centre")
    for at in range(count):
        outward = rect(1, pi / 2 + tau * at / count)
        body.circle(circle * outward, 6, fill="#fff")
        body.pull(circle * outward, outward * 1j, scene["bolt_force"], "" if at else scene.symbol("bolt_force"))
    body.couple(0, 18, pi / 2, CLOCKWISE, scene["design_torque"], scene.symbol("design_torque"))
    body.axes(circle + 40 - circle * 1j)
    yield body.diagram("One flange, seen along the shaft. The bolts' forces balance the torque.", "bolt_force")
