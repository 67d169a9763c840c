"""Band brakes."""

from slipmark.solvers.relations import TENSION_RATIO, radius_of, tension_sum, tight_slack_swapped
from slipmark.solvers.steps import Step

SIMPLE = (
    TENSION_RATIO,
    radius_of("drum_diameter"),
    Step(
        "tension_difference",
        "braking_torque / drum_radius",
        r"\Delta T",
        "N",
        "The tight tension less the slack is the friction force, which gives the torque at the drum's radius.",
    ),
    Step(
        "tight_tension",
        "tension_difference * tension_ratio / (tension_ratio - 1)",
        "T_1",
        "N",
        r"Put $T_2 = T_1/k$ into $T_1 - T_2 = \Delta T$, and solve for the tight tension.",
        pitfalls=(tension_sum("tension_difference * tension_ratio / (tension_ratio + 1)"),),
    ),
    Step(
        "slack_tension",
        "tight_tension / tension_ratio",
        "T_2",
        "N",
        "The slack tension is the tight one over the ratio.",
        routes=("tight_tension - tension_difference",),
    ),
    Step(
        "force_slack_on_lever",
        "slack_tension * band_arm / force_arm",
        "F_2",
        "N",
        "Take moments about the fulcrum. The tight end is anchored there, so only the slack end loads the lever.",
        pitfalls=(tight_slack_swapped("tight_tension * band_arm / force_arm"),),
        label="force against the slack end",
    ),
    Step(
        "force_tight_on_lever",
        "tight_tension * band_arm / force_arm",
        "F_1",
        "N",
        "With the drum reversed the ends change places, and the lever holds the tight end.",
        pitfalls=(tight_slack_swapped("slack_tension * band_arm / force_arm"),),
        label="force against the tight end",
    ),
)
