"""Band brakes."""

from cmath import phase, rect
from math import acos, tau

from slipmark.reports.figures import Drawing, Scene, figure
from slipmark.reports.figures.kit import Sheet, arc_points


@figure
def simple(scene: Scene) -> Drawing:
    """One end of the band is at the fulcrum; the other meets the lever at right angles."""
    radius, wrap = 75, scene["wrap_angle"]
    arm = radius * scene["band_arm"] / scene.radius("drum")
    # The lever's end drops from the right of the drum, and the other tangent runs to the fulcrum.
    leaves = rect(radius, wrap)
    way = 1j * leaves / radius
    run = (radius - arm - leaves.real) / way.real if way.real > 0.01 else 0
    fulcrum = leaves + run * way
    if run <= 0 or not -190 < fulcrum.imag < -radius - 12:
        # No such lever clears the drum, so keep the tangents and come near the wrap.
        fulcrum = complex(radius - min(arm, 150), -radius - 30)
        if way.imag < -0.3:
            fulcrum = leaves + way * (-radius - 22 - leaves.imag) / way.imag
        if way.imag >= -0.3 or fulcrum.real > radius - 20:
            fulcrum = complex(radius - 20, -radius - 22)
        wrap = (phase(fulcrum) - acos(radius / abs(fulcrum))) % tau
    end = complex(radius, fulcrum.imag)
    hand = end + 150
    sheet = Sheet()
    sheet.circle(0, radius - 2, fill="#eee")
    sheet.lever(fulcrum, hand)
    sheet.line(end, *arc_points(0, radius, 0, wrap), fulcrum, pen="band")
    sheet.line(radius, 0, rect(radius, wrap), pen="thin")
    sheet.angle(0, 24, 0, wrap, scene.label("wrap_angle"))
    sheet.callout(rect(radius, 0.8), rect(radius + 28, 0.8), scene.label(scene.pick("drum_diameter", "drum_radius")))
    sheet.fulcrum(fulcrum)
    sheet.pin(end)
    sheet.pin(0)
    sheet.force(hand + 5j, -1j, "F")
    sheet.dimension(fulcrum, end, -36, scene.label("band_arm"))
    sheet.dimension(fulcrum, hand, -64, scene.label("force_arm"))
    sheet.label("not to scale", -radius + fulcrum.imag * 1j - 76j)
    return sheet.finish("A band wraps a drum. One end is at a lever's fulcrum; the other meets the lever squarely.")
