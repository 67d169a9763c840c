from math import exp, pi

import numpy as np
import pytest

import slipmark
from tests.solving import solved

seeds = pytest.mark.parametrize("seed", range(2))


@seeds
def test_a_prony_brake_absorbs_the_work_of_its_scale_force_carried_round_the_shaft(seed):
    given, key = solved("prony-dynamometer", seed)
    work_per_turn = given["scale_force"] * 2 * pi * given["arm_length"]
    assert key["brake_power"] == pytest.approx(work_per_turn * given["speed"] / (2 * pi))
    assert key["torque"] == pytest.approx(work_per_turn / (2 * pi))


@seeds
def test_the_moments_on_a_rope_balance(seed):
    given, key = solved("rope-dynamometer", seed)
    centreline = given["wheel_diameter"] / 2 + given["rope_diameter"] / 2
    assert key["torque"] + given["spring_reading"] * centreline == pytest.approx(given["dead_load"] * centreline)
    assert key["brake_power"] == pytest.approx(key["torque"] * given["speed"])


@seeds
def test_the_two_gears_torques_together_balance_an_epicyclic_lever(seed):
    given, key = solved("epicyclic-dynamometer-power", seed)
    gear = given["gear_diameter"] / 2
    ring = gear + given["pinion_diameter"]
    ring_torque = key["power"] / (given["speed"] * gear / ring)
    assert key["torque"] + ring_torque == pytest.approx(given["balance_weight"] * given["weight_arm"])
    assert key["tooth_force"] * ring == pytest.approx(ring_torque)
    assert key["tooth_force"] * gear == pytest.approx(key["torque"])


@seeds
def test_the_four_strands_of_a_slipping_belt_balance_the_weight(seed):
    given, key = solved("belt-dynamometer", seed)
    tight, radius, arm = given["max_tension"], given["pulley_diameter"] / 2, given["idler_arm"]
    slack = tight * (1 - given["friction_coefficient"] * pi / 1e6) ** 1e6
    strands = (radius, 2 * arm - radius)
    assert key["slack_tension"] == pytest.approx(slack, rel=1e-5)
    moment = sum((tight - slack) * each for each in strands)
    assert key["slipping_weight"] * given["weight_arm"] == pytest.approx(moment, rel=1e-5)
    pull = key["balance_weight"] * given["weight_arm"] / sum(strands)
    assert pull * radius * given["speed"] == pytest.approx(given["power"])


@pytest.mark.parametrize("bore", ["0 mm", "60 mm"])
def test_a_shafts_torque_is_the_integral_of_its_shear_stress(bore):
    variant = slipmark.variant("torsion-dynamometer", givens={"inner_radius": bore})
    given = variant.values
    radii = np.linspace(given["inner_radius"], given["outer_radius"], 2001)
    stress = given["shear_modulus"] * radii * given["twist"] / given["gauge_length"]
    assert variant.key["torque"].si == pytest.approx(np.trapezoid(stress * 2 * pi * radii**2, radii), rel=1e-5)


ROPE = "rope-dynamometer", {
    "wheel_diameter": "600 mm", "rope_diameter": "26 mm", "dead_load": "200 N", "spring_reading": "30 N",
}  # fmt: skip
EPICYCLIC = "epicyclic-dynamometer-power", {
    "gear_diameter": "200 mm", "pinion_diameter": "120 mm", "balance_weight": "300 N", "weight_arm": "900 mm",
}  # fmt: skip
BELT = "belt-dynamometer", {
    "idler_arm": "300 mm", "weight_arm": "750 mm", "friction_coefficient": "0.2", "max_tension": "1.5 kN",
}  # fmt: skip
TORSION = "torsion-dynamometer", {
    "outer_radius": "125 mm", "inner_radius": "75 mm", "gauge_length": "10 m", "shear_modulus": "80 GPa",
    "twist": "0.02 rad",
}  # fmt: skip


@pytest.mark.parametrize(
    ("case", "part", "answer", "mistake"),
    [
        (ROPE, "torque", 170 * 0.3, "rope-diameter-ignored"),
        (ROPE, "torque", 200 * 0.313, "spring-balance-ignored"),
        (ROPE, "torque", 230 * 0.313, "tension-sum"),
        (EPICYCLIC, "tooth_force", 270 / 0.16, "one-mesh-only"),
        (EPICYCLIC, "torque", 270, "lever-moment-as-torque"),
        (BELT, "slipping_weight", (1500 - 800.2) * 0.4, "one-strand-only"),
        (BELT, "slipping_weight", (1500 + 800.2) * 0.8, "tension-sum"),
        (BELT, "slack_tension", 1500 * exp(0.2 * pi), "tight-slack-swapped"),
        (BELT, "slack_tension", 1500 / exp(36), "degrees-as-radians"),
        (TORSION, "torque", 80e9 * 0.002 * pi / 2 * 0.125**4, "bore-ignored"),
        (TORSION, "torque", 80e9 * 0.002 * pi / 64 * (0.25**4 - 0.15**4), "diametral-for-polar"),
    ],
)
def test_a_subject_mistake_is_named(case, part, answer, mistake):
    result = slipmark.check(slipmark.variant(case[0], givens=case[1]), {part: f"{answer:.4g}"})
    assert [mistake] in result.parts[part].explanations
