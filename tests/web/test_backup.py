"""Killing a course's real server, backing it up while it runs, and restoring the copy."""

import os
import shutil
import stat
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir, closing, suppress
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from tests.courses import edit
from tests.web.classroom import BOLLARD, fields, request, serving
from tests.web.term import TEACHER, ServedTerm, links, write_term

EXAMPLES = Path(__file__).parents[2] / "examples"
STUDENTS = ("001", "002", "003")


def stored_in(folder):
    """Serve the course in a folder, and give each hand-in's student and answer."""
    with chdir(folder), closing(ServedTerm().term) as term:
        return {(each.student, each.answers["torque"]) for each in term.works["hw1"].store.hand_ins()}


def test_neither_a_backup_nor_a_kill_loses_an_acknowledged_hand_in(run):
    write_term(2077)
    edit("hw1.yaml", "attempts: 2\n", "")
    acknowledged, progress = [], threading.Semaphore(0)

    def hand_in(student):
        address = urlsplit(f"{links()[student]}/hw1/{BOLLARD}")
        with suppress(OSError, HTTPException):
            for number in range(1, 60):
                assert request(address.port, address.path, fields({"torque": number}, attempt=number))[0] == 303
                acknowledged.append((student, str(number)))
                progress.release()

    with serving("course.yaml") as (process, _), ThreadPoolExecutor(3) as pool:
        students = pool.map(hand_in, STUDENTS)
        assert all(progress.acquire(timeout=30) for _ in range(12))
        before_backup = set(acknowledged)
        run("backup", "course.yaml", "--out", "copy")
        process.kill()
        list(students)
    assert before_backup <= stored_in("copy")
    assert set(acknowledged) <= stored_in(".")


@pytest.mark.parametrize("out", ["copy", "copy.zip"])
def test_a_restored_course_has_its_links_marks_grants_drafts_and_queries(term, run, out):
    term.hand_in("001", "hw1", BOLLARD)
    term.post(TEACHER, "/assignments/hw1/student/mark?id=002", points="3", comment="Agreed")
    term.post("003", f"/hw1/{BOLLARD}/draft", **{"answer.torque": "4242"})
    term.post("003", f"/hw1/{BOLLARD}/query", text="Which radius?")
    pages = [(TEACHER, "/gradebook"), (TEACHER, "/log"), (TEACHER, ""), ("001", ""), ("003", f"/hw1/{BOLLARD}")]
    before = links(), [term.get(*each).text for each in pages]
    assert "slipmark serve course.yaml" in run("backup", "course.yaml", "--out", out)
    term.hand_in("003", "hw1", BOLLARD)
    if os.name != "nt":
        assert not [path for path in (Path(out), *Path(out).rglob("*")) if stat.S_IMODE(path.stat().st_mode) & 0o077]
    if out.endswith(".zip"):
        shutil.unpack_archive(out, "copy")
    with chdir("copy"):
        restored = ServedTerm()
        with closing(restored.term):
            assert (links(), [restored.get(*each).text for each in pages]) == before
            assert not restored.notes


def test_one_folder_of_issued_work_is_backed_up_too(classroom, run):
    room = classroom()
    room.hand_in("001", BOLLARD, {"torque": "1"})
    run("backup", "issued", "--out", "copy")
    run("grade", "copy", "--out", "results", "--format", "csv")
    assert "001,Student 001,0,12,graded" in Path("results/grades.csv").read_text(encoding="utf-8")


def test_a_backup_replaces_nothing_and_does_not_go_inside_the_course(term, run):
    assert "already exists" in run("backup", "course.yaml", "--out", "roster.csv", status=2)
    assert "inside" in run("backup", "course.yaml", "--out", "course-data/copy", status=2)


def test_a_problem_under_any_name_and_its_figure_are_backed_up_and_never_overwritten(run):
    write_term()
    shutil.copy(EXAMPLES / "beam.yaml", "beam.txt")
    shutil.copy(EXAMPLES / "beam.svg", "beam.svg")
    edit("hw0.yaml", "[bollard.yaml]", "[{file: beam.txt}]")
    ServedTerm().term.close()
    run("gradebook", "course.yaml", "--out", "beam.svg", status=2)
    run("backup", "course.yaml", "--out", "copy")
    for name in ("beam.txt", "beam.svg"):
        assert Path("copy", name).read_bytes() == (EXAMPLES / name.replace("txt", "yaml")).read_bytes()
