"""Running the application under waitress."""

import gc
import logging
import os
import re
import socket
from dataclasses import dataclass, field
from ipaddress import ip_address
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask
from waitress.server import TcpWSGIServer, create_server

from bank.browsing import bank_problems
from bank.homework.issue import Homework
from grader.answers.numbers import read_answer
from grader.marking import mark_variant
from reports.figures.illustration import figure_html
from slipmark.connectors.lti import NEEDS_EXTRA, has_lti_extra
from slipmark.connectors.lti.store import LTI_FILE
from slipmark.course.term.opening import open_term
from slipmark.course.term.served import Served
from slipmark.course.term.single import SingleAssignment
from slipmark.web.app import create_app
from slipmark.web.arrival import TimedChannel
from slipmark.web.guards import MAX_BODY_BYTES, MAX_UPLOAD_BYTES, WithoutTokens
from slipmark.web.idle_work import IdleWork
from slipmark.web.links import Links
from slipmark.web.site import SYSTEM_CLOCK
from solvers.errors import SlipmarkError

# A browser keeps several connections open. Windows can wait on only 512 sockets, and Linux opens 1,024 by default.
_CONNECTIONS = 500 if os.name == "nt" else 900
_IDLE_SECONDS = 15
# The hand-ins that are in progress share one write to disk, so at a deadline more threads mean fewer writes.
_THREADS = 32
_BASE_URL = re.compile(r"https?://([a-z0-9.-]+|\[[0-9a-f:]+\])(:\d{1,5})?(/[\w.~-]+)*", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Server:
    """Bound to its port, and ready to run."""

    app: Flask
    listener: socket.socket
    url: str
    served: Served | None
    notes: list[str] = field(default_factory=list)
    """What the instructor should know of the course's files."""

    @property
    def links(self) -> Links | None:
        links: Links | None = self.app.extensions["slipmark"].links
        return links

    @property
    def is_local(self) -> bool:
        return ip_address(self.listener.getsockname()[0]).is_loopback

    def run(self) -> None:
        """Serve until interrupted."""
        handler = logging.StreamHandler()
        handler.setFormatter(WithoutTokens("%(asctime)s %(levelname)s %(message)s"))
        logging.basicConfig(handlers=[handler], force=True)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        # Only a proxy on this machine is believed about a student's address.
        proxy = {"trusted_proxy": self.listener.getsockname()[0], "trusted_proxy_headers": "x-forwarded-for"}
        if self.served:
            idle_work = IdleWork(self.served)
            self.app.before_request(idle_work.note_request)
            self.app.teardown_request(lambda error: idle_work.note_request())
            idle_work.start()
        if lms := self.app.extensions["slipmark"].lms:
            lms.passback.start()
        gc.freeze()
        server = create_server(
            self.app,
            sockets=[self.listener],
            url_prefix=urlsplit(self.url).path,
            ident="slipmark",
            threads=_THREADS,
            connection_limit=_CONNECTIONS,
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=_IDLE_SECONDS // 3,
            asyncore_use_poll=True,
            max_request_body_size=MAX_UPLOAD_BYTES,
            max_request_header_size=MAX_BODY_BYTES,
            **(proxy if self.is_local else {}),
        )
        assert isinstance(server, TcpWSGIServer)
        server.channel_class = TimedChannel
        server.run()


def open_server(source: Path | None, host: str, port: int, url: str | None) -> Server:
    """Bind the port, then open the work. In that order, a second server fails before it rewrites the links."""
    if url is not None and not _BASE_URL.fullmatch(url := url.rstrip("/")):
        raise SlipmarkError(f"--url '{url[:80]}' is not a web address.", "Write it like https://example.edu/hw1.")
    listener = _listen(host, port)
    url = url or _own_url(host, listener)
    try:
        served, notes = _open(source) if source else (None, [])
        app = create_app(served, url)
    except BaseException:
        listener.close()
        raise
    if served:
        _preload(app, served)
        if not served.students:
            notes.append("The roster has no students, so nothing is issued yet. Add some, or fetch them from an LMS.")
        if (served.folder / LTI_FILE).exists() and not has_lti_extra():
            notes.append(f"No LMS can open this course or get its marks. {NEEDS_EXTRA}")
    return Server(app, listener, url, served, notes)


def _open(source: Path) -> tuple[Served, list[str]]:
    """Open a course's file, or a folder of issued work."""
    is_course = source.is_file() or (source.suffix in (".yaml", ".yml") and not source.is_dir())
    return open_term(source) if is_course else (SingleAssignment(source), [])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:
        reason = str(getattr(error, "strerror", None) or error).partition(" (")[0]
        raise SlipmarkError(
            f"Cannot listen on {host}, port {port}: {reason}.", "Try another --port or --host."
        ) from None


def _own_url(host: str, listener: socket.socket) -> str:
    address, port = listener.getsockname()[:2]
    name = socket.gethostname() if ip_address(address).is_unspecified else f"[{host}]" if ":" in host else host
    return f"http://{name}:{port}"


def _preload(app: Flask, served: Served) -> None:
    """Load the templates, the bank and the grader now, so that the first students do not wait for them."""
    for name in app.jinja_env.list_templates(["html"]):
        app.jinja_env.get_template(name)
    bank_problems()
    read_answer("1 furlong", "m")  # An uncommon unit loads pint, which takes a second.
    for work in served.works.values():
        if not work.is_finished(SYSTEM_CLOCK()):
            _mark_a_sample(work.issued.homework)


def _mark_a_sample(homework: Homework) -> None:
    for item in homework.assignment.items:
        for student in list(homework.names)[:1]:
            variant = homework.variant(item, student)
            figure_html(variant)
            mark_variant(variant, dict.fromkeys(item.problem.parts, "1.2345"))
