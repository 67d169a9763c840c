from math import pi

import pytest

import slipmark
from tests.rubbing import close, drawn, face, named, numbers, torque_per_force, uniform, worn


def test_the_pressures_of_a_worn_plate_add_up_to_its_force():
    given, key = numbers("plate-clutch-pressures")
    inner, outer = given.inner_radius, given.outer_radius
    assert face(inner, outer, worn(key.max_pressure, inner)).axial == close(given.axial_force)
    assert face(inner, outer, worn(key.min_pressure, outer)).axial == close(given.axial_force)
    assert face(inner, outer, uniform(key.mean_pressure)).axial == close(given.axial_force)


def test_capacity_is_the_sum_over_both_faces():
    given, key = numbers("plate-clutch-power")
    one = face(given.inner_radius, given.outer_radius, worn(given.max_pressure, given.inner_radius))
    torque = 2 * given.friction_coefficient * one.torque
    assert (key.axial_force, key.torque, key.power) == close((one.axial, torque, torque * given.speed))


@pytest.mark.parametrize("problem", ["plate-clutch-sizing", "plate-clutch-springs"])
def test_a_sized_plate_just_carries_its_duty(problem):
    given, key = numbers(problem)
    duty = given.torque if hasattr(given, "torque") else given.power / given.speed
    one = face(key.inner_radius, key.outer_radius, worn(given.max_pressure, key.inner_radius))
    assert 2 * given.friction_coefficient * one.torque == close(duty)
    assert (key.outer_radius / key.inner_radius, key.axial_force) == close((given.radius_ratio, one.axial))


def test_the_springs_together_give_the_axial_force():
    given, key = numbers("plate-clutch-springs")
    assert given.spring_count * given.spring_stiffness * key.spring_compression == close(key.axial_force)


def test_a_face_of_given_proportions_just_carries_its_duty():
    given, key = numbers("plate-clutch-face-width")
    inner, outer = key.inner_radius, key.outer_radius
    torque = face(inner, outer, uniform(given.pressure)).axial * torque_per_force(inner, outer, worn())
    assert 2 * given.friction_coefficient * torque * given.speed == close(given.power)
    assert (key.mean_radius, key.face_width) == close(((outer + inner) / 2, outer - inner))
    assert key.mean_radius / key.face_width == close(given.radius_to_width)


def test_both_inner_diameters_carry_the_duty_and_are_marked_correct():
    given, _ = numbers("plate-clutch-inner-diameter")
    variant = drawn("plate-clutch-inner-diameter")
    key = variant.key["inner_diameter"]
    (other,) = key.also
    for millimetres in (key.value, other):
        inner = millimetres / 2000
        one = face(inner, given.outer_radius, worn(given.max_pressure, inner))
        assert 2 * given.friction_coefficient * one.torque * given.speed == close(given.power)
        assert slipmark.check(variant, {"inner_diameter": f"{millimetres:.3g} mm"}).parts["inner_diameter"].credit == 1


def test_a_duty_beyond_any_inner_diameter_is_refused():
    givens = drawn("plate-clutch-inner-diameter").givens | {"power": "900 kW"}
    with pytest.raises(slipmark.SlipmarkError, match="no lining of this outer diameter"):
        slipmark.variant("plate-clutch-inner-diameter", givens=givens)


def test_the_same_force_is_spread_both_ways_when_new_and_worn():
    given, key = numbers("plate-clutch-new-and-worn")
    laws = ((uniform(key.pressure), key.new_torque), (worn(key.max_pressure, given.inner_radius), key.worn_torque))
    for law, torque in laws:
        one = face(given.inner_radius, given.outer_radius, law)
        assert (one.axial, 2 * given.friction_coefficient * one.torque) == close((given.axial_force, torque))


@pytest.mark.parametrize(("inner", "words"), [(100, "under 1%"), (65, "1% to 5%"), (40, "over 5%")])
def test_the_gap_between_the_theories_grows_with_the_width_of_the_ring(inner, words):
    excess = torque_per_force(inner, 120, uniform()) / torque_per_force(inner, 120, worn()) - 1
    assert words == ("under 1%" if excess < 0.01 else "1% to 5%" if excess < 0.05 else "over 5%")
    variant = slipmark.variant("pressure-theories", givens={"inner_radius": inner, "outer_radius": 120})
    assert variant.values["excess"] == close(excess)
    assert words in variant.problem.parts["same_force"].options[int(variant.values["same_force"])].text


def uniform_torque(given, _):
    one = face(given.inner_radius, given.outer_radius, uniform(given.max_pressure))
    return 2 * given.friction_coefficient * one.torque


def uniform_inner_radius(given, _):
    per_cubed_radius = face(1, given.radius_ratio, uniform(given.max_pressure)).torque
    return (given.power / given.speed / (2 * given.friction_coefficient * per_cubed_radius)) ** (1 / 3)


def force_with_peak_outside(given, _):
    return 2 * pi * given.max_pressure * given.outer_radius * (given.outer_radius - given.inner_radius)


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("one-face-only", "power", "torque", lambda given, key: key.torque / 2),
        ("one-face-only", "sizing", "inner_radius", lambda given, key: key.inner_radius * 2 ** (1 / 3)),
        ("pressure-for-wear", "power", "torque", uniform_torque),
        ("pressure-for-wear", "sizing", "inner_radius", uniform_inner_radius),
        ("wear-for-pressure", "new-and-worn", "new_torque", lambda given, key: key.worn_torque),
        ("max-pressure-at-outer", "power", "axial_force", force_with_peak_outside),
        ("max-pressure-at-outer", "pressures", "max_pressure", lambda given, key: key.min_pressure),
        ("mean-of-extremes", "pressures", "mean_pressure", lambda _, key: (key.max_pressure + key.min_pressure) / 2),
        ("radius-as-diameter", "inner-diameter", "inner_diameter", lambda given, key: key.inner_diameter / 2),
        (
            "spring-count-ignored",
            "springs",
            "spring_compression",
            lambda given, key: key.axial_force / given.spring_stiffness,
        ),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(f"plate-clutch-{problem}", part, wrong)
