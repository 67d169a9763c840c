"""`slipmark gradebook`."""

from pathlib import Path

import click

from reports.wording import counted
from slipmark.commands.terminal import echo, echo_notices
from slipmark.course.term.gradebook import GRADEBOOK_FORMATS, write_gradebook


@click.command(
    "gradebook",
    short_help="Write a served course's marks.",
    epilog="Example: slipmark gradebook course.yaml --out marks.csv --format canvas",
)
@click.argument("course", type=click.Path(path_type=Path))
@click.option("--out", required=True, type=click.Path(path_type=Path, dir_okay=False), help="The file to write.")
@click.option(
    "--format",
    "form",
    type=click.Choice(GRADEBOOK_FORMATS, case_sensitive=False),
    default="csv",
    help="A plain table (the default), or the file that an LMS imports.",
)
def command(course: Path, out: Path, form: str) -> None:
    """Write the marks of a COURSE as they stand: each assignment's, and the term's total. The server may be running."""
    book, notices = write_gradebook(course, out, form)
    echo(f"Wrote {out}: {counted(len(book.rows), 'student')} and {counted(len(book.columns), 'assignment')}.")
    echo_notices(notices)
