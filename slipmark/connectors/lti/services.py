"""What the tool asks of the LMS: its members, its gradebook's columns, a score, and a link to an assignment."""

import time
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import Any, cast

import msgspec
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.exception import LtiServiceException
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.registration import Registration
from pylti1p3.service_connector import ServiceConnector
from requests.utils import parse_header_links

from slipmark.connectors.lti.calls import LmsSession, UnavailableError, calling, refusal
from slipmark.connectors.lti.launches import ASSIGNMENT_PARAMETER, Launch
from slipmark.connectors.lti.records import LmsColumn, LmsCourse, LtiError, Member, member_of
from slipmark.connectors.lti.store import QueuedMark

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
COLUMN_SCOPES = (
    "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly",
    "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem",
)
"""Either one lets a tool list its columns."""
MEMBERS_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
COLUMN_TAG = "slipmark"
MAX_PAGES = 1000

_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
_TOKEN_MARGIN_SECONDS = 60


class _ListedMember(msgspec.Struct):
    user_id: str | int
    roles: list[str]
    status: str | None = None
    name: str | None = None
    email: str | None = None
    lis_person_sourcedid: str | None = None
    ext_user_username: str | None = None


class _Members(msgspec.Struct):
    members: list[_ListedMember]


class _ListedColumn(msgspec.Struct, rename="camel"):
    id: str
    score_maximum: float | None = None
    resource_id: str | None = None
    tag: str | None = None


class Services(ServiceConnector):
    def __init__(self, registration: Registration, session: LmsSession) -> None:
        super().__init__(registration, session)
        self._tokens: dict[str, tuple[str, float]] = {}

    def members(self, course: LmsCourse) -> list[Member]:
        """List the course's active members. A page that fails fails the whole list."""
        if not course.members_url:
            raise LtiError("The LMS does not share its member list.", "Allow it in the tool's settings, then launch.")
        form = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
        with calling("list its members"):
            pages = [msgspec.convert(each, _Members) for each in self._pages(MEMBERS_SCOPE, course.members_url, form)]
        return [
            member_of(
                str(each.user_id), each.roles, each.name, each.lis_person_sourcedid, each.email, each.ext_user_username
            )
            for page in pages
            for each in page.members
            if each.status in (None, "Active") and _TEST_USER not in each.roles
        ]

    def columns(self, course: LmsCourse) -> list[LmsColumn] | None:
        """List this tool's columns, or return None if the LMS does not allow that."""
        scope = next((each for each in COLUMN_SCOPES if each in course.scopes), None)
        if not (scope and course.columns_url):
            return None
        form = "application/vnd.ims.lis.v2.lineitemcontainer+json"
        with calling("list its gradebook's columns"):
            pages = [
                msgspec.convert(each, list[_ListedColumn]) for each in self._pages(scope, course.columns_url, form)
            ]
        listed = [(each, (each.resource_id or "") if each.tag == COLUMN_TAG else "") for page in pages for each in page]
        return [LmsColumn(each.id, name, name, each.score_maximum) for each, name in listed]

    def send(self, queued: QueuedMark, now: float) -> None:
        mark = queued.mark
        grade = Grade().set_user_id(queued.user)
        grade.set_timestamp(datetime.fromtimestamp(now, UTC).isoformat(timespec="milliseconds"))
        # Canvas would count every score as one more attempt, made now, and so perhaps late.
        is_new_work = mark.submitted not in ("", queued.submitted_as_sent)
        extras: dict[str, object] = {_CANVAS_SUBMISSION: {"new_submission": is_new_work}}
        if mark.submitted:
            submitted = datetime.fromisoformat(mark.submitted).isoformat(timespec="milliseconds")
            extras["submission"] = {"submittedAt": submitted}
        if mark.score is None:
            grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
        else:
            grade.set_activity_progress("Completed").set_grading_progress("FullyGraded").set_score_given(mark.score)
        # Moodle reads the maximum even when there is no score.
        grade.set_score_maximum(mark.maximum or 1).set_extra_claims(extras)
        gradebook = AssignmentsGradesService(self, cast(Any, {"scope": [SCORE_SCOPE], "lineitem": queued.column_url}))
        with calling("take the mark"):
            gradebook.put_grade(grade)

    def link_message(self, launch: Launch, launch_url: str, name: str, title: str, maximum: float) -> str:
        """Sign the message that makes the LMS add an assignment, with its gradebook column."""
        column = LineItem().set_label(title).set_score_maximum(maximum).set_resource_id(name).set_tag(COLUMN_TAG)
        link = DeepLinkResource().set_url(launch_url).set_title(title).set_lineitem(column)
        link.set_custom_params({ASSIGNMENT_PARAMETER: name})
        reply = DeepLink(self._registration, launch.course.deployment, cast(Any, launch.picking))
        claims = {claim: value for claim, value in reply.get_message_jwt([link]).items() if value is not None}
        return cast(str, cast(Any, reply).encode_jwt(claims))

    def get_access_token(self, scopes: Sequence[str]) -> str:
        try:
            return super().get_access_token(scopes)
        except LtiServiceException as error:
            fix = "Check that the tool is active in the LMS, and that the LMS can fetch this server's keys."
            raise UnavailableError(refusal("give an access token", error.response), fix) from None

    def make_service_request(self, *arguments: Any, **options: Any) -> Any:
        try:
            return super().make_service_request(*arguments, **options)
        except LtiServiceException as error:
            if error.response.status_code == 401:
                self._tokens.clear()
            raise

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, ends = self._tokens.get(scope_key, ("", 0.0))
        return token if time.monotonic() < ends else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self._tokens[scope_key] = access_token, time.monotonic() + float(expires_in) - _TOKEN_MARGIN_SECONDS

    def _pages(self, scope: str, url: str, form: str) -> Iterator[object]:
        """The library misses a next page whose `rel` has no quotation marks, and would follow a loop for ever."""
        seen: set[str] = set()
        while url:
            if url in seen or len(seen) == MAX_PAGES:
                raise LtiError("The LMS's list has pages without end.")
            seen.add(url)
            page = self.make_service_request([scope], url, accept=form, case_insensitive_headers=True)
            yield page["body"]
            links = parse_header_links(page["headers"].get("Link", ""))
            url = next((each["url"] for each in links if each.get("rel") == "next"), "")
