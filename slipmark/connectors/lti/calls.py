"""Every call that the server makes to the LMS goes through here."""

import threading
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

import msgspec
import requests
from pylti1p3.exception import LtiException, LtiServiceException

from slipmark.connectors.lti.records import LtiError, origin_of
from slipmark.version import __version__

TIMEOUT_SECONDS = 20.0
MAX_ANSWER_BYTES = 20 * 1024 * 1024
CALLS_AT_ONCE = 8
"""Well under the server's number of threads, so that launches which wait on the LMS leave room for hand-ins."""

_BUSY_STATUSES = (429, 502, 503, 504)
_MEANINGS = {
    400: "The student may have left the LMS's course.",
    401: "Check that the tool is active in the LMS, and may use this service.",
    403: "Check that the tool is active in the LMS, and may use this service.",
    404: "It may have been deleted in the LMS.",
    409: "The LMS has a later mark, or its clock is ahead of this server's.",
    422: "The assignment may be unpublished in the LMS, or the student may have left its course.",
}


class UnavailableError(LtiError):
    """The LMS as a whole cannot be used just now, so other calls would fail too."""


class LmsSession(requests.Session):
    """Calls only these origins, follows no redirect, and gives up on an answer that is slow or huge."""

    def __init__(self, origins: Collection[str]) -> None:
        super().__init__()
        self.headers["User-Agent"] = f"Slipmark/{__version__}"
        # Otherwise a password in ~/.netrc would replace the access token.
        self.auth = lambda request: request
        self._origins = origins
        self._free = threading.BoundedSemaphore(CALLS_AT_ONCE)

    def resolve_redirects(self, *arguments: Any, **options: Any) -> Any:
        return iter(())

    def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
        if (origin := origin_of(request.url or "")) not in self._origins:
            fix = "If it is the LMS's, add it to the other addresses on the LMS page."
            raise LtiError(f"{origin} is not a registered address, so it was not called.", fix)
        if not self._free.acquire(blocking=False):
            raise UnavailableError("The LMS is slow to answer.", "Try again in a minute.")
        try:
            response = self._read(request, options)
        except requests.Timeout:
            raise UnavailableError(f"{origin} did not answer in time.") from None
        except requests.exceptions.SSLError:
            raise UnavailableError(f"The HTTPS certificate of {origin} is not trusted.") from None
        except requests.RequestException:
            raise UnavailableError(f"{origin} cannot be reached.") from None
        finally:
            self._free.release()
        if response.status_code in _BUSY_STATUSES:
            raise UnavailableError(f"{origin} is busy or down (status {response.status_code}).")
        if 300 <= response.status_code < 400:
            raise LtiError(f"{origin} answered with a redirect, which is not followed.", "Check the LMS's addresses.")
        return response

    def _read(self, request: requests.PreparedRequest, options: dict[str, Any]) -> requests.Response:
        deadline, content = time.monotonic() + TIMEOUT_SECONDS, bytearray()
        options.update(timeout=TIMEOUT_SECONDS, stream=True)
        with super().send(request, **options) as response:
            for chunk in response.iter_content(4096):
                content += chunk
                if time.monotonic() > deadline:
                    raise requests.Timeout
                if len(content) > MAX_ANSWER_BYTES:
                    raise LtiError("The LMS's answer is too large.")
        response._content = bytes(content)
        return response


@contextmanager
def calling(purpose: str) -> Iterator[None]:
    """Put the library's failures in plain words. `purpose` completes "The LMS refused to…"."""
    try:
        yield
    except LtiError:
        raise
    except LtiServiceException as error:
        raise LtiError(refusal(purpose, error.response), _MEANINGS.get(error.response.status_code, "")) from None
    except (LtiException, msgspec.MsgspecError, ValueError, LookupError, TypeError, AttributeError) as error:
        # The library takes the shape of every answer on trust.
        raise LtiError(f"The LMS was asked to {purpose}, and its answer cannot be read ({error}).") from None


def refusal(purpose: str, response: requests.Response) -> str:
    is_page = response.text.lstrip().startswith("<")
    said = "" if is_page else " ".join(response.text.split())[:200]
    return f"The LMS refused to {purpose} (status {response.status_code}{': ' if said else ''}{said})."
