"""Semi-elliptic leaf springs. Each half is a cantilever, made of a graduated group and a full-length group."""

from solvers.graph.steps import Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_WHOLE_LOAD = Mistake("whole-load-on-half-spring", "concept", "put a leaf spring's whole load on one half of it")
_WHOLE_SPAN = Mistake("whole-span-as-cantilever", "concept", "used a leaf spring's whole span as a cantilever's length")
_GROUPS_SWAPPED = Mistake("leaf-groups-swapped", "concept", "exchanged the full-length and the graduated leaves")
_ONE_END = Mistake("clip-force-of-one-half", "concept", "gave the force at one eye as the force in the centre clip")

_SECTION = "leaf_width * leaf_thickness^2"
_RIGIDITY = "elastic_modulus * leaf_width * leaf_thickness^3"

NIPPED = (
    Step(
        "eye_force",
        "central_load / 2",
        "P",
        "kN",
        "Each half of the spring is a cantilever, held at the centre. Its eye carries half of the load.",
        law="2 * eye_force = central_load",
        pitfalls=(
            Pitfall(
                _WHOLE_LOAD,
                "central_load",
                "use the whole load as P",
                "The leaf formulas are for one half of the spring, whose eye carries half of the load.",
            ),
        ),
        label="force at each eye",
    ),
    Step(
        "half_span",
        "span / 2",
        "L",
        "mm",
        "Each cantilever reaches from the centre to an eye.",
        pitfalls=(
            Pitfall(
                _WHOLE_SPAN,
                "span",
                "use the whole span as L",
                "The leaf formulas are for one half of the spring, which reaches from the centre to an eye.",
            ),
        ),
        label="length of each cantilever",
    ),
    Step(
        "weighted_count",
        "3 * full_length_leaf_count + 2 * graduated_leaf_count",
        "m",
        reason="Both groups deflect equally. Leaf for leaf, a uniform beam is 3/2 as stiff as one of uniform strength. "
        "So the groups share the load as $3n_f$ to $2n_g$.",
        pitfalls=(
            Pitfall(
                _GROUPS_SWAPPED,
                "2 * full_length_leaf_count + 3 * graduated_leaf_count",
                "exchange the two numbers of leaves",
                "The full-length leaves are the stiffer ones, so their number takes the 3.",
            ),
        ),
        label="weighted number of leaves",
    ),
    Step(
        "full_length_leaf_stress",
        f"18 * eye_force * half_span / (weighted_count * {_SECTION})",
        r"\sigma_f",
        "MPa",
        "Each full-length leaf carries $3P/m$. Divide its moment at the centre by its section modulus, $bt^2/6$.",
        pitfalls=(
            Pitfall(
                _GROUPS_SWAPPED,
                f"12 * eye_force * half_span / (weighted_count * {_SECTION})",
                "work out the stress in the graduated leaves",
                "Without nipping, the full-length leaves have 1.5 times the stress of the graduated ones.",
            ),
        ),
        label="stress in the full-length leaves",
    ),
    Step(
        "deflection",
        f"12 * eye_force * half_span^3 / (weighted_count * {_RIGIDITY})",
        r"\delta",
        "mm",
        "A full-length leaf is a uniform cantilever. Under a force $F$ it deflects by $4FL^3/(Ebt^3)$, and $F = 3P/m$.",
    ),
    Step(
        "leaf_count",
        "full_length_leaf_count + graduated_leaf_count",
        "n",
        reason="Count the leaves of both groups.",
        label="number of leaves",
    ),
    Step(
        "equalised_stress",
        f"6 * eye_force * half_span / (leaf_count * {_SECTION})",
        r"\sigma",
        "MPa",
        "When all leaves have the same stress, each carries the same force, $P/n$.",
    ),
    Step(
        "nip",
        f"2 * eye_force * half_span^3 / (leaf_count * {_RIGIDITY})",
        "c",
        "mm",
        "With $P/n$ on each leaf, the graduated leaves deflect by $6PL^3/(nEbt^3)$, and the full-length leaves by "
        "$4PL^3/(nEbt^3)$. The nip makes up the difference.",
    ),
    Step(
        "clip_preload",
        "2 * full_length_leaf_count * graduated_leaf_count * eye_force / (leaf_count * weighted_count)",
        "F_i",
        "kN",
        "The clip bends the two groups towards each other, with half of its force at each end. "
        "Their two deflections together close the nip.",
        law=f"nip = clip_preload / 2 * half_span^3 / ({_RIGIDITY})"
        " * (6 / graduated_leaf_count + 4 / full_length_leaf_count)",
        pitfalls=(
            Pitfall(
                _ONE_END,
                "clip_preload / 2",
                "find the force that closes the nip in one half of the spring",
                "The clip bends both halves at once, so it carries twice the force at one end.",
            ),
        ),
        signed=True,
        label="force in the clip",
    ),
)
