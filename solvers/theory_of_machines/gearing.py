"""The contact of two external involute spur gears at standard centres. The pinion drives."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_PATHS_SWAPPED = Mistake("approach-recess-swapped", "concept", "swapped the paths of approach and recess")
_PATH_AS_ARC = Mistake("path-as-arc", "concept", "took the path of contact as the arc of contact")
_MODULE_AS_PITCH = Mistake("module-as-circular-pitch", "concept", "took a gear's module as its circular pitch")
_SPEEDS_SUBTRACTED = Mistake("gear-speeds-subtracted", "concept", "subtracted the speeds of gears in external mesh")
_ONE_SPEED = Mistake("one-gear-speed-only", "concept", "found the sliding velocity from one gear's speed")
_WHEEL_ANGLE = Mistake("wheel-for-pinion", "concept", "worked with the wheel where the pinion is asked for")
_WRONG_TIP = Mistake("pinion-tip-tested", "concept", "tested the pinion's tip for interference, not the wheel's")
_FRACTION_IGNORED = Mistake("longest-path-taken", "concept", "took a path of contact right to the interference point")


def _pitch_radius(gear: str, symbol: str) -> Step:
    reason = "The module is the pitch diameter per tooth."
    return Step(f"{gear}_radius", f"module * {gear}_teeth / 2", symbol, "mm", reason, label=f"{gear}'s pitch radius")


def _tip_radius(gear: str, symbol: str) -> Step:
    reason = "The tips of the teeth stand one addendum outside the pitch circle."
    return Step(f"{gear}_tip_radius", f"{gear}_radius + addendum", symbol, "mm", reason, label=f"{gear}'s tip radius")


def _path_to_tip(gear: str) -> str:
    """Along the line of action, from the pitch point to where this gear's tip circle crosses it."""
    return f"sqrt({gear}_tip_radius^2 - ({gear}_radius * cos(pressure_angle))^2) - {gear}_radius * sin(pressure_angle)"


def _paths_swapped(formula: str) -> Pitfall:
    advice = "The pinion drives. So contact starts at the tip of the wheel's tooth, and ends at the pinion's tip."
    return Pitfall(_PATHS_SWAPPED, formula, "swap the paths of approach and recess", advice, alone=False)


_PITCH_RADII = (_pitch_radius("pinion", "r"), _pitch_radius("wheel", "R"))
_APPROACH = Step(
    "approach_path",
    _path_to_tip("wheel"),
    "KP",
    "mm",
    "Contact starts at $K$, on the wheel's tip circle. Find $KN$ from the right-angled triangle $O_2NK$, "
    "and subtract $PN$.",
    label="path of approach",
    pitfalls=(_paths_swapped(_path_to_tip("pinion")),),
)
_RECESS = Step(
    "recess_path",
    _path_to_tip("pinion"),
    "PL",
    "mm",
    "Contact ends at $L$, on the pinion's tip circle. Find $ML$ from the right-angled triangle $O_1ML$, "
    "and subtract $MP$.",
    label="path of recess",
    pitfalls=(_paths_swapped(_path_to_tip("wheel")),),
)
_PATH_AND_ARC = (
    Step(
        "contact_path",
        "approach_path + recess_path",
        "KL",
        "mm",
        "The point of contact travels the approach, and then the recess.",
        label="path of contact",
    ),
    Step(
        "contact_arc",
        "contact_path / cos(pressure_angle)",
        "s",
        "mm",
        r"The point of contact moves as fast as the base circle, whose radius is $\cos\phi$ times the pitch radius.",
        law="contact_path = contact_arc * cos(pressure_angle)",
        label="arc of contact",
        pitfalls=(
            Pitfall(
                _PATH_AS_ARC,
                "contact_path",
                "take the path of contact as the arc of contact",
                "The path lies on the line of action, and the arc on the pitch circle. Divide the path by cos φ.",
            ),
        ),
    ),
)
_CONTACT = (*_PITCH_RADII, _tip_radius("pinion", "r_a"), _tip_radius("wheel", "R_a"), _APPROACH, _RECESS)

CONTACT_RATIO = (
    *_CONTACT,
    *_PATH_AND_ARC,
    Step(
        "circular_pitch",
        "pi * module",
        "p",
        "mm",
        "The circular pitch is the length of pitch circle for each tooth.",
        pitfalls=(
            Pitfall(
                _MODULE_AS_PITCH,
                "module",
                "use the module as the circular pitch",
                "The module is the diameter per tooth. The circumference per tooth is π times that.",
            ),
        ),
    ),
    Step(
        "contact_ratio",
        "contact_arc / circular_pitch",
        r"\varepsilon",
        reason="A new pair of teeth meets after each circular pitch. So this is the mean number of pairs in contact.",
    ),
)


def _sliding(name: str, symbol: str, path: str, reason: str) -> Step:
    return Step(
        f"{name}_sliding_velocity",
        f"(pinion_speed + wheel_speed) * {path}",
        symbol,
        "m/s",
        reason,
        label=f"sliding velocity at {name}",
        pitfalls=(
            Pitfall(
                _SPEEDS_SUBTRACTED,
                f"abs(pinion_speed - wheel_speed) * {path}",
                "subtract the two angular speeds",
                "External gears turn opposite ways, so their relative angular speed is the sum.",
                alone=False,
            ),
            Pitfall(
                _ONE_SPEED,
                f"pinion_speed * {path}",
                "use the pinion's angular speed alone",
                "Both flanks move. Use the angular speed of one gear relative to the other.",
                alone=False,
            ),
        ),
    )


SLIDING = (
    *_CONTACT,
    Step(
        "wheel_speed",
        "pinion_speed * (pinion_teeth / wheel_teeth)",
        "N_2",
        "rpm",
        "The same number of teeth of each gear pass the pitch point in a minute.",
        law="wheel_speed * wheel_teeth = pinion_speed * pinion_teeth",
    ),
    _sliding(
        "engagement",
        "v_K",
        "approach_path",
        "One gear turns about the pitch point relative to the other. They turn opposite ways, so their speeds add.",
    ),
    _sliding("disengagement", "v_L", "recess_path", "At the last contact, the distance from the pitch point is $PL$."),
    *_PATH_AND_ARC,
    Step(
        "pinion_action_angle",
        "contact_arc / pinion_radius",
        r"\theta",
        "deg",
        "The pinion's pitch circle moves through the arc of contact. An arc over its radius is an angle in radians.",
        label="pinion's angle of action",
        pitfalls=(
            Pitfall(
                _WHEEL_ANGLE,
                "contact_arc / wheel_radius",
                "find the angle that the wheel turns",
                "Divide the arc of contact by the pinion's pitch radius.",
            ),
        ),
    ),
)

# Interference


def _share_of_longest(step: Step, gear: str, other: str, point: str) -> Step:
    """A path that is cut short of the point where the line of action touches this gear's base circle."""
    return step.but(
        formula=f"path_fraction * {gear}_radius * sin(pressure_angle)",
        reason=f"Contact cannot pass ${point}$, where the line of action touches the {gear}'s base circle. "
        f"Take the given fraction of the distance from $P$ to ${point}$.",
        needs=(Need("path_fraction <= 1", "the path passes the interference point"),),
        pitfalls=(
            _paths_swapped(f"path_fraction * {other}_radius * sin(pressure_angle)"),
            Pitfall(
                _FRACTION_IGNORED,
                f"{gear}_radius * sin(pressure_angle)",
                "take the longest paths that are possible",
                "Each path is only {{ path_fraction }} of the longest.",
                alone=False,
            ),
        ),
    )


def _addendum(gear: str, path: str, tip_symbol: str, symbol: str, reason: str) -> tuple[Step, Step]:
    along, across = f"({path} + {gear}_radius * sin(pressure_angle))", f"({gear}_radius * cos(pressure_angle))"
    return (
        _tip_radius(gear, tip_symbol).but(formula=f"sqrt({along}^2 + {across}^2)", reason=reason),
        Step(
            f"{gear}_addendum",
            f"{gear}_tip_radius - {gear}_radius",
            symbol,
            "mm",
            "The addendum is the height of a tooth above the pitch circle.",
            label=f"{gear}'s addendum",
        ),
    )


ADDENDA = (
    *_PITCH_RADII,
    _share_of_longest(_APPROACH, "pinion", "wheel", "M"),
    _share_of_longest(_RECESS, "wheel", "pinion", "N"),
    *_addendum(
        "pinion",
        "recess_path",
        "r_a",
        "a_1",
        "The recess ends at $L$, on the pinion's tip circle. Use the right-angled triangle $O_1ML$.",
    ),
    *_addendum(
        "wheel",
        "approach_path",
        "R_a",
        "a_2",
        "The approach starts at $K$, on the wheel's tip circle. Use the right-angled triangle $O_2NK$.",
    ),
    *_PATH_AND_ARC,
)


def _least_teeth(mate: str, symbol: str, words: str) -> Step:
    return Step(
        f"least_teeth_with_{mate}",
        f"ceil(limit_with_{mate})",
        symbol,
        reason="Round up. With fewer teeth than the limit, there is interference.",
        label=f"least teeth with {words}",
    )


LEAST_TEETH = (
    Step(
        "sine_squared",
        "sin(pressure_angle)^2",
        "q",
        reason="Each of the three limits depends on the pressure angle through this number.",
        label="square of the sine",
    ),
    Step(
        "tip_reach",
        "sqrt(gear_ratio^2 + (1 + 2 * gear_ratio) * sine_squared)",
        "u",
        reason=r"At the limit, the wheel's tip circle passes through $M$. Find $O_2M$ from the triangle $O_2PM$, "
        r"with $O_2P = Gr$ and $PM = r\sin\phi$. Then $u = O_2M/r$.",
        label="wheel's greatest tip radius, over r",
        needs=(Need("gear_ratio >= 1", "the wheel is smaller than the pinion"),),
    ),
    Step(
        "limit_with_wheel",
        "2 * addendum_coefficient * (tip_reach + gear_ratio) / ((1 + 2 * gear_ratio) * sine_squared)",
        "x_w",
        reason="The wheel's addendum $km$ is $(u - G)r$, and $r = mx_w/2$. "
        "Multiply above and below by $u + G$, to avoid subtracting two nearly equal numbers.",
        law="limit_with_wheel = 2 * addendum_coefficient / (tip_reach - gear_ratio)",
        label="limit with the wheel",
        pitfalls=(
            Pitfall(
                _WHEEL_ANGLE,
                "gear_ratio * limit_with_wheel",
                "find the least teeth of the wheel",
                "The wheel has {{ gear_ratio }} times as many teeth as the pinion. Divide by that before you round.",
            ),
            Pitfall(
                _WRONG_TIP,
                "2 * addendum_coefficient / (sqrt(1 + gear_ratio * (gear_ratio + 2) * sine_squared) - 1)",
                "test the tip of the pinion's tooth",
                "The larger gear's tip reaches its interference point first, so test the wheel's.",
            ),
        ),
    ),
    _least_teeth("wheel", "z_w", "the wheel"),
    Step(
        "limit_with_equal_gear",
        "2 * addendum_coefficient * (sqrt(1 + 3 * sine_squared) + 1) / (3 * sine_squared)",
        "x_e",
        reason="Use the same relation with $G = 1$.",
        label="limit with an equal gear",
    ),
    _least_teeth("equal_gear", "z_e", "an equal gear"),
    Step(
        "limit_with_rack",
        "2 * addendum_coefficient / sine_squared",
        "x_r",
        reason=r"A rack's tips lie on a straight line, $km$ from the pitch line. At the limit it passes through $M$, "
        r"which is $r\sin^2\phi$ from the pitch line.",
        law="addendum_coefficient = limit_with_rack / 2 * sine_squared",
        label="limit with a rack",
    ),
    _least_teeth("rack", "z_r", "a rack"),
)
