"""The in-line slider-crank: its motion, and the forces in an engine.

The crank angle is measured from the dead centre at which the piston is farthest from the crankshaft. The piston's
motion, and the forces along its stroke, are positive towards the crankshaft.
"""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_STROKE = Mistake("stroke-as-crank-radius", "concept", "used the stroke where the crank's radius belongs")
_DIVISOR = Mistake("secondary-divisor-swapped", "concept", "swapped n and 2n in a piston's secondary terms")
_NO_SECONDARY = Mistake("secondary-term-ignored", "concept", "left out the secondary term of a piston's motion")
_INERTIA_ADDED = Mistake("inertia-force-added", "concept", "added a piston's inertia force to the gas force")
_NO_INERTIA = Mistake("inertia-force-ignored", "concept", "left out the inertia of the reciprocating parts")
_WEIGHT = Mistake("piston-weight-misplaced", "concept", "misjudged how a piston's weight acts along its stroke")
_ROD_ANGLE = Mistake("rod-obliquity-ignored", "concept", "took a connecting rod to lie along the line of stroke")
_ROD_AS_COMPONENT = Mistake("rod-thrust-as-component", "concept", "took a rod's thrust as a part of the piston effort")

_EXACT = "from the exact geometry"
_ROOT = "sqrt(rod_ratio^2 - sin(crank_angle)^2)"


def _secondary_mistakes(scale: str, primary: str, swapped: str) -> tuple[Pitfall, ...]:
    return (
        Pitfall(
            _DIVISOR,
            f"{scale} * ({primary} + {swapped})",
            "swap n and 2n under the secondary term",
            "The velocity has sin 2θ over 2n. Differentiating it cancels the 2, so the acceleration has cos 2θ over n.",
        ),
        Pitfall(
            _NO_SECONDARY,
            f"{scale} * {primary}",
            "keep only the primary term",
            "The motion is simple harmonic only if the rod is endlessly long. Add the term in 2θ.",
        ),
    )


def _stroke_as_radius(formula: str) -> Pitfall:
    advice = "The stroke is twice the crank's radius. These formulas take the radius, {{ crank_radius }}."
    return Pitfall(_STROKE, formula, "use the stroke in place of the crank's radius", advice)


_ROD_RATIO = Step(
    "rod_ratio",
    "rod_length / crank_radius",
    "n",
    reason="This ratio sets how far the piston's motion is from simple harmonic.",
    pitfalls=(_stroke_as_radius("rod_ratio / 2"),),
    needs=(Need("rod_length > crank_radius", "the rod is too short for the crank to turn"),),
    label="ratio of rod to crank",
)
_ACCELERATION = Step(
    "piston_acceleration",
    "crank_speed^2 * crank_radius * (cos(crank_angle) + cos(2 * crank_angle) / rod_ratio)",
    "a",
    "m/s^2",
    r"Differentiate the velocity, with $d\theta/dt = \omega$ constant.",
    pitfalls=(
        _stroke_as_radius("2 * piston_acceleration"),
        *_secondary_mistakes(
            "crank_speed^2 * crank_radius", "cos(crank_angle)", "cos(2 * crank_angle) / (2 * rod_ratio)"
        ),
    ),
    routes=(
        "crank_speed^2 * crank_radius"
        f" * (cos(crank_angle) + (rod_ratio^2 * cos(2 * crank_angle) + sin(crank_angle)^4) / {_ROOT}^3)",
    ),
    route_names=(_EXACT,),
    signed=True,
)

MOTION = (
    _ROD_RATIO,
    Step(
        "piston_velocity",
        "crank_speed * crank_radius * (sin(crank_angle) + sin(2 * crank_angle) / (2 * rod_ratio))",
        "v",
        "m/s",
        r"With a long rod, the piston has moved $x = r(1 - \cos\theta + \sin^2\theta/2n)$ from the dead centre. "
        "Differentiate this with respect to time.",
        pitfalls=(
            _stroke_as_radius("2 * piston_velocity"),
            *_secondary_mistakes("crank_speed * crank_radius", "sin(crank_angle)", "sin(2 * crank_angle) / rod_ratio"),
        ),
        routes=(f"crank_speed * crank_radius * (sin(crank_angle) + sin(2 * crank_angle) / (2 * {_ROOT}))",),
        route_names=(_EXACT,),
        signed=True,
    ),
    _ACCELERATION,
    Step(
        "rod_angular_velocity",
        "crank_speed * abs(cos(crank_angle)) / rod_ratio",
        r"\omega_r",
        "rad/s",
        r"The crank pin is $l\sin\phi = r\sin\theta$ from the line of stroke. The rod's angle is small, so "
        r"$\phi \approx \sin\theta/n$. Differentiate this, and take the magnitude.",
        routes=(f"crank_speed * abs(cos(crank_angle)) / {_ROOT}",),
        route_names=(_EXACT,),
        signed=True,
        label="rod's angular velocity",
    ),
    Step(
        "rod_angular_acceleration",
        "crank_speed^2 * abs(sin(crank_angle)) / rod_ratio",
        r"\alpha_r",
        "rad/s^2",
        "Differentiate the rod's angle a second time, and take the magnitude.",
        routes=(f"crank_speed^2 * abs(sin(crank_angle)) * (rod_ratio^2 - 1) / {_ROOT}^3",),
        route_names=(_EXACT,),
        signed=True,
        label="rod's angular acceleration",
    ),
)


# The forces in an engine


def _inertia_mistakes(load: str) -> tuple[Pitfall, ...]:
    advice = "The force ma goes into accelerating the piston, and never reaches the rod. Subtract it, with its sign."
    return (
        Pitfall(_INERTIA_ADDED, f"{load} + inertia_force", "add the inertia force to the gas force", advice),
        Pitfall(_NO_INERTIA, load, "leave out the inertia force", advice),
    )


_ON_THE_PISTON = (
    _ROD_RATIO,
    Step(
        "gas_force",
        "net_pressure * pi * bore^2 / 4",
        "F_G",
        "kN",
        "The net pressure acts on the whole area of the bore.",
        signed=True,
    ),
    _ACCELERATION.but(reason="The acceleration towards the crankshaft has a primary and a secondary term."),
    Step(
        "inertia_force",
        "reciprocating_mass * piston_acceleration",
        "F_I",
        "kN",
        "This is the force that is needed to accelerate the reciprocating parts.",
        signed=True,
    ),
)
_THROUGH_THE_ROD = (
    Step(
        "rod_angle",
        "asin(sin(crank_angle) / rod_ratio)",
        r"\phi",
        "deg",
        r"The crank and the rod reach the same distance from the line of stroke: $l\sin\phi = r\sin\theta$.",
        signed=True,
        label="rod's angle",
    ),
    Step(
        "rod_thrust",
        "piston_effort / cos(rod_angle)",
        "F_Q",
        "kN",
        "A light rod pushes only along its own length. Resolve the forces on the piston along the line of stroke.",
        law="rod_thrust * cos(rod_angle) = piston_effort",
        pitfalls=(
            Pitfall(
                _ROD_AS_COMPONENT,
                "piston_effort * cos(rod_angle)",
                "multiply the piston effort by cos φ",
                "The piston effort is a component of the rod's thrust, so the thrust is the larger of the two.",
            ),
        ),
        signed=True,
    ),
    Step(
        "side_thrust",
        "abs(rod_thrust * sin(rod_angle))",
        "F_N",
        "kN",
        "Resolve the forces on the piston across the line of stroke. The wall balances the rod's sideways push.",
        routes=("abs(piston_effort * tan(rod_angle))",),
        signed=True,
    ),
    Step(
        "transmission_angle",
        "crank_angle + rod_angle",
        r"\gamma",
        "deg",
        "This is the exterior angle, at the crank pin, of the triangle that the crank and the rod make.",
        signed=True,
        label="angle between the rod and the crank's line",
    ),
    Step(
        "turning_moment",
        "rod_thrust * crank_radius * sin(transmission_angle)",
        "T",
        "kN*m",
        r"Take moments about the crankshaft. The part of the rod's thrust that is at right angles to the crank is "
        r"$F_Q\sin\gamma$.",
        pitfalls=(
            _stroke_as_radius("2 * turning_moment"),
            Pitfall(
                _ROD_ANGLE,
                "piston_effort * crank_radius * sin(crank_angle)",
                "let the piston effort act straight on the crank pin",
                "The force reaches the crank along the rod, which leans at φ to the line of stroke.",
            ),
        ),
        routes=("piston_effort * crank_radius * sin(transmission_angle) / cos(rod_angle)",),
        signed=True,
    ),
)

HORIZONTAL_ENGINE = (
    *_ON_THE_PISTON,
    Step(
        "piston_effort",
        "gas_force - inertia_force",
        "F_P",
        "kN",
        "Apply Newton's second law along the stroke. What is left of the gas force goes to the rod.",
        law="gas_force - piston_effort = inertia_force",
        pitfalls=(
            *_inertia_mistakes("gas_force"),
            Pitfall(
                _WEIGHT,
                "piston_effort + reciprocating_mass * g",
                "add the weight of the reciprocating parts",
                "This engine is horizontal, so the weight has no component along the stroke.",
            ),
        ),
        signed=True,
    ),
    *_THROUGH_THE_ROD,
)

_WEIGHT_HELPS = "The cylinder is above the crank, so the weight pushes the piston the same way as the gas does."

VERTICAL_ENGINE = (
    *_ON_THE_PISTON,
    Step(
        "downward_load",
        "gas_force + reciprocating_mass * g",
        "F_D",
        "kN",
        "The gas force and the weight of the reciprocating parts both act downwards.",
        pitfalls=(
            Pitfall(_WEIGHT, "gas_force", "leave out the weight of the reciprocating parts", _WEIGHT_HELPS),
            Pitfall(_WEIGHT, "gas_force - reciprocating_mass * g", "subtract the weight", _WEIGHT_HELPS),
        ),
        signed=True,
    ),
    Step(
        "piston_effort",
        "downward_load - inertia_force",
        "F_P",
        "kN",
        "Apply Newton's second law along the stroke. What is left of the downward load goes to the rod.",
        law="downward_load - piston_effort = inertia_force",
        pitfalls=_inertia_mistakes("downward_load"),
        signed=True,
    ),
    *_THROUGH_THE_ROD,
    Step(
        "reversal_speed",
        "crank_speed * sqrt(downward_load / inertia_force)",
        "N_0",
        "rpm",
        "The piston effort is zero when the inertia force equals the downward load. At one crank angle, the inertia "
        "force is in proportion to the square of the speed.",
        law="inertia_force * (reversal_speed / crank_speed)^2 = downward_load",
        needs=(Need("downward_load / inertia_force > 0", "no speed makes the piston effort zero at this angle"),),
        label="speed for zero piston effort",
    ),
)
