"""A mass on a spring and a damper."""

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import spring
from reports.figures.kit import Sketch

_GAP = 90
"""From the floor to the mass, in px."""


def _mounted_mass(scene: Scene, damping: str) -> Sketch:
    sketch = Sketch()
    sketch.ground(-70 + 0j, 70 + 0j)
    spring(sketch, -30 + 0j, complex(-30, _GAP), width=20)
    sketch.line(30, 30 + 28j, pen="light")
    sketch.line(19 + 60j, 19 + 28j, 41 + 28j, 41 + 60j, pen="light")
    sketch.line(22 + 45j, 38 + 45j)
    sketch.line(30 + 45j, complex(30, _GAP), pen="light")
    sketch.rectangle(complex(-58, _GAP), complex(58, _GAP + 46))
    sketch.label(scene.label("mass"), (_GAP + 23) * 1j)
    sketch.label(scene.label("stiffness"), -42 + 45j, -1)
    sketch.label(scene.label(damping), 43 + 45j, 1)
    sketch.line(complex(62, _GAP + 23), complex(86, _GAP + 23), pen="thin")
    sketch.arrow(complex(78, _GAP + 23), complex(78, _GAP + 54), pen="thin")
    sketch.label("x", complex(80, _GAP + 46), 1)
    return sketch


@figure
def free(scene: Scene) -> Drawing:
    return _mounted_mass(scene, "damping_coefficient").finish("A mass stands on a spring and a damper, side by side.")


@figure
def forced(scene: Scene) -> Drawing:
    sketch = _mounted_mass(scene, "damping_ratio")
    sketch.arrow((_GAP + 46) * 1j, (_GAP + 88) * 1j)
    sketch.label(r"F_0 sin \omega{}t", (_GAP + 88) * 1j, 1j)
    return sketch.finish("A machine stands on a spring and a damper, side by side. A vertical force shakes it.")
