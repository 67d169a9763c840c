"""Marks as text for a terminal. `slipmark check` starts here, so it imports nothing heavy."""

import os
import re
import sys
import textwrap
from collections.abc import Iterator
from contextlib import suppress

from bank.variants.variant import Variant
from grader.results import PartResult, Result
from reports.wording import part_letters, percent_text, verdict_of

MAX_WIDTH = 88
MIN_WIDTH = 40
MAX_TYPED = 200

_USUAL_COLUMNS = 80

INDENT = "    "
GLUE = "\u00a0"
# Control characters, lone surrogates, and the marks that turn the direction of writing.
_CONTROLS = r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]"


def result_text(variant: Variant, result: Result, show_key: bool) -> str:
    letters = part_letters(variant.problem)
    parts = [
        "\n".join(_marked(name, letters[name], each, _key(variant, name) if show_key else ""))
        for name, each in result.parts.items()
    ]
    return blocks(title_text(variant), *parts, f"Score: {percent_text(result.score)}")


def wrapped(text: str, indent: str = "", first: str | None = None) -> str:
    """Wrap a text to the terminal, without control characters. `first` replaces the first line's indent."""
    folded: list[str] = []
    for line in text.split("\n"):
        opening = indent if first is None or folded else first
        folded += textwrap.wrap(
            harmless(line), line_width(), initial_indent=opening, subsequent_indent=indent, break_on_hyphens=False
        )
    return "\n".join(folded).replace(GLUE, " ")


def harmless(text: str) -> str:
    if text.replace(GLUE, " ").isprintable():
        return text
    return re.sub(_CONTROLS, "?", re.sub(r"[\t\n\r\u2028\u2029]", " ", text))


def line_width() -> int:
    return max(min(_terminal_columns(), MAX_WIDTH), MIN_WIDTH)


def _terminal_columns() -> int:
    """Find the terminal's width. `shutil` could, but importing it loads three compression libraries."""
    with suppress(KeyError, ValueError):
        if (columns := int(os.environ["COLUMNS"])) > 0:
            return columns
    with suppress(ValueError, OSError):
        if sys.__stdout__:
            return os.get_terminal_size(sys.__stdout__.fileno()).columns or _USUAL_COLUMNS
    return _USUAL_COLUMNS


def blocks(*blocks: str) -> str:
    return "\n\n".join(filter(None, blocks))


def title_text(variant: Variant) -> str:
    title = wrapped(variant.problem.title)
    return f"{title}\n{'=' * min(len(title), line_width())}"


def _marked(name: str, letter: str, result: PartResult, key: str) -> Iterator[str]:
    verdict = verdict_of(result)
    typed = harmless(result.typed.strip())
    typed = typed if len(typed) <= MAX_TYPED else f"{typed[:MAX_TYPED]}…"
    credit = f", {percent_text(result.credit)} credit" if 0 < result.credit < 1 else ""
    heading = f"{name} = {typed}" if typed else name
    yield wrapped(f"{heading}  {verdict.sign}{GLUE}{verdict.word}{credit}", INDENT, f"({letter}) ")
    if result.status != "blank":
        yield wrapped(result.feedback, INDENT)
    if result.comment:
        yield wrapped(f"Your instructor: {result.comment}", INDENT)
    if key:
        yield wrapped(f"Answer: {key}", INDENT)


def _key(variant: Variant, name: str) -> str:
    from reports.solutions.answers import printed_key

    return printed_key(variant, name)
