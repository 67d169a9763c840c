"""`slipmark key`."""

from pathlib import Path

import click

from reports.pages.handouts import key_page
from slipmark.commands.terminal import echo
from slipmark.course.issuing.record import ISSUED_FILE, open_issued
from slipmark.storage.files import write_file


@click.command(
    "key",
    short_help="Write one student's worked solutions.",
    epilog="Example: slipmark key issued 001 --out solutions.html",
)
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.argument("student", metavar="ID")
@click.option("--out", required=True, type=click.Path(path_type=Path, dir_okay=False), help="The page to write.")
def command(folder: Path, student: str, out: Path) -> None:
    """Write one student's worked solutions to the work issued in DIR."""
    write_file(out, key_page(open_issued(folder).homework, student), private=True, inputs=[folder / ISSUED_FILE])
    echo(f"Wrote the worked solutions for {student} to {out}.")
