"""Writing a class's results in each format. Every one is drawn from the same record."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from pathlib import Path
from urllib.parse import quote

import msgspec

from grader.analysis.statistics import ClassSummary, summarise
from grader.marked_parts import for_json
from grader.notices import Notice
from grader.results import ClassResults
from reports.exports.spreadsheets import csv_text
from reports.pdf import Paper, require_pdf
from slipmark.connectors.lms.gradebooks import SYSTEMS, gradebook
from slipmark.course.issuing.record import Issued
from slipmark.course.ledger.scoring import SCORE_DECIMALS
from slipmark.progress import Progress, quietly
from slipmark.storage.files import Content, file_names

RESULTS_FILE = "results.json"
SUMMARY_FILE = "summary.md"
ANNOTATIONS_FILE = "annotations.txt"
DEFAULT_FORMATS = ("csv", "json", "html")

Files = Iterator[tuple[str | Path, Content]]
"""Each file's path in the results folder, and its content."""


@dataclass
class Report:
    """All that a writer may draw on."""

    issued: Issued
    results: ClassResults
    show_solutions: bool = False
    progress: Progress = quietly
    paper: Paper = "a4"
    notices: list[Notice] = field(default_factory=list)
    """What the writers have to tell the instructor."""
    for_moodle: list[Path] = field(default_factory=list)
    """The files that were written for uploading to Moodle, in the order in which to upload them."""

    @cached_property
    def summary(self) -> ClassSummary:
        return summarise(self.issued.homework, self.results)

    @cached_property
    def file_names(self) -> dict[str, str]:
        names = file_names(student.id for student in self.issued.record.students)
        return {student: names[student] for student in self.issued.homework.names}


def grades_csv(results: ClassResults) -> str:
    @cache
    def points(problem: str, score: float) -> float:
        """A class has few different scores on a problem, and rounding is slow."""
        return round(score * results.problems[problem].points, SCORE_DECIMALS)

    def rows() -> Iterator[Sequence[str | float | None]]:
        yield ["id", "name", "score", "max_score", "status", "late", *results.problems]
        for each in results.students:
            scores = [
                points(name, each.problems[name].score) if name in each.problems else None for name in results.problems
            ]
            yield [each.id, each.name, each.score, each.max_score, each.status, "late" if each.late else "", *scores]

    return csv_text(rows())


def _csv(report: Report) -> Files:
    yield "grades.csv", grades_csv(report.results)


def _json(report: Report) -> Files:
    def lines() -> Iterator[bytes]:
        """A line a student, so that a large class is never in memory twice."""
        encode = msgspec.json.Encoder(enc_hook=for_json).encode
        head = msgspec.structs.asdict(report.results) | {"summary": report.summary}
        del head["students"]
        yield encode(head)[:-1] + b',"students":['
        yield from (b"," * bool(at) + b"\n" + encode(student) for at, student in enumerate(report.results.students))
        yield b"\n]}\n"

    yield RESULTS_FILE, lines()


def _html(report: Report) -> Files:
    from reports.pages.class_page import class_page
    from reports.pages.handouts import feedback_page

    homework, names = report.issued.homework, report.file_names
    for student in report.progress(report.results.students, "Writing feedback"):
        yield f"feedback/{names[student.id]}.html", feedback_page(homework, student, report.show_solutions)
    links = {student: f"feedback/{quote(name)}.html" for student, name in names.items()}
    yield "class.html", class_page(homework, report.results, report.summary, links)


def _pdf(report: Report) -> Files:
    require_pdf()
    from slipmark.course.printing import feedback_pdfs

    pdfs = feedback_pdfs(report.issued.homework, report.results, report.show_solutions, report.paper, report.notices)
    paths = [f"feedback/{name}.pdf" for name in report.file_names.values()]
    yield from zip(paths, report.progress(pdfs, "Setting feedback", len(paths)), strict=True)


def _for_ci(system: str, report: Report) -> Files:
    from reports.exports import ci

    if system == "junit":
        yield "junit.xml", ci.junit_xml(report.results)
    elif system == "markdown":
        yield SUMMARY_FILE, ci.summary_markdown(report.results)
    else:
        yield ANNOTATIONS_FILE, "".join(f"{line}\n" for line in ci.annotations(report.results))


def _gradebook(system: str, report: Report) -> Files:
    results = report.results
    scores = [(student, each.score) for student, each in zip(report.issued.students, results.students, strict=True)]
    content, notices = gradebook(system, results.title, results.max_score, scores)
    report.notices += notices
    yield f"{system}.csv", content


WRITERS: dict[str, Callable[[Report], Files]] = {
    "csv": _csv,
    "json": _json,
    "html": _html,
    "pdf": _pdf,
    **{system: partial(_for_ci, system) for system in ("junit", "markdown", "github")},
    **{system: partial(_gradebook, system) for system in SYSTEMS},
}
