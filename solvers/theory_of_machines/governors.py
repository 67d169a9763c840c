"""Centrifugal governors: Watt's, Porter's and Hartnell's."""

from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import GENERIC, Mistake

_RISE_ADDED = Mistake("ball-rise-added", "concept", "made a governor's height grow as its balls rise")
_CHANGE_OVER_FINAL = Mistake("change-over-final-speed", "concept", "divided a change of speed by the final speed")
_SLEEVE_LOAD = Mistake("sleeve-load-not-shared", "concept", "did not share a sleeve's load between the two sides")
_ONE_ARM = Mistake("one-governor-arm-only", "concept", "counted only one of a Porter governor's upper and lower arms")
_BALL_RISE = Mistake("ball-rise-for-lift", "concept", "gave the rise of a governor's balls as its sleeve's lift")
_BALL_WEIGHT = Mistake("ball-weight-ignored", "concept", "left out the weight of a governor's balls")
_OFFSET = Mistake("pin-offset-ignored", "concept", "put a governor's offset pin on the axis")
_FRICTION_SIGN = Mistake("sleeve-friction-reversed", "concept", "let friction help a governor's sleeve to move")
_ARMS_SWAPPED = Mistake("bell-crank-arms-swapped", "concept", "swapped the two arms of a bell crank")
_RADIUS_HELD = Mistake("ball-radius-held", "concept", "kept a governor's balls at one radius as the speed rose")
_WHOLE_FORCE = Mistake("force-for-force-change", "concept", "found a stiffness from a force, not from its change")

_ARM_AS_HEIGHT = Pitfall(
    Mistake("arm-as-governor-height", "concept", "used the length of a governor's arm as its height"),
    "arm_length",
    "take the arm's length as the height",
    "The height is measured along the axis, and the arm leans away from it.",
)

_ENDS = {"min": ("1", "least"), "max": ("2", "greatest")}
"""Each end of the sleeve's travel, with its subscript and its word."""
_BALLS_MOVE_OUT = Need("max_radius > min_radius", "the greatest radius is not more than the least")

WATT = (
    Step(
        "height",
        "arm_length * cos(arm_angle)",
        "h_1",
        "mm",
        "The height of a governor is the depth of its balls below the point where the arms meet the axis.",
        pitfalls=(_ARM_AS_HEIGHT,),
    ),
    Step(
        "speed",
        "sqrt(g / height)",
        "N_1",
        "rpm",
        r"Take moments about the pivot for one ball: $m\omega^2 r h = mgr$. The mass and the radius cancel.",
        law="speed^2 * height = g",
        label="first speed",
    ),
    Step(
        "raised_height",
        "height - ball_rise",
        "h_2",
        "mm",
        "The balls rise towards the level of the pivot, so the height becomes less.",
        pitfalls=(
            Pitfall(
                _RISE_ADDED,
                "height + ball_rise",
                "add the rise to the height",
                "The height is measured down from the pivot, so it falls when the balls rise.",
            ),
        ),
        needs=(Need("ball_rise < height", "the balls cannot rise to the level of the pivot"),),
        label="new height",
    ),
    Step(
        "raised_speed",
        "sqrt(g / raised_height)",
        "N_2",
        "rpm",
        "The same balance holds at the new height.",
        law="raised_speed^2 * raised_height = g",
        label="new speed",
    ),
    Step(
        "speed_increase",
        "(raised_speed - speed) / speed",
        "i",
        "%",
        "Divide the change of speed by the first speed.",
        pitfalls=(
            Pitfall(
                _CHANGE_OVER_FINAL,
                "(raised_speed - speed) / raised_speed",
                "divide the change by the new speed",
                "An increase is measured against the value before the change.",
            ),
        ),
        signed=True,
        label="increase in speed",
    ),
)


# Porter's governor


def _sleeve_load_not_shared(formula: str) -> Pitfall:
    advice = "The sleeve hangs from two arms, so each side carries half of its load."
    return Pitfall(_SLEEVE_LOAD, formula, "put the sleeve's whole load on each side", advice, alone=False)


def _ball_weight_ignored(formula: str) -> Pitfall:
    advice = "The upper arm carries the ball's own weight as well as its share of the sleeve's."
    return Pitfall(_BALL_WEIGHT, formula, "leave out the weight of the balls", advice, alone=False)


def _upper_arm_only(formula: str) -> Pitfall:
    advice = "The sleeve's load passes through the lower arm and the upper arm. Both pull the ball inwards."
    return Pitfall(_ONE_ARM, formula, "count the sleeve's load in only one of the two arms", advice, alone=False)


def _offset_ignored(formula: str) -> Pitfall:
    advice = "Their pins are {{ sleeve_pin_offset }} from the axis, so they are steeper than the upper arms."
    return Pitfall(_OFFSET, formula, "pin the lower arms on the axis", advice, alone=False)


def _porter_height(end: str) -> Step:
    mark, word = _ENDS[end]
    return Step(
        f"height_at_{end}",
        f"sqrt(arm_length^2 - {end}_radius^2)",
        f"h_{mark}",
        "mm",
        "The upper arm, the radius and the height make a right-angled triangle.",
        pitfalls=(_ARM_AS_HEIGHT,),
        needs=(Need(f"{end}_radius < arm_length", "the arms are too short to reach the balls"), _BALLS_MOVE_OUT),
        label=f"height at the {word} radius",
    )


def _arm_heights(end: str) -> Solver:
    mark, word = _ENDS[end]
    table = "Vertical heights of the arms"
    return (
        _porter_height(end).but(cell=(table, f"{word} radius", "upper arm")),
        Step(
            f"lower_height_at_{end}",
            f"sqrt(arm_length^2 - ({end}_radius - sleeve_pin_offset)^2)",
            f"k_{mark}",
            "mm",
            "A lower arm starts at its pin on the sleeve, so it reaches out by only $r - c$.",
            pitfalls=(_offset_ignored(f"height_at_{end}"),),
            label=f"lower arm's height at the {word} radius",
            cell=(table, f"{word} radius", "lower arm"),
        ),
    )


def _offset_porter_speed(end: str, reason: str) -> Solver:
    mark, word = _ENDS[end]
    upper, lower = f"{end}_radius / height_at_{end}", f"({end}_radius - sleeve_pin_offset) / lower_height_at_{end}"
    ball, sleeve = f"ball_mass * g * {upper}", f"sleeve_share * ({upper} + {lower})"
    return (
        Step(
            f"{end}_controlling_force",
            f"{ball} + {sleeve}",
            f"F_{mark}",
            "N",
            reason,
            pitfalls=(
                _offset_ignored(f"{ball} + 2 * sleeve_share * {upper}"),
                _ball_weight_ignored(sleeve),
                _upper_arm_only(f"{ball} + sleeve_share * {upper}"),
            ),
            label=f"inward pull on a ball at the {word} radius",
        ),
        Step(
            f"{end}_speed",
            f"sqrt({end}_controlling_force / (ball_mass * {end}_radius))",
            f"N_{mark}",
            "rpm",
            "At the equilibrium speed, the inward pull of the arms balances the centrifugal force.",
            law=f"ball_mass * {end}_speed^2 * {end}_radius = {end}_controlling_force",
        ),
    )


PORTER = (
    *_arm_heights("min"),
    *_arm_heights("max"),
    Step(
        "sleeve_share",
        "sleeve_mass * g / 2",
        "W",
        "N",
        r"Resolve vertically for the sleeve. Each lower arm holds up $W = T_l\cos\beta$.",
        law="2 * sleeve_share = sleeve_mass * g",
        pitfalls=(_sleeve_load_not_shared("sleeve_mass * g"),),
        signed=True,
        label="sleeve's load on each side",
    ),
    *_offset_porter_speed(
        "min",
        r"Resolve vertically for a ball: $T_u\cos\alpha = mg + W$. The two arms pull it inwards with "
        r"$T_u\sin\alpha + T_l\sin\beta$. Put in both tensions, with $\tan\alpha = r/h$ and $\tan\beta = (r - c)/k$.",
    ),
    *_offset_porter_speed("max", "Resolve in the same way, at the greatest radius."),
    Step("speed_range", "max_speed - min_speed", "N_r", "rpm", "Subtract the two speeds.", label="range of speed"),
    Step(
        "sleeve_lift",
        "height_at_min + lower_height_at_min - (height_at_max + lower_height_at_max)",
        "s",
        "mm",
        "The sleeve is $h + k$ below the top pivot. Its lift is the change in that depth.",
        pitfalls=(
            Pitfall(
                _BALL_RISE,
                "height_at_min - height_at_max",
                "give the rise of the balls",
                "The lower arms swing out too, so the sleeve rises further than the balls do.",
            ),
        ),
    ),
)


def _speed_under(load: str, end: str) -> str:
    """Write the speed of a Porter governor whose arms are equal, and all pivoted on the axis."""
    return f"sqrt(({load}) / (ball_mass * height_at_{end}))"


def _frictionless_speed(end: str, reason: str) -> Step:
    return Step(
        f"{end}_speed",
        _speed_under("(ball_mass + sleeve_mass) * g", end),
        f"N_{_ENDS[end][0]}",
        "rpm",
        reason,
        law=f"ball_mass * {end}_speed^2 * height_at_{end} = (ball_mass + sleeve_mass) * g",
        pitfalls=(
            _sleeve_load_not_shared(_speed_under("(ball_mass + 2 * sleeve_mass) * g", end)),
            _upper_arm_only(_speed_under("(ball_mass + sleeve_mass / 2) * g", end)),
            _ball_weight_ignored(_speed_under("sleeve_mass * g", end)),
        ),
    )


def _speed_with_friction(end: str, sign: str, reason: str) -> Step:
    name, friction = f"{end}_speed_with_friction", f"{sign} sleeve_friction"
    weights, other_sign = "(ball_mass + sleeve_mass) * g", "+" if sign == "-" else "-"
    return Step(
        name,
        _speed_under(f"{weights} {friction}", end),
        f"N_{_ENDS[end][0]}'",
        "rpm",
        reason,
        law=f"ball_mass * {name}^2 * height_at_{end} = {weights} {friction}",
        pitfalls=(
            _sleeve_load_not_shared(_speed_under(f"ball_mass * g + 2 * (sleeve_mass * g {friction})", end)),
            _upper_arm_only(_speed_under(f"ball_mass * g + (sleeve_mass * g {friction}) / 2", end)),
            _ball_weight_ignored(_speed_under(f"sleeve_mass * g {friction}", end)),
            Pitfall(
                _FRICTION_SIGN,
                _speed_under(f"{weights} {other_sign} sleeve_friction", end),
                "give the friction the wrong sign",
                "Friction opposes the motion. It adds to the load of a rising sleeve, and holds up a falling one.",
            ),
            Pitfall(
                GENERIC["mass-as-weight"],
                _speed_under(f"{weights} {friction} * 9.81", end),
                "combine the friction in newtons with masses in kilograms",
                "The friction is already a force. Combine it with the weights, and do not multiply it by g.",
            ),
        ),
        needs=(Need(f"{weights} {friction} > 0 N", "friction holds the sleeve up even at rest"),),
    )


PORTER_WITH_FRICTION = (
    _porter_height("min"),
    _porter_height("max"),
    _frictionless_speed(
        "min",
        r"Each lower arm holds up $Mg/2$, and each upper arm $mg + Mg/2$. Both lean at $\tan\alpha = r/h$, so "
        r"together they pull a ball inwards with $(m + M)g\,r/h$. This balances $m\omega^2 r$, and $r$ cancels.",
    ),
    _frictionless_speed("max", "The same balance holds at the greatest radius."),
    _speed_with_friction("min", "-", "Friction acts upwards on a falling sleeve, so the sleeve's load is $Mg - F$."),
    _speed_with_friction("max", "+", "Friction acts downwards on a rising sleeve, so the sleeve's load is $Mg + F$."),
    Step(
        "range_with_friction",
        "max_speed_with_friction - min_speed_with_friction",
        "N_r",
        "rpm",
        "Subtract the two speeds. Friction widens the range at both ends.",
    ),
)


# Hartnell's governor


def _arms_swapped(formula: str) -> Pitfall:
    advice = "The ball is on the arm of {{ ball_arm_length }}, and the sleeve on the arm of {{ sleeve_arm_length }}."
    return Pitfall(_ARMS_SWAPPED, formula, "swap the two arms of the bell crank", advice)


def _spring_force(end: str, *pitfalls: Pitfall) -> Solver:
    mark, _ = _ENDS[end]
    centrifugal = f"{end}_centrifugal_force"
    return (
        Step(
            centrifugal,
            f"ball_mass * {end}_speed^2 * {end}_radius",
            f"F_{mark}",
            "N",
            "Each ball moves in a circle about the governor's axis.",
            pitfalls=pitfalls,
            label=f"centrifugal force at the {end}imum speed",
        ),
        Step(
            f"{end}_spring_force",
            f"2 * {centrifugal} * ball_arm_length / sleeve_arm_length",
            f"S_{mark}",
            "N",
            "Take moments about the pivot of one bell crank. It carries half of the spring's force.",
            law=f"{end}_spring_force / 2 * sleeve_arm_length = {centrifugal} * ball_arm_length",
            pitfalls=(
                _sleeve_load_not_shared(f"{end}_spring_force / 2"),
                _arms_swapped(f"2 * {centrifugal} * sleeve_arm_length / ball_arm_length"),
            ),
        ),
    )


HARTNELL = (
    Step(
        "max_radius",
        "min_radius + sleeve_lift * ball_arm_length / sleeve_arm_length",
        "r_2",
        "mm",
        "Both arms of a bell crank turn through the same small angle.",
        law="(max_radius - min_radius) / ball_arm_length = sleeve_lift / sleeve_arm_length",
        pitfalls=(_arms_swapped("min_radius + sleeve_lift * sleeve_arm_length / ball_arm_length"),),
    ),
    *_spring_force("min"),
    *_spring_force(
        "max",
        Pitfall(
            _RADIUS_HELD,
            "ball_mass * max_speed^2 * min_radius",
            "keep the balls at {{ min_radius }} at the higher speed",
            "The balls move out as the sleeve rises. Use the radius that goes with each speed.",
        ),
    ),
    Step(
        "spring_stiffness",
        "(max_spring_force - min_spring_force) / sleeve_lift",
        "k",
        "N/mm",
        "The rising sleeve compresses the spring further, by the lift.",
        law="max_spring_force - min_spring_force = spring_stiffness * sleeve_lift",
        pitfalls=(
            Pitfall(
                _WHOLE_FORCE,
                "max_spring_force / sleeve_lift",
                "divide the whole spring force by the lift",
                "The spring is already compressed at the lower speed. The lift causes only the change in force.",
            ),
        ),
    ),
    Step(
        "initial_compression",
        "min_spring_force / spring_stiffness",
        r"\delta",
        "mm",
        "The spring must already give its force at the minimum speed.",
        law="min_spring_force = spring_stiffness * initial_compression",
    ),
)
