"""CSV that a spreadsheet opens without running anything in it."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

_SIGNS = "=+\\-@＝＋－＠"
_FORMULA = re.compile(rf"'*(?:\s*[{_SIGNS}]|[\t\r])")
# A number, then a space and a name, is no formula's syntax. No bracket may follow a name, as a function's would.
_NEGATIVE_QUANTITY = re.compile(
    r"-\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?(?: (?:[^\W\d]|[%°]|1/)(?:[\w*/^.°·)-]|(?<=[*/])\()*)?"
)


def csv_text(rows: Iterable[Sequence[str | float | None]], *, quote_all: bool = False) -> str:
    """None is an empty cell. Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    stream = io.StringIO()
    writer = csv.writer(stream, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL)
    writer.writerows(map(_cell, row) for row in rows)
    return stream.getvalue()


def unguarded(text: str) -> str:
    """A cell's text as it was before `csv_text` wrote it."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def _cell(value: str | float | None) -> str:
    if isinstance(value, str):
        is_harmless = value == "-" or not _FORMULA.match(value) or _NEGATIVE_QUANTITY.fullmatch(value)
        return value if is_harmless else f"'{value}"
    return "" if value is None else f"{value + 0.0:.15g}"
