"""`slipmark solve`."""

import click

from bank.format.schema import System
from reports.terminal.data import solution_data
from reports.terminal.problems import solution_text
from slipmark import api
from slipmark.commands.options import named_values, variant_options
from slipmark.commands.terminal import echo, echo_json, json_option


@click.command("solve", epilog='Example: slipmark solve simple-band-brake --seed 7 --set "wrap_angle=270 deg"')
@variant_options
@json_option
def command(problem: str, seed: int | None, settings: tuple[str, ...], units: System, as_json: bool) -> None:
    """Print the worked solution of a PROBLEM. Givens that are not --set come from the seed."""
    variant = api.variant(problem, seed, givens=named_values("--set", settings), units=units)
    if as_json:
        echo_json(solution_data(variant))
    else:
        echo(solution_text(variant))
