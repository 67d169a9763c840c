"""Tables of data, and reading a value from one. Outside a table every reading is NaN."""

from collections.abc import Mapping, Sequence

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from solvers.formulas.residue import EQUAL_WITHIN
from solvers.units.registry import Array, unit

TEXT = "text"
"""Written in place of a unit, for a column of names such as `M12`."""


class Column(Struct, frozen=True, cache_hash=True):
    table: str
    name: str
    unit: str = ""
    values: tuple[float, ...] = ()
    """As they are printed, in `unit`."""
    symbol: str = ""
    """LaTeX, without dollars."""
    labels: tuple[str, ...] = ()
    """A column of text has these in place of values. It is printed, and no formula can read it."""
    decimals: tuple[int, ...] = ()
    """How many decimal places each value was written with, if that is known. 2792.0 has one."""

    def padded(self, row: int, digits: str) -> str:
        """Put back the last zeros that a row's value was written with."""
        whole, _, fraction = digits.partition(".")
        if (
            not self.decimals
            or self.decimals[row] <= len(fraction)
            or not digits.lstrip("-−").replace(".", "").isdigit()
        ):
            return digits
        return f"{whole}.{fraction.ljust(self.decimals[row], '0')}"

    @property
    def reference(self) -> str:
        """How a formula names it: `air.enthalpy`."""
        return f"{self.table}.{self.name}"

    @property
    def in_si(self) -> Array:
        return unit(self.unit).to_si(np.array(self.values, dtype=np.float64))


class Table(Struct, frozen=True, cache_hash=True):
    name: str
    columns: tuple[Column, ...]
    title: str = ""
    """Plain text. It may be empty."""
    in_book: bool = False
    """Whether students have it already, so that it is not printed with the problem."""


def table(
    name: str,
    columns: Mapping[str, str],
    rows: Sequence[Sequence[float | str]],
    *,
    title: str = "",
    symbols: Mapping[str, str] | None = None,
    in_book: bool = False,
) -> Table:
    """Make a reference solver's table, row by row. `columns` has each column's name with its unit, or with `TEXT`."""
    made = []
    for (heading, written), cells in zip(columns.items(), zip(*rows, strict=True), strict=True):
        symbol = (symbols or {}).get(heading, "")
        if written == TEXT:
            made.append(Column(name, heading, symbol=symbol, labels=tuple(map(str, cells))))
        else:
            decimals = tuple(int(str(each).endswith(".0")) for each in cells)
            made.append(Column(name, heading, written, tuple(map(float, cells)), symbol, decimals=decimals))
    return Table(name, tuple(made), title, in_book)


def interpolate(wanted: Column, known: Column, at: Array) -> Array:
    """Read `wanted` on the straight line between the two rows whose `known` entries lie on each side of `at`."""
    order = np.argsort(known.in_si)
    return np.asarray(np.interp(_snapped(known, at), known.in_si[order], wanted.in_si[order], np.nan, np.nan))


def lookup(wanted: Column, known: Column, at: Array) -> Array:
    """Read `wanted` in the row whose `known` entry is `at`."""
    row = _nearest_row(known, at)
    return np.where(known.in_si[row] == _snapped(known, at), wanted.in_si[row], np.nan)


def next_size(wanted: Column, sizes: Column, at_least: Array) -> Array:
    """Read `wanted` in the row of the smallest size that is enough."""
    order = np.argsort(sizes.in_si, kind="stable")
    rank = np.searchsorted(sizes.in_si[order], _snapped(sizes, at_least))
    return np.asarray(np.append(wanted.in_si[order], np.nan)[rank])


READINGS = {"interpolate": interpolate, "lookup": lookup, "next_size": next_size}


def rows_read(function: str, known: Column, at: float) -> tuple[int, ...]:
    """Find the rows that a reading uses: one, or two if it lies between rows, or none if it is outside the table."""
    entries, value = known.in_si.tolist(), float(_snapped(known, np.array(at)))
    if value in entries:
        return (entries.index(value),)
    below, above = [each for each in entries if each < value], [each for each in entries if each > value]
    if function == "next_size" and above:
        return (entries.index(min(above)),)
    if function == "interpolate" and below and above:
        return entries.index(max(below)), entries.index(min(above))
    return ()


def _nearest_row(column: Column, at: Array) -> NDArray[np.intp]:
    order = np.argsort(column.in_si)
    rising = column.in_si[order]
    return np.asarray(order[np.searchsorted((rising[1:] + rising[:-1]) / 2, at)])


def _snapped(column: Column, at: Array) -> Array:
    """Replace a value by an entry that it equals but for binary arithmetic: 0.1 + 0.2 must find the size 0.3."""
    nearest = column.in_si[_nearest_row(column, at)]
    return np.where(np.abs(at - nearest) <= EQUAL_WITHIN * np.abs(nearest), nearest, at)
