"""The band brake's givens are those of the published case. Wrong answers are worked here by plain arithmetic."""

import math

import pytest

import slipmark
from bank.homework.policy import Policy
from grader.marking import mark_variant
from tests.courses import DATA

GIVENS = {
    "drum_diameter": "450 mm",
    "wrap_angle": "270 deg",
    "friction_coefficient": "0.25",
    "braking_torque": "225 N*m",
    "band_arm": "100 mm",
    "force_arm": "500 mm",
}
RATIO = math.exp(0.25 * 1.5 * math.pi)
ROPE = {"hand_force": "200 N", "wrap_angle": "540 deg", "friction_coefficient": "0.25", "bollard_diameter": "250 mm"}


@pytest.fixture(scope="module")
def brake():
    return slipmark.variant("simple-band-brake", givens=GIVENS)


def working(ratio=RATIO, radius=0.225):
    slack = 225 / radius / (ratio - 1)
    return [f"{each:.4g}" for each in (ratio, slack * ratio, slack, slack / 5, slack * ratio / 5)]


def marks(variant, answers):
    return list(slipmark.check(variant, dict(zip(variant.key, answers, strict=False))).parts.values())


def statuses(variant, answers):
    return [part.status for part in marks(variant, answers)]


def own(tmp_path, givens, steps, parts):
    path = tmp_path / "own.yaml"
    text = f"format: 1\nid: own\ntitle: T\nstatement: S\ngivens: {givens}\nsteps: {steps}\nparts: {parts}\n"
    path.write_text(text, encoding="utf-8")
    return slipmark.variant(path)


def test_working_with_two_point_three_log_is_correct(brake):
    assert statuses(brake, working(10 ** (0.25 * 4.713 / 2.3))) == ["correct"] * 5


def test_a_wrong_logarithm_is_charged_once(brake):
    first, *rest = marks(brake, working(15.07))
    assert (first.status, first.credit, first.explanations) == ("diagnosed", 0.5, [["log10-for-ln"]])
    assert {(part.status, part.credit) for part in rest} == {("follow_through", 1)}


def test_a_diagnosis_names_the_given_and_never_the_key(brake):
    ratio, tight, slack, *_ = marks(brake, working(radius=0.45))
    assert (ratio.status, tight.explanations, slack.status) == ("correct", [["diameter-as-radius"]], "follow_through")
    assert "450 mm as the radius" in tight.feedback
    assert "144" not in tight.feedback
    assert len(tight.hints) == 3


def test_two_mistakes_in_different_parts_are_both_named(brake):
    ratio, tight, *_ = marks(brake, working(15.07, 0.45))
    assert (ratio.explanations, tight.explanations) == ([["log10-for-ln"]], [["diameter-as-radius"]])


def test_zeros_earn_nothing(brake):
    assert slipmark.check(brake, dict.fromkeys(brake.key, "0")).score == 0


def test_an_unexplained_number_gets_no_cause_but_is_followed_through(brake):
    first, *rest = marks(brake, working(2.41))
    assert (first.status, first.explanations) == ("incorrect", [])
    assert {part.status for part in rest} == {"follow_through"}


@pytest.mark.parametrize("ratio", [-2.41, 47.3])
def test_a_number_is_followed_through_however_far_out_it_is(brake, ratio):
    assert statuses(brake, working(ratio))[:2] == ["incorrect", "follow_through"]


def test_a_right_answer_after_a_wrong_one_is_right(brake):
    assert statuses(brake, ["2.41", *working()[1:]]) == ["incorrect", *["correct"] * 4]


@pytest.mark.parametrize(
    ("typed", "status", "mistake"),
    [
        ("1.445 kN", "correct", None),
        ("1458", "correct", None),
        ("1503", "incorrect", None),
        ("1445 m", "wrong_unit", None),
        ("1400 or 1500", "unreadable", None),
        ("  ", "blank", None),
        ("-1445", "diagnosed", "sign"),
        ("14450", "diagnosed", "power-of-ten"),
        ("1445 kN", "diagnosed", "unit-prefix"),
        ("4145", "diagnosed", "digits-swapped"),
        ("1400", "diagnosed", "early-rounding"),
        ("1e308", "incorrect", None),
        ("1e-308", "incorrect", None),
    ],
)
def test_one_answer(brake, typed, status, mistake):
    part = slipmark.check(brake, {"tight_tension": typed}).parts["tight_tension"]
    assert (part.status, part.explanations[:1]) == (status, [[mistake]] if mistake else [])


def test_swapped_answers_are_charged_once(brake):
    _, tight, slack, *_ = marks(brake, ["3.25", "445", "1445"])
    assert (tight.status, tight.explanations, slack.status) == ("diagnosed", [["parts-swapped"]], "follow_through")


@pytest.mark.parametrize(
    ("exponent", "radius", "mistake"),
    [
        (0.75 * math.pi * math.log(10), 0.125, "log10-for-ln"),
        (0.75 * math.pi / 2.3, 0.125, "extra-2.3"),
        (135, 0.125, "degrees-as-radians"),
        (0.75 * math.pi, 0.25, "diameter-as-radius"),
        (0.75 * math.pi, 125, "unit-prefix"),
    ],
)
def test_a_right_solution_alone_gives_diagnoses(exponent, radius, mistake):
    held = 200 * math.exp(exponent)
    variant = slipmark.variant(DATA / "bollard.yaml", givens=ROPE)
    parts = marks(variant, [f"{held:.4g} N", f"{(held - 200) * radius:.4g}"])
    assert [part.explanations for part in parts if part.status == "diagnosed"] == [[[mistake]]]


def test_two_mistakes_are_never_offered_on_one_number():
    torque = (200 * 10 ** (0.75 * math.pi) - 200) * 0.25
    variant = slipmark.variant(DATA / "bollard.yaml", givens=ROPE)
    assert slipmark.check(variant, {"torque": torque}).parts["torque"].status == "incorrect"


@pytest.mark.parametrize(
    ("polar_moment", "mistake"),
    [(math.pi * 0.02**4 / 32, "radius-as-diameter"), (math.pi * 0.04**4 / 2, "diameter-as-radius")],
)
def test_the_wrong_form_of_a_formula_is_named(tmp_path, polar_moment, mistake):
    steps = "{polar_moment: pi * diameter^4 / 32, stress: torque * diameter / 2 / polar_moment}"
    variant = own(tmp_path, "{torque: 500 N*m, diameter: 40 mm}", steps, "{stress: {ask: S, unit: Pa}}")
    assert [mistake] in marks(variant, [500 * 0.02 / polar_moment])[0].explanations


@pytest.mark.parametrize("typed", [f"{math.pi * 50 / 4:.4g} mm^2", f"{math.pi * 0.05 / 4:.4g} m^2"])
def test_a_lost_square_is_named_in_metres_or_millimetres(tmp_path, typed):
    variant = own(tmp_path, "{diameter: 50 mm}", "{area: pi * diameter^2 / 4}", "{area: {ask: A, unit: mm^2}}")
    assert marks(variant, [typed])[0].explanations == [["square-dropped"]]


def test_a_zero_key_has_an_absolute_floor(tmp_path):
    variant = own(tmp_path, "{load: 50 N, angle: 90 deg}", "{x: load * cos(angle)}", "{x: {ask: X, unit: N}}")
    assert variant.key["x"].value == 0
    assert [statuses(variant, [typed])[0] for typed in ("0", "-0.0001", "1")] == ["correct", "correct", "incorrect"]


def test_a_tiny_key_is_not_zero(tmp_path):
    variant = own(tmp_path, "{a: 4.7 pF}", "{x: 3 * a}", "{x: {ask: X, unit: F}}")
    assert [statuses(variant, [typed])[0] for typed in ("1.41e-11", "0")] == ["correct", "incorrect"]


def test_a_count_is_exact(tmp_path):
    variant = own(tmp_path, "{a: 5.4 m, b: 1 m}", "{n: ceil(a / b)}", "{n: {ask: N, whole: true}}")
    assert [statuses(variant, [typed])[0] for typed in ("6", "6.02", "7")] == ["correct", "incorrect", "incorrect"]
    assert marks(variant, ["5"])[0].explanations == [["rounded-down"]]


def test_an_authors_tolerance_is_never_widened(tmp_path):
    variant = own(tmp_path, "{a: 101 m}", "{x: a * 1.013}", "{x: {ask: X, unit: m, tolerance: 0.1%}}")
    assert [statuses(variant, [typed])[0] for typed in ("102.3", "102.6")] == ["correct", "incorrect"]


def test_a_choice_follows_through_from_a_wrong_number(tmp_path):
    parts = "{x: {ask: X, unit: m}, fits: {ask: F, yes_if: x < 35 m}}"
    variant = own(tmp_path, "{a: 10 m}", "{x: 3 * a}", parts)
    assert statuses(variant, ["30", "Yes."]) == ["correct", "correct"]
    assert statuses(variant, ["41.7", "no"]) == ["incorrect", "follow_through"]
    assert statuses(variant, ["30", "no"]) == ["correct", "incorrect"]
    assert statuses(variant, ["30", "yes or no"]) == ["correct", "unreadable"]


def test_shuffled_options_are_read_by_letter_or_by_text(tmp_path):
    own(tmp_path, "{}", "{}", "{c: {ask: C, options: [{text: Copper, right: true}, Glass, Wood]}}")
    variants = [slipmark.variant(tmp_path / "own.yaml", seed) for seed in range(12)]
    assert {each.key["c"].text for each in variants} == {"A", "B", "C"}
    for variant in variants:
        verdicts = [statuses(variant, [typed])[0] for typed in ("(a)", "B", "c.", "copper", "glass", "Z")]
        assert verdicts[:3].count("correct") == 1
        assert verdicts[3:] == ["correct", "incorrect", "unreadable"]
        assert slipmark.variant(tmp_path / "own.yaml", givens=variant.givens).key == variant.key


def test_a_policy_changes_credit_by_status_class_or_id(brake):
    answers = dict(zip(brake.key, working(15.07, 0.45), strict=True))
    policy = Policy({"follow_through": 0.8, "slip": 0.3, "log10-for-ln": 0.1})
    assert [part.credit for part in mark_variant(brake, answers, policy).parts.values()] == [0.1, 0.3, 0.8, 0.8, 0.8]


@pytest.mark.parametrize(
    ("givens", "formula", "asked", "typed", "mistake"),
    [
        ("{v: 4.3 m/s}", "v^2 / (2 * g)", "m", 4.3**2 / 9.81, "half-dropped"),
        ("{torque: 85 N*m, diameter: 105 mm}", "2 * torque / diameter", "N", 85 / 0.105, "diameter-as-radius"),
        ("{start: 33 degC, ratio: 5.6}", "start * ratio^0.286", "degC", 33 * 5.6**0.286, "celsius-as-kelvin"),
        ("{mu: 0.37, load: 850 N, arm: 0.31 m}", "mu * load * arm", "N*m", 850 * 0.31, "factor-dropped"),
        ("{load: 850 N, angle: 38 deg}", "load * cos(angle)", "N", 850, "factor-dropped"),
        ("{turns: 9e6, rate: 25 Hz}", "turns / rate", "hour", 9e6 / 25 / 60, "unit-prefix"),
        ("{travel: 47 inch, time: 0.2 min}", "travel / time", "ft/min", 47 / 0.2, "unit-prefix"),
        ("{work: 35 kJ}", "3 * work", "Btu", 12 * 105 / 1.055, "unit-prefix"),
    ],
)
def test_a_mistake_is_found_however_the_formula_or_unit_is_written(tmp_path, givens, formula, asked, typed, mistake):
    variant = own(tmp_path, givens, f"{{x: '{formula}'}}", f"{{x: {{ask: X, unit: {asked}}}}}")
    assert [mistake] in marks(variant, [f"{typed:.3g}"])[0].explanations


def test_a_named_slip_of_units_is_followed_through_whatever_its_size(tmp_path):
    parts = "{x: {ask: X, unit: s}, y: {ask: Y, unit: m}}"
    variant = own(tmp_path, "{a: 700 m, v: 2 m/s, u: 3 m/s, b: 9 m}", "{x: a / v, y: u * x + b}", parts)
    assert statuses(variant, [350 / 60, 3 * 350 / 60 + 9]) == ["diagnosed", "follow_through"]


def test_a_formula_whose_own_result_was_right_is_blamed_only_on_a_close_match(brake):
    ratio = math.exp(0.25 * 1.5 * math.pi / 2.3)
    exact = float(working(ratio)[1])
    assert statuses(brake, [working()[0], exact * 1.001])[:2] == ["correct", "incorrect"]
    assert statuses(brake, [working()[0], exact])[:2] == ["correct", "diagnosed"]


def test_the_base_of_a_power_may_be_written_to_three_figures():
    for seed in range(12):
        variant = slipmark.variant("band-and-block-brake", seed)
        given = {name: float(text.split()[0]) for name, text in variant.givens.items()}
        grip = given["friction_coefficient"] * math.tan(math.radians(given["block_angle"] / 2))
        ratio = round((1 + grip) / (1 - grip), 2) ** given["block_count"]
        assert statuses(variant, [f"{ratio:.3g}"])[0] == "correct"


def test_a_rounded_base_that_ruins_the_result_is_named(tmp_path):
    own(tmp_path, "{a: 1.06, b: 1, n: 2}", "{x: (a / b)^n}", "{x: {ask: X}}")
    variant = slipmark.variant(tmp_path / "own.yaml", givens={"a": 1.034, "b": 0.971, "n": 14})
    assert marks(variant, [f"{1.06**14:.3g}"])[0].explanations == [["early-rounding"]]


def test_an_angle_may_be_rounded_in_radians(tmp_path):
    variant = own(tmp_path, "{a: 0.1557, b: 7 deg}", "{x: atan(a), y: x - b}", "{y: {ask: Y, unit: deg}}")
    assert statuses(variant, [f"{math.degrees(0.154) - 7:.3g}"]) == ["correct"]


def test_no_count_is_issued_that_rounding_could_change():
    for seed in range(150):
        values = slipmark.variant("multi-plate-count", seed).values
        pairs = values["torque"] / values["pair_torque"]
        assert abs(pairs / round(pairs) - 1) > 0.012
