"""How likely each kind of mistake is before any answer is seen.

Only the ratios between these matter. They began as judgements, and were then tuned on simulated students, as
docs/benchmarks.md describes. A kind's prior is shared among all the ways in which a problem lets it be made.
"""

from collections import defaultdict
from collections.abc import Sequence

from solvers.graph.workings import ANSWER_RANK, EDIT_RANK, FORMULA_RANK, GIVEN_RANK, SUBJECT_RANK, Hypothesis
from solvers.mistakes.catalogue import ALGEBRAIC

UNKNOWN = "unknown"
PAIR = "pair"

PRIORS = {
    # A mistake that we have no hypothesis for. It is the rival that every known one has to beat.
    UNKNOWN: 0.28,
    # The catalogue, by where the mistake comes from.
    "subject": 0.4, "given": 0.1, "formula": 0.07, "count": 0.3, "table": 0.6, "rounding": 0.028, PAIR: 0.18,
    # The generic edits, by id.
    "term-dropped": 0.022, "term-sign": 0.018, "factor-dropped": 0.037, "factor-extra": 0.037,
    "times-for-divide": 0.022, "bracket-lost": 0.01, "power-of-sum": 0.03, "wrong-power": 0.005,
    "square-dropped": 0.005, "root-dropped": 0.002, "wrong-quantity": 0.018, "wrong-function": 0.007,
    "given-miscopied": 0.05, "wrong-conversion": 0.007, "unit-prefix": 0.01, "other-answer": 0.003,
    "mass-as-weight": 0.01, "missing-2pi": 0.005, "missing-60": 0.02,
    "degrees-as-radians": 0.005, "rpm-as-rad-per-s": 0.005,
    # The slips in handing in an answer.
    "unit slip": 0.03, "power-of-ten slip": 0.03, "sign slip": 0.02, "digits-swapped slip": 0.005,
    "parts-swapped slip": 0.01, "other-answer slip": 0.01, "early-rounding slip": 0.028, "rounded-down slip": 0.002,
}  # fmt: skip

RARER = {"radius-as-diameter": 0.15}
"""Beside the other mistakes of its kind. Far more students forget to halve a diameter than halve a radius."""
PARTIAL = 0.3
"""A mistake that is made in only some of its places is this much less likely than one that is made in all."""
OTHER_ROUTE = 0.3
"""So is one that is made on another route than the solution's own."""
IN_A_GIVEN = 0.3
"""So is an unknown mistake in a given, beside one in a step."""
SPARE_WAYS = 1.0
"""A kind's prior is shared as if there were this many more ways, so that a lone way does not take the whole of it."""
UNCATALOGUED = 2.0
"""Where a problem lists none of its subject's mistakes, they show as algebraic edits, whose priors gain this many
times themselves. The gain falls as more are listed."""
FEW_EDITS = 60
"""The gain also falls where there are more such edits than this, since one is then likelier to fit by chance."""

_IN_TABLES = ("wrong-row", "wrong-column", "not-interpolated")


def shared_out(ways: Sequence[tuple[str, float]]) -> list[float]:
    """Give the prior of each way of going wrong in a problem, from its kind and its weight."""
    totals: dict[str, float] = defaultdict(lambda: SPARE_WAYS)
    for kind, weight in ways:
        totals[kind] += weight
    crowding = max(1, sum(kind in ALGEBRAIC for kind, _ in ways) / FEW_EDITS)
    gain = 1 + UNCATALOGUED * SPARE_WAYS / totals["subject"] / crowding
    per_weight = {kind: PRIORS[kind] * (gain if kind in ALGEBRAIC else 1) / total for kind, total in totals.items()}
    return [per_weight[kind] * weight for kind, weight in ways]


def of_way(hypothesis: Hypothesis) -> float:
    """Weigh one way of making a mistake against the other ways of its kind."""
    return hypothesis.weight * (PARTIAL if hypothesis.partial else 1) * RARER.get(hypothesis.mistake.id, 1)


def of_pair(one: Hypothesis, other: Hypothesis) -> float:
    return of_way(one) * of_way(other)


def kind_of(hypothesis: Hypothesis) -> str:
    """Name the entry of `PRIORS` that a hypothesis shares in."""
    rank, mistake = hypothesis.rank, hypothesis.mistake.id
    if rank == EDIT_RANK:
        return mistake
    if rank == ANSWER_RANK:
        return f"{mistake} slip" if f"{mistake} slip" in PRIORS else "unit slip"
    if mistake == "rounded-down":
        return "count"
    if mistake in _IN_TABLES:
        return "table"
    return {SUBJECT_RANK: "subject", GIVEN_RANK: "given", FORMULA_RANK: "formula"}.get(rank, "rounding")
