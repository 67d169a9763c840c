"""Bolts and welds, against elastic models and sums over slices."""

import numpy as np
import pytest
from pytest import approx

import slipmark
from tests.solving import solved

each_seed = pytest.mark.parametrize("seed", range(3))
MIDDLES = (np.arange(2000) + 0.5) / 2000


@each_seed
def test_stiffnesses_match_the_summed_stretch_of_thin_slices(seed):
    given, key = solved("bolted-joint-stiffness", seed)
    grip, diameter = given["grip_length"], given["nominal_diameter"]
    depth = MIDDLES * grip
    bolt_area = np.where(depth < given["shank_length"], np.pi * diameter**2 / 4, given["tensile_stress_area"])
    # Each cone starts from a washer face of 1.5 diameters.
    cone_diameter = 1.5 * diameter + 2 * np.minimum(depth, grip - depth) * np.tan(np.pi / 6)
    cone_area = np.pi * (cone_diameter**2 - diameter**2) / 4
    bolt = given["bolt_elastic_modulus"] / (grip * np.mean(1 / bolt_area))
    members = given["member_elastic_modulus"] / (grip * np.mean(1 / cone_area))
    assert list(key.values()) == approx([bolt, members, bolt / (bolt + members)], rel=1e-3)


@pytest.mark.parametrize(("shank", "area"), [("0 mm", 58), ("50 mm", 78.54)])
def test_a_bolt_may_be_all_thread_or_all_shank(shank, area):
    givens = {"bolt": "M10", "grip_length": "50 mm", "shank_length": shank, "bolt_elastic_modulus": "200 GPa"}
    key = slipmark.variant("bolted-joint-stiffness", givens=givens).key
    assert key["bolt_stiffness"].value == approx(area * 200 / 50, rel=1e-4)


@each_seed
def test_the_factors_bring_two_springs_to_proof_and_to_separation(seed):
    given, key = solved("preloaded-bolt-safety", seed)
    share, proof = given["joint_constant"], given["proof_strength"] * given["tensile_stress_area"]

    def bolt_and_clamp(factor):
        """The bolt's tension less the clamping force is the load, and both springs lengthen equally."""
        load = factor * given["total_external_load"] / given["bolt_count"]
        compliances = [1 / share, 1 / (1 - share)]
        return np.linalg.solve([[1, -1], compliances], [load, key["preload"] * sum(compliances)])

    assert bolt_and_clamp(1)[0] * key["proof_safety_factor"] == approx(proof)
    assert bolt_and_clamp(key["load_factor"])[0] == approx(proof)
    assert bolt_and_clamp(key["separation_factor"])[1] == approx(0, abs=1e-6)


def elastic_forces(points, load, arm):
    """The forces in equal springs that hold a rigid plate. The points are complex, and the load acts downwards."""
    motions = np.array([np.ones_like(points), 1j * np.ones_like(points), 1j * points])
    stiffness = (motions @ motions.conj().T).real
    return np.abs(np.linalg.solve(stiffness, [0, -load, -load * arm]) @ motions)


@pytest.mark.parametrize("eccentricity", ["0 mm", "20 mm", "400 mm"])
def test_bolt_forces_match_a_rigid_plate_on_four_springs(eccentricity):
    variant = slipmark.variant("eccentric-bolt-group", givens={"eccentricity": eccentricity})
    given = variant.values
    near = complex(given["horizontal_spacing"], given["vertical_spacing"]) / 2
    forces = elastic_forces(
        np.array([near, -near, near.conjugate(), -near.conjugate()]), given["load"], given["eccentricity"]
    )
    assert [variant.key[name].si for name in ("near_bolt_force", "far_bolt_force")] == approx(forces[:2])
    assert variant.key["max_shear_stress"].si == approx(forces.max() / given["bolt_shear_area"])


@each_seed
def test_the_tilting_tensions_balance_the_moment_about_the_edge(seed):
    given, key = solved("tilting-bracket-bolts", seed)
    arms = np.repeat([given["near_row_distance"], given["far_row_distance"]], int(given["bolts_per_row"]))
    tensions = key["tilting_tension"] * arms / arms.max()
    assert tensions @ arms == approx(given["load"] * given["load_distance"])
    assert key["core_area"] * given["allowable_tensile_stress"] == approx(tensions.max() + given["load"] / len(arms))


@each_seed
def test_balanced_welds_carry_the_load_and_have_no_moment_about_its_line(seed):
    given, key = solved("balanced-angle-welds", seed)
    strength = given["allowable_shear_stress"] * given["weld_leg"] / np.sqrt(2)
    heel, toe = strength * key["heel_weld_length"], strength * key["toe_weld_length"]
    assert heel + toe == approx(given["load"], rel=1e-3)
    assert heel * given["centroid_distance"] == approx(
        toe * (given["connected_leg_width"] - given["centroid_distance"])
    )


@each_seed
def test_the_weld_force_matches_a_rigid_plate_on_many_small_springs(seed):
    given, key = solved("weld-pair-in-torsion", seed)
    top = (MIDDLES - 0.5) * given["weld_length"] + 0.5j * given["weld_spacing"]
    forces = elastic_forces(np.concatenate([top, top.conj()]), given["load"], given["eccentricity"])
    greatest = forces.max() * len(top) / given["weld_length"]
    assert key["resultant_force_per_length"] == approx(greatest, rel=1e-3)
    assert key["weld_leg"] == approx(np.sqrt(2) * greatest / given["allowable_shear_stress"], rel=1e-3)
