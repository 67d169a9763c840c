"""A clutch between a motor and the mass that it must bring up to speed."""

from reports.figures import Drawing, Scene, figure
from reports.figures.friction.cone_clutches import LAYOUT, across, cone_in_cup
from reports.figures.friction.plates import lined_plate
from reports.figures.kit import Sheet
from reports.figures.shafts import bore, face, shaft, spin


def _body(sheet: Sheet, x: float, half: complex, title: str, *facts: str) -> None:
    """A rotating mass, named above and described below."""
    sheet.rectangle(x - half, x + half)
    sheet.label(title, complex(x, half.imag), 1j)
    for line, fact in enumerate(facts):
        sheet.label(fact, complex(x, -half.imag - 14 - 19 * line))


@figure
def motor_and_rotor(scene: Scene) -> Drawing:
    sheet = Sheet()
    loaded = "external_torque" in scene
    shaft(sheet, -188 if loaded else -170, -21)
    shaft(sheet, 0, 170)
    lined_plate(sheet, 40, 40 * bore(scene))
    for body, x, title in (("motor", -135, "motor"), ("rotor", 135, "rotor, at rest")):
        size = 36 * scene[f"{body}_gyration_radius"] / max(scene[f"{b}_gyration_radius"] for b in ("motor", "rotor"))
        facts = (scene.label(f"{body}_{fact}") for fact in ("mass", "gyration_radius"))
        _body(sheet, x, complex(25, 12 + size), title, *facts)
    spin(sheet, -66, "")
    sheet.label(scene.label("speed"), -68 + 30j)
    if loaded:
        # The torque is taken first one way and then the other, so it has no arrow.
        sheet.callout(-178 + 7j, -170 + 72j, scene.label("external_torque"))
    for side in (1j, -1j):
        sheet.force(18 + 20 * (1 + bore(scene)) * side, -1, "")
    sheet.label(f"{scene.label('axial_force')} in all", 22 + 62j)
    face(sheet, scene, -138j, 36)
    return sheet.finish(
        "A turning motor on the left is joined to a rotor at rest on the right by a clutch with one plate, lined on "
        "both sides. Below, a view along the axis shows the lining with its inner and outer diameters."
    )


@figure
def cone_and_flywheel(scene: Scene) -> Drawing:
    sheet = Sheet()
    cone_in_cup(sheet, scene, left=-190)
    _body(sheet, -160, 13 + 72j, "flywheel", scene.label("flywheel_mass"), scene.label("gyration_radius"))
    across(sheet, scene, "mean_diameter", 70j, 44)
    spin(sheet, 80, "", across=-1j)
    sheet.label(scene.label("speed"), 50 - 34j, 1)
    sheet.label("from the motor", 50 - 52j, 1)
    sheet.label("not to scale", -114j)
    return sheet.finish(f"A motor on the right drives a flywheel on the left through a cone clutch. {LAYOUT}")
