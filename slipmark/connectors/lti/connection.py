"""A course's connection to one course in one LMS: who may come in, and in what role."""

import hmac
import secrets
import threading
import time
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct, structs

from slipmark.connectors.lti.accounts import Accounts
from slipmark.connectors.lti.calls import LmsSession
from slipmark.connectors.lti.keys import PlatformKeys, ToolKey, new_private_key
from slipmark.connectors.lti.launches import Launch, Logins
from slipmark.connectors.lti.records import LmsColumn, LmsCourse, LtiError, Member, Platform
from slipmark.connectors.lti.services import Services
from slipmark.connectors.lti.store import LtiStore
from slipmark.course.term.people import Person, Role
from slipmark.course.term.term import Term

INVITATION_SECONDS = 7 * 24 * 3600
VISIT_SECONDS = 12 * 3600
"""How long staff stay signed in after a launch. Someone whom the LMS removes loses access by then."""
MAX_OFFERS = 10
CLASS_KEPT_SECONDS = 60
"""How long the LMS's class list serves for first launches, so that a whole lecture hall does not each ask for it."""


class Registered(NamedTuple):
    platform: Platform
    session: LmsSession
    logins: Logins
    services: Services


class Offer(Struct, frozen=True):
    """A course in the LMS from which an instructor has launched, and which is not connected."""

    course: LmsCourse
    by: Member


class _Visit(Struct, frozen=True):
    role: Role
    name: str
    ends: float


class _ListedClass(NamedTuple):
    course: LmsCourse
    students: list[Member] | None
    """None if the LMS did not give the list."""
    ends: float


class Connection:
    def __init__(self, term: Term) -> None:
        self.term, self.store = term, LtiStore(term.folder)
        self.accounts = Accounts(term, self.store)
        self.lms: Registered | None = None
        self.lock = threading.RLock()
        """Held to change what is stored, and never while the LMS is being called."""
        self._key: ToolKey | None = None
        self._listed: _ListedClass | None = None
        self._open(self.store.fact("platform", Platform))
        term.find_visitor = self._visitor
        term.resources.callback(self._close)

    @property
    def key(self) -> ToolKey:
        """The tool's key, which is made when it is first needed."""
        with self.lock:
            if self._key is None:
                if (private := self.store.fact("private_key", str)) is None:
                    self.store.set_facts(private_key=(private := new_private_key()))
                self._key = ToolKey(private)
            return self._key

    @property
    def course(self) -> LmsCourse | None:
        return self.store.fact("course", LmsCourse)

    @property
    def offers(self) -> list[Offer]:
        return self.store.fact("offers", list[Offer]) or []

    def invitation(self) -> str:
        """Return the token that lets one LMS register. Each time that it is shown, it lasts another week."""
        with self.lock:
            token = self._invitation() or secrets.token_hex(16)
            self.store.set_facts(invitation=(token, time.time() + INVITATION_SECONDS))
            return token

    def is_invited(self, token: str) -> bool:
        expected = self._invitation()
        return bool(expected) and self.lms is None and hmac.compare_digest(token.encode(), expected.encode())

    def register(self, platform: Platform) -> None:
        """Register an LMS, or correct the addresses of the one that is registered."""
        with self.lock:
            before = self.lms.platform if self.lms else platform
            if (before.issuer, before.client_id) != (platform.issuer, platform.client_id):
                raise LtiError("Another LMS is registered already.", "Disconnect it first.")
            self.store.set_facts(platform=platform, invitation=None)
            self._open(platform)

    def disconnect(self) -> None:
        with self.lock:
            self.store.forget_lms()
            self._open(None)

    def connect(self, deployment: str, course_id: str) -> LmsCourse:
        """Take an offered course as this one, in place of any other."""
        with self.lock:
            for offer in self.offers:
                if offer.course.is_same(LmsCourse(deployment, course_id)):
                    self.store.set_facts(course=offer.course, offers=None, columns=None, visits=None, staff=None)
                    return offer.course
        raise LtiError("No instructor has opened Slipmark from that course.")

    def admit(self, launch: Launch) -> Person:
        """Say who a checked launch signs in as, or refuse it."""
        member, lms_class = launch.member, self._class_to_check(launch)
        with self.lock:
            self._require_this_course(launch)
            if member.role != "student" and member.role is not None:
                person = self._start_visit(member, member.role)
            else:
                self._end_visit(member)
                person = self._student(launch, lms_class)
            if launch.column_url and launch.assignment and not launch.picking:
                self._note_column(launch.column_url, launch.assignment)
            return person

    def fetch_class(self) -> None:
        lms, course = self.lms, self.course
        if lms is None or course is None:
            raise LtiError("No course in the LMS is connected yet.")
        members = lms.services.members(course)
        with self.lock:
            if self.lms is lms and course.is_same(self.course):
                self.accounts.take_up_members(self._students_among(members))

    def take_up_columns(self, course: LmsCourse, listed: Sequence[LmsColumn], before: dict[str, LmsColumn]) -> None:
        """Follow the LMS's list of columns. `before` is what was known when it was asked, as launches go on."""
        with self.lock:
            if not course.is_same(self.course):
                return
            known = self.store.columns()
            columns = {url: each for url, each in known.items() if url not in before}
            for column in listed:
                old = known.get(column.url)
                # A launch shows what students really open, so it holds until the LMS lists something new.
                is_unchanged = old is not None and old.resource_id in (None, column.resource_id)
                assignment = old.assignment if old and (is_unchanged or not column.assignment) else column.assignment
                if assignment:
                    columns[column.url] = structs.replace(column, assignment=assignment)
            if columns != known:
                self.store.set_facts(columns=columns)

    def _students_among(self, members: Sequence[Member]) -> list[Member]:
        """Moodle's list calls a non-editing teacher a student, though their launch does not."""
        users, emails = self._staff_users(), self.term.course.staff
        students = (each for each in members if each.role == "student")
        return [each for each in students if each.user not in users and each.email.lower() not in emails]

    def _class_to_check(self, launch: Launch) -> list[Member] | None:
        """List the LMS's students if this launch could be tied by its ID number, which someone else may have too."""
        lms, course, member = self.lms, self.course, launch.member
        if lms is None or course is None or not course.is_same(launch.course):
            return None
        account = self.store.accounts().get(member.user)
        if member.role != "student" or not member.id_number or (account and account.is_settled):
            return None
        listed = self._listed
        if listed and course.is_same(listed.course) and time.monotonic() < listed.ends:
            is_out_of_date = listed.students is not None and member.user not in (each.user for each in listed.students)
            if not is_out_of_date:
                return listed.students
        try:
            students = self._students_among(
                lms.services.members(launch.course if launch.course.members_url else course)
            )
        except LtiError:
            students = None
        self._listed = _ListedClass(course, students, time.monotonic() + CLASS_KEPT_SECONDS)
        return students

    def _require_this_course(self, launch: Launch) -> None:
        course = self.course
        if course is not None and launch.course.is_same(course):
            # Not every kind of launch names every service.
            told = {name: value for name, value in structs.asdict(launch.course).items() if value}
            if (updated := structs.replace(course, **told)) != course:
                self.store.set_facts(course=updated)
            return
        cause = "This course in the LMS is not connected to this Slipmark course."
        if launch.member.role != "instructor":
            raise LtiError(cause, "Tell your instructor.")
        others = [each for each in self.offers if not each.course.is_same(launch.course)]
        self.store.set_facts(offers=[Offer(launch.course, launch.member), *others][:MAX_OFFERS])
        raise LtiError(cause, "To connect it, open your own Slipmark link, go to LMS, and choose it. Then try again.")

    def _student(self, launch: Launch, lms_class: Sequence[Member] | None) -> Person:
        if launch.member.role is None:
            raise LtiError("The LMS says that you are neither a student nor a teacher in this course.")
        if launch.picking:
            raise LtiError("Only staff can add an assignment.")
        [account] = self.accounts.admit([launch.member], lms_class)
        if (student := self.term.student(account.student)) is None:
            fix = "Ask your instructor to look at the LMS page in Slipmark, then try again."
            raise LtiError("Slipmark cannot be sure which student on the roster you are.", fix)
        return Person("student", student.id, student.name)

    def _note_column(self, url: str, assignment: str) -> None:
        columns = self.store.columns()
        column = structs.replace(columns.get(url, LmsColumn(url, assignment)), assignment=assignment)
        if column != columns.get(url):
            self.store.set_facts(columns=columns | {url: column})

    def _start_visit(self, member: Member, role: Role) -> Person:
        """Staff never get the lasting link of someone in the course file, as an email in the LMS proves too little."""
        listed = self.term.course.staff.get(member.email.lower())
        # Moodle calls a non-editing teacher an instructor.
        person = Person("assistant" if listed and listed.role == "assistant" else role, _staff_id(member), member.name)
        current = self._visitor(person.id)
        if current is None or current.role != person.role:
            self.term.replace_token(person)
        visit = _Visit(person.role, person.name, time.time() + VISIT_SECONDS)
        self.store.set_facts(visits=self._visits() | {person.id: visit}, staff=self._staff_users() | {member.user})
        return person

    def _end_visit(self, member: Member) -> None:
        if member.user in (staff := self._staff_users()):
            visits = {staff_id: each for staff_id, each in self._visits().items() if staff_id != _staff_id(member)}
            self.store.set_facts(visits=visits, staff=staff - {member.user})

    def _staff_users(self) -> set[str]:
        """List those whose last launch was as staff."""
        return self.store.fact("staff", set[str]) or set()

    def _visitor(self, staff_id: str) -> Person | None:
        visit = self._visits().get(staff_id)
        return Person(visit.role, staff_id, visit.name) if visit else None

    def _visits(self) -> dict[str, _Visit]:
        visits = self.store.fact("visits", dict[str, _Visit]) or {}
        return {staff_id: each for staff_id, each in visits.items() if time.time() < each.ends}

    def _invitation(self) -> str:
        token, ends = self.store.fact("invitation", tuple[str, float]) or ("", 0.0)
        return token if time.time() < ends else ""

    def _open(self, platform: Platform | None) -> None:
        if self.lms:
            self.lms.session.close()
        self._listed = None
        if platform is None:
            self.lms = None
            return
        session = LmsSession(platform.origins)
        logins = Logins(platform, PlatformKeys(platform.keys_url, session))
        self.lms = Registered(platform, session, logins, Services(self.key.registration(platform), session))

    def _close(self) -> None:
        self._open(None)
        self.store.close()


def _staff_id(member: Member) -> str:
    return f"LMS user {member.user}"
