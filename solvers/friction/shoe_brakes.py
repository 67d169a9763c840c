"""Drum brakes with long hinged shoes."""

from solvers.friction.block_brakes import friction_moment_sign
from solvers.friction.long_shoes import (
    FRICTION_ARM,
    INSIDE,
    LEADING_FORCE,
    NORMAL_ARM,
    OUTSIDE,
    SELF_LOCKING,
    friction_moment_sum,
    lining,
    lining_torque,
    loading,
    moments,
    normal_moment_sum,
    other_pressure,
    pair,
    pin_force,
)
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER

_PV_IGNORED = Mistake("pv-limit-ignored", "concept", "checked a lining's pressure limit but not its pV limit")

# Internal shoes

FORCE_FOR_TORQUE = (
    *lining(INSIDE),
    Step(
        "shoe_load",
        "braking_torque / (friction_coefficient * drum_radius * sine_integral)",
        "q",
        "N",
        r"Write the normal force on a short arc of lining as $q\sin\theta\,d\theta$. Take moments about the drum's "
        "axis: the friction on every arc acts at the drum's radius.",
        law=f"braking_torque = {lining_torque('shoe')}",
        label="load constant",
    ),
    *moments("shoe"),
    LEADING_FORCE.using(actuating_force="leading_force").but(
        symbol="F_1", needs=(), signed=True, label="force on a leading shoe"
    ),
    Step(
        "trailing_force",
        "(normal_moment + friction_moment) / force_arm",
        "F_2",
        "N",
        "Reverse the drum, and take moments about the pin again. Friction now acts against the applied force.",
        law="trailing_force * force_arm = normal_moment + friction_moment",
        pitfalls=(friction_moment_sign(LEADING_FORCE.formula),),
        label="force on a trailing shoe",
    ),
)

_INTERNAL_PINS = (
    *pin_force("leading", 1, "actuating_force", helped=True),
    *pin_force("trailing", 2, "actuating_force", helped=False),
)

LEADING = (*lining(INSIDE), *loading("leading", 1, "max_pressure"), *moments("leading"), LEADING_FORCE)

CAPACITY = (
    *lining(INSIDE),
    *moments("leading"),
    LEADING_FORCE,
    other_pressure("trailing", "max_pressure", "actuating_force"),
    *pair("leading", "max_pressure", "trailing"),
    *_INTERNAL_PINS,
)


def _pressure_for_force(shoe: str, number: int, sign: str, wrong: str, effect: str) -> Step:
    formula = (
        "actuating_force * force_arm * sin(peak_angle) / (face_width * drum_radius * (normal_arm {} friction_arm))"
    )
    return Step(
        f"{shoe}_pressure",
        formula.format(sign),
        f"p_{number}",
        "kPa",
        rf"Take moments about the pin, where friction {effect} the applied force. If the maximum pressure is "
        rf"$p_{number}$, then $q = p_{number}br/\sin\theta_a$.",
        law=f"actuating_force * force_arm = {shoe}_pressure * face_width * drum_radius / sin(peak_angle)"
        f" * (normal_arm {sign} friction_arm)",
        pitfalls=(friction_moment_sign(formula.format(wrong)),),
        needs=(Need(f"normal_arm {sign} friction_arm > 0", SELF_LOCKING),),
        label=f"{shoe} shoe's maximum pressure",
    )


PRESSURES = (
    *lining(INSIDE),
    Step(
        "normal_arm",
        NORMAL_ARM,
        "m_N",
        "mm",
        r"Write the normal force on a short arc of lining as $q\sin\theta\,d\theta$, where $q$ is not yet known. Its "
        r"arm about the pin is $a\sin\theta$. The moments of all arcs add up to $qm_N$.",
        law=f"normal_arm = {normal_moment_sum('')}",
        label="effective arm of the normal forces",
    ),
    Step(
        "friction_arm",
        f"friction_coefficient * {FRICTION_ARM}",
        "m_f",
        "mm",
        r"The friction on an arc has the arm $r - a\cos\theta$ about the pin. These moments add up to $qm_f$.",
        law=f"friction_arm = {friction_moment_sum('')}",
        label="effective arm of the friction forces",
    ),
    _pressure_for_force("leading", 1, "-", "+", "helps"),
    _pressure_for_force("trailing", 2, "+", "-", "opposes"),
    *pair("leading", "leading_pressure", "trailing"),
    *_INTERNAL_PINS,
)

# External shoes


def _external(peak: str) -> Solver:
    return (
        *lining(OUTSIDE),
        *moments("energising"),
        LEADING_FORCE.using(actuating_force="spring_force"),
        other_pressure("deenergising", peak, "spring_force"),
        *pair("energising", peak, "deenergising"),
    )


EXTERNAL = (
    Step("rubbing_speed", "speed * drum_radius", "V", "m/s", "The lining rubs at the speed of the drum's surface."),
    Step(
        "energising_pressure",
        "min(pressure_limit, pv_limit / rubbing_speed)",
        "p_1",
        "kPa",
        "The self-energising shoe has the higher pressure, and it must keep within both of the lining's limits.",
        cases=(
            "The limit on pressure is reached first, so it sets the maximum pressure.",
            "The limit on $pV$ is reached first: heat sets the maximum pressure.",
        ),
        pitfalls=(
            Pitfall(
                _PV_IGNORED,
                "pressure_limit",
                "work the lining at its pressure limit",
                "Check that pressure times the rubbing speed against the $pV$ limit too; the stricter limit governs.",
            ),
        ),
        label="self-energising shoe's maximum pressure",
    ),
    *_external("energising_pressure"),
    POWER.using(torque="total_torque"),
)

EXTERNAL_PINS = (
    *_external("max_pressure"),
    *pin_force("energising", 1, "spring_force", helped=True, external=True),
    *pin_force("deenergising", 2, "spring_force", helped=False, external=True),
)
