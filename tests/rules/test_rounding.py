"""How near to the key an answer has to be. Each key is worked out by hand beside its problem."""

import pytest

from tests.rules.papers import graded, marked, marks, variant_of

# 8.3 × 107 = 888.1 N·m
LEVER = """
givens: {force: 107 N, arm: 8.3 m}
steps: {torque: force * arm}
parts: {torque: {ask: The torque, unit: N*m}}
"""

# 107 × 1.13 − 97 = 120.91 − 97 = 23.91 N·m. The 120.91 is written to ±0.5, which is 2.1% of the key.
DIFFERENCE = """
givens: {force: 107 N, arm: 1.13 m, load: 97 N*m}
steps: {moment: force * arm, spare: moment - load}
parts: {spare: {ask: The spare moment, unit: N*m}}
"""


def accepted(variant, answers):
    return [typed for typed in answers if marks(variant, typed) == "correct"]


def test_the_tolerance_is_one_percent(tmp_path):
    assert accepted(variant_of(tmp_path, LEVER), ["878.5", "879.5", "896.5", "897.5"]) == ["879.5", "896.5"]


def test_the_tolerance_is_taken_in_the_unit_of_the_part(tmp_path):
    fields = """
givens: {start: 20 degC, rise: 60 delta_degC}
steps: {finish: start + rise}
parts: {finish: {ask: The final temperature, unit: degC}}
"""
    # 82 °C is 2.5% above 80 °C, although 355.15 K is only 0.6% above 353.15 K.
    assert accepted(variant_of(tmp_path, fields), ["80.7", "82", "353.2 K", "355.15 K"]) == ["80.7", "353.2 K"]


def test_the_allowance_widens_as_far_as_three_figure_working_needs(tmp_path):
    variant = variant_of(tmp_path, DIFFERENCE)
    assert accepted(variant, ["23.2", "23.45", "24.37", "24.62"]) == ["23.45", "24.37"]


def test_the_allowance_is_never_more_than_three_percent(tmp_path):
    # The key is 120.91 − 115 = 5.91 N·m, which rounding could move by 8%.
    variant = variant_of(tmp_path, DIFFERENCE, load="115 N*m")
    assert accepted(variant, ["5.72", "5.75", "6.07", "6.10"]) == ["5.75", "6.07"]


@pytest.mark.parametrize(
    ("fields", "settings", "typed", "correct"),
    [
        (LEVER, "tolerance: 5%", "928", True),
        (LEVER, "tolerance: 5%", "937", False),
        (LEVER, "tolerance: 0.2%\nmax_tolerance: 0.2%", "892", False),
        (DIFFERENCE, "max_tolerance: 1%", "24.37", False),
    ],
)
def test_an_assignment_changes_both_tolerances(run, fields, settings, typed, correct):
    ((status, _),) = graded(run, fields, settings, typed)
    assert (status == "correct") == correct


@pytest.mark.parametrize(
    ("formula", "exact", "textbook", "neither"),
    [
        ("exp(size)", "20.0855", "20.1535", "20.12"),  # 10^(3/2.3)
        ("ln(size)", "1.09861", "1.09738", "1.098"),  # 2.3 log 3
        ("pi * size", "9.42478", "9.42000", "9.4224"),
        ("pi * size", "9.42478", "9.42857", "9.4267"),  # 66/7
        ("g * size * 1 s^2/m", "29.4300", "29.4000", "29.415"),
    ],
)
def test_textbook_constants_are_accepted_routes(tmp_path, formula, exact, textbook, neither):
    fields = f"givens: {{size: 3}}\nsteps: {{x: {formula}}}\nparts: {{x: {{ask: X, tolerance: 0.01%}}}}"
    assert accepted(variant_of(tmp_path, fields), [exact, textbook, neither]) == [exact, textbook]


@pytest.mark.parametrize(("typed", "right"), [("3.15", True), ("3.00", True), ("2.85", False)])
def test_absolute_zero_may_be_taken_as_minus_273(tmp_path, typed, right):
    fields = "givens: {cold: -270 degC}\nsteps: {x: cold}\nparts: {x: {ask: X, unit: K}}"
    assert (marks(variant_of(tmp_path, fields), typed) == "correct") == right


def test_an_authors_route_has_the_same_allowance_around_it(tmp_path):
    fields = LEVER.replace("force * arm}", "{formula: force * arm, routes: [0.9 * torque]}}")
    # The other route gives 799.3 N·m.
    assert accepted(variant_of(tmp_path, fields), ["789", "793", "806", "810"]) == ["793", "806"]


def test_an_answer_is_correct_if_it_follows_from_the_students_own_correct_answers(tmp_path):
    fields = DIFFERENCE.replace("parts: {", "parts: {moment: {ask: The moment, unit: N*m}, ")
    variant = variant_of(tmp_path, fields)
    # 122 is within 1% of 120.91, and 122 − 97 = 25 is 4.6% from the key.
    assert marks(variant, "122 | 25.0") == "correct | correct"
    assert marked(variant, "120.9 | 25.0")[1].status != "correct"


NEAR_MISTAKE = """
givens: {force: 107 N, arm: 1.13 m, load: 97 N*m}
steps:
  moment: force * arm
  spare: moment - load
  lever: {formula: arm, mistakes: {bent-lever: {formula: 0.7 * arm, if_you: bend it, feedback: It is straight.}}}
  net:
    formula: spare
    mistakes: {bent-lever: {formula: 1.02 * spare, if_you: bend it, feedback: It is straight.}}
parts: {net: {ask: The net moment, unit: N*m}, lever: {ask: The lever, unit: m}}
"""


@pytest.mark.parametrize(
    ("paper", "expected"),
    [
        ("24.39", "bent-lever"),  # The mistake's own number, 2% above the key and within its allowance.
        ("23.45", "correct"),  # As far below the key.
        ("24.14", "correct"),  # Within the tolerance.
    ],
)
def test_outside_the_tolerance_a_number_nearer_to_a_mistake_is_diagnosed(tmp_path, paper, expected):
    assert marks(variant_of(tmp_path, NEAR_MISTAKE, load="97 N*m"), paper) == expected


def test_a_number_that_loses_its_allowance_is_told_why_although_it_fits_the_mistake_poorly(tmp_path):
    # The key is 23.91 and the mistake gives 25.11. The answer is only just past halfway.
    variant = variant_of(tmp_path, NEAR_MISTAKE.replace("1.02", "1.05"), load="97 N*m")
    assert marks(variant, "24.52") == "bent-lever"


def test_a_right_answer_elsewhere_rules_the_nearer_mistake_out(tmp_path):
    fields = """
givens: {force: 107 N, arm: 1.13 m, load: 97 N*m}
steps:
  share: {formula: 1, mistakes: {bent-lever: {formula: 1.02, if_you: bend it, feedback: It is straight.}}}
  moment: force * arm
  net: (moment - load) * share
  lever: arm * share^20
parts: {net: {ask: The net moment, unit: N*m}, lever: {ask: The lever, unit: m}}
"""
    variant = variant_of(tmp_path, fields, load="97 N*m")
    assert marks(variant, "24.39 | 1.13") == "correct | correct"
    assert marked(variant, "24.39 | 1.68")[0].status != "correct"


def test_a_count_is_exact(tmp_path):
    fields = "givens: {load: 2405 N, each: 10 N}\nsteps: {n: ceil(load / each)}\nparts: {n: {ask: N, whole: true}}"
    assert accepted(variant_of(tmp_path, fields), ["240", "240.5", "241", "242"]) == ["241"]


def test_a_tolerance_that_the_author_gave_is_never_widened(tmp_path):
    variant = variant_of(tmp_path, DIFFERENCE.replace("unit: N*m}", "unit: N*m, tolerance: 0.5%}"), load="97 N*m")
    assert accepted(variant, ["23.78", "23.8", "24.0", "24.04"]) == ["23.8", "24.0"]


def test_a_key_of_zero_accepts_what_rounding_could_cause(tmp_path):
    # 107 × 1.13 − 120.91 = 0, and a student who writes 121 for the product gets 0.09.
    variant = variant_of(tmp_path, DIFFERENCE, load="120.91 N*m")
    assert accepted(variant, ["0", "-0.0009", "0.09", "2"]) == ["0", "-0.0009", "0.09"]


@pytest.mark.parametrize(
    "typed",
    [
        "1.85",  # atan 0.1557 = 8.85°, less 7°
        "1.824",  # 0.154 rad = 8.824°, less 7°
    ],
)
def test_an_angle_may_be_written_down_in_degrees_or_in_radians(tmp_path, typed):
    fields = """
givens: {slope: 0.1557, tilt: 7 deg}
steps: {angle: atan(slope), rest: angle - tilt}
parts: {rest: {ask: The rest of the angle, unit: deg}}
"""
    assert marks(variant_of(tmp_path, fields), typed) == "correct"


@pytest.mark.parametrize(
    ("top", "typed", "expected"),
    [
        ("1.0376", "2.58", "correct"),  # 1.0686¹⁴ = 2.531, and 1.07¹⁴ = 2.579 is 1.9% more.
        ("1.034", "2.26", "early-rounding"),  # 1.0649¹⁴ = 2.411, and 1.06¹⁴ = 2.261 is 6.2% less.
    ],
)
def test_the_base_of_a_compound_power_may_be_rounded_unless_that_ruins_the_result(tmp_path, top, typed, expected):
    fields = "givens: {top: 1.06, bottom: 1, n: 2}\nsteps: {x: (top / bottom)^n}\nparts: {x: {ask: X}}"
    assert marks(variant_of(tmp_path, fields, top=top, bottom="0.971", n="14"), typed) == expected
