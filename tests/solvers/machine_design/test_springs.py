"""Springs, against the twist of a straight wire and the bending of beams in slices."""

import numpy as np
import pytest
from pytest import approx

import slipmark
from tests.solving import solved

each_seed = pytest.mark.parametrize("seed", range(3))


def rate(wire, mean, coils, modulus):
    """The wire is a straight bar, which a force twists with an arm of the coil's radius."""
    twist_per_force = (mean / 2) * (np.pi * mean * coils) / (modulus * np.pi * wire**4 / 32)
    return 1 / (twist_per_force * mean / 2)


def torsion_stress(force, wire, mean):
    return (force * mean / 2) * (wire / 2) / (np.pi * wire**4 / 32)


def peak_stress(force, wire, mean):
    """By Göhner's series from the theory of elasticity, which Wahl's factor follows to about 1%."""
    slimness = wire / mean
    return torsion_stress(force, wire, mean) * (1 + 5 / 4 * slimness + 7 / 8 * slimness**2 + slimness**3)


@each_seed
def test_the_greatest_load_brings_the_wire_to_its_allowable_stress(seed):
    given, key = solved("helical-spring-capacity", seed)
    wire, mean = given["wire_diameter"], given["outer_diameter"] - given["wire_diameter"]
    assert peak_stress(key["max_load"], wire, mean) == approx(given["allowable_shear_stress"], rel=0.02)
    assert key["max_load"] / key["max_deflection"] == approx(
        rate(wire, mean, given["active_coils"], given["shear_modulus"])
    )


@each_seed
def test_the_design_has_the_fewest_coils_that_are_soft_enough(seed):
    given, key = solved("helical-spring-design", seed)
    index, least = given["spring_index"], key["required_wire_diameter"]
    assert peak_stress(given["max_force"], least, index * least) == approx(given["ultimate_strength"] / 2, rel=0.02)
    wire = next(size / 1000 for size in range(1, 40) if size / 1000 >= least)
    rates = {coils: rate(wire, index * wire, coils, given["shear_modulus"]) for coils in range(1, 40)}
    rise = given["max_force"] - given["min_force"]
    coils = next(coils for coils, each in rates.items() if rise / each >= given["working_stroke"])
    assert (key["active_coils"], key["actual_spring_rate"]) == approx((coils, rates[coils]))
    room = key["free_length"] - given["max_force"] / rates[coils] - (coils + 2) * wire
    assert room / (coils + 1) == approx(given["coil_gap"])


@each_seed
def test_the_factor_of_safety_carries_the_stresses_to_the_failure_line(seed):
    given, key = solved("helical-spring-fatigue", seed)
    swing = (given["max_force"] - given["min_force"]) / 2
    amplitude = peak_stress(swing, given["wire_diameter"], given["mean_coil_diameter"])
    assert key["shear_stress_amplitude"] == approx(amplitude, rel=0.02)
    half, factor = given["repeated_shear_endurance"] / 2, key["safety_factor"]
    limit = np.interp(factor * key["mean_shear_stress"], [half, given["shear_yield_strength"]], [half, 0])
    assert factor * key["shear_stress_amplitude"] == approx(limit)


@each_seed
def test_nested_springs_settle_where_the_energy_is_least(seed):
    given, key = solved("concentric-springs", seed)
    sizes = ("wire_diameter", "mean_diameter", "active_coils")
    outer, inner = ([given[f"{spring}_spring_{size}"] for size in sizes] for spring in ("outer", "inner"))
    outer_rate, inner_rate = (rate(*each, given["shear_modulus"]) for each in (outer, inner))
    travel = np.linspace(0, 0.1, 100_001)
    squeeze = np.maximum(travel - given["free_length_difference"], 0)
    at = np.argmin(outer_rate * travel**2 / 2 + inner_rate * squeeze**2 / 2 - given["load"] * travel)
    assert key["outer_spring_deflection"] == approx(travel[at], rel=1e-3)
    assert key["outer_spring_stress"] == approx(peak_stress(outer_rate * travel[at], *outer[:2]), rel=0.02)
    assert key["inner_spring_stress"] == approx(peak_stress(inner_rate * squeeze[at], *inner[:2]), rel=0.02)


def test_a_load_that_does_not_reach_the_inner_spring_is_refused():
    with pytest.raises(slipmark.SlipmarkError, match="does not reach the inner spring"):
        slipmark.variant("concentric-springs", givens={"load": "10 N"})


@each_seed
def test_the_leaf_spring_matches_two_cantilevers_in_slices(seed):
    given, key = solved("leaf-spring-nipping", seed)
    length, force, thickness = given["span"] / 2, given["central_load"] / 2, given["leaf_thickness"]
    from_eye = (np.arange(2000) + 0.5) / 2000 * length
    roots = given["leaf_width"] * np.array([given["full_length_leaf_count"], given["graduated_leaf_count"]])
    widths = np.array([np.full_like(from_eye, roots[0]), roots[1] * from_eye / length])
    compliances = length * np.mean(from_eye**2 / (given["elastic_modulus"] * widths * thickness**3 / 12), axis=1)
    stress_per_force = length / (roots * thickness**2 / 6)
    forces = key["deflection"] / compliances
    assert forces.sum() == approx(force, rel=1e-4)
    assert key["full_length_leaf_stress"] == approx(forces[0] * stress_per_force[0], rel=1e-4)
    locked_in = key["clip_preload"] / 2
    assert locked_in * compliances.sum() == approx(key["nip"], rel=1e-4)
    forces += np.array([-locked_in, locked_in])
    assert forces * stress_per_force == approx([key["equalised_stress"]] * 2, rel=1e-4)
