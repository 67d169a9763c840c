"""`slipmark export`."""

from collections.abc import Sequence
from pathlib import Path

import click

from slipmark.commands.options import Command, secret_option
from slipmark.commands.terminal import echo
from slipmark.connectors import exporting

MAX_VARIANTS = 1000

_out_option = click.option(
    "--out", required=True, type=click.Path(path_type=Path, dir_okay=False), help="The file to write."
)


def _assignment_options(function: Command) -> Command:
    variants = click.option(
        "--variants", type=click.IntRange(1, MAX_VARIANTS), default=20, help="Of each problem. The default is 20."
    )
    return click.argument("assignment", type=click.Path(path_type=Path))(variants(_out_option(secret_option(function))))


def _tell(out: Path, heading: str, remarks: Sequence[str]) -> None:
    echo(f"Wrote {out}. It holds the answers, so keep it private. {heading}")
    for remark in remarks:
        echo(f"  {remark}")


@click.group(
    "export",
    short_help="Export to Moodle, Canvas or Gradescope.",
    epilog="Example: slipmark export moodle assignment.yaml --out homework.xml",
)
def command() -> None:
    """Export an assignment to Moodle or Canvas, or issued work to Gradescope."""


@command.command(
    short_help="Write an assignment as Moodle quiz questions.",
    epilog="Example: slipmark export moodle assignment.yaml --variants 30 --out homework.xml",
)
@_assignment_options
def moodle(assignment: Path, variants: int, out: Path, secret: str | None) -> None:
    """Write an ASSIGNMENT as cloze questions in Moodle XML, with diagnoses as partial credit."""
    _tell(out, "What Moodle loses:", exporting.export_moodle(assignment, variants, out, secret))


@command.command(
    short_help="Write an assignment as a Canvas quiz.",
    epilog="Example: slipmark export canvas assignment.yaml --variants 30 --out homework.zip",
)
@_assignment_options
def canvas(assignment: Path, variants: int, out: Path, secret: str | None) -> None:
    """Write an ASSIGNMENT as a QTI 1.2 zip of question groups, for Classic Quizzes."""
    _tell(out, "What Canvas loses:", exporting.export_canvas(assignment, variants, out, secret))


@command.command(epilog="Example: slipmark export gradescope issued --out autograder.zip")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@_out_option
def gradescope(folder: Path, out: Path) -> None:
    """Write an autograder for the work issued in DIR."""
    _tell(out, "Upload it again whenever the issued work changes.", exporting.export_gradescope(folder, out))
