"""The forces on gear teeth, and their strength in bending (Lewis) and in wear (Buckingham)."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.mistakes.catalogue import Mistake

_FORM_FACTOR = Mistake("lewis-factors-confused", "concept", "confused the Lewis form factors Y and y = Y/π")
_VELOCITY_INVERTED = Mistake("velocity-factor-inverted", "concept", "applied a gear's velocity factor upside down")
_VELOCITY_IGNORED = Mistake("velocity-factor-ignored", "concept", "left out a gear's velocity factor")
_AS_WHOLE_FORCE = Mistake("tangential-as-tooth-force", "concept", "resolved the tangential force as the whole force")
_NORMAL_MODULE = Mistake("normal-as-transverse", "concept", "used a helical gear's normal plane as its transverse one")
_WRONG_GEAR = Mistake("gear-diameter-for-pinion", "concept", "used the gear's diameter where the pinion's belongs")
_GREATER_STRENGTH = Mistake("greater-tooth-strength", "concept", "rated a gear on the greater of its two strengths")


def _form_factor_confused(formula: str) -> Pitfall:
    advice = "This form factor Y already includes π. Use it with the module, as it stands."
    return Pitfall(_FORM_FACTOR, formula, "multiply the form factor by π", advice)


def _velocity_pitfalls(inverted: str, ignored: str) -> tuple[Pitfall, ...]:
    advice = "Small errors in the teeth cause impacts, so the load on a tooth rises with the speed."
    return (
        Pitfall(_VELOCITY_INVERTED, inverted, "apply the velocity factor upside down", advice),
        Pitfall(_VELOCITY_IGNORED, ignored, "leave out the velocity factor", advice),
    )


def _as_whole_force(formula: str) -> Pitfall:
    advice = "The tangential force is only one component of the tooth force. The others follow from it by a tangent."
    return Pitfall(_AS_WHOLE_FORCE, formula, "resolve the tangential force as if it were the whole force", advice)


_PITCH_DIAMETER = Step(
    "pitch_diameter",
    "module * pinion_teeth",
    "d",
    "mm",
    "The module is the pitch diameter for each tooth.",
    label="pinion's pitch diameter",
)
_VELOCITY = Step(
    "pitch_line_velocity",
    "pinion_speed * pitch_diameter / 2",
    "V",
    "m/s",
    "This is the speed of a point on the pinion's pitch circle.",
    label="pitch-line velocity",
)
_TANGENTIAL = Step(
    "tangential_force",
    "power / pitch_line_velocity",
    "W_t",
    "N",
    "Only the tangential part of the tooth force does work.",
    law="power = tangential_force * pitch_line_velocity",
)

LEWIS = (
    _PITCH_DIAMETER,
    _VELOCITY,
    _TANGENTIAL,
    Step(
        "radial_force",
        "tangential_force * tan(pressure_angle)",
        "W_r",
        "N",
        "The whole tooth force acts along the line of action, at the pressure angle to the tangent.",
        pitfalls=(_as_whole_force("tangential_force * sin(pressure_angle)"),),
    ),
    Step(
        "velocity_factor",
        "(6.1 m/s + pitch_line_velocity) / (6.1 m/s)",
        "K_v",
        reason="This factor raises the load, to allow for impacts between the teeth.",
    ),
    Step(
        "bending_stress",
        "velocity_factor * tangential_force / (face_width * module * lewis_form_factor)",
        r"\sigma",
        "MPa",
        "Lewis treats one tooth as a cantilever that carries the whole tangential force.",
        pitfalls=(
            _form_factor_confused("bending_stress / pi"),
            *_velocity_pitfalls("bending_stress / velocity_factor^2", "bending_stress / velocity_factor"),
        ),
    ),
)

HELICAL = (
    _PITCH_DIAMETER.but(
        formula="normal_module * pinion_teeth / cos(helix_angle)",
        reason=r"The teeth are slanted, so the module in the plane of rotation is $m_n/\cos\psi$.",
        pitfalls=(
            Pitfall(
                _NORMAL_MODULE,
                "normal_module * pinion_teeth",
                "use the normal module as the transverse module",
                "The pitch circle lies in the plane of rotation. Divide the normal module by cos ψ.",
            ),
        ),
        needs=(Need("helix_angle < 90 deg", "the teeth do not cross the face"),),
    ),
    _VELOCITY,
    _TANGENTIAL,
    Step(
        "radial_force",
        "tangential_force * tan(normal_pressure_angle) / cos(helix_angle)",
        "W_r",
        "N",
        r"Seen along the radius, the force perpendicular to the tooth is $W_t/\cos\psi$. "
        "In the normal plane, the whole force leans from it by the pressure angle.",
        pitfalls=(
            Pitfall(
                _NORMAL_MODULE,
                "tangential_force * tan(normal_pressure_angle)",
                "use the normal pressure angle as the transverse one",
                "The given pressure angle lies in the normal plane. Divide its tangent by cos ψ.",
            ),
        ),
    ),
    Step(
        "axial_force",
        "tangential_force * tan(helix_angle)",
        "W_a",
        "N",
        "The force is perpendicular to the slanted tooth, so part of it acts along the shaft.",
        pitfalls=(_as_whole_force("tangential_force * sin(helix_angle)"),),
        signed=True,
    ),
)

RATING = (
    Step(
        "allowable_bending_stress",
        "ultimate_strength / 3",
        r"\sigma_b",
        "MPa",
        "The teeth are bent again and again, so they may take only a third of the ultimate strength.",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["wrong-strength"],
                "ultimate_strength",
                "let the bending stress reach the ultimate strength",
                "The allowable bending stress is a third of the ultimate strength.",
            ),
        ),
    ),
    Step(
        "beam_strength",
        "module * face_width * allowable_bending_stress * lewis_form_factor",
        "S_b",
        "kN",
        "By the Lewis equation, this tangential force brings a pinion's tooth to the allowable bending stress.",
        pitfalls=(_form_factor_confused("pi * beam_strength"),),
    ),
    _PITCH_DIAMETER,
    Step(
        "ratio_factor",
        "2 * gear_teeth / (gear_teeth + pinion_teeth)",
        "Q",
        reason="This factor allows for the curvature of the gear's teeth, as well as the pinion's.",
    ),
    Step(
        "load_stress_factor",
        "0.16 MPa * (brinell_hardness / 100)^2",
        "K",
        "MPa",
        "A harder surface resists pitting better.",
        label="load-stress factor",
    ),
    Step(
        "wear_strength",
        "face_width * pitch_diameter * ratio_factor * load_stress_factor",
        "S_w",
        "kN",
        "By Buckingham's equation, this is the greatest tangential force that does not pit the teeth.",
        pitfalls=(
            Pitfall(
                _WRONG_GEAR,
                "face_width * module * gear_teeth * ratio_factor * load_stress_factor",
                "put the gear's diameter into the wear strength",
                "Buckingham's equation takes the pinion's diameter. The gear enters only through Q.",
            ),
        ),
    ),
    _VELOCITY.but(
        pitfalls=(
            Pitfall(
                _WRONG_GEAR,
                "pinion_speed * module * gear_teeth / 2",
                "use the gear's diameter with the pinion's speed",
                "Take the diameter and the speed from the same wheel.",
            ),
        )
    ),
    Step(
        "velocity_factor",
        "3 m/s / (3 m/s + pitch_line_velocity)",
        "C_v",
        reason="This factor allows for impacts between the teeth, which grow with the speed.",
    ),
    Step(
        "tooth_strength",
        "min(beam_strength, wear_strength)",
        "S",
        "kN",
        "The teeth must neither break nor pit.",
        cases=(
            "The teeth would break before they pit, so bending governs.",
            "The teeth would pit first, so wear governs.",
        ),
        pitfalls=(
            Pitfall(
                _GREATER_STRENGTH,
                "max(beam_strength, wear_strength)",
                "rate the gears on the greater strength",
                "The teeth fail in whichever way comes first. Use the lesser strength.",
            ),
        ),
        label="governing strength",
    ),
    Step(
        "tangential_force",
        "tooth_strength * velocity_factor / (safety_factor * service_factor)",
        "W_t",
        "kN",
        "The governing strength must be the factor of safety times the effective load.",
        law="tooth_strength = safety_factor * service_factor * tangential_force / velocity_factor",
        pitfalls=(
            *_velocity_pitfalls("tangential_force / velocity_factor^2", "tangential_force / velocity_factor"),
            Pitfall(
                SHARED_MISTAKES["service-factor-ignored"],
                "tangential_force * service_factor",
                "leave out the service factor",
                "The effective load includes the service factor, {{ service_factor }}.",
            ),
            Pitfall(
                SHARED_MISTAKES["safety-factor-ignored"],
                "tangential_force * safety_factor",
                "leave out the factor of safety",
                "The strength must be {{ safety_factor }} times the effective load.",
            ),
        ),
    ),
    Step(
        "rated_power",
        "tangential_force * pitch_line_velocity",
        "P",
        "kW",
        "Power is the tangential force times the pitch-line velocity.",
    ),
)
