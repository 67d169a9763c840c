"""Each feature of the problem file, used as an author would."""

import pytest

import slipmark
from bank.format.loader import load_problem
from tests.problem_files import FORCE, FORMULA, PART, lever, saved

SET = {"force": "400 N", "arm": "500 mm"}


@pytest.fixture
def variants(tmp_path):
    return lambda text, units="si": [slipmark.variant(saved(tmp_path, text), seed, units=units) for seed in range(12)]


@pytest.fixture
def mark(tmp_path):
    """Mark one part's answer, with a force of 400 N on an arm of 500 mm."""

    def marked(text, part, answer):
        return slipmark.check(slipmark.variant(saved(tmp_path, text), givens=SET), {part: answer}).parts[part]

    return marked


def test_scalars_are_read_as_written(variants):
    drawn = variants(lever(FORCE, "{one_of: [010, 1.5e3], unit: N}", "Lever", "no"))
    assert {each.givens["force"] for each in drawn} == {"10 N", "1500 N"}
    assert drawn[0].problem.title == "no"


def test_a_fixed_given_is_the_same_for_all(variants):
    assert {each.givens["force"] for each in variants(lever(FORCE, "2.5 kN"))} == {"2.5 kN"}


def test_a_row_keeps_its_givens_together_and_its_label_can_be_shown(variants):
    rows = "  tool: {rows: {spanner: {force: 100 N, arm: 200 mm}, bar: {force: 0.5 kN, arm: 1 m}}}\n  #"
    drawn = variants(lever("  force:", rows, "  arm:", "  #", "pivot", "pivot of a {{ tool }}"))
    assert {(each.shown("tool"), *each.givens.values()) for each in drawn} == {
        ("spanner", "100 N", "200 mm"),
        ("bar", "500 N", "1000 mm"),
    }


def test_a_derived_given_is_rounded_before_the_key_is_worked_out(variants):
    derived = (
        "  reach: {one_of: [333, 777], unit: mm, hidden: true}\n  arm: {formula: reach / 2, round: 5, unit: mm}\n#"
    )
    drawn = variants(lever(FORCE, "100 N", "  arm:", derived))
    assert {(*each.givens.values(), each.key["torque"].text) for each in drawn} == {
        ("100 N", "165 mm", "16.5 N*m"),
        ("100 N", "390 mm", "39 N*m"),
    }


@pytest.mark.parametrize(("asked", "key"), [("", "600 lbf*in"), (", us_unit: lbf*ft", "50 lbf*ft")])
def test_us_ranges_replace_the_metric_ones(variants, asked, key):
    text = lever("unit: N}", "unit: N, us: 50 lbf}", "unit: mm}", "unit: mm, us: {one_of: [12], unit: in}}")
    drawn = variants(text.replace("unit: N*m", f"unit: N*m{asked}"), "us")[0]
    assert (drawn.givens, drawn.key["torque"].text) == ({"force": "50 lbf", "arm": "12 in"}, key)


def test_a_require_can_hold_quantities_and_chains(variants):
    for each in variants(lever(more="require:\n  - 0.1 kN*m < torque < 150 N*m and arm >= 1 ft\n")):
        assert 100 < each.numbers["force"] * each.numbers["arm"] / 1000 < 150
        assert each.numbers["arm"] >= 304.8


def test_a_kind_makes_a_length_a_radius(mark):
    assert mark(lever("unit: mm", "unit: mm, kind: radius"), "torque", "100").explanations == [["radius-as-diameter"]]


LONG_STEP = """
    formula: force * arm
    symbol: M
    reason: A moment is a force times its arm.
    routes: [-force * arm]
    mistakes:
      arm-shortened:
        formula: force * (arm - 80 mm)
        if_you: measure {{ arm }} from the hub
        feedback: Measure to the pivot.
        class: slip"""


def test_a_long_steps_own_mistake_is_named_in_its_own_words(mark):
    result = mark(lever(FORMULA, LONG_STEP), "torque", "168")
    assert (result.status, result.credit, result.explanations) == ("diagnosed", 0.5, [["arm-shortened"]])
    assert "measure 500 mm from the hub" in result.feedback
    assert "Measure to the pivot." in result.feedback


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        (lever(), "201.9", "207"),
        (lever(FORMULA, LONG_STEP), "-200", "-207"),
        (lever("N*m}", "N*m, also: [3 * torque]}"), "600", "500"),
        (lever("N*m}", "N*m, tolerance: 5%}"), "209", "211"),
        (lever("N*m}", "N*m, tolerance: 0.1%}"), "200.1", "200.5"),
        (lever("N*m}", "N*m, tolerance: 0.015 kN*m}"), "214", "216"),
        (lever("N*m}", "N*m, tolerance: {relative: 2%, absolute: 1}}"), "203.5", "205"),
        (lever(FORMULA, "ceil(force * arm / (0.7 N*m))", PART, "{ask: How many, whole: true}"), "286", "287"),
        (lever(FORMULA, "root(x^2 - (force * arm)^2, x, 0, 1 kN*m)"), "200", "207"),
        (lever(FORMULA, "integral(force * x / arm, x, 0, arm)"), "100", "104"),
        (lever(FORMULA, "if(force > 300 N, force, 300 N) * max(arm, 0.6 m)"), "240", "200"),
    ],
    ids=["default", "route", "also", "wide", "narrow", "absolute", "both", "whole", "root", "integral", "if"],
)
def test_what_a_part_accepts(mark, text, right, wrong):
    assert mark(text, "torque", right).status == "correct"
    assert mark(text, "torque", wrong).status != "correct"


def test_points_weigh_the_parts(tmp_path):
    text = lever(FORMULA, f"{FORMULA}\n  twice: 2 * torque", more="  twice: {ask: Twice it, unit: N*m, points: 3}\n")
    assert slipmark.check(slipmark.variant(saved(tmp_path, text), givens=SET), {"twice": "400"}).score == 0.75


def test_a_yes_or_no_follows_its_condition(mark):
    text = lever(more="  holds: {ask: Does it hold, yes_if: torque < 250 N*m}\n")
    assert [mark(text, "holds", each).credit for each in ("yes", "no")] == [1, 0]


CHOICE = """\
  size:
    ask: Which bolt
    options:
      - {text: M8, when: torque < 100 N*m, feedback: It would shear.}
      - {text: M12, when: torque < 300 N*m}
      - {text: M20, right: true}
      - None
"""


def test_the_first_option_whose_condition_holds_is_right(mark):
    assert [mark(lever(more=CHOICE), "size", each).credit for each in ("M8", "M12", "M20", "None")] == [0, 1, 0, 0]
    assert "It would shear." in mark(lever(more=CHOICE), "size", "M8").feedback


@pytest.mark.parametrize(("shuffle", "letters"), [("true", set("ABCD")), ("false", {"B"})])
def test_options_are_shuffled_unless_told_not_to_be(tmp_path, shuffle, letters):
    path = saved(tmp_path, lever(more=f"{CHOICE}    shuffle: {shuffle}\n"))
    assert {slipmark.variant(path, seed, givens=SET).key["size"].text for seed in range(24)} == letters


def test_steps_can_be_added_to_a_solver_and_a_given_takes_a_steps_place(tmp_path):
    text = """\
format: 1
id: band
title: Band
statement: "{{ tight_tension }}, {{ tension_ratio }}"
solver: band_brakes.simple
givens: {tight_tension: 900 N, tension_ratio: 3, drum_diameter: 1 m, braking_torque: 300 N*m,
  band_arm: 1 m, force_arm: 2 m}
steps: {pull: tight_tension + slack_tension}
parts: {pull: {ask: Both tensions together, unit: kN}}
"""
    assert slipmark.variant(saved(tmp_path, text)).key["pull"].text == "1.2 kN"


def test_an_image_is_read_from_beside_the_file(tmp_path):
    saved(tmp_path, "<svg/>", "pictures/lever.svg")
    image = load_problem(saved(tmp_path, lever(more="figure: {image: pictures/lever.svg, alt: A lever}\n"))).figure
    assert (image.content, image.media_type, image.alt) == (b"<svg/>", "image/svg+xml", "A lever")
