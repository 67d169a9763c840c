"""What a workbook shows and calamine does not report: percentages, padded numbers, errors and unworked formulas.

Read as bare values, 39.6% would be 0.396 and #NAME? would be a blank. The same pass measures each sheet, because
calamine allocates the whole rectangle that its cells span.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from slipmark.connectors.limits import MAX_TABLE_BYTES, check_extent, too_large

Formats = dict[tuple[int, int], str]
"""By row and column, from zero: `%`, a run of zeros, or the text of an error or a formula."""

_BUILT_IN = {"9": "%", "10": "%"}


def xlsx_formats(book: zipfile.ZipFile) -> dict[str, Formats]:
    """By sheet name."""
    members = {name.lower().replace("\\", "/"): name for name in book.namelist()}

    def elements(name: str, tag: str) -> list[Element]:
        if name not in members:
            return []
        with book.open(members[name]) as stream:
            return [element for found, element in _elements(stream) if found == tag]

    codes = {
        each.get("numFmtId"): format_kind(each.get("formatCode", "")) for each in elements("xl/styles.xml", "numFmt")
    }
    numbers = [style.get("numFmtId", "") for styles in elements("xl/styles.xml", "cellXfs") for style in styles]
    kinds = {str(at): codes.get(number, _BUILT_IN.get(number, "")) for at, number in enumerate(numbers)}
    links = {each.get("Id"): each.get("Target", "") for each in elements("xl/_rels/workbook.xml.rels", "Relationship")}
    shared = elements("xl/sharedstrings.xml", "sst")
    lengths = {str(at): sum(map(len, text.itertext())) for each in shared for at, text in enumerate(each)}
    for each in shared:
        check_extent(int(each.get("uniqueCount", 0)) // 100, 100)
    formats = {}
    for sheet in elements("xl/workbook.xml", "sheet"):
        target = links[_attributes(sheet)["id"]].lower()
        path = target if target.startswith("xl/") else posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")
        with book.open(members[path]) as stream:
            formats[sheet.get("name", "")] = _xlsx_sheet(stream, kinds, lengths)
    return formats


def _xlsx_sheet(stream: IO[bytes], kinds: dict[str, str], lengths: dict[str, int]) -> Formats:
    formats: Formats = {}
    row = height = width = characters = 0
    for tag, element in _elements(stream):
        if tag != "row":
            continue
        row, column = int(element.get("r", row + 1)), 0
        for cell in element:
            place = cell.get("r", "")
            letters = place.rstrip("0123456789")
            column = _column(letters) if letters else column + 1
            if len(cell):
                height, width = max(height, int(place[len(letters) :] or row)), max(width, column)
                characters += lengths.get(cell[0].text or "", 0) if cell.get("t") == "s" else 0
                if kind := _xlsx_fault(cell) or kinds.get(cell.get("s", "0")):
                    formats[row - 1, column - 1] = kind
        _check(height, width, characters)
        element.clear()
    return formats


def _xlsx_fault(cell: Element) -> str:
    if cell.get("t") == "e":
        return cell.findtext("{*}v") or "#ERROR"
    if cell[0].tag.endswith("}f") and cell.get("t") != "str" and not cell.findtext("{*}v"):
        return f"={cell[0].text or '?'}"
    return ""


def _column(letters: str) -> int:
    number = 0
    for letter in letters[:8].upper():
        number = 26 * number + ord(letter) - ord("@")
    return number


def ods_formats(book: zipfile.ZipFile) -> dict[str, Formats]:
    sheets: dict[str, Formats] = {}
    formats: Formats = {}
    row = width = characters = 0
    with book.open("content.xml") as stream:
        for tag, element in _elements(stream):
            if tag == "table":
                sheets[_attributes(element).get("name", "")], formats, row, width = formats, {}, 0, 0
            elif tag == "table-row":
                rows = range(row, row + max(1, int(_attributes(element).get("number-rows-repeated", 1))))
                for columns, kind, length in _ods_cells(element):
                    width = max(width, columns.stop)
                    characters += len(rows) * len(columns) * length
                    _check(rows.stop, width, characters)
                    if kind:
                        formats.update(((down, across), kind) for down in rows for across in columns)
                row = rows.stop
                element.clear()
    return sheets


def _ods_cells(row: Element) -> Iterator[tuple[range, str, int]]:
    """Each cell that holds something: its columns, its format and the length of its text."""
    columns = range(0)
    for cell in row:
        attributes = _attributes(cell)
        columns = range(columns.stop, columns.stop + max(1, int(attributes.get("number-columns-repeated", 1))))
        shown, kind = "".join(cell.itertext()).strip(), attributes.get("value-type")
        spaces = (int(_attributes(each).get("c", 1)) for each in cell.iterfind(".//{*}s"))
        length = len(shown) + sum(map(abs, spaces))
        if kind == "error":
            yield columns, f"#{shown.lstrip('#')}", length
        elif kind == "float" and re.fullmatch(r"0\d+", shown):
            yield columns, "0" * len(shown), length
        elif kind or len(cell) or "formula" in attributes:
            yield columns, "%" if kind == "percentage" else "", length


def _check(rows: int, columns: int, characters: int) -> None:
    """A text that is stored once is copied into every cell that repeats it."""
    check_extent(rows, columns)
    if characters > MAX_TABLE_BYTES:
        raise too_large("characters", MAX_TABLE_BYTES)


def format_kind(code: str) -> str:
    """A percent sign in quotes or after a backslash is only a label, and scales nothing."""
    without_labels = re.sub(r'"[^"]*"|[\\_*].', "", code[:255])
    if "%" in without_labels:
        return "%"
    return code if re.fullmatch("00+", code) else ""


def _elements(stream: IO[bytes]) -> Iterator[tuple[str, Element]]:
    for _, element in iterparse(stream):
        yield element.tag.rpartition("}")[2], element


def _attributes(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in element.items()}
