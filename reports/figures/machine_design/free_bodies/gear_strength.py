"""The tooth force on a pinion, and its components."""

from cmath import phase
from collections.abc import Iterator
from math import hypot, pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FORCE_INK, FreeBody
from reports.figures.kit import Sketch
from reports.figures.machine_design import gear_strength

_RADIUS, _SIDE = 78, 130


@diagrams_for(gear_strength.spur_pair, gear_strength.helical_pinion)
def pinion(scene: Scene) -> Iterator[Diagram]:
    if "radial_force" not in scene:
        return
    radius, tangential = scene["pitch_diameter"] / 2, scene["tangential_force"]
    body = FreeBody(_RADIUS / radius)
    body.circle(0, _RADIUS, pen="light", fill="#f2f2f2")
    body.pull(_RADIUS, 1j, tangential, scene.symbol("tangential_force"), length=64)
    body.push(_RADIUS, -1, scene["radial_force"], scene.symbol("radial_force"))
    body.couple(0, 44, pi / 3, CLOCKWISE, tangential * radius, "T")
    body.pin_reaction(0)
    body.axes(_RADIUS + 30 - 70j)
    caption = "The pinion's pitch circle, seen along the shaft. The driving torque T balances the tangential force."
    yield body.diagram(caption, "tangential_force")


def _triangle(sketch: Sketch, start: complex, slope: float, labels: tuple[str, str, str, str], title: str) -> None:
    """Draw a force as two components. The labels are those of the base, the upright, the force and the angle."""
    corner = start + _SIDE / max(slope, 1)
    tip = corner + 1j * _SIDE * min(slope, 1)
    for tail, head, text, side in (
        (start, corner, labels[0], -1j),
        (corner, tip, labels[1], 1),
        (start, tip, labels[2], -0.6 + 0.8j),
    ):
        sketch.arrow(tail, head, FORCE_INK)
        sketch.label(text, (tail + head) / 2, side, FORCE_INK)
    sketch.arc(start, 56, 0, phase(tip - start), pen="thin")
    sketch.label(labels[3], start + 58 + 28j * min(slope, 1), 1)
    sketch.label(title, (start + corner) / 2 - 26j, -1j)


@diagrams_for(gear_strength.helical_pinion)
def components(scene: Scene) -> Iterator[Diagram]:
    sketch = Sketch()
    tangential, radial, axial = (scene[f"{name}_force"] for name in ("tangential", "radial", "axial"))
    across = f"{scene.symbol('tangential_force')}/cos {scene.symbol('helix_angle')}"
    plan = (scene.symbol("tangential_force"), scene.symbol("axial_force"), across, scene.symbol("helix_angle"))
    normal = (across, scene.symbol("radial_force"), "W", scene.symbol("normal_pressure_angle"))
    _triangle(sketch, 0, axial / tangential, plan, "seen along the radius")
    _triangle(sketch, _SIDE + 60, radial / hypot(tangential, axial), normal, "in the normal plane")
    caption = "The whole tooth force W, resolved in two stages."
    yield Diagram(sketch.finish(caption), caption, ("radial_force", "axial_force"))
