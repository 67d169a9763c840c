"""What a student earns by working on rightly from a wrong number.

The tank's key, by hand: volume = 3.7 × 1.3 = 4.81 m³; time = 4.81 / 0.023 = 209.1 s; total = 209.1 + 47 = 256.1 s.
"""

import pytest

from tests.rules.papers import graded, marked, marks, variant_of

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
        ("1733 | 75350 | 75397", "incorrect | follow_through | follow_through"),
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


@pytest.mark.parametrize(
    ("paper", "source", "causes"),
    [
        ("4810 | 209130 | 209177", "volume", [["unit-prefix"]]),
        ("4.81 | 331 | 378", "time", []),
        ("6.93 | 331 | 378", "volume and time", []),
    ],
)
def test_a_part_that_follows_names_the_answers_to_mend_and_has_their_causes(tmp_path, paper, source, causes):
    total = marked(variant_of(tmp_path, TANK), paper)[2]
    assert total.hints[0].startswith("Follows from an earlier error.")
    assert total.hints[1:] == [f"Your method is right here: this is what your {source} would give. Mend that first."]
    assert (total.explanations[:1], total.step) == (causes, "")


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


@pytest.mark.parametrize(
    ("paper", "expected"),
    [
        ("159.1 | 1591 | 184.9", "diameter-as-radius | rpm-as-rad-per-s | follow_through"),
        ("159.1 | 166.6 | 19.36", "diameter-as-radius | correct | follow_through"),
        ("159.1 | 166.6 | -9.681", "diameter-as-radius | correct | sign"),
    ],
)
def test_a_part_costs_nothing_more_if_each_of_its_mistakes_is_charged_elsewhere(tmp_path, paper, expected):
    fields = """
givens: {diameter: 0.43 m, force: 370 N, inertia: 3.7 kg*m^2, speed: 430 rpm}
steps: {radius: diameter / 2, torque: force * radius, momentum: inertia * speed, rim_speed: speed * radius}
parts:
  torque: {ask: The torque, unit: N*m}
  momentum: {ask: The angular momentum, unit: kg*m^2/s}
  rim_speed: {ask: The speed of the rim, unit: m/s}
"""
    # The key is 79.55 N·m, 166.6 kg·m²/s and 9.681 m/s. Both mistakes together give 430 × 0.43 = 184.9 m/s.
    assert marks(variant_of(tmp_path, fields), paper) == expected


def test_two_unrelated_errors_with_one_id_are_both_charged(tmp_path):
    fields = """
givens: {load: 3.7 kN, arm: 0.43 m, gap: 27 mm, rate: 1.9 1/s}
steps: {moment: load * arm, speed: gap * rate}
parts: {moment: {ask: The moment, unit: N*m}, speed: {ask: The speed, unit: m/s}}
"""
    # The key is 1591 N·m and 0.0513 m/s.
    assert marks(variant_of(tmp_path, fields), "1.591 | 51.3") == "unit-prefix | unit-prefix"


def test_one_sign_convention_is_charged_once_however_many_answers_it_reverses(tmp_path):
    fields = """
givens: {a: 3.7 N, b: 4.3 N, c: 2.9 N, d: 1.3 N}
steps: {p: 2 * a, q: 3 * b, r: 5 * c, s: 7 * d}
parts: {p: {ask: P, unit: N}, q: {ask: Q, unit: N}, r: {ask: R, unit: N}, s: {ask: S, unit: N}}
"""
    expected = "sign | follow_through | follow_through | follow_through"
    assert marks(variant_of(tmp_path, fields), "-7.4 | -12.9 | -14.5 | -9.1") == expected


# friction = 61 / 0.14 = 435.7 N; normal = 435.7 / 0.3 = 1452 N; hand = (1452 × 0.17 − 435.7 × 0.19) / 0.625 = 262.6 N
BLOCK = """
givens: {torque: 61 N*m, radius: 0.14 m, mu: 0.3, near: 0.17 m, offset: 0.19 m, far: 0.625 m}
steps: {normal: torque / (mu * radius), hand: normal * (near - mu * offset) / far}
parts: {normal: {ask: The normal force, unit: N}, hand: {ask: The hand force, unit: N}}
"""


@pytest.mark.parametrize(
    ("hand", "expected"),
    [
        (f"{613 * (0.17 - 0.3 * 0.19) / 0.625:.3g}", "follow_through"),
        (f"{(613 * 0.17 - 435.7 * 0.19) / 0.625:.3g}", "follow_through"),
        ("37.1", "incorrect"),
    ],
)
def test_a_student_may_go_on_by_another_route(tmp_path, hand, expected):
    assert marks(variant_of(tmp_path, BLOCK), f"613 | {hand}") == f"incorrect | {expected}"


@pytest.mark.parametrize(
    ("hand", "said"),
    [("111", "this is what your normal would give"), ("34.3", "This agrees with your normal, so one error")],
)
def test_feedback_says_whether_the_solutions_own_route_was_followed(tmp_path, hand, said):
    # 613 × (0.17 − 0.3 × 0.19) / 0.625 = 110.8, and (613 × 0.17 − 435.7 × 0.19) / 0.625 = 34.3.
    assert said in marked(variant_of(tmp_path, BLOCK), f"613 | {hand}")[1].feedback


@pytest.mark.parametrize(
    ("paper", "expected"),
    [
        ("7*a*b | 7*a*b*c", "follow_through"),
        ("a*b | a*b*c", "correct"),
        ("a*b | -a*b*c", "diagnosed"),
        # With these givens b/a is 2, so this has the value that follows, but it is another formula.
        ("b^2 | 2*a*b*c", "incorrect"),
    ],
)
def test_a_formula_follows_only_if_it_does_so_for_any_givens(tmp_path, paper, expected):
    fields = """
givens: {a: 3.7, b: 7.4, c: 1.3}
steps: {x: a * b, y: x * c}
parts: {x: {ask: X, in_terms_of: [a, b]}, y: {ask: Y, in_terms_of: [a, b, c]}}
"""
    assert marked(variant_of(tmp_path, fields), paper)[1].status == expected


def test_two_parts_that_share_only_a_given_are_no_route_to_each_other(tmp_path):
    fields = """
givens: {length: 7.3 m, width: 4.1 m, height: 1.7 m}
steps: {floor: length * width, wall: length * height}
parts: {floor: {ask: The floor, unit: m^2}, wall: {ask: The wall, unit: m^2}}
"""
    assert marks(variant_of(tmp_path, fields), f"{19.3 * 4.1:.3g} | {19.3 * 1.7:.3g}") == "incorrect | incorrect"


@pytest.mark.parametrize(
    ("credit", "paper", "earned"),
    [
        ("{}", "6.93|301|348", [0, 1, 1]),
        ("{follow_through: 0.8}", "6.93|301|348", [0, 0.8, 0.8]),
        ("{unexplained_follow_through: 25%}", "6.93|301|348", [0, 0.25, 0.25]),
        ("{unexplained_follow_through: 25%}", "4810|209130|209177", [0.5, 1, 1]),
    ],
)
def test_following_through_from_an_unexplained_number_has_a_credit_of_its_own(run, credit, paper, earned):
    assert [each for _, each in graded(run, TANK, f"credit: {credit}", f"{paper}|")][:3] == earned
