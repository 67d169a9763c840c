"""`data/format-1` is a course as the first release stored it. Every release must open it whole; never regenerate it."""

import json
import shutil
from pathlib import Path

import pytest

from bank.format.loader import load_problem
from tests.courses import DATA, read_table, scores, write_roster

STORED = DATA / "format-1"


@pytest.fixture
def course(run):
    shutil.copytree(STORED, ".", dirs_exist_ok=True)


def test_stored_work_attempts_overrides_and_results_give_the_same_marks(run, course):
    run("grade", "issued", "answers.yaml", "--out", "results", "--format", "csv")
    # 001 has one slip, worth 0.6; 002 handed in the two-point problem late, on the web; 003 has an override.
    assert scores() == {"001": 11.6, "002": 1.8, "003": 4}
    assert not Path("results/changes.csv").exists()


def test_a_stored_assignment_and_problem_are_issued_again_with_the_same_keys(run, course):
    write_roster(["001", "002", "003", "004"])
    run("generate", "assignment.yaml", "--roster", "roster.csv", "--out", "issued")
    assert read_table("issued/key.csv")[:3] == read_table(STORED / "issued" / "key.csv")


def test_a_stored_answer_sheet_can_be_checked(run, course):
    checked = json.loads(run("check", "answers.yaml", "--json", status=1))["problems"]
    assert checked["bollard"]["parts"]["torque"]["explanations"] == [["diameter-as-radius"]]


def test_the_bank_keeps_the_givens_and_parts_that_issued_work_refers_to():
    for name, released in json.loads((STORED / "bank.json").read_bytes()).items():
        problem = load_problem(name)
        assert {"givens": problem.shown, "parts": list(problem.parts)} == released
