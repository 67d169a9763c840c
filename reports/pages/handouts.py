"""The pages that an instructor hands out or keeps. Each is one file that needs no network and runs no script."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from bank.homework.issue import Homework
from grader.results import StudentResult
from reports import wording
from reports.figures.illustration import figure_html
from reports.pages.fragments import each_answer, each_mark, once, wording_key
from reports.pages.solution_html import formula_html, solution_html
from reports.pages.styles import styled
from reports.rules import answer_rule, identity, worksheet_rules
from reports.solutions.answers import lettered_options, printed_key, printed_value
from reports.typesetting.mathml import mathml
from reports.typesetting.prose import prose_html
from reports.typesetting.tables import printed_tables
from reports.wording import part_letters

TEMPLATES = Path(__file__).parent / "templates"


def worksheet_page(homework: Homework, student_id: str) -> str:
    items = homework.items_for(student_id)
    rules = worksheet_rules(homework.assignment, items, student_id, is_shared=bool(homework.versions))
    return _student_page("worksheet.html", homework, student_id, rules=rules)


def key_page(homework: Homework, student_id: str) -> str:
    return _student_page("key.html", homework, student_id)


def key_index_page(homework: Homework, links: Mapping[str, str]) -> str:
    """Everyone's answers. `links` has the address of each student's own key, by id."""
    tables = []
    for item in homework.assignment.items:
        parts = item.problem.parts.values()
        values = homework.key_values(item).T.tolist()
        rows = {}
        for student, row in zip(homework.names, values, strict=True):
            if homework.has(item, student):
                variant = homework.variant(item, student)
                rows[student] = [printed_value(part, value, variant) for part, value in zip(parts, row, strict=True)]
        tables.append((item, rows))
    return render("key_index.html", assignment=homework.assignment, names=homework.names, links=links, tables=tables)


def feedback_page(homework: Homework, result: StudentResult, show_solutions: bool) -> str:
    return _student_page("feedback.html", homework, result.id, result=result, show_solutions=show_solutions)


def render(template: str, **context: Any) -> str:
    """A page from the templates folder."""
    return styled(_environment().get_template(template).render(context))


def prepare(environment: Environment) -> Environment:
    """Give an environment all that `base.html` and `macros.html` use. Its loader must reach `TEMPLATES`."""
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.globals.update(
        VERDICTS=wording.VERDICTS,
        verdict_of=wording.verdict_of,
        answer_form=wording.answer_form,
        answer_rule=answer_rule,
        figure_html=figure_html,
        printed_tables=printed_tables,
        formula_html=formula_html,
        lettered_options=lettered_options,
        part_letters=part_letters,
        printed_key=printed_key,
        once=once,
        each_answer=each_answer,
        each_mark=each_mark,
        wording_key=wording_key,
        solution_html=solution_html,
    )
    environment.filters.update(
        maths=_maths,
        percent=wording.percent_text,
        points=wording.points_text,
        prose=prose_html,
        score=wording.score_text,
        time=wording.time_text,
    )
    return environment


def _maths(latex: str, display: bool = True) -> Markup:
    return Markup(mathml(latex, display))


def _student_page(template: str, homework: Homework, student: str, **context: Any) -> str:
    problems = [(item, homework.solved_variant(item, student)) for item in homework.items_for(student)]
    context |= {"name": homework.names[student], "identity": identity(homework, student)}
    return render(template, assignment=homework.assignment, student=student, problems=problems, **context)


@cache
def _environment() -> Environment:
    loader = FileSystemLoader(TEMPLATES)
    # Jinja's optimiser would take longer than it saves.
    return prepare(
        Environment(loader=loader, autoescape=True, undefined=StrictUndefined, auto_reload=False, optimized=False)
    )
