from cmath import rect

import pytest

import slipmark
from tests.rubbing import close, drawn, named, numbers


def inward_force(mass, radius, speed):
    """Mass times the acceleration of a point on a circle, by finite differences."""
    tick = 1e-3 / speed
    return mass * abs(rect(radius, -speed * tick) - 2 * radius + rect(radius, speed * tick)) / tick**2


def test_sized_shoes_just_carry_the_duty():
    given, key = numbers("centrifugal-clutch-shoes")
    spring = inward_force(key.shoe_mass, given.shoe_radius, given.engagement_fraction * given.speed)
    on_rim = inward_force(key.shoe_mass, given.shoe_radius, given.speed) - spring
    assert given.shoe_count * given.friction_coefficient * on_rim * given.rim_radius * given.speed == close(given.power)
    assert key.shoe_length == close(1000 * abs(rect(given.rim_radius, given.shoe_angle / 1000) - given.rim_radius))
    assert given.pressure * key.shoe_length * key.shoe_width == close(on_rim)


def test_the_spring_and_the_rim_together_hold_a_shoe_in_its_circle():
    given, key = numbers("centrifugal-clutch-springs")
    radius = given.shoe_radius + given.clearance
    spring = given.spring_preload + given.spring_stiffness * given.clearance
    assert inward_force(given.shoe_mass, radius, key.contact_speed) == close(spring)
    assert inward_force(given.shoe_mass, radius, given.speed) == close(spring + key.rim_force)
    friction = given.shoe_count * given.friction_coefficient * key.rim_force
    assert (key.torque, key.power) == close((friction * given.rim_radius, friction * given.rim_radius * given.speed))


def test_a_speed_too_low_to_engage_is_refused():
    givens = drawn("centrifugal-clutch-springs").givens | {"speed": "50 rpm"}
    with pytest.raises(slipmark.SlipmarkError, match="do not reach the rim"):
        slipmark.variant("centrifugal-clutch-springs", givens=givens)


def mass_without_springs(given, key):
    return key.shoe_mass * (1 - given.engagement_fraction**2)


def force_without_clearance(given, _):
    return given.shoe_mass * given.speed**2 * given.shoe_radius - given.spring_preload


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("spring-force-ignored", "shoes", "shoe_mass", mass_without_springs),
        ("clearance-ignored", "springs", "rim_force", force_without_clearance),
        ("shoe-count-ignored", "springs", "torque", lambda given, key: key.torque / given.shoe_count),
        ("shoe-and-rim-radii", "shoes", "shoe_length", lambda given, key: given.shoe_angle * given.shoe_radius),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(f"centrifugal-clutch-{problem}", part, wrong)
