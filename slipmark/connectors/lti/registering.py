"""Dynamic registration: the LMS and the tool tell each other their addresses."""

from typing import Any
from urllib.parse import urlsplit

import msgspec
from pylti1p3.dynamic_registration import DynamicRegistration

from slipmark.connectors.lti.calls import LmsSession, calling, refusal
from slipmark.connectors.lti.launches import LOGIN_PARAMETER
from slipmark.connectors.lti.records import LtiError, Platform, origin_of
from slipmark.connectors.lti.services import COLUMN_SCOPES, MEMBERS_SCOPE, SCORE_SCOPE

_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"


class _Configuration(msgspec.Struct):
    issuer: str
    authorization_endpoint: str
    token_endpoint: str
    jwks_uri: str
    registration_endpoint: str
    authorization_server: str | None = None


class _Registered(msgspec.Struct):
    client_id: str


def register(configuration_url: str, token: str, base_url: str, title: str, page_origin: str) -> Platform:
    """Register with the LMS that `configuration_url` describes. `page_origin` is where its administrator sees it."""
    origin = origin_of(configuration_url)
    # Canvas wants the token for the configuration too, which the library's own exchange leaves out.
    headers = {"Accept": "application/json"} | ({"Authorization": f"Bearer {token}"} if token else {})
    with LmsSession([origin]) as session, calling("describe itself"):
        if not (response := session.get(configuration_url, headers=headers)).ok:
            raise LtiError(refusal("describe itself", response))
        lms = msgspec.json.decode(response.content, type=_Configuration)
    if origin_of(lms.issuer) != origin:
        raise LtiError(f"{origin} says that it is {lms.issuer[:100]}.", "If that is right, register it by hand.")
    addresses = lms.authorization_endpoint, lms.token_endpoint, lms.jwks_uri
    origins = set(map(origin_of, addresses))
    others = {origin, page_origin} - origins - {""}
    with LmsSession(origins | others) as session, calling("register this tool"):
        tool = _Description(base_url, title).lti_registration_data()
        if not (response := session.post(lms.registration_endpoint, json=tool, headers=headers)).ok:
            raise LtiError(refusal("register this tool", response))
        client = msgspec.json.decode(response.content, type=_Registered).client_id
    return Platform(lms.issuer, client, *addresses, tuple(sorted(others)), lms.authorization_server or "")


class _Description(DynamicRegistration):
    description = "Homework with each student's own numbers, and feedback that names the mistake."

    def __init__(self, base_url: str, title: str) -> None:
        self._base_url = base_url
        self.client_name = f"Slipmark: {title}"

    def lti_registration_data(self) -> dict[str, Any]:
        tool = super().lti_registration_data()
        del tool["logo_uri"]
        tool[_TOOL]["custom_parameters"] = {LOGIN_PARAMETER: "$User.username"}
        # By default Canvas sends nothing that could find a student on the roster.
        tool[_TOOL]["https://canvas.instructure.com/lti/privacy_level"] = "public"
        return tool

    def get_initiate_login_uri(self) -> str:
        return f"{self._base_url}/lti/login"

    def get_jwks_uri(self) -> str:
        return f"{self._base_url}/lti/jwks"

    def get_target_link_uri(self) -> str:
        return f"{self._base_url}/lti/launch"

    def get_redirect_uris(self) -> list[str]:
        return [self.get_target_link_uri()]

    def get_domain(self) -> str:
        return urlsplit(self._base_url).netloc

    def get_logo_uri(self) -> str:
        return ""

    def get_scopes(self) -> list[str]:
        return [SCORE_SCOPE, COLUMN_SCOPES[0], MEMBERS_SCOPE]

    def get_claims(self) -> list[str]:
        return ["iss", "sub", "name", "given_name", "family_name", "email"]

    def get_messages(self) -> list[dict[str, Any]]:
        link = {"target_link_uri": self.get_target_link_uri(), "label": self.client_name}
        return [{"type": "LtiDeepLinkingRequest", "placements": ["assignment_selection"], **link}]
