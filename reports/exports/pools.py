"""An assignment's pools, as far as another system's quiz can follow them."""

from collections.abc import Sequence

from bank.homework.assignment import Assignment
from reports.exports.questions import ItemVariants
from solvers.graph.steps import listed

Slot = Sequence[ItemVariants]
"""Problems of which a student gets one. Outside a pool, it is a single problem."""


def slots(assignment: Assignment, items: Sequence[ItemVariants]) -> list[Slot]:
    """Give the quiz one place for each problem that a student gets.

    A quiz that drew twice from one pool could set one problem twice. So a pool's problems are dealt among its places.
    """
    places = {name: pool.ids[at % pool.pick] for pool in assignment.pools for at, name in enumerate(pool.ids)}
    found: dict[str, list[ItemVariants]] = {}
    for item, variants in items:
        found.setdefault(places.get(item.id, item.id), []).append((item, variants))
    return list(found.values())


def slot_name(slot: Slot) -> str:
    return " or ".join(item.id for item, _ in slot)


def pool_remarks(assignment: Assignment) -> list[str]:
    return [
        f"The pool of {listed(pool.ids)} is split into {pool.pick} draws, so that nobody gets a problem twice. "
        "Some sets of its problems never come up."
        for pool in assignment.pools
        if 1 < pool.pick < len(pool.ids)
    ]
