"""The geometry of the path of contact, for the worked solution."""

from collections.abc import Iterator

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.theory_of_machines import gearing


@diagrams_for(gearing.mesh)
def path_of_contact(scene: Scene) -> Iterator[Diagram]:
    caption = (
        "Not to scale, with the pinion below. The line of action touches the base circles at M and N. "
        "Contact starts at K, passes the pitch point P, and ends at L."
    )
    drawing = gearing.contact_geometry(scene, at_limit=False).finish(caption)
    yield Diagram(drawing, caption, ("approach_path", "recess_path"))
