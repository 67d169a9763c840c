import numpy as np
import pytest

from tests.braking import each_seed, posed
from tests.rubbing import close
from tests.stressing import section, stress_state


def bending_moments(span, loads, places):
    """The bending moment at each place, as a complex number for two planes. Loads are (place, force) pairs."""
    at, forces = np.array(loads).T
    reactions = np.linalg.solve([[1, 1], [0, span]], [-forces.sum(), -(at * forces).sum()])
    everything = [*zip(at.real, forces, strict=True), *zip((0, span), reactions, strict=True)]
    return sum(force * np.maximum(np.asarray(places) - place, 0) for place, force in everything)


@pytest.mark.parametrize(("twist", "governs"), [("0.1 deg", "stiffness"), ("10 deg", "strength")])
def test_each_diameter_just_meets_its_limit_and_the_larger_is_needed(twist, governs):
    given, key = posed("shaft-strength-and-twist", 1, allowable_twist=twist)
    assert key["torque"] * given.speed == close(given.power)
    assert key["torque"] * section(key["strength_diameter"]).torsion == close(given.allowable_shear_stress)
    rigidity = given.shear_modulus * section(key["stiffness_diameter"]).polar
    assert key["torque"] * given.twist_length / rigidity == close(given.allowable_twist)
    assert key["required_diameter"] == key[f"{governs}_diameter"]


@each_seed
def test_the_solid_and_the_hollow_shaft_are_equally_stressed(seed):
    given, key = posed("hollow-shaft-saving", seed)
    solid, hollow = section(key["solid_diameter"]), section(key["outer_diameter"], key["inner_diameter"])
    torque = given.peak_torque_factor * given.power / given.speed
    assert [torque * solid.torsion, torque * hollow.torsion] == close([given.allowable_shear_stress] * 2)
    assert key["inner_diameter"] / key["outer_diameter"] == close(given.diameter_ratio)
    assert key["weight_saving"] == close((solid.area - hollow.area) / solid.area)


@each_seed
def test_the_equivalent_loads_give_the_stresses_of_the_real_ones(seed):
    given, key = posed("shaft-bending-and-torsion", seed)
    places = np.linspace(0, given.span, 101)
    moment = np.abs(bending_moments(given.span, [(given.span / 2, given.central_load)], places)).max()
    torque = given.peak_torque_factor * given.power / given.speed
    sheared, stretched = section(key["shear_stress_diameter"]), section(key["normal_stress_diameter"])
    shear = stress_state(moment * sheared.bending, torque * sheared.torsion).tresca / 2
    normal = stress_state(moment * stretched.bending, torque * stretched.torsion).greatest
    assert [given.allowable_shear_stress, key["equivalent_torque"] * sheared.torsion] == close([shear] * 2)
    assert [given.allowable_normal_stress, key["equivalent_moment"] * stretched.bending] == close([normal] * 2)


@pytest.mark.parametrize(("overhang", "yielding", "allowed"), [(80, 300, 67.5e6), (700, 500, 81e6)])
def test_the_worst_section_of_the_pulley_shaft_just_reaches_the_codes_stress(overhang, yielding, allowed):
    givens = {"overhang": f"{overhang} mm", "yield_strength": f"{yielding} MPa", "ultimate_strength": "600 MPa"}
    given, key = posed("shaft-two-pulleys", 1, **givens)
    tight, slack = given.tight_side_tension, given.tight_side_tension / given.tension_ratio
    torque = (tight - slack) * given.midspan_pulley_diameter / 2
    radius = given.overhung_pulley_diameter / 2
    second_belt = np.linalg.solve([[radius, -radius], [1, -given.tension_ratio]], [torque, 0])
    loads = [(given.span / 2, 1j * (tight + slack)), (given.span + given.overhang, second_belt.sum())]
    places = [*np.linspace(given.span / 2, given.span, 51), given.span + given.overhang]
    moments = np.abs(bending_moments(given.span, loads, places))
    assert [key["torque"], key["midspan_moment"], key["bearing_moment"]] == close([torque, moments[0], moments[50]])
    shaft = section(key["shaft_diameter"])
    normal = given.bending_shock_factor * moments.max() * shaft.bending
    worst = stress_state(normal, given.torsion_shock_factor * torque * shaft.torsion).tresca / 2
    assert [key["allowable_shear_stress"], worst] == close([allowed] * 2)
