"""A problem's prose as HTML: Markdown with `$` mathematics and `{{ given }}` placeholders. Nothing else is markup."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markupsafe import Markup

from bank.variants.variant import Variant
from reports.typesetting.latex import quantity_latex, text_latex
from reports.typesetting.mathml import mathml
from solvers.graph.steps import PLACEHOLDER
from solvers.units.registry import tabled

MathsRenderer = Callable[[str, bool], str]
"""Takes LaTeX and whether it is displayed, and gives HTML. It must escape what it does not convert."""

# As in Pandoc, a closing dollar has no space before it and no digit after, so that prices stay prices.
# mdit-py-plugins cannot be set to this rule: it refuses `2$\pi$`, and either `$ a$` or `$5, and $x$`.
_MATHS = re.compile(r"\$\$((?:\\.|[^$\\])+?)\$\$|\$((?:\\.|[^$\\])+?)(?<!\s)\$(?![0-9])", re.DOTALL)
_SLOT = "\0"
"""Marks where a student's numbers go. The parser removes this character from an author's text."""
_MATHS_AND_VALUE = re.compile(r"\0m\d+\0(?:\s[=≈]\s(?:\0g\d+\0|[\d.]+)[.,;:)]?|[.,;:)])")


def prose_html(
    text: str, variant: Variant | None = None, maths: MathsRenderer = mathml, *, inline: bool = False
) -> Markup:
    """With `inline`, a single paragraph has no `<p>`. Without a variant, placeholders stay as they are written."""
    pieces, slots = _template(text, inline)
    filled = [_filled(token, variant, maths) + after for token, after in zip(slots, pieces[1:], strict=True)]
    return Markup(pieces[0] + "".join(filled))


@lru_cache(maxsize=4096)
def prose_tokens(text: str) -> Sequence[Token]:
    """markdown-it's tokens, which must not be changed, with three more among an `inline` token's children.

    The content of `given` is a name, for `given_text`. That of `math_inline` and of `math_display` is LaTeX, for
    `fill_maths`. Code may hold placeholders too.
    """
    return _parser().parse(text)


def given_text(name: str, variant: Variant | None) -> str:
    """What a placeholder stands for, with no break between a number and its unit."""
    if variant is None or not _is_shown(name, variant):
        return f"{{{{ {name} }}}}"
    return variant.shown(name) if name in variant.problem.rows else variant.shown(name).replace(" ", "\u00a0")


def fill_maths(latex: str, variant: Variant | None) -> str:
    """LaTeX with its placeholders filled in."""
    if "{{" not in latex:
        return latex

    def value(match: re.Match[str]) -> str:
        name = match[1]
        in_text = re.search(r"\\(?:text\w*|mbox)\{[^{}]*$", PLACEHOLDER.sub("", latex[: match.start()]))
        if in_text or variant is None or name not in variant.numbers:
            words = text_latex(given_text(name, variant))
            return words.removeprefix(r"\text{").removesuffix("}") if in_text else words
        quantity = quantity_latex(variant.numbers[name], variant.problem.graph.units[name])
        raised = latex[match.end() :].lstrip().startswith("^") and not re.fullmatch(r"[\d.]+", quantity)
        return f"{{({quantity})}}" if raised else f"{{{quantity}}}"

    return PLACEHOLDER.sub(value, latex)


def tex_delimited(latex: str, display: bool) -> str:
    """A renderer for pages that run MathJax, as Moodle's do."""
    return rf"\[{escape(latex)}\]" if display else rf"\({escape(latex)}\)"


def _is_shown(name: str, variant: Variant) -> bool:
    return name in variant.numbers or name in variant.problem.rows


def _filled(token: Token, variant: Variant | None, maths: MathsRenderer) -> str:
    if token.type == "given":
        return _given_html(given_text(token.content, variant))
    if token.type == "math_display":
        return f'<span class="display">{maths(fill_maths(token.content, variant), True)}</span>'
    return maths(fill_maths(token.content, variant), False)


@lru_cache(maxsize=4096)
def _given_html(text: str) -> str:
    return f'<span class="whole">{escape(text)}</span>' if "\u00a0" in text else escape(text)


@lru_cache(maxsize=4096)
def _template(text: str, inline: bool) -> tuple[list[str], list[Token]]:
    """The HTML that every student shares, cut at each place where a given or some mathematics goes."""
    tokens, parser = prose_tokens(text), _parser()
    if inline and len(tokens) == 3 and tokens[0].type == "paragraph_open":
        tokens = tokens[1:2]
    slots: list[Token] = []
    html = parser.renderer.render(tokens, parser.options, {"slots": slots})
    pieces = _MATHS_AND_VALUE.sub(r'<span class="whole">\g<0></span>', html).split(_SLOT)
    return pieces[::2], slots


def _slot(token: Token, env: dict[str, Any]) -> str:
    env["slots"].append(token)
    return f"{_SLOT}{token.type[0]}{len(env['slots'])}{_SLOT}"


def _render_slot(_: object, tokens: Sequence[Token], at: int, options: object, env: dict[str, Any]) -> str:
    return _slot(tokens[at], env)


def _render_code(_: object, tokens: Sequence[Token], at: int, options: object, env: dict[str, Any]) -> str:
    code = PLACEHOLDER.sub(lambda name: _slot(Token("given", "", 0, content=name[1]), env), escape(tokens[at].content))
    return f"<code>{code}</code>" if tokens[at].type == "code_inline" else f"<pre><code>{code}</code></pre>\n"


def _read_maths(state: StateInline, silent: bool) -> bool:
    match = _MATHS.match(state.src, state.pos, state.posMax) or PLACEHOLDER.match(state.src, state.pos, state.posMax)
    if not match:
        return False
    if not silent:
        kind = "given" if match.re is PLACEHOLDER else "math_display" if match[1] else "math_inline"
        state.push(kind, "", 0).content = (match[1] or match[2]).strip()
    state.pos = match.end()
    return True


def _every(tokens: Sequence[Token]) -> Iterator[Token]:
    for token in tokens:
        yield token
        yield from token.children or ()


def _tidy(state: Any) -> None:
    """Demote headings below the page's own, turn alignment into a class, and keep each number with its unit."""
    for token in _every(state.tokens):
        if token.type.startswith("heading_"):
            token.tag = f"h{min(int(token.tag[1]) + 2, 6)}"
        elif style := token.attrs.pop("style", None):
            token.attrs["class"] = str(style).removeprefix("text-align:")
        elif token.type == "text":
            token.content = re.sub(r"(?<=\d) (°?[^\W\d²³]+)", _joined, token.content)


def _joined(match: re.Match[str]) -> str:
    return f"\u00a0{match[1]}" if tabled(match[1]) else match[0]


class _Parser(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        return url.lower().startswith(("https://", "http://", "mailto:"))


@cache
def _parser() -> MarkdownIt:
    parser = _Parser("commonmark", {"html": False}).enable("table").disable("image")
    parser.inline.ruler.before("escape", "maths", _read_maths)
    parser.core.ruler.push("tidy", _tidy)
    for kind in ("given", "math_inline", "math_display"):
        parser.add_render_rule(kind, _render_slot)
    for kind in ("code_inline", "code_block", "fence"):
        parser.add_render_rule(kind, _render_code)
    return parser
