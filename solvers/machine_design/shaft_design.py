"""Shafts under steady loads, sized for strength and for stiffness."""

from solvers.friction.relations import tension_sum
from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.machine_design.relations import (
    DESIGN_TORQUE,
    MEAN_TORQUE,
    TORSION_DIAMETER,
    axial_for_polar,
    polar_for_axial,
)
from solvers.mistakes.catalogue import Mistake
from solvers.relations import TORQUE_FROM_POWER

_SMALLER_DIAMETER = Mistake("smaller-diameter-chosen", "concept", "chose the smaller of two least diameters")
_BORE_POWER = Mistake("hollow-shaft-power", "concept", "used the wrong power of a hollow shaft's diameter ratio")
_WEIGHT_RATIO = Mistake("weight-ratio-for-saving", "concept", "gave the weight that is left, not the weight saved")
_SAVING_BASE = Mistake("saving-on-wrong-base", "concept", "took a saving as a share of the new weight, not the old")
_SPAN_MOMENT = Mistake("central-load-moment", "concept", "used another beam's moment for a load at mid-span")
_MOMENTS_ADDED = Mistake("moments-added-as-numbers", "concept", "added moments at right angles as plain numbers")
_BENDING_IGNORED = Mistake("shaft-bending-ignored", "concept", "sized a bent shaft for its torque alone")
_TORQUE_IGNORED = Mistake("shaft-torque-ignored", "concept", "sized a twisted shaft for its bending moment alone")
_BELT_LOAD = Mistake("belt-load-as-difference", "concept", "bent a shaft with the difference of a belt's tensions")
_OVERHANG_IGNORED = Mistake("overhang-moment-ignored", "concept", "left an overhung load out of the mid-span moment")
_OVERHANG_WHOLE = Mistake("overhang-moment-not-halved", "concept", "used a bearing's bending moment at mid-span")
_WRONG_SECTION = Mistake("wrong-critical-section", "concept", "sized a shaft at the section with the smaller moment")
_HIGHER_LIMIT = Mistake("higher-stress-limit-chosen", "concept", "chose the higher of two limits on a stress")
_KEYWAY_IGNORED = Mistake("keyway-allowance-ignored", "concept", "left out the allowance for keyways")

_PEAK_TORQUE = (MEAN_TORQUE, DESIGN_TORQUE.using(service_factor="peak_torque_factor").but(label="peak torque"))

# Pure torsion

STRENGTH_AND_TWIST = (
    TORQUE_FROM_POWER,
    TORSION_DIAMETER.using(diameter="strength_diameter").but(symbol="d_1", label="diameter for strength"),
    Step(
        "stiffness_diameter",
        "(32 * torque * twist_length / (pi * shear_modulus * allowable_twist))^(1/4)",
        "d_2",
        "mm",
        r"The twist, in radians, is $TL/(GJ)$ with $J = \pi d^4/32$. Set it equal to the allowable twist.",
        law="allowable_twist = 32 * torque * twist_length / (pi * shear_modulus * stiffness_diameter^4)",
        pitfalls=(axial_for_polar("stiffness_diameter * 2^(1/4)"),),
        label="diameter for stiffness",
    ),
    Step(
        "required_diameter",
        "max(strength_diameter, stiffness_diameter)",
        "d",
        "mm",
        "The shaft must meet both limits, so it needs the larger of the two diameters.",
        cases=(
            "Strength governs: a shaft that is strong enough is also stiff enough.",
            "Stiffness governs: a shaft that is only just strong enough would twist too far.",
        ),
        pitfalls=(
            Pitfall(
                _SMALLER_DIAMETER,
                "min(strength_diameter, stiffness_diameter)",
                "choose the smaller of the two diameters",
                "Each is the least that meets its own limit, so only the larger meets both.",
            ),
        ),
    ),
)


def _bore_power(power: int) -> Pitfall:
    advice = "The polar moment goes with the fourth power of each diameter, so the bore leaves the share 1 − k⁴."
    return Pitfall(_BORE_POWER, f"1 - diameter_ratio^{power}", f"raise the diameter ratio to the power {power}", advice)


HOLLOW = (
    *_PEAK_TORQUE,
    TORSION_DIAMETER.using(diameter="solid_diameter", torque="design_torque").but(
        label="solid shaft's diameter", pitfalls=()
    ),
    Step(
        "strength_share",
        "1 - diameter_ratio^4",
        "s",
        reason=r"A hollow shaft has $J = \pi (D_o^4 - D_i^4)/32$. So it keeps this share of the strength of a solid "
        "shaft with the same outer diameter.",
        pitfalls=(_bore_power(3), _bore_power(2)),
        needs=(Need("diameter_ratio < 1", "the bore is not smaller than the shaft"),),
        label="share of the strength that the bore leaves",
    ),
    Step(
        "outer_diameter",
        "(16 * design_torque / (pi * allowable_shear_stress * strength_share))^(1/3)",
        "D_o",
        "mm",
        "The hollow shaft carries the same torque at the same stress.",
        law="allowable_shear_stress = 16 * design_torque / (pi * outer_diameter^3 * strength_share)",
        routes=("solid_diameter / strength_share^(1/3)",),
    ),
    Step(
        "inner_diameter",
        "diameter_ratio * outer_diameter",
        "D_i",
        "mm",
        "The ratio of the diameters gives the bore.",
        signed=True,
    ),
    Step(
        "weight_saving",
        "1 - (outer_diameter^2 - inner_diameter^2) / solid_diameter^2",
        "w",
        "%",
        "The shafts have the same material and length, so their weights are in the ratio of their areas.",
        pitfalls=(
            Pitfall(
                _WEIGHT_RATIO,
                "1 - weight_saving",
                "give the hollow shaft's weight as a share of the solid shaft's",
                "The saving is the rest: take that share from 100%.",
            ),
            Pitfall(
                _SAVING_BASE,
                "weight_saving / (1 - weight_saving)",
                "divide the weight saved by the hollow shaft's weight",
                "Divide it by the weight of the solid shaft.",
            ),
        ),
        signed=True,
    ),
)

# Bending and torsion together


def _central_moment(name: str, load: str, symbol: str, reason: str, label: str) -> Step:
    advice = "Each bearing carries half of the load, and is half of the span from it. So the moment is WL/4."
    return Step(
        name,
        f"{load} * span / 4",
        symbol,
        "N*m",
        reason,
        pitfalls=(
            Pitfall(_SPAN_MOMENT, f"{load} * span / 2", "take the moment at mid-span as WL/2", advice),
            Pitfall(_SPAN_MOMENT, f"{load} * span / 8", "take the moment at mid-span as WL/8", advice),
        ),
        signed=True,
        label=label,
    )


_SHEAR_DIAMETER = TORSION_DIAMETER.using(torque="equivalent_torque").but(
    reason="Size the shaft as if it carried only the equivalent torque, at the allowable shear stress.", pitfalls=()
)

BENDING_AND_TORSION = (
    *_PEAK_TORQUE,
    _central_moment(
        "bending_moment",
        "central_load",
        "M",
        "The moment is greatest under the load. Each bearing carries $W/2$, at $L/2$ from there.",
        "",
    ),
    Step(
        "equivalent_torque",
        "sqrt(bending_moment^2 + design_torque^2)",
        "T_e",
        "N*m",
        "The equivalent torque, acting alone, would give the same greatest shear stress as $M$ and $T$ together.",
        pitfalls=(
            Pitfall(
                _MOMENTS_ADDED,
                "bending_moment + design_torque",
                "add the bending moment to the torque",
                "They act about axes that are at right angles. Combine them as √(M² + T²).",
            ),
        ),
    ),
    Step(
        "equivalent_moment",
        "(bending_moment + equivalent_torque) / 2",
        "M_e",
        "N*m",
        "The equivalent moment, acting alone, would give the same greatest normal stress as $M$ and $T$ together.",
        label="equivalent bending moment",
    ),
    _SHEAR_DIAMETER.using(diameter="shear_stress_diameter").but(
        symbol="d_1",
        label="diameter for the shear stress",
        pitfalls=(
            Pitfall(
                _BENDING_IGNORED,
                "(16 * design_torque / (pi * allowable_shear_stress))^(1/3)",
                "size the shaft for the torque alone",
                "Bending raises the greatest shear stress too. Use the equivalent torque.",
            ),
        ),
    ),
    Step(
        "normal_stress_diameter",
        "(32 * equivalent_moment / (pi * allowable_normal_stress))^(1/3)",
        "d_2",
        "mm",
        "Size the shaft as if it carried only the equivalent moment, at the allowable normal stress.",
        law="allowable_normal_stress = 32 * equivalent_moment / (pi * normal_stress_diameter^3)",
        pitfalls=(
            polar_for_axial("normal_stress_diameter / 2^(1/3)"),
            Pitfall(
                _TORQUE_IGNORED,
                "(32 * bending_moment / (pi * allowable_normal_stress))^(1/3)",
                "size the shaft for the bending moment alone",
                "Torsion raises the greatest normal stress too. Use the equivalent bending moment.",
            ),
        ),
        label="diameter for the normal stress",
    ),
)


def _belt_load(name: str, tight: str, slack: str, symbol: str, label: str) -> Step:
    advice = "Both sides of a belt pull the shaft the same way, so their tensions add. Their difference only turns it."
    return Step(
        name,
        f"{tight} + {slack}",
        symbol,
        "N",
        "Both sides of the belt pull the shaft the same way, so their tensions add.",
        pitfalls=(Pitfall(_BELT_LOAD, f"{tight} - {slack}", "bend the shaft with a difference of tensions", advice),),
        label=label,
    )


_LIMITS = "0.3 * yield_strength, 0.18 * ultimate_strength"

TWO_PULLEYS = (
    Step(
        "slack_side_tension",
        "tight_side_tension / tension_ratio",
        "T_2",
        "N",
        "The ratio of the tensions gives the slack one at pulley C.",
        law="tight_side_tension / slack_side_tension = tension_ratio",
        needs=(Need("tension_ratio > 1", "the tight side does not pull harder than the slack side"),),
        label="slack tension at C",
    ),
    Step(
        "torque",
        "(tight_side_tension - slack_side_tension) * midspan_pulley_diameter / 2",
        "T",
        "N*m",
        "Take moments about the shaft's axis. The two sides of the belt turn pulley C opposite ways.",
        pitfalls=(tension_sum("(tight_side_tension + slack_side_tension) * midspan_pulley_diameter / 2"),),
    ),
    Step(
        "overhung_slack_tension",
        "2 * torque / (overhung_pulley_diameter * (tension_ratio - 1))",
        "T_4",
        "N",
        "Pulley E carries the same torque, and its tight tension is $T_3 = kT_4$.",
        law="torque = (tension_ratio * overhung_slack_tension - overhung_slack_tension) * overhung_pulley_diameter / 2",
        routes=("slack_side_tension * midspan_pulley_diameter / overhung_pulley_diameter",),
        label="slack tension at E",
    ),
    Step(
        "overhung_tight_tension",
        "tension_ratio * overhung_slack_tension",
        "T_3",
        "N",
        "The ratio of the tensions gives the tight one at pulley E.",
        label="tight tension at E",
    ),
    _belt_load("midspan_load", "tight_side_tension", "slack_side_tension", "W_C", "vertical load at C"),
    _belt_load("overhung_load", "overhung_tight_tension", "overhung_slack_tension", "W_E", "horizontal load at E"),
    _central_moment(
        "vertical_moment",
        "midspan_load",
        "M_v",
        "In the vertical plane, each bearing carries $W_C/2$, at $L/2$ from C.",
        "vertical bending moment at C",
    ),
    Step(
        "bearing_moment",
        "overhung_load * overhang",
        "M_B",
        "N*m",
        "Take moments about B for the overhang. Only the horizontal load at E bends the shaft there.",
        signed=True,
        label="bending moment at B",
    ),
    Step(
        "horizontal_moment",
        "bearing_moment / 2",
        "M_h",
        "N*m",
        "In the horizontal plane, the moment rises in a straight line from zero at A to its peak at B. C is halfway.",
        pitfalls=(
            Pitfall(
                _OVERHANG_IGNORED,
                "0 * horizontal_moment",
                "leave the overhung pulley out of the moment at mid-span",
                "Its load needs a reaction at bearing A, and that reaction bends the shaft between the bearings.",
            ),
            Pitfall(
                _OVERHANG_WHOLE,
                "bearing_moment",
                "combine the greatest moments of the two planes",
                "They are at different sections. At mid-span the horizontal moment is half of that at the bearing.",
            ),
        ),
        signed=True,
        routes=("overhung_load * overhang / 2",),
        label="horizontal bending moment at C",
    ),
    Step(
        "midspan_moment",
        "sqrt(vertical_moment^2 + horizontal_moment^2)",
        "M_C",
        "N*m",
        "The two moments are at right angles, so they add as vectors.",
        pitfalls=(
            Pitfall(
                _MOMENTS_ADDED,
                "vertical_moment + horizontal_moment",
                "add two moments that are at right angles as plain numbers",
                "Combine them as the root of the sum of their squares.",
            ),
        ),
        label="resultant bending moment at C",
    ),
    Step(
        "plain_shaft_stress",
        f"min({_LIMITS})",
        r"\tau_0",
        "MPa",
        "The code sets two limits for a shaft without keyways. The lower one governs.",
        cases=("The limit on the yield strength is the lower.", "The limit on the ultimate strength is the lower."),
        pitfalls=(
            Pitfall(
                _HIGHER_LIMIT,
                f"max({_LIMITS})",
                "take the higher of the code's two limits",
                "The stress must stay within both limits, so take the lower.",
            ),
        ),
        label="allowable stress without keyways",
    ),
    Step(
        "allowable_shear_stress",
        "0.75 * plain_shaft_stress",
        r"\tau_{\text{all}}",
        "MPa",
        "Keyways weaken the shaft, so the code lowers the stress by a quarter.",
        pitfalls=(
            Pitfall(
                _KEYWAY_IGNORED,
                "plain_shaft_stress",
                "leave out the allowance for the keyways",
                "The pulleys are keyed to the shaft, so multiply the limit by 0.75.",
            ),
        ),
    ),
    Step(
        "design_moment",
        "max(midspan_moment, bearing_moment)",
        "M",
        "N*m",
        "The whole torque acts from C to E, so the section with the greater bending moment is the critical one.",
        cases=("The critical section is at pulley C.", "The critical section is at bearing B."),
        pitfalls=(
            Pitfall(
                _WRONG_SECTION,
                "min(midspan_moment, bearing_moment)",
                "size the shaft for the smaller of the two moments",
                "Compare the moment at mid-span with that at the bearing, and use the greater.",
            ),
        ),
        label="greatest bending moment",
    ),
    Step(
        "equivalent_torque",
        "sqrt((bending_shock_factor * design_moment)^2 + (torsion_shock_factor * torque)^2)",
        "T_e",
        "N*m",
        "Multiply the moment and the torque by their shock factors, and combine them by maximum shear stress.",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["service-factor-ignored"],
                "sqrt(design_moment^2 + torque^2)",
                "leave out the shock factors",
                "Multiply the bending moment and the torque by their own factors before you combine them.",
            ),
        ),
    ),
    _SHEAR_DIAMETER.using(diameter="shaft_diameter"),
)
