from cmath import rect
from math import pi

import numpy as np
import pytest

from tests.braking import ANTICLOCKWISE, CLOCKWISE, STRIPS, by_row, each_seed, every_part, lining, moment, posed
from tests.rubbing import close, named


def across_a_piece(angle, friction, turning=CLOCKWISE):
    """The left tension that balances a right one of 1, and the normal force, for a piece on top of the drum."""
    left, drum = -rect(1, angle / 2), 1j - turning * friction
    right = rect(1, -angle / 2)
    return np.linalg.solve([[left.real, drum.real], [left.imag, drum.imag]], [-right.real, -right.imag])


def ratio(given):
    return across_a_piece(given.wrap_angle / STRIPS, given.friction_coefficient)[0] ** STRIPS


def pressure_under(tension, width, radius):
    return tension * across_a_piece(1e-6, 0)[1] / (width * radius * 1e-6)


def torque(given, slack, radius):
    """Friction's torque, summed strip by strip. The band's width cancels."""

    def pressure(at):
        return pressure_under(slack * ratio(given) ** (at / given.wrap_angle), 1, radius)

    return lining(radius, 1, 0, given.wrap_angle, pressure, given.friction_coefficient, CLOCKWISE).torque


def hand_force(given, *ends):
    """The downward push on a level lever whose ends, as (place, tension), pull up. The hand is right of the fulcrum."""
    return -sum(moment(place, 1j * tension) for place, tension in ends) / moment(given.force_arm, -1j)


def slack_tension(given, tension_ratio, tight_at, slack_at):
    return given.lever_force / hand_force(given, (tight_at, tension_ratio), (slack_at, 1))


@each_seed
def test_a_simple_band_gives_its_torque_either_way(seed):
    given, keys = posed("simple-band-brake", seed)
    slack = given.braking_torque / torque(given, 1, given.drum_diameter / 2)
    tight = slack * ratio(given)
    assert keys == every_part(
        tension_ratio=ratio(given),
        tight_tension=tight,
        slack_tension=slack,
        force_slack_on_lever=hand_force(given, (0, tight), (given.band_arm, slack)),
        force_tight_on_lever=hand_force(given, (0, slack), (given.band_arm, tight)),
    )


@each_seed
def test_a_band_pulled_directly(seed):
    given, keys = posed("band-brake-pressure", seed)
    tight = given.slack_tension * ratio(given)
    assert keys == every_part(
        tight_tension=tight,
        braking_torque=torque(given, given.slack_tension, given.drum_radius),
        max_pressure=pressure_under(tight, given.band_width, given.drum_radius),
    )


@each_seed
def test_a_thick_band_pulls_at_the_middle_of_its_thickness(seed):
    given, keys = posed("thick-band-brake", seed)
    slack = slack_tension(given, ratio(given), 0, given.band_arm)
    tight, middle = slack * ratio(given), given.drum_diameter / 2 + given.band_thickness / 2
    assert keys == every_part(
        effective_radius=middle,
        tight_tension=tight,
        braking_torque=torque(given, slack, middle),
        band_width=tight / given.band_thickness / given.allowable_stress,
    )


@each_seed
def test_both_ends_of_a_two_way_band_resist_the_hand(seed):
    given, keys = posed("two-way-band-brake", seed)
    slack = slack_tension(given, ratio(given), given.band_end_arm, given.band_end_arm)
    braking = torque(given, slack, given.drum_diameter / 2)
    assert keys == every_part(slack_tension=slack, tight_tension=slack * ratio(given), braking_torque=braking)


@each_seed
def test_a_differential_band_at_its_pressure_limit(seed):
    given, keys = posed("differential-band-force", seed)
    tight = given.max_pressure / pressure_under(1, given.band_width, given.drum_radius)
    slack = tight / ratio(given)
    locking = keys.pop("self_locking_tight_arm")
    assert hand_force(given, (locking, tight)) == close(hand_force(given, (given.slack_arm, slack)))
    assert keys == every_part(
        tight_tension=tight,
        slack_tension=slack,
        braking_torque=torque(given, slack, given.drum_radius),
        lever_force=hand_force(given, (-given.tight_arm, tight), (given.slack_arm, slack)),
    )


@each_seed
def test_a_hoist_holds_its_load_either_way(seed):
    given, keys = posed("differential-band-hoist", seed)

    def load(tight_at, slack_at):
        slack = slack_tension(given, ratio(given), tight_at, slack_at)
        return torque(given, slack, given.drum_diameter / 2) / (given.barrel_diameter / 2)

    assert keys == every_part(
        tension_ratio=ratio(given),
        load_tight_on_short_arm=load(-given.short_arm, given.long_arm),
        load_tight_on_long_arm=load(given.long_arm, -given.short_arm),
    )


@each_seed
def test_a_band_of_blocks_stops_its_rotor(seed):
    given, keys = posed("band-and-block-brake", seed)
    blocks = across_a_piece(given.block_angle, given.friction_coefficient)[0] ** given.block_count
    slack, radius = slack_tension(given, blocks, -given.tight_arm, given.slack_arm), given.drum_diameter / 2
    braking = moment(-radius, -1j * slack * blocks) + moment(radius, -1j * slack)
    momentum = given.rotor_mass * given.gyration_radius**2 * given.speed
    time = momentum / braking
    assert keys == every_part(
        tension_ratio=blocks, braking_torque=braking, deceleration=given.speed / time, stopping_time=time
    )


@pytest.mark.parametrize(("rotation", "turning"), [("clockwise", CLOCKWISE), ("anticlockwise", ANTICLOCKWISE)])
def test_the_tight_end_is_the_one_that_balances_the_drag(rotation, turning):
    end = "left" if across_a_piece(pi / STRIPS, 0.3, turning)[0] > 1 else "right"
    assert by_row("band-tight-end", "rotation")[rotation][1] == {
        "tight_end": f"The {end} end",
        "peak_pressure": f"Where it leaves the drum on the {end}",
        "larger_drum": "It stays the same",
    }


def with_the_ends_swapped(given, key):
    return (key.tight_tension * given.slack_arm - key.slack_tension * given.tight_arm) / given.force_arm


def with_both_ends_resisting(given, key):
    return (key.tight_tension * given.tight_arm + key.slack_tension * given.slack_arm) / given.force_arm


def with_one_end_helping(given, key):
    return given.lever_force * given.force_arm / given.band_end_arm / (ratio(given) - 1)


def with_the_tensions_added(given, key):
    return (key.tight_tension + given.slack_tension) * given.drum_radius


def at_the_slack_end(given, key):
    return given.slack_tension / given.band_width / given.drum_radius


def hung_from_the_drum(given, key):
    return key.load_tight_on_long_arm * given.barrel_radius / given.drum_radius


def with_the_whole_block_angle(given, key):
    drag = given.friction_coefficient * np.tan(given.block_angle)
    return ((1 + drag) / (1 - drag)) ** given.block_count


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("tight-slack-swapped", "differential-band-force", "lever_force", with_the_ends_swapped),
        ("tight-slack-swapped", "band-brake-pressure", "max_pressure", at_the_slack_end),
        ("tension-sum", "band-brake-pressure", "braking_torque", with_the_tensions_added),
        ("band-moment-sign", "differential-band-force", "lever_force", with_both_ends_resisting),
        ("band-moment-sign", "two-way-band-brake", "slack_tension", with_one_end_helping),
        ("load-on-brake-drum", "differential-band-hoist", "load_tight_on_long_arm", hung_from_the_drum),
        ("band-thickness-ignored", "thick-band-brake", "effective_radius", lambda given, key: given.drum_radius),
        ("block-angle-not-halved", "band-and-block-brake", "tension_ratio", with_the_whole_block_angle),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(problem, part, wrong)
