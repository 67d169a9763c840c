"""Free bodies of the two sides of a slipping clutch, seen along the shaft. Both turn anticlockwise."""

from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, CLOCKWISE, FreeBody
from reports.figures.friction import engagement
from reports.figures.scene import product

_RADIUS = 48


def _wheel(scene: Scene, name: str, clutch_sense: int, acceleration: str) -> FreeBody:
    """Draw the motor or the rotor with the clutch's torque, and the inertia torque that opposes its acceleration."""
    body, inertia = FreeBody(1), f"{name}_inertia"
    # Where the solution does not name the acceleration, the clutch's torque is the only one.
    inertia_torque = scene[inertia] * scene[acceleration] if acceleration in scene else scene["torque"]
    symbol = scene.symbol(acceleration, r"\alpha_1" if name == "motor" else r"\alpha_2")
    body.circle(0, _RADIUS, fill="#eee")
    body.pin(0)
    body.rotation(0, 30, 0.4, 2.7)
    body.label("rotation", -4j, -1j)
    body.couple(0, _RADIUS + 14, 0, clutch_sense, scene["torque"], f"clutch {scene.symbol('torque')}", friction=True)
    text = f"inertia {product(scene.symbol(inertia), symbol)}"
    body.couple(0, _RADIUS + 14, pi, -clutch_sense, inertia_torque, text)
    return body


@diagrams_for(engagement.motor_and_rotor)
def motor_and_rotor(scene: Scene) -> Iterator[Diagram]:
    caption = "The rotor. The clutch's friction speeds it up, against its inertia."
    yield _wheel(scene, "rotor", ANTICLOCKWISE, "rotor_acceleration").diagram(
        caption, "rotor_acceleration", "final_speed"
    )
    if "external_torque" not in scene:
        caption = "The armature. The same friction torque acts on it the opposite way, and slows it."
        yield _wheel(scene, "motor", CLOCKWISE, "deceleration").diagram(caption, "final_speed")
        return
    cases = (("deceleration_resisted", CLOCKWISE, "also slows it"), ("deceleration_driven", ANTICLOCKWISE, "drives it"))
    for step, sense, effect in cases:
        body = _wheel(scene, "motor", CLOCKWISE, step)
        body.couple(0, _RADIUS + 26, pi / 2, sense, scene["external_torque"], scene.label("external_torque"))
        yield body.diagram(f"The armature. The clutch's friction slows it, and the external torque {effect}.", step)
