"""A problem that is set twice, pools, and lettered versions."""

import json
from collections import Counter
from pathlib import Path

import pytest

from tests.courses import GENERATE, edit, read_table, results, scores, write_roster
from tests.hoist import refused, sheet, write_hoist

CLASS = [f"{number:03}" for number in range(1, 31)]
KEY_IN = ("grade", "issued", "issued/key.csv", "--out", "results", "--format", "csv,json")
VERSIONS = ("generate", "hw.yaml", "--out", "issued", "--versions")
POOL = "{pick: 2, points: 3, from: [{file: hoist.yaml, as: a}, {file: hoist.yaml, as: b}, {file: hoist.yaml, as: c}]}"


def set_problems(problems, students=CLASS):
    write_hoist(students)
    Path("hw.yaml").write_text(f"format: 1\ntitle: Homework 1\nproblems: [{problems}]\n", encoding="utf-8")


def problems_by_student():
    return {
        row["id"]: {column.partition(".")[0] for column, text in row.items() if text and column != "id"}
        for row in read_table("issued/key.csv")
    }


def test_a_problem_set_twice_has_two_sets_of_numbers_and_both_can_be_checked(run):
    set_problems("simple-band-brake, simple-band-brake", ["001"])
    run(*GENERATE)
    first, second = sheet("001")["problems"].values()
    assert first["givens"] != second["givens"]
    run(*KEY_IN)
    assert scores() == {"001": 10}
    key = read_table("issued/key.csv")[0]["simple-band-brake-2.tension_ratio"]
    edit("issued/students/001/answers.yaml", "      tension_ratio: ", f"      tension_ratio: {key}")
    checked = json.loads(run("check", "issued/students/001/answers.yaml", "--json", status=1))["problems"]
    assert [each["parts"]["tension_ratio"]["status"] == "correct" for each in checked.values()] == [False, True]


def test_a_copy_cannot_slip_into_the_id_of_another(run):
    set_problems("{file: hoist.yaml, parts: [torque]}, {file: hoist.yaml, parts: [power]}")
    run(*GENERATE)
    before = [row["hoist-2.power"] for row in read_table("issued/key.csv")]
    set_problems("{file: hoist.yaml, parts: [power]}")
    assert "`as: hoist-2`" in refused(run)[0]
    set_problems("{file: hoist.yaml, parts: [power], as: hoist-2}")
    run(*GENERATE)
    assert [row["hoist-2.power"] for row in read_table("issued/key.csv")] == before


def test_a_copy_that_is_added_in_front_cannot_take_the_first_ones_id(run):
    set_problems("hoist.yaml", ["001"])
    run(*GENERATE)
    before = read_table("issued/key.csv")[0]["hoist.power"]
    set_problems("{file: hoist.yaml, parts: [torque]}, hoist.yaml", ["001"])
    assert "hoist-2 now has the parts that were issued as hoist" in refused(run)[0]
    set_problems("{file: hoist.yaml, parts: [torque], as: warm-up}, hoist.yaml", ["001"])
    run(*GENERATE)
    assert read_table("issued/key.csv")[0]["hoist.power"] == before


def test_each_student_gets_and_is_marked_on_their_own_pick(run):
    set_problems(f"hoist.yaml, {POOL}")
    run(*GENERATE, "--secret", "pool")
    picks = problems_by_student()
    assert {"".join(sorted(each - {"hoist"})) for each in picks.values()} == {"ab", "ac", "bc"}
    assert all(set(sheet(student)["problems"]) == picks[student] for student in CLASS)
    run(*KEY_IN)
    assert {(each["score"], each["max_score"]) for each in results()["students"]} == {(10, 10)}
    holders = sum("a" in each for each in picks.values())
    [part] = [each for each in results()["summary"]["parts"] if each["column"] == "a.torque"]
    assert (part["outcomes"]["correct"], part["outcomes"]["blank"], part["difficulty"]) == (holders, 0, 0)


def test_a_worksheet_shows_only_the_students_pick(run):
    set_problems(POOL, CLASS[:2])
    run(*GENERATE[:-2])
    assert Path("issued/students/001/worksheet.html").read_text(encoding="utf-8").count("A hoist lifts") == 2


def test_a_student_keeps_their_pick_when_the_pool_changes(run):
    set_problems(POOL)
    run(*GENERATE, "--secret", "pool")
    before = problems_by_student()
    edit("hw.yaml", "from: [", "from: [{file: hoist.yaml, as: d}, ")
    run(*GENERATE)
    assert problems_by_student() == before
    edit("hw.yaml", "{file: hoist.yaml, as: a}, ", "")
    assert "a is no longer set for" in run(*GENERATE)
    assert all(len(now) == 2 and before[student] - {"a"} <= now for student, now in problems_by_student().items())
    before = problems_by_student()
    edit("hw.yaml", "pick: 2", "pick: 1")
    run(*refused(run)[1][0])
    assert all(len(now) == 1 and now < before[student] for student, now in problems_by_student().items())


def test_versions_are_lettered_and_have_their_own_keys(run):
    write_hoist()
    assert "in 3 versions" in run(*VERSIONS, 3)
    before = read_table("issued/key.csv")
    assert [row["id"] for row in before] == list("ABC")
    assert len({row["hoist.power"] for row in before}) == 3
    for page in ("students/B/worksheet.html", "keys/B.html"):
        assert "Version B" in Path("issued", page).read_text(encoding="utf-8")
    run(*VERSIONS, 2)
    assert not Path("issued/students/C").exists()
    run(*VERSIONS, 4)
    assert read_table("issued/key.csv")[:3] == before
    assert "with no roster" in refused(run)[0]


def test_versions_are_dealt_to_a_roster_in_turn(run):
    set_problems(f"hoist.yaml, {POOL}", CLASS[:2])
    run(*GENERATE, "--versions", 3)
    write_roster(CLASS[1:])
    run(*GENERATE)
    letters = {row["id"]: row["version"] for row in read_table("issued/versions.csv")}
    assert list(letters.values())[:4] == list("BCAB")
    papers = Counter((letters[row.pop("id")], *row.values()) for row in read_table("issued/key.csv"))
    assert sorted(papers.values()) == [9, 10, 10]
    assert len({paper[1:] for paper in papers}) == 3
    assert "in 3 versions" in refused(run, *GENERATE, "--versions", 4)[0]


@pytest.mark.parametrize(
    ("flags", "message"), [((), "--roster"), (("--versions", 0), "1 to 26"), (("--versions", 27), "1 to 26")]
)
def test_work_needs_a_roster_or_a_possible_number_of_versions(run, flags, message):
    write_hoist()
    assert message in refused(run, *VERSIONS[:-1], *flags)[0]
