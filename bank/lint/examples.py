"""Checking a problem's `examples:` against its own solution."""

from collections.abc import Iterator

import numpy as np

from bank.format.schema import ExampleEntry
from bank.lint.findings import Finding, failure, finding
from bank.plaintext import plain_text
from bank.problem import Drawn, Part, Problem
from bank.variants.keys import near
from bank.variants.variant import Variant, given_unit, variant_with
from solvers.errors import ProblemError, SlipmarkError, suggestion, unknown
from solvers.units.dimensions import describe
from solvers.units.quantities import parse_quantity
from solvers.units.registry import Unit, convert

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
    givens = {}
    for name, text in example.givens.items():
        with problem.document.at("examples", at, "givens", name):
            givens[name] = _quantity(text, given_unit(problem, name))
    with problem.document.at("examples", at):
        for name in problem.graph.sources(example.answers):
            if name in problem.givens and _is_open(problem, name, example):
                raise ProblemError(f"Example {at + 1} does not say what '{name}' is.", "Add it to its `givens`.")
        return variant_with(problem, givens)


def _is_open(problem: Problem, name: str, example: ExampleEntry) -> bool:
    """Whether a given would be drawn at random."""
    source = problem.givens[name].source
    if name in example.givens:
        return False
    if isinstance(source, Drawn):
        return len(set(source.values)) > 1
    return any(_is_open(problem, each, example) for each in source.formula.names())


def _quantity(text: str, usual: Unit) -> tuple[float, Unit]:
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
    value, written = _quantity(text, part.unit)
    is_difference = written.offset and part.unit.text.startswith("delta_")
    value = value * written.factor / part.unit.factor if is_difference else convert(value, written, part.unit)
    return bool(near(np.array(value), keys.accepted[at], keys.allowance[at], keys.floor[at]).any())


def _options(variant: Variant, part: Part) -> list[str]:
    return [variant.fill(plain_text(each.text)) for each in part.options]


def _key(variant: Variant, name: str) -> str:
    part = variant.problem.parts[name]
    return _options(variant, part)[int(variant.values[name])] if part.options else variant.key[name].text
