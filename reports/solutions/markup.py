"""A worked solution as plain HTML with no stylesheet, for the quizzes of other systems."""

from collections.abc import Callable, Collection
from html import escape

from bank.variants.variant import Variant
from reports.solutions.lines import Equation, Line, Maths, Prose, Sentence, Table, WorkedStep
from reports.solutions.solution import worked_solution
from reports.typesetting.prose import tex_delimited


def plain_solution_html(variant: Variant, names: Collection[str], prose: Callable[[str], str]) -> str:
    """Return the data and the steps that have these names. `prose` turns an author's Markdown into inline HTML."""

    def piece(shown: str | Maths | Prose | Line | None) -> str:
        if shown is None or isinstance(shown, str):
            return escape(shown or "")
        if isinstance(shown, Prose):
            return f"<b>{prose(shown.text)}</b>" if shown.is_answer else prose(shown.text)
        if isinstance(shown, Sentence):
            return "".join(map(piece, shown.pieces))
        if isinstance(shown, Table):
            rows = [shown.headings, *((heading, *cells) for heading, cells in shown.rows)]
            cells = ("".join(f"<td>{piece(cell)}</td>" for cell in row) for row in rows)
            return f"<table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table>"
        if isinstance(shown, Maths):
            return tex_delimited(shown.latex, False)
        return _equation(shown)

    def step(worked: WorkedStep) -> str:
        lines = [f"<b>{escape(worked.label)}.</b> {prose(worked.reason)}", *map(piece, worked.lines)]
        return f"<li>{'<br>'.join(lines)}</li>"

    solution = worked_solution(variant)
    shown = (datum for datum in solution.data if any(name in names for name in datum.names))
    data = "<br>".join(_equation(each) for datum in shown for each in datum.equations)
    steps = "".join(step(each) for each in solution.steps if any(name in names for name in each.names))
    return f"<p>{escape(solution.note)}</p><p>{data}</p><ol>{steps}</ol>"


def _equation(equation: Equation) -> str:
    """Give each side its own formula, so that a long equation wraps on a narrow page."""
    sides = (equation.symbol.latex, *(f"{{}}= {side.latex}" for side in equation.sides))
    text = " ".join(tex_delimited(rf"\displaystyle {side}", False) for side in sides)
    return f"{text} ({escape(equation.remark)})" if equation.remark else text
