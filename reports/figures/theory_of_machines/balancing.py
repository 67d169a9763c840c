"""Rotating masses, seen along their shaft and from its side. A mass that is to be found is not drawn."""

from cmath import rect
from math import tau

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import GREY, Sketch

_MASS = 9
_SHAFT = 300


def angle_of(scene: Scene, mass: str) -> float:
    """Return a mass's angle. The mass from which the angles are measured has none of its own."""
    return scene.get(f"angle_{mass}", 0)


def _end_view(sketch: Sketch, scene: Scene, masses: str, centre: complex = 0) -> None:
    longest = max(scene[f"radius_{mass}"] for mass in masses)
    for at, mass in enumerate(masses):
        angle = angle_of(scene, mass) % tau
        way = rect(1, angle)
        # The shortest arm must still reach beyond the arcs that mark the angles.
        place = centre + way * (50 + 50 * scene[f"radius_{mass}"] / longest)
        sketch.line(centre, place)
        sketch.circle(place, _MASS, fill=GREY)
        text = f"{mass.upper()} at {scene.texts[f'angle_{mass}']}" if at else f"{mass.upper()} at 0°"
        sketch.label(text, place + _MASS * way, way)
        if at:
            sketch.rotation(centre, 10 + 13 * at, 0, angle, "")
    sketch.circle(centre, 6, fill="#fff")


def _side_view(sketch: Sketch, scene: Scene, planes: str, level: float) -> None:
    """Draw the shaft with its planes, and dimension each from the first."""
    positions = {plane: scene[f"position_{plane}"] if at else 0 for at, plane in enumerate(planes)}
    least, most = min(positions.values()), max(positions.values())
    length = _SHAFT if len(planes) > 2 else _SHAFT / 3
    places = {plane: complex(length * ((at - least) / (most - least) - 0.5), level) for plane, at in positions.items()}
    sketch.rectangle(complex(-_SHAFT / 2 - 20, level - 3), complex(_SHAFT / 2 + 20, level + 3), pen="light")
    for plane, place in places.items():
        sketch.line(place - 20j, place + 24j, pen="hidden" if plane in "xy" else "heavy")
        sketch.label(plane.upper(), place + 24j, 1j)
    datum = places[planes[0]]
    for row, plane in enumerate(sorted(planes[1:], key=lambda each: positions[each])):
        left, right = sorted((datum, places[plane]), key=lambda place: place.real)
        drop = 34 + 21 * row
        sketch.dimension(left, right, -drop, "")
        sketch.label(scene.label(f"position_{plane}"), left - 4 - drop * 1j, -1)


@figure
def single_plane(scene: Scene) -> Drawing:
    sketch = Sketch()
    _end_view(sketch, scene, "abcd")
    return sketch.finish("Four masses A to D on arms, seen along their shaft. Angles run anticlockwise from A.")


@figure
def two_planes(scene: Scene) -> Drawing:
    sketch = Sketch()
    _end_view(sketch, scene, "abcd")
    _side_view(sketch, scene, "abcdxy", -185)
    return sketch.finish(
        "Above, four masses A to D seen along their shaft, with angles anticlockwise from A. Below, the shaft from "
        "the side, with the planes of the masses and the planes X and Y."
    )


@figure
def complete(scene: Scene) -> Drawing:
    sketch = Sketch()
    _end_view(sketch, scene, "bcd")
    _side_view(sketch, scene, "bc", -150)
    return sketch.finish(
        "Above, the masses B, C and D seen along their shaft, with angles anticlockwise from B. Below, the shaft from "
        "the side, with the plane of C to the right of the plane of B. Mass A and the plane of D are not shown."
    )
