"""Screws and the machines that they work."""

from cmath import rect
from math import atan2, pi

from numpy import clip

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import Sketch
from reports.figures.scene import product
from reports.figures.shafts import shaft_rotation
from reports.figures.threads import DEPTH, PITCH, RADIUS, groove, nut, screw


def _threaded(sketch: Sketch, scene: Scene, start: complex, way: complex, length: float, hand: int = 1) -> None:
    """Draw the screw with the problem's own form of thread and number of starts."""
    flank = scene.get("flank_half_angle", 0)
    screw(sketch, start, way, length, flank, round(scene.get("starts", 1)), hand)


def _thread_sizes(sketch: Sketch, scene: Scene, crest: complex) -> None:
    """Dimension the thread of an upright screw. `crest` is on the axis, level with a crest on the left."""
    sketch.dimension(crest - RADIUS, crest - RADIUS + PITCH * 1j, 16, scene.label("pitch"))
    name, starts = scene.pick("major_diameter", "mean_diameter"), round(scene.get("starts", 1))
    tip = crest + RADIUS + (PITCH / 2 * 1j if starts % 2 else 0) - (DEPTH / 2 if name == "mean_diameter" else 0)
    sketch.callout(tip, tip + 28, scene.label(name))
    if starts > 1:
        sketch.label(f"{scene.label('starts')} starts", crest + RADIUS + 6 + 29j, 1)


def _collar(sketch: Sketch, scene: Scene, centre: complex) -> float:
    """Draw a collar in section on an upright screw, labelled at the left. Return its outer radius."""
    ring = "collar_outer_diameter" in scene
    scale = RADIUS / scene[scene.pick("major_diameter", "mean_diameter")]
    if ring:
        outer = clip(scale * scene["collar_outer_diameter"], 36, 60)
        inner = clip(scale * scene["collar_inner_diameter"], 14, outer - 10)
    else:
        mean = clip(scale * scene["collar_mean_diameter"], 22, 50)
        outer, inner = mean + 8, mean - 8
    for side in (-1, 1):
        sketch.rectangle(centre + side * inner - 3j, centre + side * outer + 3j, pen="light", fill="#555")
    for at, name in enumerate(
        ("collar_outer_diameter", "collar_inner_diameter") if ring else ("collar_mean_diameter",)
    ):
        sketch.label(("" if at else "collar ") + scene.label(name), centre - outer - 6 + (11 - 22 * at) * 1j, -1)
    return float(outer)


def _force_through_page(sketch: Sketch, end: complex, text: str, *, toward_reader: bool = False) -> None:
    """Draw a force at right angles to the page: a dot comes out of it, and a cross goes into it."""
    sketch.circle(end, 7, pen="light", fill="#fff")
    if toward_reader:
        sketch.circle(end, 1.5, fill="#000")
    else:
        for angle in (pi / 4, -pi / 4):
            sketch.line(end - rect(7, angle), end + rect(7, angle), pen="light")
    sketch.label(text, end - 8j, -1j)
    sketch.label("(out of page)" if toward_reader else "(into page)", end - 28j, -1j)


def _levers(sketch: Sketch, centre: complex, text: str, *, both: bool, clockwise: bool = False) -> complex:
    """Draw one lever or two, with forces that turn them anticlockwise as seen from above, unless told otherwise."""
    end = centre + 200
    sketch.lever(centre - (200 if both else 30), end)
    _force_through_page(sketch, end, text, toward_reader=clockwise)
    if both:
        _force_through_page(sketch, centre - 200, text, toward_reader=not clockwise)
    return end


@figure
def thread(scene: Scene) -> Drawing:
    """A screw in its nut, and one turn of its thread unwrapped."""
    sketch = Sketch()
    nut(sketch, 28j)
    _threaded(sketch, scene, 0, 1j, 133)
    _thread_sizes(sketch, scene, 98j)
    sketch.force(133j, -1j, scene.label("load") if "load" in scene else "load")
    foot, run, rise = 86 + 8j, 150, 42
    sketch.polygon(foot, foot + run, foot + complex(run, rise), fill="#eee")
    sketch.rotation(foot, 70, 0, atan2(rise, run), scene.symbol("lead_angle", r"\alpha"))
    sketch.dimension(foot, foot + run, -14, product(r"\pi", scene.symbol("mean_diameter", "d_m")))
    sketch.dimension(foot + run, foot + complex(run, rise), -14, scene.symbol("lead", "lead"))
    sketch.label("one turn unwrapped, not to scale", foot + run / 2 - 50j)
    return sketch.finish(
        "An upright square-threaded screw in a nut carries an axial load. Beside it, one turn of thread is unwrapped "
        "into a slope, which rises by the lead along the mean circumference."
    )


@figure
def jack(scene: Scene) -> Drawing:
    """The load rests on a collar on the screw's head. There are two levers, one or none, as the givens say."""
    sketch = Sketch()
    nut(sketch, 28j)
    for side in (-1, 1):
        sketch.polygon(side * 28 + 10j, side * 44 + 10j, side * 62 - 26j, side * 46 - 26j)
    sketch.ground(-80 - 26j, 80 - 26j)
    _threaded(sketch, scene, 0, 1j, 96)
    _thread_sizes(sketch, scene, 56j)
    outer = _collar(sketch, scene, 151j)
    if "lever_length" in scene:
        both = "effort" in scene
        end = _levers(
            sketch, 114j, scene.label("effort") if both else scene.family_symbol("raising_force", "F"), both=both
        )
        sketch.line(end + 10j, end + 72j, pen="thin")
        sketch.line(176j, 192j, pen="thin")
        sketch.dimension(186j, end + 72j, 0, scene.label("lever_length"))
        turned = f"{'Two opposite levers turn' if both else 'One lever turns'} the head."
    else:
        turned = "A torque turns the screw."
    sketch.rectangle(-RADIUS + 96j, RADIUS + 138j)
    if "lever_length" not in scene:
        shaft_rotation(sketch, 120j, "torque", radius=RADIUS + 10, across=-1)
    if scene.is_given("flank_half_angle"):
        groove(sketch, 140 - 44j, scene["flank_half_angle"], scene.label("flank_half_angle"), included=False)
    sketch.rectangle(-outer + 138j, outer + 148j)
    sketch.rectangle(-outer + 154j, outer + 174j, fill="#eee")
    sketch.force(174j, -1j, scene.label("load"))
    return sketch.finish(f"An upright screw stands in a fixed nut. The load rests on a collar on its head. {turned}")


@figure
def sluice_gate(scene: Scene) -> Drawing:
    """The screw hangs from its collar, and the gate from a nut on the screw."""
    sketch = Sketch()
    sketch.rectangle(-62 - 70j, 62 + 0j, fill="#eee")
    for side in (-1, 1):
        sketch.ground(side * 65 + (-35 - side * 47) * 1j, side * 65 + (-35 + side * 47) * 1j)
    nut(sketch, 4j, length=28, reach=36)
    _threaded(sketch, scene, -24j, 1j, 108)
    _thread_sizes(sketch, scene, 46j)
    sketch.label(scene.label("gate_weight"), -50j)
    sketch.label(f"guides {scene.label('guide_friction')}", 76 - 35j, 1)
    outer = _collar(sketch, scene, 105j)
    for side in (-1, 1):
        hatched(sketch, side * 16 + 86j, side * (outer + 2) + 86j, side * (outer + 2) + 102j, side * 16 + 102j)
    end = _levers(sketch, 180j, scene.family_symbol("raising_force", "F"), both=True, clockwise=True)
    sketch.rectangle(-14 + 84j, 14 + 190j)
    sketch.rectangle(-outer + 108j, outer + 118j)
    sketch.dimension(180j, end, 26, scene.label("lever_length"))
    return sketch.finish(
        "A gate between two guides hangs by a nut from an upright screw. The screw rests on a collar on a fixed beam, "
        "and has a cross-bar at the top with a force at each end."
    )


@figure
def bolt(scene: Scene) -> Drawing:
    """A bolt clamps a plate, with the spanner on its head."""
    sketch, rubbing = Sketch(), clip(2 * RADIUS * scene["head_radius"] / scene["mean_diameter"], 27, 44)
    nut(sketch, 16j, length=44, reach=62)
    for side in (-1, 1):
        hatched(sketch, side * 24 + 38j, side * 62 + 38j, side * 62 + 60j, side * 24 + 60j, slant=-pi / 4)
    _threaded(sketch, scene, -48j, 1j, 108)
    _thread_sizes(sketch, scene, -34j)
    end = 210 + 74j
    sketch.lever(74j, end)
    sketch.rectangle(-rubbing - 8 + 60j, rubbing + 8 + 88j)
    _force_through_page(sketch, end, scene.symbol("spanner_force", "F"), toward_reader=True)
    sketch.line(-54j, 116j, pen="centre")
    sketch.dimension(-rubbing + 55j, 55j, 52, scene.label("head_radius"))
    sketch.dimension(74j, end, 33, scene.label("spanner_length"))
    sketch.label(f"tension {scene.label('load')}", 68 + 16j, 1)
    return sketch.finish("A bolt passes through a plate into a threaded block. A spanner turns its head, on the plate.")


@figure
def turnbuckle(scene: Scene) -> Drawing:
    """Two rods of opposite hand in one sleeve."""
    sketch = Sketch()
    sketch.rectangle(-72 - 36j, 72 + 36j)
    sketch.rectangle(-72 - 27j, 72 + 27j, fill="#fff")
    for side, hand in ((-1, "left"), (1, "right")):
        nut(sketch, side * 72, 1, 28, 36)
        _threaded(sketch, scene, side * 26, side, 108, hand=side)
        sketch.line(side * 134, side * 166)
        sketch.arrowhead(side * 174, side, 12)
        sketch.label(scene.label("load"), side * 178 + 8j, 1j)
        sketch.label(f"{hand}-hand", side * 122 - 24j, -1j)
    sketch.dimension(96 + 22j, 110 + 22j, 30, scene.label("pitch"))
    sketch.callout(-103 + 19j, -103 + 50j, scene.label("mean_diameter"))
    return sketch.finish("A sleeve joins two rods in tension. One has a left-hand thread, the other a right-hand.")


@figure
def lead_screw(scene: Scene) -> Drawing:
    """A level screw drives a carriage away from its thrust collar."""
    sketch, flank = Sketch(), scene["flank_half_angle"]
    outer = clip(RADIUS * scene["collar_outer_diameter"] / scene["major_diameter"], 34, 56)
    hatched(sketch, -34 - outer * 1j, -16 - outer * 1j, -16 + outer * 1j, -34 + outer * 1j)
    sketch.rectangle(-16 - outer * 1j, -10 + outer * 1j, pen="light", fill="#555")
    sketch.rectangle(-56 - 18j, -10 + 18j)
    sketch.rectangle(-10 - outer * 1j, outer * 1j)
    nut(sketch, 190, 1, 44, 46)
    _threaded(sketch, scene, 0, 1, 240)
    sketch.force(212 + 36j, -1, scene.label("load"))
    sketch.label("carriage", 190 + 48j, 1j)
    sketch.dimension(98 + 22j, 112 + 22j, 16, scene.label("pitch"))
    sketch.callout(77 - 22j, 77 - 40j, scene.label("major_diameter"))
    sketch.label(f"collar {scene.label('collar_outer_diameter')}", -14 - (outer + 14) * 1j, -1j)
    sketch.label(scene.label("collar_inner_diameter"), -14 - (outer + 36) * 1j, -1j)
    groove(sketch, 190 - 144j, flank, scene.label("thread_angle"))
    return sketch.finish(
        "A level lead screw drives a carriage against an axial force, and presses a collar against a fixed bearing at "
        "its left end. A detail shows the included angle between the thread's sloping flanks."
    )


@figure
def unwrapped(scene: Scene) -> Drawing:
    """The load as a block on one turn of the thread."""
    sketch, slope = Sketch(), 0.33
    along = rect(1, slope)
    top = 270 * along
    sketch.polygon(0, top, top.real, fill="#eee")
    sketch.polygon(*(along * corner for corner in (140, 192, 192 + 36j, 140 + 36j)))
    sketch.rotation(0, 70, 0, slope, scene.label("lead_angle"))
    sketch.force(along * (166 + 36j), -1j, scene.label("load"))
    sketch.force(along * (140 + 24j), 1, "effort")
    sketch.dimension(0, top.real, -14, "mean circumference")
    sketch.dimension(top.real, top, -14, "lead")
    return sketch.finish("A block rests on a slope. The load presses it down, and a level effort pushes it uphill.")
