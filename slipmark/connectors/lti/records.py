"""What is known of the LMS: its registration, its course, its people and its gradebook's columns."""

import re
from collections.abc import Collection
from contextlib import suppress
from ipaddress import ip_address
from urllib.parse import urlsplit

from msgspec import Struct

from slipmark.course.term.people import Role
from solvers.errors import SlipmarkError

_CONTEXT_ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_DEFAULT_PORTS = {"http": 80, "https": 443}
# No user name, backslash or white space: programs disagree on which host such an address names.
_ADDRESS = re.compile(r"https?://([a-z0-9.-]+|\[[0-9a-f:]+\])(:\d{1,5})?([/?][^\s\\]*)?", re.IGNORECASE | re.ASCII)


class LtiError(SlipmarkError):
    """A message from the LMS is refused, or a call to it failed."""


class Platform(Struct, frozen=True):
    """The LMS, as it is registered."""

    issuer: str
    client_id: str
    login_url: str
    token_url: str
    keys_url: str
    other_origins: tuple[str, ...] = ()
    """Hosted Canvas signs in at one address, and serves each institution at another."""
    audience: str = ""
    """Whom a request for an access token is addressed to, if not to `token_url`."""

    def __post_init__(self) -> None:
        if not self.issuer or not self.client_id:
            raise LtiError("The LMS's issuer and client id are both needed.")
        for address in (self.login_url, self.token_url, self.keys_url, *self.other_origins):
            origin_of(address)

    @property
    def origins(self) -> list[str]:
        """The only places that the server calls, and the only ones that may frame it."""
        addresses = (self.login_url, self.token_url, self.keys_url, *self.other_origins)
        return sorted(set(map(origin_of, addresses)))


class LmsCourse(Struct, frozen=True):
    deployment: str
    id: str
    title: str = ""
    columns_url: str = ""
    members_url: str = ""
    scopes: tuple[str, ...] = ()
    """What the LMS lets this tool do with its gradebook."""

    def is_same(self, other: "LmsCourse | None") -> bool:
        return other is not None and (self.deployment, self.id) == (other.deployment, other.id)


class Member(Struct, frozen=True):
    """A person as the LMS describes them."""

    user: str
    """The LMS's own id, which never changes."""
    role: Role | None
    name: str = ""
    id_number: str = ""
    email: str = ""
    login: str = ""

    @property
    def label(self) -> str:
        return self.name or self.email or f"LMS user {self.user}"


class Account(Struct, frozen=True):
    """A student in the LMS, and who they are on the roster."""

    member: Member
    student: str = ""
    """Empty while it waits for the instructor."""
    reason: str = ""
    """Why it waits."""
    is_untied: bool = False
    """Whether the instructor undid its tie, so that only they may make another."""

    @property
    def is_settled(self) -> bool:
        """Whether only the instructor can change it."""
        return bool(self.student) or self.is_untied


class LmsColumn(Struct, frozen=True):
    """A column of the LMS's gradebook. LTI calls it a line item."""

    url: str
    assignment: str
    resource_id: str | None = None
    """The assignment that the LMS last listed it for. None until it has been listed."""
    maximum: float | None = None


class Mark(Struct, frozen=True):
    """What one cell of the LMS's gradebook should hold. With no score, it should be empty."""

    score: float | None = None
    maximum: float | None = None
    submitted: str = ""


def origin_of(address: str) -> str:
    """Return the scheme, host and port of an address that is safe to call: HTTPS, or HTTP on this machine.

    >>> origin_of("https://LMS.example.edu:443/mod/lti/auth.php")
    'https://lms.example.edu'
    """
    if not (match := _ADDRESS.fullmatch(address)):
        raise LtiError(f"“{address[:100]}” is not a web address.", "Write it like https://lms.example.edu.")
    scheme, host = urlsplit(address).scheme, match[1].lower()
    if scheme == "http" and not _is_this_machine(host):
        raise LtiError(f"“{address[:100]}” does not use HTTPS.", "Only an LMS on this machine may do without it.")
    port = int(match[2][1:]) if match[2] else _DEFAULT_PORTS[scheme]
    return f"{scheme}://{host}" if port == _DEFAULT_PORTS[scheme] else f"{scheme}://{host}:{port}"


def _is_this_machine(host: str) -> bool:
    with suppress(ValueError):
        return ip_address(host.strip("[]")).is_loopback
    return host == "localhost"


def role_of(roles: Collection[str]) -> Role | None:
    """Read a person's role in the course. Roles in the institution count for nothing: a teacher can take a course."""

    def has(name: str) -> bool:
        return name in roles or f"{_CONTEXT_ROLE}#{name}" in roles

    # Canvas calls an assistant an instructor as well.
    if any(each.startswith(f"{_CONTEXT_ROLE}/Instructor#TeachingAssistant") for each in roles):
        return "assistant"
    if has("Instructor"):
        return "instructor"
    return "student" if has("Learner") else None


def member_of(user: str, roles: Collection[str], *details: str | None) -> Member:
    """Describe a person from their name, ID number, email and login. An LMS leaves `$Name` where it has no value."""
    texts = (" ".join(re.sub(r"[\x00-\x1f]", " ", each or "").split())[:200] for each in details)
    return Member(user, role_of(roles), *("" if text.startswith("$") else text for text in texts))
