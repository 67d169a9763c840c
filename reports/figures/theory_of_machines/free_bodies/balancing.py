"""The polygons of forces and couples, to scale. A polygon that does not close is refused."""

from cmath import phase, rect
from collections.abc import Iterator
from itertools import accumulate
from math import tau

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import FORCE_INK, FreeBody
from reports.figures.kit import BLACK
from reports.figures.theory_of_machines import balancing
from reports.figures.theory_of_machines.balancing import angle_of

_SIZE = 200


def polygon(known: dict[str, complex], closing: dict[str, complex]) -> FreeBody:
    """Draw labelled vectors head to tail. Those that close the polygon are in colour."""
    # In order of direction the sides make a convex polygon, so none crosses another.
    sides = dict(sorted((known | closing).items(), key=lambda side: phase(side[1]) % tau))
    corners = list(accumulate(sides.values(), initial=0j))
    scale = _SIZE / max(abs(first - second) for first in corners for second in corners)
    middle = scale * sum(corners[1:]) / len(sides)
    body = FreeBody()
    for (text, side), corner in zip(sides.items(), corners, strict=False):
        body.add(0, side)
        if not side:
            continue
        tail, ink = scale * corner, FORCE_INK if text in closing else BLACK
        centre, normal = tail + scale * side / 2, 1j * side / abs(side)
        outward = normal if ((centre - middle) / normal).real >= 0 else -normal
        body.arrow(tail, tail + scale * side, ink)
        body.label(text, centre, outward, ink)
    body.axes(scale * complex(max(each.real for each in corners), min(each.imag for each in corners)) + 60)
    return body


def _vectors(scene: Scene, kind: str, masses: str) -> dict[str, complex]:
    return {scene.symbol(f"{kind}_{mass}"): rect(scene[f"{kind}_{mass}"], angle_of(scene, mass)) for mass in masses}


@diagrams_for(balancing.single_plane)
def one_plane(scene: Scene) -> Iterator[Diagram]:
    added = rect(scene["balance_mass"] * scene["balance_radius"], scene["balance_angle"])
    forces = polygon(_vectors(scene, "unbalance", "abcd"), {"m{}r": added})
    yield forces.diagram("The polygon of forces. The balance mass closes it.", "unbalance_along")


@diagrams_for(balancing.two_planes)
def couples_and_forces(scene: Scene) -> Iterator[Diagram]:
    in_x, in_y = (rect(scene[f"mass_{plane}"] * scene["balance_radius"], angle_of(scene, plane)) for plane in "xy")
    couples = polygon(_vectors(scene, "couple", "abcd"), {"m_Y{}r{}l_Y": in_y * scene["plane_spacing"]})
    yield couples.diagram("The polygon of couples about plane X. The mass in plane Y closes it.", "couple_along")
    forces = polygon(_vectors(scene, "unbalance", "abcd") | {"m_Y{}r": in_y}, {"m_X{}r": in_x})
    yield forces.diagram("The polygon of forces. The mass in plane X closes it.", "unbalance_along")


@diagrams_for(balancing.complete)
def forces_and_couples(scene: Scene) -> Iterator[Diagram]:
    a, c, d = (rect(scene[f"mass_{mass}"] * scene[f"radius_{mass}"], angle_of(scene, mass)) for mass in "acd")
    forces = polygon(_vectors(scene, "unbalance", "bcd"), {"m_A{}r_A": a})
    yield forces.diagram("The polygon of forces. Mass A closes it.", "unbalance_along")
    closing = {"m_A{}r_A{}z_A": a * scene["position_a"], "m_D{}r_D{}z_D": d * scene["position_d"]}
    if scene["position_c"]:
        couples = polygon({"U_C{}z_C": c * scene["position_c"]}, closing)
        yield couples.diagram("The couples about plane B. One that opposes its mass has a negative z.", "position_a")
