"""Turning-moment diagrams with the mean torque drawn in, which the problems' own figures leave out."""

from collections.abc import Iterator

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.friction import flywheels

_CAPTION = (
    "The dashed line is the mean torque. The shaded areas above and below it are equal in total: they are the energy "
    "that passes into and out of the flywheel."
)


@diagrams_for(flywheels.load_cycle)
def load_cycle(scene: Scene) -> Iterator[Diagram]:
    yield Diagram(flywheels.load_cycle_graph(scene, show_mean=True), _CAPTION, ("mean_torque",))


@diagrams_for(flywheels.four_stroke)
def four_stroke(scene: Scene) -> Iterator[Diagram]:
    yield Diagram(flywheels.four_stroke_graph(scene, show_mean=True), _CAPTION, ("mean_torque",))
