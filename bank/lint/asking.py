"""Whether each question can be answered as it is asked: its sign, its tolerance and its options."""

import re
from collections.abc import Iterator

import numpy as np

from bank.lint.findings import Finding, finding
from bank.plaintext import plain_text
from bank.problem import Part, Problem
from bank.variants.keys import near
from bank.variants.variant import KEY_FIGURES
from solvers.formulas.evaluation import round_figures
from solvers.units.quantities import plain
from solvers.units.registry import Array

_CONVENTION = re.compile(r"\b(positive(ly)?|negative(ly)?|sign(s|ed)?|minus)\b|[+−-]ve\b", re.IGNORECASE)


def asking_findings(problem: Problem, keys: Array) -> Iterator[Finding]:
    """`keys` are those of issuable draws, as parts × draws."""
    for part, values in zip(problem.parts.values(), keys, strict=True):
        if part.options:
            yield from _same_options(problem, part)
        elif not part.in_terms_of:
            yield from _sign_convention(problem, part, values)
            yield from _no_tolerance(problem, part, values)


def _sign_convention(problem: Problem, part: Part, keys: Array) -> Iterator[Finding]:
    sign_is_plain = part.positive or part.negative or part.wraps or part.unit.offset
    if keys.min() < 0 and not sign_is_plain and not _CONVENTION.search(f"{part.ask} {problem.statement}"):
        example = plain(float(keys.min()), part.unit, 3)
        cause = f"The key of '{part.name}' can be negative ({example}), and its ask gives no sign convention."
        fix = "Say in the ask what counts as positive, add `positive` and `negative` words, or ask for abs(…)."
        yield finding(problem, "warning", "sign-convention", ("parts", part.name), cause, fix)


def _no_tolerance(problem: Problem, part: Part, keys: Array) -> Iterator[Finding]:
    if part.relative == 0 and not part.absolute and not part.exact:
        endless = keys[~near(round_figures(keys, KEY_FIGURES), keys, 0)]
        if np.size(endless):
            example = plain(float(endless[0]), part.unit, 9)
            cause = f"Part '{part.name}' has a tolerance of zero, but a key such as {example} cannot be typed exactly."
            fix = "Give it a small tolerance such as 0.1%, or `whole: true` if it is a count."
            yield finding(problem, "error", "zero-tolerance", ("parts", part.name, "tolerance"), cause, fix)


def _same_options(problem: Problem, part: Part) -> Iterator[Finding]:
    seen: dict[str, int] = {}
    for at, option in enumerate(part.options):
        first = seen.setdefault("".join(plain_text(option.text).split()).rstrip("."), at)
        if first != at:
            cause = f"Options {first + 1} and {at + 1} of '{part.name}' read the same."
            place = ("parts", part.name, "options", at)
            yield finding(problem, "error", "same-options", place, cause, "Reword or remove one of them.")
