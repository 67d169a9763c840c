"""Machines that work by a screw: jacks, bolts, turnbuckles, gates and lead screws."""

from solvers.friction.threads import (
    COLLAR_TORQUE,
    EFFICIENCY,
    LEAD,
    LOWERING_EFFORT,
    LOWERING_THREAD_TORQUE,
    LOWERING_TORQUE,
    MEAN_DIAMETER,
    RAISING_EFFORT,
    RAISING_THREAD_TORQUE,
    RAISING_TORQUE,
    SINGLE_LEAD,
    THREAD_EFFICIENCY,
    VIRTUAL_FRICTION,
    WORN_COLLAR,
    collar_ignored,
    on_thread,
)
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER, radius_of

_ONE_HANDLE = Mistake("one-handle-only", "concept", "counted one of the two forces that turn a screw")
_ONE_THREAD_TORQUE = Mistake("one-thread-torque", "concept", "counted the torque of one of a turnbuckle's two threads")
_ONE_THREAD_TRAVEL = Mistake("one-thread-travel", "concept", "counted the travel of one of a turnbuckle's two threads")
_GUIDES_IGNORED = Mistake("guide-friction-ignored", "concept", "left out the friction of a gate's guides")
_GUIDES_REVERSED = Mistake("guide-friction-sign", "concept", "added the guides' friction to a falling gate's weight")
_ANGLE_NOT_HALVED = Mistake("thread-angle-not-halved", "slip", "used a thread's included angle as its half-angle")

_RAISING = (RAISING_EFFORT, RAISING_THREAD_TORQUE)
_BOTH_WAYS = (*_RAISING, LOWERING_EFFORT, LOWERING_THREAD_TORQUE, COLLAR_TORQUE, RAISING_TORQUE, LOWERING_TORQUE)
_PLAIN_THREAD = on_thread("friction_coefficient")

_HAND_FORCE = Step(
    "force",
    "torque / lever_length",
    "F",
    "N",
    "The moment of the hand force about the axis supplies the torque.",
    law="force * lever_length = torque",
)
_RAISING_FORCE = _HAND_FORCE.using(force="raising_force", torque="raising_torque").but(
    symbol="F_r", label="hand force for raising"
)
_LOWERING_FORCE = _HAND_FORCE.using(force="lowering_force", torque="lowering_torque").but(
    symbol="F_l", signed=True, label="hand force for lowering"
)


def _one_handle(formula: str) -> Pitfall:
    advice = "There is a force on each side of the screw, and both turn it the same way."
    return Pitfall(_ONE_HANDLE, formula, "count only one of the two hand forces", advice)


def _two_handed(force: Step) -> Step:
    return force.using(lever_length="2 * lever_length").but(
        reason="The two hand forces form a couple. Its arm is the whole length of the bar.",
        pitfalls=(_one_handle(f"2 * {force.name}"),),
    )


EFFORT = (SINGLE_LEAD, *_PLAIN_THREAD, RAISING_EFFORT.using(raising_effort="effort").but(symbol="P", label=""))

OVERHAULING = (
    LEAD,
    *_PLAIN_THREAD,
    LOWERING_EFFORT,
    LOWERING_THREAD_TORQUE.using(lowering_thread_torque="lowering_torque").but(
        symbol="T",
        label="",
        reason="The effort acts at the mean radius of the thread. A negative torque holds the screw back.",
    ),
)

BEST_EFFICIENCY = (
    LEAD,
    *_PLAIN_THREAD,
    THREAD_EFFICIENCY,
    Step(
        "best_lead_angle",
        "45 deg - friction_angle / 2",
        r"\alpha_{\text{best}}",
        "deg",
        r"The efficiency $\tan\alpha/\tan(\phi + \alpha)$ can be written as $(s - \sin\phi)/(s + \sin\phi)$, "
        r"where $s = \sin(2\alpha + \phi)$. It rises with $s$, so it is greatest when $s = 1$.",
        law="2 * best_lead_angle + friction_angle = 90 deg",
    ),
    Step(
        "best_efficiency",
        "(1 - sin(friction_angle)) / (1 + sin(friction_angle))",
        r"\eta_{\text{max}}",
        "%",
        r"Put $s = 1$ into $\eta = (s - \sin\phi)/(s + \sin\phi)$. The result depends only on the friction "
        "angle.",
        routes=("tan(best_lead_angle) / tan(best_lead_angle + friction_angle)",),
        label="maximum efficiency",
    ),
)

BOLT = (
    SINGLE_LEAD,
    *_PLAIN_THREAD,
    RAISING_EFFORT.but(symbol="P", label="effort at the mean radius"),
    RAISING_THREAD_TORQUE.using(raising_thread_torque="thread_torque").but(symbol="T_t", label=""),
    COLLAR_TORQUE.using(
        collar_torque="head_torque", collar_friction="friction_coefficient", collar_mean_radius="head_radius"
    ).but(
        symbol="T_h",
        reason="The head presses on its seat with the whole tension of the bolt, and rubs at its mean radius.",
        label="friction torque under the head",
    ),
    Step(
        "torque",
        "thread_torque + head_torque",
        "T",
        "N*m",
        "Take moments about the axis. The spanner must overcome both the thread and the friction under the head.",
        label="total torque",
        pitfalls=(collar_ignored("thread_torque", "head"),),
    ),
    _HAND_FORCE.using(force="spanner_force", lever_length="spanner_length"),
)

TURNBUCKLE = (
    SINGLE_LEAD,
    *_PLAIN_THREAD,
    RAISING_EFFORT.but(symbol="P", label="effort at the mean radius"),
    RAISING_THREAD_TORQUE.using(raising_thread_torque="thread_torque").but(symbol="T_t", label=""),
    Step(
        "torque",
        "2 * thread_torque",
        "T",
        "N*m",
        "Each thread carries the whole tension, and the sleeve must turn against both.",
        label="torque on the sleeve",
        pitfalls=(
            Pitfall(
                _ONE_THREAD_TORQUE,
                "thread_torque",
                "count the torque of only one thread",
                "The same pull runs through both rods, so each thread resists with the full torque.",
            ),
        ),
    ),
    Step(
        "turns",
        "distance / (2 * lead)",
        "n",
        reason="One thread is right-hand and the other is left-hand. So in one turn, each rod moves in by one lead.",
        law="distance = 2 * lead * turns",
        pitfalls=(
            Pitfall(
                _ONE_THREAD_TRAVEL,
                "distance / lead",
                "close the gap by only one pitch in a turn",
                "Both rods move into the sleeve at once.",
            ),
        ),
        label="number of turns",
    ),
    Step(
        "work",
        "2 * pi * turns * torque",
        "E",
        "J",
        r"Work is torque times the angle turned. Each turn is $2\pi$ radians.",
    ),
)

WITH_COLLAR = (LEAD, *on_thread("thread_friction", *_BOTH_WAYS), *WORN_COLLAR, _RAISING_FORCE, _LOWERING_FORCE)

_NO_GUIDES = Pitfall(
    _GUIDES_IGNORED,
    "gate_weight",
    "leave out the guides' {{ guide_friction }}",
    "The guides resist the gate whichever way it moves, which changes the load on the screw.",
    alone=False,
)


def _for_gate(motion: str, effort: Step, thread_torque: Step, *totals: Step) -> Solver:
    """Return the steps for `raising` or `lowering` the gate. The torques of the two motions share tables."""
    thread_torque = thread_torque.but(cell=("thread torques", motion, ""))
    collar_torque = COLLAR_TORQUE.but(
        symbol=f"T_{{c{motion[0]}}}", label=f"collar torque for {motion}", cell=("collar torques", motion, "")
    )
    steps = (effort, thread_torque, collar_torque, *totals)
    return tuple(step.using(load=f"{motion}_load", collar_torque=f"{motion}_collar_torque") for step in steps)


SLUICE_GATE = (
    SINGLE_LEAD,
    MEAN_DIAMETER,
    *WORN_COLLAR,
    Step(
        "raising_load",
        "gate_weight + guide_friction",
        "W_r",
        "kN",
        "When the gate rises, friction at the guides acts downward. The screw carries this as well as the weight.",
        label="load for raising",
        pitfalls=(_NO_GUIDES,),
    ),
    Step(
        "lowering_load",
        "gate_weight - guide_friction",
        "W_l",
        "kN",
        "When the gate is lowered, friction at the guides acts upward. It takes part of the weight off the screw.",
        label="load for lowering",
        pitfalls=(
            _NO_GUIDES,
            Pitfall(
                _GUIDES_REVERSED,
                "gate_weight + guide_friction",
                "add the guides' friction to the weight on the way down too",
                "Friction opposes the motion, so on a falling gate it acts upward.",
            ),
        ),
        needs=(Need("gate_weight > guide_friction", "the gate is too light to slide down its guides"),),
    ),
    *on_thread(
        "thread_friction",
        *_for_gate("raising", *_RAISING, RAISING_TORQUE, EFFICIENCY),
        *_for_gate("lowering", LOWERING_EFFORT, LOWERING_THREAD_TORQUE, LOWERING_TORQUE),
    ),
    _two_handed(_RAISING_FORCE),
    _two_handed(_LOWERING_FORCE),
)

JACK = (
    SINGLE_LEAD,
    MEAN_DIAMETER,
    *on_thread("thread_friction"),
    radius_of("collar_mean_diameter", "R"),
    Step(
        "torque",
        "2 * effort * lever_length",
        "T",
        "N*m",
        "The efforts on the two levers turn the screw the same way, so their moments add.",
        label="applied torque",
        pitfalls=(_one_handle("effort * lever_length"),),
    ),
    RAISING_EFFORT.using(raising_effort="thread_arm", load="mean_diameter / 2").but(
        symbol="e",
        unit="mm",
        reason=r"The thread needs a force $P = W\tan(\phi + \alpha)$ at its mean radius. The load $W$ is not yet "
        "known, so write the torque of this force as $We$.",
        law="load * thread_arm = load * tan(friction_angle + lead_angle) * mean_diameter / 2",
        label="thread torque per unit load",
    ),
    Step(
        "load",
        "torque / (thread_arm + collar_friction * collar_mean_radius)",
        "W",
        "N",
        "Take moments about the axis. The applied torque balances the torques of the thread and the collar.",
        law="torque = load * thread_arm + collar_friction * load * collar_mean_radius",
        pitfalls=(collar_ignored("torque / thread_arm"),),
    ),
    Step(
        "velocity_ratio",
        "2 * pi * lever_length / lead",
        r"\mathrm{VR}",
        reason="In one turn, each effort moves once around its circle, and the load rises by the lead.",
    ),
    EFFICIENCY.using(raising_torque="torque").but(routes=("load / (torque / lever_length * velocity_ratio)",)),
)

LEAD_SCREW = (
    SINGLE_LEAD,
    MEAN_DIAMETER,
    Step(
        "flank_half_angle",
        "thread_angle / 2",
        r"\beta",
        "deg",
        "The flank angle is half of the included angle between the two flanks.",
        label="flank angle",
        pitfalls=(
            Pitfall(
                _ANGLE_NOT_HALVED,
                "thread_angle",
                "use the whole {{ thread_angle }} as the slope of one flank",
                "That is the angle between the two flanks. Halve it.",
            ),
        ),
        signed=True,
    ),
    VIRTUAL_FRICTION,
    *on_thread("virtual_friction", RAISING_EFFORT.but(symbol="F", label="effort at the mean radius")),
    *WORN_COLLAR,
    *(
        step.using(raising_torque="torque")
        for step in (COLLAR_TORQUE, RAISING_TORQUE.but(symbol="T", label="total torque"), EFFICIENCY)
    ),
    RAISING_THREAD_TORQUE.but(symbol="T_t", label="thread torque"),
    POWER,
)

POWER_SCREW = (
    LEAD,
    MEAN_DIAMETER,
    VIRTUAL_FRICTION,
    *on_thread("virtual_friction", *_BOTH_WAYS),
    radius_of("collar_mean_diameter", "R"),
    EFFICIENCY,
)
