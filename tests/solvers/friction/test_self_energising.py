from cmath import phase, rect
from math import pi

import numpy as np

from tests.braking import ANTICLOCKWISE, CLOCKWISE, each_seed, every_part, lining, moment, posed
from tests.rubbing import named


def shoe_under_its_force(given, pin, turning):
    """The greatest pressure and the torque of a shoe whose lining runs anticlockwise from its pin."""
    start, end = phase(pin) + given.lining_start_angle, phase(pin) + given.lining_end_angle
    unit = lining(
        given.drum_radius,
        given.face_width,
        start,
        end,
        lambda angles: np.sin(angles - phase(pin)),
        given.friction_coefficient,
        turning,
        inside=True,
    )
    pressure = given.actuating_force * given.force_arm / moment(unit.points - pin, unit.normal + unit.drag)
    return pressure, pressure * unit.torque


@each_seed
def test_two_leading_shoes_are_summed_strip_by_strip(seed):
    given, key = posed("twin-leading-shoes", seed)
    pins = [rect(given.pin_distance, angle) for angle in (-pi / 2, pi / 2)]
    forward, reverse = ([shoe_under_its_force(given, pin, way) for pin in pins] for way in (CLOCKWISE, ANTICLOCKWISE))
    assert key == every_part(
        leading_pressure=max(pressure for pressure, _ in forward),
        forward_torque=sum(torque for _, torque in forward),
        reverse_torque=sum(torque for _, torque in reverse),
    )


@each_seed
def test_a_self_energising_drum_fades_more_than_a_disc(seed):
    given, key = posed("disc-against-drum", seed)

    def drum_torque(friction):
        # The shoe touches the right of a clockwise drum. Its pin is the origin.
        drum_force = -1 - 1j * friction
        normal = -moment(1j * given.force_arm, given.actuating_force) / moment(
            complex(given.friction_arm, given.normal_arm), drum_force
        )
        return abs(moment(given.drum_radius, normal * drum_force))

    cold, hot = drum_torque(given.cold_friction), drum_torque(given.hot_friction)
    assert key == every_part(
        cold_drum_torque=cold,
        pad_force=cold / 2 / abs(moment(1j * given.effective_radius, given.cold_friction)),
        disc_loss=(given.cold_friction - given.hot_friction) / given.cold_friction,
        hot_drum_torque=hot,
        drum_loss=(cold - hot) / cold,
    )
    assert key["drum_loss"] > key["disc_loss"]


def test_the_usual_mistakes_are_named():
    def one_of_each(_, key):
        return (key.forward_torque + key.reverse_torque) / 2

    def like_a_disc(given, key):
        return key.cold_drum_torque * given.hot_friction / given.cold_friction

    assert "one-leading-one-trailing" in named("twin-leading-shoes", "forward_torque", one_of_each)
    assert "normal-force-held" in named("disc-against-drum", "hot_drum_torque", like_a_disc)
