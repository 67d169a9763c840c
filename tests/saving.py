"""A small simulated class, and the ways in which people save its files."""

import csv
import io
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl

from slipmark.connectors.records import Student
from slipmark.connectors.submissions.reading import read_submissions

EXPORTS = Path(__file__).parent / "data" / "exports"
COLUMNS = ["beam.reaction", "beam.stress"]
CLASS = [
    Student("0071", "Student Één", "one", "one@example.edu"),
    Student("two", "Student O'Two", "two", "two@example.edu"),
    Student("0073", "Student Three", "three", "three@example.edu"),
]


def text_of(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue()


def zipped(members, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def xlsx(rows, formats=None, before=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, code in (formats or {}).items():
        book.active[cell].number_format = code
    if before:
        book.create_sheet("Notes", 0).append(before)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def ods(rows, after="", gap=""):
    """A cell that starts with `<` is taken as XML."""
    text = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    cells = (gap.join(each if each[:1] == "<" else text.format(escape(each)) for each in row) for row in rows)
    body = "".join(f"<table:table-row>{gap}{each}{gap}</table:table-row>{gap}" for each in cells) + after
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    content = (
        f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="Sheet1">'
        f"{body}</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content, "META-INF/manifest.xml": "<manifest/>"})


def _padded(rows):
    return [[f" {cell.upper()} " for cell in rows[0]], *([f" {cell}\xa0" for cell in row] for row in rows[1:])]


WAYS = {
    "clean.csv": lambda rows: text_of(rows).encode(),
    "marked.csv": lambda rows: text_of(rows).encode("utf-8-sig"),
    "windows.csv": lambda rows: text_of(rows, delimiter=";").encode("cp1252"),
    "utf-16.txt": lambda rows: text_of(rows, delimiter="\t").encode("utf-16"),
    "unmarked-utf-16.tsv": lambda rows: text_of(rows, delimiter="\t").encode("utf-16-be"),
    "text.xls": lambda rows: text_of(rows, delimiter="\t", quoting=csv.QUOTE_ALL).encode("utf-16"),
    "declared.csv": lambda rows: f"sep=;\r\n{text_of(rows, delimiter=';')}".encode(),
    "old-mac.csv": lambda rows: text_of(rows, lineterminator="\r").encode(),
    "titled.csv": lambda rows: text_of([["ENGR 101; student ID list"], [], *rows]).encode(),
    "gaps.csv": lambda rows: text_of([each for row in rows for each in (row, [], [""] * len(row))]).encode(),
    "padded.csv": lambda rows: text_of(_padded(rows)).encode(),
    "trailing-commas.csv": lambda rows: text_of([[*row, ""] for row in rows]).encode(),
    "pasted-twice.csv": lambda rows: text_of([*rows[:-1], rows[0], rows[-1]]).encode(),
    "book.xlsx": xlsx,
    "titled.xlsx": lambda rows: xlsx([["ENGR 101"], [], *([None, *row] for row in rows)]),
    "renamed-book.csv": xlsx,
    "book.ods": ods,
    "indented.ods": lambda rows: ods(rows, gap="\r\n\t "),
}


def saved(folder, name, content):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read(path, students=CLASS, columns=COLUMNS, **options):
    return read_submissions([path], students, columns, **options)


def answers(submissions):
    return [(each.student, *(each.answers.get(column, "") for column in COLUMNS)) for each in submissions]


def kinds(notices):
    return [each.kind for each in notices if each.kind != "guessed-encoding"]


def sheet(student, reaction="1 kN"):
    return f'student: "{student}"\nproblems:\n  beam:\n    answers:\n      reaction: {reaction}\n      stress:\n'
