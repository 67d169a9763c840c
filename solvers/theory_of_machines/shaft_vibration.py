"""The natural frequencies of a light shaft that carries heavy bodies, and its whirling."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.mistakes.catalogue import Mistake
from solvers.relations import INERTIA, ROUND_AREA

_AREA_MOMENTS = SHARED_MISTAKES["polar-axial-swapped"]
_ENDS = Mistake("shaft-ends-misjudged", "concept", "confused simply supported ends with built-in ends")
_ONE_LENGTH = Mistake("one-shaft-length-only", "concept", "counted the stiffness of a shaft on one side of a body")
_IN_SERIES = Mistake("shaft-lengths-in-series", "concept", "put two lengths of shaft in series that act in parallel")
_CENTRAL = Mistake("load-taken-as-central", "concept", "used the deflection of a central load for one off centre")
_ONE_LOAD = Mistake("largest-deflection-only", "concept", "found a shaft's frequency from only one of its loads")
_ECCENTRICITY = Mistake("whirl-limits-swapped", "concept", "swapped the signs for whirling below and above resonance")

_SECOND_MOMENT = Step(
    "second_moment",
    "pi * shaft_diameter^4 / 64",
    "I",
    "mm^4",
    "Bending depends on the second moment of area about a diameter.",
    pitfalls=(
        Pitfall(
            _AREA_MOMENTS,
            "2 * second_moment",
            "use πd⁴/32 for bending",
            "That is the polar moment J, which is for twisting. Bending takes I = πd⁴/64.",
        ),
    ),
    label="second moment of area",
)


def _simply_supported(formula: str) -> Pitfall:
    advice = "Both ends are held so that they cannot tilt. That makes the shaft stiffer than on simple supports."
    return Pitfall(_ENDS, formula, "treat the shaft as simply supported", advice)


def _in_parallel(name: str, rigidity: str, symbol: str, unit: str, reason: str) -> Step:
    """Add the stiffnesses of the two lengths of shaft, one on each side of the flywheel."""
    advice = "The flywheel moves the ends of both lengths by the same amount, so their stiffnesses add."
    return Step(
        name,
        f"{rigidity} * (1 / first_length + 1 / second_length)",
        symbol,
        unit,
        reason,
        pitfalls=(
            Pitfall(_ONE_LENGTH, f"{rigidity} / first_length", "count only the first length of shaft", advice),
            Pitfall(_ONE_LENGTH, f"{rigidity} / second_length", "count only the second length of shaft", advice),
            Pitfall(_IN_SERIES, f"{rigidity} / span", "treat the whole length as one spring", advice),
        ),
    )


def _frequency(kind: str, symbol: str, inertia: str, reason: str) -> Step:
    return Step(f"{kind}_frequency", f"1 / (2 * pi) * sqrt({kind}_stiffness / {inertia})", symbol, "Hz", reason)


BUILT_IN = (
    ROUND_AREA.using(diameter="shaft_diameter"),
    _in_parallel(
        "longitudinal_stiffness",
        "area * youngs_modulus",
        "s_l",
        "N/m",
        "One length stretches as much as the other shortens. So they act in parallel, each with the stiffness $AE/l$.",
    ),
    _frequency(
        "longitudinal",
        "f_l",
        "flywheel_mass",
        r"A mass on a spring has $\omega_n = \sqrt{s/m}$, and one cycle is $2\pi$ radians.",
    ),
    _SECOND_MOMENT,
    Step("span", "first_length + second_length", "L", "mm", "Add the two lengths."),
    Step(
        "transverse_stiffness",
        "3 * youngs_modulus * second_moment * span^3 / (first_length^3 * second_length^3)",
        "s_b",
        "N/m",
        "A beam with built-in ends deflects by $Wa^3b^3/3EIL^3$ under a load $W$. The stiffness is the load over "
        "that deflection.",
        pitfalls=(
            _simply_supported("3 * youngs_modulus * second_moment * span / (first_length^2 * second_length^2)"),
            Pitfall(
                _CENTRAL,
                "192 * youngs_modulus * second_moment / span^3",
                "put the flywheel at mid-span",
                "The shaft is stiffer nearer to an end. Use the deflection for a load at a from one end.",
            ),
        ),
    ),
    _frequency("transverse", "f_b", "flywheel_mass", "The same mass now moves on the shaft's stiffness in bending."),
    Step(
        "polar_moment",
        "pi * shaft_diameter^4 / 32",
        "J",
        "mm^4",
        "Twisting depends on the polar second moment of area.",
        pitfalls=(
            Pitfall(
                _AREA_MOMENTS,
                "polar_moment / 2",
                "use πd⁴/64 for twisting",
                "That is I, which is for bending. Twisting takes the polar moment J = πd⁴/32.",
            ),
        ),
        label="polar second moment of area",
    ),
    _in_parallel(
        "torsional_stiffness",
        "shear_modulus * polar_moment",
        "s_t",
        "N*m/rad",
        "Both lengths twist through the flywheel's angle. So they act in parallel, each with the stiffness $GJ/l$.",
    ),
    INERTIA.using(mass="flywheel_mass").but(symbol="I_f"),
    _frequency("torsional", "f_t", "inertia", "In twisting, the moment of inertia takes the place of the mass."),
)


def _deflection(load: str, mark: int, reason: str) -> Step:
    name, near = f"{load}_deflection", f"{load}_position"
    rigidity = "youngs_modulus * second_moment"
    return Step(
        name,
        f"{load}_load * {near}^2 * (span - {near})^2 / (3 * {rigidity} * span)",
        rf"\delta_{mark}",
        "mm",
        reason,
        pitfalls=(
            Pitfall(
                _ENDS,
                f"{name} * {near} * (span - {near}) / span^2",
                "treat the ends as built in",
                "The ends are simply supported, so they are free to tilt.",
                alone=False,
            ),
            Pitfall(
                _CENTRAL,
                f"{load}_load * span^3 / (48 * {rigidity})",
                "use WL³/48EI",
                "That is for a load at mid-span. Use the deflection for a load at a from one end.",
                alone=False,
            ),
        ),
        needs=(Need(f"{near} <= span", f"the {load} load is beyond the end of the shaft"),),
        signed=True,
    )


DUNKERLEY = (
    _SECOND_MOMENT,
    _deflection("first", 1, "This is the deflection of a simply supported beam under one load, at that load."),
    _deflection("second", 2, "Now let the second load act alone."),
    _deflection("third", 3, "Now let the third load act alone."),
    Step(
        "natural_frequency",
        "1 / (2 * pi) * sqrt(g / (first_deflection + second_deflection + third_deflection))",
        "f",
        "Hz",
        r"Each body alone would have $\omega^2 = g/\delta$. Dunkerley's rule adds their values of $1/\omega^2$.",
        law="1 / (2 * pi * natural_frequency)^2 = (first_deflection + second_deflection + third_deflection) / g",
        pitfalls=(
            Pitfall(
                _ONE_LOAD,
                "sqrt(g / max(first_deflection, second_deflection, third_deflection)) / (2 * pi)",
                "use only the largest deflection",
                "Every body lowers the frequency. Add all three deflections.",
            ),
        ),
    ),
)


def _unsafe_speed(end: str, mark: int, sign: str, reason: str) -> Step:
    name, other_sign = f"{end}_unsafe_speed", "+" if sign == "-" else "-"
    return Step(
        name,
        f"critical_speed / sqrt(1 {sign} eccentricity / allowable_deflection)",
        f"N_{mark}",
        "rpm",
        reason,
        law=f"{name}^2 * (allowable_deflection {sign} eccentricity) = critical_speed^2 * allowable_deflection",
        pitfalls=(
            Pitfall(
                _ECCENTRICITY,
                f"critical_speed / sqrt(1 {other_sign} eccentricity / allowable_deflection)",
                "give the eccentricity the wrong sign",
                "The centre of mass runs at y + e below the critical speed, and at y − e above it.",
            ),
        ),
        needs=(Need("eccentricity < allowable_deflection", "no speed above the critical speed is safe"),),
    )


WHIRLING = (
    _SECOND_MOMENT,
    Step(
        "stiffness",
        "192 * youngs_modulus * second_moment / span^3",
        "k",
        "N/mm",
        "A beam with built-in ends deflects by $WL^3/192EI$ under a central load $W$.",
        pitfalls=(_simply_supported("stiffness / 4"),),
    ),
    Step(
        "critical_speed",
        "sqrt(stiffness / disc_mass)",
        "N_c",
        "rpm",
        "A shaft whirls when it turns at its natural frequency in bending.",
    ),
    Step(
        "allowable_moment",
        "2 * allowable_stress * second_moment / shaft_diameter",
        "M",
        "N*m",
        "The bending stress is greatest at the surface, half a diameter from the axis.",
        law="allowable_stress = allowable_moment * (shaft_diameter / 2) / second_moment",
        label="allowable bending moment",
    ),
    Step(
        "allowable_load",
        "8 * allowable_moment / span",
        "W",
        "N",
        "With built-in ends and a central load, the moment is greatest at the ends and at mid-span.",
        law="allowable_moment = allowable_load * span / 8",
        pitfalls=(_simply_supported("allowable_load / 2"),),
        label="allowable central load",
    ),
    Step(
        "allowable_deflection",
        "allowable_load / stiffness",
        "y",
        "mm",
        "The shaft acts as a spring.",
        law="allowable_load = stiffness * allowable_deflection",
    ),
    _unsafe_speed(
        "lower",
        1,
        "+",
        r"Below the critical speed the centre of mass runs outside the shaft's centre, so $m\omega^2(y + e) = ky$. "
        r"Put $k/m = \omega_c^2$.",
    ),
    _unsafe_speed(
        "upper",
        2,
        "-",
        r"Above the critical speed the centre of mass runs inside the shaft's centre, so $m\omega^2(y - e) = ky$.",
    ),
)
