import numpy as np
import pytest

from tests.braking import ANTICLOCKWISE, CLOCKWISE, by_row, each_seed, every_part, lining, moment, posed
from tests.rubbing import named

LEFT, RIGHT, UP, DOWN = -1, 1, 1j, -1j
TOP_OF_DRUM_MOVES = {CLOCKWISE: RIGHT, ANTICLOCKWISE: LEFT}


def hand_force(contact, hand, friction, drag):
    """The downward force that holds a unit normal force under a block. Places are measured from the fulcrum."""
    return -moment(contact, UP + friction * drag) / moment(hand, DOWN)


def both_ways(given, friction):
    """The normal forces that the lever's force gives: first with friction helping, then with it opposing."""
    contact = complex(given.normal_arm, given.friction_arm)
    forces = [given.lever_force / hand_force(contact, given.force_arm, friction, drag) for drag in (LEFT, RIGHT)]
    return sorted(forces, reverse=True)


def least_force(contact, hand, friction):
    return min(hand_force(contact, hand, friction, drag) for drag in (LEFT, RIGHT))


def vanishes_at(force):
    """Where a force that falls linearly with its argument reaches zero."""
    return force(1) / (force(1) - force(2)) + 1


def normal_for_torque(given):
    return given.braking_torque / moment(UP * given.drum_diameter / 2, LEFT * given.friction_coefficient)


def worn_block(given, radius=1.0, width=1.0, peak=1.0):
    """A block centred on the x axis, worn so that the pressure falls as the cosine of the angle from there."""
    half = given.contact_angle / 2
    return lining(radius, width, -half, half, lambda at: peak * np.cos(at), given.friction_coefficient, ANTICLOCKWISE)


def equivalent_friction(given):
    block = worn_block(given)
    return block.torque / abs(block.normal.sum())


def forces_by_turning(given, contact):
    normal = normal_for_torque(given)
    forces = {
        turning: normal * hand_force(contact, given.force_arm, given.friction_coefficient, drag)
        for turning, drag in TOP_OF_DRUM_MOVES.items()
    }
    return {"normal_force": normal, "force_clockwise": forces[CLOCKWISE], "force_anticlockwise": forces[ANTICLOCKWISE]}


@each_seed
def test_a_self_energising_block_balances_its_lever(seed):
    given, keys = posed("block-brake", seed)
    normal, _ = both_ways(given, given.friction_coefficient)
    torque = moment(UP * given.drum_radius, LEFT * given.friction_coefficient * normal)
    assert keys == every_part(normal_force=normal, braking_torque=torque)


@each_seed
def test_friction_through_the_fulcrum_needs_the_same_force_either_way(seed):
    given, keys = posed("block-line-through-fulcrum", seed)
    normal, clockwise, anticlockwise = forces_by_turning(given, given.normal_arm).values()
    assert clockwise == anticlockwise
    assert keys == every_part(normal_force=normal, lever_force=clockwise, reversed="It is the same")


@pytest.mark.parametrize(("seed", "rubber", "locks"), [(1, 0.5, "no"), (2, 1.1, "yes")])
def test_friction_above_the_fulcrum(seed, rubber, locks):
    given, keys = posed("block-line-above-fulcrum", seed, rubber_friction=rubber)
    contact = RIGHT * given.normal_arm + UP * given.friction_arm
    assert (least_force(contact, given.force_arm, rubber) <= 0) == (locks == "yes")
    locking = vanishes_at(lambda friction: least_force(contact, given.force_arm, friction))
    assert keys == every_part(**forces_by_turning(given, contact), self_locking_friction=locking, rubber_locks=locks)


@pytest.mark.parametrize(("seed", "proposed", "locks"), [(1, 0.2, "no"), (2, 0.5, "yes")])
def test_friction_below_the_fulcrum(seed, proposed, locks):
    given, keys = posed("block-line-below-fulcrum", seed, proposed_arm=f"{proposed} m")

    def force(height):
        return least_force(given.normal_arm + DOWN * height, given.force_arm, given.friction_coefficient)

    assert (force(proposed) <= 0) == (locks == "yes")
    forces = forces_by_turning(given, given.normal_arm + DOWN * given.friction_arm)
    assert keys == every_part(**forces, self_locking_arm=vanishes_at(force), redesign_locks=locks)


@pytest.mark.parametrize("friction", [0.4, 0.6])
@pytest.mark.parametrize(("rotation", "turning"), [("clockwise", CLOCKWISE), ("anticlockwise", ANTICLOCKWISE)])
def test_a_brake_behaves_as_its_hand_force_shows(rotation, turning, friction):
    arms = {"normal_arm": "100 mm", "friction_arm": "200 mm"}
    given, keys = by_row("brake-self-locking", "rotation", friction_coefficient=friction, **arms)[rotation]
    force, frictionless = (
        hand_force(0.1 + DOWN * 0.2, given.force_arm, each, TOP_OF_DRUM_MOVES[turning]) for each in (friction, 0)
    )
    helped = "It is self-locking" if force <= 0 else "It is self-energising, but not self-locking"
    assert keys["behaviour"] == (helped if force < frictionless else "It is de-energising")


def test_only_one_change_frees_a_locked_brake():
    forces = {
        "Lowering the fulcrum towards the level of the contact": least_force(0.1 + DOWN * 0.05, 0.45, 0.6),
        "Shortening the hand's end of the lever": least_force(0.1 + DOWN * 0.2, 0.15, 0.6),
        "Moving the fulcrum to the right": least_force(0.02 + DOWN * 0.2, 0.37, 0.6),
        "Fitting a block with more friction": least_force(0.1 + DOWN * 0.2, 0.45, 0.9),
    }
    assert least_force(0.1 + DOWN * 0.2, 0.45, 0.6) < 0
    assert [change for change, force in forces.items() if force > 0] == [posed("brake-self-locking", 1)[1]["cure"]]


@each_seed
def test_a_door_stop_balances_its_arm(seed):
    given, keys = posed("door-stop", seed)
    normal, friction = given.pressure * given.pad_length * given.pad_width, given.friction_coefficient
    # The pad is to the right of the door. It leads when it moves right, so that the floor drags it left.
    pad = RIGHT * given.normal_arm + DOWN * given.friction_arm
    assert keys == every_part(
        friction_force=friction * normal,
        force_pad_leading=normal * hand_force(pad, given.force_arm, friction, LEFT),
        force_pad_trailing=normal * hand_force(pad, given.force_arm, friction, RIGHT),
        self_locking_friction=vanishes_at(lambda each: least_force(pad, given.force_arm, each)),
    )


@each_seed
@pytest.mark.parametrize("problem", ["wide-block-brake", "double-block-brake"])
def test_a_wide_block_has_the_friction_of_its_summed_strips(problem, seed):
    given, keys = posed(problem, seed)
    friction = equivalent_friction(given)
    helped, opposed = (friction * normal * given.drum_radius for normal in both_ways(given, friction))
    total = {"total_torque": helped + opposed} if problem == "double-block-brake" else {}
    assert keys == every_part(
        equivalent_friction_coefficient=friction, torque_energising=helped, torque_deenergising=opposed, **total
    )


@each_seed
def test_the_bearing_pressure_is_that_of_the_block_that_gives_the_torque(seed):
    given, keys = posed("block-bearing-pressure", seed)
    radius, width, half = given.drum_diameter / 2, given.face_width, given.contact_angle / 2
    block = worn_block(given, radius, width, given.braking_torque / worn_block(given, radius, width).torque)
    shadow = lining(radius, width, -half, half, np.ones_like, 0, ANTICLOCKWISE).normal.sum().real
    push = block.normal.sum().real
    heat = abs(block.drag).sum() * given.speed * radius
    assert keys == every_part(normal_force=push, bearing_pressure=push / shadow, power=heat)


@each_seed
def test_a_pivoted_shoe_has_no_moment_about_its_pivot(seed):
    given, keys = posed("pivoted-shoe-brake", seed)
    shoe = worn_block(given, given.drum_radius, given.face_width, given.max_pressure)
    force = (shoe.normal + shoe.drag).sum()
    assert keys == every_part(
        pivot_distance=vanishes_at(lambda pivot: moment(shoe.points - pivot, shoe.drag)),
        radial_reaction=abs(force.real),
        tangential_reaction=abs(force.imag),
        total_torque=2 * shoe.torque,
    )


def with_the_whole_angle(given, key):
    angle = given.contact_angle
    return 4 * given.friction_coefficient * np.sin(angle) / (2 * angle + np.sin(2 * angle))


def without_friction(given, key):
    return given.lever_force * given.force_arm / given.normal_arm


def on_the_arc(given, key):
    return key.normal_force / (given.drum_radius * given.contact_angle * given.face_width)


def at_the_drum(given, key):
    return 2 * key.tangential_reaction * given.drum_radius


def with_plain_friction(given, key):
    return given.braking_torque / (given.friction_coefficient * given.drum_radius)


@pytest.mark.parametrize(
    ("mistake", "problem", "part", "wrong"),
    [
        ("friction-moment-sign", "door-stop", "force_pad_leading", lambda given, key: key.force_pad_trailing),
        ("friction-moment-ignored", "block-brake", "normal_force", without_friction),
        ("block-angle-not-halved", "wide-block-brake", "equivalent_friction_coefficient", with_the_whole_angle),
        ("equivalent-friction-skipped", "block-bearing-pressure", "normal_force", with_plain_friction),
        ("arc-for-projected-area", "block-bearing-pressure", "bearing_pressure", on_the_arc),
        ("shoes-taken-as-equal", "double-block-brake", "total_torque", lambda given, key: 2 * key.torque_energising),
        ("surface-count", "pivoted-shoe-brake", "total_torque", lambda given, key: key.total_torque / 2),
        ("friction-at-drum-radius", "pivoted-shoe-brake", "total_torque", at_the_drum),
    ],
)
def test_a_mistake_is_named(mistake, problem, part, wrong):
    assert mistake in named(problem, part, wrong)
