"""The rules for `equations` and `from` in `docs/problem-format.md`."""

import pytest

from tests.rules.authoring import drawn, findings, refusal
from tests.rules.papers import marks, variant_of

BLOCKS = """
givens:
  block: {from: 8, to: 14, step: 0.5, unit: kg}
  hanging: {from: 1, to: 9, step: 0.5, unit: kg}
  grip: {from: 0.2, to: 0.35, step: 0.01}
equations:
  - for: {tension: N, acceleration: {unit: m/s^2, positive: true}}
    hold:
      - tension - grip * block * g = block * acceleration
      - equation: hanging * g - tension = hanging * acceleration
        mistakes: {tension-as-weight: {formula: tension = hanging * g}}
steps:
  speed: acceleration * 2 s
parts:
  acceleration: {ask: The acceleration, unit: m/s^2}
  tension: {ask: The tension, unit: N}
  speed: {ask: The speed after 2 s, unit: m/s}
"""
GIVENS = {"block": "12 kg", "hanging": "7 kg", "grip": 0.3}
LAW = """
givens: {torque: {from: 100, to: 900, step: 1, unit: N*m}, arm: {from: 0.2, to: 0.8, step: 0.01, unit: m}}
steps: {force: {formula: torque / arm, from: torque = force * arm}}
parts: {force: {ask: The force, unit: N}}
"""


def test_the_unknowns_are_solved_for_and_used_in_steps(tmp_path):
    acceleration = (7 - 0.3 * 12) * 9.81 / 19
    keys = [each.value for each in variant_of(tmp_path, BLOCKS, **GIVENS).key.values()]
    assert keys == pytest.approx([acceleration, 7 * (9.81 - acceleration), 2 * acceleration])


def test_a_mistake_is_made_in_an_equation_and_the_set_is_solved_again(tmp_path):
    # With a tension of 7 × 9.81 N, the block gains (68.67 − 35.32) / 12 m/s².
    paper = "2.78|68.7|5.56"
    assert marks(variant_of(tmp_path, BLOCKS, **GIVENS), paper) == "tension-as-weight | follow_through | follow_through"


@pytest.mark.parametrize("tension", [7 * (9.81 - 2.31), 12 * (2.31 + 0.3 * 9.81)])
def test_a_wrong_answer_put_back_into_either_equation_is_followed_through(tmp_path, tension):
    assert marks(variant_of(tmp_path, BLOCKS, **GIVENS), f"2.31|{tension:.1f}").endswith("| follow_through")


def test_a_positive_unknown_rules_out_draws(tmp_path):
    assert all(
        each.numbers["hanging"] > each.numbers["grip"] * each.numbers["block"] for each in drawn(tmp_path, BLOCKS)
    )


def test_a_draw_with_no_single_solution_is_not_issued(tmp_path):
    fields = """
givens: {slope: {one_of: [1, 3, 5]}}
equations: [{for: {x: "", y: ""}, hold: [y = slope * x, y = x + 8]}]
parts: {x: {ask: Where do the lines cross?}}
"""
    assert {each.numbers["slope"] for each in drawn(tmp_path, fields)} == {3, 5}
    assert "no equation repeats another" in refusal(tmp_path, fields.replace("[1, 3, 5]", "[1]"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("= block * acceleration", "= block * acceleration^2 / g", "Equation 1: It is not linear"),
        ("= block * acceleration", "= acceleration", "the dimensions differ"),
        ("= block * acceleration", "- block * acceleration", "is not one equation"),
        ("= block * acceleration", "= blok * acceleration", "Did you mean 'block'"),
        ("= block * acceleration", "= block * speed / (2 s)", "in a circle"),
        ("{tension: N,", "{tension: N, drag: N,", "3 unknown(s) and 2 equation(s)"),
        ("{tension: N,", "{" + "".join(f"u{at}: N, " for at in range(12)), "1 to 12 unknowns"),
        ("  speed: acc", "  tension: 3 N\n  speed: acc", "is also a given, a step"),
        ("  - for:", "    for:", "Start each item on a line of its own with `- `"),
    ],
    ids=lambda text: text[:24],
)
def test_faulty_equations_are_refused_with_their_cause(tmp_path, old, new, message):
    assert message in refusal(tmp_path, BLOCKS.replace(old, new, 1))


def test_lint_checks_a_formula_against_its_law(tmp_path):
    assert findings(tmp_path, LAW) == {}
    assert "does not satisfy" in findings(tmp_path, LAW.replace("torque / arm", "torque / (1.001 * arm)"))["law"].cause
    assert "does not hold 'force'" in findings(tmp_path, LAW.replace("force * arm", "torque"))["law"].cause
    assert "dimensions differ" in refusal(tmp_path, LAW.replace("force * arm", "force"))
