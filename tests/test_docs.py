"""The docs' examples work as they are written."""

import doctest
import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

import slipmark
from slipmark.course.assignments import load_assignment
from slipmark.course.term.course_file import parse_course
from tests.courses import DATA, GENERATE, GRADE, read_table, scores, write_course, write_roster, write_table

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def with_blocks(language):
    return pytest.mark.parametrize("page", [each for each in PAGES if blocks(each, language)], ids=lambda p: p.name)


@with_blocks("console")
def test_commands_run_and_print_what_is_shown(page, run, monkeypatch):
    """Follow the page from the top. A block after "Save this as `NAME`:" is written to that file."""
    text = page.read_text(encoding="utf-8")
    if "In the folder that `slipmark init` wrote" in text:
        run("init", ".")
    for file, language, block in re.findall(r"(?ms)(?:Save this as\s`([^`]+)`:\s+)?^```(\w*)\n(.*?)^```", text):
        if file:
            Path(file).write_text(block, encoding="utf-8")
        elif language == "console":
            for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block.replace("\\\n", ""), re.MULTILINE):
                printed = execute(command, run, monkeypatch, status=int("Not right" in shown))
                for piece in shown.split("…"):
                    assert " ".join(piece.split()) in " ".join(printed.split())


def execute(command, run, monkeypatch, status):
    program, *arguments = shlex.split(command)
    if program == "cd":
        monkeypatch.chdir(*arguments)
        return ""
    if program == "cat":
        return Path(*arguments).read_text(encoding="utf-8-sig")
    assert program == "slipmark"
    return run(*arguments, status=status)


def test_the_readme_links_every_page_and_counts_the_bank():
    readme = PAGES[0].read_text(encoding="utf-8")
    table = readme.partition("## Docs")[2]
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in table] == []
    assert f"A bank of {len(slipmark.problems())} problems" in readme


@with_blocks("pycon")
def test_python_examples_give_what_is_shown(page):
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed == 0


def test_the_example_assignment_loads(tmp_path):
    (tmp_path / "problems").mkdir()
    shutil.copy(DATA / "bollard.yaml", tmp_path / "problems")
    (tmp_path / "hw.yaml").write_text(blocks(ROOT / "docs" / "assignments.md", "yaml")[0], encoding="utf-8")
    assert load_assignment(tmp_path / "hw.yaml").max_score == 3 + 5 + 2 + 3 + 4


def test_the_example_course_loads():
    course = parse_course(blocks(ROOT / "docs" / "courses.md", "yaml")[0], Path("course.yaml"))
    assert {name: each.weight for name, each in course.assignments.items()} == {"hw1": 1, "hw2": 1, "midterm": 3}


@pytest.mark.parametrize(("language", "at"), [("csv", 0), ("csv", 1), ("yaml", 0)])
def test_an_example_submission_is_read(run, language, at):
    write_course()
    write_roster(["001"])
    run(*GENERATE)
    Path(f"in.{language}").write_text(blocks(ROOT / "docs" / "submissions.md", language)[at], encoding="utf-8")
    run("grade", "issued", f"in.{language}", "--out", "results", "--format", "json")
    (student,) = json.loads(Path("results/results.json").read_bytes())["students"]
    assert student["problems"]["simple-band-brake"]["parts"]["tight_tension"]["value"] == pytest.approx(1445)


def test_the_example_overrides_apply(run):
    write_course()
    write_roster(["007", "012"])
    run(*GENERATE)
    write_table("in.csv", read_table("issued/key.csv"))
    Path("issued/overrides.yaml").write_text(blocks(ROOT / "docs" / "grading.md", "yaml")[0], encoding="utf-8")
    run(*GRADE)
    assert scores() == {"007": 11, "012": 8}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for file, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        if heading:
            titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in titles]


def test_each_page_that_the_code_mentions_exists():
    folders = ("bank", "benchmarks", "examples", "grader", "reports", "slipmark", "solvers", "tests")
    files = [path for folder in folders for kind in ("*.py", "*.yaml") for path in (ROOT / folder).rglob(kind)]
    mentioned = {page for path in files for page in re.findall(r"docs/[\w-]+\.md", path.read_text(encoding="utf-8"))}
    assert {page for page in mentioned if not (ROOT / page).exists()} == set()
