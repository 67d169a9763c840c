"""`slipmark grade`."""

import os
from pathlib import Path
from typing import Literal

import click

from reports.pdf import Paper
from reports.wording import counted
from slipmark.commands.options import formats_in, least_share, named_values, paper_option
from slipmark.commands.terminal import MAX_NOTICES_SHOWN, echo, echo_json, echo_notices, json_option, progress
from slipmark.course.grading.grade import GradeOptions, grade
from slipmark.course.grading.regrading import CHANGES_FILE, MarkChange
from slipmark.course.grading.reporting import (
    ANNOTATIONS_FILE,
    DEFAULT_FORMATS,
    RESULTS_FILE,
    SUMMARY_FILE,
    WRITERS,
    Report,
)

_PATH = click.Path(path_type=Path)


@click.command(
    "grade",
    short_help="Grade the answers, and write marks and feedback.",
    epilog="Example: slipmark grade issued submissions.csv --out results",
)
@click.argument("folder", metavar="DIR", type=_PATH)
@click.argument("submissions", metavar="[SUBMISSION]...", nargs=-1, type=_PATH)
@click.option("--out", required=True, type=click.Path(path_type=Path, file_okay=False), help="The folder to write.")
@click.option(
    "--format",
    "formats",
    multiple=True,
    default=DEFAULT_FORMATS,
    help=f"Any of {', '.join(WRITERS)}, with commas. The default is {','.join(DEFAULT_FORMATS)}.",
)
@click.option("--map", "maps", multiple=True, metavar="TITLE=PROBLEM.PART", help="Read this column as that part.")
@click.option("--dates", type=click.Choice(["dmy", "mdy"]), help="How to read a date such as 03/04/2027.")
@click.option("--overrides", type=_PATH, help="Your own marks and comments. The default is DIR/overrides.yaml.")
@click.option("--previous", type=_PATH, help="Earlier results to compare with. The default is those in --out.")
@click.option("--never-lower", is_flag=True, help="Keep any earlier mark that would fall.")
@click.option("--solutions", is_flag=True, help="Put the key and the worked solution in the feedback.")
@click.option(
    "--min-score",
    metavar="SHARE",
    help="Exit with 1 if a graded student has less, such as 80% or 0.8, or if nobody was graded.",
)
@paper_option
@json_option
def command(
    folder: Path,
    submissions: tuple[Path, ...],
    out: Path,
    formats: tuple[str, ...],
    maps: tuple[str, ...],
    dates: Literal["dmy", "mdy"] | None,
    overrides: Path | None,
    previous: Path | None,
    never_lower: bool,
    solutions: bool,
    min_score: str | None,
    paper: Paper,
    as_json: bool,
) -> None:
    """Grade tables, folders or zips of answers against the work issued in DIR, with any handed in on the web."""
    least = least_share(min_score)
    chosen, column_map = formats_in(formats, list(WRITERS)), named_values("--map", maps, last=True)
    options = GradeOptions(chosen, column_map, dates, overrides, previous, never_lower, solutions, paper)
    report, changes = grade(folder, submissions, out, options, progress)
    if as_json:
        echo_json(report.results)
    else:
        echo_outcome(report, changes, out, listed="json" in chosen)
    _tell_github(chosen, out, as_json)
    scores = [each.score for each in report.results.students if each.score is not None]
    if least is not None and (not scores or min(scores) < least * report.results.max_score - 1e-4):
        echo(f"Not everyone reached {least:.0%}." if scores else "Nobody was graded.", err=True)
        raise SystemExit(1)


def _tell_github(formats: list[str], out: Path, as_json: bool) -> None:
    if "github" in formats:
        click.echo((out / ANNOTATIONS_FILE).read_bytes(), nl=False, err=as_json)
    if "markdown" in formats and (summary := os.environ.get("GITHUB_STEP_SUMMARY")):
        with Path(summary).open("ab") as stream:
            stream.write((out / SUMMARY_FILE).read_bytes())


def echo_outcome(report: Report, changes: list[MarkChange], out: Path, *, listed: bool = True) -> None:
    results = report.results
    scores = [each.score for each in results.students if each.score is not None]
    mean = f" The mean is {sum(scores) / len(scores):.2f} of {results.max_score:g}." if scores else ""
    echo(f"Graded {counted(len(scores), 'student')}; {len(results.students) - len(scores):,} missing.{mean}")
    if notices := [*report.notices, *results.notices, *report.summary.notices]:
        echo("For your attention:")
        echo_notices(notices, str(out / RESULTS_FILE) if listed else "")
    if changes:
        echo(f"Marks that changed, all listed in {out / CHANGES_FILE}:")
        for change in changes[:MAX_NOTICES_SHOWN]:
            echo(f"  {change}")
    class_page = out / "class.html"
    start = f" Start with {class_page}." if class_page.is_file() else ""
    echo(f"The results are in {out}.{start}")
    if report.for_moodle:
        echo(f"In Moodle, upload {' and then '.join(map(str, report.for_moodle))}.")
