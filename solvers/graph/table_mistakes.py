"""Mistakes in reading a table: the wrong row or column, no interpolation, or a size that is too small."""

from collections.abc import Iterator, Sequence

from msgspec import Struct
from msgspec.structs import replace

from solvers.formulas.grammar import Formula, apply
from solvers.formulas.tables import Column, Table
from solvers.graph.solution import Graph
from solvers.graph.steps import listed, words
from solvers.graph.workings import FIRST, GIVEN_RANK, Edit, Hypothesis, sites
from solvers.mistakes.catalogue import GENERIC
from solvers.units.registry import unit

_ADVICE = {
    "not-interpolated": "The value lies between two rows, so go the same share of the way between their entries.",
    "wrong-row": "Find the row again, and follow it straight across.",
    "wrong-column": "Check the heading of the column that you read.",
    "rounded-down": "That size falls short of what is needed, so take the next one up.",
}


class _Way(Struct, frozen=True):
    mistake: str
    if_you: str
    """With `{steps}` in place of what is read."""


def table_mistakes(graph: Graph, wanted: Sequence[str]) -> Iterator[Hypothesis]:
    """Yield each mistake in all the readings that enter a table at one value, and then in each of them alone."""
    found: dict[tuple[_Way, Column, Formula], list[Edit]] = {}
    for name, node in sites(graph, graph.sources(wanted)):
        if node.columns:
            table = next(each for each in graph.steps[name].tables if each.name == node.columns[0].table)
            for way, template in _misreadings(node, table):
                found.setdefault((way, node.columns[1], node.operands[0]), []).append(Edit(name, template, node))
    for (way, _, _), edits in found.items():
        for group in dict.fromkeys((tuple(edits), *((each,) for each in edits))):
            steps = listed([f"the {graph.label(name)}" for name in dict.fromkeys(each.target for each in group)])
            if_you = way.if_you.format(steps=steps)
            partial = len(group) < len(edits)
            yield Hypothesis(GENERIC[way.mistake], group, if_you, _ADVICE[way.mistake], GIVEN_RANK, partial)


def _misreadings(node: Formula, table: Table) -> Iterator[tuple[_Way, Formula]]:
    wanted, known = node.columns
    if node.operator == "next_size":
        sizes = replace(known, values=tuple(sorted(set(known.values))))
        yield (
            _Way("rounded-down", "take the size below the one that is needed for {steps}"),
            _shifted(node, sizes, sizes, -1),
        )
        yield _Way("wrong-row", "go one size further than is needed for {steps}"), _shifted(node, sizes, sizes, 1)
        return
    if node.operator == "interpolate":
        # The largest entry that is not more than a value is the next size up, once both have been negated.
        negated = Column(known.table, known.name, values=tuple(-known.in_si))
        lower = Formula("next_size", (apply("negate", FIRST),), columns=(wanted, negated))
        higher = Formula("next_size", (FIRST,), columns=(wanted, known))
        for side, template in (("lower", lower), ("higher", higher)):
            if_you = f"read {{steps}} from the row with the next {side} {words(known.name)}, without interpolating"
            yield _Way("not-interpolated", if_you), template
    for side, rows in (("high", -1), ("low", 1)):
        yield _Way("wrong-row", f"read {{steps}} one row too {side} in the table"), _shifted(node, wanted, known, rows)
    for other in table.columns:
        if other.values and other not in node.columns and unit(other.unit).dimension == unit(wanted.unit).dimension:
            if_you = f"read {{steps}} from the column for the {words(other.name)}"
            yield _Way("wrong-column", if_you), node.but(operands=(FIRST,), columns=(other, known))


def _shifted(node: Formula, wanted: Column, known: Column, rows: int) -> Formula:
    """Make the same reading from the next row (1), or from the row before (−1)."""
    read, found = (slice(1, None), slice(None, -1)) if rows > 0 else (slice(None, -1), slice(1, None))
    columns = replace(wanted, values=wanted.values[read]), replace(known, values=known.values[found])
    return node.but(operands=(FIRST,), columns=columns)
