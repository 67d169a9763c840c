"""Strokes, and the placing of labels among them. A class's figures share most of both, so both are cached."""

from array import array
from cmath import rect
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, pairwise
from math import floor, tau
from typing import NamedTuple

from reports.figures.paths import path_data

BLACK = "#000"
PENS = {"band": 3.2, "heavy": 1.7, "light": 1.1, "thin": 0.7, "centre": 0.6, "hidden": 0.9, "none": 0}
MAX_INK = 200_000
"""The length of all strokes together, in px: about twenty times that of a busy figure."""
_DASHES = {"centre": "10 3 2 3", "hidden": "5 3"}
_CELL = 3
"""The side, in px, of a cell of the grid on which labels avoid strokes."""
_ROW = 1_000_003
"""A cell's number is its row times this, plus its column. So no point may be more than this many px away."""
_LABEL_SHIFTS = [
    0j,
    *(rect(far, turn * tau / 12) for far in (4, 8, 14, 22, 32, 46, 62, 80, 100, 125) for turn in range(12)),
]


class Box(NamedTuple):
    """The outermost columns and rows of some cells."""

    left: int
    right: int
    bottom: int
    top: int


@dataclass(frozen=True, eq=False, slots=True)
class Stroke:
    data: str
    style: str
    """The attributes that differ from a heavy black line with no fill."""
    is_filled: bool
    length: float
    cells: Sequence[int]
    box: Box


class Room(NamedTuple):
    """What a label needs: so many px of width, beside a point. `side` is a unit vector towards the label."""

    width: float
    at: complex
    side: complex


class Place(NamedTuple):
    leader: str
    """The SVG of a line to a label that had to move far."""
    position: str
    """The label's attributes `x` and `y`."""
    is_clear: bool


class Layout(NamedTuple):
    shapes: str
    places: tuple[Place, ...]
    frame: str
    """The figure's attributes `viewBox`, `width` and `height`."""


def within_limit(size: float, most: float) -> float:
    if not size <= most:
        raise OverflowError("the figure is out of all proportion")
    return size


@lru_cache(maxsize=8192)
def stroke(points: tuple[complex, ...], pen: str, fill: str, ink: str) -> Stroke:
    """Make a stroke through at least one point."""
    within_limit(max(map(abs, points)), _ROW)
    # Every second cell that the stroke crosses is enough, because a label is six cells high.
    along, total = [point / _CELL for point in points], 0.0
    for start, end in pairwise(along[:]):
        length = abs(end - start)
        total = within_limit(total + length * _CELL + 1, MAX_INK)
        if length > 2:
            count = int(length / 2) + 1
            stride = (end - start) / count
            along += [start + stride * step for step in range(1, count)]
    columns, rows = [floor(point.real) for point in along], [floor(point.imag) for point in along]
    cells = array("q", [row * _ROW + column for row, column in zip(rows, columns, strict=True)])
    box = Box(min(columns), max(columns), min(rows), max(rows))
    return Stroke(path_data(points), _style(pen, fill, ink), fill != "none", total, cells, box)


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
    inked, boxes, places = set[int](), [each.box for each in strokes], []
    inked.update(*[each.cells for each in strokes])
    for width, at, side in rooms:
        wanted = at + complex(side.real * (width / 2 + 4), side.imag * 14)
        within_limit(abs(wanted), _ROW)
        move = next((each for each in _LABEL_SHIFTS if _is_clear(inked, wanted + each, width)), None)
        spot, leader = wanted + (move or 0), ""
        if move and abs(move) > 24:
            gap = at - spot
            edge = spot + gap / max(abs(gap.real) / (width / 2), abs(gap.imag) / 9, 1)
            line = stroke((at, edge), "thin", "none", BLACK)
            inked.update(line.cells)
            boxes.append(line.box)
            leader = _shapes([line])
        boxes.append(box := Box(*_edges(spot, width)))
        for row in range(box.bottom, box.top + 1):
            inked.update(range(row * _ROW + box.left, row * _ROW + box.right + 1))
        places.append(Place(leader, f'x="{spot.real:.1f}" y="{5 - spot.imag:.1f}"', move is not None))
    return Layout(_shapes(strokes), tuple(places), _frame(boxes))


def _edges(centre: complex, width: float) -> tuple[int, int, int, int]:
    """Return the sides of a label's `Box`."""
    x, y = centre.real, centre.imag
    return int((x - width / 2) // _CELL), int((x + width / 2) // _CELL), int((y - 9) // _CELL), int((y + 7) // _CELL)


def _is_clear(inked: set[int], centre: complex, width: float) -> bool:
    left, right, bottom, top = _edges(centre, width)
    for start in range(bottom * _ROW, top * _ROW + 1, _ROW):
        if not inked.isdisjoint(range(start + left, start + right + 1)):
            return False
    return True


def _shapes(strokes: Iterable[Stroke]) -> str:
    """Write the strokes in order. Unfilled neighbours of one style, as in hatching, share an element."""
    elements = []
    for (style, is_filled), run in groupby(strokes, lambda each: (each.style, each.is_filled)):
        paths = [each.data for each in run]
        elements += [f'<path d="{data}"{style}/>' for data in (paths if is_filled else ["".join(paths)])]
    return "".join(elements)


def _frame(boxes: Sequence[Box]) -> str:
    lefts, rights, bottoms, tops = zip(*boxes, strict=True)
    left, top = min(lefts) * _CELL, max(tops) * _CELL
    width, height = max(rights) * _CELL - left + 14, top - min(bottoms) * _CELL + 14
    return f'viewBox="{left - 6} {-top - 8} {width} {height}" width="{width}" height="{height}"'
