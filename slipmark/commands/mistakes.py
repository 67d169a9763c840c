"""`slipmark mistakes`."""

import click

from bank.browsing import all_mistakes, problems_with
from bank.format.loader import bank_files, is_path, load_problem
from grader.diagnosis.hypotheses import hypotheses
from slipmark.commands.options import complete_problem
from slipmark.commands.terminal import echo, echo_json, echo_table, json_option
from solvers.errors import SlipmarkError, suggestion
from solvers.mistakes.catalogue import Mistake


@click.command(
    "mistakes", short_help="List the mistakes that can be named.", epilog="Example: slipmark mistakes simple-band-brake"
)
@click.argument("name", metavar="[PROBLEM | MISTAKE]", required=False, shell_complete=complete_problem)
@json_option
def command(name: str | None, as_json: bool) -> None:
    """List the mistakes that can be named, or those that are tried on one PROBLEM.

    Given the id of a MISTAKE, say what it is, and which of the bank's problems have it written in.
    """
    problems = []
    if not name:
        mistakes = all_mistakes()
    elif name in bank_files() or is_path(name):
        mistakes = _tried_on(name)
    else:
        mistakes, problems = [_mistake(name)], problems_with(name)
    if as_json:
        echo_json([{"id": each.id, "class": each.category, "summary": each.summary} for each in mistakes])
    else:
        echo_table([("id", "class", "the student…"), *((each.id, each.category, each.summary) for each in mistakes)])
        if problems:
            echo(f"\nIt is written in: {', '.join(problems)}")


def _tried_on(problem: str) -> list[Mistake]:
    tried = hypotheses(load_problem(problem)).known.candidates
    return list({each.mistake.id: each.mistake for one in tried for each in one.mistakes}.values())


def _mistake(name: str) -> Mistake:
    by_id = {each.id: each for each in all_mistakes()}
    if name not in by_id:
        fix = f"{suggestion(name, [*bank_files(), *by_id])} For a problem of your own, give the path of its file."
        raise SlipmarkError(f"There is no problem or mistake '{name}'.", fix)
    return by_id[name]
