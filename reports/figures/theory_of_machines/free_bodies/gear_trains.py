"""The external torques on an epicyclic gearbox."""

from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, CLOCKWISE, FreeBody
from reports.figures.kit import GREY
from reports.figures.theory_of_machines import gear_trains


@diagrams_for(gear_trains.two_rings)
def gearbox(scene: Scene) -> Iterator[Diagram]:
    with_input = scene["output_speed"] > 0
    load = CLOCKWISE if with_input else ANTICLOCKWISE
    body = FreeBody(1)
    body.circle(0, 84, fill=GREY)
    body.circle(0, 74, fill="#fff")
    body.circle(0, 10, fill=GREY)
    for name, words, radius, middle, sense in (
        ("input_torque", "input", 24, pi / 2, ANTICLOCKWISE),
        ("output_torque", "load", 32, -pi / 2, load),
        ("holding_torque", "holding", 96, 0, -load),
    ):
        body.couple(0, radius, middle, sense, scene[name], f"{words} {scene.symbol(name)}")
    turns = "anticlockwise too" if with_input else "clockwise"
    caption = f"The whole train, seen along its axis. The input turns anticlockwise, and the output turns {turns}."
    yield body.diagram(caption, "holding_torque")
