"""Figures for keys, splines and couplings."""

from math import asin, pi, tau

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import Sketch, arc_points
from reports.figures.shafts import corners, shaft_rotation, turned_section

RADIUS = 62
"""Of a keyed or splined shaft, in px."""


def key_half_sizes(scene: Scene) -> tuple[float, float]:
    """Return half of the key's width and half of its height, in px."""
    scale = RADIUS / scene["shaft_diameter"]
    return min(scale * scene["key_width"], 0.5 * RADIUS), min(scale * scene["key_height"], 0.4 * RADIUS)


def keyed_shaft(sketch: Sketch, scene: Scene) -> float:
    """Draw the shaft and its key from the end. Return the height at which the key leaves the shaft."""
    across, up = key_half_sizes(scene)
    surface = (RADIUS**2 - across**2) ** 0.5
    sketch.circle(0, RADIUS, fill="#ddd")
    sketch.rectangle(complex(-across, surface - up), complex(across, surface + up), fill="#999")
    return float(surface)


@figure
def key(scene: Scene) -> Drawing:
    sketch, hub = Sketch(), RADIUS + 34
    across, up = key_half_sizes(scene)
    sketch.circle(0, hub, fill="#f4f4f4")
    surface = keyed_shaft(sketch, scene)
    top, bottom = (surface + up) * 1j, (surface - up) * 1j
    sketch.dimension(top - across, top + across, hub + 14 - top.imag, scene.label("key_width"))
    sketch.dimension(bottom + across, top + across, -hub, scene.label("key_height"))
    sketch.dimension(-RADIUS * 1j, RADIUS * 1j, hub + 14, scene.label("shaft_diameter"))
    sketch.label("shaft", 0)
    sketch.label("hub", -(RADIUS + 17) * 1j)
    return sketch.finish("An end view of a shaft in a hub. A rectangular key lies half in each of them.")


def spline_root(scene: Scene) -> float:
    return RADIUS * min(max(scene["minor_diameter"] / scene["major_diameter"], 0.5), 0.9)


def splined_shaft(sketch: Sketch, scene: Scene) -> float:
    """Draw the shaft from the end, with a spline at the top. Return half of a spline's width."""
    count, root = round(scene["spline_count"]), spline_root(scene)
    half = root * min(pi / (2 * count), 0.4)
    at_root, at_tip = asin(half / root), asin(half / RADIUS)
    outline = []
    for middle in (pi / 2 + tau * at / count for at in range(count)):
        outline += arc_points(0, RADIUS, middle - at_tip, middle + at_tip)
        outline += arc_points(0, root, middle + at_root, middle + tau / count - at_root)
    sketch.polygon(*outline)
    return half


@figure
def splines(scene: Scene) -> Drawing:
    sketch, hub, root = Sketch(), RADIUS + 26, spline_root(scene)
    sketch.circle(0, hub, fill="#f4f4f4")
    splined_shaft(sketch, scene)
    for radius in (root, RADIUS):
        sketch.circle(0, radius, pen="centre")
    sketch.dimension(-RADIUS, RADIUS, hub + 12, scene.label("major_diameter"))
    sketch.dimension(-root, root, -hub - 12, scene.label("minor_diameter"))
    sketch.label("shaft", 0)
    start, end = 170, 250
    sketch.rectangle(start - 50 - 28j, end + 50 + 28j)
    for y in (-22, -7, 7, 22):
        sketch.line(complex(start - 50, y), complex(end + 50, y), pen="thin")
    sketch.rectangle(start - 42j, end + 42j, fill="#f4f4f4")
    sketch.label("hub", (start + end) / 2 + 42j, 1j)
    sketch.dimension(start - 42j, end - 42j, -18, scene.symbol("hub_length"))
    sketch.arrow(start - 44 + 36j, start + 36j)
    sketch.label(scene.symbol("shifting_force"), start - 30 + 40j, 1j)
    return sketch.finish("An end view of a splined shaft in its hub. A side view shows the hub sliding along it.")


@figure
def flange_coupling(scene: Scene) -> Drawing:
    sketch, shaft, hub, bolts, rim, thickness = Sketch(), 18, 38, 60, 78, 18
    for side in (1, -1):
        outline = (shaft * 1j, rim * 1j, thickness + rim * 1j, thickness + hub * 1j, 58 + hub * 1j, 58 + shaft * 1j)
        turned_section(sketch, *(complex(side * each.real, each.imag) for each in outline), slant=side * pi / 4)
        sketch.polygon(*corners(-shaft * 1j, side * 100 + shaft * 1j))
    for y in (bolts * 1j, -bolts * 1j):
        sketch.rectangle(y - thickness - 5j, y + thickness + 14 + 5j)
        for side in (1, -1):
            sketch.rectangle(y + side * thickness - 10j, y + side * (thickness + 8) + 10j)
    sketch.line(-106, 106, pen="centre")
    shaft_rotation(sketch, 82, scene.symbol("design_torque"), 26)
    sketch.dimension(rim * 1j, thickness + rim * 1j, 16, scene.label("flange_thickness"))
    sketch.dimension(-58 - hub * 1j, -58 + hub * 1j, 58, scene.label("hub_diameter"))
    sketch.dimension(30 - bolts * 1j, 30 + bolts * 1j, -88, scene.label("bolt_circle_diameter"))
    sketch.callout(-thickness - 8 - bolts * 1j, -60 - 84j, f"{round(scene['bolt_count'])} bolts")
    return sketch.finish("A section through two shafts, each with a hub and a flange. Bolts join the two flanges.")
