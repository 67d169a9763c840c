"""Clutches with a single plate, lined on both sides."""

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import RING_EXISTS, WORN_FRICTION_RADIUS
from solvers.friction.rings import (
    AREA,
    FORCE_FOR_TORQUE,
    FRICTION_TORQUE,
    INNER_RADIUS,
    NEW_PRESSURE,
    OUTER_FROM_RATIO,
    OUTER_RADIUS,
    RATIO_EXCEEDS_ONE,
    UNIFORM_PRESSURE_RADIUS,
    WORN_FORCE,
    WORN_MAX_PRESSURE,
    peak_at_outer,
    peak_everywhere,
)
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import GENERIC, Mistake
from solvers.relations import POWER, TORQUE_FROM_POWER

MEAN_OF_EXTREMES = Mistake("mean-of-extremes", "concept", "averaged the greatest and least pressures to get the mean")
SPRING_COUNT = Mistake("spring-count-ignored", "concept", "used one spring's stiffness for a set of springs")


TWO_FACES = Step(
    "surface_pairs",
    "2",
    "n",
    reason="The plate is gripped on both sides. Each side carries the whole axial force.",
    pitfalls=(
        Pitfall(
            SHARED_MISTAKES["one-face-only"],
            "1",
            "count only one face of the plate",
            "The plate is lined on both sides, and each side transmits torque.",
        ),
    ),
    label="number of pairs of surfaces",
)

_ON_EVERY_PAIR = "surface_pairs * friction_coefficient"
CLUTCH_TORQUE = FRICTION_TORQUE.using(friction_coefficient=_ON_EVERY_PAIR).but(
    reason=r"Take moments about the axis. Each pair of surfaces has a friction force $\mu W$ at the friction "
    "radius."
)
CLUTCH_FORCE = FORCE_FOR_TORQUE.using(friction_coefficient=_ON_EVERY_PAIR).but(
    reason=r"Take moments about the axis. Each pair of surfaces has a friction force $\mu W$ at the friction "
    "radius. Together they carry the torque."
)
NEW_RADIUS = UNIFORM_PRESSURE_RADIUS.using(friction_radius="new_friction_radius").but(
    symbol="R_n", label="friction radius when new"
)
WORN_RADIUS = WORN_FRICTION_RADIUS.using(friction_radius="worn_friction_radius").but(
    symbol="R_w", label="friction radius when worn"
)
SPRING_RATE = Step(
    "total_stiffness",
    "spring_count * spring_stiffness",
    "k_t",
    "N/mm",
    "Springs in parallel are all compressed by the same amount, so their stiffnesses add.",
    pitfalls=(
        Pitfall(
            SPRING_COUNT,
            "spring_stiffness",
            "use the stiffness of a single spring",
            "The springs act in parallel, and each takes its share of the force.",
        ),
    ),
)

PRESSURES = (
    WORN_MAX_PRESSURE,
    Step(
        "min_pressure",
        "max_pressure * inner_radius / outer_radius",
        r"p_{\text{min}}",
        "MPa",
        "The product $pr$ is the same at both edges, so the pressure is least at the outer edge.",
        law="min_pressure * outer_radius = max_pressure * inner_radius",
        pitfalls=(peak_everywhere("max_pressure"), peak_at_outer("max_pressure * outer_radius / inner_radius")),
        label="minimum pressure",
    ),
    Step(
        "mean_pressure",
        f"axial_force / ({AREA})",
        r"p_{\text{av}}",
        "MPa",
        "The average pressure is the force divided by the area, however the pressure varies.",
        label="average pressure",
        pitfalls=(
            Pitfall(
                MEAN_OF_EXTREMES,
                "(max_pressure + min_pressure) / 2",
                "average the greatest and least pressures",
                "The pressure does not fall in a straight line, and more of the area lies near the outer edge.",
            ),
        ),
        needs=(RING_EXISTS,),
    ),
)

CAPACITY = (OUTER_RADIUS, INNER_RADIUS, TWO_FACES, WORN_FORCE, WORN_FRICTION_RADIUS, CLUTCH_TORQUE, POWER)

NEW_AND_WORN = (
    OUTER_RADIUS,
    INNER_RADIUS,
    TWO_FACES,
    NEW_PRESSURE.but(label="pressure when new"),
    NEW_RADIUS,
    CLUTCH_TORQUE.using(torque="new_torque", friction_radius="new_friction_radius").but(
        symbol="T_n", label="torque when new"
    ),
    WORN_MAX_PRESSURE.but(label="maximum pressure when worn"),
    WORN_RADIUS,
    CLUTCH_TORQUE.using(torque="worn_torque", friction_radius="worn_friction_radius").but(
        symbol="T_w", label="torque when worn"
    ),
)

# Sizing a single plate

_GRIP = "pi * surface_pairs * friction_coefficient * max_pressure"
_SIZE_FOR_TORQUE = (
    TWO_FACES,
    Step(
        "inner_radius",
        f"(torque / ({_GRIP} * (radius_ratio^2 - 1)))^(1/3)",
        "r_i",
        "mm",
        r"Under uniform wear $W = 2\pi p_{\text{max}} r_i(r_o - r_i)$ and $R = (r_o + r_i)/2$. Put these into "
        r"$T = n\mu WR$, with $r_o = kr_i$.",
        law=f"torque = {_GRIP} * inner_radius^3 * (radius_ratio^2 - 1)",
        pitfalls=(
            peak_everywhere(f"(3 * torque / (2 * {_GRIP} * (radius_ratio^3 - 1)))^(1/3)"),
            peak_at_outer(f"(torque / ({_GRIP} * radius_ratio * (radius_ratio^2 - 1)))^(1/3)"),
        ),
        needs=(RATIO_EXCEEDS_ONE,),
    ),
    OUTER_FROM_RATIO,
    WORN_FRICTION_RADIUS,
    WORN_FORCE.but(routes=(CLUTCH_FORCE.formula,)),
)

SIZING = (TORQUE_FROM_POWER, *_SIZE_FOR_TORQUE)

SPRINGS = (
    *_SIZE_FOR_TORQUE,
    SPRING_RATE,
    Step(
        "spring_compression",
        "axial_force / total_stiffness",
        r"\delta",
        "mm",
        "The springs supply the axial force. By Hooke's law, it is their total stiffness times their compression.",
        law="axial_force = total_stiffness * spring_compression",
    ),
)

FACE_WIDTH = (
    TORQUE_FROM_POWER,
    TWO_FACES,
    Step(
        "mean_radius",
        "(torque * radius_to_width / (2 * pi * surface_pairs * friction_coefficient * pressure))^(1/3)",
        "R",
        "mm",
        r"A face has the area $2\pi Rb$, so $W = 2\pi Rbp$. Put this into $T = n\mu WR$, with $b = R/k$.",
        law="torque = 2 * pi * surface_pairs * friction_coefficient * pressure * mean_radius^3 / radius_to_width",
    ),
    Step(
        "face_width",
        "mean_radius / radius_to_width",
        "b",
        "mm",
        "The ratio of the mean radius to the face width is given.",
    ),
    Step(
        "outer_radius",
        "mean_radius + face_width / 2",
        "r_o",
        "mm",
        "Half of the face lies outside the mean radius.",
    ),
    Step(
        "inner_radius",
        "mean_radius - face_width / 2",
        "r_i",
        "mm",
        "The other half of the face lies inside the mean radius.",
        routes=("outer_radius - face_width",),
    ),
)

# x(1 - x²) is greatest at x = 1/√3, so one root lies on each side of that.
_CUBIC = "x * (1 - x^2) - duty"
INNER_DIAMETER = (
    TORQUE_FROM_POWER,
    TWO_FACES,
    OUTER_RADIUS,
    Step(
        "duty",
        f"torque / ({_GRIP} * outer_radius^3)",
        "c",
        reason=r"Under uniform wear $T = n\mu WR = \pi n\mu p_{\text{max}} r_i(r_o^2 - r_i^2)$. Put $r_i = xr_o$. "
        "This gives a cubic equation in $x$. Call its known part $c = x(1 - x^2)$.",
        law=f"torque = {_GRIP} * outer_radius^3 * bore_fraction * (1 - bore_fraction^2)",
        label="constant of the cubic",
    ),
    Step(
        "bore_fraction",
        f"root({_CUBIC}, x, 0, 0.57735)",
        "x",
        reason="The cubic has two roots between 0 and 1. A wide lining has a large axial force, and a narrow lining "
        "has a large friction radius. Both can carry the torque. Here we take the wide lining, with $x$ "
        r"below $1/\sqrt{3}$.",
        pitfalls=(
            peak_everywhere("(1 - 1.5 * duty)^(1/3)"),
            peak_at_outer("sqrt(1 - duty)"),
            Pitfall(
                Mistake("best-ratio-assumed", "concept", "sized a lining for its greatest torque, not for its duty"),
                "1 / sqrt(3)",
                "take the inner diameter as the outer over √3",
                "That lining carries the most torque. Here it must carry just the torque that is asked for.",
            ),
        ),
        routes=(f"root({_CUBIC}, x, 0.57735, 1)",),
        route_names=("the narrow lining, from the larger root of the cubic",),
        needs=(Need("duty <= 0.3849", "no lining of this outer diameter can carry the torque"),),
        label="ratio of the inner diameter to the outer",
    ),
    Step(
        "inner_diameter",
        "bore_fraction * outer_diameter",
        "D_i",
        "mm",
        "The diameters are in the same ratio as the radii.",
        pitfalls=(
            Pitfall(
                GENERIC["radius-as-diameter"],
                "inner_diameter / 2",
                "give the inner radius",
                "The question asks for the diameter.",
            ),
        ),
    ),
)
