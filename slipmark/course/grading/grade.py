"""`grade`: from the issued work and the submissions on disk to the results on disk."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from bank.format.documents import read_source
from grader.notices import Notice
from grader.results import RESULTS_FORMAT, ClassResults
from reports.exports.spreadsheets import csv_text
from reports.pdf import Paper
from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.reading import read_submissions
from slipmark.course.grading.marking import grade_class
from slipmark.course.grading.overrides import OVERRIDES_FILE, Overrides
from slipmark.course.grading.regrading import Change, regrade
from slipmark.course.grading.reporting import DEFAULT_FORMATS, RESULTS_FILE, WRITERS, Report
from slipmark.course.issuing.record import Issued, open_issued
from slipmark.course.ledger.attempts import Attempt, stored_attempts
from slipmark.course.ledger.combining import add_attempts
from slipmark.progress import Progress, quietly
from slipmark.storage.files import output
from slipmark.storage.versioned import read_stored
from solvers.errors import SlipmarkError

CHANGES_FILE = "changes.csv"


@dataclass(frozen=True)
class GradeOptions:
    formats: Sequence[str] = DEFAULT_FORMATS
    column_map: Mapping[str, str] = field(default_factory=dict)
    date_order: Literal["dmy", "mdy"] | None = None
    overrides: Path | None = None
    previous: Path | None = None
    never_lower: bool = False
    solutions: bool = False
    paper: Paper = "a4"


def grade(
    folder: Path, paths: Sequence[Path], out: Path, options: GradeOptions, progress: Progress = quietly
) -> tuple[Report, list[Change]]:
    issued = open_issued(folder)
    assignment = issued.homework.assignment
    overrides = load_overrides(issued, options.overrides)
    attempts = stored_attempts(issued)
    submissions, notices = _submissions(issued, paths, options) if paths or attempts is None else ([], [])
    results = class_results(issued, submissions, attempts or (), overrides, progress)
    results.notices[:0] = [*_corrections_waiting(issued), *notices]
    previous = _previous(options, out, results)
    changes = regrade(assignment, previous, results, overrides, options.never_lower) if previous else []
    solutions = options.solutions or assignment.schedule.solutions == "always"
    report = Report(issued, results, solutions, progress, options.paper)
    # The next regrade compares with results.json, so one that is there must not go stale.
    formats = dict.fromkeys([*options.formats, *["json"] * (out / RESULTS_FILE).exists()])
    with output() as files:
        for each in formats:
            for path, content in WRITERS[each](report):
                files.write(out / path, content)
        if changes or (out / CHANGES_FILE).exists():
            files.write(out / CHANGES_FILE, csv_text([("id", "part", "before", "after", "reason"), *changes]))
    return report, changes


def class_results(
    issued: Issued,
    submissions: Sequence[Submission],
    attempts: Sequence[Attempt],
    overrides: Overrides | None,
    progress: Progress = quietly,
) -> ClassResults:
    """The marks, for `grade` and for the server's live pages alike."""
    results = grade_class(issued.homework, submissions, progress)
    if attempts:
        add_attempts(issued.homework, results, attempts, overrides)
    if overrides:
        overrides.apply(results)
    return results


def load_overrides(issued: Issued, path: Path | None = None) -> Overrides | None:
    usual = issued.folder / OVERRIDES_FILE
    return Overrides(path or usual, issued.homework.assignment) if path or usual.exists() else None


def _submissions(issued: Issued, paths: Sequence[Path], options: GradeOptions) -> tuple[list[Submission], list[Notice]]:
    assignment = issued.homework.assignment
    if not paths:
        raise SlipmarkError("There is nothing to grade.", "Name the submissions: tables, folders or zips.")
    return read_submissions(
        paths,
        issued.students,
        assignment.columns,
        title=assignment.title,
        column_map=options.column_map,
        units={
            item.column(name): part.unit.text for item in assignment.items for name, part in item.problem.parts.items()
        },
        zone=assignment.schedule.zone,
        date_order=options.date_order,
        decimal_mark=assignment.policy.decimal_mark,
    )


def _previous(options: GradeOptions, out: Path, results: ClassResults) -> ClassResults | None:
    path = options.previous or out
    path = path if path.suffix == ".json" else path / RESULTS_FILE
    if not (options.previous or options.never_lower or path.exists()):
        return None
    if not path.exists():
        cause = "There are no earlier results to compare with."
        raise SlipmarkError(cause, f"Name their {RESULTS_FILE} with --previous.", file=str(path))
    previous = read_stored(path, ClassResults, RESULTS_FORMAT)
    if previous.title != results.title and previous.problems.keys().isdisjoint(results.problems):
        cause = f"These are the results of another assignment, '{previous.title}'."
        raise SlipmarkError(cause, "Use another folder.", file=str(path))
    return previous


def _corrections_waiting(issued: Issued) -> Iterator[Notice]:
    """Grading uses the record, so a file that was edited since has no effect yet."""
    record = issued.record
    source = issued.folder / record.assignment_file
    texts = {source: record.assignment} | {source.parent / name: own.text for name, own in record.problem_files.items()}
    for path, text in texts.items():
        try:
            if read_source(path) != text:
                message = "It has changed since the work was issued. Run `slipmark generate` again to take that up."
                yield Notice("source-changed", message, path.name)
        except SlipmarkError:
            continue
