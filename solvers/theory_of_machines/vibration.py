"""Free and forced vibration of a mass on a spring, with viscous damping."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_HERTZ = Mistake("hertz-for-angular-frequency", "slip", "used a frequency in Hz where one in rad/s belongs")
_CRITICAL = Mistake("critical-damping-halved", "slip", "left the 2 out of the critical damping coefficient")
_UNDAMPED = Mistake("damping-ignored", "concept", "left the damping out of a vibration")
_LIGHT = Mistake("light-damping-assumed", "concept", "took the logarithmic decrement as 2πζ where damping is heavy")
_PEAKS_INVERTED = Mistake("later-peak-over-earlier", "slip", "divided a decaying peak by the one before it")
_STATIC = Mistake("static-deflection-as-amplitude", "concept", "gave the static deflection as a forced amplitude")
_QUADRANT = Mistake("phase-lag-quadrant", "concept", "left a phase lag below 90° above resonance")
_MAGNIFICATION = Mistake("magnification-as-transmissibility", "concept", "left out the force that a damper transmits")
_FORCES_ADDED = Mistake("spring-and-damper-in-phase", "concept", "added a spring's and a damper's forces as scalars")

_NATURAL_FREQUENCY = Step(
    "natural_angular_frequency",
    "sqrt(stiffness / mass)",
    r"\omega_n",
    "rad/s",
    r"Without damping, Newton's second law gives $m\ddot x + kx = 0$. This is simple harmonic motion.",
    pitfalls=(
        Pitfall(
            _HERTZ,
            "natural_angular_frequency / (2 * pi)",
            "work with the natural frequency in Hz",
            "√(k/m) is already in rad/s, which is the unit that is needed here. Do not divide it by 2π.",
        ),
    ),
)

DAMPED = (
    Step(
        "critical_damping",
        "2 * sqrt(stiffness * mass)",
        "c_c",
        "N*s/m",
        r"Newton's second law gives $m\ddot x + c\dot x + kx = 0$. The mass just fails to oscillate when "
        "$ms^2 + cs + k = 0$ has equal roots.",
        law="critical_damping^2 = 4 * stiffness * mass",
        pitfalls=(Pitfall(_CRITICAL, "critical_damping / 2", "leave out the 2", "Equal roots need c² = 4km."),),
        label="critical damping coefficient",
    ),
    Step(
        "damping_ratio",
        "damping_coefficient / critical_damping",
        r"\zeta",
        reason="Compare the actual damping with the critical damping.",
        needs=(Need("damping_coefficient < critical_damping", "the damping is so heavy that nothing oscillates"),),
        signed=True,
    ),
    _NATURAL_FREQUENCY,
    Step(
        "damped_angular_frequency",
        "natural_angular_frequency * sqrt(1 - damping_ratio^2)",
        r"\omega_d",
        "rad/s",
        r"The roots are $s = -\zeta\omega_n \pm i\omega_d$. Their imaginary part is the frequency of the motion.",
        pitfalls=(
            Pitfall(
                _UNDAMPED,
                "natural_angular_frequency",
                "give the undamped natural frequency",
                "Damping slows the oscillation, by the factor √(1 − ζ²).",
            ),
        ),
    ),
    Step(
        "logarithmic_decrement",
        "2 * pi * damping_ratio / sqrt(1 - damping_ratio^2)",
        r"\delta",
        reason=r"The peaks decay as $e^{-\zeta\omega_n t}$, and one cycle takes $2\pi/\omega_d$.",
        pitfalls=(
            Pitfall(
                _LIGHT,
                "2 * pi * damping_ratio",
                "use δ = 2πζ",
                "That holds only for light damping. Divide by √(1 − ζ²), as the statement asks.",
            ),
        ),
        signed=True,
    ),
    Step(
        "amplitude_ratio",
        "exp(logarithmic_decrement)",
        "q",
        reason="The decrement is the natural logarithm of one peak over the next.",
        law="logarithmic_decrement = ln(amplitude_ratio)",
        pitfalls=(
            Pitfall(
                _PEAKS_INVERTED,
                "1 / amplitude_ratio",
                "divide the later peak by the earlier one",
                "The earlier peak goes on top, so the ratio is more than 1.",
            ),
        ),
    ),
)

FORCED = (
    _NATURAL_FREQUENCY,
    Step(
        "frequency_ratio",
        "forcing_angular_frequency / natural_angular_frequency",
        "r",
        reason="The response depends on how near the forcing is to resonance.",
    ),
    Step(
        "elastic_term",
        "1 - frequency_ratio^2",
        "A",
        reason=r"The spring's force $kX$ and the inertia force $m\omega^2 X$ oppose each other. Divide their "
        "difference by $kX$.",
        signed=True,
        label="spring and inertia term",
    ),
    Step(
        "damping_term",
        "2 * damping_ratio * frequency_ratio",
        "B",
        reason=r"The damper's force $c\omega X$ is a quarter of a cycle from both. Divide it by $kX$ too.",
        signed=True,
    ),
    Step(
        "magnification",
        "1 / sqrt(elastic_term^2 + damping_term^2)",
        "M",
        reason="The applied force balances those two at right angles: $F_0 = kX\\sqrt{A^2 + B^2}$. The "
        "magnification is the amplitude $X$ over the static deflection $F_0/k$.",
        pitfalls=(
            Pitfall(
                _UNDAMPED,
                "1 / abs(elastic_term)",
                "leave the damping out of the magnification",
                "The damper resists the motion too. Keep the term (2ζr)² under the root.",
            ),
        ),
        needs=(Need("elastic_term != 0 or damping_term > 0", "at resonance with no damping there is no steady state"),),
        label="magnification factor",
    ),
    Step(
        "amplitude",
        "magnification * force_amplitude / stiffness",
        "X",
        "mm",
        "Multiply the static deflection by the magnification factor.",
        pitfalls=(
            Pitfall(
                _STATIC,
                "force_amplitude / stiffness",
                "divide the force by the stiffness and stop",
                "That is the deflection under a steady force. Multiply it by the magnification factor.",
            ),
        ),
    ),
    Step(
        "phase_lag",
        "if(elastic_term > 0, atan(damping_term / elastic_term),"
        " if(elastic_term < 0, 180 deg - atan(damping_term / abs(elastic_term)), 90 deg))",
        r"\phi",
        "deg",
        r"In the polygon of forces, $\tan\phi = B/A$. The sign of $A$ gives the quadrant.",
        cases=(
            "The machine runs below resonance, so the lag is less than 90°.",
            "The machine runs above resonance, so the lag is more than 90°.",
            "The machine runs at resonance, where the applied force balances the damper alone.",
        ),
        pitfalls=(
            Pitfall(
                _QUADRANT,
                "atan(damping_term / abs(elastic_term))",
                "leave the lag in the first quadrant",
                "Above resonance 1 − r² is negative, so the lag lies between 90° and 180°.",
            ),
            Pitfall(
                _QUADRANT,
                "atan(damping_term / elastic_term)",
                "take the calculator's negative angle as the lag",
                "Above resonance 1 − r² is negative, so the lag lies between 90° and 180°. Add 180°.",
            ),
        ),
        signed=True,
    ),
    Step(
        "transmissibility",
        "magnification * sqrt(1 + damping_term^2)",
        r"\epsilon",
        reason=r"The floor feels $kX$ from the springs and $c\omega X$ from the dampers, a quarter of a cycle apart. "
        "Divide their resultant by $F_0$.",
        pitfalls=(
            Pitfall(
                _MAGNIFICATION,
                "magnification",
                "give the magnification factor",
                "That counts only the springs. The dampers push on the floor too, so multiply by √(1 + (2ζr)²).",
            ),
            Pitfall(
                _FORCES_ADDED,
                "magnification * (1 + damping_term)",
                "add the peak forces of the springs and the dampers",
                "They peak a quarter of a cycle apart, so add them as vectors at right angles.",
            ),
        ),
    ),
    Step(
        "transmitted_force",
        "transmissibility * force_amplitude",
        "F_T",
        "N",
        "The transmissibility is the force on the floor for each newton that is applied.",
    ),
)
