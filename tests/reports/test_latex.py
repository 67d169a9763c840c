import pytest

from reports.typesetting.latex import formula_latex, quantity_latex
from reports.typesetting.notation import Notation
from solvers.formulas.grammar import parse
from solvers.units.registry import unit

SYMBOLS = {"outer": "r_o", "gap": "T_1 - T_2", "primed": r"\mu'"}


@pytest.mark.parametrize(
    ("formula", "latex", "text"),
    [
        ("(a - b) - (c - d) + (e1 + f)", r"a - b - (c - d) + e_{1} + f", "a − b − (c − d) + e₁ + f"),
        ("2 / 3 * (a - b) / (c + d)", r"\frac{2 (a - b)}{3 (c + d)}", "2 × (a − b) / (3 × (c + d))"),
        ("1 / 2 * m * v^2", r"\frac{m\,v^{2}}{2}", "m × v² / 2"),
        ("a / (b / c)", r"\frac{a}{\frac{b}{c}}", "a / (b / c)"),
        ("(a / b)^2", r"\left(\frac{a}{b}\right)^{2}", "(a / b)²"),
        ("-a^2 + (-a)^2 - -b", "-a^{2} + (-a)^{2} - (-b)", "−a² + (−a)² − (−b)"),
        ("(a^b)^c", "(a^{b})^{c}", "(a^b)^c"),
        ("a * 2 * pi", r"a \times 2 \pi", "a × 2π"),
        ("exp(-t / tau)", r"e^{-t / \tau}", "e^(−t / τ)"),
        ("sqrt(outer^2 + 1)", r"\sqrt{r_o^{2} + 1}", "√(rₒ² + 1)"),
        ("gap * primed^2", r"(T_1 - T_2)\,(\mu')^{2}", "(T₁ − T₂) × (μ')²"),
        ("sin(alpha)^2 * w", r"\sin^{2} \alpha \times w", "sin²(α) × w"),
        ("hand_force * arm", r"\text{hand force} \times \text{arm}", "hand force × arm"),
        ("ceil(a) + abs(b)", r"\left\lceil a\right\rceil + \left|b\right|", "ceil(a) + |b|"),
        ("max(a, 5 kN)", r"\max(a, 5\,\text{kN})", "max(a, 5 kN)"),
        ("a <= b and (c > d or not x)", r"a \le b \text{ and } (c > d \text{ or } \text{not } x)",
         "a ≤ b and (c > d or not x)"),
        ("if(a > b, a, b)", r"\begin{cases} a & \text{if } a > b \\ b & \text{otherwise} \end{cases}",
         "a if a > b, otherwise b"),
        ("integral(x + 1, x, 0, a)", r"\int_{0}^{a} (x + 1) \,\text{d}x", "∫ (x + 1) dx from 0 to a"),
    ],
)  # fmt: skip
def test_a_formula_has_only_the_brackets_that_it_needs(formula, latex, text):
    assert formula_latex(parse(formula), SYMBOLS) == latex
    assert Notation(SYMBOLS).write(parse(formula)).text == text


@pytest.mark.parametrize(
    ("value", "written", "latex"),
    [(235.6, "N*m", r"235.6\,\text{N·m}"), (-30, "deg", r"-30\text{°}"), (4, "%", r"4\%"),
     (4.7e-9, "F", r"4.7 \times 10^{-9}\,\text{F}"), (0.25, "", "0.25")],
)  # fmt: skip
def test_a_quantity_has_an_upright_unit(value, written, latex):
    assert quantity_latex(value, unit(written)) == latex
