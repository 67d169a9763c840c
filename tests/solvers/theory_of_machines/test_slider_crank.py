"""The slider-crank against finite differences of its positions, in every quadrant."""

from math import asin, cos, pi, sin, sqrt

import pytest

import slipmark
from tests.braking import posed

GRAVITY = 9.81
STEP = 1e-4

each_quadrant = pytest.mark.parametrize("angle", ["0 deg", "35 deg", "90 deg", "125 deg", "220 deg", "310 deg"])


def near(value):
    return pytest.approx(value, rel=1e-5, abs=1e-4)


def rates(function, given, speed=None):
    """The first and second derivatives in time of a function of the crank angle."""
    before, now, after = (function(given, given.crank_angle + STEP * side) for side in (-1, 0, 1))
    speed = speed or given.crank_speed
    return speed * (after - before) / (2 * STEP), speed**2 * (after - 2 * now + before) / STEP**2


def lean_sine(given, angle):
    return given.crank_radius * sin(angle) / given.rod_length


def lean(given, angle):
    return asin(lean_sine(given, angle))


def exact_travel(given, angle):
    return -given.crank_radius * cos(angle) - given.rod_length * sqrt(1 - lean_sine(given, angle) ** 2)


def long_rod_travel(given, angle):
    return -given.crank_radius * cos(angle) + given.rod_length * lean_sine(given, angle) ** 2 / 2


@each_quadrant
def test_the_key_is_the_motion_with_a_long_rod(angle):
    given, keys = posed("slider-crank-motion", 1, crank_angle=angle)
    assert list(keys.values()) == near([*rates(long_rod_travel, given), *map(abs, rates(lean_sine, given))])


@pytest.mark.parametrize("angle", ["20 deg", "85 deg", "220 deg"])
def test_the_exact_motion_is_accepted_too(angle):
    variant = slipmark.variant("slider-crank-motion", seed=1, givens={"crank_angle": angle})
    given, _ = posed("slider-crank-motion", 1, crank_angle=angle)
    exact = [*rates(exact_travel, given), *map(abs, rates(lean, given))]
    assert [key.also[0] for key in variant.key.values()] == near(exact)
    assert slipmark.check(variant, dict(zip(variant.key, exact, strict=True))).score == 1


def effort(given, gravity, speed=None):
    acceleration = rates(long_rod_travel, given, speed)[1]
    return given.net_pressure * pi * given.bore**2 / 4 + given.reciprocating_mass * (gravity - acceleration)


def through_the_rod(given, force):
    """The crank takes all the power that the piston gives."""
    thrust = force / cos(lean(given, given.crank_angle))
    return {
        "piston_effort": force,
        "rod_thrust": thrust,
        "side_thrust": sqrt(max(thrust**2 - force**2, 0)),
        "turning_moment": force * rates(exact_travel, given)[0] / given.crank_speed,
    }


@each_quadrant
@pytest.mark.parametrize("pressure", ["-0.2 MPa", "0.6 MPa"])
def test_a_horizontal_engine_passes_on_its_power(angle, pressure):
    given, keys = posed("horizontal-engine-forces", 1, crank_angle=angle, net_pressure=pressure)
    inertia = given.reciprocating_mass * rates(long_rod_travel, given)[1]
    assert keys == near({"inertia_force": inertia, **through_the_rod(given, effort(given, 0))})


@pytest.mark.parametrize(("angle", "speed"), [("30 deg", "200 rpm"), ("30 deg", "900 rpm"), ("320 deg", "200 rpm")])
def test_a_vertical_engine_counts_the_weight_and_reverses_its_effort(angle, speed):
    given, keys = posed("vertical-engine-forces", 1, crank_angle=angle, crank_speed=speed)
    assert effort(given, GRAVITY, keys.pop("reversal_speed")) == pytest.approx(0, abs=0.01)
    assert keys == near(through_the_rod(given, effort(given, GRAVITY)))
