"""What reading an answer can come to, and the limits past which it is refused."""

from typing import Literal

import msgspec

from solvers.formulas.grammar import Formula

# Each limit is far beyond any honest answer, and bounds the time and memory that one answer can take.
MAX_ANSWER_LENGTH = 300
MAX_NESTING = 20
MAX_EXPONENT = 400
MAX_UNIT_WORDS = 8


class Reading(msgspec.Struct, frozen=True, gc=False, repr_omit_defaults=True):
    """A typed answer as the grader understands it."""

    status: Literal["ok", "wrong_unit", "unreadable", "blank"]
    value: float | None = None
    """In the part's unit, and finite. None unless the status is ok. A formula has none until it is settled."""
    message: str = ""
    """What could not be read and a form that works; or a remark on an answer that was read."""
    digits: str = ""
    """The significant digits as typed, when the answer is one plain number."""
    number: float | None = None
    """The number as typed, before its unit is converted."""
    formula: Formula | None = None
    """A typed formula, over the names of the part's terms."""
    other_formulas: tuple[Formula, ...] = ()
    """What else the same text could mean, such as (ω/2)π for `ω/2π`."""
    right: bool | None = None
    """The verdict, once settled, where comparing `value` with the key would not give it."""


class Unreadable(Exception):
    """Why some text has no single reading, in words for the student."""


def two_readings(text: str, first: str, second: str) -> Unreadable:
    return Unreadable(f"'{text}' could mean {first} or {second}.")
