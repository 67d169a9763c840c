import math

import pytest

import slipmark
from tests.courses import DATA


def test_givens_read_back_to_the_same_key():
    drawn = slipmark.variant("simple-band-brake", seed=7)
    assert slipmark.variant("simple-band-brake", givens=drawn.givens).key == drawn.key


def test_givens_may_be_out_of_range_and_in_any_unit():
    givens = {"hand_force": "1,5 kN", "wrap_angle": "0.5 rev", "friction_coefficient": 0.1, "bollard_diameter": "2 m"}
    key = slipmark.variant(DATA / "bollard.yaml", givens=givens).key["held_force"]
    assert (key.value, key.unit, key.si) == (pytest.approx(1.5 * math.exp(0.1 * math.pi)), "kN", key.value * 1000)


def test_missing_parts_are_blank():
    variant = slipmark.variant(DATA / "bollard.yaml", seed=1)
    result = slipmark.check(variant, {"torque": str(variant.key["torque"])})
    assert (result.score, result.parts["held_force"].status) == (0.5, "blank")


@pytest.mark.parametrize(
    ("problem", "givens", "message"),
    [
        ("simple-band-break", {}, "Did you mean 'simple-band-brake'"),
        ("missing.yaml", {}, "missing.yaml: No such file"),
        ("simple-band-brake", {"drum_diam": "1 m"}, "Did you mean 'drum_diameter'"),
        ("simple-band-brake", {"drum_diameter": "4 N"}, "drum_diameter"),
        ("simple-band-brake", {"drum_diameter": "-450 mm"}, "no physical solution.*drum diameter is negative"),
        ("simple-band-brake", {"friction_coefficient": "0"}, "no physical solution"),
        ("plate-clutch-power", {"inner_diameter": "300 mm", "outer_diameter": "200 mm"}, "no physical solution"),
    ],
)
def test_bad_requests_get_a_clear_error(problem, givens, message):
    with pytest.raises(slipmark.SlipmarkError, match=message):
        slipmark.variant(problem, givens=givens)


def test_an_unknown_part_gets_the_nearest_name():
    with pytest.raises(slipmark.SlipmarkError, match="Did you mean 'tight_tension'"):
        slipmark.check(slipmark.variant("simple-band-brake"), {"tight_tenson": "1"})
