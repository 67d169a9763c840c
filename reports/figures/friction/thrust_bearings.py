"""Pivots under a vertical shaft, and collars on a horizontal one."""

from cmath import rect
from math import pi, radians, tan

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import Sketch
from reports.figures.shafts import radius_ratio, shaft_rotation, turned_section

_RADIUS = 55
_TOP = 62j
_COLLAR, _PITCH = 9, 24
_MAX_COLLARS = 10


def _standing_shaft(sketch: Sketch, scene: Scene, inner: float, depth: float) -> None:
    """Draw an upright shaft in its seat. Its end tapers to the radius `inner` over the length `depth`."""
    foot, base = inner - depth * 1j, -(depth + 26) * 1j
    seat = (foot, _RADIUS, _RADIUS + 26, _RADIUS + 26 + base)
    if inner:
        for side in (1, -1):
            hatched(sketch, *(complex(side * point.real, point.imag) for point in (*seat, inner + base)))
    else:
        hatched(sketch, *seat, *(-point.conjugate() for point in reversed(seat[1:])))
    outline = (foot, _RADIUS, _RADIUS + _TOP)
    sketch.polygon(*outline, *(-point.conjugate() for point in reversed(outline)), fill="#eee")
    sketch.line(_TOP, base - 6j, pen="centre")
    sketch.force(_TOP, -1j, scene.label("load"))
    shaft_rotation(sketch, _TOP + 22j, scene.label("speed") if "speed" in scene else "", radius=24, across=1)


def _diameter(sketch: Sketch, scene: Scene, depth: float) -> None:
    sketch.dimension(-_RADIUS, _RADIUS, -depth - 46, scene.label("diameter"))


@figure
def flat_pivot(scene: Scene) -> Drawing:
    sketch = Sketch()
    _standing_shaft(sketch, scene, 0, 0)
    _diameter(sketch, scene, 0)
    return sketch.finish("A vertical shaft turns with its flat end on a fixed seat. The load acts down its axis.")


@figure
def conical_pivot(scene: Scene) -> Drawing:
    """A full cone if the problem gives the shaft's diameter, and otherwise a truncated one."""
    angle = min(max(scene["semi_angle"], radians(20)), radians(80))
    inner = 0 if "diameter" in scene else _RADIUS * radius_ratio(scene)
    depth = (_RADIUS - inner) / tan(angle)
    sketch = Sketch()
    _standing_shaft(sketch, scene, inner, depth)
    apex, reach = -_RADIUS / tan(angle) * 1j, abs(complex(_RADIUS, _RADIUS / tan(angle))) * 0.72
    sketch.angle(apex, reach, pi / 2 - angle, pi / 2 + angle, "")
    mark = apex + rect(reach, pi / 2 + angle / 2)
    sketch.line(mark, -_RADIUS - 14 + 26j, pen="thin")
    sketch.label(scene.label("cone_angle"), -_RADIUS - 14 + 26j, -1)
    if inner:
        sketch.dimension(-inner - depth * 1j, -depth * 1j, -46, "")
        sketch.dimension(0, _RADIUS, -depth - 46, "")
        for name, side in (("inner_radius", -1), ("outer_radius", 1)):
            sketch.label(scene.label(name), 6 * side - (depth + 64) * 1j, side)
    else:
        _diameter(sketch, scene, depth)
    return sketch.finish(
        f"A vertical shaft ends in a {'truncated' if inner else 'full'} cone, which turns in a matching seat. The "
        "load acts down the axis. The included angle is marked from one side of the cone across to the other."
    )


@figure
def plain_cone(scene: Scene) -> Drawing:
    """A full cone, with its radius and its semi-angle marked."""
    sketch, angle = Sketch(), min(max(scene["semi_angle"], radians(20)), radians(80))
    depth = _RADIUS / tan(angle)
    _standing_shaft(sketch, scene, 0, depth)
    sketch.angle(-depth * 1j, 44, pi / 2 - angle, pi / 2, scene.label("semi_angle"))
    sketch.dimension(0, _RADIUS, -depth - 46, scene.label("radius"))
    return sketch.finish(
        "A vertical shaft ends in a cone, which turns in a matching seat. The load acts down the axis. The angle "
        "is marked between the axis and the cone's face."
    )


def _collar_places(scene: Scene) -> list[int]:
    """Return the collars' positions, in pitches along the shaft. A gap means that more collars are not drawn."""
    count = round(scene["collar_count"]) if "collar_count" in scene else 1
    return [0, 1, 4] if "collars" in scene or count > _MAX_COLLARS else list(range(count))


@figure
def collars(scene: Scene) -> Drawing:
    """The load pushes the shaft to the right, so each collar bears on its right-hand face."""
    places, inner = _collar_places(scene), _RADIUS * radius_ratio(scene)
    end, roof = places[-1] * _PITCH + _COLLAR + 11, (_RADIUS + 5) * 1j
    sketch = Sketch()
    sketch.rectangle(-44 - inner * 1j, end + 14 + inner * 1j, fill="#eee")
    housing = [complex(-6, roof.imag)]
    for x in (place * _PITCH + _COLLAR for place in places):
        sketch.rectangle(x - _COLLAR - _RADIUS * 1j, x + _RADIUS * 1j, fill="#eee")
        housing += [x + roof, x + (inner + 1) * 1j, x + 11 + (inner + 1) * 1j, x + 11 + roof]
    turned_section(sketch, *housing, end + roof + 10j, -6 + roof + 10j)
    several = len(places) <= places[-1]
    for x in (62, 70, 78) if several else ():
        for side in (1j, -1j):
            sketch.circle(x + (inner + _RADIUS) / 2 * side, 1, pen="light", fill="#000")
    sketch.line(-44, end + 20, pen="centre")
    sketch.force(-44, 1, "")
    sketch.label(scene.label(scene.pick("load", "thrust")), -50 + 14j, -1)
    shaft_rotation(sketch, -28, "", radius=inner + 8, across=-1j)
    sketch.label(scene.label("speed"), -30 - (inner + 20) * 1j, -1)
    for edge, radius, start, x in (("inner", inner, end + 14, end + 28), ("outer", _RADIUS, end - 11, end + 48)):
        for side in (1j, -1j):
            sketch.line(start + radius * side, x + 4 + radius * side, pen="thin")
        sketch.dimension(x - radius * 1j, x + radius * 1j, 0, "")
        height = 12j if edge == "outer" else -12j
        sketch.line(x + height, end + 56 + height, pen="thin")
        sketch.label(scene.label(f"{edge}_diameter"), end + 56 + height, 1)
    what = "several collars" if several else "one collar" if len(places) == 1 else f"{len(places)} collars"
    return sketch.finish(
        f"A horizontal shaft with {what} turns in a fixed housing. An axial load presses one face of each collar "
        "against the housing, over a ring whose inner and outer diameters are marked."
    )
