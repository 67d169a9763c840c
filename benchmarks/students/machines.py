"""Dynamometers, screws and flywheels by hand. `by` is the calculator and `given` the worksheet."""

from types import SimpleNamespace as Givens

from benchmarks.students.calculator import Calculator, working

Answers = tuple[float, ...]


@working
def belt_dynamometer(by: Calculator, given: Givens) -> Answers:
    belt_speed = by(by.omega(given.speed) * by.radius(given.pulley_diameter) / 1000)
    lever = 2 * given.idler_arm / given.weight_arm
    tight = given.max_tension * 1000
    slack = by(tight / by.exp(given.friction_coefficient * by.pi))
    return by(by(by.kilo(given.power) / belt_speed) * lever), slack, by(by(tight - slack) * lever)


@working
def rope_dynamometer(by: Calculator, given: Givens) -> Answers:
    radius = by.radius(given.wheel_diameter + by.unless("rope-diameter-ignored", given.rope_diameter, 0))
    torque = by((given.dead_load - by.unless("spring-balance-ignored", given.spring_reading, 0)) * by.milli(radius))
    return torque, by(torque * by.omega(given.speed) / 1000)


def _thread_torques(
    by: Calculator, given: Givens, diameter: float, friction: float, collar_radius: float
) -> tuple[float, float, float]:
    """To raise and to lower, in N·m, and the work done on the load in a turn."""
    load, lead = by.kilo(given.load), given.pitch * by.unless("pitch-for-lead", given.starts, 1)
    slope = by(lead / (by.pi * diameter))
    collar = by.unless("collar-ignored", by(given.collar_friction * load * collar_radius / 1000), 0)
    efforts = [by(load * by((friction + way * slope) / (1 - way * friction * slope))) for way in (1, -1)]
    raising, lowering = (by(by(effort * diameter / 2000) + collar) for effort in efforts)
    return raising, lowering, load * lead / 1000


@working
def screw_with_collar(by: Calculator, given: Givens) -> Answers:
    collar = by.mean_radius(by.radius(given.collar_outer_diameter), by.radius(given.collar_inner_diameter))
    torques = _thread_torques(by, given, given.mean_diameter, given.thread_friction, collar)
    return tuple(by(torque / (given.lever_length / 1000)) for torque in torques[:2])


@working
def power_screw_torques(by: Calculator, given: Givens) -> Answers:
    friction = by(given.thread_friction / by.cos(given.flank_half_angle))
    diameter, collar = by(given.major_diameter - given.pitch / 2), by.radius(given.collar_mean_diameter)
    raising, lowering, work = _thread_torques(by, given, diameter, friction, collar)
    return raising, lowering, by(100 * work / (2 * by.pi * raising))


@working
def flywheel_load_cycle(by: Calculator, given: Givens) -> Answers:
    speed, excess = by.omega(given.mean_speed), (given.high_torque - given.low_torque) / 2
    swing = by(by(excess * 2 * by.pi) + by(excess * by.pi / 2))
    inertia = by.inertia(given.mass, by.given_radius(given.radius_of_gyration))
    return by(by.milli(by(given.low_torque + excess) * speed)), swing, by(swing / by(inertia * speed**2))
