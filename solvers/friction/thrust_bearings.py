"""Pivots and collars: plain bearings that carry a shaft's axial load."""

from solvers.friction.cone_clutches import SEMI_ANGLE, WEDGE_FORCE
from solvers.friction.relations import WORN_FRICTION_RADIUS, pressure_for_wear, wear_for_pressure
from solvers.friction.rings import (
    FRICTION_TORQUE,
    INNER_RADIUS,
    NEW_FORCE,
    OUTER_FROM_RATIO,
    OUTER_RADIUS,
    RATIO_EXCEEDS_ONE,
    UNIFORM_PRESSURE_RADIUS,
)
from solvers.graph.steps import Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER, radius_of

SLANT_AREA = Mistake("slant-area", "concept", "spread an axial load over a cone's sloping area")
LOAD_ON_EVERY_COLLAR = Mistake("load-on-every-collar", "concept", "put the whole load on each of several collars")
ONE_COLLAR = Mistake("one-collar-only", "concept", "counted only one of several collars")

_WEDGE = (SEMI_ANGLE, WEDGE_FORCE.using(axial_force="load"))
_ON_A_CONE = r"Friction depends on the normal force, not the axial load. So $\mu W_n$ acts at the friction radius."


def _solid_pivot(torque: Step) -> Solver:
    """A pivot that bears right to its centre, under each theory in turn."""
    new, worn = "2 / 3 * radius", "radius / 2"
    friction_radii = {
        "pressure": UNIFORM_PRESSURE_RADIUS.but(
            formula=new,
            law="friction_radius = integral(x * 2 * pi * x, x, 0, radius) / (pi * radius^2)",
            reason=r"A thin ring of radius $x$ carries a load in proportion to its area, "
            r"$2\pi x\,dx$. So friction acts at the average of $x$ over the area.",
            pitfalls=(wear_for_pressure(worn),),
        ),
        "wear": WORN_FRICTION_RADIUS.but(
            formula=worn,
            law="",
            reason="Pressure times radius is constant, so all rings of equal width carry the same load. "
            "So friction acts midway between the centre and the edge.",
            pitfalls=(pressure_for_wear(new),),
        ),
    }
    steps = [radius_of("diameter")]
    for theory, friction_radius in friction_radii.items():
        names = {name: f"{name}_uniform_{theory}" for name in ("friction_radius", "torque", "power")}
        for step in (friction_radius, torque, POWER.but(unit="W")):
            label = f"{step.name.replace('_', ' ')} under uniform {theory}"
            steps.append(step.using(**names).but(symbol=f"{step.symbol}_{theory[0]}", label=label, needs=()))
    return tuple(steps)


_FLAT_TORQUE = FRICTION_TORQUE.using(axial_force="load")
_CONE_TORQUE = FRICTION_TORQUE.using(axial_force="normal_force").but(reason=_ON_A_CONE)

FLAT_PIVOT = _solid_pivot(_FLAT_TORQUE)

CONICAL_PIVOT = (*_WEDGE, *_solid_pivot(_CONE_TORQUE))

TRUNCATED_PIVOT = (
    Step(
        "inner_radius",
        "sqrt(load / (pi * pressure * (radius_ratio^2 - 1)))",
        "r_i",
        "mm",
        "Only the axial part of the pressure carries the load. So the load is the pressure times the area "
        r"seen along the axis, $\pi(r_o^2 - r_i^2)$. Put $r_o = kr_i$.",
        law="load = pressure * pi * inner_radius^2 * (radius_ratio^2 - 1)",
        pitfalls=(
            Pitfall(
                SLANT_AREA,
                "inner_radius * sqrt(sin(semi_angle))",
                "spread the axial load over the sloping area",
                "The pressure acts at right angles to the face, and only its axial part carries the load.",
            ),
        ),
        needs=(RATIO_EXCEEDS_ONE,),
    ),
    OUTER_FROM_RATIO,
    *_WEDGE,
    UNIFORM_PRESSURE_RADIUS,
    _CONE_TORQUE,
    POWER,
)

COLLAR = (OUTER_RADIUS, INNER_RADIUS, WORN_FRICTION_RADIUS, _FLAT_TORQUE, POWER)


def _shared_torque(load: str, count: str) -> Step:
    advice = "The collars share the load. Their number changes the pressure, but not the total friction."
    return FRICTION_TORQUE.using(axial_force=load).but(
        reason=r"Each of the $n$ collars carries $W/n$. So their friction forces add up to $\mu W$, whatever their "
        "number.",
        pitfalls=(Pitfall(LOAD_ON_EVERY_COLLAR, f"torque * {count}", "put the whole load on every collar", advice),),
    )


_EQUAL_COLLARS = (
    OUTER_RADIUS,
    INNER_RADIUS,
    NEW_FORCE.using(axial_force="collar_load").but(symbol="W_1", unit="kN", label="load on one collar"),
    UNIFORM_PRESSURE_RADIUS,
    POWER,
)

MULTI_COLLAR = (
    *_EQUAL_COLLARS,
    Step(
        "thrust",
        "collar_count * collar_load",
        "W",
        "kN",
        "The collars share the thrust, so their loads add.",
        pitfalls=(Pitfall(ONE_COLLAR, "collar_load", "count only one collar", "Every collar carries a share."),),
    ),
    _shared_torque("thrust", "collar_count"),
)

COLLAR_COUNT = (
    *_EQUAL_COLLARS,
    Step(
        "collars",
        "ceil(load / collar_load)",
        "n",
        reason="Divide the load by what one collar may carry. With fewer collars, the pressure would be too high.",
        label="number of collars",
    ),
    _shared_torque("load", "collars"),
)
