"""Loading the `parts:` of a problem file. A choice becomes a step whose value is its right option's index."""

from bank.format.options import refers_to_the_others
from bank.format.schema import OptionEntry, PartEntry, System, ToleranceEntry
from bank.problem import Option, Part
from solvers.errors import ProblemError
from solvers.formulas.grammar import parse
from solvers.formulas.tables import Table
from solvers.graph.steps import Need, Step
from solvers.units.customary import customary
from solvers.units.quantities import parse_quantity
from solvers.units.registry import ONE, Unit, unit

MAX_PARTS = 30
MAX_OPTIONS = 8
"""The most that a student sees. Every order of them is listed, and there are 40,320 orders of eight."""
MAX_POOL = 30
MAX_RELATIVE_TOLERANCE = 0.5
"""A larger one is surely a percentage that lacks its sign, and it would pass an answer that is half the key."""


def load_part(name: str, entry: PartEntry, system: System) -> Part:
    if entry.points <= 0:
        raise ProblemError("A part's points must be above zero.", "Leave `points` out for 1.")
    _check_kind(entry)
    if entry.yes_if:
        return Part(name, entry.ask, ONE, entry.points, options=(Option("no"), Option("yes")), yes_or_no=True)
    if entry.options:
        options = tuple(_option(each, entry.shuffle) for each in _options(entry))
        show = _shown_count(entry, options)
        return Part(name, entry.ask, ONE, entry.points, options=options, shuffle=entry.shuffle, show=show)
    metric = unit(entry.unit)
    shown = metric if system == "si" else unit(entry.us_unit) if entry.us_unit else customary(metric)
    relative, absolute = _tolerance(entry.tolerance, metric)
    if entry.wraps and not shown.is_angle:
        raise ProblemError("Only an angle can wrap round.", "Give the part the unit deg or rad, or remove `wraps`.")
    return Part(
        name,
        entry.ask,
        shown,
        entry.points,
        relative,
        absolute / shown.factor,
        entry.whole,
        positive=entry.positive,
        negative=entry.negative,
        wraps=bool(entry.wraps),
        in_terms_of=tuple(dict.fromkeys(entry.in_terms_of)),
    )


def _check_kind(entry: PartEntry) -> None:
    """Refuse a field that means nothing for this kind of answer, since its author expects it to act."""
    for_numbers = {"positive": entry.positive, "negative": entry.negative, "wraps": entry.wraps}
    if entry.yes_if or entry.options:
        kind, idle = "a choice", {**for_numbers, "in_terms_of": entry.in_terms_of}
    elif entry.in_terms_of:
        kind, idle = "a formula", {**for_numbers, "whole": entry.whole}
    else:
        kind, idle = "", {}
    for field, value in idle.items():
        if value:
            raise ProblemError(f"The answer is {kind}, so `{field}` cannot apply to it.", "Remove one of the two.")
    if entry.show is not None and not entry.options:
        raise ProblemError("`show` says how many options a student sees, but there are none.", "Add `options`.")
    words = [word.casefold() for word in (entry.positive, entry.negative) if word]
    if len(set(words)) < len(words) or not {"true", "false", "yes", "no"}.isdisjoint(words):
        cause = "A part's `positive` and `negative` are two different words for the sign of its answer."
        raise ProblemError(cause, "Write them like `positive: tension, negative: compression`.")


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
    most = MAX_OPTIONS if entry.show is None else MAX_POOL
    if not 2 <= len({each.text.casefold() for each in options}) == len(options) <= most:
        fix = "Add or remove some." if len(options) <= most or entry.show else "Remove some, or add `show: 4`."
        raise ProblemError(f"A choice needs 2 to {most} different options.", fix)
    if sum(each.right for each in options) > 1 or not any(each.right or each.when for each in options):
        raise ProblemError("A choice needs one right option.", "Mark it `right: true`, or give options a `when:`.")
    return options


def _option(entry: OptionEntry, shuffled: bool) -> Option:
    last = shuffled and refers_to_the_others(entry.text) if entry.last is None else entry.last
    return Option(entry.text, entry.feedback, last=last, can_be_right=entry.right or bool(entry.when))


def _shown_count(entry: PartEntry, options: tuple[Option, ...]) -> int:
    if entry.show is None:
        return 0
    least, most = max(sum(each.always_shown for each in options), 2), min(len(options), MAX_OPTIONS)
    if not least <= entry.show <= most:
        cause = f"`show` is {entry.show}, but here it must be at least {least} and at most {most}."
        raise ProblemError(cause, "Every student sees each option that can be right, and each that stays last.")
    return entry.show


def choice_step(name: str, entry: PartEntry, tables: tuple[Table, ...]) -> Step | None:
    """The first option whose condition holds is right; failing that, the one marked `right`."""
    if entry.yes_if:
        parse(entry.yes_if, tables)
        return Step(name, f"if({entry.yes_if}, 1, 0)", reason=entry.reason, signed=True)
    if not entry.options:
        return None
    options = _options(entry)
    formula = str(next((at for at, each in enumerate(options) if each.right), -1))
    for at, option in reversed(list(enumerate(options))):
        if option.when:
            parse(option.when, tables)
            formula = f"if({option.when}, {at}, {formula})"
    needs = (Need(f"{name} >= 0", f"no option of '{name}' is right"),)
    return Step(name, formula, reason=entry.reason, needs=needs, signed=True)
