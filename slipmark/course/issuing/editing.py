"""Taking up an edit to a problem that has been issued, and saying what it changes for whom."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np
from msgspec import structs

from bank.problem import Problem
from bank.variants.keys import key_values
from bank.variants.physical import Mask, unphysical
from bank.variants.sampling import Numbers, seeds_for, to_si
from slipmark.course.issuing import edited_givens, edited_parts
from slipmark.course.issuing.edited_parts import CarriedChoice
from slipmark.course.issuing.enrolment import Cohort
from slipmark.course.issuing.frozen import as_issued, in_units, load_source
from slipmark.course.issuing.review import Refusal, Review, with_renames
from slipmark.course.issuing.schema import GivenValues, IssuedProblem, ProblemSource
from solvers.graph.steps import listed
from solvers.units.former import as_meant_for
from solvers.units.registry import unit

Value = TypeVar("Value")

SAME_KEY = 1e-7
"""Keys that agree to this share have not changed: rearranging a formula moves its value by far less."""


class ProblemEdit:
    """One problem as it was issued, and as it is now. `carried` gives the record's new entry for it."""

    def __init__(
        self, before: IssuedProblem, now: IssuedProblem, problem: Problem, cohort: Cohort, review: Review
    ) -> None:
        """`now` describes the edited problem, with no students. `problem` is that problem with all of its parts."""
        self._before, self._now, self._new, self._cohort, self._review = before, now, problem, cohort, review
        self._id, self._held = problem.id, before.held()
        self._refusals_at_start = len(review.refusals)
        # With no record of what it was, a problem can only be compared with itself.
        self._old_file = _loaded(before.source, before, problem.id) if before.source else problem
        self._part_renames: dict[str, str] = {}
        self._given_renames: dict[str, str] = {}
        self._choices: dict[str, CarriedChoice] = {}

    def carried(self) -> IssuedProblem:
        """The new entry, or the old one if the edit is refused."""
        before, now = self._before, self._now
        if before.system != now.system:
            self._refuse(f"{self._id} was issued with `units: {before.system}`.")
            return before
        self._part_renames = edited_parts.part_renames(self._old_file, self._new, now.parts, before, self._review)
        self._given_renames = edited_givens.given_renames(self._old_file, self._new, before, self._review)
        columns = _renamed(before.givens, self._given_renames)
        self._check_given_units(columns)
        if self._is_refused:
            return before
        old = as_issued(self._old_file, before)
        old_numbers = before.numbers(old.shown) if before.source else self._numbers_without_source()
        part_units = self._part_units(old)
        kept = {name: columns[name].numbers() for name in edited_givens.quantities(self._new) if name in columns}
        added = [name for name in edited_givens.quantities(self._new) if len(kept.get(name, ())) < before.count]
        kept |= self._carry_choices(old, old_numbers) | self._returning_choices()
        if self._is_refused:
            return before
        whole = in_units(self._new, {name: each.unit for name, each in columns.items()}, part_units)
        new = whole.asking(now.parts)
        labels = (
            _renamed(edited_givens.row_labels(old, old_numbers, before.count), self._given_renames)
            if before.source
            else {}
        )
        seeds = seeds_for(self._cohort.secret + before.salt, self._cohort.drawn_for[: before.count], self._id)
        numbers = edited_givens.completed(new, kept | edited_givens.new_row_values(new, kept, labels), seeds)
        check_physical(new, numbers, self._held, self._cohort, self._review)
        if not self._is_refused and before.source:
            self._compare_keys(old, old_numbers, new, numbers, added)
        if self._is_refused:
            return before
        self._report(added)
        old_labels = [label for table in old.rows.values() for label in table]
        return structs.replace(
            before,
            reference=now.reference,
            source=now.source,
            givens=columns | {name: GivenValues.of(new.graph.units[name].text, numbers[name]) for name in new.shown},
            parts=now.parts,
            part_units=part_units,
            kept_rows=edited_givens.kept_rows(new, numbers, labels, old_labels),
            former_givens=with_renames(before.former_givens, self._given_renames),
            former_parts=with_renames(before.former_parts, self._part_renames),
            removed_options=self._removed_options(),
            former_options={name: each.former_texts for name, each in self._choices.items() if each.former_texts},
        )

    @property
    def _is_refused(self) -> bool:
        return len(self._review.refusals) > self._refusals_at_start

    @property
    def _were_set(self) -> list[str]:
        """The parts that were set, under their new names."""
        return [self._part_renames.get(name, name) for name in self._before.parts]

    def _refuse(self, cause: str) -> None:
        self._review.refusals.append(Refusal(cause, reissue=self._id))

    def _numbers_without_source(self) -> Numbers:
        numbers = {name: each.numbers() for name, each in self._before.givens.items()}
        return {name: values for name, values in numbers.items() if len(values) == self._before.count}

    def _common_parts(self) -> dict[str, str]:
        """The new name of each part that the problem had and still has, by its old name."""
        names = {name: self._part_renames.get(name, name) for name in self._old_file.parts}
        return {old: new for old, new in names.items() if new in self._new.parts}

    def _check_given_units(self, columns: dict[str, GivenValues]) -> None:
        for name in self._new.shown:
            now = self._new.graph.units[name]
            if name in columns and as_meant_for(unit(columns[name].unit), now).dimension != now.dimension:
                was = columns[name].unit or "no unit"
                self._refuse(f"{self._id}: '{name}' was issued in {was}, and now has another dimension.")

    def _part_units(self, old: Problem) -> dict[str, str]:
        """The unit of each part that is set or ever was."""
        units = _renamed(self._before.part_units, self._part_renames)
        old_parts = {new: old.parts[name] for name, new in self._common_parts().items()}
        if self._were_set and old_parts.keys().isdisjoint(self._were_set):
            self._refuse(f"{self._id} has none of the parts that were issued.")
        for name, part in self._new.parts.items():
            if name in units and name in self._now.parts:
                was = old_parts.get(name, part)
                units[name] = as_meant_for(unit(units[name]), was.unit).text
                units[name] = edited_parts.kept_unit(self._id, was, part, units[name], self._review)
                if name in old_parts and (lost := edited_parts.lost_symbols(old, was, self._new, part)):
                    self._refuse(f"{self._id}.{name}: a formula that uses '{lost[0]}' could no longer be read.")
            elif name in self._now.parts:
                units[name] = part.unit.text
            elif name in units and not edited_parts.measures_the_same(unit(units[name]), part.unit):
                del units[name]
        return units

    def _carry_choices(self, old: Problem, old_numbers: Numbers) -> Numbers:
        """The number of each student's order of options, for each choice that they have seen."""
        orders = {}
        for name, new_name in self._common_parts().items():
            was, part = old.parts[name], self._new.parts[new_name]
            has_letters = all(each.options and not each.yes_or_no for each in (was, part))
            if not has_letters:
                continue
            seen = old_numbers.get(was.order_given, np.zeros(self._before.count))
            former = self._before.former_options.get(name, {})
            if choice := edited_parts.carried_choice(was, part, self._new, seen, former):
                self._choices[new_name] = choice
                if part.order_given in self._new.shown:
                    orders[part.order_given] = choice.orders
            elif name in self._before.part_units and new_name in self._now.parts:
                cause = f"{self._id}.{new_name}: options were removed or moved, so letters would change their meaning."
                self._refuse(cause)
        return orders

    def _removed_options(self) -> dict[str, list[str]]:
        common = self._common_parts()
        removed = {name: texts for name, texts in self._before.removed_options.items() if name not in self._new.parts}
        for name, part in self._old_file.parts.items():
            if part.options and name in self._before.part_units and name not in common:
                removed[name] = [each.text for each in part.options]
        return removed

    def _returning_choices(self) -> Numbers:
        """The orders that were issued for each choice that was taken out of the problem, and is now back."""
        orders = {}
        for name in self._before.removed_options.keys() & self._new.parts.keys():
            part = self._new.parts[name]
            same_options = self._before.removed_options[name] == [each.text for each in part.options]
            is_shuffled = part.order_given in self._new.shown
            if not same_options or is_shuffled != (part.order_given in self._before.givens):
                self._refuse(f"{self._id}.{name} is back with other options, so letters would change their meaning.")
            elif is_shuffled:
                orders[part.order_given] = self._before.givens[part.order_given].numbers()
        return orders

    def _compare_keys(
        self, old: Problem, old_numbers: Numbers, new: Problem, numbers: Numbers, added: Sequence[str]
    ) -> None:
        count, common = self._before.count, self._common_parts()
        names = {was: common[was] for was in self._before.parts if common.get(was) in new.parts}
        if not names:
            return
        old = old.asking(list(names))
        with np.errstate(all="ignore"):
            old_keys = dict(zip(old.parts, key_values(old, old_numbers, count), strict=True))
            new_keys = dict(zip(new.parts, key_values(new, numbers, count), strict=True))
        for was, name in names.items():
            column, before, after = f"{self._id}.{name}", old_keys[was], new_keys[name]
            if choice := self._choices.get(name):
                places = np.array([choice.places.get(at, -1) for at in range(len(old.parts[was].options))])
                before = places[np.nan_to_num(before).astype(int)]
            changed = ~np.isclose(before, after, rtol=SAME_KEY, atol=0, equal_nan=True) & self._held
            moving = [each for each in added if each in new.graph.sources([name])]
            if changed.any() and moving:
                self._refuse(f"{column}: its key now depends on '{moving[0]}', a given that students have not seen.")
            elif changed.any() and (table := _reprinted_table(old, new, name)):
                self._refuse(f"{column}: its key changes with the table '{table}', which was printed otherwise.")
            elif choice and np.isin(after[changed], choice.replaced).any():
                self._refuse(f"{column}: the right option is a new one, under a letter that meant something else.")
            elif self._cohort.any_enrolled(changed):
                self._review.note("key-changed", f"{column}: the key changed for {self._cohort.text(changed)}.")

    def _report(self, added: Sequence[str]) -> None:
        note, name, holders = self._review.note, self._id, self._cohort.text(self._held)
        for old, new in (*self._given_renames.items(), *self._part_renames.items()):
            note("renamed", f"{name}: '{old}' is now '{new}'. The old name still works in submissions.")
        for given in added:
            note("new-given", f"{name} has a new given, '{given}': hand out worksheets again to {holders}.")
        old_givens = _renamed(dict(self._old_file.givens), self._given_renames)
        redefined = [
            f"'{each}'"
            for each, given in self._new.givens.items()
            if each in old_givens and not given.shuffles and not edited_givens.is_drawn_alike(old_givens[each], given)
        ]
        if redefined:
            message = (
                f"{name}: the change to {listed(redefined)} reaches only students who join from now on. Numbers, units "
                f"and labels stay as issued for {holders}. To change theirs, use --reissue {name}."
            )
            note("numbers-kept", message)
        self._report_parts(holders)
        if self._before.source != self._now.source:
            note("problem-edited", f"{name} has changed, and is taken up for {holders}.")

    def _report_parts(self, holders: str) -> None:
        note, were_set = self._review.note, self._were_set
        for part in were_set:
            if part not in self._now.parts:
                note("part-removed", f"{self._id}.{part} is no longer set, and answers to it will not be marked.")
        for part in self._now.parts:
            if were_set and part not in were_set:
                note("new-part", f"{self._id}.{part} is new: hand out worksheets again to {holders}.")
        for part, choice in self._choices.items():
            if part in self._now.parts and len(self._new.parts[part].options) > len(choice.places):
                message = f"{self._id}.{part} has a new option. Every letter that was issued keeps its meaning."
                note("options-changed", message)
            elif part in self._now.parts and any(old != new for old, new in choice.places.items()):
                note("options-changed", f"{self._id}.{part}: each student keeps the options in the order issued.")


def check_physical(problem: Problem, numbers: Numbers, held: Mask, cohort: Cohort, review: Review) -> None:
    """Refuse if the numbers that a student on the roster already has give the problem no answer."""
    for reason, failing in unphysical(problem, problem.graph.solve(to_si(problem, numbers, len(held)))):
        if cohort.any_enrolled(failing & held):
            cause = f"{problem.id}: with the numbers already issued to {cohort.text(failing & held)}, {reason}."
            review.refusals.append(Refusal(cause, reissue=problem.id))
            return


def _reprinted_table(old: Problem, new: Problem, part: str) -> str:
    """A printed table that the part is read from, with entries that the students did not see. Empty if none."""
    seen = {(each.table, each.name): each for table in old.printed_tables for each in table.columns}
    printed = {table.name for table in new.printed_tables}
    steps = [new.graph.steps[name] for name in new.graph.sources([part]) if name in new.graph.steps]
    for column in (each for step in steps for node in step.tree.nodes() for each in node.columns):
        was = seen.get((column.table, column.name))
        if column.table in printed and not (was and np.array_equal(was.in_si, column.in_si)):
            return column.table
    return ""


def _loaded(source: ProblemSource, entry: IssuedProblem, name: str) -> Problem:
    return replace(load_source(source, entry.reference, entry.system), id=name)


def _renamed(by_name: Mapping[str, Value], renames: Mapping[str, str]) -> dict[str, Value]:
    kept = {name: value for name, value in by_name.items() if name not in renames}
    return kept | {renames[name]: value for name, value in by_name.items() if name in renames}
