"""The real command, on loopback."""

import re
import shlex
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPException
from pathlib import Path
from queue import Queue
from urllib.parse import urlsplit

import pytest

from slipmark.course.issuing.record import open_issued
from slipmark.course.ledger.store import stored_hand_ins
from slipmark.web.server import Server, open_server
from tests.courses import edit, write_course
from tests.web.classroom import BOLLARD, fields, issue, links, request, serving, words
from tests.web.term import write_term


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_course(8)
    issue()


def test_killing_the_server_loses_no_acknowledged_attempt(course):
    acknowledged, busy = [], threading.Event()

    def hand_in(student, link):
        address = urlsplit(f"{link}/{BOLLARD}")
        with suppress(OSError, HTTPException):
            for number in range(1, 50):
                assert request(address.port, address.path, fields({"torque": number}, attempt=number))[0] == 303
                acknowledged.append((student, str(number)))
                if len(acknowledged) >= 40:
                    busy.set()

    with serving("issued") as (process, _), ThreadPoolExecutor(8) as pool:
        before = links()
        students = pool.map(hand_in, before, before.values())
        assert busy.wait(30)
        process.kill()
        list(students)
        printed = process.stdout.read()
    stored = {(each.student, each.answers["torque"]) for each in stored_hand_ins(open_issued(Path("issued")))}
    assert set(acknowledged) <= stored
    assert len(stored) < 8 * 49
    assert "/instructor/" not in printed
    server = open_server(Path("issued"), "127.0.0.1", 0, None)
    with server.listener, closing(server.served):
        assert [urlsplit(each).path for each in links().values()] == [urlsplit(each).path for each in before.values()]


def test_behind_a_proxy_every_address_starts_with_the_public_one(course):
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    with serving("issued", "--port", str(port), "--url", "https://example.edu/hw1/"):
        assert links()["001"].startswith("https://example.edu/hw1/homework/")
        path = urlsplit(f"{links()['001']}/{BOLLARD}").path
        assert request(port, path, fields({"torque": 1}, attempt=1))[:2] == (303, f"{path}#answers")
        assert 'href="/hw1/static/web.css' in request(port, path)[2]


def test_what_stops_the_server_from_starting_is_explained(run):
    assert "no issued.json" in run("serve", "nowhere", "--port", "0", status=2)
    assert "not a web address" in run("serve", "--url", "example.edu", status=2)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "Cannot listen on 127.0.0.1" in run("serve", "--port", taken.getsockname()[1], status=2)
    write_term()
    assert "not a course" in run("serve", "hw1.yaml", "--port", "0", status=2)
    edit("hw1.yaml", "simple-band-brake", "simple-band-brick")
    assert "hw1.yaml:6" in run("serve", "course.yaml", "--port", "0", status=2)


def test_lint_checks_a_course_and_gives_its_assignments_its_time_zone(run):
    write_term()
    edit("course.yaml", "hw1.yaml, {file: exam.yaml, weight: 3}", "")
    run("lint", "course.yaml")
    edit("hw0.yaml", "02-25", "02-30")
    assert "hw0.yaml:3" in run("lint", "course.yaml", status=1)
    edit("course.yaml", "role: assistant", "role: dean")
    assert "course.yaml:6" in run("lint", "course.yaml", status=1)


def test_the_demo_ends_with_the_command_that_opens_its_course(run, monkeypatch):
    program, *arguments = shlex.split(run("demo", "--out", "my demo").splitlines()[-1])
    opened, pages = Queue(), []

    def open_in_browser(server):
        with server.listener, closing(server.served):
            pages.append(words(server.app.test_client().get(opened.get(timeout=20))))

    monkeypatch.setattr("webbrowser.open", opened.put)
    monkeypatch.setattr(Server, "run", open_in_browser)
    run(*arguments, "--port", "0")
    assert program == "slipmark"
    assert re.search(r"simulated class.*Late work.*Query.*Closed.*Open.*Not open yet", pages[0])
