"""What `grade` may write over, and what it must not leave behind."""

import json
from pathlib import Path

import pytest

from tests.courses import GENERATE, GRADE, edit, notice_kinds, read_table, scores, write_roster, write_table
from tests.rules.homework import END, FLOOR, ON_TIME, RIGHT, WALL, hand_in, override, set_homework

EVERY_FORMAT = "csv,json,html,pdf,junit,markdown,github,canvas,moodle,blackboard,brightspace"


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def test_every_earlier_output_is_written_again(run):
    set_homework(run)
    hand_in((ON_TIME, FLOOR))
    run(*GRADE[:5], "--format", EVERY_FORMAT)
    before = contents("results")
    hand_in((ON_TIME, RIGHT))
    run(*GRADE[:5], "--format", "csv")
    run("grade", "issued", "in.csv", "--out", "fresh", "--format", EVERY_FORMAT)
    after = contents("results")
    del after[Path("changes.csv")]
    assert after == contents("fresh")
    assert after[Path("moodle.csv")] != before[Path("moodle.csv")]


def test_an_instructors_own_files_with_our_names_are_left_alone(run):
    set_homework(run)
    hand_in((ON_TIME, FLOOR))
    own = {
        "moodle.csv": "First name,Last name,Email address\n",
        "summary.md": "# Notes\n",
        "junit.xml": "<testsuites/>",
    }
    for name, text in own.items():
        Path(name).write_text(text, encoding="utf-8")
    for _ in range(2):
        printed = run("grade", "issued", "in.csv", "--out", ".")
    assert {name: Path(name).read_text(encoding="utf-8") for name in own} == own
    assert "moodle.csv: It was left as it is" in printed


@pytest.mark.parametrize("named", ["in/grades.csv", "in"])
def test_a_submission_is_never_written_over(run, named):
    set_homework(run)
    Path("in").mkdir()
    hand_in((ON_TIME, RIGHT), file="in/grades.csv")
    before = contents("in")
    assert "grades.csv" in run("grade", "issued", named, "--out", "in", status=2)
    assert contents("in") == before


@pytest.mark.parametrize(
    ("formats", "title", "problems"),
    [("csv,json", "Homework 2", "box.yaml"), ("csv,json", "Homework", "sign.yaml"), ("csv", "Homework 2", "sign.yaml")],
)
def test_another_assignments_results_are_refused(run, formats, title, problems):
    set_homework(run)
    hand_in((ON_TIME, RIGHT))
    run(*GRADE[:5], "--format", formats)
    before = contents("results")
    Path("two.yaml").write_text(f"format: 1\ntitle: {title}\nproblems: [{problems}]\n", encoding="utf-8")
    run("generate", "two.yaml", "--roster", "roster.csv", "--out", "two", "--format", "none")
    assert "another assignment" in run("grade", "two", "two/key.csv", "--out", "results", status=2)
    assert contents("results") == before


def test_a_student_who_dropped_the_course_is_left_out_with_their_work_kept(run):
    set_homework(run)
    write_table("in.csv", [{"id": each, "box.floor": FLOOR} for each in ("001", "002")])
    override("{score: 2}", "002")
    run(*GRADE[:5], "--format", "csv,json,html,moodle")
    write_roster(["001"])
    run(*GENERATE)
    run(*GRADE)
    assert (scores(), len(read_table("results/moodle.csv")), notice_kinds()[-1]) == ({"001": 1}, 1, "dropped-student")
    assert not Path("results/feedback/002.html").exists()
    write_roster(["001", "002"])
    run(*GENERATE)
    run(*GRADE)
    assert scores() == {"001": 1, "002": 2}


def filled_sheet():
    sheet = "issued/students/001/answers.yaml"
    for part, answer in (("floor", FLOOR), ("wall", WALL), ("end", END)):
        edit(sheet, f"      {part}: ", f"      {part}: {answer}")
    return sheet


def test_old_names_work_in_files_overrides_and_earlier_results(run):
    set_homework(run)
    sheet = filled_sheet()
    override("{parts: {box.wall: 50%}}")
    run("grade", "issued", sheet, *GRADE[3:])
    hand_in((ON_TIME, RIGHT))
    edit("box.yaml", "wall: ", "side: ")
    write_roster(["A1", "002"])
    Path("mine.yaml").write_bytes(Path(sheet).read_bytes())
    run(*GENERATE, "--rename", "wall=side", "--rename", "001=A1")
    for submission in ("mine.yaml", "in.csv"):
        run("grade", "issued", submission, *GRADE[3:])
        assert scores()["A1"] == 2.5
    assert not Path("results/changes.csv").exists()


def test_a_map_reaches_answers_files(run):
    set_homework(run)
    sheet = filled_sheet()
    edit(sheet, "      wall: ", "      side: ")
    run("grade", "issued", sheet, *GRADE[3:], "--map", "box.side=box.wall")
    assert scores()["001"] == 3


@pytest.mark.parametrize(("length", "noticed"), [("7.3 m", False), ("7300 mm", False), ("9 m", True)])
def test_an_answers_file_with_other_givens_draws_a_notice(run, length, noticed):
    set_homework(run)
    sheet = filled_sheet()
    edit(sheet, "length: 7.3 m", f"length: {length}")
    printed = run("grade", "issued", sheet, *GRADE[3:])
    assert ("givens for box are not those" in printed, scores()["001"]) == (noticed, 3)


def test_check_counts_a_deleted_part_as_blank(run):
    set_homework(run)
    sheet = filled_sheet()
    run("check", sheet)
    edit(sheet, f"      end: {END}\n", "")
    parts = json.loads(run("check", sheet, "--json", status=1))["problems"]["box"]["parts"]
    assert [each["status"] for each in parts.values()] == ["correct", "correct", "blank"]


def test_answers_to_a_problem_that_a_student_did_not_draw_count_for_nothing(run):
    set_homework(run, problems="[{pick: 1, from: [{file: box.yaml, points: 2}, {file: sign.yaml, points: 2}]}]")
    hand_in((ON_TIME, f"{RIGHT}|C"))
    run(*GRADE)
    assert (scores()["001"], "problem-not-set" in notice_kinds()) == (2, True)


def test_check_counts_a_deleted_problem_as_blank(run):
    set_homework(run, problems="[box.yaml, sign.yaml]")
    sheet = Path(filled_sheet())
    sheet.write_text(sheet.read_text(encoding="utf-8").partition("  sign:")[0], encoding="utf-8")
    assert "sign was set" in run("check", sheet, status=1)
