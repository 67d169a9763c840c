"""The classic derivations, for parts whose answer is a formula.

Each result is written in its finished form, because that is the key which a student is shown. Its `law` is the
integral or the balance that it comes from, and lint checks that the two agree.
"""

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import (
    RING_EXISTS,
    pressure_for_wear,
    tension_sum,
    tight_slack_swapped,
    wear_for_pressure,
)
from solvers.friction.slopes import FRICTION_ANGLE, FRICTION_REVERSED
from solvers.friction.thrust_bearings import SLANT_AREA
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_LINEAR_GROWTH = Mistake("tension-grows-linearly", "concept", "held a band's tension constant along its wrap")
_ONE_END = Mistake("one-end-of-element", "concept", "resolved the tension at one end of a piece of band only")
_LOAD_ONLY = Mistake("effort-not-in-normal-force", "concept", "left a level effort out of the force on a slope")

_NEW_TORQUE = (
    "2 / 3 * friction_coefficient * axial_force * (outer_radius^3 - inner_radius^3) / (outer_radius^2 - inner_radius^2)"
)
_WORN_TORQUE = "friction_coefficient * axial_force * (outer_radius + inner_radius) / 2"
_ACROSS_RING = "r, inner_radius, outer_radius"

CLUTCH = (
    Step(
        "pressure",
        "axial_force / (pi * (outer_radius^2 - inner_radius^2))",
        "p_0",
        "MPa",
        r"A thin ring has the area $2\pi r\,dr$. The normal forces on all the rings add up to the axial force.",
        law=f"axial_force = integral(2 * pi * pressure * r, {_ACROSS_RING})",
        needs=(RING_EXISTS,),
        label="uniform pressure",
    ),
    Step(
        "new_torque",
        _NEW_TORQUE,
        "T_p",
        "N*m",
        r"A ring's friction has the arm $r$. Integrate, and put in $p_0$.",
        law=f"new_torque = integral(2 * pi * friction_coefficient * pressure * r^2, {_ACROSS_RING})",
        routes=("2 / 3 * pi * friction_coefficient * pressure * (outer_radius^3 - inner_radius^3)",),
        pitfalls=(wear_for_pressure(_WORN_TORQUE),),
        label="torque under uniform pressure",
    ),
    Step(
        "wear_constant",
        "axial_force / (2 * pi * (outer_radius - inner_radius))",
        "C",
        "N/mm",
        r"Now $p = C/r$. So the normal force on a ring is $2\pi C\,dr$, which is the same at every radius.",
        law=f"axial_force = integral(2 * pi * wear_constant, {_ACROSS_RING})",
        needs=(RING_EXISTS,),
    ),
    Step(
        "worn_torque",
        _WORN_TORQUE,
        "T_w",
        "N*m",
        r"Add up the moments again. Integrate, put in $C$, and cancel $r_o - r_i$.",
        law=f"worn_torque = integral(2 * pi * friction_coefficient * wear_constant * r, {_ACROSS_RING})",
        routes=("pi * friction_coefficient * wear_constant * (outer_radius^2 - inner_radius^2)",),
        pitfalls=(pressure_for_wear(_NEW_TORQUE),),
        label="torque under uniform wear",
    ),
)

_NEW_PIVOT = "2 * friction_coefficient * load * radius / (3 * sin(semi_angle))"
_WORN_PIVOT = "friction_coefficient * load * radius / (2 * sin(semi_angle))"


def _as_flat(formula: str) -> Pitfall:
    advice = r"A ring on the cone has the width $dr/\sin\alpha$ along the slope, so it has more area than a flat one."
    return Pitfall(SHARED_MISTAKES["cone-as-plate"], formula, "treat the pivot as flat", advice)


PIVOT = (
    Step(
        "pressure",
        "load / (pi * radius^2)",
        "p_0",
        "MPa",
        r"A thin ring of the cone has the area $2\pi r\,dr/\sin\alpha$. The share $\sin\alpha$ of its normal force "
        "acts along the axis, so the angle cancels.",
        law="load = integral(2 * pi * pressure * r, r, 0, radius)",
        pitfalls=(
            Pitfall(
                SLANT_AREA,
                "pressure * sin(semi_angle)",
                "spread the axial load over the sloping area",
                "The pressure acts at right angles to the face, and only its axial part carries the load.",
            ),
        ),
        label="uniform pressure",
    ),
    Step(
        "new_torque",
        _NEW_PIVOT,
        "T_p",
        "N*m",
        r"Friction is $\mu$ times a ring's whole normal force, and has the arm $r$. Integrate, and put in $p_0$.",
        law="new_torque = integral(2 * pi * friction_coefficient * pressure * r^2 / sin(semi_angle), r, 0, radius)",
        routes=("2 * pi * friction_coefficient * pressure * radius^3 / (3 * sin(semi_angle))",),
        pitfalls=(wear_for_pressure(_WORN_PIVOT), _as_flat("2 * friction_coefficient * load * radius / 3")),
        label="torque under uniform pressure",
    ),
    Step(
        "wear_constant",
        "load / (2 * pi * radius)",
        "C",
        "N/mm",
        r"Now $p = C/r$. So each ring carries the axial force $2\pi C\,dr$.",
        law="load = integral(2 * pi * wear_constant, r, 0, radius)",
    ),
    Step(
        "worn_torque",
        _WORN_PIVOT,
        "T_w",
        "N*m",
        r"Add up the moments again, and put in $C$. For a flat pivot, $\alpha$ is 90° in both results.",
        law="worn_torque = integral(2 * pi * friction_coefficient * wear_constant * r / sin(semi_angle), r, 0, radius)",
        routes=("pi * friction_coefficient * wear_constant * radius^2 / sin(semi_angle)",),
        pitfalls=(pressure_for_wear(_NEW_PIVOT), _as_flat("friction_coefficient * load * radius / 2")),
        label="torque under uniform wear",
    ),
)

BAND = (
    Step(
        "normal_force",
        "tension * small_angle",
        "R_N",
        "N",
        r"Resolve along the radius. Each end pulls inwards with about $T\sin(\delta/2)$. For a small angle in "
        r"radians, $\sin(\delta/2) \approx \delta/2$.",
        routes=("2 * tension * sin(small_angle / 2)",),
        route_names=("before the small angle is used",),
        pitfalls=(
            Pitfall(
                _ONE_END,
                "normal_force / 2",
                "resolve the tension at only one end of the piece",
                "Both ends of the piece pull it towards the drum.",
            ),
        ),
    ),
    Step(
        "tension_rise",
        "friction_coefficient * normal_force",
        r"\Delta T",
        "N",
        r"Resolve along the tangent, with $\cos(\delta/2) \approx 1$. The extra tension balances the friction.",
        label="rise in tension",
    ),
    Step(
        "tension_ratio",
        "exp(friction_coefficient * wrap_angle)",
        "k",
        reason=r"For ever shorter pieces, $dT/T = \mu\,d\theta$. Integrate from the slack end to the tight end.",
        law="ln(tension_ratio) = friction_coefficient * wrap_angle",
        pitfalls=(
            Pitfall(
                _LINEAR_GROWTH,
                "1 + friction_coefficient * wrap_angle",
                "use the slack tension for every piece of the band",
                "The tension grows along the band, and the friction grows with it. Integrate $dT/T$.",
            ),
        ),
        label="ratio of the tensions",
    ),
    Step(
        "braking_torque",
        "tight_tension * drum_radius * (1 - 1 / tension_ratio)",
        "T_b",
        "N*m",
        "Take moments about the drum's axis. The slack tension is $T_2 = T_1/k$.",
        law="braking_torque = (tight_tension - tight_tension / tension_ratio) * drum_radius",
        pitfalls=(
            tension_sum("tight_tension * drum_radius * (1 + 1 / tension_ratio)"),
            tight_slack_swapped("tight_tension * drum_radius * (tension_ratio - 1)"),
        ),
    ),
)


def _reversed(formula: str, motion: str) -> Pitfall:
    advice = "Friction opposes the motion. It acts down the slope while the load rises, and up it while the load sinks."
    return Pitfall(FRICTION_REVERSED, formula, f"draw the friction as for {motion} the load", advice)


SCREW = (
    FRICTION_ANGLE,
    Step(
        "normal_force",
        "load / (cos(lead_angle) - friction_coefficient * sin(lead_angle))",
        "R_N",
        "N",
        "Resolve vertically, so that the level effort drops out.",
        law="normal_force * cos(lead_angle) = load + friction_coefficient * normal_force * sin(lead_angle)",
        pitfalls=(
            _reversed("load / (cos(lead_angle) + friction_coefficient * sin(lead_angle))", "lowering"),
            Pitfall(
                _LOAD_ONLY,
                "load * cos(lead_angle)",
                "resolve only the load at right angles to the slope",
                "The effort is level, so a part of it also presses the block on to the slope.",
            ),
        ),
        needs=(Need("friction_angle + lead_angle < 90 deg", "the thread is so steep and rough that it jams"),),
    ),
    Step(
        "raising_effort",
        "load * tan(friction_angle + lead_angle)",
        "P_r",
        "N",
        r"Resolve horizontally. Put in $R_N$ and $\mu = \tan\phi$, and use the formula for the tangent of a sum.",
        law="raising_effort = normal_force * sin(lead_angle) + friction_coefficient * normal_force * cos(lead_angle)",
        routes=("normal_force * (sin(lead_angle) + friction_coefficient * cos(lead_angle))",),
        pitfalls=(_reversed("load * tan(lead_angle - friction_angle)", "lowering"),),
    ),
    Step(
        "lowering_effort",
        "load * tan(friction_angle - lead_angle)",
        "P_l",
        "N",
        r"Friction and the effort both reverse. The reaction now leans from the vertical by $\phi - \alpha$.",
        pitfalls=(_reversed("load * tan(friction_angle + lead_angle)", "raising"),),
        signed=True,
    ),
    Step(
        "efficiency",
        "tan(lead_angle) / tan(friction_angle + lead_angle)",
        r"\eta",
        reason=r"Divide the work out by the work in. The load rises $\tan\alpha$ times as far as the effort moves.",
        law="efficiency = load * tan(lead_angle) / raising_effort",
    ),
)
