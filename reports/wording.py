"""The words for marks, points and times, which every format shares."""

from datetime import datetime, tzinfo

from msgspec import Struct

from bank.problem import Part, Problem
from grader.results import WRONG_DIMENSION, PartResult, Status


class Badge(Struct, frozen=True):
    """How a verdict is shown."""

    sign: str
    word: str
    tone: str
    """`good`, `partial`, `bad` or `none`."""


VERDICTS: dict[Status, Badge] = {
    "correct": Badge("✓", "Correct", "good"),
    "follow_through": Badge("→", "Follows through", "partial"),
    "diagnosed": Badge("✗", "Mistake found", "bad"),
    "incorrect": Badge("✗", "Incorrect", "bad"),
    "wrong_unit": Badge("✗", "Wrong unit", "bad"),
    "unreadable": Badge("?", "Unreadable", "partial"),
    "blank": Badge("–", "No answer", "none"),
}


def verdict_of(result: PartResult) -> Badge:
    verdict = VERDICTS[result.status]
    is_formula = result.status == "wrong_unit" and result.feedback.startswith(WRONG_DIMENSION)
    return Badge(verdict.sign, "Wrong dimension", verdict.tone) if is_formula else verdict


def part_letters(problem: Problem) -> dict[str, str]:
    """What each part is called on paper: a to z, then aa, bb."""
    return {name: chr(ord("a") + at % 26) * (at // 26 + 1) for at, name in enumerate(problem.parts)}


def answer_form(part: Part) -> str:
    """Return the text after an answer line: the unit, or how to answer a choice."""
    if part.options:
        return "yes or no" if part.yes_or_no else "letter"
    if part.in_terms_of:
        return "formula"
    return "degrees" if part.unit.pretty == "°" else part.unit.pretty


def capitalised(text: str) -> str:
    """Capitalise the first letter alone, and only if it is a Latin one: μ must not become M."""
    return text[0].upper() + text[1:] if text[:1].isascii() and text else text


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def score_text(points: float) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")


def points_text(points: float) -> str:
    text = score_text(points)
    return "1 point" if text == "1" else f"{text} points"


def percent_text(share: float) -> str:
    return f"{score_text(round(100 * share, 1))}%"


def time_text(time: datetime | str, zone: tzinfo | None = None) -> str:
    """Write a time as `Thursday 4 March 2027, 17:00 GMT`. A time given as text must be ISO 8601."""
    time = datetime.fromisoformat(time) if isinstance(time, str) else time
    time = time.astimezone(zone) if zone and time.tzinfo else time
    return f"{time:%A} {time.day} {time:%B %Y, %H:%M %Z}".rstrip()
