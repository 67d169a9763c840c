"""A clutch between a motor and the mass that it must bring up to speed."""

from reports.figures import Drawing, Scene, figure
from reports.figures.friction.cone_clutches import LAYOUT, cone_in_cup, radial_dimension
from reports.figures.friction.plates import lined_plate
from reports.figures.kit import Sketch
from reports.figures.shafts import radius_ratio, ring_face, shaft, shaft_rotation


def _body(sketch: Sketch, x: float, half: complex, title: str, *facts: str) -> None:
    """Draw a rotating mass, with its title above it and its data below."""
    sketch.rectangle(x - half, x + half)
    sketch.label(title, complex(x, half.imag), 1j)
    for line, fact in enumerate(facts):
        sketch.label(fact, complex(x, -half.imag - 15 - 22 * line))


@figure
def motor_and_rotor(scene: Scene) -> Drawing:
    sketch = Sketch()
    loaded = "external_torque" in scene
    shaft(sketch, -212 if loaded else -170, -21)
    shaft(sketch, 0, 170)
    lined_plate(sketch, 40, 40 * radius_ratio(scene))
    for body, x, title in (("motor", -135, "motor"), ("rotor", 135, "rotor, at rest")):
        size = 36 * scene[f"{body}_gyration_radius"] / max(scene[f"{b}_gyration_radius"] for b in ("motor", "rotor"))
        facts = (scene.label(f"{body}_{fact}") for fact in ("mass", "gyration_radius"))
        _body(sketch, x, complex(25, 12 + size), title, *facts)
    shaft_rotation(sketch, -66, "")
    sketch.label(scene.label("speed"), -70 + 34j)
    if loaded:
        # The torque is taken first one way and then the other, so its arrow has two heads.
        shaft_rotation(sketch, -190, "", radius=26, both_ways=True)
        sketch.callout(-190 + 28j, -190 + 76j, scene.label("external_torque"))
    for side in (1j, -1j):
        sketch.force(18 + 20 * (1 + radius_ratio(scene)) * side, -1, "")
    sketch.label(f"total {scene.label('axial_force')}", 34 + 66j)
    ring_face(sketch, scene, -146j, 36)
    return sketch.finish(
        "A turning motor on the left is joined to a rotor at rest on the right by a clutch with one plate, lined on "
        "both sides. Below, a view along the axis shows the lining with its inner and outer diameters."
    )


@figure
def cone_and_flywheel(scene: Scene) -> Drawing:
    sketch = Sketch()
    cone_in_cup(sketch, scene, left=-190)
    _body(sketch, -160, 13 + 72j, "flywheel", scene.label("flywheel_mass"), scene.label("gyration_radius"))
    radial_dimension(sketch, scene, "mean_diameter", 70j, 44)
    shaft_rotation(sketch, 80, "", across=-1j)
    sketch.label(scene.label("speed"), 50 - 34j, 1)
    sketch.label("from the motor", 50 - 56j, 1)
    sketch.label("not to scale", -114j)
    return sketch.finish(f"A motor on the right drives a flywheel on the left through a cone clutch. {LAYOUT}")
