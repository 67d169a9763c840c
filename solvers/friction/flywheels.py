"""Flywheels: the inertia that holds a swing of energy within a range of speed."""

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import radius_of

_MOTOR_IGNORED = Mistake("motor-supply-ignored", "concept", "drew all of a working stroke's energy from the flywheel")
_HOLE_AREA = Mistake("hole-area-for-sheared", "concept", "took a punched hole's plan area as the area sheared")
_ONE_STROKE = Mistake("return-stroke-ignored", "concept", "took a press's cycle as one stroke of the punch")
_FROM_REST = Mistake("stored-energy-ignored", "concept", "left out the energy that a flywheel starts with")
_INPUT_IGNORED = Mistake("input-work-ignored", "concept", "left out the work put into a flywheel before its load acts")

_KEEPS_TURNING = Need("speed_fluctuation_coefficient < 2", "the flywheel would stop in each cycle")


def range_as_each_side(formula: str) -> Pitfall:
    advice = "The coefficient covers the whole range, from the minimum speed to the maximum. Half lies on each side."
    return Pitfall(
        SHARED_MISTAKES["fluctuation-halved"], formula, "take the coefficient as the swing to each side", advice
    )


def half_range(formula: str, *, alone: bool = True) -> Pitfall:
    advice = "The fluctuation of energy goes with the whole range of speed. It is Iω² times the whole coefficient."
    return Pitfall(SHARED_MISTAKES["fluctuation-halved"], formula, "use only half of the speed range", advice, alone)


NEEDED_INERTIA = Step(
    "inertia",
    "energy_fluctuation / (speed_fluctuation_coefficient * mean_speed^2)",
    "I",
    "kg*m^2",
    "The fluctuation is the change in kinetic energy, "
    r"$\frac{1}{2}I(\omega_{\text{max}}^2 - \omega_{\text{min}}^2)$. The sum of these two speeds is "
    r"$2\omega$, and their difference is $C_s\omega$.",
    law="energy_fluctuation = inertia * mean_speed^2 * speed_fluctuation_coefficient",
    label="moment of inertia",
    pitfalls=(range_as_each_side("inertia / 2"), half_range("2 * inertia")),
    needs=(_KEEPS_TURNING,),
)

SPEED_RANGE = (
    NEEDED_INERTIA,
    Step(
        "speed_swing",
        "speed_fluctuation_coefficient * mean_speed / 2",
        r"\delta",
        "rad/s",
        r"The whole range of speed is $C_s\omega$. Half of it lies on each side of the mean speed.",
        # The second leaves this step as it is when the inertia alone is worked from half of the range.
        pitfalls=(range_as_each_side("2 * speed_swing"), half_range("speed_swing", alone=False)),
        label="half-range of speed",
    ),
    Step(
        "max_speed",
        "mean_speed + speed_swing",
        r"\omega_{\text{max}}",
        "rad/s",
        "The maximum speed is half of the range above the mean.",
        label="maximum speed",
    ),
    Step(
        "min_speed",
        "mean_speed - speed_swing",
        r"\omega_{\text{min}}",
        "rad/s",
        "The minimum speed is half of the range below the mean.",
        label="minimum speed",
    ),
)

SOLID_DISC = (
    Step(
        "speed_fluctuation_coefficient",
        "2 * speed_tolerance",
        "C_s",
        reason=r"The speed may go $\delta$ above the mean and $\delta$ below it. The coefficient covers the whole "
        "range.",
        label="coefficient of fluctuation of speed",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["fluctuation-halved"],
                "speed_tolerance",
                "take {{ speed_tolerance }} as the whole range of speed",
                "The speed may go that far above the mean and as far below it.",
            ),
        ),
    ),
    NEEDED_INERTIA.but(pitfalls=()),
    radius_of("disc_diameter"),
    Step(
        "mass",
        "2 * inertia / disc_radius^2",
        "m",
        "kg",
        "The mass of a solid disc is spread from its axis to its rim. So it has half the moment of inertia "
        "of a thin ring with the same mass and radius.",
        law="inertia = mass * disc_radius^2 / 2",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["hoop-for-disc"],
                "inertia / disc_radius^2",
                "put all of the mass at the rim",
                "That is a thin hoop. Much of a solid disc is near the axis, where it adds little inertia.",
            ),
        ),
    ),
    Step(
        "thickness",
        "mass / (density * pi * disc_radius^2)",
        "t",
        "mm",
        "The mass is the density times the volume of the disc.",
        law="mass = density * pi * disc_radius^2 * thickness",
    ),
)

PUNCH_PRESS = (
    Step(
        "sheared_area",
        "pi * hole_diameter * plate_thickness",
        "A",
        "mm^2",
        "The punch shears the wall of the hole. Its area is the circumference times the thickness of the plate.",
        pitfalls=(
            Pitfall(
                _HOLE_AREA,
                "pi * hole_diameter^2 / 4",
                "use the area of the punch's face",
                "The metal parts round the edge of the hole, through the plate's thickness.",
            ),
        ),
    ),
    Step(
        "energy_per_hole",
        "energy_per_sheared_area * sheared_area",
        "E",
        "kJ",
        "Each unit of sheared area takes the same energy.",
    ),
    Step(
        "motor_power",
        "energy_per_hole / cycle_time",
        "P",
        "kW",
        "The motor works through the whole cycle to supply the energy for one hole.",
    ),
    Step(
        "cutting_share",
        "plate_thickness / (2 * stroke)",
        "f",
        reason="The punch moves at a constant speed, so times are in proportion to distances. It travels two "
        "strokes in a cycle, and cuts for one thickness of the plate.",
        pitfalls=(
            Pitfall(
                _ONE_STROKE,
                "plate_thickness / stroke",
                "take the cycle as a single stroke",
                "The punch goes down and comes back in each cycle.",
            ),
        ),
        needs=(Need("plate_thickness <= stroke", "the stroke is too short to pass through the plate"),),
        label="fraction of the cycle spent cutting",
    ),
    Step(
        "energy_fluctuation",
        "energy_per_hole * (1 - cutting_share)",
        r"\Delta E",
        "kJ",
        "During the cut, the motor supplies the fraction $f$ of the energy. The flywheel supplies the rest.",
        law="energy_per_hole = cutting_share * energy_per_hole + energy_fluctuation",
        label="fluctuation of energy",
        pitfalls=(
            Pitfall(
                _MOTOR_IGNORED,
                "energy_per_hole",
                "take all of the hole's energy from the flywheel",
                "Take off what the motor supplies while the punch is cutting.",
            ),
        ),
        routes=("energy_per_hole - motor_power * cutting_share * cycle_time",),
    ),
    NEEDED_INERTIA.using(inertia="flywheel_mass", mean_speed="rim_speed").but(
        symbol="m",
        unit="kg",
        reason=r"For any flywheel $\Delta E = I\omega^2 C_s$. With all the mass in the rim, $I\omega^2 = mv^2$.",
        label="mass of the flywheel",
    ),
)


def _change_squared(formula: str) -> Pitfall:
    advice = "Kinetic energy goes as the square of the speed, so its change is ½I(ω₂² − ω₁²), not ½I(ω₂ − ω₁)²."
    if_you = "set the work equal to ½I times the square of the speed's change"
    return Pitfall(SHARED_MISTAKES["speed-change-squared"], formula, if_you, advice)


_BUILDS_ON = "Work changes the kinetic energy that the flywheel has by then."


STEPPED_TORQUES = (
    Step(
        "input_work",
        "input_torque * input_angle",
        "U_i",
        "J",
        "The work of a constant torque is the torque times the angle turned, in radians.",
    ),
    Step(
        "peak_speed",
        "sqrt(start_speed^2 + 2 * input_work / inertia)",
        r"\omega_2",
        "rad/s",
        "The work put in is equal to the gain in kinetic energy.",
        law="input_work = inertia * (peak_speed^2 - start_speed^2) / 2",
        label="speed while it turns freely",
        pitfalls=(
            _change_squared("start_speed + sqrt(2 * input_work / inertia)"),
            Pitfall(_FROM_REST, "sqrt(2 * input_work / inertia)", "start the flywheel from rest", _BUILDS_ON),
        ),
    ),
    Step(
        "output_work",
        "output_torque * output_angle",
        "U_o",
        "J",
        "The work done on the load is its torque times the angle turned, in radians.",
        label="work done on the load",
    ),
    Step(
        "final_speed",
        "sqrt(peak_speed^2 - 2 * output_work / inertia)",
        r"\omega_3",
        "rad/s",
        "The speed does not change while the flywheel turns freely. Then the work done on the load is equal "
        "to the loss of kinetic energy.",
        law="output_work = inertia * (peak_speed^2 - final_speed^2) / 2",
        pitfalls=(
            _change_squared("peak_speed - sqrt(2 * output_work / inertia)"),
            Pitfall(
                _INPUT_IGNORED,
                "sqrt(start_speed^2 - 2 * output_work / inertia)",
                "take the load's work from the starting energy",
                _BUILDS_ON,
            ),
        ),
        routes=("sqrt(start_speed^2 + 2 * (input_work - output_work) / inertia)",),
        needs=(Need("inertia * peak_speed^2 > 2 * output_work", "the load would stop the flywheel"),),
    ),
)
