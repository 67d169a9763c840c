"""A problem's prose as plain text, for feedback and the terminal: `$T_1/e^{\\mu\\theta}$` is `T₁/e^(μθ)`."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from solvers.graph.steps import PLACEHOLDER

_MATHS = re.compile(r"(?<!\\)\$\$?((?:\\.|[^$\\])+?)(?<! )\$\$?(?![0-9])")
_GROUP = r"(?:\{([^{}]*)\}|([^\s{}\\]))"
_COMMANDS = {
    "times": "×", "cdot": "·", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "approx": "≈", "pm": "±",
    "mp": "∓", "infty": "∞", "circ": "°", "propto": "∝", "int": "∫", "sum": "Σ", "to": "→", "prime": "′",
    "ell": "ℓ", "lambda": "λ", "Lambda": "Λ", "varphi": "φ", "varepsilon": "ε", "left": "", "right": "",
    ",": " ", ";": " ", " ": " ", "!": "", "quad": " ", "%": "%", "$": "$", "dots": "…", "ldots": "…",
    "neq": "≠", "ll": "≪", "gg": "≫", "lt": "<", "gt": ">", "sim": "~", "equiv": "≡", "partial": "∂", "nabla": "∇",
    "angle": "∠", "perp": "⊥", "parallel": "∥", "rightarrow": "→", "Rightarrow": "⇒", "div": "÷", "cdots": "⋯",
    "lvert": "|", "rvert": "|", "vert": "|", "qquad": " ", ":": " ", "\\": "; ", "displaystyle": "", "vartheta": "θ",
}  # fmt: skip
_ACCENTS = {
    "bar": "\u0304", "overline": "\u0304", "dot": "\u0307", "ddot": "\u0308", "hat": "\u0302", "tilde": "\u0303",
    "vec": "\u20d7",
}  # fmt: skip
_WRAPPERS = ("text", "textbf", "textit", "mathrm", "mathit", "mathbf", "boldsymbol", "operatorname", "boxed", *_ACCENTS)
_STRUCTURAL = ("frac", "tfrac", "dfrac", "sqrt", *_WRAPPERS)
_ROOTS = {"2": "√", "3": "∛", "4": "∜"}
_NEXT_FACTOR = r"\s*[\w(√/\\\ue002]|⁻"
"""What may follow a fraction or a root and would seem to belong to its last letter."""
_SCRIPTS = {
    "_": dict(zip("0123456789aehiklmnoprstx", "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢₖₗₘₙₒₚᵣₛₜₓ", strict=True)),
    "^": dict(zip("0123456789-n°′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ°′", strict=True)),
}
_MAX_NESTING = 8


@lru_cache(maxsize=4096)
def plain_text(prose: str) -> str:
    """One line without Markdown emphasis or LaTeX. Placeholders stay as they are."""
    names = PLACEHOLDER.findall(prose)
    text = _MATHS.sub(lambda maths: plain_maths(maths[1]), " ".join(PLACEHOLDER.sub("\ue000", prose).split()))
    text = re.sub(r"(?<![\w*])(\*\*?)(\w[^*]*)\1(?![\w*])", r"\2", text).replace("\\$", "$")
    for name in names:
        text = text.replace("\ue000", f"{{{{ {name} }}}}", 1)
    return text


def filled(text: str, shown: Callable[[str], str]) -> str:
    """Put each placeholder's value in. One that is raised to a power is bracketed: (−3)² is not −3²."""
    if "{{" not in text:
        return text
    result, places = _placeholders(text)
    for name, is_raised, after in places:
        quantity = shown(name)
        needs_brackets = is_raised and not re.fullmatch(r"[\d.]+|[^\W\d]+", quantity)
        result += f"({quantity}){after}" if needs_brackets else quantity + after
    return result


@lru_cache(maxsize=4096)
def _placeholders(text: str) -> tuple[str, list[tuple[str, bool, str]]]:
    """Split off the opening words. For each placeholder, give its name, whether it is raised, and the words after."""
    opening, *pieces = PLACEHOLDER.split(text)
    powers = {"^", *_SCRIPTS["^"].values()} - {"°", "′"}
    return opening, [(name, after[:1] in powers, after) for name, after in zip(pieces[::2], pieces[1::2], strict=True)]


@lru_cache(maxsize=4096)
def plain_maths(latex: str) -> str:
    if "\\begin" in latex or "\\left." in latex or "\\right." in latex:
        latex = re.sub(r"\\(?:begin|end)\{\w+\*?\}|\\(?:left|right)\.|&(?= ?=)", "", latex).replace("&", " ").strip()
    text = re.sub(r"\\([A-Za-z]+|.)", _command, latex)
    for _ in range(_MAX_NESTING):
        before = text
        if "\\" in text:
            text = re.sub(rf"\\({'|'.join(sorted(_WRAPPERS, reverse=True))})\s*{_GROUP}", _wrapped, text)
        text = re.sub(r"([_^])" + _GROUP, _script, text)
        if "\\" in text:
            text = re.sub(rf"\\sqrt\s*(?:\[([^\]]*)\])?{_GROUP}", _root, text)
            text = re.sub(rf"\\[td]?frac\s*{_GROUP}\s*{_GROUP}", _fraction, text)
        if text == before:
            break
    return re.sub(r"[{}\\]", "", text).replace("-", "−").translate({0xE001: "_", 0xE002: "^"})


def _command(match: re.Match[str]) -> str:
    name = match[1]
    if name in _STRUCTURAL or name in _COMMANDS:
        return _COMMANDS.get(name, match[0])
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name[0].isupper() else 'SMALL'} LETTER {name.upper()}")
    except KeyError:
        # A function's name is set off by spaces, or a cos θ would read as an arccosine.
        before, after = match.string[: match.start()][-1:], match.string[match.end() :][:1]
        return (" " if before.isalnum() else "") + name + (" " if after == "\\" else "")


def _wrapped(match: re.Match[str]) -> str:
    return (match[2] or match[3] or "") + _ACCENTS.get(match[1], "")


def _script(match: re.Match[str]) -> str:
    sign, script = match[1], match[2] or match[3] or ""
    if all(each in _SCRIPTS[sign] for each in script):
        return "".join(_SCRIPTS[sign][each] for each in script)
    return f"\ue001{script}" if sign == "_" else f"\ue002({script})" if len(script) > 1 else f"\ue002{script}"


def _fraction(match: re.Match[str]) -> str:
    top, bottom = match[1] or match[2] or "", match[3] or match[4] or ""
    before, after = match.string[: match.start()].rstrip(), match.string[match.end() :]
    if (top, bottom) == ("1", "2"):
        return "½"
    # Without brackets, (a/b)c would read as a/(bc), and 2(1/3) as 21/3.
    runs_on = before.endswith("/") or (before[-1:].isdecimal() and top[:1].isdecimal()) or re.match(_NEXT_FACTOR, after)
    fraction = f"{_bracketed(top)}/{_bracketed(bottom)}"
    return f"({fraction})" if runs_on else fraction


def _root(match: re.Match[str]) -> str:
    index, inside = match[1] or "2", match[2] or match[3] or ""
    if index not in _ROOTS:
        return f"{_bracketed(inside)}\ue002(1/{_bracketed(index)})"
    runs_on = match.string[match.end() :][:1].isalnum()
    return _ROOTS[index] + (f"({inside})" if runs_on else _bracketed(inside))


def _bracketed(text: str) -> str:
    return text if len(text) == 1 or text.isdigit() else f"({text})"
