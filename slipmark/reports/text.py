"""Problems, solutions and marks for a terminal. `slipmark check` starts here, so it imports nothing heavy."""

import re
import shutil
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from slipmark.bank.plaintext import plain_text
from slipmark.bank.problem import Part
from slipmark.bank.variants import Variant
from slipmark.grader.results import PartResult, Result
from slipmark.reports.solution import (
    Equation,
    WorkedGiven,
    WorkedStep,
    lettered_options,
    part_letters,
    printed_key,
    worked_solution,
)
from slipmark.reports.wording import VERDICTS, answer_form, percent_text
from slipmark.solvers.steps import PLACEHOLDER

MAX_WIDTH = 88
MIN_WIDTH = 40
MAX_TYPED = 200

_INDENT = "    "
_WORKING = "      "
_GLUE = "\u00a0"
# Control characters, lone surrogates, and the marks that turn the direction of writing.
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")
_LIST_ITEM = re.compile(r"\s*([-*+]|\d+[.)])\s+")


def problem_text(variant: Variant) -> str:
    letters = part_letters(variant.problem)
    parts = (line for name, part in variant.problem.parts.items() for line in _question(variant, part, letters[name]))
    return _blocks(*_opening(variant), *_figure(variant), "\n".join(parts))


def solution_text(variant: Variant) -> str:
    solution, letters = worked_solution(variant), part_letters(variant.problem)
    answers = _columns([f"({letter})", name, printed_key(variant, name)] for name, letter in letters.items())
    return _blocks(
        *_opening(variant),
        "\n".join(["Given", *_givens(solution.givens)]) if solution.givens else "",
        wrapped(solution.note),
        *("\n".join(_step(variant, step, at)) for at, step in enumerate(solution.steps, 1)),
        "\n".join(["Answers", *answers]),
    )


def result_text(variant: Variant, result: Result, show_key: bool) -> str:
    letters = part_letters(variant.problem)
    parts = [
        "\n".join(_marked(name, letters[name], each, printed_key(variant, name) if show_key else ""))
        for name, each in result.parts.items()
    ]
    return _blocks(_title(variant), *parts, f"Score: {percent_text(result.score)}")


def wrapped(text: str, indent: str = "", first: str | None = None) -> str:
    """Each line of a text, harmless and folded to the terminal. `first` takes the place of the first indent."""
    folded: list[str] = []
    for line in text.split("\n"):
        opening = indent if first is None or folded else first
        folded += textwrap.wrap(
            _harmless(line), _width(), initial_indent=opening, subsequent_indent=indent, break_on_hyphens=False
        )
    return "\n".join(folded).replace(_GLUE, " ")


def _harmless(text: str) -> str:
    return _CONTROLS.sub("?", re.sub(r"[\t\n\r\u2028\u2029]", " ", text))


def _width() -> int:
    return max(min(shutil.get_terminal_size().columns, MAX_WIDTH), MIN_WIDTH)


def _blocks(*blocks: str) -> str:
    return "\n\n".join(filter(None, blocks))


def _plain(prose: str, variant: Variant) -> str:
    def value(match: re.Match[str]) -> str:
        shown = variant.shown(match[1])
        return shown if match[1] in variant.problem.rows else shown.replace(" ", _GLUE)

    return PLACEHOLDER.sub(value, plain_text(prose)).replace(" = ", f"{_GLUE}={_GLUE}")


def _title(variant: Variant) -> str:
    title = wrapped(variant.problem.title)
    return f"{title}\n{'=' * min(len(title), _width())}"


def _opening(variant: Variant) -> Iterator[str]:
    """The title, then each paragraph, list or table of the statement."""
    yield _title(variant)
    for block in re.split(r"\n\s*\n", variant.problem.statement.strip()):
        lines = (_lines(piece.strip(), variant) for piece in _pieces(block) if piece)
        yield "\n".join(filter(None, lines))


def _pieces(block: str) -> list[str]:
    """A block, cut before each list item and around each table."""
    return re.split(r"\n(?=\s*(?:[-*+]|\d+[.)])\s)|((?:^\s*\|.*\n?)+)", block, flags=re.MULTILINE)


def _lines(piece: str, variant: Variant) -> str:
    if piece.startswith("|"):
        rows = (line.strip().strip("|").split("|") for line in piece.split("\n") if line.strip(" |:-"))
        return "\n".join(_columns([_plain(cell, variant) for cell in row] for row in rows))
    if item := _LIST_ITEM.match(piece):
        return wrapped(_plain(piece[item.end() :], variant), " " * (len(item[1]) + 3), f"  {item[1]} ")
    return wrapped(_plain(piece, variant))


def _columns(rows: Iterable[list[str]]) -> list[str]:
    table = [[_harmless(cell).replace(_GLUE, " ") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip_longest(*table, fillvalue="")]
    return [("  " + "  ".join(map(str.ljust, row, widths))).rstrip() for row in table]


def _figure(variant: Variant) -> Iterator[str]:
    """A terminal gets the figure's description, as the layout may be stated nowhere else."""
    if variant.problem.figure:
        from slipmark.reports.figures import UndrawableError
        from slipmark.reports.illustration import illustration

        try:
            figure = illustration(variant)
        except UndrawableError:
            return
        if figure and figure.alt:
            yield wrapped(f"Figure: {figure.alt}")


def _question(variant: Variant, part: Part, letter: str) -> Iterator[str]:
    form = answer_form(part)
    tag = f"[{part.name}, {form}]" if form else f"[{part.name}]"
    yield wrapped(f"{_plain(part.ask, variant)}  {tag.replace(' ', _GLUE)}", _INDENT, f"({letter}) ")
    for option, text in lettered_options(variant, part).items():
        yield wrapped(_plain(text, variant), _INDENT + "   ", f"{_INDENT}{option}. ")


def _givens(givens: Sequence[WorkedGiven]) -> Iterator[str]:
    """Names to the left, and symbols up against a column of equals signs."""
    names = [
        (each.label, each.equation.symbol.text) if each.label else (each.equation.symbol.text, "") for each in givens
    ]
    width = max(len(label) + len(symbol) for label, symbol in names) + 2
    for given, (label, symbol) in zip(givens, names, strict=True):
        yield _equation(given.equation, f"  {label}{symbol.rjust(width - len(label))}")


def _equation(equation: Equation, opening: str) -> str:
    """On one line if it fits, or else with its equals signs one below another."""
    start = _harmless(f"{opening} ")
    sides = [_harmless(f"= {each.text}") for each in equation.sides]
    if len(line := start + " ".join(sides)) <= _width():
        return line
    if equation.results:
        sides[-len(equation.results) :] = [" ".join(sides[-len(equation.results) :])]
    if len(start) > _width() // 2:
        return "\n".join([start.rstrip(), *(wrapped(side, _INDENT * 2, _WORKING) for side in sides)])
    margin = " " * len(start)
    return "\n".join(wrapped(side, margin + "  ", margin if at else start) for at, side in enumerate(sides))


def _step(variant: Variant, step: WorkedStep, number: int) -> Iterator[str]:
    heading = f"{step.label} ({step.part})" if step.part else step.label
    reason = f". {_plain(step.reason, variant)}" if step.reason else ""
    yield wrapped(heading + reason, _INDENT, f"{number}. ".ljust(len(_INDENT)))
    for condition in step.conditions:
        test, *numbers = (each.text for each in condition.forms)
        put_in = f"{', or '.join(numbers)}, " if numbers else ""
        yield wrapped(f"Test {test}: {put_in}which is {'true' if condition.holds else 'false'}.", _WORKING)
    if step.equation:
        yield _equation(step.equation, _WORKING + step.equation.symbol.text)
    else:
        yield wrapped(_plain(step.choice, variant), _WORKING)
    if step.also:
        yield wrapped(f"Also accepted: {', '.join(step.also)}.", _WORKING)


def _marked(name: str, letter: str, result: PartResult, key: str) -> Iterator[str]:
    verdict = VERDICTS[result.status]
    typed = _harmless(result.typed.strip())
    typed = typed if len(typed) <= MAX_TYPED else f"{typed[:MAX_TYPED]}…"
    credit = f", {percent_text(result.credit)} credit" if 0 < result.credit < 1 else ""
    heading = f"{name} = {typed}" if typed else name
    yield wrapped(f"{heading}  {verdict.sign}{_GLUE}{verdict.word}{credit}", _INDENT, f"({letter}) ")
    if result.status != "blank":
        yield wrapped(result.feedback, _INDENT)
    if result.comment:
        yield wrapped(f"Your instructor: {result.comment}", _INDENT)
    if key:
        yield wrapped(f"Answer: {key}", _INDENT)
