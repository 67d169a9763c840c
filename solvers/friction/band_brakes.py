"""Band brakes."""

from solvers.friction.block_brakes import HALF_ANGLE
from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import BAND_TORQUE, TENSION_RATIO, tension_sum, tight_slack_swapped
from solvers.graph.steps import Need, Pitfall, Solver, Step, words
from solvers.mistakes.catalogue import GENERIC, Mistake
from solvers.relations import INERTIA, radius_of

_MOMENT_SIGN = Mistake("band-moment-sign", "concept", "gave the pull of a band's end the wrong sense on its lever")
_LOAD_ON_DRUM = Mistake("load-on-brake-drum", "concept", "hung a hoist's load from the brake drum, not the barrel")
_THICKNESS_IGNORED = Mistake("band-thickness-ignored", "concept", "left a band's thickness out of its radius")
_ONE_END = Mistake("one-band-end-only", "concept", "left one end of a band out of its lever's balance")
_BLOCKS_AS_BAND = Mistake("blocks-as-plain-band", "concept", "used a plain band's ratio for a band lined with blocks")
_ONE_BLOCK = Mistake("one-block-only", "concept", "took the tension ratio across one block for the whole band's")
_WIDTH_ON_DIFFERENCE = Mistake("band-sized-on-friction", "concept", "sized a band on the difference of its tensions")


def _pressure_over_diameter(formula: str) -> Pitfall:
    advice = "A band presses on the drum with its tension over its width and the drum's radius."
    return Pitfall(GENERIC["diameter-as-radius"], formula, "put the drum's diameter into p = T/(br)", advice)


def _moments_added(formula: str) -> Pitfall:
    advice = "The ends pull on opposite sides of the fulcrum, so one of them turns the lever the same way as the hand."
    return Pitfall(_MOMENT_SIGN, formula, "let both ends of the band resist the hand", advice)


_RATIO = "tight_tension / slack_tension = tension_ratio"
_TIGHT_FROM_SLACK = Step(
    "tight_tension",
    "slack_tension * tension_ratio",
    "T_1",
    "N",
    "The ratio of the tensions gives the tight one from the slack one.",
    law=_RATIO,
)
_SLACK_FROM_TIGHT = Step(
    "slack_tension",
    "tight_tension / tension_ratio",
    "T_2",
    "N",
    "The ratio of the tensions gives the slack one from the tight one.",
    law=_RATIO,
)

# One end at the fulcrum

SIMPLE = (
    TENSION_RATIO,
    radius_of("drum_diameter"),
    Step(
        "tension_difference",
        "braking_torque / drum_radius",
        r"\Delta T",
        "N",
        r"Take moments about the drum's axis. The ends pull against each other: only $\Delta T = T_1 - T_2$ counts.",
        law="braking_torque = (tight_tension - slack_tension) * drum_radius",
        label="difference in tension",
    ),
    Step(
        "tight_tension",
        "tension_difference * tension_ratio / (tension_ratio - 1)",
        "T_1",
        "N",
        r"We know the tensions' difference and their ratio. Put $T_2 = T_1/k$ into the difference.",
        law="tight_tension - tight_tension / tension_ratio = tension_difference",
        pitfalls=(tension_sum("tension_difference * tension_ratio / (tension_ratio + 1)"),),
    ),
    _SLACK_FROM_TIGHT.but(routes=("tight_tension - tension_difference",)),
    Step(
        "force_slack_on_lever",
        "slack_tension * band_arm / force_arm",
        "F_2",
        "N",
        "Take moments about the fulcrum. The tight end is anchored there, so it has no moment.",
        law="force_slack_on_lever * force_arm = slack_tension * band_arm",
        pitfalls=(tight_slack_swapped("tight_tension * band_arm / force_arm"),),
        label="force against the slack end",
    ),
    Step(
        "force_tight_on_lever",
        "tight_tension * band_arm / force_arm",
        "F_1",
        "N",
        "When the drum turns the other way, the tight and slack ends change places. Take moments again.",
        law="force_tight_on_lever * force_arm = tight_tension * band_arm",
        pitfalls=(tight_slack_swapped("slack_tension * band_arm / force_arm"),),
        label="force against the tight end",
    ),
)

THICK = (
    TENSION_RATIO,
    Step(
        "slack_tension",
        "lever_force * force_arm / band_arm",
        "T_2",
        "N",
        "Take moments about the fulcrum. The tight end is anchored there, so it has no moment.",
        law="lever_force * force_arm = slack_tension * band_arm",
        pitfalls=(tight_slack_swapped("slack_tension / tension_ratio"),),
    ),
    _TIGHT_FROM_SLACK,
    Step(
        "effective_radius",
        "(drum_diameter + band_thickness) / 2",
        "r_e",
        "mm",
        "The tension acts at the middle of the band, half a thickness outside the drum.",
        pitfalls=(
            Pitfall(
                _THICKNESS_IGNORED,
                "drum_diameter / 2",
                "leave out the band's thickness",
                "The tensions act at the middle of the band, not at its inner face.",
            ),
            Pitfall(
                GENERIC["half-dropped"],
                "drum_diameter / 2 + band_thickness",
                "add the band's whole thickness to the drum's radius",
                "The tensions act at the middle of the band, not at its outer face.",
            ),
        ),
    ),
    BAND_TORQUE.using(drum_radius="effective_radius").but(
        reason="Take moments about the drum's axis. The two ends pull against each other, at the effective radius."
    ),
    Step(
        "band_width",
        "tight_tension / (allowable_stress * band_thickness)",
        "b",
        "mm",
        "The band's cross-section must carry the greatest tension in it, which is at the tight end.",
        law="allowable_stress = tight_tension / (band_width * band_thickness)",
        pitfalls=(
            Pitfall(
                _WIDTH_ON_DIFFERENCE,
                "band_width * (1 - 1 / tension_ratio)",
                "size the band for the difference between its tensions",
                "That difference is the friction force. The band itself carries the whole tight tension.",
            ),
        ),
    ),
)

PRESSURE = (
    TENSION_RATIO,
    _TIGHT_FROM_SLACK.but(pitfalls=(tight_slack_swapped("slack_tension / tension_ratio"),)),
    BAND_TORQUE.but(routes=(f"abs({BAND_TORQUE.formula})",)),
    Step(
        "max_pressure",
        "tight_tension / (band_width * drum_radius)",
        r"p_{\text{max}}",
        "kPa",
        "The pressure under a band is in proportion to its tension, so it is greatest at the tight end.",
        law="tight_tension = max_pressure * band_width * drum_radius",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["tight-slack-swapped"],
                "slack_tension / (band_width * drum_radius)",
                "take the pressure at the slack end",
                "The pressure is in proportion to the tension, so look where the tension is greatest.",
            ),
            _pressure_over_diameter("max_pressure / 2"),
        ),
        label="maximum pressure",
    ),
)

# Both ends on the lever

_SLACK_WHEN_TIGHT_HELPS = Step(
    "slack_tension",
    "lever_force * force_arm / (slack_arm - tension_ratio * tight_arm)",
    "T_2",
    "N",
    "Take moments about the fulcrum. The tight end pulls $k$ times as hard as the slack end, and it helps the hand.",
    law="lever_force * force_arm + tension_ratio * slack_tension * tight_arm = slack_tension * slack_arm",
    pitfalls=(
        tight_slack_swapped("lever_force * force_arm / (tension_ratio * slack_arm - tight_arm)"),
        _moments_added("lever_force * force_arm / (slack_arm + tension_ratio * tight_arm)"),
    ),
    needs=(Need("slack_arm > tension_ratio * tight_arm", "the brake locks itself, so the hand force sets no tension"),),
)
_SLACK_WHEN_SLACK_HELPS = Step(
    "slack_tension",
    "lever_force * force_arm / (tension_ratio * long_arm - short_arm)",
    "T_2",
    "N",
    "Now the ends change places. Take moments again: the slack end helps the hand, and the tight end resists it.",
    law="lever_force * force_arm + slack_tension * short_arm = tension_ratio * slack_tension * long_arm",
    pitfalls=(
        tight_slack_swapped("lever_force * force_arm / (long_arm - tension_ratio * short_arm)"),
        _moments_added("lever_force * force_arm / (tension_ratio * long_arm + short_arm)"),
    ),
)
_LOAD = Step(
    "load",
    "braking_torque / barrel_radius",
    "W",
    "kN",
    "The barrel and the drum are on one shaft, so the braking torque balances the load's moment about it.",
    law="load * barrel_radius = braking_torque",
    pitfalls=(
        Pitfall(
            _LOAD_ON_DRUM,
            "braking_torque / drum_radius",
            "hang the load at the brake drum's radius",
            "The load's rope winds on the barrel, so its arm is the barrel's radius.",
        ),
    ),
)


def _hoisting(slack: Step, arm: str, mark: str) -> Solver:
    """From the slack tension to the load, with the tight end on the short or the long arm."""
    steps = (slack, _TIGHT_FROM_SLACK, BAND_TORQUE, _LOAD)
    names = {step.name: f"{step.name}_tight_on_{arm}_arm" for step in steps}
    return tuple(
        step.using(**names).but(
            symbol=step.symbol + mark, label=f"{words(step.name)} with the tight end on the {arm} arm"
        )
        for step in steps
    )


HOIST = (
    TENSION_RATIO,
    radius_of("drum_diameter"),
    radius_of("barrel_diameter", "r_b"),
    *_hoisting(_SLACK_WHEN_TIGHT_HELPS.using(tight_arm="short_arm", slack_arm="long_arm"), "short", ""),
    *_hoisting(_SLACK_WHEN_SLACK_HELPS, "long", "'"),
)

DIFFERENTIAL = (
    TENSION_RATIO,
    Step(
        "tight_tension",
        "max_pressure * band_width * drum_radius",
        "T_1",
        "N",
        "The pressure under a band is greatest at the tight end, so the limit on pressure sets that tension.",
        law="max_pressure = tight_tension / (band_width * drum_radius)",
        pitfalls=(_pressure_over_diameter("2 * tight_tension"),),
    ),
    _SLACK_FROM_TIGHT,
    BAND_TORQUE,
    Step(
        "lever_force",
        "(slack_tension * slack_arm - tight_tension * tight_arm) / force_arm",
        "F",
        "N",
        "Take moments about the fulcrum: the slack end resists the hand, and the tight end helps it.",
        law="lever_force * force_arm + tight_tension * tight_arm = slack_tension * slack_arm",
        pitfalls=(
            tight_slack_swapped("(tight_tension * slack_arm - slack_tension * tight_arm) / force_arm"),
            _moments_added("(slack_tension * slack_arm + tight_tension * tight_arm) / force_arm"),
        ),
        signed=True,
        label="hand force",
    ),
    Step(
        "self_locking_tight_arm",
        "slack_arm / tension_ratio",
        r"a_{\text{lock}}",
        "mm",
        "The brake is self-locking when it needs no hand force. Take moments about the fulcrum with $F = 0$.",
        law="tight_tension * self_locking_tight_arm = slack_tension * slack_arm",
        pitfalls=(tight_slack_swapped("slack_arm * tension_ratio"),),
        routes=("slack_arm * slack_tension / tight_tension",),
        label="self-locking arm",
    ),
)

TWO_WAY = (
    TENSION_RATIO,
    radius_of("drum_diameter"),
    Step(
        "slack_tension",
        "lever_force * force_arm / (band_end_arm * (tension_ratio + 1))",
        "T_2",
        "N",
        "Take moments about the fulcrum, with $T_1 = kT_2$. Both ends resist the hand, on equal arms.",
        law="lever_force * force_arm = (tension_ratio * slack_tension + slack_tension) * band_end_arm",
        pitfalls=(
            Pitfall(
                _MOMENT_SIGN,
                "lever_force * force_arm / (band_end_arm * (tension_ratio - 1))",
                "let one end of the band help the hand",
                "Here both ends turn the lever the same way, so their moments add.",
            ),
            Pitfall(
                _ONE_END,
                "lever_force * force_arm / band_end_arm",
                "balance the hand against one end of the band only",
                "Neither end is anchored at the fulcrum, so both have a moment about it.",
            ),
        ),
    ),
    _TIGHT_FROM_SLACK,
    BAND_TORQUE,
)

BAND_AND_BLOCK = (
    HALF_ANGLE.using(contact_angle="block_angle"),
    Step(
        "block_grip",
        "friction_coefficient * tan(half_angle)",
        "s",
        reason=r"Let the tensions on the two sides of one block be $P$ and $Q$. Resolving along the radius gives "
        r"$R_N = (P + Q)\sin\theta$, and along the tangent $\mu R_N = (P - Q)\cos\theta$. "
        r"Divide, and call $(P - Q)/(P + Q)$ the grip $s$.",
        needs=(Need("block_grip < 1", "each block is so wide that it would jam"),),
        label="grip of one block",
    ),
    Step(
        "tension_ratio",
        "((1 + block_grip) / (1 - block_grip))^block_count",
        "k",
        reason="Across one block the tension rises by the factor $(1 + s)/(1 - s)$. Every block does the same.",
        pitfalls=(
            Pitfall(
                _BLOCKS_AS_BAND,
                "exp(friction_coefficient * block_count * block_angle)",
                "use a plain band's exponential",
                "The blocks are rigid, so the tension rises in steps: find the ratio across one block first.",
            ),
            Pitfall(
                _ONE_BLOCK,
                "(1 + block_grip) / (1 - block_grip)",
                "take the ratio across one block only",
                "Each of the {{ block_count }} blocks multiplies the tension by that ratio.",
            ),
        ),
        needs=(Need("block_count * block_angle < 360 deg", "the blocks do not fit round the drum"),),
    ),
    radius_of("drum_diameter"),
    _SLACK_WHEN_TIGHT_HELPS,
    _TIGHT_FROM_SLACK,
    BAND_TORQUE,
    INERTIA.using(mass="rotor_mass"),
    Step(
        "deceleration",
        "braking_torque / inertia",
        r"\alpha",
        "rad/s^2",
        "The braking torque is the only torque on the rotor. Apply Newton's second law for rotation.",
        law="braking_torque = inertia * deceleration",
    ),
    Step(
        "stopping_time",
        "speed / deceleration",
        "t",
        "s",
        "The angular speed falls at a constant rate, to zero.",
        law="0 = speed - deceleration * stopping_time",
    ),
)
