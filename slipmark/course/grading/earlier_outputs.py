"""What an earlier `grade` left in a results folder, which must not go on showing old marks.

A file is known by its content and not by its name alone, since an instructor's own roster may be called `moodle.csv`.
"""

from collections.abc import Iterator
from pathlib import Path
from xml.sax.saxutils import unescape

from grader.notices import Notice
from slipmark.connectors.lms.gradebooks import SYSTEMS, gradebook
from slipmark.course.grading.reporting import ANNOTATIONS_FILE, RESULTS_FILE, SUMMARY_FILE, Report
from slipmark.storage.files import file_names

_HEAD_BYTES = 65_536


def earlier_formats(report: Report, out: Path) -> list[str]:
    """List the formats that `grade` has written into this folder."""
    title, feedback = report.results.title, out / "feedback"
    found = {
        "csv": _head(out / "grades.csv").startswith("id,name,score,max_score,"),
        "json": (out / RESULTS_FILE).exists(),
        "html": (out / "class.html").exists() and feedback.is_dir(),
        "pdf": feedback.is_dir() and any((feedback / f"{name}.pdf").exists() for name in report.file_names.values()),
        "junit": '<testsuites name="' + title in unescape(_head(out / "junit.xml"), {"&quot;": '"'}),
        "markdown": "| Student | Name | Score | Mistakes |" in _head(out / SUMMARY_FILE),
        "github": (out / ANNOTATIONS_FILE).exists() and _head(out / ANNOTATIONS_FILE)[:2] in ("", "::"),
    }
    found |= {system: _is_our_gradebook(report, system, out / f"{system}.csv") for system in SYSTEMS}
    return [name for name, is_there in found.items() if is_there]


def unrecognised_gradebooks(out: Path, written: list[str]) -> Iterator[Notice]:
    for path in (out / f"{system}.csv" for system in SYSTEMS if system not in written):
        if path.exists() and (out / RESULTS_FILE).exists():
            message = f"It was left as it is. If it holds old marks, delete it, or add --format {path.stem}."
            yield Notice("stale-file", message, str(path))


def former_feedback(report: Report, out: Path) -> Iterator[Path]:
    """The feedback of students who have left the course, or whose id has changed."""
    if not (out / "feedback").is_dir():
        return
    issued = report.issued
    everyone = file_names([*(each.id for each in issued.record.students), *issued.former_students])
    current = {name.casefold() for name in report.file_names.values()}
    for name in everyone.values():
        if name.casefold() not in current:
            yield from (path for ending in ("html", "pdf") if (path := out / "feedback" / f"{name}.{ending}").exists())


def _is_our_gradebook(report: Report, system: str, path: Path) -> bool:
    if not path.exists():
        return False
    results, issued = report.results, report.issued
    scores = [(student, each.score) for student, each in zip(issued.students, results.students, strict=True)]
    written = (
        gradebook(system, title, results.max_score, scores)[0]
        for title in (results.title, *issued.record.former_titles)
    )
    return any(_first_line(content.decode("utf-8-sig")) == _first_line(_head(path)) for content in written)


def _first_line(text: str) -> str:
    return text.partition("\n")[0].strip()


def _head(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return stream.read(_HEAD_BYTES).decode("utf-8-sig", "replace")
    except OSError:
        return ""
