from itertools import count, pairwise

import pytest

import slipmark
from tests.rubbing import close, drawn, face, named, numbers, torque_per_force, uniform, worn


def pairs(plates):
    return len(list(pairwise(range(round(plates)))))


def at_the_limit(given):
    return face(given.inner_radius, given.outer_radius, worn(given.max_pressure, given.inner_radius))


def grip(given, law):
    """The torque of one pair of surfaces for each newton of axial force."""
    return given.friction_coefficient * torque_per_force(given.inner_radius, given.outer_radius, law)


def test_capacity_is_the_sum_over_every_pair():
    given, key = numbers("multi-plate-power")
    one = at_the_limit(given)
    torque = pairs(given.plate_count) * given.friction_coefficient * one.torque
    assert (key.axial_force, key.torque, key.power) == close((one.axial, torque, torque * given.speed))


def test_the_whole_spring_force_presses_every_pair():
    given, key = numbers("multi-plate-spring-force")
    torque = given.surface_pairs * given.axial_force * grip(given, worn())
    assert (key.torque, key.power) == close((torque, torque * given.speed))


def test_the_greatest_pressure_just_carries_the_duty():
    given, key = numbers("multi-plate-pressure")
    one = face(given.inner_radius, given.outer_radius, worn(key.max_pressure, given.inner_radius))
    torque = pairs(given.driving_discs + given.driven_discs) * given.friction_coefficient * one.torque
    assert (key.axial_force, key.torque, given.power) == close((one.axial, torque, torque * given.speed))


def test_wear_lengthens_the_springs_and_moves_the_load_inward():
    given, key = numbers("multi-plate-wear")
    rubbing = pairs(given.driving_discs + given.driven_discs)
    assert rubbing * key.spring_load * grip(given, uniform()) * given.speed == close(given.power)
    squeezed = key.spring_load / given.spring_count / given.spring_stiffness - 2 * rubbing * given.wear_per_surface
    assert key.worn_spring_load == close(squeezed * given.spring_stiffness * given.spring_count)
    assert key.worn_power == close(rubbing * key.worn_spring_load * grip(given, worn()) * given.speed)


def test_the_count_is_the_first_stack_that_carries_the_duty():
    given, key = numbers("multi-plate-count")
    one = at_the_limit(given)
    torque = given.friction_coefficient * one.torque
    plates = next(plates for plates in count(2) if pairs(plates) * torque * given.speed >= given.power)
    assert (key.axial_force, key.pair_torque) == close((one.axial, torque))
    assert (key.surface_pairs, key.plate_count) == (pairs(plates), plates)


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"driving_discs": "7", "driven_discs": "2"}, "cannot alternate"), ({"wear_per_surface": "9 mm"}, "slack")],
)
def test_an_impossible_stack_is_refused(change, cause):
    with pytest.raises(slipmark.SlipmarkError, match=cause):
        slipmark.variant("multi-plate-wear", givens=drawn("multi-plate-wear").givens | change)


def a_pair_for_each_plate(given, key):
    return key.torque * given.plate_count / pairs(given.plate_count)


def pressure_from_a_share(given, key):
    return key.max_pressure / pairs(given.driving_discs + given.driven_discs)


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("surface-count", "power", "torque", a_pair_for_each_plate),
        ("surface-count", "spring-force", "torque", lambda given, key: key.torque / given.surface_pairs),
        ("surface-count", "count", "plate_count", lambda given, key: key.surface_pairs),
        ("axial-force-shared", "pressure", "max_pressure", pressure_from_a_share),
        ("wear-miscounted", "wear", "worn_spring_load", lambda _, key: (key.spring_load + key.worn_spring_load) / 2),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(f"multi-plate-{problem}", part, wrong)
