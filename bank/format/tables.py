"""Loading the `tables:` of a problem file."""

from collections.abc import Mapping, Sequence

from bank.format.documents import Document
from bank.format.givens import check_name
from bank.format.schema import ColumnEntry, TableEntry
from solvers.errors import ProblemError
from solvers.formulas.tables import TEXT, Column, Table
from solvers.graph.steps import Solver
from solvers.units.quantities import parse_quantity
from solvers.units.registry import unit

MAX_TABLES = 10
MAX_COLUMNS = 12
MAX_ROWS = 500


def load_tables(document: Document, entries: Mapping[str, TableEntry], solver: Solver) -> tuple[Table, ...]:
    """Load the file's tables, and add those of its reference solver. The file's replaces one of the same name."""
    if len(entries) > MAX_TABLES:
        raise document.error(("tables",), f"The problem has more than {MAX_TABLES} tables.", "Split it.")
    tables = {table.name: table for step in solver for table in step.tables}
    for name, entry in entries.items():
        with document.at("tables", name):
            check_name(name)
            _check_shape(document, name, entry)
            cells = zip(entry.columns.items(), zip(*entry.rows, strict=True), strict=True)
            columns = tuple(_column(document, name, heading, each, texts) for (heading, each), texts in cells)
            tables[name] = Table(name, columns, entry.title, entry.in_book)
    return tuple(tables.values())


def _check_shape(document: Document, name: str, entry: TableEntry) -> None:
    if not 1 <= len(entry.columns) <= MAX_COLUMNS:
        raise ProblemError(f"A table needs 1 to {MAX_COLUMNS} columns.", "Name each with its unit: {width: mm}.")
    if not 2 <= len(entry.rows) <= MAX_ROWS:
        raise ProblemError(f"A table needs 2 to {MAX_ROWS} rows.", "Add or remove some.")
    for at, row in enumerate(entry.rows):
        if len(row) != len(entry.columns):
            cause = f"Row {at + 1} of '{name}' has {len(row)} entries, but there are {len(entry.columns)} columns."
            fix = "Give it one for each column, with no commas inside a number."
            raise document.error(("tables", name, "rows", at), cause, fix)


def _column(document: Document, table: str, name: str, entry: str | ColumnEntry, texts: Sequence[str]) -> Column:
    entry = ColumnEntry(entry) if isinstance(entry, str) else entry
    with document.at("tables", table, "columns", name):
        check_name(name)
        if entry.unit == TEXT:
            return Column(table, name, symbol=entry.symbol, labels=tuple(texts))
        unit(entry.unit)
    values = []
    for at, text in enumerate(texts):
        with document.at("tables", table, "rows", at):
            values.append(_number(name, text))
    fractions = (text.strip().partition(".")[2] for text in texts)
    decimals = tuple(len(each) if each.isdigit() else 0 for each in fractions)
    return Column(table, name, entry.unit, tuple(values), entry.symbol, decimals=decimals)


def _number(column: str, text: str) -> float:
    fix = f"Write only the number, in the column's unit. For a column of names, write `{column}: {TEXT}`."
    not_a_number = ProblemError(f"'{text[:40]}' in the column '{column}' is not a plain number.", fix)
    try:
        value, written = parse_quantity(text.replace("−", "-").replace("–", "-"))
    except ProblemError:
        raise not_a_number from None
    if written.text:
        raise not_a_number
    return value
