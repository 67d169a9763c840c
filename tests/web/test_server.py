"""The real command, on loopback."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest

from slipmark.course.issuing.record import open_issued
from slipmark.course.ledger.store import stored_hand_ins
from slipmark.web.server import open_server
from tests.courses import write_course
from tests.web.classroom import BOLLARD, fields, issue, links, serving


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_course(8)
    issue()


def request(port, path, data=None):
    with closing(HTTPConnection("127.0.0.1", port, timeout=20)) as connection:
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        connection.request("POST" if data else "GET", path, data and urlencode(data), headers)
        response = connection.getresponse()
        return response.status, response.getheader("Location"), response.read().decode()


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
