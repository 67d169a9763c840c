"""Signing in from the LMS: the login that starts a launch, and checking the launch that comes back."""

import hmac
import secrets
import threading
import time
from collections.abc import Mapping
from typing import Any, NamedTuple, cast
from urllib.parse import urlencode

import jwt
import msgspec
from pylti1p3.exception import LtiException
from pylti1p3.message_launch import MessageLaunch
from pylti1p3.registration import Registration

from slipmark.connectors.lti.keys import PlatformKeys
from slipmark.connectors.lti.records import LmsCourse, LtiError, Member, Platform, member_of

LOGIN_SECONDS = 600
"""How long a launch may take to come back."""
ASSIGNMENT_PARAMETER = "slipmark_assignment"
LOGIN_PARAMETER = "slipmark_login"

_CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"


class Launch(NamedTuple):
    member: Member
    course: LmsCourse
    assignment: str
    """The name that the link was made for, if any."""
    column_url: str
    picking: dict[str, Any] | None
    """The LMS's settings, if the launch is to choose an assignment."""


class _Context(msgspec.Struct):
    id: str
    title: str | None = None


class _Gradebook(msgspec.Struct, frozen=True):
    scope: tuple[str, ...] = ()
    lineitems: str | None = None
    lineitem: str | None = None


_CLAIM_NAMES = {
    **{name: _CLAIM + name for name in ("message_type", "deployment_id", "roles", "context", "lis", "ext", "custom")},
    "gradebook": "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint",
    "members": "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice",
    "picking": "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings",
}


class _Claims(msgspec.Struct, rename=_CLAIM_NAMES):
    iss: str
    aud: str | list[str]
    sub: str
    nonce: str
    message_type: str
    deployment_id: str
    roles: list[str]
    context: _Context
    azp: str | None = None
    name: str | None = None
    email: str | None = None
    # PHP writes an empty object as an empty list.
    lis: dict[str, Any] | list[Any] | None = None
    ext: dict[str, Any] | list[Any] | None = None
    custom: dict[str, Any] | list[Any] | None = None
    members: dict[str, Any] | None = None
    gradebook: _Gradebook | None = None
    picking: dict[str, Any] | None = None


class Logins:
    """A login's state is signed and not stored, so a flood of logins cannot crowd out real ones.

    The library keeps it in cookies, which a frame may not have, and would accept one launch twice.
    """

    def __init__(self, platform: Platform, keys: PlatformKeys) -> None:
        self._platform, self._keys = platform, keys
        # It lasts no longer than the list of used states, so a restart cannot let a launch in twice.
        self._secret = secrets.token_bytes(32)
        self._used: dict[str, float] = {}
        self._lock = threading.Lock()

    def start(self, asked: Mapping[str, str], launch_url: str) -> tuple[str, str]:
        """Return where in the LMS to send the browser, and the state that it must come back with."""
        platform = self._platform
        if asked.get("iss") != platform.issuer or asked.get("client_id", platform.client_id) != platform.client_id:
            raise LtiError("It comes from an LMS, or a tool in it, that is not registered with this course.")
        if not asked.get("login_hint"):
            raise LtiError("It does not say who is signing in.")
        state = f"{int(time.time())}-{secrets.token_hex(16)}"
        query = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
            "client_id": platform.client_id,
            "redirect_uri": launch_url,
            "state": state,
            "nonce": self._nonce(state),
            **{name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked},
        }
        return f"{platform.login_url}{'&' if '?' in platform.login_url else '?'}{urlencode(query)}", state

    def finish(self, state: str, token: str) -> Launch:
        """Check a launch, which can then never be used again."""
        try:
            header, unchecked = jwt.get_unverified_header(token), jwt.decode(token, options={"verify_signature": False})
            claims = msgspec.convert(unchecked, _Claims)
        except (jwt.InvalidTokenError, msgspec.ValidationError) as error:
            raise LtiError(f"It is not a launch from a course ({error}).") from None
        self._check_addressed_here(claims, state)
        if header.get("alg") != "RS256":
            raise LtiError("It is not signed with RS256.")
        try:
            _SignedMessage(token, self._keys.with_id(header.get("kid"))).check()
        except (LtiException, jwt.PyJWTError, AttributeError) as error:
            raise LtiError(f"It is not valid ({error}).") from None
        self._use(state)
        return _launch(claims)

    def _nonce(self, state: str) -> str:
        return hmac.new(self._secret, state.encode(), "sha256").hexdigest()

    def _check_addressed_here(self, claims: _Claims, state: str) -> None:
        client = self._platform.client_id
        if claims.iss != self._platform.issuer:
            raise LtiError("It comes from an LMS that is not registered with this course.")
        if claims.aud not in (client, [client]) or claims.azp not in (None, client):
            raise LtiError("It is meant for another tool.")
        if not (claims.nonce.isascii() and hmac.compare_digest(claims.nonce, self._nonce(state))):
            raise LtiError("It does not answer a login at this server.")

    def _use(self, state: str) -> None:
        with self._lock:
            now, ends = time.time(), int(state.partition("-")[0]) + LOGIN_SECONDS
            if now > ends:
                raise LtiError("It has expired.")
            if state in self._used:
                raise LtiError("It has been used already.")
            self._used = {each: end for each, end in self._used.items() if end >= now} | {state: ends}


class _SignedMessage(MessageLaunch[Any, Any, Any, Any]):
    """The library's checks of a launch's signature, its expiry and its form."""

    def __init__(self, token: str, keys: list[dict[str, Any]]) -> None:
        unused = object()
        super().__init__(unused, unused, session_service=unused, cookie_service=unused)
        self._token = token
        self._registration = Registration().set_key_set(cast(Any, {"keys": keys}))

    def _get_request_param(self, key: str) -> str:
        return self._token

    def check(self) -> None:
        # The nonce shows that a launch is recent. An LMS whose clock is a second ahead must not be refused.
        self.set_jwt_verify_options({"require": ["exp"], "verify_aud": False, "verify_iat": False, "verify_nbf": False})
        self.set_auto_validation(False).validate_jwt_format().validate_jwt_signature().validate_message()


def _launch(claims: _Claims) -> Launch:
    is_picking = claims.message_type == "LtiDeepLinkingRequest"
    if not is_picking and claims.message_type != "LtiResourceLinkRequest":
        raise LtiError("Slipmark does not take this kind of launch.")
    login = _text(claims.ext, "user_username") or _text(claims.custom, LOGIN_PARAMETER)
    member = member_of(
        claims.sub, claims.roles, claims.name, _text(claims.lis, "person_sourcedid"), claims.email, login
    )
    gradebook = claims.gradebook or _Gradebook()
    course = LmsCourse(
        deployment=claims.deployment_id,
        id=claims.context.id,
        title=(claims.context.title or "")[:200],
        columns_url=gradebook.lineitems or "",
        members_url=_text(claims.members, "context_memberships_url"),
        scopes=gradebook.scope,
    )
    assignment = _text(claims.custom, ASSIGNMENT_PARAMETER)
    return Launch(member, course, assignment, gradebook.lineitem or "", claims.picking if is_picking else None)


def _text(claim: object, name: str) -> str:
    value = claim.get(name) if isinstance(claim, dict) else None
    return value if isinstance(value, str) else ""
