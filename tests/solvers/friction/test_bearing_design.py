import pytest

import slipmark
from tests.braking import each_seed, every_part, posed
from tests.rubbing import close, face, named, torque_per_force, uniform, worn


@each_seed
def test_the_collars_lose_just_the_allowed_power_and_none_could_be_spared(seed):
    given, key = posed("collar-diameter-from-power", seed)
    inner, outer = given.inner_diameter / 2, key["outer_diameter"] / 2
    torque = given.friction_coefficient * given.load * torque_per_force(inner, outer, uniform())
    one_collar = face(inner, outer, uniform(given.pressure)).axial
    assert (key["torque"], given.power) == (close(torque), close(torque * given.speed))
    assert (key["collars"] - 1) * one_collar < given.load <= key["collars"] * one_collar


def test_a_textbooks_propeller_shaft():
    """The givens are those of a worked example's Scilab companion. The answers were found again by bisection."""
    givens = {
        "inner_diameter": "300 mm", "load": "200 kN", "speed": "75 rpm", "friction_coefficient": "0.05",
        "pressure": "0.3 MPa", "power": "16 kW",
    }  # fmt: skip
    key = slipmark.variant("collar-diameter-from-power", givens=givens).key
    assert (key["outer_diameter"].value, key["collars"].value) == (pytest.approx(498.4, abs=0.1), 6)


@each_seed
def test_a_worn_truncated_pivot_is_summed_ring_by_ring(seed):
    given, key = posed("truncated-pivot-wear", seed)
    unit = face(given.inner_radius, given.outer_radius, worn(1, at=given.inner_radius), given.cone_angle / 2)
    peak = given.load / unit.axial
    torque = given.friction_coefficient * peak * unit.torque
    assert key == every_part(max_pressure=peak, torque=torque, power=torque * given.speed)


def test_collars_sized_by_the_other_theory_are_named():
    def by_wear(given, key):
        return 4 * key.torque / (given.friction_coefficient * given.load) - given.inner_diameter

    assert "wear-for-pressure" in named("collar-diameter-from-power", "outer_diameter", by_wear)
