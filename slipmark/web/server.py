"""Running the application under waitress."""

import gc
import logging
import os
import re
import socket
from dataclasses import dataclass
from ipaddress import ip_address
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask
from waitress.server import create_server

from bank.browsing import bank_problems
from bank.homework.issue import Homework
from grader.answers.numbers import read_answer
from grader.marking import mark_variant
from reports.figures.illustration import figure_html
from slipmark.web.app import create_app
from slipmark.web.guards import MAX_BODY_BYTES, WithoutTokens
from slipmark.web.submissions import Submissions
from solvers.errors import SlipmarkError

# A browser keeps several connections open. Windows can wait on only 512 sockets, and Linux opens 1,024 by default.
_CONNECTIONS = 500 if os.name == "nt" else 900
_IDLE_SECONDS = 15
_BASE_URL = re.compile(r"https?://([a-z0-9.-]+|\[[0-9a-f:]+\])(:\d{1,5})?(/[\w.~-]+)*", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Server:
    """Bound to its port, and ready to run."""

    app: Flask
    listener: socket.socket
    url: str
    submissions: Submissions | None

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
        gc.freeze()
        create_server(
            self.app,
            sockets=[self.listener],
            url_prefix=urlsplit(self.url).path,
            ident="slipmark",
            connection_limit=_CONNECTIONS,
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=_IDLE_SECONDS // 3,
            asyncore_use_poll=True,
            max_request_body_size=4 * MAX_BODY_BYTES,
            max_request_header_size=MAX_BODY_BYTES,
            **(proxy if self.is_local else {}),
        ).run()


def open_server(folder: Path | None, host: str, port: int, url: str | None) -> Server:
    """Bind the port, then open the work. In that order, a second server fails before it rewrites the links."""
    if url is not None and not _BASE_URL.fullmatch(url := url.rstrip("/")):
        raise SlipmarkError(f"--url '{url[:80]}' is not a web address.", "Write it like https://example.edu/hw1.")
    listener = _listen(host, port)
    url = url or _own_url(host, listener)
    try:
        submissions = Submissions(folder, url) if folder else None
    except BaseException:
        listener.close()
        raise
    app = create_app(submissions, url)
    if submissions:
        _preload(app, submissions.issued.homework)
    return Server(app, listener, url, submissions)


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


def _preload(app: Flask, homework: Homework) -> None:
    """Load the templates, the bank and the grader now, so that the first students do not wait for them."""
    for name in app.jinja_env.list_templates(["html"]):
        app.jinja_env.get_template(name)
    bank_problems()
    read_answer("1 furlong", "m")  # An uncommon unit loads pint, which takes a second.
    for item in homework.assignment.items:
        for student in list(homework.names)[:1]:
            variant = homework.variant(item, student)
            figure_html(variant)
            mark_variant(variant, dict.fromkeys(item.problem.parts, "1.2345"))
