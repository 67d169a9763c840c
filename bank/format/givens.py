"""Loading the `givens:` of a problem file."""

import math
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal

from bank.format.documents import Document
from bank.format.schema import GivenEntry, System, ValuesEntry
from bank.problem import Derived, Drawn, Given
from solvers.errors import ProblemError
from solvers.formulas.dimensions import dimension_of
from solvers.formulas.evaluation import tidy
from solvers.formulas.grammar import NAME, RESERVED, parse
from solvers.formulas.tables import Table
from solvers.graph.solution import check_names
from solvers.units.dimensions import describe
from solvers.units.quantities import parse_quantity
from solvers.units.registry import convert, unit

MAX_GIVENS = 60
MAX_RANGE_VALUES = 100_000


def check_name(name: str) -> None:
    if not re.fullmatch(NAME, name) or name in RESERVED or len(name) > 60:
        fix = f"Use letters, digits and _, starting with a letter, and none of {', '.join(sorted(RESERVED))}."
        raise ProblemError(f"'{name[:60]}' cannot name a quantity.", fix)


def load_givens(
    document: Document, entries: Mapping[str, str | GivenEntry], system: System, tables: tuple[Table, ...]
) -> tuple[dict[str, Given], dict[str, tuple[str, ...]]]:
    """The givens in one system of units, and the labels of each table of rows."""
    givens: dict[str, Given] = {}
    rows = {}
    for name, written in entries.items():
        with document.at("givens", name):
            check_name(name)
            entry = written if isinstance(written, GivenEntry) else GivenEntry()
            values = entry.us if system == "us" and entry.us else written
            if isinstance(values, ValuesEntry) and values.rows:
                rows[name] = tuple(values.rows)
                found = list(_linked(name, values.rows, entry))
            else:
                found = [_single(name, _source(name, values, givens, tables), entry)]
            for each in (*entry.symbols, *entry.labels):
                if name not in rows or each not in (given.name for given in found):
                    fix = "Use `symbols` and `labels` for the givens in `rows`, and `symbol` and `label` for any other."
                    raise ProblemError(f"'{name}' has no rows that give '{each}'.", fix)
            for given in found:
                if given.name in givens or given.name in rows:
                    raise ProblemError(f"Duplicate given '{given.name}'.", "Rename or remove one of them.")
                givens[given.name] = given
            if len(givens) > MAX_GIVENS:
                raise ProblemError(f"The problem has more than {MAX_GIVENS} givens.", "Split it.")
    return givens, rows


def _single(name: str, source: Drawn | Derived, entry: GivenEntry) -> Given:
    return Given(
        name, source, entry.symbol, entry.hidden, distractor=entry.distractor, label=entry.label, signed=entry.signed
    )


def _linked(table: str, rows: dict[str, dict[str, str]], entry: GivenEntry) -> Iterator[Given]:
    first = next(iter(rows.values()))
    for label, row in rows.items():
        if row.keys() != first.keys() or not row:
            raise ProblemError(f"Row '{label}' has other givens than the first.", "Give every row the same ones.")
    for name in first:
        check_name(name)
        quantities = [parse_quantity(row[name]) for row in rows.values()]
        shown = quantities[0][1]
        if any(each.dimension != shown.dimension for _, each in quantities):
            raise ProblemError(f"The rows give '{name}' in different dimensions.", "Give each its unit.")
        values = tuple(tidy(convert(value, each, shown)) for value, each in quantities)
        symbol, label = entry.symbols.get(name, ""), entry.labels.get(name, "")
        yield Given(
            name, Drawn(values, shown, table), symbol, distractor=entry.distractor, label=label, signed=entry.signed
        )


def _source(
    name: str, entry: str | ValuesEntry, earlier: Mapping[str, Given], tables: tuple[Table, ...]
) -> Drawn | Derived:
    if isinstance(entry, str):
        value, shown = parse_quantity(entry)
        return Drawn((value,), shown, name)
    ranged = entry.start is not None or entry.to is not None or entry.step is not None
    if ranged + bool(entry.one_of) + (entry.value is not None) + bool(entry.formula) != 1:
        fix = "Give it one of: `from` and `to`; `one_of`; `value`; `formula`; `rows`."
        raise ProblemError(f"It is not clear where the value of '{name}' comes from.", fix)
    if entry.formula:
        return _derived(entry, earlier, tables)
    values = _range(entry) if ranged else entry.one_of or [entry.value or 0.0]
    return Drawn(tuple(tidy(value) for value in values), unit(entry.unit), name)


def _range(entry: ValuesEntry) -> list[float]:
    if entry.start is None or entry.to is None or not 0 <= entry.to - entry.start < math.inf:
        raise ProblemError("A range needs `from` and a `to` that is not less.", "Write {from: 1, to: 5, step: 0.5}.")
    if entry.step is not None and entry.step <= 0:
        raise ProblemError("A range's step must be above zero.", "Write {from: 1, to: 5, step: 0.5}.")
    # Decimal arithmetic makes 0.2 + 7 × 0.01 exactly the 0.27 that the student sees.
    start, span = Decimal(repr(entry.start)), Decimal(repr(entry.to)) - Decimal(repr(entry.start))
    # With no step of its own, a range is cut by the power of ten that gives it 10 to 100 steps.
    step = Decimal(repr(entry.step)) if entry.step else Decimal(10) ** (span.adjusted() - 1)
    if span / step > MAX_RANGE_VALUES:
        raise ProblemError(f"The range has more than {MAX_RANGE_VALUES:,} values.", "Use a larger step.")
    return [float(start + step * index) for index in range(int(span / step) + 1)]


def _derived(entry: ValuesEntry, earlier: Mapping[str, Given], tables: tuple[Table, ...]) -> Derived:
    formula, shown = parse(entry.formula, tables), unit(entry.unit)
    try:
        check_names(formula, list(earlier))
    except ProblemError as error:
        raise ProblemError(error.cause, f"{error.fix} A given's formula uses only the givens above it.") from None
    found = dimension_of(formula, {name: given.source.unit.dimension for name, given in earlier.items()})
    if found != shown.dimension:
        cause = f"The formula gives {describe(found)}, but the unit is that of {describe(shown.dimension)}."
        raise ProblemError(cause, "Correct the formula or the unit, so that their dimensions agree.")
    if entry.round is not None and entry.round <= 0:
        raise ProblemError("`round` must be above zero.", "Write the multiple to round to, such as 5 or 0.1.")
    return Derived(formula, shown, entry.round)
