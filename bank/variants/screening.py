"""The rules for what may be issued."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from bank.problem import DEFAULT_MAX_TOLERANCE, Problem
from bank.variants.candidates import candidate_mistakes
from bank.variants.keys import Answers, Keys, chunks, key_maker, near
from bank.variants.physical import Fault, Mask, unmet, unphysical, unsolvable
from bank.variants.sampling import take
from bank.variants.showing import alike_options
from bank.variants.typical import MANY_TRIES, possible_draws
from solvers.formulas.evaluation import Values
from solvers.formulas.residue import raw_arithmetic
from solvers.graph.workings import Hypothesis
from solvers.units.registry import Array

RARE_SHARE = 0.04
"""A mistake is waived if insisting on it would leave less than this share of the otherwise issuable draws."""
ONE_READING_SHARE = 0.5
"""The same, for a mistake in just one of several readings of a table.

A column that hardly changes, such as the enthalpy of steam, would otherwise confine every draw to one pair of rows.
"""
ROUNDED_SHARE = 0.8
"""How much of the key's rounding error a mistaken answer is expected to carry."""
LEAST_BLUR = 0.006
"""Relative. A mistaken answer has at least this rounding error, even where the key comes out exact."""
USUAL_SHARE = 0.75
"""A mistake that changes the answers on this share of draws must change them on every draw that is issued.

That rules out coincidences, such as sin 120° = sin 60°.
"""
DISTINCT_QUANTILE = 0.75
"""Draws are ranked by how many of their mistakes give the same answers. This share, the best, are preferred."""
MISTAKES_COMPARED = 24
"""Only so many mistakes, the likeliest, are compared for that ranking, since every pair of them is."""
SAME_ANSWER = 0.02
"""Relative. Two mistakes whose answers are this near cannot be told apart in three-figure working."""
_UNCHANGED = 1e-9
"""As a share of the absolute allowance. A mistake that moves a key of zero by less than this changes nothing."""
_ROUNDING_MOVES = "rounding could move"


class Screen:
    """Decides which draws of one problem are fair to issue."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._candidates = candidate_mistakes(problem)
        self.hypotheses = self._candidates.hypotheses
        self._right = Answers(problem, [()] * len(self.hypotheses))
        self._enforced = np.array([each.mistake.id not in problem.waive for each in self.hypotheses], dtype=bool)
        self._likeliest = [at for at, each in enumerate(self.hypotheses) if not each.partial][:MISTAKES_COMPARED]
        usual = max(problem.max_tolerance, DEFAULT_MAX_TOLERANCE)
        self._limits = {name: max(usual, part.relative or 0) for name, part in problem.parts.items()}
        self.sensitive: dict[str, float] = {}
        """The parts that rounding moves beyond their own wide tolerance on every draw, each with how far it may."""
        self.rare: list[Hypothesis] = []
        """The hypotheses that are waived because hardly any draw could show them."""
        with raw_arithmetic(self._candidates.raw):
            keys = key_maker(problem)(self._candidates.sample, for_screening=True)
            self._admit_sensitive_parts(keys, usual)
            self._weigh_mistakes(self._candidates.sample, keys)

    def _admit_sensitive_parts(self, keys: Keys, usual: float) -> None:
        """Where an author has widened a tolerance and still no draw keeps within it, issue the steadier half."""
        problem = self._problem
        widened = [name for name in problem.parts if self._limits[name] > usual]
        if not widened or self._steady(keys).any():
            return
        givens, possible = possible_draws(problem, MANY_TRIES)
        rows, maker = np.flatnonzero(possible), key_maker(problem)
        for chunk in chunks(len(rows), len(problem.graph.units)):
            if self._steady(maker(take(givens, rows[chunk]), for_screening=True)).any():
                return
        for name, moves in zip(problem.parts, (keys.rounding_error + keys.constant_error)[:, 0], strict=True):
            if name in widened and self._limits[name] < (middle := float(np.median(moves))) < np.inf:
                self.sensitive[name] = self._limits[name] = middle

    def _steady(self, keys: Keys) -> Mask:
        return np.asarray(~np.any([failing for _, failing in self._rounding_faults(keys)], axis=0))

    def _weigh_mistakes(self, givens: Values, keys: Keys) -> None:
        """Decide from the sample which mistakes to waive, and how far apart the others should stand."""
        issuable = self._steady(keys)
        mistaken = self._candidates.answers(givens)
        self._usually_matters = _changes(keys, mistaken).mean(axis=1, keepdims=True) >= USUAL_SHARE
        undetectable = self._undetectable(givens, keys, mistaken)
        left = issuable
        for at in sorted(np.flatnonzero(self._enforced), key=lambda at: (self.hypotheses[at].partial, at)):
            each = self.hypotheses[at]
            is_one_reading = each.partial and any(edit.node and edit.node.columns for edit in each.working)
            least = max(RARE_SHARE * issuable.sum(), ONE_READING_SHARE * left.sum() if is_one_reading else 0)
            if (left & ~undetectable[at]).sum() >= least:
                left = left & ~undetectable[at]
            else:
                self._enforced[at] = False
                self.rare.append(each)
        overlaps = sorted(self._overlap(mistaken)[left])
        self._usual_overlap = overlaps[int(DISTINCT_QUANTILE * len(overlaps))] if overlaps else np.inf

    def basic_faults(self, givens: Values) -> list[Fault]:
        """The faults that are quick to find: no physical solution, or `require` not met."""
        problem = self._problem
        with raw_arithmetic(self._candidates.raw):
            values = problem.graph.solve(givens)
            faults = [*unphysical(problem, values), *unmet(problem, values)]
        if self._candidates.raw:
            # Raw arithmetic divides by an exact zero's residue, where the key itself has no value.
            faults += unsolvable(problem, problem.graph.solve(givens))
        return [*faults, *alike_options(problem, givens)]

    def marking_faults(self, givens: Values) -> tuple[list[Fault], Mask, Keys]:
        """Find each draw's faults for marking, whether different mistakes give different answers, and its keys."""
        with raw_arithmetic(self._candidates.raw):
            keys = key_maker(self._problem)(givens, for_screening=True)
            mistaken = self._candidates.answers(givens)
            undetectable = self._undetectable(givens, keys, mistaken)
        faults = list(self._rounding_faults(keys))
        for at in np.flatnonzero(self._enforced):
            faults.append((f"the mistake {self.hypotheses[at].mistake.id} would pass unseen", undetectable[at]))
        return faults, self._overlap(mistaken) <= self._usual_overlap, keys

    def _rounding_faults(self, keys: Keys) -> Iterator[Fault]:
        """Yield, for each part, the draws on which honest hand working could be marked wrong."""
        for at, (name, part) in enumerate(self._problem.parts.items()):
            move = keys.rounding_error[at, 0] + keys.constant_error[at, 0]
            label, limit = self._problem.graph.label(name), self._limits[name]
            if part.in_terms_of:
                yield f"the {label} has no finite value", ~np.isfinite(keys.value[at, 0])
            elif part.exact:
                yield f"rounding could change the {label}", ~(move == 0)
            else:
                covered = move * np.abs(keys.value[at, 0]) <= keys.floor[at, 0]
                yield f"{_ROUNDING_MOVES} the {label} by more than {limit:.0%}", ~((move <= limit) | covered)

    def _undetectable(self, givens: Values, keys: Keys, mistaken: Array) -> Mask:
        """Hypotheses × draws: the mistake changes the answers, yet rounded working with it could pass."""
        blur = np.where(keys.tolerance > 0, np.maximum(ROUNDED_SHARE * keys.rounding_error, LEAST_BLUR), 0)
        passing = np.zeros(mistaken.shape, dtype=bool)
        for accepted in keys.accepted.transpose(1, 0, 2):
            passing |= near(mistaken, accepted[:, None], keys.allowance + blur, keys.floor)
        if len(mistaken) > 1:
            # A part also passes if it follows from earlier answers that passed.
            follows = self._right(givens, lambda at, value: np.where(passing[at], mistaken[at], value))
            passing |= near(mistaken, follows, keys.tolerance + blur)
        for at, part in enumerate(self._problem.parts.values()):
            if part.in_terms_of:
                # A formula has no tolerance, so any change to it shows.
                passing[at] = near(mistaken[at], keys.value[at], 0)
        return np.asarray((_changes(keys, mistaken) | self._usually_matters) & passing.all(axis=0))

    def _overlap(self, mistaken: Array) -> Array:
        """For each draw, how many pairs of the likeliest mistakes give nearly the same answers."""
        with np.errstate(all="ignore"):
            sizes = np.log(np.abs(mistaken[:, self._likeliest])).astype(np.float32)
            count = np.zeros(mistaken.shape[-1])
            for at in range(1, sizes.shape[1]):
                count += (np.abs(sizes[:, :at] - sizes[:, at : at + 1]).max(axis=0) < SAME_ANSWER).sum(axis=0)
        return count


def remedy(reason: str) -> str:
    """Say what an author can do about the reason for which draws are refused."""
    if reason.startswith(_ROUNDING_MOVES):
        return "Give that part a wider `tolerance`, such as 5%, or change the ranges of the givens."
    if " the table '" in reason:
        return "Add rows to the table, or change the ranges of the givens."
    if reason.startswith("the equations"):
        return "Check that no equation repeats another, or follows from the others."
    if reason.startswith("two options"):
        return "Reword one of them, or change the ranges of the givens."
    return "Change the ranges of the givens."


def _changes(keys: Keys, mistaken: Array) -> Mask:
    return np.asarray(~near(mistaken, keys.value, 0, _UNCHANGED * keys.floor).all(axis=0))


@lru_cache(maxsize=256)
def screen(problem: Problem) -> Screen:
    return Screen(problem)
