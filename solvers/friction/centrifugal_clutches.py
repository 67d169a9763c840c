"""Centrifugal clutches, whose shoes slide outward against springs until they grip a rim."""

from functools import partial

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER, TORQUE_FROM_POWER, radius_of

SHOE_COUNT = Mistake("shoe-count-ignored", "concept", "took one shoe's torque as that of the whole clutch")
RADII_CONFUSED = Mistake("shoe-and-rim-radii", "concept", "confused the radius of a shoe's mass centre with the rim's")


_spring_ignored = partial(
    Pitfall,
    SHARED_MISTAKES["spring-force-ignored"],
    if_you="leave out the pull of the spring",
    advice="The spring pulls the shoe inward, so only what is left of the centrifugal force presses on the rim.",
)
_clearance_ignored = partial(
    Pitfall,
    SHARED_MISTAKES["clearance-ignored"],
    if_you="leave out the shoe's travel across the clearance",
    advice="To reach the rim the shoe moves out by the clearance, which adds to its radius and stretches its spring.",
)
_one_shoe = partial(
    Pitfall,
    SHOE_COUNT,
    if_you="have one shoe carry the whole torque",
    advice="Every shoe presses on the rim, and their torques add.",
)


def _wrong_radius(formula: str, if_you: str) -> Pitfall:
    advice = "The centrifugal force depends on the radius of the mass centre, but the shoe rubs at the rim."
    return Pitfall(RADII_CONFUSED, formula, if_you, advice)


_AT_MASS_CENTRE = "put the rubbing surface at the shoe's mass centre"
_AT_RIM = "put the shoe's mass centre at the rim"
_UNBALANCED = "(1 - engagement_fraction^2)"

SHOES = (
    TORQUE_FROM_POWER,
    Step(
        "rim_force",
        "torque / (shoe_count * friction_coefficient * rim_radius)",
        "F_n",
        "N",
        r"Take moments about the axis. Each shoe has a friction force $\mu F_n$ at the rim. Together they "
        "carry the torque.",
        law="torque = shoe_count * friction_coefficient * rim_force * rim_radius",
        pitfalls=(
            _one_shoe("rim_force * shoe_count"),
            _wrong_radius("rim_force * rim_radius / shoe_radius", _AT_MASS_CENTRE),
        ),
        label="force of one shoe on the rim",
    ),
    Step(
        "shoe_mass",
        f"rim_force / (speed^2 * shoe_radius * {_UNBALANCED})",
        "m",
        "kg",
        "Resolve along the radius. The rim takes the centrifugal force $F_c$ minus the spring force $S$. The "
        r"shoe begins to press at the speed $f\omega$, so $S$ is equal to the centrifugal force at that speed.",
        law="rim_force = shoe_mass * speed^2 * shoe_radius - shoe_mass * (engagement_fraction * speed)^2 * shoe_radius",
        label="mass of one shoe",
        pitfalls=(
            _spring_ignored("rim_force / (speed^2 * shoe_radius)"),
            _wrong_radius("shoe_mass * shoe_radius / rim_radius", _AT_RIM),
            Pitfall(
                SHARED_MISTAKES["speed-change-squared"],
                "rim_force / (speed^2 * shoe_radius * (1 - engagement_fraction)^2)",
                "square the difference between the two speeds",
                "Each force goes as the square of its own speed: square first, then subtract.",
            ),
        ),
        needs=(
            Need("engagement_fraction < 1", "the shoes do not engage below the running speed"),
            Need("shoe_radius < rim_radius", "the shoes' mass centres are not inside the rim"),
        ),
    ),
    Step(
        "shoe_length",
        "shoe_angle * rim_radius",
        "l",
        "mm",
        "The length of an arc is its radius times its angle in radians.",
        label="length of a lining",
        pitfalls=(_wrong_radius("shoe_angle * shoe_radius", _AT_MASS_CENTRE),),
        needs=(Need("shoe_count * shoe_angle <= 360.001 deg", "the shoes do not fit round the rim"),),
    ),
    Step(
        "shoe_width",
        "rim_force / (shoe_length * pressure)",
        "b",
        "mm",
        "The force of a shoe on the rim is the pressure times the area of its lining.",
        law="rim_force = pressure * shoe_length * shoe_width",
        label="width of a lining",
        pitfalls=(_spring_ignored(f"shoe_width / {_UNBALANCED}"),),
        routes=(f"shoe_mass * speed^2 * shoe_radius * {_UNBALANCED} / (shoe_length * pressure)",),
    ),
)

SPRINGS = (
    radius_of("rim_diameter", "R"),
    Step(
        "running_radius",
        "shoe_radius + clearance",
        "r_1",
        "mm",
        "When the shoe touches the rim, its centre of mass has moved out by the clearance.",
        label="radius of the centre of mass at contact",
        pitfalls=(_clearance_ignored("shoe_radius"), _wrong_radius("rim_radius", _AT_RIM)),
        needs=(Need("running_radius < rim_radius", "the shoes' mass centres are not inside the rim"),),
    ),
    Step(
        "spring_force",
        "spring_preload + spring_stiffness * clearance",
        "S",
        "N",
        "To reach the rim, the shoe stretches its spring by the clearance. This adds to the force at rest.",
        label="spring force at contact",
        pitfalls=(_clearance_ignored("spring_preload"),),
    ),
    Step(
        "contact_speed",
        "sqrt(spring_force / (shoe_mass * running_radius))",
        "N_1",
        "rpm",
        "When the shoe first touches the rim, it does not yet press on it: $F_n = 0$. So the spring alone "
        "balances the centrifugal force.",
        law="shoe_mass * contact_speed^2 * running_radius = spring_force",
        label="speed at first contact",
    ),
    Step(
        "centrifugal_force",
        "shoe_mass * speed^2 * running_radius",
        "F_c",
        "N",
        "At the running speed the shoe is against the rim, so its radius is the same as at first contact.",
    ),
    Step(
        "rim_force",
        "centrifugal_force - spring_force",
        "F_n",
        "N",
        "Resolve along the radius. The spring and the rim together balance the centrifugal force.",
        law="centrifugal_force = spring_force + rim_force",
        pitfalls=(_spring_ignored("centrifugal_force"),),
        routes=("shoe_mass * running_radius * (speed^2 - contact_speed^2)",),
        needs=(Need("centrifugal_force > spring_force", "the shoes do not reach the rim at this speed"),),
        label="force of one shoe on the rim",
    ),
    Step(
        "torque",
        "shoe_count * friction_coefficient * rim_force * rim_radius",
        "T",
        "N*m",
        r"Take moments about the axis. Each shoe has a friction force $\mu F_n$ at the rim.",
        pitfalls=(
            _one_shoe("torque / shoe_count"),
            _wrong_radius("torque * running_radius / rim_radius", _AT_MASS_CENTRE),
        ),
    ),
    POWER,
)
