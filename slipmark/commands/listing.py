"""`slipmark list`."""

from typing import get_args

import click

from bank.browsing import find_problems
from bank.format.schema import Difficulty
from slipmark.commands.terminal import echo_json, echo_table, json_option


@click.command("list", epilog="Example: slipmark list --topic brakes --difficulty easy")
@click.argument("words", nargs=-1)
@click.option("--topic", help="Only problems on this topic.")
@click.option("--difficulty", type=click.Choice(get_args(Difficulty)), help="Only problems this hard.")
@json_option
def command(words: tuple[str, ...], topic: str | None, difficulty: str | None, as_json: bool) -> None:
    """List the bank's problems, or those that mention all the WORDS."""
    problems = find_problems(" ".join(words), topic, difficulty)
    if as_json:
        fields = ("id", "title", "topics", "difficulty")
        echo_json([{name: getattr(p, name) for name in fields} | {"parts": list(p.parts)} for p in problems])
    else:
        rows = [(each.id, each.difficulty, str(len(each.parts)), each.title) for each in problems]
        echo_table([("id", "difficulty", "parts", "title"), *rows])
