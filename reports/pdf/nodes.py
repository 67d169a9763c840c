"""Prose and mathematics as the nodes that the template sets."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, ParseError, fromstring

from markdown_it.tree import SyntaxTreeNode

from bank.variants.variant import Variant
from reports.typesetting.mathml import mathml
from reports.typesetting.prose import fill_maths, given_text, prose_tokens

Node = str | tuple[Any, ...]

_CONTAINERS = {
    "paragraph": "par", "strong": "strong", "em": "emph", "heading": "title", "blockquote": "quote",
    "bullet_list": "list", "th": "strong",
}  # fmt: skip
_EQUALS = re.compile(r" ([=≈]) ")
_BREAKS: dict[str, Node] = {"softbreak": " ", "hardbreak": ("break",), "hr": ("break",)}
_LAYOUTS = ("mfrac", "mroot", "msub", "msup", "msubsup", "munder", "mover", "munderover", "mtable", "mtr")
_OPENING, _CLOSING = "([{|⌈⌊", ")]}|⌉⌋"
_ACCENTS = {"¯": "\u0304", "˙": "\u0307", "¨": "\u0308", "^": "\u0302", "~": "\u0303", "→": "\u20d7"}
_SPANS = {"―": "line", "⏞": "brace", "⏟": "brace"}
"""Marks that stretch over or under the whole of their base."""


def prose(text: str, variant: Variant | None = None, *, inline: bool = False) -> Node:
    blocks = _tree(text).children
    if inline and len(blocks) == 1 and blocks[0].type == "paragraph":
        blocks = blocks[0].children
    return ("all", *_children(blocks, variant))


@lru_cache(maxsize=4096)
def _tree(text: str) -> SyntaxTreeNode:
    return SyntaxTreeNode(prose_tokens(text))


def _children(nodes: Sequence[SyntaxTreeNode], variant: Variant | None) -> Iterator[Node]:
    """Yield each node, keeping a symbol on one line with its equals sign and its value."""
    after_maths = False
    for node in nodes:
        if after_maths and node.type == "text" and (equals := _EQUALS.match(node.content)):
            # A word joiner forbids the break that a formula would allow after itself.
            yield f"\u2060\u00a0{equals[1]}\u00a0\u2060{node.content[equals.end() :]}"
        else:
            yield _node(node, variant)
        after_maths = node.type == "math_inline"


def _node(node: SyntaxTreeNode, variant: Variant | None) -> Node:
    kind = node.type
    if kind == "text":
        return node.content
    if kind == "given":
        return ("whole", given_text(node.content, variant))
    if kind.startswith("math_"):
        written = maths(fill_maths(node.content, variant))
        return ("display", written) if kind == "math_display" else written
    if kind in ("code_inline", "code_block", "fence"):
        return ("code", variant.fill(node.content) if variant else node.content)
    if kind == "ordered_list":
        return ("enum", node.attrs.get("start", 1), *_children(node.children, variant))
    if kind == "link" and node.markup != "autolink":
        # Paper cannot be clicked.
        return ("all", *_children(node.children, variant), f" ({str(node.attrs['href']).removeprefix('mailto:')})")
    if kind == "table":
        rows = [[_node(cell, variant) for cell in row.children] for part in node.children for row in part.children]
        return ("table", len(rows[0]), *(cell for row in rows for cell in row))
    return _BREAKS.get(kind) or (_CONTAINERS.get(kind, "all"), *_children(node.children, variant))


@lru_cache(maxsize=8192)
def maths(latex: str) -> Node:
    """Convert LaTeX through the pages' MathML, so that PDF and HTML agree. Unreadable LaTeX is shown as text."""
    try:
        root = fromstring(mathml(latex))
    except ParseError:
        return ("code", latex)
    return ("maths", _element(root)) if root.tag == "math" else ("code", latex)


def _element(element: Element) -> Node:
    tag, text = element.tag, element.text or ""
    if tag == "mspace":
        width = element.get("width", "").removesuffix("em")
        return ("space", float(width) if width.replace(".", "", 1).isdigit() else 0)
    if tag in ("mi", "mo") and len(text) == 1 and not text.isspace() and element.get("mathvariant") != "normal":
        return ("symbol", text)
    if tag in ("mi", "mn", "mo", "mtext"):
        return ("upright", text)
    if tag in ("mover", "munder") and element[1].text in _SPANS:
        return (tag[1:] + _SPANS[element[1].text], _element(element[0]))
    if tag == "mfrac" and element.get("linethickness") == "0":
        return ("stacked", *map(_element, element))
    if tag == "mover" and element[1].text in _ACCENTS:
        return ("accent", _element(element[0]), _ACCENTS[element[1].text])
    if tag in _LAYOUTS:
        return (tag, *map(_element, element))
    row = ("all", *_bracketed(iter(element)))
    return (tag, row) if tag in ("msqrt", "mphantom") else row


def _bracketed(elements: Iterator[Element], inside: bool = False) -> Iterator[Node]:
    """Yield a row's nodes, grouping each pair of brackets so that they stretch to fit their contents."""
    for element in elements:
        sign = element.text if element.tag == "mo" and element.text else " "
        if inside and sign in _CLOSING:
            yield _element(element)
            return
        if sign in _OPENING:
            yield ("fenced", _element(element), *_bracketed(elements, inside=True))
        else:
            yield _element(element)
