"""`slipmark backup`."""

from pathlib import Path

import click

from slipmark.commands.terminal import echo
from slipmark.course.term.backup import back_up


@click.command(
    "backup",
    short_help="Copy a course or issued work, with all hand-ins.",
    epilog="Example: slipmark backup course.yaml --out backups/2027-03-04.zip",
)
@click.argument("source", metavar="COURSE | DIR", type=click.Path(path_type=Path))
@click.option("--out", required=True, type=click.Path(path_type=Path), help="A new folder, or a new .zip file.")
def command(source: Path, out: Path) -> None:
    """Take a private, consistent copy of a COURSE, or of the work that was issued to DIR. The server may be running."""
    inside = back_up(source, out)
    echo(f"Wrote {out}. Keep it private: it holds the links, the keys and the marks.")
    if out.suffix.lower() == ".zip":
        echo(f"To restore it, unzip it into an empty folder, and run there: slipmark serve {inside}")
    else:
        echo(f"To restore it, copy it to where it is to live, and run there: slipmark serve {inside}")
