import re
from pathlib import Path

import pytest

from bank.format.loader import bank_files
from slipmark.course.starting import ready_courses
from slipmark.course.term.course_file import load_course
from tests.courses import read_table, scores


def test_the_commands_that_it_suggests_all_run(run, monkeypatch):
    advice = run("init", "course")
    monkeypatch.chdir("course")
    outputs = [run(*line.split()[1:]) for line in advice.splitlines() if line.startswith("  slipmark")]
    assert "0 errors, 0 warnings" in outputs[0]
    assert len(scores()) == 3
    assert all(scores().values())
    assert {"issued/", "results/", "backups/", "keys/", "key.pdf"} <= set(
        Path(".gitignore").read_text(encoding="utf-8").split()
    )


def test_each_yaml_file_points_to_its_schema(run):
    run("init", ".")
    for path in (Path("assignment.yaml"), Path("problems/hoist.yaml")):
        assert (path.parent / re.search(r"\$schema=(\S+)", path.read_text(encoding="utf-8"))[1]).is_file()


def test_no_file_is_overwritten(run):
    Path("roster.csv").write_bytes(b"mine")
    assert "Kept roster.csv" in run("init", ".")
    assert Path("roster.csv").read_bytes() == b"mine"
    assert Path("assignment.yaml").exists()


def test_a_file_in_the_folders_way_is_bad_input(run):
    Path("course").write_bytes(b"mine")
    run("init", "course", status=2)
    run("init", "course/inner", status=2)


def test_each_subject_has_a_ready_course():
    assert set(ready_courses()) == {path.parent.parent.name for path in bank_files().values()}


@pytest.mark.parametrize("name", ready_courses())
def test_a_ready_course_lints_clean_and_is_issued_whole(run, monkeypatch, name):
    run("init", "--course", name)
    monkeypatch.chdir(name)
    assert "0 errors, 0 warnings" in run("lint", "course.yaml")
    homeworks = sorted(Path().glob("hw*.yaml"))
    assert [each.source for each in load_course(Path("course.yaml")).assignments.values()] == homeworks
    assert len(homeworks) == 8
    run("generate", "hw8.yaml", "--roster", "roster.csv", "--out", "issued", "--format", "none")
    run("grade", "issued", "issued/key.csv", "--out", "results", "--format", "csv")
    assert all(row["score"] == row["max_score"] for row in read_table("results/grades.csv"))


def test_an_unknown_course_or_no_folder_writes_nothing(run):
    assert "Did you mean 'machine-design'" in run("init", "--course", "machine-desing", status=2)
    assert "--course" in run("init", status=2)
    assert not list(Path().iterdir())
