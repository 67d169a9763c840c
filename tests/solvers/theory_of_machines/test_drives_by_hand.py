"""Belts and gears worked as a textbook works them, with each value written down to three figures.

`by` is the calculator. The givens are the bare numbers that the worksheet prints.
"""

from math import asin, ceil, degrees, sqrt
from types import SimpleNamespace

import pytest

import slipmark
from benchmarks.students.calculator import Calculator

WORKINGS = {}


def working(function):
    WORKINGS[function.__name__.replace("_", "-")] = function
    return function


@working
def belt_train_slip(by, given):
    first = by(given.input_pulley_diameter / given.countershaft_driven_diameter)
    second = by(given.countershaft_driving_diameter / given.output_pulley_diameter)
    kept = 1 - given.slip_per_drive / 100
    middle = by(given.input_speed * first * kept)
    return given.input_speed * first * second, middle, middle * second * kept


def wrap_and_length(by, given, sign):
    large, small, centres = (
        given.large_pulley_diameter / 2000,
        given.small_pulley_diameter / 2000,
        given.centre_distance,
    )
    offset = by(large + sign * small)
    wrap = by(180 + sign * 2 * by(degrees(asin(by(offset / centres)))))
    return wrap, by(by.pi * (large + small)) + 2 * centres + by(offset**2 / centres)


def grip(by, given, wrap):
    power = given.friction_coefficient * by.radians(wrap)
    return by.exp(by(power) / by.sin(given.groove_angle / 2) if hasattr(given, "groove_angle") else power)


def rim_speed(by, metres, rpm):
    return by(by.pi * metres * rpm / 60)


@working
def crossed_belt_power(by, given):
    (wrap, length), tight = wrap_and_length(by, given, 1), 1000 * given.tight_tension
    slack = by(tight / grip(by, given, wrap))
    speed = rim_speed(by, given.large_pulley_diameter / 1000, given.large_pulley_speed)
    return length, wrap, slack, by(tight - slack) * speed / 1000


@working
def open_belt_width(by, given):
    wrap, length = wrap_and_length(by, given, -1)
    pull = by(1000 * given.power / rim_speed(by, given.small_pulley_diameter / 1000, given.small_pulley_speed))
    ratio = grip(by, given, wrap)
    slack = by(pull / (ratio - 1))
    tight = by(ratio * slack)
    return wrap, tight, tight / given.allowable_tension_per_width, (tight + slack) / 2, length


@working
def fast_belt_width(by, given):
    speed, ratio = rim_speed(by, given.pulley_diameter, given.pulley_speed), grip(by, given, given.wrap_angle)
    tight = by(ratio * by(by(1000 * given.power / speed) / (ratio - 1)))
    per_width = by(given.belt_density * given.belt_thickness * 1e-6 * speed**2)
    width = by(tight / by(by(given.allowable_stress * given.belt_thickness) - per_width))
    return speed, tight, width, per_width * width


@working
def flat_belt_greatest_power(by, given):
    area = given.belt_width * given.belt_thickness
    most, mass = by(given.allowable_stress * area), by(given.belt_density * area * 1e-6)
    speed, centrifugal = by(sqrt(most / (3 * mass))), by(most / 3)
    tight = by(most - centrifugal)
    return most, speed, centrifugal, by(tight - by(tight / grip(by, given, given.wrap_angle))) * speed / 1000


@working
def belt_initial_tension(by, given):
    ratio = grip(by, given, given.wrap_angle)

    def at(speed):
        centrifugal = by(given.belt_mass_per_length * speed**2)
        slack = by(by(2 * (given.initial_tension - centrifugal)) / (ratio + 1))
        tight = by(ratio * slack)
        return centrifugal, tight, by(tight - slack) * speed / 1000

    best = by(sqrt(given.initial_tension / (3 * given.belt_mass_per_length)))
    return *at(given.belt_speed), best, at(best)[-1]


@working
def v_belt_power(by, given):
    most, mass = by(given.allowable_stress * given.belt_area), by(given.belt_density * given.belt_area * 1e-6)
    speed, ratio = rim_speed(by, given.pulley_diameter / 1000, given.pulley_speed), grip(by, given, 180)
    centrifugal = by(mass * speed**2)
    tight = by(most - centrifugal)
    power = given.belt_count * by(by(tight - by(tight / ratio)) * speed / 1000)
    return centrifugal, ratio, power, 60_000 * by(sqrt(most / (3 * mass))) / (by.pi * given.pulley_diameter)


@working
def rope_drive_count(by, given):
    speed = rim_speed(by, given.pulley_diameter, given.pulley_speed)
    centrifugal = by(given.rope_mass_per_length * speed**2)
    tight = by(given.max_tension - centrifugal)
    slack = by(tight / grip(by, given, given.wrap_angle))
    each = by(by(tight - slack) * speed / 1000)
    return centrifugal, each, ceil(by(given.power / each)), by((tight + slack) / 2) + centrifugal


@working
def chain_drive_length(by, given):
    pitch, small, large = given.chain_pitch, given.driver_teeth, given.driven_teeth
    sines = [by.sin(by(180 / teeth)) for teeth in (small, large)]
    offset = by((1 / sines[1] - 1 / sines[0]) / 2 if by.textbook else (large - small) / (2 * by.pi))
    span = given.centre_distance / pitch
    pitches = by((small + large) / 2 + by(2 * span) + by(offset**2 / span))
    return pitch / sines[1], small * pitch * given.driver_speed / 60_000, pitches * pitch, 2 * ceil(pitches / 2)


def paths(by, given):
    """Approach, recess and the arc of contact."""
    found = []
    for teeth in (given.wheel_teeth, given.pinion_teeth):
        radius = by(given.module * teeth / 2)
        tip, base = by(radius + given.addendum), by(radius * by.cos(given.pressure_angle))
        found.append(by(by(sqrt(by(tip**2) - by(base**2))) - by(radius * by.sin(given.pressure_angle))))
    return *found, by(by(sum(found)) / by.cos(given.pressure_angle))


@working
def gear_contact_ratio(by, given):
    approach, recess, arc = paths(by, given)
    return approach, recess, approach + recess, arc, arc / by(by.pi * given.module)


@working
def gear_sliding_velocity(by, given):
    approach, recess, arc = paths(by, given)
    pinion = by.omega(given.pinion_speed)
    both = by(pinion + by(pinion * given.pinion_teeth / given.wheel_teeth)) / 1000
    return both * approach, both * recess, 360 * arc / by(by.pi * given.module * given.pinion_teeth)


@working
def gear_least_teeth(by, given):
    square, twice = by(by.sin(given.pressure_angle) ** 2), 2 * given.addendum_coefficient

    def limit(ratio):
        root = by(sqrt(by(ratio**2 + by((1 + 2 * ratio) * square))))
        return twice / (root - ratio) if by.textbook else twice * by(root + ratio) / by((1 + 2 * ratio) * square)

    return [ceil(by(each)) for each in (limit(given.gear_ratio), limit(1), twice / square)]


@working
def gear_addenda_for_contact(by, given):
    sine, cosine = by.sin(given.pressure_angle), by.cos(given.pressure_angle)
    pinion, wheel = (by(given.module * teeth / 2) for teeth in (given.pinion_teeth, given.wheel_teeth))
    approach, recess = (by(given.path_fraction * radius * sine) for radius in (pinion, wheel))

    def addendum(radius, path):
        return by(sqrt(by(by(by(path + by(radius * sine)) ** 2) + by(by(radius * cosine) ** 2)))) - radius

    return addendum(pinion, recess), addendum(wheel, approach), approach + recess, by(approach + recess) / cosine


@working
def simple_gear_pair(by, given):
    ratio = given.pinion_speed / given.wheel_speed
    teeth = round(by(by.pi * by(2 * given.nominal_centre_distance / (1 + ratio)) / given.circular_pitch))
    pinion, wheel = (by(each * by(given.circular_pitch / by.pi)) for each in (teeth, ratio * teeth))
    return teeth, ratio * teeth, pinion, (pinion + wheel) / 2


@working
def compound_gear_train(by, given):
    speed = given.input_speed
    for stage in ("first", "second", "third"):
        speed = by(speed * by(getattr(given, f"{stage}_driver_teeth") / getattr(given, f"{stage}_driven_teeth")))
    watts = 1000 * given.input_power
    return speed, watts / by.omega(given.input_speed), by(watts * given.efficiency / 100) / by.omega(speed)


@working
def reverted_gear_train(by, given):
    teeth = []
    for module in (given.first_stage_module, given.second_stage_module):
        total = 2 * given.centre_distance / module
        pinion = int(by(total / (1 + by(sqrt(given.speed_ratio)))) + 0.5)
        teeth += [pinion, total - pinion]
    return *teeth, by(teeth[1] / teeth[0]) * by(teeth[3] / teeth[2])


@working
def epicyclic_fixed_ring(by, given):
    planet, arm = (given.ring_teeth - given.sun_teeth) / 2, given.arm_speed
    return planet, arm + by(arm * by(given.ring_teeth / given.sun_teeth)), arm - by(arm * by(given.ring_teeth / planet))


@working
def epicyclic_reverted(by, given):
    first, arm = given.output_sun_teeth + given.second_planet_teeth - given.fixed_sun_teeth, given.arm_speed
    spin = by(arm * by(given.fixed_sun_teeth / first))
    return first, arm + spin, arm - by(spin * by(given.second_planet_teeth / given.output_sun_teeth))


@working
def epicyclic_holding_torque(by, given):
    sun, first, second = given.sun_teeth, given.first_planet_teeth, given.second_planet_teeth
    fixed, ring = sun + 2 * first, sun + first + second
    arm = by(given.input_speed / (1 + by(fixed / sun)))
    if by.textbook:
        output = by(arm - by(by(given.input_speed - arm) * by(sun * second / (first * ring))))
    else:
        output = by(arm - by(arm * by(by(fixed / first) * by(second / ring))))
    torque = by(given.input_torque * given.input_speed / output)
    return ring, arm, output, abs(torque), abs(torque - given.input_torque)


def marked(problem, seed, textbook):
    """`textbook` takes π as 3.14, 2.3 log for ln, and a book's other formula where there is one."""
    variant = slipmark.variant(problem, seed)
    given = SimpleNamespace(**{name: float(text.split()[0].rstrip("%°")) for name, text in variant.givens.items()})
    answers = WORKINGS[problem](Calculator(3, textbook=textbook), given)
    return slipmark.check(variant, {name: f"{each:.3g}" for name, each in zip(variant.key, answers, strict=True)})


@pytest.mark.parametrize("problem", WORKINGS)
def test_three_figure_working_gets_full_marks(problem):
    assert [marked(problem, seed, textbook).score for seed in (1, 2) for textbook in (False, True)] == [1] * 4


def test_khurmis_least_teeth_to_three_figures_is_the_key():
    by = Calculator(3, textbook=True)
    for seed in range(30):
        variant = slipmark.variant("gear-least-teeth", seed)
        given = SimpleNamespace(**{name: float(text.split()[0]) for name, text in variant.givens.items()})
        inverse, square = by(1 / given.gear_ratio), by(by.sin(given.pressure_angle) ** 2)
        root = by(sqrt(by(1 + by(inverse * (inverse + 2) * square))))
        wheel_teeth = 2 * given.addendum_coefficient / (root - 1)
        assert ceil(round(wheel_teeth / given.gear_ratio, 6)) == variant.key["least_teeth_with_wheel"].value
