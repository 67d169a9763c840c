"""A clutch that slips until its two sides turn together."""

from functools import partial

from solvers.friction.cone_clutches import CONE_TORQUE, MEAN_RADIUS, WEDGE_FORCE, with_semi_angle_given
from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.plate_clutches import CLUTCH_TORQUE, TWO_FACES
from solvers.friction.relations import WORN_FRICTION_RADIUS
from solvers.friction.rings import INNER_RADIUS, OUTER_RADIUS
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import INERTIA

MOTOR_STEADY = Mistake("motor-speed-held", "concept", "kept a motor's speed constant while a clutch changed it")
ROTOR_GAIN_IGNORED = Mistake("rotor-gain-ignored", "concept", "counted the energy that a clutch passes on as heat")
LOAD_REVERSED = Mistake("external-torque-reversed", "concept", "had an external torque act the wrong way")
LOAD_IGNORED = Mistake("external-torque-ignored", "concept", "left out an external torque while a clutch slipped")


_energy_conserved = partial(
    Pitfall,
    SHARED_MISTAKES["energy-conserved-in-slip"],
    if_you="assume that no energy is lost in slipping",
    advice="A slipping clutch turns energy into heat. What it passes on unchanged is torque, not energy.",
)
_motor_steady = partial(
    Pitfall,
    MOTOR_STEADY,
    if_you="bring the rotor up to the motor's first speed",
    advice="The clutch acts on the motor too, so the motor's speed changes while the rotor's rises.",
)
_MOTOR_AND_ROTOR = (
    OUTER_RADIUS,
    INNER_RADIUS,
    TWO_FACES,
    WORN_FRICTION_RADIUS,
    CLUTCH_TORQUE,
    INERTIA.using(inertia="motor_inertia", mass="motor_mass", gyration_radius="motor_gyration_radius").but(
        symbol="I_1", label="moment of inertia of the motor", cell=("moments of inertia", "motor", "")
    ),
    INERTIA.using(inertia="rotor_inertia", mass="rotor_mass", gyration_radius="rotor_gyration_radius").but(
        symbol="I_2", label="moment of inertia of the rotor", cell=("moments of inertia", "rotor", "")
    ),
)
_HEAT_FROM_SLIP = "torque * speed * slip_time / 2"

COASTING = (
    *_MOTOR_AND_ROTOR,
    Step(
        "final_speed",
        "motor_inertia * speed / (motor_inertia + rotor_inertia)",
        r"\omega_f",
        "rad/s",
        "No torque acts from outside, so angular momentum is conserved. Kinetic energy is not, because the "
        "clutch slips.",
        law="motor_inertia * speed = (motor_inertia + rotor_inertia) * final_speed",
        label="common speed",
        pitfalls=(_energy_conserved("speed * sqrt(motor_inertia / (motor_inertia + rotor_inertia))"),),
    ),
    Step(
        "slip_time",
        "rotor_inertia * final_speed / torque",
        "t",
        "s",
        "Only the clutch acts on the rotor. Its torque times the time is the angular momentum that the rotor gains.",
        law="torque * slip_time = rotor_inertia * final_speed",
        label="time of slip",
        pitfalls=(_motor_steady("rotor_inertia * speed / torque"),),
        routes=("motor_inertia * (speed - final_speed) / torque",),
    ),
    Step(
        "energy_lost",
        "motor_inertia * speed^2 / 2 - (motor_inertia + rotor_inertia) * final_speed^2 / 2",
        "E",
        "kJ",
        "The heat is the kinetic energy before the clutch engages, minus the kinetic energy after.",
        pitfalls=(
            Pitfall(
                ROTOR_GAIN_IGNORED,
                "motor_inertia * (speed^2 - final_speed^2) / 2",
                "take all that the motor loses as heat",
                "Some of that energy is not lost: it is now the rotor's.",
            ),
        ),
        routes=(_HEAT_FROM_SLIP,),
    ),
)


def _under_load(case: str, sign: str, opposite: str, reason: str) -> tuple[Step, Step]:
    """The motor's deceleration and the time of slip, with the external torque added to the clutch's or taken off."""
    slowing, mark = f"deceleration_{case}", case[0]
    advice = "Draw the motor by itself: the clutch always holds it back, and the external torque acts on it as well."
    return (
        Step(
            slowing,
            f"(torque {sign} external_torque) / motor_inertia",
            rf"\alpha_{mark}",
            "rad/s^2",
            reason,
            law=f"torque {sign} external_torque = motor_inertia * {slowing}",
            pitfalls=(
                Pitfall(
                    LOAD_REVERSED,
                    f"(torque {opposite} external_torque) / motor_inertia",
                    "have the external torque act the other way",
                    advice,
                ),
                Pitfall(LOAD_IGNORED, "torque / motor_inertia", "leave out the external torque", advice),
            ),
            signed=True,
            label=f"deceleration of the {case} motor",
        ),
        Step(
            f"slip_time_{case}",
            f"speed / (rotor_acceleration + {slowing})",
            f"t_{mark}",
            "s",
            "The motor slows down, and the rotor speeds up from rest. The slipping stops when their speeds are equal.",
            law=f"speed - {slowing} * slip_time_{case} = rotor_acceleration * slip_time_{case}",
            pitfalls=(_motor_steady("speed / rotor_acceleration"),),
            needs=(Need(f"rotor_acceleration + {slowing} > 0", "the rotor never catches up with the motor"),),
            label=f"time of slip with the motor {case}",
        ),
    )


UNDER_LOAD = (
    *_MOTOR_AND_ROTOR,
    Step(
        "rotor_acceleration",
        "torque / rotor_inertia",
        r"\alpha_2",
        "rad/s^2",
        "Apply Newton's second law to the rotor. Only the clutch acts on it.",
        law="torque = rotor_inertia * rotor_acceleration",
        label="acceleration of the rotor",
    ),
    *_under_load(
        "resisted", "+", "-", "Apply Newton's second law to the motor. The clutch and the external torque both slow it."
    ),
    *_under_load(
        "driven",
        "-",
        "+",
        "Apply Newton's second law again. The clutch still slows the motor, but the external torque now drives it.",
    ),
)

CONE_AND_FLYWHEEL = with_semi_angle_given(
    MEAN_RADIUS,
    WEDGE_FORCE,
    CONE_TORQUE,
    INERTIA.using(mass="flywheel_mass").but(label="moment of inertia"),
    Step(
        "slip_time",
        "inertia * speed / torque",
        "t",
        "s",
        "The torque of the clutch times the time is the angular momentum that the flywheel gains.",
        law="torque * slip_time = inertia * speed",
        label="time of slip",
    ),
    Step(
        "energy_lost",
        "inertia * speed^2 / 2",
        "E",
        "J",
        r"The motor turns through $\omega t$ against the torque $T$. Its work becomes kinetic energy and "
        r"heat. Since $Tt = I\omega$, this work is $I\omega^2$.",
        law="torque * speed * slip_time = inertia * speed^2 / 2 + energy_lost",
        routes=(_HEAT_FROM_SLIP,),
    ),
)
