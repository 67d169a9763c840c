"""The `answers.yaml` that each student gets to fill in."""

import json
import re
from collections.abc import Iterator
from pathlib import PurePosixPath

from bank.formula_parts.terms import terms_of
from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.plaintext import plain_text
from bank.problem import DEFAULT_MAX_TOLERANCE, DEFAULT_TOLERANCE, Part, Problem
from slipmark.connectors.submissions.answer_files import ANSWERS_FORMAT
from solvers.graph.steps import PLACEHOLDER, words
from solvers.units.quantities import plain

ANSWERS_FILE = "answers.yaml"

_ADVICE = """\
# Type each answer after its colon, with its unit if you like, as in torque: 235 N*m
# For closer feedback, give the line that you keyed in too, as in torque: 1500*0.15 = 225 N*m
# Check your work with: slipmark check answers.yaml
# The givens are here for that check. Changing them does not change how you are graded.
"""
"""It must hold no run of three spaces, which in Moodle's grading worksheet stands for a line break."""


def answer_sheets(homework: Homework) -> Iterator[tuple[str, str]]:
    """Each student's id and sheet."""
    assignment = homework.assignment
    mark = assignment.policy.decimal_mark
    head = f"{_ADVICE}format: {ANSWERS_FORMAT}\nassignment: {_quoted(assignment.title)}\n"
    tail = f'decimal_mark: "{mark}"\n' if mark else ""
    first = assignment.items[0].problem
    if (first.tolerance, first.max_tolerance) != (DEFAULT_TOLERANCE, DEFAULT_MAX_TOLERANCE):
        tail += f"tolerance: {100 * first.tolerance:g}%\nmax_tolerance: {100 * first.max_tolerance:g}%\n"
    sections = [_sections(homework, item) for item in assignment.items]
    columns = {item.id: ", ".join(map(item.column, item.problem.parts)) for item in assignment.items}
    for student, *problems in zip(homework.names, *sections, strict=True):
        asked = ", ".join(each for each, section in zip(columns.values(), problems, strict=True) if section)
        yield student, f"{head}student: {_quoted(student)}\n{tail}asked: {asked}\nproblems:\n{''.join(problems)}"


def _sections(homework: Homework, item: Item) -> Iterator[str]:
    problem = item.problem
    head = f"  {problem.id}:\n"
    if item.file:
        head += f"    file: {_quoted(PurePosixPath(item.file).name)}\n"
    elif item.copy_of:
        head += f"    copy_of: {item.copy_of}\n"
    if problem.system == "us":
        head += "    units: us\n"
    if problem.shown:
        head += "    givens:\n"
    blanks = "".join(f"      # {_prompt(problem, part)}\n      {name}: \n" for name, part in problem.parts.items())
    columns = []
    for name, values in homework.numbers[problem.id].items():
        lines = {value: f"      {name}: {plain(value, problem.graph.units[name])}\n" for value in set(values.tolist())}
        columns.append(map(lines.__getitem__, values.tolist()))
    for has, *givens in zip(homework.holders(item).tolist(), *columns, strict=True):
        yield f"{head}{''.join(givens)}    answers:\n{blanks}" if has else ""


def _prompt(problem: Problem, part: Part) -> str:
    ask = PLACEHOLDER.sub(lambda given: f"[{words(given[1])}]", plain_text(part.ask))
    if part.options:
        form = "yes or no" if part.yes_or_no else "the letter on your worksheet"
    elif part.in_terms_of:
        form = f"a formula in {', '.join(term.typed for term in terms_of(problem, part.name))}"
    else:
        form = part.unit.text
    return "".join(filter(str.isprintable, f"{ask} ({form})" if form else ask))


def _quoted(text: str) -> str:
    """JSON's strings are YAML's too, once what YAML counts as unprintable is escaped."""
    return re.sub(
        "[\x7f-\x9f\u2028\u2029\ufffe\uffff]",
        lambda each: f"\\u{ord(each[0]):04x}",
        json.dumps(text, ensure_ascii=False),
    )
