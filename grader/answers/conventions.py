"""Which way a part counts as positive: as its author declares, or failing that as its wording says."""

import re
from functools import lru_cache

from bank.formula_parts.points import typical_givens
from bank.problem import Problem
from grader.answers.numbers.opposites import (
    AXIAL,
    CHANGE,
    EXTENSION,
    FAMILIES,
    TURNING,
    Opposites,
    declared_opposites,
    pattern,
)
from grader.answers.numbers.signs import Convention

_LINK = r"(?:\W+(?:is|are|as|if|when|for|in|being|taken|counted|counts|means|it|the|to|a|value|sign|direction))*\W+"


@lru_cache(maxsize=1024)
def sign_convention(problem: Problem, name: str) -> Convention:
    part = problem.parts[name]
    if part.positive or part.negative:
        return Convention(declared_opposites(part.positive, part.negative))
    if known := _stated(part.ask):
        return Convention(known)
    if part.wraps:
        return Convention(_named(part.ask, TURNING) or TURNING)
    asked = f"{part.ask} {problem.graph.label(name)}"
    stated = (*(_named(asked, family) for family in (AXIAL, CHANGE, EXTENSION)), _stated(problem.statement))
    return Convention(
        stated=tuple(filter(None, stated)),
        implied=_named(problem.statement, AXIAL),
        is_spring="spring" in asked.lower(),
        can_be_negative=lambda: _can_be_negative(problem, name),
    )


def _stated(prose: str) -> Opposites | None:
    """Find a convention such as "tension positive" or "negative if it acts downwards"."""
    first_sign = re.search(r"(?i)\b(?:posi|nega)tive\b", prose)
    if not first_sign:
        # Most prose has none, and compiling the patterns below would slow the start of `check`.
        return None
    for order in (rf"{{word}}{_LINK}{{sign}}\b", rf"\b{{sign}}{_LINK}(?:acts?\W+|acting\W+)?{{word}}"):
        found = [
            (match.start(), family if (side == family.positive) == (sign == "positive") else family.reversed())
            for family in FAMILIES
            for side in (family.positive, family.negative)
            for sign in ("positive", "negative")
            if (match := re.search(order.format(word=pattern(side.words), sign=sign), prose, re.IGNORECASE))
        ]
        if found:
            start, convention = min(found, key=lambda each: each[0])
            # In "positive for tension, negative for compression", "tension, negative" is no statement.
            if not order.startswith("{word}") or start < first_sign.start():
                return convention
    return None


def _named(prose: str, family: Opposites) -> Opposites | None:
    """Find the one side that the prose names. In "the compressive stress", compression is positive."""
    positive, negative = (re.search(pattern((*side.words, *side.clues)), prose, re.IGNORECASE) for side in family)
    if bool(positive) == bool(negative):
        return None
    return family if positive else family.reversed()


@lru_cache(maxsize=1024)
def _can_be_negative(problem: Problem, name: str) -> bool:
    return bool((problem.graph.solve(typical_givens(problem))[name] < 0).any())
