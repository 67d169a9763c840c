"""Formulas as answers: how they are read and compared."""

import math
import random
from pathlib import Path

import pytest
import yaml

from bank.formula_parts.keys import formula_key
from bank.homework.policy import Policy
from bank.variants.variant import seeded_variant
from grader.answers import types
from grader.marking import mark_variant
from reports.typesetting.typed import typed_mathml
from slipmark.web.answers import preview
from solvers.formulas.grammar import apply, parse
from solvers.graph.workings import SAME, Edit, scaled
from tests.derivations import FILES, marked, problem, variant
from tests.problem_files import lever, loaded

FORMS = yaml.safe_load((Path(__file__).parents[1] / "data" / "formulas.yaml").read_text(encoding="utf-8"))
STATUSES = {
    "right": ("correct",), "wrong": ("incorrect", "diagnosed"), "dimension": ("wrong_unit",),
    "unreadable": ("unreadable",),
}  # fmt: skip


def read(column, text):
    name, part = column.split(".")
    return types.read_part(variant(name), part, text)


@pytest.mark.parametrize(("column", "label"), [(column, label) for column in FORMS for label in FORMS[column]])
def test_each_form_is_marked_as_labelled(column, label):
    results = {text: marked(column, text) for text in FORMS[column][label].splitlines()}
    assert {text: each.feedback for text, each in results.items() if each.status not in STATUSES[label]} == {}


@pytest.mark.parametrize("name", FILES)
def test_the_key_as_printed_is_right(name):
    for part, key in variant(name).key.items():
        assert marked(f"{name}.{part}", key.text).status == "correct"


@pytest.mark.parametrize("column", FORMS)
def test_what_a_formula_was_read_as_reads_back_in_one_way(column):
    name, part = column.split(".")
    for text in FORMS[column]["right"].splitlines():
        reading = types.settle(variant(name), part, read(column, text))
        again = read(column, types.read_as(variant(name), part, reading))
        assert types.settle(variant(name), part, again).right, text
        assert not again.other_formulas, text


def test_the_forms_in_the_docs_are_right():
    page = (Path(__file__).parents[2] / "docs" / "answers.md").read_text(encoding="utf-8")
    forms = page.partition("```text\n")[2].partition("```")[0].splitlines()
    assert {marked("clutch.wear", each).status for each in forms} == {"correct"}
    assert f"at {len(formula_key(problem('clutch'), 'wear').values['wear'])} points" in page


def test_a_formula_that_has_the_right_value_for_this_student_only_is_wrong():
    # The cone has D = 2d and μ = 0.3 for everyone.
    result = marked("cone.torque", "0.9Wd/(4 sin α)")
    assert result.value == pytest.approx(variant("cone").key["torque"].value)
    assert result.status == "incorrect"


def test_a_rounded_constant_buys_no_tolerance():
    small = "{from: 1, to: 2, step: 0.1, unit: deg, symbol: x}"
    changes = ("arm: {", f"angle: {small}\n  arm: {{", "force * arm", "2 / 3 * force * arm * sin(angle)")
    file = lever(*changes, "unit: N*m}", "in_terms_of: [force, arm, angle]}")
    issued = seeded_variant(loaded(file), 1)

    def status(text):
        return mark_variant(issued, {"torque": text}).parts["torque"].status

    assert status("0.67 force arm sin(x)") == "correct"
    assert status("0.67 force arm tan(x)") != "correct"


def test_an_authors_rounded_constant_may_be_written_exactly():
    file = lever("force * arm", "0.785 * force * arm", "unit: N*m}", "in_terms_of: [force, arm]}")
    issued = seeded_variant(loaded(file), 1)
    assert mark_variant(issued, {"torque": "pi/4*force*arm"}).score == 1
    assert mark_variant(issued, {"torque": "4/5*force*arm"}).score < 1


def test_an_ambiguous_formula_is_shown_both_ways_and_is_right_if_either_is():
    reading = read("cone.torque", "μW(D+d)/4 sin α")
    assert types.read_as(variant("cone"), "torque", reading) == "(μ·W·(D + d)/4)·sin(α)"
    assert "could also mean μ·W·(D + d)/(4·sin(α))" in reading.message
    assert marked("cone.torque", "μW(D+d)/4 sin α").status == "correct"


def test_a_mistake_may_cancel_a_symbol_but_not_swamp_it():
    def confirmed(column, text, edit):
        name, part = column.split(".")
        return types.confirms(variant(name), part, read(column, text), (edit,))

    assert confirmed("cone.torque", "μW(D+d)/4", Edit("torque", apply("*", SAME, parse("sin(semi_angle)"))))
    assert confirmed("screw.effort", "W tan(α+φ)(1-sinφ)/(1+sinφ)", Edit("effort", apply("*", SAME, parse("best"))))
    assert not confirmed("band.torque", "T1 r", scaled("wrap_angle", 180 / math.pi))


def test_a_wrong_dimension_is_told():
    assert "dimension is wrong: it is a force" in marked("clutch.wear", "μW/2").feedback


def test_a_refusal_names_the_symbols():
    assert "'R' is not one of" in read("clutch.wear", "μ W R").message
    assert "Write a formula in μ, W, r₁ and r₂." in read("clutch.wear", "120").message


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [("μW(r1+r2)", "W*mu*r_2 + W*mu*r_1", True), ("μW(r1+r2)", "μW(r1+r2)/2", False), ("μWr1", "μWr2", False)],
)
def test_two_forms_of_one_formula_are_one_answer(first, second, same):
    readings = read("clutch.wear", first), read("clutch.wear", second)
    assert types.same_value(variant("clutch"), "wear", *readings) == same


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("μ" * 10**6, "longer than"),
        ("μ" * 300, "operations"),
        ("μ+" * 149 + "μ", "operations"),
        ("R" * 50 + " where R = " + "μ" * 50, "operations"),
        ("(" * 100 + "μ" + ")" * 100, "nested"),
        ("e^(μθ)/1(2)/1(3)/1(5)", "too many ways"),
        ("μ^" * 100 + "μ", "nested"),
        ("-" * 200 + "μ", "nested"),
        ("sin " * 70 + "μ", "nested"),
        ("__import__('os').system('ls')", "symbols"),
        ("{{ 7*7 }}<script>", "inequality"),
    ],
    ids=lambda each: each[:12],
)
def test_a_formula_past_a_limit_is_refused(text, cause):
    reading = read("band.ratio", text)
    assert reading.status == "unreadable"
    assert cause in reading.message


def test_no_text_raises():
    pieces = [
        *"μθWr12()()+-*/^|,.=_ {}²°%'e√π", "T1", "sin", "log", "ln", "max(", "9" * 30, "1e99", "0", " where ", "R=",
        r"\frac", r"\sqrt", r"\over ", "0.33", "\x00", "\ue000", "٣", "atan2(", "g",
    ]  # fmt: skip
    generator = random.Random(15)
    for _ in range(300):
        text = "".join(generator.choices(pieces, k=generator.randint(1, 8)))
        assert marked("band.ratio", text).status != "correct", text
        assert "<script" not in typed_mathml(problem("band"), "ratio", text)


@pytest.mark.parametrize(
    ("typed", "whole"),
    [
        ("muW(r1+", "μW(r1)"),
        ("muW(r1+r2)/", "μW(r1+r2)"),
        ("mu*W*(r1+r", "μW(r1)"),
        ("μW sq", "μW"),
        ("μ/(2(W", "μ/(2W)"),
    ],
)
def test_a_formula_is_typeset_as_far_as_it_is_typed(typed, whole):
    typeset = typed_mathml(problem("clutch"), "wear", typed)
    assert typeset.startswith("<math")
    assert typeset == typed_mathml(problem("clutch"), "wear", whole)


@pytest.mark.parametrize(
    ("typed", "opening", "ending"),
    [("μW(r1+r2)", "Read as", "</math>"), ("μW(r1<b>", "So far:", "r₂."), ("μW", "So far:", "measured in N·m.")],
)
def test_the_web_page_typesets_a_formula_whatever_its_status(typed, opening, ending):
    html = preview(problem("clutch"), "wear", typed, Policy()).html.strip()
    assert html.startswith(f"{opening} <math") and html.endswith(ending)
    assert "<b>" not in html


def test_only_a_formula_is_typeset():
    assert typed_mathml(problem("clutch"), "wear", "<b>") == ""
    assert typed_mathml(problem("band"), "power", "12") == ""
