"""A centrifugal clutch, seen along its axis."""

from cmath import rect
from math import pi, radians, tau

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import spring
from reports.figures.kit import Sketch
from reports.figures.shafts import LINING

_RIM = 124
_HUB = 20
_GUIDE = 11
"""Half the distance between the two guides on which a shoe slides, in px."""
_MAX_SHOES = 8


def _shoe(sketch: Sketch, middle: float, span: float, centre: float, outer: float) -> None:
    """Draw one shoe, with its spring and the spider's two guides. Each guide has a stop under the shoe."""
    inner, outward = min(2 * centre - outer, centre - 8), rect(1, middle)
    seat = _RIM - 8 - (outer - inner)
    for side in (1j, -1j):
        guide = (_HUB - 6, inner + 9, inner + 9 + 4 * side, seat - 1 + 4 * side, seat - 3 + 12 * side)
        foot = (seat - 8 + 12 * side, seat - 8 + 4 * side, _HUB - 6 + 4 * side)
        sketch.polygon(*(outward * (_GUIDE * side + each) for each in (*guide, *foot)), pen="light", fill="#bbb")
    spring(sketch, rect(_HUB, middle), rect(inner, middle), coils=4, width=11)
    sketch.sector(0, inner, outer - 5, middle - span / 2, middle + span / 2)
    sketch.sector(0, outer - 5, outer, middle - span / 2, middle + span / 2, fill=LINING)
    sketch.circle(rect(centre, middle), 2, fill="#000")


def _name_parts(sketch: Sketch, count: int, seat: float) -> None:
    """Point at the spider, a guide and a stop, from outside the rim on the right."""
    arm = rect(1, pi / 2 - tau / count)
    parts = (("stop", arm * complex(seat - 6, _GUIDE + 12)), ("guide", arm * complex(_HUB + 14, _GUIDE + 4)))
    gap = rect(1, pi / 2 - pi / count)
    for (name, tip), shift in zip((*parts, ("spider", _HUB * gap)), (-22j, 0, 22j), strict=True):
        sketch.callout(tip, (_RIM + 26) * gap * (1 + shift / _RIM), name)


@figure
def clutch(scene: Scene) -> Drawing:
    """The first shoe is at the top. Any clearance is drawn wide enough to see."""
    count = min(round(scene["shoe_count"]), _MAX_SHOES)
    span = min(scene["shoe_angle"] if "shoe_angle" in scene else radians(55), 0.85 * tau / count)
    outer = _RIM - 8 * ("clearance" in scene)
    centre = min(max(_RIM * scene["shoe_radius"] / scene.radius("rim"), 0.7 * _RIM), outer - 12)
    sketch = Sketch()
    sketch.circle(0, _RIM + 8, fill="#eee")
    sketch.circle(0, _RIM, fill="#fff")
    for shoe in range(count):
        _shoe(sketch, pi / 2 + shoe * tau / count, span, centre, outer)
    sketch.circle(0, _HUB, fill="#bbb")
    sketch.circle(0, 8, fill="#fff")
    _name_parts(sketch, count, _RIM - 8 - (outer - min(2 * centre - outer, centre - 8)))
    sketch.line(centre * 1j, centre * 1j - _RIM - 28, pen="thin")
    sketch.line(0, -_RIM - 28, pen="centre")
    sketch.dimension(-_RIM - 24, centre * 1j - _RIM - 24, 0, scene.label("shoe_radius"))
    sketch.label("G", centre * 1j + 12)
    rim = scene.pick("rim_radius", "rim_diameter")
    sketch.dimension(-_RIM if rim == "rim_diameter" else 0, _RIM, -_RIM - 24, scene.label(rim))
    sketch.rotation(0, _RIM + 20, -0.6, -0.2, scene.label("speed"))
    if "clearance" in scene:
        sketch.callout(rect(_RIM - 4, 1.3), rect(_RIM + 28, 1.3), f"{scene.label('clearance')} at rest")
    else:
        for edge in (pi / 2 - span / 2, pi / 2 + span / 2):
            sketch.line(rect(_RIM, edge), rect(_RIM + 24, edge), pen="thin")
        sketch.angle(0, _RIM + 20, pi / 2 - span / 2, pi / 2 + span / 2, scene.label("shoe_angle"))
    return sketch.finish(
        f"A centrifugal clutch seen along its axis. Inside a rim, {scene['shoe_count']:g} lined shoes slide on the "
        "guides of a spider, and a spring pulls each towards its stop. "
        "The radius of a shoe's centre of mass, G, and the rim's inside size are marked."
    )
