"""Strokes, and the placing of labels among them. A class's figures share most of both, so both are cached."""

from array import array
from cmath import rect
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from math import floor, tau
from operator import attrgetter, sub

import numpy as np
from msgspec import Struct

from reports.figures.paths import path_data

BLACK = "#000"
PENS = {"band": 3.2, "heavy": 1.7, "light": 1.1, "thin": 0.7, "centre": 0.6, "hidden": 0.9, "none": 0}
MAX_INK = 200_000
"""The length of all strokes together, in px: about twenty times that of a busy figure."""
_DASHES = {"centre": "10 3 2 3", "hidden": "5 3"}
_CELL = 3
"""The side, in px, of a cell of the grid on which labels avoid strokes."""
_ROW = 512
"""The cells in a row of the grid, which is square and has the origin in its middle.

It is more than twice the size of a page's widest figure. What lies beyond it wraps round, and may only crowd a label.
"""
_GRID = _ROW * _ROW
_ORIGIN = (_GRID + _ROW) // 2
_FURTHEST = 1_000_000
"""No point may be more than this many px from the origin."""
_LABEL_SHIFTS = [
    0j,
    *(rect(far, turn * tau / 12) for far in (4, 8, 14, 22, 32, 46, 62, 80, 100, 125) for turn in range(12)),
]


Box = tuple[int, int, int, int]
"""The outermost columns and rows of some cells: left, right, bottom and top."""


class Stroke(Struct, frozen=True, eq=False, gc=False):
    data: str
    style: str
    """The attributes that differ from a heavy black line with no fill."""
    is_filled: bool
    length: float
    cells: bytes
    """The number of each cell that it crosses, packed as 64-bit integers."""
    box: Box


class Room(Struct, frozen=True, gc=False):
    """What a label needs: so many px of width, beside a point. `side` is a unit vector towards the label."""

    width: float
    at: complex
    side: complex


class Layout(Struct, frozen=True, gc=False):
    shapes: str
    """The SVG of the strokes, and of a line to each label that had to move far."""
    positions: tuple[str, ...]
    """Each label's attributes `x` and `y`."""
    crowded: tuple[int, ...]
    """Which labels found no clear place."""
    frame: str
    """The figure's attributes `viewBox`, `width` and `height`."""


def within_limit(size: float, most: float) -> float:
    if not size <= most:
        raise OverflowError("the figure is out of all proportion")
    return size


@lru_cache(maxsize=8192)
def stroke(points: tuple[complex, ...], pen: str, fill: str, ink: str) -> Stroke:
    """Make a stroke through at least one point."""
    within_limit(max(map(abs, points)), _FURTHEST)
    # Every second cell that the stroke crosses is enough, because a label is six cells high.
    along = [point / _CELL for point in points]
    lengths = list(map(abs, map(sub, along[1:], along)))
    total = within_limit(sum(lengths) * _CELL + len(lengths), MAX_INK)
    for at, length in enumerate(lengths):
        if length > 2:
            start, count = along[at], int(length / 2) + 1
            stride = (along[at + 1] - start) / count
            along += [start + stride * step for step in range(1, count)]
    columns, rows = [floor(point.real) for point in along], [floor(point.imag) for point in along]
    cells = array("q", [row * _ROW + column for row, column in zip(rows, columns, strict=True)]).tobytes()
    box = min(columns), max(columns), min(rows), max(rows)
    return Stroke(path_data(points), _style(pen, fill, ink), fill != "none", total, cells, box)


@lru_cache(maxsize=256)
def _style(pen: str, fill: str, ink: str) -> str:
    style = "" if fill == "none" else f' fill="{fill}"'
    if pen != "heavy":
        style += f' stroke-width="{PENS[pen]}"'
    if pen in _DASHES:
        style += f' stroke-dasharray="{_DASHES[pen]}"'
    return style if ink == BLACK else f'{style} stroke="{ink}"'


@lru_cache(maxsize=2048)
def layout(strokes: tuple[Stroke, ...], rooms: tuple[Room, ...]) -> Layout:
    """Put each label, in turn, at the nearest place that is clear of the strokes and of the labels before it."""
    grid, boxes = _Grid(), [each.box for each in strokes]
    leaders, positions, crowded = [], [], []
    grid.ink(strokes)
    for number, room in enumerate(rooms):
        width, at = room.width, room.at
        wanted = at + complex(room.side.real * (width / 2 + 4), room.side.imag * 14)
        within_limit(abs(wanted), _FURTHEST)
        move = grid.clear_move(wanted, width)
        spot = wanted + (move or 0)
        if move is None:
            crowded.append(number)
        if move and abs(move) > 24:
            gap = at - spot
            edge = spot + gap / max(abs(gap.real) / (width / 2), abs(gap.imag) / 9, 1)
            line = stroke((at, edge), "thin", "none", BLACK)
            grid.ink([line])
            boxes.append(line.box)
            leaders.append(line)
        boxes.append(box := _label_box(spot, width))
        grid.fill(box)
        positions.append(f'x="{spot.real:.1f}" y="{5 - spot.imag:.1f}"'.replace('.0"', '"'))
    return Layout(_shapes([*strokes, *leaders]), tuple(positions), tuple(crowded), _frame(boxes))


class _Grid:
    """A byte for each cell, which is 1 where there is ink."""

    def __init__(self) -> None:
        self._cells = bytearray(_GRID)

    def ink(self, strokes: Iterable[Stroke]) -> None:
        cells = np.frombuffer(b"".join([each.cells for each in strokes]), np.int64)
        np.frombuffer(self._cells, np.uint8).put(cells + _ORIGIN, 1, mode="wrap")

    def fill(self, box: Box) -> None:
        left, right, bottom, top = box
        row = b"\1" * (right - left + 1)
        for start in _row_starts(left, bottom, top):
            self._cells[start : start + len(row)] = row

    def clear_move(self, wanted: complex, width: float) -> complex | None:
        """Return the shortest move that takes a label clear of all ink, if there is one."""
        for move in _LABEL_SHIFTS:
            left, right, bottom, top = _label_box(wanted + move, width)
            for start in _row_starts(left, bottom, top):
                if 1 in self._cells[start : start + right - left + 1]:
                    break
            else:
                return move
        return None


def _row_starts(left: int, bottom: int, top: int) -> range:
    first = (_ORIGIN + bottom * _ROW + left) % _GRID
    return range(first, first + (top - bottom + 1) * _ROW, _ROW)


def _label_box(centre: complex, width: float) -> Box:
    x, y, half = centre.real, centre.imag, width / 2
    return floor((x - half) / _CELL), floor((x + half) / _CELL), floor((y - 9) / _CELL), floor((y + 7) / _CELL)


def _shapes(strokes: Iterable[Stroke]) -> str:
    """Write the strokes in order. Unfilled neighbours of one style, as in hatching, share an element."""
    elements = []
    for (style, is_filled), run in groupby(strokes, attrgetter("style", "is_filled")):
        between = f'"{style}/><path d="' if is_filled else ""
        elements.append(f'<path d="{between.join([each.data for each in run])}"{style}/>')
    return "".join(elements)


def _frame(boxes: Sequence[Box]) -> str:
    lefts, rights, bottoms, tops = zip(*boxes, strict=True)
    left, top = min(lefts) * _CELL, max(tops) * _CELL
    width, height = max(rights) * _CELL - left + 14, top - min(bottoms) * _CELL + 14
    return f'viewBox="{left - 6} {-top - 8} {width} {height}" width="{width}" height="{height}"'
