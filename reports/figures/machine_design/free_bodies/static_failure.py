"""Diagrams for the solutions on failure under a steady load."""

from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, FreeBody
from reports.figures.kit import Sketch
from reports.figures.machine_design import static_failure
from reports.figures.machine_design.bars import dot, graph_axes, round_bar
from reports.figures.machine_design.static_failure import BAR_LENGTH, BOLT_RADIUS, bolt_head
from reports.figures.shafts import shaft_rotation


@diagrams_for(static_failure.stress_element)
def mohrs_circles(scene: Scene) -> Iterator[Diagram]:
    names = ("major_principal_stress", "minor_principal_stress")
    left, middle, right = sorted((0, *(scene[name] for name in names)))
    scale = 190 / (right - left)
    sketch = Sketch()
    for start, end in ((left, middle), (middle, right), (left, right)):
        sketch.circle(scale * (start + end) / 2, scale * (end - start) / 2, pen="hidden")
    sketch.circle(scale * scene["circle_centre"], scale * scene["circle_size"])
    graph_axes(sketch, scale * left - 30 - 100j, scale * right + 50 + 112j, r"\sigma", r"\tau")
    for name, side in zip(names, (1, -1), strict=True):
        dot(sketch, scale * scene[name])
        sketch.label(scene.symbol(name), scale * scene[name] - 12j, side)
    caption = (
        "Mohr's circles. The solid circle is for the plane of the stresses. "
        "The largest of the three circles gives the greatest shear stress."
    )
    yield Diagram(sketch.finish(caption), caption, ("tresca_stress",))


@diagrams_for(static_failure.bolt)
def upper_bolt(scene: Scene) -> Iterator[Diagram]:
    body = FreeBody()
    body.rectangle(-BOLT_RADIUS, BOLT_RADIUS + 44j)
    bolt_head(body, 44, 17)
    pull, shear = scene["axial_force"], scene["shear_force"]
    body.pull(61j, 1j, pull, scene.label("axial_force"))
    body.push(-BOLT_RADIUS + 24j, 1, shear, scene.label("shear_force"))
    body.pull(-10j, -1j, pull, r"\sigma{}A")
    body.pull(BOLT_RADIUS - 5j, -1, shear, r"\tau{}A")
    body.axes(70 - 30j)
    caption = "The bolt, cut between the plates. The stresses on the cut balance the two forces."
    yield body.diagram(caption, "max_normal_stress_force")


def _cantilever(length: float, force: float, texts: tuple[str, str, str]) -> FreeBody:
    """A bar that is cut from its wall. The texts are for its transverse force, its moment and its torque."""
    body = FreeBody(BAR_LENGTH / (length or 1))
    round_bar(body, 0, BAR_LENGTH, 13)
    force_text, moment_text, torque_text = texts
    body.push(BAR_LENGTH + 13j, -1j, force, force_text, true_at=length)
    body.push(-13j, 1j, force, force_text.partition(" = ")[0])
    body.couple(0, 34, 0.68 * pi, ANTICLOCKWISE, force * length, moment_text)
    shaft_rotation(body, 34, torque_text, 24, -1j)
    shaft_rotation(body, BAR_LENGTH - 34, torque_text, 24)
    body.axes(BAR_LENGTH - 60 - 75j)
    return body


@diagrams_for(static_failure.tube)
def cut_tube(scene: Scene) -> Iterator[Diagram]:
    texts = (scene.label("transverse_force"), scene.symbol("bending_moment"), scene.symbol("torque"))
    body = _cantilever(scene["length"], scene["transverse_force"], texts)
    body.pull(BAR_LENGTH, 1, scene["axial_force"], scene.label("axial_force"))
    body.pull(0, -1, scene["axial_force"], scene.symbol("axial_force"), length=56)
    caption = "The tube, cut at the wall. The cut carries the pull, the torque and a bending moment."
    yield body.diagram(caption, "axial_stress", "bending_moment")


@diagrams_for(static_failure.crank)
def cut_bar(scene: Scene) -> Iterator[Diagram]:
    arms = [scene.symbol(name) for name in ("bending_arm", "torque_arm")]
    body = _cantilever(scene["bending_arm"], scene["coulomb_mohr_force"], ("F", f"F{{}}{arms[0]}", f"F{{}}{arms[1]}"))
    caption = "The bar, cut at the wall. The crank gives its free end the force and a torque."
    yield body.diagram(caption, "section_modulus")
