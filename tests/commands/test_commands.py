import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import slipmark
from slipmark.commands import COMMANDS
from slipmark.commands.terminal import harmless
from tests.courses import DATA, GENERATE, edit, read_table, scores, times, write_course

BRAKE = ("simple-band-brake", "--set", "wrap_angle=270 deg", "--set", "friction_coefficient=0.25")


@pytest.mark.parametrize("command", COMMANDS)
def test_each_commands_help_has_an_example(run, command):
    assert f"slipmark {command}" in run(command, "--help").partition("Example")[2]


def test_version(run):
    assert run("--version") == f"slipmark, version {slipmark.__version__}\n"


def test_the_shell_completes_commands_and_problems(run, monkeypatch):
    monkeypatch.setenv("_SLIPMARK_COMPLETE", "bash_complete")
    monkeypatch.setenv("COMP_WORDS", "slipmark solve simple-b")
    monkeypatch.setenv("COMP_CWORD", "2")
    assert run() == "plain,simple-band-brake\n"


def test_list_filters_the_bank(run):
    listed = json.loads(run("list", "--topic", "brakes", "band", "--json"))
    assert "simple-band-brake" in [each["id"] for each in listed]
    assert all("brakes" in each["topics"] for each in listed)


def test_list_finds_the_problems_that_have_us_units(run):
    listed = {each["id"]: each["units"] for each in json.loads(run("list", "band", "--units", "us", "--json"))}
    assert listed["simple-band-brake"] == ["si", "us"]
    assert "thick-band-brake" not in listed


def test_mistakes_looks_up_an_id(run):
    printed = run("mistakes", "band-thickness-ignored")
    assert "left a band's thickness out of its radius" in printed
    assert printed.endswith("It is written in: thick-band-brake\n")


def test_mistakes_lists_the_catalogue_or_one_problems(run):
    assert {"sign", "hoop-for-disc"} <= {each["id"] for each in json.loads(run("mistakes", "--json"))}
    assert "pitch-for-lead" not in (own := run("mistakes", "simple-band-brake"))
    assert "log10-for-ln" in own


def test_show_keeps_the_key_back_and_solve_gives_it(run):
    assert "3.248" not in run("show", *BRAKE) + run("show", *BRAKE, "--json")
    assert "3.248" in run("solve", *BRAKE)
    assert json.loads(run("solve", *BRAKE, "--json"))["key"]["tension_ratio"]["value"] == pytest.approx(3.24819)


def test_check_exits_by_the_verdict_and_shows_the_key_only_when_asked(run):
    run("check", *BRAKE, "--answer", "tension_ratio=3.25")
    wrong = ("check", *BRAKE, "--answer", "tension_ratio=15.07")
    assert "3.248" not in run(*wrong, status=1)
    assert "3.248" in run(*wrong, "--key", status=1)
    assert json.loads(run(*wrong, "--json", status=1))["parts"]["tension_ratio"]["explanations"] == [["log10-for-ln"]]


def test_a_student_checks_a_sheet_without_the_instructors_files(run):
    write_course()
    run(*GENERATE)
    Path("home").mkdir()
    shutil.copy("issued/students/001/answers.yaml", "home")
    assert "bollard is not checked" in run("check", "home/answers.yaml", status=1)
    for column, answer in list(read_table("issued/key.csv")[0].items())[1:]:
        edit("home/answers.yaml", f" {column.split('.')[1]}: \n", f" {column.split('.')[1]}: {answer}\n")
    shutil.copy("bollard.yaml", "home")
    checked = json.loads(run("check", "home/answers.yaml", "--json"))["problems"]
    assert {name: each["score"] for name, each in checked.items()} == {"simple-band-brake": 1, "bollard": 1}


def test_a_sheet_is_checked_with_the_assignments_tolerance(run):
    write_course(1, "tolerance: 0.1%\nmax_tolerance: 0.1%\n")
    run(*GENERATE)
    sheet, key = "issued/students/001/answers.yaml", read_table("issued/key.csv")[0]
    edit(sheet, " torque: \n", f" torque: {times(key['bollard.torque'], 0.992)}\n")
    assert json.loads(run("check", sheet, "--json", status=1))["problems"]["bollard"]["score"] < 0.5


def test_practice_gives_hints_in_stages(run):
    ratio = slipmark.variant("simple-band-brake", 3).key["tension_ratio"].value
    practice = ("practice", "simple-band-brake", "--seed", 3)
    stages = ["Not right", "base 10", "Look again", f"{ratio:.4g}"]
    for hints in range(4):
        printed = " ".join(run(*practice, input=f"{ratio**2.302585:.4g}\n" + "hint\n" * hints).split())
        assert [stage in printed for stage in stages] == [at <= hints for at in range(4)]
    assert "1 of 5 parts right" in run(*practice, input=f"{ratio}\n" + "skip\n" * 4 + "quit\n")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("grad",), "Did you mean 'grade'"),
        (("list", "--topic", "brake"), "Did you mean 'brakes'"),
        (("mistakes", "term-droped"), "Did you mean 'term-dropped'"),
        (("serve", DATA / "bollard.yaml"), "This is a problem, and not a course"),
        (("solve", "simple-band-brake", "--set", "wrap_angle"), "NAME=VALUE"),
        (("check", "simple-band-brake"), "--answer"),
        (("check", DATA / "bollard.yaml"), "The parts are: held_force, torque"),
        (("check", "answers.yaml"), "answers.yaml"),
        (("grade", "nowhere", "in.csv", "--out", "results"), "no issued.json"),
        (("grade", "nowhere", "in.csv", "--out", "results", "--format", "jsn"), "Did you mean 'json'"),
    ],
)
def test_bad_input_exits_with_two(run, arguments, message):
    assert message in run(*arguments, status=2)


def test_the_demo_runs_twice_in_an_ascii_locale(run):
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-X", "warn_default_encoding", "-m", "slipmark", "demo", "--out", "."]
    finished = subprocess.run(command, capture_output=True, env=environment)
    assert (finished.returncode, finished.stderr) == (0, b"")
    assert "class.html" in run("demo", "--out", ".")
    assert len(scores()) == len(list(Path("results/feedback").iterdir())) == 30


def test_the_demo_overwrites_nobodys_course(run):
    write_course()
    assert "overwrite" in run("demo", "--out", ".", status=2)


def test_printed_text_steers_neither_a_terminal_nor_a_ci_runner():
    assert harmless("a\x1b[2J\n  ::error::x ##[group]") == "a?[2J\n?:error::x ?#[group]"
    assert harmless("5 \u202eabc") == "5 ?abc"
