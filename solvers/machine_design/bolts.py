"""Bolted joints: stiffness and preload in tension, and groups of bolts under an eccentric load."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.eccentric_loads import ECCENTRIC_MOMENT, added_as_scalars, direct_share_ignored
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.mistakes.catalogue import Mistake

_IN_PARALLEL = Mistake("bolt-lengths-in-parallel", "concept", "added the stiffnesses of a bolt's shank and thread")
_ONE_AREA = Mistake("one-bolt-area-only", "concept", "gave a bolt's shank and its thread the same area")
_ONE_CONE = Mistake("one-pressure-cone", "concept", "took one cone's stiffness for that of both clamped members")
_SHARES_SWAPPED = Mistake("joint-shares-swapped", "concept", "exchanged the bolt's share C and the members' 1 − C")
_WHOLE_LOAD = Mistake("whole-load-on-preload", "concept", "added the whole external load to a bolt's preload")
_PRELOAD_IGNORED = Mistake("preload-ignored", "concept", "left the preload out of a bolt's force")
_NOMINAL_AREA = Mistake("nominal-bolt-area", "concept", "used a bolt's nominal area for its tensile stress area")
_COLUMNS_SWAPPED = Mistake("near-far-bolts-swapped", "concept", "exchanged the near and the far bolts of a group")
_ONE_ROW = Mistake("one-bolt-row-only", "concept", "let only the far row of bolts resist a bracket's tilting")


def _not_shared(formula: str, what: str = "load") -> Pitfall:
    advice = f"All of the bolts share the {what}. Count every one of them."
    return Pitfall(SHARED_MISTAKES["load-not-shared"], formula, f"put the whole {what} on one bolt", advice)


def _shares_swapped(formula: str) -> Pitfall:
    advice = "The bolt takes the share C of an external load. The rest, 1 − C, relieves the members."
    return Pitfall(_SHARES_SWAPPED, formula, "exchange the bolt's share of the load and the members' share", advice)


def _whole_load(formula: str) -> Pitfall:
    advice = "While the joint is closed, most of the load only relieves the members. The bolt takes the share C."
    return Pitfall(_WHOLE_LOAD, formula, "add the whole external load to the preload", advice)


def _preload_ignored(formula: str) -> Pitfall:
    advice = "The bolt already carries its preload before any external load acts."
    return Pitfall(_PRELOAD_IGNORED, formula, "leave out the preload", advice)


def _one_area(area: str, words: str) -> Pitfall:
    advice = "The shank has the nominal area, and the thread has the tensile stress area."
    return Pitfall(_ONE_AREA, f"{area} * bolt_elastic_modulus / grip_length", f"use {words} for the whole grip", advice)


# Tension joints

STIFFNESS = (
    Step("shank_area", "pi * nominal_diameter^2 / 4", "A_d", "mm^2", "The shank has the bolt's nominal diameter."),
    Step(
        "thread_length",
        "grip_length - shank_length",
        "l_t",
        "mm",
        "The rest of the grip is threaded.",
        needs=(Need("shank_length <= grip_length", "the shank is longer than the grip"),),
        signed=True,
        label="threaded length in the grip",
    ),
    Step(
        "bolt_stiffness",
        "shank_area * tensile_stress_area * bolt_elastic_modulus"
        " / (shank_area * thread_length + tensile_stress_area * shank_length)",
        "k_b",
        "MN/m",
        "The shank and the thread carry the same force, so they are springs in series. Each has the stiffness $AE/l$.",
        law="1 / bolt_stiffness = shank_length / (shank_area * bolt_elastic_modulus)"
        " + thread_length / (tensile_stress_area * bolt_elastic_modulus)",
        pitfalls=(
            Pitfall(
                _IN_PARALLEL,
                "bolt_elastic_modulus * (shank_area / shank_length + tensile_stress_area / thread_length)",
                "add the stiffnesses of the shank and the thread",
                "They are in series, so their stretches add. Add the reciprocals of their stiffnesses.",
            ),
            _one_area("shank_area", "the nominal area"),
            _one_area("tensile_stress_area", "the tensile stress area"),
        ),
        label="bolt's stiffness",
    ),
    Step(
        "cone_ratio",
        "5 * (0.5774 * grip_length + 0.5 * nominal_diameter) / (0.5774 * grip_length + 2.5 * nominal_diameter)",
        "q",
        reason="The pressure spreads from the head and from the nut in two cones, which meet halfway. "
        "First work out the ratio inside the logarithm.",
        label="ratio in the logarithm",
    ),
    Step(
        "member_stiffness",
        "0.5774 * pi * member_elastic_modulus * nominal_diameter / (2 * ln(cone_ratio))",
        "k_m",
        "MN/m",
        "The two equal cones are in series, so together they are half as stiff as one.",
        pitfalls=(
            Pitfall(
                _ONE_CONE,
                "2 * member_stiffness",
                "take the stiffness of one cone",
                "There are two equal cones in series. Keep the 2 in front of the logarithm.",
            ),
        ),
        label="members' stiffness",
    ),
    Step(
        "joint_constant",
        "bolt_stiffness / (bolt_stiffness + member_stiffness)",
        "C",
        reason="An external load lengthens the bolt and the members equally. "
        "So each takes a share in proportion to its stiffness.",
        pitfalls=(_shares_swapped("member_stiffness / (bolt_stiffness + member_stiffness)"),),
    ),
)

PRELOADED = (
    Step(
        "proof_load",
        "proof_strength * tensile_stress_area",
        "F_p",
        "kN",
        "The proof load brings the threaded section to the proof strength.",
        pitfalls=(
            Pitfall(
                _NOMINAL_AREA,
                "proof_strength * pi * nominal_diameter^2 / 4",
                "work out the area from the nominal diameter",
                "A bolt is weakest at its thread. Use the tensile stress area.",
            ),
        ),
    ),
    Step("preload", "preload_fraction * proof_load", "F_i", "kN", "The preload is the given share of the proof load."),
    Step(
        "tightening_torque",
        "nut_factor * preload * nominal_diameter",
        "T",
        "N*m",
        "The nut factor allows for the thread's slope, and for friction in the thread and under the nut.",
    ),
    Step(
        "load_per_bolt",
        "total_external_load / bolt_count",
        "P",
        "kN",
        "The bolts share the external load equally.",
        pitfalls=(_not_shared("total_external_load"),),
    ),
    Step(
        "bolt_force",
        "preload + joint_constant * load_per_bolt",
        "F_b",
        "kN",
        "While the joint is closed, only the share $C$ of the external load adds to the bolt's tension.",
        pitfalls=(
            _whole_load("preload + load_per_bolt"),
            _shares_swapped("preload + (1 - joint_constant) * load_per_bolt"),
            _preload_ignored("joint_constant * load_per_bolt"),
        ),
        needs=(Need("preload >= (1 - joint_constant) * load_per_bolt", "the load opens the joint"),),
        label="force in the bolt",
    ),
    Step(
        "proof_safety_factor",
        "proof_load / bolt_force",
        "n_p",
        reason="Compare the proof load with the whole force in the bolt.",
        label="factor of safety on the proof load",
    ),
    Step(
        "load_factor",
        "(proof_load - preload) / (joint_constant * load_per_bolt)",
        "n_L",
        reason="Multiply the external load until the bolt reaches its proof load. The preload stays as it is.",
        law="preload + joint_constant * load_factor * load_per_bolt = proof_load",
        pitfalls=(
            _whole_load("(proof_load - preload) / load_per_bolt"),
            _shares_swapped("(proof_load - preload) / ((1 - joint_constant) * load_per_bolt)"),
            _preload_ignored("proof_load / (joint_constant * load_per_bolt)"),
        ),
        signed=True,
    ),
    Step(
        "separation_factor",
        "preload / ((1 - joint_constant) * load_per_bolt)",
        "n_0",
        reason="The share $1 - C$ of the load relieves the members. The joint opens when no clamping force is left.",
        law="preload = (1 - joint_constant) * separation_factor * load_per_bolt",
        pitfalls=(_shares_swapped("preload / (joint_constant * load_per_bolt)"),),
        label="factor against separation",
    ),
)

# Four bolts in shear


def _resultant(sign: str) -> str:
    return f"sqrt(horizontal_force^2 + (vertical_force {sign} primary_force)^2)"


def _columns_swapped(formula: str) -> Pitfall:
    advice = "On the side nearer the load, the vertical part of the secondary force acts with the primary force."
    return Pitfall(_COLUMNS_SWAPPED, formula, "exchange the near bolts and the far ones", advice, alone=False)


GROUP = (
    Step(
        "primary_force",
        "load / 4",
        "F'",
        "kN",
        "Replace the load by a force at the centroid and a moment. The four bolts share the force equally.",
        pitfalls=(_not_shared("load"),),
    ),
    ECCENTRIC_MOMENT,
    Step(
        "bolt_distance",
        "sqrt(horizontal_spacing^2 + vertical_spacing^2) / 2",
        "r",
        "mm",
        "Each bolt is half a diagonal from the centroid.",
        label="distance from the centroid to a bolt",
    ),
    Step(
        "secondary_force",
        "moment / (4 * bolt_distance)",
        "F''",
        "kN",
        "Take moments about the centroid. The four forces are equal, and each is perpendicular to its radius.",
        law="4 * secondary_force * bolt_distance = moment",
        pitfalls=(_not_shared("moment / bolt_distance", "moment"),),
        signed=True,
    ),
    Step(
        "horizontal_force",
        "secondary_force * vertical_spacing / (2 * bolt_distance)",
        "F''_x",
        "kN",
        "The force is perpendicular to the radius. So the bolt's height above the centroid sets its horizontal part.",
        signed=True,
        label="horizontal part of the secondary force",
    ),
    Step(
        "vertical_force",
        "secondary_force * horizontal_spacing / (2 * bolt_distance)",
        "F''_y",
        "kN",
        "In the same way, the bolt's horizontal distance from the centroid sets the vertical part.",
        signed=True,
        label="vertical part of the secondary force",
    ),
    Step(
        "near_bolt_force",
        _resultant("+"),
        "F_A",
        "kN",
        "Add the forces as vectors. On the side nearer the load, the two vertical forces act the same way.",
        pitfalls=(added_as_scalars("secondary_force + primary_force"), _columns_swapped(_resultant("-"))),
        label="force on a near bolt",
    ),
    Step(
        "far_bolt_force",
        _resultant("-"),
        "F_B",
        "kN",
        "On the far side, the two vertical forces oppose each other.",
        pitfalls=(added_as_scalars("abs(secondary_force - primary_force)"), _columns_swapped(_resultant("+"))),
        signed=True,
        label="force on a far bolt",
    ),
    Step(
        "max_shear_stress",
        "near_bolt_force / bolt_shear_area",
        r"\tau",
        "MPa",
        "The near bolts carry the most. Each is in single shear, so one section takes its force.",
        label="greatest shear stress",
    ),
)

# A bracket that tilts about an edge

_SQUARES = "(near_row_distance^2 + far_row_distance^2)"
BRACKET = (
    Step(
        "direct_tension",
        "load / (2 * bolts_per_row)",
        "F'",
        "kN",
        "The bolts of both rows share the load equally.",
        pitfalls=(_not_shared("load"),),
    ),
    ECCENTRIC_MOMENT.using(eccentricity="load_distance").but(
        reason="The load tends to tilt the bracket about the edge."
    ),
    Step(
        "tilting_tension",
        f"moment * far_row_distance / (bolts_per_row * {_SQUARES})",
        "F''",
        "kN",
        "Take moments about the edge. A bolt stretches in proportion to its distance from the edge, "
        "so a near bolt carries $l_1/l_2$ of a far bolt's tension.",
        law="moment = bolts_per_row * (tilting_tension * far_row_distance"
        " + tilting_tension * near_row_distance^2 / far_row_distance)",
        pitfalls=(
            Pitfall(
                _ONE_ROW,
                "moment / (bolts_per_row * far_row_distance)",
                "let the far row resist the whole moment",
                "The near row stretches too. Put the square of every bolt's distance into the sum.",
            ),
            Pitfall(
                SHARED_MISTAKES["load-not-shared"],
                f"moment * far_row_distance / {_SQUARES}",
                "count one bolt in each row",
                "Each row has {{ bolts_per_row }} bolts, and all of them resist the moment.",
            ),
        ),
        needs=(Need("far_row_distance >= near_row_distance", "the far row is nearer to the edge than the near row"),),
        signed=True,
    ),
    Step(
        "max_bolt_tension",
        "direct_tension + tilting_tension",
        "F",
        "kN",
        "Both tensions act along the bolt, so they simply add.",
        pitfalls=(direct_share_ignored("tilting_tension"),),
        label="greatest tension in a bolt",
    ),
    Step(
        "core_area",
        "max_bolt_tension / allowable_tensile_stress",
        "A_c",
        "mm^2",
        "The core of the most loaded bolt may just reach the allowable stress.",
        law="allowable_tensile_stress = max_bolt_tension / core_area",
    ),
)
