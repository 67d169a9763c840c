"""Raw draws of a problem's givens, from a generator of our own.

A draw depends on the secret, the student, the problem's id, the given's name and the attempt. It uses only
SHA-256 and 64-bit integer arithmetic, so it is the same on every platform, Python and NumPy.
"""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from bank.digests import digest
from bank.problem import Derived, Problem
from solvers.formulas.evaluation import HAND_FIGURES, evaluate, round_figures, tidy
from solvers.formulas.grammar import COMPARISONS, Formula
from solvers.formulas.residue import raw_arithmetic
from solvers.units.registry import Array, convert

Seeds = NDArray[np.uint64]
Numbers = dict[str, Array]
"""Each given's values as the students see them, in the unit that is shown."""

_SPLITMIX_INCREMENT = np.uint64(0x9E3779B97F4A7C15)
"""From the definition of SplitMix64, as are the numbers in `_mix`. A change would give every seed other givens."""
_HALF_UP = 0.5 + 1e-9
"""A derived given that lies half way between two steps is rounded up, even if it is stored just too small."""


def _hash(*texts: str) -> int:
    message = "".join(f"{len(text)}:{text}" for text in texts)
    return int.from_bytes(digest(message)[:8], "big")


def _mix(state: Seeds) -> Seeds:
    """The output function of SplitMix64."""
    state = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    state = (state ^ (state >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return state ^ (state >> np.uint64(31))


def seeds_for(secret: str, students: Sequence[str], problem: str) -> Seeds:
    return np.array([_hash(secret, student, problem) for student in students], dtype=np.uint64)


def attempts(seeds: Seeds, first: int, count: int) -> Seeds:
    """The seeds of `count` attempts for each student, student by student."""
    numbers = np.arange(first + 1, first + count + 1, dtype=np.uint64) * _SPLITMIX_INCREMENT
    return _mix(seeds[:, None] + numbers).ravel()


def sample(problem: Problem, seeds: Seeds, fixed: Mapping[str, float | Array] | None = None) -> Numbers:
    """One draw for each seed. Givens in `fixed` keep that value, and derived givens follow them."""
    numbers: Numbers = {}
    in_si: Numbers = {}
    for name, given in problem.givens.items():
        source = given.source
        shown = problem.graph.units.get(name, source.unit)
        if fixed and name in fixed:
            numbers[name] = np.full(len(seeds), fixed[name], dtype=np.float64)
        else:
            if isinstance(source, Derived):
                values = np.broadcast_to(_rounded(source, _derived(source.formula, in_si)), len(seeds))
            else:
                picks = _mix(seeds ^ np.uint64(_hash(source.stream))) % np.uint64(len(source.values))
                values = np.array(source.values)[picks]
            converted = values if shown == source.unit else [convert(each, source.unit, shown) for each in values]
            numbers[name] = np.array(converted)
        in_si[name] = shown.to_si(numbers[name])
    return {name: numbers[name] for name in problem.shown}


def _derived(formula: Formula, in_si: Numbers) -> Array:
    """Work out a given. A condition falls as it does in raw arithmetic, so that every seed keeps its numbers."""
    with raw_arithmetic(any(node.operator in COMPARISONS for node in formula.nodes())):
        return evaluate(formula, in_si)


def _rounded(source: Derived, in_si: Array) -> Array:
    with np.errstate(all="ignore"):
        value = source.unit.from_si(in_si)
        if source.step:
            value = np.floor(value / source.step + _HALF_UP) * source.step
        else:
            value = round_figures(value, HAND_FIGURES)
    return np.array([tidy(each) for each in np.ravel(value)])


def to_si(problem: Problem, numbers: Mapping[str, Array], count: int) -> Numbers:
    """The givens in SI. A problem with no givens gets a stand-in, which tells how many students there are."""
    return {name: problem.graph.units[name].to_si(each) for name, each in numbers.items()} or {"": np.zeros(count)}


def take(numbers: Mapping[str, Array], rows: slice | NDArray[np.intp] | NDArray[np.bool_]) -> Numbers:
    return {name: values[rows] for name, values in numbers.items()}
