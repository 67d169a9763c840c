"""What the commands share in talking to a terminal."""

import os
import re
import sys
from collections.abc import Iterable, Sequence

import click
import msgspec

from grader.notices import Notice
from slipmark.progress import Task, count_of

MAX_NOTICES_SHOWN = 30

# A CI runner obeys a line that starts with `::`, and `##[` anywhere in one.
_CONTROLS = r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202d\u202e]|(?:(?<=\n)|^)[^\S\n]*:(?=:)|#(?=#\[)"

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def harmless(text: str) -> str:
    """Text that can neither steer a terminal nor command a CI runner."""
    is_plain = text.replace("\n", "").isprintable() and "::" not in text and "##[" not in text
    return text if is_plain else re.sub(_CONTROLS, "?", text)


def echo(text: str = "", *, err: bool = False) -> None:
    click.echo(harmless(text), err=err)


def echo_json(data: object) -> None:
    import json

    from grader.marked_parts import for_json

    click.echo(json.dumps(msgspec.to_builtins(data, enc_hook=for_json), indent=2))


def echo_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def echo_notices(notices: Sequence[Notice], where: str = "") -> None:
    """`where` names a file that lists them all; without one, all are printed."""
    shown = notices[:MAX_NOTICES_SHOWN] if where else notices
    for notice in shown:
        echo(f"  {notice}")
    if len(notices) > len(shown):
        echo(f"  … and {len(notices) - len(shown):,} more, in {where}")


def progress(tasks: Iterable[Task], description: str, total: int | None = None) -> Iterable[Task]:
    """A progress bar on a terminal, and nothing anywhere else."""
    if not sys.stderr.isatty() or os.environ.get("CI"):
        return tasks
    from rich.console import Console
    from rich.progress import track

    return track(tasks, description, count_of(tasks, total), console=Console(stderr=True), transient=True)
