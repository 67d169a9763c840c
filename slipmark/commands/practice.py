"""`slipmark practice`."""

import random
from collections.abc import Iterator

import click

from bank.browsing import find_problems
from bank.format.loader import load_problem
from bank.format.schema import System
from bank.problem import Problem
from bank.variants.variant import Variant, seeded_variant
from grader.feedback import pointer
from grader.marking import mark_variant
from grader.tracing.records import uncertain_parts
from grader.tracing.search import trace
from reports.terminal.marks import wrapped
from reports.terminal.problems import problem_text, solution_text
from reports.terminal.traces import question_text
from slipmark.commands.options import complete_problem, units_option
from slipmark.commands.terminal import echo
from solvers.errors import SlipmarkError

_HELP = (
    "Type an answer or your calculator line, or: "
    "hint, trace (find my slip), skip (this part), solution, new (problem), quit."
)
_TRACE_WORDS = ("trace", "find", "slip", "find my slip")
_SEEDS = 1_000_000


@click.command(
    "practice",
    short_help="Practise in the terminal, with fresh numbers and hints.",
    epilog="Example: slipmark practice --topic brakes",
)
@click.argument("problem", required=False, shell_complete=complete_problem)
@click.option("--topic", help="Practise problems on this topic.")
@click.option("--difficulty", type=click.Choice(["easy", "medium", "hard"]), help="Only problems this hard.")
@click.option("--seed", type=int, help="The first variant. The default is a fresh one.")
@units_option
def command(problem: str | None, topic: str | None, difficulty: str | None, seed: int | None, units: System) -> None:
    """Practise a PROBLEM, or a topic, with fresh numbers and hints in stages."""
    if problem:
        pool = [load_problem(problem, units)]
    else:
        pool = [load_problem(p.id, units) for p in find_problems("", topic, difficulty) if units in p.systems]
    if not pool:
        raise SlipmarkError("No problem matches.", "`slipmark list` shows the bank.")
    try:
        for number, variant in _variants(pool, seed):
            echo(f"\n{problem_text(variant)}\n\nThis is {variant.problem.id}, seed {number}. {_HELP}")
            _work_through(variant)
            if _ask("Press Enter for another, or type quit") in ("no", "n"):
                break
    except (click.Abort, _Quit):
        echo()


class _Quit(Exception):
    pass


def _variants(pool: list[Problem], seed: int | None) -> Iterator[tuple[int, Variant]]:
    chance = random.Random(seed)
    number = chance.randrange(_SEEDS) if seed is None else seed
    while True:
        for problem in chance.sample(pool, len(pool)):
            yield number, seeded_variant(problem, number)
            number = chance.randrange(_SEEDS)


def _ask(prompt: str) -> str:
    text: str = click.prompt(f"\n{prompt}", default="", show_default=False).strip()
    if text.lower() in ("quit", "q", "exit"):
        raise _Quit
    return text


def _work_through(variant: Variant) -> None:
    """Each wrong answer gets its verdict. Each `hint` goes a stage further, and the last is the worked solution."""
    answers: dict[str, str] = {}
    for name, part in variant.problem.parts.items():
        hints = [pointer(name, variant)]
        form = "formula" if part.in_terms_of else part.unit.pretty
        unit = f" ({form})" if form else ""
        while (text := _ask(f"{variant.problem.graph.label(name)}{unit}")).lower() != "skip":
            if text.lower() in ("hint", "h", "?") and hints:
                echo(wrapped(hints.pop(0)))
            elif text.lower() in ("hint", "h", "?", "solution"):
                echo(solution_text(variant))
                return
            elif text.lower() in _TRACE_WORDS:
                _find_slip(variant, answers, name)
            elif text.lower() == "new":
                return
            elif not text:
                echo(_HELP)
            else:
                answers[name] = text
                marked = mark_variant(variant, answers)
                result = marked.parts[name]
                verdict, *hints = result.hints
                if result.status in ("correct", "follow_through"):
                    echo(wrapped(result.feedback))
                    break
                hints = hints or [pointer(name, variant)]
                offer = " To find your slip, type trace." if name in uncertain_parts(variant.problem, marked) else ""
                echo(wrapped(f"{verdict} Try again, or type hint.{offer}"))
    parts = mark_variant(variant, answers).parts
    echo(f"\n{sum(each.status == 'correct' for each in parts.values())} of {len(parts)} parts right.")


def _find_slip(variant: Variant, answers: dict[str, str], part: str) -> None:
    result, replies = mark_variant(variant, answers), dict[str, str]()
    found = trace(variant, result, replies, part)
    if found.question:
        echo(wrapped("Type the value from your own working, or skip if you did not work it out. Type stop to go back."))
    while question := found.question:
        replies[question.step] = _ask(question_text(question))
        if replies[question.step].lower() == "stop":
            return
        found = trace(variant, result, replies, part)
        if found.question and found.question.remark:
            echo(wrapped(found.question.remark))
        elif found.replies[-1].typed:
            echo(found.replies[-1].feedback)
    echo(wrapped(found.feedback))
