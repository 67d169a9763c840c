"""Drum brakes with long hinged shoes."""

from solvers.friction.block_brakes import friction_moment_sign
from solvers.friction.long_shoes import (
    FRICTION_ARM,
    INSIDE,
    LEADING_FORCE,
    NORMAL_ARM,
    OUTSIDE,
    SELF_LOCKING,
    lining,
    loading,
    moments,
    other_pressure,
    pair,
    pin_force,
)
from solvers.friction.relations import POWER
from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import Mistake

_PV_IGNORED = Mistake("pv-limit-ignored", "concept", "checked a lining's pressure limit but not its pV limit")

# Internal shoes

FORCE_FOR_TORQUE = (
    *lining(INSIDE),
    Step(
        "shoe_load",
        "braking_torque / (friction_coefficient * drum_radius * sine_integral)",
        "q",
        "N",
        r"With a normal force $q\sin\theta\,d\theta$ on each arc, the friction gives the torque $\mu qrC$.",
        label="load constant",
    ),
    *moments("shoe"),
    LEADING_FORCE.but(name="leading_force", symbol="F_1", needs=(), signed=True, label="force on a leading shoe"),
    Step(
        "trailing_force",
        "(normal_moment + friction_moment) / force_arm",
        "F_2",
        "N",
        "With the drum reversed, friction pushes the shoe off, and the force has to overcome both moments.",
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
        f"Take moments about the pin, with friction {effect} the force, and solve for the pressure within $q$.",
        pitfalls=(friction_moment_sign(formula.format(wrong)),),
        needs=(Need(f"normal_arm {sign} friction_arm > 0", SELF_LOCKING),),
        label=f"{shoe} shoe's greatest pressure",
    )


PRESSURES = (
    *lining(INSIDE),
    Step(
        "normal_arm",
        NORMAL_ARM,
        "m_N",
        "mm",
        r"With a normal force $q\sin\theta\,d\theta$ on each arc, their moment about the pin is $q$ times this length.",
        label="normal moment for unit load",
    ),
    Step(
        "friction_arm",
        f"friction_coefficient * {FRICTION_ARM}",
        "m_f",
        "mm",
        r"Friction has the arm $r - a\cos\theta$ about the pin, and its moment is $q$ times this length.",
        label="friction moment for unit load",
    ),
    _pressure_for_force("leading", 1, "-", "+", "helping"),
    _pressure_for_force("trailing", 2, "+", "-", "opposing"),
    *pair("leading", "leading_pressure", "trailing"),
    *_INTERNAL_PINS,
)

# External shoes


def _external(peak: str) -> Solver:
    return (
        *lining(OUTSIDE),
        *moments("energising"),
        LEADING_FORCE.but(name="spring_force"),
        other_pressure("deenergising", peak, "spring_force"),
        *pair("energising", peak, "deenergising"),
    )


EXTERNAL = (
    Step(
        "rubbing_speed", "speed * drum_radius", "V", "m/s", r"The drum's surface slides past the lining at $\omega r$."
    ),
    Step(
        "energising_pressure",
        "min(pressure_limit, pv_limit / rubbing_speed)",
        "p_1",
        "kPa",
        "The self-energising shoe has the higher pressure, and it must keep within both of the lining's limits.",
        pitfalls=(
            Pitfall(
                _PV_IGNORED,
                "pressure_limit",
                "work the lining at its pressure limit",
                "Check that pressure times the rubbing speed against the $pV$ limit too; the stricter limit governs.",
            ),
        ),
        label="energising shoe's greatest pressure",
    ),
    *_external("energising_pressure"),
    POWER.using(torque="total_torque"),
)

EXTERNAL_PINS = (
    *_external("max_pressure"),
    *pin_force("energising", 1, "spring_force", helped=True, external=True),
    *pin_force("deenergising", 2, "spring_force", helped=False, external=True),
)
