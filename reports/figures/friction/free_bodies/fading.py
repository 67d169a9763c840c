"""Free bodies of a short internal shoe, and of a disc between two pads."""

from collections.abc import Iterator

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FreeBody
from reports.figures.friction import fading
from reports.figures.friction.fading import RADIUS
from reports.figures.scene import product


@diagrams_for(fading.disc_and_drum)
def shoe(scene: Scene) -> Iterator[Diagram]:
    body, normal = FreeBody(RADIUS / scene["drum_radius"]), "cold_normal_force"
    pin, toe = fading.short_shoe(body, scene)
    body.push(toe - 6, 1, scene["actuating_force"], scene.label("actuating_force"))
    body.push(RADIUS, -1, scene[normal], scene.symbol(normal), side=1j)
    text = product(scene.symbol("cold_friction"), scene.symbol(normal))
    body.pull(RADIUS, -1j, scene["cold_friction"] * scene[normal], text, side=1, friction=True, length=54)
    body.pin_reaction(pin)
    body.axes(-50 - 10j)
    caption = "The shoe. The drum turns clockwise, so friction acts downwards and turns the shoe on to the drum."
    yield body.diagram(caption, normal)


@diagrams_for(fading.disc_and_drum)
def disc(scene: Scene) -> Iterator[Diagram]:
    effective = 62
    body = FreeBody(effective / scene["effective_radius"])
    body.circle(0, 82, fill="#f4f4f4")
    body.sector(0, 46, 78, 1.2, 1.94, fill="#fff")
    text = product("2", scene.symbol("cold_friction"), scene.symbol("pad_force"))
    body.pull(effective * 1j, -1, 2 * scene["cold_friction"] * scene["pad_force"], text, friction=True, length=80)
    body.couple(0, 96, 0, CLOCKWISE, scene["cold_drum_torque"], scene.symbol("cold_drum_torque"))
    body.pin_reaction(0)
    body.dimension(effective * 1j, 4j, 0, scene.symbol("effective_radius"))
    body.axes(-140 - 80j)
    yield body.diagram("The disc, turning clockwise. The friction of both pads balances the torque.", "pad_force")
