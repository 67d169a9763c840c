"""Which steps could have made a value wrong, and which of them to ask about next."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from bank.variants.physical import Mask
from grader.answers.types import aligned
from grader.tracing.evidence import Evidence
from solvers.formulas.evaluation import evaluate
from solvers.units.registry import Array

CORROBORATED = 4.0
"""A fault is this much likelier if it would also give another of the student's wrong values."""

_SIZES = np.geomspace(1e-3, 21, 160)
_POSITIVE = np.exp(np.concatenate([-_SIZES[::-1], [0], _SIZES]))
_FACTORS = np.concatenate([-_POSITIVE[::-1], [0], _POSITIVE])
"""What a fault could multiply a step by, in rising order. They lie closest together near ±1."""
_NO_FAULT = int(np.flatnonzero(_FACTORS == 1)[0])


class Suspects(NamedTuple):
    weights: dict[str, float]
    """How likely each step that has not been stated is to be at fault, in the order of working."""
    vouched: list[str]
    """Steps that could give the wrong value, but only by spoiling another value that the student has right."""


def suspects_of(evidence: Evidence, wrong: str) -> Suspects:
    """Put a fault of every size in each unstated step behind a wrong value, and see which fit all that is stated."""
    steps = [name for name in evidence.behind(wrong) if name not in evidence.stated]
    found = Suspects({}, [])
    if not steps:
        return found
    with np.errstate(all="ignore"):
        worked = _with_faults(evidence, steps)
        fits = {name: _fits(evidence, name, worked[name]) for name in evidence.stated}
        unfaulted = worked[wrong][0, _NO_FAULT]
        moves = ~(np.abs(worked[wrong] - unfaulted) <= evidence.window(wrong, unfaulted))
    numbers = [name for name in evidence.stated if name != wrong and evidence.carries(name)]
    witnesses = [name for name in numbers if fits[name][0, _NO_FAULT] and evidence.verdict(name) != "wrong"]
    also_wrong = [name for name in numbers if evidence.verdict(name) == "wrong"]
    for at, step in enumerate(steps):
        # Where no one fault gives the value there may be two, so any fault that moves it will do.
        faults = fits[wrong][at] if fits[wrong][at].any() else moves[at, 1:]
        if not faults.any():
            continue
        for name in witnesses:
            faults = faults & fits[name][at]
        if not faults.any():
            found.vouched.append(step)
        elif any((faults & fits[name][at]).any() for name in also_wrong):
            found.weights[step] = CORROBORATED
        else:
            found.weights[step] = 1.0
    return found


def halving_step(evidence: Evidence, weights: Mapping[str, float], askable: Collection[str]) -> str | None:
    """Choose the step whose value best halves the suspects. On a tie it is the latest, which students know best."""
    half = (sum(weights.values()) + 1) / 2

    def imbalance(name: str) -> float:
        return abs(sum(weights.get(each, 0) for each in (name, *evidence.behind(name))) - half)

    return min((name for name in reversed(list(weights)) if name in askable), key=imbalance, default=None)


def _with_faults(evidence: Evidence, steps: Sequence[str]) -> dict[str, Array]:
    """Work out every step, in its own unit, as an array of faulty steps × factors."""
    graph, shape = evidence.variant.problem.graph, (len(steps), len(_FACTORS))
    carried, worked = dict(evidence.variant.in_si), {}
    for name, part in evidence.parts.items():
        value = evaluate(graph.steps[name].tree, carried)
        if name in steps:
            row = steps.index(name)
            value = np.array(np.broadcast_to(value, shape))
            right = value[row, _NO_FAULT]
            value[row] = right * _FACTORS if right else part.unit.factor * (_FACTORS - 1)
        worked[name] = np.broadcast_to(part.unit.from_si(value), shape)
        carried[name] = np.array([part.unit.to_si(evidence.stated[name].value)]) if evidence.carries(name) else value
    return worked


def _fits(evidence: Evidence, name: str, worked: Array) -> Mask:
    """For each gap between two factors, say whether a fault in it would give the student's value."""
    stated = evidence.stated[name]
    miss = aligned(evidence.parts[name], worked, stated.value) - stated.value
    window = evidence.window(name, stated.value, stated.rounding)
    lowest, highest = np.fmin(miss[:, :-1], miss[:, 1:]), np.fmax(miss[:, :-1], miss[:, 1:])
    return np.asarray((lowest <= window) & (highest >= -window))
