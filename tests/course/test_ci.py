import shlex
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

from tests.courses import GENERATE, edit, read_table, times, write_course, write_table

EXAMPLES = Path(__file__).parents[2] / "examples" / "ci"
NAME = "} ~ # <b> $ ]]> | [x](y)"


@pytest.fixture
def course(run, monkeypatch):
    """Student 001 has one diagnosed answer and one that tries to command the runner."""
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "step.md")
    write_course()
    write_table("roster.csv", [{"id": "001", "name": NAME}, {"id": "002", "name": ""}])
    run(*GENERATE, "--secret", "tests")
    shutil.copy("hw.yaml", "assignment.yaml")
    shutil.copy("issued/students/001/answers.yaml", ".")
    key = read_table("issued/key.csv")[0]
    key |= {"bollard.torque": times(key["bollard.torque"], 2), "bollard.held_force": r'"x\n::error::owned ]]> 5%"'}
    for column, answer in list(key.items())[1:]:
        edit("answers.yaml", f" {column.split('.')[1]}: \n", f" {column.split('.')[1]}: {answer}\n")
    Path("submissions").mkdir()
    shutil.copy("answers.yaml", "submissions")
    return len(Path("answers.yaml").read_text(encoding="utf-8").splitlines())


def commands(path):
    [job] = (pipeline := yaml.safe_load(path.read_bytes())).get("jobs", pipeline).values()
    lines = job.get("script") or [step["run"] for step in job["steps"] if "run" in step]
    assert lines[0] == 'pip install "$SLIPMARK_SOURCE"'
    if "mkdir -p submissions" in lines:
        lines.remove("mkdir -p submissions")
        Path("submissions").mkdir(exist_ok=True)
    return [shlex.split(line)[1:] for line in lines[1:]]


def annotations(printed):
    return [line for line in printed.splitlines() if line.lstrip().startswith("::")]


def test_the_instructors_github_workflow_annotates_the_answers_line(run, course):
    printed = "".join(run(*each) for each in commands(EXAMPLES / "instructor/.github/workflows/grade.yml"))
    _, diagnosed = annotations(printed)
    assert diagnosed.startswith(f"::error file=submissions/answers.yaml,line={course},title=001 bollard.torque::Not")
    assert "%0AYour number" in diagnosed
    row, missing = Path("step.md").read_text(encoding="utf-8").splitlines()[-2:]
    assert (row.count("|"), "<b>" in row, "10.5 of 12" in row, "missing" in missing) == (5, False, True, True)


@pytest.mark.parametrize("file", [".github/workflows/grade.yml", ".gitlab-ci.yml"])
def test_the_instructors_pipeline_passes_before_the_first_hand_in(run, course, file):
    shutil.rmtree("submissions")
    assert "2 missing" in "".join(run(*each) for each in commands(EXAMPLES / "instructor" / file))


def test_the_instructors_gitlab_pipeline_writes_junit(run, course):
    for each in commands(EXAMPLES / "instructor/.gitlab-ci.yml"):
        run(*each)
    root = ElementTree.parse("results/junit.xml").getroot()
    assert [root.get(each) for each in ("tests", "failures", "skipped")] == ["8", "2", "1"]
    assert len({each.get("name") for each in root.iter("testcase")}) == 8
    assert "as the radius" in root.find(".//failure[@type='diagnosed']").text


@pytest.mark.parametrize(("file", "count"), [(".github/workflows/check.yml", 2), (".gitlab-ci.yml", 0)])
def test_a_students_pipeline_needs_no_issued_folder(run, course, monkeypatch, file, count):
    shutil.rmtree("issued")
    monkeypatch.setenv("GITHUB_ACTIONS", "true" if count else "")
    [command] = commands(EXAMPLES / "student" / file)
    assert len(annotations(run(*command, status=1))) == count
