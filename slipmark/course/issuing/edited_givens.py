"""Carrying a problem's givens across an edit: a student who has their numbers keeps them."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from bank.problem import Drawn, Given, Problem
from bank.variants.physical import Mask, is_possible
from bank.variants.sampling import Numbers, Seeds, attempts, sample, take, to_si
from slipmark.course.issuing.review import Refusal, Review
from slipmark.course.issuing.schema import IssuedProblem, KeptRow

TRIES_FOR_NEW_GIVEN = 64
"""How often to draw a new given for a student, in search of a value that suits the givens which they have."""


def quantities(problem: Problem) -> list[str]:
    """The givens that students see, without those that only number an order of options."""
    return [name for name in problem.shown if not problem.givens[name].shuffles]


def given_renames(old: Problem, new: Problem, before: IssuedProblem, review: Review) -> dict[str, str]:
    """The new name of each given that is renamed. A given that only seems to be is refused."""
    gone = [name for name in quantities(old) if name not in new.shown]
    added = [name for name in quantities(new) if name not in old.shown]
    renames = review.renames(gone, added, before.former_givens, new.id)
    added = [name for name in added if name not in renames.values()]
    for name in (each for each in gone if each not in renames):
        alike = [each for each in added if new.graph.units[each].dimension == old.graph.units[name].dimension]
        if alike:
            match = next((each for each in alike if is_drawn_alike(old.givens[name], new.givens[each])), alike[0])
            added.remove(match)
            cause = f"{new.id}: the given '{name}' has gone and '{match}' is new, so it would be drawn again."
            review.refusals.append(Refusal(cause, {f"{new.id}.{name}": match}, new.id))
    return renames


def is_drawn_alike(old: Given, new: Given) -> bool:
    if isinstance(old.source, Drawn) and isinstance(new.source, Drawn):
        return (old.source.values, old.source.unit) == (new.source.values, new.source.unit)
    return old.source == new.source


def completed(problem: Problem, kept: Numbers, seeds: Seeds) -> Numbers:
    """The kept numbers, with a value drawn for each given that is missing or NaN."""
    count = len(seeds)
    numbers = {name: np.full(count, np.nan) for name in problem.shown}
    for name, values in kept.items():
        numbers[name][: len(values)] = values
    missing = {name: np.isnan(values) for name, values in numbers.items()}
    whole = {name: values for name, values in numbers.items() if not missing[name].any()}
    waiting = np.flatnonzero(np.any([np.zeros(count, dtype=bool), *missing.values()], axis=0))
    for attempt in range(TRIES_FOR_NEW_GIVEN):
        if not len(waiting):
            break
        drawn = sample(problem, attempts(seeds[waiting], attempt, 1), take(whole, waiting))
        for name, values in drawn.items():
            numbers[name][waiting] = np.where(missing[name][waiting], values, numbers[name][waiting])
        givens = to_si(problem, take(numbers, waiting), len(waiting))
        waiting = waiting[~is_possible(problem, givens, len(waiting))]
    return numbers


def row_labels(problem: Problem, numbers: Numbers, count: int) -> dict[str, NDArray[np.object_]]:
    """The label of each student's row, by the name of each given that a table sets. None where no row fits."""
    found: dict[str, NDArray[np.object_]] = {}
    for table, labels in problem.rows.items():
        chosen = np.full(count, None, dtype=object)
        # As on a worksheet, the first row that fits gives the label.
        for row in reversed(range(len(labels))):
            chosen[_has_row(problem, table, row, numbers, count)] = labels[row]
        found |= dict.fromkeys(problem.linked(table), chosen)
    return found


def _has_row(problem: Problem, table: str, row: int, numbers: Numbers, count: int) -> Mask:
    fits = np.ones(count, dtype=bool)
    for name, source in problem.linked(table).items():
        wanted = source.unit.to_si(source.values[row])
        fits &= np.isclose(problem.graph.units[name].to_si(numbers[name]), wanted, rtol=1e-9, atol=0)
    return fits


def _labels_in(problem: Problem, table: str, labels: Mapping[str, NDArray[np.object_]]) -> NDArray[np.object_] | None:
    return next((labels[name] for name in problem.linked(table) if name in labels), None)


def new_row_values(problem: Problem, kept: Numbers, labels: Mapping[str, NDArray[np.object_]]) -> Numbers:
    """For a given that has been added to a table, the value in each student's own row."""
    found = {}
    for table, names in problem.rows.items():
        chosen = _labels_in(problem, table, labels)
        for name, source in problem.linked(table).items():
            if chosen is not None and name not in kept:
                by_label = dict(zip(names, source.values, strict=True))
                found[name] = np.array([by_label.get(label, np.nan) for label in chosen], dtype=np.float64)
    return found


def kept_rows(
    problem: Problem, numbers: Numbers, labels: Mapping[str, NDArray[np.object_]], old_labels: Sequence[str]
) -> dict[str, list[KeptRow]]:
    """The rows that students have, where the problem would now give them another label or none.

    A row whose values now stand under a label that is new has only been reworded.
    """
    found: dict[str, list[KeptRow]] = {}
    for table in problem.rows:
        was = _labels_in(problem, table, labels)
        if was is None:
            continue
        names = list(problem.linked(table))
        now = row_labels(problem, numbers, len(was))[names[0]]
        rows = {}
        for student in np.flatnonzero(was != now).tolist():
            is_reworded = now[student] is not None and now[student] not in old_labels
            if was[student] is not None and not (is_reworded and was[student] not in problem.rows[table]):
                values = {name: problem.graph.units[name].to_si(numbers[name][student].item()) for name in names}
                rows[was[student], *values.values()] = KeptRow(was[student], values)
        if rows:
            found[table] = list(rows.values())
    return found
