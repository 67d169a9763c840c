"""The forces on a vibrating mass, and their polygon in a steady forced vibration."""

from cmath import rect
from collections.abc import Iterator

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import FORCE_INK, FreeBody
from reports.figures.theory_of_machines import vibration


@diagrams_for(vibration.free)
def moving_mass(scene: Scene) -> Iterator[Diagram]:
    """The loads are those at one instant, with the mass 1 mm up and rising at 1 mm/s."""
    spring, damper = scene["stiffness"] / 1000, scene["damping_coefficient"] / 1000
    body = FreeBody()
    body.rectangle(-58, 58 + 40j)
    body.pull(-36, -1j, spring, "k{}x")
    body.pull(36, -1j, damper, r"c{}\dot{x}")
    body.push(40j, -1j, -spring - damper, r"m{}\ddot{x}")
    body.arrow(84 + 4j, 84 + 40j, pen="thin")
    body.label("x", 86 + 32j, 1)
    caption = "The mass, with its inertia force. Its displacement is measured from rest, so the weight drops out."
    yield body.diagram(caption, "critical_damping")


@diagrams_for(vibration.forced)
def force_polygon(scene: Scene) -> Iterator[Diagram]:
    spring = scene["stiffness"] * scene["amplitude"]
    inertia, damper = spring * scene["frequency_ratio"] ** 2, spring * scene["damping_term"]
    applied = rect(scene["force_amplitude"], scene["phase_lag"])
    scale = 210 / max(spring, inertia, damper)
    first, second, last = scale * spring, scale * complex(spring, damper), scale * applied
    body = FreeBody()
    for tail, tip, text, side in (
        (0j, first, "k{}X", -1j),
        (first, second, r"c{}\omega{}X", 1),
        (second, last, r"m{}\omega^2{}X", 1j),
    ):
        body.arrow(tail, tip)
        body.label(text, (tail + tip) / 2, side)
    body.arrow(0, last, FORCE_INK)
    body.label("F_0", last / 2, 1j * last / abs(last), FORCE_INK)
    body.rotation(0, 20, 0, scene["phase_lag"], r"\phi")
    for force in (applied, -spring, -1j * damper, inertia):
        body.add(0, force)
    caption = "The amplitudes of the forces, as turning vectors. The applied force is the sum of the other three."
    yield body.diagram(caption, "elastic_term")
