"""`slipmark demo`."""

import shlex
import shutil
import sys
from pathlib import Path

import click

from reports.terminal.marks import wrapped
from slipmark.commands.terminal import echo, echo_table, progress
from slipmark.course.demo import run_demo
from slipmark.course.demo_course import COURSE_FILE
from slipmark.course.demo_trace import demo_trace


@click.command(
    "demo", short_help="Issue and grade a homework for a simulated class.", epilog="Example: slipmark demo --out demo"
)
@click.option(
    "--out",
    default="demo",
    type=click.Path(path_type=Path, file_okay=False),
    help="The folder to write. The default is demo.",
)
def command(out: Path) -> None:
    """Issue, grade and report a homework for a simulated class of 30, and set up a course to serve."""
    results = run_demo(out, progress).results
    mean = sum(each.score or 0 for each in results.students) / len(results.students)
    echo(f"Issued and graded a homework for a simulated class of {len(results.students)}.")
    echo(f"The mean is {mean:.1f} of {results.max_score:g}.\n")
    student, problem, name, part = next(
        (student, problem, name, part)
        for student in results.students
        for problem, result in student.problems.items()
        for name, part in result.parts.items()
        if part.status == "diagnosed"
    )
    echo(f"{student.name} answered “{part.typed}” for {problem}.{name}, and is told:")
    echo(wrapped(part.hints[1], "  "))
    _show_trace()
    echo("\nOpen these in a browser:")
    echo_table(
        [
            ("  the class", str(out / "results" / "class.html")),
            ("  that feedback", str(out / "results" / "feedback" / f"{student.id}.html")),
            ("  that worksheet", str(out / "issued" / "students" / student.id / "worksheet.html")),
            ("  the key", str(out / "issued" / "key.html")),
        ]
    )
    echo("\nThe same class has a simulated course, in the middle of its term. To open it in a browser, run:")
    echo(f"  {shlex.join([_program(), 'serve', (out / COURSE_FILE).as_posix(), '--open'])}")


def _show_trace() -> None:
    slip = demo_trace()
    echo(f"\nAnother answers “{slip.answer}”, which has no certain cause, and presses “Find my slip”:")
    for question, reply in slip.exchanges:
        echo(wrapped(f"{question}  {reply}", "  "))
    echo(wrapped(slip.trace.feedback.partition("\n")[0], "  "))


def _program() -> str:
    """Name this command as the user can run it. After `make demo`, it is not on their path."""
    is_script = Path(sys.argv[0]).name == "slipmark"
    return sys.argv[0] if is_script and not shutil.which("slipmark") else "slipmark"
