"""Arithmetic with units inside it, such as `(15*kN)/(pi*mm^2)`, parted into one number and one unit."""

import math
import re

from grader.answers.numbers.arithmetic import leading_number
from grader.answers.reading import Unreadable

_NUMBER = r"(?:\d+(?:[.,]\d+)?|\.\d+)(?:[eE][-+]?\d+)?"
_WORD = r"(?<![^\W\d])(?!(?:pi|sqrt|cbrt|exp|ln|log|[eE]|x)(?![^\W\d]))[^\W\d]+"
_QUANTITY = re.compile(rf"(?<![\d.,^])({_NUMBER}) ?({_WORD}(?:\^-?\d+)?)")
_SUM = re.compile(r"(?<=[\w)])(?<!\d[eE]) ?[-+]")
_TRIAL_SIZES = (2, 3)
"""Each unit is given two sizes. If the value goes as one power of both, the unit is a factor to that power."""


def number_and_unit(text: str, decimal_mark: str | None) -> tuple[float, str] | None:
    """Work out a product of numbers and units. It is None for any other text."""
    words = list(dict.fromkeys(re.findall(_WORD, text)))
    is_product = re.search(r"[*×/]", text) and re.search(r"\d", text) and not _SUM.search(text)
    if not (words and is_product):
        return None
    text = _QUANTITY.sub(r"(\1*\2)", text).replace("·", "*")

    def value(sizes: dict[str, int]) -> float:
        number = leading_number(re.sub(_WORD, lambda word: f"({sizes.get(word[0], 1)})", text), decimal_mark)
        return math.nan if number.rest else number.value

    try:
        number = value({})
        powers = {word: [math.log(value({word: size}) / number, size) for size in _TRIAL_SIZES] for word in words}
    except (Unreadable, ValueError, ZeroDivisionError):
        return None
    if not all(_are_one_whole_number(*found) for found in powers.values()):
        return None
    return number, "*".join(f"{word}^{round(found[0])}" for word, found in powers.items() if round(found[0]))


def _are_one_whole_number(first: float, second: float) -> bool:
    is_finite = math.isfinite(first + second)
    return is_finite and all(math.isclose(each, round(first), abs_tol=1e-9) for each in (first, second))
