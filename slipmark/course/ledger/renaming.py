"""Stored hand-ins after `generate --rename` or `--reissue`."""

from datetime import datetime

from msgspec.structs import replace

from slipmark.course.issuing.record import Issued
from slipmark.course.ledger.hand_ins import HandIn


def with_current_names(issued: Issued, hand_in: HandIn) -> HandIn:
    if not (issued.former_students or issued.former_columns):
        return hand_in
    answers = {issued.part_now(hand_in.problem, part): text for part, text in hand_in.answers.items()}
    student, problem = issued.student_now(hand_in.student), issued.problem_now(hand_in.problem)
    return replace(hand_in, student=student, problem=problem, answers=answers)


def still_current(issued: Issued, problem: str, time: datetime | None) -> bool:
    """Whether what was done at this time concerns the problem's present numbers."""
    reissued = issued.reissued.get(problem)
    return reissued is None or time is None or time >= reissued
