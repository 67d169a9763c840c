"""A whirling disc, on each side of its critical speed."""

from collections.abc import Iterator

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import FreeBody
from reports.figures.theory_of_machines import shaft_vibration


def _disc(scene: Scene, speed: str, side: int) -> FreeBody:
    """`side` is 1 if the centre of mass runs outside the shaft's centre, and −1 if it runs inside."""
    shaft, centre = 110 + 0j, 110 + 30 * side + 0j
    radius = scene["allowable_deflection"] + side * scene["eccentricity"]
    body = FreeBody()
    body.line(-50j, 30j, pen="centre")
    body.label("axis of the bearings", 30j, 1j)
    body.rectangle(shaft - 46 - 12j, shaft + 46 + 12j, fill="#fff")
    body.line(shaft - 18j, shaft + 18j, pen="centre")
    body.circle(centre, 3, fill="#000")
    body.pull(shaft - 46, -1, scene["stiffness"] * scene["allowable_deflection"], "k{}y", side=1j)
    text = r"m{}\omega^2(y + e)" if side > 0 else r"m{}\omega^2(y − e)"
    body.pull(shaft + 46, 1, scene["disc_mass"] * scene[speed] ** 2 * radius, text)
    body.dimension(0, shaft, -34, "y")
    body.dimension(shaft, centre, 26 * side, "e")
    return body


@diagrams_for(shaft_vibration.whirling)
def whirling_disc(scene: Scene) -> Iterator[Diagram]:
    for speed, side, where in (("lower_unsafe_speed", 1, "below"), ("upper_unsafe_speed", -1, "above")):
        yield _disc(scene, speed, side).diagram(
            f"The disc {where} the critical speed. The dot is its centre of mass.", speed
        )
