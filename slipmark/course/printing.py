"""A class's PDFs, set on every core."""

import os
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

from bank.homework.issue import Homework
from grader.notices import Notice
from grader.results import ClassResults
from reports.pdf import Paper, documents
from reports.pdf.typst_compiler import merged, source, typst_compiler
from slipmark.progress import Progress

_AT_ONCE = 32


def issued_pdfs(
    homework: Homework, names: Mapping[str, str], paper: Paper, notices: list[Notice], progress: Progress
) -> Iterator[tuple[str, bytes]]:
    """Each file's path in the issued folder, and its content."""
    worksheets = _printed((documents.worksheet(homework, each) for each in names), paper, notices)
    by_student = dict(zip(names, progress(worksheets, "Setting worksheets", len(names)), strict=True))
    yield from ((f"students/{names[student]}/worksheet.pdf", pdf) for student, pdf in by_student.items())
    yield "worksheets.pdf", merged(by_student.items())
    keys = _printed((documents.key(homework, each) for each in names), paper, [])
    yield "key.pdf", merged(zip(names, progress(keys, "Setting keys", len(names)), strict=True))


def feedback_pdfs(
    homework: Homework, results: ClassResults, solutions: bool, paper: Paper, notices: list[Notice]
) -> Iterator[bytes]:
    return _printed((documents.feedback(homework, each, solutions) for each in results.students), paper, notices)


def _printed(pending: Iterable[documents.Document], paper: Paper, notices: list[Notice]) -> Iterator[bytes]:
    """Typst runs outside Python's lock, so threads are enough."""
    left = iter(pending)
    with typst_compiler() as typst, ThreadPoolExecutor(os.cpu_count()) as pool:
        while True:
            jobs = []
            for document in islice(left, _AT_ONCE):
                data = source(document, paper)
                jobs.append(pool.submit(typst.compile, data))
                if lacking := typst.unprintable(data):
                    message = f"No font here has “{lacking[:20]}”, so the PDF shows boxes. Install one that does."
                    notices.append(Notice("missing-font", message, student=document.student))
            if not jobs:
                return
            yield from (job.result() for job in jobs)
