"""A worked solution as HTML, for slipmark.css.

This is not a template, because a class's keys hold some hundred thousand equations, and Jinja takes five times as long.
"""

from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache

from markupsafe import Markup, escape

from bank.variants.variant import Variant
from reports.figures import Diagram
from reports.figures.illustration import solution_diagrams
from reports.solutions.lines import Datum, Equation, Maths, Prose, Sentence, Table, WorkedStep
from reports.solutions.solution import worked_solution
from reports.typesetting.mathml import mathml
from reports.typesetting.prose import prose_html

_FLAG = '<p class="flag"><span aria-hidden="true">✗</span> Your working went wrong here</p>'
_EQUALS = '<math class="equals"><mo>=</mo></math>'


def solution_html(variant: Variant, faulty: Collection[str] = ()) -> Markup:
    """`faulty` names the steps at which the student's own working went wrong."""
    worked, diagrams, wrong = worked_solution(variant), solution_diagrams(variant), set(faulty)
    lines = ['<section class="solution">', "<h3>Worked solution</h3>"]
    if worked.data:
        data = [_datum(each, not wrong.isdisjoint(each.names)) for each in worked.data]
        lines += ['<ul class="givens" aria-label="Data">', *data, "</ul>"]
    if worked.note:
        lines.append(f'<p class="quiet">{_text(worked.note)}</p>')
    lines.append('<ol class="steps">')
    for step in worked.steps:
        lines += _step(variant, step, diagrams, not wrong.isdisjoint(step.names))
    return Markup("\n".join([*lines, "</ol>", "</section>"]))


def formula_html(equation: Equation) -> Markup:
    """Write an equation's symbol and formula, without its numbers."""
    return Markup(_equation(Equation(equation.symbol, equation.formula)))


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    return str(escape(text))


def _prose(text: str, variant: Variant) -> str:
    return str(prose_html(text, variant, inline=True)) if "{{" in text else _prose_without_givens(text)


@lru_cache(maxsize=4096)
def _prose_without_givens(text: str) -> str:
    return str(prose_html(text, inline=True))


def _maths(shown: Maths | Equation) -> str:
    return mathml(shown.latex, True)


def _item(is_faulty: bool) -> str:
    return '<li class="faulty">' if is_faulty else "<li>"


@lru_cache(maxsize=4096)
def _datum(datum: Datum, is_faulty: bool) -> str:
    flag = _FLAG if is_faulty else ""
    if datum.series:
        series = "".join(f"<span>{_maths(each)}</span> " for each in datum.equations)
        return f'{_item(is_faulty)}<span>{_text(datum.label)}{flag}</span> <div class="series">{series}</div></li>'
    rows = []
    for at, each in enumerate(datum.equations):
        in_words = not datum.label and each.symbol.latex.startswith(r"\text")
        label = "" if at else _text(each.symbol.text if in_words else datum.label) + flag
        symbol = "" if in_words else _maths(each.symbol)
        rows.append(f'{_item(is_faulty)}<span>{label}</span> <span class="right">{symbol}</span>{_sides(each)}</li>')
    return "\n".join(rows)


def _step(
    variant: Variant, step: WorkedStep, diagrams: Mapping[str, tuple[Diagram, ...]], is_faulty: bool
) -> Iterator[str]:
    letters = "".join([f' <span class="letter">({letter})</span>' for letter in step.parts])
    heading = f"<b>{_text(step.label)}{letters}{'.' if step.reason else ''}</b>"
    yield _item(is_faulty) + (_FLAG if is_faulty else "")
    yield f"<div>{heading}\n{_prose(step.reason, variant)}</div>"
    for name in step.names:
        if name in diagrams:
            yield f'<div class="diagrams">{"".join(map(_figure, diagrams[name]))}</div>'
    for line in step.lines:
        if isinstance(line, Equation):
            yield _equation(line)
        elif isinstance(line, Sentence):
            pieces = "".join([_piece(variant, each) for each in line.pieces])
            yield f'<div class="{"sentence quiet" if line.is_aside else "sentence"}">{pieces}</div>'
        else:
            yield from _table(line)
    yield "</li>"


def _figure(diagram: Diagram) -> str:
    return f"<figure>{diagram.drawing.svg}<figcaption>{_text(diagram.caption)}</figcaption></figure>"


@lru_cache(maxsize=8192)
def _equation(equation: Equation) -> str:
    return f'<div class="equation"><span>{_maths(equation.symbol)}</span>{_sides(equation)}</div>'


def _sides(equation: Equation) -> str:
    """Give each side an element of its own, as a browser breaks no line inside `<math>`."""
    sides = []
    for side in equation.sides:
        shown = f'<span class="result">{_maths(side)}</span>' if side is equation.answer else _maths(side)
        sides.append(f"<span>{_EQUALS}{shown}</span>\n")
    remark = f'<span class="remark">({_text(equation.remark)})</span>' if equation.remark else ""
    return f'<div class="sides">{"".join(sides)}{remark}</div>'


def _piece(variant: Variant, piece: str | Maths | Equation | Prose) -> str:
    if isinstance(piece, str):
        return _text(piece)
    if not isinstance(piece, Prose):
        return _maths(piece)
    prose = _prose(piece.text, variant)
    return f'<span class="result">{prose}</span>' if piece.is_answer else prose


def _table(table: Table) -> Iterator[str]:
    yield '<div class="repeated"><table>'
    if any(table.headings):
        headings = "".join(f'<th scope="col">{_text(each)}</th>' for each in table.headings)
        yield f"<thead><tr>{headings}</tr></thead>"
    yield "<tbody>"
    for heading, equations in table.rows:
        cells = "".join(f"<td>{mathml(each.latex) if each else ''}</td>" for each in equations)
        yield f'<tr><th scope="row">{_text(heading)}</th>{cells}</tr>'
    yield "</tbody>\n</table></div>"
