from math import inf, sqrt

import numpy as np
import pytest

import slipmark
from tests.rubbing import close, drawn, named, numbers, torque_per_force, worn


def slip(speed, torque, motor, rotor, external=0.0):
    """Step both speeds until they meet. Returns the time, the shared speed and the heat."""
    times = np.linspace(0, 20, 200_001)
    ticks = np.diff(times, prepend=0)
    driver, driven = speed + np.cumsum((external - torque) / motor * ticks), np.cumsum(torque / rotor * ticks)
    heat = np.cumsum(torque * (driver - driven) * ticks)
    return tuple(np.interp(0, driven - driver, each) for each in (times, driven, heat))


def inertias(given):
    return given.motor_mass * given.motor_gyration_radius**2, given.rotor_mass * given.rotor_gyration_radius**2


def plate_torque(given):
    arm = torque_per_force(given.inner_radius, given.outer_radius, worn())
    return 2 * given.friction_coefficient * given.axial_force * arm


def test_a_coasting_motor_agrees_with_time_stepping():
    given, key = numbers("clutch-engagement")
    assert key.torque == close(plate_torque(given))
    stepped = slip(given.speed, key.torque, *inertias(given))
    assert (key.slip_time, key.final_speed, key.energy_lost) == pytest.approx(stepped, rel=1e-3)


def test_an_external_torque_agrees_with_time_stepping():
    given, key = numbers("clutch-slip-under-load")
    assert key.torque == close(plate_torque(given))
    times = [slip(given.speed, key.torque, *inertias(given), way * given.external_torque)[0] for way in (-1, 1)]
    assert [key.slip_time_resisted, key.slip_time_driven] == close(times)


def test_a_steady_motor_agrees_with_time_stepping():
    given, key = numbers("cone-clutch-flywheel")
    arm = torque_per_force(0.9 * given.mean_radius, 1.1 * given.mean_radius, worn(), given.semi_angle)
    assert key.torque == close(given.friction_coefficient * given.axial_force * arm)
    time, _, heat = slip(given.speed, key.torque, inf, given.flywheel_mass * given.gyration_radius**2)
    assert (key.slip_time, key.energy_lost) == pytest.approx((time, heat), rel=1e-3)


def test_a_motor_that_runs_away_is_refused():
    givens = drawn("clutch-slip-under-load").givens | {"external_torque": "5000 N*m"}
    with pytest.raises(slipmark.SlipmarkError, match="never catches up"):
        slipmark.variant("clutch-slip-under-load", givens=givens)


def same_energy(given, _):
    motor, rotor = inertias(given)
    return sqrt(motor * given.speed**2 / (motor + rotor))


def steady_motor(given, key):
    return inertias(given)[1] * given.speed / key.torque


def no_external_torque(given, key):
    return slip(given.speed, key.torque, *inertias(given))[0]


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("energy-conserved-in-slip", "engagement", "final_speed", same_energy),
        ("motor-speed-held", "engagement", "slip_time", steady_motor),
        ("external-torque-ignored", "slip-under-load", "slip_time_driven", no_external_torque),
        ("external-torque-reversed", "slip-under-load", "slip_time_driven", lambda _, key: key.slip_time_resisted),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(f"clutch-{problem}", part, wrong)
