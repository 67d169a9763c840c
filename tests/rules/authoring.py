"""Loading, drawing and linting a few fields of a problem file, for the tests of `docs/problem-format.md`."""

import slipmark
from bank.format.loader import load_problem
from bank.variants.drawing import draw
from bank.variants.variant import Variant
from slipmark.course.linting import lint
from tests.rules.papers import problem_file


def drawn(folder, fields, count=60):
    """The variants that a class would be issued."""
    problem = load_problem(problem_file(folder, fields))
    numbers = draw(problem, "secret", [str(at) for at in range(count)])
    return [Variant(problem, {name: each[at].item() for name, each in numbers.items()}) for at in range(count)]


def findings(folder, fields):
    """Lint's errors and warnings, by code. These problems have no real statement, so hidden givens are passed over."""
    (report,) = lint([str(problem_file(folder, fields))])
    return {each.code: each for each in report.findings if each.level != "note" and each.code != "given-not-shown"}


def refusal(folder, fields):
    """Why a problem cannot be loaded or issued."""
    try:
        slipmark.variant(problem_file(folder, fields))
    except slipmark.SlipmarkError as error:
        return str(error)
    return "It was issued."
