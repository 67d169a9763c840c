r"""Mathematics in LaTeX or Unicode, brought to one linear spelling: `\frac{T_1}{r²}` is `((T_{1})/(r^(2)))`.

Authors' symbols and students' formulas both pass through here, so that they meet in the same spelling.
"""

import re
import unicodedata

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi "
    "psi omega"
)
_SMALL_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK = {**_SMALL_GREEK, **{name.title(): letter.upper() for name, letter in _SMALL_GREEK.items()}}
"""Each Greek letter by its name."""
ACCENTS = {"bar": "\u0304", "dot": "\u0307", "ddot": "\u0308", "hat": "\u0302"}
"""The combining mark for each of LaTeX's accents."""
MAX_GROUP_DEPTH = 20
"""Groups that are nested deeper are left as they are, and the reader then refuses them."""

_LOOKALIKES = {
    "-": "‐‑‒–—―−﹣－", "*": "·⋅∙•×✕⨯∗", "/": "÷∕⁄", "°": "º˚∘", "'": "‘’′´ʹʼ", "=": "≈≃≅", "^": "ˆ", "Δ": "∆",
    "φ": "∅øØ", "(": "[", ")": "]", "": "\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff`$", " ": "~\u2062",
}  # fmt: skip
_PLAIN = {ord(each): plain for plain, group in _LOOKALIKES.items() for each in group}
_COMMANDS = {
    **GREEK, "times": "*", "cdot": "*", "ast": "*", "div": "/", "circ": "°", "degree": "°", "prime": "'", "ell": "l",
    "approx": "=", "left": "", "right": "", "big": "", "Big": "", "bigl": "", "bigr": "", "Bigl": "", "Bigr": "",
    "displaystyle": "", "rm": "", "quad": " ", "qquad": " ", "lvert": "|", "rvert": "|", "vert": "|",
    "overline": r"\bar", "dfrac": r"\frac", "tfrac": r"\frac", "cfrac": r"\frac",
}  # fmt: skip
_FONTS = r"math(?:rm|bf|it|sf|cal)|text(?:rm|bf|it|normal)?|operatorname|mbox|boldsymbol|boxed"
_STRUCTURAL = re.compile(rf"frac|over|sqrt|{_FONTS}|{'|'.join(ACCENTS)}")
# A finished subscript is held between these marks, so that its braces are not taken for a group.
_OPEN, _CLOSE = "\ue000", "\ue001"
_GROUP = r"\s*\{([^{}]*)\}"
_ARGUMENT = r"\s*(?:\{([^{}]*)\}|([^\s{}\\(]))"
_INNERMOST_GROUPS = (
    (r"(?:\{|^)([^{}=]*)\\over ([^{}]*)(?:\}|$)", r"{(\1)/(\2)}"),
    (rf"\\(?:{_FONTS}){_GROUP}", r"{\1}"),
    (r"\{\s*\{([^{}]*)\}\s*\}", r"{\1}"),
    (r"_\s*\{([^{}]*)\{([^{}]*)\}\s*\}", r"_{\1\2}"),
    (rf"_{_GROUP}", rf"{_OPEN}\1{_CLOSE}"),
    (r"\^\s*(?:\{\s*([°']+)\s*\}|([°']))", r"\1\2"),
    (rf"\^{_GROUP}", r"^(\1)"),
    (rf"\\frac{_ARGUMENT}{_ARGUMENT}", r"((\1\2)/(\3\4))"),
    (rf"\\sqrt\s*\(([^(){{}}]*)\){_GROUP}", r"((\2)^(1/(\1)))"),
    (rf"\\sqrt{_ARGUMENT}", r"√(\1\2)"),
    *((rf"\\{name}\s*(?:\{{\s*([^\s{{}}])([^{{}}]*)\}}|(\w))", rf"\1\3{mark}\2") for name, mark in ACCENTS.items()),
)
_BARE_GROUP = re.compile(r"(\\frac(?:\s*\{[^{}]*\})?\s*|\\sqrt(?:\([^()]*\))?\s*|\\[a-z]+\s*|[_^]\s*)?\{([^{}]*)\}")


def linear(text: str) -> str:
    """Rewrite mathematics with Greek letters, ASCII signs, round brackets, `^(…)` and `_{…}`."""
    text = re.sub(r"[⁺⁻⁰¹²³⁴-⁹ⁿ]+", lambda power: f"^({_compatible(power[0])})", text)
    text = re.sub(r"[₀-₉ₐ-ₜᵢᵣᵤᵥ]+", lambda index: f"_{{{_compatible(index[0])}}}", text)
    text = re.sub(r"[¼-¾⅐-⅞]", lambda fraction: f"({_compatible(fraction[0])})", text)
    text = re.sub(r"\\[()\[\]!]", "", text).replace(r"\{", "(").replace(r"\}", ")").replace("{,}", ",")
    text = _compatible(re.sub(r"\\[,;: ]", " ", text).translate(_PLAIN)).replace("**", "^")
    text = re.sub(r"\\([A-Za-z]+) ?", _command, text)
    # A power may be written before the subscript: r^2_1 is r_1^2.
    text = re.sub(r"(\^(?:\{[^{}]*\}|\([^()]*\)|[0-9]))(_(?:\{[^{}]*\}|\w))", r"\2\1", text)
    for _ in range(2 * MAX_GROUP_DEPTH):
        before = text
        for pattern, replacement in _INNERMOST_GROUPS:
            text = re.sub(pattern, replacement, text)
        if text == before:
            text = _BARE_GROUP.sub(_without_braces, text)
        if text == before:
            break
    text = re.sub(f"{_OPEN}([^{_CLOSE}]*){_CLOSE}", lambda index: "_{" + re.sub(r"[\s,]", "", index[1]) + "}", text)
    return " ".join(text.split())


def _compatible(text: str) -> str:
    """Replace variant forms, such as italic letters and the micro sign, and part each accent from its letter."""
    return unicodedata.normalize("NFKD", text).translate(_PLAIN)


def _command(found: re.Match[str]) -> str:
    name = found[1] if found[1] in _COMMANDS else re.sub("^(?:var|up)", "", found[1])
    if name in _COMMANDS:
        return _COMMANDS[name] + (" " if _COMMANDS[name].startswith("\\") else "")
    return f"\\{name} " if _STRUCTURAL.fullmatch(name) else f" {name} "


def _without_braces(group: re.Match[str]) -> str:
    """Drop braces that belong to no command. They are brackets, unless they hold a single name."""
    if group[1]:
        return group[0]
    is_name = re.fullmatch(rf"(?:[^\W\d]|[ '\u0300-\u036f])*(?:{_OPEN}[^{_CLOSE}]*{_CLOSE}|_\w+)?", group[2])
    return group[2] if is_name else f"({group[2]})"
