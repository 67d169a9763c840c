"""Finite fatigue lives: the S-N line, and Miner's rule."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.fatigue import SPECIMEN_LIMIT
from solvers.mistakes.catalogue import Mistake

_LINEAR_AXES = Mistake("sn-line-on-linear-axes", "concept", "took the S-N line to be straight on linear axes")
_SEMI_LOG = Mistake("sn-line-on-semi-log-axes", "concept", "took the S-N line to be straight on semi-log axes")
_FRACTION_IGNORED = Mistake("sn-line-from-ultimate", "concept", "started the S-N line at the whole ultimate strength")
_LIVES_AVERAGED = Mistake("lives-averaged", "concept", "averaged fatigue lives, where their damage must be added")
_HARMLESS_COUNTED = Mistake("damage-below-endurance", "concept", "counted damage below the endurance limit")
_DAMAGE_IGNORED = Mistake("damage-left-out", "concept", "left a stress above the endurance limit out of Miner's sum")

_SN_LINE = (
    Step(
        "short_life_strength",
        "fatigue_strength_fraction * ultimate_strength",
        "S_1",
        "MPa",
        "The S-N line starts at $10^3$ cycles, at the fraction $f$ of the ultimate strength.",
        pitfalls=(
            Pitfall(
                _FRACTION_IGNORED,
                "ultimate_strength",
                "start the S-N line at the whole ultimate strength",
                "At 1,000 cycles the strength is only {{ fatigue_strength_fraction }} of the ultimate strength.",
            ),
        ),
        needs=(Need("short_life_strength > endurance_limit", "the S-N line does not fall to the endurance limit"),),
        label="strength at 1,000 cycles",
    ),
    Step(
        "line_exponent",
        "-log10(short_life_strength / endurance_limit) / 3",
        "b",
        reason="The exponent is the slope on log-log axes. The line falls from $S_1$ to $S_e$ in three decades. "
        "Keep all the figures of $a$ and $b$, because a life is very sensitive to them.",
        signed=True,
        label="exponent of the S-N line",
    ),
    Step(
        "line_coefficient",
        "short_life_strength^2 / endurance_limit",
        "a",
        "MPa",
        "A straight line on log-log axes is $S = aN^b$. It falls by the same ratio in every three decades. "
        "Follow it back from $10^3$ cycles to one cycle.",
        law="line_coefficient / short_life_strength = short_life_strength / endurance_limit",
        label="coefficient of the S-N line",
    ),
)


def _linear_axes(formula: str) -> Pitfall:
    advice = "The line is straight only on log-log axes, so use S = aNᵇ."
    return Pitfall(_LINEAR_AXES, formula, "take the S-N line to be straight on linear axes", advice)


def _semi_log_axes(formula: str) -> Pitfall:
    advice = "Here both axes are logarithmic, so take the logarithms of the stresses too."
    return Pitfall(_SEMI_LOG, formula, "take the logarithm of the cycles but not of the stress", advice)


def _life(name: str, stress: str, symbol: str, label: str) -> Step:
    """The cycles to failure under a completely reversed stress."""
    share_of_fall = f"(short_life_strength - {stress}) / (short_life_strength - endurance_limit)"
    return Step(
        name,
        f"({stress} / line_coefficient)^(1 / line_exponent)",
        symbol,
        reason="Failure comes when the strength on the S-N line has fallen to the stress amplitude.",
        law=f"{stress} = line_coefficient * {name}^line_exponent",
        pitfalls=(
            _linear_axes(f"1000 + 999000 * {share_of_fall}"),
            _semi_log_axes(f"10^(3 + 3 * {share_of_fall})"),
        ),
        needs=(
            Need(f"{stress} > endurance_limit", f"the {label} is infinite, as the endurance limit is not passed"),
            Need(f"{stress} <= short_life_strength", f"the {label} is under 1,000 cycles, where the S-N line starts"),
        ),
        label=label,
    )


_FALL = "(short_life_strength - endurance_limit)"

SN_CURVE = (
    SPECIMEN_LIMIT.using(specimen_limit="endurance_limit").but(symbol="S_e", label=""),
    *_SN_LINE,
    Step(
        "fatigue_strength",
        "if(design_cycles <= 1000000, line_coefficient * design_cycles^line_exponent, endurance_limit)",
        "S_f",
        "MPa",
        "The fatigue strength is the height of the S-N curve at the design life.",
        cases=(
            "The design life lies on the sloping line.",
            "The design life is beyond the knee, where the curve is level.",
        ),
        pitfalls=(
            _linear_axes(f"short_life_strength - {_FALL} * (design_cycles - 1000) / 999000"),
            _semi_log_axes(f"short_life_strength - {_FALL} * (log10(design_cycles) - 3) / 3"),
        ),
        needs=(Need("design_cycles >= 1000", "the design life is under 1,000 cycles, where the S-N line starts"),),
    ),
    _life("life_cycles", "stress_amplitude", "N", "life"),
)

_LOW_DAMAGE = "low_cycle_fraction / (low_stress / line_coefficient)^(1 / line_exponent)"
_HIGH_AND_MIDDLE = "high_cycle_fraction / high_stress_life_cycles + middle_cycle_fraction / middle_stress_life_cycles"
_WEIGHTED_LIVES = (
    "high_cycle_fraction * high_stress_life_cycles + middle_cycle_fraction * middle_stress_life_cycles"
    " + if(low_stress_damage > 0, low_cycle_fraction^2 / low_stress_damage, 0)"
)
_ADD_DAMAGE = "Each cycle uses up 1/N of the life. Add these shares, not the lives."

MINER = (
    *_SN_LINE,
    _life("high_stress_life_cycles", "high_stress", "N_1", "life at the high stress"),
    _life("middle_stress_life_cycles", "middle_stress", "N_2", "life at the middle stress"),
    Step(
        "low_cycle_fraction",
        "1 - high_cycle_fraction - middle_cycle_fraction",
        r"\alpha_3",
        reason="The low stress takes the rest of the cycles.",
        needs=(Need("high_cycle_fraction + middle_cycle_fraction <= 1", "the fractions add up to more than 1"),),
        signed=True,
        label="fraction of cycles at the low stress",
    ),
    Step(
        "low_stress_damage",
        f"if(low_stress > endurance_limit, {_LOW_DAMAGE}, 0)",
        "D_3",
        reason=r"The low stress adds $\alpha_3/N_3$ to the damage of an average cycle, where $N_3$ is its own life.",
        cases=(
            "The low stress is above the endurance limit, so the S-N line gives it a finite life.",
            "The low stress is not above the endurance limit, so its life is infinite and it does no damage.",
        ),
        pitfalls=(
            Pitfall(
                _HARMLESS_COUNTED,
                _LOW_DAMAGE,
                "extend the S-N line below the endurance limit",
                "A stress at or below the endurance limit does no damage.",
            ),
            Pitfall(
                _DAMAGE_IGNORED,
                "0",
                "leave the low stress out of Miner's sum",
                "It is above the endurance limit here, so it does damage too.",
            ),
        ),
        signed=True,
        label="damage from the low stress",
    ),
    Step(
        "total_life_cycles",
        f"1 / ({_HIGH_AND_MIDDLE} + low_stress_damage)",
        "N",
        reason="By Miner's rule, each cycle uses up one part of the life at its own stress. "
        "The part fails when this damage adds up to 1.",
        law=f"total_life_cycles * ({_HIGH_AND_MIDDLE} + low_stress_damage) = 1",
        pitfalls=(
            Pitfall(_LIVES_AVERAGED, _WEIGHTED_LIVES, "weight the lives by their fractions and add them", _ADD_DAMAGE),
        ),
        label="total life",
    ),
)
