"""The files that are written from the record: keys, answer sheets and worksheets. None is left to go out of date."""

from collections.abc import Collection, Iterator
from pathlib import Path
from urllib.parse import quote

from bank.homework.assignment import Item
from bank.homework.issue import Homework
from bank.variants.variant import key_text
from grader.notices import Notice
from reports.exports.spreadsheets import csv_text
from reports.pdf import require_pdf
from slipmark.connectors.submissions.answer_files import read_answers_file
from slipmark.course.issuing.answer_sheets import ANSWERS_FILE, answer_sheets
from slipmark.course.issuing.record import Issued
from slipmark.course.issuing.schema import Record
from slipmark.progress import Progress
from slipmark.storage.files import Output, file_names
from solvers.errors import SlipmarkError

KEY_FILE = "key.csv"
VERSIONS_FILE = "versions.csv"

_KEY_PAGE = "key.html"
_CLASS_PDFS = ("key.pdf", "worksheets.pdf")


class Handouts:
    def __init__(
        self, files: Output, issued: Issued, earlier: Record | None, notices: list[Notice], progress: Progress
    ) -> None:
        self._files, self._notices, self._progress = files, notices, progress
        self._folder, self._homework, self._record = issued.folder, issued.homework, issued.record
        # Names are chosen among everyone who was ever issued work, so that none changes when a student leaves.
        everyone = file_names(student.id for student in issued.record.students)
        self._names = {student: everyone[student] for student in issued.homework.names}
        before = file_names(student.id for student in earlier.students).values() if earlier else ()
        in_use = set(self._names.values())
        self._unused_names = [name for name in dict.fromkeys((*before, *everyone.values())) if name not in in_use]

    def write(self, formats: Collection[str], with_keys: bool = True) -> None:
        """Write the formats that are asked for, and those that the folder already has.

        Without `with_keys`, the pages of worked solutions are removed instead.
        """
        if formats or (self._folder / KEY_FILE).exists():
            self._write_tables()
            self._write_answer_sheets()
        if "html" in formats:
            self._write_pages(with_keys)
        elif (self._folder / _KEY_PAGE).exists():
            self._write_pages(with_keys and self._has_keys())
        if "pdf" in formats or any((self._folder / name).exists() for name in _CLASS_PDFS):
            self._write_pdfs()
        for name in self._unused_names:
            self._remove_student(name)

    def _student_file(self, name: str, file: str) -> Path:
        return self._folder.joinpath("students", name, file)

    def _key_file(self, name: str) -> Path:
        return self._folder.joinpath("keys", f"{name}.html")

    def _has_keys(self) -> bool:
        return any(self._key_file(name).exists() for name in (*self._names.values(), *self._unused_names))

    def _write_tables(self) -> None:
        homework = self._homework
        self._files.write(self._folder / KEY_FILE, csv_text(_key_rows(homework)), private=True)
        if homework.versions and self._record.has_roster:
            rows = [(student, name, homework.versions[student]) for student, name in homework.names.items()]
            self._files.write(self._folder / VERSIONS_FILE, csv_text([("id", "name", "version"), *rows]), private=True)

    def _write_answer_sheets(self) -> None:
        for student, sheet in self._progress(answer_sheets(self._homework), "Writing answer sheets", len(self._names)):
            path = self._student_file(self._names[student], ANSWERS_FILE)
            if not path.exists():
                self._files.write(path, sheet)
            elif path.read_bytes() != sheet.encode("utf-8", "replace"):
                if _is_blank(path):
                    self._files.write(path, sheet)
                else:
                    message = "It has been written in, so it was left as it is."
                    self._notices.append(Notice("sheet-kept", message, str(path)))

    def _write_pages(self, with_keys: bool) -> None:
        from reports.pages.handouts import key_index_page, key_page, worksheet_page

        for student, name in self._progress(self._names.items(), "Writing worksheets"):
            self._files.write(self._student_file(name, "worksheet.html"), worksheet_page(self._homework, student))
            if with_keys:
                self._files.write(self._key_file(name), key_page(self._homework, student))
        if not with_keys and self._has_keys():
            for name in self._names.values():
                self._files.remove(self._key_file(name))
        links = {student: f"keys/{quote(name)}.html" for student, name in self._names.items() if with_keys}
        self._files.write(self._folder / _KEY_PAGE, key_index_page(self._homework, links), private=True)

    def _write_pdfs(self) -> None:
        try:
            require_pdf()
        except SlipmarkError as error:
            self._remove_pdfs()
            self._notices.append(Notice("pdfs-removed", f"The earlier PDFs were removed, not made again. {error}"))
            return
        from slipmark.course.printing import issued_pdfs

        for name, pdf in issued_pdfs(self._homework, self._names, self._record.paper, self._notices, self._progress):
            self._files.write(self._folder / name, pdf, private=name == "key.pdf")

    def _remove_pdfs(self) -> None:
        for name in _CLASS_PDFS:
            self._files.remove(self._folder / name)
        for name in self._names.values():
            self._files.remove(self._student_file(name, "worksheet.pdf"))

    def _remove_student(self, name: str) -> None:
        """Remove the files of a student who has left or has a new id, but never a sheet that is written in."""
        self._files.remove(self._key_file(name))
        self._files.remove(self._student_file(name, "worksheet.html"))
        self._files.remove(self._student_file(name, "worksheet.pdf"))
        sheet = self._student_file(name, ANSWERS_FILE)
        if sheet.exists() and _is_blank(sheet):
            self._files.remove(sheet)


def _is_blank(sheet: Path) -> bool:
    try:
        problems = read_answers_file(sheet).problems.values()
    except SlipmarkError:
        return False
    return not any(text.strip() for each in problems for text in each.answers.values())


def _key_rows(homework: Homework) -> Iterator[list[str]]:
    """A cell is empty where the student did not get that problem from its pool."""
    columns, mark = [], homework.assignment.policy.decimal_mark or "."
    for item in homework.assignment.items:
        numbers, held = homework.numbers[item.id], homework.holders(item).tolist()
        for part, values in zip(item.problem.parts.values(), homework.key_values(item).tolist(), strict=True):
            if part.in_terms_of:
                columns.append(_formula_keys(homework, item, part.name))
                continue
            orders = numbers[part.order_given].tolist() if part.order_given in numbers else [0] * len(values)
            texts = (
                key_text(part, value, {part.order_given: order}) if has else ""
                for value, order, has in zip(values, orders, held, strict=True)
            )
            columns.append([text.replace(".", mark, 1) if "." in text.partition(" ")[0] else text for text in texts])
    yield ["id", *homework.assignment.columns]
    yield from map(list, zip(homework.names, *columns, strict=True))


def _formula_keys(homework: Homework, item: Item, part: str) -> list[str]:
    return [homework.variant(item, each).key[part].text if homework.has(item, each) else "" for each in homework.names]
