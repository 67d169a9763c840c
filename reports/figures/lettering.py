"""Labels: `T_1 = 450 N` has an italic symbol and an upright value. Words stay upright."""

import re
import unicodedata
from html import escape

SIZE = 14
_TOKEN = re.compile(r"_\{[^}]*\}|_\\[A-Za-z]+|_.|\\?[A-Za-z]+|.")


def _letter(command: re.Match[str]) -> str:
    name = command[1].removeprefix("var").replace("ambda", "amda")
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name[:1].isupper() else 'SMALL'} LETTER {name}")
    except KeyError:
        return command[1]


def typeset(label: str) -> tuple[str, float]:
    """Return the label's SVG spans, and an estimate of its width that errs on the wide side."""
    symbol, equals, value = re.sub(r"\\(?:text|mathrm)\{([^}]*)\}", r"\1", label).partition(" = ")
    if not equals and re.match(r"[−-]?\d", symbol):
        symbol, value = "", symbol
    spans, width, level = "", 0.0, 0
    for token in [*_TOKEN.findall(symbol), equals + value]:
        drop = 4 if token.startswith("_") else 0
        text = re.sub(r"\\([A-Za-z]+)", _letter, token[1:].strip("{}") if drop else token)
        size = 10 if drop else SIZE
        slant = "italic" if len(text) == 1 and text.isalpha() else "normal"
        spans += f'<tspan dy="{drop - level}" font-size="{size}" font-style="{slant}">{escape(text)}</tspan>'
        width += size * sum(0.3 if each == " " else 0.85 if each in "mw" or each.isupper() else 0.56 for each in text)
        level = drop
    return spans, width
