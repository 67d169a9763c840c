"""Plate clutches in section, each beside the face of its lining."""

from cmath import rect
from math import pi

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched, spring
from reports.figures.kit import Sheet
from reports.figures.shafts import LINING, SHAFT_RADIUS, bore, corners, face, mirrored, shaft, spin

_OUTER = 62
_PLATE = 6
_MOST_PLATES = 13
_FACE_VIEW = "Beside it, a view along the axis shows the rubbing ring with its inner and outer sizes."


def lined_plate(sheet: Sheet, outer: float, inner: float) -> None:
    """A plate at x = 0, lined on both sides and gripped between a flywheel on its left and a pressure plate."""
    hatched(sheet, *corners(-21 - (outer + 6) * 1j, -8 + (outer + 6) * 1j))
    mirrored(sheet, *corners(8 + (inner - 3) * 1j, 18 + (outer + 3) * 1j), slant=-pi / 4)
    for side in (1j, -1j):
        sheet.rectangle(-8 + inner * side, 8 + outer * side, pen="light", fill=LINING)
    sheet.rectangle(-2 - outer * 1j, 2 + outer * 1j, pen="light", fill="#fff")


def _press(sheet: Sheet, scene: Scene, x: float) -> None:
    """The axial force on the ring at `x`, from springs if the problem has them."""
    height = _OUTER * (1 + bore(scene)) / 2
    for at in (complex(x, height), complex(x, -height)):
        if "spring_stiffness" in scene:
            spring(sheet, at, at + 44, coils=4)
            sheet.line(at + 44 - 9j, at + 44 + 9j, pen="band")
        else:
            sheet.force(at, -1, "")
    force = scene.label("axial_force") if "axial_force" in scene else "W"
    sheet.label(f"{force} in all", complex(x + 8, _OUTER + 26))
    if "spring_stiffness" in scene:
        sheet.label(f"{scene.label('spring_stiffness')} each", complex(x + 22, -_OUTER - 34))


def _speed(scene: Scene) -> str:
    return scene.label("speed") if "speed" in scene else ""


@figure
def ring(scene: Scene) -> Drawing:
    sheet = Sheet()
    face(sheet, scene, 0j, _OUTER)
    sheet.callout(-_OUTER * (1 + bore(scene)) / 2 * (0.8 - 0.6j), -_OUTER - 20 + 50j, "lining")
    return sheet.finish("A flat, ring-shaped lining seen along its axis, with its inner and outer radii marked.")


@figure
def single(scene: Scene) -> Drawing:
    sheet = Sheet()
    shaft(sheet, -85, -21)
    shaft(sheet, 0, 85)
    lined_plate(sheet, _OUTER, _OUTER * bore(scene))
    sheet.line(-92, 92, pen="centre")
    spin(sheet, -70, _speed(scene))
    _press(sheet, scene, 18)
    sheet.callout(5 - _OUTER * 1j, -36 - (_OUTER + 18) * 1j, "linings")
    face(sheet, scene, 180, _OUTER)
    if "face_width" in scene:
        inner = _OUTER * bore(scene)
        sheet.dimension(180 - _OUTER, 180 - inner, -_OUTER - 12, scene.label("face_width"))
        sheet.circle(180, (_OUTER + inner) / 2, pen="centre")
        sheet.dimension(180, 180 + rect((_OUTER + inner) / 2, 0.75 * pi), 0, scene.label("mean_radius"))
    if "bore_fraction" in scene:
        sheet.label("not to scale", 70 - (_OUTER + 24) * 1j)
    return sheet.finish(
        "Section of a clutch. One plate, lined on both sides, is gripped between a flywheel and a pressure plate "
        f"by an axial force. {_FACE_VIEW}"
    )


def _plates(sheet: Sheet, places: list[int], inner: float) -> None:
    """Plates at these places along the stack. The even ones are keyed to the drum, and the odd ones to the hub."""
    for place in places:
        low, high, fill = (12, _OUTER, "#fff") if place % 2 else (inner, _OUTER + 6, LINING)
        for side in (1j, -1j):
            sheet.rectangle(place * _PLATE + low * side, (place + 1) * _PLATE + high * side, pen="light", fill=fill)


@figure
def stack(scene: Scene) -> Drawing:
    """Every plate is drawn, unless their number is the answer or is too large."""
    count = round(scene["surface_pairs"]) + 1
    whole = "pair_torque" not in scene and count <= _MOST_PLATES
    places = list(range(count)) if whole else [0, 1, 2, 8, 9, 10]
    end, rim = (places[-1] + 1) * _PLATE, (_OUTER + 6) * 1j
    sheet = Sheet()
    shaft(sheet, -70, -10)
    shaft(sheet, end, end + 55)
    drum = (-10 + rim + 7j, end + rim + 7j, end + rim, rim)
    hatched(sheet, *drum, *(point.conjugate() for point in reversed(drum)))
    sheet.rectangle(4 - (SHAFT_RADIUS + 5) * 1j, end + (SHAFT_RADIUS + 5) * 1j, pen="light", fill="#fff")
    _plates(sheet, places, _OUTER * bore(scene))
    for x in () if whole else (26, 33, 40):
        for side in (1j, -1j):
            sheet.circle(x + 45 * side, 1, pen="light", fill="#000")
    sheet.line(-77, end + 62, pen="centre")
    spin(sheet, -58, _speed(scene))
    _press(sheet, scene, end)
    face(sheet, scene, end + 62 + 85, _OUTER)
    return sheet.finish(
        f"Section of a clutch with a stack of {count if whole else 'several'} plates, keyed in turn to a drum on one "
        f"shaft and a hub on the other, and pressed together by an axial force. {_FACE_VIEW}"
    )
