"""`slipmark init`."""

from pathlib import Path

import click

from slipmark.commands.terminal import echo
from slipmark.course.starting import start_course


@click.command("init", epilog="Example: slipmark init machine-design")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path, file_okay=False))
def command(folder: Path) -> None:
    """Start a course in DIR: an assignment, a roster and a problem of your own. No file is ever overwritten."""
    written, kept = start_course(folder)
    for path in written:
        echo(f"Wrote {path}")
    for path in kept:
        echo(f"Kept {path}, which was there already")
    if folder / ".gitignore" in kept:
        echo("See that your .gitignore keeps out issued/ and results/: they hold the keys and the marks.")
    echo(f"\nNext, in {folder}:")
    echo("  slipmark lint .")
    echo("  slipmark generate assignment.yaml --roster roster.csv --out issued")
    echo("  slipmark grade issued issued/key.csv --out results")
