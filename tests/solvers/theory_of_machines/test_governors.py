"""Each governor against virtual work, in the frame that turns with it."""

from math import cos, sqrt

import pytest

import slipmark
from tests.braking import each_seed, every_part, posed

GRAVITY = 9.81
STEP = 1e-7


def slope(function, at):
    return (function(at + STEP) - function(at - STEP)) / (2 * STEP)


def depth(arm, reach):
    return sqrt(arm**2 - reach**2)


def sleeve_depth(given, radius):
    offset = getattr(given, "sleeve_pin_offset", 0)
    return depth(given.arm_length, radius) + depth(given.arm_length, radius - offset)


def porter_speed(given, radius, friction=0):
    """The centrifugal forces do the work that lifts the balls and the sleeve."""

    def energy(at):
        balls = 2 * given.ball_mass * GRAVITY * depth(given.arm_length, at)
        return -balls - (given.sleeve_mass * GRAVITY + friction) * sleeve_depth(given, at)

    return sqrt(slope(energy, radius) / (2 * given.ball_mass * radius))


@each_seed
def test_a_watt_governor_is_in_balance_at_both_heights(seed):
    given, keys = posed("watt-governor", seed)
    height = given.arm_length * cos(given.arm_angle)
    radii = [depth(given.arm_length, each) for each in (height, height - given.ball_rise)]
    first, second = (sqrt(slope(lambda at: -GRAVITY * depth(given.arm_length, at), each) / each) for each in radii)
    assert keys == every_part(height=height, speed=first, raised_speed=second, speed_increase=second / first - 1)


@pytest.mark.parametrize(
    "givens",
    [{}, {"sleeve_pin_offset": "0 mm"}, {"sleeve_mass": "0 kg"}, {"min_radius": "60 mm", "sleeve_pin_offset": "65 mm"}],
)
def test_a_porter_governor_with_offset_pins(givens):
    given, keys = posed("porter-governor-range", 1, **givens)
    low, high = porter_speed(given, given.min_radius), porter_speed(given, given.max_radius)
    lift = sleeve_depth(given, given.min_radius) - sleeve_depth(given, given.max_radius)
    assert keys == every_part(min_speed=low, max_speed=high, speed_range=high - low, sleeve_lift=lift)


@pytest.mark.parametrize("givens", [{}, {"sleeve_friction": "0 N"}])
def test_friction_opposes_a_porter_governors_sleeve(givens):
    given, keys = posed("porter-governor-friction", 1, **givens)
    falling = porter_speed(given, given.min_radius, -given.sleeve_friction)
    rising = porter_speed(given, given.max_radius, given.sleeve_friction)
    assert keys == every_part(
        min_speed=porter_speed(given, given.min_radius),
        max_speed=porter_speed(given, given.max_radius),
        min_speed_with_friction=falling,
        max_speed_with_friction=rising,
        range_with_friction=rising - falling,
    )


@each_seed
def test_a_hartnell_spring_balances_the_balls_at_both_speeds(seed):
    given, keys = posed("hartnell-governor-spring", seed)

    def radius(lift):
        return given.min_radius + given.ball_arm_length * lift / given.sleeve_arm_length

    def force_from_balls(speed, lift):
        return slope(lambda at: given.ball_mass * (speed * radius(at)) ** 2, lift)

    low, high = force_from_balls(given.min_speed, 0), force_from_balls(given.max_speed, given.sleeve_lift)
    stiffness = (high - low) / given.sleeve_lift
    assert keys == every_part(
        max_radius=radius(given.sleeve_lift),
        min_spring_force=low,
        max_spring_force=high,
        spring_stiffness=stiffness,
        initial_compression=low / stiffness,
    )


@pytest.mark.parametrize(
    ("problem", "givens", "cause"),
    [
        ("watt-governor", {"ball_rise": "500 mm"}, "cannot rise"),
        ("porter-governor-range", {"max_radius": "400 mm"}, "too short"),
        ("porter-governor-friction", {"sleeve_friction": "900 N"}, "even at rest"),
    ],
)
def test_an_impossible_governor_is_refused_with_its_cause(problem, givens, cause):
    with pytest.raises(slipmark.SlipmarkError, match=cause):
        slipmark.variant(problem, givens=givens)
