"""Dynamometers. In each, the weight or the scale opposes the shaft's rotation."""

from cmath import rect
from math import pi

from numpy import clip

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import spring, weight
from reports.figures.kit import Sketch, arc_points

_PALE = "#eee"


def _clamped_pulley(end: complex) -> Sketch:
    """Draw a pulley between two blocks, with their arm reaching to `end`."""
    sketch = Sketch()
    for side in (1j, -1j):
        face = arc_points(0, 42, side.imag * 0.7, side.imag * (pi - 0.7))
        sketch.polygon(*face, face[-1].real + 52 * side, face[0].real + 52 * side)
    sketch.rectangle(-62 - 52j, 62 - 60j)
    sketch.rectangle(-62 + 52j, end + 8 + 4j)
    for x in (-53, 53):
        sketch.rectangle(x - 2 - 67j, x + 2 + 67j, pen="light", fill="#fff")
    sketch.circle(0, 42, fill=_PALE)
    sketch.pin(0)
    return sketch


@figure
def prony(scene: Scene) -> Drawing:
    """Two blocks clamp a pulley, and their arm rests on a scale."""
    end = complex(clip(200 * scene["arm_length"], 150, 280), 56)
    sketch = _clamped_pulley(end)
    sketch.rotation(0, 26, 2.6, 0.5)
    sketch.callout(rect(26, 2.9), -74 + 14j, scene.label("speed"))
    dial = end - 70j
    sketch.polygon(end - 4j, dial - 8 + 21j, dial + 8 + 21j, fill="#fff")
    sketch.rectangle(dial - 26 + 21j, dial + 26 - 21j)
    sketch.circle(dial, 14, pen="light", fill="#fff")
    sketch.line(dial, dial + 7 + 9j, pen="light")
    sketch.ground(dial - 40 - 21j, dial + 40 - 21j)
    sketch.label(scene.label("scale_force"), dial - 29j, -1j)
    sketch.line(0, 63j, pen="centre")
    sketch.dimension(56j, end, 26, scene.label("arm_length"))
    return sketch.finish("Two blocks clamp a pulley that turns clockwise. Their arm presses on a scale at the right.")


@figure
def prony_with_weight(scene: Scene) -> Drawing:
    """The pulley's friction lifts the arm, so it turns the other way from one whose arm rests on a scale."""
    end = 270 + 56j
    centre = end.real * scene["brake_weight_arm"] / scene["arm_length"] + 56j
    sketch = _clamped_pulley(end)
    sketch.rotation(0, 26, -0.2, 1.9)
    sketch.callout(rect(26, 2.5), -74 + 26j, scene.label("speed"))
    sketch.callout(rect(42, 3.5), -74 - 26j, scene.label("pulley_diameter"))
    sketch.pin(end)
    weight(sketch, end - 3j, scene.label("hung_mass"), drop=70, side=-1j)
    sketch.circle(centre, 2, fill="#000")
    sketch.arrow(centre, centre - 50j)
    sketch.label(scene.label("brake_weight"), centre - 50j - 24, 1 - 1j)
    sketch.ground(end - 26 + 13j, end - 50 + 13j)
    sketch.ground(end - 50 - 13j, end - 26 - 13j)
    sketch.label("stops", end - 38 - 20j, -1j)
    sketch.line(0, 63j, pen="centre")
    sketch.dimension(56j, centre, 26, scene.label("brake_weight_arm"))
    sketch.dimension(56j, end, 56, scene.label("arm_length"))
    return sketch.finish(
        "Two blocks clamp a pulley that turns anticlockwise. Their arm reaches to the right between two stops, and a "
        "mass hangs from its end. The brake's own weight acts between the pulley and the mass."
    )


@figure
def rope(scene: Scene) -> Drawing:
    """The rope makes one whole turn, so both of its ends leave the wheel on the same side."""
    wheel = 68
    thickness = clip(2 * wheel * scene["rope_diameter"] / scene["wheel_diameter"], 4, 12)
    left = -wheel - thickness / 2
    sketch = Sketch()
    sketch.circle(0, wheel + thickness, pen="light", fill="#999")
    sketch.circle(0, wheel, fill=_PALE)
    sketch.rectangle(left - thickness / 2 - 90j, left + thickness / 2 + 85j, pen="light", fill="#999")
    spring(sketch, left + 85j, left + 135j)
    sketch.ground(left + 22 + 135j, left - 22 + 135j)
    sketch.label(scene.label("spring_reading"), left + 10 + 112j, 1)
    weight(sketch, left - 90j, scene.label("dead_load"), drop=10)
    sketch.dimension(-wheel, wheel, 0, scene.label("wheel_diameter"))
    sketch.pin(0)
    sketch.rotation(0, wheel + 24, 0.5, -0.4, scene.label("speed"))
    sketch.callout(rect(wheel + thickness, 0.9), rect(wheel + 36, 0.9), scene.label("rope_diameter"))
    return sketch.finish(
        "A rope makes one turn round a wheel that turns clockwise. On the left, its upper end hangs from a spring "
        "balance and its lower end carries the dead load."
    )


@figure
def epicyclic(scene: Scene) -> Drawing:
    """The pitch circles of the driving gear, the pinion and the ring gear, with the lever in front."""
    sized, ring = "gear_diameter" in scene, 88
    share = clip(scene["pinion_diameter"] / scene["gear_diameter"], 0.15, 1.5) if sized else 0.45
    gear = ring / (1 + 2 * share)
    pinion = complex(-gear * (1 + share))
    end = complex(clip(abs(pinion) * scene["weight_arm"] / scene["pinion_centre_distance"], 140, 240))
    sketch = Sketch()
    sketch.circle(0, ring + 8, fill="#ccc")
    sketch.circle(0, ring, fill="#fff")
    sketch.circle(0, gear, fill=_PALE)
    sketch.circle(pinion, gear * share, fill=_PALE)
    sketch.lever(pinion, end)
    for at in (pinion, 0, end):
        sketch.pin(at)
    sketch.rotation(0, gear * 0.65, 0.6, 2.5)
    sketch.callout(rect(ring + 8, -0.9), rect(ring + 26, -0.9), "ring gear")
    sketch.callout(rect(gear, 0.7), rect(ring + 24, 0.7), scene.label("gear_diameter") if sized else "driving gear")
    sketch.callout(pinion - gear * share * 1j, pinion - 92j, scene.label("pinion_diameter") if sized else "pinion")
    weight(sketch, end, scene.label("balance_weight"), side=-1j)
    sketch.dimension(0, end, ring + 22, scene.label("weight_arm"))
    if not sized:
        sketch.dimension(pinion, 0, ring + 22, scene.label("pinion_centre_distance"))
    return sketch.finish(
        "A driving gear turns anticlockwise inside a ring gear, with a pinion between them on the left. The pinion's "
        "pin is in a level lever, which is pivoted on the gears' axis and carries a weight on the right."
    )


@figure
def belt(scene: Scene) -> Drawing:
    """The idlers and the driven pulley have the sizes that make all four strands vertical."""
    driven, reach = 72, clip(scene["idler_arm"] / scene.radius("pulley"), 1.4, 2)
    driver = driven / (2 * reach - 1)
    arm = reach * driver
    idler, upper = arm - driver, -66j
    lower = upper - (driver + driven + 8) * 1j
    end = complex(clip(arm * scene["weight_arm"] / scene["idler_arm"], 125, 220))
    sketch = Sketch()
    for centre, radius in ((lower, driven), (upper, driver), (-arm, idler), (arm, idler)):
        sketch.circle(centre, radius, pen="light", fill=_PALE)
    sketch.line(
        *arc_points(-arm, idler, pi, 0),
        *arc_points(upper, driver, pi, 2 * pi),
        *arc_points(arm, idler, pi, 0),
        *arc_points(lower, driven, 0, -pi),
        -driven,
        pen="band",
    )
    sketch.lever(-arm, end)
    sketch.fulcrum(0)
    for at in (-arm, arm, end, upper, lower):
        sketch.pin(at)
    sketch.rotation(upper, driver * 0.6, 3, 6)
    sketch.callout(upper + rect(driver, -0.8), upper + 92 - 40j, f"{scene.label('pulley_diameter')}, driving")
    sketch.label("driven", lower - 6j, -1j)
    sketch.label("tight side", -driven - 4 - 60j, -1)
    sketch.label("slack side", lower + driven + 4 + 14j, 1)
    weight(sketch, end, scene.symbol("balance_weight", "W"))
    sketch.dimension(-arm, 0, 36, scene.label("idler_arm"))
    sketch.dimension(0, arm, 36, scene.symbol("idler_arm"))
    sketch.dimension(0, end, 64, scene.label("weight_arm"))
    return sketch.finish(
        "A level lever has an idler on each side of its pivot and a weight on the right. A belt runs under the driving "
        "pulley, up over both idlers and down under a driven pulley. The strands on the left are tight."
    )


@figure
def torsion(scene: Scene) -> Drawing:
    """The shaft from the side, and its far section with the twist much enlarged."""
    outer, length, section, twist = 42, 190, 285 + 0j, 0.55
    inner = outer * scene["inner_radius"] / scene["outer_radius"]
    sketch = Sketch()
    sketch.rectangle(-20 - outer * 1j, length + 20 + outer * 1j, fill=_PALE)
    sketch.line(-30, length + 30, pen="centre")
    for x in (0, length):
        sketch.line(x - outer * 1j, x + outer * 1j, pen="light")
    sketch.line(0, length + rect(outer, twist).imag * 1j)
    sketch.dimension(outer * 1j, length + outer * 1j, 18, scene.label("gauge_length"))
    sketch.label("twist not to scale", length / 2 - (outer + 6) * 1j, -1j)
    sketch.circle(section, outer, fill="#ddd")
    sketch.circle(section, inner, fill="#fff")
    sketch.line(section + outer + 22, section, section + rect(outer + 22, twist), pen="thin")
    sketch.rotation(section, outer + 16, 0, twist, scene.label("twist"))
    sketch.callout(section + rect(outer, 1.5), section + rect(outer + 20, 1.5), scene.label("outer_radius"))
    sketch.callout(section + rect(inner, -1.5), section + rect(outer + 20, -1.5), scene.label("inner_radius"))
    return sketch.finish(
        "A line along a hollow shaft is turned by the twist between two sections. An end view shows the outer and "
        "inner radii and the angle of twist."
    )
