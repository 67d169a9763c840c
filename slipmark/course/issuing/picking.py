"""Which problems of its pools each student gets. A student keeps what they have been given."""

from collections.abc import Mapping

import numpy as np

from bank.homework.assignment import Assignment, Pool
from bank.variants.physical import Mask
from bank.variants.sampling import seeds_for
from slipmark.course.issuing.enrolment import Cohort
from slipmark.course.issuing.review import Refusal, Review
from slipmark.course.issuing.schema import IssuedProblem


def holders(
    assignment: Assignment, earlier: Mapping[str, IssuedProblem], cohort: Cohort, review: Review
) -> dict[str, Mask]:
    """Which students get each problem that is in a pool, by id."""
    found: dict[str, Mask] = {}
    for pool in assignment.pools:
        found.update(zip(pool.ids, _picked(pool, earlier, cohort, review), strict=True))
    return found


def _picked(pool: Pool, earlier: Mapping[str, IssuedProblem], cohort: Cohort, review: Review) -> Mask:
    """Problems × students. Each student ranks the problems by a hash, and gets those they had and then the first."""
    had, had_once = np.zeros((2, len(pool.ids), len(cohort.students)), dtype=bool)
    for at, name in enumerate(pool.ids):
        if before := earlier.get(name):
            (had_once if before.withdrawn else had)[at, : before.count] = before.held()
    counts = had.sum(axis=0)
    if (counts == pool.pick).all():
        return had
    if (counts > pool.pick).any() and set(pool.ids).isdisjoint(review.options.reissue):
        cause = (
            f"The pool with {pool.ids[0]} now gives {pool.pick} of its problems, but more were issued to "
            f"{cohort.text(counts > pool.pick)}, who would lose the work on the others."
        )
        review.refusals.append(Refusal(cause, reissue=pool.ids[0]))
    lots = np.array([seeds_for(cohort.secret, cohort.drawn_for, f"pool of {name}") for name in pool.ids])
    ranked = np.lexsort((lots, ~had_once, ~had), axis=0)
    picked = np.zeros_like(had)
    np.put_along_axis(picked, ranked[: pool.pick], True, axis=0)
    return picked
