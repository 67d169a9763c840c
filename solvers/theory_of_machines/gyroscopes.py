"""Gyroscopic couples on a ship and on a two-wheeler."""

from solvers.graph.steps import Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import INERTIA

_SWING = Mistake("swing-for-amplitude", "concept", "confused the amplitude of a pitching motion with its whole swing")
_FREQUENCY = Mistake("pitch-frequency-as-precession", "concept", "took the frequency of pitching as its velocity")
_ONE_WHEEL = Mistake("one-wheel-only", "concept", "counted the spin of only one of two wheels")
_GEARING = Mistake("engine-gearing-misapplied", "concept", "did not multiply an engine's spin by the gear ratio once")
_ENGINE_SENSE = Mistake("engine-spin-reversed", "concept", "set an engine's spin against that of the wheels")
_NO_GYROSCOPE = Mistake("gyroscopic-couple-ignored", "concept", "left the gyroscopic couple out of an angle of heel")
_COUPLE_SENSE = Mistake("gyroscopic-couple-reversed", "concept", "took the couple on a rotor for that on its frame")

_TURNING = Step(
    "precession",
    "road_speed / turn_radius",
    r"\omega_p",
    "rad/s",
    "The axis of spin turns with the vehicle as it goes round the curve.",
    label="rate of precession",
)


def _swing_mistakes(name: str) -> tuple[Pitfall, ...]:
    advice = "The amplitude is the angle to one side of the horizontal, and that is {{ pitch_amplitude }}."
    return (
        Pitfall(_SWING, f"2 * {name}", "use the whole swing as the amplitude", advice),
        Pitfall(_SWING, f"{name} / 2", "halve the amplitude, as if it were the whole swing", advice),
    )


SHIP = (
    INERTIA.using(mass="rotor_mass"),
    _TURNING.using(road_speed="ship_speed").but(reason="The rotor's axis turns with the ship round the curve."),
    Step(
        "steering_couple",
        "inertia * rotor_speed * precession",
        "C_s",
        "kN*m",
        r"The angular momentum $I\omega$ keeps its size, but turns at $\omega_p$. The couple is its rate of change.",
    ),
    Step(
        "pitch_frequency",
        "2 * pi / pitch_period",
        r"\omega_0",
        "rad/s",
        r"The pitch angle is $\phi\sin\omega_0 t$, and one cycle takes one period.",
        label="angular frequency of pitching",
    ),
    Step(
        "pitch_velocity",
        "pitch_amplitude * pitch_frequency",
        r"\omega_q",
        "rad/s",
        "Differentiate the pitch angle. The ship pitches fastest as it passes through the horizontal.",
        pitfalls=(
            *_swing_mistakes("pitch_velocity"),
            Pitfall(
                _FREQUENCY,
                "pitch_frequency",
                "use 2π over the period as the rate of precession",
                "That is the frequency of the motion. Multiply it by the amplitude in radians to get a velocity.",
            ),
        ),
        label="greatest angular velocity of pitching",
    ),
    Step(
        "pitching_couple",
        "inertia * rotor_speed * pitch_velocity",
        "C_p",
        "kN*m",
        "Now it is the pitching that turns the rotor's axis.",
        label="greatest couple in pitching",
    ),
    Step(
        "max_pitch_acceleration",
        "pitch_amplitude * pitch_frequency^2",
        r"\alpha",
        "rad/s^2",
        "Differentiate the pitch angle twice. The acceleration is greatest at the ends of the swing.",
        pitfalls=_swing_mistakes("max_pitch_acceleration"),
        label="greatest angular acceleration",
    ),
)

_ENGINE_SPIN = "The engine's angular momentum is its inertia times its own speed, which is G times that of the wheels."

TWO_WHEELER = (
    Step("wheel_speed", "road_speed / wheel_radius", r"\omega_w", "rad/s", "The wheels roll without slipping."),
    _TURNING,
    Step(
        "angular_momentum",
        "(2 * wheel_inertia + gear_ratio * engine_inertia) * wheel_speed",
        "H",
        "kg*m^2/s",
        r"Add $I\omega$ for the two wheels and the engine. The engine turns the same way, $G$ times as fast.",
        pitfalls=(
            Pitfall(
                _ONE_WHEEL,
                "(wheel_inertia + gear_ratio * engine_inertia) * wheel_speed",
                "count only one wheel",
                "Each of the two wheels has the moment of inertia {{ wheel_inertia }}.",
            ),
            Pitfall(_GEARING, "(2 * wheel_inertia + engine_inertia) * wheel_speed", "leave out G", _ENGINE_SPIN),
            Pitfall(
                _GEARING,
                "(2 * wheel_inertia + gear_ratio^2 * engine_inertia) * wheel_speed",
                "square the gear ratio",
                f"The square belongs to kinetic energy. {_ENGINE_SPIN}",
            ),
            Pitfall(
                _ENGINE_SENSE,
                "(2 * wheel_inertia - gear_ratio * engine_inertia) * wheel_speed",
                "subtract the engine's angular momentum",
                "The engine turns the same way as the wheels, so their angular momenta add.",
            ),
        ),
        signed=True,
    ),
    Step(
        "upright_gyroscopic_couple",
        "angular_momentum * precession",
        "C_g",
        "N*m",
        r"The curve turns the angular momentum at $\omega_p$. The reaction on the frame tips the machine outwards.",
        signed=True,
    ),
    Step(
        "centrifugal_force",
        "total_mass * road_speed^2 / turn_radius",
        "F_c",
        "N",
        "It acts outwards at the centre of mass.",
    ),
    Step(
        "upright_centrifugal_couple",
        "centrifugal_force * centre_of_mass_height",
        "C_c",
        "N*m",
        "Take the moment of the centrifugal force about the line where the tyres touch the road.",
    ),
    Step(
        "heel_angle",
        "atan((upright_gyroscopic_couple + upright_centrifugal_couple) / (total_mass * g * centre_of_mass_height))",
        r"\theta",
        "deg",
        r"Take moments about the same line. Leaning multiplies both overturning couples by $\cos\theta$, and gives "
        r"the weight the arm $h\sin\theta$.",
        law="total_mass * g * centre_of_mass_height * sin(heel_angle)"
        " = (upright_gyroscopic_couple + upright_centrifugal_couple) * cos(heel_angle)",
        pitfalls=(
            Pitfall(
                _NO_GYROSCOPE,
                "atan(upright_centrifugal_couple / (total_mass * g * centre_of_mass_height))",
                "balance the weight against the centrifugal couple alone",
                "The gyroscopic couple also tips the machine outwards, so the rider must lean further.",
            ),
            Pitfall(
                _COUPLE_SENSE,
                "atan((upright_centrifugal_couple - upright_gyroscopic_couple)"
                " / (total_mass * g * centre_of_mass_height))",
                "subtract the gyroscopic couple",
                "The frame feels the reactive couple, not the active one. It tips the machine outwards, so add it.",
            ),
        ),
        label="angle of heel",
    ),
)
