"""What `generate` does with an edit to a problem that has been issued."""

from pathlib import Path

import pytest

from slipmark.course.issuing.record import open_issued
from tests.courses import GENERATE, edit, read_table, write_roster, write_table
from tests.hoist import (
    HOIST,
    OPTIONS,
    STUDENTS,
    issue_and_answer,
    options_seen,
    refused,
    right_answers,
    right_counts,
    sheet,
    snapshot,
    variant,
    write_hoist,
)

ALL_RIGHT = dict.fromkeys(STUDENTS, 4)
TABLED = """\
format: 1
id: hoist
title: Hoist
statement: The drum turns at {{ speed }}.
givens:
  speed: {from: 20, to: 55, step: 1, unit: rpm}
tables:
  motor: {columns: {speed: rpm, power: kW}, rows: [[10, 20], [60, 90]], in_book: IN_BOOK}
steps:
  power: interpolate(motor.power, motor.speed, speed)
parts:
  power: {ask: The power, unit: kW}
"""


@pytest.fixture(autouse=True)
def issued(run):
    issue_and_answer(run)


def rename_part(old, new):
    edit("hoist.yaml", f"\n  {old}:", f"\n  {new}:")


def test_running_it_again_changes_no_byte(run):
    before = snapshot()
    assert len(run(*GENERATE).splitlines()) == 2
    assert snapshot() == before


@pytest.mark.parametrize(
    "options",
    [
        "[torsion, compression, {text: tension, right: true}]",
        "[shear, {text: tension, right: true}, compression, torsion]",
        "[bending, torsion, shear, {text: tension, right: true}, compression]",
    ],
)
def test_letters_keep_their_meaning_when_options_are_added_or_reordered(run, options):
    before = {student: options_seen(student) for student in STUDENTS}
    edit("hoist.yaml", OPTIONS, options)
    message = run(*GENERATE)
    assert "hoist.rope" in message
    assert "key changed" not in message
    assert {student: options_seen(student)[:3] for student in STUDENTS} == before
    assert right_counts(run) == ALL_RIGHT


def test_an_option_typed_in_its_old_words_still_counts(run):
    write_table("in.csv", [row | {"hoist.rope": "tension"} for row in read_table("in.csv")])
    for old, new in (("text: tension", "text: pure tension"), ("pure tension", "simple tension")):
        edit("hoist.yaml", old, new)
        run(*GENERATE)
        assert new.removeprefix("text: ") in options_seen("001")
        assert right_counts(run) == ALL_RIGHT


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (", compression, torsion]", ", torsion]", "letters would change"),
        ("ask: The rope is in", "ask: The rope is in\n    shuffle: false", "letters would change"),
        (OPTIONS, "[pure compression, {text: pure tension, right: true}, torsion]", "letters would change"),
        (OPTIONS, "[tension, compression, {text: a steady pull, right: true}]", "right option is a new one"),
        (f"options: {OPTIONS}", "yes_if: mass > 300 kg", "another kind of answer"),
        ("ask: The power, unit: kW", "ask: The power in W, unit: W", "could be either"),
        ("work: {ask: The work done, unit: kJ}", "work: {ask: The work done, unit: kJ*rad}", "measures something else"),
        ("steps:\n  torque: mass", "  loss: 1.2\nsteps:\n  torque: loss * mass", "depends on 'loss'"),
        ("work: mass * g * lift", "work: mass * g * lift * sqrt(mass / 1 kg - 300)", "already issued to"),
    ],
)
def test_an_edit_that_would_strand_work_is_refused_until_the_problem_is_reissued(run, old, new, cause):
    before = read_table("issued/key.csv")
    edit("hoist.yaml", old, new)
    message, [command] = refused(run)
    assert cause in message
    assert command == [*GENERATE, "--reissue", "hoist"]
    assert right_counts(run) == ALL_RIGHT
    assert "Hand out new worksheets to all 8 students" in run(*command)
    assert [row["hoist.torque"] for row in read_table("issued/key.csv")] != [row["hoist.torque"] for row in before]
    assert "hoist" in open_issued(Path("issued")).reissued


def test_a_part_stays_in_the_unit_that_was_shown(run):
    edit("hoist.yaml", "unit: kW", "unit: W, tolerance: 100 W")
    assert "hoist.power stays in kW" in run(*GENERATE)
    assert right_counts(run) == ALL_RIGHT
    assert variant("001").problem.parts["power"].absolute == pytest.approx(0.1)
    run(*GENERATE, "--reissue", "hoist")
    assert read_table("issued/key.csv")[0]["hoist.power"].endswith(" W")


def test_a_renamed_given_is_refused_and_then_carried_across(run):
    edit("hoist.yaml", "speed", "drum_speed")
    _, [rename, reissue] = refused(run)
    assert (rename[-2:], reissue[-2:]) == (["--rename", "hoist.speed=drum_speed"], ["--reissue", "hoist"])
    for _ in range(2):
        assert "key changed" not in run(*rename)
        assert right_counts(run) == ALL_RIGHT


@pytest.mark.parametrize("rename", ["work=energy", "hoist.work=energy", "hoist.work=hoist.energy"])
def test_a_renamed_part_is_refused_and_then_answers_to_either_name_count(run, rename):
    rename_part("work", "energy")
    assert refused(run)[1][0][-1] == "hoist.work=energy"
    run(*GENERATE, "--rename", rename)
    assert right_counts(run) == ALL_RIGHT
    rename_part("energy", "effort")
    run(*GENERATE, "--rename", "energy=effort")
    assert right_counts(run) == ALL_RIGHT


def test_a_renamed_choice_keeps_its_order_and_old_answer_sheets_still_work(run):
    path, letter = "issued/students/001/answers.yaml", right_answers("001")["hoist.rope"]
    edit(path, "      rope: ", f"      rope: {letter}")
    rename_part("rope", "stress")
    run(*GENERATE, "--rename", "rope=stress")
    assert right_counts(run) == ALL_RIGHT
    run("grade", "issued", path, "--out", "by-file", "--format", "csv")
    assert read_table("by-file/grades.csv")[0]["score"] == "1"


def test_a_new_part_cannot_take_a_name_that_answers_still_use(run):
    rename_part("work", "energy")
    run(*GENERATE, "--rename", "work=energy")
    edit("hoist.yaml", "parts:\n", "  work: 2 * energy\nparts:\n  work: {ask: Twice that, unit: kJ}\n")
    assert "earlier name of 'energy'" in refused(run)[0]


def test_a_renamed_problem_is_refused_and_then_carried_across(run):
    edit("hoist.yaml", "id: hoist", "id: winch")
    run(*refused(run)[1][0])
    assert "winch.torque" in read_table("issued/key.csv")[0]
    assert right_counts(run) == ALL_RIGHT


@pytest.mark.parametrize("flags", [("--rename", "sped=speed"), ("--rename", "speed=lift"), ("--reissue", "host")])
def test_a_rename_or_reissue_that_matches_nothing_is_an_error(run, flags):
    assert flags[1].partition("=")[0] in refused(run, *GENERATE, *flags)[0]


def test_a_corrected_formula_says_whose_keys_changed(run):
    heavy = [student for student in STUDENTS if variant(student).numbers["mass"] > 400]
    edit("hoist.yaml", "work: mass * g * lift", "work: min(mass, 400 kg) * g * lift")
    before = snapshot()
    said = f"hoist.work: the key changed for {len(heavy)} students ({', '.join(heavy)})."
    assert said in run(*GENERATE, "--dry-run")
    assert snapshot() == before
    message = run(*GENERATE)
    assert said in message
    assert message.count("key changed") == 1
    assert right_counts(run) == ALL_RIGHT | dict.fromkeys(heavy, 3)


def test_a_corrected_right_option_reaches_the_class(run):
    edit("hoist.yaml", OPTIONS, "[{text: torsion, right: true}, tension, compression]")
    assert "hoist.rope: the key changed for all 8 students" in run(*GENERATE)
    for row in read_table("issued/key.csv"):
        assert options_seen(row["id"])["ABC".index(row["hoist.rope"])] == "torsion"


def test_a_corrected_fixed_given_reaches_only_new_students_and_says_so(run):
    edit("hoist.yaml", "lift: 12 m", "lift: 1200 mm")
    write_roster([*STUDENTS, "009"])
    assert "the change to 'lift' reaches only students who join from now on" in run(*GENERATE)
    assert [sheet(each)["problems"]["hoist"]["givens"]["lift"] for each in ("008", "009")] == ["12 m", "1.2 m"]
    assert right_counts(run) == ALL_RIGHT


@pytest.mark.parametrize(
    "edits",
    [
        [("350 kg", "380 kg")],
        [("      engine: {mass: 350 kg}\n", "")],
        [("crate: {mass: 200", "crate: {mass: 350"), ("engine: {mass: 350", "engine: {mass: 200")],
        [("200 kg", "0.21 t"), ("350 kg", "0.36 t")],
    ],
)
def test_a_student_keeps_the_label_of_a_row_that_is_corrected(run, edits):
    labels = [variant(student).shown("load") for student in STUDENTS]
    assert set(labels) == {"crate", "engine", "girder"}
    for old, new in edits:
        edit("hoist.yaml", old, new)
    for wording in ("It lifts", "A hoist raises"):
        run(*GENERATE)
        assert [variant(student).shown("load") for student in STUDENTS] == labels
        edit("hoist.yaml", "statement: ", f"statement: {wording}. ")
    assert right_counts(run) == ALL_RIGHT


def test_a_reworded_label_is_taken_up(run):
    labels = [variant(student).shown("load").replace("engine", "motor") for student in STUDENTS]
    edit("hoist.yaml", "engine:", "motor:")
    run(*GENERATE)
    assert [variant(student).shown("load") for student in STUDENTS] == labels


def test_a_given_added_to_the_rows_comes_from_each_students_own_row(run):
    widths = {"200": 1, "350": 2, "610": 3}
    for mass, width in widths.items():
        edit("hoist.yaml", f"{mass} kg", f"{mass} kg, width: {width} m")
    assert "new given, 'width'" in run(*GENERATE)
    for student in STUDENTS:
        numbers = variant(student).numbers
        assert numbers["width"] == widths[f"{numbers['mass']:g}"]


def test_a_part_that_is_removed_comes_back_in_its_old_unit(run):
    edit("hoist.yaml", "  power: {ask: The power, unit: kW}\n", "")
    assert "hoist.power is no longer set" in run(*GENERATE)
    write_hoist()
    edit("hoist.yaml", "unit: kW", "unit: W")
    assert "hoist.power is new" in run(*GENERATE)
    assert right_counts(run) == ALL_RIGHT


def test_a_choice_that_is_removed_comes_back_with_the_same_letters(run):
    Path("hoist.yaml").write_text(HOIST.partition("  rope:")[0], encoding="utf-8")
    write_roster([*STUDENTS, "009"])
    run(*GENERATE)
    write_hoist()
    edit("hoist.yaml", "compression, torsion", "torsion, compression")
    assert "back with other options" in refused(run)[0]
    write_hoist()
    run(*GENERATE)
    assert right_counts(run) == ALL_RIGHT


def test_the_offered_reissue_works_after_a_rename_that_was_not_enough(run):
    edit("hoist.yaml", "speed", "drum_speed")
    edit("hoist.yaml", ", torsion]", "]")
    _, [command] = refused(run, *GENERATE, "--rename", "speed=drum_speed")
    assert "drawn afresh" in run(*command)


@pytest.mark.parametrize(("in_book", "status"), [("false", 2), ("true", 0)])
def test_a_table_that_was_printed_cannot_change_a_key(run, in_book, status):
    Path("hoist.yaml").write_text(TABLED.replace("IN_BOOK", in_book), encoding="utf-8")
    run(*GENERATE, "--reissue", "hoist")
    edit("hoist.yaml", "[60, 90]", "[60, 99]")
    assert ("printed otherwise" if status else "key changed") in run(*GENERATE, status=status)


def test_a_formula_part_keeps_its_symbols(run):
    edit(
        "hoist.yaml", "ask: The power, unit: kW", "ask: The power, unit: kW, in_terms_of: [mass, drum_diameter, speed]"
    )
    run(*GENERATE, "--reissue", "hoist")
    Path("in.csv").write_bytes(Path("issued/key.csv").read_bytes())
    assert right_counts(run) == ALL_RIGHT
    edit("hoist.yaml", "unit: mm}", "unit: mm, symbol: Q}")
    assert "uses 'drum_diameter' could no longer be read" in refused(run)[0]


def test_a_new_decimal_mark_is_pointed_out_once(run):
    issue_and_answer(run)
    edit("hw.yaml", "problems:", 'decimal_mark: ","\nproblems:')
    assert "489.853 is read as 489853" in run(*GENERATE)
    edit("hw.yaml", "problems:", "attempts: 3\nproblems:")
    assert "decimal_mark" not in run(*GENERATE)


def test_a_sheet_whose_problems_were_all_removed_is_not_called_another_assignments(run):
    issue_and_answer(run)
    Path("old.yaml").write_text(
        'assignment: Homework 1\nstudent: "001"\nproblems:\n  gone:\n    answers:\n      force: 5\n', encoding="utf-8"
    )
    assert "no part that is now set (gone)" in run("grade", "issued", "in.csv", "old.yaml", "--out", "results")
