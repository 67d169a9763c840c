"""Honest working by the textbooks' routes, with every written value rounded to three figures.

`by` writes a value down. The givens are the bare numbers on the worksheet, and the answers are in the order asked.
"""

from math import asin, atan, atan2, degrees, exp, sqrt
from types import SimpleNamespace

import pytest

import slipmark
from benchmarks.students.calculator import Calculator

GRAVITY = 9.81


def rpm(by, omega):
    return by(by(omega) * 30 / by.pi)


def watt_governor(by, given):
    height = by(given.arm_length * by.cos(given.arm_angle))
    first, second = (by(sqrt(by(895_000 / each))) for each in (height, height - given.ball_rise))
    return height, first, second, 100 * (second - first) / first


def porter_governor_range(by, given):
    speeds, depths = [], []
    for radius in (given.min_radius, given.max_radius):
        reach = radius - given.sleeve_pin_offset
        upper, lower = (by(sqrt(given.arm_length**2 - each**2)) for each in (radius, reach))
        tangents = by(by(reach / lower) / by(radius / upper))
        load = by(given.ball_mass + given.sleeve_mass / 2 * (1 + tangents))
        speeds.append(by(sqrt(by(load / given.ball_mass * 895_000 / upper))))
        depths.append(upper + lower)
    return *speeds, speeds[1] - speeds[0], depths[0] - depths[1]


def porter_governor_friction(by, given):
    low, high = (by(sqrt(given.arm_length**2 - each**2)) / 1000 for each in (given.min_radius, given.max_radius))
    weight, friction = by((given.ball_mass + given.sleeve_mass) * GRAVITY), given.sleeve_friction
    cases = ((weight, low), (weight, high), (weight - friction, low), (weight + friction, high))
    speeds = [rpm(by, sqrt(by(load / (given.ball_mass * height)))) for load, height in cases]
    return *speeds, speeds[3] - speeds[2]


def hartnell_governor_spring(by, given):
    leverage = given.ball_arm_length / given.sleeve_arm_length
    radius = by(given.min_radius + given.sleeve_lift * leverage)
    ends = ((given.min_speed, given.min_radius), (given.max_speed, radius))
    low, high = (by(2 * leverage * by(given.ball_mass * by.omega(speed) ** 2 * at / 1000)) for speed, at in ends)
    stiffness = by((high - low) / given.sleeve_lift)
    return radius, low, high, stiffness, low / stiffness


def crank(by, given):
    """The crank's speed, the ratio of rod to crank, and the piston's acceleration."""
    omega, ratio = by.omega(given.crank_speed), by(given.rod_length / given.crank_radius)
    factor = by(by.cos(given.crank_angle) + by(by.cos(2 * given.crank_angle) / ratio))
    return omega, ratio, by(omega**2 * given.crank_radius / 1000 * factor)


def slider_crank_motion(by, given):
    (omega, ratio, acceleration), angle = crank(by, given), given.crank_angle
    velocity = omega * given.crank_radius / 1000 * by(by.sin(angle) + by(by.sin(2 * angle) / (2 * ratio)))
    return velocity, acceleration, omega * abs(by.cos(angle)) / ratio, omega**2 * by.sin(angle) / ratio


def rod_forces(by, given, effort, ratio):
    lean = by(degrees(asin(by(by.sin(given.crank_angle) / ratio))))
    thrust = by(effort / by.cos(lean))
    tangential = by(thrust * by.sin(by(given.crank_angle + lean)))
    return effort, thrust, abs(effort * by.tan(lean)), tangential * given.crank_radius / 1000


def horizontal_engine_forces(by, given):
    _, ratio, acceleration = crank(by, given)
    inertia = by(given.reciprocating_mass * acceleration / 1000)
    gas = by(given.net_pressure * by(by.pi * given.bore**2 / 4) / 1000)
    return inertia, *rod_forces(by, given, by(gas - inertia), ratio)


def vertical_engine_forces(by, given):
    omega, ratio, acceleration = crank(by, given)
    inertia = by(given.reciprocating_mass * acceleration)
    load = by(given.net_pressure * by(by.pi * given.bore**2 / 4) / 1000) + by(given.reciprocating_mass * GRAVITY)
    return *rod_forces(by, given, by(load - inertia), ratio), rpm(by, sqrt(by(load) / by(inertia / omega**2)))


def rotating(by, given, masses):
    """Each mass's unbalance, angle and position."""
    numbers = vars(given)
    return [
        (
            by(numbers[f"mass_{mass}"] * numbers[f"radius_{mass}"] / 1000),
            numbers.get(f"angle_{mass}", 0),
            numbers.get(f"position_{mass}", 0) / 1000,
        )
        for mass in masses
    ]


def closing(by, vectors):
    """The size and the angle of the vector that closes a polygon."""
    x, y = (by(sum(by(size * part(angle)) for size, angle, *_ in vectors)) for part in (by.cos, by.sin))
    return by(sqrt(by(x**2) + by(y**2))), by(degrees(atan2(-y, -x)) % 360)


def single_plane_balance(by, given):
    unbalance, angle = closing(by, rotating(by, given, "abcd"))
    return unbalance, 1000 * unbalance / given.balance_radius, angle


def two_plane_balance(by, given):
    masses, x, radius = rotating(by, given, "abcd"), given.position_x / 1000, given.balance_radius / 1000
    couple, angle_y = closing(by, [(by(size * (at - x)), angle) for size, angle, at in masses])
    mass_y = by(couple / (radius * (given.position_y / 1000 - x)))
    force, angle_x = closing(by, [*masses, (by(mass_y * radius), angle_y)])
    return mass_y, angle_y, force / radius, angle_x


def complete_balance_planes(by, given):
    """The couples are resolved along the axes, and the two equations are solved together."""
    masses = rotating(by, given, "bcd")
    force, angle = closing(by, masses)
    (ax, ay), (cx, cy), (dx, dy) = (
        (by(size * by.cos(way)), by(size * by.sin(way))) for size, way, *_ in ((force, angle), *masses[1:])
    )
    scale = given.position_c / by(by(ax * dy) - by(ay * dx))
    return (
        1000 * force / given.radius_a,
        angle,
        scale * (by(cy * dx) - by(cx * dy)),
        scale * (by(cx * ay) - by(cy * ax)),
    )


def ship_gyroscopic_couple(by, given):
    momentum = by.inertia(given.rotor_mass, given.gyration_radius) * by.omega(given.rotor_speed) / 1000
    amplitude, frequency = by.radians(given.pitch_amplitude), by(2 * by.pi / given.pitch_period)
    precession = by(by(given.ship_speed / 3.6) / given.turn_radius)
    return momentum * precession, momentum * by(amplitude * frequency), amplitude * frequency**2


def motorcycle_heel_angle(by, given):
    speed, height = by(given.road_speed / 3.6), given.centre_of_mass_height / 1000
    inertia = by(2 * given.wheel_inertia + given.gear_ratio * given.engine_inertia)
    gyroscopic = by(inertia * by(1000 * speed / given.wheel_radius) * by(speed / given.turn_radius))
    centrifugal = by(by(given.total_mass * speed**2 / given.turn_radius) * height)
    tangent = by(by(gyroscopic + centrifugal) / by(given.total_mass * GRAVITY * height))
    return gyroscopic, centrifugal, degrees(atan(tangent))


def rigidity(by, given):
    return given.youngs_modulus * 1e9 * by(by.pi * (given.shaft_diameter / 1000) ** 4 / 64)


def shaft_natural_frequencies(by, given):
    diameter, first, second = (each / 1000 for each in (given.shaft_diameter, given.first_length, given.second_length))
    weight, span = by(given.flywheel_mass * GRAVITY), first + second
    stretch = by(by(weight * second / span) * first / (by(by.pi * diameter**2 / 4) * given.youngs_modulus * 1e9))
    sag = by(weight * first**3 * second**3 / (3 * rigidity(by, given) * span**3))
    twist = by(sum(by(given.shear_modulus * 1e9 * by(by.pi * diameter**4 / 32) / each) for each in (first, second)))
    inertia = by.inertia(given.flywheel_mass, given.gyration_radius)
    return 0.4985 / by(sqrt(stretch)), 0.4985 / by(sqrt(sag)), by(sqrt(twist / inertia)) / (2 * by.pi)


def dunkerley_three_loads(by, given):
    numbers, span = vars(given), given.span
    loads = [(numbers[f"{each}_load"], numbers[f"{each}_position"]) for each in ("first", "second", "third")]
    sags = [by(1000 * load * at**2 * (span - at) ** 2 / by(3 * rigidity(by, given) * span)) for load, at in loads]
    return *sags, 0.4985 / by(sqrt(by(sum(sags)) / 1000))


def damped_free_vibration(by, given):
    natural = by(sqrt(1000 * given.stiffness / given.mass))
    critical = by(2 * given.mass * natural)
    ratio = by(given.damping_coefficient / critical)
    root = by(sqrt(1 - by(ratio**2)))
    decrement = by(2 * by.pi * ratio / root)
    return critical, ratio, natural * root, decrement, exp(decrement)


def forced_vibration_isolation(by, given):
    ratio = by(given.forcing_angular_frequency / by(sqrt(1000 * given.stiffness / given.mass)))
    elastic, damping = by(1 - by(ratio**2)), by(2 * given.damping_ratio * ratio)
    root = by(sqrt(by(elastic**2) + by(damping**2)))
    share = by(by(sqrt(1 + by(damping**2))) / root)
    static = by(given.force_amplitude / given.stiffness)
    return static / root, degrees(atan2(damping, elastic)), share, share * given.force_amplitude


def shaft_whirling_range(by, given):
    bending, weight = rigidity(by, given), by(given.disc_mass * GRAVITY)
    sag = by(weight * given.span**3 / (192 * bending))
    critical = by(60 * by(0.4985 / by(sqrt(sag))))
    moment = by(2 * given.allowable_stress * bending / (given.youngs_modulus * given.shaft_diameter))
    limit = by(1000 * sag * by(8 * moment / given.span) / weight)
    share = by(given.eccentricity / limit)
    return critical, limit, critical / by(sqrt(1 + share)), critical / by(sqrt(1 - share))


WORKINGS = (
    watt_governor, porter_governor_range, porter_governor_friction, hartnell_governor_spring, slider_crank_motion,
    horizontal_engine_forces, vertical_engine_forces, single_plane_balance, two_plane_balance, complete_balance_planes,
    ship_gyroscopic_couple, motorcycle_heel_angle, shaft_natural_frequencies, dunkerley_three_loads,
    damped_free_vibration, forced_vibration_isolation, shaft_whirling_range,
)  # fmt: skip


def marked(working, seed, *, textbook):
    variant = slipmark.variant(working.__name__.replace("_", "-"), seed=seed)
    given = SimpleNamespace(**{name: float(text.split()[0]) for name, text in variant.givens.items()})
    answers = working(Calculator(3, textbook=textbook), given)
    return slipmark.check(variant, {name: f"{each:.3g}" for name, each in zip(variant.key, answers, strict=True)})


@pytest.mark.parametrize("working", WORKINGS)
def test_three_figure_working_gets_full_marks(working):
    assert [marked(working, seed, textbook=seed % 2 == 1).score for seed in range(4)] == [1] * 4
