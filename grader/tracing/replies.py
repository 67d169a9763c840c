"""Reading a student's value of a step. Each step is made a part, so it is read and diagnosed as an answer is."""

import math
import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from msgspec import structs

from bank.problem import Part, Problem
from bank.variants.variant import Variant
from grader.answers import types
from grader.answers.reading import Reading
from solvers.units.registry import DIMENSIONLESS, Unit, unit

MAX_REPLY_ROUNDING = 0.05
"""Relative. A reply may be rounded to the figures typed, but by no more than two figures can be."""

_SKIP = re.compile(
    r"(?i)[\s?.–—-]*|(?:skip|pass|no|none|n/?a|idk|dunno|unknown|not sure|no idea)\W*"
    r"|(?:i\s+)?(?:did|do|have|could)\s*n[o'’]?t\b\D*|(?:i\s+)?(?:never|skipped|not (?:work|calc|use|need))\D*"
)
_PREFIXES = (1e3, 1e6, 1e9)
_CUSTOMARY = (12, 144, 1e3)
_TURNS = (math.tau / 60, math.tau, 60)


class Stated(NamedTuple):
    """A student's own value of a step, in the step's unit."""

    value: float
    rounding: float = 0.0
    """How far the figures typed may have moved it."""
    is_bare: bool = False
    """Whether it was typed with no unit."""


@lru_cache(maxsize=64)
def with_every_step(problem: Problem) -> Problem:
    """Make every step a part that takes a number. A choice stays a choice."""
    graph, parts = problem.graph, {}
    for name in graph.sources(problem.parts):
        if name in problem.parts:
            parts[name] = _with_terms(problem.parts[name], ())
        elif name in graph.steps:
            is_direction = graph.steps[name].tree.operator == "atan2" and graph.units[name].angle == 1
            parts[name] = Part(name, graph.label(name), graph.units[name], wraps=is_direction)
    return replace(problem, parts=parts)


def askable_steps(problem: Problem) -> list[str]:
    """List the steps that have a value to ask for, in the order of working."""
    return [name for name, part in with_every_step(problem).parts.items() if not part.options]


@lru_cache(maxsize=256)
def as_formula(problem: Problem, part: str, step: str) -> Problem | None:
    """Make a problem that asks for a step in the terms of a formula part. None if the part takes a number."""
    terms = problem.parts[part].in_terms_of
    sources = problem.graph.sources([step])
    if step in terms or not any(each in sources for each in terms):
        return None
    usable = tuple(each for each in terms if step not in problem.graph.sources([each]))
    return replace(problem, parts={step: _with_terms(with_every_step(problem).parts[step], usable)})


def is_skip(text: str) -> bool:
    """Say whether a reply means "I did not work that out"."""
    return bool(_SKIP.fullmatch(text.strip()))


def read_reply(variant: Variant, part: str, step: str, text: str, decimal_mark: str | None) -> Stated | str:
    """Read the value of a step on the way to a part, or say why it cannot be read."""
    wide = Variant(with_every_step(variant.problem), variant.numbers)
    reading = types.read_part(wide, step, text, decimal_mark)
    if reading.status != "ok" and (symbolic := as_formula(variant.problem, part, step)):
        asked = Variant(symbolic, variant.numbers)
        reading = types.settle(asked, step, types.read_part(asked, step, text, decimal_mark))
    if reading.value is None or not math.isfinite(reading.value):
        return " ".join(reading.message.split()) or "That has no value."
    is_bare = reading.number == reading.value and not re.search(r"[^\W\deE]|[°%]", text)
    return Stated(reading.value, _rounding(reading, wide.problem.parts[step].unit), is_bare)


def other_meanings(stated: Stated, shown: Unit) -> list[Stated]:
    """List what else a reply could mean: the other sign convention, another turn, or a bare number in another unit."""
    value = stated.value
    found = [stated._replace(value=-value)]
    if shown.is_angle:
        found += [stated._replace(value=value + turn / shown.factor) for turn in (math.tau, -math.tau)]
    if stated.is_bare:
        found.append(Stated(shown.from_si(value), stated.rounding / shown.factor))
        found += [Stated(value * each, stated.rounding * each) for each in _unit_factors(shown)]
        if shown.dimension == unit("K").dimension:
            found.append(stated._replace(value=shown.from_si(unit("degC").to_si(value))))
    return found


def _unit_factors(shown: Unit) -> list[float]:
    if shown.dimension == DIMENSIONLESS:
        sizes: tuple[float, ...] = (math.degrees(1),) if shown.angle else (100,)
    elif shown.dimension == unit("rad/s").dimension:
        sizes = _TURNS
    else:
        is_metric = math.isclose(math.log10(shown.factor), round(math.log10(shown.factor)), abs_tol=1e-9)
        sizes = _PREFIXES if is_metric else _CUSTOMARY
    return [*sizes, *(1 / each for each in sizes)]


def _rounding(reading: Reading, shown: Unit) -> float:
    """Find half a unit in the last figure typed, in the step's unit."""
    digits = float(reading.digits[:17] or 0)
    if not digits or not reading.number:
        return 0.0
    # A temperature is rounded on the scale that it was typed on.
    size = reading.number if shown.offset else reading.value or 0.0
    return abs(size) * min(0.5 / digits, MAX_REPLY_ROUNDING)


def _with_terms(part: Part, terms: tuple[str, ...]) -> Part:
    return structs.replace(part, in_terms_of=terms)
