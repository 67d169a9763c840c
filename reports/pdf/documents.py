"""What goes on a worksheet, a key and a feedback report."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.problem import Image, Part
from bank.variants.variant import Variant
from grader.results import PartResult, StudentResult
from reports.figures.illustration import illustration
from reports.pdf.nodes import Node, prose
from reports.pdf.solution import solution
from reports.rules import answer_rule, identity, worksheet_rules
from reports.solutions.answers import lettered_options, printed_key
from reports.terminal.marks import harmless
from reports.typesetting.tables import printed_tables
from reports.wording import (
    answer_form,
    part_letters,
    percent_text,
    points_text,
    score_text,
    time_text,
    verdict_of,
)

MAX_TYPED = 300


class Document(NamedTuple):
    student: str
    title: str
    owner: str
    """Whose it is, for the foot of every page."""
    body: Node


def worksheet(homework: Homework, student: str) -> Document:
    assignment = homework.assignment
    due = assignment.schedule.due_for(student)
    facts = {"Due": time_text(due, assignment.schedule.zone) if due else "", "Points": score_text(assignment.max_score)}
    problems = list(_problems(homework, student))
    rules = worksheet_rules(assignment, [item for _, item, _ in problems], student, is_shared=bool(homework.versions))
    body = [prose(assignment.instructions), ("par", ("quiet", rules))]
    for number, item, variant in problems:
        lines = (
            _question(
                variant,
                part,
                points_text(item.part_points(name)),
                ("answer", answer_rule(item.problem, part), answer_form(part)),
            )
            for name, part in item.problem.parts.items()
        )
        body.append(("to-answer", number > 1, _problem(number, variant, points_text(item.points)), *lines))
    return _document("Worksheet", homework, student, facts, body)


def key(homework: Homework, student: str) -> Document:
    body: list[Node] = []
    for number, item, variant in _problems(homework, student):
        body += solved_problem(number, variant, points_text(item.points))
    return _document("Instructor’s key", homework, student, {}, body)


def solved_problem(number: int, variant: Variant, aside: str) -> list[Node]:
    return [_problem(number, variant, aside), *_answers(variant), *solution(variant)]


def feedback(homework: Homework, result: StudentResult, show_solutions: bool) -> Document:
    body = list(_summary(result))
    for number, item, variant in _problems(homework, result.id):
        marks = result.problems.get(item.problem.id)
        if marks:
            body.append(
                _problem(number, variant, f"{score_text(marks.score * item.points)} of {points_text(item.points)}")
            )
            for name, marked in marks.parts.items():
                body.append(_marked(variant, name, marked, item.part_points(name), show_solutions))
        elif show_solutions:
            body += [_problem(number, variant, points_text(item.points)), *_answers(variant)]
        if show_solutions:
            body += solution(variant, [each.step for each in marks.parts.values()] if marks else ())
    handed_in = result.submitted and time_text(result.submitted, homework.assignment.schedule.zone)
    return _document("Feedback", homework, result.id, {"Handed in": handed_in}, body)


def _problems(homework: Homework, student: str) -> Iterator[tuple[int, Item, Variant]]:
    return ((at, item, homework.variant(item, student)) for at, item in enumerate(homework.items_for(student), 1))


def _document(kind: str, homework: Homework, student: str, facts: dict[str, str], body: list[Node]) -> Document:
    title, name = homework.assignment.title, homework.names[student]
    shown = [(term, value) for term, value in (*identity(homework, student), *facts.items()) if value]
    whose = f"{name} ({student})" if name else student
    if homework.versions.get(student) == student:
        whose = f"Version {student}"
    return Document(student, title, whose, ("all", ("masthead", kind, title, shown), *body))


def _problem(number: int, variant: Variant, aside: str) -> Node:
    figure = illustration(variant)
    drawn = figure and (list(figure.content) if isinstance(figure, Image) else figure.svg, figure.alt)
    tables = (
        ("all", ("title", table.title), ("data", len(table.headings), *table.headings, *chain(*table.rows)))
        for table in printed_tables(variant.problem)
    )
    statement = ("all", prose(variant.problem.statement, variant), *tables)
    return ("problem", str(number), variant.problem.title, aside, statement, drawn)


def _question(variant: Variant, part: Part, aside: Node, *response: Node) -> Node:
    options = (
        ("option", letter, prose(text, variant, inline=True))
        for letter, text in lettered_options(variant, part).items()
    )
    ask = ("all", prose(part.ask, variant, inline=True), *options)
    return ("question", part_letters(variant.problem)[part.name], ask, aside, ("all", *response))


def _answers(variant: Variant) -> Iterator[Node]:
    for name, part in variant.problem.parts.items():
        yield _question(variant, part, ("key", printed_key(variant, name)))


def _summary(result: StudentResult) -> Iterator[Node]:
    if result.score is None:
        yield ("score", "Missing", "Nothing was handed in. If you did hand in your answers, tell your instructor.")
    else:
        yield ("score", score_text(result.score), f"of {points_text(result.max_score)}")
    if result.late:
        cost = "No points were lost."
        if result.penalty:
            cost = f"That cost {percent_text(result.penalty)} of the score. The points below are before the penalty."
        yield ("par", ("strong", "Late. "), cost)
    if result.comment:
        yield ("par", ("strong", "Your instructor: "), result.comment)


def _marked(variant: Variant, name: str, result: PartResult, points: float, show_key: bool) -> Node:
    verdict = verdict_of(result)
    first: list[Node] = [("strong", verdict.word + ". ")]
    if typed := harmless(" ".join(result.typed.split())):
        first += ["You wrote ", ("typed", typed[:MAX_TYPED] + ("…" if len(typed) > MAX_TYPED else "")), ". "]
    if show_key:
        first += ["Answer: ", ("strong", printed_key(variant, name))]
    lines: list[Node] = [("all", *first), *map(harmless, result.hints if result.status != "blank" else ())]
    if result.marked_credit not in (None, result.credit):
        lines.append(f"Mark changed from {score_text((result.marked_credit or 0) * points)}.")
    if result.comment:
        lines.append(("all", ("strong", "Your instructor: "), result.comment))
    aside = f"{score_text(result.credit * points)} of {score_text(points)}"
    return _question(variant, variant.problem.parts[name], aside, ("marking", verdict.tone, *lines))
