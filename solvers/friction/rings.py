"""A flat ring that rubs under an axial force: a clutch plate, a collar, or (in part) a caliper's pad.

The radius at which its friction acts is in `relations`. For a sector, give the share with `using`:
`WORN_FORCE.using(max_pressure="max_pressure * pad_angle / (2 * pi)")`.
"""

from functools import partial

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import NEW_FRICTION_RADIUS, RING_EXISTS
from solvers.graph.steps import Need, Pitfall, Step
from solvers.relations import radius_of

OUTER_RADIUS = radius_of("outer_diameter", "r_o")
INNER_RADIUS = radius_of("inner_diameter", "r_i")
RATIO_EXCEEDS_ONE = Need("radius_ratio > 1", "the ratio of the outer radius to the inner is not more than 1")
OUTER_FROM_RATIO = Step(
    "outer_radius", "radius_ratio * inner_radius", "r_o", "mm", "The ratio of the two radii is given."
)

AREA = "pi * (outer_radius^2 - inner_radius^2)"
_FORCE_PER_PEAK = "2 * pi * inner_radius * (outer_radius - inner_radius)"
_FORCE_PER_LEAST = "2 * pi * outer_radius * (outer_radius - inner_radius)"


peak_at_outer = partial(
    Pitfall,
    SHARED_MISTAKES["max-pressure-at-outer"],
    if_you="put the greatest pressure at the outer radius",
    advice="Under uniform wear $pr$ is constant, so the pressure is greatest where the radius is least.",
)
peak_everywhere = partial(
    Pitfall,
    SHARED_MISTAKES["pressure-for-wear"],
    if_you="assume uniform pressure",
    advice="These surfaces are worn in: the pressure is greatest at the inner edge, and falls as 1/r from there.",
)
pressure_falling = partial(
    Pitfall,
    SHARED_MISTAKES["wear-for-pressure"],
    if_you="assume uniform wear",
    advice="Here the pressure is the same everywhere, so the force is that pressure times the whole area.",
)

# Uniform wear

WORN_FORCE = Step(
    "axial_force",
    "2 * pi * max_pressure * inner_radius * (outer_radius - inner_radius)",
    "W",
    "N",
    r"Under uniform wear $pr$ is constant, so $p = p_{\text{max}} r_i/r$. Add up the force on thin rings, "
    r"each of area $2\pi r\,dr$.",
    law="axial_force = integral(max_pressure * inner_radius / r * 2 * pi * r, r, inner_radius, outer_radius)",
    pitfalls=(peak_everywhere(f"max_pressure * {AREA}"), peak_at_outer(f"max_pressure * {_FORCE_PER_LEAST}")),
    needs=(RING_EXISTS,),
)
WORN_MAX_PRESSURE = Step(
    "max_pressure",
    f"axial_force / ({_FORCE_PER_PEAK})",
    r"p_{\text{max}}",
    "MPa",
    "Under uniform wear $pr$ is constant, so the pressure is greatest at the inner radius. A thin ring "
    r"carries the force $2\pi pr\,dr$. Add these up across the face.",
    law=f"axial_force = {WORN_FORCE.formula}",
    pitfalls=(peak_everywhere(f"axial_force / ({AREA})"), peak_at_outer(f"axial_force / ({_FORCE_PER_LEAST})")),
    needs=(RING_EXISTS,),
    label="maximum pressure",
)

# Uniform pressure

NEW_FORCE = Step(
    "axial_force",
    f"pressure * {AREA}",
    "W",
    "N",
    "The pressure is uniform, so the force is the pressure times the area of the ring.",
    pitfalls=(pressure_falling(f"pressure * {_FORCE_PER_PEAK}"),),
    needs=(RING_EXISTS,),
)
NEW_PRESSURE = Step(
    "pressure",
    f"axial_force / ({AREA})",
    "p",
    "MPa",
    "The pressure is uniform, so the axial force is the pressure times the area of the ring.",
    law=f"axial_force = {NEW_FORCE.formula}",
    pitfalls=(pressure_falling(f"axial_force / ({_FORCE_PER_PEAK})"),),
    needs=(RING_EXISTS,),
)
UNIFORM_PRESSURE_RADIUS = NEW_FRICTION_RADIUS.but(
    reason=r"Under uniform pressure a thin ring carries a load in proportion to its area, $2\pi r\,dr$. "
    "So friction acts at the average of $r$ over the area.",
    law=f"friction_radius = integral(r * 2 * pi * r, r, inner_radius, outer_radius) / ({AREA})",
)

# Friction on one pair of surfaces

FRICTION_TORQUE = Step(
    "torque",
    "friction_coefficient * axial_force * friction_radius",
    "T",
    "N*m",
    r"The friction force $\mu W$ acts at the friction radius.",
)
FORCE_FOR_TORQUE = Step(
    "axial_force",
    "torque / (friction_coefficient * friction_radius)",
    "W",
    "N",
    r"The friction force $\mu W$ acts at the friction radius, and must give the torque.",
    law=f"torque = {FRICTION_TORQUE.formula}",
)
