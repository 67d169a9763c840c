"""A newcomer who names the wrong thing is pointed to the right one, and is not told of faults that are not there."""

from pathlib import Path

import pytest

from tests.courses import GENERATE, GRADE, read_table, results, write_roster, write_table


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (("generate", "course.yaml", "--versions", "2", "--out", "issued"), "This is a course, and not an assignment."),
        (("gradebook", "problems", "--out", "marks.csv"), "This is a folder, and not a course file."),
        (("show", "hoist"), "For a problem of your own, give the path of its file."),
        (("check", "simple-band-brake", "--answer", "e=3"), "Choose from: tension_ratio, tight_tension"),
    ],
)
def test_the_wrong_kind_of_argument_gets_advice(run, arguments, advice):
    run("init", ".")
    assert advice in run(*arguments, status=2)


def test_the_list_of_commands_cuts_no_summary_short(run):
    assert "..." not in run("--help").partition("Commands:")[2]


def test_only_a_part_that_was_set_is_said_to_have_no_column(run):
    Path("hw.yaml").write_text("format: 1\ntitle: Pool\nproblems: [{pick: 1, from: [block-brake, flat-pivot]}]\n")
    write_roster(["001"])
    run(*GENERATE)
    row = {column: answer for column, answer in read_table("issued/key.csv")[0].items() if answer}
    write_table("in.csv", [row])
    assert "No submission has a column" not in run(*GRADE)
    assert results()["notices"] == []

    left_out, _ = row.popitem()
    write_table("in.csv", [row])
    assert f"No submission has a column or a line for {left_out}. They" in run(*GRADE)


def test_grade_points_to_the_class_page_only_if_there_is_one(run):
    run("init", ".")
    run("generate", "assignment.yaml", "--roster", "roster.csv", "--out", "issued", "--format", "none")
    grade = ("grade", "issued", "issued/key.csv", "--out", "results")
    assert "class.html" not in run(*grade, "--format", "csv")
    assert f"Start with {Path('results/class.html')}." in run(*grade)
