"""The life of rolling bearings. A dynamic rating is the load that 90% of bearings carry for a million revolutions."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.mistakes.catalogue import GENERIC, Mistake

_WRONG_EXPONENT = Mistake("wrong-life-exponent", "concept", "confused the life exponents of ball and roller bearings")
_EXPONENT_INVERTED = Mistake("life-exponent-inverted", "concept", "used a bearing's life exponent upside down")
_THRUST_IGNORED = Mistake("bearing-thrust-ignored", "concept", "left the thrust out of a bearing's equivalent load")
_RELIABILITY_IGNORED = Mistake("bearing-reliability-ignored", "concept", "sized a bearing for 90% reliability only")
_FAILURE_CHANCE = Mistake("failure-for-survival", "concept", "confused the chance of failure with the reliability")
_BY_TIME = Mistake("loads-weighted-by-time", "concept", "weighted a bearing's loads by time, not by revolutions")
_PLAIN_MEAN = Mistake("bearing-loads-averaged", "concept", "took a plain mean of a bearing's loads, without the cubes")

_MILLION = "(1000000 rev)"
_MINUTES = "(60 min/h)"
"""It equals 1. It lets the worked solution keep the speed in rpm and the life in hours."""
_LOAD_AND_LIFE = "A bearing's life goes as a power of its rating over its load."


def _wrong_exponent(formula: str) -> Pitfall:
    advice = "The life exponent is 3 for a ball bearing, and 10/3 for a roller bearing."
    return Pitfall(_WRONG_EXPONENT, formula, "use the life exponent of the other kind of bearing", advice)


def _exponent_inverted(formula: str) -> Pitfall:
    advice = "The life is a power of the load ratio. So the load ratio is a root of the life."
    return Pitfall(_EXPONENT_INVERTED, formula, "turn the life exponent upside down", advice)


def _missing_sixty(formula: str) -> Pitfall:
    advice = "The speed counts revolutions in a minute, and an hour has 60 minutes."
    return Pitfall(GENERIC["missing-60"], formula, "leave out the 60 minutes in an hour", advice)


def _rating_life(exponent: str, other: str) -> Step:
    """Return the step for the life in millions of revolutions. `other` is the other kind of bearing's exponent."""
    return Step(
        "life",
        f"(rating / load)^{exponent}",
        "L_{10}",
        reason=f"{_LOAD_AND_LIFE} At the rating itself, the life is one million revolutions.",
        pitfalls=(
            _wrong_exponent(f"(rating / load)^({other})"),
            _exponent_inverted(f"(rating / load)^(1 / {exponent})"),
        ),
        label="rating life in millions of revolutions",
    )


def _required_rating(exponent: str, other: str) -> Step:
    return Step(
        "required_rating",
        f"load * life^(1 / {exponent})",
        "C",
        "kN",
        f"{_LOAD_AND_LIFE} Solve for the rating.",
        law=f"life = (required_rating / load)^{exponent}",
        pitfalls=(_wrong_exponent(f"load * life^(1 / ({other}))"), _exponent_inverted(f"load * life^{exponent}")),
    )


_BALL = ("3", "10 / 3")
_EITHER = ("life_exponent", "if(life_exponent > 3.1, 3, 10 / 3)")
_HOURS = Step(
    "life_hours",
    f"life * {_MILLION} / ({_MINUTES} * speed)",
    "L_h",
    "h",
    "Divide the revolutions by the speed to get the running time.",
    pitfalls=(_missing_sixty("60 * life_hours"),),
    label="rating life in hours",
)
_DESIGN_LIFE = Step(
    "design_life_million_revolutions",
    f"{_MINUTES} * speed * design_life / {_MILLION}",
    "L",
    reason="Multiply the speed by the running time, and count the revolutions in millions.",
    pitfalls=(_missing_sixty("design_life_million_revolutions / 60"),),
    label="wanted life in millions of revolutions",
)
_DESIGN_LOAD = Step(
    "design_load",
    "application_factor * radial_load",
    "P",
    "kN",
    "The application factor allows for shocks from the machine.",
    pitfalls=(
        Pitfall(
            SHARED_MISTAKES["service-factor-ignored"],
            "radial_load",
            "leave out the application factor",
            "Multiply the radial load by {{ application_factor }} first.",
        ),
    ),
)
_CATALOGUE = {"life": "catalogue_life", "rating": "catalogue_rating", "load": "design_load"}
_CATALOGUE_LABEL = "chosen bearing's rating life in millions of revolutions"

LIFE = (
    Step(
        "equivalent_load",
        "radial_factor * rotation_factor * radial_load + thrust_factor * axial_load",
        "P",
        "N",
        "This purely radial load would give the same life as the two real loads together.",
        pitfalls=(
            Pitfall(
                _THRUST_IGNORED,
                "rotation_factor * radial_load",
                "count only the radial load",
                "The axial load presses on the balls too. Combine the two loads with the factors X and Y.",
            ),
        ),
    ),
    _rating_life(*_BALL).using(life="life_million_revolutions", rating="dynamic_load_rating", load="equivalent_load"),
    _HOURS.using(life="life_million_revolutions"),
)

SELECTION = (
    _DESIGN_LIFE,
    _DESIGN_LOAD,
    _required_rating(*_EITHER).using(life="design_life_million_revolutions", load="design_load"),
    _rating_life(*_EITHER).using(**_CATALOGUE).but(label=_CATALOGUE_LABEL),
    _HOURS.using(life="catalogue_life", life_hours="catalogue_life_hours"),
)

_SPREAD = "(weibull_characteristic_life - weibull_minimum_life)"
RELIABILITY = (
    _DESIGN_LIFE,
    _DESIGN_LOAD,
    Step(
        "target_life_ratio",
        f"weibull_minimum_life + {_SPREAD} * (-ln(target_reliability))^(1 / weibull_shape)",
        "x_D",
        reason="Solve the Weibull formula for the multiple of the rating life that has the wanted reliability.",
        law=f"target_reliability = exp(-((target_life_ratio - weibull_minimum_life) / {_SPREAD})^weibull_shape)",
        pitfalls=(
            Pitfall(
                _RELIABILITY_IGNORED,
                "1",
                "size the bearing for 90% reliability",
                "A rating life is reached by only 90% of bearings. Find x for the wanted reliability first.",
            ),
        ),
        needs=(
            Need("0 < target_reliability <= 1", "a reliability must lie between 0 and 1"),
            Need(
                "weibull_characteristic_life > weibull_minimum_life", "the characteristic life is below the least life"
            ),
        ),
        label="life ratio at the wanted reliability",
    ),
    Step(
        "required_life",
        "design_life_million_revolutions / target_life_ratio",
        "L_R",
        reason="The wanted life may be only this multiple of the bearing's rating life.",
        law="design_life_million_revolutions = target_life_ratio * required_life",
        label="rating life that is needed",
    ),
    _required_rating(*_BALL).using(life="required_life", load="design_load"),
    _rating_life(*_BALL).using(**_CATALOGUE).but(label=_CATALOGUE_LABEL),
    Step(
        "life_ratio",
        "design_life_million_revolutions / catalogue_life",
        "x",
        reason="Write the wanted life as a multiple of the chosen bearing's rating life.",
        label="chosen bearing's life ratio",
    ),
    Step(
        "achieved_reliability",
        "if(life_ratio > weibull_minimum_life,"
        f" exp(-((life_ratio - weibull_minimum_life) / {_SPREAD})^weibull_shape), 1)",
        "R",
        reason="The Weibull formula gives the share of bearings that last so long.",
        cases=("Some bearings fail before this life.", "No bearing fails before the least life."),
        pitfalls=(
            Pitfall(
                _FAILURE_CHANCE,
                "1 - achieved_reliability",
                "give the chance that the bearing fails",
                "The reliability is the chance that it survives. The two chances add up to 1.",
            ),
        ),
        signed=True,
        label="chosen bearing's reliability",
    ),
)

_STAGES = ("first", "second", "third")


def _sum_over_stages(term: str) -> str:
    return " + ".join(term.replace("#", stage) for stage in _STAGES)


DUTY_CYCLE = (
    Step(
        "third_time_fraction",
        "1 - first_time_fraction - second_time_fraction",
        "f_3",
        reason="The third step takes the rest of the time.",
        needs=(Need("first_time_fraction + second_time_fraction <= 1", "two steps take more than all of the time"),),
        signed=True,
        label="third step's share of the time",
    ),
    Step(
        "mean_speed",
        _sum_over_stages("#_time_fraction * #_speed"),
        "N_m",
        "rpm",
        "Weight each speed by its share of the time.",
    ),
    *(
        Step(
            f"{stage}_share",
            f"{stage}_time_fraction * {stage}_speed / mean_speed",
            f"u_{number}",
            reason="Each revolution does damage, so find each step's share of the revolutions.",
            signed=True,
            label=f"{stage} step's share of the revolutions",
            cell=("Shares of the revolutions", f"step {number}", "share"),
        )
        for number, stage in enumerate(_STAGES, 1)
    ),
    Step(
        "equivalent_load",
        f"({_sum_over_stages('#_share * #_load^3')})^(1 / 3)",
        "P",
        "kN",
        "The damage in one revolution goes as the cube of the load. Add the damage of the three steps.",
        law=f"equivalent_load^3 = {_sum_over_stages('#_share * #_load^3')}",
        pitfalls=(
            Pitfall(
                _BY_TIME,
                f"({_sum_over_stages('#_time_fraction * #_load^3')})^(1 / 3)",
                "weight the loads by their shares of the time",
                "A faster step makes more revolutions in the same time. Weight each load by its revolutions.",
            ),
            Pitfall(
                _PLAIN_MEAN,
                _sum_over_stages("#_share * #_load"),
                "average the loads without cubing them",
                "A heavy load does far more than its share of the damage. Average the cubes, and take the cube root.",
            ),
        ),
    ),
    _DESIGN_LIFE.using(speed="mean_speed"),
    _required_rating(*_BALL).using(life="design_life_million_revolutions", load="equivalent_load"),
)
