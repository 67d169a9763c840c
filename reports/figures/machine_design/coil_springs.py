"""Helical springs in section. The number of coils and the length are not to scale."""

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import GREY, Sketch

RADIUS, WIRE = 44, 7
"""The drawn coil's mean radius and its wire's radius, in px."""
_HEIGHT = 150


def coil(sketch: Sketch, radius: float, wire: float, height: float, turns: int, fill: str = GREY) -> list[complex]:
    """Draw the far half of a spring that stands on the origin. Return the centres of the cut wires on its right."""
    pitch = (height - 2 * wire) / (turns - 0.5)
    right = [complex(radius, wire + pitch * turn) for turn in range(turns)]
    left = [complex(-radius, each.imag + pitch / 2) for each in right]
    for start, end in zip(right, left, strict=True):
        sketch.polygon(start + wire * 1j, end + wire * 1j, end - wire * 1j, start - wire * 1j, pen="thin", fill="#fff")
    for centre in (*right, *left):
        sketch.circle(centre, wire, pen="light", fill=fill)
    return right


def _seats(sketch: Sketch, half_width: float, height: float, force: str) -> None:
    sketch.ground(-half_width - 8, half_width + 8)
    sketch.rectangle(complex(-half_width, height), complex(half_width, height + 7))
    if force:
        sketch.force(complex(0, height + 7), -1j, force)


@figure
def single(scene: Scene) -> Drawing:
    sketch, is_free = Sketch(), "free_length" in scene
    wires = coil(sketch, RADIUS, WIRE, _HEIGHT, 6)
    _seats(sketch, RADIUS + 14, _HEIGHT, "" if is_free else "F")
    sketch.line(-6j, _HEIGHT * 1j, pen="centre")
    sketch.callout(wires[3] + WIRE, wires[3] + 36 + 14j, scene.label("wire_diameter"))
    name = scene.pick("outer_diameter", "mean_coil_diameter")
    half = RADIUS + WIRE if name == "outer_diameter" else RADIUS
    for x in (-half, half):
        sketch.line(complex(x, 44), complex(x, -8), pen="thin")
    sketch.dimension(-half, half, -26, scene.label(name))
    if is_free:
        sketch.dimension(-RADIUS - 14, complex(-RADIUS - 14, _HEIGHT), 26, scene.symbol("free_length"))
    return sketch.finish("A helical compression spring stands between two flat seats. It is cut along its axis.")


@figure
def concentric(scene: Scene) -> Drawing:
    sketch, outer_radius, inner_radius, inner_height = Sketch(), 66, 36, _HEIGHT - 32
    outer = coil(sketch, outer_radius, 8, _HEIGHT, 5)
    inner = coil(sketch, inner_radius, 5.5, inner_height, 6, "#888")
    _seats(sketch, outer_radius + 16, _HEIGHT, scene.label("load"))
    sketch.callout(outer[3] + 8, outer[3] + 40 + 8j, scene.label("outer_spring_wire_diameter"))
    level = (outer[1].imag + outer[2].imag) / 2
    sketch.callout(inner[2] + 5, complex(outer_radius + 40, level), scene.label("inner_spring_wire_diameter"))
    sketch.dimension(-inner_radius, inner_radius, -22, scene.label("inner_spring_mean_diameter"))
    sketch.dimension(-outer_radius, outer_radius, -54, scene.label("outer_spring_mean_diameter"))
    left = -outer_radius - 16
    sketch.line(complex(-inner_radius, inner_height), complex(left - 8, inner_height), pen="thin")
    sketch.dimension(complex(left, inner_height), complex(left, _HEIGHT), 16, scene.label("free_length_difference"))
    return sketch.finish(
        "A short spring stands inside a longer one. At first, the loaded plate touches only the outer one."
    )
