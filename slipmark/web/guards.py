"""What every request must pass, and the headers that every response carries."""

import hashlib
import logging
import re
import threading
import time
from base64 import b64encode
from collections import OrderedDict
from collections.abc import Callable, Sequence
from urllib.parse import urlsplit

from flask import Response, request
from werkzeug.exceptions import Forbidden, TooManyRequests

MAX_BODY_BYTES = 64 * 1024
MAX_UPLOAD_BYTES = 5 * 1024 * 1024
"""For an instructor's roster or file. An LMS's export of 1,000 students and all their marks is well under 1 MiB."""
CONTENT_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
HEADERS = {
    "Content-Security-Policy": CONTENT_POLICY,
    # No path, and so no token, is ever sent as a referrer. `no-referrer` would also blank the Origin of our own forms.
    "Referrer-Policy": "strict-origin",
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex",
}

_TOKEN = re.compile(r"[0-9a-f]{24,}", re.IGNORECASE)
_MAX_CALLERS = 50_000


def add_headers(response: Response, framed_by: Sequence[str] = ()) -> Response:
    """`framed_by` lists the origins that may show the response in a frame."""
    for name, value in HEADERS.items():
        response.headers.setdefault(name, value)
    if framed_by:
        policy, allowed = response.headers["Content-Security-Policy"], f"frame-ancestors {' '.join(framed_by)}"
        response.headers["Content-Security-Policy"] = policy.replace("frame-ancestors 'none'", allowed)
        del response.headers["X-Frame-Options"]
    return response


def allow_large_body() -> None:
    """Raise the size limit for this request. Call it only once the sender is known to be one of the staff."""
    request.max_content_length = request.max_form_memory_size = MAX_UPLOAD_BYTES


def allowing_styles(report: str) -> Response:
    """Serve a report that has inline stylesheets, under a content policy that allows those and no others."""
    digests = (hashlib.sha256(each.encode()).digest() for each in re.findall(r"<style>(.*?)</style>", report, re.S))
    sources = "".join(f" 'sha256-{b64encode(each).decode()}'" for each in digests)
    policy = CONTENT_POLICY.replace("style-src 'self'", f"style-src 'self'{sources}")
    return Response(report, headers={"Content-Security-Policy": policy})


def refuse_cross_site(base_url: str) -> None:
    """Refuse a post that a browser sent from another site. Other clients send no origin, and need a link anyway."""
    # An LMS's posts come from its own site by design, and are checked in other ways.
    if request.method in ("GET", "HEAD") or request.blueprint == "lti":
        return
    if site := request.headers.get("Sec-Fetch-Site"):
        allowed = site in ("same-origin", "none")
    else:
        hosts = {request.host.lower(), urlsplit(base_url).netloc.lower()} - {""}
        allowed = request.origin is None or request.origin.lower().partition("://")[2] in hosts
    if not allowed:
        raise Forbidden("That form was sent from another site, so it was ignored. Open your own link and use its form.")


class RateLimit:
    """Each caller may make `burst` requests at once, and earns them back at a steady rate."""

    def __init__(self, burst: int, per_second: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._burst, self._per_second, self._clock = burst, per_second, clock
        self._balances: OrderedDict[str, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def allows(self, caller: str) -> bool:
        with self._lock:
            now = self._clock()
            balance, then = self._balances.pop(caller, (self._burst, now))
            balance = min(balance + (now - then) * self._per_second, self._burst)
            allowed = balance >= 1
            self._balances[caller] = (balance - 1 if allowed else balance), now
            if len(self._balances) > _MAX_CALLERS:
                self._balances.popitem(last=False)
        return allowed

    def spend(self, caller: str) -> None:
        if not self.allows(caller):
            raise TooManyRequests("That was too many requests at once. Wait a few seconds, then reload.", retry_after=5)


class Limits:
    """The rate limits. Each personal link has its own, so that others at the same address cannot use them up."""

    def __init__(self) -> None:
        self.address_pages = RateLimit(3000, 50)
        self.address_readings = RateLimit(6000, 300)
        self.link_pages = RateLimit(200, 5)
        self.link_readings = RateLimit(200, 10)
        self.link_hand_ins = RateLimit(60, 0.2)
        self.link_queries = RateLimit(20, 1 / 60)

    def spend(self, token: str | None) -> None:
        """Charge this request to a valid link's token, or else to its address."""
        reading = (request.endpoint or "").endswith((".reading", ".draft"))
        if token:
            (self.link_readings if reading else self.link_pages).spend(token)
        else:
            (self.address_readings if reading else self.address_pages).spend(request.remote_addr or "")


class WithoutTokens(logging.Formatter):
    """Remove links' tokens from log lines, as Flask and waitress both log the path of a request that fails."""

    def format(self, record: logging.LogRecord) -> str:
        return _TOKEN.sub("[link]", super().format(record))
