"""Free bodies of cones, in clutches and in pivots. The force on the whole face is drawn as two halves, in section."""

from cmath import phase, rect
from collections.abc import Iterator
from math import pi

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import FreeBody
from reports.figures.friction import cone_clutches, engagement, thrust_bearings
from reports.figures.friction.free_bodies.contact import contact

_ENTERING, _AT_REST, _LEAVING = 1, 0, -1
_MEAN_RADIUS, _HALF_FACE = 56, 44


def _cone(scene: Scene, force: str, motion: int, axis: complex = 1, half_face: float = _HALF_FACE) -> FreeBody:
    """Draw a cone whose `axis` points from its small end to its large end."""
    body, angle, face = FreeBody(), scene["semi_angle"], contact(scene, "normal_force")
    slope = rect(1, angle)
    small, large = (_MEAN_RADIUS * 1j + way * half_face * slope for way in (-1, 1))
    body.polygon(*(axis * point for point in (small, large, large.conjugate(), small.conjugate())))
    body.line(axis * (small.real - 14), axis * large.real, pen="centre")
    for side in (1, -1):
        middle, along = axis * side * _MEAN_RADIUS * 1j, axis * rect(1, side * angle)
        outward = along * side * 1j
        body.push(middle, -outward, face.normal / 2, f"½{face.normal_text}")
        if motion:
            tail, text = middle + 4 * outward, f"½{face.friction_text}"
            body.pull(tail, motion * along, face.friction / 2, text, friction=True, length=56)
    if motion == _LEAVING:
        body.pull(axis * large.real, axis, scene[force], scene.label(force))
    else:
        body.push(axis * large.real, -axis, scene[force], scene.label(force))

    # The normal leans from the radius by the semi-angle, as the face does from the axis.
    middle, radius = axis * _MEAN_RADIUS * 1j, phase(axis) + pi / 2
    body.line(middle, middle + rect(46, radius), pen="centre")
    body.arc(middle, 30, radius, radius + angle, pen="thin")
    if angle < pi / 6:
        body.label(scene.symbol("semi_angle"), middle + rect(38, radius), axis)
    else:
        body.label(scene.symbol("semi_angle"), middle + rect(42, radius + angle / 2))
    body.axes(120 - 84j if axis == 1 else 150 - 40j)
    return body


_ENGAGED = "Friction acts round the cone, not along its slope. The axial parts of the normal force balance the load."


@diagrams_for(cone_clutches.clutch, engagement.cone_and_flywheel)
def clutch_cone(scene: Scene) -> Iterator[Diagram]:
    cases = (
        ("axial_force", _AT_REST, f"The cone when it is engaged. {_ENGAGED}"),
        ("running_force", _AT_REST, f"The cone when it is engaged. {_ENGAGED}"),
        (
            "engaging_force",
            _ENTERING,
            "The cone as it is pushed in. Friction resists, so it acts towards the large end.",
        ),
        (
            "freeing_force",
            _LEAVING,
            "The cone as it is pulled out. Friction resists, so it acts towards the small end. The cone sticks if "
            "this pull must be more than zero.",
        ),
    )
    for force, motion, caption in cases:
        if force in scene:
            before = ["normal_force" if scene.is_given(force) else force]
            if motion == _LEAVING:
                before += ["least_free_angle", "sticks"]
            yield _cone(scene, force, motion).diagram(caption, *before)


@diagrams_for(thrust_bearings.conical_pivot)
def pivot_cone(scene: Scene) -> Iterator[Diagram]:
    # A full cone's face runs all the way to the axis.
    half_face = _MEAN_RADIUS / rect(1, scene["semi_angle"]).imag if "diameter" in scene else _HALF_FACE * 0.7
    body = _cone(scene, "load", _AT_REST, 1j, min(half_face, 3 * _HALF_FACE))
    yield body.diagram(f"The end of the shaft. {_ENGAGED}", "normal_force")


@diagrams_for(thrust_bearings.plain_cone)
def ring_of_cone(scene: Scene) -> Iterator[Diagram]:
    body, angle = FreeBody(), scene["semi_angle"]
    slope = rect(1, pi / 2 - angle)
    near, far, rim = (length * slope for length in (74, 94, 150))
    body.polygon(0, rim, -rim.conjugate(), pen="light", fill="#f4f4f4")
    body.polygon(near, far, -far.conjugate(), -near.conjugate())
    body.line(-8j, (rim.imag + 10) * 1j, pen="centre")
    body.angle(0, 34, pi / 2 - angle, pi / 2, "")
    body.label(scene.symbol("semi_angle"), rect(22, pi / 2 - angle / 2))
    middle, inward = (near + far) / 2, slope * 1j
    body.push(middle, inward, 0.5, "p")
    body.push(-middle.conjugate(), -inward.conjugate(), 0.5, "p")
    body.push(far.imag * 1j, -1j, inward.imag, "d{}W")
    body.line(middle, middle.real - 22j, pen="thin")
    body.dimension(-16j, middle.real - 16j, 0, "")
    body.label("r", middle.real / 2 - 16j, -1j)
    body.callout(far, far + 50 - 6j, "width d{}r/sin \\alpha")
    body.axes(-150 - 30j)
    caption = (
        "A thin ring of the cone. The axial part of the pressure carries the ring's share of the load. Friction acts "
        "round the ring, at right angles to the page."
    )
    yield body.diagram(caption, "pressure")
