"""Text from phones, word processors and LaTeX, brought to one plain spelling."""

import re
import unicodedata

from grader.answers.reading import MAX_NESTING

_LOOKALIKES = {
    "-": "‐‑‒–—―−﹣－˗➖", "·": "⋅∙•‧・･", "×": "✕✖⨯⨉х", "*": "∗", "/": "÷∕⁄", "°": "º˚∘ᵒ", "'": "‘’′´ʹʼ٬",
    '"': "“”″„", "=": "≈≃≅≒⇒→⟹", "~": "∼", ".": "٫。", "e": "ᴇ⏨", "^": "ˆ", "μ": "µ", "Δ": "∆",
    "C": "С", "N": "Ν", "M": "ΜМ", "K": "ΚК", "pi ": "π",
    "(": "[{", ")": "]}", "": "\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u2060\ufeff\ufe0f\u00ad`",
}  # fmt: skip
_PLAIN = {ord(each): plain for plain, group in _LOOKALIKES.items() for each in group}
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻¯₀₁₂₃₄₅₆₇₈₉", "0123456789+--0123456789")
_COMMANDS = {
    "times": "×", "cdot": "·", "cdotp": "·", "div": "/", "pi": "π", "mu": "μ", "upmu": "μ", "Omega": "Ω",
    "circ": "°", "degree": "°", "textdegree": "°", "approx": "=", "simeq": "=", "Rightarrow": "=", "implies": "=",
    "sim": "~", "pm": "±", "quad": " ", "qquad": " ", "left": "", "right": "", "rm": "", "displaystyle": "",
    "Delta": "Δ", "therefore": "", "textmu": "μ", "uparrow": "↑", "downarrow": "↓",
}  # fmt: skip
_FONTS = r"math(?:rm|bf|it|sf)|text(?:rm|bf|it|normal)?|operatorname|mbox|boxed|underline|si|unit|num|pu"
_GROUP = r"\s*\{([^{}]*)\}"
_LATEX_GROUPS = (
    (rf"\\[dtc]?frac{_GROUP}{_GROUP}", r"((\1)/(\2))"),
    (rf"\\(?:SI|qty){_GROUP}{_GROUP}", r"\1 \2"),
    (rf"\\ang{_GROUP}", r"\1°"),
    (rf"\\(?:{_FONTS}){_GROUP}", r"\1"),
    (rf"(\^|_|\\sqrt){_GROUP}", r"\1(\2)"),
)


def plain_text(text: str) -> str:
    """The same answer with ASCII digits and signs, powers after `^`, round brackets and single spaces."""
    text = text.strip()
    if "\\" in text or "$" in text or "{" in text:
        text = _from_latex(text)
    if not text.replace("·", "").replace("°", "").isascii():
        text = _from_unicode(text)
    text = text.translate(_PLAIN).replace("''", '"').strip()
    # Two cells or two lines must not run together into one number grouped by spaces.
    text = re.sub(r"(?<=\d)(?:\s{2,}|[\t\n\r])(?=\d{3})", "; ", text)
    text = re.sub(r"(?<=[\w)])\s*\*\*\s*(?=[-+(\d.])", "^", text)
    if "^" in text:
        text = re.sub(r"\^\s*(?:[°o]|\(\s*[°o]\s*\))|(?<=\d)(?<!\b10)(?<!x10)\^0(?![\d.,])|\^0(?=[CF])", "°", text)
    return " ".join(text.split())


def _from_unicode(text: str) -> str:
    text = re.sub(r"([⁰¹²³⁴-⁹]+)[⁄/]([₀-₉]+)", lambda part: f" {part[1]}/{part[2]}".translate(_LOWERED), text)
    text = re.sub(r"(?<![x×*·]10)(?<![x×*·] 10)(?<=\d)⁰(?![⁰¹²³⁴-⁹])", "°", text)
    text = re.sub(r"([⁰¹²³⁴-⁹]+[.·˙][⁰¹²³⁴-⁹]+)", lambda power: re.sub("[·˙]", ".", power[0]), text)
    raised = r"\^?((?:[⁺⁻¯]|(?<=[\w)])[-−–])?[⁰¹²³⁴-⁹]+(?:\.[⁰¹²³⁴-⁹]+)?)"
    text = re.sub(raised, lambda power: f"^{power[1].translate(_LOWERED)} ", text)
    text = re.sub(r"[₀-₉]+", lambda index: f"_({index[0].translate(_LOWERED)})", text)
    text = re.sub(r" ?([¼-¾⅐-⅞])", r" \1", text)
    text = unicodedata.normalize("NFKC", text.translate(_PLAIN))
    return re.sub(r"[^\D0-9]", lambda digit: str(int(digit[0])), text)


def _from_latex(text: str) -> str:
    text = re.sub(r"\$+([^$]*)\$+", r"\1", text)
    text = re.sub(r"\\[()\[\]!]", "", text.replace("{,}", ",").replace("{.}", ".").replace("\\%", "%"))
    text = re.sub(r"\s*(?:\\[,;: ]|(?<=[\d}])~)\s*", " ", text)
    text = re.sub(r"(\\[dt]?frac) ?(\d)(\d)", r"\1{\2}{\3}", text)
    text = re.sub(r"(?<![\d.^])(\d+)\s*\\[dt]?frac\{(\d+)\}\{(\d+)\}", r"\1 \2/\3", text)
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _COMMANDS.get(command[1], command[0]), text)
    text = re.sub(r"\{([·×])\}|(\\(?:SI|qty|si|num))\[[^][]*\]", r"\1\2", text)
    for _ in range(MAX_NESTING):
        before = text
        for pattern, replacement in _LATEX_GROUPS:
            text = re.sub(pattern, replacement, text)
        if text == before:
            break
    # What is left is a name: \sqrt, \omega, or siunitx's \kilo\newton.
    return re.sub(r"\\(?=[A-Za-z])", " ", text.replace("{}", ""))
