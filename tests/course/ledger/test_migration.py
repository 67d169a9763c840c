"""`attempts.sqlite` of format 1 opens whole, and nobody in it scores less than the first release gave them."""

import json
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from slipmark.course.issuing.record import open_issued
from slipmark.course.ledger.store import Store
from tests.courses import DATA, edit, read_table, scores, write_table

STORE = Path("issued/attempts.sqlite")


@pytest.fixture(autouse=True)
def course(run):
    shutil.copytree(DATA / "format-1", ".", dirs_exist_ok=True)


def execute(statement, *values, path=STORE):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement, values).fetchall()


def score_of(run, student, *files):
    run("grade", "issued", *files, "--out", "results", "--format", "csv")
    return scores()[student]


def test_attempts_links_and_opened_solutions_are_carried_over_and_a_copy_is_kept(run):
    execute("INSERT INTO links VALUES ('002', 'abc')")
    execute("INSERT INTO solutions_seen VALUES ('002', 'bollard', '2027-03-06T09:00:00+00:00')")
    execute("""INSERT INTO unreadable VALUES ('001', 'bollard', '2027-03-01T09:00:00+00:00', '{"torque": "?"}')""")
    before = execute("SELECT * FROM attempts")
    with closing(Store(open_issued(Path("issued")))) as store:
        assert [(each.student, each.refused, each.assignment) for each in store.hand_ins()] == [
            ("001", "unreadable", "Stored course"),
            ("002", "", "Stored course"),
        ]
        assert (store.holder("abc"), list(store.solutions_seen("002"))) == ("002", ["bollard"])
    assert execute("SELECT * FROM attempts", path="issued/attempts.format-1.sqlite") == before
    assert (execute("PRAGMA user_version"), score_of(run, "002")) == ([(2,)], 1.8)


def test_grade_reads_the_old_file_without_changing_it(run):
    before = STORE.read_bytes()
    assert (score_of(run, "002"), STORE.read_bytes()) == (1.8, before)


@pytest.mark.parametrize("statement", ["CREATE TABLE", "INSERT INTO hand_ins", "DROP TABLE unreadable", "COMMIT"])
def test_a_migration_that_is_killed_loses_nothing(run, statement):
    program = (
        "import os, pathlib, sqlite3, sys\n"
        "from slipmark.course.ledger.schema import open_attempts\n"
        "connect = sqlite3.connect\n"
        "def dying(*arguments, **options):\n"
        "    database = connect(*arguments, **options)\n"
        "    database.set_trace_callback(lambda text: sys.argv[1] in text and os._exit(9))\n"
        "    return database\n"
        "sqlite3.connect = dying\n"
        "open_attempts(pathlib.Path('issued/attempts.sqlite'), '')"
    )
    assert subprocess.run([sys.executable, "-c", program, statement]).returncode == 9
    assert execute("PRAGMA user_version") == [(1,)]
    with closing(Store(open_issued(Path("issued")))) as store:
        assert len(store.hand_ins()) == 1
    assert score_of(run, "002") == 1.8


def test_a_stored_attempt_counts_whatever_the_limit_is_now(run):
    right = read_table("issued/key.csv")[0]["bollard.torque"]
    for number, text in enumerate(("1e9", "2e9", right), 1):
        row = (number, f"2027-03-01T09:0{number}:00+00:00", json.dumps({"torque": text}))
        execute("INSERT INTO attempts VALUES ('001', 'bollard', ?, ?, ?)", *row)
    assert score_of(run, "001") == 1


def test_files_for_work_of_format_1_have_no_limit_on_attempts_even_after_generate(run):
    right = read_table("issued/key.csv")[0]["bollard.torque"]
    write_table("in.csv", [{"id": "001", "bollard.torque": text} for text in ("1e9", "2e9", right)])
    assert score_of(run, "001", "in.csv") == 1
    run("generate", "assignment.yaml", "--roster", "roster.csv", "--out", "issued", "--format", "none")
    assert score_of(run, "001", "in.csv") == 1


def test_work_of_format_1_is_no_more_days_late_than_it_was(run):
    # The clocks go forward on 28 March, so 17:30 that day is 23.5 hours after 17:00 the day before.
    edit("assignment.yaml", "2027-03-04 17:00", "2027-03-27 17:00")
    edit("assignment.yaml", "late_penalty:", "late_penalty_per_day:")
    run("generate", "assignment.yaml", "--roster", "roster.csv", "--out", "issued", "--format", "none")
    execute("UPDATE attempts SET time = '2027-03-28T16:30:00+00:00'")
    assert score_of(run, "002") == 1.8
