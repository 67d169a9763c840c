"""Gyroscopic couples against the rate of change of angular momentum. x is forwards, y to the left and z up."""

from itertools import product
from math import cos, sin, tau

import numpy as np
import pytest

from tests.braking import each_seed, posed

FORWARDS, LEFT, UP = np.eye(3)


@each_seed
def test_a_ships_couples_are_the_rates_of_change_of_its_rotors_momentum(seed):
    given, keys = posed("ship-gyroscopic-couple", seed)
    momentum = given.rotor_mass * given.gyration_radius**2 * given.rotor_speed
    times = np.linspace(0, given.pitch_period, 2001)
    heading = given.ship_speed * times / given.turn_radius
    pitch = given.pitch_amplitude * np.sin(tau * times / given.pitch_period)
    couples = [abs(np.gradient(momentum * np.exp(1j * angle), times)).max() for angle in (heading, pitch)]
    acceleration = np.gradient(np.gradient(pitch, times), times).max()
    assert list(keys.values()) == pytest.approx([*couples, acceleration], rel=1e-4)


@each_seed
def test_a_motorcycle_leans_until_its_moments_balance(seed):
    given, keys = posed("motorcycle-heel-angle", seed)
    spin, turning = given.road_speed / given.wheel_radius, given.road_speed / given.turn_radius * UP
    momentum = 2 * given.wheel_inertia * spin + given.engine_inertia * given.gear_ratio * spin
    centrifugal = -given.total_mass * np.cross(turning, given.road_speed * FORWARDS)

    def moments(lean):
        centre = given.centre_of_mass_height * (cos(lean) * UP + sin(lean) * LEFT)
        axle = cos(lean) * LEFT - sin(lean) * UP
        weight = -given.total_mass * 9.81 * UP
        return [-np.cross(turning, momentum * axle)[0], np.cross(centre, centrifugal)[0], np.cross(centre, weight)[0]]

    assert [keys["upright_gyroscopic_couple"], keys["upright_centrifugal_couple"], 0] == pytest.approx(moments(0))
    assert sum(moments(keys["heel_angle"])) == pytest.approx(0, abs=1e-6)


SPINS = {"clockwise": FORWARDS, "anticlockwise": -FORWARDS}
TURNS = {"left": UP, "right": -UP}
PITCHES = {"falling": LEFT, "rising": -LEFT}


@pytest.mark.parametrize(("spin", "turn", "pitch"), list(product(SPINS, TURNS, PITCHES)))
def test_the_reactive_couple_moves_the_bow(spin, turn, pitch):
    _, keys = posed("gyroscopic-effect-on-ship", 1, spin=spin, turn=turn, pitch=pitch)
    steering, pitching = (np.cross(-np.cross(each, SPINS[spin]), FORWARDS) for each in (TURNS[turn], PITCHES[pitch]))
    assert keys == {
        "steering": "Raise the bow" if steering @ UP > 0 else "Lower the bow",
        "pitching": "Turn the bow to the left" if pitching @ LEFT > 0 else "Turn the bow to the right",
        "rolling": "Nothing",
    }
