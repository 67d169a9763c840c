"""What a learning management system needs of a variant: its text, its figure and the ranges to accept."""

import math
import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from bank.homework.assignment import Item
from bank.problem import Image, Part
from bank.variants.variant import Variant
from reports.figures.illustration import illustration
from reports.solutions.markup import plain_solution_html
from reports.typesetting.prose import prose_html, tex_delimited
from reports.typesetting.tables import PrintedTable, printed_tables
from solvers.units.definitions import PREFIXED
from solvers.units.registry import tabled

ItemVariants = tuple[Item, Sequence[Variant]]
"""A problem of the assignment, with the variants to export."""

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MATHS_OR_DELIMITER = re.compile(r"\x01(.*?)\x02|[$\\]", re.DOTALL)
_SUFFIXES = {"image/svg+xml": "svg", "image/png": "png", "image/jpeg": "jpg"}


class Picture(NamedTuple):
    suffix: str
    content: bytes
    alt: str


class Scale(NamedTuple):
    """How a part is asked where a student can type only a bare number."""

    factor: float
    label: str


def xml_safe(text: str) -> str:
    return _NOT_XML.sub(" ", text)


def text_html(text: str) -> str:
    return _undelimited(escape(xml_safe(text), quote=False))


def html_of(prose: str, variant: Variant, *, inline: bool = False) -> str:
    """Prose with its mathematics left for the system's own MathJax."""

    def marked(latex: str, display: bool) -> str:
        return f"\x01{tex_delimited(latex, display)}\x02"

    return xml_safe(_undelimited(str(prose_html(xml_safe(prose), variant, marked, inline=inline))))


def _undelimited(html: str) -> str:
    """A dollar or a backslash in plain text gets an element of its own, so that it cannot open mathematics."""
    pieces = re.split(r"(<[^<>]*>)", html)
    pieces[::2] = [_MATHS_OR_DELIMITER.sub(lambda m: m[1] or f"<span>{m[0]}</span>", each) for each in pieces[::2]]
    return "".join(pieces)


def picture_of(variant: Variant) -> Picture | None:
    figure = illustration(variant)
    if isinstance(figure, Image):
        return Picture(_SUFFIXES[figure.media_type], figure.content, figure.alt)
    return Picture("svg", figure.svg.encode(), figure.alt) if figure else None


def statement_html(variant: Variant, picture: Picture | None, address: str) -> str:
    alt = escape(xml_safe(picture.alt)) if picture else ""
    image = f'<p><img src="{address}" alt="{alt}" style="max-width:100%;height:auto"></p>' if picture else ""
    tables = "".join(_within_page(_table_html(each)) for each in printed_tables(variant.problem))
    return _within_page(html_of(variant.problem.statement, variant)) + image + tables


def _table_html(table: PrintedTable) -> str:
    """Write a table that needs no style sheet, since the system has none of ours."""
    style = 'style="padding:0.2em 0.8em;text-align:right"'
    head = "".join(f'<th scope="col" {style}>{text_html(each)}</th>' for each in table.headings)
    rows = ("".join(f"<td {style}>{text_html(cell)}</td>" for cell in row) for row in table.rows)
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    caption = f'<caption style="caption-side:top">{text_html(table.title)}</caption>'
    return f"<table>{caption}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _within_page(html: str) -> str:
    """Let an equation or a table that is wider than the page scroll by itself."""
    return f'<div style="max-width:100%;overflow-x:auto;overflow-y:hidden">{html}</div>'


def solution_html(variant: Variant, part: str | None = None) -> str:
    """The worked solution, or as much of it as leads to one part."""
    wanted = variant.problem.graph.sources([part] if part else variant.problem.parts)
    return _within_page(
        xml_safe(plain_solution_html(variant, wanted, lambda prose: html_of(prose, variant, inline=True)))
    )


def scale_for(part: Part, variants: Sequence[Variant], least: float) -> Scale:
    """The part's own unit, or a smaller one if any key would be below `least` in it."""
    sizes = [abs(each.key[part.name].value) for each in variants if each.key[part.name].value]
    thousands = max(math.ceil(math.log10(least / min(sizes, default=least)) / 3), 0)
    if not thousands or part.exact:
        return Scale(1, part.unit.pretty)
    factor = 1000.0**thousands
    base = next((each for each in sorted(PREFIXED, key=len, reverse=True) if part.unit.text.endswith(each)), None)
    for smaller in (tabled(prefix + base) for prefix in ("M", "k", "", "m", "µ", "n", "p") if base):
        same = smaller and smaller.dimension == part.unit.dimension
        if smaller and same and math.isclose(smaller.factor * factor, part.unit.factor):
            return Scale(factor, smaller.pretty)
    return Scale(factor, f"{part.unit.pretty} multiplied by {factor:,.0f}".strip())


def how_to_answer(part: Part, scale: Scale) -> str:
    if part.negative:
        return f"{_how_to_type(scale)} Give it a minus sign for {part.negative}."
    if part.positive:
        return f"{_how_to_type(scale)} Take {part.positive} as positive."
    return _how_to_type(scale)


def _how_to_type(scale: Scale) -> str:
    unit = "degrees" if scale.label == "°" else scale.label
    if unit.startswith("multiplied"):
        return f"Type the number {unit}."
    return f"Type only the number, in {unit}." if unit else "Type only the number."
