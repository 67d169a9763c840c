"""Arguments and options that several commands share."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import click

from bank.format.index import bank_index
from bank.format.parts import share
from solvers.errors import SlipmarkError, unknown
from solvers.units.quantities import parse_quantity

Command = TypeVar("Command", bound=Callable[..., Any])


def complete_problem(context: click.Context, parameter: click.Parameter, start: str) -> list[str]:
    return [name for name in bank_index() if name.startswith(start)]


def named_values(option: str, texts: Sequence[str], *, last: bool = False) -> dict[str, str]:
    """`NAME=VALUE` arguments, split at the first equals sign or else at the last."""
    found: dict[str, str] = {}
    for text in texts:
        name, equals, value = text.rpartition("=") if last else text.partition("=")
        if not equals or not name.strip():
            raise SlipmarkError(f"{option} '{text[:80]}' has no name.", f'Write it as {option} "NAME=VALUE".')
        if name.strip() in found:
            raise SlipmarkError(f"{option} gives '{name.strip()}' twice.", "Remove one of them.")
        found[name.strip()] = value.strip()
    return found


def least_share(text: str | None) -> float | None:
    """`--min-score`: `80%`, `0.8`, or a bare number above 1, which is a percentage."""
    if text is None:
        return None
    return share(f"{text}%" if parse_quantity(text)[0] > 1 and "%" not in text else text)


def formats_in(texts: Sequence[str], known: Sequence[str]) -> list[str]:
    """The formats in `--format a,b`, which may also be repeated."""
    chosen = list(dict.fromkeys(each.strip().lower() for text in texts for each in text.split(",") if each.strip()))
    for each in chosen:
        if each not in known:
            raise unknown("format", each, known)
    return chosen


paper_option = click.option("--paper", type=click.Choice(["a4", "letter"], False), default="a4", help="For PDFs.")
secret_option = click.option(
    "--secret",
    envvar="SLIPMARK_SECRET",
    help="What the numbers are drawn from. The default is SLIPMARK_SECRET, or else random.",
)
units_option = click.option(
    "--units", type=click.Choice(["si", "us"]), default="si", help="Draw in SI or in US customary units."
)


def variant_options(command: Command) -> Command:
    """PROBLEM, and the options that choose its numbers."""
    for option in (
        units_option,
        click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="Use this value for a given."),
        click.option("--seed", type=int, help="Which variant to draw. The default is 0."),
        click.argument("problem", shell_complete=complete_problem),
    ):
        command = option(command)
    return command
