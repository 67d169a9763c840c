"""The statuses and what each earns.

The hoist's key, by hand: weight = 37 × 9.81 = 363.0 N, and torque = 363.0 × 0.215 = 78.04 N·m.
"""

import pytest

import slipmark
from tests.rules.papers import graded, marked, variant_of

HOIST = """
givens: {mass: 37 kg, drum_diameter: 430 mm}
steps: {weight: mass * g, torque: weight * drum_diameter / 2}
parts: {weight: {ask: The weight, unit: N}, torque: {ask: The torque, unit: N*m, points: 3}}
"""


@pytest.mark.parametrize(
    ("paper", "status", "credit"),
    [
        ("363 | 78.0", "correct", 1),
        ("363 | 0.078 kN*m", "correct", 1),
        ("517 | 111", "follow_through", 1),
        ("363 | 156", "diagnosed", 0.5),  # The diameter as the radius is a slip.
        ("37", "diagnosed", 0.25),  # The mass as the weight is a mistake of concept.
        ("363 | 51.3", "incorrect", 0),
        ("363 | 78.0 kg", "wrong_unit", 0),
        ("363 | 78 or 80", "unreadable", 0),
        ("363 | ", "blank", 0),
    ],
)
def test_each_status_has_its_default_credit(tmp_path, paper, status, credit):
    last = marked(variant_of(tmp_path, HOIST), paper)[-1]
    assert (last.status, last.credit) == (status, credit)


@pytest.mark.parametrize(
    ("typed", "opening", "value", "step"),
    [
        ("0.078 kN*m", "Correct.", 78, ""),
        ("156", "Not right.", 156, "torque"),
        ("51.3", "Not right.", 51.3, ""),
        ("78.0 kg", "Wrong unit. ", None, ""),
        ("78 or 80", "Could not be read. ", None, ""),
        ("", "No answer.", None, ""),
    ],
)
def test_a_result_holds_the_text_its_value_the_verdict_and_the_faulty_step(tmp_path, typed, opening, value, step):
    torque = marked(variant_of(tmp_path, HOIST), f"363|{typed}")[1]
    assert (torque.typed, torque.value, torque.step) == (typed, pytest.approx(value), step)
    assert torque.feedback.startswith(opening)
    assert bool(torque.explanations) == bool(step)


def test_an_answer_to_no_part_is_refused_and_a_part_with_no_answer_is_blank(tmp_path):
    variant = variant_of(tmp_path, HOIST)
    with pytest.raises(slipmark.SlipmarkError, match=r"no part of own called 'torqe'.*Did you mean 'torque'"):
        slipmark.check(variant, {"torqe": "78"})
    assert slipmark.check(variant, {"torque": "78"}).parts["weight"].status == "blank"


def test_a_score_weighs_each_credit_by_its_points(tmp_path):
    result = slipmark.check(variant_of(tmp_path, HOIST), {"weight": "363", "torque": "156"})
    assert result.score == pytest.approx((1 + 3 * 0.5) / 4)


def test_a_mark_does_not_depend_on_what_was_marked_before(tmp_path):
    variant = variant_of(tmp_path, HOIST)
    first = marked(variant, "37 | 15.9")
    marked(variant, "363 | 156")
    assert marked(variant, "37 | 15.9") == first


@pytest.mark.parametrize(
    ("credit", "paper", "expected"),
    [
        ("{correct: 0.9, blank: 0.1}", "363 | ", [0.9, 0.1]),
        ("{incorrect: 0.2, follow_through: 70%}", "517 | 111", [0.2, 0.7]),
        ("{wrong_unit: 0.3, unreadable: 0.4}", "363 m | 78 or 80", [0.3, 0.4]),
        ("{diagnosed: 0.1}", "363 | 156", [1, 0.1]),
        ("{diagnosed: 0.1, slip: 0.6}", "363 | 156", [1, 0.6]),
        ("{diagnosed: 0.1, slip: 0.6, diameter-as-radius: 0.8}", "363 | 156", [1, 0.8]),
        ("{concept: 0.05, slip: 0.02}", "37 | 7.96", [0.05, 1]),
    ],
)
def test_an_assignment_changes_each_credit_and_its_most_specific_entry_wins(run, credit, paper, expected):
    assert [earned for _, earned in graded(run, HOIST, f"credit: {credit}", paper)] == pytest.approx(expected)
