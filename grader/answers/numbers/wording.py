"""The words and marks around an answer that do not change it: `about`, `Ans.`, `(3 s.f.)`, `± 2`."""

import re

_COUNTS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen "
    "eighteen nineteen twenty"
)
_HEDGES = r"about|around|roughly|nearly|approx(?:imately)?|exactly|say"
_QUANTITIES = (
    r"torque|moment|force|load|tension|power|energy|work|pressure|stress|speed|velocity|acceleration|time|mass|weight"
    r"|length|width|thickness|radius|dia(?:meter)?|area|angle|temperature|ratio|efficiency|resistance|current|voltage"
)
_OPENING = re.compile(
    rf"(?:[=~∴Ø⌀∠](?!>)|[1-9]\) |=>|->|:-?|'(?=[-\d])|\(?[a-h]\)(?= )|\((?:i+|iv|vi*)\)"
    rf"|(?:{_HEDGES}|ca|circa|final|ans(?:wer)?|result|so|hence|therefore|thus|it'?s|i got|i get|equals?(?: to)?)"
    r"(?![a-z_])[.,]?(?: ?:-?)?"
    rf"|(?:the )?(?:{_QUANTITIES})(?= [-+]?\d[^=]*$)"
    r"|(?!.*\b(?:not|than)\b)[a-z][a-z ,']* (?:is|are|equals|will be)\b) ?",
    re.IGNORECASE | re.ASCII,
)
_REMARKS = (
    rf"(?:(?:←|<-+) ?)?ans(?:wer)?|{_HEDGES}|only|each|total|required|needed|rounded(?: up| down| off)?"
    rf"|(?:of )?(?!tension)(?:{_QUANTITIES})"
    r"|(?:per|on each|each) (?:shoe|side|plate|collar|bolt|spring|belt|wheel|pad|surface)"
    r"|max(?:imum)?|minimum|rms|(?-i:dc|ac|DC|AC)"
    r"|(?:(?:correct |rounded )?to )?\d ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?"
    r"|significant (?:figures|digits)|decimal places?)"
)
_CLOSING = re.compile(rf"(?:(?:[ ,]|\.\.)(?:{_REMARKS})|\( ?(?:{_REMARKS})\.? ?\))$", re.IGNORECASE | re.ASCII)
_UNIT_OF_TWO_WORDS = re.compile(
    r"(?:horse power|(?:kg|gram|gramme|pound|lb)s? (?:force|mass))$", re.IGNORECASE | re.ASCII
)
_LONGEST_REMARK = 50
_PUNCTUATION = " .,;!?✓✔✅∎◀◄"
_UNCERTAINTY = re.compile(r"(?:(?<=\S) ?)(?:±|\+/-|\+-(?= )) ?\d*[.,]?\d+(?: ?%(?=$))?")
_WRAPPERS = (("(", ")"), ('"', '"'), ("'", "'"), ("**", "**"), ("*", "*"))


def bare(text: str) -> str:
    """Plain text without what only introduces it, wraps it or remarks on it."""
    before = None
    while text != before:
        before = text
        if opening := _OPENING.match(text):
            text = text[opening.end() :]
        text = text.rstrip(_PUNCTUATION)
        closing = _CLOSING.search(text, max(0, len(text) - _LONGEST_REMARK))
        if closing and not _UNIT_OF_TWO_WORDS.search(text):
            text = text[: closing.start()]
        text = _unwrapped(text.strip())
    text = re.sub(r"(?i)^(?:minus|negative) ", "-", _without_uncertainty(text))
    # In much of Europe 2,5.10³ and 2,5 10³ are products.
    text = re.sub(r"(?<=\d)(?:[. ]| times )(?=10 ?\^)", "×", text)
    first, space, rest = text.partition(" ")
    counts = _COUNTS.split()
    return f"{counts.index(first.lower())}{space}{rest}" if first.lower() in counts else text


def _unwrapped(text: str) -> str:
    for left, right in _WRAPPERS:
        inner = text[len(left) : -len(right)]
        if inner and text.startswith(left) and text.endswith(right) and _balanced(inner):
            return inner.strip()
    return text


def _balanced(text: str) -> bool:
    depth = 0
    for bracket in re.findall(r"[()]", text):
        depth += 1 if bracket == "(" else -1
        if depth < 0:
            return False
    return depth == 0


def _without_uncertainty(text: str) -> str:
    """`235 ± 2 N`, `(235 ± 2) N` and `235 N ± 2 N` all claim 235 N."""
    found = _UNCERTAINTY.search(text)
    if not found:
        return text
    value, after = text[: found.start()].strip(), text[found.end() :]
    if value[-1].isdigit() and not re.search(r"[^\d\s.,()eE+-]", value):
        # The % of 39.6 ± 0.5 % may be the unit, so it is left for the part's unit to settle.
        return text if found[0].endswith("%") else value + after
    return value if not after or value.endswith(after.strip()) else text
