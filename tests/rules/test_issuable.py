"""Which draws are issued. Each problem has a few values of one given, of which some break one rule."""

import csv
from pathlib import Path

import pytest

import slipmark
from tests.rules.papers import marks, problem_file, variant_of

SEEDS = range(24)


def issued_values(folder, values, steps, parts="{x: {ask: X}}", more=""):
    """The values of the given `k` that some seed is issued."""
    path = problem_file(folder, f"givens: {{k: {values}}}\nsteps: {steps}\nparts: {parts}\n{more}")
    return {float(slipmark.variant(path, seed).givens["k"].split()[0]) for seed in SEEDS}


def test_a_draw_meets_the_requirements(tmp_path):
    assert issued_values(tmp_path, "{one_of: [3, 5, 7]}", "{x: 7 * k}", more="require: [x > 30]") == {5, 7}


@pytest.mark.parametrize("step", ["sqrt(k + 1)", "7 / (k + 5)", "{formula: k + 1, positive: true}"])
def test_every_step_is_finite_and_physical(tmp_path, step):
    assert issued_values(tmp_path, "{one_of: [-5, 7]}", f"{{x: {step}}}") == {7}


def test_rounding_cannot_move_an_answer_by_more_than_three_percent(tmp_path):
    # 120.91 is written to ±0.5, which is 2.1% of 23.91 but 4.6% of 10.91.
    steps = "{product: 107 * 1.13, x: product - k}"
    assert issued_values(tmp_path, "{one_of: [97, 110]}", steps) == {97}


def test_the_textbook_constants_count_towards_the_three_percent(tmp_path):
    # 10^(k/2.3) is 0.3% above e^k when k is 3, but 4.6% above when k is 40.
    assert issued_values(tmp_path, "{one_of: [3, 40]}", "{x: exp(k)}") == {3}


def test_absolute_zero_as_273_has_no_say_in_what_is_issued(tmp_path):
    # −270 °C is 3.15 K, and 3 K is 4.8% less.
    assert issued_values(tmp_path, "{one_of: [-270, 20], unit: degC}", "{x: k}", "{x: {ask: X, unit: K}}") == {-270, 20}


def test_rounding_cannot_change_a_count(tmp_path):
    # 6.053 is under 1.5% from 6. For a large count 0.2 is margin enough, which 60.53 has and 60.13 has not.
    values = "{one_of: [18.16, 19.6, 180.4, 181.6]}"
    assert issued_values(tmp_path, values, "{x: ceil(k / 3)}", "{x: {ask: X, whole: true}}") == {19.6, 181.6}


@pytest.mark.parametrize(
    ("sizes", "values", "issued"),
    [
        ("[50], [100], [200]", "290.2, 297.1", 290.2),  # 99.03 is under 1.5% from 100.
        ("[100], [102], [104]", "303.1, 305.5", 303.1),  # A fifth of the gap is 0.4%, which 101.8 has not.
    ],
)
def test_rounding_cannot_change_a_standard_size(tmp_path, sizes, values, issued):
    table = f"tables: {{stock: {{columns: {{size: ''}}, rows: [{sizes}]}}}}"
    assert issued_values(tmp_path, f"{{one_of: [{values}]}}", "{x: 'next_size(stock.size, k / 3)'}", more=table) == {
        issued
    }


def test_rounding_cannot_change_a_choice(tmp_path):
    parts = "{fits: {ask: 'Does it fit?', yes_if: x < 90}}"
    assert issued_values(tmp_path, "{one_of: [29.01, 29.71, 30.31, 31.01]}", "{x: 3 * k}", parts) == {29.01, 31.01}


def test_a_draw_is_not_issued_if_the_rounded_base_of_a_power_ruins_it(tmp_path):
    # The base is 1.0700 or 1.0649. Written as 1.06, the second loses 6% of its 14th power.
    path = problem_file(
        tmp_path,
        "givens: {k: {one_of: [1.039, 1.034]}, b: 0.971, n: 14}\nsteps: {x: (k / b)^n}\nparts: {x: {ask: X}}",
    )
    assert {slipmark.variant(path, seed).givens["k"] for seed in SEEDS} == {"1.039"}


def with_mistake(formula, mistaken):
    return f"{{formula: {formula}, mistakes: {{mine: {{formula: {mistaken}, if_you: do so, feedback: Do not.}}}}}}"


def test_a_mistake_must_be_seen_even_in_rounded_working(tmp_path):
    # The mistake adds k: 0.5% and 1.3% could pass once rounded, and 20% could not.
    steps = f"{{x: {with_mistake('700 + k', 'x + k')}}}"
    assert issued_values(tmp_path, "{one_of: [3.5, 9, 170]}", steps) == {170}


def test_a_mistake_is_not_seen_in_a_part_that_follows_from_answers_that_pass(tmp_path):
    # With k = 4 the mistake gives 958, which passes for 954. Then 958 − 900 is right, although it is 7% out.
    steps = f"{{x: {with_mistake('950 + k', 'x + k')}, y: x - 900}}"
    assert issued_values(tmp_path, "{one_of: [4, 40]}", steps, "{x: {ask: X}, y: {ask: Y}}") == {40}


def test_a_mistake_that_usually_matters_must_not_vanish_by_a_coincidence(tmp_path):
    values = "{one_of: [20, 25, 35, 45, 55, 65, 70], unit: deg}"
    issued = issued_values(tmp_path, values, "{x: 7 * sin(k)}")
    assert 45 not in issued
    assert len(issued) > 3


def test_a_problem_may_waive_a_mistake(tmp_path):
    steps = f"{{x: {with_mistake('700 + k', 'x + k')}}}"
    assert issued_values(tmp_path, "{one_of: [3.5, 170]}", steps, more="waive: [mine]") == {3.5, 170}


def test_a_mistake_that_hardly_any_draw_shows_is_waived_with_a_warning(run, tmp_path):
    steps = f"{{x: {with_mistake('700 + k', 'x + k')}}}"
    assert issued_values(tmp_path, "{one_of: [3, 4]}", steps) == {3, 4}
    assert "The mistake mine is waived" in run("lint", "problem-0.yaml", status=1)


@pytest.mark.parametrize(("hidden", "waived"), [(9, False), (99, True)])
def test_a_mistake_is_waived_only_if_under_four_percent_of_draws_show_it(tmp_path, hidden, waived):
    values = [*(round(3 + at / 100, 2) for at in range(hidden)), 170]
    issued = issued_values(tmp_path, f"{{one_of: {values}}}", f"{{x: {with_mistake('700 + k', 'x + k')}}}")
    assert (issued != {170}) == waived


def test_draws_whose_mistakes_stand_apart_are_preferred(tmp_path):
    mistakes = "{one: {formula: 2 * x, if_you: a, feedback: A.}, two: {formula: k * x, if_you: b, feedback: B.}}"
    steps = f"{{x: {{formula: 700 + k, mistakes: {mistakes}}}}}"
    assert issued_values(tmp_path, "{one_of: [2, 3, 4, 5, 6, 7]}", steps) == {3, 4, 5, 6, 7}


@pytest.mark.parametrize(("rounding", "shown"), [("", "33.3"), (", round: 5", "35")])
def test_a_derived_given_is_rounded_to_its_step_or_else_to_three_figures(tmp_path, rounding, shown):
    fields = f"givens: {{a: 100, k: {{formula: a / 3{rounding}}}}}\nsteps: {{x: 2 * k}}\nparts: {{x: {{ask: X}}}}"
    variant = slipmark.variant(problem_file(tmp_path, fields))
    assert (variant.givens["k"], variant.key["x"].value) == (shown, pytest.approx(2 * float(shown)))


def test_your_own_givens_are_not_screened(tmp_path):
    fields = "givens: {k: {one_of: [20, 35], unit: deg}}\nsteps: {x: 7 * sin(k)}\nparts: {x: {ask: X}}"
    assert marks(variant_of(tmp_path, fields, k="45 deg"), "4.95") == "correct"


def test_your_own_givens_need_a_physical_solution(tmp_path):
    with pytest.raises(slipmark.SlipmarkError, match="no physical solution"):
        variant_of(tmp_path, "givens: {k: 7}\nsteps: {x: sqrt(k)}\nparts: {x: {ask: X}}", k="-7")


def class_keys(run, count, folder="issued"):
    """The keys of a class of this size, on a problem with 400 different keys."""
    if not Path("hw.yaml").exists():
        problem_file(".", "givens: {k: {from: 101, to: 500, step: 1}}\nsteps: {x: k}\nparts: {x: {ask: X}}")
        Path("hw.yaml").write_text("format: 1\ntitle: Homework\nproblems: [problem-0.yaml]\n", encoding="utf-8")
    Path("roster.csv").write_text("id\n" + "".join(f"s{number}\n" for number in range(count)), encoding="utf-8")
    run("generate", "hw.yaml", "--roster", "roster.csv", "--out", folder, "--format", "none")
    with Path(folder, "key.csv").open(encoding="utf-8-sig", newline="") as stream:
        return [row["own.x"] for row in csv.DictReader(stream)]


@pytest.fixture
def secret(monkeypatch):
    monkeypatch.setenv("SLIPMARK_SECRET", "a secret for the first term")


@pytest.mark.usefixtures("secret")
def test_a_student_whose_key_is_taken_is_drawn_again(run):
    # Without that, 50 students would share about three of the 400 keys.
    assert len(set(class_keys(run, 50))) == 50


@pytest.mark.usefixtures("secret")
def test_issued_numbers_stay_when_the_class_grows(run):
    assert class_keys(run, 20) == class_keys(run, 50)[:20]


@pytest.mark.usefixtures("secret")
def test_a_draw_depends_on_the_secret(run, monkeypatch):
    first = class_keys(run, 5, "first")
    assert class_keys(run, 5, "again") == first
    monkeypatch.setenv("SLIPMARK_SECRET", "a secret for the second term")
    assert class_keys(run, 5, "second") != first


def test_a_draw_depends_on_the_name_of_the_given_and_not_on_its_place(tmp_path):
    first, second = "a: {from: 101, to: 900, step: 1}", "b: {from: 101, to: 900, step: 1}"
    rest = "steps: {x: a + b}\nparts: {x: {ask: X}}"
    givens = slipmark.variant(problem_file(tmp_path, f"givens: {{{first}, {second}}}\n{rest}"), 3).givens
    assert slipmark.variant(problem_file(tmp_path, f"givens: {{{second}, {first}}}\n{rest}"), 3).givens == givens
    assert givens["a"] != givens["b"]
