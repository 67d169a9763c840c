"""The speeds, the angle of wrap and the length of a belt drive."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import GENERIC, Mistake
from solvers.relations import radius_of

_SLIP_IGNORED = Mistake("belt-slip-ignored", "concept", "left out the slip of a belt drive")
_SLIP_AS_GAIN = Mistake("belt-slip-as-gain", "concept", "let a belt's slip raise the driven speed")
_HALF_TURN = Mistake("wrap-as-half-turn", "concept", "took a belt's angle of wrap as 180°")
_WRONG_PULLEY = Mistake("wrap-on-wrong-pulley", "concept", "used an open belt's wrap on the large pulley")
_ONE_SIDE = Mistake("wrap-one-side-only", "concept", "corrected a belt's wrap for one of its two sides only")
_WRAP_FORM = Mistake("open-crossed-wrap", "concept", "confused open and crossed belts in the angle of wrap")
_LENGTH_FORM = Mistake("open-crossed-length", "concept", "confused open and crossed belts in the belt's length")

# Speeds


def _driven_speed(name: str, symbol: str, speed: str, driver: str, driven: str, reason: str) -> Step:
    return Step(
        name,
        f"{speed} * ({driver} / {driven}) * (1 - slip_per_drive)",
        symbol,
        "rpm",
        reason,
        law=f"{name} * {driven} = {speed} * {driver} * (1 - slip_per_drive)",
        pitfalls=(
            Pitfall(
                _SLIP_IGNORED,
                f"{speed} * {driver} / {driven}",
                "leave out a drive's slip",
                "Each of the two drives loses {{ slip_per_drive }} of its speed.",
            ),
            Pitfall(
                _SLIP_AS_GAIN,
                f"{speed} * {driver} / {driven} * (1 + slip_per_drive)",
                "add the slip to the driven speed",
                "A belt that slips turns the driven pulley more slowly.",
                alone=False,
            ),
        ),
    )


TRAIN = (
    Step(
        "ideal_output_speed",
        "input_speed * (input_pulley_diameter / countershaft_driven_diameter)"
        " * (countershaft_driving_diameter / output_pulley_diameter)",
        "N_0",
        "rpm",
        "With no slip, the two pulleys of a drive have the same rim speed. "
        "So each drive multiplies the speed by its driver's diameter over its follower's.",
        label="output speed with no slip",
        pitfalls=(
            Pitfall(
                GENERIC["ratio-inverted"],
                "input_speed^2 / ideal_output_speed",
                "divide each follower's diameter by its driver's",
                "The smaller pulley of a drive turns faster.",
            ),
        ),
    ),
    _driven_speed(
        "countershaft_speed",
        "N_2",
        "input_speed",
        "input_pulley_diameter",
        "countershaft_driven_diameter",
        "With slip, the follower's rim moves more slowly than the driver's, by the fraction $s$.",
    ),
    _driven_speed(
        "output_speed",
        "N_4",
        "countershaft_speed",
        "countershaft_driving_diameter",
        "output_pulley_diameter",
        "Pulleys 2 and 3 turn together. The second drive loses the same fraction again.",
    ).but(
        routes=("ideal_output_speed * (1 - 2 * slip_per_drive)",),
        route_names=("if the two slips are added",),
    ),
)

# Wrap and length

_RADII = (radius_of("large_pulley_diameter", "R"), radius_of("small_pulley_diameter", "r"))
_SUM = "(large_pulley_radius + small_pulley_radius)"
_DIFFERENCE = "(large_pulley_radius - small_pulley_radius)"
_PULLEYS_CLEAR = Need(f"centre_distance > {_SUM}", "the pulleys overlap")
_BOTH_SIDES = "Both straight parts of the belt slope, and each changes the wrap by the same angle."
_AS_HALF_TURN = Pitfall(
    _HALF_TURN,
    "180 deg",
    "take the angle of wrap as 180°",
    "The straight parts of the belt are not parallel. Find their slope first.",
)


def _approximate_length(offset: str) -> str:
    return f"pi * {_SUM} + 2 * centre_distance + {offset}^2 / centre_distance"


OPEN = (
    *_RADII,
    Step(
        "belt_slope",
        f"asin({_DIFFERENCE} / centre_distance)",
        r"\alpha",
        "deg",
        "Each straight part is a tangent to both pulleys. It slopes to the line of centres, because the radii differ.",
        law=f"sin(belt_slope) = {_DIFFERENCE} / centre_distance",
        label="slope of the belt",
        signed=True,
        needs=(_PULLEYS_CLEAR, Need(f"{_DIFFERENCE} >= 0", "the small pulley is larger than the large one")),
    ),
    Step(
        "wrap_angle",
        "180 deg - 2 * belt_slope",
        r"\theta",
        "deg",
        r"On each side, the belt leaves the small pulley an angle $\alpha$ short of a half turn.",
        label="angle of wrap",
        pitfalls=(
            _AS_HALF_TURN,
            Pitfall(
                _WRONG_PULLEY,
                "180 deg + 2 * belt_slope",
                "take the angle of wrap on the large pulley",
                "The belt slips first where it has less wrap, which is on the small pulley.",
            ),
            Pitfall(_ONE_SIDE, "180 deg - belt_slope", "subtract the belt's slope only once", _BOTH_SIDES),
            Pitfall(
                _WRAP_FORM,
                f"180 deg - 2 * asin({_SUM} / centre_distance)",
                "find the belt's slope from the sum of the radii",
                "That is for a crossed belt. An open belt's slope comes from their difference.",
            ),
        ),
    ),
    Step(
        "belt_length",
        "2 * centre_distance * cos(belt_slope) + small_pulley_radius * (pi - 2 * belt_slope)"
        " + large_pulley_radius * (pi + 2 * belt_slope)",
        "L",
        "m",
        "Add the two straight parts and the two arcs. An arc is its radius times its angle in radians.",
        routes=(_approximate_length(_DIFFERENCE),),
        route_names=(r"from the usual approximation $L = \pi(R + r) + 2C + (R - r)^2/C$",),
        pitfalls=(
            Pitfall(
                _LENGTH_FORM,
                _approximate_length(_SUM),
                "use the length of a crossed belt",
                "For an open belt, the last term has the difference of the radii.",
            ),
        ),
    ),
)

CROSSED = (
    *_RADII,
    Step(
        "belt_slope",
        f"asin({_SUM} / centre_distance)",
        r"\alpha",
        "deg",
        "Each straight part is a tangent to both pulleys, on opposite sides of the line of centres. So the radii add.",
        law=f"sin(belt_slope) = {_SUM} / centre_distance",
        label="slope of the belt",
        needs=(_PULLEYS_CLEAR,),
    ),
    Step(
        "wrap_angle",
        "180 deg + 2 * belt_slope",
        r"\theta",
        "deg",
        r"On each side, the belt stays on a pulley for an angle $\alpha$ beyond a half turn.",
        label="angle of wrap",
        pitfalls=(
            _AS_HALF_TURN,
            Pitfall(_ONE_SIDE, "180 deg + belt_slope", "add the belt's slope only once", _BOTH_SIDES),
            Pitfall(
                _WRAP_FORM,
                f"180 deg - 2 * asin({_DIFFERENCE} / centre_distance)",
                "use the angle of wrap of an open belt",
                "A crossed belt wraps more than half of each pulley, and its slope comes from the sum of the radii.",
            ),
            Pitfall(
                _WRAP_FORM,
                "180 deg - 2 * belt_slope",
                "subtract the belt's slope, as for an open belt",
                "A crossed belt wraps more than half of each pulley.",
            ),
        ),
    ),
    Step(
        "belt_length",
        f"2 * centre_distance * cos(belt_slope) + {_SUM} * (pi + 2 * belt_slope)",
        "L",
        "m",
        "Add the two straight parts and the two arcs. An arc is its radius times its angle in radians.",
        routes=(_approximate_length(_SUM),),
        route_names=(r"from the usual approximation $L = \pi(R + r) + 2C + (R + r)^2/C$",),
        pitfalls=(
            Pitfall(
                _LENGTH_FORM,
                _approximate_length(_DIFFERENCE),
                "use the length of an open belt",
                "For a crossed belt, the last term has the sum of the radii.",
            ),
        ),
    ),
)
