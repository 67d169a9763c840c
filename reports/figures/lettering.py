"""Labels: `T_1 = 450 N` has an italic symbol and an upright value. Words stay upright."""

import re
import unicodedata
from functools import lru_cache
from html import escape

SIZE = 17
"""The height of the letters in px. A figure that is shrunk to half a printed page still has letters of 9 pt."""
_SCRIPT_SIZE = 13
_DROPS = {"_": 4, "^": -6}
"""How far below the line a subscript or a superscript sits, in px."""
_LEAN = 3
"""The room in px that a prime needs after an italic letter. Without it, the top of an F hides the prime in a PDF."""
_TOKEN = re.compile(r"[_^]\{[^}]*\}|[_^]\\[A-Za-z]+|[_^].|\\?[A-Za-z]+|'s|.")
_SIGNS = {"phi": "ϕ", "epsilon": "ϵ", "infty": "∞", "ell": "ℓ", "cdot": "·", "times": "×", "circ": "°", "prime": "′"}
_ACCENTS = {"bar": "\N{COMBINING MACRON}", "dot": "\N{COMBINING DOT ABOVE}", "ddot": "\N{COMBINING DIAERESIS}"}


def _letter(command: re.Match[str]) -> str:
    if command[1] in _SIGNS:
        return _SIGNS[command[1]]
    name = command[1].removeprefix("var").replace("ambda", "amda")
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name[:1].isupper() else 'SMALL'} LETTER {name}")
    except KeyError:
        return command[1]


def _tokens(symbol: str) -> list[str]:
    """Split a symbol into letters, words, subscripts and superscripts. An accent stays with its letter."""
    symbol = re.sub(r"\\(?:text|mathrm)\{([^}]*)\}", r"\1", symbol)
    symbol = re.sub(r"\\(bar|d?dot) ?\{(\\?[A-Za-z]+)\}", lambda found: found[2] + _ACCENTS[found[1]], symbol)
    symbol = re.sub(r"(\\[Dd]elta) (?=\\|[A-Za-z](?![A-Za-z]))", r"\1{}", symbol)
    symbol = re.sub(r"'(?!s\b)", "′", symbol)
    tokens: list[str] = []
    for token in _TOKEN.findall(symbol):
        if tokens and token in _ACCENTS.values():
            tokens[-1] += token
        elif token not in ("{", "}"):
            tokens.append(token)
    return tokens


def _span(text: str, drop: int, shift: int, *, italic: bool, gap: int = 0) -> tuple[str, float]:
    size = _SCRIPT_SIZE if drop else SIZE
    attributes = f' dy="{shift}"' if shift else ""
    if gap:
        attributes += f' dx="{gap}"'
    if drop:
        attributes += f' font-size="{size}"'
    if italic:
        attributes += ' font-style="italic"'
    ems = sum(0.28 if each in " .,′il" else 0.8 if each in "mw=" or each.isupper() else 0.54 for each in text)
    return f"<tspan{attributes}>{escape(text)}</tspan>" if attributes else escape(text), size * ems + gap


@lru_cache(maxsize=4096)
def typeset(label: str) -> tuple[str, float]:
    """Return the label's SVG spans, and an estimate of its width that errs on the wide side."""
    symbol, equals, value = label.partition(" = ")
    is_quantity = not equals and re.match(r"[−-]?[\d.]+( |°|%|$)", symbol)
    if is_quantity:
        symbol, value = "", symbol
    spans, level, italic = [], 0, False
    for token in _tokens(symbol):
        drop = _DROPS.get(token[0], 0) if len(token) > 1 else 0
        text = re.sub(r"\\([A-Za-z]+)", _letter, token[1:].strip("{}") if drop else token)
        letters = text.rstrip("".join(_ACCENTS.values()))
        gap = _LEAN if italic and text == "′" else 0
        italic = len(letters) == 1 and letters.isalpha()
        spans.append(_span(text, drop, drop - level, italic=italic, gap=gap))
        level = drop
    if equals or value:
        spans.append(_span(equals + value, 0, -level, italic=False))
    return "".join(span for span, _ in spans), sum(width for _, width in spans)
