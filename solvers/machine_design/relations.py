"""Relations that several topics of machine design share, each with its subject mistakes beside it.

A solver adapts one with `using`: `VON_MISES.using(normal_stress="bending_stress")`.
"""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.mistakes.catalogue import Mistake
from solvers.relations import TORQUE_FROM_POWER

_TRESCA_FOR_VON_MISES = Mistake("tresca-for-von-mises", "concept", "used maximum shear stress for distortion energy")
_VON_MISES_FOR_TRESCA = Mistake("von-mises-for-tresca", "concept", "used distortion energy for maximum shear stress")
_POLAR_IN_BENDING = Mistake("polar-moment-in-bending", "concept", "used the polar moment J for a bending stress")
_MINIMUM_UNSIGNED = Mistake("minimum-load-unsigned", "concept", "took a compressive minimum load as positive")
_PEAK_AS_MEAN = Mistake("peak-as-mean", "concept", "used the greatest load of a cycle as its mean")
_GOODMAN_FOR_SODERBERG = Mistake("goodman-for-soderberg", "concept", "used the Goodman line for the Soderberg line")
_SODERBERG_FOR_GOODMAN = Mistake("soderberg-for-goodman", "concept", "used the Soderberg line for the Goodman line")

# Factors of safety and of service


def allowable(name: str, strength: str, symbol: str) -> Step:
    """The step that divides a strength by `safety_factor`."""
    advice = "The allowable stress is lower than the strength: divide the strength by the factor of safety."
    return Step(
        name,
        f"{strength} / safety_factor",
        symbol,
        "MPa",
        "The stress that may be used is the strength divided by the factor of safety.",
        pitfalls=(
            Pitfall(SHARED_MISTAKES["safety-factor-ignored"], strength, "leave out the factor of safety", advice),
            Pitfall(
                SHARED_MISTAKES["safety-factor-inverted"],
                f"{strength} * safety_factor",
                "multiply the strength by the factor of safety",
                advice,
            ),
        ),
    )


MEAN_TORQUE = TORQUE_FROM_POWER.using(torque="mean_torque").but(symbol="T_m")
DESIGN_TORQUE = Step(
    "design_torque",
    "service_factor * mean_torque",
    "T",
    "N*m",
    "The power gives only the mean torque. Design for the greatest torque.",
    pitfalls=(
        Pitfall(
            SHARED_MISTAKES["service-factor-ignored"],
            "mean_torque",
            "design for the mean torque",
            "Multiply the mean torque by {{ service_factor }} first.",
        ),
    ),
)

# Solid round sections


def axial_for_polar(formula: str) -> Pitfall:
    advice = "Torsion takes the polar moment J. For a round section it is twice the second moment I."
    return Pitfall(SHARED_MISTAKES["polar-axial-swapped"], formula, "use I in place of J for the torsion", advice)


def polar_for_axial(formula: str) -> Pitfall:
    advice = "Bending takes the second moment I. For a round section it is half of the polar moment J."
    return Pitfall(_POLAR_IN_BENDING, formula, "use J in place of I for the bending", advice)


TORSION_DIAMETER = Step(
    "diameter",
    "(16 * torque / (pi * allowable_shear_stress))^(1/3)",
    "d",
    "mm",
    r"The shear stress is greatest at the surface, where $\tau = Tr/J$ with $J = \pi d^4/32$. "
    "Set it equal to the allowable stress.",
    law="allowable_shear_stress = 16 * torque / (pi * diameter^3)",
    pitfalls=(axial_for_polar("diameter * 2^(1/3)"),),
)

# Yield under combined stress


def tresca_for_von_mises(formula: str) -> Pitfall:
    advice = "The von Mises stress is √(σ₁² − σ₁σ₂ + σ₂²). With only one normal stress, that is √(σ² + 3τ²)."
    if_you = "use the maximum shear stress theory in place of distortion energy"
    return Pitfall(_TRESCA_FOR_VON_MISES, formula, if_you, advice)


def von_mises_for_tresca(formula: str) -> Pitfall:
    advice = "Tresca's theory compares the yield strength with the greatest difference between two principal stresses."
    if_you = "use distortion energy in place of the maximum shear stress theory"
    return Pitfall(_VON_MISES_FOR_TRESCA, formula, if_you, advice)


VON_MISES = Step(
    "von_mises_stress",
    "sqrt(normal_stress^2 + 3 * shear_stress^2)",
    r"\sigma'",
    "MPa",
    "The von Mises stress is the simple tension that would store the same distortion energy.",
    pitfalls=(tresca_for_von_mises("sqrt(normal_stress^2 + 4 * shear_stress^2)"),),
    label="von Mises stress",
)
YIELD_FACTOR = Step(
    "safety_factor",
    "yield_strength / von_mises_stress",
    "n",
    reason="Yield begins when the von Mises stress reaches the yield strength.",
    label="factor of safety",
)

# A load that cycles between `min_force` and `max_force`


def _minimum_unsigned(formula: str) -> Pitfall:
    advice = "A compressive force is negative. Keep its sign in both the mean and the amplitude."
    return Pitfall(_MINIMUM_UNSIGNED, formula, "take the compressive force as positive", advice, alone=False)


MEAN_FORCE = Step(
    "mean_force",
    "(max_force + min_force) / 2",
    "F_m",
    "N",
    "The mean lies midway between the greatest and the least force.",
    pitfalls=(
        Pitfall(
            _PEAK_AS_MEAN,
            "max_force",
            "use the greatest force as the mean",
            "The mean lies midway between the two ends of the cycle.",
        ),
    ),
    signed=True,
)
FORCE_AMPLITUDE = Step(
    "force_amplitude",
    "(max_force - min_force) / 2",
    "F_a",
    "N",
    "The amplitude is half of the range of the force.",
    pitfalls=(
        Pitfall(
            SHARED_MISTAKES["range-as-amplitude"],
            "max_force - min_force",
            "use the whole range of the force as its amplitude",
            "The amplitude is the swing to one side of the mean, so it is half of the range.",
        ),
    ),
    needs=(Need("max_force >= min_force", "the greatest force is less than the least"),),
    signed=True,
)
REVERSING_FORCE = tuple(
    step.but(pitfalls=(*step.pitfalls, _minimum_unsigned(step.formula.replace("min_force", "abs(min_force)"))))
    for step in (MEAN_FORCE, FORCE_AMPLITUDE)
)
"""The same two steps, for a force that can be compressive."""

# Fatigue under a mean stress


def goodman_for_soderberg(formula: str) -> Pitfall:
    advice = "The Soderberg line meets the axis of mean stress at the yield strength."
    return Pitfall(_GOODMAN_FOR_SODERBERG, formula, "use the ultimate strength in the Soderberg line", advice)


def soderberg_for_goodman(formula: str) -> Pitfall:
    advice = "The Goodman line meets the axis of mean stress at the ultimate strength."
    return Pitfall(_SODERBERG_FOR_GOODMAN, formula, "use the yield strength in the Goodman line", advice)


_GOODMAN = "stress_amplitude / endurance_limit + mean_stress / ultimate_strength"
_SODERBERG = "stress_amplitude / endurance_limit + mean_stress / yield_strength"
GOODMAN = Step(
    "goodman_safety_factor",
    f"1 / ({_GOODMAN})",
    "n_G",
    reason="The Goodman line joins the endurance limit to the ultimate strength.",
    law=f"1 / goodman_safety_factor = {_GOODMAN}",
    pitfalls=(soderberg_for_goodman(f"1 / ({_SODERBERG})"),),
    label="Goodman factor of safety",
)
SODERBERG = Step(
    "soderberg_safety_factor",
    f"1 / ({_SODERBERG})",
    "n_S",
    reason="The Soderberg line joins the endurance limit to the yield strength.",
    law=f"1 / soderberg_safety_factor = {_SODERBERG}",
    pitfalls=(goodman_for_soderberg(f"1 / ({_GOODMAN})"),),
    label="Soderberg factor of safety",
)
