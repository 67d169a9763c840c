"""A hand-in is timed when its last byte arrives, under the real server's queue."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from datetime import timedelta
from time import monotonic, sleep
from urllib.parse import urlencode

from waitress import wasyncore
from waitress.server import create_server

from slipmark.web.app import create_app
from slipmark.web.arrival import TimedChannel
from tests.web.classroom import BOLLARD, DUE, LATE, fields, request

SECONDS_LEFT = 30


@contextmanager
def one_thread(app):
    """Serve with a single worker, so that one slow request makes a queue."""
    server = create_server(app, host="127.0.0.1", port=0, threads=1)
    server.channel_class = TimedChannel
    thread = threading.Thread(target=server.run)
    thread.start()
    try:
        yield int(server.effective_port), server.task_dispatcher.queue
    finally:
        server.trigger.pull_trigger(lambda: wasyncore.close_all(server._map))
        thread.join()
        server.task_dispatcher.shutdown()


class Time:
    """The wall clock and the monotonic one, which a test can move on together."""

    def __init__(self, monkeypatch):
        self.start, self.skipped = monotonic(), 0
        monkeypatch.setattr("slipmark.web.arrival.monotonic", lambda: monotonic() + self.skipped)

    def now(self):
        return LATE + timedelta(seconds=monotonic() - self.start + self.skipped - SECONDS_LEFT)


def test_waiting_in_the_queue_makes_no_work_late(classroom, monkeypatch):
    room, time, busy, released = classroom(DUE), Time(monkeypatch), threading.Event(), threading.Event()
    app = create_app(room.served, "http://localhost", time.now)
    app.add_url_rule("/slow", "slow", lambda: str(busy.set() or released.wait(20)))
    with one_thread(app) as (port, queue), ThreadPoolExecutor(2) as pool:
        pool.submit(request, port, "/slow")
        assert busy.wait(20)
        queued = pool.submit(request, port, room.path("001", BOLLARD), fields({"torque": 1}, attempt=1))
        while not queue and not queued.done():
            sleep(0.01)
        time.skipped = 2 * SECONDS_LEFT
        released.set()
        assert queued.result()[0] == 303
        assert request(port, room.path("002", BOLLARD), fields({"torque": 1}, attempt=1))[0] == 403
    assert [each.refused for each in room.store.hand_ins()] == ["", "late"]


def test_starting_a_request_early_gains_no_time(classroom, monkeypatch):
    room, time = classroom(DUE), Time(monkeypatch)
    body = urlencode(fields({"torque": 1}, attempt=1))
    head = f"POST {room.path('001', BOLLARD)} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(body)}\r\n"
    head += "Content-Type: application/x-www-form-urlencoded\r\nExpect: 100-continue\r\n\r\n"
    app = create_app(room.served, "http://localhost", time.now)
    with one_thread(app) as (port, _), closing(socket.create_connection(("127.0.0.1", port), 20)) as connection:
        connection.sendall(head.encode())
        assert b"100 Continue" in connection.recv(100)
        time.skipped = 2 * SECONDS_LEFT
        connection.sendall(body.encode())
        assert b"403" in connection.recv(100)


def test_a_response_that_outgrows_the_servers_buffer_arrives_whole():
    app = create_app()
    app.add_url_rule("/large", "large", lambda: ("x" * 2**20 for _ in range(40)))
    with one_thread(app) as (port, _):
        assert len(request(port, "/large")[2]) == 40 * 2**20
