from math import pi
from types import SimpleNamespace

import numpy as np
import pytest

from tests.braking import each_seed, every_part, posed, strips
from tests.rubbing import face, named, uniform, worn


def pad(given, pressure):
    """A sector centred on the x axis, summed wedge by wedge. Each wedge carries its share of a whole ring's load."""
    ring = face(given.inner_radius, given.outer_radius, pressure)
    angles, step = strips(-given.pad_angle / 2, given.pad_angle / 2)
    shares = np.full_like(angles, step / (2 * pi))
    force, first_moment = (ring.normal * shares).sum(), ring.torque * shares
    return SimpleNamespace(
        force=force,
        torque=given.friction_coefficient * first_moment.sum(),
        friction_radius=first_moment.sum() / force,
        centre=(first_moment * np.cos(angles)).sum() / force,
    )


def piston_area(given):
    return face(0, given.cylinder_diameter / 2, uniform()).axial


@each_seed
def test_worn_pads_share_the_torque(seed):
    given, keys = posed("caliper-brake", seed)
    peak = given.total_torque / given.pad_count / pad(given, worn(1, given.inner_radius)).torque
    one = pad(given, worn(peak, given.inner_radius))
    assert keys == every_part(
        effective_radius=one.friction_radius,
        pad_force=one.force,
        max_pressure=peak,
        force_location_radius=one.centre,
        hydraulic_pressure=one.force / piston_area(given),
    )


@each_seed
def test_new_pads_spread_the_pistons_force_evenly(seed):
    given, keys = posed("caliper-new-pads", seed)
    pressure = given.hydraulic_pressure * piston_area(given) / pad(given, uniform()).force
    one = pad(given, uniform(pressure))
    assert keys == every_part(
        pad_force=one.force,
        pressure=pressure,
        effective_radius=one.friction_radius,
        total_torque=2 * one.torque,
        force_location_radius=one.centre,
    )


def over_a_whole_ring(given, key):
    return key.pad_force / (pi * (given.outer_radius**2 - given.inner_radius**2))


def at_the_outer_edge(given, key):
    return key.max_pressure * given.inner_radius / given.outer_radius


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("pressure-for-wear", "brake", "effective_radius", lambda given, key: pad(given, uniform()).friction_radius),
        ("wear-for-pressure", "new-pads", "effective_radius", lambda given, key: pad(given, worn()).friction_radius),
        ("max-pressure-at-outer", "brake", "max_pressure", at_the_outer_edge),
        ("one-face-only", "brake", "pad_force", lambda given, key: key.pad_force * given.pad_count),
        ("one-face-only", "new-pads", "total_torque", lambda given, key: key.total_torque / 2),
        ("pad-as-whole-ring", "new-pads", "pressure", over_a_whole_ring),
        ("force-at-friction-radius", "new-pads", "force_location_radius", lambda given, key: key.effective_radius),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(f"caliper-{problem}", part, wrong)
