"""Bearings, against summed damage, sampled lives and the exact flow between two cylinders."""

import numpy as np
import pytest
from pytest import approx

import slipmark
from tests.solutions import key_html
from tests.solving import solved

each_seed = pytest.mark.parametrize("seed", range(3))


def damage(load, speed, seconds, rating, exponent=3):
    """The share of its rating life that a bearing uses up."""
    return speed / (2 * np.pi) * seconds * (load / rating) ** exponent / 1e6


@each_seed
def test_a_bearing_is_used_up_at_its_rating_life(seed):
    given, key = solved("ball-bearing-life", seed)
    factors = [given["radial_factor"] * given["rotation_factor"], given["thrust_factor"]]
    load = np.dot(factors, [given["radial_load"], given["axial_load"]])
    assert damage(load, given["speed"], key["life_hours"], given["dynamic_load_rating"]) == approx(1)


@pytest.mark.parametrize("exponent", [3, 10 / 3])
def test_either_kind_of_bearing_just_lasts_with_the_required_rating(exponent):
    variant = slipmark.variant("bearing-required-rating", givens={"life_exponent": str(exponent)})
    given, key = variant.values, variant.key
    duty = (given["application_factor"] * given["radial_load"], given["speed"])
    assert damage(*duty, given["design_life"], key["required_rating"].si, exponent) == approx(1)
    assert damage(*duty, key["catalogue_life_hours"].si, given["catalogue_rating"], exponent) == approx(1)


@each_seed
def test_reliabilities_match_the_survivors_among_sampled_lives(seed):
    given, key = solved("bearing-reliability", seed)
    least, characteristic = given["weibull_minimum_life"], given["weibull_characteristic_life"]
    lives = least + (characteristic - least) * np.random.default_rng(seed).weibull(given["weibull_shape"], 400_000)
    duty = (given["application_factor"] * given["radial_load"], given["speed"], given["design_life"])
    assert np.mean(lives > damage(*duty, key["required_rating"])) == approx(given["target_reliability"], abs=1e-3)
    assert np.mean(lives > damage(*duty, given["catalogue_rating"])) == approx(key["achieved_reliability"], abs=1e-3)


def test_no_bearing_fails_before_the_least_life():
    key = slipmark.variant("bearing-reliability", givens={"catalogue_rating": "900 kN"}).key
    assert key["achieved_reliability"].value == 1


@each_seed
def test_the_three_steps_of_a_duty_cycle_just_use_up_the_bearing(seed):
    given, key = solved("bearing-duty-cycle", seed)
    shares = {"first": given["first_time_fraction"], "second": given["second_time_fraction"]}
    shares["third"] = 1 - sum(shares.values())
    life, rating = given["design_life"], key["required_rating"]
    used = [
        damage(given[f"{step}_load"], given[f"{step}_speed"], share * life, rating) for step, share in shares.items()
    ]
    assert sum(used) == approx(1)
    assert damage(key["equivalent_load"], key["mean_speed"], life, rating) == approx(1)


@each_seed
def test_petroff_matches_couette_flow_between_cylinders(seed):
    given, key = solved("petroff-journal-bearing", seed)
    journal, speed = given["journal_diameter"] / 2, given["speed"]
    bore = journal + given["diametral_clearance"] / 2
    torque = 4 * np.pi * given["dynamic_viscosity"] * speed * given["bearing_length"] / (journal**-2 - bore**-2)
    expected = [torque, torque * speed, torque / journal / given["radial_load"]]
    assert [key["friction_torque"], key["power_loss"], key["friction_coefficient"]] == approx(expected, rel=5e-3)


@pytest.mark.parametrize("problem", ["ball-bearing-life", "bearing-required-rating"])
def test_a_life_is_worked_in_rpm_and_hours(problem):
    page = key_html([slipmark.variant(problem, 1)])
    assert "rpm" in page
    assert "rad/s" not in page
