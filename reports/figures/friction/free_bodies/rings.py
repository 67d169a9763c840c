"""The thin ring from which the friction torque of a plate, a collar or a flat pivot is added up, and its pressure."""

from cmath import rect
from collections.abc import Iterator
from math import pi, tau

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FRICTION_INK, FreeBody
from reports.figures.friction import plates, thrust_bearings
from reports.figures.kit import Sketch
from reports.figures.shafts import radius_ratio

_OUTER, _HALF_WIDTH, _ARROWS = 92, 4, 6
_SIZING_STEPS = ("inner_radius", "mean_radius", "duty")
"""Where a size is found from the torque, these steps hold the sum over the rings."""
_PRESSURE_STEPS = ("max_pressure", "wear_constant", "cause")
_CAPTION = (
    "One rubbing face, turning clockwise. The pressure on a thin ring acts into the page. The ring's friction acts "
    "against the motion, and its moment about the axis is its size times the ring's radius."
)


def _face(inner: float, radius: str) -> FreeBody:
    """Draw the face with one thin ring, whose radius has the symbol `radius`."""
    body, middle = (
        FreeBody(1, ("X", "Y") if radius == "x" else ("x", "y")),
        (inner + _OUTER) / 2 if inner else 0.62 * _OUTER,
    )
    body.circle(0, _OUTER, fill="#f4f4f4")
    body.circle(0, middle + _HALF_WIDTH, pen="thin", fill="#ccc")
    body.circle(0, middle - _HALF_WIDTH, pen="thin", fill="#f4f4f4")
    body.circle(0, inner or 2, fill="#fff")
    for step in range(_ARROWS):
        outward = rect(1, pi / 6 + tau * step / _ARROWS)
        body.pull(middle * outward, 1j * outward, 1, "", friction=True, length=30)
    body.couple(0, _OUTER + 14, pi, CLOCKWISE, _ARROWS * middle, "d{}T")
    body.dimension(0, middle - _HALF_WIDTH, 0, radius)
    body.callout(rect(middle, -0.9), rect(_OUTER + 16, -0.9), f"width d{{}}{radius}")
    body.label(f"friction \\mu{{}}p · 2\\pi{{}}{radius} d{{}}{radius}", rect(_OUTER + 4, 0.7), 1, FRICTION_INK)
    body.axes(-_OUTER - 50 - _OUTER * 1j)
    return body


def _pressures(scene: Scene) -> Diagram:
    """Plot the pressure across a typical ring under each theory, for the same axial force."""
    sketch, inner, outer, level = Sketch(), 80, 190, 62
    constant = level * (inner + outer) / 2
    worn = [complex(radius, constant / radius) for radius in range(inner, outer + 1, 10)]
    sketch.polygon(inner, *worn, outer, pen="thin")
    sketch.line(*worn)
    sketch.line(complex(inner, level), complex(outer, level), pen="hidden")
    sketch.line(outer, complex(outer, level), pen="thin")
    for tip, side, text in ((outer + 34 + 0j, 1, "r"), (122j, 1j, "p")):
        sketch.arrow(0, tip, pen="light")
        sketch.label(text, tip, side)
    for radius, edge in ((inner, "inner"), (outer, "outer")):
        sketch.label(scene.symbol(f"{edge}_radius", f"r_{edge[0]}"), radius, -1j)
    sketch.label("uniform wear", worn[1] + 4 + 8j, 1)
    sketch.label("uniform pressure", complex(outer + 2, level), 1)
    caption = (
        "The two theories, for the same axial force. Under uniform wear the pressure times the radius is constant, "
        "so the pressure is greatest at the inner edge."
    )
    return Diagram(sketch.finish(f"A graph of pressure against radius. {caption}"), caption, _PRESSURE_STEPS)


@diagrams_for(plates.single, plates.stack, plates.ring, thrust_bearings.collars, thrust_bearings.flat_pivot)
def thin_ring(scene: Scene) -> Iterator[Diagram]:
    is_solid = "diameter" in scene
    if "friction_coefficient" in scene:
        inner = 0 if is_solid else _OUTER * min(radius_ratio(scene), 0.6)
        # A solid pivot has its own r, so its solution calls the ring's radius x.
        face = _face(inner, "x" if is_solid else "r")
        if "wear_constant" in scene:
            yield face.diagram(_CAPTION, "pressure")
        else:
            is_sizing = not any(scene.is_given(f"inner_{size}") for size in ("radius", "diameter"))
            radii = [name for name in scene.symbols if "friction_radius" in name]
            sizes = _SIZING_STEPS if is_sizing else ()
            yield face.diagram(_CAPTION, *radii, *sizes)
    if not is_solid and any(name in scene and not scene.is_given(name) for name in _PRESSURE_STEPS):
        yield _pressures(scene)
