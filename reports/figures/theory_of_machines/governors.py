"""Governors, seen from the side. The axis of rotation is the y axis."""

from cmath import rect
from math import asin, cos, pi, sin

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import bar, spring
from reports.figures.kit import GREY, Sketch
from reports.figures.shafts import shaft_rotation

BALL = 13
"""The radius of a ball, in px."""


def _spindle(sketch: Sketch, top: float, bottom: float) -> None:
    sketch.rectangle(complex(-3, top), complex(3, bottom), pen="light", fill="#fff")
    sketch.line((top + 14) * 1j, (bottom - 10) * 1j, pen="centre")
    shaft_rotation(sketch, (bottom + 14) * 1j, "", across=1)


def _mirrored(point: complex) -> complex:
    return -point.conjugate()


@figure
def watt(scene: Scene) -> Drawing:
    arm, angle = 170, scene["arm_angle"]
    ball = rect(arm, angle - pi / 2)
    depth = -ball.imag * (1 - scene["ball_rise"] / scene["height"])
    raised = complex((arm**2 - depth**2) ** 0.5, -depth)
    sleeve = 1.2j * ball.imag
    sketch = Sketch()
    _spindle(sketch, 0, sleeve.imag - 52)
    sketch.line(0, raised, pen="hidden")
    sketch.circle(raised, BALL, pen="hidden")
    for centre in (ball, _mirrored(ball)):
        sketch.line(0, centre)
        sketch.line(0.6 * centre, sleeve, pen="light")
        sketch.circle(centre, BALL, fill=GREY)
        sketch.pin(0.6 * centre)
    sketch.rectangle(sleeve - 10 + 6j, sleeve + 10 - 12j)
    sketch.pin(0)
    sketch.rotation(0, 66, -pi / 2, angle - pi / 2, scene.symbol("arm_angle"))
    sketch.dimension(_mirrored(ball), 0, 28, scene.label("arm_length"))
    sketch.line(ball + BALL + 3, complex(raised.real + 10, ball.imag), pen="thin")
    sketch.dimension(raised, complex(raised.real, ball.imag), 32, scene.label("ball_rise"))
    return sketch.finish(
        "Two arms hang from the top of a vertical spindle, each with a ball at its end. Light links join them to a "
        "sleeve. One ball is also shown in its raised position."
    )


@figure
def porter(scene: Scene) -> Drawing:
    arm = 135
    scale = arm / scene["arm_length"]
    radius, offset = scale * scene["min_radius"], scale * scene.get("sleeve_pin_offset", 0)
    upper, lower = asin(radius / arm), asin((radius - offset) / arm)
    ball = arm * complex(sin(upper), -cos(upper))
    pin = complex(offset, ball.imag - arm * cos(lower))
    sleeve = pin.imag * 1j
    sketch = Sketch()
    _spindle(sketch, 0, pin.imag - 92)
    sketch.rectangle(sleeve - 7, sleeve + 7 - 20j)
    sketch.rectangle(sleeve - offset - 8 + 6j, sleeve + offset + 8 - 6j)
    sketch.rectangle(sleeve - 30 - 18j, sleeve + 30 - 42j)
    for centre, end in ((ball, pin), (_mirrored(ball), _mirrored(pin))):
        sketch.line(0, centre, end)
        sketch.circle(centre, BALL, fill=GREY)
        sketch.pin(end)
    sketch.pin(0)
    sketch.dimension(_mirrored(ball), 0, 24, scene.label("arm_length"))
    sketch.dimension(_mirrored(pin), _mirrored(ball), 24, scene.symbol("arm_length"))
    sketch.dimension(ball.imag * 1j, ball, 0, scene.symbol("min_radius"))
    sketch.label(scene.label("ball_mass"), ball + BALL, 1)
    sketch.label(scene.label("sleeve_mass"), sleeve - 30 - 30j, -1)
    if offset:
        sketch.dimension(sleeve, pin, -54, "")
        sketch.label(scene.label("sleeve_pin_offset"), pin + 16 - 54j, 1)
    where = "off the axis" if offset else "on the axis"
    return sketch.finish(
        "Two balls hang by upper arms from the top of a vertical spindle. Lower arms run from the balls to a loaded "
        f"sleeve, where they are pinned {where}."
    )


def bell_crank_arms(scene: Scene) -> tuple[float, float]:
    """Return the lengths of the ball arm and the sleeve arm, in px."""
    scale = 115 / max(scene["ball_arm_length"], scene["sleeve_arm_length"])
    return scale * scene["ball_arm_length"], scale * scene["sleeve_arm_length"]


@figure
def hartnell(scene: Scene) -> Drawing:
    upright, level = bell_crank_arms(scene)
    pivot, top = level + 20 + 0j, upright + 34
    ball = pivot + upright * 1j
    sketch = Sketch()
    _spindle(sketch, top, -62)
    for side in (1, -1):
        sketch.line(top * 1j, complex(side * 34, top), complex(side * 34, 40), side * pivot)
        bar(sketch, side * 20, side * pivot, side * pivot + upright * 1j)
        sketch.circle(side * pivot + upright * 1j, BALL, fill=GREY)
        sketch.circle(side * 20, 6, fill="#fff")
        sketch.pin(side * pivot)
    sketch.rectangle(-9 + 8j, 9 - 22j)
    sketch.rectangle(-27 + 6j, 27 + 14j)
    spring(sketch, 14j, top * 1j, coils=7, width=32)
    sketch.dimension(ball, pivot, 30, scene.label("ball_arm_length"))
    sketch.dimension(20, pivot, -30, scene.label("sleeve_arm_length"))
    sketch.line(ball + (BALL + 3) * 1j, complex(ball.real, top + 8), pen="thin")
    sketch.dimension(top * 1j, complex(ball.real, top), 20, scene.label("min_radius"))
    sketch.label(scene.label("ball_mass"), _mirrored(ball) + BALL * 1j, 1j)
    sketch.callout(-9 - 16j, -50 - 40j, "sleeve")
    return sketch.finish(
        "A frame on a vertical spindle carries two bell cranks. The upright arm of each carries a ball. The level arm "
        "lifts a sleeve against a central spring."
    )
