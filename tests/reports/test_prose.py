from html.parser import HTMLParser

import pytest

from bank.format.loader import load_problem
from reports.typesetting.mathml import mathml
from reports.typesetting.prose import fill_maths, prose_html, prose_tokens, tex_delimited
from tests.reports.variants import DATA, any_variant


@pytest.fixture(scope="module")
def variant():
    return any_variant(load_problem(DATA / "bollard.yaml"), hand_force=200, wrap_angle=540, friction_coefficient=0.25)


def markup_of(html):
    """Every element's name and every attribute's."""
    found, parser = set(), HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.update([tag, *dict(attributes)])
    parser.feed(html)
    return found


def test_a_number_stays_with_its_unit(variant):
    html = prose_html("Pull with {{ hand_force }}, then 5 kN, for 3 days.", variant, inline=True)
    assert html == 'Pull with <span class="whole">200\u00a0N</span>, then 5\u00a0kN, for 3 days.'


@pytest.mark.parametrize(
    ("latex", "filled"),
    [
        (r"e^{{{ friction_coefficient }}\theta}", r"e^{{0.25}\theta}"),
        ("{{ hand_force }}^2", r"{(200\,\text{N})}^2"),
        (r"\text{at {{ wrap_angle }}}", r"\text{at 540°}"),
    ],
)
def test_placeholders_are_filled_inside_mathematics(variant, latex, filled):
    assert fill_maths(latex, variant) == filled
    assert mathml(filled).startswith("<math>")


def test_the_renderer_of_mathematics_can_be_changed(variant):
    html = prose_html("$a_1 < b_1$ and $${{ friction_coefficient }}$$", variant, tex_delimited, inline=True)
    assert html == r'\(a_1 &lt; b_1\) and <span class="display">\[{0.25}\]</span>'


def test_tokens_set_mathematics_and_givens_apart():
    tokens = prose_tokens("$x$ is {{ a_b }}")[1].children
    assert [(each.type, each.content) for each in tokens] == [("math_inline", "x"), ("text", " is "), ("given", "a_b")]


def test_prices_are_not_mathematics():
    assert prose_html(r"From $5 to $10, or \$2.", inline=True) == "From $5 to $10, or $2."


def test_a_table_is_aligned_by_class(variant):
    html = prose_html("| a | b |\n|---|--:|\n| $x$ | `{{ wrap_angle }}` |", variant)
    assert '<td class="right"><code>540°</code></td>' in html


@pytest.mark.parametrize(
    "text",
    [
        "<script>x</script> <img src=x onerror=y>",
        "[a](javascript:x) [b](data:text/html,x) <javascript:x> [c](//example.org) [d](JaVaScRiPt&#58;x)",
        r"$\text{<script>x</script>}$ $\text{&#x3C;img src=x&#x3E;}$ $\unicode{3C}img\unicode{3E}$",
        r"$\href{javascript:x}{y}$ $\style{color:red}{x}$ $\color{red}{x}$ $\cssId{a}{x}$",
        r'$\hspace{1em" onclick="x} x$ $\operatorname{</math><img src=x>}$ $\fbox{<img src=x>}$',
        "\0g1\0 &#0; `<img src=x>`",
    ],
)
def test_nothing_that_an_author_writes_becomes_markup(text):
    assert not markup_of(prose_html(text)) & {"script", "img", "a", "href", "style", "id", "onclick", "mathcolor"}


def test_an_author_cannot_borrow_a_class_or_load_an_image():
    assert "badge" not in prose_html(r"$\class{badge}{x}$")
    assert markup_of(prose_html("![x](https://example.org/x.png)")) == {"p", "a", "href"}


@pytest.mark.parametrize("latex", [r"\frac{1}", "x^", r"\left( x", r"\nosuch", r"\def\a{\a\a}\a", "{" * 5000, "x_1_2"])
def test_latex_that_cannot_be_read_is_shown_as_text(latex):
    assert prose_html(f"${latex}$", inline=True) == f"<code>{latex}</code>"


@pytest.mark.parametrize(
    "latex", [r"\frac{12.5}{3} + 4", r"\frac12", "x^23", r"\text{(5 in)}", "70707.07", "x70707.07"]
)
def test_reusing_a_conversion_keeps_the_numbers(latex):
    digits, parser = [], HTMLParser()
    parser.handle_data = digits.extend
    parser.feed(mathml(latex))
    assert list(filter(str.isdigit, digits)) == list(filter(str.isdigit, latex))


def test_displayed_mathematics_breaks_only_between_terms():
    assert mathml(r"-a + (b - c) \times \frac{d + e}{f}", display=True).count("<wbr>") == 2
