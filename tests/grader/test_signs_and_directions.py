"""Words for a sign, and angles that are directions."""

import pytest

from grader.answers import types
from tests.signed_problems import bar, resultant, results


def value(variant, part, text):
    reading = types.read_part(variant, part, text)
    return reading.value if reading.status == "ok" else reading.status


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *((f"40 {each}", -40) for each in ("MPa compression", "MPa (C)", "MPa C", "C", "comp.", "MPa, compressive")),
        *((f"40{each}", -40) for each in ("MPa in compression", " N/mm2 (Compr.)", " MPa [c]", " MPa COMPRESSION")),
        *((f"40 {each}", 40) for each in ("MPa tensile", "MPa (T)", "T", "MPa (tens)", "MPa in tension", "MPa")),
        ("compressive stress of 40 MPa", -40),
        ("compression 40 MPa", -40),
        ("Compressive: 40", -40),
        ("σ = 40 MPa (compressive)", -40),
        ("σ = 12000/300 = 40 MPa (C)", -40),
        (r"40\,\text{MPa (compression)}", -40),
        ("4e7 Pa compression", -40),
        ("-40 MPa compression", -40),
        ("-40 MPa tension", "unreadable"),
        ("40 MPa tension or compression", "unreadable"),
        ("40 MPa not compression", "unreadable"),
        ("40 MPa clockwise", "unreadable"),
        ("40 kN compression", "wrong_unit"),
    ],
)
def test_a_word_gives_the_sign(text, expected):
    assert value(bar(), "stress", text) == expected


@pytest.mark.parametrize(
    ("words", "text", "expected"),
    [
        ("positive: compression, negative: tension", "40 (C)", 40),
        ("positive: compression", "40 tensile", -40),
        ("positive: anticlockwise", "40 cw", -40),
        ("positive: clockwise", "40 counter-clockwise", -40),
        ("positive: clockwise", "40 anti clockwise", -40),
        ("positive: clockwise", "40 CCW", -40),
        ("positive: up", "40 ↓", -40),
        ("positive: to the right", "40 MPa to the left", -40),
        ("positive: to the right", "40 MPa ←", -40),
        ("positive: to the right", "40 MPa →", 40),
        ("positive: sagging", "40 hogging", -40),
        ("positive: gauge, negative: vacuum", "40 MPa vacuum", -40),
        ("positive: up the slope, negative: down the slope", "40 MPa down the slope", -40),
        ("positive: into the gas, negative: out of the gas", "40 MPa out", -40),
    ],
)
def test_an_authors_words_have_their_synonyms_and_opposites(words, text, expected):
    assert value(bar(stress=f"ask: The stress, {words}"), "stress", text) == expected


@pytest.mark.parametrize(
    ("force", "ask", "text", "status"),
    [
        ("12 kN", "The tensile stress", "40 MPa compression", "diagnosed"),
        ("12 kN", "The tensile stress", "5802 psi compression", "diagnosed"),
        ("12 kN", "The tensile stress", "40 MPa tension", "correct"),
        ("12 kN", "The compressive stress", "40 MPa compression", "correct"),
        ("12 kN", "The compressive stress", "40 MPa (T)", "diagnosed"),
        ("-12 kN", "The stress", "40 MPa compression", "correct"),
        ("-12 kN", "The stress", "40 MPa tension", "diagnosed"),
        ("-12 kN", "The stress (compression positive)", "40 MPa tension", "correct"),
        ("12 kN", "The stress", "40 MPa compression", "unreadable"),
        ("12 kN", "The stress", "40 MPa downwards", "correct"),
        ("-12 kN", "The stress", "40 MPa downwards", "unreadable"),
    ],
)
def test_without_words_the_question_decides(force, ask, text, status):
    assert results(bar(force, f"ask: {ask}"), stress=text)["stress"].status == status


def test_feedback_shows_the_sign_that_a_word_gave():
    assert "Read as −40 MPa" in results(bar(), stress="40 (C)")["stress"].feedback


@pytest.mark.parametrize(
    "text", ["-53.13", "306.87", "307", "306.9°", "5.356 rad", "666.87", "53.1° clockwise", "306.87° anticlockwise"]
)
def test_a_direction_is_right_after_a_whole_turn(text):
    found = results(resultant(), direction=text, along="6")
    assert (found["direction"].status, found["along"].status) == ("correct", "correct")


@pytest.mark.parametrize("text", ["126.87", "53.13", "305", "309", "36306.87", "53.13° anticlockwise"])
def test_a_turn_does_not_widen_the_tolerance(text):
    assert results(resultant(), direction=text)["direction"].status in ("incorrect", "diagnosed")


def test_a_small_direction_may_be_rounded_after_the_turn():
    # atan2(−0.122, 3) is −2.329°, or 357.67°.
    assert results(resultant("-0.061 N"), direction="358")["direction"].status == "correct"
    assert results(resultant("-0.061 N"), direction="357")["direction"].status != "correct"


def test_an_angle_that_does_not_wrap_is_a_plain_number():
    plain = resultant(direction="ask: The angle, unit: deg, wraps: false")
    assert results(plain, direction="306.87")["direction"].status != "correct"


@pytest.mark.parametrize(
    ("variant", "part", "first", "second", "same"),
    [
        (resultant, "direction", "-45", "315", True),
        (resultant, "direction", "-45", "135", False),
        (bar, "stress", "-40", "40 MPa (C)", True),
        (bar, "stress", "40 (T)", "40 (C)", False),
    ],
)
def test_one_value_in_two_forms_is_one_answer(variant, part, first, second, same):
    readings = (types.read_part(variant(), part, each) for each in (first, second))
    assert types.same_value(variant(), part, *readings) == same
