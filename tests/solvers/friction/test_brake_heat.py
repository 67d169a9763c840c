import numpy as np
import pytest

import slipmark
from tests.solving import solved

seeds = pytest.mark.parametrize("seed", range(2))


@seeds
def test_stop_after_stop_settles_to_the_two_temperatures(seed):
    given, key = solved("brake-temperature-cycle", seed)
    capacity, air = given["heated_mass"] * given["specific_heat"], given["ambient_temperature"]
    coefficient = given["radiation_coefficient"] + given["ventilation_factor"] * given["convection_coefficient"]
    cool = air
    for _ in range(150):
        hot = cool = cool + given["inertia"] * given["speed"] ** 2 / 2 / capacity
        for _ in range(300):
            cool -= coefficient * given["cooling_area"] * (cool - air) * given["stop_interval"] / 300 / capacity
    assert (key["max_temperature"], key["min_temperature"]) == pytest.approx((hot, cool), abs=0.2)


@seeds
def test_a_hoists_brake_does_the_work_of_the_torque_that_stops_it(seed):
    given, key = solved("hoist-brake-energy", seed)
    distance, radius = given["stopping_distance"], given["drum_radius"]
    deceleration = given["lowering_speed"] ** 2 / (2 * distance)
    torque = given["load_mass"] * (9.81 + deceleration) * radius + given["drum_inertia"] * deceleration / radius
    assert key["energy_absorbed"] == pytest.approx(torque * distance / radius)
    assert key["kinetic_energy"] == pytest.approx((torque / radius - given["load_mass"] * 9.81) * distance)


@seeds
def test_a_cars_brakes_give_the_force_that_slows_it(seed):
    given, key = solved("vehicle-brake-heat", seed)
    times = np.linspace(0, given["stopping_time"], 11)
    speeds = np.linspace(given["speed"], 0, 11)
    force = given["vehicle_mass"] * (1 + given["rotating_energy_fraction"]) * given["speed"] / times[-1] / 4
    heat = np.trapezoid(force * speeds, times)
    assert key["stopping_distance"] == pytest.approx(np.trapezoid(speeds, times))
    assert key["torque_per_brake"] == pytest.approx(force * given["wheel_radius"])
    assert key["energy_per_brake"] == pytest.approx(heat)
    assert key["temperature_rise"] * given["drum_mass"] * given["specific_heat"] == pytest.approx(heat)


HOIST = "hoist-brake-energy", {
    "load_mass": "2000 kg", "lowering_speed": "2 m/s", "drum_inertia": "150 kg*m^2", "drum_radius": "0.5 m",
    "stopping_distance": "0.8 m",
}  # fmt: skip
CAR = "vehicle-brake-heat", {
    "vehicle_mass": "1000 kg", "speed": "72 km/h", "stopping_time": "4 s", "rotating_energy_fraction": "0.1",
}  # fmt: skip
CYCLE = "brake-temperature-cycle", {
    "inertia": "289 lbf*in*s^2", "speed": "250 rpm", "stop_interval": "150 s", "heated_mass": "1.99 lb",
    "specific_heat": "0.108", "cooling_area": "50 in^2", "radiation_coefficient": "3e-6",
    "convection_coefficient": "2e-6", "ventilation_factor": "4.8", "ambient_temperature": "70 degF",
}  # fmt: skip


@pytest.mark.parametrize(
    ("case", "part", "answer", "mistake"),
    [
        (HOIST, "energy_absorbed", 4 + 1.2, "height-loss-ignored"),
        (HOIST, "energy_absorbed", 4 + 2 * 9.81 * 0.8, "rotating-energy-ignored"),
        (CAR, "stopping_distance", 20 * 4, "top-speed-for-mean"),
        (CAR, "energy_per_brake", 200_000 / 4, "rotating-energy-ignored"),
        (CAR, "energy_per_brake", 220_000, "energy-not-shared"),
        (CYCLE, "cooling_constant", 5e-6 * 50 / (1.99 * 0.108), "ventilation-ignored"),
        (CYCLE, "max_temperature", 70 + 49.3, "heat-build-up-ignored"),
        (CYCLE, "max_temperature", 208.7 - 70, "ambient-ignored"),
    ],
)
def test_a_subject_mistake_is_named(case, part, answer, mistake):
    result = slipmark.check(slipmark.variant(case[0], givens=case[1]), {part: f"{answer:.4g}"})
    assert [mistake] in result.parts[part].explanations
