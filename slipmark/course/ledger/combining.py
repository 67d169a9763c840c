"""The attempt that the web pages show as counting."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from bank.homework.schedule import Schedule
from grader.results import Result


class Marked(NamedTuple):
    number: int
    time: datetime | None
    result: Result


def counting(schedule: Schedule, student: str, ordered: Sequence[Marked]) -> Marked:
    if schedule.repeats == "best":
        return max(ordered, key=lambda each: round(each.result.score * (1 - schedule.penalty(student, each.time)), 9))
    return ordered[0 if schedule.repeats == "first" else -1]
