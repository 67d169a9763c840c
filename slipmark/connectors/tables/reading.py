"""A CSV, a TSV or a workbook as tables of text: a header, and the rows below it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from grader.notices import Notice
from reports.exports.spreadsheets import unguarded
from slipmark.connectors import limits
from slipmark.connectors.sources import ZIP_MARK
from slipmark.connectors.tables.decoding import decode
from solvers.errors import SlipmarkError

WORKBOOK_MARKS = (ZIP_MARK, b"\xd0\xcf\x11\xe0")
HEADER_SEARCH_ROWS = 50

Recognise = Callable[[str], int]
"""How surely a cell is a column's title: 0, 1 or 2."""

_DELIMITERS = ",;\t|"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_UNREADABLE = ["\0"]


@dataclass(frozen=True)
class Spreadsheet:
    file: str
    header: list[str]
    header_row: int
    rows: list[tuple[int, list[str]]]
    """Each row that is not empty, as wide as the header, with the number that a spreadsheet would show."""
    faults: list[Notice]
    """Rows that are left out, because their cells cannot be told apart."""
    delimiter: str = ""
    """Empty for a workbook."""


def read_tables(
    raw: bytes, file: str, recognise: Recognise, decimal_mark: str | None = None
) -> tuple[list[Spreadsheet], list[Notice]]:
    """The content decides the format, since Blackboard's `.xls` is text and a renamed workbook is still one."""
    try:
        if raw.startswith(WORKBOOK_MARKS):
            return _sheets(raw, file, recognise, decimal_mark or ".")
        text, notices = decode(raw, file)
        return ([_text_table(text, file, recognise)] if re.search(r'[^\s,;"]', text) else []), notices
    except SlipmarkError as error:
        error.file = file
        raise


def _sheets(raw: bytes, file: str, recognise: Recognise, mark: str) -> tuple[list[Spreadsheet], list[Notice]]:
    from slipmark.connectors.tables.workbooks import read_workbook

    sheets = [sheet for sheet in read_workbook(raw, mark) if any(cell.strip() for row in sheet.rows for cell in row)]
    tables, notices = [], []
    for sheet in sheets:
        name = f"{file}[{sheet.name}]" if sheets[1:] else file
        if sheet.hidden:
            notices.append(Notice("skipped-sheet", "This sheet is hidden, and was not read.", name))
        else:
            width = max(map(len, sheet.rows))
            tables.append(_table([row + [""] * (width - len(row)) for row in sheet.rows], name, recognise))
    return tables, notices


def _text_table(text: str, file: str, recognise: Recognise) -> Spreadsheet:
    if re.match(r"\s*<(!doctype|html|\?xml|table)", text, re.IGNORECASE):
        raise SlipmarkError("This is a web page or XML, not a table.", "Open it in a spreadsheet and save it as CSV.")
    if max(text.count("\n"), text.count("\r")) > limits.MAX_TABLE_ROWS:
        raise limits.too_large("rows", limits.MAX_TABLE_ROWS)
    declared = _SEPARATOR_LINE.match(text)
    text = text[declared.end() :] if declared else text
    delimiter = declared[1] if declared and declared[1] != '"' else _delimiter(text, recognise)
    if text.count(delimiter) > limits.MAX_TABLE_CELLS:
        raise limits.too_large("cells", limits.MAX_TABLE_CELLS)
    return _table(list(_records(text, delimiter)), file, recognise, delimiter)


def _delimiter(text: str, recognise: Recognise) -> str:
    """The one that gives the best header. Counting them would be misled by decimal commas."""

    def merit(delimiter: str) -> tuple[int, int]:
        rows = list(islice(_records(text[:500_000], delimiter), HEADER_SEARCH_ROWS))
        at, score = _header(rows, recognise)
        return score, len(rows[at]) if rows else 0

    return max([each for each in _DELIMITERS if each in text] or ",", key=merit)


def _records(text: str, delimiter: str) -> Iterator[list[str]]:
    """A quotation mark that is never closed costs its own line, and not the rest of the file."""
    lines = io.StringIO(text, newline="").readlines()
    done = reread = 0
    while done < len(lines):
        start = done
        rest = map(lines.__getitem__, range(start, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=delimiter != " ", strict=True)
        try:
            for row in reader:
                done = start + reader.line_num
                yield row
        except csv.Error:
            reread += start + reader.line_num - done
            if reread > 10 * len(lines) + 10_000:
                cause = "Its quotation marks do not pair up."
                raise SlipmarkError(cause, "Open it in a spreadsheet and save it again.", line=done + 1) from None
            yield _lone_record(lines[done].rstrip("\r\n"), delimiter)
            done += 1


def _lone_record(line: str, delimiter: str) -> list[str]:
    quote = None if line.count('"') % 2 else '"'
    try:
        row = next(csv.reader([line], delimiter=delimiter, skipinitialspace=delimiter != " ", quotechar=quote))
    except csv.Error:
        return _UNREADABLE
    return [cell.removeprefix('"').removesuffix('"') if cell.startswith('"') else cell for cell in row]


def _header(rows: Sequence[list[str]], recognise: Recognise) -> tuple[int, int]:
    """The place and score of the row that reads most like titles. The first wins a tie."""
    top = rows[:HEADER_SEARCH_ROWS]
    scores = [(sum(map(recognise, row[: limits.MAX_TABLE_COLUMNS])), sum(map(bool, row[:2]))) for row in top]
    best = max(scores, default=(0, 0))
    return scores.index(best) if scores else 0, best[0]


def _table(records: list[list[str]], file: str, recognise: Recognise, delimiter: str = "") -> Spreadsheet:
    at, _ = _header(records, recognise)
    header = _cleaned(records[at])
    width = len(header)
    limits.check_extent(sum(map(any, records)), width)
    usual = Counter(len(each) for each in records[at + 1 :] if any(each)).most_common(1)
    rows, faults = [], []
    for number, record in enumerate(islice(records, at + 1, None), at + 2):
        cells = _cleaned(record)
        if not any(cells) or cells == header or cells[0] == "```":
            continue
        if record is _UNREADABLE:
            faults.append(Notice("unreadable-row", "A cell is far too long. Shorten it.", file, number))
        elif len(cells) > width and (any(cells[width:]) or (len(cells) != usual[0][0] and _split(cells, delimiter))):
            message = (
                f"The row that starts “{cells[0][:40]}” has {len(cells)} cells under {width} titles, and was left out. "
                f"Put quotation marks round any cell that holds “{delimiter}”."
            )
            faults.append(Notice("unreadable-row", message, file, number))
        else:
            rows.append((number, cells if len(cells) == width else (cells + [""] * width)[:width]))
    return Spreadsheet(file, header, at + 1, rows, faults, delimiter)


def _split(cells: list[str], delimiter: str) -> bool:
    """Whether a decimal comma may have cut a number in two, pushing a blank off the end of the row."""
    return delimiter == "," and bool(re.search(r",-?\d+,\d", ",".join(cells)))


def _cleaned(record: Iterable[str]) -> list[str]:
    cells = list(map(str.strip, record))
    joined = "".join(cells)
    if "'" in joined or '="' in joined:
        # `="007"` is how some exports keep a spreadsheet from eating zeros.
        return [unguarded(re.sub(r'^="([^"]*)"$', r"\1", cell)).strip() for cell in cells]
    return cells
