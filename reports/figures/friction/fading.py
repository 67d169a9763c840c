"""A drum brake with one short shoe, beside a disc brake. Each is drawn about its own axis."""

from cmath import rect
from typing import NamedTuple

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import bar
from reports.figures.free_body import CLOCKWISE
from reports.figures.friction.drums import LINING, drum_rotation
from reports.figures.kit import Sketch

RADIUS = 96
_DISC = 270
"""Where the disc stands, in px to the right of the drum's centre."""


class ShortShoe(NamedTuple):
    """The pin and the free end of a shoe that touches the right of the drum, in px."""

    pin: complex
    toe: complex


def short_shoe(sketch: Sketch, scene: Scene) -> ShortShoe:
    """Draw the shoe to scale, with its three moment arms."""
    scale = RADIUS / scene["drum_radius"]
    pin = RADIUS - complex(scene["friction_arm"], scene["normal_arm"]) * scale
    toe = pin + scene["force_arm"] * scale * 1j + 12
    bar(sketch, pin, RADIUS - 22 - 32j, RADIUS - 22 + 32j, toe)
    sketch.sector(0, RADIUS - 17, RADIUS, -0.17, 0.17, fill=LINING)
    sketch.pin(pin)
    foot = -(RADIUS + 22) * 1j
    sketch.line(pin - 7j, pin.real + foot - 4j, pen="thin")
    sketch.line(RADIUS - 62j, RADIUS + foot - 4j, pen="thin")
    sketch.dimension(RADIUS + foot, pin.real + foot, 0, scene.symbol("friction_arm"))
    for name, start, out in (("normal_arm", RADIUS + 50 + 0j, RADIUS + 58), ("force_arm", toe + 12, RADIUS + 82)):
        sketch.line(start, complex(out + 4, start.imag), pen="thin")
        sketch.dimension(complex(out, start.imag), complex(out, pin.imag), 0, scene.symbol(name))
    sketch.line(pin + 12, complex(RADIUS + 86, pin.imag), pen="thin")
    return ShortShoe(pin, toe)


@figure
def disc_and_drum(scene: Scene) -> Drawing:
    sketch = Sketch()
    sketch.circle(0, RADIUS + 6, fill="#eee")
    sketch.circle(0, RADIUS, fill="#fff")
    sketch.pin(0)
    sketch.line(6, RADIUS + 50, pen="centre")
    sketch.force(short_shoe(sketch, scene).toe - 6, 1, scene.symbol("actuating_force"))
    sketch.dimension(0, rect(RADIUS, 3.5), 0, scene.symbol("drum_radius"))
    rotation = drum_rotation(sketch, RADIUS + 17, 2.3, CLOCKWISE)
    sketch.label("drum brake", -(RADIUS + 56) * 1j)

    sketch.rectangle(_DISC - 4 - 90j, _DISC + 4 + 90j, fill="#f4f4f4")
    for side in (1, -1):
        sketch.rectangle(_DISC + 4 * side + 52j, _DISC + 13 * side + 88j, fill=LINING)
        sketch.force(_DISC + 13 * side + 70j, -side, "")
        sketch.label(scene.symbol("pad_force"), _DISC + 42 * side + 74j, 1j)
    sketch.line(_DISC - 36, _DISC + 70, pen="centre")
    sketch.dimension(_DISC + 64 + 70j, _DISC + 64, 0, scene.symbol("effective_radius"))
    sketch.label("disc brake", _DISC - (RADIUS + 56) * 1j)
    return sketch.finish(
        "On the left, a short shoe touches the inside of a drum at its right. The shoe is hinged below the centre, and "
        f"pushed to the right at its top. {rotation} On the right, a disc is seen from its edge, between two pads."
    )
