"""Note when each request reached this machine, so that waiting in the server's queue never makes work late."""

import socket
import struct
import sys
from contextlib import suppress
from datetime import timedelta
from time import monotonic
from typing import Any

from flask import request
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.task import WSGITask

ARRIVED = "slipmark.arrived"
"""The key, in the WSGI environment, of `time.monotonic()` at the request's last byte. No header can set it."""

# The start of Linux's `struct tcp_info`, as far as `tcpi_last_data_recv`: milliseconds since data last came.
_TCP_INFO = struct.Struct("52xI")


class _TimedRequest(HTTPRequestParser):
    arrived = 0.0


class _TimedTask(WSGITask):
    def get_environment(self) -> dict[str, Any]:
        environment: dict[str, Any] = super().get_environment()
        if isinstance(self.request, _TimedRequest):
            environment[ARRIVED] = self.request.arrived
        return environment


class TimedChannel(HTTPChannel):
    """A waitress connection that times its requests. The last byte counts, so a slow sender gains nothing."""

    task_class = _TimedTask

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.parser_class = self._new_request  # type: ignore[assignment]
        self._last_data = monotonic()

    def received(self, data: bytes) -> bool:
        now = monotonic()
        self._last_data = now - _seconds_unread(self.socket)
        if isinstance(self.request, _TimedRequest):
            self.request.arrived = self._last_data
        return super().received(data)

    def writable(self) -> bool:
        """Leave a running request's output to its own thread, unless so much has piled up that it waits for us.

        Otherwise waitress polls every connection in a tight loop until that thread has sent it, which at a deadline
        takes a quarter of the processor.
        """
        is_own_threads_job = bool(self.requests) and self.total_outbufs_len <= self.adj.outbuf_high_watermark
        return not is_own_threads_job and bool(super().writable())

    def _new_request(self, adjustments: Any) -> _TimedRequest:
        parser = _TimedRequest(adjustments)
        parser.arrived = self._last_data
        return parser


def time_waited() -> timedelta:
    """Return how long ago the current request arrived."""
    now = monotonic()
    return timedelta(seconds=now - request.environ.get(ARRIVED, now))


def _seconds_unread(connection: socket.socket | None) -> float:
    """Ask how long the system held the data before we read it. Only Linux says."""
    if sys.platform == "linux" and connection is not None:
        with suppress(OSError, struct.error):
            [milliseconds] = _TCP_INFO.unpack(
                connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_INFO, _TCP_INFO.size)
            )
            return float(milliseconds) / 1000
    return 0.0
