"""The free body of a journal in its film of oil."""

from cmath import rect
from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, FreeBody
from reports.figures.machine_design import journal_bearings

_RADIUS, _SLICES = 56, 8


@diagrams_for(journal_bearings.concentric)
def journal(scene: Scene) -> Iterator[Diagram]:
    radius = scene["journal_radius"]
    body, drag = FreeBody(_RADIUS / radius), scene["shear_stress"] * scene["film_area"]
    body.circle(0, _RADIUS, fill="#f2f2f2")
    body.pin(0)
    body.couple(0, 22, pi / 2, ANTICLOCKWISE, scene["friction_torque"], scene.symbol("friction_torque"))
    for number in range(_SLICES):
        outward, text = rect(1, 2 * pi * number / _SLICES), "" if number else scene.symbol("shear_stress")
        at = (_RADIUS + 4) * outward
        body.pull(at, -1j * outward, drag / _SLICES, text, side=1, true_at=radius * outward, friction=True, length=30)
    body.arrow(0, rect(_RADIUS, -pi / 3), pen="thin")
    body.label(scene.symbol("journal_radius"), rect(_RADIUS / 2, -pi / 3), -1)
    caption = "The torques on the journal. The driving torque balances the drag of the film, which acts all round."
    yield body.diagram(caption, "friction_torque")
