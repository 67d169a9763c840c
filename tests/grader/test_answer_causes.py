"""Wrong formulas, directions and signed words get the diagnoses and the follow-through that plain numbers do."""

import math

import pytest

from grader.marking import mark_variant
from tests.derivations import marked, variant
from tests.signed_problems import bar, resultant, results


@pytest.mark.parametrize(
    ("column", "text", "mistake"),
    [
        ("cone.torque", "μW(D+d)/(2sinα)", "diameter-as-radius"),
        ("cone.torque", "μW(D+d)/(4cosα)", "sin-cos-swapped"),
        ("band.ratio", "10^(μθ)", "log10-for-ln"),
        ("clutch.wear", "-μW(r1+r2)/2", "sign"),
        ("flywheel.energy", "½mk²N²", "rpm-as-rad-per-s"),
        ("flywheel.energy", "mk²(2πN/60)²", "half-dropped"),
    ],
)
def test_a_wrong_formula_is_diagnosed(column, text, mistake):
    result = marked(column, text)
    assert (result.status, [mistake] in result.explanations) == ("diagnosed", True)
    assert "Your formula" in result.feedback


@pytest.mark.parametrize(
    ("column", "text", "mistake"),
    [
        # These have a mistake's value only because D = 2d.
        ("cone.torque", "3μWd/(2sinα)", "diameter-as-radius"),
        ("cone.torque", "-3μWd/(4sinα)", "sign"),
        # This is what a mistake in finding α would give, but α is one of the symbols.
        ("screw.efficiency", "tanα/tan(α-φ)", "ratio-inverted"),
        # With θ in degrees, e^(−μθ) vanishes. But the formula has no θ.
        ("band.torque", "T1 r", "degrees-as-radians"),
    ],
)
def test_a_formula_is_not_diagnosed_by_its_value_alone(column, text, mistake):
    assert [mistake] not in marked(column, text).explanations


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("0.51μW(r1+r2)", "a constant factor is wrong"),
        ("0.31W(r1+r2)/2", "also depends on μ"),
        ("μW(r1+r2)/0", "no real value"),
    ],
)
def test_an_unexplained_formula_is_told_what_is_true_of_it(text, told):
    feedback = marked("clutch.wear", text).feedback
    assert told in feedback
    assert "this number" not in feedback


def test_a_diagnosis_does_not_repeat_the_students_formula():
    result = marked("clutch.wear", "μW(r1-r2)/2")
    assert result.explanations == [["term-sign"]]
    assert result.feedback.count("r₁ − r₂") == 1


def band(**answers):
    return {name: each.status for name, each in mark_variant(variant("band"), answers).parts.items()}


def test_a_formula_follows_from_an_earlier_one():
    assert band(ratio="1+μθ", torque="T1 r (1 - 1/(1+μθ))")["torque"] == "follow_through"


def test_a_formula_does_not_follow_by_its_value_alone():
    values = variant("band").values
    ratio = 1 + values["friction_coefficient"] * values["wrap_angle"]
    assert band(ratio="1+μθ", torque=f"T1 r (1 - 1/{ratio:.6f})")["torque"] == "incorrect"


def test_a_number_follows_from_a_wrong_formula():
    values = variant("band").values
    power = values["tight"] * values["drum_radius"] * values["speed"] / 1000
    assert band(torque="T1 r", power=f"{power:.4g}")["power"] == "follow_through"


def test_a_right_formula_does_not_hide_an_earlier_error():
    values = variant("band").values
    ratio = 1 + values["friction_coefficient"] * values["wrap_angle"]
    power = values["tight"] * (1 - 1 / ratio) * values["drum_radius"] * values["speed"] / 1000
    found = band(ratio="1+μθ", torque="T1 r (1 - e^(-μθ))", power=f"{power:.4g}")
    assert (found["torque"], found["power"]) == ("correct", "follow_through")


def test_a_wrong_direction_has_one_diagnosis_however_it_is_written():
    # The direction is atan2(−4, 3) = −53.13°.
    for angle in (53.13, -36.87):
        turned = angle - math.copysign(360, angle)
        first, second = (results(resultant(), direction=f"{each:.2f}")["direction"] for each in (angle, turned))
        assert (first.status, first.explanations) == (second.status, second.explanations)
    assert results(resultant(), direction="-306.87")["direction"].status == "diagnosed"


@pytest.mark.parametrize("direction", ["-41.19", "318.81"])
def test_a_direction_follows_from_a_wrong_component(direction):
    assert results(resultant(), up="-2.625", direction=direction)["direction"].status == "follow_through"


@pytest.mark.parametrize("direction", ["-70", "290"])
def test_a_number_follows_from_a_wrong_direction(direction):
    along = f"{10 * math.cos(math.radians(70)):.3f}"
    assert results(resultant(), direction=direction, along=along)["along"].status == "follow_through"


def test_the_wrong_word_is_a_wrong_sign_and_is_followed_through():
    found = results(bar(), stress="40 MPa tensile", strain="0.0002 tension")
    assert (found["stress"].explanations, found["strain"].status) == ([["sign"]], "follow_through")
