"""Loading the `equations:` of a problem file. Each unknown becomes a step."""

from collections.abc import Callable, Iterator, Sequence

from bank.format.documents import Document, Place
from bank.format.givens import check_name
from bank.format.schema import EquationEntry, EquationsEntry, MistakeEntry, UnknownEntry
from solvers.errors import ProblemError
from solvers.formulas.grammar import parse_equation
from solvers.formulas.tables import Table
from solvers.graph.steps import Equations, Pitfall, Step
from solvers.units.registry import unit

MAX_UNKNOWNS = 12


def unknown_steps(
    document: Document,
    place: Place,
    entry: EquationsEntry,
    tables: tuple[Table, ...],
    pitfall: Callable[[str, MistakeEntry], Pitfall],
) -> Iterator[Step]:
    """Yield a step for each unknown of one set of equations."""
    unknowns = {name: UnknownEntry(each) if isinstance(each, str) else each for name, each in entry.unknowns.items()}
    held = [EquationEntry(each) if isinstance(each, str) else each for each in entry.hold]
    _check_counts(len(unknowns), len(held))
    for name, unknown in unknowns.items():
        with document.at(*place, "for", name):
            check_name(name)
            unit(unknown.unit)
    texts, pitfalls = [each.equation for each in held], []
    for at, each in enumerate(held):
        with document.at(*place, "hold", at):
            parse_equation(each.equation, tables)
            for name, mistake in each.mistakes.items():
                parse_equation(mistake.formula, tables)
                pitfalls.append(_in_place(pitfall(name, mistake), texts, at))
    units = tuple(each.unit for each in unknowns.values())
    equations = Equations(tuple(unknowns), units, tuple(texts), tuple(each.reason for each in held))
    for step, unknown in zip(equations.steps(), unknowns.values(), strict=True):
        yield step.but(
            symbol=unknown.symbol,
            label=unknown.label,
            signed=not unknown.positive,
            reason=entry.reason,
            pitfalls=tuple(pitfalls),
        )


def _check_counts(unknowns: int, equations: int) -> None:
    if not 1 <= unknowns <= MAX_UNKNOWNS:
        raise ProblemError(f"`for` needs 1 to {MAX_UNKNOWNS} unknowns.", "Name each with its unit: {tension: N}.")
    if equations != unknowns:
        cause = f"There are {unknowns} unknown(s) and {equations} equation(s)."
        raise ProblemError(cause, "Give as many equations in `hold` as there are unknowns in `for`.")


def _in_place(pitfall: Pitfall, equations: Sequence[str], at: int) -> Pitfall:
    """Put a mistaken equation in the right one's place. It changes every unknown, so it is never made in one alone."""
    mistaken = "; ".join((*equations[:at], pitfall.formula, *equations[at + 1 :]))
    return Pitfall(pitfall.mistake, mistaken, pitfall.if_you, pitfall.advice, alone=False)
