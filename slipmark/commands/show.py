"""`slipmark show`."""

import click

from bank.format.schema import System
from reports.terminal.data import problem_data
from reports.terminal.problems import problem_text
from slipmark import api
from slipmark.commands.options import named_values, variant_options
from slipmark.commands.terminal import echo, echo_json, json_option


@click.command(
    "show",
    short_help="Show a problem as a student gets it.",
    epilog="Example: slipmark show simple-band-brake --seed 7",
)
@variant_options
@json_option
def command(problem: str, seed: int | None, settings: tuple[str, ...], units: System, as_json: bool) -> None:
    """Show a PROBLEM, by its id or its file, as a student gets it."""
    variant = api.variant(problem, seed, givens=named_values("--set", settings), units=units)
    if as_json:
        echo_json(problem_data(variant))
    else:
        echo(problem_text(variant))
