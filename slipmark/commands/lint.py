"""`slipmark lint`."""

import sys

import click

from reports.terminal.lint import lint_text
from slipmark.commands.terminal import echo, echo_json, json_option, progress
from slipmark.course.linting import lint


@click.command(
    "lint",
    short_help="Check a problem, an assignment or a course for faults.",
    epilog="Example: slipmark lint problems/ assignment.yaml",
)
@click.argument("paths", nargs=-1, metavar="[PATH]...")
@json_option
def command(paths: tuple[str, ...], as_json: bool) -> None:
    """Check problems, assignments and courses: files, folders, ids of the bank, or with no PATH the whole bank.

    A single problem gets a full report, with notes. In a folder, other YAML files are skipped. The exit status is 1
    if there is an error, and 0 with only warnings.
    """
    if not paths and not as_json:
        echo("Checking the built-in bank. To check your own files, run: slipmark lint .")
    reports = lint(paths, progress)
    errors = sum(each.count("error") for each in reports)
    if as_json:
        echo_json({"errors": errors, "warnings": sum(each.count("warning") for each in reports), "files": reports})
    else:
        echo(lint_text(reports))
    sys.exit(1 if errors else 0)
