"""One written number: which of its marks group the digits, and which is the decimal mark."""

import re

from grader.answers.reading import MAX_ANSWER_LENGTH, Unreadable, two_readings

NUMERAL = (
    r"(?:[1-9]\d{0,2}(?:[ '_]\d{3}(?!\d))+|\d+|(?=[.,]\d))"
    r"(?:[.,](?:\d{3} )+\d{1,4}(?![\d/]|[.,]\d| ?\^)|(?:[.,]\d+)+|\.(?![.\d]))?"
)
"""Digits and their marks. Spaces and apostrophes belong to it only between groups of three."""

# In thousands, or in the Indian lakhs and crores.
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}")
_DOUBTFUL = r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d|[.,]\d)"
_DECIMAL_POINT = r"(?<![\w.,])(?![1-9]\d{0,2}\.\d{3}(?!\d))\d[\d,]*\.\d+(?![\d^]|[.,]\d)|\d,\d{3},\d{3}"
_SCALED = r"(?i),\d{3} ?(?:e[-+]?\d|[x×*·] ?10(?!\d)|[a-z]+illion|thousand|[km](?:rev|cycle))"
"""Before a power of ten or a word such as million, three decimals are not absurd."""
_DECIMAL_COMMA = r"\d,(?:\d{1,2}|\d{4,})(?![\d,])|(?<![\d,])0,\d"


def implied_mark(text: str, *, counts: bool = False, whole: bool = False) -> str | None:
    """Give "." if the answer itself shows that a comma, such as that of 202,000, groups thousands.

    It does if another number in the answer has a decimal point, or if the decimals would be absurd: three zeros after
    three figures, thousandths of ten or more things that are counted, or any fraction in a `whole` number.
    """
    doubtful = re.findall(_DOUBTFUL, text) if "," in text and len(text) <= MAX_ANSWER_LENGTH else []
    if not doubtful or re.search(_DECIMAL_COMMA, text) or re.search(_SCALED, text):
        return None
    if re.search(_DECIMAL_POINT, text):
        return "."
    counts = counts or bool(re.search(r"(?i)\d ?(?:cycles|reversals)\.?\s*$", text))
    absurd = r"\d{3},000"
    if counts or whole:
        absurd = r"(?!\d,000).*" if whole else r"\d{2,3},\d{3}"
    return "." if any(re.fullmatch(absurd, each) for each in doubtful) and not re.search(r"\d\.\d", text) else None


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
