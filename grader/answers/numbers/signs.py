"""An answer with its sign. Few have a word for it, so `sign_words` is imported only for those that may."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from grader.answers.numbers.answers import read_unsigned
from grader.answers.numbers.numerals import implied_mark
from grader.answers.reading import MAX_ANSWER_LENGTH, Reading

if TYPE_CHECKING:
    from grader.answers.numbers.sign_words import Convention


def read_answer(text: str, unit: str, decimal_mark: str | None = None) -> Reading:
    """Read what a student typed for a part that asks for `unit`, an author's unit or "" for a pure number.

    `decimal_mark` is "." or "," if the assignment sets one. No text raises.
    """
    return read_signed(text, unit, decimal_mark, None)


def read_signed(
    text: str, unit: str, decimal_mark: str | None, find_convention: Callable[[], "Convention"] | None
) -> Reading:
    """Read an answer, and give it the sign that a word before or after the number calls for."""
    decimal_mark = decimal_mark or implied_mark(text)
    whole = read_unsigned(text, unit, decimal_mark)
    is_plain = whole.status == "blank" or (whole.status == "ok" and text.lstrip()[0] in "0123456789-")
    if is_plain or len(text.strip()) > MAX_ANSWER_LENGTH:
        return whole
    from grader.answers.numbers.sign_words import Convention, with_sign_word

    return with_sign_word(whole, text, unit, decimal_mark, find_convention() if find_convention else Convention())
