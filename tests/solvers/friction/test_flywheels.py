from math import hypot, pi, sqrt

import numpy as np
import pytest

import slipmark
from tests.solving import solved

seeds = pytest.mark.parametrize("seed", range(2))


def midpoints(cycle, count=7200):
    return (np.arange(count) + 0.5) * cycle / count


def energy_swing(torques, cycle):
    return np.ptp(np.cumsum(torques - torques.mean()) * cycle / len(torques))


def energy_given_up(inertia, mean, coefficient):
    return inertia / 2 * ((mean * (1 + coefficient / 2)) ** 2 - (mean * (1 - coefficient / 2)) ** 2)


@seeds
def test_the_extreme_speeds_differ_by_the_swing_of_energy(seed):
    given, key = solved("flywheel-inertia", seed)
    fast, slow = key["max_speed"], key["min_speed"]
    assert key["inertia"] / 2 * (fast**2 - slow**2) == pytest.approx(given["energy_fluctuation"])
    assert 2 * (fast - slow) / (fast + slow) == pytest.approx(given["speed_fluctuation_coefficient"])


@seeds
def test_a_ramped_load_agrees_with_its_integral(seed):
    given, key = solved("flywheel-load-cycle", seed)
    low, high = given["low_torque"], given["high_torque"]
    torques = np.interp(midpoints(3), [0, 0.5, 1.5, 2, 3], [low, high, high, low, low])
    swing, inertia = energy_swing(torques, 6 * pi), given["mass"] * given["radius_of_gyration"] ** 2
    assert key["power"] == pytest.approx(torques.mean() * given["mean_speed"])
    assert key["energy_fluctuation"] == pytest.approx(swing)
    assert energy_given_up(inertia, given["mean_speed"], key["speed_fluctuation_coefficient"]) == pytest.approx(swing)


@seeds
def test_a_harmonic_torque_agrees_with_its_integral(seed):
    given, key = solved("flywheel-harmonic-torque", seed)
    angles = midpoints(2 * pi)
    torques = given["sin_2theta_amplitude"] * np.sin(2 * angles) + given["cos_2theta_amplitude"] * np.cos(2 * angles)
    stored = energy_given_up(key["inertia"], given["mean_speed"], given["speed_fluctuation_coefficient"])
    assert [key["energy_fluctuation"], stored] == pytest.approx([energy_swing(torques, 2 * pi)] * 2, rel=1e-5)
    excess = np.interp(given["crank_angle"], angles, torques)
    assert key["angular_acceleration"] * key["inertia"] == pytest.approx(excess, rel=1e-5)


@seeds
def test_a_torque_table_agrees_with_its_integral_over_two_turns(seed):
    given, key = solved("flywheel-four-stroke", seed)
    torques = np.repeat([given[f"torque_{number}"] for number in range(1, 13)], 60)
    stored = energy_given_up(key["inertia"], given["mean_speed"], given["speed_fluctuation_coefficient"])
    assert key["mean_torque"] == pytest.approx(torques.mean())
    assert key["power"] == pytest.approx(torques.mean() * given["mean_speed"])
    assert [key["energy_fluctuation"], stored] == pytest.approx([energy_swing(torques, 4 * pi)] * 2)


@seeds
def test_stepped_torques_agree_with_stepping_through_time(seed):
    given, key = solved("flywheel-stepped-torques", seed)

    def run(speed, torque, angle):
        speeds = speed + torque / given["inertia"] * midpoints(1, 50_000)
        turned = np.cumsum(speeds) / 50_000
        return speeds[np.argmax(turned >= angle)]

    peak = run(given["start_speed"], given["input_torque"], given["input_angle"])
    assert key["peak_speed"] == pytest.approx(peak, rel=1e-3)
    assert key["final_speed"] == pytest.approx(run(peak, -given["output_torque"], given["output_angle"]), rel=1e-3)
    assert key["input_work"] == pytest.approx(given["inertia"] / 2 * (peak**2 - given["start_speed"] ** 2), rel=1e-3)


@seeds
def test_the_rings_of_a_solid_disc_add_up_to_the_inertia_needed(seed):
    given, key = solved("flywheel-solid-disc", seed)
    radii = midpoints(given["disc_diameter"] / 2)
    masses = given["density"] * key["thickness"] * 2 * pi * radii * (radii[1] - radii[0])
    fast, slow = (given["mean_speed"] * (1 + side * given["speed_tolerance"]) for side in (1, -1))
    assert key["mass"] == pytest.approx(masses.sum())
    assert key["inertia"] == pytest.approx((masses * radii**2).sum())
    assert key["inertia"] / 2 * (fast**2 - slow**2) == pytest.approx(given["energy_fluctuation"])


@seeds
def test_a_press_draws_on_its_flywheel_only_while_it_cuts(seed):
    given, key = solved("punch-press-flywheel", seed)
    cutting = midpoints(2 * given["stroke"], 200_000) < given["plate_thickness"]
    energy = given["energy_per_sheared_area"] * pi * given["hole_diameter"] * given["plate_thickness"]
    powers = cutting * energy / (cutting.mean() * given["cycle_time"])
    stored = energy_given_up(key["flywheel_mass"], given["rim_speed"], given["speed_fluctuation_coefficient"])
    assert key["motor_power"] == pytest.approx(powers.mean())
    assert stored == pytest.approx(energy_swing(powers, given["cycle_time"]), rel=1e-4)


@pytest.mark.parametrize(("torque", "text"), [("450 N*m", "Speeding up and storing"), ("150 N*m", "Slowing down")])
def test_the_flywheel_speeds_up_while_the_engine_outdoes_the_load(torque, text):
    variant = slipmark.variant("flywheel-purpose", givens={"load_torque": "300 N*m", "engine_torque": torque})
    assert variant.problem.parts["instant"].options[int(variant.values["instant"])].text.startswith(text)


RANGE = "flywheel-inertia", {
    "energy_fluctuation": "5000 lbf*in", "mean_speed": "200 rad/s", "speed_fluctuation_coefficient": "0.1",
}  # fmt: skip
RAMPS = "flywheel-load-cycle", {"low_torque": "750 N*m", "high_torque": "3000 N*m"}
HARMONIC = "flywheel-harmonic-torque", {
    "mean_torque": "20000 N*m", "sin_2theta_amplitude": "9500 N*m", "cos_2theta_amplitude": "-5700 N*m",
    "mean_speed": "180 rpm", "speed_fluctuation_coefficient": "0.01", "crank_angle": "45 deg",
}  # fmt: skip
TORQUES = (-50, 0, 20, -30, -40, -100, 500, 380, 70, -40, -10, 20)
TABLE = "flywheel-four-stroke", {f"torque_{at}": f"{torque} N*m" for at, torque in enumerate(TORQUES, 1)}
STEPS = "flywheel-stepped-torques", {
    "inertia": "4 kg*m^2", "start_speed": "300 rpm", "input_torque": "100 N*m", "input_angle": "180 deg",
}  # fmt: skip
DISC = "flywheel-solid-disc", {
    "mean_speed": "600 rpm", "speed_tolerance": "2 %", "energy_fluctuation": "1500 J", "disc_diameter": "600 mm",
}  # fmt: skip
PRESS = "punch-press-flywheel", {
    "hole_diameter": "38 mm", "plate_thickness": "32 mm", "stroke": "100 mm", "energy_per_sheared_area": "7 J/mm^2",
    "cycle_time": "10 s", "rim_speed": "25 m/s", "speed_fluctuation_coefficient": "0.03",
}  # fmt: skip


@pytest.mark.parametrize(
    ("case", "part", "answer", "mistake"),
    [
        (RANGE, "inertia", 5000 / (0.05 * 200**2), "fluctuation-halved"),
        (RANGE, "inertia", 5000 / (0.2 * 200**2), "fluctuation-halved"),
        (RANGE, "max_speed", 220, "fluctuation-halved"),
        (RAMPS, "energy_fluctuation", 1125 * 2 * pi, "ramps-ignored"),
        (HARMONIC, "energy_fluctuation", 9500 + 5700, "amplitudes-added"),
        (HARMONIC, "energy_fluctuation", 2 * hypot(9500, 5700), "harmonic-order-ignored"),
        (HARMONIC, "angular_acceleration", 29500 / 3118, "load-torque-ignored"),
        (TABLE, "mean_torque", sum(TORQUES) / 6, "two-stroke-cycle"),
        (TABLE, "energy_fluctuation", (200 + 6 * 60) * pi / 3, "one-sided-swing"),
        (STEPS, "peak_speed", 10 * pi + sqrt(2 * 100 * pi / 4), "speed-change-squared"),
        (DISC, "inertia", 1500 / (0.02 * (20 * pi) ** 2), "fluctuation-halved"),
        (DISC, "mass", 1500 / (0.04 * (20 * pi) ** 2) / 0.3**2, "hoop-for-disc"),
        (PRESS, "motor_power", 7 * pi * 19**2 / 10_000, "hole-area-for-sheared"),
        (PRESS, "flywheel_mass", 7 * pi * 38 * 32 / (0.03 * 25**2), "motor-supply-ignored"),
    ],
)
def test_a_subject_mistake_is_named(case, part, answer, mistake):
    result = slipmark.check(slipmark.variant(case[0], givens=case[1]), {part: f"{answer:.4g}"})
    assert [mistake] in result.parts[part].explanations
