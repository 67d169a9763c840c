"""Turning-moment diagrams: the swing of energy in a cycle of ramps, of harmonics or of tabulated torques."""

from solvers.friction.flywheels import NEEDED_INERTIA, half_range, range_as_each_side
from solvers.friction.relations import INERTIA, POWER
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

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
        "The drive supplies the load's mean. The two holds are equally long, and each ramp averages the two levels.",
        needs=(Need("high_torque > low_torque", "the high torque is not above the low one"),),
    ),
    _POWER,
    Step(
        "energy_fluctuation",
        "(high_torque - mean_torque) * (2 * pi + pi / 2)",
        r"\Delta E",
        "J",
        "The load exceeds the drive over the high turn, and over a triangle a quarter of a turn wide on each side.",
        pitfalls=(
            Pitfall(
                _RAMPS_IGNORED,
                "(high_torque - mean_torque) * 2 * pi",
                "count only the turn at the high torque",
                "The load is also above the mean for half of each ramp. Add those two triangles.",
            ),
        ),
    ),
    INERTIA.using(gyration_radius="radius_of_gyration"),
    Step(
        "speed_fluctuation_coefficient",
        "energy_fluctuation / (inertia * mean_speed^2)",
        "C_s",
        reason=NEEDED_INERTIA.reason,
        pitfalls=(
            range_as_each_side("speed_fluctuation_coefficient / 2"),
            half_range("2 * speed_fluctuation_coefficient"),
        ),
        needs=NEEDED_INERTIA.needs,
        label="coefficient of speed fluctuation",
    ),
)

HARMONIC = (
    _POWER,
    Step(
        "amplitude",
        "sqrt(sin_2theta_amplitude^2 + cos_2theta_amplitude^2)",
        "C",
        "N*m",
        "A sine and a cosine of the same angle make one sine wave, whose amplitude is their hypotenuse.",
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
        r"The surplus is the area of one arch of the wave, and an arch of $\sin 2\theta$ has an area of one radian.",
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
        "The steady load takes the mean torque, which leaves the varying terms to act on the flywheel.",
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
        "The net torque on the flywheel is its inertia times its angular acceleration.",
        signed=True,
    ),
)

TABLE_TORQUES = tuple(f"torque_{number}" for number in range(1, 13))
"""The mean torque in each 60° of a four-stroke cycle."""


def _stored_energy(number: int) -> Step:
    gain = f"(torque_{number} - mean_torque) * pi / 3"
    first = r"The flywheel stores the torque's excess over the mean, times the interval of $\pi/3$ radians."
    return Step(
        f"energy_{number}",
        gain if number == 1 else f"energy_{number - 1} + {gain}",
        f"E_{{{number}}}",
        "J",
        first if number == 1 else "Add the next interval's surplus to the running total.",
        signed=True,
        label=f"energy stored by {60 * number}°",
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
        r"The work is the area under the diagram: each torque, with its sign, times $\pi/3$ radians.",
    ),
    Step(
        "mean_torque",
        "work_per_cycle / (4 * pi)",
        "T_m",
        "N*m",
        r"A four-stroke cycle takes two turns of the crank, or $4\pi$ radians.",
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
        label="greatest stored energy",
    ),
    Step(
        "least_energy",
        f"min({_TOTALS})",
        r"E_{\text{min}}",
        "J",
        "The flywheel is slowest where the running total is least.",
        signed=True,
        label="least stored energy",
    ),
    Step(
        "energy_fluctuation",
        "most_energy - least_energy",
        r"\Delta E",
        "J",
        "The fluctuation is the whole swing of the stored energy, from its least to its greatest.",
        pitfalls=(
            Pitfall(
                _ONE_SIDED,
                "max(most_energy, -least_energy)",
                "take the largest running total as the fluctuation",
                "The total goes both above and below its starting value. Take the greatest less the least.",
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
