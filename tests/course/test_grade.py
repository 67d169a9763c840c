from pathlib import Path

import pytest

from tests.courses import GENERATE, GRADE, edit, read_table, results, scores, times, write_course, write_table

TORQUE = "bollard.torque"
DUE = "due: 2027-03-04 17:00\ntime_zone: Europe/London\n"


def hand_in(run, settings=""):
    """Student 001 is right, 002 takes the bollard's diameter for its radius, and 003 hands in nothing."""
    write_course(3, settings)
    run(*GENERATE, "--secret", "tests")
    rows = read_table("issued/key.csv")[:2]
    rows[1][TORQUE] = times(rows[1][TORQUE], 2)
    write_table("in.csv", rows)
    return rows


def override(text):
    Path("issued/overrides.yaml").write_text(f"format: 1\nstudents:\n  {text}\n", encoding="utf-8")


def test_a_student_who_handed_in_nothing_is_missing_not_zero(run):
    hand_in(run)
    run(*GRADE)
    assert scores() == {"001": 12, "002": 11.5, "003": None}
    assert results()["students"][2]["status"] == "missing"


def test_a_folder_of_filled_sheets_is_graded_on_the_issued_givens(run):
    rows = hand_in(run)
    sheet = "issued/students/001/answers.yaml"
    edit(sheet, "      torque: ", f"      torque: {rows[0][TORQUE]}")
    edit(sheet, "hand_force: ", "hand_force: 9")
    run("grade", "issued", "issued/students", *GRADE[3:])
    assert scores() == {"001": 1, "002": None, "003": None}


def test_bad_rows_and_answers_are_listed_and_stop_nobody(run):
    rows = hand_in(run)
    rows[0][TORQUE] = "235 or 240"
    write_table("in.csv", [*rows, rows[0] | {"id": "0033"}])
    printed = run(*GRADE)
    assert "in.csv:2: 001: bollard.torque" in printed
    assert "Did you mean '003'" in printed
    assert scores() == {"001": 11, "002": 11.5, "003": None}


@pytest.mark.parametrize("rule", ["latest", "first", "best"])
def test_only_the_part_that_was_added_late_is_penalised(run, rule):
    right = hand_in(run, f"{DUE}late_penalty: 10%\nrepeats: {rule}\n")[0]
    late, early = {"Timestamp": "2027-03-04 18:00:00"}, {"Timestamp": "2027-03-04 09:00:00", TORQUE: ""}
    write_table("in.csv", [right | late, right | early])
    run(*GRADE)
    assert scores()["001"] == pytest.approx(11 + 1 * 0.9)
    assert results()["students"][0]["late"]


def test_the_same_input_gives_the_same_bytes(run):
    hand_in(run)
    for out in ("one", "two", "two"):
        run("grade", "issued", "in.csv", "--out", out)
    one, two = ({p.relative_to(out): p.read_bytes() for p in Path(out).rglob("*.*")} for out in ("one", "two"))
    assert one == two
    assert len(one) == 6


def test_a_regrade_lists_each_changed_mark_with_its_reason(run):
    hand_in(run)
    run(*GRADE)
    edit("hw.yaml", "problems:", "credit: {slip: 0.75}\nproblems:")
    run(*GENERATE)
    run(*GRADE)
    assert [list(row.values()) for row in read_table("results/changes.csv")] == [
        ["002", TORQUE, "0.5", "0.75", "the credit for diagnosed (diameter-as-radius) changed"],
        ["002", "score", "11.5", "11.75", "the marks of its parts changed"],
    ]


@pytest.mark.parametrize(("flags", "first"), [((), 11.5), (("--never-lower",), 12)])
def test_a_corrected_key_can_be_told_never_to_lower_a_mark(run, flags, first):
    hand_in(run)
    run(*GRADE)
    edit("bollard.yaml", "bollard_diameter / 2", "bollard_diameter\n  unused: torque")
    edit("bollard.yaml", "{one_of: [200, 250, 315, 400], unit: mm}", "{one_of: [200, 400], unit: mm, kind: radius}")
    run(*GENERATE)
    for _ in range(2):
        run(*GRADE, *flags)
        assert scores() == {"001": first, "002": 12, "003": None}


def test_overrides_and_comments_survive_every_regrade(run):
    hand_in(run)
    override(f"002: {{comment: Seen, parts: {{{TORQUE}: {{credit: 0, comment: Copied}}}}}}\n  003: {{score: 7}}")
    for flags in ((), ("--never-lower",)):
        run(*GENERATE)
        run(*GRADE[:5], *flags)
        assert scores() == {"001": 12, "002": 11, "003": 7}
    assert "Copied" in Path("results/feedback/002.html").read_text(encoding="utf-8")


def test_an_override_for_an_unknown_student_names_its_line(run):
    hand_in(run)
    override("02: {score: 7}")
    assert "overrides.yaml:3: There is no student '02'. Did you mean '002'?" in run(*GRADE, status=2)


def test_feedback_shows_the_key_only_when_asked(run):
    hand_in(run)
    key = f"{float(read_table('issued/key.csv')[1][TORQUE].split()[0]):.4g}"
    for flags, shown in (((), False), (("--solutions",), True)):
        run(*GRADE[:5], *flags)
        assert (key in Path("results/feedback/002.html").read_text(encoding="utf-8")) == shown


@pytest.mark.parametrize(("least", "status"), [("95%", 0), ("0.95", 0), ("100", 1), ("1", 1), ("lots", 2)])
def test_min_score_sets_the_exit_status(run, least, status):
    hand_in(run)
    run(*GRADE, "--min-score", least, status=status)
    assert Path("results/grades.csv").exists() == (status != 2)
