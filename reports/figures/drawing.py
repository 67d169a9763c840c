"""A finished figure. Its labels are set only when it is first printed, so their words can still be changed."""

from collections.abc import Callable
from functools import lru_cache
from html import escape

from msgspec import Struct

from reports.figures.layout import BLACK, PENS, Room, Stroke, layout
from reports.figures.lettering import SIZE, typeset

_SETTINGS = (
    f'role="img" fill="none" stroke="{BLACK}" stroke-width="{PENS["heavy"]}" stroke-linejoin="round" '
    f'font-size="{SIZE}" font-family="Libertinus Serif, Times New Roman, serif" text-anchor="middle" '
    'xml:space="preserve"'
)


class Label(Struct, frozen=True, gc=False, cache_hash=True):
    """Text beside a point. `side` is a unit vector from the point towards the text."""

    text: str
    at: complex
    side: complex
    ink: str


class Drawing:
    """A figure's strokes and labels, with its description in words."""

    def __init__(self, strokes: tuple[Stroke, ...], labels: tuple[Label, ...], alt: str) -> None:
        self._strokes, self._labels, self.alt = strokes, labels, alt
        self._svg, self._crowded = "", tuple[int, ...]()

    @property
    def svg(self) -> str:
        return self.laid_out()._svg

    def collisions(self) -> list[str]:
        """List the labels that found no clear place."""
        return [self._labels[at].text for at in self.laid_out()._crowded]

    def reworded(self, change: Callable[[str], str]) -> "Drawing":
        """Return a copy with each label and the description changed."""
        labels = tuple([Label(change(each.text), each.at, each.side, each.ink) for each in self._labels])
        return Drawing(self._strokes, labels, change(self.alt))

    def laid_out(self) -> "Drawing":
        """Place the labels now. This raises an OverflowError if one is out of all proportion."""
        if not self._svg:
            labels = list(map(_set_label, self._labels))
            placed = layout(self._strokes, tuple([room for room, _ in labels]))
            texts = [f"<text {position}{rest}" for position, (_, rest) in zip(placed.positions, labels, strict=True)]
            self._crowded = placed.crowded
            self._svg = (
                f'<svg xmlns="http://www.w3.org/2000/svg" {placed.frame} {_SETTINGS}><title>{escape(self.alt)}</title>'
                f'{placed.shapes}<g stroke="none" fill="{BLACK}">{"".join(texts)}</g></svg>'
            )
        return self


@lru_cache(maxsize=4096)
def _set_label(label: Label) -> tuple[Room, str]:
    """Return the room that a label needs, and all of its `<text>` element that follows the position."""
    spans, width = typeset(label.text)
    colour = "" if label.ink == BLACK else f' fill="{label.ink}"'
    return Room(width, label.at, label.side), f"{colour}>{spans}</text>"
