"""Figures for failure under a steady load."""

from cmath import rect

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import Sketch
from reports.figures.machine_design.bars import dot, graph_axes, pull, round_bar, round_section
from reports.figures.shafts import corners, shaft_rotation

BAR_LENGTH = 190
BOLT_RADIUS = 13


@figure
def stress_element(scene: Scene) -> Drawing:
    sketch, half = Sketch(), 42
    centre = 120 + 95j
    sketch.rectangle(centre - half * (1 + 1j), centre + half * (1 + 1j))
    for outward, along, name in ((1 + 0j, 1j, "normal_stress_x"), (1j, 1 + 0j, "normal_stress_y")):
        for side in (1, -1):
            face = centre + side * outward * (half + 8)
            pull(sketch, face + side * outward * 5, side * outward, scene.label(name) if side > 0 else "", 38)
            sketch.arrow(face - side * along * 32, face + side * along * 34, pen="light")
    sketch.label(scene.label("shear_stress_xy"), centre + (half + 12) * (1 + 1j), 1)
    graph_axes(sketch, 0j, 34 + 34j, "x", "y")
    sketch.label("The arrows show the positive senses.", centre + 30 - 102j, -1j)
    return sketch.finish("A square element has a normal stress and a shear stress on each face, all drawn as positive.")


def bolt_head(sketch: Sketch, base: float, height: float) -> None:
    """Draw a hexagon head, or a nut, from the side."""
    sketch.rectangle(complex(-24, base), complex(24, base + height))
    for x in (-12, 12):
        sketch.line(complex(x, base), complex(x, base + height), pen="thin")


@figure
def bolt(scene: Scene) -> Drawing:
    sketch = Sketch()
    hatched(sketch, *corners(-55, 110 + 30j))
    hatched(sketch, *corners(-110, 55 - 30j), slant=-0.8)
    sketch.rectangle(-BOLT_RADIUS - 58j, BOLT_RADIUS + 30j)
    bolt_head(sketch, 30, 17)
    bolt_head(sketch, -49, 19)
    sketch.line(-BOLT_RADIUS, BOLT_RADIUS, pen="hidden")
    pull(sketch, 110 + 15j, 1, scene.label("shear_force"))
    pull(sketch, -110 - 15j, -1, scene.symbol("shear_force"))
    pull(sketch, 47j, 1j, scene.label("axial_force"))
    pull(sketch, -58j, -1j, scene.symbol("axial_force"))
    return sketch.finish("A bolt joins two plates that are pulled opposite ways. It is also pulled along its axis.")


@figure
def tube(scene: Scene) -> Drawing:
    sketch, radius = Sketch(), 18
    sketch.ground(50j, -50j)
    round_bar(sketch, 0, BAR_LENGTH, radius)
    dot(sketch, radius * 1j)
    sketch.label("H", 12 + radius * 1j, 1j)
    sketch.force(BAR_LENGTH - 2 + radius * 1j, -1j, scene.label("transverse_force"))
    pull(sketch, BAR_LENGTH, 1, scene.label("axial_force"), 74)
    shaft_rotation(sketch, BAR_LENGTH + 24, "", 26)
    sketch.label(scene.label("torque"), BAR_LENGTH + 30 - 34j, 1)
    sketch.dimension(-radius * 1j, BAR_LENGTH - radius * 1j, -48, scene.label("length"))
    centre, outer = 150 - 145j, 36
    inner = outer * min(max(1 - 2 * scene["wall_thickness"] / scene["outer_diameter"], 0), 0.85)
    round_section(sketch, centre, outer, inner)
    sketch.dimension(centre - outer * 1j, centre + outer * 1j, outer + 14, scene.label("outer_diameter"))
    sketch.dimension(centre + inner, centre + outer, 0, "")
    sketch.label(scene.label("wall_thickness"), centre + outer + 16, 1)
    return sketch.finish(
        "A level tube is built into a wall on the left. Its free end carries a downward force, an axial pull and a "
        "torque. Point H is on top of the tube, at the wall. The tube's cross-section is drawn below."
    )


@figure
def crank(scene: Scene) -> Drawing:
    sketch, radius = Sketch(), 11
    forward = rect(1, -2.4)
    reach = forward * min(max(0.55 * BAR_LENGTH * scene["torque_arm"] / (scene["bending_arm"] or 1), 80), 135)
    sketch.polygon(
        *(side * 34 * forward + up * 42j for side, up in ((1, 1), (-1, 1), (-1, -1), (1, -1))), fill="#f4f4f4"
    )
    sketch.label("wall", -26 + 0j, -1)
    round_bar(sketch, 0, BAR_LENGTH, radius)
    end, back = BAR_LENGTH + reach, BAR_LENGTH - 16 * forward
    sketch.polygon(back + 17j, back + 17j - 7, end + 7j - 7, end + 7j, fill="#fff")
    sketch.polygon(end + 7j, end + 7j - 7, end - 7j - 7, end - 7j)
    sketch.polygon(back + 17j, end + 7j, end - 7j, back - 17j, fill="#bbb")
    dot(sketch, BAR_LENGTH)
    pull(sketch, end - 7j, -1j, "F")
    sketch.dimension(radius * 1j, BAR_LENGTH + radius * 1j, 62, scene.label("bending_arm"))
    for point in (BAR_LENGTH, end):
        sketch.line(point + 6, point + 66, pen="thin")
    sketch.dimension(end + 60, BAR_LENGTH + 60, 0, "")
    sketch.label(scene.label("torque_arm"), (end + BAR_LENGTH) / 2 + 72, 1)
    sketch.dimension(100 - radius * 1j, 100 + radius * 1j, 0, "")
    sketch.label(scene.label("diameter"), 100 + (radius + 14) * 1j, 1j)
    return sketch.finish(
        "A level round bar is built into a wall. A level crank points forward from its free end, at right angles to "
        "it. A downward force acts at the end of the crank."
    )
