"""Relations that belong to no one subject.

A solver adapts one with `using`: `POWER.using(torque="braking_torque")`.
"""

from solvers.graph.steps import Step


def radius_of(diameter: str, symbol: str = "r") -> Step:
    """The step that halves `drum_diameter` to give `drum_radius`."""
    return Step(
        diameter.replace("diameter", "radius"),
        f"{diameter} / 2",
        symbol,
        "mm",
        "The radius is half the diameter.",
    )


POWER = Step("power", "torque * speed", "P", "kW", "Power is torque times angular speed, in rad/s.")
TORQUE_FROM_POWER = Step(
    "torque",
    "power / speed",
    "T",
    "N*m",
    "Power is torque times angular speed, in rad/s.",
    law="power = torque * speed",
)
INERTIA = Step(
    "inertia",
    "mass * gyration_radius^2",
    "I",
    "kg*m^2",
    "A body turns as if all its mass were at its radius of gyration.",
)

ROUND_AREA = Step("area", "pi * diameter^2 / 4", "A", "mm^2", "The cross-section is a circle.")
