"""Turning equations that are solved together into steps, for reference solvers and problem files alike."""

from collections.abc import Sequence

from msgspec import Struct
from msgspec.structs import replace

from solvers.graph.steps import Equations, Pitfall, Solver


class Unknown(Struct, frozen=True):
    """What the equations are solved for. Its fields are those of a `Step`."""

    name: str
    unit: str = ""
    symbol: str = ""
    label: str = ""
    signed: bool = False


class Equation(Struct, frozen=True):
    text: str
    """Written `left = right`."""
    reason: str = ""
    pitfalls: tuple[Pitfall, ...] = ()
    """The formula of each is the equation that a student writes in place of this one."""


def solved_together(unknowns: Sequence[Unknown], hold: Sequence[Equation], reason: str = "") -> Solver:
    """Make a step for each unknown of some linear equations."""
    texts = tuple(each.text for each in hold)
    names, units = tuple(each.name for each in unknowns), tuple(each.unit for each in unknowns)
    equations = Equations(names, units, texts, tuple(each.reason for each in hold))
    pitfalls = tuple(_in_place(pitfall, texts, at) for at, each in enumerate(hold) for pitfall in each.pitfalls)
    return tuple(
        step.but(symbol=unknown.symbol, label=unknown.label, signed=unknown.signed, reason=reason, pitfalls=pitfalls)
        for step, unknown in zip(equations.steps(), unknowns, strict=True)
    )


def _in_place(pitfall: Pitfall, equations: Sequence[str], at: int) -> Pitfall:
    """Put a mistaken equation in the right one's place. It changes every unknown, so it is never made in one alone."""
    return replace(pitfall, formula="; ".join((*equations[:at], pitfall.formula, *equations[at + 1 :])), alone=False)
