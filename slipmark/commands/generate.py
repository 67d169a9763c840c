"""`slipmark generate`."""

import shlex
from collections.abc import Sequence
from pathlib import Path

import click

from reports.pdf import Paper
from reports.wording import counted
from slipmark.commands.options import formats_in, named_values, paper_option, secret_option
from slipmark.commands.terminal import echo, echo_notices, progress
from slipmark.course.issuing.generate import FORMATS, generate
from slipmark.course.issuing.plan import IssueOptions, Refusal, RefusedError
from solvers.errors import SlipmarkError


@click.command(
    "generate",
    short_help="Issue a homework: numbers, worksheets and the key.",
    epilog="Example: slipmark generate assignment.yaml --roster roster.csv --out issued",
)
@click.argument("assignment", type=click.Path(path_type=Path))
@click.option(
    "--roster", type=click.Path(path_type=Path), help="The class list: a table of id and name, or an LMS's export."
)
@click.option("--out", required=True, type=click.Path(path_type=Path, file_okay=False), help="The folder to write.")
@click.option("--format", "formats", multiple=True, default=["html"], help="Worksheets as html (default), pdf or none.")
@click.option("--no-keys", is_flag=True, help="Leave out keys/, which is slow. `slipmark key` writes any one.")
@click.option("--versions", type=int, metavar="N", help="Make N lettered versions. The roster is then optional.")
@click.option(
    "--rename", multiple=True, metavar="OLD=NEW", help="Say that a given, part, problem or student has a new name."
)
@click.option("--same-students", is_flag=True, help="Rename every student whose new id looks like their old one.")
@click.option("--reissue", multiple=True, metavar="PROBLEM", help="Draw this problem's numbers afresh.")
@click.option("--dry-run", is_flag=True, help="Say what would change, and write nothing.")
@secret_option
@paper_option
def command(
    assignment: Path,
    roster: Path | None,
    out: Path,
    formats: tuple[str, ...],
    no_keys: bool,
    versions: int | None,
    rename: tuple[str, ...],
    same_students: bool,
    reissue: tuple[str, ...],
    dry_run: bool,
    secret: str | None,
    paper: Paper,
) -> None:
    """Issue an ASSIGNMENT: each student's numbers, worksheet and answer sheet, and the key.

    Run it again to take up new students and corrected problems. It says what changes for whom, keeps all issued
    numbers, and refuses a change that would not match work that students may have done.
    """
    options = IssueOptions(secret, named_values("--rename", rename), reissue, same_students, versions)
    chosen = formats_in(formats, FORMATS) or ["none"]
    try:
        issued, notices = generate(
            assignment, roster, out, chosen, secret, progress, paper, options, dry_run, with_keys=not no_keys
        )
    except RefusedError as error:
        raise SlipmarkError("\n".join([error.cause, *_ways_ahead(error.refusals, out)])) from None
    whom = f"to {counted(len(issued.students), 'student')}"
    if not roster:
        whom = f"in {counted(len(issued.students), 'version')}"
    elif issued.record.versions:
        whom += f", in {counted(issued.record.versions, 'version')}"
    echo(f"{'Would issue' if dry_run else 'Issued'} {issued.homework.assignment.title} {whom}.")
    echo_notices(notices)
    if not dry_run:
        whose = "Give each student their own folder from" if roster else "Each version has its folder in"
        echo(f"{whose} {out / 'students'}. Keep everything else in {out} private.")
        if "pdf" in chosen:
            echo(f"To print them all, use {out / 'worksheets.pdf'}.")


def _ways_ahead(refusals: Sequence[Refusal], out: Path) -> list[str]:
    """The commands that would go ahead, each under what it does."""
    keeping: list[tuple[str, ...]] = []
    redrawing: list[tuple[str, ...]] = []
    for each in refusals:
        renames = [("--rename", f"{old}={new}") for old, new in each.renames.items()]
        keep: Sequence[tuple[str, ...]] = [("--same-students",)] if each.same_students else renames
        redraw = [("--reissue", each.reissue)] if each.reissue else []
        keeping += keep or redraw
        redrawing += redraw or keep
    lines = []
    if any(each.other_folder for each in refusals):
        lines += ["To issue this as new work, run:", _command([], _unused_folder(out))]
    if any(each.renames for each in refusals):
        lines += ["If only the name has changed, run:", _command(keeping, out)]
    if any(each.reissue for each in refusals):
        lines += ["To draw new numbers, and hand out new worksheets, run:", _command(redrawing, out)]
    return lines


def _command(added: Sequence[tuple[str, ...]], out: Path) -> str:
    """The command that was run, with more options. The secret is never printed: the record has it."""
    given = click.get_current_context().params
    words = ["slipmark", "generate", str(given["assignment"])]
    if given["roster"]:
        words += ["--roster", str(given["roster"])]
    words += ["--out", str(out)]
    if given["formats"] != ("html",):
        words += ["--format", ",".join(given["formats"])]
    if given["no_keys"]:
        words += ["--no-keys"]
    if given["paper"] != "a4":
        words += ["--paper", given["paper"]]
    if given["versions"]:
        words += ["--versions", str(given["versions"])]
    earlier: list[tuple[str, ...]] = [("--reissue", each) for each in given["reissue"]]
    if out == given["out"]:
        earlier += [("--rename", each) for each in given["rename"]]
        earlier += [("--same-students",)] if given["same_students"] else []
    words += [word for option in dict.fromkeys((*earlier, *added)) for word in option]
    return f"  {shlex.join(words)}"


def _unused_folder(folder: Path) -> Path:
    number = 2
    while (candidate := Path(f"{folder if folder.name else folder / 'issued'}-{number}")).exists():
        number += 1
    return candidate
