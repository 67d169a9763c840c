"""Block brakes: a short or wide block on a hinged lever, the door-stop, and the pivoted shoe."""

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER, radius_of

_SHOES_ALIKE = Mistake("shoes-taken-as-equal", "concept", "gave both shoes of a brake the same load")
_ARC_AREA = Mistake("arc-for-projected-area", "concept", "used a block's curved area for its projected area")
_DIAMETER_AREA = Mistake("diameter-for-chord", "concept", "took a block's projected length as the drum's diameter")
_FRICTION_AT_DRUM = Mistake("friction-at-drum-radius", "concept", "put a pivoted shoe's friction at the drum's radius")


def friction_moment_sign(formula: str, *, alone: bool = True) -> Pitfall:
    advice = "Friction drags the lining the way that the drum moves. Ask whether that turns it on to the drum or off."
    return Pitfall(
        SHARED_MISTAKES["friction-moment-sign"], formula, "give friction's moment the wrong sense", advice, alone
    )


def shoes_alike(formula: str) -> Pitfall:
    advice = "The same force applies both, but friction helps one and opposes the other, so their loads differ."
    return Pitfall(_SHOES_ALIKE, formula, "load both shoes like the self-energising one", advice)


def _moment_ignored(formula: str) -> Pitfall:
    advice = "The friction force's line misses the fulcrum, so it has a moment there as well as the normal force."
    return Pitfall(
        SHARED_MISTAKES["friction-moment-ignored"],
        formula,
        "leave out friction's moment about the fulcrum",
        advice,
        alone=False,
    )


def _moment_arm(sign: str) -> str:
    """The moment of the normal force and friction about the fulcrum, for each unit of normal force."""
    return f"(normal_arm {sign} friction_coefficient * friction_arm)"


_OTHER_SIGN = {"-": "+", "+": "-"}
_MOMENTS = {
    "-": "Take moments about the fulcrum. Friction turns the lever the same way as the applied force.",
    "+": "Take moments about the fulcrum. Friction turns the lever against the applied force.",
}


def _balance(force: str, sign: str) -> str:
    """The moments about the fulcrum: those that apply the block, and then those that lift it."""
    friction = "friction_coefficient * normal_force * friction_arm"
    if sign == "-":
        return f"{force} * force_arm + {friction} = normal_force * normal_arm"
    return f"{force} * force_arm = normal_force * normal_arm + {friction}"


def _normal_force(sign: str) -> Step:
    """The normal force that a lever gives. The sign is minus where the block is self-energising."""
    return Step(
        "normal_force",
        f"lever_force * force_arm / {_moment_arm(sign)}",
        "R_N",
        "N",
        _MOMENTS[sign],
        law=_balance("lever_force", sign),
        pitfalls=(
            friction_moment_sign(f"lever_force * force_arm / {_moment_arm(_OTHER_SIGN[sign])}"),
            _moment_ignored("lever_force * force_arm / normal_arm"),
        ),
        needs=(Need(f"{_moment_arm(sign)} > 0", "the brake locks itself, so the applied force sets no torque"),),
    )


def _lever_force(name: str, symbol: str, sign: str, label: str) -> Step:
    """The force that a lever needs. It is negative where the block locks itself and has to be held off."""
    return Step(
        name,
        f"normal_force * {_moment_arm(sign)} / force_arm",
        symbol,
        "N",
        _MOMENTS[sign],
        law=_balance(name, sign),
        pitfalls=(
            friction_moment_sign(f"normal_force * {_moment_arm(_OTHER_SIGN[sign])} / force_arm"),
            _moment_ignored("normal_force * normal_arm / force_arm"),
        ),
        signed=True,
        label=label,
    )


_TORQUE = Step(
    "braking_torque",
    "friction_coefficient * normal_force * drum_radius",
    "T_b",
    "N*m",
    r"Take moments about the drum's axis. The friction force $\mu R_N$ acts at the drum's radius.",
)
_NORMAL_FOR_TORQUE = Step(
    "normal_force",
    "braking_torque / (friction_coefficient * drum_radius)",
    "R_N",
    "N",
    _TORQUE.reason,
    law=f"braking_torque = {_TORQUE.formula}",
)
_LOCKING_FRICTION = Step(
    "self_locking_friction",
    "normal_arm / friction_arm",
    r"\mu_{\text{lock}}",
    reason="Self-locking means that friction alone holds the surfaces together. Take moments with no applied force.",
    law="self_locking_friction * normal_force * friction_arm = normal_force * normal_arm",
    label="self-locking friction coefficient",
)

# A short block. In the three layouts it is on top of the drum, and the fulcrum is to its left.

SHORT = (_normal_force("-"), _TORQUE)

LINE_THROUGH_FULCRUM = (
    radius_of("drum_diameter"),
    _NORMAL_FOR_TORQUE,
    Step(
        "lever_force",
        "normal_force * normal_arm / force_arm",
        "F",
        "N",
        "Take moments about the fulcrum. The friction force passes through the fulcrum, so it has no moment.",
        law="lever_force * force_arm = normal_force * normal_arm",
        label="hand force",
    ),
)

LINE_ABOVE_FULCRUM = (
    radius_of("drum_diameter"),
    _NORMAL_FOR_TORQUE,
    _lever_force("force_clockwise", "F_1", "-", "hand force for clockwise rotation"),
    _lever_force("force_anticlockwise", "F_2", "+", "hand force for anticlockwise rotation"),
    _LOCKING_FRICTION,
)

LINE_BELOW_FULCRUM = (
    radius_of("drum_diameter"),
    _NORMAL_FOR_TORQUE,
    _lever_force("force_clockwise", "F_1", "+", "hand force for clockwise rotation"),
    _lever_force("force_anticlockwise", "F_2", "-", "hand force for anticlockwise rotation"),
    Step(
        "self_locking_arm",
        "normal_arm / friction_coefficient",
        r"a_{\text{lock}}",
        "mm",
        _LOCKING_FRICTION.reason,
        law="friction_coefficient * normal_force * self_locking_arm = normal_force * normal_arm",
        label="self-locking height",
    ),
)

DOOR_STOP = (
    Step(
        "normal_force",
        "pressure * pad_length * pad_width",
        "R_N",
        "N",
        "The pressure is uniform, so the normal force is the pressure times the pad's area.",
    ),
    Step(
        "friction_force",
        "friction_coefficient * normal_force",
        "f",
        "N",
        "The pad slides, so friction is at its limit.",
    ),
    _lever_force("force_pad_leading", "F_1", "-", "force with the pad leading").but(
        reason="Take moments about the hinge. Friction turns the arm the same way as the applied force."
    ),
    _lever_force("force_pad_trailing", "F_2", "+", "force with the pad trailing").but(
        reason="Take moments about the hinge. Friction now turns the arm against the applied force."
    ),
    _LOCKING_FRICTION,
)

# A wide block

HALF_ANGLE = Step(
    "half_angle",
    "contact_angle / 2",
    r"\theta",
    "deg",
    "The relations for a block use the angle from its middle to one end.",
    pitfalls=(
        Pitfall(
            SHARED_MISTAKES["block-angle-not-halved"],
            "contact_angle",
            "use the block's whole angle, {{ contact_angle }}, as its half-angle",
            r"In these relations the whole block subtends $2\theta$.",
        ),
    ),
    needs=(Need("contact_angle <= 180 deg", "a block covers more than half of the drum"),),
    label="half-angle of a block",
)
_SPREAD = "(2 * half_angle + sin(2 * half_angle))"
_OVER_BLOCK = "phi, -half_angle, half_angle"
"""The variable and the limits of an integral along a block, from its centre line."""
_WIDE_FRICTION = "equivalent_friction_coefficient"
_EQUIVALENT_FRICTION = Step(
    _WIDE_FRICTION,
    f"4 * friction_coefficient * sin(half_angle) / {_SPREAD}",
    r"\mu'",
    reason=r"At an angle $\phi$ from the block's centre line, the pressure is in proportion to $\cos\phi$. All of it "
    r"causes friction, but only its component along that line adds to the normal force. Divide the friction by "
    "the normal force.",
    law=f"{_WIDE_FRICTION} = friction_coefficient * integral(cos(phi), {_OVER_BLOCK})"
    f" / integral(cos(phi)^2, {_OVER_BLOCK})",
    pitfalls=(
        Pitfall(
            SHARED_MISTAKES["equivalent-friction-skipped"],
            "friction_coefficient",
            "use the plain friction coefficient, {{ friction_coefficient }}",
            "This block is too wide for that. Work out the equivalent coefficient from its half-angle first.",
        ),
    ),
)
_WIDE_TORQUE = "Take moments about the drum's axis. The equivalent friction force acts at the drum's radius."


def _wide_block(sense: str, sign: str, number: int, described: str) -> Solver:
    names = {"normal_force": f"normal_force_{sense}", "friction_coefficient": _WIDE_FRICTION}
    return (
        _normal_force(sign).using(**names).but(symbol=f"R_{{N{number}}}", label=f"{described} normal force"),
        _TORQUE.using(braking_torque=f"torque_{sense}", **names).but(
            symbol=f"T_{number}", reason=_WIDE_TORQUE, label=f"{described} torque"
        ),
    )


WIDE = (
    HALF_ANGLE,
    _EQUIVALENT_FRICTION,
    *_wide_block("energising", "-", 1, "self-energising"),
    *_wide_block("deenergising", "+", 2, "de-energising"),
)

TOTAL_TORQUE = Step(
    "total_torque",
    "torque_energising + torque_deenergising",
    "T_b",
    "N*m",
    "Friction on each side opposes the drum's rotation, so the two torques add.",
    pitfalls=(shoes_alike("2 * torque_energising"),),
)

DOUBLE = (*WIDE, TOTAL_TORQUE)

BEARING_PRESSURE = (
    HALF_ANGLE,
    _EQUIVALENT_FRICTION,
    radius_of("drum_diameter"),
    _NORMAL_FOR_TORQUE.using(friction_coefficient=_WIDE_FRICTION).but(reason=_WIDE_TORQUE),
    Step(
        "projected_area",
        "2 * drum_radius * face_width * sin(half_angle)",
        "A",
        "mm^2",
        r"Look along the normal force. The block then covers a rectangle: its chord, $2r\sin\theta$, by its width.",
        pitfalls=(
            Pitfall(
                _ARC_AREA,
                "2 * drum_radius * face_width * half_angle",
                "use the area of the curved face",
                "Bearing pressure is taken on the projected area, so use the chord and not the arc.",
            ),
            Pitfall(
                _DIAMETER_AREA,
                "2 * drum_radius * face_width",
                "project the block on to the drum's whole diameter",
                "That is the area for a journal bearing. This block covers only the chord of its own angle.",
            ),
        ),
    ),
    Step(
        "bearing_pressure",
        "normal_force / projected_area",
        "p",
        "kPa",
        "Bearing pressure is the normal force over the projected area.",
    ),
    POWER.using(torque="braking_torque").but(
        reason="All the work done against friction becomes heat. Its rate is the torque times the angular speed.",
        label="rate of heat generation",
    ),
)

PIVOTED = (
    HALF_ANGLE,
    Step(
        "pivot_distance",
        f"4 * drum_radius * sin(half_angle) / {_SPREAD}",
        "a",
        "mm",
        r"At an angle $\phi$ from the centre line, friction is in proportion to $\cos\phi$. Its arm about the pivot "
        r"is $a\cos\phi - r$. The moments along the whole lining must add up to zero.",
        law=f"pivot_distance * integral(cos(phi)^2, {_OVER_BLOCK}) = drum_radius * integral(cos(phi), {_OVER_BLOCK})",
        label="distance to a pivot",
    ),
    Step(
        "radial_reaction",
        f"max_pressure * face_width * drum_radius * {_SPREAD} / 2",
        "R_N",
        "kN",
        r"Resolve along the centre line. A short arc has the area $br\,d\phi$ and the pressure "
        r"$p_{\text{max}}\cos\phi$. The components of friction along this line cancel in pairs.",
        law=f"radial_reaction = integral(max_pressure * face_width * drum_radius * cos(phi)^2, {_OVER_BLOCK})",
        label="reaction along the centre line",
    ),
    Step(
        "tangential_reaction",
        "friction_coefficient * radial_reaction",
        "f",
        "kN",
        r"On every arc, friction is $\mu$ times the normal force, and at right angles to it. So the same is true of "
        "their resultants.",
        label="reaction across the centre line",
    ),
    Step(
        "total_torque",
        "2 * tangential_reaction * pivot_distance",
        "T_b",
        "N*m",
        "Take moments about the drum's axis. Each shoe's resultant friction passes through its pivot.",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["surface-count"],
                "total_torque / 2",
                "count one shoe only",
                "Both shoes brake the drum.",
            ),
            Pitfall(
                _FRICTION_AT_DRUM,
                "2 * tangential_reaction * drum_radius",
                "let the resultant friction act at the drum's radius",
                "Friction is spread round an arc, and its resultant passes through the pivot, outside the drum.",
            ),
        ),
    ),
)
