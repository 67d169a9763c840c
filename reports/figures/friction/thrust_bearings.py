"""Pivots under a vertical shaft, and collars on a horizontal one."""

from cmath import rect
from math import pi, radians, tan

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import Sheet
from reports.figures.shafts import bore, mirrored, spin

_RADIUS = 55
_TOP = 62j
_COLLAR, _PITCH = 9, 24
_MOST_COLLARS = 10


def _standing_shaft(sheet: Sheet, scene: Scene, inner: float, depth: float) -> None:
    """A shaft whose end narrows to `inner` over `depth`, in a seat that touches only the bearing face."""
    foot, base = inner - depth * 1j, -(depth + 26) * 1j
    seat = (foot, _RADIUS, _RADIUS + 26, _RADIUS + 26 + base)
    if inner:
        for side in (1, -1):
            hatched(sheet, *(complex(side * point.real, point.imag) for point in (*seat, inner + base)))
    else:
        hatched(sheet, *seat, *(-point.conjugate() for point in reversed(seat[1:])))
    outline = (foot, _RADIUS, _RADIUS + _TOP)
    sheet.polygon(*outline, *(-point.conjugate() for point in reversed(outline)), fill="#eee")
    sheet.line(_TOP, base - 6j, pen="centre")
    sheet.force(_TOP, -1j, scene.label("load"))
    spin(sheet, _TOP + 22j, scene.label("speed"), radius=24, across=1)


def _diameter(sheet: Sheet, scene: Scene, depth: float) -> None:
    sheet.dimension(-_RADIUS, _RADIUS, -depth - 46, scene.label("diameter"))


@figure
def flat_pivot(scene: Scene) -> Drawing:
    sheet = Sheet()
    _standing_shaft(sheet, scene, 0, 0)
    _diameter(sheet, scene, 0)
    return sheet.finish("A vertical shaft turns with its flat end on a fixed seat. The load acts down its axis.")


@figure
def conical_pivot(scene: Scene) -> Drawing:
    """A full cone if the problem gives the shaft's diameter, and otherwise a truncated one."""
    angle = min(max(scene["semi_angle"], radians(20)), radians(80))
    inner = 0 if "diameter" in scene else _RADIUS * bore(scene)
    depth = (_RADIUS - inner) / tan(angle)
    sheet = Sheet()
    _standing_shaft(sheet, scene, inner, depth)
    apex, reach = -_RADIUS / tan(angle) * 1j, abs(complex(_RADIUS, _RADIUS / tan(angle))) * 0.72
    sheet.angle(apex, reach, pi / 2 - angle, pi / 2 + angle, "")
    mark = apex + rect(reach, pi / 2 + angle / 2)
    sheet.line(mark, -_RADIUS - 14 + 26j, pen="thin")
    sheet.label(scene.label("cone_angle"), -_RADIUS - 14 + 26j, -1)
    if inner:
        sheet.dimension(-inner - depth * 1j, -depth * 1j, -46, scene.label("inner_radius"))
        sheet.dimension(0, _RADIUS, -depth - 46, scene.label("outer_radius"))
    else:
        _diameter(sheet, scene, depth)
    return sheet.finish(
        f"A vertical shaft ends in a {'truncated' if inner else 'full'} cone, which turns in a matching seat. The "
        "load acts down the axis. The included angle is marked from one side of the cone across to the other."
    )


def _collar_places(scene: Scene) -> list[int]:
    """Where collars stand along the shaft. A gap stands for any number more."""
    count = round(scene["collar_count"]) if "collar_count" in scene else 1
    return [0, 1, 4] if "collars" in scene or count > _MOST_COLLARS else list(range(count))


@figure
def collars(scene: Scene) -> Drawing:
    """The load pushes the shaft to the right, so each collar bears on its right-hand face."""
    places, inner = _collar_places(scene), _RADIUS * bore(scene)
    end, roof = places[-1] * _PITCH + _COLLAR + 11, (_RADIUS + 5) * 1j
    sheet = Sheet()
    sheet.rectangle(-44 - inner * 1j, end + 14 + inner * 1j, fill="#eee")
    housing = [complex(-6, roof.imag)]
    for x in (place * _PITCH + _COLLAR for place in places):
        sheet.rectangle(x - _COLLAR - _RADIUS * 1j, x + _RADIUS * 1j, fill="#eee")
        housing += [x + roof, x + (inner + 1) * 1j, x + 11 + (inner + 1) * 1j, x + 11 + roof]
    mirrored(sheet, *housing, end + roof + 10j, -6 + roof + 10j)
    several = len(places) <= places[-1]
    for x in (62, 70, 78) if several else ():
        for side in (1j, -1j):
            sheet.circle(x + (inner + _RADIUS) / 2 * side, 1, pen="light", fill="#000")
    sheet.line(-44, end + 20, pen="centre")
    sheet.force(-44, 1, "")
    sheet.label(scene.label(scene.pick("load", "thrust")), -50 + 14j, -1)
    spin(sheet, -28, "", radius=inner + 8, across=-1j)
    sheet.label(scene.label("speed"), -30 - (inner + 20) * 1j, -1)
    for edge, radius, start, x in (("inner", inner, end + 14, end + 28), ("outer", _RADIUS, end - 11, end + 48)):
        for side in (1j, -1j):
            sheet.line(start + radius * side, x + 4 + radius * side, pen="thin")
        sheet.dimension(x - radius * 1j, x + radius * 1j, 0, "")
        height = 12j if edge == "outer" else -12j
        sheet.line(x + height, end + 56 + height, pen="thin")
        sheet.label(scene.label(f"{edge}_diameter"), end + 56 + height, 1)
    what = "several collars" if several else "one collar" if len(places) == 1 else f"{len(places)} collars"
    return sheet.finish(
        f"A horizontal shaft with {what} turns in a fixed housing. An axial load presses one face of each collar "
        "against the housing, over a ring whose inner and outer diameters are marked."
    )
