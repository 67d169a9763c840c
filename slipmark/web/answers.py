"""The answer form: what it sends, and how each answer is read. Nothing here looks at the key."""

from collections.abc import Mapping
from typing import NamedTuple

import msgspec
from flask import Response, jsonify, request
from msgspec import structs
from werkzeug.exceptions import BadRequest

from bank.homework.policy import Policy
from bank.problem import Part, Problem
from bank.variants.variant import Variant
from grader.answers.numbers import read_answer
from grader.feedback import READ_FIGURES, one_line
from grader.results import PartResult
from reports.solutions.solution import lettered_options
from solvers.units.quantities import printed

FIELD = "answer."
"""The prefix of each answer's form field. Without it, a part called `attempt` would clash with our own field."""
MAX_STORED_LENGTH = 1000


class Preview(NamedTuple):
    status: str
    text: str


def posted_answers(problem: Problem) -> dict[str, str]:
    answers = {name: request.form.get(FIELD + name, "").strip() for name in problem.parts}
    if any(len(text) > MAX_STORED_LENGTH for text in answers.values()):
        raise BadRequest("An answer is far too long, so nothing was taken. Go back, and give a number and its unit.")
    return answers


def preview(part: Part, text: str, policy: Policy) -> Preview:
    reading = read_answer("" if part.options else text, part.unit.text, policy.decimal_mark)
    value = reading.value if reading.status == "ok" else None
    opening = "" if value is None else f"Read as {printed(value, part.unit, READ_FIGURES)}."
    return Preview(reading.status, "" if reading.status == "blank" else one_line(f"{opening} {reading.message}"))


def previews(problem: Problem, answers: Mapping[str, str], policy: Policy) -> dict[str, Preview]:
    return {name: preview(part, answers.get(name, ""), policy) for name, part in problem.parts.items()}


def reading_response(problem: Problem, policy: Policy) -> Response:
    """Tell the page's script how each posted answer is read, as JSON keyed by form field."""
    found = previews(problem, posted_answers(problem), policy)
    return jsonify({FIELD + name: each._asdict() for name, each in found.items() if FIELD + name in request.form})


def choices(variant: Variant, part: Part) -> list[tuple[str, str, str]]:
    """List each radio button's value, letter and text. The value is "option B", as another option may read "B"."""
    if part.yes_or_no:
        return [("yes", "", "Yes"), ("no", "", "No")]
    return [(f"option {letter}", letter, text) for letter, text in lettered_options(variant, part).items()]


def without_options(part: Part) -> Part:
    """Remove the options, so that a question is printed without them when they follow as radio buttons."""
    return structs.replace(part, options=())


def diagnosis(result: PartResult) -> PartResult:
    """Cut the feedback down to the verdict and the diagnosis. The student opens the further hints one by one."""
    return msgspec.structs.replace(result, feedback="\n".join(result.hints[:2]))
