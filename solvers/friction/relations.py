"""Relations of friction that several machines share, each with its subject mistakes beside it."""

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.graph.steps import Need, Pitfall, Step

# The radius at which friction acts on a ring

RING_EXISTS = Need("outer_radius > inner_radius", "the inner radius is not less than the outer")
_WORN = "(outer_radius + inner_radius) / 2"
_NEW = "2 / 3 * (outer_radius^3 - inner_radius^3) / (outer_radius^2 - inner_radius^2)"


def pressure_for_wear(formula: str) -> Pitfall:
    advice = "These surfaces are worn in: the pressure falls as 1/r, and friction acts at the mean of the radii."
    return Pitfall(SHARED_MISTAKES["pressure-for-wear"], formula, "assume uniform pressure", advice)


def wear_for_pressure(formula: str) -> Pitfall:
    advice = "Here the pressure is the same everywhere, so friction acts further out than the mean of the radii."
    return Pitfall(SHARED_MISTAKES["wear-for-pressure"], formula, "assume uniform wear", advice)


WORN_FRICTION_RADIUS = Step(
    "friction_radius",
    _WORN,
    "R",
    "mm",
    "Under uniform wear every ring of equal width carries the same load, so friction acts at the mean radius.",
    pitfalls=(pressure_for_wear(_NEW),),
    needs=(RING_EXISTS,),
)
NEW_FRICTION_RADIUS = Step(
    "friction_radius",
    _NEW,
    "R",
    "mm",
    "Under uniform pressure the outer rings have more area, so friction acts beyond the mean radius.",
    pitfalls=(wear_for_pressure(_WORN),),
    needs=(RING_EXISTS,),
)

# Belt friction

TENSION_RATIO = Step(
    "tension_ratio",
    "exp(friction_coefficient * wrap_angle)",
    "k",
    reason=r"The band slips on the drum, so the law of belt friction gives $k = T_1/T_2$. The angle is in radians.",
)


def tension_sum(formula: str) -> Pitfall:
    advice = "The two ends pull opposite ways round the drum, so only their difference gives torque."
    return Pitfall(SHARED_MISTAKES["tension-sum"], formula, "add the two tensions", advice)


def tight_slack_swapped(formula: str) -> Pitfall:
    advice = "Friction drags the band along with the drum: the end that it is dragged away from is the tight one."
    return Pitfall(SHARED_MISTAKES["tight-slack-swapped"], formula, "swap the tight and slack ends", advice)


BAND_TORQUE = Step(
    "braking_torque",
    "(tight_tension - slack_tension) * drum_radius",
    "T_b",
    "N*m",
    "Take moments about the drum's axis. The two ends pull against each other, at the drum's radius.",
    pitfalls=(tension_sum("(tight_tension + slack_tension) * drum_radius"),),
)
