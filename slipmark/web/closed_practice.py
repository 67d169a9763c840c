"""Which of the bank's problems are closed to practice at this moment, because they would give homework away."""

from functools import lru_cache

from flask import g

from bank.problem import Problem
from slipmark.web.lookalikes import Likeness, likeness
from slipmark.web.site import now, site


def likeness_to_homework(problem: Problem, *, opened_only: bool = False) -> Likeness:
    """Compare a problem with every one that is set and not yet finished, unopened work included."""
    if "unfinished" not in g:
        served = site().served
        works = served.works.values() if served else ()
        g.unfinished = [(each.issued, each.has_opened(now())) for each in works if not each.is_finished(now())]
    assigned = [issued.homework.assignment for issued, has_opened in g.unfinished if has_opened or not opened_only]
    items = [item for assignment in assigned for item in assignment.items]
    if any(item.source_id.casefold() == problem.id.casefold() for item in items):
        return "same"
    return _likeness(problem, tuple(item.problem for item in items))


@lru_cache(maxsize=4096)
def _likeness(practised: Problem, assigned: tuple[Problem, ...]) -> Likeness:
    return likeness(practised, assigned)
