"""`slipmark generate`."""

from pathlib import Path

import click

from reports.pdf import Paper
from reports.wording import counted
from slipmark.commands.options import formats_in, paper_option, secret_option
from slipmark.commands.terminal import echo, echo_notices, progress
from slipmark.course.issuing.generate import FORMATS, generate


@click.command("generate", epilog="Example: slipmark generate assignment.yaml --roster roster.csv --out issued")
@click.argument("assignment", type=click.Path(path_type=Path))
@click.option("--roster", required=True, type=click.Path(path_type=Path), help="A table of id and name, or an LMS's.")
@click.option("--out", required=True, type=click.Path(path_type=Path, file_okay=False), help="The folder to write.")
@click.option("--format", "formats", multiple=True, default=["html"], help="Worksheets as html (default), pdf or none.")
@secret_option
@paper_option
def command(
    assignment: Path, roster: Path, out: Path, formats: tuple[str, ...], secret: str | None, paper: Paper
) -> None:
    """Issue an ASSIGNMENT: each student's numbers, worksheet and answer sheet, and the key.

    Run it again to take up new students and corrected problems. All issued numbers are kept.
    """
    issued, notices = generate(assignment, roster, out, formats_in(formats, FORMATS), secret, progress, paper)
    echo(f"Issued {issued.homework.assignment.title} to {counted(len(issued.students), 'student')}.")
    echo_notices(notices)
    echo(f"Give each student their own folder from {out / 'students'}. Keep everything else in {out} private.")
