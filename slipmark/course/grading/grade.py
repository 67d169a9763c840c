"""`grade`: from the issued work and the submissions on disk to the results on disk."""

import csv
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from grader.notices import Notice
from grader.results import ClassResults
from reports.pdf import Paper
from slipmark.connectors.lms.moodle_worksheet import Worksheet
from slipmark.connectors.tables.times import DateOrder
from slipmark.course.grading.class_results import class_results
from slipmark.course.grading.earlier_outputs import earlier_formats, former_feedback, unrecognised_gradebooks
from slipmark.course.grading.filed_work import FiledWork, read_filed_work, require_date_order
from slipmark.course.grading.moodle_round_trip import earlier_uploads, removed_notices, uploads, with_extensions
from slipmark.course.grading.never_lower import kept_credits
from slipmark.course.grading.overrides import load_overrides
from slipmark.course.grading.previous import read_results, results_path
from slipmark.course.grading.regrading import CHANGES_FILE, MarkChange, changes_table, regrade
from slipmark.course.grading.reporting import DEFAULT_FORMATS, RESULTS_FILE, WRITERS, Report
from slipmark.course.issuing.misreadings import misreadings
from slipmark.course.issuing.record import Issued, open_issued
from slipmark.course.ledger.adjustments import combined
from slipmark.course.ledger.store import stored_hand_ins
from slipmark.course.term.grants import ledger_of, stored_grants
from slipmark.progress import Progress, quietly
from slipmark.storage.files import Content, output
from solvers.errors import SlipmarkError


@dataclass(frozen=True)
class GradeOptions:
    formats: Sequence[str] = DEFAULT_FORMATS
    column_map: Mapping[str, str] = field(default_factory=dict)
    date_order: DateOrder | None = None
    overrides: Path | None = None
    previous: Path | None = None
    never_lower: bool = False
    solutions: bool = False
    paper: Paper = "a4"


def grade(
    folder: Path, paths: Sequence[Path], out: Path, options: GradeOptions, progress: Progress = quietly
) -> tuple[Report, list[MarkChange]]:
    issued = open_issued(folder)
    homework = issued.homework
    previous = _previous(issued, out, options)
    adjustments = combined(load_overrides(issued, options.overrides), stored_grants(issued))
    if previous and options.never_lower:
        adjustments = combined(kept_credits(previous), adjustments)
    stored = stored_hand_ins(issued)
    if stored is None and not paths:
        raise SlipmarkError("There is nothing to grade.", "Name the submissions: tables, folders or zips.")
    filed = read_filed_work(issued, paths, options.column_map, options.date_order) if paths else FiledWork([], [], [])
    if worksheet := filed.worksheet:
        adjustments, notices = with_extensions(adjustments, worksheet, homework.assignment.schedule)
        filed.notices.extend(notices)
    stored = ledger_of(homework.assignment.schedule, stored or [], adjustments)
    require_date_order(homework, filed, stored, adjustments)
    inputs = [*paths, *map(Path, {each.file for each in filed.hand_ins}), *filter(None, [options.overrides])]
    hand_ins, notices = chain(stored, filed.hand_ins), filed.notices
    del filed, stored  # A large class needs the memory, here and below.
    results = class_results(homework, hand_ins, adjustments, progress=progress)
    results.notices[:0] = [*_corrections_waiting(issued), *misreadings(issued), *notices]
    changes = regrade(homework, previous, results, adjustments, options.never_lower) if previous else []
    del previous
    solutions = options.solutions or homework.assignment.schedule.solutions == "always"
    report = Report(issued, results, solutions, progress, options.paper)
    _write(report, changes, out, options.formats, inputs, worksheet)
    return report, changes


def _write(
    report: Report,
    changes: list[MarkChange],
    out: Path,
    asked: Sequence[str],
    inputs: list[Path],
    worksheet: Worksheet | None,
) -> None:
    """Write the formats that were asked for, and again those that are there, so that none shows old marks."""
    needed = ["html"] if worksheet else []
    formats = list(dict.fromkeys([*asked, *needed, *earlier_formats(report, out)]))
    written: dict[str, Content] = {}
    report.notices += unrecognised_gradebooks(out, formats)
    with output(inputs) as files:
        for each in formats:
            for path, content in WRITERS[each](report):
                files.write(out / path, content)
                if worksheet:
                    written[str(path)] = content
        for_moodle = dict(uploads(report, worksheet, written)) if worksheet else {}
        for path, content in for_moodle.items():
            files.write(out / path, content)
        stale = [path for path in earlier_uploads(out) if path.name not in for_moodle]
        report.notices += removed_notices(stale)
        report.for_moodle = [out / path for path in for_moodle]
        for path in (*former_feedback(report, out), *stale):
            files.remove(path)
        if changes:
            files.write(out / CHANGES_FILE, changes_table(out / CHANGES_FILE, changes))


def _previous(issued: Issued, out: Path, options: GradeOptions) -> ClassResults | None:
    """Read the results to compare with. Another assignment's results in `out` are refused, whatever is compared."""
    if (out / RESULTS_FILE).exists():
        there = read_results(issued, out / RESULTS_FILE)
    else:
        there = None
        _refuse_other_grades(issued, out / "grades.csv")
    if options.previous or (options.never_lower and there is None):
        return read_results(issued, results_path(options.previous or out))
    return there


def _refuse_other_grades(issued: Issued, path: Path) -> None:
    """Without `results.json`, the columns of `grades.csv` still tell whose results a folder holds."""
    if path.is_file():
        with path.open(encoding="utf-8-sig", errors="replace", newline="") as stream:
            header = next(csv.reader([stream.readline(100_000)]), [])
        problems = {issued.problem_now(each) for each in header[6:]}
        is_ours = header[:4] == ["id", "name", "score", "max_score"]
        if is_ours and problems.isdisjoint(item.id for item in issued.homework.assignment.items):
            raise SlipmarkError("These are the grades of another assignment.", "Use another folder.", file=str(path))


def _corrections_waiting(issued: Issued) -> Iterator[Notice]:
    """Grading uses the record, so a file that was edited since has no effect yet."""
    message = "It has changed since the work was issued. Run `slipmark generate` again to take that up."
    return (Notice("source-changed", message, path.name) for path in issued.edited_sources())
