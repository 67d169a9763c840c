"""With the key's masses in place, the forces and the couples must add to zero."""

from cmath import rect
from math import tau

import pytest

import slipmark
from tests.braking import posed

ZERO = pytest.approx(0, abs=1e-9)


def left_over(numbers, masses):
    """The resultant force and couple. A datum's angle and position are zero."""
    force = couple = 0
    for mass in masses:
        radius = numbers.get(f"radius_{mass}") or numbers["balance_radius"]
        pull = rect(numbers[f"mass_{mass}"] * radius, numbers.get(f"angle_{mass}", 0))
        force, couple = force + pull, couple + pull * numbers.get(f"position_{mass}", 0)
    return force, couple


@pytest.mark.parametrize("angle", range(0, 360, 45))
def test_one_mass_balances_a_resultant_in_any_direction(angle):
    """A and C cancel, and D has no mass, so the resultant lies along B."""
    cancelling = {"mass_a": "9 kg", "radius_a": "0.1 m", "mass_c": "9 kg", "radius_c": "0.1 m", "angle_c": "180 deg"}
    given, keys = posed("single-plane-balance", 1, **cancelling, mass_d="0 kg", angle_b=f"{angle} deg")
    assert keys["balance_angle"] == pytest.approx((angle + 180) % 360 * tau / 360)
    assert keys["balance_mass"] * given.balance_radius == pytest.approx(given.mass_b * given.radius_b)


@pytest.mark.parametrize("seed", range(4))
def test_one_plane_leaves_no_force(seed):
    given, keys = posed("single-plane-balance", seed)
    numbers = vars(given) | {"mass_x": keys["balance_mass"], "angle_x": keys["balance_angle"]}
    assert left_over(numbers, "abcdx")[0] == ZERO
    assert keys["unbalance"] == pytest.approx(abs(left_over(numbers, "abcd")[0]))


@pytest.mark.parametrize(("x", "y"), [(100, 500), (-150, 1000), (600, 200), (0, 300)])
def test_two_planes_leave_no_force_or_couple_wherever_they_are(x, y):
    given, keys = posed("two-plane-balance", 1, position_x=f"{x} mm", position_y=f"{y} mm")
    assert left_over(vars(given) | keys, "abcdxy") == (ZERO, ZERO)
    assert all(0 <= keys[angle] < tau for angle in ("angle_x", "angle_y"))


@pytest.mark.parametrize(("c", "d"), [(90, 210), (250, 100), (40, 300), (200, 270)])
def test_four_masses_balance_each_other(c, d):
    given, keys = posed("complete-balance-planes", 1, angle_c=f"{c} deg", angle_d=f"{d} deg")
    assert left_over(vars(given) | keys, "abcd") == (ZERO, ZERO)


def test_a_balance_angle_is_a_direction():
    variant = slipmark.variant("single-plane-balance", seed=1)
    angle = variant.key["balance_angle"].value
    for typed in (f"{angle - 360:.1f}", f"{360 - angle:.1f} deg clockwise"):
        assert slipmark.check(variant, {"balance_angle": typed}).parts["balance_angle"].status == "correct"


@pytest.mark.parametrize(
    ("mistake", "wrong"),
    [
        ("balance-not-opposite", lambda angle: (angle + 180) % 360),
        ("balance-angle-clockwise", lambda angle: 360 - angle),
    ],
)
def test_one_mistake_in_both_planes_is_charged_once(mistake, wrong):
    variant = slipmark.variant("two-plane-balance", seed=1)
    answers = {name: wrong(key.value) if "angle" in name else key.value for name, key in variant.key.items()}
    parts = slipmark.check(variant, answers).parts
    assert [part.status for part in parts.values()] == ["correct", "diagnosed", "correct", "follow_through"]
    assert [mistake] in parts["angle_y"].explanations
