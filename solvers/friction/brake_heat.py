"""The energy that a brake absorbs, and how hot it gets."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_HEIGHT_IGNORED = Mistake("height-loss-ignored", "concept", "left out the height that a load loses while it stops")
_ROTATION_IGNORED = Mistake("rotating-energy-ignored", "concept", "left out the kinetic energy of the rotating parts")
_NOT_SHARED = Mistake("energy-not-shared", "concept", "gave one brake the energy that several share")
_FULL_SPEED = Mistake("top-speed-for-mean", "concept", "took the first speed as lasting for the whole of a stop")
_STILL_AIR = Mistake("ventilation-ignored", "concept", "left the ventilation factor out of a brake's cooling")
_FIRST_STOP = Mistake("heat-build-up-ignored", "concept", "let a brake cool completely between stops")
_NO_AMBIENT = Mistake("ambient-ignored", "concept", "gave the excess over the surroundings as the temperature")

_ROTATING_ENERGY = Step(
    "rotating_energy",
    "inertia * speed^2 / 2",
    "E_r",
    "kJ",
    "A rotating body's kinetic energy is half its inertia times the square of its speed, in rad/s.",
)
_MOVING_ENERGY = Step(
    "moving_energy",
    "mass * speed^2 / 2",
    "E_t",
    "kJ",
    "A moving mass's kinetic energy is half the mass times the square of its speed.",
    label="kinetic energy of translation",
)
_TEMPERATURE_RISE = Step(
    "temperature_rise",
    "energy / (heated_mass * specific_heat)",
    r"\Delta T",
    "delta_degC",
    "A stop is too short for much heat to escape, so all of its energy warms the metal.",
    law="energy = heated_mass * specific_heat * temperature_rise",
)

HOIST = (
    Step(
        "drum_speed",
        "lowering_speed / drum_radius",
        r"\omega",
        "rad/s",
        "The rope does not slip, so the drum's rim moves at the speed of the load.",
        law="lowering_speed = drum_speed * drum_radius",
        label="drum's angular speed",
    ),
    _MOVING_ENERGY.using(mass="load_mass", speed="lowering_speed").but(label="load's kinetic energy"),
    _ROTATING_ENERGY.using(inertia="drum_inertia", speed="drum_speed").but(label="drum's kinetic energy", signed=True),
    Step(
        "kinetic_energy",
        "moving_energy + rotating_energy",
        "E_k",
        "kJ",
        "The load and the drum both have to be stopped.",
        pitfalls=(
            Pitfall(
                _ROTATION_IGNORED,
                "moving_energy",
                "leave out the drum's kinetic energy",
                "The drum is turning too, and the brake has to stop it.",
            ),
        ),
    ),
    Step(
        "energy_absorbed",
        "kinetic_energy + load_mass * g * stopping_distance",
        "E",
        "kJ",
        "The load goes on falling while it slows, so the brake also takes the potential energy that it loses.",
        pitfalls=(
            Pitfall(
                _HEIGHT_IGNORED,
                "kinetic_energy",
                "count only the kinetic energy",
                "Gravity goes on doing work while the load falls the last {{ stopping_distance }}.",
            ),
        ),
    ),
)

VEHICLE = (
    Step(
        "stopping_distance",
        "speed * stopping_time / 2",
        "s",
        "m",
        "The deceleration is uniform, so the mean speed is half of the initial speed.",
        pitfalls=(
            Pitfall(
                _FULL_SPEED,
                "speed * stopping_time",
                "let the car keep its {{ speed }} for the whole stop",
                "The speed falls steadily to zero, so use its mean.",
            ),
        ),
    ),
    _MOVING_ENERGY.using(mass="vehicle_mass"),
    Step(
        "total_energy",
        "(1 + rotating_energy_fraction) * moving_energy",
        "E",
        "kJ",
        "The brakes must also stop the rotating parts, so add their kinetic energy.",
        pitfalls=(
            Pitfall(
                _ROTATION_IGNORED,
                "moving_energy",
                "leave out the rotating parts",
                "Their kinetic energy also ends in the brakes, so add it to that of translation.",
            ),
        ),
    ),
    Step(
        "energy_per_brake",
        "total_energy / brake_count",
        "E_b",
        "J",
        "The brakes share the energy equally.",
        pitfalls=(
            Pitfall(
                _NOT_SHARED,
                "total_energy",
                "give all of the energy to one brake",
                "There are {{ brake_count }} brakes, and each takes an equal share.",
            ),
        ),
    ),
    Step(
        "turned_angle",
        "stopping_distance / wheel_radius",
        r"\theta",
        "rad",
        "The tyres roll without skidding, so the distance is the arc through which each wheel turns.",
        law="stopping_distance = wheel_radius * turned_angle",
        label="angle turned",
    ),
    Step(
        "torque_per_brake",
        "energy_per_brake / turned_angle",
        "T_b",
        "N*m",
        "The work done against the braking torque equals the energy that the brake absorbs.",
        law="energy_per_brake = torque_per_brake * turned_angle",
    ),
    _TEMPERATURE_RISE.using(energy="energy_per_brake", heated_mass="drum_mass"),
)

TEMPERATURE_CYCLE = (
    _ROTATING_ENERGY.using(rotating_energy="energy_per_stop").but(symbol="E", unit="Btu"),
    _TEMPERATURE_RISE.using(energy="energy_per_stop").but(unit="delta_degF"),
    Step(
        "overall_coefficient",
        "radiation_coefficient + ventilation_factor * convection_coefficient",
        "h",
        "Btu/(in^2*s*delta_degF)",
        "Radiation and convection work side by side, and moving air helps only the convection.",
        pitfalls=(
            Pitfall(
                _STILL_AIR,
                "radiation_coefficient + convection_coefficient",
                "leave out the ventilation factor",
                "The convection coefficient is for still air: multiply it by {{ ventilation_factor }}.",
            ),
        ),
        label="overall heat-transfer coefficient",
    ),
    Step(
        "cooling_constant",
        "overall_coefficient * cooling_area / (heated_mass * specific_heat)",
        r"\beta",
        "1/s",
        r"By Newton's law of cooling, $mc\,\text{d}T/\text{d}t = -hA(T - T_a)$. So $T - T_a$ decays as $e^{-\beta t}$.",
        law="heated_mass * specific_heat * cooling_constant = overall_coefficient * cooling_area",
    ),
    Step(
        "peak_excess",
        "temperature_rise / (1 - exp(-cooling_constant * stop_interval))",
        r"\theta_{\text{max}}",
        "delta_degF",
        "In a steady cycle, the disc cools between two stops by exactly as much as one stop heats it.",
        law="peak_excess - peak_excess * exp(-cooling_constant * stop_interval) = temperature_rise",
        pitfalls=(
            Pitfall(
                _FIRST_STOP,
                "temperature_rise",
                "start each stop from the temperature of the air",
                "The brake is still warm when the next stop comes, so the heat builds up until the cycle settles.",
            ),
        ),
        needs=(Need("stop_interval > 0", "the brake has no time to cool"),),
        label="greatest excess over the air's temperature",
    ),
    Step(
        "max_temperature",
        "ambient_temperature + peak_excess",
        r"T_{\text{max}}",
        "degF",
        "The brake is hottest just after a stop, when its excess over the air is greatest.",
        pitfalls=(
            Pitfall(
                _NO_AMBIENT,
                "0 degF + peak_excess",
                "give the excess over the air as the temperature",
                "Newton's law gives only how much hotter the brake is than the air. Add {{ ambient_temperature }}.",
            ),
        ),
        label="highest temperature",
    ),
    Step(
        "min_temperature",
        "max_temperature - temperature_rise",
        r"T_{\text{min}}",
        "degF",
        "The brake is coolest just before a stop. That stop then heats it to its highest temperature.",
        routes=(
            "ambient_temperature + (max_temperature - ambient_temperature) * exp(-cooling_constant * stop_interval)",
        ),
        label="lowest temperature",
    ),
)
