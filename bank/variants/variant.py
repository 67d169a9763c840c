"""One variant: a problem with one student's numbers, and its key."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bank.format.options import shown_options
from bank.plaintext import filled
from bank.problem import Derived, Drawn, Part, Problem
from bank.variants.candidates import candidate_mistakes
from bank.variants.drawing import draw
from bank.variants.keys import Keys, key_maker
from bank.variants.physical import unmet, unphysical
from bank.variants.sampling import Numbers, sample, seeds_for, to_si
from bank.variants.showing import shown_text
from solvers.errors import GivensError, suggestion
from solvers.formulas.evaluation import FULL_FIGURES, tidy
from solvers.graph.steps import words
from solvers.units.dimensions import describe
from solvers.units.former import as_meant_for
from solvers.units.quantities import plain
from solvers.units.registry import Unit, convert

KEY_FIGURES = 6
"""A key is printed to so many figures, which is far inside any usual tolerance."""
TIGHT_TOLERANCE = 1e-4
"""Under a tighter tolerance than this, `KEY_FIGURES` might not earn the mark, so the key is printed in full."""
SAME_KEY = 1e-6
"""Relative. Another route whose value is this near the key is not listed as another right value."""
LETTERS = "ABCDEFGH"


@dataclass(frozen=True)
class KeyValue:
    """A part's right answer. For a choice, `value` counts the options from 1; for yes or no it is 1 or 0."""

    value: float
    unit: str
    si: float
    text: str
    """The answer as a student could type it."""
    also: tuple[float, ...] = ()
    """Other right values, in `unit`."""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, repr=False)
class Variant:
    """A problem with one student's givens."""

    problem: Problem
    numbers: Mapping[str, float]
    """Each given as the student sees it, in the unit that `problem.graph.units` has for it."""

    def __repr__(self) -> str:
        return f"Variant({self.problem.id!r}, givens={self.givens})"

    def __hash__(self) -> int:
        return hash((self.problem, frozenset(self.numbers.items())))

    @property
    def givens(self) -> dict[str, str]:
        return {name: plain(value, self.problem.graph.units[name]) for name, value in self.numbers.items()}

    @cached_property
    def key(self) -> dict[str, KeyValue]:
        found, other_routes = {}, key_maker(self.problem).other_routes
        for at, (name, part) in enumerate(self.problem.parts.items()):
            accepted = self.keys.accepted[at, :, 0].tolist()
            value = accepted[0]
            if part.in_terms_of:
                from bank.formula_parts.keys import formula_key

                text = formula_key(self.problem, name, self.numbers).text
            else:
                text = key_text(part, value, self.numbers)
            if part.options and not part.yes_or_no:
                value = float(LETTERS.index(text) + 1)
            is_number = not (part.options or part.in_terms_of)
            routed = accepted[other_routes] if is_number else []
            also = {f"{each:.9g}": each for each in routed if abs(each - value) > SAME_KEY * abs(value)}
            found[name] = KeyValue(value, part.unit.text, part.unit.to_si(value), text, tuple(also.values()))
        return found

    @property
    def in_si(self) -> Numbers:
        return to_si(self.problem, {name: np.array([value]) for name, value in self.numbers.items()}, 1)

    @cached_property
    def keys(self) -> Keys:
        return key_maker(self.problem)(self.in_si)

    @cached_property
    def values(self) -> dict[str, float]:
        """Every given and step in SI."""
        return {name: value.item() for name, value in self.problem.graph.solve(self.in_si).items() if name}

    def shown(self, name: str) -> str:
        """A given as it is printed, or the label of the row that was drawn from a table."""
        return shown_text(self.problem, self.numbers, name)

    def fill(self, prose: str) -> str:
        """Prose with its placeholders filled in."""
        return filled(prose, self.shown)


def solved_variants(problem: Problem, numbers: Numbers, count: int) -> list[Variant]:
    """Make a variant for each of `count` rows of givens. Solving them together costs little more than solving one."""
    solved = problem.graph.solve(to_si(problem, numbers, count))
    givens = {name: each.tolist() for name, each in numbers.items()}
    values = {name: np.broadcast_to(each, count).tolist() for name, each in solved.items() if name}
    variants = [Variant(problem, {name: each[row] for name, each in givens.items()}) for row in range(count)]
    for row, variant in enumerate(variants):
        # This is where the cached property would keep them.
        vars(variant)["values"] = {name: each[row] for name, each in values.items()}
    return variants


def option_order(part: Part, numbers: Mapping[str, float]) -> list[int]:
    """The indices of a choice's options in the order that the student sees them."""
    return shown_options(part, int(numbers.get(part.order_given, 0)))


def key_text(part: Part, value: float, numbers: Mapping[str, float]) -> str:
    """A value of a part as a student could type it: `235.619 N*m`, `yes` or `B`."""
    if part.yes_or_no:
        return part.options[int(value)].text
    if part.options:
        return LETTERS[option_order(part, numbers).index(int(value))]
    tight = part.whole or (part.relative is not None and part.relative < TIGHT_TOLERANCE)
    return plain(value, part.unit, FULL_FIGURES if tight else KEY_FIGURES)


def seeded_variant(problem: Problem, seed: int | str) -> Variant:
    numbers = draw(problem, "", [str(seed)])
    return Variant(problem, {name: values.item() for name, values in numbers.items()})


def variant_with(problem: Problem, givens: Mapping[str, tuple[float, Unit]], seed: int | str = 0) -> Variant:
    """A variant with any values, in or out of range. Givens that are left out come from the seed."""
    givens = {name: (value, as_meant_for(each, given_unit(problem, name))) for name, (value, each) in givens.items()}
    for name, (_, written) in givens.items():
        wanted = given_unit(problem, name)
        if written.dimension != wanted.dimension:
            cause = f"The {words(name)} is {describe(wanted.dimension)}, not {describe(written.dimension)}."
            raise GivensError(cause, f"Give it in {wanted.text}." if wanted.text else "Leave out the unit.")
    # A unit is kept as it was written, unless it changes the meaning: Hz for rpm, or K for °C.
    units = problem.graph.units
    kept = {n: u for n, (_, u) in givens.items() if (u.angle, not u.offset) == (units[n].angle, not units[n].offset)}
    shown = problem.with_units(kept)
    fixed = {name: _in_unit(value, written, shown.graph.units[name]) for name, (value, written) in givens.items()}
    rest = [name for name in problem.shown if name not in fixed]
    if any(not isinstance(source := problem.givens[n].source, Drawn) or len(source.values) > 1 for n in rest):
        drawn = seeded_variant(problem, seed).numbers
        fixed |= {name: drawn[name] for name in rest if not _follows(problem, name, givens)}
    numbers = sample(shown, seeds_for("", [str(seed)], problem.id), fixed)
    variant = Variant(shown, {name: values.item() for name, values in numbers.items()})
    check_physical(variant)
    return variant


def row_givens(problem: Problem, rows: str, label: str) -> dict[str, tuple[float, Unit]]:
    """Find the givens of the row with this label. Its case matters only where two labels differ in nothing else."""
    labels = problem.rows[rows]
    found = [label] if label in labels else [each for each in labels if each.casefold() == label.strip().casefold()]
    if len(found) != 1:
        raise GivensError(f"There is no {words(rows)} called '{label[:60]}'.", suggestion(label, labels))
    return {name: (each.values[labels.index(found[0])], each.unit) for name, each in problem.linked(rows).items()}


def given_unit(problem: Problem, name: str) -> Unit:
    if name not in problem.shown:
        raise GivensError(
            f"The problem {problem.id} has no given '{name}'.", suggestion(name, [*problem.shown, *problem.rows])
        )
    return problem.graph.units[name]


def _in_unit(value: float, written: Unit, shown: Unit) -> float:
    if written.offset and shown.text.startswith("delta_"):
        return value * written.factor / shown.factor
    return tidy(value if written == shown else convert(value, written, shown))


def _follows(problem: Problem, name: str, changed: Mapping[str, object]) -> bool:
    """Whether a given is derived from one that was changed, and so has to be derived again."""
    source = problem.givens[name].source
    uses = source.formula.names() if isinstance(source, Derived) else []
    return any(each in changed or _follows(problem, each, changed) for each in uses)


def check_physical(variant: Variant) -> None:
    problem = variant.problem
    values = problem.graph.solve(variant.in_si)
    reasons = [reason for reason, failing in unphysical(problem, values) if failing.any()]
    if not reasons and (broken := [reason for reason, failing in unmet(problem, values) if failing.any()]):
        # `require` only steers the draws, unless it is what keeps an answer on the right side of zero.
        usual = problem.graph.solve(candidate_mistakes(problem).sample)
        negative = [name for name in problem.parts if (values[name] <= 0).any() and (usual[name] > 0).all()]
        reasons = [
            f"{broken[0]}, and the {words(name)} comes out zero or negative"
            for name in negative
            if not problem.solver and not problem.parts[name].options
        ]
    if reasons:
        cause = f"These givens have no physical solution for {problem.id}: {reasons[0]}."
        signed = " If it may be, the file can give it `signed: true`." if reasons[0].endswith(" is negative") else ""
        raise GivensError(cause, f"Check each value and its unit.{signed}")
