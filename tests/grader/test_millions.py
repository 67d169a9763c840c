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
        "57.3e6",
        "57.3 × 10^6 rev",
        "5.73e7 rev",
        "57,300,000 revolutions",
        "57300000 / 10^6 = 57.3",
    ],
)
def test_a_life_may_repeat_that_it_is_in_millions(typed):
    assert status("life_million_revolutions", typed) == "correct"


@pytest.mark.parametrize("typed", ["57300000", "5.73 million", "57.3 thousand", "57300000 million"])
def test_a_life_of_another_size_is_not_right(typed):
    assert status("life_million_revolutions", typed) != "correct"


def test_a_million_is_still_a_million_in_any_other_part():
    assert status("life_hours", "1326 million") != "correct"
