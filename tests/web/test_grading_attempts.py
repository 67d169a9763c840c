"""The brake is worth 10 points and the bollard 2. Every expected score is worked out from those by hand."""

import os
import shutil
import sqlite3
import stat
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest

from slipmark.course.issuing.generate import generate
from slipmark.course.term.single import SingleAssignment
from slipmark.web.app import create_app
from tests.courses import DATA, edit, notice_kinds, read_table, results, scores, write_table
from tests.web.classroom import BOLLARD, BRAKE, DUE, LATE, issue, key, nonsense, words

GRADE = ("grade", "issued", "--out", "results", "--format", "csv,json")


@pytest.mark.parametrize(("rule", "score"), [("first", 2), ("best", 2), ("latest", 0)])
def test_the_rule_for_repeats_picks_an_attempt_at_each_problem(classroom, run, rule, score):
    room = classroom(f"repeats: {rule}\n")
    right = key("001", BOLLARD)
    for answers in ({"held_force": right["held_force"]}, right, nonsense("001", BOLLARD)):
        room.hand_in("001", BOLLARD, answers)
    room.hand_in("001", BRAKE, key("001", BRAKE))
    run(*GRADE)
    assert scores() == {"001": 10 + score, "002": None, "003": None}
    assert f"{10 + score} of 12 points so far" in words(room.get("001"))


def test_lateness_costs_only_the_problem_that_was_late(classroom, run):
    room = classroom(f"{DUE}late_penalty: 10%\nlate_penalty_per_day: 20%\nextensions: {{'003': 2027-03-09}}\n")
    room.hand_in("001", BRAKE, key("001", BRAKE))
    room.now = LATE
    room.hand_in("002", BRAKE, key("002", BRAKE))
    room.now = LATE + timedelta(days=1)
    for student in ("001", "002", "003"):
        room.hand_in(student, BOLLARD, key(student, BOLLARD))
    run(*GRADE)
    assert scores() == {"001": 10 + 2 * 0.5, "002": 10 * 0.7 + 2 * 0.5, "003": 2}
    assert [row["late"] for row in read_table("results/grades.csv")] == ["late", "late", ""]
    assert "8 of 12 points so far" in words(room.get("002"))


def test_the_penalty_falls_only_on_what_was_gained_late(classroom, run):
    room = classroom(f"{DUE}late_penalty: 60%\nrepeats: best\n")
    room.hand_in("001", BOLLARD, {"held_force": key("001", BOLLARD)["held_force"]})
    room.now = LATE
    assert "earns 1.4 of 2 points after the late penalty" in words(room.hand_in("001", BOLLARD, key("001", BOLLARD)))
    run(*GRADE)
    assert (scores()["001"], results()["students"][0]["late"]) == (1 + 1 * 0.4, True)


def test_the_download_is_what_grade_writes_with_the_overrides(classroom, run):
    room = classroom(f"{DUE}late_penalty: 50%\n")
    for student in ("001", "002"):
        room.hand_in(student, BRAKE, key(student, BRAKE))
    room.now = LATE
    for student in ("001", "002"):
        room.hand_in(student, BOLLARD, {"held_force": key(student, BOLLARD)["held_force"]})
    entries = "  '001': {parts: {bollard.torque: 100%}}\n  '002': {penalty: 0%}\n  '003': {score: 4}\n"
    Path("issued/overrides.yaml").write_text(f"format: 1\nstudents:\n{entries}", encoding="utf-8")
    run(*GRADE)
    assert scores() == {"001": 10 + 2 * 0.5, "002": 10 + 1, "003": 4}
    assert room.instructor("/grades.csv").data == Path("results/grades.csv").read_bytes()
    assert "Student 002 002 Late 11" in words(room.instructor())
    assert room.instructor("/class").status_code == 200
    run(*GRADE, "--never-lower")
    assert not Path("results/changes.csv").exists()
    edit("issued/overrides.yaml", "'003'", "'009'")
    assert "There is no student '009'" in words(room.instructor("/grades.csv"))


def test_files_and_attempts_are_graded_together(classroom, run):
    room = classroom()
    rows = [{"id": each} | {f"bollard.{p}": text for p, text in key(each, BOLLARD).items()} for each in ("001", "002")]
    write_table("in.csv", rows)
    room.hand_in("001", BRAKE, key("001", BRAKE))
    room.hand_in("001", BOLLARD, nonsense("001", BOLLARD))
    room.hand_in("003", BRAKE, key("003", BRAKE))
    run(*GRADE, "in.csv")
    assert scores() == {"001": 12, "002": 2, "003": 10}
    assert notice_kinds().count("file-and-web") == 1


def test_what_was_not_graded_is_listed(classroom, run):
    room = classroom()
    room.hand_in("001", BOLLARD, {"torque": "no idea"})
    room.hand_in("002", BRAKE, key("002", BRAKE))
    edit("hw.yaml", "  - {id: simple-band-brake, points: 10}\n", "")
    issue()
    assert "no idea" in run(*GRADE)
    assert notice_kinds() == ["unreadable-attempt", "unknown-attempt"]
    assert set(scores().values()) == {None}


def test_a_corrected_problem_is_marked_again(classroom, run):
    room = classroom()
    assert "earns 2 of 2" in words(room.hand_in("001", BOLLARD, key("001", BOLLARD)))
    edit("bollard.yaml", "bollard_diameter / 2", "bollard_diameter / 7919")
    issue()
    run(*GRADE)
    assert scores()["001"] == 1
    assert "earns 1 of 2" in words(room.get("001", BOLLARD))


def test_attempts_are_never_marked_against_numbers_drawn_afresh(classroom, run):
    room = classroom()
    room.hand_in("001", BOLLARD, key("001", BOLLARD))
    generate(Path("hw.yaml"), Path("roster.csv"), Path("other"), ["none"], "other numbers")
    Path("other/issued.json").replace("issued/issued.json")
    assert "issued afresh" in run(*GRADE, status=2)
    assert "earns 2 of 2" in words(room.get("001", BOLLARD))


def test_a_newer_or_damaged_store_is_refused(classroom, run):
    classroom().served.close()
    with closing(sqlite3.connect("issued/attempts.sqlite")) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (2,)
        database.execute("PRAGMA user_version = 3")
    assert "Upgrade Slipmark" in run(*GRADE, status=2)
    Path("issued/attempts.sqlite").write_bytes(b"not a database" * 100)
    assert "damaged" in run("serve", "issued", "--port", "0", status=2)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no file modes")
def test_the_store_and_the_links_are_private(classroom):
    classroom()
    for name in ("attempts.sqlite", "links.csv", "instructor-link.txt"):
        assert stat.S_IMODE(Path("issued", name).stat().st_mode) == 0o600


def test_a_released_folder_is_served_with_its_links_and_its_marks(run):
    """The expected marks are those that the release wrote."""
    shutil.copytree(DATA / "format-1", ".", dirs_exist_ok=True)
    tokens = {"": "a" * 32, "002": "b" * 32, "003": "c" * 32}
    with closing(sqlite3.connect("issued/attempts.sqlite")) as database, database:
        database.executemany("INSERT OR REPLACE INTO links VALUES (?, ?)", tokens.items())
    with closing(SingleAssignment(Path("issued"))) as served:
        client = create_app(served, "http://localhost").test_client()
        assert client.get(f"/instructor/{tokens.pop('')}/class").status_code == 200
        for student in results()["students"][1:]:
            link = f"/homework/{tokens[student['id']]}"
            assert f"{round(student['score'], 2):g} of {student['max_score']:g} points" in words(client.get(link))
            assert {client.get(f"{link}/{each}").status_code for each in results()["problems"]} == {200}
