"""`slipmark list`."""

from collections.abc import Iterator, Sequence
from typing import get_args

import click

from bank.browsing import find_problems, grouped, subject_of, topic_of
from bank.format.schema import Difficulty, System
from bank.problem import Problem
from slipmark.commands.terminal import echo, echo_json, json_option


@click.command(
    "list",
    short_help="List or search the bank's problems.",
    epilog="Example: slipmark list --topic brakes --difficulty easy",
)
@click.argument("words", nargs=-1)
@click.option("--subject", help="Only problems in this subject.")
@click.option("--topic", help="Only problems on this topic.")
@click.option("--difficulty", type=click.Choice(get_args(Difficulty)), help="Only problems this hard.")
@click.option("--units", type=click.Choice(get_args(System)), help="Only problems that can be issued in these units.")
@json_option
def command(
    words: tuple[str, ...],
    subject: str | None,
    topic: str | None,
    difficulty: str | None,
    units: str | None,
    as_json: bool,
) -> None:
    """List the bank's problems by subject and topic, or only those that mention all the WORDS."""
    problems = find_problems(" ".join(words), topic, difficulty, subject)
    if units:
        problems = [each for each in problems if units in each.systems]
    if as_json:
        echo_json([_data(each) for each in problems])
    else:
        echo("\n".join(_lines(problems)) if problems else "No problem matches.")


def _data(problem: Problem) -> dict[str, object]:
    return {
        "id": problem.id,
        "title": problem.title,
        "subject": subject_of(problem.id),
        "topic": topic_of(problem.id),
        "topics": problem.topics,
        "difficulty": problem.difficulty,
        "parts": list(problem.parts),
        "units": list(problem.systems),
    }


def _lines(problems: Sequence[Problem]) -> Iterator[str]:
    width = max(len(each.id) for each in problems)
    yield f"{'id':{width}}  difficulty  parts  title"
    for subject, by_topic in grouped(problems).items():
        for topic, members in by_topic.items():
            yield f"\n# {subject} / {topic}"
            for each in members:
                yield f"{each.id:{width}}  {each.difficulty:10}  {len(each.parts):<5}  {each.title}"
