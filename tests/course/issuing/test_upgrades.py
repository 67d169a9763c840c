"""Upgrading Slipmark changes nothing that was issued.

`data/format-1-bank` is the whole bank as the first release issued it, and `data/format-2` a course with every field
of format 2 in use. Their keys are a record of released behaviour. Never regenerate either.
"""

import json
import os
import shutil
from pathlib import Path

import msgspec
import pytest
import yaml

from bank.format import loader
from reports.pages.handouts import key_page
from slipmark.course.issuing.record import open_issued
from slipmark.course.issuing.schema import ProblemSource
from solvers.friction import band_brakes
from solvers.library import all_solvers
from tests.courses import DATA, GENERATE, edit, read_table, scores, write_roster

AGAIN = ("generate", "assignment.yaml", "--roster", "roster.csv", "--out", "issued", "--format", "none")
GRADE = ("grade", "issued", "in.csv", "--out", "marks", "--format", "csv")


def stored(name):
    shutil.copytree(DATA / name, ".", dirs_exist_ok=True)
    if not Path("in.csv").exists():
        shutil.copy("issued/key.csv", "in.csv")


def has_full_marks(run):
    run(*GRADE)
    rows = [row for row in read_table("marks/grades.csv") if row["score"]]
    return bool(rows) and all(row["score"] == row["max_score"] for row in rows)


def test_every_problem_of_the_first_release_keeps_its_key_and_can_be_shown(run):
    stored("format-1-bank")
    before = Path("issued/issued.json").read_bytes()
    assert has_full_marks(run)
    assert key_page(open_issued(Path("issued")).homework, "001").count("<svg") > 80
    assert Path("issued/issued.json").read_bytes() == before
    assert "key changed" not in run(*AGAIN)
    assert has_full_marks(run)


def test_the_migration_keeps_a_copy_of_the_old_record(run):
    stored("format-1")
    assert "issued.format-1.json" in run(*AGAIN)
    assert "issued.format-1.json" not in run(*AGAIN)
    assert Path("issued/issued.format-1.json").read_bytes() == (DATA / "format-1/issued/issued.json").read_bytes()
    assert json.loads(Path("issued/issued.json").read_bytes())["format"] == 2
    assert open_issued(Path("issued")).from_format_1


@pytest.mark.parametrize("moves_made", range(4))
def test_the_migration_survives_being_killed(run, monkeypatch, moves_made):
    stored("format-1")
    moves, replace = [], os.replace

    def killed(draft, path):
        if len(moves) == moves_made:
            raise SystemExit(9)
        moves.append(replace(draft, path))

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", killed)
        # A process that is killed does not tidy up.
        patch.setattr("slipmark.storage.files.Output.discard", lambda self: None)
        run(*AGAIN, status=9)
    for _ in range(2):
        run("grade", "issued", "answers.yaml", "--out", "results", "--format", "csv")
        assert scores() == {"001": 11.6, "002": 1.8, "003": 4}
        run(*AGAIN)
    assert Path("issued/issued.format-1.json").read_bytes() == (DATA / "format-1/issued/issued.json").read_bytes()
    assert not list(Path("issued").rglob("*.part"))


def test_a_record_of_format_2_opens_whole(run):
    stored("format-2")
    assert has_full_marks(run)
    issued = open_issued(Path("issued"))
    assert [each.id for each in issued.students] == ["001", "S2", "004", "005"]
    assert [each.id for each in issued.dropped] == ["003"]
    hoists = [issued.homework.variant(issued.homework.assignment.items[0], each.id) for each in issued.students]
    assert "unspecified" not in [each.shown("load") for each in hoists]
    assert issued.reissued.keys() == {"bollard"}
    assert "key changed" not in run(*AGAIN)
    assert read_table("issued/key.csv") == read_table(DATA / "format-2/issued/key.csv")


def test_attempts_and_answers_of_format_2_open_whole(run):
    stored("format-2")
    shutil.copy("handed-in/attempts.sqlite", "issued")
    printed = run("grade", "issued", "handed-in/answers.yaml", "--out", "results", "--format", "csv")
    # 001 has two right parts on the web, and 005 two in the file. 004's hand-in was refused as late, and is kept.
    assert scores() == {"001": 2, "S2": None, "004": None, "005": 2}
    assert "772.5" in printed


def test_every_solver_can_be_stored_and_read_back():
    for steps in all_solvers().values():
        source = ProblemSource("", steps)
        assert msgspec.json.decode(msgspec.json.encode(source), type=ProblemSource) == source


@pytest.fixture
def new_release(run, monkeypatch):
    """Issue two of the bank's problems, then yield a bank whose copy of `leading-shoe` the test may edit."""
    Path("hw.yaml").write_text("format: 1\ntitle: T\nproblems: [leading-shoe, simple-band-brake]\n", encoding="utf-8")
    write_roster("abcdef")
    run(*GENERATE)
    shutil.copy("issued/key.csv", "in.csv")
    shutil.copy(loader.bank_files()["leading-shoe"], "newer.yaml")
    monkeypatch.setitem(loader.bank_index(), "leading-shoe", "newer.yaml")
    loader._bank_problem.cache_clear()
    yield
    loader._bank_problem.cache_clear()


def rewrite_options(change):
    problem = yaml.load(Path("newer.yaml").read_text(encoding="utf-8"), yaml.CSafeLoader)
    for part in problem["parts"].values():
        if "options" in part:
            part["options"] = change(part["options"])
    Path("newer.yaml").write_text(yaml.safe_dump(problem, sort_keys=False), encoding="utf-8")


def test_options_that_a_new_release_reorders_change_no_mark(run, new_release):
    rewrite_options(lambda options: options[::-1])
    assert has_full_marks(run)
    run(*GENERATE)
    assert read_table("issued/key.csv") == read_table("in.csv")


def test_a_bank_problem_that_no_longer_suits_stays_as_issued_for_new_students_too(run, new_release):
    rewrite_options(lambda options: ["Nobody can tell", *options[1:], options[0]][::-1])
    edit("newer.yaml", "  options:", "  shuffle: false\n    options:")
    write_roster("abcdefg")
    assert "leading-shoe has changed in the bank" in run(*GENERATE)
    keys = read_table("issued/key.csv")
    assert (keys[:6], len(keys)) == (read_table("in.csv"), 7)


def test_a_solver_that_a_new_release_corrects_changes_no_key_until_generate(run, new_release, monkeypatch):
    name = loader.load_problem("simple-band-brake").solver.partition(".")[2].upper()
    steps = getattr(band_brakes, name)
    changed = [step.but(formula=f"1.5 * ({step.formula})") if step.name == "tension_ratio" else step for step in steps]
    monkeypatch.setattr(band_brakes, name, tuple(changed))
    loader._bank_problem.cache_clear()
    assert has_full_marks(run)
    assert "simple-band-brake.tension_ratio: the key changed for all 6 students" in run(*GENERATE)
    assert not has_full_marks(run)


@pytest.mark.parametrize("field", ["places", "values"])
def test_a_record_with_numbers_missing_is_called_damaged(run, field):
    stored("format-2")
    record = json.loads(Path("issued/issued.json").read_bytes())
    column = record["problems"]["hoist"]["givens"]["mass"]
    column[field] = column[field][:0]
    Path("issued/issued.json").write_text(json.dumps(record), encoding="utf-8")
    for command in (GRADE, AGAIN):
        assert "damaged" in run(*command, status=2)
