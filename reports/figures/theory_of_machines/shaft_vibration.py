"""Light shafts that carry heavy bodies."""

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import Sketch
from reports.figures.shafts import corners, shaft_rotation

_SPAN = 340


@figure
def built_in(scene: Scene) -> Drawing:
    flywheel = _SPAN * scene["first_length"] / scene["span"]
    sketch = Sketch()
    sketch.rectangle(-5j, _SPAN + 5j, pen="light", fill="#fff")
    sketch.ground(36j, -36j)
    sketch.ground(_SPAN - 36j, _SPAN + 36j)
    sketch.rectangle(flywheel - 9 - 46j, flywheel + 9 + 46j)
    sketch.label(scene.label("flywheel_mass"), flywheel + 46j, 1j)
    sketch.callout(flywheel / 4 + 5j, flywheel / 4 + 12 + 30j, scene.label("shaft_diameter"))
    sketch.dimension(-42j, flywheel - 42j, -22, scene.label("first_length"))
    sketch.dimension(flywheel - 42j, _SPAN - 42j, -22, scene.label("second_length"))
    return sketch.finish("A level shaft is built into a wall at each end. It carries a flywheel between them.")


@figure
def three_loads(scene: Scene) -> Drawing:
    sketch = Sketch()
    sketch.rectangle(-8 - 4j, _SPAN + 8 + 4j, pen="light", fill="#fff")
    sketch.fulcrum(-4j)
    sketch.fulcrum(_SPAN - 4j)
    for row, load in enumerate(("first", "second", "third")):
        place = _SPAN * scene[f"{load}_position"] / scene["span"]
        top = place + (64j if row == 1 else 40j)
        sketch.rectangle(place - 6 - 15j, place + 6 + 15j)
        sketch.arrow(top, place + 15j)
        sketch.label(scene.label(f"{load}_load"), top, 1j)
        _from_the_left(sketch, place, row, scene.label(f"{load}_position"))
    _from_the_left(sketch, _SPAN, 3, scene.label("span"))
    return sketch.finish("A level shaft rests on a simple support at each end. It carries three bodies.")


def _from_the_left(sketch: Sketch, place: float, row: int, text: str) -> None:
    drop = 20 + 21 * row
    sketch.dimension(-24j, place - 24j, -drop, "")
    sketch.label(text, -4 - (24 + drop) * 1j, -1)


@figure
def whirling(scene: Scene) -> Drawing:
    half = 95
    sketch = Sketch()
    sketch.rectangle(complex(-4, -half - 62), complex(4, half + 40), pen="light", fill="#fff")
    for end in (1, -1):
        for side in (1, -1):
            hatched(sketch, *corners(complex(5 * side, end * half), complex(20 * side, end * (half + 34))))
    sketch.rectangle(-52 - 8j, 52 + 8j)
    sketch.line((half + 48) * 1j, (-half - 70) * 1j, pen="centre")
    sketch.circle(20, 2.5, fill="#000")
    sketch.dimension(0, 20, 24, "")
    sketch.label(scene.label("eccentricity"), 36 + 24j, 1)
    sketch.label(scene.label("disc_mass"), 52, 1)
    sketch.callout(4 - 55j, 36 - 50j, scene.label("shaft_diameter"))
    sketch.dimension(-16 - half * 1j, -16 + half * 1j, 56, scene.label("span"))
    shaft_rotation(sketch, (-half - 50) * 1j, "", across=1)
    return sketch.finish(
        "A vertical shaft runs in a long bearing at each end. A disc at mid-span has its centre of mass off the axis."
    )
