"""Checking a problem's `examples:` against its own solution."""

import math
from collections.abc import Collection, Iterator

import numpy as np

from bank.format.schema import ExampleEntry
from bank.lint.findings import Finding, failure, finding
from bank.plaintext import plain_text
from bank.problem import Drawn, Part, Problem
from bank.variants.keys import near
from bank.variants.variant import KEY_FIGURES, Variant, given_unit, row_givens, variant_with
from solvers.errors import ProblemError, SlipmarkError, suggestion, unknown
from solvers.units.dimensions import describe
from solvers.units.quantities import parse_quantity, plain
from solvers.units.registry import Unit, convert, refusing_numbers_in_units

_SAYINGS = {"true": "yes", "false": "no"}


def example_findings(problem: Problem) -> Iterator[Finding]:
    for at, example in enumerate(problem.examples):
        try:
            variant = _variant(problem, example, at)
            for name, texts in example.answers.items():
                place = ("examples", at, "answers", name)
                with problem.document.at(*place):
                    if name not in problem.parts:
                        raise unknown("part", name, problem.parts)
                    wrong = [
                        each
                        for each in ([texts] if isinstance(texts, str) else texts)
                        if not _right(variant, name, each)
                    ]
                for text in wrong:
                    cause = f"Example {at + 1} has {text} for '{name}', but the solution gives {_key(variant, name)}."
                    yield finding(problem, "error", "example", place, cause, "Correct the formula or the example.")
        except SlipmarkError as error:
            yield failure("example", error)


def _variant(problem: Problem, example: ExampleEntry, at: int) -> Variant:
    givens: dict[str, tuple[float, Unit]] = {}
    for name, text in example.givens.items():
        with problem.document.at("examples", at, "givens", name):
            if name in problem.rows:
                givens = row_givens(problem, name, text) | givens
            else:
                givens[name] = _quantity(text, given_unit(problem, name))
    with problem.document.at("examples", at):
        for name in problem.graph.sources(example.answers):
            if name in problem.givens and _is_open(problem, name, givens):
                raise ProblemError(f"Example {at + 1} does not say what '{name}' is.", "Add it to its `givens`.")
        return variant_with(problem, givens)


def _is_open(problem: Problem, name: str, stated: Collection[str]) -> bool:
    """Whether a given would be drawn at random."""
    source = problem.givens[name].source
    if name in stated:
        return False
    if isinstance(source, Drawn):
        return len(set(source.values)) > 1
    return any(_is_open(problem, each, stated) for each in source.formula.names())


def _quantity(text: str, usual: Unit) -> tuple[float, Unit]:
    with refusing_numbers_in_units():
        value, written = parse_quantity(text)
    if written.text and written.dimension != usual.dimension:
        cause = f"'{text}' is {describe(written.dimension)}, where {describe(usual.dimension)} belongs."
        raise ProblemError(cause, f"Give it in {usual.text}." if usual.text else "Leave out the unit.")
    return value, written if written.text else usual


def _right(variant: Variant, name: str, text: str) -> bool:
    """Right as the grader would have it: within the allowance of the key or of an accepted route."""
    part, keys = variant.problem.parts[name], variant.keys
    at = list(variant.problem.parts).index(name)
    if part.options:
        options = [each.casefold() for each in _options(variant, part)]
        said = variant.fill(plain_text(text)).casefold()
        said = _SAYINGS.get(said, said) if part.yes_or_no else said
        if said not in options:
            raise ProblemError(f"'{text}' is not the text of an option of '{name}'.", suggestion(said, options))
        return bool(options.index(said) == keys.value[at].item())
    sign = -1 if part.negative and text.endswith(part.negative) else 1
    value, written = _quantity(text.removesuffix(part.negative).removesuffix(part.positive), part.unit)
    is_difference = written.offset and part.unit.text.startswith("delta_")
    value = value * written.factor / part.unit.factor if is_difference else convert(value, written, part.unit)
    turns = (0, -1, 1) if part.wraps else (0,)
    values = np.array([sign * value + each * math.tau / part.unit.factor for each in turns])
    return bool(near(values, keys.accepted[at], keys.allowance[at], keys.floor[at]).any())


def _options(variant: Variant, part: Part) -> list[str]:
    return [variant.fill(plain_text(each.text)) for each in part.options]


def _key(variant: Variant, name: str) -> str:
    part = variant.problem.parts[name]
    if part.options:
        return _options(variant, part)[int(variant.values[name])]
    return plain(variant.key[name].value, part.unit, KEY_FIGURES) if part.in_terms_of else variant.key[name].text
