"""The class page's charts, as SVG. Fills differ in pattern and in lightness, so that none relies on colour."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from grader.results import Status

_INK, _ACCENT, _QUIET = "#1c1d21", "#1f4e79", "#585c66"
_BAR_HEIGHT = 16


class Outcome(NamedTuple):
    word: str
    statuses: tuple[Status, ...]
    fill: str


OUTCOMES = (
    Outcome("correct", ("correct",), _ACCENT),
    Outcome("follows through", ("follow_through",), "#a9c4dd"),
    Outcome("mistake named", ("diagnosed",), "url(#chart-hatched)"),
    Outcome("unexplained", ("incorrect",), "url(#chart-crossed)"),
    Outcome("wrong unit or unreadable", ("wrong_unit", "unreadable"), "url(#chart-dotted)"),
    Outcome("no answer", ("blank",), "#fff"),
)

_TILE = 'width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"'
PATTERNS = Markup(f"""<svg width="0" height="0" aria-hidden="true"><defs>
<pattern id="chart-hatched" {_TILE}><path d="M0 0h5v5H0z" fill="#fcf4df"/>
<path d="M0 0h2v5H0z" fill="#b57f0a"/></pattern>
<pattern id="chart-crossed" {_TILE}><path d="M0 0h5v5H0z" fill="#a02318"/>
<path d="M1 1h3v3H1z" fill="#fcefed"/></pattern>
<pattern id="chart-dotted" {_TILE}><circle cx="2.5" cy="2.5" r="1" fill="{_INK}"/></pattern>
</defs></svg>""")
"""To go once in any page that has these charts."""


def _svg(width: int, height: int, label: str, shapes: Sequence[str]) -> Markup:
    size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
    role = Markup('role="img" aria-label="{}"').format(label) if label else 'aria-hidden="true"'
    return Markup(f"<svg {size} {role}>{''.join(shapes)}</svg>")


def _box(x: float, y: float, width: float, height: float, fill: str, title: str = "") -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"'
    tip = Markup("<title>{}</title>").format(title) if title else ""
    return f'<rect {place} fill="{fill}" stroke="{_INK}" stroke-width=".6">{tip}</rect>'


def _text(x: float, y: float, text: str, fill: str = _INK) -> str:
    style = f'text-anchor="middle" font-size="13" font-family="system-ui, sans-serif" fill="{fill}"'
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{Markup.escape(text)}</text>'


def _row(width: int, total: int, pieces: Sequence[tuple[int, str, str]]) -> Markup:
    """Bars end to end, each a count with its word and its fill."""
    shapes, x = [], 0.5
    shown = [(count, f"{count:,} {word}", fill) for count, word, fill in pieces if count]
    for count, words, fill in shown:
        shapes.append(_box(x, 0.5, length := (width - 1) * count / total, _BAR_HEIGHT - 1, fill, words))
        x += length
    return _svg(width, _BAR_HEIGHT, ", ".join(words for _, words, _ in shown), shapes)


def outcome_bar(outcomes: Mapping[Status, int]) -> Markup:
    pieces = [(sum(outcomes[status] for status in each.statuses), each.word, each.fill) for each in OUTCOMES]
    return _row(300, sum(outcomes.values()), pieces)


def count_bar(certain: int, tied: int, most: int) -> Markup:
    return _row(100, most, [(certain, "for certain", _ACCENT), (tied, "on a tie", "#fff")])


def swatch(fill: str) -> Markup:
    return _svg(20, 12, "", [_box(0.5, 0.5, 19, 11, fill)])


def histogram(bands: Sequence[int]) -> Markup:
    """How many students scored in each equal band of the full score. Each bar carries its count."""
    left, width, base, tallest = 20, 52, 150, 128
    step = 100 // len(bands)
    names = [f"{count:,} from {at * step} to {(at + 1) * step}%" for at, count in enumerate(bands)]
    shapes = [f'<path d="M{left} {base}h{width * len(bands)}" stroke="{_INK}"/>']
    for at, count in enumerate(bands):
        if count:
            height = tallest * count / max(bands)
            shapes.append(_box(left + at * width + 1, base - height, width - 2, height, "#a9c4dd", names[at]))
            shapes.append(_text(left + (at + 0.5) * width, base - height - 6, f"{count:,}"))
    shapes += [_text(left + at * width, base + 18, f"{at * step}%", _QUIET) for at in range(len(bands) + 1)]
    label = f"Students by score: {', '.join(name for name, count in zip(names, bands, strict=True) if count)}"
    return _svg(2 * left + width * len(bands), base + 24, label, shapes)
