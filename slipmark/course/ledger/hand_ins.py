"""The hand-in: what every channel produces, and all that scoring knows of how work arrived."""

from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Literal

from msgspec import Struct

Source = Literal["file", "web", "gradescope"]
RefusedReason = Literal["", "late", "unreadable"]

_BEGINNING = datetime.min.replace(tzinfo=UTC)


class HandIn(Struct, frozen=True, omit_defaults=True, gc=False):
    """One student's typed answers to one problem."""

    assignment: str
    """The assignment's title when the work arrived."""
    student: str
    problem: str
    answers: dict[str, str]
    """By part, as typed. A part that is absent is blank."""
    time: datetime | None
    """With its zone. Work with no time counts as on time."""
    source: Source
    refused: RefusedReason = ""
    """Why it was kept but not taken. Scoring passes over it."""
    format_1: bool = False
    """It belongs to work stored in format 1, and must not score less than it did under that format's rules."""
    number: int = 0
    """Its row in the store, if it is stored. Those that staff uploaded count down from -1."""
    file: str = ""
    row: int | None = None
    lines: dict[str, int] | None = None
    """The line of each answer by `PROBLEM.PART`, where it is not `row`."""
    excused: bool = False
    """Staff accepted it after it was refused as late, so what it gains bears no penalty."""


def in_order(hand_ins: Iterable[HandIn], due: datetime | None) -> list[HandIn]:
    """Sort by time. A hand-in with no time follows those listed before it, but comes before any late one."""
    placed, latest = [], _BEGINNING
    for hand_in in hand_ins:
        if hand_in.time:
            # In UTC, because two times in one zone compare by the clock, even in the hour that the clock repeats.
            place = hand_in.time.astimezone(UTC)
            latest = max(latest, place)
        else:
            place = min(latest, due.astimezone(UTC)) if due else latest
        placed.append((place, hand_in))
    return [hand_in for _, hand_in in sorted(placed, key=lambda each: each[0])]
