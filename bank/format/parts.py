"""Loading the `parts:` of a problem file. A choice becomes a step whose value is its right option's index."""

import math

from bank.format.schema import OptionEntry, PartEntry, System, ToleranceEntry
from bank.problem import Drawn, Given, Option, Part
from solvers.errors import ProblemError
from solvers.formulas.grammar import parse
from solvers.graph.steps import Need, Step
from solvers.units.customary import customary
from solvers.units.quantities import parse_quantity
from solvers.units.registry import ONE, Unit, unit

MAX_PARTS = 30
MAX_OPTIONS = 8
"""The most that a student sees. Every order of them is listed, and there are 40,320 orders of eight."""
MAX_RELATIVE_TOLERANCE = 0.5
"""A larger one is surely a percentage that lacks its sign, and it would pass an answer that is half the key."""


def load_part(name: str, entry: PartEntry, system: System) -> Part:
    if entry.points <= 0:
        raise ProblemError("A part's points must be above zero.", "Leave `points` out for 1.")
    if entry.yes_if:
        return Part(name, entry.ask, ONE, entry.points, options=(Option("no"), Option("yes")), yes_or_no=True)
    if entry.options:
        options = tuple(Option(each.text, each.feedback) for each in _options(entry))
        return Part(name, entry.ask, ONE, entry.points, options=options)
    metric = unit(entry.unit)
    shown = metric if system == "si" else unit(entry.us_unit) if entry.us_unit else customary(metric)
    relative, absolute = _tolerance(entry.tolerance, metric)
    return Part(name, entry.ask, shown, entry.points, relative, absolute / shown.factor, entry.whole)


def fraction(text: str) -> float:
    """A tolerance or a credit, written as `2%` or as `0.02`."""
    value, written = parse_quantity(text)
    if written.text not in ("", "%"):
        raise ProblemError(f"'{text}' is not a fraction.", "Write it like 2% or 0.02.")
    return written.to_si(value)


def share(text: str) -> float:
    """A credit or a penalty."""
    if not 0 <= (value := fraction(text)) <= 1:
        raise ProblemError(f"'{text}' is not between 0 and 100%.", "Write it like 25% or 0.25.")
    return value


def relative_tolerance(text: str) -> float:
    value = fraction(text)
    if not 0 <= value < MAX_RELATIVE_TOLERANCE:
        cause = f"A relative tolerance of '{text}' is {value:.0%}; it must be from 0 to under 50%."
        raise ProblemError(cause, "Write it with a percent sign, like 2%.")
    return value


def _tolerance(entry: str | ToleranceEntry | None, shown: Unit) -> tuple[float | None, float]:
    """The relative tolerance, and the absolute one in SI."""
    if isinstance(entry, str):
        is_relative = parse_quantity(entry)[1].text in ("", "%")
        entry = ToleranceEntry(relative=entry) if is_relative else ToleranceEntry(absolute=entry)
    if entry is None or not (entry.relative or entry.absolute):
        return None, 0.0
    value, written = parse_quantity(entry.absolute or "0")
    written = written if written.text else shown
    if written.dimension != shown.dimension or value < 0:
        raise ProblemError(f"'{entry.absolute}' cannot be this part's tolerance.", "Give it in the part's unit.")
    return relative_tolerance(entry.relative or "0"), value * written.factor


def _options(entry: PartEntry) -> list[OptionEntry]:
    options = [OptionEntry(each) if isinstance(each, str) else each for each in entry.options]
    if not 2 <= len({each.text.casefold() for each in options}) == len(options) <= MAX_OPTIONS:
        raise ProblemError(f"A choice needs 2 to {MAX_OPTIONS} different options.", "Add or remove some.")
    if sum(each.right for each in options) > 1 or not any(each.right or each.when for each in options):
        raise ProblemError("A choice needs one right option.", "Mark it `right: true`, or give options a `when:`.")
    return options


def choice_step(name: str, entry: PartEntry) -> Step | None:
    """The first option whose condition holds is right; failing that, the one marked `right`."""
    if entry.yes_if:
        parse(entry.yes_if)
        return Step(name, f"if({entry.yes_if}, 1, 0)", reason=entry.reason, signed=True)
    if not entry.options:
        return None
    options = _options(entry)
    formula = str(next((at for at, each in enumerate(options) if each.right), -1))
    for at, option in reversed(list(enumerate(options))):
        if option.when:
            parse(option.when)
            formula = f"if({option.when}, {at}, {formula})"
    needs = (Need(f"{name} >= 0", f"no option of '{name}' is right"),)
    return Step(name, formula, reason=entry.reason, needs=needs, signed=True)


def order_given(part: Part) -> Given:
    """The given that numbers the order in which a student sees a choice's options."""
    orders = tuple(map(float, range(math.factorial(len(part.options)))))
    return Given(part.order_given, Drawn(orders, ONE, part.order_given), shuffles=True)
