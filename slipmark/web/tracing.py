"""The "Find my slip" button. Practice keeps the replies in the page's address, and homework stores them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from flask import request
from werkzeug.exceptions import BadRequest, Forbidden

from bank.variants.variant import Variant
from grader.results import Result
from grader.tracing.records import NOT_WORKED_OUT, Trace, uncertain_parts
from grader.tracing.replies import askable_steps
from grader.tracing.search import trace
from slipmark.course.term.activity import TracedAnswer
from slipmark.course.term.problem_status import ProblemStatus
from slipmark.web.answers import MAX_STORED_LENGTH
from slipmark.web.site import now, work
from solvers.units.registry import unit

STEP_FIELD = "step."


class Tracing(NamedTuple):
    """What a page shows of tracing."""

    offered: Sequence[str] = ()
    """The parts that have the button."""
    trace: Trace | None = None
    """The one that is open."""
    hidden: Mapping[str, str] = {}
    """The fields that its next reply must carry."""
    typed: str = ""
    """A reply that could not be read, which goes back in its box."""
    is_homework: bool = False

    @property
    def unit(self) -> str:
        return unit(self.trace.question.unit).pretty if self.trace and self.trace.question else ""


def practice_tracing(variant: Variant, result: Result | None) -> Tracing:
    offered, part = uncertain_parts(variant.problem, result) if result else [], request.values.get("trace")
    if result is None or part not in offered:
        return Tracing(offered)
    steps = askable_steps(variant.problem)
    fields = {name.removeprefix(STEP_FIELD): text for name, text in request.values.items() if STEP_FIELD in name}
    replies = {name: _bounded(text) for name, text in fields.items() if name in steps}
    if (asked := request.values.get("asked", "")) in steps and _sent_reply():
        replies[asked] = _sent_reply()
    found = trace(variant, result, replies, part)
    unread = replies.pop(found.question.step, "") if found.question else ""
    return Tracing(offered, found, {STEP_FIELD + name: text for name, text in replies.items()}, unread)


def homework_tracing(status: ProblemStatus) -> Tracing:
    offered, part = _offered(status), request.args.get("trace")
    if part is None or part not in offered:
        return Tracing(offered)
    answer = _traced_answer(status, part)
    return _homework_trace(status, answer, work().activity.replies(answer))


def take_reply(status: ProblemStatus) -> Tracing | None:
    """Store a reply, if it is to the question that is open. One that cannot be read is returned, and costs nothing.

    A reply from an old page, or a second one to a question, is ignored: the student is shown where the trace stands.
    """
    if not status.progress.homework.assignment.tracing:
        raise Forbidden("“Find my slip” is switched off for this assignment.")
    part, text = request.form.get("trace", ""), _sent_reply()
    if part not in _offered(status):
        return None
    answer = _traced_answer(status, part)
    replies = work().activity.replies(answer)
    before = _homework_trace(status, answer, replies).trace
    question = before.question if before else None
    is_current = request.form.get("hand_in", type=int) == answer.hand_in
    if not (question and text and is_current and request.form.get("asked") == question.step):
        return None
    after = _homework_trace(status, answer, replies | {question.step: text})
    if after.trace and after.trace.question and after.trace.question.remark:
        return after._replace(typed=text)
    work().activity.add_reply(answer, len(replies), question.step, text, now())
    return None


def _offered(status: ProblemStatus) -> list[str]:
    if not status.progress.homework.assignment.tracing or not status.latest_marks:
        return []
    return uncertain_parts(status.item.problem, status.latest_marks)


def _traced_answer(status: ProblemStatus, part: str) -> TracedAnswer:
    """Name a part's answer by the hand-in that spent an attempt on it. To go back to it later opens the same trace."""
    first = next(turn for turn in status.progress.replay.turns if turn.standing[part] == status.standing[part])
    return TracedAnswer(status.student, status.item.id, part, first.hand_in.number)


def _homework_trace(status: ProblemStatus, answer: TracedAnswer, replies: Mapping[str, str]) -> Tracing:
    # The problem may have been corrected since a reply was stored.
    current = {name: text for name, text in replies.items() if name in askable_steps(status.item.problem)}
    policy, marks = status.progress.homework.assignment.policy, status.progress.marks[-1]
    found = trace(status.variant, marks, current, answer.part, homework=True, policy=policy)
    return Tracing(_offered(status), found, {"hand_in": str(answer.hand_in)}, is_homework=True)


def _sent_reply() -> str:
    return NOT_WORKED_OUT if "skip" in request.values else _bounded(request.values.get("reply", ""))


def _bounded(text: str) -> str:
    if len(text) > MAX_STORED_LENGTH:
        raise BadRequest("That reply is far too long. Go back, and give a number and its unit.")
    return text.strip()
