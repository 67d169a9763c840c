from cmath import rect
from math import cos, pi, radians, sin
from types import SimpleNamespace

import numpy as np
import pytest

from tests.braking import ANTICLOCKWISE, CLOCKWISE, by_row, each_seed, every_part, lining, moment, posed
from tests.rubbing import named


def shoe(given, turning, peak, *, inside):
    """The right-hand shoe, with its pin below and a horizontal force above that balances it about the pin."""
    pin_line = -pi / 2 + getattr(given, "force_angle", 0)
    pin = rect(given.pin_distance, pin_line)
    sines = np.sin(np.linspace(given.lining_start_angle, given.lining_end_angle, 20001))
    face = lining(
        given.drum_radius,
        getattr(given, "face_width", 1),
        pin_line + given.lining_start_angle,
        pin_line + given.lining_end_angle,
        lambda at: peak * np.sin(at - pin_line) / sines.max(),
        given.friction_coefficient,
        turning,
        inside=inside,
    )
    normal, friction = moment(face.points - pin, face.normal), moment(face.points - pin, face.drag)
    applying = 1 if inside else -1
    force = -(normal + friction) / moment(1j * given.force_arm, applying)
    return SimpleNamespace(
        pressure=peak,
        force=force,
        torque=face.torque,
        normal_moment=abs(normal),
        friction_moment=abs(friction),
        lining_force=(face.normal + face.drag).sum(),
        reaction=abs((face.normal + face.drag).sum() + force * applying),
    )


def shoes_under(force, given, *, inside):
    """Both shoes under one force, the harder pressed first. The left one mirrors the right with the drum reversed."""
    shoes = [
        shoe(given, turning, force / shoe(given, turning, 1, inside=inside).force, inside=inside)
        for turning in (CLOCKWISE, ANTICLOCKWISE)
    ]
    return sorted(shoes, key=lambda each: -each.pressure)


def shoes_at(peak, given, *, inside):
    return shoes_under(peak / shoes_under(1, given, inside=inside)[0].pressure, given, inside=inside)


def shared_parts(leading, trailing):
    return {
        "trailing_pressure": trailing.pressure,
        "leading_torque": leading.torque,
        "trailing_torque": trailing.torque,
        "total_torque": leading.torque + trailing.torque,
        "leading_pin_reaction": leading.reaction,
        "trailing_pin_reaction": trailing.reaction,
    }


def moments(one):
    return {"normal_moment": one.normal_moment, "friction_moment": one.friction_moment}


@each_seed
def test_a_drum_brake_at_its_greatest_pressure(seed):
    given, keys = posed("drum-brake-capacity", seed)
    leading, trailing = shoes_at(given.max_pressure, given, inside=True)
    assert keys == every_part(actuating_force=leading.force, **moments(leading), **shared_parts(leading, trailing))


@each_seed
def test_a_drum_brake_under_a_given_force(seed):
    given, keys = posed("drum-brake-pressures", seed)
    leading, trailing = shoes_under(given.actuating_force, given, inside=True)
    assert keys == every_part(leading_pressure=leading.pressure, **shared_parts(leading, trailing))


@each_seed
def test_one_shoe_gives_its_torque_either_way(seed):
    given, keys = posed("internal-shoe-force", seed)
    peak = given.braking_torque / shoe(given, CLOCKWISE, 1, inside=True).torque
    shoes = [shoe(given, turning, peak, inside=True) for turning in (CLOCKWISE, ANTICLOCKWISE)]
    least, most = sorted(each.force for each in shoes)
    assert keys == every_part(leading_force=least, trailing_force=most, **moments(shoes[0]))


@pytest.mark.parametrize(("seed", "start", "end"), [(1, 10, 60), (2, 25, 74), (1, 20, 130), (2, 100, 150)])
def test_a_lining_is_pressed_hardest_where_the_sine_is_greatest(seed, start, end):
    given, keys = posed("short-lining-shoe", seed, lining_start_angle=f"{start} deg", lining_end_angle=f"{end} deg")
    leading, _ = shoes_at(given.max_pressure, given, inside=True)
    peak = max((radians(degrees) for degrees in range(start, end + 1)), key=sin)
    assert keys == every_part(
        peak_angle=peak, leading_torque=leading.torque, actuating_force=leading.force, **moments(leading)
    )


@pytest.mark.parametrize(("seed", "speed"), [(1, "100 rpm"), (2, "420 rpm")])
def test_external_shoes_work_at_the_stricter_limit(seed, speed):
    given, keys = posed("external-drum-brake", seed, speed=speed)
    peak = min(given.pressure_limit, given.pv_limit / (given.speed * given.drum_radius))
    assert (peak == given.pressure_limit) == (speed == "100 rpm")
    helped, opposed = shoes_at(peak, given, inside=False)
    torque = helped.torque + opposed.torque
    assert keys == every_part(
        energising_pressure=peak,
        spring_force=helped.force,
        deenergising_pressure=opposed.pressure,
        total_torque=torque,
        power=torque * given.speed,
    )


@each_seed
def test_the_pins_of_external_shoes_balance_them(seed):
    given, keys = posed("external-shoe-reactions", seed)
    helped, opposed = shoes_at(given.max_pressure, given, inside=False)
    assert keys == every_part(
        spring_force=helped.force,
        energising_pin_reaction=helped.reaction,
        deenergising_pressure=opposed.pressure,
        deenergising_pin_reaction=opposed.reaction,
    )


@pytest.mark.parametrize(("rotation", "turning"), [("clockwise", CLOCKWISE), ("anticlockwise", ANTICLOCKWISE)])
def test_the_shoe_that_leads_needs_less_force_for_its_pressure(rotation, turning):
    brake, _ = posed("drum-brake-capacity", 1)
    forces = {
        "The right shoe": shoe(brake, turning, 1, inside=True).force,
        "The left shoe": shoe(brake, -turning, 1, inside=True).force,
    }
    _, keys = by_row("leading-shoe", "rotation")[rotation]
    leader = min(forces, key=forces.get)
    assert keys == {"leader": leader, "wear": "That of the leading shoe", "reversed": "It stays the same"}


def with_both_moments_opposing(given, key):
    return (key.normal_moment + key.friction_moment) / given.force_arm


def with_the_peak_at_a_right_angle(given, key):
    force = given.friction_coefficient * given.max_pressure * given.face_width * given.drum_radius
    return force * given.drum_radius * (cos(given.lining_start_angle) - cos(given.lining_end_angle))


def with_the_peak_at_the_far_end(given, key):
    return with_the_peak_at_a_right_angle(given, key) / sin(given.lining_end_angle)


def without_the_spring(given, key):
    return abs(shoes_at(given.max_pressure, given, inside=False)[0].lining_force)


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("friction-moment-sign", "short-lining-shoe", "actuating_force", with_both_moments_opposing),
        ("peak-pressure-misplaced", "short-lining-shoe", "leading_torque", with_the_peak_at_a_right_angle),
        ("peak-pressure-misplaced", "drum-brake-capacity", "leading_torque", with_the_peak_at_the_far_end),
        ("shoes-taken-as-equal", "drum-brake-capacity", "total_torque", lambda given, key: 2 * key.leading_torque),
        ("actuating-force-ignored", "external-shoe-reactions", "energising_pin_reaction", without_the_spring),
        ("pv-limit-ignored", "external-drum-brake", "energising_pressure", lambda given, key: given.pressure_limit),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(problem, part, wrong)
