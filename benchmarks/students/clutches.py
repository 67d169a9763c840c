"""Clutches and bearings by hand, in newtons and millimetres. `by` is the calculator and `given` the worksheet."""

import math
from types import SimpleNamespace as Givens

from benchmarks.students.calculator import Calculator, working

Answers = tuple[float, ...]


def _worn_force(by: Calculator, pressure: float, outer: float, inner: float) -> float:
    constant = by(pressure * by.unless("max-pressure-at-outer", inner, outer))
    return by(2 * by.pi * constant * (outer - inner))


def _faces(by: Calculator) -> float:
    return by.unless("one-face-only", 2, 1)


def _inner_radius(by: Calculator, given: Givens, torque: float) -> tuple[float, float]:
    """The inner radius for a torque in N·mm, and the axial force over its square."""
    load = by(2 * by.pi * given.max_pressure * (given.radius_ratio - 1))
    capacity = by(_faces(by) * given.friction_coefficient * load * (given.radius_ratio + 1) / 2)
    return by(math.cbrt(by(torque / capacity))), load


@working
def plate_clutch_pressures(by: Calculator, given: Givens) -> Answers:
    force, inner, outer = by.kilo(given.axial_force), *map(by.given_radius, (given.inner_radius, given.outer_radius))
    constant = by(force / (2 * by.pi * (outer - inner)))
    return by(constant / inner), by(constant / outer), by(force / by(by.pi * (outer**2 - inner**2)))


@working
def plate_clutch_power(by: Calculator, given: Givens) -> Answers:
    outer, inner = by.radius(given.outer_diameter), by.radius(given.inner_diameter)
    force = _worn_force(by, given.max_pressure, outer, inner)
    torque = by(by.milli(_faces(by) * given.friction_coefficient * force * by(outer / 2 + inner / 2)))
    return force, torque, by(torque * by.omega(given.speed) / 1000)


@working
def plate_clutch_sizing(by: Calculator, given: Givens) -> Answers:
    inner, load = _inner_radius(by, given, by(by.kilo(given.power) / by.omega(given.speed)) * 1000)
    return inner, by(given.radius_ratio * inner), by(load * inner**2)


@working
def plate_clutch_springs(by: Calculator, given: Givens) -> Answers:
    inner, load = _inner_radius(by, given, by.kilo(given.torque))
    force = by(load * inner**2)
    return inner, by(given.radius_ratio * inner), force, by(force / by(given.spring_count * given.spring_stiffness))


@working
def clutch_engagement(by: Calculator, given: Givens) -> Answers:
    radius = by.mean_radius(by.radius(given.outer_diameter), by.radius(given.inner_diameter))
    torque = by(_faces(by) * given.friction_coefficient * given.axial_force * by.milli(radius))
    motor = by.inertia(given.motor_mass, given.motor_gyration_radius)
    rotor = by.inertia(given.rotor_mass, given.rotor_gyration_radius)
    start = by.omega(given.speed)
    share = motor / by(motor + rotor)
    final = by(start * by.unless("energy-conserved-in-slip", share, math.sqrt(share)))
    lost = by.unless("half-dropped", 0.5, 1) * by(motor * rotor / (motor + rotor)) * start**2
    return torque, final, by(final / by(torque / rotor)), by(lost / 1000)


@working
def multi_plate_power(by: Calculator, given: Givens) -> Answers:
    outer, inner = by.given_radius(given.outer_radius), by.given_radius(given.inner_radius)
    force = _worn_force(by, given.max_pressure, outer, inner)
    pairs = given.plate_count - by.unless("surface-count", 1, 0)
    torque = by(pairs * given.friction_coefficient * force * by.milli(by.mean_radius(outer, inner)))
    return force, torque, by(torque * by.omega(given.speed) / 1000)


@working
def multi_plate_pressure(by: Calculator, given: Givens) -> Answers:
    outer, inner = by.radius(given.outer_diameter), by.radius(given.inner_diameter)
    torque = by(by.kilo(given.power) / by.omega(given.speed))
    pairs = given.driving_discs + given.driven_discs - by.unless("surface-count", 1, 0)
    force = by(torque / by(pairs * given.friction_coefficient * by.mean_radius(outer, inner) / 1000))
    return torque, force, by(force / by(2 * by.pi * by.unless("max-pressure-at-outer", inner, outer) * (outer - inner)))


@working
def multi_plate_wear(by: Calculator, given: Givens) -> Answers:
    outer, inner = by.radius(given.outer_diameter), by.radius(given.inner_diameter)
    speed, pairs = by.omega(given.speed), given.driving_discs + given.driven_discs - by.unless("surface-count", 1, 0)
    torque = by(by.kilo(given.power) / speed)
    new = by(torque / by(pairs * given.friction_coefficient * by.mean_radius(outer, inner, worn=False) / 1000))
    worn = by(new - by(by(2 * pairs * given.wear_per_surface) * given.spring_stiffness * given.spring_count))
    worn_torque = by(pairs * given.friction_coefficient * worn * by.mean_radius(outer, inner) / 1000)
    return new, worn, by(worn_torque * speed / 1000)


@working
def cone_clutch_engaging_force(by: Calculator, given: Givens) -> Answers:
    radius, torque = by.radius(given.mean_diameter), by(by.kilo(given.power) / by.omega(given.speed))
    normal = by(torque / (given.friction_coefficient * radius / 1000))
    sine, cosine = by.sin(given.semi_angle), by.cos(given.semi_angle)
    sine, cosine = (cosine, sine) if by.makes("sin-cos-swapped") else (sine, cosine)
    engaging = by(normal * by(sine + by(given.friction_coefficient * cosine)))
    return normal, engaging, by(normal / by(2 * by.pi * radius * given.normal_pressure))


@working
def cone_clutch_flywheel(by: Calculator, given: Givens) -> Answers:
    wedge = by.unless("cone-as-plate", by.sin(given.semi_angle), 1)
    torque = by(given.friction_coefficient * given.axial_force * by.milli(by.radius(given.mean_diameter)) / wedge)
    speed = by.omega(given.speed)
    time = by(speed / by(torque / by.inertia(given.flywheel_mass, given.gyration_radius)))
    slip = by(speed * time * by.unless("half-dropped", 0.5, 1))
    return torque, time, by(torque * slip)


@working
def centrifugal_clutch_springs(by: Calculator, given: Givens) -> Answers:
    gap = by.unless("clearance-ignored", given.clearance, 0)
    reach, spring = (given.shoe_radius + gap) / 1000, by(given.spring_preload + gap * given.spring_stiffness)
    contact = by(by(math.sqrt(by(spring / (given.shoe_mass * reach)))) * 60 / (2 * by.pi))
    speed = by.omega(given.speed)
    flung = by(given.shoe_mass * speed ** by.unless("square-dropped", 2, 1) * reach)
    force = by(flung - by.unless("spring-force-ignored", spring, 0))
    torque = by(given.shoe_count * by(given.friction_coefficient * force) * by.radius(given.rim_diameter) / 1000)
    return contact, force, torque, by(torque * speed / 1000)


@working
def collar_bearing(by: Calculator, given: Givens) -> Answers:
    radius = by.mean_radius(by.radius(given.outer_diameter), by.radius(given.inner_diameter))
    torque = by(given.friction_coefficient * by.kilo(given.load) * radius / 1000)
    return torque, by(torque * by.omega(given.speed) / 1000)
