"""How likely each kind of mistake is before any answer is seen.

Only the ratios between these matter. They began as judgements, and were then tuned on simulated students, as
docs/benchmarks.md describes. A kind's prior is shared among all the ways in which a problem lets it be made.
"""

from solvers.graph.workings import ANSWER_RANK, EDIT_RANK, FORMULA_RANK, GIVEN_RANK, SUBJECT_RANK, Hypothesis

UNKNOWN = "unknown"
PAIR = "pair"

PRIORS = {
    # A mistake that we have no hypothesis for. It is the rival that every known one has to beat.
    UNKNOWN: 0.25,
    # The catalogue, by where the mistake comes from.
    "subject": 0.4, "given": 0.1, "formula": 0.07, "count": 0.3, "table": 0.6, "rounding": 0.025, PAIR: 0.15,
    # The generic edits, by id.
    "term-dropped": 0.03, "term-sign": 0.03, "factor-dropped": 0.04, "factor-extra": 0.04, "times-for-divide": 0.02,
    "bracket-lost": 0.015, "power-of-sum": 0.03, "wrong-power": 0.007, "square-dropped": 0.005, "root-dropped": 0.002,
    "wrong-quantity": 0.03, "wrong-function": 0.007, "given-miscopied": 0.03, "wrong-conversion": 0.007,
    "unit-prefix": 0.007, "other-answer": 0.003,
    # The slips in handing in an answer.
    "unit slip": 0.03, "power-of-ten slip": 0.03, "sign slip": 0.02, "digits-swapped slip": 0.005,
    "parts-swapped slip": 0.01, "other-answer slip": 0.01, "early-rounding slip": 0.025, "rounded-down slip": 0.002,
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


_IN_TABLES = ("wrong-row", "wrong-column", "not-interpolated")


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
