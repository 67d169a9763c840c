"""Large pure numbers: a life in cycles or in millions of revolutions, or a sum of money."""

import re
from collections.abc import Callable

from msgspec.structs import replace

from grader.answers.reading import Reading
from solvers.units.registry import CURRENCY

_MILLION = 1e6
_ASKS_MILLIONS = re.compile(r"(?i)\b(?:in|how many) millions?\b")
_COUNTED = r"(?i:rev(?:olution)?s?|cycles?)\b"
_MILLION_WORD = r"(?:M|(?i:millions?(?: of)?|mill?|mn|mio))\.?"
_MULTIPLES = (
    (rf"(?<=\d)\s*{_MILLION_WORD}\s*(?={_COUNTED})", " million "),
    (rf"(?<=\d)\s*[kK]\s*(?={_COUNTED})", " thousand "),
)
_MILLIONS_AS_UNIT = rf"(?<=\d)\s*\(?(?:{_MILLION_WORD}\s*(?:{_COUNTED})?|(?i:mr|m ?revs?))\.?\)?\s*$"
"""A lone `m` is still a metre."""
_SAYS_MILLION = r"(?i)\d\s*millions?\b[^=]*$"
_SHOWS_ITS_SCALE = r"(?i)rev|cycle|e\+?0?6\b|10\s*(?:\^|\*\*)\s*[({]?6|10⁶"
_ASKS_A_SCALE = r"(?i)thousand|illion|lakh|crore|\bcents\b|pence"


def asks_millions(ask: str) -> bool:
    return bool(_ASKS_MILLIONS.search(ask))


def read_pure_number(text: str, ask: str, read: Callable[[str], Reading]) -> Reading:
    """Read the answer to a part that has no unit. `80 kcycles` is 80,000.

    If the part asks for millions, `57 Mrev`, `57 million`, `57e6` and `5.7e7 rev` are all 57, but `57000000` is not.
    """
    text = _without_currency(text, ask)
    in_millions = asks_millions(ask)
    if in_millions and (said := re.search(_MILLIONS_AS_UNIT, text)):
        # As the part's own unit it may end a line of working: (C/P)^3 = 57 million rev.
        bare = read(text[: said.start()])
        if bare.status == "ok":
            return bare
    if "rev" in text.lower() or "cycle" in text.lower():
        for short, word in _MULTIPLES:
            text = re.sub(short, word, text)
    reading = read(text)
    if in_millions and reading.status == "ok":
        value = reading.value or 0.0
        if re.search(_SAYS_MILLION, text) or (value >= _MILLION and re.search(_SHOWS_ITS_SCALE, text)):
            return replace(reading, value=value / _MILLION, number=value / _MILLION)
    return reading


def _without_currency(text: str, ask: str) -> str:
    """`$48,500` and `48500 dollars` are 48500. Two dollar signs are LaTeX, and a sum in thousands is left to refuse."""
    is_bare_number = not text.strip("0123456789.-")
    if is_bare_number or len(currencies := re.findall(CURRENCY, text)) != 1 or re.search(_ASKS_A_SCALE, ask):
        return text
    text = re.sub(rf"\\?(?:{CURRENCY})(?!\d)|(?<!\d)\\?(?:{CURRENCY})", "", text)
    # Where dollars and pounds are written, a comma before three digits is no decimal mark.
    if currencies[0].endswith(("$", "£")) or currencies[0].lower().startswith(("usd", "gbp", "dollar")):
        text = re.sub(r"(?<![\d.,])[1-9]\d{0,2}(?:,\d{3})+(?![\d,])", lambda number: number[0].replace(",", ""), text)
    return text
