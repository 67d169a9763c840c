"""A problem and its worked solution as text for a terminal."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING

from bank.plaintext import filled, plain_text
from bank.problem import Part
from bank.variants.variant import Variant
from reports.rules import answer_rule
from reports.solutions.answers import lettered_options, printed_key
from reports.solutions.lines import Datum, Equation, Maths, Prose, Sentence, Table, WorkedStep
from reports.solutions.solution import worked_solution
from reports.terminal.marks import GLUE, INDENT, blocks, harmless, line_width, title_text, wrapped
from reports.typesetting.tables import printed_tables
from reports.wording import answer_form, part_letters

if TYPE_CHECKING:
    from reports.figures import Diagram

_WORKING = "      "
_LIST_ITEM = re.compile(r"\s*([-*+]|\d+[.)])\s+")


def problem_text(variant: Variant) -> str:
    letters = part_letters(variant.problem)
    parts = (line for name, part in variant.problem.parts.items() for line in _question(variant, part, letters[name]))
    return blocks(*_opening(variant), *_figure(variant), "\n".join(parts))


def solution_text(variant: Variant) -> str:
    solution, letters = worked_solution(variant), part_letters(variant.problem)
    answers = _columns([f"({letter})", printed_key(variant, name)] for name, letter in letters.items())
    return blocks(
        *_opening(variant),
        "\n".join(["Given", *_data(solution.data)]) if solution.data else "",
        wrapped(solution.note),
        *("\n".join(_step(variant, step, at)) for at, step in enumerate(solution.steps, 1)),
        "\n".join(["Answers", *answers]),
    )


def _plain(prose: str, variant: Variant) -> str:
    def value(name: str) -> str:
        shown = variant.shown(name)
        return shown if name in variant.problem.rows else shown.replace(" ", GLUE)

    return filled(plain_text(prose), value).replace(" = ", f"{GLUE}={GLUE}")


def _opening(variant: Variant) -> Iterator[str]:
    """The title, then each paragraph, list or table of the statement."""
    yield title_text(variant)
    for block in re.split(r"\n\s*\n", variant.problem.statement.strip()):
        lines = (_lines(piece.strip(), variant) for piece in _pieces(block) if piece)
        yield "\n".join(filter(None, lines))
    for table in printed_tables(variant.problem):
        yield "\n".join([wrapped(table.title), *_columns(map(list, (table.headings, *table.rows)))])


def _pieces(block: str) -> list[str]:
    """A block, cut before each list item and around each table."""
    return re.split(r"\n(?=\s*(?:[-*+]|\d+[.)])\s)|((?:^\s*\|.*\n?)+)", block, flags=re.MULTILINE)


def _lines(piece: str, variant: Variant) -> str:
    if piece.startswith("|"):
        headings, *lines = piece.split("\n")
        is_ruled = bool(lines) and not lines[0].strip(" |:-")
        rows = map(_cells, [headings, *(lines[1:] if is_ruled else lines)])
        return "\n".join(_columns([_plain(cell, variant) for cell in row] for row in rows))
    if item := _LIST_ITEM.match(piece):
        return wrapped(_plain(piece[item.end() :], variant), " " * (len(item[1]) + 3), f"  {item[1]} ")
    return wrapped(_plain(piece, variant))


def _cells(row: str) -> list[str]:
    inner = row.strip().removeprefix("|").removesuffix("|")
    return [cell.replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", inner)]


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
    pieces = (part.name, answer_form(part).replace(" ", GLUE), answer_rule(variant.problem, part))
    tag = f",{GLUE}".join(filter(None, pieces))
    yield wrapped(f"{_plain(part.ask, variant)}  [{tag}]", INDENT, f"({letter}) ")
    for option, text in lettered_options(variant, part).items():
        yield wrapped(_plain(text, variant), INDENT + "   ", f"{INDENT}{option}. ")


def _data(data: Sequence[Datum]) -> Iterator[str]:
    """Put names to the left, and symbols up against a column of equals signs."""
    width = max(len(datum.label) + len(each.symbol.text) for datum in data for each in datum.equations) + 2
    for datum in data:
        if datum.series:
            values = ", ".join(each.text.replace(" ", GLUE) for each in datum.equations)
            yield wrapped(f"{datum.label}: {values}", INDENT, "  ")
            continue
        for at, equation in enumerate(datum.equations):
            label = "" if at else datum.label
            yield _equation(equation, f"  {label}{equation.symbol.text.rjust(width - len(label))}")


def _equation(equation: Equation, opening: str) -> str:
    """Write it on one line if it fits, or else with its equals signs one below another."""
    start = harmless(f"{opening} ")
    sides = [harmless(f"= {each.text}") for each in equation.sides]
    if equation.remark:
        sides[-1] += f"  ({equation.remark})"
    if len(line := start + " ".join(sides)) <= line_width():
        return line
    if equation.results:
        sides[-len(equation.results) :] = [" ".join(sides[-len(equation.results) :])]
    if len(start) > line_width() // 2:
        return "\n".join([wrapped(start.strip(), _WORKING), *(wrapped(side, INDENT * 2, _WORKING) for side in sides)])
    margin = " " * len(start)
    return "\n".join(wrapped(side, margin + "  ", margin if at else start) for at, side in enumerate(sides))


def _step(variant: Variant, step: WorkedStep, number: int) -> Iterator[str]:
    heading = " ".join([step.label, *(f"({letter})" for letter in step.parts)])
    reason = f". {_plain(step.reason, variant)}" if step.reason else ""
    yield wrapped(heading + reason, INDENT, f"{number}. ".ljust(len(INDENT)))
    for name in step.names:
        for diagram in _diagrams(variant).get(name, ()):
            kind = "Free body" if diagram.loads else "Diagram"
            yield wrapped(f"{kind}: {diagram.caption}", INDENT)
    for line in step.lines:
        if isinstance(line, Equation):
            yield _equation(line, _WORKING + line.symbol.text)
        elif isinstance(line, Sentence):
            yield wrapped("".join(_piece(each, variant) for each in line.pieces), _WORKING)
        else:
            yield from _repeated_steps(line)


def _piece(piece: str | Maths | Equation | Prose, variant: Variant) -> str:
    if isinstance(piece, str):
        return piece
    return _plain(piece.text, variant) if isinstance(piece, Prose) else piece.text


def _repeated_steps(table: Table) -> Iterator[str]:
    """Lay a table out in columns, or else a row at a time if it is too wide for the terminal."""
    rows = [[heading, *(cell.text if cell else "" for cell in cells)] for heading, cells in table.rows]
    lines = [INDENT + line for line in _columns([list(table.headings), *rows] if any(table.headings) else rows)]
    if max(map(len, lines)) <= line_width():
        yield from lines
        return
    for heading, *cells in rows:
        yield wrapped(f"{heading}: {'; '.join(filter(None, cells))}", INDENT * 2, _WORKING)


def _diagrams(variant: Variant) -> "Mapping[str, Sequence[Diagram]]":
    if not isinstance(variant.problem.figure, str):
        return {}
    from reports.figures.illustration import solution_diagrams

    return solution_diagrams(variant)
