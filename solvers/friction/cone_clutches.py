"""Cone clutches. The semi-angle lies between the face and the axis."""

from functools import partial

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import WORN_FRICTION_RADIUS
from solvers.friction.rings import FORCE_FOR_TORQUE, FRICTION_TORQUE, WORN_FORCE, WORN_MAX_PRESSURE
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import TORQUE_FROM_POWER, radius_of

SEMI_ANGLE_HALVED = Mistake("semi-angle-halved", "slip", "halved a cone's semi-angle as if it were the included angle")
SLIDING_IGNORED = Mistake("cone-friction-ignored", "concept", "left out the friction along a cone that slides in")
SLIDING_REVERSED = Mistake("cone-friction-reversed", "concept", "had the friction along a cone act the wrong way")

_IS_A_CONE = Need("0 < semi_angle <= 90 deg", "the semi-angle is not between 0° and 90°")
_NORMAL_ALONG_AXIS = "normal_force * sin(semi_angle)"
_FRICTION_ALONG_AXIS = "friction_coefficient * normal_force * cos(semi_angle)"


_as_plate = partial(
    Pitfall,
    SHARED_MISTAKES["cone-as-plate"],
    if_you="take the normal force and the axial force as equal",
    advice="A cone is a wedge: only the part sin α of the normal force on its face acts along the axis.",
)
_not_halved = partial(
    Pitfall,
    SHARED_MISTAKES["cone-angle-not-halved"],
    if_you="use the included angle as the semi-angle",
    advice="The formulas need the semi-angle, between the face and the axis, which is half the included angle.",
)
_sliding_ignored = partial(
    Pitfall,
    SLIDING_IGNORED,
    if_you="leave out the friction along the face",
    advice="While the cone slides in, friction acts along its face, and the axial force must overcome that too.",
)


def with_semi_angle_given(*steps: Step) -> Solver:
    """These steps, with the mistake of halving the given angle in each that uses it."""

    def halving(step: Step) -> Step:
        formula = step.using(semi_angle="semi_angle / 2").formula
        advice = "That angle is already the semi-angle, between the face and the axis."
        pitfall = Pitfall(SEMI_ANGLE_HALVED, formula, "halve {{ semi_angle }}", advice, alone=False)
        return step.but(pitfalls=(*step.pitfalls, pitfall))

    return tuple(halving(step) if "semi_angle" in step.tree.names() else step for step in steps)


SEMI_ANGLE = Step(
    "semi_angle",
    "cone_angle / 2",
    r"\alpha",
    "deg",
    "The semi-angle lies between the face and the axis. It is half of the included angle.",
    pitfalls=(_not_halved("cone_angle"),),
    label="semi-angle",
)
WEDGE_FORCE = Step(
    "normal_force",
    "axial_force / sin(semi_angle)",
    "W_n",
    "N",
    r"Resolve the forces on the cone along its axis. Only the part $W_n\sin\alpha$ of the normal force "
    "acts that way.",
    law="axial_force = normal_force * sin(semi_angle)",
    pitfalls=(_as_plate("axial_force"),),
    needs=(_IS_A_CONE,),
)
MEAN_RADIUS = radius_of("mean_diameter", "R")
CONE_TORQUE = FRICTION_TORQUE.using(axial_force="normal_force", friction_radius="mean_radius").but(
    reason=r"Take moments about the axis. The friction force $\mu W_n$ acts around the cone, at its mean radius."
)

_NORMAL_FORCE = FORCE_FOR_TORQUE.using(axial_force="normal_force", friction_radius="mean_radius").but(
    symbol="W_n", reason=CONE_TORQUE.reason
)
_AXIAL_FORCE = Step(
    "axial_force",
    "normal_force * sin(semi_angle)",
    "W",
    "N",
    "Resolve along the axis. When the clutch is engaged, the axial force balances only the axial part of "
    "the normal force.",
    pitfalls=(_as_plate("normal_force"),),
    needs=(_IS_A_CONE,),
)
_ENGAGING_FORCE = Step(
    "engaging_force",
    "normal_force * (sin(semi_angle) + friction_coefficient * cos(semi_angle))",
    "W_e",
    "N",
    "Resolve along the axis. As the cone slides in, both the normal force $W_n$ and the friction "
    r"$\mu W_n$ along the slope resist it.",
    law=f"engaging_force = {_NORMAL_ALONG_AXIS} + {_FRICTION_ALONG_AXIS}",
    label="force to engage the clutch",
    pitfalls=(_sliding_ignored("normal_force * sin(semi_angle)"),),
    needs=(_IS_A_CONE,),
)
_FACE_WIDTH = Step(
    "face_width",
    "normal_force / (2 * pi * mean_radius * normal_pressure)",
    "b",
    "mm",
    r"The normal force is the pressure at the mean radius times the area of the face, $2\pi Rb$.",
    law="normal_force = normal_pressure * 2 * pi * mean_radius * face_width",
)
_EDGES = (
    Step(
        "radial_width",
        "face_width * sin(semi_angle)",
        r"\Delta r",
        "mm",
        r"The face slopes at $\alpha$ to the axis, so the radius changes by $b\sin\alpha$ across it.",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["cone-as-plate"],
                "face_width",
                "lay the face width along a radius, as on a flat plate",
                "The face of a cone slopes: only the part sin α of its width lies along the radius.",
            ),
        ),
        needs=(_IS_A_CONE,),
    ),
    Step(
        "outer_radius", "mean_radius + radial_width / 2", "r_o", "mm", "Half of the face lies outside the mean radius."
    ),
    Step(
        "inner_radius",
        "mean_radius - radial_width / 2",
        "r_i",
        "mm",
        "The other half of the face lies inside the mean radius.",
    ),
)
_FORCE_FROM_WIDTH = "2 * pi * normal_pressure * mean_radius * face_width * sin(semi_angle)"
_FORCE_FROM_EDGES = "2 * pi * normal_pressure * mean_radius * (outer_radius - inner_radius)"
# Khurmi and Gupta size the face with the pressure at the mean radius, then take it as the peak, at the inner.
_FORCE_FROM_PEAK = WORN_FORCE.using(max_pressure="normal_pressure").formula

DIMENSIONS = with_semi_angle_given(
    TORQUE_FROM_POWER,
    MEAN_RADIUS,
    _NORMAL_FORCE,
    _FACE_WIDTH,
    *_EDGES,
    _AXIAL_FORCE.but(
        routes=(_FORCE_FROM_PEAK, _FORCE_FROM_WIDTH, _FORCE_FROM_EDGES),
        route_names=(
            r"from $W = 2\pi p_n r_i(r_o - r_i)$, as in books that take $p_n$ for the pressure at the inner radius",
            "from the area of the face",
            "from the two radii",
        ),
    ),
)

ENGAGING = with_semi_angle_given(TORQUE_FROM_POWER, MEAN_RADIUS, _NORMAL_FORCE, _ENGAGING_FORCE, _FACE_WIDTH)

SIZING = (
    TORQUE_FROM_POWER,
    SEMI_ANGLE,
    Step(
        "mean_radius",
        "(torque / (2 * pi * friction_coefficient * normal_pressure * width_to_radius))^(1/3)",
        "R",
        "mm",
        r"The face has the area $2\pi Rb$, so $W_n = 2\pi Rbp_n$. Put this into $T = \mu W_n R$, with "
        "$b = kR$.",
        law="torque = 2 * pi * friction_coefficient * normal_pressure * width_to_radius * mean_radius^3",
    ),
    Step(
        "face_width",
        "width_to_radius * mean_radius",
        "b",
        "mm",
        "The ratio of the face width to the mean radius is given.",
    ),
    *_EDGES,
    _NORMAL_FORCE.but(routes=("2 * pi * normal_pressure * mean_radius * face_width",)),
    _AXIAL_FORCE.using(axial_force="running_force").but(
        routes=(_FORCE_FROM_EDGES,), label="force to keep the clutch engaged"
    ),
    _ENGAGING_FORCE.but(routes=("running_force * (1 + friction_coefficient / tan(semi_angle))",)),
)

PRESSURE = (
    radius_of("large_diameter", "r_o").but(name="outer_radius"),
    radius_of("small_diameter", "r_i").but(name="inner_radius"),
    SEMI_ANGLE.but(
        formula="atan((outer_radius - inner_radius) / axial_length)",
        reason="Over the axial length of the cone, the face rises from the inner radius to the outer radius.",
        law="tan(semi_angle) = (outer_radius - inner_radius) / axial_length",
        pitfalls=(_not_halved("2 * semi_angle"),),
        needs=(Need("large_diameter > small_diameter", "the small diameter is not less than the large"),),
    ),
    # On a face this narrow the two theories give the same radius, to well within the tolerance.
    WORN_FRICTION_RADIUS.using(friction_radius="mean_radius").but(pitfalls=()),
    _NORMAL_FORCE,
    _AXIAL_FORCE,
    WORN_MAX_PRESSURE.but(
        reason="Under uniform wear the pressure is greatest at the inner radius. Seen along the axis, the face is a "
        "flat ring, so the law for a flat plate still holds."
    ),
)

RELEASE = with_semi_angle_given(
    Step(
        "normal_force",
        "engaging_force / (sin(semi_angle) + friction_coefficient * cos(semi_angle))",
        "W_n",
        "N",
        "Resolve along the axis. As the cone slides in, both the normal force $W_n$ and the friction "
        r"$\mu W_n$ along the slope resist it.",
        law=_ENGAGING_FORCE.law,
        pitfalls=(_sliding_ignored("engaging_force / sin(semi_angle)"), _as_plate("engaging_force")),
        needs=(_IS_A_CONE,),
    ),
    Step(
        "freeing_force",
        "normal_force * (friction_coefficient * cos(semi_angle) - sin(semi_angle))",
        "W_f",
        "N",
        "Resolve along the axis again. Friction now acts the other way, and holds the cone in. The normal "
        "force still pushes it out.",
        law=f"freeing_force + {_NORMAL_ALONG_AXIS} = {_FRICTION_ALONG_AXIS}",
        label="force to free the cone",
        pitfalls=(
            Pitfall(
                SLIDING_REVERSED,
                _ENGAGING_FORCE.formula,
                "have friction and the normal force both resist the pull",
                "The normal force always pushes the cone out of its cup; only friction changes direction.",
            ),
        ),
        signed=True,
    ),
    Step(
        "least_free_angle",
        "atan(friction_coefficient)",
        r"\alpha_0",
        "deg",
        "With no axial force, the normal force pushes the cone out and friction holds it in. The cone is "
        "just free when their axial parts are equal.",
        law="normal_force * sin(least_free_angle) = friction_coefficient * normal_force * cos(least_free_angle)",
        label="semi-angle at which the cone is just free",
    ),
)
