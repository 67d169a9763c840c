"""The answer form: what it sends, and how each answer is read. Nothing here looks at the key."""

import msgspec
from flask import Response, jsonify, request
from markupsafe import escape
from msgspec import structs
from werkzeug.exceptions import BadRequest

from bank.homework.policy import Policy
from bank.problem import Part, Problem
from bank.variants.variant import Variant
from grader.answers.types import read_as, read_typed
from grader.feedback import one_line
from grader.results import PartResult
from reports.solutions.answers import lettered_options
from reports.typesetting.typed import formula_mathml, typed_mathml

FIELD = "answer."
"""The prefix of each answer's form field. Without it, a part called `attempt` would clash with our own field."""
MAX_STORED_LENGTH = 1000


class Preview(msgspec.Struct, omit_defaults=True):
    status: str
    text: str
    html: str = ""
    """The same with its formula typeset, for an answer that is one."""


def posted_answers(problem: Problem) -> dict[str, str]:
    fields = request.form if request.method == "POST" else request.args
    return {name: checked_answer(fields.get(FIELD + name, "")) for name in problem.parts}


def checked_answer(text: str) -> str:
    if len(text.strip()) > MAX_STORED_LENGTH:
        raise BadRequest("An answer is far too long, so nothing was taken. Go back, and give a number and its unit.")
    return text.strip()


def preview(problem: Problem, name: str, text: str, policy: Policy) -> Preview:
    reading = read_typed(problem, name, text, policy.decimal_mark)
    remark = "" if reading.status == "blank" else one_line(reading.message)
    if reading.status != "ok":
        maths = typed_mathml(problem, name, text)
        # The remark on a wrong dimension opens with the formula in plain text, which would only repeat this.
        fault = remark.partition(". ")[2] if reading.formula else remark
        return Preview(reading.status, remark, f"So far: {maths} {escape(fault)}" if maths else "")
    plain = one_line(f"Read as {read_as(Variant(problem, {}), name, reading)}. {remark}")
    if reading.formula is None:
        return Preview("ok", plain)
    return Preview("ok", plain, f"Read as {formula_mathml(problem, name, reading.formula)} {escape(remark)}")


def reading_response(problem: Problem, policy: Policy) -> Response:
    """Tell the page's script how each posted answer is read, as JSON keyed by form field."""
    posted = {name: text for name, text in posted_answers(problem).items() if FIELD + name in request.form}
    previews = {FIELD + name: preview(problem, name, text, policy) for name, text in posted.items()}
    return jsonify({field: msgspec.to_builtins(each) for field, each in previews.items()})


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
