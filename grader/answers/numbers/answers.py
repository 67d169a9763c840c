"""An answer with no word for its sign. Most are a plain number and its unit, and the rest go to `statements`.

That module compiles many patterns, so it is imported only for an answer that needs it.
"""

import re
from functools import lru_cache

from grader.answers.numbers.conversion import Conversion, conversion
from grader.answers.numbers.numerals import significant
from grader.answers.numbers.unit_grammar import is_in_symbols
from grader.answers.reading import Reading
from solvers.units import registry as units

_BLANK = Reading("blank", message="Nothing was typed.")
_COMMON = re.compile(
    r"(-?([0-9]{1,20}(?:[.,][0-9]{1,20})?)(?:[eE][-+]?[0-9]{1,2})?)( 1/[a-z]{1,3}| ?[A-Za-z°%µμΩ].{0,40})?"
).fullmatch


def read_unsigned(text: str, unit: str, decimal_mark: str | None) -> Reading:
    """Read an answer that has no word for its sign."""
    return read_common(text, unit, decimal_mark) or _read_in_full(text, unit, decimal_mark)


def read_common(text: str, unit: str, decimal_mark: str | None) -> Reading | None:
    """Read what nearly every answer is: a blank, or one plain number with or without a unit. Give None for the rest."""
    common = _COMMON(text)
    if not common:
        return None if text else _BLANK
    written, numeral, rest = common.groups("")
    found = _conversion_after_a_number(rest, unit)
    if not found:
        return None
    if "," in numeral or decimal_mark == ",":
        may_group_thousands = numeral[-4:-3] in (",", ".") and numeral[-4] != decimal_mark
        if may_group_thousands:
            return None
        written, numeral = written.replace(",", "."), numeral.replace(",", ".")
    number = float(written)
    status, scale, shift, message = found
    if message:
        return Reading(status, None, _with_example(message, unit, decimal_mark), "", number)
    return Reading("ok", number * scale + shift, "", significant(numeral), number)


@lru_cache(maxsize=8192)
def _conversion_after_a_number(rest: str, unit: str) -> Conversion | None:
    """Convert the text after a plain number, if all of it is a unit."""
    typed: str | None = rest.strip(" ")
    if typed and not is_in_symbols(typed):
        from grader.answers.numbers.statements import unit_after_a_number

        typed = unit_after_a_number(rest)
    found = None if typed is None else conversion(typed, unit)
    return found if found and found.status != "unreadable" else None


def _read_in_full(text: str, unit: str, decimal_mark: str | None) -> Reading:
    from grader.answers.numbers.statements import read_statement

    reading = read_statement(text, unit, decimal_mark)
    if reading.status == "ok":
        return reading
    if reading.status == "blank":
        return _BLANK
    return Reading(reading.status, None, _with_example(reading.message, unit, decimal_mark), "", reading.number)


def _with_example(message: str, unit: str, decimal_mark: str | None) -> str:
    example = f"{'12,5' if decimal_mark == ',' else '12.5'} {units.unit(unit).pretty}".strip()
    return f"{message} Write one number, like {example}."
