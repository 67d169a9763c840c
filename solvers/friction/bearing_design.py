"""Thrust bearings that are sized from their loss, or checked after they have worn in."""

from solvers.friction.cone_clutches import SEMI_ANGLE, WEDGE_FORCE
from solvers.friction.relations import WORN_FRICTION_RADIUS, wear_for_pressure
from solvers.friction.rings import FRICTION_TORQUE, INNER_RADIUS, NEW_FORCE, WORN_MAX_PRESSURE
from solvers.friction.thrust_bearings import SLANT_AREA
from solvers.graph.steps import Need, Pitfall, Step
from solvers.relations import POWER, TORQUE_FROM_POWER

COLLAR_FROM_POWER = (
    TORQUE_FROM_POWER,
    Step(
        "friction_radius",
        "torque / (friction_coefficient * load)",
        "R",
        "mm",
        r"The collars share the load. So their friction forces add up to $\mu W$, however many there are.",
        law="torque = friction_coefficient * load * friction_radius",
        needs=(Need("friction_radius > inner_radius", "even the narrowest collar would lose more than this power"),),
    ),
    INNER_RADIUS,
    Step(
        "quadratic_length",
        "1.5 * friction_radius - inner_radius",
        "s",
        "mm",
        r"Under uniform pressure $R = \frac{2}{3}(r_o^3 - r_i^3)/(r_o^2 - r_i^2)$. Cancel the factor $r_o - r_i$. "
        "What is left is a quadratic in $r_o$, and this length is in two of its terms.",
        label="coefficient of the quadratic",
    ),
    Step(
        "outer_radius",
        "(quadratic_length + sqrt(quadratic_length^2 + 4 * quadratic_length * inner_radius)) / 2",
        "r_o",
        "mm",
        "Solve the quadratic. Its other root is negative.",
        law="outer_radius^2 = quadratic_length * outer_radius + quadratic_length * inner_radius",
        pitfalls=(wear_for_pressure("2 * friction_radius - inner_radius"),),
    ),
    Step("outer_diameter", "2 * outer_radius", "D_o", "mm", "The diameter is twice the radius."),
    NEW_FORCE.using(axial_force="collar_load").but(symbol="W_1", unit="kN", label="load that one collar can carry"),
    Step(
        "collars",
        "ceil(load / collar_load)",
        "n",
        reason="Divide the load by what one collar can carry. Round up, so that the pressure stays within its limit.",
        label="number of collars",
    ),
)

_CONE_PRESSURE = WORN_MAX_PRESSURE.using(axial_force="load")
_ON_THE_SLOPE = Pitfall(
    SLANT_AREA,
    "max_pressure * sin(semi_angle)",
    "spread the axial load over the sloping area",
    "The pressure acts at right angles to the face, and only its axial part carries the load.",
)

WORN_TRUNCATED_PIVOT = (
    SEMI_ANGLE,
    WEDGE_FORCE.using(axial_force="load"),
    _CONE_PRESSURE.but(
        reason="Under uniform wear $pr$ is constant, so the pressure is greatest at $r_i$. Along the axis it acts on "
        "the area seen from above, so the cone's angle does not matter.",
        law="load = 2 * pi * max_pressure * inner_radius * (outer_radius - inner_radius)",
        pitfalls=(*_CONE_PRESSURE.pitfalls, _ON_THE_SLOPE),
    ),
    WORN_FRICTION_RADIUS,
    FRICTION_TORQUE.using(axial_force="normal_force").but(
        reason=r"Take moments about the axis. Friction depends on the normal force: $\mu W_n$ acts at the radius $R$."
    ),
    POWER,
)
