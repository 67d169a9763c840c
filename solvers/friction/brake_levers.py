"""Levers on which the way that friction acts must be worked out first: a band's, a door-stop's and a Prony brake's."""

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import TENSION_RATIO, tension_sum, tight_slack_swapped
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER, radius_of

_HINGE_TAKES_ALL = Mistake("floor-push-ignored", "concept", "left the floor's push out of a hinge's reaction")
_ARM_WEIGHT_IGNORED = Mistake("arm-weight-ignored", "concept", "left out the weight of a dynamometer's own arm")
_ARM_WEIGHT_AT_END = Mistake("arm-weight-at-hook", "concept", "put the weight of a dynamometer's arm at its hook")
_WEIGHT_AT_RIM = Mistake("weight-at-rim", "concept", "gave a Prony brake's weight the pulley's radius as its arm")

# A band brake whose rotation is given. `sense` is −1 for clockwise, and the lever holds the right end.

BAND = (
    Step(
        "lever_tension",
        "lever_force * force_arm / band_arm",
        "T_B",
        "N",
        "Take moments about the fulcrum. End A is anchored there, so it has no moment.",
        law="lever_force * force_arm = lever_tension * band_arm",
        label="tension at end B",
    ),
    TENSION_RATIO.but(reason="The band slips, so the law of belt friction gives the tight tension over the slack one."),
    Step(
        "anchor_tension",
        "if(sense < 0, lever_tension * tension_ratio, lever_tension / tension_ratio)",
        "T_A",
        "N",
        "The tight tension is $k$ times the slack one. The rotation decides which end is which.",
        cases=(
            "The drum turns clockwise, so A is the tight end. Multiply by the ratio.",
            "The drum turns anticlockwise, so A is the slack end. Divide by the ratio.",
        ),
        pitfalls=(tight_slack_swapped("if(sense < 0, lever_tension / tension_ratio, lever_tension * tension_ratio)"),),
        label="tension at end A",
    ),
    radius_of("drum_diameter"),
    Step(
        "braking_torque",
        "abs(anchor_tension - lever_tension) * drum_radius",
        "M",
        "N*m",
        "Take moments about the drum's axis. The two ends pull against each other, so only their difference counts.",
        pitfalls=(tension_sum("(anchor_tension + lever_tension) * drum_radius"),),
    ),
)

# The hinge of a door-stop. The arm reaches out to the right, and the pad leads when the door moves right.


def _hinge(case: str, number: int) -> Solver:
    """The floor's push and the hinge's two components, with the pad `leading` or `trailing`."""
    leads = case == "leading"
    sign, wrong_sign = ("-", "+") if leads else ("+", "-")
    moves, drags, turns = ("right", "left", "on to") if leads else ("left", "right", "off")
    normal, across, up = (f"{name}_{case}" for name in ("normal_force", "hinge_horizontal", "hinge_vertical"))
    friction = f"friction_coefficient * {normal}"
    return (
        Step(
            normal,
            f"lever_force * force_arm / (normal_arm {sign} friction_coefficient * friction_arm)",
            f"R_{{N{number}}}",
            "N",
            f"Take moments about the hinge. The door moves {moves}, so friction on the pad acts to the {drags}, and "
            f"turns the arm {turns} the floor.",
            law=f"lever_force * force_arm {wrong_sign} {friction} * friction_arm = {normal} * normal_arm",
            pitfalls=(
                Pitfall(
                    SHARED_MISTAKES["friction-moment-sign"],
                    f"lever_force * force_arm / (normal_arm {wrong_sign} friction_coefficient * friction_arm)",
                    "give friction's moment the wrong sense",
                    "Friction on the pad acts against the door's motion. See which way that turns the arm.",
                ),
                Pitfall(
                    SHARED_MISTAKES["friction-moment-ignored"],
                    "lever_force * force_arm / normal_arm",
                    "leave out friction's moment about the hinge",
                    "The floor is below the hinge, so friction has a moment there too.",
                    alone=False,
                ),
            ),
            needs=(Need(f"normal_arm {sign} friction_coefficient * friction_arm > 0", "the stop jams by itself"),),
            label=f"normal force with the pad {case}",
        ),
        Step(
            across,
            friction if leads else f"-{friction}",
            f"R_{{X{number}}}",
            "N",
            "Resolve horizontally. Only the hinge can balance the friction.",
            law=f"{across} {sign} {friction} = 0",
            signed=True,
            label=f"horizontal hinge force with the pad {case}",
        ),
        Step(
            up,
            f"lever_force - {normal}",
            f"R_{{Y{number}}}",
            "N",
            "Resolve vertically. The hinge and the floor together balance the applied force.",
            law=f"{up} + {normal} - lever_force = 0",
            pitfalls=(
                Pitfall(
                    _HINGE_TAKES_ALL,
                    "lever_force",
                    "let the hinge carry the whole applied force",
                    "The floor pushes up on the pad too. Include it when you resolve vertically.",
                    alone=False,
                ),
            ),
            signed=True,
            label=f"vertical hinge force with the pad {case}",
        ),
    )


DOOR_STOP = (*_hinge("leading", 1), *_hinge("trailing", 2))

# A Prony brake with a hung weight, and an arm that is not counterbalanced

PRONY = (
    Step("hung_weight", "hung_mass * g", "W", "N", "The hook carries the weight of the mass."),
    Step(
        "torque",
        "hung_weight * arm_length + brake_weight * brake_weight_arm",
        "T",
        "N*m",
        "Take moments about the shaft's axis. The brake is still, so the friction torque holds up both weights.",
        pitfalls=(
            Pitfall(
                _ARM_WEIGHT_IGNORED,
                "hung_weight * arm_length",
                "leave out the brake's own weight",
                "The arm is not counterbalanced. Friction must hold up its weight too.",
            ),
            Pitfall(
                _ARM_WEIGHT_AT_END,
                "(hung_weight + brake_weight) * arm_length",
                "put the brake's own weight at the hook",
                "The brake's weight acts at its centre of gravity, which is nearer to the shaft.",
            ),
            Pitfall(
                _WEIGHT_AT_RIM,
                "hung_weight * pulley_radius",
                "multiply the hung weight by the pulley's radius",
                "The weight hangs from the arm, not from the rim. Use its own distance from the axis.",
            ),
        ),
    ),
    POWER.using(power="brake_power"),
    radius_of("pulley_diameter"),
    Step(
        "friction_force",
        "torque / pulley_radius",
        "F",
        "N",
        "The friction of both blocks acts at the pulley's radius, and gives the whole torque.",
        law="torque = friction_force * pulley_radius",
        label="total friction force",
    ),
)
