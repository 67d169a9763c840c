"""Slips on the answer itself, and what the student is told. The key of a lone part is 3.7 × 129.4 = 478.78."""

import math

import pytest

from tests.rules.papers import marked, marks, variant_of

KEY = 478.78
SIZE = "Estimate the size of the answer first, and check each power of ten."
PREFIXES = "Follow the prefixes (milli, kilo, mega) through."
CONVERT = "convert it, or type its unit after the number."


def lone_part(folder, unit, typed, name="x"):
    fields = f"givens: {{a: 129.4 {unit}}}\nsteps: {{{name}: 3.7 * a}}\nparts: {{{name}: {{ask: X, unit: '{unit}'}}}}"
    return marked(variant_of(folder, fields), f"{typed:.5g}")[0]


def assert_named(part, mistake, *words):
    assert (part.status, part.explanations[0], part.credit) == ("diagnosed", [mistake], 0.5)
    for each in words:
        assert each in part.feedback


@pytest.mark.parametrize(
    ("unit", "factor", "out_by"),
    [
        ("N", 10, "10 times too large"),
        ("N", 0.01, "100 times too small"),
        ("N", 1e4, "10,000 times too large"),
        ("", 1000, "1,000 times too large"),
        ("%", 0.1, "10 times too small"),
    ],
)
def test_a_power_of_ten_that_is_no_prefix_is_a_misplaced_point(tmp_path, unit, factor, out_by):
    said = f"if you misplace the decimal point: the digits are right, but it is {out_by}. {SIZE}"
    assert_named(lone_part(tmp_path, unit, KEY * factor), "power-of-ten", said)


@pytest.mark.parametrize(
    ("unit", "factor", "said"),
    [
        ("N", 1e-6, f"it is 1,000,000 times too small. The answer is asked in N. {PREFIXES}"),
        ("N", 1e12, "if you miss a conversion of units: the digits are right, but it is 1,000,000,000,000 times"),
        ("%", 0.01, "if you give a fraction where a percentage is asked. Multiply by 100."),
        ("ft", 12, f"if you leave the answer in inches. It is asked in ft: {CONVERT}"),
        ("m/s", 3.6, f"if you leave the answer in km/h. It is asked in m/s: {CONVERT}"),
        ("s", 1 / 60, "if you leave the answer in min."),
        ("lbf", 12, "inches and feet: it is 12 times too large. Carry the units through each step."),
        ("lbf", 1 / 12, "if you slip by the factor of 12 between inches and feet: it is 12 times too small."),
    ],
)
def test_an_answer_in_another_unit_is_a_missed_conversion(tmp_path, unit, factor, said):
    assert_named(lone_part(tmp_path, unit, KEY * factor), "unit-prefix", said)


def test_a_factor_of_twelve_is_no_missed_conversion_in_si(tmp_path):
    assert ["unit-prefix"] not in lone_part(tmp_path, "N", KEY * 12).explanations


def test_a_temperature_may_be_left_absolute(tmp_path):
    fields = "givens: {a: 129.4 K}\nsteps: {x: 3.7 * a}\nparts: {x: {ask: X, unit: degC}}"
    (part,) = marked(variant_of(tmp_path, fields), "478.8")
    assert_named(part, "unit-prefix", "if you leave the answer as an absolute temperature. It is asked in °C")


def test_a_speed_may_be_left_in_rpm(tmp_path):
    assert_named(lone_part(tmp_path, "rad/s", KEY * 60 / math.tau), "rpm-as-rad-per-s", "leave the answer in rpm")


@pytest.mark.parametrize(
    ("name", "factor", "mistake", "said"),
    [
        ("radius", 2, "diameter-as-radius", "if you give the diameter for the radius. Halve it."),
        ("diameter", 0.5, "radius-as-diameter", "if you give the radius for the diameter. Double it."),
    ],
)
def test_a_radius_and_a_diameter_may_be_handed_in_for_each_other(tmp_path, name, factor, mistake, said):
    assert_named(lone_part(tmp_path, "m", KEY * factor, name), mistake, said)


@pytest.mark.parametrize(
    ("typed", "mistake", "said"),
    [
        (-KEY, "sign", "if you reverse the sign. Check which direction the question takes as positive."),
        (
            748.8,
            "digits-swapped",
            "if you swap two neighbouring digits in copying it. Compare it with your calculator.",
        ),
        (487.8, "digits-swapped", "swap two neighbouring digits"),
        (500, "early-rounding", "if you round the answer too far. Give at least three significant figures."),
    ],
)
def test_a_slip_in_writing_the_number_is_named(tmp_path, typed, mistake, said):
    assert_named(lone_part(tmp_path, "N", typed), mistake, said)


def test_a_round_number_more_than_a_tenth_out_is_a_guess(tmp_path):
    fields = "givens: {a: 37.1 N}\nsteps: {x: 3.7 * a}\nparts: {x: {ask: X, unit: N}}"
    assert ["early-rounding"] not in marked(variant_of(tmp_path, fields), "100")[0].explanations


# pull = 3.7 × 129.4 = 478.8 N; push = 1.9 × 677 = 1286 N; reach = 0.83 × 73.7 = 61.17 mm
THREE = """
givens: {a: 129.4 N, b: 677 N, c: 73.7 mm}
steps: {pull: 3.7 * a, push: 1.9 * b, reach: 0.83 * c}
parts: {pull: {ask: P, unit: N}, push: {ask: Q, unit: kN}, reach: {ask: R, unit: mm}}
"""


@pytest.mark.parametrize(
    ("paper", "expected", "names"),
    [
        ("1286 N | 478.8 N | 61.17", "parts-swapped | follow_through | correct", "the pull and the push"),
        ("478.8 | 61.17 | 1.286", "correct | parts-swapped | follow_through", "the push and the reach"),
    ],
)
def test_answers_are_swapped_as_quantities_or_else_as_bare_numbers(tmp_path, paper, expected, names):
    variant = variant_of(tmp_path, THREE)
    assert marks(variant, paper) == expected
    said = f"if you enter {names} in each other's places. Check which answer belongs to which question."
    assert any(said in part.feedback for part in marked(variant, paper))


def test_one_missed_conversion_in_two_answers_is_charged_once(tmp_path):
    variant = variant_of(tmp_path, THREE.replace(" N", " ft").replace("unit: kN", "unit: ft"))
    assert marks(variant, "5745 | 15440") == "unit-prefix | follow_through"


def test_an_earlier_step_of_another_dimension_may_be_handed_in_as_a_bare_number(tmp_path):
    fields = """
givens: {a: 129.4 kN, arm: 0.31 m, b: 17 kN}
steps: {pull: {formula: 3.7 * a + b, unit: kN}, moment: pull * arm}
parts: {moment: {ask: M, unit: N*mm}}
"""
    (moment,) = marked(variant_of(tmp_path, fields), "495.8")
    assert_named(moment, "other-answer", "if you hand in the pull instead. The question asks for the moment.")
