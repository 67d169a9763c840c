"""Figures for shafts under steady loads."""

from cmath import rect

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import Sketch
from reports.figures.machine_design.bars import pull, round_bar, round_section
from reports.figures.shafts import shaft_rotation

SHAFT_LENGTH = 330
SHAFT_RADIUS = 6


@figure
def twisted_shaft(scene: Scene) -> Drawing:
    sketch, length, radius = Sketch(), 220, 24
    sketch.rectangle(-radius * 1j, length + radius * 1j)
    sketch.line(0, length, pen="hidden")
    twist = 0.6
    sketch.line(0, length + rect(radius, twist).imag * 1j, pen="light")
    shaft_rotation(sketch, -18, scene.symbol("torque"), 30, -1j)
    shaft_rotation(sketch, length + 18, scene.symbol("torque"), 30)
    sketch.dimension(-radius * 1j, length - radius * 1j, -24, scene.label("twist_length"))
    sketch.label(scene.label("power"), 50 + 44j)
    sketch.label(scene.label("speed"), 160 + 44j)
    centre = length + 84
    sketch.circle(centre, radius, fill="#ddd")
    sketch.line(centre, centre + 56, pen="hidden")
    sketch.line(centre, centre + rect(56, twist), pen="light")
    sketch.angle(centre, 50, 0, twist, scene.label("allowable_twist"))
    return sketch.finish("Equal and opposite torques twist a length of shaft. An end view shows the angle of twist.")


@figure
def solid_and_hollow(scene: Scene) -> Drawing:
    sketch, radius, hollow = Sketch(), 46, 170
    bore = radius * scene["diameter_ratio"]
    round_section(sketch, 0, radius)
    round_section(sketch, hollow, radius, bore)
    sketch.dimension(-radius, radius, radius + 14, scene.symbol("solid_diameter"))
    sketch.dimension(hollow - radius, hollow + radius, radius + 14, scene.symbol("outer_diameter"))
    sketch.dimension(hollow - bore * 1j, hollow + bore * 1j, -radius - 14, scene.symbol("inner_diameter"))
    sketch.label("solid", -(radius + 8) * 1j, -1j)
    sketch.label(f"hollow, {scene.label('diameter_ratio')}", hollow - (radius + 8) * 1j, -1j)
    return sketch.finish("The sections of a solid shaft and of a hollow shaft. Their sizes are not to scale.")


def _bearing(sketch: Sketch, x: float) -> None:
    for side in (1, -1):
        sketch.rectangle(complex(x - 9, side * SHAFT_RADIUS), complex(x + 9, side * 15), fill="#fff")
        sketch.ground(x + side * (15 + 15j), x + side * (-15 + 15j))


@figure
def central_load(scene: Scene) -> Drawing:
    sketch, middle = Sketch(), SHAFT_LENGTH / 2
    round_bar(sketch, -44, SHAFT_LENGTH + 44, SHAFT_RADIUS)
    for x in (0, SHAFT_LENGTH):
        _bearing(sketch, x)
    sketch.force(middle + SHAFT_RADIUS * 1j, -1j, scene.label("central_load"))
    shaft_rotation(sketch, -32, scene.symbol("design_torque"), across=-1j)
    shaft_rotation(sketch, SHAFT_LENGTH + 32, scene.symbol("design_torque"))
    sketch.dimension(-18j, middle - 18j, -20, f"{scene.symbol('span')}/2")
    sketch.dimension(-18j, SHAFT_LENGTH - 18j, -52, scene.label("span"))
    return sketch.finish("A shaft rests in two bearings. It carries a torque, and a downward load at mid-span.")


def span_on_paper(scene: Scene) -> float:
    return SHAFT_LENGTH * scene["span"] / (scene["span"] + scene["overhang"])


@figure
def two_pulleys(scene: Scene) -> Drawing:
    sketch, span = Sketch(), span_on_paper(scene)
    scale = 44 / max(scene["midspan_pulley_diameter"], scene["overhung_pulley_diameter"])
    middle, overhung = scale * scene["midspan_pulley_diameter"], scale * scene["overhung_pulley_diameter"]
    round_bar(sketch, -18, SHAFT_LENGTH + 16, SHAFT_RADIUS)
    for x, name in ((0, "A"), (span, "B")):
        _bearing(sketch, x)
        sketch.label(name, x + 24j, 1j)
    for x, radius, name in ((span / 2, middle, "C"), (SHAFT_LENGTH, overhung, "E")):
        sketch.rectangle(complex(x - 8, -radius), complex(x + 8, radius), fill="#bbb")
        sketch.label(name, complex(x, radius), 1j)
    sketch.dimension(-18j, span - 18j, -44, scene.label("span"))
    sketch.dimension(span - 18j, SHAFT_LENGTH - 18j, -44, scene.label("overhang"))
    left, right = 60 - 175j, 260 - 175j
    for centre, radius, name in ((left, middle, "midspan"), (right, overhung, "overhung")):
        sketch.circle(centre, radius, fill="#bbb")
        sketch.circle(centre, SHAFT_RADIUS, fill="#fff")
        sketch.label(scene.label(f"{name}_pulley_diameter"), centre + 50j, 1j)
    pull(sketch, left + middle, -1j, scene.label("tight_side_tension"), 66)
    pull(sketch, left - middle, -1j, scene.symbol("slack_side_tension"), 36)
    pull(sketch, right - overhung * 1j, 1, scene.symbol("overhung_tight_tension"), 84)
    pull(sketch, right + overhung * 1j, 1, scene.symbol("overhung_slack_tension"), 64)
    return sketch.finish(
        "A shaft rests in bearings A and B. Pulley C is midway between them, and pulley E is beyond B. End views show "
        "that the belt on C pulls down, and that the belt on E pulls sideways."
    )
