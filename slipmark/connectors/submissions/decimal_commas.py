"""Answers such as `6,553` in a file that semicolons separate, whose other numbers show what the comma means."""

import re
from collections.abc import Iterable

from msgspec.structs import replace

from slipmark.connectors.records import Submission

_EITHER_WAY = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])")
_DECIMAL_COMMA = re.compile(r"(?<![\d.,])\d+,\d+(?![\d.,])")
_GROUPED_BY_POINTS = re.compile(r"(?<![\d.,])\d{1,3}(?:\.\d{3})+,\d+(?![\d.,])")
_DECIMAL_POINT = re.compile(r"\d\.\d")


def has_doubtful_comma(text: str) -> bool:
    """Tell whether the text holds a number such as 6,553, whose comma could be a decimal mark or group thousands."""
    return _EITHER_WAY.search(text) is not None


def with_decimal_commas(submissions: list[Submission]) -> tuple[list[Submission], int]:
    """Write a point for each doubtful comma that is shown to be a decimal mark, and count the answers changed.

    A student's own numbers decide where they can. Otherwise the whole file's must agree.
    """
    in_file = _uses_commas(text for each in submissions for text in each.answers.values())
    settled, count = [], 0
    for each in submissions:
        own = _uses_commas(each.answers.values())
        if own or (own is None and in_file):
            answers = {column: _EITHER_WAY.sub(r"\1.\2", text) for column, text in each.answers.items()}
            count += sum(answers[column] != text for column, text in each.answers.items())
            settled.append(replace(each, answers=answers))
        else:
            settled.append(each)
    return settled, count


def _uses_commas(texts: Iterable[str]) -> bool | None:
    """True if some numbers plainly have decimal commas and none has a point. None if no number shows either."""
    joined = _EITHER_WAY.sub("", "\n".join(texts))
    # The point in 6.535,12 groups thousands.
    joined, grouped = _GROUPED_BY_POINTS.subn("", joined)
    if _DECIMAL_POINT.search(joined):
        return False
    return True if grouped or _DECIMAL_COMMA.search(joined) else None
