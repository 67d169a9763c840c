"""Carrying a problem's parts across an edit: each keeps its unit, and each letter of a choice its meaning."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher

import numpy as np

from bank.problem import Drawn, Part, Problem
from bank.variants.variant import option_order
from slipmark.course.issuing.review import Refusal, Review
from slipmark.course.issuing.schema import IssuedProblem
from solvers.units.registry import Array, Unit, unit

ALIKE_WORDING = 0.5
"""An option whose new wording shares less than this with the old may be another option altogether."""


@dataclass
class CarriedChoice:
    places: dict[int, int]
    """Each option's new index, by its old one."""
    orders: Array
    """For each student, the number of the order that keeps their letters."""
    former_texts: dict[str, list[str]]
    replaced: list[int] = field(default_factory=list)
    """The new indices of the options whose wording is unlike what it was."""


def part_renames(
    old: Problem, new: Problem, asked: Sequence[str], before: IssuedProblem, review: Review
) -> dict[str, str]:
    """The new name of each part that is renamed. A part that only seems to be is refused."""
    gone = [name for name in before.parts if name not in new.parts]
    added = [name for name in asked if name not in before.parts]
    renames = review.renames(gone, added, before.former_parts, new.id)
    added = [name for name in added if name not in renames.values()]
    for name in (each for each in gone if each not in renames):
        alike = [each for each in added if _is_same_kind(old.parts[name], new.parts[each])]
        if alike:
            match = max(alike, key=lambda each: _likeness(old.parts[name].ask, new.parts[each].ask))
            added.remove(match)
            cause = f"{new.id}: the part '{name}' has gone and '{match}' is new, so answers to '{name}' would be lost."
            review.refusals.append(Refusal(cause, {f"{new.id}.{name}": match}, new.id))
    for name in added:
        if name in before.former_parts:
            cause = (
                f"{new.id}: '{name}' is the earlier name of '{before.former_parts[name]}', and answers still use it."
            )
            review.refusals.append(Refusal(f"{cause} Give the new part another name.", reissue=new.id))
    return renames


def _is_same_kind(old: Part, new: Part) -> bool:
    return _form(old) == _form(new) and old.unit.dimension == new.unit.dimension


def _form(part: Part) -> str:
    if part.options:
        return "yes or no" if part.yes_or_no else "letter"
    return "formula" if part.in_terms_of else "number"


def lost_symbols(old: Problem, was: Part, new: Problem, part: Part) -> list[str]:
    """The quantities that a formula could be written in, and whose name or symbol no longer stands for them."""
    kept = {name: new.symbol(name) for name in part.in_terms_of}
    return [name for name in was.in_terms_of if kept.get(name) != old.symbol(name)]


def _likeness(old: str, new: str) -> float:
    return SequenceMatcher(None, old.casefold(), new.casefold()).ratio()


def measures_the_same(old: Unit, new: Unit) -> bool:
    """Whether one unit can stand for another. Hz cannot for rpm, nor °C for a difference in K."""
    return (old.dimension, old.angle, bool(old.offset)) == (new.dimension, new.angle, bool(new.offset))


def kept_unit(problem: str, old: Part, new: Part, issued: str, review: Review) -> str:
    """The unit that a part stays in, since a bare number may already have been written in it."""
    column, was, now = f"{problem}.{new.name}", issued or "no unit", new.unit.text or "no unit"
    if _form(old) != _form(new):
        review.refusals.append(Refusal(f"{column} now takes another kind of answer.", reissue=problem))
    elif not measures_the_same(unit(issued), new.unit):
        cause = f"{column} was asked in {was}, and {now} measures something else."
        review.refusals.append(Refusal(cause, reissue=problem))
    elif not unit(issued).equals(new.unit):
        names_it = re.compile(rf"(?<![\w$\\]){re.escape(new.unit.text)}(?![\w$])")
        if new.unit.text and names_it.search(new.ask) and not names_it.search(old.ask):
            cause = f"{column} was asked in {was}, and its wording now asks for {now}: a bare number could be either."
            review.refusals.append(Refusal(cause, reissue=problem))
        else:
            kept = f"{column} stays in {was}, as the students saw it, and a bare number is read in that."
            review.note("unit-kept", f"{kept} To ask for {now}, use --reissue {problem}.")
        return issued
    return new.unit.text


def carried_choice(
    old: Part, new: Part, problem: Problem, orders: Array, former_texts: Mapping[str, list[str]]
) -> CarriedChoice | None:
    """Find for each student an order of the new options that starts with the options they saw, if there is one."""
    places = _option_places([each.text for each in old.options], [each.text for each in new.options])
    seen, students = np.unique(orders, return_inverse=True)
    wanted = [tuple(places.get(at, -1) for at in option_order(old, {old.order_given: each})) for each in seen.tolist()]
    possible = _orders_by_start(new, problem, {len(each) for each in wanted})
    numbers = []
    for number, start in zip(seen.tolist(), wanted, strict=True):
        if start not in possible:
            return None
        numbers.append(number if number in possible[start] else possible[start][0])
    carried = CarriedChoice(places, np.array(numbers, dtype=np.float64)[students], {})
    for at, place in places.items():
        was, now = old.options[at].text, new.options[place].text
        if earlier := [text for text in dict.fromkeys((*former_texts.get(was, ()), was)) if text != now]:
            carried.former_texts[now] = earlier
        if _likeness(was, now) < ALIKE_WORDING:
            carried.replaced.append(place)
    return carried


def _orders_by_start(part: Part, problem: Problem, lengths: set[int]) -> dict[tuple[int, ...], list[float]]:
    """The numbers of all the orders that a student could see, by their first few options."""
    source = problem.givens[part.order_given].source if part.order_given in problem.givens else None
    found: dict[tuple[int, ...], list[float]] = {}
    for number in source.values if isinstance(source, Drawn) else (0.0,):
        order = option_order(part, {part.order_given: number})
        for length in lengths:
            found.setdefault(tuple(order[:length]), []).append(number)
    return found


def _option_places(old: Sequence[str], new: Sequence[str]) -> dict[int, int]:
    """Match options by their text. One that is reworded must be where it was, and be likest to its own old text."""
    places = {at: new.index(text) for at, text in enumerate(old) if text in new}
    unmatched = [at for at in range(len(new)) if at not in places.values()]
    for at, text in enumerate(old):
        if at not in places and at in unmatched:
            likeness = {each: _likeness(text, new[each]) for each in unmatched}
            moved = max(likeness.values()) > likeness[at]
            if not moved:
                places[at] = at
    return places
