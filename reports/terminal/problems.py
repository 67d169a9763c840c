"""A problem and its worked solution as text for a terminal."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from bank.plaintext import plain_text
from bank.problem import Part
from bank.variants.variant import Variant
from reports.solutions.solution import Equation, WorkedGiven, WorkedStep, lettered_options, printed_key, worked_solution
from reports.terminal.marks import GLUE, INDENT, blocks, harmless, line_width, title_text, wrapped
from reports.wording import answer_form, part_letters
from solvers.graph.steps import PLACEHOLDER

_WORKING = "      "
_LIST_ITEM = re.compile(r"\s*([-*+]|\d+[.)])\s+")


def problem_text(variant: Variant) -> str:
    letters = part_letters(variant.problem)
    parts = (line for name, part in variant.problem.parts.items() for line in _question(variant, part, letters[name]))
    return blocks(*_opening(variant), *_figure(variant), "\n".join(parts))


def solution_text(variant: Variant) -> str:
    solution, letters = worked_solution(variant), part_letters(variant.problem)
    answers = _columns([f"({letter})", name, printed_key(variant, name)] for name, letter in letters.items())
    return blocks(
        *_opening(variant),
        "\n".join(["Given", *_givens(solution.givens)]) if solution.givens else "",
        wrapped(solution.note),
        *("\n".join(_step(variant, step, at)) for at, step in enumerate(solution.steps, 1)),
        "\n".join(["Answers", *answers]),
    )


def _plain(prose: str, variant: Variant) -> str:
    def value(match: re.Match[str]) -> str:
        shown = variant.shown(match[1])
        return shown if match[1] in variant.problem.rows else shown.replace(" ", GLUE)

    return PLACEHOLDER.sub(value, plain_text(prose)).replace(" = ", f"{GLUE}={GLUE}")


def _opening(variant: Variant) -> Iterator[str]:
    """The title, then each paragraph, list or table of the statement."""
    yield title_text(variant)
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
    table = [[harmless(cell).replace(GLUE, " ") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip_longest(*table, fillvalue="")]
    return [("  " + "  ".join(map(str.ljust, row, widths))).rstrip() for row in table]


def _figure(variant: Variant) -> Iterator[str]:
    """A terminal gets the figure's description, as the layout may be stated nowhere else."""
    if variant.problem.figure:
        from reports.figures import UndrawableError
        from reports.figures.illustration import illustration

        try:
            figure = illustration(variant)
        except UndrawableError:
            return
        if figure and figure.alt:
            yield wrapped(f"Figure: {figure.alt}")


def _question(variant: Variant, part: Part, letter: str) -> Iterator[str]:
    form = answer_form(part)
    tag = f"[{part.name}, {form}]" if form else f"[{part.name}]"
    yield wrapped(f"{_plain(part.ask, variant)}  {tag.replace(' ', GLUE)}", INDENT, f"({letter}) ")
    for option, text in lettered_options(variant, part).items():
        yield wrapped(_plain(text, variant), INDENT + "   ", f"{INDENT}{option}. ")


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
    start = harmless(f"{opening} ")
    sides = [harmless(f"= {each.text}") for each in equation.sides]
    if len(line := start + " ".join(sides)) <= line_width():
        return line
    if equation.results:
        sides[-len(equation.results) :] = [" ".join(sides[-len(equation.results) :])]
    if len(start) > line_width() // 2:
        return "\n".join([start.rstrip(), *(wrapped(side, INDENT * 2, _WORKING) for side in sides)])
    margin = " " * len(start)
    return "\n".join(wrapped(side, margin + "  ", margin if at else start) for at, side in enumerate(sides))


def _step(variant: Variant, step: WorkedStep, number: int) -> Iterator[str]:
    heading = f"{step.label} ({step.part})" if step.part else step.label
    reason = f". {_plain(step.reason, variant)}" if step.reason else ""
    yield wrapped(heading + reason, INDENT, f"{number}. ".ljust(len(INDENT)))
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
