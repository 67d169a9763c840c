"""Close-coiled helical springs of round wire."""

from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.machine_design.relations import FORCE_AMPLITUDE, MEAN_FORCE
from solvers.mistakes.catalogue import Mistake

_OUTER_AS_MEAN = Mistake("outer-as-mean-diameter", "concept", "used a spring's outside diameter as its mean diameter")
_WAHL_IGNORED = Mistake("wahl-factor-ignored", "concept", "left the Wahl factor out of a spring's stress")
_WRONG_FACTOR = Mistake("wrong-spring-factor", "concept", "confused the Wahl factor with the direct shear factor")
_WAHL_IN_RATE = Mistake("wahl-factor-in-rate", "concept", "put a stress correction factor into a spring's rate")
_COILS_CONFUSED = Mistake("active-total-coils-confused", "concept", "confused a spring's active and total coils")
_STROKE_FROM_FREE = Mistake("stroke-as-whole-deflection", "concept", "took a spring's stroke as its whole deflection")
_WIRE_UNROUNDED = Mistake("wire-not-rounded", "concept", "went on with the least wire diameter, not the chosen one")
_HEAD_START = Mistake("free-length-difference-ignored", "concept", "gave springs of unequal lengths one deflection")
_AS_REVERSED = Mistake("repeated-as-reversed-limit", "concept", "used a zero-to-peak endurance as a reversed one")

_INDEX = Step(
    "spring_index",
    "mean_coil_diameter / wire_diameter",
    "C",
    reason="The index shows how tightly the wire is curved.",
    needs=(Need("mean_coil_diameter > wire_diameter", "the wire is too thick for its coil"),),
)
_WAHL = Step(
    "wahl_factor",
    "(4 * spring_index - 1) / (4 * spring_index - 4) + 0.615 / spring_index",
    "K",
    reason="The wire's curvature and the direct shear both raise the stress at the inside of the coil.",
    pitfalls=(
        Pitfall(
            _WRONG_FACTOR,
            "1 + 0.5 / spring_index",
            "use 1 + 0.5/C in place of the Wahl factor",
            "That factor allows only for direct shear. The Wahl factor also allows for the wire's curvature.",
            alone=False,
        ),
    ),
    label="Wahl factor",
)
_RATE = Step(
    "spring_rate",
    "shear_modulus * wire_diameter^4 / (8 * mean_coil_diameter^3 * active_coils)",
    "k",
    "N/mm",
    "The spring deflects because the wire of its active coils twists.",
)
_TORSION = r"The force twists the wire with the torque $FD/2$, which gives the stress $8FD/(\pi d^3)$."


def _wahl_ignored(formula: str) -> Pitfall:
    advice = "The stress at the inside of the coil is higher than in a straight bar. Include the Wahl factor."
    return Pitfall(_WAHL_IGNORED, formula, "leave out the Wahl factor", advice, alone=False)


_STRESS = Step(
    "shear_stress",
    "wahl_factor * 8 * force * mean_coil_diameter / (pi * wire_diameter^3)",
    r"\tau",
    "MPa",
    f"{_TORSION} The Wahl factor corrects it.",
    pitfalls=(_wahl_ignored("shear_stress / wahl_factor"),),
    signed=True,
)

CAPACITY = (
    Step(
        "mean_coil_diameter",
        "outer_diameter - wire_diameter",
        "D",
        "mm",
        "The mean diameter runs to the centre of the wire, which is half a wire in from each side.",
        pitfalls=(
            Pitfall(
                _OUTER_AS_MEAN,
                "outer_diameter",
                "use the outside diameter as the mean diameter",
                "The spring formulas take the mean diameter. Subtract one wire diameter first.",
            ),
        ),
    ),
    _INDEX,
    _WAHL,
    _RATE.but(
        pitfalls=(
            Pitfall(
                _WAHL_IN_RATE,
                "spring_rate / wahl_factor",
                "put the Wahl factor into the deflection",
                "The Wahl factor corrects only the peak stress. The rate has no such factor.",
            ),
        )
    ),
    Step(
        "max_load",
        "pi * wire_diameter^3 * allowable_shear_stress / (8 * wahl_factor * mean_coil_diameter)",
        "F",
        "N",
        f"{_TORSION} Multiply it by the Wahl factor, and set it equal to the allowable stress.",
        law="allowable_shear_stress = wahl_factor * 8 * max_load * mean_coil_diameter / (pi * wire_diameter^3)",
        pitfalls=(_wahl_ignored("max_load * wahl_factor"),),
        label="greatest load",
    ),
    Step(
        "max_deflection",
        "max_load / spring_rate",
        r"\delta",
        "mm",
        "The force is in proportion to the deflection.",
        law="max_load = spring_rate * max_deflection",
        label="deflection",
    ),
)

DESIGN = (
    Step(
        "allowable_shear_stress",
        "0.5 * ultimate_strength",
        r"\tau",
        "MPa",
        "The wire may work at half of its ultimate strength.",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["wrong-strength"],
                "ultimate_strength",
                "let the shear stress reach the ultimate strength",
                "The allowable shear stress is only half of the ultimate strength.",
            ),
        ),
    ),
    _WAHL,
    Step(
        "required_wire_diameter",
        "sqrt(8 * wahl_factor * max_force * spring_index / (pi * allowable_shear_stress))",
        r"d_{\text{min}}",
        "mm",
        f"{_TORSION} Put $D = Cd$, include the Wahl factor, and use the greatest force.",
        law="allowable_shear_stress = wahl_factor * 8 * max_force * spring_index / (pi * required_wire_diameter^2)",
        pitfalls=(_wahl_ignored("required_wire_diameter / sqrt(wahl_factor)"),),
        label="least wire diameter",
    ),
    Step(
        "wire_diameter",
        "ceil(required_wire_diameter / (1 mm)) * 1 mm",
        "d",
        "mm",
        "Round up to a whole millimetre. A thinner wire would be overstressed.",
        pitfalls=(
            Pitfall(
                _WIRE_UNROUNDED,
                "required_wire_diameter",
                "go on with the unrounded wire diameter",
                "The spring is wound from the chosen wire. Round up to a whole millimetre first.",
            ),
        ),
        label="chosen wire diameter",
    ),
    Step("mean_coil_diameter", "spring_index * wire_diameter", "D", "mm", "The index stays as it was given."),
    Step(
        "wanted_rate",
        "(max_force - min_force) / working_stroke",
        "k_0",
        "N/mm",
        "The rate is the change in force over the change in length.",
        pitfalls=(
            Pitfall(
                _STROKE_FROM_FREE,
                "max_force / working_stroke",
                "divide the greatest force by the stroke",
                "The spring is already loaded when the stroke starts. Use the change in force.",
            ),
        ),
        needs=(Need("max_force > min_force", "the force does not rise during the stroke"),),
    ),
    Step(
        "exact_coils",
        "shear_modulus * wire_diameter^4 / (8 * mean_coil_diameter^3 * wanted_rate)",
        "n_0",
        reason="The spring deflects because the wire of its active coils twists.",
        law="wanted_rate = shear_modulus * wire_diameter^4 / (8 * mean_coil_diameter^3 * exact_coils)",
        label="number of coils for the wanted rate",
    ),
    Step("active_coils", "ceil(exact_coils)", "n_a", reason="Round up to whole coils.", label="number of active coils"),
    _RATE.using(spring_rate="actual_spring_rate").but(
        reason="Rounding up the coils makes the spring a little softer than was wanted.",
        pitfalls=(
            Pitfall(
                _COILS_CONFUSED,
                "actual_spring_rate * active_coils / (active_coils + 2)",
                "count the two end coils as active",
                "The end coils lie flat on their seats, so they do not twist.",
            ),
        ),
    ),
    Step(
        "total_coils",
        "active_coils + 2",
        "n_t",
        reason="Each squared and ground end adds one coil that does not twist.",
        pitfalls=(
            Pitfall(
                _COILS_CONFUSED,
                "active_coils",
                "leave the two end coils out of the length",
                "The end coils do not twist, but they still take up room.",
            ),
        ),
        label="total number of coils",
    ),
    Step(
        "max_deflection",
        "max_force / actual_spring_rate",
        r"\delta",
        "mm",
        "The deflection is measured from the free length.",
        pitfalls=(
            Pitfall(
                _STROKE_FROM_FREE,
                "working_stroke",
                "take the stroke as the whole deflection",
                "The spring is already shortened when the stroke starts. Divide the greatest force by the rate.",
            ),
        ),
        label="deflection at the greatest force",
    ),
    Step(
        "free_length",
        "total_coils * wire_diameter + max_deflection + (total_coils - 1) * coil_gap",
        "L_0",
        "mm",
        "Add the solid length, the deflection, and the gaps that are left between the coils.",
    ),
)

_FATIGUE_LINE = (
    "(mean_shear_stress - shear_stress_amplitude) / shear_yield_strength"
    " + 2 * shear_stress_amplitude / repeated_shear_endurance"
)
FATIGUE = (
    _INDEX,
    Step(
        "direct_shear_factor",
        "1 + 0.5 / spring_index",
        "K_s",
        reason="Curvature acts like a notch, which does not matter for a steady stress. So this factor leaves it out.",
        pitfalls=(
            Pitfall(
                _WRONG_FACTOR,
                "wahl_factor",
                "put the Wahl factor on the mean stress",
                "The mean stress takes only the factor for direct shear, 1 + 0.5/C.",
                alone=False,
            ),
        ),
    ),
    _WAHL.but(pitfalls=()),
    MEAN_FORCE,
    FORCE_AMPLITUDE,
    _STRESS.using(shear_stress="mean_shear_stress", wahl_factor="direct_shear_factor", force="mean_force").but(
        symbol=r"\tau_m", reason=f"{_TORSION} The mean takes the factor for direct shear.", pitfalls=()
    ),
    _STRESS.using(shear_stress="shear_stress_amplitude", force="force_amplitude").but(
        symbol=r"\tau_a",
        reason="Fatigue cracks start at the inside of the coil, so the amplitude takes the Wahl factor.",
    ),
    Step(
        "safety_factor",
        f"1 / ({_FATIGUE_LINE})",
        "n",
        reason="Multiply both stresses by $n$, so that they reach the failure line.",
        law=f"1 / safety_factor = {_FATIGUE_LINE}",
        pitfalls=(
            Pitfall(
                _AS_REVERSED,
                "1 / (mean_shear_stress / shear_yield_strength + shear_stress_amplitude / repeated_shear_endurance)",
                "use the zero-to-peak endurance as the limit on a reversed stress",
                "In a zero-to-peak test the mean and the amplitude are each half of the peak. Start the line there.",
            ),
        ),
        label="factor of safety",
    ),
)


def _nested(steps: Solver, spring: str, number: int) -> Solver:
    """Return these steps for the `outer` or the `inner` of two springs."""
    names = {name: f"{spring}_spring_{name}" for name in ("wire_diameter", "active_coils", "wahl_factor", "force")}
    names |= {
        "mean_coil_diameter": f"{spring}_spring_mean_diameter",
        "spring_index": f"{spring}_spring_index",
        "spring_rate": f"{spring}_spring_rate",
        "shear_stress": f"{spring}_spring_stress",
    }
    headings = {"spring_index": "index", "wahl_factor": "Wahl factor", "spring_rate": "rate", "shear_stress": "stress"}
    return tuple(
        step.using(**names).but(symbol=f"{step.symbol}_{number}", label=f"{spring} spring's {headings[step.name]}")
        for step in steps
    )


CONCENTRIC = (
    *_nested((_RATE,), "outer", 1),
    *_nested((_RATE,), "inner", 2),
    Step(
        "outer_spring_deflection",
        "(load + inner_spring_rate * free_length_difference) / (outer_spring_rate + inner_spring_rate)",
        r"\delta",
        "mm",
        "The two spring forces hold up the plate. The inner spring is shorter, so it deflects less by $a$.",
        law="load = outer_spring_rate * outer_spring_deflection"
        " + inner_spring_rate * (outer_spring_deflection - free_length_difference)",
        pitfalls=(
            Pitfall(
                _HEAD_START,
                "load / (outer_spring_rate + inner_spring_rate)",
                "let both springs deflect equally",
                "The outer spring works alone until the plate reaches the inner one.",
            ),
        ),
        needs=(
            Need("load >= outer_spring_rate * free_length_difference", "the plate does not reach the inner spring"),
        ),
        label="outer spring's deflection",
    ),
    Step(
        "outer_spring_force",
        "outer_spring_rate * outer_spring_deflection",
        "F_1",
        "N",
        "A spring's force is its rate times its own deflection.",
        label="outer spring's force",
    ),
    Step(
        "inner_spring_force",
        "load - outer_spring_force",
        "F_2",
        "N",
        "The inner spring carries the rest of the load.",
        routes=("inner_spring_rate * (outer_spring_deflection - free_length_difference)",),
        signed=True,
        label="inner spring's force",
    ),
    *_nested((_INDEX, _WAHL, _STRESS), "outer", 1),
    *_nested(
        tuple(step.but(reason="This is the same formula, for the inner spring.") for step in (_INDEX, _WAHL, _STRESS)),
        "inner",
        2,
    ),
)
