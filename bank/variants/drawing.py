"""Drawing the givens that are issued: for each student, the first draw that passes screening."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.keys import chunks, key_values
from bank.variants.physical import Fault, Mask
from bank.variants.sampling import Numbers, Seeds, attempts, sample, seeds_for, take, to_si
from bank.variants.screening import remedy, screen
from solvers.errors import ProblemError
from solvers.formulas.evaluation import round_figures
from solvers.units.registry import Array

# A seed must give the same numbers in every release, so the next four constants can never change.

MOST_DRAWS_SKIPPED = 6
"""The most issuable draws to skip while looking for one on which different mistakes give different answers.

With no limit, a problem that seldom tells its mistakes apart would give a whole class the same few variants.
"""
_BATCH_SIZES = (2, 2, 4, 8, 16, 32, 64, 128, *[256] * 7, *[2048] * 24)
"""How many draws to screen at a time for each student. Most students need only a few, so the batches start small.

Their sum, 51,200, is the most draws that are tried for one student before the problem is refused.
"""
_TRIES_FOR_OWN_KEY = 4
"""How often to draw for a student whose key equals a classmate's. A problem may have fewer keys than students."""
_COMPARED_FIGURES = 3
"""Two keys count as equal if they agree to this many significant figures, which is what students write down."""

_DRAWS_AT_ONCE = 200_000
"""Limits the memory in use. It has no effect on what is drawn."""
_FIRST_BATCHES = 4
"""For a lone student so many batches are screened as one, which takes hardly longer and gives the same draw."""


class Sweep(Struct, frozen=True):
    """Raw draws, and which of them passed screening."""

    numbers: Numbers
    issuable: Mask
    """The draws that make physical sense and can be marked fairly."""
    mistakes_distinct: Mask
    """The issuable draws on which different mistakes also give different answers."""
    keys: Array
    """Parts × draws, in the parts' units; NaN where the draw failed before its key was needed."""
    reasons: Counter[str]
    """How many draws failed for each reason, counting each draw under its first."""


def sweep(problem: Problem, seeds: Seeds) -> Sweep:
    """Make one draw for each seed, and screen them all."""
    rules, count = screen(problem), len(seeds)
    numbers = sample(problem, seeds)
    givens = to_si(problem, numbers, count)
    reasons: Counter[str] = Counter()
    issuable = _passing(rules.basic_faults(givens), count, reasons)
    distinct = np.zeros(count, dtype=bool)
    keys = np.full((len(problem.parts), count), np.nan)
    left = np.flatnonzero(issuable)
    for chunk in chunks(len(left), len(rules.hypotheses)):
        rows = left[chunk]
        faults, distinct[rows], found = rules.marking_faults(take(givens, rows))
        issuable[rows], keys[:, rows] = _passing(faults, len(rows), reasons), found.value[:, 0]
    return Sweep(numbers, issuable, distinct & issuable, keys, +reasons)


def _passing(faults: Sequence[Fault], count: int, reasons: Counter[str]) -> Mask:
    """Find the draws that have none of the faults, and count the others in `reasons`."""
    passing = np.ones(count, dtype=bool)
    for reason, failing in faults:
        reasons[reason] += int((passing & failing).sum())
        passing &= ~failing
    return passing


def draw(problem: Problem, secret: str, students: Sequence[str], issued: Numbers | None = None) -> Numbers:
    """Givens for each student. Where it can, it avoids the keys in `issued` and those of students listed earlier."""
    seeds = seeds_for(secret, students, problem.id)
    taken = set(_rounded_keys(key_values(problem, issued, len(next(iter(issued.values())))))) if issued else set()
    drawn = {name: np.zeros(len(students)) for name in problem.shown}
    # A student whose key is taken starts again beyond every draw tried so far. Nobody else's numbers move.
    waiting = np.arange(len(students))
    for _ in range(_TRIES_FOR_OWN_KEY):
        keys = _draw_issuable(problem, seeds, waiting, drawn)
        colliding = []
        for student, key in zip(waiting, _rounded_keys(keys), strict=True):
            if key in taken:
                colliding.append(student)
            taken.add(key)
        if not colliding:
            break
        waiting = np.array(colliding)
        seeds[waiting] = attempts(seeds[waiting], sum(_BATCH_SIZES), 1)
    return drawn


def _draw_issuable(problem: Problem, seeds: Seeds, students: NDArray[np.intp], drawn: Numbers) -> Array:
    """Fill in `drawn` for these students, and return their keys."""
    keys = np.zeros((len(problem.parts), len(students)))
    skipped = np.zeros(len(students), dtype=np.int64)
    waiting, first = np.arange(len(students)), 0
    reasons: Counter[str] = Counter()
    joined = _FIRST_BATCHES if len(students) == 1 else 1
    for size in (sum(_BATCH_SIZES[:joined]), *_BATCH_SIZES[joined:]):
        done = np.zeros(len(waiting), dtype=bool)
        for start in range(0, len(waiting), _DRAWS_AT_ONCE // size):
            block = slice(start, start + _DRAWS_AT_ONCE // size)
            group = waiting[block]
            found = sweep(problem, attempts(seeds[students[group]], first, size))
            reasons += found.reasons
            seen = skipped[group, None] + found.issuable.reshape(-1, size).cumsum(axis=1)
            skipped_enough = (seen > MOST_DRAWS_SKIPPED).ravel()
            good = (found.mistakes_distinct | (found.issuable & skipped_enough)).reshape(-1, size)
            done[block], skipped[group] = good.any(axis=1), seen[:, -1]
            picks = (np.arange(len(group)) * size + good.argmax(axis=1))[done[block]]
            keys[:, group[done[block]]] = found.keys[:, picks]
            for name, values in found.numbers.items():
                drawn[name][students[group[done[block]]]] = values[picks]
            if not skipped.any() and reasons.total() >= sum(_BATCH_SIZES):
                raise no_issuable_draw(problem, reasons)
        waiting, first = waiting[~done], first + size
        if not len(waiting):
            return keys
    raise no_issuable_draw(problem, reasons)


def no_issuable_draw(problem: Problem, reasons: Counter[str]) -> ProblemError:
    """Make the error for a problem that cannot be issued, naming the commonest reason."""
    reason, count = reasons.most_common(1)[0]
    unmet = [at for at, condition in enumerate(problem.require) if f"`{condition}`" in reason]
    cause = f"No draw of '{problem.id}' can be issued, or too few: in {count:,} of those tried, {reason}."
    fix = "Loosen that `require`, or change the ranges." if unmet else remedy(reason)
    return problem.document.error(("require", unmet[0]) if unmet else ("givens",), cause, fix)


def _rounded_keys(keys: Array) -> list[bytes]:
    """Round each student's answers as two students would when comparing them, and pack them to go in a set."""
    with np.errstate(all="ignore"):
        return [row.tobytes() for row in round_figures(keys.T, _COMPARED_FIGURES).astype(np.float32)]
