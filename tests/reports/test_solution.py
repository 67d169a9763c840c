"""The worked solution is checked as a student would check it: by typing what is printed into a calculator."""

import pytest

from bank.format.loader import bank_files, load_problem
from reports.solutions.answers import printed_key
from reports.solutions.lines import Table
from reports.solutions.solution import worked_solution
from reports.terminal.problems import problem_text
from solvers.errors import ProblemError
from tests.reports.variants import DATA, EVERY_CONSTRUCT, any_variant
from tests.reports.worked import assert_sound, working
from tests.solutions import shortcomings


@pytest.mark.parametrize("name", bank_files())
def test_a_calculator_gives_every_printed_result_in_the_bank(name):
    for system in load_problem(name).systems:
        for seed in (1, 2):
            assert_sound(any_variant(load_problem(name, system), seed))


@pytest.mark.parametrize("name", [name for name, path in bank_files().items() if "friction" in path.parts])
def test_no_solution_on_friction_lacks_a_symbol_or_a_reason(name):
    assert list(shortcomings(any_variant(load_problem(name), 1))) == []


@pytest.mark.parametrize("system", ["si", "us"])
def test_a_calculator_gives_the_printed_result_of_every_kind_of_formula(system):
    for seed in range(6):
        assert_sound(any_variant(load_problem(EVERY_CONSTRUCT, system), seed))


def test_a_name_that_spells_a_symbol_is_not_taken_for_a_word(written):
    solution = worked_solution(written("""
givens: {v: 2 m/s}
steps: {mu: 2 * v, top_speed: 3 * mu}
parts: {top_speed: {ask: Find it., unit: m/s}}"""))  # fmt: skip
    assert [each.label for each in (*solution.data, *solution.steps)] == ["", "μ", "Top speed"]


def test_the_law_comes_before_the_formula_and_the_formula_before_the_numbers(written):
    text = working(written("""
givens: {W: 600 N, a: 100 mm, l: 400 mm}
steps: {F: {formula: W * a / l, from: F * l = W * a, reason: Take moments.}}
parts: {F: {ask: Find it., unit: N}}"""))  # fmt: skip
    assert "Take moments. F × l = W × a F = W × a / l = 600 × 100 / 400 = 150 N" in text


def test_a_choice_is_explained_by_its_reason_and_its_code_is_never_shown(written):
    problem = """
givens: {rotation: {rows: {clockwise: {sense: -1}, anticlockwise: {sense: 1}}}}
parts:
  end:
    ask: Which end?
    options: [{text: Left, when: sense < 0}, {text: Right, when: sense > 0}]
"""
    for sense, label, reason in ((-1, "clockwise", "Dragged right."), (1, "anticlockwise", "Dragged left.")):
        bare = working(any_variant(written(problem).problem, sense=sense))
        assert f"Here the rotation is {label}." in bare
        explained = written(problem + "    cases: [Dragged right., Dragged left.]").problem
        text = working(any_variant(explained, sense=sense))
        assert (text.count("Dragged"), reason in text, "sense" in text + bare) == (1, True, False)


@pytest.mark.parametrize(("start", "end", "lines"), [
    (10, 120, "Here a = 10° is less than 90°. Here b = 120° is greater than 90°. Square on. y = 90°"),
    (10, 70, "Here b = 70° is less than 90°. At the toe. y = b = 70°"),
    (100, 120, "Here a = 100° is less than b = 120°. At the heel. y = a = 100°"),
])  # fmt: skip
def test_min_and_max_become_comparisons(written, start, end, lines):
    assert lines in working(written(f"""
givens: {{a: {start} deg, b: {end} deg}}
steps: {{y: {{formula: 'min(max(90 deg, a), b)', cases: [Square on., At the heel., At the toe.]}}}}
parts: {{y: {{ask: Find it., unit: deg}}}}"""))  # fmt: skip


def test_close_sides_of_a_comparison_get_enough_figures_to_differ(written):
    text = working(written("givens: {a: 3.00004 m, b: 1 m}\nparts: {y: {ask: 'Is it?', yes_if: a / 3 > b}}"))
    assert "a / 3 = 3.00004 / 3 = 1.00001 m is greater than b = 1 m" in text


def test_a_root_is_an_equation_and_a_count_is_rounded_in_words(written):
    text = working(written("""
givens: {k: 0.288}
steps: {u: 'root(x * (1 - x^2) - k, x, 0, 0.57735)', n: ceil(10 * u)}
parts: {n: {ask: Find it., whole: true}}"""))  # fmt: skip
    assert "u × (1 − u²) = k u × (1 − u²) = 0.288 Solve this by trial: u = 0.3211" in text
    assert "= 3.211 Round up to a whole number: n = 4" in text


def test_a_half_that_is_added_to_round_to_the_nearest_is_not_shown(written):
    text = working(written("""
givens: {k: 0.288}
steps: {n: floor(10 * k + 0.5)}
parts: {n: {ask: Find it., whole: true}}"""))  # fmt: skip
    assert "= 2.88 Round to the nearest whole number: n = 3" in text


def test_halving_a_diameter_is_a_line_of_data_unless_it_is_asked(written):
    problem = "givens: {d: 450 mm, F: 2 N}\nsteps: {r: d / 2, T: F * r}\nparts: {T: {ask: Find it., unit: N*mm}"
    solution = worked_solution(written(problem + "}"))
    assert [each.equations[0].text for each in solution.data] == ["d = 450 mm", "r = d / 2 = 225 mm", "F = 2 N"]
    assert [step.name for step in solution.steps] == ["T"]
    asked = worked_solution(written(problem + ", r: {ask: Find it., unit: mm}}"))
    assert [step.name for step in asked.steps] == ["r", "T"]


def test_a_copy_of_a_given_is_data_and_numbered_givens_share_a_line(written):
    text = working(written("""
givens: {p: 5 mm, x1: 1 mm, x2: 2 mm, x3: 3 mm, x4: 4 mm}
steps: {L: p, y: L + x1 + x2 + x3 + x4}
parts: {y: {ask: Find it., unit: mm}}"""))  # fmt: skip
    assert "L = p = 5 mm x: x₁ = 1 mm, x₂ = 2 mm, x₃ = 3 mm, x₄ = 4 mm 1." in text


def test_givens_are_listed_under_their_own_labels_and_symbols(written):
    problem = """
givens:
  w: {value: 5, unit: mm, label: width of the lining}
  max_load: {value: 20, unit: N, symbol: W}
  lining: {rows: {woven: {limit: 2 MPa}}, symbols: {limit: p}, labels: {limit: allowed pressure}}
steps: {y: max_load / (w * limit)}
parts: {y: {ask: Find it., unit: mm}}"""
    assert "width of the lining w = 5 mm maximum load W = 20 N allowed pressure p = 2 MPa" in working(written(problem))
    with pytest.raises(ProblemError, match="'lining' has no rows that give 'limt'"):
        written(problem.replace("symbols: {limit", "symbols: {limt"))


def test_numbered_steps_become_one_table():
    steps = worked_solution(any_variant(load_problem("flywheel-four-stroke"))).steps
    [table] = [line for step in steps for line in step.lines if isinstance(line, Table)]
    assert len(table.rows) == 11
    assert len(steps) <= 8


def test_cells_make_a_table_of_several_columns(written):
    steps = worked_solution(written("""
givens: {a: 2 m, b: 3 m}
steps:
  p: {formula: a^2, cell: [Squares, small, area]}
  q: {formula: b^2, cell: [Squares, large, area]}
  u: {formula: p * a, cell: [Squares, small, volume]}
  v: {formula: q * b, cell: [Squares, large, volume]}
  total: u + v
parts: {total: {ask: Find it., unit: m^3}}""")).steps  # fmt: skip
    table = steps[0].lines[-1]
    assert ([step.label for step in steps], table.headings) == (["Squares", "Total"], ("", "Area", "Volume"))
    assert [cell.text for cell in dict(table.rows)["Large"]] == ["q = 3² = 9 m²", "v = 9 × 3 = 27 m³"]


@pytest.mark.parametrize(
    ("names", "how"), [("[if the flat rule is used]", "if the flat rule is used"), ("[]", "with 3 × a in place of k")]
)
def test_each_accepted_alternative_says_how_it_is_reached(written, names, how):
    text = working(written(f"""
givens: {{a: 5 N}}
steps: {{k: {{formula: 4 * a, routes: [3 * a], route_names: {names}}}, y: {{formula: k + a, routes: [a + k]}}}}
parts: {{y: {{ask: Find it., unit: N}}}}"""))  # fmt: skip
    assert text.count("Also accepted") == 1
    assert f"Also accepted: 20 N, {how}." in text


def test_an_alternative_that_prints_as_the_key_is_not_mentioned(written):
    text = working(written("""
givens: {a: 5 N}
steps: {y: {formula: a / 3, routes: [a / 3.0001]}}
parts: {y: {ask: Find it., unit: N}}"""))  # fmt: skip
    assert "1.667 N" in text
    assert "Also accepted" not in text


def test_a_table_is_printed_with_the_problem_and_read_in_words(written):
    variant = written("""
givens: {T: 318 K, b: 74.65 mm}
tables:
  air: {columns: {temperature: K, enthalpy: kJ/kg}, rows: [[300, 300.19], [310, 310.24], [330, 330.34]]}
  belts: {columns: {width: mm, crown: mm}, rows: [[71, 0.5], [80, 0.6]]}
steps: {h: 'interpolate(air.enthalpy, air.temperature, T)', w: 'next_size(belts.width, b)'}
parts: {h: {ask: Find it., unit: kJ/kg}, w: {ask: Find it., unit: mm}}""")
    assert "Air\n  Temperature (K)  Enthalpy (kJ/kg)\n  300              300.19\n" in problem_text(variant)
    text = working(variant)
    assert "T = 318 K lies between 310 K and 330 K. Interpolate: h = 310.24 + (318 − 310) ×" in text
    assert "at least b = 74.65 mm is 80 mm." in text


def test_equations_are_shown_and_then_their_solution(written):
    text = working(written("""
givens: {m1: 12 kg, m2: 7 kg, mu: 0.3}
equations:
  - for: {T: N, a: m/s^2}
    hold: [T - mu * m1 * g = m1 * a, m2 * g - T = m2 * a]
parts: {T: {ask: Find it., unit: N}, a: {ask: Find it., unit: m/s^2}}"""))  # fmt: skip
    assert "m₂ × g − T = m₂ × a Put in the numbers: T − 0.3 × 12 × 9.81 = 12 × a" in text
    assert "Solve these together: T = 56.38 N a = 1.755 m/s²" in text


def test_a_sign_is_put_into_words_and_a_negative_number_is_bracketed_under_a_power(written):
    text = working(written("""
givens: {F: -12 kN, A: 300 mm^2}
steps: {s: F / A, q: F^2}
parts:
  s: {ask: Find it., unit: MPa, positive: tension, negative: compression}
  q: {ask: Find it., unit: kN^2}"""))  # fmt: skip
    assert "= −40 MPa The negative sign means compression." in text
    assert "(−12)² = 144 kN²" in text
    assert "(a) −40 MPa (compression)" in text


def test_a_negative_direction_is_also_given_as_a_positive_angle(written):
    assert "= −45° This is the same direction as 315°." in working(written("""
givens: {x: 2 N, y: -2 N}
steps: {angle: 'atan2(y, x)'}
parts: {angle: {ask: Find it., unit: deg}}"""))  # fmt: skip


def test_a_formula_answer_converts_no_unit(written):
    assert "mm" not in working(written("""
givens: {F: 2 kN, L: 3 m, s: 5 MPa}
steps: {M: F * L, Z: M / s}
parts: {M: {ask: Find it., unit: kN*m}, Z: {ask: Find it., in_terms_of: [F, L, s]}}"""))  # fmt: skip


def test_a_formula_answer_is_derived_in_symbols(written):
    text = working(written("""
givens: {mu: 0.3, W: 4 kN, D: 250 mm, d: 150 mm}
steps: {R: (D + d) / 4, T: mu * W * R}
parts: {T: {ask: Find it., in_terms_of: [mu, W, D, d]}}"""))  # fmt: skip
    assert "R = (D + d) / 4 2. T (a) T = μ × W × R = μ × W × (D + d) / 4" in text
    assert "250" not in text


def test_a_plain_sum_adds_up_to_its_last_figure(written):
    assert "= 169.96 + 170.36 = 340.3 N" in working(written("""
givens: {F: 509.871 N, G: 511.071 N}
steps: {a: F / 3, b: G / 3, y: a + b}
parts: {y: {ask: Find it., unit: N}}"""))  # fmt: skip


@pytest.mark.parametrize(
    ("sense", "height", "reason", "answer"),
    [(1, 240, "is enough by itself", "It is self-locking"), (1, 140, "is not enough", "It is self-energising"),
     (-1, 240, "cannot lock in this direction", "It is de-energising")],
)  # fmt: skip
def test_a_brake_self_locks_only_in_the_direction_that_energises_it(sense, height, reason, answer):
    givens = {"sense": sense, "friction_arm": height, "normal_arm": 90, "friction_coefficient": 0.5}
    text = working(any_variant(load_problem("brake-self-locking"), **givens))
    assert reason in text
    assert f") {answer}" in text


@pytest.mark.parametrize(("tolerance", "key"), [("2 mm", "333.3 mm"), ("0.005 mm", "333.333 mm")])
def test_an_absolute_tolerance_decides_the_figures_of_a_key(written, tolerance, key):
    part = f"{{ask: Find it., unit: mm, tolerance: {tolerance}}}"
    variant = written(f"givens: {{a: 1000 mm}}\nsteps: {{y: a / 3}}\nparts: {{y: {part}}}")
    assert printed_key(variant, "y") == key
    assert key in working(variant)


def test_a_small_difference_gets_more_figures():
    assert "= 125789.4 − 125663.7 = 125.7 mm²" in working(
        any_variant(load_problem(EVERY_CONSTRUCT), outer_radius=200.1)
    )


def test_a_choice_shows_its_facts_and_the_option_in_the_students_order():
    variant = any_variant(load_problem(EVERY_CONSTRUCT), mass=20, size_order=1)
    assert "Here m = 20 kg is less than 25 kg. (A) Light" in working(variant)


def test_only_the_steps_that_the_parts_need_are_shown():
    solution = worked_solution(any_variant(load_problem(DATA / "bollard.yaml").asking(["held_force"]), 1))
    assert [step.name for step in solution.steps] == ["held_force"]
    assert "bollard_diameter" not in [datum.name for datum in solution.data]
