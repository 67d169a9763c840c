"""A ship with its rotor, and a motorcycle seen from behind."""

from cmath import rect
from math import pi

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import GREY, Sketch, arc_points
from reports.figures.shafts import shaft_rotation

MASS_HEIGHT = 105
"""From the road to the motorcycle's centre of mass, in px."""


def _rotor(sketch: Sketch, centre: complex, way: complex = 1) -> None:
    sketch.line(centre - 46 * way, centre + 46 * way)
    sketch.polygon(*(centre + way * corner for corner in (-14 - 11j, 14 - 11j, 14 + 11j, -14 + 11j)))


@figure
def ship(scene: Scene) -> Drawing:
    sketch = Sketch()
    sketch.polygon(-100 - 24j, 50 - 24j, 85 - 15j, 110, 85 + 15j, 50 + 24j, -100 + 24j, fill="#fff")
    _rotor(sketch, 0)
    shaft_rotation(sketch, -32, "", 13)
    sketch.callout(-32 - 14j, -50 - 38j, scene.label("rotor_speed"))
    course = arc_points(112 + 150j, 150, -pi / 2, -pi / 2 + 0.7)
    sketch.line(*course, pen="hidden")
    sketch.arrowhead(course[-1], course[-1] - course[-2], 11)
    sketch.label(scene.label("ship_speed"), course[len(course) // 2] + 8 - 6j, rect(1, -1.2))
    sketch.callout(course[6], course[6] + rect(52, pi / 2 + 0.35), scene.label("turn_radius"))
    sketch.label("Steering, from above", -30 + 28j, 1j)

    # The pitch is drawn larger than it is, so that its angle can be marked.
    centre, tilt = -140j, 0.17
    way = rect(1, tilt)
    sketch.polygon(*(centre + way * corner for corner in (-100 + 22j, 112 + 22j, 80 - 22j, -92 - 22j)), fill="#fff")
    _rotor(sketch, centre, way)
    sketch.line(centre - 120, centre + 165, pen="centre")
    for side in (1, -1):
        sketch.line(centre + rect(104, side * tilt), centre + rect(165, side * tilt), pen="thin")
        text = scene.label("pitch_amplitude") if side > 0 else scene.symbol("pitch_amplitude")
        sketch.rotation(centre, 155, 0, side * tilt, text)
    sketch.label("Pitching, from the side", centre - 20 + 38j, 1j)
    return sketch.finish(
        "A ship with a rotor along its length. From above, it follows a curve. From the side, its bow swings by the "
        "same angle above and below the horizontal."
    )


def leaning_machine(sketch: Sketch, lean: float) -> complex:
    """Draw a motorcycle and its rider that lean to the left from the origin. Return their centre of mass."""
    up = rect(1, pi / 2 + lean)
    sketch.lever(5 * up, 62 * up)
    outline = (58 + 13j, 96 + 17j, 142 + 21j, 142 - 21j, 96 - 17j, 58 - 13j)
    sketch.polygon(*(up * corner for corner in outline), pen="light", fill="#fff")
    sketch.circle(155 * up, 12, pen="light", fill=GREY)
    sketch.circle(MASS_HEIGHT * up, 4, fill="#000")
    sketch.line(0, 130j, pen="centre")
    sketch.rotation(0, 50, pi / 2, pi / 2 + lean - 0.1, r"\theta")
    return MASS_HEIGHT * up


@figure
def two_wheeler(scene: Scene) -> Drawing:
    sketch = Sketch()
    # The lean is an answer, so a typical one is drawn.
    centre = leaning_machine(sketch, 0.55)
    sketch.ground(-14 + 0j, 70 + 0j)
    sketch.dimension(0, centre, 36, scene.label("centre_of_mass_height"))
    sketch.callout(centre + 4, centre + 70 + 16j, scene.label("total_mass"))
    sketch.arrow(-36j, -120 - 36j, pen="thin")
    sketch.label(f"{scene.label('turn_radius')} to the curve's centre", -60 - 38j, -1j)
    return sketch.finish(
        "A motorcycle and its rider, seen from behind, lean towards the centre of a curve on the left."
    )
