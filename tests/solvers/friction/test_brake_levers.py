"""Each lever is solved again as a rigid body, with its forces as vectors."""

from math import tau

import numpy as np
import pytest

from tests.braking import by_row, each_seed, every_part, moment, posed, strips
from tests.rubbing import named


@pytest.mark.parametrize(("rotation", "turning"), [("clockwise", -1), ("anticlockwise", 1)])
def test_a_band_is_followed_piece_by_piece_from_the_lever_to_the_anchor(rotation, turning):
    given, key = by_row("band-brake-rotation", "rotation")[rotation]
    at_lever = tension = given.lever_force * given.force_arm / given.band_arm
    angles, step = strips(0, given.wrap_angle)
    friction = 0
    # The band runs anticlockwise from the lever's end. Friction that acts that way leaves less for the next piece.
    for _ in angles:
        drag = given.friction_coefficient * tension * step / (1 + turning * given.friction_coefficient * step / 2)
        tension, friction = tension - turning * drag, friction + drag
    assert key == every_part(
        tight_end="The anchored end" if tension > at_lever else "The end on the lever",
        lever_tension=at_lever,
        anchor_tension=tension,
        braking_torque=friction * given.drum_diameter / 2,
    )


@each_seed
def test_a_door_stop_balances_on_its_hinge(seed):
    given, key = posed("door-stop-hinge", seed)
    pad, push, expected = complex(given.normal_arm, -given.friction_arm), -1j * given.lever_force, {}
    for case, motion in (("leading", 1), ("trailing", -1)):
        floor = 1j - motion * given.friction_coefficient
        normal = -moment(given.force_arm, push) / moment(pad, floor)
        hinge = -push - normal * floor
        expected[f"normal_force_{case}"] = normal
        expected |= {f"hinge_horizontal_{case}": hinge.real, f"hinge_vertical_{case}": hinge.imag}
    assert key == every_part(**expected)


@each_seed
def test_a_prony_brake_absorbs_the_work_that_would_lift_its_weights_round_a_turn(seed):
    given, key = posed("prony-hung-weight", seed)
    weights = np.array([9.81 * given.hung_mass, given.brake_weight])
    work = weights @ (tau * np.array([given.arm_length, given.brake_weight_arm]))
    assert key == every_part(
        torque=work / tau, brake_power=work * given.speed / tau, friction_force=work / (np.pi * given.pulley_diameter)
    )


@pytest.mark.parametrize(
    ("problem", "part", "wrong", "mistake"),
    [
        (
            "band-brake-rotation",
            "anchor_tension",
            lambda g, k: k.lever_tension**2 / k.anchor_tension,
            "tight-slack-swapped",
        ),
        ("door-stop-hinge", "normal_force_leading", lambda g, k: k.normal_force_trailing, "friction-moment-sign"),
        ("prony-hung-weight", "torque", lambda g, k: 9.81 * g.hung_mass * g.arm_length, "arm-weight-ignored"),
    ],
)
def test_a_usual_mistake_is_named(problem, part, wrong, mistake):
    assert mistake in named(problem, part, wrong)
