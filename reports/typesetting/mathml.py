"""LaTeX as MathML.

The converter copies much of its input unescaped, so we rewrite its tree with only the allowed elements and attributes.
"""

import re
from functools import lru_cache
from html import escape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

MAX_LATEX_LENGTH = 20_000

_LEAVES = frozenset(("mi", "mn", "mo", "mtext", "mspace"))
_OPERANDS = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "munder": 2, "mover": 2, "msubsup": 3, "munderover": 3}
_ELEMENTS = frozenset((*_LEAVES, *_OPERANDS, "mrow", "msqrt", "mstyle", "mphantom", "mtable", "mtr", "mtd"))
_WORD, _LENGTH = re.compile(r"[a-z-]{1,24}"), re.compile(r"-?\d?(\.\d{1,5})?(em|ex|pt)?")
_ATTRIBUTES = {
    **dict.fromkeys(("mathvariant", "stretchy", "fence", "form", "accent", "displaystyle", "columnalign"), _WORD),
    **dict.fromkeys(("width", "linethickness", "minsize", "maxsize", "lspace", "rspace", "scriptlevel"), _LENGTH),
}
_MACRO = re.compile(
    r"\\(?:[egx]?def|let|(?:re)?new(?:command|environment)|providecommand|DeclareMathOperator)(?![a-z])"
)
_CHARACTER = re.compile(r"&#x([0-9A-Fa-f]{1,5});")
_FUNCTION = re.compile(r"(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|ln|log|exp")
_THIN_SPACE = '<mspace width="0.167em"/>'
_NUMBER = re.compile(r"(?=[0-9])(?:(?<=[{(=+-])|(?<=[=+,<>-] )|(?<=\\times )|^)([0-9]+(?:\.[0-9]+)?)(?![\w.])")
_STAND_IN = "70707.07"
_BREAK = "\n"
_GROWS_IN_DISPLAY = re.compile("<m(?:frac|sqrt|root|under|over|table)|[∏-∑∫-∳⋀-⋃⨀-⫿]")
_NEEDS_NO_ROW = frozenset(("mi", "mn", "mtext", "msub", "msup", "mfrac"))
_BETWEEN_TERMS = tuple("+−×=<>≤≥")
_LONG_ROW = 24
"""A row with more elements than this may also break inside its brackets."""


@lru_cache(maxsize=8192)
def mathml(latex: str, display: bool = False) -> str:
    """MathML, or the LaTeX as text if it cannot be read.

    With `display`, fractions are full size, and each term gets its own `<math>`: a browser cannot wrap inside one.
    """
    # A class's formulas differ only in their numbers, and converting is slow, so each shape is converted once.
    pieces = _NUMBER.split(latex)
    pattern = _pattern(_STAND_IN.join(pieces[::2]), len(pieces) // 2, display)
    if pattern:
        return pattern % tuple(pieces[1::2])
    return _whole(latex, display) or f"<code>{escape(latex)}</code>"


@lru_cache(maxsize=4096)
def _pattern(shape: str, count: int, display: bool) -> str:
    """Return MathML with `%s` for each of `count` stand-ins, or nothing if they do not all come through as numbers."""
    pattern = _whole(shape, display).replace("%", "%%")
    is_sound = pattern.count(f"<mn>{_STAND_IN}</mn>") == pattern.count(_STAND_IN) == count
    return pattern.replace(_STAND_IN, "%s") if is_sound else ""


def _whole(latex: str, display: bool) -> str:
    if not (inner := _converted(latex)):
        return ""
    if display:
        return "<wbr>".join(map(_displayed, inner.split(_BREAK)))
    return f"<math>{inner.replace(_BREAK, '')}</math>"


def _displayed(term: str) -> str:
    return f'<math displaystyle="true">{term}</math>' if _GROWS_IN_DISPLAY.search(term) else f"<math>{term}</math>"


def _converted(latex: str) -> str:
    if len(latex) > MAX_LATEX_LENGTH or _MACRO.search(latex):
        return ""
    # The converter runs the lines of these two together, and knows an equivalent of each.
    latex = latex.replace("{aligned}", "{split}").replace("{gathered}", "{matrix}")
    try:
        return "".join(_spaced(list(convert_to_element(latex)[0]), outermost=True))
    except Exception:  # The converter's errors have no common base but this.
        return ""


def _written(element: Element) -> str:
    tag = element.tag if element.tag in _ELEMENTS else "mrow"
    text = _text(element)
    if len(element) != _OPERANDS.get(tag, len(element)) or (tag == "mi" and re.match(r"\\.", text)):
        raise ValueError("An operand is missing, or a command is unknown.")
    attributes = "".join(
        f' {name}="{value}"'
        for name, value in element.attrib.items()
        if name in _ATTRIBUTES and _ATTRIBUTES[name].fullmatch(value)
    )
    if tag == "mtext" and not len(element):
        # A browser takes <mtext> for blank space, and so would crowd the sign between two words.
        upright = "" if len(text.strip()) > 1 else ' mathvariant="normal"'
        return f'<mi{upright} class="words">{escape(text)}</mi>'
    if tag in _LEAVES and text in ("′", "″"):
        return f'<mi class="prime">{text}</mi>'
    if tag == "mspace" and not len(element):
        return f"<mspace{attributes}/>"
    if tag == "mrow" and not attributes and len(element) == 1 and element[0].tag in _NEEDS_NO_ROW:
        return _written(element[0])
    if tag in _LEAVES and not len(element):
        return f"<{tag}{attributes}>{escape(text)}</{tag}>"
    children = list(map(_written, element)) if tag in _OPERANDS else _spaced(list(element))
    tag = "mrow" if tag in _LEAVES else tag
    return f"<{tag}{attributes}>{''.join(children)}</{tag}>"


def _text(element: Element) -> str:
    text = _CHARACTER.sub(lambda code: chr(int(code[1], 16)), element.text or "")
    return re.sub(r"[\x00-\x1f\ud800-\udfff]", " ", text)


def _spaced(row: list[Element], outermost: bool = False) -> list[str]:
    """Write a row with TeX's spacing, which browsers lack: a thin space around `sin`, and none after a unary minus."""
    written, depth = [], 0
    for at, element in enumerate(row):
        before, after = row[at - 1] if at else None, row[at + 1] if at + 1 < len(row) else None
        sign = _text(element) if element.tag == "mo" else ""
        depth += (sign in ("(", "[")) - (sign in (")", "]"))
        if sign in _BETWEEN_TERMS and before is not None:
            if outermost and (not depth or len(row) > _LONG_ROW) and not _opens(before):
                written.append(_BREAK)
            # A browser takes a sign for infix by itself, unless it is at either end of its row.
            is_inside = written[-1] != _BREAK and before.tag != "mspace" and after is not None and after.tag != "mspace"
            if _opens(before) or not is_inside:
                element.set("form", "prefix" if _opens(before) else "infix")
        function = element.tag == "mi" and _FUNCTION.fullmatch(element.text or "")
        if function and before is not None and before.tag not in ("mo", "mspace"):
            written.append(_THIN_SPACE)
        written.append(_written(element))
        if function and after is not None and after.tag not in ("mo", "mrow"):
            written.append(_THIN_SPACE)
        if outermost and after is not None and not depth and re.fullmatch(r"\s.*\s", _text(element)):
            written.append(_BREAK)
    return written


def _opens(element: Element) -> bool:
    return element.tag == "mo" and _text(element) in ("(", "[", ",", *_BETWEEN_TERMS)
