"""The instructor's own marks, and grading again. The box is worth 3 points."""

import shutil
from pathlib import Path

import pytest

from tests.courses import GENERATE, GRADE, edit, read_table
from tests.rules.homework import (
    DUE,
    END,
    FLOOR,
    LATE,
    ON_TIME,
    RIGHT,
    WALL,
    WRONG,
    hand_in,
    override,
    score,
    set_homework,
)


@pytest.mark.parametrize(
    ("entry", "earned"),
    [
        ("{comment: Seen.}", 1),
        ("{penalty: 0%}", 2),
        ("{penalty: 25%}", 1.5),
        ("{parts: {box.end: 100%}}", 1.5),
        ("{parts: {box.floor: {credit: 0, comment: Copied.}}}", 0.5),
        ("{parts: {box.floor: {comment: Neat.}}}", 1),
        ("{parts: {box.end: 50%}, penalty: 0%}", 2.5),
        ("{parts: {box.end: 100%}, score: 0.25}", 0.25),
        ("{score: 0}", 0),
    ],
)
def test_an_override_replaces_a_credit_the_penalty_or_the_score(run, entry, earned):
    set_homework(run, f"{DUE}late_penalty: 50%")
    hand_in((LATE, f"{FLOOR}|{WALL}"))
    override(entry)
    written = Path("issued/overrides.yaml").read_bytes()
    assert [score(run), score(run)] == [earned, earned]
    assert Path("issued/overrides.yaml").read_bytes() == written


@pytest.mark.parametrize(
    ("student", "entry", "said"),
    [
        ("001", "{score: -0.5}", "A score cannot be negative. Give it in points."),
        ("0001", "{score: 1}", "no student '0001'. Did you mean '001'"),
        ("001", "{parts: {box.flor: 1}}", "There is no part 'box.flor'."),
    ],
)
def test_an_override_that_makes_no_sense_is_refused_at_its_line(run, student, entry, said):
    set_homework(run)
    hand_in((ON_TIME, RIGHT))
    override(entry, student)
    refusal = " ".join(run(*GRADE, status=2).split())
    assert "overrides.yaml:3" in refusal
    assert said in refusal


def test_a_faulty_override_of_a_part_is_refused_at_that_parts_line(run):
    set_homework(run)
    hand_in((ON_TIME, RIGHT))
    override("\n    parts:\n      box.floor: 1\n      box.wal: 1")
    assert "overrides.yaml:6" in run(*GRADE, status=2)


def test_overrides_can_be_in_a_file_of_any_name(run):
    set_homework(run)
    hand_in((ON_TIME, RIGHT))
    override("{score: 1}")
    shutil.move("issued/overrides.yaml", "mine.yaml")
    assert [score(run), score(run, "--overrides", "mine.yaml")] == [3, 1]


def graded_once(run, settings=""):
    set_homework(run, settings)
    hand_in((LATE, RIGHT))
    assert score(run) == 3


@pytest.mark.parametrize(
    ("file", "old", "new", "fallen"),
    [
        ("box.yaml", "end: width * height", "end: 7919 * length^2", 2),
        ("hw.yaml", "problems:", f"{DUE}late_penalty: 50%\nproblems:", 1.5),
    ],
)
def test_never_lower_keeps_a_mark_for_as_long_as_it_is_passed(run, file, old, new, fallen):
    graded_once(run)
    edit(file, old, new)
    run(*GENERATE)
    assert [score(run, "--never-lower"), score(run, "--never-lower"), score(run)] == [3, 3, fallen]


def test_never_lower_keeps_the_score_of_a_student_whose_work_is_not_found(run):
    graded_once(run)
    edit("in.csv", "001", "002")
    assert score(run, "--never-lower") == 3


@pytest.mark.parametrize(
    ("entry", "earned"), [("{parts: {box.end: 0}}", 2), ("{score: 1}", 1), ("{penalty: 50%}", 1.5)]
)
def test_an_override_lowers_a_mark_in_spite_of_never_lower(run, entry, earned):
    graded_once(run)
    override(entry)
    assert score(run, "--never-lower") == earned


def test_marks_are_compared_with_the_results_that_previous_names(run):
    graded_once(run)
    shutil.move("results", "earlier")
    override("{score: 1}")
    run(*GRADE, "--previous", "earlier")
    changes = [list(row.values())[:5] for row in read_table("results/changes.csv")]
    assert changes == [["001", "score", "3", "1", "set by the instructor"]]


@pytest.mark.parametrize("entry", ["{penalty: 0%}", "{parts: {box.floor: 100%}}", "{comment: Seen.}"])
@pytest.mark.parametrize(
    ("file", "old", "new"),
    [("box.yaml", "end: width", "end: 7919 * width"), ("hw.yaml", "problems:", f"{DUE}late_penalty: 50%\nproblems:")],
)
def test_never_lower_holds_beside_an_override_that_lowers_nothing(run, entry, file, old, new):
    set_homework(run)
    hand_in((LATE, f"{WRONG}|{WALL}|{END}"))
    assert score(run) == 2
    edit(file, old, new)
    run(*GENERATE)
    override(entry)
    assert score(run, "--never-lower") >= 2


@pytest.mark.parametrize(
    ("before", "after", "earned"),
    [
        ("{file: box.yaml, points: 100}", "{file: box.yaml, points: 10}", 10),
        ("box.yaml", "box.yaml, sign.yaml", 3),
        ("box.yaml, sign.yaml", "box.yaml, {file: sign.yaml, points: 5}", 6),
    ],
)
def test_never_lower_compares_shares_of_the_parts_that_were_set(run, before, after, earned):
    set_homework(run, problems=f"[{before}]")
    hand_in((ON_TIME, RIGHT))
    run(*GRADE)
    edit("hw.yaml", before, after)
    run(*GENERATE)
    assert score(run, "--never-lower") == earned


@pytest.mark.parametrize(
    ("entry", "student", "earned"),
    [
        ("{}", "001", 7.5),
        ("{}", "002", 7.5),
        ("{parts: {box.end: 50%}}", "001", 6.25),
        ("{penalty: 30%}", "001", 7),
    ],
)
def test_never_lower_keeps_the_earlier_penalty_on_what_is_left(run, entry, student, earned):
    # The 3 points become 10, and the penalty of 25% becomes 60%. If the row names 002, the work of 001 is not found.
    set_homework(run, f"{DUE}late_penalty: 25%")
    hand_in((LATE, RIGHT))
    assert score(run) == 2.25
    edit("hw.yaml", "25%", "60%")
    edit("hw.yaml", "box.yaml", "{file: box.yaml, points: 10}")
    edit("in.csv", "001", student)
    run(*GENERATE)
    override(entry)
    assert score(run, "--never-lower") == earned


def test_never_lower_holds_for_a_problem_from_a_pool(run):
    set_homework(run, DUE, "[{pick: 1, from: [box.yaml, sign.yaml], points: 3}]")
    hand_in((LATE, f"{RIGHT}|C"))
    assert score(run) == 3
    edit("hw.yaml", "problems:", "late_penalty: 50%\nproblems:")
    run(*GENERATE)
    assert [score(run, "--never-lower"), score(run)] == [3, 1.5]


def test_never_lower_keeps_a_mark_only_for_the_same_typed_answer(run):
    set_homework(run)
    hand_in((ON_TIME, f"{FLOOR}|{WALL}|{WRONG}"))
    run(*GRADE)
    hand_in((ON_TIME, f"{WRONG}|{WRONG}|{END}"))
    assert score(run, "--never-lower") == 1


def test_never_lower_keeps_no_follow_through_once_the_earlier_answer_is_mended(run):
    set_homework(run, problems="[box.yaml]")
    edit("box.yaml", "wall: length * height", "wall: floor / width * height")
    run(*GENERATE)
    hand_in((ON_TIME, "41|17"))
    assert score(run, "--format", "json") >= 1
    hand_in((ON_TIME, f"{FLOOR}|17"))
    assert score(run, "--never-lower") == 1


@pytest.mark.parametrize(("before", "after", "earned"), [("", END, 2), (END, "", 1), (END, "6.970", 2)])
def test_never_lower_keeps_a_follow_through_whatever_becomes_of_a_blank_or_right_part(run, before, after, earned):
    set_homework(run)
    edit("box.yaml", "wall: length * height", "wall: floor / width * height")
    run(*GENERATE)
    # 7777 / 4.1 × 1.7 = 3225
    hand_in((ON_TIME, f"{WRONG}|3225|{before}"))
    run(*GRADE)
    edit("hw.yaml", "problems:", "credit: {follow_through: 0}\nproblems:")
    run(*GENERATE)
    hand_in((ON_TIME, f"{WRONG}|3225|{after}"))
    assert score(run, "--never-lower") == earned


def test_the_record_of_changes_is_kept_and_added_to(run):
    graded_once(run)
    for points in (2, 2, 1, 1):
        override(f"{{score: {points}}}")
        run(*GRADE)
    assert [(row["before"], row["after"]) for row in read_table("results/changes.csv")] == [("3", "2"), ("2", "1")]


def test_a_mark_that_is_kept_is_listed_once(run):
    graded_once(run, DUE)
    edit("hw.yaml", "problems:", "late_penalty: 50%\nproblems:")
    edit("box.yaml", "end: width", "end: 7919 * width")
    run(*GENERATE)
    for _ in range(3):
        run(*GRADE, "--never-lower")
    assert [(row["part"], row["reason"][:4]) for row in read_table("results/changes.csv")] == [
        ("box.end", "kept"),
        ("score", "kept"),
    ]


def test_an_override_for_a_withdrawn_problem_is_passed_over_but_a_misspelt_one_is_not(run):
    set_homework(run, problems="[box.yaml, sign.yaml]")
    hand_in((ON_TIME, RIGHT))
    edit("hw.yaml", ", sign.yaml", "")
    run(*GENERATE)
    override("{parts: {sign.colour: 100%}}")
    assert score(run) == 3
    override("{parts: {box.flor: 100%}}")
    assert "Did you mean 'box.floor'" in run(*GRADE, status=2)
