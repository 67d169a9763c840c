import json
import os
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest

from slipmark.connectors.gradescope.autograder import run as autograde
from tests.courses import GENERATE, read_table, times, write_course, write_table

DUE = "due: 2027-03-04 17:00\ntime_zone: UTC\n"


def unpack(run, settings=""):
    write_course(2, settings)
    write_table("roster.csv", [{"id": f"00{n}", "name": f"Student {n}", "email": f"s{n}@example.edu"} for n in (1, 2)])
    run(*GENERATE, "--secret", "tests")
    run("export", "gradescope", "issued", "--out", "autograder.zip")
    with zipfile.ZipFile("autograder.zip") as archive:
        archive.extractall("autograder/source")
        assert archive.getinfo("run_autograder").external_attr >> 16 & 0o111
    Path("autograder/submission").mkdir()


def lay_out(torque=1, earlier=(), email="S1@example.edu", time="2027-03-04T08:00:00.000000-07:00", **others):
    key = read_table("issued/key.csv")[0]
    key["bollard.torque"] = torque if isinstance(torque, str) else times(key["bollard.torque"], torque)
    sheet = 'student: "002"\n' + "".join(f"{column}: {answer}\n" for column, answer in list(key.items())[1:])
    Path("autograder/submission/answers.yaml").write_text(sheet, encoding="utf-8")
    previous = [
        {"submission_time": f"2027-03-0{at + 1}T08:00:00-07:00", "score": str((each and each["score"]) or 0)}
        | {"autograder_error": not each, "results": each if at == len(earlier) - 1 else None}
        for at, each in enumerate(earlier)
    ]
    metadata = {"created_at": time, "users": [{"email": email, "id": 2}], "previous_submissions": previous}
    Path("autograder/submission_metadata.json").write_text(json.dumps(metadata | others), encoding="utf-8")


def submit(*arguments, **options):
    lay_out(*arguments, **options)
    return graded()


def graded():
    autograde(Path("autograder"))
    return json.loads(Path("autograder/results/results.json").read_bytes())


@pytest.mark.skipif(not shutil.which("bash") or sys.platform == "win32", reason="the scripts need bash")
def test_the_zips_own_scripts_install_its_wheel_and_grade(run, tmp_path):
    unpack(run)
    lay_out(2)
    # This python3 makes environments that borrow the tests' libraries and pip, so that nothing is downloaded.
    environment = tmp_path / "autograder" / "slipmark-venv"
    venv.create(environment)
    libraries = Path(pytest.__file__).parent.parent
    next(environment.glob("lib/*/site-packages")).joinpath("tests.pth").write_text(str(libraries), "utf-8")
    Path("python3").write_text("#!/bin/sh\nexit 0\n", encoding="utf-8")
    Path("python3").chmod(0o755)
    variables = {"AUTOGRADER_ROOT": str(environment.parent), "PIP_NO_INDEX": "1", "PIP_NO_COMPILE": "0"}
    variables |= {
        "PIP_IGNORE_INSTALLED": "1",
        "PIP_NO_DEPS": "1",
        "PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}",
    }
    shutil.copy("autograder/source/run_autograder", "autograder")
    for script in ("source/setup.sh", "run_autograder"):
        subprocess.run(["bash", script], cwd="autograder", env=os.environ | variables, check=True, capture_output=True)
    assert list(environment.glob("lib/*/site-packages/slipmark/bank/problems/*/*/*.yaml"))
    assert json.loads(Path("autograder/results/results.json").read_bytes())["score"] == 11.5


def test_it_marks_the_student_in_the_metadata_whatever_the_file_claims(run):
    unpack(run)
    assert [submit(factor)["score"] for factor in (1, 2, 1.37)] == [12, 11.5, 11]
    assert "as the radius" in submit(2)["tests"][-1]["output"]
    stranger = submit(email="<b>@example.edu")
    assert (stranger["score"], stranger["output_format"], "<b>@" in stranger["output"]) == (0, "text", True)


def test_errors_and_unreadable_answers_cost_no_attempt_and_the_limit_holds(run):
    unpack(run, "attempts: 2\n")
    first = submit(1.37, [None])
    unreadable = submit("235 or 240", [None, first])
    assert (unreadable["score"], "235 or 240" in unreadable["output"]) == (11, True)
    second = submit(2, [None, first, unreadable])
    third = submit(1, [None, first, unreadable, second])
    assert (second["score"], third["score"], "has no attempt left" in third["output"]) == (11.5, 11.5, True)


def test_two_unreadable_files_and_a_failed_run_lock_nobody_out(run):
    unpack(run, "attempts: 2\n")
    runs = []
    for _ in range(2):
        lay_out(earlier=runs)
        Path("autograder/submission/answers.yaml").write_text("My essay.", encoding="utf-8")
        runs.append(graded())
    assert [each["score"] for each in runs] == [0, 0]
    assert submit(1, [*runs, None])["score"] == 12


def test_a_failed_run_loses_no_score_and_returns_no_attempt(run):
    unpack(run, f"{DUE}late_penalty: 50%\nattempts: 2\n")
    first = submit(1.37)
    second = submit(2, [first, None], time="2027-03-05T08:00:00-07:00")
    third = submit(1, [first, None, second], time="2027-03-05T09:00:00-07:00")
    assert [each["score"] for each in (first, second, third)] == [11, 11.25, 11.25]


def test_a_score_whose_answers_were_lost_still_stands_where_the_first_counts(run):
    unpack(run, "repeats: first\n")
    assert submit(1, [submit(1.37), None])["score"] == 11


def test_an_override_applies_to_a_submission_past_the_limit(run):
    unpack(run, "attempts: 1\n")
    first = submit(1.37)
    overrides = "format: 1\nstudents: {001: {parts: {bollard.torque: 25%}}}\n"
    Path("autograder/source/overrides.yaml").write_text(overrides, encoding="utf-8")
    assert submit(1, [first])["score"] == 11.25


@pytest.mark.parametrize(("own_due", "score"), [("2027-03-04T10:00:00-07:00", 6), ("2027-03-06T10:00:00-07:00", 12)])
def test_gradescopes_own_extension_holds(run, own_due, score):
    unpack(run, f"{DUE}late_penalty: 50%\n")
    user = {"email": "s1@example.edu", "assignment": {"due_date": own_due}}
    usual = {"due_date": "2027-03-04T10:00:00-07:00"}
    assert submit(time="2027-03-05T08:00:00-07:00", users=[user], assignment=usual)["score"] == score


def test_a_run_with_no_user_is_not_told_about_groups(run):
    unpack(run)
    assert "To test the autograder" in submit(users=[])["output"]
    assert "by yourself" in submit(users=[{"email": "s1@example.edu"}, {"email": "s2@example.edu"}])["output"]


@pytest.mark.parametrize(("rule", "score"), [("latest", 11.95), ("best", 11.95), ("first", 11.5)])
def test_lateness_and_the_rule_for_repeats_apply(run, rule, score):
    unpack(run, f"{DUE}late_penalty: 10%\nrepeats: {rule}\n")
    assert submit(1, [submit(2)], time="2027-03-04T11:00:00-07:00")["score"] == score


def test_a_better_attempt_does_not_replace_the_first_where_the_first_counts(run):
    unpack(run, "repeats: first\n")
    assert submit(1, [submit(1.37)])["score"] == 11


@pytest.mark.parametrize(
    ("settings", "visibility"),
    [
        ("", set()),
        ("solutions: always", {"visible"}),
        (f"{DUE}solutions: after_due", {"after_due_date"}),
        (f"{DUE}solutions: after_due\nextensions: {{001: 2027-03-09}}", {"after_published"}),
    ],
)
def test_the_key_is_shown_only_when_the_assignment_allows(run, settings, visibility):
    unpack(run, settings)
    assert {each["visibility"] for each in submit()["tests"] if "solution" in each["name"]} == visibility
