"""Free bodies for bolted joints."""

from collections.abc import Iterator

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import FreeBody
from reports.figures.machine_design import bolts
from reports.figures.scene import product
from reports.figures.shafts import corners


@diagrams_for(bolts.loaded_joint)
def upper_member(scene: Scene) -> Iterator[Diagram]:
    body, load = FreeBody(), scene["load_per_bolt"]
    clamping = scene["preload"] - (1 - scene["joint_constant"]) * load
    bolts.member(body, 0, -40)
    body.rectangle(-bolts.HEAD, bolts.HEAD + 16j)
    body.rectangle(-bolts.SHANK, bolts.SHANK - 56j)
    body.pull(-56j, -1j, scene["bolt_force"], scene.symbol("bolt_force"))
    for x in (-58, 58):
        body.pull(x, 1j, load / 2, f"{scene.symbol('load_per_bolt')}/2")
        body.push(x - 40j, 1j, clamping / 2, "F_m/2")
    caption = "The upper member, with the bolt cut. Its tension balances the load and the other member's push."
    yield body.diagram(caption, "bolt_force")


@diagrams_for(bolts.group)
def plate(scene: Scene) -> Iterator[Diagram]:
    body = FreeBody(bolts.group_scale(scene))
    bolt, load = bolts.group_plate(body, scene)
    true_at = complex(scene["eccentricity"])
    body.push(load, -1j, scene["load"], scene.symbol("load"), true_at=true_at)
    for at in corners(bolt, -bolt):
        body.line(0, at, pen="hidden")
        body.pull(at, 1j, scene["primary_force"], scene.symbol("primary_force"), length=26)
        body.pull(at, 1j * at, scene["secondary_force"], scene.symbol("secondary_force"))
    body.axes(load - 40 - 2j * load.imag)
    caption = "The plate, with the forces of the bolts on it. Each bolt feels equal and opposite forces."
    yield body.diagram(caption, "primary_force")


@diagrams_for(bolts.bracket)
def tilting(scene: Scene) -> Iterator[Diagram]:
    body = FreeBody(bolts.bracket_scale(scene))
    near, far, load = bolts.bracket_body(body, scene)
    row = product(scene.symbol("bolts_per_row"), scene.symbol("tilting_tension"))
    far_row = scene["bolts_per_row"] * scene["tilting_tension"]
    near_label = f"{row} {scene.symbol('near_row_distance')}/{scene.symbol('far_row_distance')}"
    body.pull(load, -1j, scene["load"], scene.symbol("load"))
    body.pull(far, 1j, far_row, row, length=72)
    body.pull(near, 1j, far_row * near / far, near_label, length=max(72 * near / far, 18))
    body.push(0, -1j, body.resultant().imag, "R_O")
    caption = "The bracket, with the tilting tensions only. Take moments about the edge O."
    yield body.diagram(caption, "moment", "tilting_tension")
