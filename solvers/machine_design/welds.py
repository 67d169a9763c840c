"""Fillet welds. Every load is taken as shear on the throat."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.eccentric_loads import ECCENTRIC_MOMENT, added_as_scalars, direct_share_ignored
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.mistakes.catalogue import Mistake

_LEG_AS_THROAT = Mistake("weld-leg-as-throat", "concept", "confused a fillet weld's leg with its throat")
_HEEL_TOE = Mistake("heel-toe-swapped", "concept", "put an angle's longer weld at its toe")
_NO_TRANSFER = Mistake("parallel-axis-term-ignored", "concept", "left the parallel-axis term out of a weld group's J")
_ARM_FROM_END = Mistake("arm-from-weld-end", "concept", "took a load's arm from the welds' end, not their centroid")

_THROAT = "A fillet weld fails across its throat, which is its narrowest section."
_ROUNDER_THROAT = ("if the throat is taken as 0.7 of the leg",)


def _leg_as_throat(formula: str) -> Pitfall:
    advice = "The stress acts on the throat, which is only 0.707 of the leg."
    return Pitfall(_LEG_AS_THROAT, formula, "take the leg and the throat to be equal", advice)


def _heel_toe_swapped(formula: str) -> Pitfall:
    advice = "The weld that is nearer to the load's line carries more of the load, so it is the longer one."
    return Pitfall(_HEEL_TOE, formula, "exchange the heel weld and the toe weld", advice, alone=False)


BALANCED_ANGLE = (
    Step(
        "weld_throat",
        "0.707 * weld_leg",
        "t",
        "mm",
        _THROAT,
        pitfalls=(_leg_as_throat("weld_leg"),),
        routes=("0.7 * weld_leg",),
        route_names=_ROUNDER_THROAT,
        label="throat",
    ),
    Step(
        "total_weld_length",
        "load / (allowable_shear_stress * weld_throat)",
        "l",
        "mm",
        "The throats of the two welds together carry the load in shear.",
        law="load = allowable_shear_stress * weld_throat * total_weld_length",
    ),
    Step(
        "heel_weld_length",
        "total_weld_length * (connected_leg_width - centroid_distance) / connected_leg_width",
        "l_1",
        "mm",
        "Take moments about the toe weld. Each weld's force is in proportion to its length.",
        law="heel_weld_length * connected_leg_width = total_weld_length * (connected_leg_width - centroid_distance)",
        pitfalls=(_heel_toe_swapped("total_weld_length * centroid_distance / connected_leg_width"),),
        needs=(Need("centroid_distance < connected_leg_width", "the load's line is not between the welds"),),
        label="length of the heel weld",
    ),
    Step(
        "toe_weld_length",
        "total_weld_length * centroid_distance / connected_leg_width",
        "l_2",
        "mm",
        "Take moments about the heel weld.",
        law="toe_weld_length * connected_leg_width = total_weld_length * centroid_distance",
        pitfalls=(
            _heel_toe_swapped("total_weld_length * (connected_leg_width - centroid_distance) / connected_leg_width"),
        ),
        routes=("total_weld_length - heel_weld_length",),
        label="length of the toe weld",
    ),
)

PAIR_IN_TORSION = (
    Step(
        "primary_force_per_length",
        "load / (2 * weld_length)",
        "f'",
        "N/mm",
        "Replace the load by a force at the centroid and a moment. The force spreads evenly along both welds.",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["load-not-shared"],
                "load / weld_length",
                "put the whole load on one weld",
                "There are two welds, and they share the load.",
            ),
        ),
    ),
    ECCENTRIC_MOMENT.but(
        pitfalls=(
            Pitfall(
                _ARM_FROM_END,
                "load * (eccentricity - weld_length / 2)",
                "measure the load's arm from the near end of the welds",
                "The plate tends to turn about the centroid of the welds, so measure from there.",
            ),
        )
    ),
    Step(
        "unit_polar_moment",
        "weld_length * (3 * weld_spacing^2 + weld_length^2) / 6",
        "J_u",
        "mm^3",
        "Each weld is a line, with $l^3/12$ about its own centre. The parallel-axis theorem adds $l(b/2)^2$.",
        law="unit_polar_moment = 2 * (weld_length^3 / 12 + weld_length * (weld_spacing / 2)^2)",
        pitfalls=(
            Pitfall(
                _NO_TRANSFER,
                "weld_length^3 / 6",
                "take each weld's polar moment about its own centre",
                "Each weld's centre is half the spacing from the centroid. Add its length times that distance squared.",
            ),
        ),
        label="polar moment of the weld lines",
    ),
    Step(
        "end_distance",
        "sqrt(weld_length^2 + weld_spacing^2) / 2",
        "r",
        "mm",
        "The ends of the welds are farthest from the centroid, so the moment loads them most.",
        label="distance from the centroid to a weld's end",
    ),
    Step(
        "secondary_force_per_length",
        "moment * end_distance / unit_polar_moment",
        "f''",
        "N/mm",
        "As in the torsion of a shaft, this force grows with the radius and is perpendicular to it.",
        signed=True,
    ),
    Step(
        "horizontal_force_per_length",
        "secondary_force_per_length * weld_spacing / (2 * end_distance)",
        "f''_x",
        "N/mm",
        "The force is perpendicular to the radius. So the end's height above the centroid sets its horizontal part.",
        signed=True,
        label="horizontal part of the secondary force",
    ),
    Step(
        "vertical_force_per_length",
        "secondary_force_per_length * weld_length / (2 * end_distance)",
        "f''_y",
        "N/mm",
        "In the same way, the end's horizontal distance from the centroid sets the vertical part.",
        signed=True,
        label="vertical part of the secondary force",
    ),
    Step(
        "resultant_force_per_length",
        "sqrt(horizontal_force_per_length^2 + (vertical_force_per_length + primary_force_per_length)^2)",
        "f",
        "N/mm",
        "Add the forces as vectors. At the ends nearer the load, the two vertical forces act the same way.",
        pitfalls=(
            added_as_scalars("secondary_force_per_length + primary_force_per_length"),
            direct_share_ignored("secondary_force_per_length"),
        ),
    ),
    Step(
        "weld_throat",
        "resultant_force_per_length / allowable_shear_stress",
        "t",
        "mm",
        _THROAT,
        law="allowable_shear_stress = resultant_force_per_length / weld_throat",
        label="throat",
    ),
    Step(
        "weld_leg",
        "weld_throat / 0.707",
        "h",
        "mm",
        "A fillet's section is a right-angled triangle with equal legs. The throat is its height.",
        law="weld_throat = 0.707 * weld_leg",
        pitfalls=(_leg_as_throat("weld_throat"),),
        routes=("weld_throat / 0.7",),
        route_names=_ROUNDER_THROAT,
        label="leg",
    ),
)
