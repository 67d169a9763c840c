"""Gear trains. Seen from the side, a gear is a narrow bar as tall as its pitch diameter."""

from cmath import rect
from math import pi

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import bar
from reports.figures.kit import GREY, Sketch
from reports.figures.shafts import shaft_rotation

HALF_FACE = 7
"""Half of the width of a gear that is seen from the side, in px."""
LIGHT = "#f2f2f2"


def _gear(sketch: Sketch, centre: complex, radius: float, fill: str = GREY) -> None:
    corner = HALF_FACE + radius * 1j
    sketch.rectangle(centre - corner, centre + corner, fill=fill)


def _bearing(sketch: Sketch, at: complex) -> None:
    sketch.ground(at + 8 + 5j, at - 8 + 5j)
    sketch.ground(at - 8 - 5j, at + 8 - 5j)


@figure
def pair(scene: Scene) -> Drawing:
    span = 150
    pinion = span / (1 + scene["pinion_speed"] / scene["wheel_speed"])
    wheel, sketch = span - pinion, Sketch()
    for centre, radius, fill in ((0, pinion, GREY), (span, wheel, LIGHT)):
        sketch.circle(centre, radius, fill=fill)
        sketch.pin(centre)
    sketch.rotation(0, pinion + 10, pi - 0.7, pi + 0.7, scene.symbol("pinion_speed"))
    sketch.rotation(span, wheel + 10, 0.3, -0.3, scene.symbol("wheel_speed"))
    sketch.label("pinion", pinion * 1j - 8, 1j)
    sketch.label("wheel", span + 8j, 1j)
    sketch.dimension(0, span, -max(pinion, wheel) - 16, f"about {scene.symbol('nominal_centre_distance')}")
    return sketch.finish("The pitch circles of a pinion and a wheel touch. The gears turn opposite ways.")


@figure
def compound(scene: Scene) -> Drawing:
    stages = [(scene[f"{at}_driver_teeth"], scene[f"{at}_driven_teeth"]) for at in ("first", "second", "third")]
    scale, gap = 165 / sum(map(sum, stages)), 62
    sketch, centre = Sketch(), 0j
    sketch.line(-44, 0, pen="band")
    sketch.label("input", -44, -1)
    for at, (driver, driven) in enumerate(stages):
        follower = centre - 1j * scale * (driver + driven)
        sketch.line(follower, follower + (gap if at < len(stages) - 1 else 44), pen="band")
        _gear(sketch, centre, scale * driver)
        _gear(sketch, follower, scale * driven, LIGHT)
        sketch.label(str(2 * at + 1), centre + HALF_FACE, 1)
        sketch.label(str(2 * at + 2), follower - HALF_FACE, -1)
        centre = follower + gap
    sketch.label("output", centre - gap + 44, 1)
    return sketch.finish("Seen from the side, three pairs of gears lead from an input shaft down to an output shaft.")


@figure
def reverted(scene: Scene) -> Drawing:
    centres, gap, pinion = 90, 100, 24
    sketch, lay = Sketch(), -1j * centres
    for start, end in ((-56, 0), (gap, gap + 56), (lay - 56, lay + gap + 40)):
        sketch.line(start, end, pen="band")
    sketch.line(0, gap, pen="centre")
    for number, centre, radius in (
        (1, 0, pinion),
        (2, lay, centres - pinion),
        (3, lay + gap, pinion),
        (4, gap, centres - pinion),
    ):
        _gear(sketch, centre, radius, GREY if radius == pinion else LIGHT)
        outward = -1j if centre.imag else 1j
        sketch.label(str(number), centre + radius * outward, outward)
    _bearing(sketch, lay - 28)
    _bearing(sketch, lay + gap + 28)
    sketch.label("input", -40, 1j)
    sketch.label("output", gap + 40, 1j)
    sketch.dimension(-56, lay - 56, -14, scene.label("centre_distance"))
    return sketch.finish(
        "The input and output shafts are in line. Gears 2 and 3 are on a shaft that is parallel to them."
    )


@figure
def fixed_ring(scene: Scene) -> Drawing:
    ring = 100
    sun = ring * scene["sun_teeth"] / scene["ring_teeth"]
    planet, sketch = (ring - sun) / 2, Sketch()
    pin = (sun + planet) * 1j
    sketch.circle(0, ring + 10, fill=GREY)
    sketch.circle(0, ring, fill="#fff")
    sketch.ground(-40 - (ring + 10) * 1j, 40 - (ring + 10) * 1j)
    sketch.circle(0, sun, fill=LIGHT)
    sketch.circle(pin, planet, fill=LIGHT)
    sketch.lever(0, pin)
    sketch.pin(0)
    sketch.pin(pin)
    sketch.callout(pin + rect(planet, 0.3), rect(ring + 30, 1.0), "planet")
    sketch.callout(pin * 0.4 - 5, rect(ring + 26, 2.4), "arm")
    sketch.callout(rect(sun, -0.5), rect(ring + 26, -0.5), "sun")
    sketch.callout(rect(ring + 10, pi + 0.7), rect(ring + 32, pi + 0.7), "fixed ring")
    sketch.rotation(0, ring + 20, -0.1, 0.45, "+")
    return sketch.finish(
        "A planet on an arm lies between a central sun and a fixed ring. An arrow shows that anticlockwise is positive."
    )


@figure
def two_suns(scene: Scene) -> Drawing:
    centres, gap = 96, 64
    scale = centres / (scene["output_sun_teeth"] + scene["second_planet_teeth"])
    fixed, output = scale * scene["fixed_sun_teeth"], scale * scene["output_sun_teeth"]
    sketch, pin = Sketch(), centres * 1j
    sketch.line(-110, -70, pen="band")
    bar(sketch, -70 - 6j, -70 + pin + 6j)
    sketch.line(-66 + pin, gap + 16 + pin, pen="band")
    sketch.rectangle(pin - 4j, pin + gap + 4j)
    sketch.line(gap, gap + 60, pen="band")
    sketch.line(-66, gap, pen="centre")
    for number, centre, radius in (
        (1, 0, fixed),
        (2, pin, centres - fixed),
        (3, pin + gap, centres - output),
        (4, gap, output),
    ):
        _gear(sketch, centre, radius, GREY if centre.imag else LIGHT)
        sketch.label(
            str(number), centre + 0.6j * radius + (HALF_FACE if centre.real else -HALF_FACE), 1 if centre.real else -1
        )
    sketch.ground(-20 - fixed * 1j, 20 - fixed * 1j)
    sketch.label("fixed", -(fixed + 8) * 1j, -1j)
    sketch.label("arm", -76 + 0.7 * pin, -1)
    sketch.label("output", gap + 60, 1)
    shaft_rotation(sketch, -96, scene.symbol("arm_speed"), across=-1j, both_ways=True)
    return sketch.finish(
        "Seen from the side, an arm carries gears 2 and 3. Gear 2 meshes with the fixed sun 1, and gear 3 with sun 4."
    )


def _ring(sketch: Sketch, at: float, radius: float) -> None:
    """Draw an internal gear in section: its rim above the axis, and below."""
    for side in (1j, -1j):
        _gear(sketch, at + side * (radius + 6), 6, "#999")


@figure
def two_rings(scene: Scene) -> Drawing:
    teeth = [scene[f"{name}_teeth"] for name in ("sun", "first_planet", "second_planet")]
    scale, gap = 104 / (teeth[0] + teeth[1] + max(teeth[1:])), 72
    sun, first, second = (scale * count for count in teeth)
    sketch, pin = Sketch(), (sun + first) * 1j
    fixed, output = sun + 2 * first, sun + first + second
    sketch.line(-70, 0, pen="band")
    sketch.line(0, gap + 46, pen="centre")
    sketch.rectangle(gap / 2 - 4 - 7j, gap / 2 + 4 + pin + 8j, fill="#fff")
    sketch.line(pin, pin + gap, pen="band")
    drum = (output + 6) * 1j
    sketch.line(gap + drum, gap + 46 + drum, gap + 46 - drum, gap - drum, pen="band")
    sketch.line(gap + 46, gap + 90, pen="band")
    for number, centre, radius, side in ((1, 0j, sun, -1), (2, pin, first, -1), (3, pin + gap, second, 1)):
        _gear(sketch, centre, radius, GREY if centre.imag else LIGHT)
        sketch.label(str(number), centre + side * HALF_FACE + (0 if centre.imag else -14j), side)
    _ring(sketch, 0, fixed)
    _ring(sketch, gap, output)
    for outward in (1j, -1j):
        sketch.ground(outward * (fixed + 12 - 18j), outward * (fixed + 12 + 18j))
    sketch.label("4, fixed", -HALF_FACE - 4 + fixed * 1j, -1)
    sketch.label("5", gap + drum + 6j, 1j)
    sketch.label("arm", gap / 2 - 8j, -1j)
    sketch.label("input", -70, -1)
    sketch.label("output", gap + 90, 1)
    return sketch.finish(
        "In section, gear 2 lies between sun 1 and the fixed ring 4. Gear 3, on the same shaft, lies inside ring 5."
    )
