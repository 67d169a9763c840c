"""Belt, rope and chain drives."""

from cmath import rect
from math import asin, cos, pi, sin, tan, tau

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import hatched
from reports.figures.kit import GREY, Sketch, arc_points

SPAN = 240
"""The distance between two pulleys' centres, in px."""
RADIUS = 62
"""The radius of a pulley that is drawn by itself."""
PULLEY = "#eee"


def _pulley(sketch: Sketch, centre: complex, radius: float) -> None:
    sketch.circle(centre, radius, pen="light", fill=PULLEY)
    sketch.pin(centre)


def _loop(left: complex, left_radius: float, right: complex, right_radius: float) -> list[complex]:
    """The path of an open belt round two pulleys that are level with each other."""
    top = pi / 2 - asin((left_radius - right_radius) / abs(right - left))
    points = [*arc_points(left, left_radius, top, tau - top), *arc_points(right, right_radius, -top, top)]
    return [*points, points[0]]


def _radii(scene: Scene) -> tuple[float, float]:
    scale = SPAN / scene["centre_distance"]
    return scale * scene.radius("large_pulley"), scale * scene.radius("small_pulley")


def _size_drive(sketch: Sketch, scene: Scene, large: float, small: float) -> None:
    sketch.line(-large - 8, SPAN + small + 8, pen="centre")
    sketch.dimension(0, SPAN, -large - 20, scene.label("centre_distance"))
    sketch.callout(large * 1j, (large + 20) * 1j, scene.label("large_pulley_diameter"))
    sketch.callout(SPAN + small * 1j, SPAN + (small + 26) * 1j, scene.label("small_pulley_diameter"))


@figure
def open_drive(scene: Scene) -> Drawing:
    large, small = _radii(scene)
    sketch = Sketch()
    _pulley(sketch, 0, large)
    _pulley(sketch, SPAN, small)
    sketch.line(*_loop(0, large, SPAN, small), pen="band")
    _size_drive(sketch, scene, large, small)
    sketch.rotation(SPAN, small + 12, -0.7, 0.7, scene.symbol("small_pulley_speed"))
    sketch.label("slack", SPAN / 2 + 0.5j * (large + small), 1j)
    sketch.label("tight", SPAN / 2 - 0.5j * (large + small), 1j)
    return sketch.finish("An open belt joins a large pulley and a small one. The small pulley drives.")


@figure
def crossed(scene: Scene) -> Drawing:
    large, small = _radii(scene)
    leaves = pi / 2 - asin((large + small) / SPAN)
    sketch = Sketch()
    _pulley(sketch, 0, large)
    _pulley(sketch, SPAN, small)
    belt = [*arc_points(0, large, leaves, tau - leaves), *arc_points(SPAN, small, pi - leaves, leaves - pi)]
    sketch.line(*belt, belt[0], pen="band")
    _size_drive(sketch, scene, large, small)
    sketch.rotation(0, large + 12, pi - 0.5, pi + 0.5, scene.symbol("large_pulley_speed"))
    sketch.label(scene.symbol("tight_tension"), belt[0] + rect(40, leaves - pi / 2), rect(1, leaves))
    sketch.label(scene.symbol("slack_tension"), (belt[0] + rect(40, leaves - pi / 2)).conjugate(), rect(1, -leaves))
    return sketch.finish("A belt crosses itself between a large pulley, which drives, and a small one.")


@figure
def train(scene: Scene) -> Drawing:
    names = ("input_pulley", "countershaft_driven", "countershaft_driving", "output_pulley")
    scale = 60 / max(scene.radius(name) for name in names)
    first, second, third, fourth = (scale * scene.radius(name) for name in names)
    middle, last = 160, 300
    sketch = Sketch()
    for centre, radius in ((0, first), (middle, max(second, third)), (last, fourth)):
        _pulley(sketch, centre, radius)
    sketch.line(*_loop(middle, third, last, fourth), pen="band")
    sketch.circle(middle, second, pen="light", fill=GREY)
    sketch.pin(middle)
    sketch.line(*_loop(0, first, middle, second), pen="band")
    tips = (first * 1j, middle - second * 1j, middle + third * 1j, last - fourth * 1j)
    for name, tip in zip(names, tips, strict=True):
        end = complex(tip.real, 80 if tip.imag > 0 else -80)
        sketch.callout(tip, end, scene.label(f"{name}_diameter"))
    sketch.rotation(0, first + 11, pi + 0.5, pi - 0.5, scene.symbol("input_speed"))
    sketch.label("input", -first * 1j, -1j)
    sketch.label("output", last + fourth * 1j + 16, 1j)
    return sketch.finish("One belt runs from the input pulley to a countershaft, and a second on to the output pulley.")


def wrapped_pulley(sketch: Sketch, wrap: float, tail: float, facing: float = pi) -> tuple[tuple[complex, complex], ...]:
    """Draw a pulley that drives a belt anticlockwise. The middle of the wrap is at the angle `facing`.

    Return the tight end and the slack end, each with its direction.
    """
    arc = arc_points(0, RADIUS, facing - wrap / 2, facing + wrap / 2)
    tight, slack = -1j * arc[0] / RADIUS, 1j * arc[-1] / RADIUS
    _pulley(sketch, 0, RADIUS)
    sketch.line(arc[0] + tail * tight, *arc, arc[-1] + tail * slack, pen="band")
    return (arc[0] + tail * tight, tight), (arc[-1] + tail * slack, slack)


def _driving_pulley(scene: Scene) -> Sketch:
    sketch, wrap = Sketch(), scene.get("wrap_angle", pi)
    (upper, _), (lower, _) = wrapped_pulley(sketch, wrap, 80)
    sketch.label("tight", upper - 16, 1j)
    sketch.label("slack", lower - 16, -1j)
    for side in (-1, 1):
        sketch.line(0, rect(RADIUS, pi + side * wrap / 2), pen="thin")
    sketch.angle(0, 16, pi - wrap / 2, pi + wrap / 2, scene.symbol("wrap_angle", "180°"))
    sketch.rotation(0, RADIUS - 14, -0.6, 0.6)
    if "pulley_diameter" in scene:
        sketch.callout(rect(RADIUS, 2.2), rect(RADIUS + 26, 2.05), scene.label("pulley_diameter"))
    return sketch


@figure
def flat_pulley(scene: Scene) -> Drawing:
    sketch, alt = _driving_pulley(scene), "A flat belt wraps part of a driving pulley."
    if "belt_thickness" not in scene:
        return sketch.finish(alt)
    left, right = 130, 210
    hatched(sketch, left - 6j, right - 6j, right + 6j, left + 6j)
    sketch.dimension(left + 6j, right + 6j, 16, scene.label("belt_width"))
    sketch.dimension(right - 6j, right + 6j, -14, scene.symbol("belt_thickness"))
    sketch.label("section", (left + right) / 2 - 14j, -1j)
    return sketch.finish(f"{alt} The belt's section is a rectangle.")


def wedge(sketch: Sketch, apex: complex, half_angle: float, *, rope: bool) -> tuple[complex, complex]:
    """Draw a rope or a V-belt that sits in a groove with this apex. Return its middle and its right contact."""
    reach = 20 / sin(half_angle)
    middle = apex + reach * 1j
    if rope:
        sketch.circle(middle, 20, fill=GREY)
    else:
        upper, lower = (complex(tan(half_angle), 1) * (reach + rise) for rise in (14, -18))
        sketch.polygon(*(apex + each for each in (upper, lower, -lower.conjugate(), -upper.conjugate())))
    return middle, middle + rect(20, -half_angle)


def drawn_half_angle(scene: Scene) -> float:
    """Return the groove's half-angle, limited to what can be drawn clearly."""
    return min(max(scene["groove_angle"] / 2, 0.26), 0.6)


def _grooved_pulley(scene: Scene, *, rope: bool) -> Drawing:
    sketch, half = _driving_pulley(scene), drawn_half_angle(scene)
    reach = 20 / sin(half)
    apex, wall = 175 - (reach + 10) * 1j, complex(tan(half), 1)
    rim, floor = wall * (reach + 18), wall * (reach - 28)
    right = (floor, rim, rim + 14, complex(rim.real + 14, floor.imag - 14))
    hatched(sketch, *(apex + each for each in (*right, *(-each.conjugate() for each in reversed(right)))))
    wedge(sketch, apex, half, rope=rope)
    far = (reach + 44) / cos(half)
    for side in (-1, 1):
        way = rect(1, pi / 2 + side * half)
        sketch.line(apex + way * (abs(rim) + 3), apex + way * (far + 6), pen="thin")
    sketch.angle(apex, far, pi / 2 - half, pi / 2 + half, scene.label("groove_angle"))
    sketch.label("one groove", apex + (floor.imag - 18) * 1j, -1j)
    runner = "rope" if rope else "V-belt"
    return sketch.finish(f"A {runner} wraps part of a driving pulley. In section, it touches both walls of a groove.")


@figure
def v_pulley(scene: Scene) -> Drawing:
    return _grooved_pulley(scene, rope=False)


@figure
def rope_pulley(scene: Scene) -> Drawing:
    return _grooved_pulley(scene, rope=True)


def _sprocket(sketch: Sketch, centre: complex, radius: float, teeth: int) -> None:
    pitch = tau / teeth
    height = min(0.4 * pitch * radius, 5)
    outline = [centre + rect(radius + height * (-1) ** at, at * pitch / 2) for at in range(2 * teeth)]
    sketch.polygon(*outline, pen="light", fill=PULLEY)
    sketch.pin(centre)


@figure
def chain(scene: Scene) -> Drawing:
    pitch = SPAN * scene["chain_pitch"] / scene["centre_distance"]
    teeth = [round(scene[name]) for name in ("driver_teeth", "driven_teeth")]
    driver, driven = (pitch * count / tau for count in teeth)
    sketch = Sketch()
    _sprocket(sketch, 0, driver, teeth[0])
    _sprocket(sketch, SPAN, driven, teeth[1])
    loop = _loop(0, driver, SPAN, driven)
    sketch.line(*loop)
    span = loop[-2] - loop[0]
    for link in range(1, min(int(abs(span) / pitch), 200) + 1):
        pin = loop[0] + link * pitch * span / abs(span)
        for at in (pin, pin.conjugate()):
            sketch.circle(at, min(2.2, pitch / 3), pen="light", fill="#fff")
    sketch.dimension(0, SPAN, -max(driver, driven) - 22, scene.label("centre_distance"))
    sketch.callout(loop[0] + span / 2 + 3j, loop[0] + span / 2 + 30j - 8, scene.label("chain_pitch"))
    sketch.label(scene.label("driver_teeth"), (driver + 10) * 1j - 14, 1j)
    sketch.label(scene.label("driven_teeth"), SPAN + 8j, 1j)
    sketch.rotation(0, driver + 15, pi - 0.6, pi + 0.6, scene.symbol("driver_speed"))
    return sketch.finish("A roller chain joins a driving sprocket, on the left, to a driven sprocket.")
