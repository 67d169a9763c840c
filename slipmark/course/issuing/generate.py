"""`generate`: issuing an assignment, and writing everything that goes with it."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from urllib.parse import quote

import msgspec

from bank.homework.issue import Homework
from bank.variants.variant import key_text
from grader.notices import Notice
from reports.exports.spreadsheets import csv_text
from reports.pdf import Paper, require_pdf
from slipmark.connectors.rosters import read_roster
from slipmark.connectors.submissions.answer_files import read_answers_file
from slipmark.course.assignments import load_assignment
from slipmark.course.issuing.answer_sheets import ANSWERS_FILE, answer_sheets
from slipmark.course.issuing.issue import issue
from slipmark.course.issuing.record import ISSUED_FILE, Issued
from slipmark.progress import Progress, quietly
from slipmark.storage.files import Output, file_names, output
from solvers.errors import SlipmarkError

FORMATS = ("html", "pdf", "none")
KEY_FILE = "key.csv"


def generate(
    source: Path,
    roster: Path,
    folder: Path,
    formats: Collection[str] = ("html",),
    secret: str | None = None,
    progress: Progress = quietly,
    paper: Paper = "a4",
) -> tuple[Issued, list[Notice]]:
    if "pdf" in formats:
        require_pdf()
    assignment = load_assignment(source)
    students, notices = read_roster(roster)
    issued, remarks = issue(assignment, source, students, folder, secret, progress)
    homework = issued.homework
    names = file_names(homework.names)
    with output() as files:
        # The record goes into place first, so that no worksheet ever exists without it.
        files.write(folder / ISSUED_FILE, msgspec.json.encode(issued.record), private=True)
        files.write(folder / KEY_FILE, csv_text(_key_rows(homework)), private=True)
        for student, sheet in progress(answer_sheets(homework), "Writing answer sheets", len(names)):
            path = folder / "students" / names[student] / ANSWERS_FILE
            if _needs_writing(path, sheet, remarks):
                files.write(path, sheet)
        if "html" in formats:
            _write_pages(files, homework, folder, names, progress)
        if "pdf" in formats:
            from slipmark.course.printing import issued_pdfs

            for name, pdf in issued_pdfs(homework, names, paper, remarks, progress):
                files.write(folder / name, pdf, private=name == "key.pdf")
    return issued, notices + remarks


def _key_rows(homework: Homework) -> Iterator[list[str]]:
    columns = []
    for item in homework.assignment.items:
        numbers = homework.numbers[item.problem.id]
        for part, values in zip(item.problem.parts.values(), homework.key_values(item).tolist(), strict=True):
            orders = numbers[part.order_given].tolist() if part.order_given in numbers else [0] * len(values)
            texts = (
                key_text(part, value, {part.order_given: each}) for value, each in zip(values, orders, strict=True)
            )
            mark = homework.assignment.policy.decimal_mark or "."
            columns.append([text.replace(".", mark, 1) if "." in text.partition(" ")[0] else text for text in texts])
    yield ["id", *homework.assignment.columns]
    yield from map(list, zip(homework.names, *columns, strict=True))


def _needs_writing(path: Path, sheet: str, notices: list[Notice]) -> bool:
    """A sheet that someone has written in is never replaced."""
    if not path.exists():
        return True
    if path.read_bytes() == sheet.encode("utf-8", "replace"):
        return False
    try:
        if not any(
            text.strip() for each in read_answers_file(path).problems.values() for text in each.answers.values()
        ):
            return True
    except SlipmarkError:
        pass
    notices.append(Notice("sheet-kept", "It has been written in, so it was left as it is.", str(path)))
    return False


def _write_pages(files: Output, homework: Homework, folder: Path, names: Mapping[str, str], progress: Progress) -> None:
    from reports.pages.handouts import key_index_page, key_page, worksheet_page

    for student, name in progress(names.items(), "Writing worksheets"):
        files.write(folder / "students" / name / "worksheet.html", worksheet_page(homework, student))
        files.write(folder / "keys" / f"{name}.html", key_page(homework, student))
    links = {student: f"keys/{quote(name)}.html" for student, name in names.items()}
    files.write(folder / "key.html", key_index_page(homework, links), private=True)
