"""A worked solution as the nodes that the template lays out."""

from collections.abc import Collection, Iterator

from bank.variants.variant import Variant
from reports.figures.illustration import solution_diagrams
from reports.pdf.nodes import Node, maths, prose
from reports.solutions.lines import Datum, Equation, Line, Maths, Prose, Sentence, WorkedStep
from reports.solutions.solution import worked_solution


def solution(variant: Variant, faulty: Collection[str] = ()) -> Iterator[Node]:
    """`faulty` names the steps at which the student's own working went wrong."""
    worked = worked_solution(variant)
    yield ("title", "Worked solution")
    if worked.data:
        yield ("givens", *(cell for each in worked.data for cell in _datum(each, faulty)))
    if worked.note:
        yield ("par", ("quiet", worked.note))
    for number, step in enumerate(worked.steps, 1):
        yield ("step", str(number), any(name in faulty for name in step.names), *_step(variant, step))


def _datum(datum: Datum, faulty: Collection[str]) -> Iterator[Node]:
    is_faulty = any(name in faulty for name in datum.names)
    flag = (("strong", "   Your working went wrong here."),) if is_faulty else ()
    if datum.series:
        yield datum.label
        yield ("all", *(("all", ("whole", _equation(each)), ("space", 1.2), " ") for each in datum.equations), *flag)
        return
    for at, equation in enumerate(datum.equations):
        yield "" if at else datum.label
        yield ("all", _equation(equation), *(() if at else flag))


def _step(variant: Variant, step: WorkedStep) -> Iterator[Node]:
    label = " ".join([step.label, *(f"({letter})" for letter in step.parts)])
    yield ("all", ("strong", f"{label}. "), prose(step.reason, variant, inline=True))
    diagrams = solution_diagrams(variant)
    for diagram in (each for name in step.names for each in diagrams.get(name, ())):
        yield ("diagram", diagram.drawing.svg, diagram.drawing.alt, diagram.caption)
    yield from (_line(variant, each) for each in step.lines)


def _line(variant: Variant, line: Line) -> Node:
    if isinstance(line, Equation):
        return ("working", _equation(line))
    if isinstance(line, Sentence):
        pieces = [_piece(variant, each) for each in line.pieces]
        return ("sentence", ("quiet" if line.is_aside else "all", *pieces))
    headings: list[Node] = [("strong", each) for each in line.headings] if any(line.headings) else []
    cells = (
        each
        for heading, row in line.rows
        for each in (heading, *(("large", maths(cell.latex)) if cell else "" for cell in row))
    )
    return ("sentence", ("repeated", len(line.headings), *headings, *cells))


def _piece(variant: Variant, piece: str | Maths | Equation | Prose) -> Node:
    if isinstance(piece, str):
        return piece
    if isinstance(piece, Prose):
        return ("boxed" if piece.is_answer else "all", prose(piece.text, variant, inline=True))
    return maths(piece.latex)


def _equation(equation: Equation) -> Node:
    pieces: list[Node] = [("large", maths(equation.symbol.latex))]
    for side in equation.sides:
        large = ("large", maths(side.latex))
        pieces += [" ", ("whole", ("equals",), ("boxed", large))] if side is equation.answer else [("equals",), large]
    if equation.remark:
        pieces += [("space", 1), " ", ("whole", ("quiet", f"({equation.remark})"))]
    return ("all", *pieces)
