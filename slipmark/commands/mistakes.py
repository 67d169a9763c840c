"""`slipmark mistakes`."""

import click

from bank.browsing import all_mistakes
from bank.format.loader import load_problem
from grader.diagnosis.hypotheses import hypotheses
from slipmark.commands.options import complete_problem
from slipmark.commands.terminal import echo_json, echo_table, json_option


@click.command(
    "mistakes", short_help="List the mistakes that can be named.", epilog="Example: slipmark mistakes simple-band-brake"
)
@click.argument("problem", required=False, shell_complete=complete_problem)
@json_option
def command(problem: str | None, as_json: bool) -> None:
    """List the mistakes that can be named, or those that are tried on one PROBLEM."""
    if problem:
        tried = hypotheses(load_problem(problem)).known.candidates
        mistakes = list({each.mistake.id: each.mistake for one in tried for each in one.mistakes}.values())
    else:
        mistakes = all_mistakes()
    if as_json:
        echo_json([{"id": each.id, "class": each.category, "summary": each.summary} for each in mistakes])
    else:
        echo_table([("id", "class", "the student…"), *((each.id, each.category, each.summary) for each in mistakes)])
