"""Plate clutches in section, each beside the face of its lining."""

from cmath import rect
from math import pi

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched, spring
from reports.figures.kit import Sketch, reused
from reports.figures.shafts import (
    LINING,
    SHAFT_RADIUS,
    corners,
    radius_ratio,
    ring_face,
    shaft,
    shaft_rotation,
    turned_section,
)

_OUTER = 62
_PLATE = 6
_MAX_PLATES = 13
_FACE_VIEW = "Beside it, a view along the axis shows the rubbing ring with its inner and outer sizes."


@reused
def lined_plate(sketch: Sketch, outer: float, inner: float) -> None:
    """Draw a plate at x = 0, lined on both sides and gripped between a flywheel on its left and a pressure plate."""
    hatched(sketch, *corners(-21 - (outer + 6) * 1j, -8 + (outer + 6) * 1j))
    turned_section(sketch, *corners(8 + (inner - 3) * 1j, 18 + (outer + 3) * 1j), slant=-pi / 4)
    for side in (1j, -1j):
        sketch.rectangle(-8 + inner * side, 8 + outer * side, pen="light", fill=LINING)
    sketch.rectangle(-2 - outer * 1j, 2 + outer * 1j, pen="light", fill="#fff")


def _press(sketch: Sketch, scene: Scene, x: float) -> None:
    """Draw the axial force on the plate at `x`: as springs if the problem has them, and otherwise as arrows."""
    height = _OUTER * (1 + radius_ratio(scene)) / 2
    for at in (complex(x, height), complex(x, -height)):
        if "spring_stiffness" in scene:
            spring(sketch, at, at + 44, coils=4)
            sketch.line(at + 44 - 9j, at + 44 + 9j, pen="band")
        else:
            sketch.force(at, -1, "")
    force = scene.label("axial_force") if "axial_force" in scene else scene.symbol("spring_load", "W")
    sketch.label(f"total {force}", complex(x + 8, _OUTER + 26))
    if "spring_stiffness" in scene:
        sketch.label(f"{scene.label('spring_stiffness')} each", complex(x + 22, -_OUTER - 34))


def _speed(scene: Scene) -> str:
    return scene.label("speed") if "speed" in scene else ""


@figure
def ring(scene: Scene) -> Drawing:
    sketch = Sketch()
    ring_face(sketch, scene, 0j, _OUTER)
    sketch.callout(-_OUTER * (1 + radius_ratio(scene)) / 2 * (0.8 - 0.6j), -_OUTER - 20 + 50j, "lining")
    return sketch.finish("A flat, ring-shaped lining seen along its axis, with its inner and outer radii marked.")


@figure
def single(scene: Scene) -> Drawing:
    sketch = Sketch()
    shaft(sketch, -85, -21)
    shaft(sketch, 0, 85)
    lined_plate(sketch, _OUTER, _OUTER * radius_ratio(scene))
    sketch.line(-92, 92, pen="centre")
    shaft_rotation(sketch, -70, _speed(scene))
    _press(sketch, scene, 18)
    sketch.callout(5 - _OUTER * 1j, -36 - (_OUTER + 18) * 1j, "linings")
    ring_face(sketch, scene, 180, _OUTER)
    if "face_width" in scene:
        inner = _OUTER * radius_ratio(scene)
        sketch.dimension(180 - _OUTER, 180 - inner, -_OUTER - 12, scene.label("face_width"))
        sketch.circle(180, (_OUTER + inner) / 2, pen="centre")
        sketch.dimension(180, 180 + rect((_OUTER + inner) / 2, 0.75 * pi), 0, scene.label("mean_radius"))
    if "bore_fraction" in scene or "face_width" in scene:
        sketch.label("not to scale", 70 - (_OUTER + 24) * 1j)
    return sketch.finish(
        "Section of a clutch. One plate, lined on both sides, is gripped between a flywheel and a pressure plate "
        f"by an axial force. {_FACE_VIEW}"
    )


def _plates(sketch: Sketch, places: list[int], inner: float) -> None:
    """Draw plates at these positions in the stack. Even ones are keyed to the drum, and odd ones to the hub."""
    for place in places:
        low, high, fill = (12, _OUTER, "#fff") if place % 2 else (inner, _OUTER + 6, LINING)
        for side in (1j, -1j):
            sketch.rectangle(place * _PLATE + low * side, (place + 1) * _PLATE + high * side, pen="light", fill=fill)


@figure
def stack(scene: Scene) -> Drawing:
    """Every plate is drawn, unless their number is the answer or is too large."""
    count = round(scene["surface_pairs"]) + 1
    whole = "pair_torque" not in scene and count <= _MAX_PLATES
    places = list(range(count)) if whole else [0, 1, 2, 8, 9, 10]
    end, rim = (places[-1] + 1) * _PLATE, (_OUTER + 6) * 1j
    sketch = Sketch()
    shaft(sketch, -70, -10)
    shaft(sketch, end, end + 55)
    drum = (-10 + rim + 7j, end + rim + 7j, end + rim, rim)
    hatched(sketch, *drum, *(point.conjugate() for point in reversed(drum)))
    sketch.rectangle(4 - (SHAFT_RADIUS + 5) * 1j, end + (SHAFT_RADIUS + 5) * 1j, pen="light", fill="#fff")
    _plates(sketch, places, _OUTER * radius_ratio(scene))
    for x in () if whole else (26, 33, 40):
        for side in (1j, -1j):
            sketch.circle(x + 45 * side, 1, pen="light", fill="#000")
    sketch.line(-77, end + 62, pen="centre")
    shaft_rotation(sketch, -58, _speed(scene))
    _press(sketch, scene, end)
    ring_face(sketch, scene, end + 62 + 85, _OUTER)
    return sketch.finish(
        f"Section of a clutch with a stack of {count if whole else 'several'} plates, keyed in turn to a drum on one "
        f"shaft and a hub on the other, and pressed together by an axial force. {_FACE_VIEW}"
    )
