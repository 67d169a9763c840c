"""Drawing the givens that are issued: each student's first attempt that passes the screen."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from bank.problem import Problem
from bank.variants.keys import chunks, key_values
from bank.variants.physical import Fault, Mask
from bank.variants.sampling import Numbers, Seeds, attempts, sample, seeds_for, take, to_si
from bank.variants.screening import screen
from solvers.errors import ProblemError
from solvers.formulas.evaluation import round_figures
from solvers.units.registry import Array

PREFERENCE_PATIENCE = 6
"""So many sound draws are passed over, at most, for one whose mistakes stand well apart."""

_ROUNDS = (2, 2, 4, 8, 16, 32, 64, 128, *[256] * 7, *[2048] * 24)
_LAPS = 4
_DRAWS_AT_ONCE = 200_000


class Sweep(Struct, frozen=True):
    """Raw draws, and what the screen made of them."""

    numbers: Numbers
    sound: Mask
    clear: Mask
    """Sound, and with its mistakes well apart."""
    keys: Array
    """Parts × draws, in the parts' units; NaN where the draw failed before its key was needed."""
    reasons: Counter[str]
    """How many draws failed for each reason, counting each draw under its first."""


def sweep(problem: Problem, seeds: Seeds) -> Sweep:
    rules, count = screen(problem), len(seeds)
    numbers = sample(problem, seeds)
    givens = to_si(problem, numbers, count)
    reasons: Counter[str] = Counter()
    sound = _passing(rules.basic_faults(givens), count, reasons)
    clear = np.zeros(count, dtype=bool)
    keys = np.full((len(problem.parts), count), np.nan)
    left = np.flatnonzero(sound)
    for chunk in chunks(len(left), len(rules.hypotheses)):
        rows = left[chunk]
        faults, clear[rows], found = rules.marking_faults(take(givens, rows))
        sound[rows], keys[:, rows] = _passing(faults, len(rows), reasons), found.value[:, 0]
    return Sweep(numbers, sound, clear & sound, keys, +reasons)


def _passing(faults: Sequence[Fault], count: int, reasons: Counter[str]) -> Mask:
    passing = np.ones(count, dtype=bool)
    for reason, failing in faults:
        reasons[reason] += int((passing & failing).sum())
        passing &= ~failing
    return passing


def draw(problem: Problem, secret: str, students: Sequence[str], issued: Numbers | None = None) -> Numbers:
    """Givens for each student. Where it can, it avoids the keys in `issued` and those of students listed earlier."""
    seeds = seeds_for(secret, students, problem.id)
    taken = set(_key_marks(key_values(problem, issued, len(next(iter(issued.values())))))) if issued else set()
    drawn = {name: np.zeros(len(students)) for name in problem.shown}
    # Few draws collide, so those that do are drawn again one lap later, without disturbing the others.
    waiting = np.arange(len(students))
    for _ in range(_LAPS):
        keys = _draw_sound(problem, seeds, waiting, drawn)
        colliding = []
        for student, mark in zip(waiting, _key_marks(keys), strict=True):
            if mark in taken:
                colliding.append(student)
            taken.add(mark)
        if not colliding:
            break
        waiting = np.array(colliding)
        seeds[waiting] = attempts(seeds[waiting], sum(_ROUNDS), 1)
    return drawn


def _draw_sound(problem: Problem, seeds: Seeds, students: NDArray[np.intp], drawn: Numbers) -> Array:
    """Fill in `drawn` for these students, and return their keys."""
    keys = np.zeros((len(problem.parts), len(students)))
    passed_over = np.zeros(len(students), dtype=np.int64)
    waiting, first = np.arange(len(students)), 0
    reasons: Counter[str] = Counter()
    for size in _ROUNDS:
        done = np.zeros(len(waiting), dtype=bool)
        for start in range(0, len(waiting), _DRAWS_AT_ONCE // size):
            block = slice(start, start + _DRAWS_AT_ONCE // size)
            group = waiting[block]
            found = sweep(problem, attempts(seeds[students[group]], first, size))
            reasons += found.reasons
            seen = passed_over[group, None] + found.sound.reshape(-1, size).cumsum(axis=1)
            good = (found.clear | found.sound & (seen > PREFERENCE_PATIENCE).ravel()).reshape(-1, size)
            done[block], passed_over[group] = good.any(axis=1), seen[:, -1]
            picks = (np.arange(len(group)) * size + good.argmax(axis=1))[done[block]]
            keys[:, group[done[block]]] = found.keys[:, picks]
            for name, values in found.numbers.items():
                drawn[name][students[group[done[block]]]] = values[picks]
            if not passed_over.any() and reasons.total() >= sum(_ROUNDS):
                raise no_sound_draw(problem, reasons)
        waiting, first = waiting[~done], first + size
        if not len(waiting):
            return keys
    raise no_sound_draw(problem, reasons)


def no_sound_draw(problem: Problem, reasons: Counter[str]) -> ProblemError:
    reason, count = reasons.most_common(1)[0]
    unmet = [at for at, condition in enumerate(problem.require) if f"`{condition}`" in reason]
    cause = f"No draw of '{problem.id}' can be issued, or too few: in {count:,} of those tried, {reason}."
    fix = "Loosen that `require`, or change the ranges." if unmet else "Change the ranges of the givens."
    return problem.document.error(("require", unmet[0]) if unmet else ("givens",), cause, fix)


def _key_marks(keys: Array) -> list[bytes]:
    """What two students would compare: their answers to three figures."""
    with np.errstate(all="ignore"):
        return [row.tobytes() for row in round_figures(keys.T, 3).astype(np.float32)]
