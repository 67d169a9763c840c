"""Which student on the roster an account in the LMS is. Any doubt waits for the instructor."""

import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence

from msgspec import structs

from slipmark.connectors.lti.records import Account, LtiError, Member
from slipmark.connectors.lti.store import LtiStore
from slipmark.connectors.matching import Directory
from slipmark.connectors.records import Student
from slipmark.course.term.term import Term


class Accounts:
    """An account is tied to one student, once. After that, nothing that changes in the LMS moves it."""

    def __init__(self, term: Term, store: LtiStore) -> None:
        self._term, self._store = term, store

    def all(self) -> dict[str, Account]:
        """Return the accounts by user, each with the id that its student has today."""
        renamed = self._term.former_students()
        return {
            user: structs.replace(each, student=renamed[each.student]) if each.student in renamed else each
            for user, each in self._store.accounts().items()
        }

    def admit(self, members: Sequence[Member]) -> list[Account]:
        """Tie each of the LMS's students to the roster, enrolling those who are new or have come back."""
        with self._term.changing():
            accounts, known = self.all(), self._ever_enrolled()
            decided = _decide(members, accounts, Directory(list(known.values())))
            joining = [each for each in decided if each.student and not self._term.student(each.student)]
            self._term.enrol(*(known.get(each.student) or _new(each.member, each.student) for each in joining))
            self._store.set_accounts(each for each in decided if each != accounts.get(each.member.user))
            return decided

    def take_up_members(self, members: Sequence[Member]) -> None:
        """Admit the LMS's whole class. Those who came only through the LMS, and have left it, are dropped."""
        if not (students := list({each.user: each for each in members if each.role == "student"}.values())):
            raise LtiError("The LMS lists no students in this course, so nothing was changed.")
        with self._term.changing():
            present = {each.user for each in students}
            absent = [each for user, each in self.all().items() if user not in present]
            self._store.remove_accounts(each.member.user for each in absent if not each.student)
            self.admit(students)
            self._term.unenrol({each.student for each in absent})

    def tie(self, user: str, student_id: str) -> Account:
        """Tie an account as the instructor says: to this student, or with no id to a new one."""
        with self._term.changing():
            accounts, known = self.all(), self._ever_enrolled()
            if user not in accounts or accounts[user].student:
                raise LtiError("That account is not waiting any more.")
            member = accounts[user].member
            if student_id and student_id not in known:
                raise LtiError(f"The roster has nobody with the id “{student_id[:80]}”.")
            student = known.get(student_id) or _new(member, _unused_id(member, Directory(list(known.values()))))
            for other in accounts.values():
                if other.student == student.id:
                    raise LtiError(f"{student.id} is tied to the account of {other.member.label}.", "Untie that first.")
            self._term.enrol(student)
            self._store.set_accounts([account := Account(member, student.id)])
            return account

    def untie(self, user: str) -> Account:
        """Undo a tie, and return the account as it was."""
        with self._term.changing():
            account = self.all().get(user)
            if account is None or not account.student:
                raise LtiError("That account is not tied to a student.")
            reason = f"It was untied from {account.student}."
            self._store.set_accounts([Account(account.member, reason=reason, is_untied=True)])
            return account

    def _ever_enrolled(self) -> dict[str, Student]:
        """Those who have left count too, as their numbers and their work are kept."""
        known = {each.id: each for each in self._term.students}
        renamed = self._term.former_students()
        for work in self._term.works.values():
            for each in work.issued.record.students:
                if each.id not in renamed and (each.id not in known or each.former_ids):
                    known[each.id] = each
        return known


def _decide(members: Sequence[Member], accounts: Mapping[str, Account], directory: Directory) -> list[Account]:
    owners = {each.student: each.member for each in accounts.values() if each.student}
    settled = {user: each for user, each in accounts.items() if each.student or each.is_untied}
    # Those who wait already are matched too, or the first of two rivals to launch would win.
    candidates = [*(each.member for each in accounts.values()), *members]
    fresh = {each.user: _match(each, directory, owners) for each in candidates if each.user not in settled}
    claims = Counter(each.student.casefold() for each in fresh.values())
    for user, each in fresh.items():
        if each.student and claims[each.student.casefold()] > 1:
            fresh[user] = Account(each.member, reason=f"Another account in the LMS also claims to be {each.student}.")
    return [fresh.get(each.user) or structs.replace(settled[each.user], member=each) for each in members]


def _match(member: Member, directory: Directory, owners: Mapping[str, Member]) -> Account:
    found = sorted(set().union(*map(directory.spelled, _keys(member))))
    if len(found) > 1:
        return Account(member, reason=f"Its ID number, email and login fit several students: {', '.join(found[:5])}.")
    if not found:
        if alike := sorted(_lookalikes(member, directory) - owners.keys()):
            return Account(member, reason=f"It may be {' or '.join(alike[:5])}, but no id, email or login agrees.")
        return Account(member, _unused_id(member, directory))
    student = directory.students[found[0]]
    if student.id in owners:
        return Account(
            member, reason=f"It fits {student.id}, who is tied to the account of {owners[student.id].label}."
        )
    # Moodle lets people edit their own ID number, so that alone cannot overrule an email or a login.
    others = [
        text for text, listed in ((member.email, student.email), (member.login, student.login)) if text and listed
    ]
    if others and not any(map(directory.spelled, others)):
        return Account(member, reason=f"It fits {student.id}, but the roster has another email or login for them.")
    return Account(member, student.id)


def _lookalikes(member: Member, directory: Directory) -> set[str]:
    """Find who this may be: an id that has lost its zeros, or a namesake whom nothing tells apart."""
    alike = directory.find(member.id_number) if member.id_number else set()
    for namesake in directory.called(member.name) if member.name else ():
        student = directory.students[namesake]
        if not (member.id_number or (member.email and student.email) or (member.login and student.login)):
            alike = alike | {namesake}
    return alike


def _keys(member: Member) -> list[str]:
    return [text for text in (member.id_number, member.email, member.login) if text]


def _unused_id(member: Member, directory: Directory) -> str:
    """Choose the id that a roster from the LMS would give. The LMS's own number could be anyone's on a roster."""
    unused = (text for text in _keys(member) if not directory.find(text))
    return next(unused, f"lms-{hashlib.sha256(member.user.encode()).hexdigest()[:10]}")


def _new(member: Member, student_id: str) -> Student:
    return Student(student_id, member.name, member.login, member.email)
