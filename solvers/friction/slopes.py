"""Sliding friction and its angle: a load on a slope, and a journal that climbs the side of its bearing."""

from solvers.friction.relations import POWER, radius_of
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

FRICTION_REVERSED = Mistake("raising-lowering-swapped", "concept", "confused raising a load with lowering it")
_WEIGHT_AS_NORMAL = Mistake("weight-as-normal-force", "concept", "took the whole weight as the force on a slope")

FRICTION_ANGLE = Step(
    "friction_angle",
    "atan(friction_coefficient)",
    r"\phi",
    "deg",
    "A sliding surface's reaction leans from the normal by the angle whose tangent is the friction coefficient.",
    signed=True,
)

INCLINE = (
    Step(
        "slope_angle",
        "asin(holding_force * cos(holding_angle) / load)",
        r"\alpha",
        "deg",
        "Resolve along the smooth slope: the holding force's component there balances the weight's.",
        needs=(Need("holding_force * cos(holding_angle) < load", "the holding force is too great for any slope"),),
    ),
    Step(
        "normal_force",
        "load * cos(slope_angle)",
        "N",
        "N",
        "A pull parallel to the slope has no component across it, so the slope carries only the weight's component.",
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
        "Going up, the pull must overcome both the weight's component along the slope and the friction.",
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
        r"The reaction leans by $\phi$ from the radius to the contact, so it misses the axis by $r\sin\phi$.",
        # Textbooks go on to take the sine as the tangent, since the angle is small.
        routes=("journal_radius * friction_coefficient",),
        label="friction circle's radius",
    ),
    Step(
        "friction_torque",
        "load * friction_circle_radius",
        "T",
        "N*m",
        "The load and the equal reaction form a couple, whose arm is the friction circle's radius.",
    ),
    POWER.using(power="power_lost", torque="friction_torque"),
)
