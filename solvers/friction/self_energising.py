"""What self-energising shoes gain, and what it costs: two leading shoes, and a drum beside a disc as both fade."""

from solvers.friction import shoe_brakes
from solvers.friction.block_brakes import friction_moment_sign
from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake

_ONE_SHOE = Mistake("one-shoe-only", "concept", "counted one of a brake's two shoes")
_ONE_OF_EACH = Mistake("one-leading-one-trailing", "concept", "took one shoe as trailing where both act alike")
_FIXED_NORMAL = Mistake("normal-force-held", "concept", "kept a self-energising shoe's normal force as μ changed")
_SHARE_KEPT = Mistake("share-kept-for-lost", "slip", "gave the share that is kept for the share that is lost")


def _both_shoes(name: str, shoe: str, symbol: str, reason: str) -> Step:
    return Step(
        name,
        f"2 * {shoe}_torque",
        symbol,
        "N*m",
        reason,
        pitfalls=(
            Pitfall(_ONE_SHOE, f"{shoe}_torque", "count only one shoe", "Both shoes rub on the drum.", alone=False),
            Pitfall(
                _ONE_OF_EACH,
                "leading_torque + trailing_torque",
                "add one leading shoe and one trailing shoe",
                "That suits shoes with their pins side by side. Here the pins are opposite, so both shoes act alike.",
                alone=False,
            ),
        ),
    )


TWIN_LEADING = (
    *(step for step in shoe_brakes.PRESSURES if "_pin_" not in step.name and step.name != "total_torque"),
    _both_shoes(
        "forward_torque", "leading", "T_f", "On each shoe the drum moves from the free end to the pin, so both lead."
    ),
    _both_shoes("reverse_torque", "trailing", "T_r", "With the drum reversed, both shoes trail."),
)


def _short_shoe(state: str, number: int, reason: str, *pitfalls: Pitfall) -> Solver:
    """The normal force and the torque of a short leading shoe, when it is `cold` or `hot`."""
    friction, normal = f"{state}_friction", f"{state}_normal_force"
    return (
        Step(
            normal,
            f"actuating_force * force_arm / (normal_arm - {friction} * friction_arm)",
            f"R_{{N{number}}}",
            "N",
            reason,
            law=f"actuating_force * force_arm + {friction} * {normal} * friction_arm = {normal} * normal_arm",
            pitfalls=(
                friction_moment_sign(
                    f"actuating_force * force_arm / (normal_arm + {friction} * friction_arm)", alone=False
                ),
                Pitfall(
                    SHARED_MISTAKES["friction-moment-ignored"],
                    "actuating_force * force_arm / normal_arm",
                    "leave out friction's moment about the pin",
                    "The line of friction misses the pin, so friction has a moment there too.",
                    alone=False,
                ),
                *pitfalls,
            ),
            needs=(Need(f"normal_arm > {friction} * friction_arm", "the shoe locks itself"),),
            label=f"normal force on the {state} shoe",
        ),
        Step(
            f"{state}_drum_torque",
            f"{friction} * {normal} * drum_radius",
            f"T_{number}",
            "N*m",
            "The friction force acts at the drum's radius.",
            label=f"torque of the {state} drum brake",
        ),
    )


def _loss(brake: str, symbol: str, reason: str) -> Step:
    kept = f"hot_{brake}_torque / cold_drum_torque"
    advice = "That is the share of the torque that is left. Subtract it from 100%."
    pitfall = Pitfall(_SHARE_KEPT, kept, "divide the hot torque by the cold one", advice, alone=False)
    return Step(
        f"{brake}_loss", f"1 - {kept}", symbol, "%", reason, (pitfall,), label=f"{brake} brake's loss of torque"
    )


DISC_AND_DRUM = (
    *_short_shoe("cold", 1, "Take moments about the pin. Friction turns the shoe on to the drum, so it helps $F$."),
    Step(
        "pad_force",
        "cold_drum_torque / (2 * cold_friction * effective_radius)",
        "W",
        "N",
        "Take moments about the disc's axis. There are two pads, and the friction of each acts at the radius $R$.",
        law="cold_drum_torque = 2 * cold_friction * pad_force * effective_radius",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["one-face-only"],
                "2 * pad_force",
                "count only one pad",
                "A pad presses on each side of the disc, and both give torque.",
            ),
        ),
        label="force on each pad",
    ),
    Step(
        "hot_disc_torque",
        "2 * hot_friction * pad_force * effective_radius",
        "T_3",
        "N*m",
        "Friction does not press the pads on to the disc, so their force stays the same.",
        routes=("cold_drum_torque * hot_friction / cold_friction",),
        label="torque of the hot disc brake",
    ),
    _loss("disc", "L_3", "The disc brake's torque falls in proportion to the coefficient of friction."),
    *_short_shoe(
        "hot",
        2,
        "Take moments about the pin again. Friction now helps less, so the normal force falls too.",
        Pitfall(
            _FIXED_NORMAL,
            "cold_normal_force",
            "keep the shoe's normal force the same when it is hot",
            "Friction helps to press this shoe on to the drum. Take moments again with the new coefficient.",
        ),
    ),
    _loss("drum", "L_2", "The drum brake loses twice: the coefficient falls, and so does the normal force."),
)
