"""A mass against its equation of motion, and a shaft against a model of beam elements."""

from cmath import phase
from itertools import pairwise
from math import log, pi, sqrt, tau

import numpy as np
import pytest

import slipmark
from tests.braking import each_seed, every_part, posed


@each_seed
def test_a_free_vibration_decays_as_its_equation_says(seed):
    given, keys = posed("damped-free-vibration", seed)
    root = max(np.roots([given.mass, given.damping_coefficient, given.stiffness]), key=np.imag)
    ratio = abs(np.exp(-root * tau / root.imag))
    first, second = np.roots([given.mass, keys.pop("critical_damping"), given.stiffness])
    assert first == pytest.approx(second, rel=1e-5)
    assert keys == every_part(
        damping_ratio=-root.real / abs(root),
        damped_angular_frequency=root.imag,
        logarithmic_decrement=log(ratio),
        amplitude_ratio=ratio,
    )


def test_an_overdamped_mass_is_refused():
    with pytest.raises(slipmark.SlipmarkError, match="nothing oscillates"):
        slipmark.variant("damped-free-vibration", givens={"damping_coefficient": "5000 N*s/m"})


@pytest.mark.parametrize(("forcing", "damping"), [(10, 0.2), (20, 0.2), (55, 0.1), (10, 0), (55, 0), (30, 1.5)])
def test_a_forced_vibration_below_at_and_above_resonance(forcing, damping):
    givens = {"mass": "100 kg", "stiffness": "40 kN/m", "forcing_angular_frequency": f"{forcing} rad/s"}
    given, keys = posed("forced-vibration-isolation", 1, damping_ratio=damping, **givens)
    mounts = complex(given.stiffness, forcing * damping * 2 * sqrt(given.stiffness * given.mass))
    motion = given.force_amplitude / (mounts - given.mass * forcing**2)
    assert keys == every_part(
        amplitude=abs(motion),
        phase_lag=abs(phase(motion)),
        transmissibility=abs(mounts * motion) / given.force_amplitude,
        transmitted_force=abs(mounts * motion),
    )


def beam(given, *nodes):
    """The stiffness matrix for the deflection and the slope at each node."""
    rigidity = given.youngs_modulus * pi * (given.shaft_diameter / 2) ** 4 / 4
    element = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    matrix = np.zeros((2 * len(nodes), 2 * len(nodes)))
    for at, (start, end) in enumerate(pairwise(nodes)):
        scales = np.array([1, end - start] * 2)
        span = slice(2 * at, 2 * at + 4)
        matrix[span, span] += rigidity / (end - start) ** 3 * element * np.outer(scales, scales)
    return matrix


def flexibility(matrix, held):
    free = np.delete(np.arange(len(matrix)), held)
    found = np.zeros_like(matrix)
    found[np.ix_(free, free)] = np.linalg.inv(matrix[np.ix_(free, free)])
    return found


@each_seed
def test_a_built_in_shaft_has_three_frequencies(seed):
    given, keys = posed("shaft-natural-frequencies", seed)
    lengths, radius = (given.first_length, given.second_length), given.shaft_diameter / 2
    axial = sum(given.youngs_modulus * pi * radius**2 / length for length in lengths)
    bending = 1 / flexibility(beam(given, 0, lengths[0], sum(lengths)), [0, 1, 4, 5])[2, 2]
    twisting = sum(given.shear_modulus * pi * radius**4 / 2 / length for length in lengths) / given.gyration_radius**2
    frequencies = [sqrt(each / given.flywheel_mass) / tau for each in (axial, bending, twisting)]
    assert list(keys.values()) == pytest.approx(frequencies)


@each_seed
def test_dunkerleys_rule_is_a_close_lower_bound(seed):
    given, keys = posed("dunkerley-three-loads", seed)
    nodes = (0, given.first_position, given.second_position, given.third_position, given.span)
    influence = flexibility(beam(given, *nodes), [0, 8])[2:8:2, 2:8:2]
    deflections = influence * [given.first_load, given.second_load, given.third_load]
    modes = sorted(np.sqrt(9.81 / np.linalg.eigvals(deflections).real) / tau)
    *alone, frequency = keys.values()
    assert alone == pytest.approx(deflections.diagonal())
    assert frequency**-2 == pytest.approx(sum(mode**-2 for mode in modes))
    assert 0.9 * modes[0] < frequency < modes[0]


@each_seed
def test_a_whirling_shaft_reaches_its_stress_at_both_unsafe_speeds(seed):
    given, keys = posed("shaft-whirling-range", seed)
    matrix = beam(given, 0, given.span / 2, given.span)
    shape = flexibility(matrix, [0, 1, 4, 5])[2]
    stiffness, moment_per_metre = 1 / shape[2], abs(matrix @ shape)[1] / shape[2]
    stress = keys["allowable_deflection"] * moment_per_metre / (pi * given.shaft_diameter**3 / 32)
    assert stress == pytest.approx(given.allowable_stress)
    assert given.disc_mass * keys["critical_speed"] ** 2 == pytest.approx(stiffness)
    for speed, side in (("lower_unsafe_speed", 1), ("upper_unsafe_speed", -1)):
        pull = given.disc_mass * keys[speed] ** 2
        assert pull * given.eccentricity / (stiffness - pull) == pytest.approx(side * keys["allowable_deflection"])
