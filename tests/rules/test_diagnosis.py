"""When a wrong number is given a cause, and what the feedback says. Keys are worked out by hand beside each problem."""

import pytest

from grader.diagnosis.priors import shared_out
from tests.rules.papers import marked, marks, variant_of

# ω = 430 × 2π/60 = 45.03 rad/s; momentum = 3.7 × 45.03 × 0.29 = 48.32 kg·m/s; force = 48.32 × 45.03 = 2176 N
WHIRL = """
givens: {mass: 3.7 kg, speed: 430 rpm, radius: 0.29 m}
steps:
  momentum: mass * speed * radius
  force: {formula: mass * speed^2 * radius, reason: The string supplies the centripetal force.}
parts: {momentum: {ask: The momentum, unit: kg*m/s}, force: {ask: The force, unit: N}}
"""

# ratio = e^(0.27 × 4.1) = 3.025; pull = 3.025 × 170 = 514.3 N; torque = (514.3 − 170) × 0.215 = 74.02 N·m
ROPE = """
givens: {friction_coefficient: 0.27, wrap: 4.1 rad, hold: 170 N, diameter: 0.43 m}
steps: {ratio: exp(friction_coefficient * wrap), pull: ratio * hold, torque: (pull - hold) * diameter / 2}
parts: {ratio: {ask: The ratio}, pull: {ask: The pull, unit: N}, torque: {ask: The torque, unit: N*m}}
"""


@pytest.mark.parametrize(
    ("paper", "expected"),
    [
        ("12.8 | 2175 | 431", "log10-for-ln | follow_through | follow_through"),
        (" |  | 431", "blank | blank | log10-for-ln"),
        ("3.03 | 514 | 148", "correct | correct | diameter-as-radius"),
        ("12.8 | 2175 | 862", "log10-for-ln | follow_through | diameter-as-radius"),
        ("4.37 | 743 | 246", "incorrect | follow_through | diameter-as-radius"),
    ],
)
def test_a_mistake_is_tried_from_the_givens_and_from_the_students_own_answers(tmp_path, paper, expected):
    assert marks(variant_of(tmp_path, ROPE), paper) == expected


def test_random_numbers_are_seldom_given_a_cause_however_many_mistakes_crowd_the_part(tmp_path):
    fields = """
givens:
  {outer_diameter: 0.43 m, inner_diameter: 0.17 m, mu: 0.27, wrap: 130 deg, slope: 23 deg, mass: 37 kg, gear_ratio: 1.7}
steps:
  pull: mass * g * (sin(slope) + mu * cos(slope)) * exp(mu * wrap)
  radius: sqrt((outer_diameter^2 + inner_diameter^2) / 2) / 2
  torque: pull * radius * outer_diameter / inner_diameter * gear_ratio
parts: {torque: {ask: The torque, unit: N*m}}
"""
    variant = variant_of(tmp_path, fields)
    numbers = [variant.key["torque"].value * 10 ** (step / 150.5) for step in range(-150, 151)]
    statuses = [marked(variant, f"{number:.3g}")[0].status for number in numbers]
    assert statuses.count("diagnosed") <= 0.07 * len(numbers)


@pytest.mark.parametrize(("typed", "expected"), [("148", "diameter-as-radius"), ("153", "incorrect")])
def test_one_number_has_to_be_close_to_the_mistake(tmp_path, typed, expected):
    assert marks(variant_of(tmp_path, ROPE), f"3.03 | 514 | {typed}") == f"correct | correct | {expected}"


@pytest.mark.parametrize(
    ("givens", "typed", "expected"),
    [
        ("a: 3, b: 2, c: 1", "5", "incorrect"),
        ("a: 3, b: 2, c: 1", "14", "incorrect"),
        ("a: 31, b: 23, c: 17", "696", "term-sign"),
        ("a: 31, b: 23, c: 17", "1460", "factor-extra"),
    ],
)
def test_a_small_count_matches_a_mistake_by_chance_but_a_large_one_does_not(tmp_path, givens, typed, expected):
    # The keys are 7 and 730. Each answer is a × b − c, or twice the key.
    fields = f"givens: {{{givens}}}\nsteps: {{x: a * b + c}}\nparts: {{x: {{ask: X, whole: true}}}}"
    assert marks(variant_of(tmp_path, fields), typed) == expected


def test_two_parts_that_agree_may_each_be_further_from_the_mistake(tmp_path):
    # The speed in rpm gives 461.4 kg·m/s and 198,400 N. Both answers are 0.8% above those.
    assert marks(variant_of(tmp_path, WHIRL), "465 | 200000") == "rpm-as-rad-per-s | follow_through"


def test_two_mistakes_that_two_parts_bear_out_are_named_and_earn_the_lesser_credit(tmp_path):
    # The speed in rpm and the mass divided by g give 461.4 / 9.81 = 47.03 and 198,400 / 9.81 = 20,220.
    momentum, force = marked(variant_of(tmp_path, WHIRL), "47.03 | 20220")
    assert sorted(momentum.explanations[0]) == ["mass-as-weight", "rpm-as-rad-per-s"]
    assert (momentum.status, momentum.credit) == ("diagnosed", 0.25)
    assert (force.status, force.credit) == ("follow_through", 1)


def test_two_mistakes_are_not_guessed_from_one_number(tmp_path):
    # Base 10 and the diameter as the radius, with nothing to show either by itself.
    assert marks(variant_of(tmp_path, ROPE), " | | 862") == "blank | blank | incorrect"


def test_a_right_answer_speaks_against_a_mistake_that_would_have_changed_it(tmp_path):
    # Base 10 gives a pull of 2175 N. The answer is 0.7% from that.
    variant = variant_of(tmp_path, ROPE)
    assert marks(variant, "3.03 | 2190") == "correct | incorrect"


def test_mistakes_that_give_the_same_number_are_a_tie_and_earn_the_better_credit(tmp_path):
    fields = """
givens: {force: 370 N, arm: 0.43 m}
steps:
  reach:
    formula: arm
    mistakes: {short-arm: {formula: 0.7 * arm, if_you: shorten the arm, feedback: Measure it., class: concept}}
  torque:
    formula: force * reach
    mistakes: {weak-force: {formula: 0.7 * torque, if_you: weaken the force, feedback: Weigh it., class: slip}}
parts: {torque: {ask: The torque, unit: N*m}}
"""
    (torque,) = marked(variant_of(tmp_path, fields), "111.4")
    assert (sorted(torque.explanations), torque.credit) == ([["short-arm"], ["weak-force"]], 0.5)
    assert "shorten the arm" in torque.feedback
    assert "weaken the force" in torque.feedback


def test_two_mistakes_that_make_the_same_change_are_one_under_the_more_specific_id(tmp_path):
    assert marked(variant_of(tmp_path, ROPE), "3.03 | 514 | 148")[2].explanations == [["diameter-as-radius"]]


@pytest.mark.parametrize(("paper", "said"), [("3.03 | 514 | 153", True), ("4.37 | 743 | 153", False)])
def test_a_number_with_no_cause_is_told_if_the_answer_before_it_is_right(tmp_path, paper, said):
    torque = marked(variant_of(tmp_path, ROPE), paper)[2]
    assert (torque.status, "Your pull is right, so look" in torque.feedback) == ("incorrect", said)


def test_feedback_gives_the_verdict_then_the_mistake_then_the_step(tmp_path):
    verdict, mistake, step = marked(variant_of(tmp_path, WHIRL), " | 198.4 kN")[1].hints
    assert verdict.startswith("Not right. Read as 198400 N")
    assert "430 rpm" in mistake
    assert "The string supplies the centripetal force." in step


@pytest.mark.parametrize("typed", ["198400", "-2176", "21760", "2716", "1234", "2200 kg", "1088", "2100", "0"])
def test_feedback_never_holds_the_key(tmp_path, typed):
    force = marked(variant_of(tmp_path, WHIRL), f" | {typed}")[1]
    assert len(force.hints) <= 3
    beyond_the_reading = force.feedback.replace(typed.lstrip("-"), "", 1)
    assert not any(digits in beyond_the_reading for digits in ("2176", "2175", "2180", "2.18"))


def test_a_subjects_mistake_comes_before_an_edit_with_the_same_effect_and_sets_the_credit(tmp_path):
    fields = """
givens: {force: 370 N, arm: 0.43 m}
steps:
  torque:
    formula: 2 * force * arm
    mistakes: {one-hand: {formula: force * arm, if_you: count one hand, feedback: Both push., class: concept}}
parts: {torque: {ask: The torque, unit: N*m}}
"""
    (torque,) = marked(variant_of(tmp_path, fields), "159.1")
    assert (torque.explanations[0], torque.credit) == (["one-hand"], 0.25)
    assert len(torque.explanations) <= 2


def test_an_edit_is_likelier_where_no_subject_mistakes_are_listed():
    edit = ("term-dropped", 1.0)
    alone, beside_a_catalogue = shared_out([edit])[0], shared_out([edit, *[("subject", 1.0)] * 9])[0]
    # The gains are 1 + 2 and 1 + 2/10.
    assert alone / beside_a_catalogue == pytest.approx(3 / 1.2)


def test_a_far_larger_exponent_is_allowed_more_rounding(tmp_path):
    # 10^(0.27 × 4.1) = 12.79. With μθ cut to 1.10 it is 12.6, which is 1.5% less.
    assert marks(variant_of(tmp_path, ROPE), "12.6") == "log10-for-ln"
