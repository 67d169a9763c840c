"""A part that counts in millions. The published life is 57.3 million revolutions (Jindal, example 18-2)."""

import pytest

import slipmark

GIVENS = {
    "radial_load": "1250 N",
    "axial_load": "625 N",
    "thrust_factor": "1.2",
    "rotation_factor": "1",
    "dynamic_load_rating": "5590 N",
    "speed": "720 rpm",
}


def status(part, typed):
    return slipmark.check(slipmark.variant("ball-bearing-life", givens=GIVENS), {part: typed}).parts[part].status


@pytest.mark.parametrize(
    "typed",
    [
        "57.3",
        "57.3 million",
        "L10 = 57.3 million revolutions",
        "57.3 Mrev",
        "57.3Mrevs",
        "57.3 M cycles",
        "57.3 mrev",
        "57.3 M",
        "57.3 mill. rev.",
        "57.3 millions of revolutions",
        "L10 = (5590/1450)^3 = 57.3 Mrev",
        "57.3 (million rev)",
        "57300000 = 57.3 million",
        "57.3e6",
        "57.3 × 10^6 rev",
        "5.73e7 rev",
        "57,300,000 revolutions",
        "57300000 / 10^6 = 57.3",
    ],
)
def test_a_life_may_repeat_that_it_is_in_millions(typed):
    assert status("life_million_revolutions", typed) == "correct"


@pytest.mark.parametrize(
    "typed", ["57300000", "5.73 million", "57.3 thousand", "57300000 million", "57.3 krev", "57.3 m"]
)
def test_a_life_of_another_size_is_not_right(typed):
    assert status("life_million_revolutions", typed) != "correct"


def test_a_million_is_still_a_million_in_any_other_part():
    assert status("life_hours", "1326 million") != "correct"


@pytest.mark.parametrize(
    ("typed", "is_right"),
    [("77.6 kcycles", True), ("0.0776 Mcycles", True), ("77.6 Mcycles", False), ("77600 kcycles", False)],
)
def test_a_count_of_cycles_may_have_a_prefix(typed, is_right):
    # The line from 77.4 ksi at 10^3 cycles to 45 ksi at 10^6 passes 55 ksi at 77,600 cycles.
    givens = {"ultimate_strength": "90 ksi", "fatigue_strength_fraction": "0.86", "stress_amplitude": "55 ksi"}
    result = slipmark.check(slipmark.variant("sn-curve-life", givens=givens), {"life_cycles": typed})
    assert (result.parts["life_cycles"].status == "correct") == is_right
