"""Semi-elliptic leaf springs. Fewer graduated leaves are drawn than a spring has."""

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import GREY, Sketch

HALF_SPAN = 160
_CAMBER, _LEAF = 34, 5
_FULL_LENGTH, _GRADUATED = 2, 5


def _on_leaf(x: float, depth: float) -> complex:
    return complex(x, _CAMBER * (x / HALF_SPAN) ** 2 - depth * _LEAF)


def stack(sketch: Sketch) -> tuple[complex, complex]:
    """Draw the spring. Return the centre of its right eye, and the underside of its clip."""
    shares = [1.0] * _FULL_LENGTH + [1 - leaf / _GRADUATED for leaf in range(_GRADUATED)]
    for depth, share in enumerate(shares):
        along = [HALF_SPAN * share * (step / 10 - 1) for step in range(21)]
        outline = [_on_leaf(x, depth) for x in along] + [_on_leaf(x, depth + 1) for x in reversed(along)]
        sketch.polygon(*outline, pen="light", fill="#999" if 0 < depth <= _FULL_LENGTH else GREY)
    eye, underside = _on_leaf(HALF_SPAN, 0) + 6j, _on_leaf(0, len(shares)) - 4j
    for centre in (eye, -eye.conjugate()):
        sketch.circle(centre, 8, fill=GREY)
        sketch.pin(centre)
    sketch.rectangle(-9 + 4j, underside + 9, fill="#fff")
    return eye, underside


@figure
def semi_elliptic(scene: Scene) -> Drawing:
    sketch = Sketch()
    eye, underside = stack(sketch)
    sketch.force(underside, 1j, scene.label("central_load"))
    sketch.dimension(-eye.conjugate(), eye, 28, scene.label("span"))
    sketch.callout(_on_leaf(140, 2.5), 150 - 30j, "full-length leaves")
    sketch.callout(_on_leaf(-80, 5), -110 - 44j, "graduated leaves")
    sketch.callout(4j, 24 + 28j, "clip")
    sketch.callout(_on_leaf(-90, 0), -74 + 34j, "master leaf")
    return sketch.finish("A curved stack of leaves has an eye at each end. The load pushes up on a clip at its centre.")
