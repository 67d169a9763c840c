"""The sheets of an xlsx, xls or ods workbook, with every cell as the text that a person would have typed."""

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from slipmark.connectors import limits
from slipmark.connectors.sources import ZIP_MARK, check_member
from slipmark.connectors.tables.cell_formats import Formats, format_kind, ods_formats, xlsx_formats
from solvers.errors import SlipmarkError

_SPACE_ROUND_CELLS = re.compile(rb"(?<=>)\s++(?=</?table:(?:table-row|table-cell|covered-table-cell)\b)")


class Sheet(NamedTuple):
    name: str
    hidden: bool
    rows: list[list[str]]


def read_workbook(raw: bytes, decimal_mark: str) -> list[Sheet]:
    try:
        return list((_zipped_sheets if raw.startswith(ZIP_MARK) else _xls_sheets)(raw, decimal_mark))
    except (SlipmarkError, KeyboardInterrupt, SystemExit):
        raise
    # Three parsers meet a damaged file with errors of every kind, and calamine's panics are not even Exceptions.
    except BaseException:
        cause = "This is not a workbook that can be read: it may be damaged, or have a password."
        raise SlipmarkError(cause, "Save it again as xlsx or CSV.") from None


def _zipped_sheets(raw: bytes, mark: str) -> Iterator[Sheet]:
    formats = _formats(raw)
    with CalamineWorkbook.from_filelike(_without_indentation(raw)) as book:
        for each in book.sheets_metadata:
            if each.typ == SheetTypeEnum.WorkSheet:
                values = book.get_sheet_by_name(each.name).to_python(skip_empty_area=False)
                rows = _rows(values, formats.get(each.name, {}), mark)
                yield Sheet(each.name, each.visible != SheetVisibleEnum.Visible, rows)


def _without_indentation(raw: bytes) -> io.BytesIO:
    """Remove the white space between an ods file's cells. Moodle writes it, as XML allows, and calamine refuses it."""
    with zipfile.ZipFile(io.BytesIO(raw)) as book:
        content = book.read("content.xml") if "content.xml" in book.namelist() else b""
        compact, count = _SPACE_ROUND_CELLS.subn(b"", content)
        if not count:
            return io.BytesIO(raw)
        with zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(book.namelist()):
                copy.writestr(name, compact if name == "content.xml" else book.read(name))
    stream.seek(0)
    return stream


def _xls_sheets(raw: bytes, mark: str) -> Iterator[Sheet]:
    """By xlrd, because a damaged xls can make calamine abort the whole process."""
    import xlrd  # type: ignore[import-untyped]

    book = xlrd.open_workbook(file_contents=raw, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    codes = {number: format_kind(each.format_str or "") for number, each in book.format_map.items()}
    kinds = [codes.get(style.format_key, "") for style in book.xf_list]
    for sheet in book.sheets():
        limits.check_extent(sheet.nrows, sheet.ncols)
        values = [sheet.row_values(row) for row in range(sheet.nrows)]
        formats: Formats = {}
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_DATE:
                    values[row][column] = xlrd.xldate_as_datetime(min(abs(cell.value), 2e6), book.datemode)
                elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                    values[row][column] = bool(cell.value)
                elif cell.ctype == xlrd.XL_CELL_ERROR:
                    formats[row, column] = xlrd.error_text_from_code.get(cell.value, "#ERROR")
                elif cell.ctype == xlrd.XL_CELL_NUMBER and kinds[cell.xf_index]:
                    formats[row, column] = kinds[cell.xf_index]
        yield Sheet(sheet.name, bool(sheet.visibility), _rows(values, formats, mark))


def _formats(raw: bytes) -> dict[str, Formats]:
    with zipfile.ZipFile(io.BytesIO(raw)) as book:
        for member in book.infolist():
            check_member(member, limits.MAX_UNPACKED_BYTES)
        if sum(member.file_size for member in book.infolist()) > limits.MAX_UNPACKED_BYTES:
            raise limits.too_large("bytes when unpacked", limits.MAX_UNPACKED_BYTES)
        # calamine does not stop at the declared sizes, so they are first shown to be true.
        if book.testzip() or not (formats := (ods_formats if "content.xml" in book.namelist() else xlsx_formats)(book)):
            raise zipfile.BadZipFile
        return formats


def _rows(values: Sequence[Sequence[object]], formats: Formats, mark: str) -> list[list[str]]:
    rows = [[value if isinstance(value, str) else _text(value, mark) for value in row] for row in values]
    for (row, column), kind in formats.items():
        if kind[0] in "#=":
            rows += [[] for _ in range(row + 1 - len(rows))]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = kind
        elif row < len(values) and column < len(values[row]) and type(value := values[row][column]) in (int, float):
            if kind == "%":
                rows[row][column] = f"{Decimal(repr(value)).scaleb(2).normalize():f}%".replace(".", mark)
            elif rows[row][column].isdigit():
                rows[row][column] = rows[row][column].zfill(len(kind))
    return rows


def _text(value: object, mark: str) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return repr(value).removesuffix(".0").replace(".", mark)
    if isinstance(value, datetime):
        # A time is stored as a fraction of a day, so 17:00:00 can come back as 16:59:59.999.
        return (min(value, datetime(9999, 1, 1)) + timedelta(milliseconds=500)).isoformat(" ", "seconds")
    return value.isoformat() if isinstance(value, date) else str(value)
