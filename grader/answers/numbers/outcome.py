"""What reading an answer can come to, and the limits past which it is refused."""

from typing import Literal

import msgspec

# Each limit is far beyond any honest answer, and bounds the time and memory that one answer can take.
MAX_ANSWER_LENGTH = 300
MAX_NESTING = 20
MAX_EXPONENT = 400
MAX_UNIT_WORDS = 8


class Reading(msgspec.Struct, frozen=True, gc=False):
    """A typed answer as the grader understands it."""

    status: Literal["ok", "wrong_unit", "unreadable", "blank"]
    value: float | None = None
    """In the part's unit, and finite. None unless the status is ok."""
    message: str = ""
    """What could not be read and a form that works; or a remark on an answer that was read."""
    digits: str = ""
    """The significant digits as typed, when the answer is one plain number."""
    number: float | None = None
    """The number as typed, before its unit is converted."""


class Unreadable(Exception):
    """Why some text has no single reading, in words for the student."""


def two_readings(text: str, first: str, second: str) -> Unreadable:
    return Unreadable(f"'{text}' could mean {first} or {second}.")
