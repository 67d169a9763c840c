"""`slipmark check`."""

import os
from typing import TYPE_CHECKING

import click
import msgspec

from bank.format.documents import MAX_DOCUMENT_BYTES
from bank.format.loader import is_path
from bank.format.schema import System
from bank.variants.variant import Variant
from grader.results import Result
from grader.tracing.records import Trace, uncertain_parts
from reports.terminal.marks import result_text
from slipmark import api
from slipmark.commands.options import named_values, variant_options
from slipmark.commands.terminal import echo, echo_json, json_option
from solvers.errors import SlipmarkError

if TYPE_CHECKING:
    from slipmark.course.grading.self_check import Checked


@click.command(
    "check",
    short_help="Check your own answers.",
    epilog='Example: slipmark check simple-band-brake --seed 7 --answer "tight_tension=1.4 kN"',
)
@variant_options
@click.option("--answer", "answers", multiple=True, metavar="PART=TEXT", help="Your answer to one part.")
@click.option("--trace", "traces", is_flag=True, help="Find my slip: ask for my value of one step.")
@click.option("--step", "steps", multiple=True, metavar="NAME=TEXT", help="Your value of a step, or `skip`.")
@click.option("--key", "show_key", is_flag=True, help="Also show the right answers.")
@json_option
def command(
    problem: str,
    seed: int | None,
    settings: tuple[str, ...],
    units: System,
    answers: tuple[str, ...],
    traces: bool,
    steps: tuple[str, ...],
    show_key: bool,
    as_json: bool,
) -> None:
    """Check your answers to a PROBLEM, or give your answers.yaml in its place.

    The exit status is 1 unless every answer that you give, or every part of an answers.yaml, is correct.
    """
    if not answers and (traces or steps):
        raise SlipmarkError("There is no answer to trace.", 'Name one problem, and add --answer "PART=TEXT".')
    if not answers:
        passed = _check_sheet(problem, show_key, as_json)
    else:
        givens = named_values("--set", settings)
        variant = api.variant(problem, seed, givens=givens, units=units)
        typed = named_values("--answer", answers)
        result = api.check(variant, typed)
        passed = all(result.parts[name].status == "correct" for name in typed)
        found = _trace(variant, result, steps) if traces or steps else None
        if as_json:
            echo_json(_data(variant, result, show_key) | ({"trace": found} if found else {}))
        else:
            stated = {*givens, *(each for name in givens for each in variant.problem.linked(name))}
            drawn = [f"{name} = {text}" for name, text in variant.givens.items() if name not in stated]
            if settings and drawn and seed is None:
                echo(f"Not set, so taken from seed 0: {', '.join(drawn)}\n")
            echo(result_text(variant, result, show_key))
            if found:
                from reports.terminal.traces import trace_text

                echo(f"\n{trace_text(variant, found)}")
            elif uncertain_parts(variant.problem, result):
                echo("\nTo find your slip, run this again with --trace.")
    raise SystemExit(0 if passed else 1)


def _trace(variant: Variant, result: Result, steps: tuple[str, ...]) -> Trace:
    from grader.tracing.search import trace

    return trace(variant, result, named_values("--step", steps))


def _data(variant: Variant, result: Result, show_key: bool) -> dict[str, object]:
    data = {"problem": variant.problem.id, "givens": variant.givens, **msgspec.structs.asdict(result)}
    return data | ({"key": variant.key} if show_key else {})


def _names_a_problem(reference: str) -> bool:
    from pathlib import Path

    path = Path(reference)
    if not path.is_file():
        return not is_path(reference)
    with path.open("rb") as stream:
        return b"\nstatement:" in stream.read(MAX_DOCUMENT_BYTES)


def _check_sheet(reference: str, show_key: bool, as_json: bool) -> bool:
    from pathlib import Path

    from slipmark.course.grading.self_check import check_sheet

    if _names_a_problem(reference):
        parts = ", ".join(api.variant(reference).key)
        raise SlipmarkError("There is no answer to check.", f'Add --answer "PART=TEXT". The parts are: {parts}.')
    checked = check_sheet(Path(reference))
    marked = [(each.variant, each.result) for each in checked if each.variant and each.result]
    skipped = [each.problem for each in checked if not each.result and not each.deleted]
    deleted = [each.problem for each in checked if each.deleted]
    if as_json:
        problems = {variant.problem.id: _data(variant, result, show_key) for variant, result in marked}
        echo_json({"problems": problems, "not_checked": skipped, "deleted": deleted})
    else:
        echo("\n\n".join(result_text(variant, result, show_key) for variant, result in marked))
        for name in skipped:
            echo(f"\n{name} is not checked: your instructor keeps its file.")
        for name in deleted:
            echo(
                f"\n{name} was set but is not in the file, so it scores nothing. Copy it from the file you were given."
            )
        if os.environ.get("GITHUB_ACTIONS") == "true":
            _annotate(reference, checked)
    return not deleted and all(part.status == "correct" for _, result in marked for part in result.parts.values())


def _annotate(file: str, checked: list["Checked"]) -> None:
    from reports.exports.ci import part_annotation

    for each in checked:
        for name, part in each.result.parts.items() if each.result else ():
            if part.status != "correct":
                click.echo(part_annotation(file, each.lines.get(name), f"{each.problem}.{name}", part))
