"""What each field of an assignment does to a paper. The box is worth 3 points."""

from pathlib import Path

import pytest

from tests.courses import GENERATE, GRADE, edit, read_table, results
from tests.rules.homework import DUE, END, FLOOR, ON_TIME, RIGHT, WALL, first_student, hand_in, score, set_homework

TENFOLD = f"299.3|{WALL}|{END}"


@pytest.mark.parametrize(
    ("problems", "paper", "earned", "most"),
    [
        ("[box.yaml]", f"{FLOOR}|{WALL}", 2, 3),
        ("[{file: box.yaml, points: 12}]", f"{FLOOR}|{WALL}", 8, 12),
        ("[{file: box.yaml, parts: [floor, end]}]", f"{FLOOR}|{WALL}", 1, 2),
        ("[{file: box.yaml, parts: [floor, end], points: 5}]", f"{FLOOR}|{WALL}", 2.5, 5),
        ("[box.yaml, {file: sign.yaml, points: 4}]", f"{FLOOR}|||C", 5, 7),
    ],
)
def test_a_problems_points_are_shared_among_the_parts_that_are_set(run, problems, paper, earned, most):
    set_homework(run, problems=problems)
    hand_in((ON_TIME, paper))
    assert (score(run), results()["max_score"]) == (earned, most)


@pytest.mark.parametrize(
    ("settings", "paper", "earned"),
    [
        ("", TENFOLD, 2.5),
        ("credit: {diagnosed: 0.1}", TENFOLD, 2.1),
        ("credit: {diagnosed: 0.1, slip: 60%}", TENFOLD, 2.6),
        ("credit: {diagnosed: 0.1, slip: 60%, power-of-ten: 0.8}", TENFOLD, 2.8),
        ("credit: {concept: 0.9}", TENFOLD, 2.5),
        ("credit: {incorrect: 0.2, blank: 0.1}", f"7777||{END}", 1.3),
        ("credit: {diagnosed: 0}", "31.1", 0),
        ("tolerance: 5%", "31.1", 1),
        ("", "29,930", 0),
        ('decimal_mark: ","', "29,930", 1),
        ('decimal_mark: "."', "299,300 cm^2", 1),
    ],
)
def test_credit_tolerance_and_the_decimal_mark_follow_the_assignment(run, settings, paper, earned):
    set_homework(run, settings)
    hand_in((ON_TIME, paper))
    assert score(run) == pytest.approx(earned)


@pytest.mark.parametrize(
    ("settings", "time", "earned", "late"),
    [
        (DUE, "2027-03-05 09:00", 3, True),
        (f"{DUE}late_penalty: 10%", "2027-03-04 17:00:59.999999", 3, False),
        (f"{DUE}late_penalty: 10%", "2027-03-04 17:01:00", 2.7, True),
        (f"{DUE}late_penalty: 10%", "2027-03-04 18:00 +01:00", 3, False),
        (f"{DUE}late_penalty: 10%", "", 3, False),
        ("due: 2027-03-04\ntime_zone: UTC\nlate_penalty: 10%", "2027-03-04 23:59:59", 3, False),
        ("due: 2027-03-04\ntime_zone: UTC\nlate_penalty: 10%", "2027-03-05 00:00:00", 2.7, True),
        ("due: 2027-03-04 17:00:00+02:00\nlate_penalty: 10%", "2027-03-04 17:00:01", 2.7, True),
        (f"{DUE}late_penalty_per_day: 20%", "2027-03-05 17:00", 2.4, True),
        (f"{DUE}late_penalty_per_day: 20%", "2027-03-05 17:01", 1.8, True),
        (f"{DUE}late_penalty: 10%\nlate_penalty_per_day: 20%", "2027-03-06 09:00", 1.5, True),
        (f"{DUE}late_penalty_per_day: 20%", "2027-03-20 09:00", 0, True),
        (f"{DUE}late_penalty: 10%\nextensions: {{001: 2027-03-08}}", "2027-03-08 23:00", 3, False),
        (f"{DUE}late_penalty: 10%\nextensions: {{002: 2027-03-08}}", "2027-03-08 23:00", 2.7, True),
        (f"{DUE}late_penalty_per_day: 20%\nextensions: {{001: 2027-03-08}}", "2027-03-09 01:00", 2.4, True),
    ],
)
def test_lateness_costs_what_the_assignment_says(run, settings, time, earned, late):
    set_homework(run, settings)
    hand_in((time, RIGHT))
    assert (score(run), first_student()["late"]) == (pytest.approx(earned), late)


@pytest.mark.parametrize(
    ("solutions", "flags", "shown"),
    [("never", (), False), ("after_due", (), False), ("always", (), True), ("never", ("--solutions",), True)],
)
def test_grade_shows_the_key_only_when_told_and_never_by_the_clock(run, solutions, flags, shown):
    set_homework(run, f"due: 2020-01-01\ntime_zone: UTC\nsolutions: {solutions}")
    hand_in((ON_TIME, FLOOR))
    run(*GRADE[:5], *flags)
    assert (WALL in Path("results/feedback/001.html").read_text(encoding="utf-8")) == shown


def test_the_grades_table_has_each_problems_points_before_any_penalty(run):
    set_homework(run, f"{DUE}late_penalty: 50%")
    hand_in(("2027-03-05 09:00", RIGHT))
    run(*GRADE)
    assert [list(row.values()) for row in read_table("results/grades.csv")] == [
        ["001", "Student 001", "1.5", "3", "graded", "late", "3"],
        ["002", "Student 002", "", "3", "missing", "", ""],
    ]


@pytest.mark.parametrize(("extension", "warned"), [("2027-03-01", True), ("2027-03-08", False)])
def test_lint_warns_of_an_extension_that_is_before_the_due_time(run, extension, warned):
    set_homework(run, f"{DUE}extensions: {{001: {extension}}}")
    assert ("extension for 001 is no later" in run("lint", "hw.yaml")) == warned


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Europe/London", "Europe/Londn", "Did you mean 'Europe/London'"),
        ("2027-03-04", "04/03/2027", "could be read in two ways. Write the year first, as in 2027-03-04 17:00."),
        ("time_zone: Europe/London", "", "has no time zone. Add a line such as `time_zone: Europe/London`."),
    ],
)
def test_a_due_time_that_is_in_doubt_is_refused_with_its_fix(run, old, new, said):
    set_homework(run, DUE)
    edit("hw.yaml", old, new)
    assert said in " ".join(run(*GENERATE, status=2).split())
