"""The rules for `tables` in `docs/problem-format.md`."""

import json

import pytest

import slipmark
from tests.rules.authoring import drawn, findings, refusal
from tests.rules.papers import marks, problem_file, variant_of

BELT = """
givens: {needed: {from: 40, to: 130, step: 0.1, unit: mm}}
tables:
  belts:
    columns: {code: text, width: mm, crown: mm, lip: mm}
    rows: [[F63, 63, 0.4, 2], [F71, 71, 0.5, 3], [F80, 80, 0.65, 5], [F90, 90, 0.9, 8], [F112, 112, 1.3, 11]]
steps:
  width: next_size(belts.width, needed)
  crown: lookup(belts.crown, belts.width, width)
parts:
  width: {ask: The width, unit: mm}
  crown: {ask: The crown, unit: mm}
"""
WATER = """
givens: {temperature: {from: 0, to: 80, step: 1, unit: degC}}
tables:
  water:
    columns: {temperature: degC, viscosity: mPa*s}
    rows: [[10, 1.3], [20, 1.0], [40, 0.65], [60, 0.47]]
steps:
  viscosity: interpolate(water.viscosity, water.temperature, temperature)
parts: {viscosity: {ask: The viscosity, unit: mPa*s}}
"""
FALLING = WATER.replace("[10, 1.3], [20, 1.0], [40, 0.65], [60, 0.47]", "[60, 0.47], [40, 0.65], [20, 1.0], [10, 1.3]")


@pytest.mark.parametrize("fields", [WATER, FALLING], ids=["rising", "falling"])
@pytest.mark.parametrize(("at", "key"), [("25 degC", 0.9125), ("10 degC", 1.3), ("140 degF", 0.47), ("323.15 K", 0.56)])
def test_interpolation_follows_the_line_between_two_rows(tmp_path, fields, at, key):
    assert variant_of(tmp_path, fields, temperature=at).key["viscosity"].value == pytest.approx(key)


@pytest.mark.parametrize(("needed", "width"), [("10 mm", 63), ("71 mm", 71), ("0.071 m", 71), ("71.1 mm", 80)])
def test_the_next_size_is_the_smallest_that_is_not_less(tmp_path, needed, width):
    assert variant_of(tmp_path, BELT, needed=needed).key["width"].value == pytest.approx(width)


@pytest.mark.parametrize(
    ("paper", "expected"),
    [
        ("80|0.65", "correct | correct"),
        ("8 cm|0.65", "correct | correct"),
        ("71|0.5", "rounded-down | follow_through"),
        ("90|0.9", "wrong-row | follow_through"),
        ("80|0.9", "correct | wrong-row"),
        ("80|5", "correct | wrong-column"),
    ],
)
def test_a_mistake_in_picking_a_size_is_named(tmp_path, paper, expected):
    assert marks(variant_of(tmp_path, BELT, needed="75 mm"), paper) == expected


@pytest.mark.parametrize(("paper", "expected"), [("1.0", "not-interpolated"), ("0.605", "wrong-row")])
def test_a_mistake_in_interpolating_is_named(tmp_path, paper, expected):
    assert marks(variant_of(tmp_path, WATER, temperature="25 degC"), paper) == expected


@pytest.mark.parametrize(
    ("part", "typed", "right"),
    [("unit: mm", "80.2", False), ("unit: mm, tolerance: 1%", "80.2", True), ("unit: in", "3.15", True)],
)
def test_a_size_is_exact_unless_it_has_a_tolerance_or_cannot_be_typed(tmp_path, part, typed, right):
    variant = variant_of(tmp_path, BELT.replace("The width, unit: mm", f"The width, {part}"), needed="75 mm")
    assert (marks(variant, typed) == "correct") == right


def test_a_draw_outside_the_table_is_not_issued(tmp_path):
    assert all(10 <= each.numbers["temperature"] <= 60 for each in drawn(tmp_path, WATER))
    with pytest.raises(slipmark.SlipmarkError, match="outside the table 'water'"):
        variant_of(tmp_path, WATER, temperature="61 degC")


def test_a_draw_in_no_row_is_not_issued(tmp_path):
    variants = drawn(tmp_path, WATER.replace("interpolate", "lookup"))
    assert {each.numbers["temperature"] for each in variants} <= {10, 20, 40, 60}


def test_a_draw_near_a_size_is_not_issued(tmp_path):
    fields = BELT.replace("belts.width, needed", "belts.width, 1.0137 * needed")
    needs = [each.numbers["needed"] * 1.0137 for each in drawn(tmp_path, fields, 200)]
    assert min(abs(need / size - 1) for need in needs for size in (63, 71, 80, 90)) > 0.01


def test_a_band_is_found_by_its_upper_limit(tmp_path):
    fields = BELT.replace("belts.width, width)", "belts.width, next_size(belts.width, needed))")
    assert variant_of(tmp_path, fields, needed="85 mm").key["crown"].value == pytest.approx(0.9)


@pytest.mark.parametrize(
    ("more", "shown"), [("", "Belts"), ("title: Flat belts", "Flat belts"), ("in_book: true", None)]
)
def test_a_table_is_printed_unless_students_have_it(run, more, shown):
    path = problem_file(".", BELT.replace("    columns:", f"    {more}\n    columns:"))
    assert ("F112" in run("show", path)) == bool(shown)
    assert [each["title"] for each in json.loads(run("show", path, "--json")).get("tables", [{"title": None}])] == [
        shown
    ]


def test_a_table_that_nothing_reads_is_reported_and_not_printed(run, tmp_path):
    fields = WATER.replace("tables:", "tables:\n  spare: {columns: {size: mm}, rows: [[777], [888]]}")
    assert "unused-table" in findings(tmp_path, fields)
    assert "777" not in run("show", problem_file(".", fields))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[40, 0.65]", "[15, 0.65]", "does not rise or fall all the way"),
        ("[40, 0.65]", "[40, 0,65]", "Row 3 of 'water' has 3 entries"),
        ("[40, 0.65]", "[40 degC, 0.65]", "is not a plain number"),
        ("water.viscosity", "water.viscocity", "Did you mean 'viscosity'"),
        ("water.viscosity, water.temperature", "water.temperature, water.viscosity", "the column that is read first"),
        ("interpolate(water.viscosity, water.temperature, temperature)", "water.viscosity", "not one value"),
        ("[10, 1.3]", ", ".join(f"[{at - 600}, 2]" for at in range(498)), "2 to 500 rows"),
        ("{temperature: degC,", "{" + "".join(f"c{at}: m, " for at in range(12)), "1 to 12 columns"),
        ("tables:", "tables:" + "".join(f"\n  t{at}: {{columns: {{}}, rows: []}}" for at in range(10)), "10 tables"),
    ],
    ids=lambda text: text[:24],
)
def test_a_faulty_table_is_refused_with_its_cause(tmp_path, old, new, message):
    assert message in refusal(tmp_path, WATER.replace(old, new))
