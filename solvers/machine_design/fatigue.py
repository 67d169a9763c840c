"""Fatigue: design for an infinite life, with or without a mean stress."""

from msgspec.structs import replace

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.machine_design.relations import (
    GOODMAN,
    REVERSING_FORCE,
    SODERBERG,
    goodman_for_soderberg,
    soderberg_for_goodman,
    tresca_for_von_mises,
)
from solvers.mistakes.catalogue import Mistake
from solvers.relations import ROUND_AREA

_KT_FOR_KF = Mistake("kt-for-kf", "concept", "used the stress concentration factor as the fatigue notch factor")
_NOTCH_FORMULA = Mistake("sensitivity-on-whole-kt", "concept", "applied the notch sensitivity to Kt, not to Kt − 1")
_NOTCH_TWICE = Mistake("notch-factor-twice", "concept", "applied a fatigue notch factor twice")
_NOTCH_IGNORED = Mistake("notch-factor-ignored", "concept", "left out a fatigue notch factor")
_GROSS_AREA = Mistake("gross-for-net-area", "concept", "left a hole out of the area that carries the load")
_PEAK_IGNORED = Mistake("yield-checked-below-peak", "concept", "checked for yield at less than the peak stress")
_GOODMAN_FOR_GERBER = Mistake("goodman-for-gerber", "concept", "used the Goodman line for the Gerber parabola")
_MEAN_NOTCH = Mistake("notch-factor-not-on-mean", "concept", "left the notch factors off the mean stresses")

# The endurance limit

SPECIMEN_LIMIT = Step(
    "specimen_limit",
    "0.5 * ultimate_strength",
    "S_e'",
    "MPa",
    "A polished steel specimen lasts for ever at half of its ultimate strength.",
    label="specimen's endurance limit",
)

NOTCHED_PLATE = (
    SPECIMEN_LIMIT,
    Step(
        "surface_factor",
        "surface_coefficient * (ultimate_strength / (1 MPa))^surface_exponent",
        "k_a",
        reason="A rough surface helps cracks to start. The stronger the steel, the more that matters.",
    ),
    Step(
        "endurance_limit",
        "surface_factor * axial_load_factor * reliability_factor * specimen_limit",
        "S_e",
        "MPa",
        "Each factor corrects the specimen's limit for one way in which the plate differs from it.",
    ),
    Step(
        "fatigue_notch_factor",
        "1 + notch_sensitivity * (stress_concentration_factor - 1)",
        "K_f",
        reason="In fatigue, the material feels only the share $q$ of the extra stress at the hole.",
        pitfalls=(
            Pitfall(
                _KT_FOR_KF,
                "stress_concentration_factor",
                "use the whole stress concentration factor",
                "Reduce it by the notch sensitivity: Kf = 1 + q(Kt − 1).",
            ),
            Pitfall(
                _NOTCH_FORMULA,
                "notch_sensitivity * stress_concentration_factor",
                "multiply the whole stress concentration factor by the notch sensitivity",
                "The sensitivity applies only to the extra stress: Kf = 1 + q(Kt − 1).",
            ),
        ),
    ),
    Step(
        "net_area",
        "(plate_width - hole_diameter) * plate_thickness",
        "A",
        "mm^2",
        "The smallest section is the one through the centre of the hole.",
        pitfalls=(
            Pitfall(
                _GROSS_AREA,
                "plate_width * plate_thickness",
                "use the plate's whole section",
                "This notch factor goes with the stress on the net section. Take the hole off the width.",
            ),
        ),
        needs=(Need("plate_width > hole_diameter", "the hole is as wide as the plate"),),
    ),
    Step(
        "force_amplitude",
        "endurance_limit * net_area / (fatigue_notch_factor * safety_factor)",
        "F_a",
        "kN",
        "The stress amplitude at the hole may reach the endurance limit divided by the factor of safety.",
        law="fatigue_notch_factor * force_amplitude / net_area = endurance_limit / safety_factor",
        pitfalls=(
            Pitfall(
                _NOTCH_TWICE,
                "force_amplitude / fatigue_notch_factor",
                "apply the notch factor to both the stress and the endurance limit",
                "Either raise the stress by it or lower the limit by it, but not both.",
            ),
            Pitfall(
                _NOTCH_IGNORED,
                "force_amplitude * fatigue_notch_factor",
                "leave the notch factor out of the stress",
                "A crack starts at the edge of the hole, where the stress is Kf times the nominal stress.",
            ),
            Pitfall(
                SHARED_MISTAKES["safety-factor-ignored"],
                "force_amplitude * safety_factor",
                "leave out the factor of safety",
                "Divide the endurance limit by the factor of safety.",
            ),
            Pitfall(
                SHARED_MISTAKES["range-as-amplitude"],
                "2 * force_amplitude",
                "give the whole range of the force",
                "The force swings between plus and minus its amplitude, so the amplitude is half of the range.",
            ),
        ),
    ),
)

# A mean stress as well


def _yield_below_peak(stress: str, words: str) -> Pitfall:
    advice = "The bar yields at the peak of the cycle, which is the mean stress plus the amplitude."
    return Pitfall(_PEAK_IGNORED, f"yield_strength / {stress}", f"check for yield at the {words} alone", advice)


FLUCTUATING_BAR = (
    ROUND_AREA,
    *REVERSING_FORCE,
    Step(
        "mean_stress",
        "mean_force / area",
        r"\sigma_m",
        "MPa",
        "An axial force is spread evenly over the section.",
        needs=(Need("mean_force >= 0 N", "the mean force is compressive, so these fatigue lines do not apply"),),
        signed=True,
    ),
    Step(
        "stress_amplitude",
        "force_amplitude / area",
        r"\sigma_a",
        "MPa",
        "The stress swings about its mean as the force does.",
        signed=True,
    ),
    GOODMAN,
    SODERBERG,
    Step(
        "yield_safety_factor",
        "yield_strength / (mean_stress + stress_amplitude)",
        "n_y",
        reason="The bar yields on the first cycle if the peak stress reaches the yield strength.",
        routes=("yield_strength * area / max_force",),
        pitfalls=(_yield_below_peak("mean_stress", "mean stress"), _yield_below_peak("stress_amplitude", "amplitude")),
        label="factor of safety against yield",
    ),
)


def _combined_load(kind: str, symbol: str, reason: str, *pitfalls: Pitfall) -> Step:
    """The moment and the torque of one kind, as the single load that gives their von Mises stress."""
    moment, torque = f"(bending_notch_factor * {kind}_moment)^2", f"(torsion_notch_factor * {kind}_torque)^2"
    return Step(
        f"{kind}_load",
        f"sqrt(4 * {moment} + 3 * {torque})",
        symbol,
        "N*m",
        reason,
        pitfalls=(replace(tresca_for_von_mises(f"sqrt(4 * {moment} + 4 * {torque})"), alone=False), *pitfalls),
        signed=True,
        label=f"combined {kind} load",
    )


def _on_line(mean_term: str) -> str:
    """The diameter by a straight failure line."""
    return f"(16 * safety_factor * (alternating_term + {mean_term}) / pi)^(1/3)"


def _line_law(diameter: str, mean_term: str) -> str:
    return f"1 / safety_factor = 16 * (alternating_term + {mean_term}) / (pi * {diameter}^3)"


def _term(name: str, formula: str, symbol: str, reason: str, label: str) -> Step:
    return Step(name, formula, symbol, "mm^3", reason, signed=True, label=label)


SHAFT = (
    _combined_load(
        "alternating",
        "A",
        r"The stresses at the notch are $\sigma = 32 K_f M/(\pi d^3)$ and $\tau = 16 K_{fs} T/(\pi d^3)$. "
        r"So the alternating von Mises stress is $\sigma_a' = \sqrt{\sigma_a^2 + 3\tau_a^2} = 16A/(\pi d^3)$.",
    ),
    _combined_load(
        "mean",
        "B",
        r"In the same way, the mean von Mises stress is $\sigma_m' = 16B/(\pi d^3)$.",
        Pitfall(
            _MEAN_NOTCH,
            "sqrt(4 * mean_moment^2 + 3 * mean_torque^2)",
            "leave the notch factors off the mean stresses",
            "Some books do so. Here each notch factor multiplies both the alternating and the mean stress of its kind.",
        ),
    ),
    _term(
        "alternating_term",
        "alternating_load / endurance_limit",
        "u",
        "All three criteria compare the alternating stress with the endurance limit.",
        "alternating term",
    ),
    _term(
        "ultimate_term",
        "mean_load / ultimate_strength",
        "v",
        "Goodman and Gerber compare the mean stress with the ultimate strength.",
        "mean term for Goodman and Gerber",
    ),
    _term(
        "yield_term",
        "mean_load / yield_strength",
        "w",
        "Soderberg compares the mean stress with the yield strength.",
        "mean term for Soderberg",
    ),
    Step(
        "goodman_diameter",
        _on_line("ultimate_term"),
        "d_1",
        "mm",
        r"On the Goodman line, $\sigma_a'/S_e + \sigma_m'/S_{ut} = 1/n$.",
        law=_line_law("goodman_diameter", "ultimate_term"),
        pitfalls=(soderberg_for_goodman(_on_line("yield_term")),),
        label="Goodman diameter",
    ),
    Step(
        "soderberg_diameter",
        _on_line("yield_term"),
        "d_2",
        "mm",
        r"On the Soderberg line, $\sigma_a'/S_e + \sigma_m'/S_y = 1/n$.",
        law=_line_law("soderberg_diameter", "yield_term"),
        pitfalls=(goodman_for_soderberg(_on_line("ultimate_term")),),
        label="Soderberg diameter",
    ),
    Step(
        "gerber_diameter",
        "(8 * safety_factor * (alternating_term + sqrt(alternating_term^2 + 4 * ultimate_term^2)) / pi)^(1/3)",
        "d_3",
        "mm",
        r"On the Gerber parabola, $n\sigma_a'/S_e + (n\sigma_m'/S_{ut})^2 = 1$. "
        "This is a quadratic in the cube of the diameter. Take its positive root.",
        pitfalls=(
            Pitfall(
                _GOODMAN_FOR_GERBER,
                _on_line("ultimate_term"),
                "use the Goodman line in place of the Gerber parabola",
                "In Gerber's criterion, the term for the mean stress is squared.",
            ),
        ),
        label="Gerber diameter",
    ),
)
