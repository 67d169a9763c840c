from cmath import rect
from math import atan2, hypot, radians, sin

import pytest

import slipmark
from tests.rubbing import close, drawn, face, named, numbers, worn


def push(normal_force, semi_angle, friction):
    """The push that balances a cone, with the axis along x. Friction is positive while the cone slides in."""
    up_the_slope = rect(1, semi_angle)
    return (normal_force * (-1j * up_the_slope + friction * up_the_slope)).real


def sized_face(given, key, semi_angle):
    """The face between the key's radii, once it is shown to have the key's width and to carry the duty."""
    mean = (key.inner_radius + key.outer_radius) / 2
    cone = face(key.inner_radius, key.outer_radius, worn(given.normal_pressure, mean), semi_angle)
    assert given.friction_coefficient * cone.torque * given.speed == close(given.power)
    assert key.face_width == close((key.outer_radius - key.inner_radius) / sin(semi_angle))
    return cone, mean


def test_a_face_of_given_mean_diameter_just_carries_its_duty():
    given, key = numbers("cone-clutch-dimensions")
    cone, mean = sized_face(given, key, given.semi_angle)
    assert (mean, key.axial_force) == close((given.mean_radius, cone.axial))


def test_a_face_of_given_proportions_just_carries_its_duty():
    given, key = numbers("cone-clutch-sizing")
    cone, mean = sized_face(given, key, given.cone_angle / 2)
    assert (key.mean_radius, key.face_width, key.running_force) == close(
        (mean, mean * given.width_to_radius, cone.axial)
    )
    assert key.engaging_force == close(push(cone.normal, given.cone_angle / 2, given.friction_coefficient))


def test_the_engaging_force_balances_pressure_and_friction():
    given, key = numbers("cone-clutch-engaging-force")
    mean, half = given.mean_radius, key.face_width * sin(given.semi_angle) / 2
    cone = face(mean - half, mean + half, worn(given.normal_pressure, mean), given.semi_angle)
    assert (given.friction_coefficient * cone.torque * given.speed, key.normal_force) == close(
        (given.power, cone.normal)
    )
    assert key.engaging_force == close(push(cone.normal, given.semi_angle, given.friction_coefficient))


def test_the_greatest_pressure_just_carries_the_torque():
    given, key = numbers("cone-clutch-pressure")
    small, large = given.small_radius, given.large_radius
    assert sin(key.semi_angle) == close((large - small) / hypot(large - small, given.axial_length))
    cone = face(small, large, worn(key.max_pressure, small), atan2(large - small, given.axial_length))
    assert (given.friction_coefficient * cone.torque, cone.axial) == close((given.torque, key.axial_force))


@pytest.mark.parametrize(("degrees", "sticks"), [(8, "yes"), (18, "no")])
def test_a_cone_sticks_only_if_it_must_be_pulled_out(degrees, sticks):
    givens = {"semi_angle": f"{degrees} deg", "friction_coefficient": "0.25", "engaging_force": "1000 N"}
    key = slipmark.variant("cone-clutch-release", givens=givens).key
    normal = key["normal_force"].si
    assert push(normal, radians(degrees), 0.25) == close(1000)
    assert key["freeing_force"].si == close(-push(normal, radians(degrees), -0.25))
    assert key["sticks"].text == sticks == ("yes" if key["freeing_force"].si > 0 else "no")
    assert push(1, key["least_free_angle"].si, -0.25) == pytest.approx(0, abs=1e-9)


def test_the_force_with_the_pressure_taken_at_the_inner_radius_is_accepted():
    given, key = numbers("cone-clutch-dimensions")
    force = face(key.inner_radius, key.outer_radius, worn(given.normal_pressure, key.inner_radius)).axial
    result = slipmark.check(drawn("cone-clutch-dimensions"), {"axial_force": f"{force:.4g} N"})
    assert result.parts["axial_force"].status == "correct"


def with_half_the_angle(given, key):
    return push(key.normal_force, given.semi_angle / 2, given.friction_coefficient)


def with_the_whole_angle(given, key):
    return key.running_force * sin(given.cone_angle) / sin(given.cone_angle / 2)


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("cone-as-plate", "dimensions", "axial_force", lambda given, key: key.axial_force / sin(given.semi_angle)),
        ("cone-as-plate", "dimensions", "outer_radius", lambda given, key: given.mean_radius + key.face_width / 2),
        ("cone-angle-not-halved", "sizing", "running_force", with_the_whole_angle),
        ("semi-angle-halved", "engaging-force", "engaging_force", with_half_the_angle),
        ("cone-friction-ignored", "sizing", "engaging_force", lambda given, key: key.running_force),
        ("cone-friction-reversed", "release", "freeing_force", lambda given, key: given.engaging_force),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(f"cone-clutch-{problem}", part, wrong)


@pytest.mark.parametrize(("friction", "right", "wrong"), [(0.36, "pull", "push"), (0.12, "push", "pull")])
def test_the_freeing_force_may_be_given_as_a_pull_or_a_push(friction, right, wrong):
    givens = {"semi_angle": "13 deg", "friction_coefficient": friction, "engaging_force": "1000 N"}
    variant = slipmark.variant("cone-clutch-release", givens=givens)
    size = abs(1000 * push(1, radians(13), -friction) / push(1, radians(13), friction))

    def status(word):
        return slipmark.check(variant, {"freeing_force": f"{size:.1f} N {word}"}).parts["freeing_force"].status

    assert status(right) == "correct"
    assert status(wrong) != "correct"
