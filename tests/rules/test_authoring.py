"""The rules in `docs/problem-format.md` for exact arithmetic, signs, rows, units and tolerances."""

import re
from pathlib import Path

import pytest
import yaml

import slipmark
from bank.format import documents
from bank.format.loader import bank_files
from slipmark.course.linting import lint
from tests.problem_files import lever, saved
from tests.rules.authoring import drawn, findings, refusal
from tests.rules.papers import marks, problem_file, variant_of


def asking(formula, part="", givens="{}"):
    return f"givens: {givens}\nsteps:\n  result: {formula}\nparts:\n  result: {{ask: The result, {part}}}\n"


@pytest.mark.parametrize(
    ("condition", "key"),
    [
        ("0.6 J - 0.5 J - 0.1 J == 0", "yes"),
        ("cos(90 deg) == 0", "yes"),
        ("100 mm + 200 mm <= 300 mm", "yes"),
        ("100 mm + 200 mm > 300 mm", "no"),
        ("1.000000000001 - 1 == 0", "yes"),
        ("1.0000000001 - 1 == 0", "no"),
        ("1.0000000001 == 1", "yes"),
        ("1.00000001 == 1", "no"),
    ],
)
def test_arithmetic_that_is_exact_on_paper_is_exact(tmp_path, condition, key):
    assert (
        variant_of(tmp_path, f"parts:\n  holds:\n    ask: Is it so?\n    yes_if: {condition}").key["holds"].text == key
    )


def test_a_balance_is_zero_on_every_variant(tmp_path):
    fields = """
givens:
  work: {from: 0.1, to: 4, step: 0.1, unit: kJ}
  loss: {from: 0.1, to: 4, step: 0.1, unit: kJ}
  heat: {formula: work + loss, round: 0.1, unit: kJ}
parts: {steady: {ask: Is it steady?, yes_if: heat - work - loss == 0}}
"""
    assert {each.key["steady"].text for each in drawn(tmp_path, fields)} == {"yes"}


@pytest.mark.parametrize(
    ("size", "part", "typed", "right"),
    [
        ("2 m", "unit: m", "0.0001", True),
        ("2 m", "unit: m", "0.0009", False),
        ("900 m", "unit: m", "0.0009", True),
        ("900 m", "unit: m", "0.002", False),
        ("2 m", "unit: m, tolerance: 0.05 m", "0.04", True),
        ("900 m", "unit: m, tolerance: 0.1 mm", "0.0009", False),
    ],
)
def test_the_allowance_round_a_key_of_zero(tmp_path, size, part, typed, right):
    variant = variant_of(tmp_path, asking("a - b", part, f"{{a: {size}, b: {size}}}"))
    assert (marks(variant, typed) == "correct") == right


@pytest.mark.parametrize(
    ("formula", "part", "right"),
    [
        ("atan2(-3, 3)", "", True),
        ("atan2(3, 3) - 90 deg", "", True),
        ("atan2(-3, 3)", "wraps: false", False),
        ("atan(-1)", "", False),
        ("atan(-1)", "wraps: true", True),
    ],
)
def test_a_direction_wraps_round(tmp_path, formula, part, right):
    assert (marks(variant_of(tmp_path, asking(formula, f"unit: deg, {part}")), "315") == "correct") == right


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ("unit: N, wraps: true", "Only an angle"),
        ("unit: N, positive: true", "two different words"),
        ("in_terms_of: [a], positive: up", "cannot apply"),
        ("in_terms_of: [b]", "no other given or step"),
        ("unit: N, show: 3", "Add `options`"),
    ],
)
def test_a_field_that_cannot_apply_is_refused(tmp_path, part, message):
    assert message in refusal(tmp_path, asking("2 * a", part, "{a: 3 N}"))


@pytest.mark.parametrize(
    ("part", "warned"), [("", True), ("positive: up, negative: down", False), ("in_terms_of: [a]", False)]
)
def test_a_key_that_can_be_negative_needs_a_convention(tmp_path, part, warned):
    fields = asking("-2 * a", f"unit: N, {part}", "{a: {from: 1, to: 900, unit: N}}")
    assert ("sign-convention" in findings(tmp_path, fields)) == warned
    assert "sign-convention" not in findings(tmp_path, fields.replace("The result", "The result with up as positive"))


def test_a_formula_needs_no_unit_and_no_values_in_the_statement(tmp_path):
    text = lever("{{ force }}", "$P$", "{{ arm }}", "$a$", "unit: N*m", "in_terms_of: [force, arm]")
    assert lint([str(saved(tmp_path, text))])[0].findings == []


@pytest.mark.parametrize(("formula", "refused"), [("a / 7", True), ("2 * a", False)])
def test_no_tolerance_is_an_error_only_where_the_key_cannot_be_typed(tmp_path, formula, refused):
    fields = asking(formula, "tolerance: 0%", "{a: {from: 1, to: 400, step: 1}}")
    assert ("zero-tolerance" in findings(tmp_path, fields)) == refused


LIFE = """
givens:
  strength: {from: 480, to: 700, step: 10, unit: MPa}
  limit: {from: 170, to: 260, step: 5, unit: MPa}
  stress: {from: 280, to: 420, step: 5, unit: MPa}
steps:
  coefficient: strength^2 / limit
  exponent: -log10(strength / limit) / 3
  life: (stress / coefficient)^(1 / exponent)
parts: {life: {ask: The life, TOLERANCE}}
"""


def test_a_fatigue_life_is_issued_with_a_wide_tolerance_that_covers_hand_working(tmp_path):
    assert "a wider `tolerance`" in refusal(tmp_path, LIFE.replace("TOLERANCE", ""))
    fields = LIFE.replace("TOLERANCE", "tolerance: 8%")
    assert "sensitive-answer" not in findings(tmp_path, fields)
    for variant in drawn(tmp_path, fields, 30):
        strength, limit, stress = variant.numbers.values()
        coefficient, exponent = (float(f"{each:.3g}") for each in (strength**2 / limit, variant.values["exponent"]))
        assert marks(variant, f"{(stress / coefficient) ** (1 / exponent):.3g}") == "correct"


def test_a_tolerance_that_no_draw_keeps_within_stands_with_a_warning(tmp_path):
    fields = LIFE.replace("TOLERANCE", "tolerance: 3.5%")
    assert "sensitive-answer" in findings(tmp_path, fields)
    variant = variant_of(tmp_path, fields)
    assert [marks(variant, f"{variant.key['life'].value * each:.6g}") == "correct" for each in (1.03, 1.04)] == [
        True,
        False,
    ]


MIXING = """
givens:
  m1: {from: 1, to: 4, step: 0.5, unit: kg}
  m2: {from: 2, to: 6, step: 0.5, unit: kg}
  T1: {from: 25, to: 35, step: 1, unit: degC}
  T2: {from: 8, to: 20, step: 1, unit: degC}
parts: {T: {ask: The temperature of the mixture, unit: degC}}
"""


@pytest.mark.parametrize(
    "solution",
    [
        "steps:\n  T: (m1 * T1 + m2 * T2) / (m1 + m2)",
        "equations: [{for: {T: degC}, hold: [m1 * (T1 - T) = m2 * (T - T2)]}]",
    ],
)
def test_an_answer_near_room_temperature_is_issued_and_marked_to_one_percent(tmp_path, solution):
    for variant in drawn(tmp_path, MIXING + solution, 10):
        m1, m2, hot, cold = variant.numbers.values()
        mixed = (m1 * hot + m2 * cold) / (m1 + m2)
        assert marks(variant, f"{mixed:.3g}") == "correct"
        assert marks(variant, f"{mixed * 1.02:.4g}") != "correct"


def test_a_gas_law_is_still_judged_in_kelvin(tmp_path):
    assert "rounding could move" in refusal(tmp_path, MIXING + "steps:\n  T: T2 * (1 + m1 / m2 / 100)")


ROWS = """
givens:
  load: {from: 100, to: 900, step: 1, unit: N}
  lining: {rows: {Moulded: {grip: 0.35}, Woven: {grip: 0.25}}}
steps: {drag: grip * load}
parts: {drag: {ask: The drag, unit: N}}
"""


def test_a_row_is_chosen_by_its_label(run):
    path = problem_file(".", ROWS)
    for label, drag in (("woven", 50), ("Moulded", 70)):
        said = run("check", path, "--set", f"lining={label}", "--set", "load=200", "--answer", f"drag={drag}")
        assert "Not set" not in said
    assert "Did you mean 'Woven'" in run("solve", path, "--set", "lining=Wovn", status=2)


@pytest.mark.parametrize(("label", "agrees"), [("Woven", True), ("Moulded", False)])
def test_an_example_chooses_a_row_by_its_label(tmp_path, label, agrees):
    fields = f"{ROWS}examples: [{{givens: {{load: 200, lining: {label}}}, answers: {{drag: 50}}}}]"
    assert ("example" not in findings(tmp_path, fields)) == agrees


def test_a_given_is_not_hidden_by_a_longer_name_that_is_set(run):
    givens = "{torque_1: {one_of: [3, 4]}, torque_10: {one_of: [5, 6]}}"
    path = problem_file(".", asking("torque_1 * torque_10", givens=givens))
    assert "seed 0: torque_1 = " in run("check", path, "--set", "torque_10=5", "--answer", "result=1", status=1)


@pytest.mark.parametrize(("more", "warned"), [("", True), ("distractor: true", False)])
def test_a_distractor_draws_no_warning(tmp_path, more, warned):
    fields = ROWS.replace("givens:", f"givens:\n  area: {{value: 3, unit: m^2, {more}}}")
    assert ("unused-given" in findings(tmp_path, fields)) == warned


@pytest.mark.parametrize(("more", "warned"), [("", True), ("kind: diameter", False), ("kind: plain", False)])
def test_a_length_called_d_needs_a_kind(tmp_path, more, warned):
    fields = asking("pi * d^2 / 4", "unit: mm^2", f"{{d: {{from: 10, to: 900, unit: mm, {more}}}}}")
    assert ("kind" in findings(tmp_path, fields)) == warned


@pytest.mark.parametrize(("value", "shown"), [("-3", "(−3)²"), ("3 m", "(3 m)²"), ("3", " 3²")])
def test_a_value_that_is_raised_to_a_power_is_bracketed(run, value, shown):
    text = lever("givens:", f"givens:\n  a: {value}", "pivot", "pivot, and ${{ a }}^2$")
    assert shown in run("show", saved(".", text))


@pytest.mark.parametrize("written", ["dB", "kvar", "psia", "psig", "lbm", "gpm", "\u2126", "cfm"])
def test_an_author_can_write_a_trade_unit(tmp_path, written):
    variant = variant_of(tmp_path, asking("2 * a", f"unit: {written}", f"{{a: 7 {written}}}"))
    assert marks(variant, f"14 {written}") == "correct"


@pytest.mark.parametrize("written", ["W/m·K", "W/m*K", "W/m K", "W/m-K"])
def test_a_unit_that_lacks_its_brackets_is_explained(tmp_path, written):
    givens = f"{{k: {{from: 1, to: 900, unit: {written}}}}}"
    advice = f"write W/({written[2:]})"
    assert advice in refusal(tmp_path, asking("k * (5 K)", "unit: W/m", givens))
    assert advice in findings(tmp_path, asking("2 * k", f"unit: {written}", givens))["unit-brackets"].fix


@pytest.mark.parametrize("written", ["W/(m*K)", "N/mm^2", "N/mm**2", "kg/m³", "N*m/s", "kg/m/s", "kN/m2"])
def test_a_unit_with_one_meaning_draws_no_warning(tmp_path, written):
    fields = asking("2 * k", f"unit: {written}", f"{{k: {{from: 1, to: 900, unit: {written}}}}}")
    assert "unit-brackets" not in findings(tmp_path, fields)


@pytest.mark.parametrize(("formula", "warned"), [("gauge / air", True), ("(gauge + air) / air", False)])
def test_a_gauge_pressure_is_not_absolute(tmp_path, formula, warned):
    fields = asking(formula, givens="{gauge: 30 psig, air: 15 psia}")
    assert variant_of(tmp_path, fields).key["result"].value == pytest.approx(2 if warned else 3)
    assert ("gauge-pressure" in findings(tmp_path, fields)) == warned


@pytest.mark.parametrize(
    ("label", "found"),
    [
        ("{{ arm }}", []),
        ("{{ arn }}", [("error", "figure"), ("error", "given-not-shown")]),
        ("{{ <tspan>arm</tspan> }}", [("error", "given-not-shown"), ("warning", "figure")]),
    ],
)
def test_a_given_may_be_shown_in_the_authors_figure_alone(tmp_path, label, found):
    saved(tmp_path, f'<svg xmlns="http://www.w3.org/2000/svg"><text>{label}</text></svg>', "lever.svg")
    text = lever("{{ arm }}", "the distance shown", more="figure: {image: lever.svg, alt: A lever}")
    assert sorted((each.level, each.code) for each in lint([str(saved(tmp_path, text))])[0].findings) == sorted(found)


@pytest.mark.skipif(not yaml.__with_libyaml__, reason="It compares with libyaml.")
def test_the_bank_reads_the_same_without_libyaml(monkeypatch):
    texts = [path.read_text(encoding="utf-8") for path in bank_files().values()]
    texts = [text for text in texts if re.search(r"\{[^\"'\n]*\?", text)] + ["a: {ask: Is it ?x or y?, b: c?}"]
    expected = [documents.parse_document(text, "").data for text in texts]
    monkeypatch.setattr(documents, "_LOADER", documents._PythonLoader)
    assert [documents.parse_document(text, "").data for text in texts] == expected


def test_the_references_whole_problems_lint_clean(tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "problem-format.md").read_text(encoding="utf-8")
    problems = re.findall(r"```yaml\n(statement:.*?)```", page, re.DOTALL)
    assert len(problems) >= 2
    for text in problems:
        path = saved(tmp_path, f"format: 1\nid: own\ntitle: Own\n{text}")
        assert [str(each) for each in lint([str(path)])[0].findings if each.level != "note"] == []
        assert slipmark.variant(path).key


def test_a_parts_label_heads_its_step(run):
    path = problem_file(".", "parts: {sticks: {ask: Does it?, yes_if: 1 < 2, label: test for slipping}}")
    assert "Test for slipping" in run("solve", path)


@pytest.mark.parametrize(("told", "warned"), [("A force", True), ("A force $P_1$", False), ("A force P1", False)])
def test_a_formulas_symbols_must_be_explained(tmp_path, told, warned):
    text = lever("A force", told, "unit: N}", "unit: N, symbol: P_1}", "unit: N*m", "in_terms_of: [force, arm]")
    codes = [each.code for each in lint([str(saved(tmp_path, text))])[0].findings]
    assert ("symbol-not-shown" in codes) == warned


def test_a_formula_may_hold_a_word_processors_signs(tmp_path):
    assert variant_of(tmp_path, asking("9 – 2 ⋅ 6 ÷ 3 − 1 × 2")).key["result"].value == 3


def test_a_rows_label_is_put_in_an_options_feedback_as_it_is_written(tmp_path):
    path = tmp_path / "pick.yaml"
    path.write_text("""\
format: 1
id: pick
title: Pick
statement: It is {{ grade }}, and {{ force }}.
givens: {grade: {rows: {"grade {{ force }}": {force: 5 N}}}}
parts:
  pick: {ask: Pick, shuffle: false, options: [{text: This, right: true}, {text: That, feedback: "Not {{ grade }}."}]}
""")
    assert slipmark.check(slipmark.variant(path), {"pick": "B"}).parts["pick"].hints[1] == "Not grade {{ force }}."
