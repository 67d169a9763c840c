"""Sliding friction and its angle: a load on a slope, and a journal that climbs the side of its bearing."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER, radius_of

FRICTION_REVERSED = Mistake("raising-lowering-swapped", "concept", "confused raising a load with lowering it")
_WEIGHT_AS_NORMAL = Mistake("weight-as-normal-force", "concept", "took the whole weight as the force on a slope")

FRICTION_ANGLE = Step(
    "friction_angle",
    "atan(friction_coefficient)",
    r"\phi",
    "deg",
    "The normal force and the friction force add up to one reaction. It leans from the normal by the friction angle.",
    law="tan(friction_angle) = friction_coefficient",
    signed=True,
)

INCLINE = (
    Step(
        "slope_angle",
        "asin(holding_force * cos(holding_angle) / load)",
        r"\alpha",
        "deg",
        "Resolve along the smooth slope. There is no friction, so the rope alone balances the component of the weight.",
        law="holding_force * cos(holding_angle) = load * sin(slope_angle)",
        needs=(Need("holding_force * cos(holding_angle) < load", "the holding force is too great for any slope"),),
    ),
    Step(
        "normal_force",
        "load * cos(slope_angle)",
        "R_N",
        "N",
        "Resolve at right angles to the rough slope. The pull is parallel to the slope, so it has no "
        "component this way.",
        pitfalls=(
            Pitfall(
                _WEIGHT_AS_NORMAL,
                "load",
                "take the whole {{ load }} as the normal force",
                "Only the weight's component at right angles to the slope presses on it.",
            ),
        ),
    ),
    Step(
        "effort",
        "load * sin(slope_angle) + friction_coefficient * normal_force",
        "P",
        "N",
        "Resolve along the rough slope. The speed is constant, so the pull balances the friction and the "
        "component of the weight.",
        pitfalls=(
            Pitfall(
                FRICTION_REVERSED,
                "abs(load * sin(slope_angle) - friction_coefficient * normal_force)",
                "let friction act up the slope",
                "Friction opposes the motion. The load moves up, so friction acts down the slope.",
            ),
        ),
    ),
)

JOURNAL = (
    radius_of("journal_diameter"),
    FRICTION_ANGLE,
    Step(
        "friction_circle_radius",
        "journal_radius * sin(friction_angle)",
        "r_f",
        "mm",
        r"The reaction of the bearing leans by $\phi$ from the radius at the line of contact. So it misses "
        "the axis, and touches a small circle around it. This is the friction circle.",
        # Textbooks go on to take the sine as the tangent, since the angle is small.
        routes=("journal_radius * friction_coefficient",),
        route_names=(r"with $\sin\phi \approx \tan\phi = \mu$, because the friction angle is small",),
        label="radius of the friction circle",
    ),
    Step(
        "friction_torque",
        "load * friction_circle_radius",
        "T",
        "N*m",
        "The load and the reaction are equal and opposite. They form a couple, whose arm is the radius of "
        "the friction circle.",
    ),
    POWER.using(power="power_lost", torque="friction_torque"),
)
