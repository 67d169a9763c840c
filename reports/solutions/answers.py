"""A part's answer as it is printed, and the other answers that are accepted for it."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from bank.formula_parts.keys import formula_key
from bank.formula_parts.terms import terms_of
from bank.formula_parts.writing import printed_formula
from bank.problem import Part, Problem
from bank.variants.variant import LETTERS, Variant, key_text, option_order
from reports.solutions.lines import Maths, Prose, Sentence
from reports.solutions.numerals import FIGURES, MAX_FIGURES, numeral
from reports.solutions.outline import outline_of
from reports.typesetting.notation import Notation
from solvers.formulas.evaluation import evaluate
from solvers.formulas.grammar import Formula, named
from solvers.units.registry import Unit

_SAME_VALUE = 1e-6
"""Routes that agree this closely are only other algebra, and are not mentioned."""


class _Route(NamedTuple):
    step: str
    formula: Formula
    name: str


def lettered_options(variant: Variant, part: Part) -> dict[str, str]:
    """Return a choice's options as prose, by letter, in this student's order. Yes or no has none."""
    order = [] if part.yes_or_no else option_order(part, variant.numbers)
    return {letter: part.options[at].text for letter, at in zip(LETTERS, order, strict=False)}


def printed_key(variant: Variant, name: str) -> str:
    """Return a part's answer as plain text: `235.6 N·m`, `yes`, `B` or `−40 MPa (compression)`."""
    part = variant.problem.parts[name]
    return printed_value(part, part.unit.from_si(variant.values[name]), variant)


def printed_value(part: Part, value: float, variant: Variant) -> str:
    """Return a value in the part's unit, or the option with this index, as plain text."""
    if part.options:
        return key_text(part, value, variant.numbers)
    if part.in_terms_of:
        return printed_formula(formula_answer(variant, part).formula, terms_of(variant.problem, part.name))
    text = _quantity_text(value, least_figures(part, value), part.unit)
    return f"{text} ({word})" if (word := sign_word(part, value)) else text


@lru_cache(maxsize=4096)
def _quantity_text(value: float, figures: int, of: Unit) -> str:
    return Notation({}).write(numeral(value, figures, of)).text


def sign_word(part: Part, value: float) -> str:
    """Return the author's word for this value's sign, such as `compression`."""
    return part.positive if value > 0 else part.negative if value < 0 else ""


def formula_answer(variant: Variant, part: Part) -> Maths:
    """Return the key of a part that asks for a formula: its steps, put into one another."""
    key = formula_key(variant.problem, part.name, variant.numbers)
    return Maths(key.formula, {name: variant.problem.symbol(name) for name in part.in_terms_of})


def least_figures(part: Part, value: float) -> int:
    """Return enough figures that this answer, which is in the part's unit, would be marked right as it is printed."""
    if part.exact and not part.options:
        return MAX_FIGURES
    if part.relative is None:
        return FIGURES
    share = max(part.relative, part.absolute / abs(value)) if value else 1
    if not share:
        return FIGURES + 3
    return next((each for each in range(FIGURES, MAX_FIGURES) if 10 ** (1 - each) <= share), MAX_FIGURES)


def also_accepted(variant: Variant) -> dict[str, list[Sentence]]:
    """Return, for each part, a sentence for each other right value that says how it is reached."""
    problem, values = variant.problem, variant.values
    differing = [
        route
        for route in _routes(problem)
        if not math.isclose(float(evaluate(route.formula, values)), values[route.step], rel_tol=_SAME_VALUE)  # type: ignore[arg-type]
    ]
    if not differing:
        return {}
    ways = [[route] for route in differing]
    if len({route.step for route in differing}) > 1:
        ways.append(differing)
    found: dict[str, list[Sentence]] = {}
    numeric = {name: part for name, part in problem.parts.items() if not part.options and not part.in_terms_of}
    seen = {name: {printed_key(variant, name)} for name in numeric}
    for way in ways:
        others = _solved_by(way, variant)
        for name, part in numeric.items():
            if not math.isfinite(others[name]):
                continue
            printed = printed_value(part, part.unit.from_si(others[name]), variant)
            if printed not in seen[name] and not math.isclose(others[name], values[name], rel_tol=_SAME_VALUE):
                seen[name].add(printed)
                used = [route for route in way if route.step in problem.graph.sources([name])]
                opening = f"Also accepted: {printed}, "
                found.setdefault(name, []).append(Sentence((opening, *_described(used, problem), "."), is_aside=True))
    return found


@lru_cache(maxsize=256)
def _routes(problem: Problem) -> list[_Route]:
    routes = []
    for name in outline_of(problem).steps:
        step = problem.graph.steps[name]
        names = [*step.route_names, *[""] * len(step.routes)]
        routes += [_Route(name, step.parse(text), each) for text, each in zip(step.routes, names, strict=False)]
    return routes


def _solved_by(way: list[_Route], variant: Variant) -> Mapping[str, float]:
    values = dict(variant.values)
    for name, step in variant.problem.graph.steps.items():
        # A route may use the step's own name, for the value that it would otherwise have.
        for formula in (step.tree, *(route.formula for route in way if route.step == name)):
            values[name] = float(evaluate(formula, values))  # type: ignore[arg-type]
    return values


def _described(way: list[_Route], problem: Problem) -> Iterator[str | Prose | Maths]:
    outline = outline_of(problem)
    for at, route in enumerate(way):
        if at:
            yield " and "
        if route.name:
            yield Prose(route.name)
        else:
            yield from ("with ", outline.maths(route.formula), " in place of ", outline.maths(named(route.step)))
