"""Gear teeth, against the direction of the tooth's normal and a search for the greatest safe power."""

import numpy as np
import pytest
from pytest import approx

import slipmark
from tests.solving import solved

each_seed = pytest.mark.parametrize("seed", range(3))


@each_seed
def test_the_spur_force_acts_at_the_base_circle_and_bends_a_lewis_beam(seed):
    given, key = solved("spur-gear-lewis-stress", seed)
    radius, torque = given["module"] * given["pinion_teeth"] / 2, given["power"] / given["pinion_speed"]
    base_radius = radius * np.cos(given["pressure_angle"])
    assert np.hypot(key["tangential_force"], key["radial_force"]) * base_radius == approx(torque)
    # Y stands for a cantilever with thickness² = 6 × height × module × Y, of any height.
    height = 2 * given["module"]
    section_modulus = given["face_width"] * (6 * height * given["module"] * given["lewis_form_factor"]) / 6
    load = torque / radius * (1 + given["pinion_speed"] * radius / 6.1)
    assert key["bending_stress"] == approx(load * height / section_modulus)


@each_seed
def test_the_helical_force_is_normal_to_the_tooth_and_carries_the_power(seed):
    given, key = solved("helical-gear-forces", seed)
    force = np.array([key["tangential_force"], key["axial_force"], key["radial_force"]])
    along_tooth = np.array([-np.sin(given["helix_angle"]), np.cos(given["helix_angle"]), 0])
    assert force @ along_tooth == approx(0, abs=1e-6)
    assert np.arcsin(force[2] / np.linalg.norm(force)) == approx(given["normal_pressure_angle"])
    assert force[0] * key["pitch_diameter"] / 2 * given["pinion_speed"] == approx(given["power"])
    pitch = np.pi * key["pitch_diameter"] / given["pinion_teeth"]
    assert pitch * along_tooth[1] == approx(np.pi * given["normal_module"])


@pytest.mark.parametrize(("hardness", "governing"), [(200, "wear_strength"), (600, "beam_strength")])
def test_the_rated_power_is_the_greatest_that_is_safe_both_ways(hardness, governing):
    variant = slipmark.variant("spur-gear-power-rating", givens={"brinell_hardness": str(hardness)})
    given = variant.values
    pinion, gear = (given["module"] * given[f"{wheel}_teeth"] for wheel in ("pinion", "gear"))
    strengths = {
        "beam_strength": given["ultimate_strength"]
        / 3
        * given["face_width"]
        * given["module"]
        * given["lewis_form_factor"],
        # Hertz's contact stress depends on the sum of the two curvatures.
        "wear_strength": 16 * hardness**2 * given["face_width"] * 2 / (1 / pinion + 1 / gear),
    }
    velocity, powers = given["pinion_speed"] * pinion / 2, np.geomspace(100, 1e6, 100_000)
    loads = given["safety_factor"] * given["service_factor"] * powers / velocity * (1 + velocity / 3)
    safe = (loads <= strengths["beam_strength"]) & (loads <= strengths["wear_strength"])
    assert min(strengths, key=strengths.get) == governing
    assert {name: variant.key[name].si for name in strengths} == approx(strengths)
    assert variant.key["rated_power"].si == approx(powers[safe].max(), rel=1e-3)
