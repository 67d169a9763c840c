"""A whole answer: a quantity, perhaps named, perhaps restated, perhaps after its working.

answer   = {(label | working | quantity) "="} quantity ["(" quantity ")"]
quantity = arithmetic [unit] | number unit {number unit}
"""

import re
from math import ceil, inf, isclose, isfinite

from grader.answers.numbers.arithmetic import leading_number
from grader.answers.numbers.characters import plain_text
from grader.answers.numbers.conversion import conversion
from grader.answers.numbers.products import number_and_unit
from grader.answers.numbers.wording import bare
from grader.answers.reading import MAX_ANSWER_LENGTH, Reading, Unreadable, two_readings
from solvers.units import registry as units

AGREEMENT = 0.005
"""How far apart two statements of one answer may be, beyond the rounding of their last digits."""

_PIECE = r"""(\d+(?:[.,]\d+)?(?: \d+/\d+)?) ?([A-Za-z]+\.?|[°'"])"""
_PIECES = re.compile(rf"-?{_PIECE}(?:(?:,? | and |-)?{_PIECE}){{1,2}}")
_EQUALS = re.compile(
    r"=>|->|=+|,? (?:say|so use|use) (?=\d)|(?<=[^\d\s]) ?:(?!=)-?(?= )|(?<=[^\d\s]) ?:|(?<=\w) ?~|(?<=[A-Za-z_]\d):"
)
_RESTATED = re.compile(
    r"(.*[^-+*/^x×·( ]) \((?:=|~|or |i\.e\.,? )? ?(-?\d[^()]* ?[^\d() ]\d?)\)|(.+?),? (?:or|i\.e\.,?) (.+)"
)


def read_statement(text: str, unit: str, decimal_mark: str | None) -> Reading:
    try:
        if len(text) > MAX_ANSWER_LENGTH and len(text := text.strip()) > MAX_ANSWER_LENGTH:
            raise Unreadable(f"It is longer than {MAX_ANSWER_LENGTH} characters.")
        plain = plain_text(text)
        if not plain:
            return Reading("blank")
        return _chain(bare(plain[: 4 * MAX_ANSWER_LENGTH]), unit, decimal_mark)
    except Unreadable as refusal:
        return Reading("unreadable", message=str(refusal))


def unit_after_a_number(rest: str) -> str | None:
    """The text after a plain number as plain text, if all of it can only be a unit. Any number will do, so it is 7."""
    text = bare(plain_text(f"7{rest}"))
    try:
        number = leading_number(text, None)
    except Unreadable:
        return None
    says_more = "±" in rest or "+" in rest or _EQUALS.search(text) or _RESTATED.fullmatch(text) or _pieces(text)
    is_arithmetic = (number.value, number.digits) != (7, "7")
    may_be_exponent = re.match(r" ?[eEdDxX]\W*\d", rest)
    return None if says_more or is_arithmetic or may_be_exponent else number.rest


def _chain(text: str, unit: str, decimal_mark: str | None) -> Reading:
    """Read `T = F*r = 225 N·m`. The last term is the answer; each earlier one is a name, working or the same value."""
    *links, last = (each.strip() for each in _EQUALS.split(text))
    if not links:
        return _restated(text, unit, decimal_mark)
    if re.search(r"[<>≤≥≠]|!=", re.sub("[=-]>", "", text)):
        raise Unreadable("It is an inequality.")
    last = _with_unit_of_label(links[0], bare(last), unit, decimal_mark)
    answer = best = _restated(last, unit, decimal_mark)
    for at, link in enumerate(links if answer.status == "ok" else ()):
        try:
            earlier = _quantity(bare(link), unit, decimal_mark)
        except Unreadable:
            earlier = Reading("unreadable")
        if earlier.status != "ok":
            if not _is_working(link, first=at == 0):
                raise Unreadable("It gives more than one answer.")
        elif not _agree(earlier, answer) and not _leads_to(earlier, answer, unit):
            raise two_readings(text, link, last)
        elif earlier.digits and not _converted(earlier) and _agree(earlier, answer) and _converted(answer):
            # A restatement in another unit only adds a rounding error.
            best = earlier
    return best


def _converted(reading: Reading) -> bool:
    return reading.value != reading.number


def _with_unit_of_label(label: str, text: str, unit: str, decimal_mark: str | None) -> str:
    """`T (kN·m) = 0.24` gives its unit on the left."""
    named = re.search(r"(?:\((?:in )?([^()]+)\)| in (.+))$", label)
    if named and not re.search(r"_\([^()]*\)$", label):
        typed = named[1] or named[2]
        if conversion(typed, unit).status == "ok" and not leading_number(text, decimal_mark).rest:
            return f"{text} {typed}"
    return text


def _is_working(link: str, first: bool) -> bool:
    """Whether a link is a name or a calculation, and not another answer followed by the next one's name."""
    if not re.search(r"(?<![\w(^])\d", link) or (first and not re.match(r"[-+(]?\d", link)):
        return True
    listed = re.search(r"[,;] |[,;]\D|\b(?:or|and)\b", link)
    return not listed and bool(re.search(r"[-+*/x×·] ?[(\d]|\d ?[*/×·] ?\w|\)|\dpi", re.sub(r"\^\S+", "", link)))


def _agree(first: Reading, second: Reading) -> bool:
    """Whether two readings are one value, to the digits that each was rounded to."""
    values = (first.value or 0.0, second.value or 0.0)
    rounding = (abs(each.value or 0) * 0.5 / float(each.digits) for each in (first, second) if each.digits.strip("0"))
    return isclose(*values, rel_tol=AGREEMENT, abs_tol=max(rounding, default=0.0) * (1 + 1e-9))


def _leads_to(earlier: Reading, answer: Reading, unit: str) -> bool:
    """Whether an earlier bare number is the answer in the answer's own unit, or is a count before rounding up."""
    if _converted(earlier):
        return False
    rounded_up = not unit and ceil(earlier.value or 0) == answer.value
    return rounded_up or _agree(earlier, Reading("ok", answer.number, digits=answer.digits))


def _restated(text: str, unit: str, decimal_mark: str | None) -> Reading:
    """`235.6 N·m (0.2356 kN·m)` is one answer, and `235 or 240` is two."""
    found = _RESTATED.fullmatch(text)
    if not found or re.match(r"1 ?/", found[2] or ""):
        return _quantity_or_product(text, unit, decimal_mark)
    texts = [bare(each) for each in found.groups() if each]
    first, second = (_quantity(each, unit, decimal_mark) for each in texts)
    if first.status != "ok":
        return first
    converted = first.number != second.number and (_converted(first) or _converted(second))
    if second.status != "ok" or not (first.value == second.value or (converted and _agree(first, second))):
        raise two_readings(text, *texts)
    return first


def _quantity_or_product(text: str, unit: str, decimal_mark: str | None) -> Reading:
    """Read a number and its unit, or failing that a product with units inside it."""
    try:
        reading = _quantity(text, unit, decimal_mark)
    except Unreadable as refusal:
        reading = Reading("unreadable", message=str(refusal))
    if reading.status == "unreadable" and (parted := number_and_unit(text, decimal_mark)):
        number, typed_unit = parted
        found = conversion(typed_unit, unit)
        if found.status == "ok" and not found.shift and (typed_unit or not unit) and isfinite(number * found.scale):
            return Reading("ok", number * found.scale, number=number)
    return reading


def _quantity(text: str, unit: str, decimal_mark: str | None) -> Reading:
    if not unit and re.fullmatch(r"[\d.,]+ ?(?::|to) ?1|1 ?: ?[\d.,]+|\d+ ?: ?\d+", text):
        text = re.sub(":|to", "/", text)
    if (pieces := _pieces(text)) and (total := _sum_of_pieces(pieces, unit, decimal_mark)):
        return total
    number = leading_number(text, decimal_mark)
    found = conversion(number.rest, unit)
    if found.status != "ok":
        return Reading(found.status, None, found.message, "", number.value)
    value = number.value * found.scale + found.shift
    if not isfinite(value):
        raise Unreadable("The number is too large.")
    return Reading("ok", value, "", number.digits, number.value)


def _pieces(text: str) -> str:
    """The text if it is several numbers with a unit each. The last unit of 5'3 and 30°15 goes unsaid."""
    if unsaid := re.fullmatch(r"-?\d+ ?(?:(°) ?|' ?|(?:ft|feet|foot) )\d\d?", text):
        return text + ("'" if unsaid[1] else '"')
    return text if _PIECES.fullmatch(text) else ""


def _sum_of_pieces(text: str, unit: str, decimal_mark: str | None) -> Reading | None:
    """`5' 3"`, `30°15'` or `2 min 30 s`: each piece is less than one of the unit before it."""
    pieces = re.findall(_PIECE, text)
    if any(name.lower() in ("e", "x") for _, name in pieces):
        return None
    total, room = 0.0, inf
    for numeral, name in pieces:
        if room < inf and units.unit(unit).dimension == units.DIMENSIONLESS:
            name = {"m": "'", "s": '"'}.get(name[0], name)
        found = conversion(name, unit)
        number = leading_number(numeral, decimal_mark).value
        if found.status != "ok" or found.shift or max(number, 1) * found.scale >= room * (1 - 1e-9):
            return None
        total, room = total + number * found.scale, found.scale
    total *= -1 if text.startswith("-") else 1
    return Reading("ok", total, number=total) if isfinite(total) else None
