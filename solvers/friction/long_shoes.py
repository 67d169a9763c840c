"""The relations of a long hinged shoe, inside or outside a drum.

Angles run from the line through the drum's centre and the pin, and the pressure goes as their sine.
Friction helps a `leading` or `energising` shoe, and opposes a `trailing` or `deenergising` one.
"""

from solvers.friction.block_brakes import TOTAL_TORQUE, friction_moment_sign, shoes_alike
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import GENERIC, Mistake

_PEAK_MISPLACED = Mistake(
    "peak-pressure-misplaced", "concept", "put a long shoe's greatest pressure at the wrong angle"
)
_FROM_PIN = Mistake("lining-from-pin", "concept", "took a shoe's lining as starting at the line to its pin")
_ABOUT_CENTRE = Mistake("moment-about-centre", "concept", "took friction's moment about the drum's centre, not the pin")
_FRICTION_REVERSED = Mistake("friction-force-reversed", "concept", "resolved a shoe's friction the wrong way")
_FORCE_LEFT_OUT = Mistake("actuating-force-ignored", "concept", "left the actuating force out of a pin's reaction")

INSIDE = Need("pin_distance < drum_radius", "the pin of an internal shoe is not inside the drum")
OUTSIDE = Need("pin_distance > drum_radius", "the pin of an external shoe is not outside the drum")
_LINING_EXISTS = Need(
    "lining_start_angle < lining_end_angle <= 180 deg", "the lining does not end after it starts and within 180°"
)

NORMAL_ARM = "pin_distance * sine_squared_integral"
FRICTION_ARM = "(drum_radius * sine_integral - pin_distance * sine_cosine_integral)"
_USUAL_SENSE = Need(f"{FRICTION_ARM} > 0", "the pin is so far out that friction's moment about it changes sense")
SELF_LOCKING = "the self-energising shoe locks itself"

_PEAK_ADVICE = r"The pressure is in proportion to $\sin\theta$, so it is greatest on the lining nearest to 90°."
_ALONG_LINING = "theta, lining_start_angle, lining_end_angle"
"""The variable and the limits of an integral along the lining."""
_PEAK_ANGLE = Step(
    "peak_angle",
    "min(max(90 deg, lining_start_angle), lining_end_angle)",
    r"\theta_a",
    "deg",
    _PEAK_ADVICE,
    pitfalls=(
        Pitfall(_PEAK_MISPLACED, "90 deg", "put the greatest pressure at 90°, where there is no lining", _PEAK_ADVICE),
        Pitfall(_PEAK_MISPLACED, "lining_end_angle", "put the greatest pressure at the lining's far end", _PEAK_ADVICE),
    ),
    needs=(_LINING_EXISTS,),
    cases=(
        "The lining covers 90°, so the maximum is there.",
        "The lining starts beyond 90°, so the maximum is at its start.",
        "The lining ends before 90°, so the maximum is at its far end.",
    ),
    label="angle of maximum pressure",
)


def _spelt(shoe: str) -> str:
    return {"energising": "self-energising", "deenergising": "de-energising"}.get(shoe, shoe)


def _from_pin(formula: str) -> tuple[Pitfall]:
    advice = "The lining starts at {{ lining_start_angle }}, so that is the lower limit of each integral."
    return (Pitfall(_FROM_PIN, formula, "integrate over the lining from 0°", advice, alone=False),)


def lining(pin: Need) -> Solver:
    """The three integrals over the lining from which every force and moment is made."""
    return (
        _PEAK_ANGLE,
        Step(
            "sine_cosine_integral",
            "(cos(2 * lining_start_angle) - cos(2 * lining_end_angle)) / 4",
            "A",
            reason="This integral along the lining is needed for the moment of friction about the pin.",
            law=f"sine_cosine_integral = integral(sin(theta) * cos(theta), {_ALONG_LINING})",
            pitfalls=_from_pin("sin(lining_end_angle)^2 / 2"),
            signed=True,
            label="integral of sin θ cos θ",
        ),
        Step(
            "sine_squared_integral",
            "(lining_end_angle - lining_start_angle) / 2"
            " - (sin(2 * lining_end_angle) - sin(2 * lining_start_angle)) / 4",
            "B",
            reason="This integral is needed for the moment of the normal forces. Its first term must be in radians.",
            law=f"sine_squared_integral = integral(sin(theta)^2, {_ALONG_LINING})",
            pitfalls=_from_pin("lining_end_angle / 2 - sin(2 * lining_end_angle) / 4"),
            needs=(_LINING_EXISTS,),
            label="integral of sin² θ",
        ),
        Step(
            "sine_integral",
            "cos(lining_start_angle) - cos(lining_end_angle)",
            "C",
            reason="This integral along the lining is needed to add up the friction.",
            law=f"sine_integral = integral(sin(theta), {_ALONG_LINING})",
            pitfalls=_from_pin("1 - cos(lining_end_angle)"),
            needs=(_LINING_EXISTS, pin),
            label="integral of sin θ",
        ),
    )


def lining_torque(shoe: str) -> str:
    """The moment of a shoe's friction about the drum's axis, as an integral."""
    return f"integral(friction_coefficient * {shoe}_load * sin(theta) * drum_radius, {_ALONG_LINING})"


def normal_moment_sum(load: str) -> str:
    """The moment of the normal forces about the pin, as an integral. `load` is a factor with its `*`, or empty."""
    return f"integral({load}sin(theta) * (pin_distance * sin(theta)), {_ALONG_LINING})"


def friction_moment_sum(load: str) -> str:
    """The same for the friction forces."""
    arm = "(drum_radius - pin_distance * cos(theta))"
    return f"integral(friction_coefficient * {load}sin(theta) * {arm}, {_ALONG_LINING})"


def loading(shoe: str, number: int, pressure: str) -> Solver:
    """One shoe's load and torque, from its greatest pressure."""
    return (
        Step(
            f"{shoe}_load",
            f"{pressure} * face_width * drum_radius / sin(peak_angle)",
            f"q_{number}",
            "N",
            r"A short arc of lining has the area $br\,d\theta$. Its pressure is the maximum times "
            rf"$\sin\theta/\sin\theta_a$. So write its normal force as $q_{number}\sin\theta\,d\theta$.",
            label=f"{_spelt(shoe)} shoe's load constant",
        ),
        Step(
            f"{shoe}_torque",
            f"friction_coefficient * {shoe}_load * drum_radius * sine_integral",
            f"T_{number}",
            "N*m",
            "Take moments about the drum's axis. The friction on every arc acts at the drum's radius.",
            law=f"{shoe}_torque = {lining_torque(shoe)}",
            label=f"{_spelt(shoe)} shoe's torque",
        ),
    )


def moments(shoe: str) -> Solver:
    return (
        Step(
            "normal_moment",
            f"{shoe}_load * {NORMAL_ARM}",
            "M_N",
            "N*m",
            r"The normal force at $\theta$ has the arm $a\sin\theta$ about the pin. Add up the moments of all arcs.",
            law=f"normal_moment = {normal_moment_sum(f'{shoe}_load * ')}",
            label="moment of the normal forces",
        ),
        Step(
            "friction_moment",
            f"friction_coefficient * {shoe}_load * {FRICTION_ARM}",
            "M_f",
            "N*m",
            r"The friction at $\theta$ has the arm $r - a\cos\theta$ about the pin. Add up the moments of all arcs.",
            law=f"friction_moment = {friction_moment_sum(f'{shoe}_load * ')}",
            label="moment of the friction forces",
            pitfalls=(
                Pitfall(
                    _ABOUT_CENTRE,
                    f"friction_coefficient * {shoe}_load * drum_radius * sine_integral",
                    "take friction's moment about the drum's centre",
                    "That is the shoe's torque. The shoe turns about its pin, where friction has another arm.",
                ),
            ),
            needs=(_USUAL_SENSE,),
        ),
    )


LEADING_FORCE = Step(
    "actuating_force",
    "(normal_moment - friction_moment) / force_arm",
    "F",
    "N",
    "Take moments about the pin. On a self-energising shoe, friction acts the same way as the applied force.",
    law="actuating_force * force_arm + friction_moment = normal_moment",
    pitfalls=(friction_moment_sign("(normal_moment + friction_moment) / force_arm"),),
    needs=(Need("normal_moment > friction_moment", SELF_LOCKING),),
)


def other_pressure(shoe: str, peak: str, force: str) -> Step:
    """The pressure on the shoe that friction opposes, from the moments on the one that it helps."""
    return Step(
        f"{shoe}_pressure",
        f"{peak} * {force} * force_arm / (normal_moment + friction_moment)",
        "p_2",
        "kPa",
        "Take moments about the other shoe's pin. Here friction acts against the applied force. The shoes have the "
        "same shape, so each moment is in proportion to the shoe's maximum pressure.",
        law=f"{force} * force_arm = (normal_moment + friction_moment) * {shoe}_pressure / {peak}",
        pitfalls=(
            friction_moment_sign(f"{peak} * {force} * force_arm / (normal_moment - friction_moment)", alone=False),
            shoes_alike(peak),
        ),
        routes=(f"{peak} * (normal_moment - friction_moment) / (normal_moment + friction_moment)",),
        label=f"{_spelt(shoe)} shoe's maximum pressure",
    )


_REVERSED_WORDS = (
    "reverse the friction in the balance of forces",
    "Friction drags the lining the way that the drum's surface moves, on both shoes.",
)
_SWAPPED_WORDS = (
    "swap sine and cosine in resolving the actuating force",
    "The force is horizontal, and the line to the pin is {{ force_angle }} from the vertical.",
)


def pin_force(shoe: str, number: int, force: str, *, helped: bool, external: bool = False) -> Solver:
    """The pin's force on a shoe. Along the pin's radius it counts outwards for an internal shoe, else inwards."""

    def lining_forces(helped: bool) -> tuple[str, str]:
        minus, plus = "-+" if helped else "+-"
        along = f"{shoe}_load * (sine_cosine_integral {minus} friction_coefficient * sine_squared_integral)"
        across = f"{shoe}_load * (sine_squared_integral {plus} friction_coefficient * sine_cosine_integral)"
        return along, across

    def components(helped: bool, push: str, sin: str = "sin", cos: str = "cos") -> tuple[str, str]:
        along, across = lining_forces(helped)
        sideways = f"{push} * {cos}(force_angle)"
        return (
            f"{along} - {push} * {sin}(force_angle)",
            f"{sideways} - {across}" if external else f"{across} - {sideways}",
        )

    along, across = lining_forces(helped)
    sideways = f"{force} * cos(force_angle)"
    balances = (
        f"{shoe}_pin_x + {force} * sin(force_angle) = {along}",
        f"{shoe}_pin_y + {across} = {sideways}" if external else f"{shoe}_pin_y + {sideways} = {across}",
    )
    reasons = (
        rf"Resolve the forces on the shoe along $x$. The normal forces give $q_{number}A$, and friction gives "
        rf"$\mu q_{number}B$.",
        rf"Resolve along $y$. The normal forces give $q_{number}B$, and friction gives $\mu q_{number}A$.",
    )
    advice = "The pin balances everything else on the shoe: the pressure, the friction and the actuating force."
    steps = (
        Step(
            f"{shoe}_pin_{axis}",
            components(helped, force)[at],
            f"R_{{{axis}{number}}}",
            "N",
            reasons[at],
            law=balances[at],
            pitfalls=(
                friction_moment_sign(components(not helped, force)[at], alone=False),
                Pitfall(_FRICTION_REVERSED, components(not helped, force)[at], *_REVERSED_WORDS, False),
                Pitfall(
                    GENERIC["sin-cos-swapped"], components(helped, force, "cos", "sin")[at], *_SWAPPED_WORDS, False
                ),
                Pitfall(
                    _FORCE_LEFT_OUT, components(helped, "0 N ")[at], "leave out the actuating force", advice, False
                ),
            ),
            signed=True,
            label=f"{_spelt(shoe)} shoe's pin force along {axis}",
        )
        for at, axis in enumerate("xy")
    )
    resultant = f"sqrt({shoe}_pin_x^2 + {shoe}_pin_y^2)"
    reason, label = "The two components are at right angles.", f"{_spelt(shoe)} shoe's resultant pin force"
    return (*steps, Step(f"{shoe}_pin_reaction", resultant, f"R_{number}", "N", reason, label=label))


def pair(first: str, peak: str, second: str) -> Solver:
    """The loads and torques of two shoes, from their pressures."""
    load, torque = loading(second, 2, f"{second}_pressure")
    return (
        *loading(first, 1, peak),
        load,
        torque.but(routes=(f"{first}_torque * {second}_pressure / {peak}",)),
        TOTAL_TORQUE.using(torque_energising=f"{first}_torque", torque_deenergising=f"{second}_torque").but(
            pitfalls=()
        ),
    )
