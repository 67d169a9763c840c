"""The instructor's own marks, and grading again. The box is worth 3 points."""

import shutil
from pathlib import Path

import pytest

from tests.courses import GENERATE, GRADE, edit, read_table
from tests.rules.homework import DUE, FLOOR, LATE, ON_TIME, RIGHT, WALL, hand_in, override, score, set_homework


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
    ],
)
def test_an_override_replaces_a_credit_the_penalty_or_the_score(run, entry, earned):
    set_homework(run, f"{DUE}late_penalty: 50%")
    hand_in((LATE, f"{FLOOR}|{WALL}"))
    override(entry)
    written = Path("issued/overrides.yaml").read_bytes()
    assert [score(run), score(run)] == [earned, earned]
    assert Path("issued/overrides.yaml").read_bytes() == written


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
        ("box.yaml", "end: width * height", "end: 7919 * width * height", 2),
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
