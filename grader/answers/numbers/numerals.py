"""One written number: which of its marks group the digits, and which is the decimal mark."""

import re

from grader.answers.reading import Unreadable, two_readings

NUMERAL = (
    r"(?:[1-9]\d{0,2}(?:[ '_]\d{3}(?!\d))+|\d+|(?=[.,]\d))"
    r"(?:[.,](?:\d{3} )+\d{1,4}(?![\d/]|[.,]\d| ?\^)|(?:[.,]\d+)+|\.(?![.\d]))?"
)
"""Digits and their marks. Spaces and apostrophes belong to it only between groups of three."""

# In thousands, or in the Indian lakhs and crores.
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}")


def decimal(numeral: str, decimal_mark: str | None) -> str:
    """The numeral as `float` reads it: no grouping, and a point for its decimal mark."""
    text = numeral.replace(" ", "").replace("'", "").replace("_", "")
    marks = text.count(",") + text.count(".")
    if marks == 0:
        return text
    grouped = _GROUPED.fullmatch(text.replace(".", ","))
    if marks == 1:
        if not grouped or text != numeral:
            return text.replace(",", ".")
        return _thousands_or_decimals(text, decimal_mark)
    if grouped and ("," not in text or "." not in text):
        return re.sub("[.,]", "", text)
    last = max(text.rfind(","), text.rfind("."))
    whole = text[:last]
    if text[last] in whole or not _GROUPED.fullmatch(whole.replace(".", ",")):
        raise Unreadable(f"'{numeral}' is not one number: check its points and commas.")
    return f"{re.sub('[.,]', '', whole)}.{text[last + 1 :]}"


def _thousands_or_decimals(text: str, decimal_mark: str | None) -> str:
    """A number such as 61,693, which only the assignment's decimal mark can settle."""
    thousands, decimals = text[:-4] + text[-3:], text.replace(",", ".")
    if decimal_mark is None and "," in text:
        raise two_readings(text, thousands, decimals)
    return decimals if text[-4] == (decimal_mark or ".") else thousands


def significant(number: str) -> str:
    """The significant digits of a decimal, as typed: `0.02350` has `2350`."""
    return number.replace(".", "").lstrip("0") or "0"
