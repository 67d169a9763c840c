"""Gearing and gear trains, against points on the line of action and the velocities and forces at each mesh."""

from cmath import rect
from itertools import count
from math import cos, pi, sin, sqrt

import numpy as np
import pytest

import slipmark
from solvers.errors import GivensError
from tests.rubbing import named, numbers


def close(value):
    return pytest.approx(value, rel=2e-4)


def pitch_radii(given):
    return given.module * given.pinion_teeth / 2, given.module * given.wheel_teeth / 2


def contact(given, pinion_addendum, wheel_addendum):
    """The first and last points of the line of action that lie inside both tip circles. The pinion is below."""
    pinion, wheel = pitch_radii(given)
    line = np.linspace(-pinion, pinion, 400_001) * rect(1, given.pressure_angle)
    inside = (abs(line + 1j * pinion) <= pinion + pinion_addendum) & (abs(line - 1j * wheel) <= wheel + wheel_addendum)
    return line[inside][[0, -1]]


def test_the_contact_ratio_is_the_path_over_the_base_pitch():
    given, key = numbers("gear-contact-ratio")
    first, last = contact(given, given.addendum, given.addendum)
    assert (key.approach_path, key.recess_path) == close((abs(first), abs(last)))
    base_pitch = 2 * pi * pitch_radii(given)[0] * cos(given.pressure_angle) / given.pinion_teeth
    assert key.contact_ratio == close(abs(last - first) / base_pitch)


def test_the_sliding_velocity_is_the_difference_of_the_flanks_velocities():
    given, key = numbers("gear-sliding-velocity")
    (pinion, wheel), points = pitch_radii(given), contact(given, given.addendum, given.addendum)
    on_pinion = -1j * given.pinion_speed * (points + 1j * pinion)
    on_wheel = 1j * given.pinion_speed * pinion / wheel * (points - 1j * wheel)
    assert [key.engagement_sliding_velocity, key.disengagement_sliding_velocity] == close(abs(on_pinion - on_wheel))
    assert key.pinion_action_angle == close(abs(points[1] - points[0]) / (pinion * cos(given.pressure_angle)))


def test_the_addenda_give_the_chosen_share_of_each_path():
    given, key = numbers("gear-addenda-for-contact")
    paths = abs(contact(given, key.pinion_addendum, key.wheel_addendum))
    longest = [sqrt(radius**2 - (radius * cos(given.pressure_angle)) ** 2) for radius in pitch_radii(given)]
    assert list(paths / longest) == close([given.path_fraction] * 2)
    assert key.contact_path == close(paths.sum())


@pytest.mark.parametrize(("angle", "addendum", "ratio"), [(14.5, 1, 4), (20, 0.8, 1.5), (25, 1, 10), (30, 1, 2)])
def test_the_least_teeth_are_the_first_that_clear_the_interference_point(angle, addendum, ratio):
    def first_to_clear(size):
        for teeth in count(1):
            point = -teeth / 2 * sin(np.radians(angle)) * rect(1, np.radians(angle))
            wheel = size * teeth / 2
            if abs(point - 1j * wheel) >= wheel + addendum - 1e-6:
                return teeth

    givens = {"pressure_angle": f"{angle} deg", "addendum_coefficient": addendum, "gear_ratio": ratio}
    key = slipmark.variant("gear-least-teeth", givens=givens).key
    assert [each.value for each in key.values()] == [first_to_clear(size) for size in (ratio, 1, 1e7)]


def test_a_pair_has_the_exact_ratio_and_the_nearest_centre_distance():
    given, key = numbers("simple-gear-pair")
    ratio = given.pinion_speed / given.wheel_speed
    spans = {teeth: teeth * (1 + ratio) * given.circular_pitch / (2 * pi) for teeth in range(1, 99)}
    best = min(spans, key=lambda teeth: abs(spans[teeth] - given.nominal_centre_distance))
    assert (key.pinion_teeth, key.wheel_teeth, key.centre_distance) == close((best, best * ratio, spans[best]))


def test_a_compound_train_passes_its_tooth_forces_from_shaft_to_shaft():
    given, key = numbers("compound-gear-train")
    speed, torque = given.input_speed, given.input_power / given.input_speed
    for stage in ("first", "second", "third"):
        driver, driven = (getattr(given, f"{stage}_{gear}_teeth") for gear in ("driver", "driven"))
        speed, torque = speed * driver / driven, torque / driver * driven
    assert (key.output_speed, key.output_torque) == close((speed, torque * given.efficiency))


def test_both_pairs_of_a_reverted_train_fit_the_centres():
    given, key = numbers("reverted-gear-train")
    ratio = 1
    for stage in ("first", "second"):
        pinion, wheel = (getattr(key, f"{stage}_{gear}_teeth") for gear in ("pinion", "wheel"))
        assert getattr(given, f"{stage}_stage_module") * (pinion + wheel) == close(2 * given.centre_distance)
        more, fewer = ((wheel - shift) / (pinion + shift) for shift in (-0.5, 0.5))
        assert fewer**2 < given.speed_ratio < more**2
        ratio *= wheel / pinion
    assert key.actual_speed_ratio == close(ratio)


def keys(problem, **givens):
    return {name: each.value for name, each in slipmark.variant(problem, givens=givens).key.items()}


def rolling(arm_speed, pin, fixed, other):
    """The planet's speed, and that of a central gear. Radii are from the main axis to the pin and the two meshes."""
    planet = arm_speed * pin / (pin - fixed)
    return planet, planet * (other - fixed) / other


@pytest.mark.parametrize("arm", [150, -40])
def test_a_planet_rolls_inside_a_fixed_ring(arm):
    key = keys("epicyclic-fixed-ring", ring_teeth=90, sun_teeth=24, arm_speed=f"{arm} rpm")
    assert (key["planet_speed"], key["sun_speed"]) == close(rolling(arm, (90 + 24) / 2, 90, 24))


@pytest.mark.parametrize(("fixed", "output"), [(60, 30), (30, 60), (40, 40)])
def test_a_compound_planet_rolls_on_a_fixed_sun(fixed, output):
    teeth = {"fixed_sun_teeth": fixed, "output_sun_teeth": output, "second_planet_teeth": 50}
    key = keys("epicyclic-reverted", **teeth, arm_speed="120 rpm")
    assert (key["planet_speed"], key["output_speed"]) == close(rolling(120, output + 50, fixed, output))


@pytest.mark.parametrize(("first", "second"), [(30, 18), (18, 30), (25, 24)])
def test_the_tooth_forces_on_a_compound_planet_balance(first, second):
    teeth = {"sun_teeth": 20, "first_planet_teeth": first, "second_planet_teeth": second}
    key = keys("epicyclic-holding-torque", **teeth, input_speed="900 rpm", input_torque="50 N*m")
    sun, fixed, output = 20, 20 + 2 * first, 20 + first + second
    assert (900, key["output_speed"]) == close(
        tuple(rolling(key["arm_speed"], sun + first, fixed, radius)[1] for radius in (sun, output))
    )
    # The arm is free, so the three tooth forces on the planet have no resultant and no moment.
    forces = np.linalg.solve([[1, 1], [fixed, output]], [-50 / sun, -50])
    assert [key["holding_torque"], key["output_torque"]] == close(abs(forces * (fixed, output)))


@pytest.mark.parametrize(
    ("problem", "givens", "why"),
    [
        ("epicyclic-fixed-ring", {"ring_teeth": 71, "sun_teeth": 30}, "whole number"),
        ("epicyclic-holding-torque", {"first_planet_teeth": 20, "second_planet_teeth": 20}, "cannot turn"),
        ("simple-gear-pair", {"pinion_speed": "250 rpm", "wheel_speed": "100 rpm"}, "ratio of the speeds"),
        ("gear-addenda-for-contact", {"path_fraction": 1.2}, "interference point"),
    ],
)
def test_impossible_gears_are_refused_with_the_cause(problem, givens, why):
    with pytest.raises(GivensError, match=why):
        slipmark.variant(problem, givens=givens)


def test_a_speed_may_have_its_sense_in_words():
    variant = slipmark.variant(
        "epicyclic-fixed-ring", givens={"ring_teeth": 72, "sun_teeth": 32, "arm_speed": "18 rpm"}
    )
    result = slipmark.check(variant, {"sun_speed": "58.5 rpm clockwise", "planet_speed": "46.8 rpm clockwise"})
    assert [result.parts[name].status == "correct" for name in ("sun_speed", "planet_speed")] == [False, True]


def sliding_at(given, key, share):
    return key.engagement_sliding_velocity * share / (1 + given.pinion_teeth / given.wheel_teeth)


def teeth_to_clear(given, ratio):
    reach = sqrt(1 + ratio * (ratio + 2) * sin(given.pressure_angle) ** 2)
    return np.ceil(2 * given.addendum_coefficient / (reach - 1))


MISTAKES = {
    "gear-contact-ratio": [
        ("approach-recess-swapped", "approach_path", lambda g, k: k.recess_path),
        ("path-as-arc", "contact_ratio", lambda g, k: k.contact_path / (pi * g.module)),
        ("module-as-circular-pitch", "contact_ratio", lambda g, k: k.contact_arc / g.module),
    ],
    "gear-sliding-velocity": [
        (
            "gear-speeds-subtracted",
            "engagement_sliding_velocity",
            lambda g, k: sliding_at(g, k, 1 - g.pinion_teeth / g.wheel_teeth),
        ),
        ("one-gear-speed-only", "engagement_sliding_velocity", lambda g, k: sliding_at(g, k, 1)),
        (
            "wheel-for-pinion",
            "pinion_action_angle",
            lambda g, k: k.pinion_action_angle * g.pinion_teeth / g.wheel_teeth,
        ),
    ],
    "gear-least-teeth": [
        ("pinion-tip-tested", "least_teeth_with_wheel", lambda g, k: teeth_to_clear(g, g.gear_ratio)),
        ("wheel-for-pinion", "least_teeth_with_wheel", lambda g, k: teeth_to_clear(g, 1 / g.gear_ratio)),
        ("rounded-down", "least_teeth_with_rack", lambda g, k: k.least_teeth_with_rack - 1),
    ],
    "gear-addenda-for-contact": [("longest-path-taken", "contact_path", lambda g, k: k.contact_path / g.path_fraction)],
    "simple-gear-pair": [
        ("nominal-for-actual", "centre_distance", lambda g, k: g.nominal_centre_distance),
        (
            "circular-pitch-as-module",
            "pinion_teeth",
            lambda g, k: round(2 * g.nominal_centre_distance / g.circular_pitch / (1 + g.pinion_speed / g.wheel_speed)),
        ),
    ],
    "compound-gear-train": [
        ("ratio-inverted", "output_speed", lambda g, k: g.input_speed**2 / k.output_speed),
        (
            "compound-as-idlers",
            "output_speed",
            lambda g, k: g.input_speed * g.first_driver_teeth / g.third_driven_teeth,
        ),
        ("train-efficiency-ignored", "output_torque", lambda g, k: g.input_power / k.output_speed),
        ("train-efficiency-inverted", "output_torque", lambda g, k: g.input_power / g.efficiency / k.output_speed),
        ("efficiency-at-each-mesh", "output_torque", lambda g, k: g.input_power * g.efficiency**3 / k.output_speed),
    ],
    "reverted-gear-train": [
        ("nominal-for-actual", "actual_speed_ratio", lambda g, k: g.speed_ratio),
        (
            "stage-ratio-halved",
            "first_pinion_teeth",
            lambda g, k: round(2 * g.centre_distance / g.first_stage_module / (1 + g.speed_ratio / 2)),
        ),
    ],
    "epicyclic-fixed-ring": [
        ("mesh-sign", "planet_speed", lambda g, k: g.arm_speed * (1 + g.ring_teeth / k.planet_teeth)),
        ("speed-relative-to-arm", "planet_speed", lambda g, k: -g.arm_speed * g.ring_teeth / k.planet_teeth),
    ],
    "epicyclic-holding-torque": [
        ("one-planet-radius", "arm_speed", lambda g, k: g.input_speed / (2 + g.first_planet_teeth / g.sun_teeth)),
        (
            "holding-torque-sign",
            "holding_torque",
            lambda g, k: k.output_torque + np.sign(k.output_speed) * g.input_torque,
        ),
        ("holding-as-output", "holding_torque", lambda g, k: k.output_torque),
    ],
}


@pytest.mark.parametrize(
    ("problem", "mistake", "part", "wrong"), [(problem, *case) for problem, cases in MISTAKES.items() for case in cases]
)
def test_a_usual_mistake_is_named(problem, mistake, part, wrong):
    assert mistake in named(problem, part, wrong)
