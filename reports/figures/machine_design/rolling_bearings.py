"""Rolling bearings in section."""

from math import pi

from reports.figures import Drawing, Scene, figure
from reports.figures.kit import Sketch
from reports.figures.shafts import corners, shaft_rotation, turned_section


@figure
def ball(scene: Scene) -> Drawing:
    sketch = Sketch()
    sketch.rectangle(-70 - 22j, 90 + 22j, pen="light", fill="#f2f2f2")
    sketch.line(-76, 96, pen="centre")
    turned_section(sketch, *corners(-20 + 22j, 20 + 37j))
    turned_section(sketch, *corners(-20 + 53j, 20 + 68j), slant=-pi / 4)
    for side in (1j, -1j):
        sketch.circle(45 * side, 13, fill="#fff")
        for x in (-20, 20):
            sketch.line(x + 37 * side, x + 53 * side, pen="thin")
    sketch.force(68j, -1j, scene.label("radial_load"))
    sketch.force(-70, 1, scene.label("axial_load"))
    shaft_rotation(sketch, 66, scene.symbol("speed"), radius=32)
    return sketch.finish("A ball bearing on a shaft, in section. One load acts across the shaft, and one along it.")
