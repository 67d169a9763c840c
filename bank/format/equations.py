"""Loading the `equations:` of a problem file. Each unknown becomes a step."""

from collections.abc import Callable

from bank.format.documents import Document, Place
from bank.format.givens import check_name
from bank.format.schema import EquationEntry, EquationsEntry, MistakeEntry, UnknownEntry
from solvers.errors import ProblemError
from solvers.formulas.grammar import parse_equation
from solvers.formulas.tables import Table
from solvers.graph.equations import Equation, Unknown, solved_together
from solvers.graph.steps import Pitfall, Solver
from solvers.units.registry import unit

MAX_UNKNOWNS = 12


def unknown_steps(
    document: Document,
    place: Place,
    entry: EquationsEntry,
    tables: tuple[Table, ...],
    pitfall: Callable[[str, MistakeEntry], Pitfall],
) -> Solver:
    """Make a step for each unknown of one set of equations."""
    unknowns = {name: UnknownEntry(each) if isinstance(each, str) else each for name, each in entry.unknowns.items()}
    held = [EquationEntry(each) if isinstance(each, str) else each for each in entry.hold]
    _check_counts(len(unknowns), len(held))
    for name, unknown in unknowns.items():
        with document.at(*place, "for", name):
            check_name(name)
            unit(unknown.unit)
    hold = []
    for at, each in enumerate(held):
        with document.at(*place, "hold", at):
            for text in (each.equation, *(mistake.formula for mistake in each.mistakes.values())):
                parse_equation(text, tables)
            pitfalls = tuple(pitfall(name, mistake) for name, mistake in each.mistakes.items())
        hold.append(Equation(each.equation, each.reason, pitfalls))
    wanted = [Unknown(name, each.unit, each.symbol, each.label, not each.positive) for name, each in unknowns.items()]
    return solved_together(wanted, hold, entry.reason)


def _check_counts(unknowns: int, equations: int) -> None:
    if not 1 <= unknowns <= MAX_UNKNOWNS:
        raise ProblemError(f"`for` needs 1 to {MAX_UNKNOWNS} unknowns.", "Name each with its unit: {tension: N}.")
    if equations != unknowns:
        cause = f"There are {unknowns} unknown(s) and {equations} equation(s)."
        raise ProblemError(cause, "Give as many equations in `hold` as there are unknowns in `for`.")
