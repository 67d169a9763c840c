"""The tool's own key, and the LMS's public keys."""

import time
from collections.abc import Mapping
from typing import Any, cast

import msgspec
from cryptography.hazmat.primitives import serialization
from pylti1p3.dynamic_registration import generate_key_pair
from pylti1p3.registration import Registration

from slipmark.connectors.lti.calls import LmsSession, UnavailableError, calling, refusal
from slipmark.connectors.lti.records import LtiError, Platform

KEY_BITS = 2048
KEYS_KEPT_SECONDS = 3600
"""After this the LMS's keys are fetched again, so that one which it has withdrawn stops working."""


def new_private_key() -> str:
    return generate_key_pair(KEY_BITS)[0]


class ToolKey:
    def __init__(self, private_pem: str) -> None:
        self._private = serialization.load_pem_private_key(private_pem.encode(), password=None)
        form = serialization.PublicFormat.SubjectPublicKeyInfo
        self.public_pem = self._private.public_key().public_bytes(serialization.Encoding.PEM, form).decode()

    def key_set(self) -> dict[str, list[Mapping[str, Any]]]:
        return {"keys": [Registration.get_jwk(self.public_pem)]}

    def registration(self, platform: Platform) -> Registration:
        """Describe this tool and its LMS to the library."""
        return (
            Registration()
            .set_issuer(platform.issuer)
            .set_client_id(platform.client_id)
            .set_auth_token_url(platform.token_url)
            .set_auth_audience(platform.audience)
            .set_tool_public_key(self.public_pem)
            # The library hands this to PyJWT, which would check a key in text form again for every signature.
            .set_tool_private_key(cast(str, self._private))
        )


class _KeySet(msgspec.Struct):
    keys: list[dict[str, Any]]


class PlatformKeys:
    def __init__(self, url: str, session: LmsSession) -> None:
        self._url, self._session = url, session
        self._keys: list[dict[str, Any]] = []
        self._fetched = 0.0

    def with_id(self, key_id: object) -> list[dict[str, Any]]:
        """Find the key that a launch names. One that is not known may be new, so the LMS is asked again."""
        is_fresh = time.monotonic() - self._fetched < KEYS_KEPT_SECONDS
        if not (is_fresh and self._known(key_id)):
            try:
                self._fetch()
            except UnavailableError:
                if not self._known(key_id):
                    raise
        if not (found := self._known(key_id)):
            raise LtiError("It is not signed with a key of the registered LMS.")
        return found

    def _known(self, key_id: object) -> list[dict[str, Any]]:
        return [each for each in self._keys if each.get("kid") == key_id]

    def _fetch(self) -> None:
        with calling("give its keys"):
            response = self._session.get(self._url)
            if not response.ok:
                raise UnavailableError(refusal("give its keys", response))
            self._keys = msgspec.json.decode(response.content, type=_KeySet).keys
        self._fetched = time.monotonic()
