"""Free bodies of screws: the load on an unwrapped thread, and the torques about the screw's axis."""

from cmath import rect
from collections.abc import Iterator
from math import cos, pi, radians, sin, tan

from reports.figures import Diagram, Scene, diagrams_for
from reports.figures.free_body import ANTICLOCKWISE, CLOCKWISE, FORCE_INK, FRICTION_INK, FreeBody
from reports.figures.friction import screws
from reports.figures.friction.free_bodies.contact import contact
from reports.figures.friction.free_bodies.slopes import HALF_LENGTH, HEIGHT, block_on_slope

_UP, _DOWN = 1, -1
_DRAWN_ANGLES = radians(40)
"""The lead angle and the friction angle are enlarged in proportion, until together they are this large."""
_MIN_SLOPE = radians(9)


def _thread(scene: Scene, motion: int, load: tuple[float, str], effort: tuple[float, str], *before: str) -> Diagram:
    """Draw the load as a block on the unwrapped thread, pushed up it or down it by a level effort."""
    lead, friction = scene["lead_angle"], scene["friction_angle"]
    enlargement = max(_DRAWN_ANGLES / (lead + friction), 1)
    slope = max(lead * enlargement, _MIN_SLOPE)
    body, along, true_along = block_on_slope(slope, scene.symbol("lead_angle")), rect(1, slope), rect(1, lead)
    thread = contact(scene, "normal_force", size=load[0] / (cos(lead) - motion * tan(friction) * sin(lead)))
    body.push(along * HEIGHT * 1j, -1j, *load)
    body.push(along * complex(-motion * HALF_LENGTH, HEIGHT * 0.7), motion, *effort, side=1j)
    body.push(0, along * 1j, thread.normal, thread.normal_text, true_way=true_along * 1j)
    body.pull(
        -3j * along,
        -motion * along,
        thread.friction,
        thread.friction_text,
        side=-1j,
        true_way=-motion * true_along,
        friction=True,
        length=58,
    )
    body.arrow(along * (-112 - 20 * motion + 40j), along * (-112 + 20 * motion + 40j), pen="thin")
    body.label("motion", along * (-112 + 42j), 1j)
    body.axes(-170 + 56j)
    _force_triangle(body, scene, motion, (friction + motion * lead) * enlargement, load[1], effort[1])
    moves, acts = ("up", "down") if motion == _UP else ("down", "up")
    caption = (
        f"One turn of the thread, unwrapped into a slope, with the angles enlarged. The load moves {moves}, so "
        f"friction acts {acts} the slope. In the triangle, the reaction is the normal force and friction together."
    )
    if motion == _DOWN and "overhauls" in scene:
        caption += " The screw overhauls if the load needs no effort to move it down."
    if effort[0] < 0:
        caption += " The effort is negative here: it must hold the load back."
    return body.diagram(caption, *before)


def _force_triangle(body: FreeBody, scene: Scene, motion: int, lean: float, load: str, effort: str) -> None:
    """Draw the load, the effort and the thread's reaction head to tail."""
    height, width = 110, motion * 110 * tan(lean)
    top = complex(128 + max(-width, 0), 60)
    foot = top - height * 1j
    for tail, tip in ((top, foot), (foot, foot + width), (foot + width, top)):
        body.arrow(tail, tip, FORCE_INK, "light")
    side = 1 if width >= 0 else -1
    body.label(load.partition(" = ")[0], (top + foot) / 2, -side, FORCE_INK)
    body.label(effort.partition(" = ")[0], foot + width / 2, -1j, FORCE_INK)
    body.label("reaction", top + (foot + width - top) * 0.62, side, FORCE_INK)
    body.arc(top, 30, -pi / 2, -pi / 2 + motion * lean, pen="thin")
    sign = "+" if motion == _UP else "−"
    body.label(f"{scene.symbol('friction_angle')} {sign} {scene.symbol('lead_angle')}", top, 1j)


def _named(scene: Scene, name: str) -> tuple[float, str]:
    return scene[name], scene.label(name)


@diagrams_for(screws.unwrapped)
def unwrapped(scene: Scene) -> Iterator[Diagram]:
    load = _named(scene, "load")
    yield _thread(scene, _UP, load, _named(scene, "raising_effort"), "normal_force", "raising_effort")
    yield _thread(scene, _DOWN, load, _named(scene, "lowering_effort"), "lowering_effort")


@diagrams_for(screws.thread, screws.jack, screws.sluice_gate, screws.bolt, screws.turnbuckle, screws.lead_screw)
def thread(scene: Scene) -> Iterator[Diagram]:
    for motion, case in ((_UP, "raising"), (_DOWN, "lowering")):
        load, effort = f"{case}_load" if f"{case}_load" in scene else "load", f"{case}_effort"
        if effort in scene:
            before = (effort, "overhauls") if motion == _DOWN else (effort,)
            yield _thread(scene, motion, _named(scene, load), _named(scene, effort), *before)
    if "raising_effort" in scene or "lowering_effort" in scene:
        return
    # These solutions do not name the effort at the thread, or they name it `effort`.
    if "thread_arm" in scene:
        size = scene["load"] * scene["thread_arm"] / (scene["mean_diameter"] / 2)
        yield _thread(scene, _UP, _named(scene, "load"), (size, "P"), "thread_arm", "load")
    elif "effort" in scene:
        yield _thread(scene, _UP, _named(scene, "load"), _named(scene, "effort"), "effort")
    elif "efficiency" in scene:
        size = tan(scene["lead_angle"]) / scene["efficiency"]
        yield _thread(scene, _UP, (1, scene.symbol("load", "W")), (size, "P"), "efficiency")


def _from_above(
    scene: Scene, sense: int, force: str, arm: str, hands: int, torques: tuple[tuple[float, str], tuple[float, str]]
) -> FreeBody:
    """Draw the screw's head from above, with one lever or two, and the torques of the thread and the collar."""
    reach = 150 if hands == 2 else 220
    body = FreeBody(reach / scene[arm])
    body.lever(-reach if hands == 2 else 0, reach)
    body.circle(0, 16, fill="#eee")
    for side in (1, -1)[:hands]:
        way = side * sense * 1j
        body.pull(side * reach + 5 * way, way, scene[force], scene.label(force), side=side)
    for middle, (size, text) in zip((pi / 2, -pi / 2), torques, strict=True):
        body.couple(0, 36, middle, -sense, size, "", friction=True)
        body.label(text, rect(34, middle) - 28, -1, FRICTION_INK)
    if hands == 1:
        body.pull(0, -sense * 1j, scene[force], "nut", side=1, length=66)
    body.dimension(0, reach, (sense if hands == 1 else -sense) * 62, scene.label(arm))
    body.axes(reach + 30 - sense * 56j - 10j)
    return body


_FROM_ABOVE = "The screw from above. The moment of the applied force balances the torques of the thread and the {}."


def _torque(scene: Scene, word: str, *names: str) -> tuple[float, str]:
    name = scene.pick(*names)
    return scene[name], f"{word} {scene.symbol(name)}"


@diagrams_for(screws.jack, screws.sluice_gate)
def lever(scene: Scene) -> Iterator[Diagram]:
    if "lever_length" not in scene:
        return
    caption = _FROM_ABOVE.format("collar")
    if "thread_arm" in scene:
        collar = scene["collar_friction"] * scene["load"] * scene["collar_mean_radius"]
        torques = ((scene["load"] * scene["thread_arm"], "thread"), (collar, "collar"))
        yield _from_above(scene, ANTICLOCKWISE, "effort", "lever_length", 2, torques).diagram(caption, "load")
        return
    # A right-hand screw rises when it is turned anticlockwise. A gate's screw cannot rise, and draws its nut up when
    # it is turned clockwise.
    is_gate = "gate_weight" in scene
    sense, hands = (CLOCKWISE, 2) if is_gate else (ANTICLOCKWISE, 1)
    torques = (
        _torque(scene, "thread", "raising_thread_torque"),
        _torque(scene, "collar", "raising_collar_torque", "collar_torque"),
    )
    yield _from_above(scene, sense, "raising_force", "lever_length", hands, torques).diagram(caption, "raising_torque")


@diagrams_for(screws.bolt)
def spanner(scene: Scene) -> Iterator[Diagram]:
    torques = (_torque(scene, "thread", "thread_torque"), _torque(scene, "head", "head_torque"))
    body = _from_above(scene, CLOCKWISE, "spanner_force", "spanner_length", 1, torques)
    yield body.diagram(_FROM_ABOVE.format("head"), "torque")


@diagrams_for(screws.sluice_gate)
def gate(scene: Scene) -> Iterator[Diagram]:
    for motion, step, words in ((_UP, "raising_load", "rising"), (_DOWN, "lowering_load", "sinking")):
        body = FreeBody()
        body.rectangle(-56 - 34j, 56 + 34j, fill="#eee")
        body.pull(34j, 1j, scene[step], scene.label(step), side=1)
        body.pull(0, -1j, scene["gate_weight"], scene.label("gate_weight"), length=64)
        for side in (-1, 1):
            tail, text = side * 61 + motion * 22j, f"½{scene.symbol('guide_friction')}"
            body.pull(tail, -motion * 1j, scene["guide_friction"] / 2, text, side=side, friction=True)
        body.arrow(-140 - motion * 20j, -140 + motion * 20j, pen="thin")
        body.label("motion", -140 + 22j, 1j)
        body.axes(124 - 60j)
        yield body.diagram(f"The gate, {words} at a steady speed. The guides' friction opposes its motion.", step)
