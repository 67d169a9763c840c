"""What authors of other subjects meet: units of the first release, signed givens, and quantities named by a symbol."""

import pytest
from click.testing import CliRunner

import slipmark
from bank.variants.variant import seeded_variant
from grader.marking import mark_variant
from reports.solutions.lines import Equation, Sentence
from reports.solutions.solution import worked_solution
from reports.typesetting.tables import printed_tables
from reports.wording import verdict_of
from slipmark.commands import main
from slipmark.course.issuing.frozen import in_units
from tests.problem_files import loaded

HEAD = "format: 1\nid: own\ntitle: Own\nstatement: A problem.\n"
GAS = """\
givens: {amount: 2 mol, capacity: 2.5 R, rise: 10 K}
steps: {heat: amount * capacity * rise, R: 3 * capacity, work: amount * 1 R * rise}
parts: {heat: {ask: The heat, unit: J}, work: {ask: The work, unit: J}, R: {ask: Thrice it, unit: R}}
"""
GEARS = """\
givens:
  offset: 175 mm
  W: 3 kN
  shaft_diameter: {value: 39, unit: mm, symbol: d}
  driver: {rows: {clockwise: {driver_sense: -1}, anticlockwise: {driver_sense: 1}}}
  follower: {rows: {clockwise: {follower_sense: -1}, anticlockwise: {follower_sense: 1}}}
steps: {back: -offset, torque: W * shaft_diameter / 2, F_AB: 7 * W}
parts:
  back: {ask: The position, unit: mm}
  same: {ask: 'Do they turn alike?', yes_if: driver_sense == follower_sense}
  torque: {ask: The torque, in_terms_of: [W, shaft_diameter]}
  F_AB: {ask: The force, unit: kN}
"""


def variant(body):
    return seeded_variant(loaded(HEAD + body), 1)


def written(tmp_path, body):
    path = tmp_path / "own.yaml"
    path.write_text(HEAD + body)
    return str(path)


def one_step(given, formula, unit):
    return f"givens: {{x: {given}}}\nsteps: {{y: {formula}}}\nparts: {{y: {{ask: It, unit: {unit}}}}}"


def test_r_is_the_gas_constant_in_a_file_that_needs_it_to_be():
    gas = variant(GAS)
    assert gas.key["heat"].value == pytest.approx(2 * 2.5 * 8.314462 * 10)
    assert gas.key["work"].value == pytest.approx(2 * 8.314462 * 10)
    assert gas.shown("capacity") == "2.5 R"
    assert mark_variant(gas, {"R": "7.5 R"}).parts["R"].status == "correct"


def test_work_that_was_issued_in_r_keeps_that_meaning(tmp_path):
    issued = in_units(variant(GAS).problem, {"capacity": "R"}, {"R": "R"})
    assert issued.graph.units["capacity"].factor == issued.parts["R"].unit.factor == pytest.approx(8.314462)
    chosen = slipmark.variant(written(tmp_path, GAS), givens={"capacity": "1.5 R"})
    assert chosen.key["heat"].value == pytest.approx(2 * 1.5 * 8.314462 * 10)


@pytest.mark.parametrize(
    ("given", "formula", "unit", "expected"),
    [
        ("540 R", "x", "K", 300),
        ("5 mil", "x", "mm", 0.127),
        ("5000 G", "x", "T", 0.5),
        ("10 PS", "x", "kW", 7.35499),
        ("0.5 AU", "x", "'%'", 50),
        ("2 Tbps", "x", "Gbps", 2000),
        ("3 dSt", "x", "cSt", 30),
        ("4 pb", "x", "fb", 4000),
    ],
)
def test_a_unit_has_the_meaning_that_its_file_needs(given, formula, unit, expected):
    assert variant(one_step(given, formula, unit)).key["y"].value == pytest.approx(expected, rel=1e-5)


def test_a_file_that_fits_neither_meaning_is_told_of_its_own_unit():
    with pytest.raises(slipmark.SlipmarkError, match="temperature"):
        variant(one_step("540 R", "x", "kg"))


def test_lint_warns_of_a_unit_that_pint_reads_by_accident(tmp_path):
    output = CliRunner().invoke(main, ["lint", "--json", written(tmp_path, one_step("4 pa", "2 * x", "pa"))]).output
    assert "rare-unit" in output
    assert slipmark.read_answer("4 ftoz", "kg").status != "ok"


@pytest.mark.parametrize(("more", "accepted"), [("", False), (", signed: true", True)])
def test_a_signed_given_may_be_set_negative(tmp_path, more, accepted):
    body = one_step(f"{{value: 5, unit: N{more}}}", "2 * x", "N").replace("x", "friction_force")
    if accepted:
        assert slipmark.variant(written(tmp_path, body), givens={"friction_force": "-4 N"}).key["y"].value == -8
    else:
        with pytest.raises(slipmark.SlipmarkError, match="is negative") as refusal:
            slipmark.variant(written(tmp_path, body), givens={"friction_force": "-4 N"})
        assert "signed: true" in refusal.value.fix


@pytest.mark.parametrize(
    ("problem", "name"),
    [("slider-crank-motion", "crank_angle"), ("single-plane-balance", "angle_d"), ("two-plane-balance", "angle_d")],
)
def test_an_angle_from_a_datum_may_be_negative(problem, name):
    back, forward = (slipmark.variant(problem, givens={name: each}).key for each in ("-70 deg", "290 deg"))
    assert [each.value for each in back.values()] == pytest.approx([each.value for each in forward.values()])


def test_an_angle_of_wrap_may_not():
    with pytest.raises(slipmark.SlipmarkError, match="wrap angle is negative"):
        slipmark.variant("simple-band-brake", givens={"wrap_angle": "-200 deg"})


def test_a_solution_negates_once_and_names_rows_by_their_labels():
    solution = worked_solution(variant(GEARS))
    steps = {step.name: step.lines for step in solution.steps}
    assert [each.text for each in steps["back"] if isinstance(each, Equation)] == ["back = −offset = −175 mm"]
    said = [each.pieces[0] for each in steps["same"][:2] if isinstance(each, Sentence)]
    assert [each.rpartition(" is ")[0] for each in said] == ["Here the driver", "Here the follower"]
    assert not any("sense" in datum.name for datum in solution.data)


def test_a_table_is_printed_with_the_zeros_that_its_author_wrote():
    table = "tables: {t: {columns: {a: m, b: m}, rows: [[1, 2792.0], [2.50, -3.10]]}}\n"
    problem = variant(table + one_step("2 m", "'interpolate(t.b, t.a, x)'", "m")).problem
    assert printed_tables(problem)[0].rows == (("1", "2792.0"), ("2.50", "−3.10"))


def test_feedback_gives_a_symbol_a_noun():
    feedback = mark_variant(variant(GEARS), {"F_AB": "1.234"}).parts["F_AB"].feedback
    assert "Look again at the force F_AB. It is worked out from the force W." in feedback


def test_feedback_on_a_formula_quotes_no_value():
    result = mark_variant(variant(GEARS), {"torque": "W d"}).parts["torque"]
    assert "use d as the radius" in result.feedback
    assert "39" not in result.feedback


def test_a_formula_has_a_wrong_dimension_and_a_number_a_wrong_unit():
    parts = mark_variant(variant(GEARS), {"torque": "W", "back": "3 kg"}).parts
    assert [verdict_of(parts[name]).word for name in ("torque", "back")] == ["Wrong dimension", "Wrong unit"]
    assert parts["torque"].feedback.startswith("Wrong dimension.")


@pytest.mark.parametrize(
    ("ask", "text", "status"),
    [
        ("The gauge pressure", "200 kPa abs", "wrong_unit"),
        ("The gauge pressure", "29 psia", "wrong_unit"),
        ("The gauge pressure", "200 kPa (g)", "correct"),
        ("Find the absolute pressure", "2 barg", "wrong_unit"),
        ("Find the absolute pressure", "2 bar", "correct"),
    ],
)
def test_the_ask_tells_gauge_from_absolute(ask, text, status):
    tank = variant(one_step("100 kPa", "2 * x", "kPa").replace("ask: It", f"ask: {ask}"))
    assert mark_variant(tank, {"y": text}).parts["y"].status == status


@pytest.mark.parametrize("text", ["under-damped", "Under damped"])
def test_an_options_words_may_be_split_or_joined(text):
    choice = variant("parts: {kind: {ask: It is, options: [{text: Underdamped, right: true}, Overdamped]}}")
    assert mark_variant(choice, {"kind": text}).parts["kind"].status == "correct"
