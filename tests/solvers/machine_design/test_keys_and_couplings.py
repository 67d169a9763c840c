from math import pi

import numpy as np

from tests.braking import each_seed, moment, posed, strips
from tests.rubbing import close
from tests.stressing import section


@each_seed
def test_each_key_at_its_allowable_stress_passes_just_the_power(seed):
    given, key = posed("key-length", seed)
    surface_speed = given.speed * given.shaft_diameter / 2
    shearing = given.shear_strength * given.key_width * key["shear_length"]
    crushing = given.crushing_strength * given.key_height / 2 * key["crushing_length"]
    powers = np.array([shearing, crushing]) / given.safety_factor * surface_speed
    assert [*powers, key["torque"] * given.speed] == close([given.power] * 3)


@each_seed
def test_the_pressure_summed_over_the_flanks_gives_the_torque_and_the_friction(seed):
    given, key = posed("spline-hub-length", seed)
    radii, height = strips(given.minor_diameter / 2, given.major_diameter / 2)
    on_each_strip = given.spline_count * given.allowable_pressure * height * key["hub_length"]
    assert [moment(radii, 1j * on_each_strip), key["torque"]] == close([given.power / given.speed] * 2)
    assert key["shifting_force"] == close(given.friction_coefficient * on_each_strip * len(radii))


@each_seed
def test_the_shaft_the_bolts_and_the_flange_each_carry_the_design_torque(seed):
    given, key = posed("flange-coupling", seed)

    def round_a_circle(diameter, count, force):
        outward = np.exp(2j * pi * np.arange(count) / count)
        return moment(outward * diameter / 2, 1j * outward * force)

    shaft = given.allowable_shaft_shear_stress / section(key["shaft_diameter"]).torsion
    one_bolt = given.allowable_bolt_shear_stress * section(key["bolt_diameter"]).area
    bolts = round_a_circle(given.bolt_circle_diameter, given.bolt_count, one_bolt)
    one_degree = key["flange_shear_stress"] * given.flange_thickness * given.hub_diameter / 2 * pi / 180
    flange = round_a_circle(given.hub_diameter, 360, one_degree)
    torque = given.service_factor * given.power / given.speed
    assert [key["design_torque"], shaft, bolts, flange] == close([torque] * 4)
