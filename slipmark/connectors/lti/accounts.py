"""The ties between accounts in the LMS and students on the roster."""

from collections.abc import Sequence

from msgspec import structs

from slipmark.connectors.lti.identifying import KnownPeople, identify, unused_id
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

    def admit(self, members: Sequence[Member], lms_class: Sequence[Member] | None) -> list[Account]:
        """Tie each of these members to the roster, enrolling those who are new or have come back.

        `lms_class` is every student whom the LMS lists, or None if that is not known.
        """
        with self._term.changing():
            accounts, known = self.all(), self._ever_enrolled()
            evidence = KnownPeople(Directory(list(known.values())), accounts, lms_class, self._has_handed_in)
            decided = identify(members, evidence)
            joining = [each for each in decided if each.student and not self._term.student(each.student)]
            self._term.enrol(*(known.get(each.student) or _new(each.member, each.student) for each in joining))
            self._store.set_accounts(each for each in decided if each != accounts.get(each.member.user))
            return decided

    def take_up_members(self, members: Sequence[Member]) -> None:
        """Admit all of the LMS's students. Those who came only through the LMS, and have left it, are dropped."""
        if not (students := list({each.user: each for each in members}.values())):
            raise LtiError("The LMS lists no students in this course, so nothing was changed.")
        with self._term.changing():
            present = {each.user for each in students}
            absent = [each for user, each in self.all().items() if user not in present]
            self._store.remove_accounts(each.member.user for each in absent if not each.student)
            self.admit(students, students)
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
            student = known.get(student_id) or _new(member, unused_id(member, Directory(list(known.values()))))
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

    def _has_handed_in(self, student: str) -> bool:
        return any(work.live().hand_ins(student) for work in self._term.works.values())

    def _ever_enrolled(self) -> dict[str, Student]:
        """Those who have left count too, as their numbers and their work are kept."""
        known = {each.id: each for each in self._term.students}
        renamed = self._term.former_students()
        for work in self._term.works.values():
            for each in work.issued.record.students:
                if each.id not in renamed and (each.id not in known or each.former_ids):
                    known[each.id] = each
        return known


def _new(member: Member, student_id: str) -> Student:
    return Student(student_id, member.name, member.login, member.email)
