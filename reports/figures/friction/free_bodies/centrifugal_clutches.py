"""The free body of a centrifugal clutch's shoe, seen by someone who turns with it."""

from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import FreeBody
from reports.figures.friction import centrifugal_clutches
from reports.figures.friction.free_bodies.contact import contact
from reports.figures.shafts import LINING


def _outward_and_inward_forces(scene: Scene) -> tuple[float, float]:
    """Return the centrifugal force and the spring's pull."""
    if "centrifugal_force" in scene:
        return scene["centrifugal_force"], scene["spring_force"]
    centrifugal = scene["shoe_mass"] * scene["speed"] ** 2 * scene["shoe_radius"]
    return centrifugal, centrifugal * scene["engagement_fraction"] ** 2


@diagrams_for(centrifugal_clutches.clutch)
def shoe(scene: Scene) -> Iterator[Diagram]:
    body, rim, radius, depth, half = FreeBody(), contact(scene, "rim_force"), 170, 76, 0.45
    centre, (centrifugal, spring) = -radius * 1j, _outward_and_inward_forces(scene)
    body.sector(centre, radius - depth, radius - 7, pi / 2 - half, pi / 2 + half, fill="#eee")
    body.sector(centre, radius - 7, radius, pi / 2 - half, pi / 2 + half, fill=LINING)
    body.push(0, -1j, rim.normal, rim.normal_text)
    body.pull(3j, 1, rim.friction, rim.friction_text, friction=True, length=60)
    body.pull(-54j, 1j, centrifugal, scene.symbol("centrifugal_force", "F_c"), side=1, length=42)
    body.circle(-54j, 2, fill="#000")
    body.label("G", -3 - 54j, -1)
    body.pull(-depth * 1j, -1j, spring, scene.symbol("spring_force", "S"), side=1)
    body.push(56 - 54j, -1, rim.friction, "guide")
    body.rotation(centre, radius + 18, pi / 2 + 0.25, pi / 2 + 0.55, "rotation")
    body.axes(-120 - 116j)
    caption = (
        "The top shoe, seen turning with the clutch. The centrifugal force acts outwards, and the spring and the rim "
        "push inwards. The shoe drives the rim, so friction on the shoe acts against the rotation."
    )
    yield body.diagram(caption, "rim_force")
