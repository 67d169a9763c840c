"""The free body of a brake disc under one pad."""

from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FreeBody
from reports.figures.friction import disc_brakes
from reports.figures.friction.free_bodies.contact import contact


@diagrams_for(disc_brakes.caliper)
def disc(scene: Scene) -> Iterator[Diagram]:
    outer, half, pad = 100, scene["pad_angle"] / 2, contact(scene, "pad_force")
    body = FreeBody(scale := outer / scene["outer_radius"])
    inner, effective = scene["inner_radius"] * scale, scene["effective_radius"] * scale
    body.circle(0, outer + 5, fill="#f4f4f4")
    body.sector(0, inner, outer, pi / 2 - half, pi / 2 + half, fill="#fff")
    body.pull(effective * 1j, -1, pad.friction, pad.friction_text, friction=True, length=92)
    body.couple(0, outer + 18, 0, CLOCKWISE, scene["pad_torque"], scene.label("pad_torque"))
    body.pin_reaction(0)
    body.dimension(4j, effective * 1j, 0, "")
    body.label(scene.symbol("effective_radius"), inner * 0.55j, 1)
    body.axes(-outer - 50 - outer * 1j)
    caption = (
        "The disc, turning clockwise, with one pad's share of the torque. That pad presses into the page. Its "
        "friction is spread round an arc, and has the same moment as one force at the effective radius."
    )
    yield body.diagram(caption, "pad_force" if scene.is_given("total_torque") else "pad_torque")
