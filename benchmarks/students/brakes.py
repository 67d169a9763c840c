"""Brakes by hand. `by` is the calculator and `given` the worksheet."""

from types import SimpleNamespace as Givens

from benchmarks.students.calculator import Calculator, working

Answers = tuple[float, ...]


def _ratio(by: Calculator, given: Givens) -> float:
    return by.exp(given.friction_coefficient * by.radians(given.wrap_angle))


def _difference(by: Calculator, tight: float, slack: float) -> float:
    return by(by.unless("tension-sum", tight - slack, tight + slack))


@working
def simple_band_brake(by: Calculator, given: Givens) -> Answers:
    ratio, pull = _ratio(by, given), by(given.braking_torque / by.milli(by.radius(given.drum_diameter)))
    slack = by(pull / _difference(by, ratio, 1))
    tight = by(ratio * slack)
    forces = [by(tension * given.band_arm / given.force_arm) for tension in (slack, tight)]
    return ratio, tight, slack, *(forces[::-1] if by.makes("tight-slack-swapped") else forces)


@working
def differential_band_hoist(by: Calculator, given: Givens) -> Answers:
    ratio, moment = _ratio(by, given), by(given.lever_force * given.force_arm)
    slacks = (
        by(moment / by(given.long_arm - by(ratio * given.short_arm))),
        by(moment / by(by(ratio * given.long_arm) - given.short_arm)),
    )
    pulls = [_difference(by, by(ratio * slack), slack) for slack in slacks]
    return ratio, *(by(by.milli(pull * given.drum_diameter / given.barrel_diameter)) for pull in pulls)


@working
def differential_band_force(by: Calculator, given: Givens) -> Answers:
    radius, ratio = by.given_radius(given.drum_radius), _ratio(by, given)
    tight = by(by.milli(given.max_pressure) * given.band_width * radius)
    slack = by(tight / ratio)
    torque = by(_difference(by, tight, slack) * radius / 1000)
    force = by(by(by(slack * given.slack_arm) - by(tight * given.tight_arm)) / given.force_arm)
    return tight, slack, torque, force, by(given.slack_arm / ratio)


@working
def band_and_block_brake(by: Calculator, given: Givens) -> Answers:
    grip = by(given.friction_coefficient * by.tan(given.block_angle / by.unless("block-angle-not-halved", 2, 1)))
    ratio = by(by(by(1 + grip) / by(1 - grip)) ** given.block_count)
    slack = by(given.lever_force * given.force_arm / by(given.slack_arm - by(ratio * given.tight_arm)))
    torque = by(_difference(by, by(ratio * slack), slack) * by.milli(by.radius(given.drum_diameter)))
    slowing = by(torque / by.inertia(given.rotor_mass, given.gyration_radius))
    return ratio, torque, slowing, by(by.omega(given.speed) / slowing)


@working
def wide_block_brake(by: Calculator, given: Givens) -> Answers:
    whole, plain = given.contact_angle, given.friction_coefficient
    wide = by(4 * plain * by.sin(whole / 2) / by(by.radians(whole) + by.sin(whole)))
    friction = by.unless("equivalent-friction-skipped", wide, plain)
    helping = by.unless("friction-moment-sign", 1, -1) * given.friction_arm
    arms = [by(by(given.normal_arm / friction) - way * helping) for way in (1, -1)]
    forces = [by(given.lever_force * given.force_arm / arm) for arm in arms]
    return friction, *(by(force * by.milli(by.given_radius(given.drum_radius))) for force in forces)


@working
def internal_shoe_force(by: Calculator, given: Givens) -> Answers:
    start, end, pin = given.lining_start_angle, given.lining_end_angle, given.pin_distance / 1000
    radius = by.given_radius(given.drum_radius) / 1000
    cosines = by(by.cos(start) - by.cos(end))
    load = by(given.braking_torque / (given.friction_coefficient * radius * cosines))
    normal = by(load * pin / 2 * by(by.radians(end - start) + by((by.sin(2 * start) - by.sin(2 * end)) / 2)))
    arm = by(by(radius * cosines) + by(pin / 4 * by(by.cos(2 * end) - by.cos(2 * start))))
    friction = by(given.friction_coefficient * load * arm)
    helping = by.unless("friction-moment-sign", friction, -friction)
    return normal, friction, *(by((normal - way * helping) / by.milli(given.force_arm)) for way in (1, -1))


@working
def vehicle_brake_heat(by: Calculator, given: Givens) -> Answers:
    speed = by(by.unless("unit-prefix", given.speed / 3.6, given.speed))
    distance = by(speed / 2 * given.stopping_time)
    kinetic = by(by.unless("half-dropped", 0.5, 1) * given.vehicle_mass * speed ** by.unless("square-dropped", 2, 1))
    energy = by(kinetic * (1 + given.rotating_energy_fraction) / given.brake_count)
    torque = by(energy / by(distance / by.given_radius(given.wheel_radius)))
    return distance, energy, torque, by(energy / by(given.drum_mass * given.specific_heat))
