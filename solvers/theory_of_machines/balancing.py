"""Balancing of rotating masses. Angles are anticlockwise from one of the masses, and a key lies from 0 to 360°."""

from solvers.graph.steps import Need, Pitfall, Solver, Step, words
from solvers.mistakes.catalogue import Mistake

_NOT_OPPOSITE = Mistake("balance-not-opposite", "concept", "put a balance mass on the side of the unbalance")
_QUADRANT = Mistake("balance-quadrant", "concept", "left a balance mass's angle in the wrong quadrant")
_CLOCKWISE = Mistake("balance-angle-clockwise", "slip", "measured a balance mass's angle the other way round")
_AS_SCALARS = Mistake("unbalances-added-as-scalars", "concept", "added rotating masses without their directions")
_UNSIGNED = Mistake("plane-distance-unsigned", "concept", "lost the sign of a distance behind the reference plane")
_WRONG_PLANE = Mistake("wrong-reference-plane", "concept", "measured couples from a plane that has no balance mass")
_FIRST_LEFT_OUT = Mistake("first-balance-mass-ignored", "concept", "left one balance mass out of the sum of forces")


def _unbalance(mass: str) -> Step:
    letter = mass.upper()
    return Step(
        f"unbalance_{mass}",
        f"mass_{mass} * radius_{mass}",
        f"U_{letter}",
        "kg*m",
        r"Each mass pulls outwards with $mr\omega^2$. All have the same $\omega$, so compare the products $U = mr$.",
        signed=True,
        label=f"unbalance of {letter}",
        cell=("Unbalance of each mass", letter, "mass × radius"),
    )


def _components(name: str, symbol: str, unit: str, datum: str, others: dict[str, str]) -> Solver:
    """Add vectors by components. `datum` lies along the x axis, and `others` has each other size by its angle."""
    along = " + ".join([datum, *(f"{size} * cos({angle})" for angle, size in others.items())])
    across = " + ".join(f"{size} * sin({angle})" for angle, size in others.items())
    return (
        Step(
            f"{name}_along",
            along,
            f"{symbol}_x",
            unit,
            "Add the components along the $x$ axis, from which the angles are measured.",
            signed=True,
            label=f"horizontal component of the {name}",
        ),
        Step(
            f"{name}_across",
            across,
            f"{symbol}_y",
            unit,
            "Add the components along the $y$ axis, which is at 90°.",
            signed=True,
            label=f"vertical component of the {name}",
        ),
    )


def _resultant(name: str, vectors: str, symbol: str, sizes: str) -> Step:
    advice = "The masses pull in different directions. Resolve each into components, and add those."
    return Step(
        name,
        f"sqrt({vectors}_along^2 + {vectors}_across^2)",
        symbol,
        "kg*m",
        "The two components are at right angles.",
        pitfalls=(Pitfall(_AS_SCALARS, sizes, "add the sizes and ignore their directions", advice),),
        needs=(Need(f"{vectors}_along != 0 kg*m or {vectors}_across != 0 kg*m", "there is nothing to balance"),),
        label=f"resultant {words(vectors)}",
    )


def _opposite(name: str, vectors: str, symbol: str, acute_symbol: str, mass: str) -> Solver:
    """Find the direction that is opposite to a resultant, from the signs of its components."""
    along, across, acute = f"{vectors}_along", f"{vectors}_across", f"{vectors}_acute_angle"
    return (
        Step(
            acute,
            f"atan(abs({across} / {along}))",
            acute_symbol,
            "deg",
            "First find the acute angle between the resultant and the $x$ axis.",
            signed=True,
            label=f"acute angle for {mass}",
        ),
        Step(
            name,
            f"if({along} > 0, if({across} > 0, 180 deg + {acute}, 180 deg - {acute}),"
            f" if({across} > 0, 360 deg - {acute}, {acute}))",
            symbol,
            "deg",
            "The mass must pull directly against the resultant. The signs of the components give the quadrant.",
            cases=(
                "The resultant lies in the first quadrant, so the mass goes in the third.",
                "The resultant lies in the fourth quadrant, so the mass goes in the second.",
                "The resultant lies in the second quadrant, so the mass goes in the fourth.",
                "The resultant lies in the third quadrant, so the mass goes in the first.",
            ),
            pitfalls=(
                Pitfall(
                    _NOT_OPPOSITE,
                    f"if({name} < 180 deg, {name} + 180 deg, {name} - 180 deg)",
                    "give the direction of the resultant, 180° from the mass that balances it",
                    "The mass goes opposite the resultant. Sketch both components: tan⁻¹ alone cannot tell which way.",
                ),
                Pitfall(
                    _QUADRANT,
                    # In the first quadrant the acute angle is the resultant's own, which is the mistake above.
                    f"if({along} > 0 and {across} > 0, {name}, {acute})",
                    "stop at the acute angle",
                    "Use the signs of both components to find the quadrant, and then go opposite the resultant.",
                ),
                Pitfall(
                    _CLOCKWISE,
                    f"360 deg - {name}",
                    "measure the angle clockwise",
                    "Measure it anticlockwise, as the given angles are.",
                ),
            ),
            signed=True,
            label=f"angle of {mass}",
        ),
    )


def _force_balance(name: str, resultant: str, radius: str, symbol: str, label: str) -> Step:
    return Step(
        name,
        f"{resultant} / {radius}",
        symbol,
        "kg",
        "This mass times its radius must equal the resultant, so that no force is left.",
        law=f"{name} * {radius} = {resultant}",
        label=label,
    )


_B_TO_D = {f"angle_{mass}": f"unbalance_{mass}" for mass in "bcd"}
_ALL_FOUR = "unbalance_a + unbalance_b + unbalance_c + unbalance_d"

SINGLE_PLANE = (
    *map(_unbalance, "abcd"),
    *_components("unbalance", "U", "kg*m", "unbalance_a", _B_TO_D),
    _resultant("unbalance", "unbalance", "U", _ALL_FOUR),
    _force_balance("balance_mass", "unbalance", "balance_radius", "m", "balance mass"),
    *_opposite("balance_angle", "unbalance", r"\theta", r"\alpha", "the balance mass"),
)


# Two planes

_TABLE = "Couples about plane X"


def _from_plane_a(formula: str) -> Pitfall:
    advice = "Take moments about plane X, so that the unknown mass there has no couple."
    return Pitfall(_WRONG_PLANE, formula, "measure the distances from the plane of A", advice, alone=False)


def _couple_about_x(mass: str) -> Solver:
    letter, distance = mass.upper(), f"distance_{mass}"
    unsigned = Pitfall(
        _UNSIGNED,
        f"abs({distance})",
        "count every distance from plane X as positive",
        "A mass on the other side of plane X has a negative distance, and its couple points the other way.",
        alone=False,
    )
    return (
        Step(
            distance,
            "0 mm - position_x" if mass == "a" else f"position_{mass} - position_x",
            f"l_{letter}",
            "mm",
            "Take moments about plane X, where one unknown mass has no couple. Each distance from it has a sign.",
            pitfalls=(unsigned, _from_plane_a("0 m" if mass == "a" else f"position_{mass}")),
            signed=True,
            label=f"distance of {letter} from plane X",
            cell=(_TABLE, letter, "distance"),
        ),
        Step(
            f"couple_{mass}",
            f"unbalance_{mass} * {distance}",
            f"C_{letter}",
            "kg*m^2",
            "Each couple is in proportion to $C = mrl$.",
            signed=True,
            label=f"couple of {letter}",
            cell=(_TABLE, letter, "couple"),
        ),
    )


def _in_plane_y(axis: str, mark: str, word: str, reason: str) -> Step:
    return Step(
        f"unbalance_in_y_{axis}",
        f"couple_{axis} / plane_spacing",
        f"P_{mark}",
        "kg*m",
        reason,
        law=f"unbalance_in_y_{axis} * plane_spacing = couple_{axis}",
        signed=True,
        label=f"{word} component of the unbalance in plane Y",
    )


def _with_mass_y(step: Step, axis: str, function: str, reason: str) -> Step:
    """Add the mass in plane Y to a component of the other masses' unbalance."""
    advice = "The mass in plane Y pulls on the shaft too. Put it into the sum of forces."
    left_out = Pitfall(
        _FIRST_LEFT_OUT, step.formula, "leave the mass in plane Y out of the forces", advice, alone=False
    )
    from_answers = f"{step.formula} + mass_y * balance_radius * {function}(angle_y)"
    formula = f"{step.formula} - unbalance_in_y_{axis}"
    return step.but(formula=formula, reason=reason, pitfalls=(left_out,), routes=(from_answers,))


_ALONG, _ACROSS = _components("unbalance", "U", "kg*m", "unbalance_a", _B_TO_D)

TWO_PLANES = (
    *map(_unbalance, "abcd"),
    *(step for mass in "abcd" for step in _couple_about_x(mass)),
    *_components("couple", "C", "kg*m^2", "couple_a", {f"angle_{mass}": f"couple_{mass}" for mass in "bcd"}),
    Step(
        "plane_spacing",
        "position_y - position_x",
        "l_Y",
        "m",
        "This is the arm of the mass in plane Y.",
        pitfalls=(_from_plane_a("position_y"),),
        needs=(Need("position_y != position_x", "planes X and Y are the same plane"),),
        signed=True,
        label="distance of plane Y from plane X",
    ),
    _in_plane_y(
        "along", "x", "horizontal", "Replace the four couples by one unbalance $P$ in plane Y that has the same couple."
    ),
    _in_plane_y("across", "y", "vertical", "Do the same along the $y$ axis."),
    _resultant(
        "unbalance_in_y",
        "unbalance_in_y",
        "P",
        "(abs(couple_a) + abs(couple_b) + abs(couple_c) + abs(couple_d)) / abs(plane_spacing)",
    ).but(label="resultant unbalance in plane Y"),
    _force_balance("mass_y", "unbalance_in_y", "balance_radius", "m_Y", "mass in plane Y").but(
        reason="The mass in plane Y must cancel $P$, so that no couple is left."
    ),
    *_opposite("angle_y", "unbalance_in_y", r"\theta_Y", r"\beta", "the mass in plane Y"),
    _with_mass_y(_ALONG, "along", "cos", "Now add the forces along the $x$ axis. The mass in plane Y adds $-P$."),
    _with_mass_y(_ACROSS, "across", "sin", "Add the $y$ components of the same five masses."),
    _resultant("unbalance", "unbalance", "U", f"{_ALL_FOUR} + mass_y * balance_radius"),
    _force_balance("mass_x", "unbalance", "balance_radius", "m_X", "mass in plane X"),
    *_opposite("angle_x", "unbalance", r"\theta_X", r"\alpha", "the mass in plane X"),
)


# Four masses that balance each other, with the angles and positions measured from B


def _position(mass: str, other: str, reason: str) -> Step:
    """Find one mass's plane by resolving the couples at right angles to the other mass whose plane is unknown."""
    own = f"mass_{mass} * radius_{mass} * sin(angle_{mass} - angle_{other})"
    known = f"unbalance_c * sin(angle_c - angle_{other})"
    return Step(
        f"position_{mass}",
        f"-position_c * {known} / ({own})",
        f"z_{mass.upper()}",
        "mm",
        reason,
        law=f"position_{mass} * {own} + position_c * {known} = 0",
        needs=(Need("sin(angle_a - angle_d) != 0", "A and D lie on one line, so the couples do not fix their planes"),),
        signed=True,
        label=f"position of {mass.upper()}",
    )


COMPLETE = (
    *map(_unbalance, "bcd"),
    *_components("unbalance", "U", "kg*m", "unbalance_b", {"angle_c": "unbalance_c", "angle_d": "unbalance_d"}),
    _resultant("unbalance", "unbalance", "U", "unbalance_b + unbalance_c + unbalance_d"),
    _force_balance("mass_a", "unbalance", "radius_a", "m_A", "mass of A"),
    *_opposite("angle_a", "unbalance", r"\theta_A", r"\alpha", "A"),
    _position(
        "a",
        "d",
        "Take moments about the plane of B. The couples $mrz$ of A, C and D add to zero. Resolve them at right angles "
        "to D, so that its unknown couple drops out.",
    ),
    _position("d", "a", "Now resolve the same couples at right angles to A."),
)
