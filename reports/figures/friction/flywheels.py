"""Flywheels and their turning-moment diagrams. No torque axis has a scale, so no answer can be read off."""

from math import cos, pi, sin, tau

from numpy import clip

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched, plot
from reports.figures.kit import Sketch
from solvers.friction.turning_moments import TABLE_TORQUES

_WIDTH, _HEIGHT = 288, 130


@figure
def speed_range(scene: Scene) -> Drawing:
    """The speed through one cycle, with its swing enlarged."""
    sketch, mean, swing = Sketch(), 78, 34
    curve = [complex(_WIDTH * at / 48, mean + swing * sin(tau * at / 48)) for at in range(49)]
    plot(sketch, curve, mean, [], ("one cycle (not to scale)", "speed"))
    sketch.label(scene.label("max_speed"), curve[12], 1j)
    sketch.label(scene.label("min_speed"), curve[36], -1j)
    sketch.label(scene.label("mean_speed"), curve[-1] + 4, 1)
    return sketch.finish("In one cycle the speed swings equally far above and below its mean.")


@figure
def load_cycle(scene: Scene) -> Drawing:
    """The load's torque over three turns."""
    return load_cycle_graph(scene, show_mean=False)


def load_cycle_graph(scene: Scene, *, show_mean: bool) -> Drawing:
    """Draw the load's torque. Its mean leads straight to an answer, so only a solution shows that."""
    sketch, scale = Sketch(), _HEIGHT / scene["high_torque"]
    low, level = scale * scene["low_torque"], scale * scene["mean_torque"] if show_mean else 0
    corners = ((0, low), (0.5, _HEIGHT), (1.5, _HEIGHT), (2, low), (3, low))
    curve = [complex(_WIDTH * turns / 3, height) for turns, height in corners]
    ticks = [(_WIDTH * turns / 3, f"{turns:g}") for turns, _ in corners]
    plot(sketch, curve, level, ticks, ("revolutions of the shaft", "load torque"))
    sketch.label(scene.label("high_torque"), (curve[1] + curve[2]) / 2, 1j)
    sketch.label(scene.label("low_torque"), curve[-1] + 4 + 4j, 1)
    if show_mean:
        sketch.label(f"motor {scene.symbol('mean_torque')}", complex(_WIDTH + 4, level), 1)
    return sketch.finish(
        "The load torque ramps up in half a turn, holds for one turn, ramps down in half a turn and stays low for one "
        "turn."
    )


@figure
def harmonic(scene: Scene) -> Drawing:
    """The engine's torque over one turn, shaded to the load's."""
    sketch, scale = Sketch(), _HEIGHT / (scene["mean_torque"] + scene["amplitude"])
    mean = scale * scene["mean_torque"]
    sine, cosine = (scale * scene[f"{term}_2theta_amplitude"] for term in ("sin", "cos"))
    angles = [tau * at / 72 for at in range(73)]
    curve = [complex(_WIDTH * each / tau, mean + sine * sin(2 * each) + cosine * cos(2 * each)) for each in angles]
    ticks = [(_WIDTH * degrees / 360, f"{degrees}°") for degrees in range(0, 361, 90)]
    plot(sketch, curve, mean, ticks, ("crank angle", "engine torque"))
    sketch.label(scene.label("mean_torque"), complex(_WIDTH + 4, mean), 1)
    return sketch.finish("The engine's torque makes two whole waves in one turn, about a dashed line at its mean.")


@figure
def four_stroke(scene: Scene) -> Drawing:
    """The table's torques as steps."""
    return four_stroke_graph(scene, show_mean=False)


def four_stroke_graph(scene: Scene, *, show_mean: bool) -> Drawing:
    """Draw the crank torque. Its mean is an answer, so only a solution shows that."""
    sketch, torques = Sketch(), [scene[name] for name in TABLE_TORQUES]
    scale, width = 160 / (max(torques) - min(0, *torques)), 31
    curve = [complex(width * (at + side), scale * torque) for at, torque in enumerate(torques) for side in (0, 1)]
    ticks = [(3 * width * stroke, f"{180 * stroke}°") for stroke in range(5)]
    mean = scale * scene["mean_torque"] if show_mean else 0
    plot(sketch, curve, mean, ticks, ("crank angle", "crank torque"))
    top = scale * max(torques)
    for at, stroke in enumerate(("induction", "compression", "power", "exhaust")):
        sketch.label(stroke, complex(3 * width * (at + 0.5), top), 1j)
    if show_mean:
        sketch.label(scene.symbol("mean_torque"), complex(12 * width + 4, mean + 8), 1)
    return sketch.finish("The crank torque over 720° is a row of twelve steps.")


@figure
def stepped_torques(scene: Scene) -> Drawing:
    """The input torque is a step above the axis, and the load torque a step below it."""
    sketch, gap = Sketch(), 50
    across = 220 / (scene["input_angle"] + scene["output_angle"] or 1)
    up = _HEIGHT / (scene["input_torque"] + scene["output_torque"] or 1)
    drive, load = up * scene["input_torque"] * 1j, -up * scene["output_torque"] * 1j
    coast = across * scene["input_angle"]
    start, end = coast + gap, coast + gap + across * scene["output_angle"]
    plot(sketch, [0j, drive, coast + drive, coast, start, start + load, end + load, end], 0, [], ("", "torque"))
    sketch.label(scene.label("input_torque"), coast / 2 + drive, 1j)
    sketch.label(scene.label("output_torque"), end + 2 + load / 2, 1)
    sketch.dimension(0, coast, -16, scene.label("input_angle"))
    sketch.dimension(start, end, 16, scene.label("output_angle"))
    sketch.label("angle", end + 24, 1)
    return sketch.finish(
        "Torque against angle: a step of input torque above the axis, a gap, then a step of load torque below it."
    )


@figure
def solid_disc(scene: Scene) -> Drawing:
    """The disc from the front and in section. Its thickness is an answer, so it is not to scale."""
    sketch, radius, section = Sketch(), 70, 190
    sketch.circle(0, radius, fill="#eee")
    sketch.pin(0)
    sketch.dimension(-radius, radius, -radius - 14, scene.label("disc_diameter"))
    sketch.rotation(0, radius + 14, 2.1, 1.05, scene.label("mean_speed"))
    sketch.rectangle(section - 44 - 5j, section + 44 + 5j)
    corners = [section + complex(x * 14, y * radius) for x, y in ((-1, 1), (1, 1), (1, -1), (-1, -1))]
    hatched(sketch, *corners)
    sketch.dimension(corners[0], corners[1], 14, scene.label("thickness"))
    sketch.label("not to scale", section - (radius + 14) * 1j, -1j)
    return sketch.finish("A solid disc of even thickness on a shaft, from the front and in section.")


@figure
def punch_press(scene: Scene) -> Drawing:
    """The flywheel, and the punch above the plate and die."""
    sketch, scale = Sketch(), 90 / scene["stroke"]
    half, plate = clip(scale * scene["hole_diameter"] / 2, 8, 30), max(scale * scene["plate_thickness"], 6)
    for side in (-1, 1):
        sketch.rectangle(side * (half + 2), side * 60 - 22j, fill="#999")
    hatched(sketch, -66 + 0j, 66 + 0j, 66 + plate * 1j, -66 + plate * 1j)
    sketch.rectangle(-half + 90j, half + 140j)
    sketch.rectangle(-half + plate * 1j, half + 90j, pen="hidden", fill="none")
    sketch.dimension(-half + 140j, half + 140j, 14, scene.label("hole_diameter"))
    sketch.dimension(66, 66 + plate * 1j, -14, scene.label("plate_thickness"))
    sketch.line(-half - 6 + 90j, -84 + 90j, pen="thin")
    sketch.dimension(-66, -66 + 90j, 14, scene.label("stroke"))
    wheel = 130 + 122j
    sketch.circle(wheel, 42, fill="#999")
    sketch.circle(wheel, 33, fill="#fff")
    for way in (1, 1j):
        sketch.line(wheel - 33 * way, wheel + 33 * way)
    sketch.pin(wheel)
    sketch.rotation(wheel, 52, 2.1, pi - 2.1, scene.label("rim_speed"))
    return sketch.finish(
        "A punch stands at the top of its stroke, above a plate on a die. Beside it is a flywheel with a heavy rim."
    )
