"""Free bodies for welded joints."""

from collections.abc import Iterator

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import FORCE_INK, FreeBody
from reports.figures.kit import Sketch
from reports.figures.machine_design import welds
from reports.figures.shafts import corners


@diagrams_for(welds.angle)
def angle(scene: Scene) -> Iterator[Diagram]:
    body = FreeBody(welds.ANGLE_WIDTH / scene["connected_leg_width"])
    body.pull(welds.welded_angle(body, scene), 1, scene["load"], scene.symbol("load"))
    strength = scene["allowable_shear_stress"] * scene["weld_throat"]
    for at, name in ((0j, "heel_weld_length"), (welds.ANGLE_WIDTH * 1j, "toe_weld_length")):
        symbols = (scene.symbol(each) for each in ("allowable_shear_stress", "weld_throat", name))
        body.pull(at, -1, strength * scene[name], " ".join(symbols))
    yield body.diagram(
        "The angle. The two welds balance the load, and have no moment about its line.", "heel_weld_length"
    )


@diagrams_for(welds.pair)
def weld_ends(scene: Scene) -> Iterator[Diagram]:
    sketch = Sketch()
    end, load = welds.welded_plate(sketch, scene)
    sketch.arrow(load + 44j, load, FORCE_INK)
    sketch.label(scene.symbol("load"), load + 44j, 1j, FORCE_INK)
    for at in corners(end, -end):
        sketch.line(0, at, pen="hidden")
        for name, reach in (("primary", 28j), ("secondary", 46j * at / abs(at))):
            sketch.arrow(at, at + reach, FORCE_INK)
            sketch.label(scene.symbol(f"{name}_force_per_length"), at + reach, reach / abs(reach), FORCE_INK)
    caption = "The plate, with the forces per unit length that the welds put on it at their four ends."
    yield Diagram(sketch.finish(caption), caption, ("primary_force_per_length",))
