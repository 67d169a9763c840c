"""The change in a rotor's angular momentum, and the loads on a leaning motorcycle."""

from cmath import rect
from collections.abc import Iterator
from math import cos

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FORCE_INK, FreeBody
from reports.figures.kit import Sketch
from reports.figures.theory_of_machines import gyroscopes
from solvers.formulas.grammar import GRAVITY


@diagrams_for(gyroscopes.ship)
def turning_momentum(scene: Scene) -> Iterator[Diagram]:
    before, after = 190 + 0j, rect(190, 0.3)
    sketch = Sketch()
    sketch.arrow(0, before)
    sketch.arrow(0, after)
    sketch.arrow(before, after, FORCE_INK)
    sketch.label(r"I{}\omega", before / 2, -1j)
    sketch.label(r"I{}\omega", after / 2, 1j)
    sketch.label(r"C_s{}\delta{}t", (before + after) / 2, 1, FORCE_INK)
    sketch.rotation(0, 105, 0, 0.3, r"\omega_p{}\delta{}t")
    caption = "The rotor's angular momentum, from above. In a short time it turns, and the couple supplies the change."
    yield Diagram(sketch.finish(caption), caption, ("steering_couple",))


@diagrams_for(gyroscopes.two_wheeler)
def leaning(scene: Scene) -> Iterator[Diagram]:
    lean = scene["heel_angle"]
    body = FreeBody(gyroscopes.MASS_HEIGHT / scene["centre_of_mass_height"])
    centre = gyroscopes.leaning_machine(body, lean)
    weight, outward = GRAVITY * scene["total_mass"], scene["centrifugal_force"]
    body.pull(centre, -1j, weight, "m{}g", length=62)
    body.pull(centre, 1, outward, "F_c", length=20 - centre.real)
    body.couple(0, 62, 0.6, CLOCKWISE, scene["upright_gyroscopic_couple"] * cos(lean), r"C_g cos \theta")
    body.push(0, 1j, weight, "R_N")
    body.pull(0, -1, outward, "F", friction=True)
    body.axes(90 - 60j)
    yield body.diagram("The machine and its rider, from behind. Take moments about the tyres' line.", "heel_angle")
