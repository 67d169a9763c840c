"""Figures for fatigue."""

from math import pi, sin, tau

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import Sketch, arc_points
from reports.figures.machine_design.bars import dot, graph_axes
from reports.figures.shafts import shaft_rotation

PLATE_HALF_WIDTH = 46
SN_START, SN_KNEE = 130j, 240 + 50j


def _both_ways(sketch: Sketch, at: complex, way: complex, text: str) -> None:
    """Draw a force that reverses."""
    middle = at + 30 * way
    sketch.arrow(middle, middle + 26 * way)
    sketch.arrow(middle, middle - 26 * way)
    sketch.label(text, middle + 4j, 1j)


def hole_radius(scene: Scene) -> float:
    return PLATE_HALF_WIDTH * scene["hole_diameter"] / scene["plate_width"]


@figure
def notched_plate(scene: Scene) -> Drawing:
    sketch, half = Sketch(), PLATE_HALF_WIDTH
    sketch.rectangle(-100 - half * 1j, 100 + half * 1j)
    sketch.circle(0, hole_radius(scene), fill="#fff")
    sketch.callout(hole_radius(scene) * (0.6 + 0.8j), (half + 22) * (0.6 + 0.8j), scene.label("hole_diameter"))
    for way in (1, -1):
        _both_ways(sketch, 100 * way, way, "±" + scene.symbol("force_amplitude"))
    sketch.dimension(100 - half * 1j, 100 + half * 1j, -72, scene.label("plate_width"))
    sketch.rectangle(-100 - 72j, 100 - 84j)
    sketch.dimension(100 - 84j, 100 - 72j, -72, scene.label("plate_thickness"))
    for x in (hole_radius(scene), -hole_radius(scene)):
        sketch.line(x - 72j, x - 84j, pen="hidden")
    return sketch.finish("A flat plate with a central hole is pulled and pushed along its length. Its edge is below.")


def sn_graph(scene: Scene) -> Sketch:
    """The S-N line from 10³ cycles to its knee at 10⁶, and the level part beyond."""
    sketch = Sketch()
    graph_axes(sketch, 0j, 310 + 160j, "N", "S")
    sketch.line(SN_START, SN_KNEE, SN_KNEE + 60)
    sketch.line(SN_KNEE.imag * 1j, SN_KNEE, SN_KNEE.real, pen="hidden")
    for decade in range(4):
        x = SN_KNEE.real * decade / 3
        sketch.line(x + 2j, x - 4j, pen="thin")
        sketch.label(f"{{}}10^{decade + 3}", x - 4j, -1j)
    start = f"{scene.symbol('fatigue_strength_fraction')}{{}}{scene.symbol('ultimate_strength')}"
    sketch.label(start, SN_START - 4, -1)
    sketch.label(scene.symbol("endurance_limit"), SN_KNEE.imag * 1j - 4, -1)
    return sketch


@figure
def sn_line(scene: Scene) -> Drawing:
    sketch = sn_graph(scene)
    dot(sketch, SN_START)
    dot(sketch, SN_KNEE)
    sketch.label("Both scales are logarithmic.", 190 + 140j)
    return sketch.finish(
        "A graph of strength against cycles, on log-log axes. A straight line falls from a thousand cycles to the "
        "endurance limit at a million cycles, and is level after that."
    )


def _wave(start: float, cycles: int, period: float, mean: float, amplitude: float) -> list[complex]:
    return [complex(start + period * at / 24, mean + amplitude * sin(tau * at / 24)) for at in range(24 * cycles + 1)]


@figure
def duty_cycle(scene: Scene) -> Drawing:
    sketch, start, period = Sketch(), 0.0, 26
    scale = 62 / max(scene[f"{level}_stress"] for level in ("high", "middle", "low"))
    for level, cycles in (("high", 4), ("middle", 5), ("low", 6)):
        height, end = scale * scene[f"{level}_stress"], start + cycles * period
        sketch.line(*_wave(start, cycles, period, 0, height), pen="light")
        sketch.line(complex(start, height), complex(end, height), pen="hidden")
        sketch.label(scene.label(f"{level}_stress"), complex((start + end) / 2 + 8, height + 2), 1j)
        share = "the rest" if level == "low" else scene.label(f"{level}_cycle_fraction")
        sketch.dimension(start - 62j, end - 62j, -16, share)
        start = end
    graph_axes(sketch, -66j, complex(start + 20, 100), "time", r"\sigma")
    return sketch.finish(
        "A graph of stress against time, with three blocks of completely reversed cycles: high, middle and low. "
        "The lengths of the blocks are not to scale."
    )


@figure
def fluctuating_bar(scene: Scene) -> Drawing:
    sketch = Sketch()
    scale = 100 / (scene["max_force"] - min(scene["min_force"], 0))
    top, bottom = scale * scene["max_force"], scale * scene["min_force"]
    sketch.line(*_wave(0, 3, 62, (top + bottom) / 2, (top - bottom) / 2))
    graph_axes(sketch, (min(bottom, 0) - 10) * 1j, complex(210, top + 24), "time", "F")
    for height, name in ((top, "max_force"), (bottom, "min_force")):
        sketch.line(complex(-4, height), complex(190, height), pen="hidden")
        sketch.label(scene.label(name), complex(-4, height), -1)
    axis = (top + 84) * 1j
    sketch.rectangle(axis - 50 - 14j, axis + 130 + 14j)
    sketch.dimension(axis + 40 - 14j, axis + 40 + 14j, 0, "")
    sketch.label(scene.label("diameter"), axis + 40 + 16j, 1j)
    _both_ways(sketch, axis - 50, -1, "F")
    _both_ways(sketch, axis + 130, 1, "F")
    return sketch.finish("A round bar carries an axial force. A graph shows the force cycling between two values.")


@figure
def shoulder(scene: Scene) -> Drawing:
    sketch, small, large, fillet = Sketch(), 20, 32, 8
    upper = [-90 + large * 1j, large * 1j, *arc_points(complex(fillet, small + fillet), fillet, pi, 1.5 * pi)]
    upper.append(130 + small * 1j)
    sketch.polygon(*upper, *(point.conjugate() for point in reversed(upper)))
    sketch.line(-small * 1j, small * 1j, pen="thin")
    sketch.line(-96, 136, pen="centre")
    sketch.dimension(70 - small * 1j, 70 + small * 1j, 0, "")
    sketch.label("d", 70 + small * 1j, 1j)
    sketch.callout(3 + (small + 3) * 1j, 24 + 56j, "shoulder")
    shaft_rotation(sketch, 148, "T", 26)
    shaft_rotation(sketch, -108, "T", 36, -1j)
    sketch.rotation(140, 48, -0.8, 0.8, "M")
    sketch.rotation(-104, 48, pi + 0.8, pi - 0.8, "M")
    for x, names in ((-60, ("alternating_moment", "mean_moment")), (110, ("alternating_torque", "mean_torque"))):
        for y, name in zip((-86, -110), names, strict=True):
            sketch.label(scene.label(name), complex(x, y))
    return sketch.finish("A stepped shaft carries a bending moment and a torque. Its smaller diameter is to be found.")
