"""The tensions and the power of flat belts, V-belts and ropes.

Where a belt's mass counts, $T_1$ and $T_2$ are net tensions: the whole tension less the centrifugal tension.
"""

from msgspec.structs import replace

from solvers.friction import relations
from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import radius_of
from solvers.theory_of_machines import belt_geometry

_CENTRIFUGAL_IGNORED = Mistake("centrifugal-tension-ignored", "concept", "left out a belt's centrifugal tension")
_CENTRIFUGAL_KEPT = Mistake("centrifugal-tension-kept", "concept", "kept a belt's centrifugal tension at a new speed")
_SLACK_IGNORED = Mistake("slack-side-ignored", "concept", "left out the pull of the slack side")
_WRONG_RIM = Mistake("speed-of-other-pulley", "concept", "used one pulley's speed with the other's diameter")
_SIZED_ON_PULL = Mistake("belt-sized-on-pull", "concept", "sized a belt on the difference of its tensions")
_NO_THIRD = Mistake("best-speed-third-dropped", "concept", "let the centrifugal tension take all of a belt's tension")
_GROOVE_IGNORED = Mistake("groove-ignored", "concept", "treated a grooved pulley as flat")
_GROOVE_NOT_HALVED = Mistake("groove-angle-not-halved", "slip", "used a groove's included angle as its half-angle")
_ONE_BELT = Mistake("one-belt-only", "concept", "counted one of several belts")

# Friction

_TENSION_RATIO = relations.TENSION_RATIO.but(
    reason=r"The belt is about to slip, so the law of belt friction gives $k = T_1/T_2$. The angle is in radians."
)
_HALF_GROOVE = Step(
    "half_groove_angle",
    "groove_angle / 2",
    r"\beta",
    "deg",
    "Each wall of the groove leans by half of the included angle.",
    label="half-angle of the groove",
    needs=(Need("groove_angle <= 180 deg", "the groove's angle is more than 180°"),),
    pitfalls=(
        Pitfall(
            _GROOVE_NOT_HALVED,
            "groove_angle",
            "use the groove's whole angle in the sine",
            "{{ groove_angle }} is the angle between the two walls. The formula takes half of it.",
        ),
    ),
)
_GROOVE_RATIO = _TENSION_RATIO.but(
    formula="exp(friction_coefficient * wrap_angle / sin(half_groove_angle))",
    reason=r"The groove wedges what runs in it, so the friction is $1/\sin\beta$ times that on a flat pulley. "
    r"At the point of slipping, $k = T_1/T_2$. The angle of wrap is in radians.",
    pitfalls=(
        Pitfall(
            _GROOVE_IGNORED,
            _TENSION_RATIO.formula,
            "use the tension ratio of a flat pulley",
            "The walls of a groove press harder than a flat rim does. Divide μ by the sine of the half-angle.",
        ),
    ),
)

# Speed, tensions and power

_BELT_SPEED = Step(
    "belt_speed",
    "pulley_speed * pulley_radius",
    "v",
    "m/s",
    "The belt moves with the rim of the pulley.",
)


def _speed_on(pulley: str, other: str) -> Step:
    """The belt's speed, where the speed of the `large` or the `small` pulley is given."""
    return _BELT_SPEED.but(
        formula=f"{pulley}_pulley_speed * {pulley}_pulley_radius",
        reason=f"The belt moves with the rim of the {pulley} pulley, whose speed is given.",
        pitfalls=(
            Pitfall(
                _WRONG_RIM,
                f"{pulley}_pulley_speed * {other}_pulley_radius",
                f"use the {pulley} pulley's speed with the {other} pulley's diameter",
                "Take the speed and the diameter of the same pulley.",
            ),
        ),
    )


def _tension_sum(formula: str) -> Pitfall:
    advice = "The two sides pull opposite ways round the pulley, so only their difference gives torque."
    return replace(relations.tension_sum(formula), advice=advice)


def _sized_on_pull(formula: str) -> Pitfall:
    advice = "That difference is the friction force. The belt itself carries the whole tight tension."
    return Pitfall(_SIZED_ON_PULL, formula, "size the belt for the difference between its tensions", advice)


def _slack_ignored(formula: str) -> Pitfall:
    advice = "The slack side pulls back on the pulley. Only the difference between the tensions drives it."
    return Pitfall(_SLACK_IGNORED, formula, "use the whole tight tension as the driving force", advice)


_SLACK = Step(
    "slack_tension",
    "tight_tension / tension_ratio",
    "T_2",
    "N",
    "The ratio of the tensions gives the slack one from the tight one.",
    law="tight_tension / slack_tension = tension_ratio",
)
_POWER = Step(
    "power",
    "(tight_tension - slack_tension) * belt_speed",
    "P",
    "kW",
    "The two sides pull against each other. Their difference drives the pulley, at the speed of its rim.",
    pitfalls=(
        _tension_sum("(tight_tension + slack_tension) * belt_speed"),
        _slack_ignored("tight_tension * belt_speed"),
    ),
)
_EFFECTIVE_PULL = Step(
    "effective_pull",
    "power / belt_speed",
    r"\Delta T",
    "N",
    r"The two sides pull against each other, so only $\Delta T = T_1 - T_2$ does work on the pulley.",
    law="power = effective_pull * belt_speed",
)
_TIGHT_FROM_PULL = Step(
    "tight_tension",
    "effective_pull * tension_ratio / (tension_ratio - 1)",
    "T_1",
    "N",
    r"We know the tensions' difference and their ratio. Put $T_2 = T_1/k$ into the difference.",
    law="tight_tension - tight_tension / tension_ratio = effective_pull",
    pitfalls=(
        _tension_sum("effective_pull * tension_ratio / (tension_ratio + 1)"),
        _slack_ignored("effective_pull"),
        Pitfall(
            SHARED_MISTAKES["tight-slack-swapped"],
            "effective_pull / (tension_ratio - 1)",
            "swap the tight and slack sides",
            "The tight side has the greater tension, so it is k times the slack one.",
        ),
    ),
)

CROSSED_POWER = (*belt_geometry.CROSSED, _TENSION_RATIO, _SLACK, _speed_on("large", "small"), _POWER)

OPEN_WIDTH = (
    *belt_geometry.OPEN,
    _TENSION_RATIO,
    _speed_on("small", "large"),
    _EFFECTIVE_PULL,
    _TIGHT_FROM_PULL,
    Step(
        "belt_width",
        "tight_tension / allowable_tension_per_width",
        "b",
        "mm",
        "The belt must carry its greatest tension, which is on the tight side.",
        law="tight_tension = allowable_tension_per_width * belt_width",
        pitfalls=(_sized_on_pull("effective_pull / allowable_tension_per_width"),),
    ),
    _SLACK.but(routes=("tight_tension - effective_pull",)),
    Step(
        "initial_tension",
        "(tight_tension + slack_tension) / 2",
        "T_0",
        "N",
        "The belt's length is fixed. So the tight side gains as much tension as the slack side loses.",
        law="tight_tension - initial_tension = initial_tension - slack_tension",
    ),
)

# Belts whose mass counts

_NET = {"tight_tension": "net_tight_tension", "slack_tension": "net_slack_tension"}
_NET_SLACK = _SLACK.using(**_NET).but(reason="The law of belt friction holds for the net tensions.")
_NET_POWER = _POWER.using(**_NET)
_CENTRIFUGAL = Step(
    "centrifugal_tension",
    "belt_mass_per_length * belt_speed^2",
    "T_c",
    "N",
    "This part of the tension only keeps the moving mass on its curved path. It is the same on both sides.",
)


def _centrifugal_ignored(formula: str, *, alone: bool = True) -> Pitfall:
    advice = "The centrifugal tension is part of the whole tension, but it gives no grip. Only net tensions do."
    return Pitfall(_CENTRIFUGAL_IGNORED, formula, "leave out the centrifugal tension", advice, alone)


def _best_speed(tension: str, symbol: str) -> Step:
    """The speed of greatest power, where the tension of this name and symbol is fixed."""
    return Step(
        "best_belt_speed",
        f"sqrt({tension} / (3 * belt_mass_per_length))",
        "v^*",
        "m/s",
        rf"The power is in proportion to $({symbol} - mv^2)\,v$. It is greatest where $dP/dv = 0$.",
        law=f"{tension} - 3 * belt_mass_per_length * best_belt_speed^2 = 0",
        label="belt speed for greatest power",
        pitfalls=(
            Pitfall(
                _NO_THIRD,
                f"sqrt({tension} / belt_mass_per_length)",
                "leave the 3 out of the speed for greatest power",
                "At that speed no tension is left for grip. Differentiate the power with respect to the speed.",
            ),
        ),
    )


_NET_FROM_LIMIT = Step(
    "net_tight_tension",
    "max_tension - centrifugal_tension",
    "T_1",
    "N",
    "The centrifugal tension uses up part of the allowed tension. The rest presses on the pulley.",
    law="max_tension = net_tight_tension + centrifugal_tension",
    needs=(Need("max_tension > centrifugal_tension", "the centrifugal tension alone is more than is allowed"),),
    pitfalls=(_centrifugal_ignored("max_tension"),),
)
_MAX_TENSION = Step(
    "max_tension",
    "allowable_stress * belt_area",
    r"T_{\text{max}}",
    "N",
    "The whole tension on the tight side brings the belt's section to the allowable stress.",
)
_MASS_PER_LENGTH = Step(
    "belt_mass_per_length",
    "belt_density * belt_area",
    "m",
    "kg/m",
    "The mass of a unit length is the density times the area of the section.",
    label="mass per unit length",
)

FAST_WIDTH = (
    radius_of("pulley_diameter"),
    _BELT_SPEED,
    _TENSION_RATIO,
    _EFFECTIVE_PULL,
    _TIGHT_FROM_PULL.using(**_NET),
    Step(
        "centrifugal_stress",
        "belt_density * belt_speed^2",
        r"\sigma_c",
        "MPa",
        r"The centrifugal tension is $mv^2$, with $m = \rho bt$. So its stress does not depend on the width.",
    ),
    Step(
        "belt_width",
        "net_tight_tension / ((allowable_stress - centrifugal_stress) * belt_thickness)",
        "b",
        "mm",
        "On the tight side, the section carries the net tension and the centrifugal tension together.",
        law="allowable_stress = net_tight_tension / (belt_width * belt_thickness) + centrifugal_stress",
        needs=(Need("allowable_stress > centrifugal_stress", "the belt's speed alone overstresses it"),),
        pitfalls=(
            _centrifugal_ignored("net_tight_tension / (allowable_stress * belt_thickness)"),
            _sized_on_pull("belt_width * effective_pull / net_tight_tension"),
        ),
    ),
    _CENTRIFUGAL.but(
        formula="centrifugal_stress * belt_width * belt_thickness",
        reason="The centrifugal stress acts on the whole section.",
        routes=("belt_density * belt_width * belt_thickness * belt_speed^2",),
    ),
)

GREATEST_POWER = (
    Step(
        "belt_area", "belt_width * belt_thickness", "A", "mm^2", "The section is a rectangle.", label="section's area"
    ),
    _MAX_TENSION,
    _MASS_PER_LENGTH,
    _best_speed("max_tension", r"T_{\text{max}}"),
    _CENTRIFUGAL.using(belt_speed="best_belt_speed").but(routes=("max_tension / 3",)),
    _NET_FROM_LIMIT,
    _TENSION_RATIO,
    _NET_SLACK,
    _NET_POWER.using(power="greatest_power", belt_speed="best_belt_speed").but(symbol=r"P_{\text{max}}"),
)

_NET_FROM_INITIAL = Step(
    "net_tight_tension",
    "2 * (initial_tension - centrifugal_tension) * tension_ratio / (tension_ratio + 1)",
    "T_1",
    "N",
    r"The mean of the two whole tensions stays at $T_0$. Put $T_2 = T_1/k$ into that mean.",
    law="(net_tight_tension + net_tight_tension / tension_ratio) / 2 + centrifugal_tension = initial_tension",
    needs=(Need("initial_tension > centrifugal_tension", "the belt is so fast that it lifts off the pulley"),),
    pitfalls=(_centrifugal_ignored("2 * initial_tension * tension_ratio / (tension_ratio + 1)", alone=False),),
)
_AT_BEST = {
    "belt_speed": "best_belt_speed",
    "centrifugal_tension": "best_centrifugal_tension",
    "net_tight_tension": "best_tight_tension",
    "net_slack_tension": "best_slack_tension",
    "power": "greatest_power",
}

INITIAL_TENSION = (
    _CENTRIFUGAL,
    _TENSION_RATIO,
    _NET_FROM_INITIAL,
    _NET_SLACK,
    _NET_POWER,
    _best_speed("initial_tension", "T_0"),
    _CENTRIFUGAL.using(**_AT_BEST).but(
        symbol="T_c^*",
        label="centrifugal tension at the best speed",
        reason="The speed has changed, so find the centrifugal tension again.",
        routes=("initial_tension / 3",),
        pitfalls=(
            Pitfall(
                _CENTRIFUGAL_KEPT,
                "centrifugal_tension",
                "keep the centrifugal tension of the first speed",
                "The centrifugal tension changes with the speed. Find it again, and then both net tensions.",
            ),
        ),
    ),
    _NET_FROM_INITIAL.using(**_AT_BEST).but(
        symbol="T_1^*",
        label="net tight tension at the best speed",
        reason="The initial tension and the ratio are the same as before.",
    ),
    _NET_SLACK.using(**_AT_BEST).but(symbol="T_2^*", label="net slack tension at the best speed"),
    _NET_POWER.using(**_AT_BEST).but(symbol=r"P_{\text{max}}", reason="Use the new tensions with the new speed."),
)

# Grooved pulleys

_IN_A_GROOVE = (radius_of("pulley_diameter"), _HALF_GROOVE, _NET_FROM_LIMIT, _NET_SLACK)

V_BELTS = (
    *_IN_A_GROOVE,
    _BELT_SPEED,
    _MASS_PER_LENGTH,
    _CENTRIFUGAL,
    _GROOVE_RATIO.using(wrap_angle="pi"),
    _MAX_TENSION,
    _NET_POWER.using(power="power_per_belt").but(symbol="P_1", label="power of one belt"),
    Step(
        "power",
        "belt_count * power_per_belt",
        "P",
        "kW",
        "The belts share the load equally.",
        pitfalls=(
            Pitfall(
                _ONE_BELT, "power_per_belt", "count only one belt", "Each of the {{ belt_count }} belts carries that."
            ),
        ),
    ),
    _best_speed("max_tension", r"T_{\text{max}}"),
    Step(
        "best_pulley_speed",
        "best_belt_speed / pulley_radius",
        "N^*",
        "rpm",
        "The rim of the pulley must move at that speed.",
        label="pulley speed for greatest power",
    ),
)

ROPES = (
    *_IN_A_GROOVE,
    _BELT_SPEED.but(label="rope speed", reason="The ropes move with the rim of the pulley."),
    _CENTRIFUGAL.using(belt_mass_per_length="rope_mass_per_length"),
    _GROOVE_RATIO,
    _NET_POWER.using(power="power_per_rope").but(symbol="P_1", label="power of one rope"),
    Step(
        "rope_count",
        "ceil(power / power_per_rope)",
        "n",
        reason="Divide the power by what one rope can carry. Round up, so that no rope is overloaded.",
        label="number of ropes",
    ),
    Step(
        "initial_tension",
        "(net_tight_tension + net_slack_tension) / 2 + centrifugal_tension",
        "T_0",
        "N",
        "Take the mean of the two whole tensions. Each is a net tension plus the centrifugal tension.",
        pitfalls=(_centrifugal_ignored("(net_tight_tension + net_slack_tension) / 2"),),
    ),
)
