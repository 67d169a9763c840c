"""Screws and the machines that they work. Threads are drawn coarse, so that their form shows."""

from cmath import rect
from math import atan2, pi, tan

from numpy import clip

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import Sheet

_RADIUS, _PITCH, _DEPTH = 20, 12, 6
"""The drawn screw's major radius, pitch and depth of thread, in px."""


def _screw(sheet: Sheet, start: complex, way: complex, crests: int, flank: float = 0, hand: int = 1) -> None:
    """A threaded rod along a unit vector, with the slant of a right-hand thread unless `hand` is -1."""
    slope = _DEPTH * tan(min(flank, 0.7)) / 2
    tooth = ((3 - slope, _DEPTH), (3 + slope, 0), (9 - slope, 0), (9 + slope, _DEPTH))
    side = [complex(at * _PITCH + x, _RADIUS - sunk) for at in range(crests) for x, sunk in tooth]
    side = [side[0].imag * 1j, *side, crests * _PITCH + side[0].imag * 1j]
    sheet.polygon(*(start + way * point for point in (*side, *(each.conjugate() for each in side[::-1]))), pen="light")
    for at in range(crests - 1):
        crest = (at + 1) * _PITCH
        ends = (complex(crest - hand * _PITCH / 2, _RADIUS), complex(crest + hand * _PITCH / 2, -_RADIUS))
        sheet.line(*(start + way * end for end in ends), pen="thin")


def _nut(sheet: Sheet, centre: complex, way: complex = 1j, length: float = 36, reach: float = 44) -> None:
    """A nut in section, to be drawn before its screw."""
    corners = (complex(x * length / 2, y * reach) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    hatched(sheet, *(centre + way * corner for corner in corners))


def _thread_sizes(sheet: Sheet, scene: Scene, crest: complex) -> None:
    """The pitch and diameter of an upright screw, beside the crest whose lower edge is at this point on its axis."""
    sheet.dimension(crest - _RADIUS, crest - _RADIUS + _PITCH * 1j, 16, scene.label("pitch"))
    name = scene.pick("major_diameter", "mean_diameter")
    tip = crest + _RADIUS + 3j - (_DEPTH / 2 if name == "mean_diameter" else 0)
    sheet.callout(tip, tip + 28, scene.label(name))


def _collar(sheet: Sheet, scene: Scene, centre: complex) -> float:
    """A collar in section on an upright screw, dimensioned at the left. Returns its outer radius."""
    ring = "collar_outer_diameter" in scene
    scale = _RADIUS / scene[scene.pick("major_diameter", "mean_diameter")]
    if ring:
        outer = clip(scale * scene["collar_outer_diameter"], 36, 60)
        inner = clip(scale * scene["collar_inner_diameter"], 14, outer - 10)
    else:
        mean = clip(scale * scene["collar_mean_diameter"], 22, 50)
        outer, inner = mean + 8, mean - 8
    for side in (-1, 1):
        sheet.rectangle(centre + side * inner - 3j, centre + side * outer + 3j, pen="light", fill="#555")
    for at, name in enumerate(
        ("collar_outer_diameter", "collar_inner_diameter") if ring else ("collar_mean_diameter",)
    ):
        sheet.label(("" if at else "collar ") + scene.label(name), centre - outer - 6 + (10 - 19 * at) * 1j, -1)
    return float(outer)


def _handle(sheet: Sheet, end: complex, text: str, *, toward_reader: bool = False) -> None:
    """A force at right angles to the page: a dot comes out of it, and a cross goes into it."""
    sheet.circle(end, 7, pen="light", fill="#fff")
    if toward_reader:
        sheet.circle(end, 1.5, fill="#000")
    else:
        for angle in (pi / 4, -pi / 4):
            sheet.line(end - rect(7, angle), end + rect(7, angle), pen="light")
    sheet.label(text, end - 8j, -1j)
    sheet.label("(out of page)" if toward_reader else "(into page)", end - 26j, -1j)


def _levers(sheet: Sheet, centre: complex, text: str, *, both: bool) -> complex:
    end = centre + 175
    sheet.lever(centre - (175 if both else 30), end)
    _handle(sheet, end, text)
    if both:
        _handle(sheet, centre - 175, text, toward_reader=True)
    return end


@figure
def thread(scene: Scene) -> Drawing:
    """A screw in its nut, and one turn of its thread unwrapped."""
    sheet = Sheet()
    _nut(sheet, 28j)
    _screw(sheet, 0, 1j, 10)
    _thread_sizes(sheet, scene, 87j)
    sheet.force(120j, -1j, scene.label("load") if "load" in scene else "load")
    foot, run, rise = 100 + 8j, 150, 42
    sheet.polygon(foot, foot + run, foot + complex(run, rise), fill="#eee")
    sheet.rotation(foot, 70, 0, atan2(rise, run), r"\alpha")
    sheet.dimension(foot, foot + run, -14, r"\pi d_m")
    sheet.dimension(foot + run, foot + complex(run, rise), -14, "lead")
    sheet.label("one turn unwrapped, not to scale", foot + run / 2 - 50j)
    return sheet.finish(
        "An upright square-threaded screw in a nut carries an axial load. Beside it, one turn of thread is unwrapped "
        "into a slope, which rises by the lead along the mean circumference."
    )


@figure
def jack(scene: Scene) -> Drawing:
    """The load rests on a collar on the screw's head. There are two levers, one or none, as the givens say."""
    sheet = Sheet()
    _nut(sheet, 28j)
    for side in (-1, 1):
        sheet.polygon(side * 28 + 10j, side * 44 + 10j, side * 62 - 26j, side * 46 - 26j)
    sheet.ground(-80 - 26j, 80 - 26j)
    _screw(sheet, 0, 1j, 8)
    _thread_sizes(sheet, scene, 63j)
    outer = _collar(sheet, scene, 151j)
    turned = "A torque turns the screw."
    if "lever_length" in scene:
        both = "effort" in scene
        end = _levers(sheet, 114j, scene.label("effort") if both else "F", both=both)
        sheet.line(end + 10j, end + 72j, pen="thin")
        sheet.line(176j, 192j, pen="thin")
        sheet.dimension(186j, end + 72j, 0, scene.label("lever_length"))
        turned = f"{'Two opposite levers turn' if both else 'One lever turns'} the head."
    sheet.rectangle(-_RADIUS + 96j, _RADIUS + 138j)
    sheet.rectangle(-outer + 138j, outer + 148j)
    sheet.rectangle(-outer + 154j, outer + 174j, fill="#eee")
    sheet.force(174j, -1j, scene.label("load"))
    return sheet.finish(f"An upright screw stands in a fixed nut. The load rests on a collar on its head. {turned}")


@figure
def sluice_gate(scene: Scene) -> Drawing:
    """The screw hangs from its collar, and the gate from a nut on the screw."""
    sheet = Sheet()
    sheet.rectangle(-62 - 70j, 62 + 0j, fill="#eee")
    for side in (-1, 1):
        sheet.ground(side * 65 + (-35 - side * 47) * 1j, side * 65 + (-35 + side * 47) * 1j)
    _nut(sheet, 4j, length=28, reach=36)
    _screw(sheet, -24j, 1j, 9)
    _thread_sizes(sheet, scene, 51j)
    sheet.label(scene.label("gate_weight"), -50j)
    sheet.label(f"guides {scene.label('guide_friction')}", 76 - 35j, 1)
    outer = _collar(sheet, scene, 105j)
    for side in (-1, 1):
        hatched(sheet, side * 16 + 86j, side * (outer + 2) + 86j, side * (outer + 2) + 102j, side * 16 + 102j)
    end = _levers(sheet, 180j, "F", both=True)
    sheet.rectangle(-14 + 84j, 14 + 190j)
    sheet.rectangle(-outer + 108j, outer + 118j)
    sheet.dimension(180j, end, 26, scene.label("lever_length"))
    return sheet.finish(
        "A gate between two guides hangs by a nut from an upright screw. The screw rests on a collar on a fixed beam, "
        "and has a cross-bar at the top with a force at each end."
    )


@figure
def bolt(scene: Scene) -> Drawing:
    """A bolt clamps a plate, with the spanner on its head."""
    sheet, rubbing = Sheet(), clip(2 * _RADIUS * scene["head_radius"] / scene["mean_diameter"], 27, 44)
    _nut(sheet, 16j, length=44, reach=62)
    for side in (-1, 1):
        hatched(sheet, side * 24 + 38j, side * 62 + 38j, side * 62 + 60j, side * 24 + 60j, slant=-pi / 4)
    _screw(sheet, -48j, 1j, 9)
    _thread_sizes(sheet, scene, -33j)
    end = 210 + 74j
    sheet.lever(74j, end)
    sheet.rectangle(-rubbing - 8 + 60j, rubbing + 8 + 88j)
    _handle(sheet, end, "F", toward_reader=True)
    sheet.line(-54j, 116j, pen="centre")
    sheet.dimension(-rubbing + 55j, 55j, 52, scene.label("head_radius"))
    sheet.dimension(74j, end, 33, scene.label("spanner_length"))
    sheet.label(f"tension {scene.label('load')}", 68 + 16j, 1)
    return sheet.finish("A bolt passes through a plate into a threaded block. A spanner turns its head, on the plate.")


@figure
def turnbuckle(scene: Scene) -> Drawing:
    """Two rods of opposite hand in one sleeve."""
    sheet = Sheet()
    sheet.rectangle(-72 - 36j, 72 + 36j)
    sheet.rectangle(-72 - 27j, 72 + 27j, fill="#fff")
    for side, hand in ((-1, "left"), (1, "right")):
        _nut(sheet, side * 72, 1, 28, 36)
        _screw(sheet, side * 26, side, 9, hand=side)
        sheet.line(side * 134, side * 166)
        sheet.head(side * 174, side, 12)
        sheet.label(scene.label("load"), side * 178 + 8j, 1j)
        sheet.label(f"{hand}-hand", side * 122 - 24j, -1j)
    sheet.dimension(101 + 20j, 113 + 20j, 30, scene.label("pitch"))
    sheet.callout(-104 + 17j, -104 + 50j, scene.label("mean_diameter"))
    return sheet.finish("A sleeve joins two rods in tension. One has a left-hand thread, the other a right-hand.")


def _groove(sheet: Sheet, root: complex, flank: float, text: str) -> None:
    """One groove of a thread, enlarged, with the angle between its flanks."""
    lean = complex(tan(flank), 1)
    right = (9 + 0j, 9 + 26 * lean, 52 + 26j, 52 - 8j)
    left = [-point.conjugate() for point in right]
    sheet.polygon(*(root + point for point in (*right, *left[::-1])))
    sheet.line(root + 9, root + 9 + 48 * lean, pen="thin")
    sheet.line(root - 9, root - 9 - 48 * lean.conjugate(), pen="thin")
    if flank > 0.05:
        apex = root - 9j / tan(flank)
        sheet.angle(apex, abs(root + 9 + 42 * lean - apex), pi / 2 - flank, pi / 2 + flank, text)
    else:
        sheet.label(text, root + 50j, 1j)


@figure
def lead_screw(scene: Scene) -> Drawing:
    """A level screw drives a carriage away from its thrust collar."""
    sheet, flank = Sheet(), min(scene["flank_half_angle"], 0.7)
    outer = clip(_RADIUS * scene["collar_outer_diameter"] / scene["major_diameter"], 34, 56)
    hatched(sheet, -34 - outer * 1j, -16 - outer * 1j, -16 + outer * 1j, -34 + outer * 1j)
    sheet.rectangle(-16 - outer * 1j, -10 + outer * 1j, pen="light", fill="#555")
    sheet.rectangle(-56 - 18j, -10 + 18j)
    sheet.rectangle(-10 - outer * 1j, outer * 1j)
    _nut(sheet, 190, 1, 44, 46)
    _screw(sheet, 0, 1, 20, flank)
    sheet.force(212 + 36j, -1, scene.label("load"))
    sheet.label("carriage", 190 + 48j, 1j)
    sheet.dimension(99 + 20j, 111 + 20j, 16, scene.label("pitch"))
    sheet.callout(78 - 20j, 78 - 40j, scene.label("major_diameter"))
    sheet.label(f"collar {scene.label('collar_outer_diameter')}", -14 - (outer + 14) * 1j, -1j)
    sheet.label(scene.label("collar_inner_diameter"), -14 - (outer + 33) * 1j, -1j)
    _groove(sheet, 190 - 134j, flank, scene.label("thread_angle"))
    return sheet.finish(
        "A level lead screw drives a carriage against an axial force, and presses a collar against a fixed bearing at "
        "its left end. A detail shows the included angle between the thread's sloping flanks."
    )
