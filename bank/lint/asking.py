"""Whether each question can be answered as it is asked: its sign, its tolerance and its options."""

import re
import unicodedata
from collections.abc import Iterator
from html import unescape

import numpy as np

from bank.lint.findings import Finding, finding
from bank.plaintext import plain_maths, plain_text
from bank.problem import Part, Problem
from bank.variants.keys import near
from bank.variants.variant import KEY_FIGURES
from solvers.formulas.evaluation import round_figures
from solvers.graph.steps import PLACEHOLDER, words
from solvers.units.quantities import plain
from solvers.units.registry import Array

_CONVENTION = re.compile(r"\b(positive(ly)?|negative(ly)?|sign(s|ed)?|minus)\b|[+−-]ve\b", re.IGNORECASE)


def asking_findings(problem: Problem, keys: Array) -> Iterator[Finding]:
    """`keys` are those of issuable draws, as parts × draws."""
    for part, values in zip(problem.parts.values(), keys, strict=True):
        if part.options:
            yield from _same_options(problem, part)
        elif part.in_terms_of:
            yield from _unexplained_symbols(problem, part)
        else:
            yield from _sign_convention(problem, part, values)
            yield from _no_tolerance(problem, part, values)


def _sign_convention(problem: Problem, part: Part, keys: Array) -> Iterator[Finding]:
    sign_is_plain = part.positive or part.negative or part.wraps or part.unit.offset
    if keys.min() < 0 and not sign_is_plain and not _CONVENTION.search(f"{part.ask} {problem.statement}"):
        example = plain(float(keys.min()), part.unit, 3)
        cause = f"The key of '{part.name}' can be negative ({example}), and its ask gives no sign convention."
        fix = "Say in the ask what counts as positive, add `positive` and `negative` words, or ask for abs(…)."
        yield finding(problem, "warning", "sign-convention", ("parts", part.name), cause, fix)


def _unexplained_symbols(problem: Problem, part: Part) -> Iterator[Finding]:
    """A student cannot answer in terms of P without being told what P is. The bank's drawings print their symbols."""
    if isinstance(figure := problem.figure, str):
        return
    text = plain_text(f"{problem.statement} {part.ask} {figure.alt if figure else ''}")
    if figure and figure.media_type == "image/svg+xml":
        text += unescape(
            re.sub(r"<[^<>]*>", " ", re.sub(r"</?tspan[^<>]*>", "", figure.content.decode(errors="replace")))
        )
    told = _spelled(PLACEHOLDER.sub(" ", text))
    for name in part.in_terms_of:
        symbol = plain_maths(problem.symbol(name))
        is_in_words = symbol == words(name) and len(symbol) > 2
        if not is_in_words and not re.search(rf"(?<!\w){re.escape(_spelled(symbol))}(?!\w)", told):
            cause = f"Part '{part.name}' is asked in terms of {symbol}, but students are not told what that stands for."
            fix = f"Name it in the statement, the ask or the figure, as ${problem.symbol(name)}$."
            yield finding(problem, "warning", "symbol-not-shown", ("parts", part.name), cause, fix)


def _spelled(text: str) -> str:
    """Write T₁, T_1 and T1 alike."""
    return unicodedata.normalize("NFKC", text).replace("_", "")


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
