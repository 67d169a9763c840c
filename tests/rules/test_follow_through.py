"""What a student earns by working on rightly from a wrong number.

The tank's key, by hand: volume = 3.7 × 1.3 = 4.81 m³; time = 4.81 / 0.023 = 209.1 s; total = 209.1 + 47 = 256.1 s.
"""

import pytest

from tests.rules.papers import marked, marks, variant_of

TANK = """
givens: {area: 3.7 m^2, depth: 1.3 m, flow: 0.023 m^3/s, delay: 47 s}
steps: {volume: area * depth, time: volume / flow, total: time + delay}
parts:
  volume: {ask: The volume, unit: m^3}
  time: {ask: The time to fill it, unit: s}
  total: {ask: The time with the delay, unit: s}
  quick: {ask: 'Is that under five minutes?', yes_if: total < 300 s}
"""


@pytest.mark.parametrize(
    ("paper", "expected"),
    [
        ("6.93 | 301 | 348", "incorrect | follow_through | follow_through"),
        ("41.3 | 1796 | 1843", "incorrect | follow_through | follow_through"),
        ("0.577 | 25.1 | 72.1", "incorrect | follow_through | follow_through"),
        ("4810 | 209130 | 209177", "unit-prefix | follow_through | follow_through"),
        ("6.93 |  | 348", "incorrect | blank | follow_through"),
        ("6.93 | 301 | 348 | no", "incorrect | follow_through | follow_through | follow_through"),
        ("4.81 | 209 | 256 | no", "correct | correct | correct | incorrect"),
        ("6.93 | 331 | 378", "incorrect | incorrect | follow_through"),
        ("6.93 | 209 | 256 | yes", "incorrect | correct | correct | correct"),
        ("6.93 | 209 | 348", "incorrect | correct | incorrect"),
    ],
)
def test_later_steps_are_worked_from_the_students_own_answers(tmp_path, paper, expected):
    assert marks(variant_of(tmp_path, TANK), paper) == expected


def test_a_zero_is_never_carried(tmp_path):
    assert [part.credit for part in marked(variant_of(tmp_path, TANK), "0 | 0")] == [0, 0]
    assert marked(variant_of(tmp_path, TANK), "0 | 0 | 47")[2].status != "follow_through"


def test_a_zero_is_not_carried_even_where_a_known_mistake_gives_it(tmp_path):
    fields = """
givens: {load: 0.6 N, each: 1 N, frame: 13 kg, bolt: 2 kg}
steps: {bolts: ceil(load / each), total: frame + bolts * bolt}
parts: {bolts: {ask: The bolts, whole: true}, total: {ask: The mass, unit: kg}}
"""
    assert marked(variant_of(tmp_path, fields), "0 | 13")[1].credit < 1


def test_one_mistake_is_charged_once_even_in_parts_that_do_not_follow_from_each_other(tmp_path):
    fields = """
givens: {diameter: 0.43 m, force: 370 N, speed: 29 rad/s}
steps: {radius: diameter / 2, torque: force * radius, rim_speed: speed * radius}
parts: {torque: {ask: The torque, unit: N*m}, rim_speed: {ask: The speed of the rim, unit: m/s}}
"""
    # The key is 79.55 N·m and 6.235 m/s.
    torque, rim_speed = marked(variant_of(tmp_path, fields), "159 | 12.5")
    assert (torque.status, torque.credit) == ("diagnosed", 0.5)
    assert (rim_speed.status, rim_speed.credit) == ("follow_through", 1)
    assert torque.explanations[0] == rim_speed.explanations[0] == ["diameter-as-radius"]
