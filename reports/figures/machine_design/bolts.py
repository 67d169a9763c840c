"""Bolted joints in section, and groups of bolts under an eccentric load."""

from math import pi

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import bar, hatched
from reports.figures.kit import GREY, Sketch
from reports.figures.shafts import corners

LIGHT = "#f2f2f2"
SHANK, HEAD = 13, 22
"""Half of the width of a bolt's shank, and of its head, in px."""
MEMBER = 84
"""Half of the width of a clamped member, in px."""
_GRIP = 110
_REACH = 270
"""The width of a bracket, in px."""
_LONGEST_ARM = 220
_BREAK_AT = 170
"""Where a longer arm is broken, in px from the centroid of the bolts."""


def member(sketch: Sketch, top: float, bottom: float, slant: float = pi / 4) -> None:
    """Draw a plate in section, on both sides of its bolt hole."""
    for side in (1, -1):
        hatched(sketch, *corners(complex(side * (SHANK + 3), top), complex(side * MEMBER, bottom)), slant=slant)


def _joint(sketch: Sketch, shank: float) -> None:
    """Draw two members and their bolt. The grip runs down from the origin, and `shank` px of it is unthreaded."""
    member(sketch, 0, -_GRIP / 2)
    member(sketch, -_GRIP / 2, -_GRIP, -pi / 4)
    end = _GRIP + 30
    sketch.rectangle(-SHANK, SHANK - end * 1j)
    for depth in range(int(shank), end - 2, 5):
        sketch.line(complex(-SHANK, -depth - 2), complex(SHANK, -depth), pen="thin")
    for bottom, height in ((0, 16), (-_GRIP - 19, 19)):
        sketch.rectangle(complex(-HEAD, bottom), complex(HEAD, bottom + height))
        sketch.rectangle(complex(-HEAD / 2, bottom), complex(HEAD / 2, bottom + height), pen="thin")


@figure
def grip(scene: Scene) -> Drawing:
    sketch, shank = Sketch(), _GRIP * scene["shank_length"] / scene["grip_length"]
    _joint(sketch, shank)
    for side in (1, -1):
        waist = side * (HEAD + 0.5774 * _GRIP / 2) - 0.5j * _GRIP
        sketch.line(side * HEAD, waist, side * HEAD - _GRIP * 1j)
    sketch.callout(-HEAD - 14 - 24j, -MEMBER + 22j, "cone")
    sketch.dimension(-MEMBER, -MEMBER - _GRIP * 1j, -20, scene.label("grip_length"))
    sketch.line(SHANK - shank * 1j, MEMBER + 8 - shank * 1j, pen="thin")
    sketch.dimension(MEMBER, MEMBER - shank * 1j, 20, scene.label("shank_length"))
    end = -(_GRIP + 30) * 1j
    sketch.dimension(end - SHANK, end + SHANK, -16, scene.label("nominal_diameter"))
    return sketch.finish(
        "A bolt and a nut clamp two plates. The bolt is plain below its head, and threaded for the rest of the grip. "
        "Two cones spread into the plates from the head and the nut."
    )


@figure
def loaded_joint(scene: Scene) -> Drawing:
    sketch = Sketch()
    _joint(sketch, 0.65 * _GRIP)
    for face, way in ((0j, 1j), (-_GRIP * 1j, -1j)):
        for x in (-58, 58):
            sketch.arrow(face + x, face + x + 40 * way)
            sketch.label(f"{scene.symbol('load_per_bolt')}/2", face + x + 40 * way, way)
    sketch.label(f"{scene.symbol('load_per_bolt')} is the load for one bolt", -(_GRIP + 66) * 1j, -1j)
    return sketch.finish("One bolt of the joint clamps two plates. Its share of the external load pulls them apart.")


def group_scale(scene: Scene) -> float:
    """Return px for each metre of the bolts' spacing. A long arm is drawn shorter, with a break."""
    return 116 / max(scene["horizontal_spacing"], scene["vertical_spacing"])


def _is_shortened(scene: Scene) -> bool:
    return group_scale(scene) * scene["eccentricity"] > _LONGEST_ARM


def _break_mark(sketch: Sketch, low: float, high: float) -> None:
    """Cut the arm between two heights, and leave a gap with a zigzag on each side."""
    middle = (low + high) / 2
    zigzag = [low * 1j, (middle - 5) * 1j, (middle - 2) * 1j - 4, (middle + 2) * 1j + 4, (middle + 5) * 1j, high * 1j]
    left, right = ([_BREAK_AT + side + point for point in zigzag] for side in (-3, 3))
    sketch.polygon(*left, *reversed(right), pen="none", fill="#fff")
    for edge in (left, right):
        sketch.line(*edge, pen="thin")


def group_plate(sketch: Sketch, scene: Scene) -> tuple[complex, complex]:
    """Draw the plate about the bolts' centroid. Return the top bolt on the load's side, and where the load acts."""
    scale = group_scale(scene)
    bolt = scale * complex(scene["horizontal_spacing"], scene["vertical_spacing"]) / 2
    corner, arm = bolt + 16 + 16j, min(scale * scene["eccentricity"], _LONGEST_ARM)
    tip = complex(max(arm + 10, corner.real), corner.imag)
    sketch.polygon(-corner, -corner.conjugate(), tip, tip - 30j, corner.conjugate(), fill=LIGHT)
    if _is_shortened(scene):
        share = (_BREAK_AT - corner.real) / (tip.real - corner.real)
        lower_edge = -corner.imag + share * (2 * corner.imag - 30)
        _break_mark(sketch, lower_edge - 10, corner.imag + 6)
    for at in corners(bolt, -bolt):
        sketch.circle(at, 6, fill="#999")
    sketch.line(-6, 6, pen="thin")
    sketch.line(-6j, 6j, pen="thin")
    sketch.label("G", -2, -1)
    return bolt, complex(arm, corner.imag)


@figure
def group(scene: Scene) -> Drawing:
    sketch = Sketch()
    column = group_scale(scene) * complex(scene["horizontal_spacing"], scene["vertical_spacing"]) / 2 + 24 + 30j
    sketch.rectangle(-column, column, pen="light")
    bolt, load = group_plate(sketch, scene)
    sketch.label("A", bolt - 4 - 4j, -0.7 - 0.7j)
    sketch.label("B", -bolt.conjugate() + 4 - 4j, 0.7 - 0.7j)
    sketch.force(load, -1j, scene.label("load"))
    sketch.line(0, load.imag * 1j + 8j, pen="centre")
    sketch.dimension(load.imag * 1j, load, 28, scene.label("eccentricity"))
    if _is_shortened(scene):
        _break_mark(sketch, load.imag + 20, load.imag + 36)
    sketch.dimension(-bolt, bolt.conjugate(), -46, scene.label("horizontal_spacing"))
    sketch.dimension(-bolt, -bolt.conjugate(), 40, scene.label("vertical_spacing"))
    return sketch.finish(
        "Four bolts at the corners of a rectangle hold a plate to a column. A load acts downwards, out to the right. "
        "Bolt A is at the top right, and bolt B at the top left."
    )


def bracket_scale(scene: Scene) -> float:
    return _REACH / max(scene["load_distance"], scene["far_row_distance"])


def bracket_body(sketch: Sketch, scene: Scene) -> tuple[float, float, complex]:
    """Draw the bracket, with its tilting edge at the origin. Return the places of the two rows and the load."""
    near, far, load = (bracket_scale(scene) * scene[f"{at}_distance"] for at in ("near_row", "far_row", "load"))
    stem = (near + far) / 2
    bar(sketch, stem - 20j, stem - 55j, load - 55j, half_width=9)
    sketch.rectangle(0, far + 20 - 14j)
    sketch.pin(load - 55j)
    sketch.label("O", -3 - 10j, -1)
    return near, far, load - 58j


@figure
def bracket(scene: Scene) -> Drawing:
    sketch = Sketch()
    near, far, load = bracket_body(sketch, scene)
    hatched(sketch, *corners(-24, far + 44 + 14j))
    for x in (near, far):
        sketch.rectangle(x - 3 + 26j, x + 3 - 14j, pen="light", fill=GREY)
        sketch.rectangle(x - 7 - 14j, x + 7 - 21j, pen="light", fill="#999")
        sketch.rectangle(x - 7 + 14j, x + 7 + 21j, pen="light", fill="#999")
    sketch.pin(0)
    sketch.arrow(load, load - 56j)
    sketch.label(scene.label("load"), load - 56j, -1j)
    sketch.dimension(22j, near + 22j, 16, "")
    sketch.label(scene.label("near_row_distance"), -4 + 38j, -1)
    sketch.dimension(22j, far + 22j, 40, scene.label("far_row_distance"))
    sketch.line(-16j, -68j, pen="thin")
    sketch.dimension(-58j, load, -24, scene.label("load_distance"))
    return sketch.finish(
        "Seen from the side, two rows of bolts hold a bracket under a beam. A load hangs from its arm, "
        "and tends to tilt it about its left edge O."
    )
