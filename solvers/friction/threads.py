"""What every screw shares: the thread as a slope wrapped round a cylinder, and the collar that takes its thrust."""

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import WORN_FRICTION_RADIUS
from solvers.friction.slopes import FRICTION_ANGLE, FRICTION_REVERSED
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import radius_of

_MAJOR_FOR_MEAN = Mistake("major-for-mean", "concept", "used a thread's major diameter as its mean diameter")
_FLANK_IGNORED = Mistake("flank-angle-ignored", "concept", "treated a thread with sloping flanks as square")

SINGLE_LEAD = Step(
    "lead", "pitch", "l", "mm", "The lead is the advance in one turn. With a single start, it is equal to the pitch."
)
LEAD = Step(
    "lead",
    "starts * pitch",
    "l",
    "mm",
    "The lead is the advance in one turn. It is one pitch for each start.",
    pitfalls=(
        Pitfall(
            SHARED_MISTAKES["pitch-for-lead"],
            "pitch",
            "take the pitch, {{ pitch }}, as the advance in one turn",
            "With several starts, neighbouring crests belong to different threads: the lead is starts times pitch.",
        ),
    ),
)
MEAN_DIAMETER = Step(
    "mean_diameter",
    "major_diameter - pitch / 2",
    "d_m",
    "mm",
    "The load acts halfway down the thread, which is half a pitch deep. This takes a quarter of a pitch off each side.",
    pitfalls=(
        Pitfall(
            _MAJOR_FOR_MEAN,
            "major_diameter",
            "take the thread's forces at the major diameter, {{ major_diameter }}",
            "The load acts halfway down the thread, at the mean diameter.",
        ),
    ),
    needs=(Need("major_diameter > pitch", "the thread is so deep that the screw has no core"),),
)
VIRTUAL_FRICTION = Step(
    "virtual_friction",
    "thread_friction / cos(flank_half_angle)",
    r"\mu'",
    reason=r"A square thread has $\beta = 0$. A sloping flank acts as a wedge, so its normal force and its "
    r"friction are $1/\cos\beta$ times as large. Put this factor into the coefficient, and then treat the "
    "thread as square.",
    pitfalls=(
        Pitfall(
            _FLANK_IGNORED,
            "thread_friction",
            "treat the thread as square",
            "The flanks slope, so divide the friction coefficient by the cosine of the flank's half-angle.",
        ),
    ),
    label="virtual coefficient of friction",
)
LEAD_ANGLE = Step(
    "lead_angle",
    "atan(lead / (pi * mean_diameter))",
    r"\alpha",
    "deg",
    "Unwrap one turn of the thread. It is a slope that rises by the lead over the mean circumference.",
    law="tan(lead_angle) = lead / (pi * mean_diameter)",
)


def _reversed(formula: str, motion: str) -> Pitfall:
    advice = "The lead angle adds to the friction angle on the way up, and comes off it on the way down."
    return Pitfall(FRICTION_REVERSED, formula, f"use the formula for {motion} the load", advice)


RAISING_EFFORT = Step(
    "raising_effort",
    "load * tan(friction_angle + lead_angle)",
    "P_r",
    "N",
    "The effort pushes the load up the slope. Resolve along the slope. The term in brackets is the "
    r"normal force $R_N$. To solve, write the coefficient of friction as $\tan\phi$.",
    law="raising_effort * cos(lead_angle) = load * sin(lead_angle) + friction_coefficient * (load * "
    "cos(lead_angle) + raising_effort * sin(lead_angle))",
    pitfalls=(_reversed("load * abs(tan(friction_angle - lead_angle))", "lowering"),),
    needs=(Need("friction_angle + lead_angle < 90 deg", "the thread is so steep and rough that it jams"),),
    label="raising effort at the mean radius",
)
LOWERING_EFFORT = Step(
    "lowering_effort",
    "load * tan(friction_angle - lead_angle)",
    "P_l",
    "N",
    "The load moves down the slope, so friction acts up it. Resolve along the slope. The term in "
    r"brackets is the normal force $R_N$. To solve, write the coefficient of friction as $\tan\phi$.",
    law="lowering_effort * cos(lead_angle) + load * sin(lead_angle) = friction_coefficient * (load * "
    "cos(lead_angle) - lowering_effort * sin(lead_angle))",
    pitfalls=(_reversed("load * tan(friction_angle + lead_angle)", "raising"),),
    signed=True,
    label="lowering effort at the mean radius",
)
RAISING_THREAD_TORQUE = Step(
    "raising_thread_torque",
    "raising_effort * mean_diameter / 2",
    "T_{tr}",
    "N*m",
    "The effort acts at the mean radius of the thread.",
    label="thread torque for raising",
)
LOWERING_THREAD_TORQUE = RAISING_THREAD_TORQUE.using(
    raising_thread_torque="lowering_thread_torque", raising_effort="lowering_effort"
).but(symbol="T_{tl}", signed=True, label="thread torque for lowering")


def on_thread(friction: str, *steps: Step) -> Solver:
    """Put the lead and friction angles before these steps, all for the coefficient of friction of this name."""
    return tuple(step.using(friction_coefficient=friction) for step in (LEAD_ANGLE, FRICTION_ANGLE, *steps))


WORN_COLLAR = (
    radius_of("collar_outer_diameter", "r_o"),
    radius_of("collar_inner_diameter", "r_i"),
    WORN_FRICTION_RADIUS.using(
        friction_radius="collar_mean_radius", outer_radius="collar_outer_radius", inner_radius="collar_inner_radius"
    ).but(label="friction radius of the collar"),
)
COLLAR_TORQUE = Step(
    "collar_torque",
    "collar_friction * load * collar_mean_radius",
    "T_c",
    "N*m",
    "The collar carries the whole axial load, and rubs at its friction radius.",
    signed=True,
)


def collar_ignored(formula: str, collar: str = "collar") -> Pitfall:
    advice = f"The {collar} rubs under the whole load as the screw turns, so its torque adds to the thread's."
    return Pitfall(SHARED_MISTAKES["collar-ignored"], formula, f"leave out the friction at the {collar}", advice)


RAISING_TORQUE = Step(
    "raising_torque",
    "raising_thread_torque + collar_torque",
    "T_r",
    "N*m",
    "Take moments about the axis. The applied torque must overcome both the thread and the collar.",
    pitfalls=(collar_ignored("raising_thread_torque"),),
)
LOWERING_TORQUE = Step(
    "lowering_torque",
    "lowering_thread_torque + collar_torque",
    "T_l",
    "N*m",
    "Friction at the collar resists turning in either direction, so its torque adds here too.",
    pitfalls=(collar_ignored("lowering_thread_torque"),),
    signed=True,
)
THREAD_EFFICIENCY = Step(
    "efficiency",
    "tan(lead_angle) / tan(friction_angle + lead_angle)",
    r"\eta",
    "%",
    r"Without friction the effort would be $W\tan\alpha$. With friction it is $W\tan(\phi + \alpha)$. The "
    "efficiency is the ratio of the two.",
    needs=RAISING_EFFORT.needs,
)
EFFICIENCY = Step(
    "efficiency",
    "load * lead / (2 * pi * raising_torque)",
    r"\eta",
    "%",
    "Efficiency is the useful work divided by the work put in. In one turn the load moves by the lead, "
    r"and the torque acts through $2\pi$ radians.",
    pitfalls=(collar_ignored(THREAD_EFFICIENCY.formula),),
)
