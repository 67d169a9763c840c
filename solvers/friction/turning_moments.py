"""Turning-moment diagrams: the swing of energy in a cycle of ramps, of harmonics or of tabulated torques."""

from solvers.friction.flywheels import NEEDED_INERTIA, half_range, range_as_each_side
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import INERTIA, POWER

_RAMPS_IGNORED = Mistake("ramps-ignored", "concept", "left the ramps out of an area on a turning-moment diagram")
_AMPLITUDES_ADDED = Mistake("amplitudes-added", "concept", "added the amplitudes of a sine and a cosine")
_ORDER_IGNORED = Mistake("harmonic-order-ignored", "concept", "integrated a torque in 2θ as if it were in θ")
_LOAD_IGNORED = Mistake("load-torque-ignored", "concept", "accelerated a flywheel with the engine's whole torque")
_ONE_TURN = Mistake("two-stroke-cycle", "concept", "took a four-stroke cycle as one turn of the crank")
_ONE_SIDED = Mistake("one-sided-swing", "concept", "measured the energy swing from the start of the cycle")
_MEAN_KEPT = Mistake("mean-torque-not-deducted", "concept", "stored all of a stroke's work in the flywheel")

_POWER = POWER.using(torque="mean_torque", speed="mean_speed")

LOAD_CYCLE = (
    Step(
        "mean_torque",
        "(low_torque + high_torque) / 2",
        "T_m",
        "N*m",
        r"In one cycle of $6\pi$ radians, the motor does as much work as the load takes. That work is the "
        "area under the diagram: two rectangles, and two ramps.",
        law="mean_torque * 6 * pi = low_torque * 2 * pi + high_torque * 2 * pi + 2 * ((low_torque + high_torque) "
        "/ 2) * pi",
        needs=(Need("high_torque > low_torque", "the high torque is not above the low one"),),
    ),
    _POWER,
    Step(
        "energy_fluctuation",
        "(high_torque - mean_torque) * (2 * pi + pi / 2)",
        r"\Delta E",
        "J",
        "The flywheel gives up energy while the load is above the mean. This area of the diagram is a "
        r"rectangle $2\pi$ wide, and two triangles. Each triangle is $\pi/2$ wide, so together they add "
        r"$\pi/2$ to the rectangle's width.",
        label="fluctuation of energy",
        pitfalls=(
            Pitfall(
                _RAMPS_IGNORED,
                "(high_torque - mean_torque) * 2 * pi",
                "count only the turn at the high torque",
                "The load is also above the mean for half of each ramp. Add those two triangles.",
            ),
        ),
    ),
    INERTIA.using(gyration_radius="radius_of_gyration").but(label="moment of inertia"),
    Step(
        "speed_fluctuation_coefficient",
        "energy_fluctuation / (inertia * mean_speed^2)",
        "C_s",
        reason=NEEDED_INERTIA.reason,
        law=NEEDED_INERTIA.law,
        pitfalls=(
            range_as_each_side("speed_fluctuation_coefficient / 2"),
            half_range("2 * speed_fluctuation_coefficient"),
        ),
        needs=NEEDED_INERTIA.needs,
        label="coefficient of fluctuation of speed",
    ),
)

HARMONIC = (
    _POWER,
    Step(
        "amplitude",
        "sqrt(sin_2theta_amplitude^2 + cos_2theta_amplitude^2)",
        "C",
        "N*m",
        r"The terms in $\sin 2\theta$ and $\cos 2\theta$ add up to one sine wave about the mean torque. Their "
        "amplitudes combine like the sides of a right triangle.",
        label="amplitude of the torque",
        pitfalls=(
            Pitfall(
                _AMPLITUDES_ADDED,
                "abs(sin_2theta_amplitude) + abs(cos_2theta_amplitude)",
                "add the two amplitudes",
                "The sine and the cosine peak at different angles, so combine them as the sides of a right triangle.",
            ),
        ),
    ),
    Step(
        "energy_fluctuation",
        "amplitude * 1 rad",
        r"\Delta E",
        "J",
        "The flywheel gains energy while the torque is above the mean. Measure the crank angle $x$ from "
        r"where this begins. The excess torque is then $C\sin 2x$, and it lasts for a quarter of a turn. "
        "The area of this arch is $C$ times one radian.",
        law="energy_fluctuation = integral(amplitude * sin(2 * x), x, 0, pi / 2)",
        label="fluctuation of energy",
        pitfalls=(
            Pitfall(
                _ORDER_IGNORED,
                "2 * amplitude",
                "integrate sin 2θ and cos 2θ without the factor ½",
                "A wave in 2θ stays above its mean for only a quarter of a turn.",
            ),
        ),
    ),
    NEEDED_INERTIA,
    Step(
        "excess_torque",
        "sin_2theta_amplitude * sin(2 * crank_angle) + cos_2theta_amplitude * cos(2 * crank_angle)",
        "T_e",
        "N*m",
        "The load takes the mean torque. Only the rest of the engine's torque acts on the flywheel.",
        pitfalls=(
            Pitfall(
                _LOAD_IGNORED,
                "mean_torque + excess_torque",
                "let the engine's whole torque accelerate the flywheel",
                "The load takes {{ mean_torque }} of it. Only the difference changes the speed.",
            ),
        ),
        signed=True,
    ),
    Step(
        "angular_acceleration",
        "excess_torque / inertia",
        r"\alpha",
        "rad/s^2",
        "Apply Newton's second law to the flywheel.",
        law="excess_torque = inertia * angular_acceleration",
        signed=True,
    ),
)

TABLE_TORQUES = tuple(f"torque_{number}" for number in range(1, 13))
"""The mean torque in each 60° of a four-stroke cycle."""


def _stored_energy(number: int) -> Step:
    gain = f"(torque_{number} - mean_torque) * pi / 3"
    first = (
        r"In each 60°, the flywheel gains the torque above the mean times $\pi/3$ radians. Keep a running "
        "total, from zero at the start. It is zero again at 720°."
    )
    return Step(
        f"energy_{number}",
        gain if number == 1 else f"energy_{number - 1} + {gain}",
        f"E_{{{number}}}",
        "J",
        first if number == 1 else "Add the energy that the flywheel gains in the next 60° to the running total.",
        signed=True,
        label=f"energy stored by {60 * number}°",
        cell=("energy stored in the flywheel", f"at {60 * number}°", ""),
    )


# The twelfth total is zero again, like the one at the start.
_STORED = [_stored_energy(number) for number in range(1, len(TABLE_TORQUES))]
_TOTALS = ", ".join(("0", *(step.name for step in _STORED)))

FOUR_STROKE = (
    Step(
        "work_per_cycle",
        f"({' + '.join(TABLE_TORQUES)}) * pi / 3",
        "U",
        "J",
        "The work is the area under the diagram. Multiply each torque, with its sign, by 60°, which is "
        r"$\pi/3$ radians.",
    ),
    Step(
        "mean_torque",
        "work_per_cycle / (4 * pi)",
        "T_m",
        "N*m",
        "The mean torque does the same work in one cycle. A four-stroke cycle is two turns of the crank, or "
        r"$4\pi$ radians.",
        law="mean_torque * 4 * pi = work_per_cycle",
        pitfalls=(
            Pitfall(
                _ONE_TURN,
                "work_per_cycle / (2 * pi)",
                "spread the cycle's work over one turn",
                "Each of the four strokes takes half a turn.",
            ),
        ),
    ),
    _POWER,
    *_STORED,
    Step(
        "most_energy",
        f"max({_TOTALS})",
        r"E_{\text{max}}",
        "J",
        "The flywheel is fastest where the running total is greatest.",
        signed=True,
        label="maximum stored energy",
    ),
    Step(
        "least_energy",
        f"min({_TOTALS})",
        r"E_{\text{min}}",
        "J",
        "The flywheel is slowest where the running total is least.",
        signed=True,
        label="minimum stored energy",
    ),
    Step(
        "energy_fluctuation",
        "most_energy - least_energy",
        r"\Delta E",
        "J",
        "The fluctuation is the whole change in the stored energy, from its minimum to its maximum.",
        label="fluctuation of energy",
        pitfalls=(
            Pitfall(
                _ONE_SIDED,
                "max(most_energy, -least_energy)",
                "take the largest running total as the fluctuation",
                "The total goes both above and below its starting value. Subtract its minimum from its maximum.",
            ),
            Pitfall(
                _MEAN_KEPT,
                "(torque_7 + torque_8 + torque_9) * pi / 3",
                "take all of the power stroke's work as the fluctuation",
                "The load goes on taking the mean torque meanwhile. The flywheel stores only the excess over it.",
            ),
        ),
    ),
    NEEDED_INERTIA,
)
