"""The record's entry for each problem of an assignment. Numbers that were issued once are never drawn again."""

import hashlib
from dataclasses import replace
from datetime import UTC, datetime

import numpy as np
from msgspec import structs

from bank.homework.assignment import Item
from bank.problem import Problem
from bank.variants.drawing import draw
from bank.variants.physical import Mask
from slipmark.course.issuing.editing import ProblemEdit, check_physical
from slipmark.course.issuing.enrolment import Cohort
from slipmark.course.issuing.frozen import in_units, load_source
from slipmark.course.issuing.review import Review
from slipmark.course.issuing.schema import GivenValues, IssuedProblem, ProblemSource


def entry_for(
    item: Item, source: ProblemSource, before: IssuedProblem | None, cohort: Cohort, review: Review
) -> IssuedProblem:
    """The entry with any edit to the problem taken up. The students who are new have no numbers yet."""
    problem = item.problem
    units = {name: part.unit.text for name, part in problem.parts.items()}
    now = IssuedProblem(item.file or item.source_id, source, problem.system, 0, {}, list(units), units)
    if before is None or not before.count:
        return now
    if item.id in review.options.reissue:
        # Nothing is carried across, so a rename within the problem has nothing left to do.
        names = {*before.givens, *before.part_units, *before.former_givens, *before.former_parts}
        review.used_renames |= {old for old in review.options.renames if old.removeprefix(f"{item.id}.") in names}
        return structs.replace(now, salt=before.salt, reissued=datetime.now(UTC))
    has_renames = bool(review.options.renames)
    if (before.source, before.system, before.parts) == (source, now.system, now.parts) and not has_renames:
        if cohort.returning:
            numbers = before.numbers(problem.shown)
            check_physical(_in_issued_units(problem, before), numbers, before.held(), cohort, review)
        return structs.replace(before, reference=now.reference)
    trial = Review(review.options, used_renames=review.used_renames)
    entry = ProblemEdit(before, now, _whole(item, now, source), cohort, trial).carried()
    is_upgrade = not item.file and before.reference == now.reference and before.source != source
    if trial.refusals and is_upgrade and before.source:
        # The instructor cannot undo a change to the bank, and it must not keep a new student from being added.
        kept = f"{item.id} has changed in the bank in a way that does not suit the issued work, so it stays as issued."
        review.note("bank-kept", f"{kept} To take up the change, use --reissue {item.id}.")
        issued = _whole(item, now, before.source)
        asked = issued.asking([name for name in now.parts if name in issued.parts] or before.parts)
        return entry_for(replace(item, problem=asked), before.source, before, cohort, review)
    review.changes += trial.changes
    review.refusals += trial.refusals
    return entry


def _whole(item: Item, entry: IssuedProblem, source: ProblemSource) -> Problem:
    """The item's problem with all of its parts."""
    return replace(load_source(source, item.problem.document.file, entry.system), id=item.id)


def salted(entry: IssuedProblem, title: str) -> IssuedProblem:
    """The entry, set to draw other numbers than it did, and than it would in an assignment with another title."""
    digest = hashlib.sha256(f"{entry.salt}:{title}".encode("utf-8", "replace")).hexdigest()
    return structs.replace(entry, salt=f":{digest[:16]}")


def with_everyone(item: Item, entry: IssuedProblem, held: Mask | None, cohort: Cohort) -> IssuedProblem:
    """The entry with numbers drawn for the students who have none. `held` says who gets a problem of a pool."""
    count = len(cohort.students)
    givens = dict(entry.givens)
    if entry.count < count:
        problem = item.problem
        if entry.source and (entry.source.text != problem.text or item.adopts_mistakes):
            problem = _whole(item, entry, entry.source).with_tolerance(problem.tolerance, problem.max_tolerance)
        problem = _in_issued_units(problem.asking(entry.parts), entry)
        kept = entry.numbers(problem.shown)
        different = min(cohort.versions or count, count)
        new = draw(
            problem,
            cohort.secret + entry.salt,
            cohort.drawn_for[entry.count : different],
            kept if entry.count else None,
        )
        for name in problem.shown:
            values = np.concatenate([kept[name], new[name]])
            givens[name] = GivenValues.of(problem.graph.units[name].text, values[np.arange(count) % different])
    holders = None if held is None else np.packbits(held).tobytes()
    return structs.replace(entry, count=count, givens=givens, holders=holders, withdrawn=False)


def _in_issued_units(problem: Problem, entry: IssuedProblem) -> Problem:
    return in_units(problem, {name: each.unit for name, each in entry.givens.items()}, entry.part_units)
