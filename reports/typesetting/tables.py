"""A problem's tables of data as plain text, for every format to lay out."""

from functools import lru_cache
from typing import NamedTuple

from bank.problem import Problem
from reports.wording import capitalised
from solvers.formulas.tables import Column
from solvers.graph.steps import words
from solvers.units.quantities import printed
from solvers.units.registry import ONE, unit


class PrintedTable(NamedTuple):
    title: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@lru_cache(maxsize=256)
def printed_tables(problem: Problem) -> list[PrintedTable]:
    """Return the tables that are printed with the statement."""
    return [
        PrintedTable(
            table.title or capitalised(words(table.name)),
            tuple(map(_heading, table.columns)),
            tuple(zip(*map(_cells, table.columns), strict=True)),
        )
        for table in problem.printed_tables
    ]


def _heading(column: Column) -> str:
    name = words(column.name)
    # A short name, such as hf or v, is a symbol, and its case matters.
    name = capitalised(name) if len(name.split()[0]) > 3 else name
    return f"{name} ({unit(column.unit).pretty})" if column.unit else name


def _cells(column: Column) -> list[str]:
    return list(column.labels) or [column.padded(row, printed(value, ONE)) for row, value in enumerate(column.values)]
