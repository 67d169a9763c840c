from itertools import count
from math import pi, sin, sqrt

import pytest

import slipmark
from tests.rubbing import close, face, named, numbers, torque_per_force, uniform, worn


def friction_torque(given, load, inner, outer, law, semi_angle=pi / 2):
    return given.friction_coefficient * load * torque_per_force(inner, outer, law, semi_angle)


def test_a_flat_pivot_under_each_theory():
    given, key = numbers("flat-pivot")
    torques = [friction_torque(given, given.load, 0, given.radius, law) for law in (uniform(), worn())]
    assert [key.torque_uniform_pressure, key.torque_uniform_wear] == close(torques)
    assert [key.power_uniform_pressure, key.power_uniform_wear] == close([each * given.speed for each in torques])


def test_a_conical_pivot_under_each_theory():
    given, key = numbers("conical-pivot")
    for law, power in ((uniform(), key.power_uniform_pressure), (worn(), key.power_uniform_wear)):
        cone = face(0, given.radius, law, given.cone_angle / 2)
        scale = given.load / cone.axial
        assert key.normal_force == close(scale * cone.normal)
        assert power == close(given.friction_coefficient * scale * cone.torque * given.speed)


def test_a_truncated_pivot_carries_its_load_at_the_given_pressure():
    given, key = numbers("truncated-cone-pivot")
    cone = face(key.inner_radius, key.outer_radius, uniform(given.pressure), given.cone_angle / 2)
    torque = given.friction_coefficient * cone.torque
    assert (cone.axial, key.outer_radius / key.inner_radius) == close((given.load, given.radius_ratio))
    assert (key.torque, key.power) == close((torque, torque * given.speed))


def test_a_worn_collar():
    given, key = numbers("collar-bearing")
    torque = friction_torque(given, given.load, given.inner_radius, given.outer_radius, worn())
    assert (key.torque, key.power) == close((torque, torque * given.speed))


def test_several_collars_add_their_loads_and_torques():
    given, key = numbers("multi-collar-thrust")
    one = face(given.inner_radius, given.outer_radius, uniform(given.pressure))
    torque = given.collar_count * given.friction_coefficient * one.torque
    assert (key.thrust, key.torque, key.power) == close((given.collar_count * one.axial, torque, torque * given.speed))


def test_the_count_is_the_first_that_keeps_within_the_pressure():
    given, key = numbers("collar-count")
    ring = (given.inner_radius, given.outer_radius)
    collars = next(each for each in count(1) if each * face(*ring, uniform(given.pressure)).axial >= given.load)
    assert key.collars == collars
    assert key.power == close(collars * friction_torque(given, given.load / collars, *ring, uniform()) * given.speed)


@pytest.mark.parametrize(("second", "pressure"), [(2, "It rises."), (6, "It falls.")])
def test_the_number_of_collars_changes_the_pressure_and_not_the_torque(second, pressure):
    variant = slipmark.variant("collars-sharing-load", givens={"first_count": 4, "second_count": second})
    right = {name: part.options[int(variant.values[name])].text for name, part in variant.problem.parts.items()}
    assert (right["pressure_change"], right["torque_change"]) == (pressure, "It stays the same.")


def over_the_slant(given, key):
    return key.inner_radius * sqrt(sin(given.cone_angle / 2))


def as_if_flat(given, _):
    return given.friction_coefficient * given.load * given.radius / 2 * given.speed


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("wear-for-pressure", "flat-pivot", "power_uniform_pressure", lambda _, key: key.power_uniform_wear),
        ("cone-as-plate", "conical-pivot", "power_uniform_wear", as_if_flat),
        ("slant-area", "truncated-cone-pivot", "inner_radius", over_the_slant),
        ("one-collar-only", "multi-collar-thrust", "thrust", lambda given, key: key.thrust / given.collar_count),
        ("load-on-every-collar", "collar-count", "power", lambda given, key: key.power * key.collars),
        ("rounded-down", "collar-count", "collars", lambda given, key: key.collars - 1),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(problem, part, wrong)
