"""Free bodies for helical springs and leaf springs, and the failure line of a spring's wire."""

from collections.abc import Iterator

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FreeBody
from reports.figures.kit import GREY, Sketch
from reports.figures.machine_design import coil_springs, leaf_springs


@diagrams_for(coil_springs.single)
def cut_wire(scene: Scene) -> Iterator[Diagram]:
    radius, force = scene["mean_coil_diameter"] / 2, scene[scene.pick("max_force", "max_load")]
    body, height = FreeBody(coil_springs.RADIUS / radius), 76
    cut = coil_springs.coil(body, coil_springs.RADIUS, coil_springs.WIRE, height, 3)[0]
    body.rectangle(complex(-58, height), complex(58, height + 7))
    body.push(complex(0, height + 7), -1j, force, "F")
    body.push(cut - coil_springs.WIRE * 1j, 1j, force, "F")
    body.couple(cut, 20, 0, CLOCKWISE, force * radius, "F{}D/2")
    body.line(height * 1j, -30j, pen="centre")
    body.dimension(-22j, cut.real - 22j, 0, "D/2")
    caption = "The top of the spring. The cut wire carries a shear force and a torque."
    yield body.diagram(caption, "max_load", "required_wire_diameter", "mean_shear_stress")


@diagrams_for(coil_springs.single)
def failure_line(scene: Scene) -> Iterator[Diagram]:
    if "repeated_shear_endurance" not in scene:
        return
    sketch, scale = Sketch(), 320 / scene["shear_yield_strength"]
    start, end = scale * scene["repeated_shear_endurance"] / 2 * (1 + 1j), 320 + 0j
    working = scale * complex(scene["mean_shear_stress"], scene["shear_stress_amplitude"])
    for tip, name in ((end + 30, "mean_shear_stress"), (1j * (start.imag + 36), "shear_stress_amplitude")):
        sketch.arrow(0, tip, pen="light")
        sketch.label(scene.symbol(name), tip, tip / abs(tip))
    sketch.line(start, end)
    sketch.line(start.imag * 1j, start, start.real, pen="hidden")
    sketch.line(0, working * scene["safety_factor"], pen="thin")
    sketch.circle(working, 3, fill="#000")
    sketch.pin(working * scene["safety_factor"])
    half = f"{scene.symbol('repeated_shear_endurance')}/2"
    sketch.label(half, start.imag * 1j, -1)
    sketch.label(half, start.real, -1j)
    sketch.label(scene.symbol("shear_yield_strength"), end, -1j)
    sketch.label("failure line", (start + end) / 2 + 24, 1j)
    caption = "The black point is the working stress. The factor of safety carries it out to the failure line."
    yield Diagram(sketch.finish(caption), caption, ("safety_factor",))


@diagrams_for(coil_springs.concentric)
def plate(scene: Scene) -> Iterator[Diagram]:
    body = FreeBody()
    body.rectangle(-90, 90 + 9j, fill=GREY)
    body.push(9j, -1j, scene["load"], scene.symbol("load"))
    for name, radius in (("outer_spring_force", 76), ("inner_spring_force", 28)):
        for x in (-radius, radius):
            body.push(x, 1j, scene[name] / 2, f"{scene.symbol(name)}/2")
    yield body.diagram("The plate. Each spring pushes evenly round its top coil.", "outer_spring_deflection")


@diagrams_for(leaf_springs.semi_elliptic)
def leaf_spring(scene: Scene) -> Iterator[Diagram]:
    body = FreeBody(leaf_springs.HALF_SPAN / scene["half_span"])
    eye, underside = leaf_springs.stack(body)
    body.push(underside, 1j, scene["central_load"], scene.symbol("central_load"))
    for at in (eye, -eye.conjugate()):
        body.push(at + 8j, -1j, scene["eye_force"], scene.symbol("eye_force"))
    body.line(4j, eye.imag * 1j + 30j, pen="centre")
    body.dimension(eye.imag * 1j + 26j, eye + 26j, 0, scene.symbol("half_span"))
    yield body.diagram("The whole spring. Each half bends as a cantilever.", "eye_force")
