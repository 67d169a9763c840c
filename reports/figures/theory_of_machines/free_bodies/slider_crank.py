"""An engine's piston and crank. Each force is drawn in its positive sense, whatever its sign."""

from cmath import phase, rect
from collections.abc import Iterator
from math import pi, sin, tau

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import CLOCKWISE, FreeBody
from reports.figures.theory_of_machines import slider_crank
from reports.figures.theory_of_machines.slider_crank import LEVEL, UPRIGHT

_CRANK = 90


def _piston(scene: Scene, way: complex) -> Diagram:
    lean, thrust = scene["rod_angle"], scene["rod_thrust"]
    along_rod = way * rect(1, -lean)
    body = FreeBody()
    body.rectangle(-way * (24 + 24j), way * (24 + 24j))
    body.line(-way * 112, -way * 24, pen="centre")
    body.line(-along_rod * 112, 0, pen="thin")
    body.arc(0, 100, phase(way) + pi, phase(way) + pi - lean, pen="thin")
    body.label(r"\phi", -way * rect(112, -lean / 2), -way)
    body.push(-along_rod * 24, along_rod, thrust, "F_Q", side=1j * way)
    body.push(way * (24 + 13j), -way, scene["gas_force"], "F_G")
    body.pull(way * (24 - 13j), way, scene["inertia_force"], "F_I")
    if "downward_load" in scene:
        body.pull(14 + 0j, -1j, scene["downward_load"] - scene["gas_force"], "m{}g", side=1, length=60)
    wall = 1j * way if thrust * sin(lean) >= 0 else -1j * way
    body.push(-24 * wall, wall, scene["side_thrust"], "F_N")
    body.pin(0)
    body.axes(-110 - 70j)
    return body.diagram("The piston. The inertia force is drawn against the positive acceleration.", "piston_effort")


def _crank(scene: Scene, way: complex) -> Diagram:
    angle, axis = scene["crank_angle"] % tau, phase(way)
    pin = way * rect(_CRANK, angle)
    body = FreeBody(_CRANK / scene["crank_radius"])
    body.line(0, way * 80, pen="centre")
    body.lever(0, pin)
    body.pin(pin)
    body.rotation(0, 46, axis, axis + angle, r"\theta")
    body.push(pin, -way * rect(1, -scene["rod_angle"]), scene["rod_thrust"], "F_Q")
    body.couple(0, 24, -pi / 4, CLOCKWISE, scene["turning_moment"], "T")
    body.pin_reaction(0)
    body.axes(80 - 60j)
    return body.diagram("The crank. The load on the shaft resists the turning moment.", "turning_moment")


@diagrams_for(slider_crank.horizontal)
def horizontal_engine(scene: Scene) -> Iterator[Diagram]:
    if "piston_effort" in scene:
        yield _piston(scene, LEVEL)
        yield _crank(scene, LEVEL)


@diagrams_for(slider_crank.vertical)
def vertical_engine(scene: Scene) -> Iterator[Diagram]:
    yield _piston(scene, UPRIGHT)
    yield _crank(scene, UPRIGHT)
