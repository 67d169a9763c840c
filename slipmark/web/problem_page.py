"""The page of one homework problem. Staff are shown the same page as the student, with the key and their own tools."""

import hashlib
from collections.abc import Mapping
from datetime import timedelta
from typing import Any, NamedTuple

from flask import g, render_template, request
from msgspec import structs
from werkzeug.exceptions import BadRequest, NotFound

from bank.problem import Part
from grader.results import PartResult
from reports.wording import points_text, score_text
from slipmark.course.term.activity import Draft
from slipmark.course.term.coursework import Coursework
from slipmark.course.term.problem_status import ProblemStatus
from slipmark.web.answers import FIELD, Preview, preview
from slipmark.web.site import now, work

MAX_MESSAGE_LENGTH = 4000
NO_SUCH_PROBLEM = "This assignment has no such problem."


class PartView(NamedTuple):
    part: Part
    points: float
    result: PartResult | None
    """The marks for its latest answer, with any override and comment. None if there is nothing to show."""
    counted: PartResult
    """The marks for the answer that counts."""
    is_open: bool
    """Whether it takes another answer."""
    attempts_left: int | None
    text: str
    """What goes in its box."""
    is_unsent: bool
    """Whether that text has yet to be taken as an answer."""
    preview: Preview | None

    @property
    def points_text(self) -> str:
        if self.result is None:
            return points_text(self.points)
        return f"{score_text(self.counted.credit * self.points)} of {score_text(self.points)}"


def status_of(student: str, problem: str) -> ProblemStatus:
    statuses = work().statuses(student, now(), problem)
    if not statuses:
        raise NotFound(NO_SUCH_PROBLEM)
    return statuses[0]


def render_problem(
    template: str, status: ProblemStatus, outcome: str = "", typed: Mapping[str, str] | None = None, **more: Any
) -> str:
    """Render the page. `typed` holds answers that were just sent and not taken, which go back in their boxes."""
    homework, item = status.progress.homework, status.item
    boxes = _box_contents(work(), status)
    boxes |= {name: Draft(text, now()) for name, text in (typed or {}).items() if name in status.open_parts}
    items = list(homework.items_for(status.student))
    return render_template(
        template,
        status=status,
        assignment=homework.assignment,
        name=homework.names[status.student],
        items=items,
        number=[each.id for each in items].index(item.id) + 1,
        parts=[_part_view(status, part, boxes.get(part.name)) for part in item.problem.parts.values()],
        outcome=outcome,
        typed=typed,
        messages=[each for each in work().messages(status.student) if each.problem == item.id],
        ages={FIELD + name: (now() - box.time) // timedelta(milliseconds=1) for name, box in boxes.items()},
        draft_key=_draft_key(status),
        drawn=draw_stamp(item.id),
        **more,
    )


def draw_stamp(problem: str) -> str:
    """Give a text that changes whenever a problem is drawn afresh."""
    reissued = work().issued.reissued.get(problem)
    return str(round(reissued.timestamp() * 1000)) if reissued else "0"


def posted_message(field: str) -> str:
    """Read a query, a reply or a comment from the form."""
    text = request.form.get(field, "").replace("\r\n", "\n").strip()
    if len(text) > MAX_MESSAGE_LENGTH:
        raise BadRequest(f"That is longer than {MAX_MESSAGE_LENGTH:,} characters. Go back, and shorten it.")
    return text


def _box_contents(coursework: Coursework, status: ProblemStatus) -> dict[str, Draft]:
    """Find the last thing that the student typed for each part, whether they handed it in or it was only saved."""
    sent = sorted((*status.progress.hand_ins, *status.refused), key=lambda each: each.number)
    boxes = {name: Draft(text, each.time) for each in sent if each.time for name, text in each.answers.items() if text}
    for name, draft in coursework.drafts(status.student, status.item.id):
        if name not in boxes or draft.time > boxes[name].time:
            boxes[name] = draft
    return boxes


def _part_view(status: ProblemStatus, part: Part, box: Draft | None) -> PartView:
    name, text = part.name, box.text if box else ""
    result = _shown_result(status, name)
    is_open = name in status.open_parts
    is_marked = result is not None and result.typed == text
    is_unsent = is_open and bool(text) and not is_marked and not status.already_stands(name, text)
    policy = status.progress.homework.assignment.policy
    return PartView(
        part=part,
        points=status.item.part_points(name),
        result=result,
        counted=status.progress.score.result.parts[name],
        is_open=is_open,
        attempts_left=status.progress.replay.left(name),
        text=text,
        is_unsent=is_unsent,
        preview=preview(status.item.problem, name, text, policy) if is_unsent else None,
    )


def _shown_result(status: ProblemStatus, name: str) -> PartResult | None:
    """Put the staff's credit and comment on the marks for the latest answer, which may not be the one that counts."""
    counted = status.progress.score.result.parts[name]
    latest = status.latest_marks.parts[name] if status.latest_marks else counted
    result = structs.replace(latest, comment=counted.comment)
    if counted.marked_credit is not None:
        result.marked_credit, result.credit = latest.credit, counted.credit
    has_content = result.status != "blank" or result.comment or result.marked_credit is not None
    return result if has_content else None


def _draft_key(status: ProblemStatus) -> str:
    """Name the browser's copy of the drafts, without giving away the link. New numbers get a new name."""
    reissued = work().issued.reissued.get(status.item.id)
    return hashlib.sha256(f"{g.token} {g.assignment} {status.item.id} {reissued}".encode()).hexdigest()[:16]
