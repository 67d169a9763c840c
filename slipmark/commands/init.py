"""`slipmark init`."""

from pathlib import Path

import click

from slipmark.commands.terminal import echo
from slipmark.course.starting import ready_courses, start_course


@click.command(
    "init", short_help="Start a course of your own.", epilog="Example: slipmark init --course machine-design"
)
@click.argument("folder", metavar="[DIR]", required=False, type=click.Path(path_type=Path, file_okay=False))
@click.option("--course", metavar="NAME", help=f"Start from a ready course: {', '.join(ready_courses())}.")
def command(folder: Path | None, course: str | None) -> None:
    """Start a course in DIR: an assignment, a roster and a problem of your own. No file is ever overwritten.

    With --course, it has eight homeworks from the bank, and DIR is the course's name unless you give one.
    """
    if folder is None and course is None:
        raise click.UsageError("Name a folder, or a ready course with --course.")
    folder = folder or Path(str(course))
    written, kept = start_course(folder, course)
    for path in written:
        echo(f"Wrote {path}")
    for path in kept:
        echo(f"Kept {path}, which was there already")
    if folder / ".gitignore" in kept:
        echo("See that your .gitignore keeps out issued/, course-data/ and results/: they hold the keys and the marks.")
    if course:
        echo(f"\nNext, in {folder}, put your class in roster.csv, and your address and time zone in course.yaml. Then:")
        echo("  slipmark lint course.yaml")
        echo("  slipmark serve course.yaml")
        echo("Every homework is open until you set its dates, on your page or in its file.")
    else:
        echo(f"\nNext, in {folder}:")
        echo("  slipmark lint .")
        echo("  slipmark generate assignment.yaml --roster roster.csv --out issued")
        echo("  slipmark grade issued issued/key.csv --out results")
        echo("Or let students hand in on the web, with `slipmark serve course.yaml`.")
